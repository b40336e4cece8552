/**
 * Serves examples/ on this machine. Each main.js is bundled when it is asked for, with `quadkit` mapped to the source,
 * so a reload shows every edit. The port is PORT or 8080, or the next that is free.
 */
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { build, formatMessages } from 'esbuild';
import { BROWSER_BUNDLE, mediaType, ROOT } from './source-bundle.js';

const FOLDER = resolve(process.argv[2] ?? join(ROOT, 'examples'));
const PORTS_TO_TRY = 100;

/** What the bundles hold beside main.js, by path: chunks and source maps. */
const generated = new Map();

async function bundle(path) {
  const entryPoints = { main: path };
  const { outputFiles } = await build({ ...BROWSER_BUNDLE, entryPoints, outdir: dirname(path), sourcemap: true });
  for (const file of outputFiles) generated.set(file.path, file.contents);
}

async function respond(request, response) {
  const send = (status, body, type = 'text/plain; charset=utf-8') =>
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);

  let url, path;
  try {
    url = new URL(request.url, 'http://localhost');
    path = join(FOLDER, decodeURIComponent(url.pathname));
  } catch {
    return send(400, 'That is not a valid address');
  }
  if (!path.startsWith(FOLDER + sep)) return send(404, 'Not found');

  if ((await stat(path).catch(() => null))?.isDirectory()) {
    if (!url.pathname.endsWith('/'))
      return response.writeHead(302, { location: `./${basename(path)}/${url.search}` }).end();
    path = join(path, 'index.html');
  }
  const file = await readFile(path).catch(() => null);
  if (file && basename(path) === 'main.js') await bundle(path);
  const body = generated.get(path) ?? file;
  return body ? send(200, body, mediaType(path)) : send(404, 'Not found');
}

const server = createServer((request, response) =>
  respond(request, response).catch(async (error) => {
    const text = error.errors ? (await formatMessages(error.errors, { kind: 'error' })).join('') : String(error);
    console.error(text);
    response.writeHead(500, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
  }),
);

async function listen(first) {
  for (let port = first; ; port++) {
    try {
      return await once(server.listen(port, '127.0.0.1'), 'listening');
    } catch (error) {
      if (error.code !== 'EADDRINUSE' || port >= first + PORTS_TO_TRY) throw error;
    }
  }
}

const port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a whole number from 0 to 65535, not "${process.env.PORT}"`);
  process.exit(1);
}
await listen(port);
console.log(`The Quadkit gallery is at http://localhost:${server.address().port}/`);
