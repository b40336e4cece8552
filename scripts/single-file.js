/** A rollup plugin that bundles dist into dist/quadkit.min.js, which gives a script tag the global `Quadkit`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './source-bundle.js';
import { folderOf, licenceText, VENDORED } from './vendor-plugin.js';

function licenceOf(folder) {
  const { name, license } = JSON.parse(readFileSync(resolve(ROOT, folder, 'package.json'), 'utf8'));
  return `${name}\n\n${licenceText(resolve(ROOT, folder))?.trim() ?? `Licence: ${license}`}\n`;
}

async function writeBundle() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['dist/index.js'],
    outfile: 'dist/quadkit.min.js',
    bundle: true,
    minify: true,
    // Class names show in error messages and in `recursiveDescription`.
    keepNames: true,
    format: 'iife',
    globalName: 'Quadkit',
    target: 'es2022',
    sourcemap: true,
    legalComments: 'none',
    banner: { js: '/*! Quadkit. The licences of this file are in quadkit.min.js.LICENSE.txt */' },
    metafile: true,
    logLevel: 'error',
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  writeFileSync(
    join(ROOT, 'dist/quadkit.min.js.LICENSE.txt'),
    ['.', ...VENDORED.map(folderOf), ...new Set(folders)].map(licenceOf).join('\n---\n\n'),
  );
}

export const singleFile = { name: 'single-file', writeBundle };
