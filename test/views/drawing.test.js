import { describe, expect, test } from 'vitest';
import { CALayer, UIGraphicsGetCurrentContext, UIView } from 'quadkit';
import { BLUE, metrics, modelScreen, pixelScreen, point, rect, RED, useScreens, WHITE } from './support.js';

const errors = useScreens();

class Painted extends UIView {
  color = 'red';
  rects = [];
  drawRect(area, context) {
    this.rects.push(area);
    expect(UIGraphicsGetCurrentContext()).toBe(context);
    context.fillStyle = this.color;
    context.fillRect(-1000, -1000, 2000, 2000);
  }
}

async function show(make, options) {
  const { screen, window } = await make();
  const view = new Painted({ frame: rect(0, 0, 80, 80), ...options });
  window.addSubview(view);
  await screen.advance(0);
  return { screen, window, view };
}

describe('when drawRect runs', () => {
  test('once at first, and then only when asked', async () => {
    const { screen, window, view } = await show(modelScreen);
    Object.assign(view, { center: point(3, 4), alpha: 0.5, bounds: rect(0, 0, 90, 90) });
    view.removeFromSuperview();
    window.addSubview(view);
    await screen.advance(0);
    expect(view.rects).toEqual([rect(0, 0, 80, 80)]);
    view.setNeedsDisplay();
    view.setNeedsDisplayInRect(rect(0, 0, 1, 1));
    await screen.advance(0);
    expect(view.rects.slice(1)).toEqual([rect(0, 0, 90, 90)]);
  });

  test.each([
    ['in the redraw mode', { contentMode: 'redraw' }],
    ['if the view had no area', { frame: rect(0, 0, 0, 0) }],
  ])('after a resize, %s', async (_, options) => {
    const { screen, view } = await show(modelScreen, options);
    view.frame = rect(0, 0, 30, 20);
    await screen.advance(0);
    expect(view.rects.at(-1)).toEqual(rect(0, 0, 30, 20));
  });

  test('with the union of the invalid rects, in whole pixels within the bounds', async () => {
    const { screen, view } = await show(modelScreen, { bounds: rect(100, 0, 80, 80), contentScaleFactor: 2 });
    view.setNeedsDisplayInRect(rect(110.7, 10, 5, 5));
    view.setNeedsDisplayInRect(rect(170, 30, 50, -5));
    await screen.advance(0);
    view.setNeedsDisplayInRect(rect(0, 0, 5, 5));
    await screen.advance(0);
    expect(view.rects.slice(1)).toEqual([rect(110.5, 10, 69.5, 20)]);
  });

  test("when the screen's scale changes, unless the view has its own", async () => {
    const { screen, window, view } = await show(modelScreen);
    const fixed = new Painted({ frame: rect(0, 0, 10, 10), contentScaleFactor: 1 });
    window.addSubview(fixed);
    await screen.advance(0);
    screen.$resize(metrics(320, 480, 2));
    await screen.advance(0);
    expect([view.rects.length, view.contentScaleFactor, fixed.rects.length]).toEqual([2, 2, 1]);
  });

  test('not at all for an area past the limit, which is reported', async () => {
    const { view } = await show(modelScreen, { frame: rect(0, 0, 1e6, 1e6) });
    expect([view.rects, errors.splice(0)]).toEqual([[], [expect.stringMatching(/display of a Painted.*limit/)]]);
  });
});

describe('what it draws', () => {
  test('a partial redraw changes and uploads that part only', async () => {
    const { screen, view } = await show(pixelScreen);
    const before = screen.stats.bytesUploaded;
    view.color = 'blue';
    view.setNeedsDisplayInRect(rect(10, 10, 10, 10));
    const shot = await screen.snapshot();
    expect([9, 10, 19, 20, 80].map((at) => shot.pixel(at, at))).toEqual([RED, BLUE, BLUE, RED, WHITE]);
    expect(screen.stats.bytesUploaded - before).toBeLessThan(1024);
  });

  test.each([
    [true, WHITE],
    [false, RED],
  ])('with clearsContextBeforeDrawing %s', async (clearsContextBeforeDrawing, expected) => {
    const { screen, view } = await show(pixelScreen, { clearsContextBeforeDrawing });
    view.color = 'transparent';
    view.setNeedsDisplay();
    expect((await screen.snapshot()).pixel(5, 5)).toEqual(expected);
  });

  test('a view that throws is reported, and the frame goes on', async () => {
    const { screen, window } = await pixelScreen();
    const broken = new Painted({ frame: rect(50, 50, 10, 10) });
    broken.drawRect = () => {
      throw new Error('no');
    };
    window.addSubview(broken);
    window.addSubview(new Painted({ frame: rect(0, 0, 10, 10) }));
    expect((await screen.snapshot()).pixel(5, 5)).toEqual(RED);
    expect(errors.splice(0)).toEqual(['the drawing of a Painted: no']);
  });

  test("a layer's delegate draws in bounds coordinates, as sharply as the screen", async () => {
    const { screen, window } = await pixelScreen({ scale: 2 });
    const drawLayer = (_, context) => Object.assign(context, { fillStyle: 'blue' }).fillRect(5.5, 5, 0.5, 10);
    const layer = new CALayer({ bounds: rect(5, 5, 10, 10), position: point(5, 5), delegate: { drawLayer } });
    layer.setNeedsDisplay();
    window.layer.addSublayer(layer);
    const shot = await screen.snapshot();
    expect([0, 1, 2].map((x) => shot.pixel(x, 4))).toEqual([WHITE, BLUE, WHITE]);
  });

  test('a view that does not draw has no texture', async () => {
    const { screen, window } = await pixelScreen();
    await screen.advance(0);
    const { textureBytes } = screen.stats;
    window.setNeedsDisplay();
    await screen.advance(0);
    expect(screen.stats.textureBytes).toBe(textureBytes);
  });
});
