import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compactGLSL } from './glsl-plugin.js';
import { esbuildWorkerScript } from './worker-plugin.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const NODE_ONLY = new Set(['index.node', 'headless', 'cli']);

/** The package's entry points: every file directly in src/, by name. */
export function entryPoints() {
  const files = readdirSync(join(ROOT, 'src')).filter((file) => /(?<!\.d)\.ts$/.test(file));
  return Object.fromEntries(files.map((file) => [file.slice(0, -3), join(ROOT, 'src', file)]));
}

export function browserEntryPoints() {
  return Object.fromEntries(Object.entries(entryPoints()).filter(([name]) => !NODE_ONLY.has(name)));
}

/** An esbuild plugin that maps `quadkit` and its subpaths to the source, and loads shaders as the build does. */
const quadkitSource = {
  name: 'quadkit-source',
  setup(build) {
    build.onResolve({ filter: /^quadkit(\/\w+)?$/ }, ({ path }) => ({
      path: join(ROOT, 'src', `${path.split('/')[1] ?? 'index'}.ts`),
    }));
    build.onLoad({ filter: /\.glsl$/ }, ({ path }) => ({
      contents: compactGLSL(readFileSync(path, 'utf8')),
      loader: 'text',
    }));
  },
};

/** The esbuild options that bundle the source for a browser, in memory. */
export const BROWSER_BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  write: false,
  logLevel: 'silent',
  external: ['node:*'],
  plugins: [quadkitSource, esbuildWorkerScript],
};

const MEDIA_TYPES = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  json: 'application/json',
  map: 'application/json',
  svg: 'image/svg+xml',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  webm: 'video/webm',
  mp4: 'video/mp4',
  woff2: 'font/woff2',
};

export function mediaType(path) {
  return MEDIA_TYPES[path.split('.').pop().toLowerCase()] ?? 'application/octet-stream';
}
