import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { openScreenPage, PATIENTLY, RED } from './browser-tools.js';

/** Runs in the page: a scroll view in the top half, with one red row at y = 400, and three focusable views below it. */
async function build({ quadkit: { UIScrollView, UIView }, state }) {
  const { window } = await state.open();
  const content = new UIView({ frame: { x: 0, y: 0, width: 200, height: 20_000 } });
  content.addSubview(new UIView({ frame: { x: 0, y: 400, width: 200, height: 20 }, backgroundColor: 'red' }));
  const calls = (state.calls = []);
  state.view = new UIScrollView({
    frame: { x: 0, y: 0, width: 200, height: 200 },
    backgroundColor: 'white',
    contentSize: { width: 200, height: 20_000 },
    maximumZoomScale: 4,
    delegate: {
      viewForZoomingInScrollView: () => content,
      scrollViewDidEndDragging: (_, decelerates) => calls.push(`dragged ${decelerates}`),
      scrollViewDidEndDecelerating: () => calls.push('rested'),
      scrollViewDidEndZooming: () => calls.push('zoomed'),
    },
  });
  state.view.addSubview(content);
  window.addSubview(state.view);
  const heard = (state.heard = []);
  class Item extends UIView {
    pressesBegan(presses, event) {
      if (presses[0].type === 'select') heard.push(`select ${this.tag}`);
      else super.pressesBegan(presses, event);
    }
    pressesCancelled([press]) {
      if (press.type === 'select') heard.push(`cancelled ${press.type}`);
    }
  }
  for (const tag of [1, 2, 3]) {
    window.addSubview(
      new Item({ tag, canBecomeFocused: true, frame: { x: tag * 50 - 20, y: 230, width: 30, height: 30 } }),
    );
  }
  state.focus = () => `${document.activeElement.id} ${window.subviews.find((view) => view.focused)?.tag ?? 0}`;
  await state.screen.snapshot();
}

const BODY = `<canvas id="canvas" style="width: 200px; height: 280px"></canvas>
<button id="after">After</button><div style="height: 3000px"></div>`;

async function openStage(compositor) {
  const page = await openScreenPage({ compositor, body: BODY, context: { hasTouch: true } });
  await page.run(build);
  const cdp = await page.playwright.context().newCDPSession(page.playwright);
  /** The events carry their own times, so that a busy machine does not change the speed of a gesture. */
  async function stroke(path, steps) {
    const start = Date.now() / 1000;
    for (let step = 0; step <= steps + 1; step++) {
      const type = step === 0 ? 'touchStart' : step > steps ? 'touchEnd' : 'touchMove';
      const touchPoints = step > steps ? [] : path(step / steps).map(([x, y], id) => ({ x, y, id }));
      await cdp.send('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: start + Math.min(step, steps) * 0.01,
      });
    }
  }
  const fling = () => stroke((t) => [[100, 180 - 150 * t]], 5);
  const soon = (fn) => expect.poll(() => page.run(fn), PATIENTLY);
  return { page, stroke, fling, soon };
}

