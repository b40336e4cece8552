// Soaks one program in one compositor mode, in a page of its own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launchChromium } from '../../test/support/chromium.js';
import { BROWSER_BUNDLE, mediaType } from '../source-bundle.js';
import { openGauges } from './gauges.js';

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0"><script type="module" src="main.js"></script>';

/**
 * Compiled code is part of the heap, and the optimiser goes on adding to it for hundreds of thousands of events, which
 * looks like a slow leak. So all of it is compiled at the start, and none is optimised.
 */
const STEADY_CODE =
  '--no-lazy --no-lazy-feedback-allocation --no-flush-bytecode --always-sparkplug --no-maglev --no-turbofan';

/** Starts Chromium and a server for the page. */
export async function openLab() {
  const { outputFiles } = await build({ ...BROWSER_BUNDLE, entryPoints: ['scripts/soak/page/main.js'], outdir: '/' });
  const files = new Map([['/index.html', PAGE], ...outputFiles.map(({ path, contents }) => [path, contents])]);
  const server = createServer(({ url }, response) =>
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': mediaType(url) }).end(files.get(url)),
  );
  // With a software GPU, showing the page would cost more than drawing the scene.
  const browser = await launchChromium(['--disable-gpu-compositing', `--js-flags=${STEADY_CODE}`]);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    browser,
    url: `http://127.0.0.1:${server.address().port}/index.html`,
    close: () => (server.close(), browser.close()),
  };
}

/**
 * Gives the readings of each day, the errors that nobody planted, and how far the last frame is from a fresh one.
 * The `leaks` begin on the day `leaksFrom`.
 */
export async function soak(
  { browser, url },
  { app, compositor, events, days, seed, leaks = [], leaksFrom = 1 },
  didLive = () => {},
) {
  const page = await browser.newPage({ viewport: { width: 320, height: 240 } });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  try {
    await page.goto(url, { timeout: 0 });
    await page.evaluate((options) => globalThis.soak.open(options), { app, compositor, seed });
    const measure = await openGauges(page);
    const record = [];
    for (let day = 1; day <= days; day++) {
      // A loss gives up every texture, so it must not come so often as to hide a leak.
      const plan = {
        day,
        events: Math.ceil((events * day) / days),
        loses: day % 3 === 2,
        leaks: day >= leaksFrom ? leaks : [],
      };
      const lived = await page.evaluate((plan) => globalThis.soak.day(plan), plan);
      faults.push(...lived.faults);
      record.push({ day, ...lived, ...(await measure()) });
      didLive(record.at(-1));
    }
    return { record, faults, wrongChannels: await page.evaluate(() => globalThis.soak.finish()) };
  } finally {
    await page.close();
  }
}
