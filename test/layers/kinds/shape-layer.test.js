import { CABasicAnimation, CAShapeLayer, UIBezierPath, UIColor, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished, test } from 'vitest';
import { BLACK, BLUE, CLEAR, distance, RED } from '../../graphics/image-files.js';

const rect = (x, y, width, height) => ({ x, y, width, height });
const box = (...numbers) => new UIBezierPath({ rect: rect(...numbers) });
const LINE = { fillColor: null, strokeColor: 'red', lineWidth: 4 };

function polyline(...numbers) {
  const path = new UIBezierPath();
  for (let i = 0; i < numbers.length; i += 2)
    path[i ? 'addLineToPoint' : 'moveToPoint']({ x: numbers[i], y: numbers[i + 1] });
  return path;
}

async function show(options, scale = 1) {
  const screen = await createHeadlessScreen({ width: 100, height: 100, scale });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen });
  const layer = new CAShapeLayer(options);
  window.layer.addSublayer(layer);
  window.makeKeyAndVisible();
  await screen.advance(0);
  const pixels = async (...places) => {
    const shot = await screen.snapshot();
    return places.map(([x, y]) => shot.pixel(x, y));
  };
  return { screen, window, layer, pixels };
}

test('has the defaults of Core Animation, copies its path, and checks input', () => {
  const layer = new CAShapeLayer();
  expect(layer).toMatchObject({
    path: null,
    fillColor: UIColor.blackColor,
    strokeColor: null,
    fillRule: 'nonZero',
    lineWidth: 1,
    lineCap: 'butt',
    lineJoin: 'miter',
    miterLimit: 10,
    lineDashPattern: null,
    lineDashPhase: 0,
    strokeStart: 0,
    strokeEnd: 1,
  });
  const path = (layer.path = box(1, 2, 3, 4));
  path.removeAllPoints();
  expect(() => (layer.path = 'M0 0')).toThrow('path must be a UIBezierPath');
  expect(() => (layer.lineWidth = -1)).toThrow('lineWidth');
  expect(layer.path.bounds).toEqual(rect(1, 2, 3, 4));
});

test('is sharp at the scale of the screen, outside its bounds too, and follows the bounds origin', async () => {
  const { screen, layer, pixels } = await show({ frame: rect(20, 20, 5, 5), path: box(-9.5, 0, 40, 40) }, 2);
  expect(await pixels([20, 50], [21, 50], [100, 50], [101, 50])).toEqual([CLEAR, BLACK, BLACK, CLEAR]);
  layer.bounds = rect(5, 0, 5, 5);
  await screen.advance(1);
  expect(await pixels([10, 50], [11, 50])).toEqual([CLEAR, BLACK]);
  layer.path = null;
  expect(await pixels([50, 50])).toEqual([CLEAR]);
});

test('a sharp miter is not cut off', async () => {
  // The corner's half angle has a sine of 0.196, so the tip is 25 points past it.
  const { pixels } = await show({ ...LINE, lineWidth: 10, path: polyline(0, 40, 50, 50, 0, 60) });
  expect(await pixels([68, 50], [78, 50])).toEqual([RED, CLEAR]);
});

test('fills by the even-odd rule', async () => {
  const path = box(0, 0, 90, 90);
  path.appendPath(box(30, 30, 30, 30));
  const { pixels } = await show({ path, fillRule: 'evenOdd', fillColor: 'blue' });
  expect(await pixels([10, 10], [45, 45])).toEqual([BLUE, CLEAR]);
});

test('strokes a fraction of the length, across subpaths and along curves', async () => {
  const path = polyline(0, 10, 100, 10);
  path.moveToPoint({ x: 0, y: 30 });
  path.addQuadCurveToPoint({ x: 100, y: 30 }, { x: 0, y: 30.5 });
  const { pixels } = await show({ ...LINE, path, strokeStart: 0.25, strokeEnd: 0.75 });
  expect(await pixels([49, 10], [50, 10], [48, 30], [51, 30])).toEqual([CLEAR, RED, RED, CLEAR]);
});

test('animates strokeEnd and the dash phase, and then rests', async () => {
  const { screen, layer, pixels } = await show({ ...LINE, path: polyline(0, 10, 100, 10), lineDashPattern: [30, 10] });
  layer.addAnimation(new CABasicAnimation({ keyPath: 'strokeEnd', fromValue: 0, duration: 1 }));
  layer.addAnimation(new CABasicAnimation({ keyPath: 'lineDashPhase', toValue: 20, duration: 1 }));
  await screen.advance(0.5);
  expect(await pixels([19, 10], [21, 10], [49, 10], [51, 10])).toEqual([RED, CLEAR, RED, CLEAR]);
  expect(layer.presentationLayer.strokeEnd).toBeCloseTo(0.5);
  await screen.advance(0.6);
  expect(await pixels([95, 10])).toEqual([RED]);
  const { frames } = screen.stats;
  await screen.advance(1);
  expect(screen.stats.frames).toBe(frames);
});

test('morphs its path, and blends its colour', async () => {
  const { screen, layer, pixels } = await show({ path: box(0, 0, 20, 20), fillColor: 'red' });
  layer.addAnimation(new CABasicAnimation({ keyPath: 'path', toValue: box(0, 0, 80, 20), duration: 1 }));
  layer.addAnimation(new CABasicAnimation({ keyPath: 'fillColor', toValue: 'blue', duration: 1 }));
  await screen.advance(0.5);
  expect(distance(await pixels([49, 10], [51, 10]), [[128, 0, 128, 255], CLEAR])).toBeLessThanOrEqual(1);
  expect(layer.presentationLayer.path.bounds.width).toBeCloseTo(50);
});

test('a change of lineWidth animates implicitly, and a move uploads no pixels', async () => {
  const { screen, layer } = await show({ ...LINE, path: box(10, 10, 80, 80) });
  layer.lineWidth = 10;
  await screen.advance(0.1);
  expect(layer.presentationLayer.lineWidth).toBeGreaterThan(4);
  expect(layer.presentationLayer.lineWidth).toBeLessThan(10);
  await screen.advance(1);
  const { bytesUploaded } = screen.stats;
  layer.position = { x: 3, y: 3 };
  await screen.advance(1);
  expect(screen.stats.bytesUploaded - bytesUploaded).toBeLessThan(90 * 90);
});

test('masks another layer', async () => {
  const { window, layer, pixels } = await show({ path: new UIBezierPath({ ovalInRect: rect(0, 0, 100, 100) }) });
  window.backgroundColor = 'blue';
  window.layer.mask = layer;
  expect(await pixels([50, 50], [5, 5])).toEqual([BLUE, CLEAR]);
});

test('a very long shape is drawn at a lower resolution', async () => {
  const { pixels } = await show({ path: box(0, 0, 100_000, 50) });
  expect(await pixels([50, 20], [50, 70])).toEqual([BLACK, CLEAR]);
});
