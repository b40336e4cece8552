/** Draws the pictures in docs/images with headless screens: `node scripts/draw-pictures.js`. */
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BROWSER_BUNDLE, ROOT } from './source-bundle.js';

// Node cannot run the source as it is, so the scenes are bundled with it, where they still find node_modules.
const outfile = join(ROOT, 'node_modules/.cache/quadkit/pictures.mjs');
await build({
  ...BROWSER_BUNDLE,
  entryPoints: ['examples/pictures.js'],
  outfile,
  platform: 'node',
  packages: 'external',
  splitting: false,
  write: true,
});
const pictures = await import(pathToFileURL(outfile));

await mkdir(join(ROOT, 'docs/images'), { recursive: true });
for (const [title, draw] of Object.entries(pictures)) {
  const path = `docs/images/${title}.png`;
  const bytes = await (await draw()).toPNG();
  await writeFile(join(ROOT, path), bytes);
  console.log(`${path}: ${Math.round(bytes.length / 1000)} kB`);
}
