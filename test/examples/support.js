import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { launchChromium } from '../support/chromium.js';

/** How many different colours a picture has. */
export function countColors({ data }) {
  return new Set(new Uint32Array(Uint8Array.from(data).buffer)).size;
}

/** Runs the gallery's own server and Chromium for a test file. Gives `visit(path, options)` → `{page, errors}`. */
export function useGallery() {
  let server, browser, address;

  beforeAll(async () => {
    server = spawn(process.execPath, [join(ROOT, 'scripts/serve.js')], { env: { ...process.env, PORT: '0' } });
    [address] = /http:\/\/localhost:\d+\//.exec((await once(server.stdout, 'data')).join());
    // With a software GPU, showing the page would cost more than drawing the scene.
    browser = await launchChromium(['--disable-gpu-compositing']);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  return async function visit(path, options) {
    const page = await browser.newPage({ viewport: { width: 900, height: 560 }, ...options });
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack || error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(address + path);
    return { page, errors };
  };
}
