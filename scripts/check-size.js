/**
 * Bundles a program that uses only views, images and animation from dist, and measures all that it loads before its
 * first frame. It fails if that has grown past the ceiling.
 */
import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from './source-bundle.js';

const GOAL = 50_000;

/** Just over the measured size, to catch growth. Lower it when the size falls. */
const CEILING = 113_000;

/** The modules that the program loads with `import()`, and waits for, before it shows anything. */
const AWAITED = ['dist/graphics/decode/decode.js'];

const PROGRAM = `
import { createScreen, UIImage, UIImageView, UIView, UIWindow } from 'quadkit';

const screen = await createScreen({ canvas: document.querySelector('canvas') });
const window = new UIWindow({ screen, backgroundColor: 'white' });
const panel = new UIView({ frame: screen.bounds });
panel.addSubview(new UIImageView({ image: await UIImage.load('card.png') }));
window.addSubview(panel);
window.makeKeyAndVisible();
await UIView.animate({ duration: 0.3 }, () => (panel.alpha = 0.5));
`;

/** The two halves that no such program can do without. `--halves` weighs each alone, as one file. */
const HALVES = {
  'the four classes, with no screen': "export { UIImage, UIImageView, UIView, UIWindow } from 'quadkit';",
  'the compositor, GL code and shaders': "export { Renderer } from './dist/gpu/renderer.js';",
};

const leaveOutLazy = {
  name: 'leave-out-lazy',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
};

const gzipped = ({ contents }) => gzipSync(contents, { level: 9 }).length;

const bundle = (contents, plugins = []) =>
  build({
    stdin: { contents, resolveDir: ROOT },
    plugins,
    absWorkingDir: ROOT,
    outdir: 'size',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    write: false,
  });

function chunkOf(outputs, entry) {
  const chunk = Object.keys(outputs).find((path) => outputs[path].entryPoint === entry);
  if (!chunk) throw new Error(`The bundle has no chunk for ${entry}`);
  return chunk;
}

/** The chunks of the program and of what it waits for, and all that those import statically. */
function chunksAtStart(outputs) {
  const paths = new Set(['<stdin>', ...AWAITED].map((entry) => chunkOf(outputs, entry)));
  for (const path of paths) {
    for (const { kind, path: imported } of outputs[path].imports) if (kind === 'import-statement') paths.add(imported);
  }
  return paths;
}

function folderOf(input) {
  return (
    /(?:node_modules|vendor)\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? /^dist\/([^/]+)\//.exec(input)?.[1] ?? 'entry'
  );
}

const { metafile, outputFiles } = await bundle(PROGRAM);
const atStart = chunksAtStart(metafile.outputs);
const groupOf = process.argv.includes('--files') ? (input) => input : folderOf;
const sizes = new Map();
let total = 0;
let onDemand = 0;

for (const file of outputFiles) {
  const path = relative(ROOT, file.path).replaceAll('\\', '/');
  const size = gzipped(file);
  if (!atStart.has(path)) {
    onDemand += size;
    continue;
  }
  total += size;
  // gzip works on a whole chunk, so each folder is charged its share of the minified bytes.
  for (const [input, { bytesInOutput }] of Object.entries(metafile.outputs[path].inputs)) {
    const group = groupOf(input);
    sizes.set(group, (sizes.get(group) ?? 0) + (size * bytesInOutput) / file.contents.length);
  }
}

const line = (bytes, label) => console.log(`${(bytes / 1000).toFixed(1).padStart(7)} kB  ${label}`);
for (const [group, bytes] of [...sizes].sort((a, b) => b[1] - a[1])) if (bytes > 0) line(bytes, group);
line(total, `gzipped, loaded before the first frame (the ceiling is ${CEILING / 1000} kB)`);
line(onDemand, 'more, loaded on demand');
for (const [label, program] of process.argv.includes('--halves') ? Object.entries(HALVES) : []) {
  line(gzipped((await bundle(program, [leaveOutLazy])).outputFiles[0]), `${label}, alone`);
}
const verdict = total > GOAL ? `MISSED by ${((total - GOAL) / 1000).toFixed(1)} kB` : 'met';
console.log(`The goal of ${GOAL / 1000} kB is ${verdict}.`);

if (total > CEILING) {
  console.error('The bundle is over its ceiling. `node scripts/check-size.js --files` shows each file.');
  process.exitCode = 1;
}
