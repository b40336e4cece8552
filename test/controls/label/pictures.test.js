// Labels against Canvas 2D's own drawing of the whole line, in both hosts.
import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FAMILY, FONT_FILES, SAMPLES, inkOf } from '../../graphics/text/fixtures.js';
import { COMPOSITOR_MODES, openPage } from '../../support/browser.js';

const WIDTH = 400;
const HEIGHT = 150;
const SCALE = 2;

/** Shows a label, and draws `lines` as Canvas 2D does. It runs in either host, so it uses only its arguments. */
async function compare(
  { quadkit, state },
  { name = 'Latin', size = 24, x = 20, label, lines, direction = 'ltr', scroll = 0 },
) {
  const { screen, window } = state;
  const font = new quadkit.UIFont({ name, size });
  const view = new quadkit.UILabel({ font, frame: { x, y: 0, width: 1e5, height: 150 }, ...label });
  for (const former of window.subviews) former.removeFromSuperview();
  window.addSubview(view);
  view.center = { x: view.center.x - scroll, y: view.center.y };
  const { width, height, data } = await screen.snapshot();
  const context = state.createContext(width, height);
  const scale = width / 400;
  context.scale(scale, scale);
  context.font = font.$face.css;
  Object.assign(context, { textRendering: 'geometricPrecision', textAlign: 'left', direction });
  (lines ?? [label.text]).forEach((line, index, { length }) => {
    const baseline = 75 + (index - length / 2) * font.lineHeight + font.ascender;
    context.fillText(line, x - scroll, Math.round(baseline * scale) / scale);
  });
  const expected = new Uint8Array(context.getImageData(0, 0, width, height).data);
  return { width, height, actual: new Uint8Array(data), expected };
}

/** Glyphs may lie a quarter of a pixel apart. In Canvas 2D that changes an edge by 110 levels, and a half by 160. */
function expectSameInk({ width, height, actual, expected }, tolerance = 120) {
  const [got, wanted] = [actual, expected].map((data) => inkOf({ width, height, data }));
  expect(wanted.amount).toBeGreaterThan(100);
  for (const side of ['left', 'top', 'right', 'bottom'])
    expect(Math.abs(got[side] - wanted[side]), side).toBeLessThan(2);
  expect(Math.abs(got.amount / wanted.amount - 1)).toBeLessThan(0.02);
  let worst = 0;
  for (let i = 0; i < actual.length; i++) {
    const premultiplied = (data) => (i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255);
    worst = Math.max(worst, Math.abs(premultiplied(actual) - premultiplied(expected)));
  }
  expect(worst).toBeLessThanOrEqual(tolerance);
}

async function inNode() {
  for (const [family, path] of Object.entries(FONT_FILES)) await quadkit.UIFont.load(path, { family });
  const screen = await createHeadlessScreen({ width: WIDTH, height: HEIGHT, scale: SCALE });
  const window = new quadkit.UIWindow({ screen });
  window.makeKeyAndVisible();
  const state = { screen, window, createContext: (width, height) => createCanvas(width, height).getContext('2d') };
  return { run: (fn, argument) => fn({ quadkit, state }, argument), errors: [], close: () => screen.dispose() };
}

async function inChromium(compositor, scale = SCALE) {
  const files = Object.entries(FONT_FILES).map(([family, path]) => [`${family}.woff2`, readFileSync(path)]);
  const page = await openPage({ width: WIDTH, height: HEIGHT, scale, compositor, files: Object.fromEntries(files) });
  await page.run(async ({ quadkit, createScreen, state }, families) => {
    for (const family of families) await quadkit.UIFont.load(`${family}.woff2`, { system: family === 'Latin' });
    state.screen = await createScreen({ clock: 'manual' });
    state.window = new quadkit.UIWindow({ screen: state.screen });
    state.window.makeKeyAndVisible();
    state.createContext = (width, height) =>
      new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  }, Object.keys(FONT_FILES));
  return page;
}

const hosts = [['Node', inNode], ...COMPOSITOR_MODES.map((mode) => [`Chromium, ${mode}`, () => inChromium(mode)])];

describe.each(hosts)('in %s', (_, open) => {
  let host;
  beforeAll(async () => (host = await open()) && undefined);
  afterAll(() => host?.close());

  test.each(Object.entries(SAMPLES))('%s is drawn as Canvas 2D draws it', async (_, [text, direction]) => {
    expectSameInk(await host.run(compare, { label: { text }, direction }));
    expect(host.errors).toEqual([]);
  });

  test('italic overhangs and accents are whole, also outside the frame', async () => {
    const label = { text: 'fjÉf', frame: { x: 20, y: 70, width: 300, height: 10 } };
    expectSameInk(await host.run(compare, { name: 'Slanted', size: 64, label }), 2);
    expectSameInk(await host.run(compare, { name: 'Slanted', size: 64, label: { text: 'jÉf' } }), 2);
  });

  test('three family emoji, in a label one wide, take a line each', async () => {
    const frame = { x: 20, y: 0, width: 30, height: HEIGHT };
    const label = { text: FAMILY.repeat(3), numberOfLines: 0, frame };
    expectSameInk(await host.run(compare, { label, lines: [FAMILY, FAMILY, FAMILY] }), 3);
  });

  test.each([0, 22_000, 44_000])('2,000 letters at 40 points are legible %d points along', async (scroll) => {
    const text = 'abcdehklmn'.repeat(200);
    expectSameInk(await host.run(compare, { size: 40, label: { text }, scroll }));
  });

  test('a word larger than a tile has no seam', async () => {
    expectSameInk(await host.run(compare, { size: 100, label: { text: 'Wombat' } }), 2);
  });
});

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('text is sharp at a ratio of 1.25, and drawn again at 2', async () => {
    const page = await inChromium(compositor, 1.25);
    const first = await page.run(compare, { label: { text: 'Sharp' } });
    expect(first.width).toBe(500);
    expectSameInk(first, 2);
    const session = await page.playwright.context().newCDPSession(page.playwright);
    const metrics = { width: WIDTH + 1, height: HEIGHT, deviceScaleFactor: 2, mobile: false };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    const redrawn = await page.run(async ({ state }) => {
      for (let i = 0; i < 600 && state.screen.scale !== 2; i++) await new Promise(requestAnimationFrame);
      return new Uint8Array((await state.screen.snapshot()).data);
    });
    const second = await page.run(compare, { label: { text: 'Sharp' } });
    expect(second.width).toBe(800);
    expectSameInk({ ...second, actual: redrawn }, 2);
  });

  test('a font that cannot be loaded rejects with its name', async () => {
    const page = await openPage({ compositor, files: { 'bad.ttf': 'not a font' } });
    const messages = await page.run(({ quadkit }) =>
      Promise.all(['bad.ttf', 'gone.ttf'].map((file) => quadkit.UIFont.load(file).catch((error) => error.message))),
    );
    expect(messages).toEqual([expect.stringMatching(/font "bad.ttf": ./), expect.stringMatching(/"gone.ttf": .*404/)]);
  });
});
