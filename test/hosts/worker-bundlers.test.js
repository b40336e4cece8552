// The built package, installed in a project that has no configuration, must get its worker.
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as vite from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { mediaType, ROOT } from '../../scripts/source-bundle.js';
import { launchChromium } from '../support/chromium.js';
import { ensureBuilt } from '../support/dist.js';

const PROGRAM = `
import { createScreen, UIWindow } from 'quadkit';

globalThis.draw = async (compositor) => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  const screen = await createScreen({ canvas, compositor });
  new UIWindow({ screen, backgroundColor: 'red' }).makeKeyAndVisible();
  return [screen.compositor, (await screen.snapshot()).pixel(0, 0)];
};
`;

const html = (head) => `<!doctype html><link rel="icon" href="data:,">${head}<body>`;
const MODULE_SCRIPT = '<script type="module" src="/src/index.js"></script>';

let project, browser;
const inProject = (...path) => join(project, ...path);

beforeAll(async () => {
  ensureBuilt();
  project = realpathSync(mkdtempSync(join(tmpdir(), 'quadkit-bundlers-')));
  for (const name of ['dist', 'package.json']) {
    cpSync(join(ROOT, name), inProject('node_modules/quadkit', name), { recursive: true });
  }
  for (const name of await readdir(join(ROOT, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(ROOT, 'node_modules', name), inProject('node_modules', name));
  }
  mkdirSync(inProject('src'));
  writeFileSync(inProject('package.json'), '{"type": "module"}');
  writeFileSync(inProject('src/index.js'), PROGRAM);
  writeFileSync(inProject('index.html'), html(MODULE_SCRIPT));
  browser = await launchChromium();
}, 300_000);

afterAll(async () => {
  await browser?.close();
  if (project) rmSync(project, { recursive: true });
});

async function serve(folder, index) {
  const server = createServer(async ({ url }, response) => {
    const path = url === '/' ? '/index.html' : url;
    const body = (url === '/' && index) || (await readFile(join(folder, path)).catch(() => null));
    response.writeHead(body ? 200 : 404, { 'content-type': mediaType(path.replace(/mjs$/, 'js')) }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return server;
}

async function expectWorker(server) {
  const page = await browser.newPage();
  const complaints = [];
  const scripts = [];
  page.setDefaultTimeout(90_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(complaints).toEqual([]);
  expect(await page.evaluate("draw('main')")).toEqual(['main', [255, 0, 0, 255]]);
  scripts.length = 0;
  expect(await page.evaluate("draw('worker')")).toEqual(['worker', [255, 0, 0, 255]]);
  // The worker's code was not loaded until now.
  expect(scripts.filter((url) => url.startsWith('http'))).not.toEqual([]);
  expect(complaints).toEqual([]);
  await page.close();
}

const viteOptions = () => ({ root: project, configFile: false, logLevel: 'error' });

test('under the Vite dev server', async () => {
  const server = await vite.createServer({ ...viteOptions(), server: { host: '127.0.0.1', port: 0, watch: null } });
  onTestFinished(() => server.close());
  await expectWorker((await server.listen()).httpServer);
});

test('in a Vite build', async () => {
  await vite.build({ ...viteOptions(), build: { outDir: 'vite' } });
  await expectWorker(await serve(inProject('vite')));
});

test('in a webpack build', async () => {
  // Minifying changes nothing that matters here, and takes most of the time.
  const stats = await promisify(webpack)({
    context: project,
    mode: 'production',
    output: { path: inProject('dist') },
    optimization: { minimize: false },
  });
  expect(stats.toJson('errors-only').errors).toEqual([]);
  await expectWorker(await serve(inProject('dist'), html('<script src="/main.js"></script>')));
});

test('in a plain module script, with the import map of docs/screens.md', async () => {
  const [importMap] = /<script type="importmap">.*?<\/script>/s.exec(
    readFileSync(join(ROOT, 'docs/screens.md'), 'utf8'),
  );
  for (const path of importMap.match(/\/node_modules[^"]+/g)) expect(readFileSync(inProject(path))).not.toHaveLength(0);
  await expectWorker(await serve(project, html(importMap + MODULE_SCRIPT)));
});
