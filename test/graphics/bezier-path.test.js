import { CGAffineTransform, UIBezierPath } from 'quadkit';
import { expect, test } from 'vitest';

const point = (x, y) => ({ x, y });
const BOX = { x: 10, y: 20, width: 100, height: 60 };
const near = (object) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, expect.closeTo(value, 6)]));

test('a new path has the documented defaults, and ignores lines until it has a point', () => {
  const path = new UIBezierPath();
  path.addLineToPoint(point(1, 1));
  path.addQuadCurveToPoint(point(1, 1), point(2, 2));
  path.addCurveToPoint(point(1, 1), point(2, 2), point(3, 3));
  path.closePath();
  expect(path).toMatchObject({
    empty: true,
    currentPoint: point(0, 0),
    lineWidth: 1,
    lineCapStyle: 'butt',
    lineJoinStyle: 'miter',
    miterLimit: 10,
    flatness: 0.6,
    usesEvenOddFillRule: false,
  });
  expect(path.getLineDash()).toEqual({ pattern: [], count: 0, phase: 0 });
  path.moveToPoint(point(3, 4));
  expect(path.empty).toBe(false);
});

test('the current point follows the elements, and the bounds include control points', () => {
  const path = new UIBezierPath();
  path.moveToPoint(point(5, 5));
  path.addCurveToPoint(point(20, 5), point(0, -30), point(10, 50));
  expect(path.currentPoint).toEqual(point(20, 5));
  expect(path.bounds).toEqual({ x: 0, y: -30, width: 20, height: 80 });
  path.closePath();
  path.applyTransform(CGAffineTransform.scale(2, 3));
  expect(path.currentPoint).toEqual(point(10, 15));
  path.removeAllPoints();
  expect([path.empty, path.currentPoint]).toEqual([true, point(0, 0)]);
});

test('a clockwise arc from 0 to π is the bottom half, and an anticlockwise one the top', () => {
  const arc = (endAngle, clockwise) =>
    new UIBezierPath({ arcCenter: point(0, 0), radius: 10, startAngle: 0, endAngle, clockwise });
  expect(arc(Math.PI, true).bounds).toEqual(near({ x: -10, y: 0, width: 20, height: 10 }));
  expect(arc(Math.PI, false).bounds).toEqual(near({ x: -10, y: -10, width: 20, height: 10 }));
  expect(arc(Math.PI / 2, false).currentPoint).toEqual(near(point(0, 10)));
  for (const clockwise of [true, false]) expect(arc(2 * Math.PI, clockwise).bounds.height).toBeCloseTo(20);
  expect(arc(0, true).bounds.width).toBe(0);
  expect(arc(1e11, true).$flatten(1).segmentEnds.length).toBeLessThanOrEqual(8);
});

test('containsPoint counts closed subpaths only', () => {
  const slice = new UIBezierPath();
  slice.moveToPoint(point(0, 0));
  slice.addArcWithCenter(point(0, 0), 10, 0, Math.PI / 2, true);
  expect(slice.containsPoint(point(7, 7))).toBe(false);
  slice.closePath();
  expect([point(7, 7), point(7.1, 7.1), point(0, 5), point(-1, 5)].map((p) => slice.containsPoint(p))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test('containsPoint follows the fill rule', () => {
  const path = new UIBezierPath({ ovalInRect: BOX });
  path.appendPath(path);
  expect(path.containsPoint(point(60, 50))).toBe(true);
  path.usesEvenOddFillRule = true;
  expect(path.containsPoint(point(60, 50))).toBe(false);
});

test('only the named corners are round, and radii are clamped', () => {
  const path = new UIBezierPath({
    roundedRect: BOX,
    roundingCorners: ['topLeft', 'bottomRight'],
    cornerRadii: { width: 20, height: 999 },
  });
  expect([point(11, 21), point(109, 21), point(11, 79), point(109, 79)].map((p) => path.containsPoint(p))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(path.bounds).toEqual(BOX);
});

test('copies are independent', () => {
  const path = new UIBezierPath({ rect: BOX, lineWidth: 3, lineCapStyle: 'round' });
  path.setLineDash([1, 2], 3);
  const [copy, outline] = [path.copy(), path.CGPath];
  path.removeAllPoints();
  path.setLineDash(null);
  expect([copy.bounds, copy.lineWidth, copy.getLineDash()]).toEqual([BOX, 3, { pattern: [1, 2], count: 2, phase: 3 }]);
  path.CGPath = outline;
  expect([outline.lineWidth, path.lineWidth, path.bounds]).toEqual([1, 3, BOX]);
});

test('bad input changes nothing', () => {
  const path = new UIBezierPath({ rect: BOX });
  expect(() => path.addLineToPoint(point(1, NaN))).toThrow('point.y');
  expect(() => path.setLineDash([1, -1])).toThrow('pattern[1]');
  expect(() => (path.lineJoinStyle = 'sharp')).toThrow('lineJoinStyle');
  expect(() => path.applyTransform(CGAffineTransform.scale(1e11, 1))).toThrow('transformed x');
  expect(path.bounds).toEqual(BOX);
});

test('flattening stays within its tolerance', () => {
  const { points, segmentEnds } = new UIBezierPath({
    ovalInRect: { x: -50, y: -50, width: 100, height: 100 },
  }).$flatten(0.1);
  for (let i = 2; i < points.length; i += 2) {
    expect(Math.abs(Math.hypot(points[i] + points[i - 2], points[i + 1] + points[i - 1]) / 2 - 50)).toBeLessThan(0.12);
  }
  expect(points.slice(segmentEnds[0] * 2, segmentEnds[0] * 2 + 2)).toEqual([0, 50]);
});

test('rects, rounded rects and circles cast a shadow with no bitmap', () => {
  const shadow = (options) => new UIBezierPath(options).$shadow(3, 2);
  expect(shadow({ rect: BOX })).toEqual({ shape: [10, 20, 100, 60, 0], bitmap: null });
  expect(shadow({ roundedRect: BOX, cornerRadius: 99 })).toEqual({ shape: [10, 20, 100, 60, 30], bitmap: null });
  expect(shadow({ ovalInRect: { ...BOX, width: 60 } })).toEqual({ shape: [10, 20, 60, 60, 30], bitmap: null });
  expect(shadow({}).bitmap).toBeNull();
});

test('any other path casts a Gaussian mask', () => {
  const path = new UIBezierPath({ roundedRect: BOX, roundingCorners: ['topRight'], cornerRadius: 10 });
  const { shape, bitmap } = path.$shadow(3, 1);
  const alphaAt = (x) => bitmap.data[((50 - shape[1]) * bitmap.width + x - shape[0]) * 4 + 3];
  // The normal distribution at −1.5, 0.5 and 16.8 deviations from the left edge.
  [
    [5, 0.0668],
    [11, 0.6915],
    [60, 1],
  ].forEach(([x, share]) => expect(Math.abs(alphaAt(x) - 255 * share)).toBeLessThan(2));
  expect(path.$shadow(1e6, 3).bitmap.width).toBeLessThan(64);
});
