// A render test with `quadkit/testing`, against a Playwright screenshot of the same scene.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { pictureDifference, reducePicture } from '../core/picture.js';
import { UsageError } from '../core/results.js';
import { summarize } from '../core/statistics.js';
import { RENDER_TEST, tiles } from '../scenes/render-test.js';
import { FEATURES_OFF } from './chromium-features.js';
import { prepareForNode } from './bundle.js';
import { startProcess } from './headless.js';
import { findBrowser, PACKAGE_ROOT, requirePackages, startXvfb, withTimeout } from './tools.js';

const TESTS_IN_A_TURN = 3;

/** Chromium goes on ending a page's process after `close` resolves. That must not be charged to the next turn. */
const REST_MS = 250;

/** The levels by which a block may differ. The two smooth a curved border differently; a missing one differs by 100. */
const TOLERANCE = 24;

function pageHTML() {
  const box = ({ frame: { x, y, width, height }, color, radius, border, alpha }) =>
    `<div style="position: absolute; box-sizing: border-box; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px;
      background: ${color}; border-radius: ${radius}px; border: ${border}px solid black; opacity: ${alpha}"></div>`;
  return `<!doctype html><body style="margin: 0; background: ${RENDER_TEST.background}">${tiles.map(box).join('')}`;
}

function samePicture(...files) {
  const [a, b] = files.map((bytes) => reducePicture(PNG.sync.read(bytes)));
  return pictureDifference(a, b) <= TOLERANCE;
}

async function openQuadkit(directory, timeout, cleanups) {
  const { urls, remove } = await prepareForNode([join(PACKAGE_ROOT, 'bench/engines/quadkit-render-test.js')]);
  cleanups.push(remove);
  const env = { ...process.env };
  if (process.platform === 'linux' && !env.DISPLAY) {
    const xvfb = await startXvfb();
    cleanups.push(xvfb.stop);
    env.DISPLAY = xvfb.display;
  }
  const session = startProcess({ url: urls[0] }, env, timeout, 'render-test-session.js');
  cleanups.push(session.close);
  return (update) => session.call('the render test', { directory, update });
}

/** The browser and its context are shared, and nothing is compared, which all favours Playwright. */
async function openPlaywright(browserPath, timeout, cleanups) {
  const executablePath = findBrowser(browserPath);
  const { chromium } = await import('playwright-core');
  const browser = await chromium
    .launch({ executablePath, args: [`--disable-features=${FEATURES_OFF}`] })
    .catch((error) => {
      throw new UsageError(`${executablePath} did not start: ${error.message.split('\n')[0]}`);
    });
  cleanups.push(() => browser.close());
  const context = await browser.newContext({ viewport: { width: RENDER_TEST.width, height: RENDER_TEST.height } });
  context.setDefaultTimeout(0);
  const html = pageHTML();
  const test = async () => {
    const start = performance.now();
    const page = await context.newPage();
    await page.setContent(html);
    const png = await page.screenshot();
    await page.close();
    return { png, milliseconds: performance.now() - start };
  };
  return { version: browser.version(), test: () => withTimeout(test(), timeout, 'the screenshot') };
}

/** Times both kinds of test in turns. Each side's first test, which starts it up, does not count. */
export async function measureRenderTest({ pace, timeout, browser }) {
  requirePackages(['esbuild', 'playwright-core', 'gl', '@napi-rs/canvas']);
  const directory = await mkdtemp(join(tmpdir(), 'quadkit-bench-'));
  const cleanups = [() => rm(directory, { recursive: true, force: true })];
  try {
    const quadkit = await openQuadkit(directory, timeout, cleanups);
    const playwright = await openPlaywright(browser, timeout, cleanups);
    await quadkit('new');
    const { png } = await playwright.test();
    const same = samePicture(png, await readFile(join(directory, 'tiles.png')));

    const sides = [
      { turns: [], test: () => quadkit('none') },
      { turns: [], test: async () => (await playwright.test()).milliseconds },
    ];
    for (let turn = 0; turn < pace.rounds * pace.turns; turn++) {
      for (const side of turn % 2 === 0 ? sides : sides.toReversed()) {
        await setTimeout(REST_MS);
        const times = [];
        while (times.length < TESTS_IN_A_TURN) times.push(await side.test());
        side.turns.push(times);
      }
    }
    const [quadkitMs, playwrightMs] = sides.map(({ turns }) => summarize([turns]));
    const { width, height, count } = RENDER_TEST;
    const host = `Chromium ${playwright.version}`;
    return { width, height, count, host, quadkitMs, playwrightMs, picture: { status: same ? 'same' : 'different' } };
  } finally {
    while (cleanups.length > 0) await cleanups.pop()();
  }
}
