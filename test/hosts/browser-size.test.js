import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { BLUE, openScreenPage, PATIENTLY, RED, WHITE } from './browser-tools.js';

async function measure({ state, canvas }, style) {
  if (!state.screen) await state.open();
  Object.assign(canvas.style, style);
  await state.paints(4);
  const { width, height } = await state.screen.snapshot();
  const { bounds, scale } = state.screen;
  return { points: [bounds.width, bounds.height], pixels: [width, height], scale };
}

describe.each(COMPOSITOR_MODES)('the size of a screen, compositor: %s', (compositor) => {
  test('follows the content box, and the window follows the screen', async () => {
    const page = await openScreenPage({ compositor, scale: 2 });
    expect(await page.run(measure)).toEqual({ points: [100, 100], pixels: [200, 200], scale: 2 });
    const style = { width: '200px', padding: '10px', border: '5px solid', boxSizing: 'border-box', scale: '0.5' };
    expect(await page.run(measure, style)).toEqual({ points: [170, 70], pixels: [340, 140], scale: 2 });
    expect(await page.run(async ({ state }) => (await state.screen.snapshot()).pixel(339, 139))).toEqual(WHITE);
    expect(page.errors).toEqual([]);
  });

  test('a canvas with no CSS size keeps the size of its attributes', async () => {
    const page = await openScreenPage({ compositor, scale: 2, body: '<canvas width="120" height="80"></canvas>' });
    await page.run(measure);
    await expect.poll(() => page.run(({ canvas }) => canvas.width), PATIENTLY).toBe(240);
    expect(await page.run(measure)).toEqual({ points: [120, 80], pixels: [240, 160], scale: 2 });
  });

  test('a canvas with only a CSS width keeps its proportions, through tiny sizes too', async () => {
    const body = '<canvas width="200" height="100" style="width: 100px"></canvas>';
    const page = await openScreenPage({ compositor, body });
    expect((await page.run(measure)).points).toEqual([100, 50]);
    for (const width of ['33px', '3px', '0']) await page.run(measure, { width });
    expect((await page.run(measure, { width: '300px' })).points).toEqual([300, 150]);
  });

  test('a canvas with no CSS size keeps its proportions under max-width', async () => {
    const body = '<canvas width="200" height="100" style="max-width: 100px"></canvas>';
    const page = await openScreenPage({ compositor, body });
    expect((await page.run(measure)).points).toEqual([100, 50]);
    expect((await page.run(measure, { maxWidth: 'none' })).points).toEqual([200, 100]);
  });

  test('a canvas that starts detached, shrinks to nothing or is hidden draws once it has a size', async () => {
    const page = await openScreenPage({ compositor });
    await page.run(({ canvas }) => canvas.remove());
    expect((await page.run(measure)).pixels).toEqual([0, 0]);
    await page.run(({ canvas }) => document.body.append(canvas));
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(RED);
    expect((await page.run(measure, { height: '0' })).pixels).toEqual([100, 0]);
    expect((await page.run(measure, { height: '100px', display: 'none' })).pixels).toEqual([0, 0]);
    await page.run(({ state, canvas }) => {
      state.window.backgroundColor = 'blue';
      canvas.style.display = 'block';
    });
    await expect.poll(() => page.shownPixel(99, 99), PATIENTLY).toEqual(BLUE);
    expect(page.errors).toEqual([]);
  });

  test('resized at every frame, it is never blank', async () => {
    const page = await openScreenPage({ compositor });
    await page.run(async ({ state }) => void (await state.open()));
    await expect.poll(() => page.shownPixel(2, 2), PATIENTLY).toEqual(RED);
    await page.run(({ state, canvas }) => {
      state.resizing = (async () => {
        for (let i = 0; !state.stop; i++, await state.paints(1)) canvas.style.width = `${100 + (i % 40) * 3}px`;
      })();
    });
    for (let i = 0; i < 6; i++) expect(await page.shownPixel(2, 2)).toEqual(RED);
    await page.run(({ state }) => ((state.stop = true), state.resizing));
    expect((await page.run(measure, { width: '77px' })).pixels).toEqual([77, 100]);
    expect(page.errors).toEqual([]);
  });

  test.each([
    [40_000, 50],
    [7001, 7003],
  ])('a canvas of %i by %i is drawn whole at a lower scale', async (width, height) => {
    const page = await openScreenPage({ compositor, width, height });
    const seen = await page.run(async ({ quadkit, createScreen }) => {
      const screen = await createScreen({ clock: 'manual' });
      new quadkit.UIWindow({ screen, backgroundColor: 'blue' }).makeKeyAndVisible();
      const shot = await screen.snapshot();
      const corners = [shot.pixel(0, 0), shot.pixel(shot.width - 1, shot.height - 1)];
      return { bounds: screen.bounds, scale: screen.scale, width: shot.width, height: shot.height, corners };
    });
    expect(seen.bounds).toMatchObject({ width, height });
    expect(seen.scale).toBeLessThan(1);
    expect(seen.width * seen.height).toBeLessThanOrEqual(7680 * 4320);
    expect(seen.corners).toEqual([BLUE, BLUE]);
  });

  test('a given scale takes the place of the pixel ratio', async () => {
    const page = await openScreenPage({ compositor, scale: 2 });
    await page.run(async ({ state }) => void (await state.open({ scale: 0.5 })));
    expect(await page.run(measure)).toEqual({ points: [100, 100], pixels: [50, 50], scale: 0.5 });
  });

  test('at a real ratio of 1.25 stripes stay sharp, and at ratio 2 text is drawn again', async () => {
    const page = await openScreenPage({
      compositor,
      width: 801,
      height: 601,
      flags: ['--force-device-scale-factor=1.25', '--window-size=900,800'],
      context: { viewport: null, deviceScaleFactor: undefined },
    });
    const box = await page.run(async ({ quadkit, state, canvas }) => {
      const { window } = await state.open();
      const data = new Uint8Array(1001 * 4).map((_, i) => (i % 4 === 3 || i & 4 ? 255 : 0));
      const image = quadkit.UIImage.fromPixels({ width: 1001, height: 1, data }, { scale: 1.25 });
      window.addSubview(new quadkit.UIImageView({ image, frame: { x: 0, y: 0, width: 1001 / 1.25, height: 40 } }));
      window.addSubview(new quadkit.UILabel({ text: 'Sharp', frame: { x: 0, y: 50, width: 100, height: 30 } }));
      const [{ devicePixelContentBoxSize: sizes }] = await new Promise((resolve) =>
        new ResizeObserver(resolve).observe(canvas),
      );
      return [sizes[0].inlineSize, sizes[0].blockSize];
    });
    expect(box).toEqual([1001, 751]);
    expect(await page.run(measure)).toMatchObject({ pixels: box, scale: 1.25 });
    const stripes = Array.from({ length: 1001 }, (_, x) => (x % 2) * 255);
    const shownRow = async () => {
      const shot = await page.screenshot();
      return stripes.map((_, x) => shot.pixel(x, 30)[0]);
    };
    await expect.poll(shownRow, PATIENTLY).toEqual(stripes);

    const cdp = await page.playwright.context().newCDPSession(page.playwright);
    const metrics = { width: 850, height: 650, deviceScaleFactor: 2, mobile: false };
    await cdp.send('Emulation.setDeviceMetricsOverride', metrics);
    // Chromium may apply an emulated ratio after its resize event, and with no event of its own.
    await page.run(({ state }) => state.until(() => devicePixelRatio > 1.9));
    await cdp.send('Emulation.setDeviceMetricsOverride', { ...metrics, width: 860 });
    await expect.poll(() => page.run(measure), PATIENTLY).toMatchObject({ pixels: [1602, 1202], scale: 2 });
    const same = await page.run(async ({ quadkit, state, createScreen }) => {
      const canvas = document.body.appendChild(Object.assign(document.createElement('canvas'), { width: 100 }));
      const screen = await createScreen({ canvas, clock: 'manual', scale: 2 });
      const window = new quadkit.UIWindow({ screen, backgroundColor: 'white' });
      window.addSubview(new quadkit.UILabel({ text: 'Sharp', frame: { x: 0, y: 50, width: 100, height: 30 } }));
      window.makeKeyAndVisible();
      const text = (shot) => Array.from({ length: 200 * 60 }, (_, i) => shot.pixel(i % 200, 100 + i / 200)[0]);
      const [fresh, changed] = [text(await screen.snapshot()), text(await state.screen.snapshot())];
      return fresh.some((value) => value < 50) && fresh.every((value, i) => value === changed[i]);
    });
    expect(same).toBe(true);
  });
});
