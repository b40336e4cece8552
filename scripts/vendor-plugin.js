/**
 * Copies the few functions that Quadkit uses of twgl and gl-matrix into dist/vendor. Rollup can drop the rest of those
 * packages, but esbuild cannot, so a program that imported them itself would be about 11 kB larger.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const VENDORED = ['gl-matrix', 'twgl.js'];

const { resolve } = createRequire(import.meta.url);

/** The folder in which a package is installed. */
export const folderOf = (name) => dirname(resolve(`${name}/package.json`));

export const licenceText = (name) => readFileSync(join(folderOf(name), 'LICENSE.md'), 'utf8');

/** A rollup plugin that resolves the vendored packages to their ES modules. */
export const resolveVendored = {
  name: 'resolve-vendored',
  resolveId: (id) => (VENDORED.includes(id) ? join(folderOf(id), readManifest(id).module) : null),
  // They build scratch values as they load, which matter only to functions that are dropped.
  transform: (_, id) => (/node_modules/.test(id) ? { moduleSideEffects: false } : null),
};

function readManifest(name) {
  return JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));
}

/** A rollup plugin that puts them, with their licences, in vendor/. npm would not pack a folder named node_modules. */
export const vendor = {
  ...resolveVendored,
  name: 'vendor',
  outputOptions: (options) => ({
    ...options,
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\/([^/]+)\/(.*\/)?/, 'vendor/$1/')}.js`,
  }),
  generateBundle() {
    for (const name of VENDORED) {
      this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE.md`, source: licenceText(name) });
    }
  },
};
