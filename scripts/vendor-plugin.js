/**
 * Copies the few functions that Quadkit uses of twgl and gl-matrix into dist/vendor. Rollup can drop the rest of those
 * packages, but esbuild cannot, so a program that imported them itself would be about 11 kB larger.
 * kiwi is copied too: a page with no bundler names each package that `quadkit` imports in its import map, so one more
 * would break that page.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const VENDORED = ['@lume/kiwi', 'gl-matrix', 'twgl.js'];

const { resolve } = createRequire(import.meta.url);

/** The folder in which a package is installed. */
export const folderOf = (name) => dirname(resolve(`${name}/package.json`));

/** The licence of the package in a folder, if it has a file for one. */
export function licenceText(folder) {
  const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  return file && readFileSync(join(folder, file), 'utf8');
}

/** A rollup plugin that resolves the vendored packages to their ES modules. */
export const resolveVendored = {
  name: 'resolve-vendored',
  resolveId: (id) => (VENDORED.includes(id) ? join(folderOf(id), entryOf(id)) : null),
  // They build scratch values as they load, which matter only to functions that are dropped.
  transform: (_, id) => (/node_modules/.test(id) ? { moduleSideEffects: false } : null),
};

function entryOf(name) {
  const { module, main } = JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));
  return module ?? main;
}

/** A rollup plugin that puts them, with their licences, in vendor/. npm would not pack a folder named node_modules. */
export const vendor = {
  ...resolveVendored,
  name: 'vendor',
  outputOptions: (options) => ({
    ...options,
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*\/)?/, 'vendor/$1/')}.js`,
  }),
  generateBundle() {
    for (const name of VENDORED) {
      this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE.md`, source: licenceText(folderOf(name)) });
    }
  },
};
