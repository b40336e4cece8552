/** Puts the compositor's worker, bundled and minified, in the place of src/hosts/browser/worker/script.ts. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { compactGLSL } from './glsl-plugin.js';
import { folderOf, licenceText, resolveVendored } from './vendor-plugin.js';

const SCRIPT = /hosts[\\/]browser[\\/]worker[\\/]script\.ts$/;

/** The vendored packages that the worker uses. */
const INCLUDED = ['gl-matrix', 'twgl.js'];

const OUTPUT = { minify: true, format: 'iife', target: 'es2022', legalComments: 'none', logLevel: 'silent' };

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const shaders = {
  name: 'shaders',
  setup(bundler) {
    bundler.onLoad({ filter: /\.glsl$/ }, ({ path }) => ({
      contents: compactGLSL(readFileSync(path, 'utf8')),
      loader: 'text',
    }));
  },
};

async function bundleWorker(options) {
  const { outputFiles } = await build({
    entryPoints: [inProject('src/hosts/browser/worker/main.ts')],
    bundle: true,
    write: false,
    plugins: [shaders],
    ...OUTPUT,
    ...options,
  });
  return outputFiles[0].text;
}

/** Slower, and smaller: rollup drops what the worker does not use of the vendored packages. */
async function bundleShakenWorker() {
  const code = await bundleWorker({ format: 'esm', minify: false, external: INCLUDED });
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'worker' ? id : null),
    load: (id) => (id === 'worker' ? code : null),
  };
  const { rollup } = await import('rollup');
  const { output } = await (await rollup({ input: 'worker', plugins: [entry, resolveVendored] })).generate({});
  return (await transform(output[0].code, OUTPUT)).code;
}

function scriptModule(script) {
  const licences = INCLUDED.map((name) => `/*! The script includes ${name}.\n\n${licenceText(folderOf(name))}*/\n`);
  return `${licences.join('')}export const workerScript = ${JSON.stringify(script)};\n`;
}

export const esbuildWorkerScript = {
  name: 'worker-script',
  setup(bundler) {
    bundler.onLoad({ filter: SCRIPT }, async () => ({ contents: scriptModule(await bundleWorker()), loader: 'js' }));
  },
};

/** It must stand before the TypeScript plugin. */
export const rollupWorkerScript = {
  name: 'worker-script',
  load: (id) => (SCRIPT.test(id) ? bundleShakenWorker().then(scriptModule) : null),
};
