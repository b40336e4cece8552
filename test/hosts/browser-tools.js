// A page for the tests of the browser host, with instruments on both of its threads.
import { readFileSync } from 'node:fs';
import { openPage } from '../support/browser.js';

const FILES = { 'context-loss.js': readFileSync(new URL('../support/context-loss.js', import.meta.url)) };

/** Runs in the page and in the worker. It counts what a still screen must not do. */
function installCounters() {
  const counts = (globalThis.counts = { frameRequests: 0, timers: 0, glCalls: 0, messages: 0 });
  const count = (owner, name, counter) => {
    const original = owner[name];
    owner[name] = function (...values) {
      counts[counter]++;
      return original.apply(this, values);
    };
  };
  count(globalThis, 'requestAnimationFrame', 'frameRequests');
  count(globalThis, 'setTimeout', 'timers');
  count(globalThis.document ? Worker.prototype : globalThis, 'postMessage', 'messages');
  const gl = WebGL2RenderingContext.prototype;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(gl))) {
    if (typeof value === 'function' && name !== 'constructor') count(gl, name, 'glCalls');
  }
}

function installTools({ quadkit, createScreen, state }) {
  const { setTimeout, requestAnimationFrame } = globalThis;
  state.sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  state.paints = async (count = 2) => {
    while (count-- > 0) await new Promise((resolve) => requestAnimationFrame(resolve));
  };
  state.until = async (condition) => {
    for (let tries = 0; !(await condition()); tries++) {
      if (tries > 3000) throw new Error(`never true: ${condition}`);
      await state.sleep(0.01);
    }
  };
  state.block = (seconds) => {
    for (const end = performance.now() + seconds * 1000; performance.now() < end;);
  };
  /** A white window with a red box of 20 by 20 at its top left. */
  state.open = async (options) => {
    state.screen = await createScreen(options);
    state.window = new quadkit.UIWindow({ screen: state.screen, backgroundColor: 'white' });
    state.box = new quadkit.UIView({ frame: { x: 0, y: 0, width: 20, height: 20 }, backgroundColor: 'red' });
    state.window.addSubview(state.box);
    state.window.makeKeyAndVisible();
    await state.screen.snapshot();
    return state;
  };
  state.spin = () =>
    void quadkit.UIView.animate({ duration: 1, curve: 'linear', options: ['repeat'] }, () => {
      state.box.center = { x: 90, y: 90 };
    });
  state.setContextLost = async (...values) => (await import('/context-loss.js')).setContextLost(...values);
}

/** `openPage`, with the tools above in `state`. */
export async function openScreenPage(options) {
  const files = { ...FILES, ...options?.files };
  const page = await openPage({ width: 100, height: 100, viewport: { width: 400, height: 300 }, ...options, files });
  await page.run(installTools);
  const threads = () => [page.playwright, ...page.playwright.workers()];
  page.worker = () => page.playwright.workers()[0];
  page.startCounting = () => Promise.all(threads().map((thread) => thread.evaluate(`(${installCounters})()`)));
  /** The page's counts, then the worker's. */
  page.counts = () => Promise.all(threads().map((thread) => thread.evaluate('counts')));
  page.shownPixel = async (x, y) => (await page.screenshot()).pixel(x, y);
  return page;
}

export const PATIENTLY = { timeout: 120_000 };
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