const offset = ({ state }) => state.view.contentOffset.y;
const calls = ({ state }) => state.calls.join();
const focus = ({ state }) => state.focus();

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('the wheel scrolls a scroll view, zooms with Control, and otherwise scrolls the page', async () => {
    const { page, soon } = await openStage(compositor);
    const { mouse, keyboard } = page.playwright;
    await mouse.move(100, 100);
    await mouse.wheel(0, 300);
    await soon(calls).toBe('dragged false');
    expect([await page.run(offset), await page.run(() => scrollY)]).toEqual([300, 0]);
    await expect.poll(() => page.shownPixel(100, 110), PATIENTLY).toEqual(RED);

    await keyboard.down('Control');
    await mouse.wheel(0, -20);
    await keyboard.up('Control');
    await soon(calls).toBe('dragged false,zoomed');
    expect(await page.run(({ state }) => state.view.zoomScale)).toBeCloseTo(Math.exp(0.2));
    expect(await page.run(offset)).toBeCloseTo(400 * Math.exp(0.2) - 100);

    await mouse.move(100, 270);
    await mouse.wheel(0, 50);
    await soon(() => scrollY).toBe(50);
    expect(page.errors).toEqual([]);
  });

  test('a finger flings, and two pinch', async () => {
    const { page, stroke, fling, soon } = await openStage(compositor);
    await fling();
    await soon(calls).toBe('dragged true,rested');
    // 140 points of dragging, and then about 3,000 a second for half a second's worth.
    expect(await page.run(offset)).toBeGreaterThan(1000);
    await stroke((t) => [-1, 1].map((side) => [100 + side * (30 + 30 * t), 100]), 6);
    await soon(calls).toContain('zoomed');
    expect(await page.run(({ state }) => state.view.zoomScale)).toBeCloseTo(2);
    expect(page.errors).toEqual([]);
  });

  test('keys move the focus, enter and leave the canvas, and are cancelled when it loses them', async () => {
    const { page, soon } = await openStage(compositor);
    const { keyboard } = page.playwright;
    const seen = [];
    for (const key of ['Tab', 'ArrowRight', 'Space', 'Tab', 'Tab', 'Shift+Tab']) {
      await keyboard.press(key);
      seen.push(await page.run(focus));
    }
    expect(seen).toEqual(['canvas 1', 'canvas 2', 'canvas 2', 'canvas 3', 'after 0', 'canvas 3']);
    await page.run(() => scrollTo(0, 0));
    await expect.poll(() => page.shownPixel(126, 245), PATIENTLY).toEqual([10, 100, 224, 255]);

    await page.run(({ canvas }) => {
      for (const key of ['Tab', 'Enter'])
        canvas.dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true }));
    });
    expect(await page.run(focus)).toBe('canvas 3');
    await keyboard.down('Enter');
    await page.run(({ canvas }) => canvas.blur());
    await soon(({ state }) => state.heard).toEqual(['select 2', 'select 3', 'cancelled select']);
    expect(page.errors).toEqual([]);
  });

  test('a gamepad is polled only while it is connected', async () => {
    const { page } = await openStage(compositor);
    const result = await page.run(async ({ state }) => {
      const buttons = Array.from({ length: 16 }, () => ({ pressed: false }));
      const pad = { index: 0, connected: true, axes: [0, 0], buttons };
      let polls = 0;
      navigator.getGamepads = () => (polls++, [pad, null]);
      await state.paints(3);
      const before = polls;
      dispatchEvent(new Event('gamepadconnected'));
      pad.axes[0] = 1;
      await state.until(() => state.focus().endsWith('3'));
      pad.axes[0] = 0;
      buttons[0].pressed = true;
      await state.until(() => state.heard.length === 1);
      pad.connected = false;
      await state.until(() => state.heard.length === 2);
      const last = polls;
      await state.paints(3);
      return [before, state.heard, polls - last];
    });
    expect(result).toEqual([0, ['select 3', 'cancelled select'], 0]);
    expect(page.errors).toEqual([]);
  });
});

test('a fling goes on in the worker while the page is blocked', async () => {
  const { page, fling, soon } = await openStage('worker');
  await page.worker().evaluate(() => {
    const gl = WebGL2RenderingContext.prototype;
    const { drawElements } = gl;
    globalThis.draws = [];
    gl.drawElements = function (...values) {
      // Each frame counts once.
      if (!globalThis.drawing) globalThis.draws.push(Date.now());
      globalThis.drawing ??= Promise.resolve().then(() => (globalThis.drawing = null));
      drawElements.apply(this, values);
    };
  });
  await page.run(({ state }) => {
    state.view.decelerationRate = 0.9995;
    state.view.delegate.scrollViewDidScroll = (view) => {
      if (!view.decelerating || state.blocked) return;
      state.blocked = {};
      setTimeout(() => {
        const [start, from] = [Date.now(), view.contentOffset.y];
        state.block(2);
        state.blocked = { start, end: Date.now(), from };
      });
    };
  });
  await fling();
  await soon(({ state }) => state.blocked?.end).toBeDefined();
  const { start, end, from } = await page.run(({ state }) => state.blocked);
  const draws = await page.worker().evaluate('draws');
  const frames = draws.filter((time) => time > start && time < end).length;
  expect(frames).toBeGreaterThan(10);
  await soon(offset).toBeGreaterThan(from + 1000);
  expect(page.errors).toEqual([]);
});
