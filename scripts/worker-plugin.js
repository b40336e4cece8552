/** Puts the compositor's worker, bundled and minified, in the place of src/hosts/browser/worker/script.ts. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compactGLSL } from './glsl-plugin.js';

const SCRIPT = /hosts[\\/]browser[\\/]worker[\\/]script\.ts$/;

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

async function scriptModule() {
  const { outputFiles, metafile } = await build({
    entryPoints: [inProject('src/hosts/browser/worker/main.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'silent',
    plugins: [shaders],
  });
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? []),
  );
  const licences = [...packages].map(
    (name) => `/*! The script includes ${name}.\n\n${readFileSync(inProject(`node_modules/${name}/LICENSE.md`))}*/\n`,
  );
  return `${licences.join('')}export const workerScript = ${JSON.stringify(outputFiles[0].text)};\n`;
}

export const esbuildWorkerScript = {
  name: 'worker-script',
  setup(bundler) {
    bundler.onLoad({ filter: SCRIPT }, async () => ({ contents: await scriptModule(), loader: 'js' }));
  },
};

/** It must stand before the TypeScript plugin. */
export const rollupWorkerScript = {
  name: 'worker-script',
  load: (id) => (SCRIPT.test(id) ? scriptModule() : null),
};
