/**
 * Runs test code in real Chromium.
 *
 *   import { COMPOSITOR_MODES, openPage } from '../support/browser.js';
 *
 *   describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
 *     test('draws', async () => {
 *       const page = await openPage({ compositor, scale: 2, files: { 'card.png': bytes } });
 *       const pixel = await page.run(async ({ quadkit, createScreen }, color) => {
 *         const screen = await createScreen({ clock: 'manual' });
 *         new quadkit.UIWindow({ screen, backgroundColor: color }).makeKeyAndVisible();
 *         return (await screen.snapshot()).pixel(0, 0);
 *       }, 'red');
 *       expect(pixel).toEqual([255, 0, 0, 255]);
 *       expect(page.errors).toEqual([]);
 *     });
 *   });
 *
 * `openPage(options)` takes
 *   width, height  the CSS size of the page's one <canvas>, at the top left; 320 by 480 unless given
 *   viewport       `{width, height}`; the canvas's size unless given
 *   scale          the device scale factor; 1 unless given
 *   compositor     the mode that the page's `createScreen` passes on
 *   files          `{'name.png': bytes or text}`, served beside the page
 *   body           HTML in place of the <canvas>
 *   flags          further command-line flags for Chromium
 *   withLibrary    false for a page that needs no Quadkit
 *   context        further options for Playwright's `newContext`, such as `hasTouch`
 *
 * and gives
 *   run(fn, argument)  calls `fn({quadkit, canvas, createScreen, state}, argument)` in the page. `fn` travels as text, so
 *                      it sees none of the test's variables. `createScreen` has the canvas and the mode filled in.
 *                      `state` is an object that lasts from one call to the next. `await import('quadkit/testing')` and
 *                      `await import('/file.js')` work. Return bulk pixels as a Uint8Array.
 *   screenshot(clip?)  what Chromium shows: `{width, height, data, pixel(x, y)}`, in device pixels
 *   errors             the text of uncaught exceptions, unhandled rejections and `console.error` calls
 *   playwright         the Playwright page, for the mouse, the keyboard and CDP
 *   url, close()
 *
 * A test file shares one browser and one bundle. A page closes with the test that opened it, or else with the file.
 */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeEach } from 'vitest';
import { BROWSER_BUNDLE, browserEntryPoints, mediaType } from '../../scripts/source-bundle.js';
import { launchChromium } from './chromium.js';
import { decodePNG } from './pictures.js';

/** Every browser test runs once in each of these. */
export const COMPOSITOR_MODES = ['main', 'worker'];

const browsers = new Map();
let library;
const openPages = new Set();
let pagesBeforeTest;

beforeEach(() => {
  pagesBeforeTest = new Set(openPages);
});

afterEach(async () => {
  for (const page of openPages) if (!pagesBeforeTest.has(page)) await page.close();
});

afterAll(async () => {
  for (const page of openPages) await page.close();
  for (const browser of browsers.values()) await (await browser).close();
});

async function bundleLibrary() {
  const entryPoints = browserEntryPoints();
  const { outputFiles } = await build({ ...BROWSER_BUNDLE, entryPoints, outdir: 'quadkit' });
  const specifier = (name) => (name === 'index' ? 'quadkit' : `quadkit/${name}`);
  return {
    files: Object.fromEntries(outputFiles.map((file) => [`quadkit/${basename(file.path)}`, file.contents])),
    imports: Object.fromEntries(Object.keys(entryPoints).map((name) => [specifier(name), `/quadkit/${name}.js`])),
  };
}

async function serve(files) {
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.split('?')[0]).slice(1) || 'index.html';
    if (Object.hasOwn(files, name)) response.writeHead(200, { 'content-type': mediaType(name) }).end(files[name]);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function pageHTML(imports, body, compositor) {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
<style>body { margin: 0 } canvas { display: block }</style>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script>
  // vitest rewrites import() to this name, in the functions that travel to the page too, and 'quadkit/x' to its file.
  globalThis.__vite_ssr_dynamic_import__ = (specifier) => import(specifier.replace(/^[/]src[/](.+)[.]ts$/, 'quadkit/$1'));
  let tools;
  globalThis.testTools = () => tools ??= import('quadkit').then((quadkit) => {
    const canvas = document.querySelector('canvas');
    const createScreen = (options) => quadkit.createScreen({ canvas, compositor: '${compositor}', ...options });
    return { quadkit, canvas, createScreen, state: {} };
  });
</script>
<body>${body}</body></html>`;
}

export async function openPage({
  width = 320,
  height = 480,
  viewport = { width: Math.ceil(width), height: Math.ceil(height) },
  scale = 1,
  compositor = COMPOSITOR_MODES[0],
  files = {},
  body = `<canvas style="width: ${width}px; height: ${height}px"></canvas>`,
  flags = [],
  withLibrary = true,
  context: contextOptions,
} = {}) {
  const key = flags.join(' ');
  const bundle = withLibrary ? await (library ??= bundleLibrary()) : { files: {}, imports: {} };
  if (!browsers.has(key)) browsers.set(key, launchChromium(flags));
  const chromium = await browsers.get(key);
  const server = await serve({ ...bundle.files, 'index.html': pageHTML(bundle.imports, body, compositor), ...files });
  const context = await chromium.newContext({ viewport, deviceScaleFactor: scale, ...contextOptions });
  context.setDefaultTimeout(240_000);
  const playwright = await context.newPage();

  const page = {
    playwright,
    url: `http://127.0.0.1:${server.address().port}/`,
    errors: [],
    async run(fn, argument) {
      const call = await playwright.evaluateHandle(`async (argument) => (${fn})(await testTools(), argument)`);
      return playwright.evaluate(([call, argument]) => call(argument), [call, argument]);
    },
    async screenshot(clip) {
      return decodePNG(await playwright.screenshot({ clip }));
    },
    async close() {
      if (!openPages.delete(page)) return;
      await context.close();
      server.closeAllConnections();
      server.close();
    },
  };
  openPages.add(page);
  playwright.on('pageerror', (error) => page.errors.push(error.stack || error.message));
  playwright.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await playwright.goto(page.url);
  return page;
}
