import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { CALayer, CATransform3D, CGAffineTransform } from 'quadkit';
import { expectNumbers, expectSame, modelScreen, point, rect, useScreens } from '../views/support.js';

useScreens();
const { identity, rotation, scale, translation } = CATransform3D;
const rgba = (color) => [color.red, color.green, color.blue, color.alpha];
const card = (options) => new CALayer({ bounds: rect(0, 0, 100, 50), position: point(200, 300), ...options });

const DEFAULTS = {
  frame: rect(0, 0, 0, 0),
  bounds: rect(0, 0, 0, 0),
  position: point(0, 0),
  anchorPoint: point(0.5, 0.5),
  anchorPointZ: 0,
  zPosition: 0,
  transform: identity,
  sublayerTransform: identity,
  affineTransform: CGAffineTransform.identity,
  contentsScale: 1,
  masksToBounds: false,
  hidden: false,
  doubleSided: true,
  opacity: 1,
  opaque: false,
  mask: null,
  backgroundColor: null,
  contents: null,
  contentsRect: rect(0, 0, 1, 1),
  contentsCenter: rect(0, 0, 1, 1),
  contentsGravity: 'resize',
  magnificationFilter: 'linear',
  minificationFilter: 'linear',
  cornerRadius: 0,
  borderWidth: 0,
  shadowOpacity: 0,
  shadowOffset: { width: 0, height: -3 },
  shadowRadius: 3,
  shadowPath: null,
  shouldRasterize: false,
  rasterizationScale: 1,
  allowsEdgeAntialiasing: true,
  blendMode: 'normal',
  tintColor: null,
  backdropBlur: 0,
  name: null,
  delegate: null,
  sublayers: null,
  needsDisplayOnBoundsChange: false,
};
const read = (layer, keys) => Object.fromEntries(Object.keys(keys).map((key) => [key, layer[key]]));

describe('properties', () => {
  test('have their defaults', () => {
    const layer = new CALayer();
    expect(read(layer, DEFAULTS)).toEqual(DEFAULTS);
    expect([rgba(layer.borderColor), rgba(layer.shadowColor)]).toEqual([
      [0, 0, 0, 1],
      [0, 0, 0, 1],
    ]);
  });

  test('read back what the options gave', () => {
    const options = {
      bounds: rect(1, 2, 3, 4),
      position: point(5, 6),
      anchorPoint: point(0, 1),
      anchorPointZ: 7,
      zPosition: 8,
      transform: scale(1, 2, 3),
      sublayerTransform: translation(1, 2, 3),
      contentsScale: 3,
      masksToBounds: true,
      hidden: true,
      doubleSided: false,
      opacity: 0.5,
      opaque: true,
      contentsRect: rect(0, 0, 0.5, 0.5),
      contentsCenter: rect(0.5, 0.5, 0, 0),
      contentsGravity: 'bottomRight',
      magnificationFilter: 'nearest',
      minificationFilter: 'trilinear',
      cornerRadius: 9,
      borderWidth: 2,
      shadowOpacity: 0.25,
      shadowOffset: { width: 1, height: 2 },
      shadowRadius: 4,
      shouldRasterize: true,
      rasterizationScale: 2,
      allowsEdgeAntialiasing: false,
      blendMode: 'screen',
      backdropBlur: 6,
      name: 'card',
      needsDisplayOnBoundsChange: true,
    };
    expect(read(new CALayer(options), options)).toEqual(options);
  });

  test.each(['backgroundColor', 'borderColor', 'shadowColor', 'tintColor'])('%s takes a CSS string', (key) => {
    expect(rgba(new CALayer({ [key]: 'rgba(255, 0, 0, 0.5)' })[key])).toEqual([1, 0, 0, 0.5]);
  });

  test.each(Object.keys(DEFAULTS))('%s refuses nonsense by name, and nothing changes', async (key) => {
    const { screen, window, sink } = modelScreen();
    const layer = new CALayer();
    window.layer.addSublayer(layer);
    await screen.advance(0);
    const { commits } = sink;
    for (const bad of [NaN, Infinity, undefined, Symbol('bad')]) expect(() => (layer[key] = bad)).toThrow(key);
    await screen.advance(0);
    expect(read(layer, DEFAULTS)).toEqual(DEFAULTS);
    expect(sink.commits).toBe(commits);
  });

  test('refuse values out of range, but clamp opacity', () => {
    expect(() => new CALayer({ cornerRadius: -1 })).toThrow(/cornerRadius must be zero or more/);
    expect(() => new CALayer({ contentsScale: 0 })).toThrow(/contentsScale must be more than zero/);
    expect(() => new CALayer({ contentsCenter: rect(0.5, 0, 1, 1) })).toThrow(/contentsCenter.*unit rect/);
    expect(() => new CALayer({ position: point(1e13, 0) })).toThrow(/position\.x/);
    expect([new CALayer({ opacity: 2 }).opacity, new CALayer({ opacity: -1 }).opacity]).toEqual([1, 0]);
  });

  test('are copied in and out', () => {
    const bounds = rect(0, 0, 10, 10);
    const layer = new CALayer({ bounds });
    bounds.width = layer.bounds.height = 99;
    expect(layer.bounds).toEqual(rect(0, 0, 10, 10));
  });
});

describe('frame', () => {
  test.each([
    [0.5, [150, 275], [60, 45]],
    [0, [200, 300], [10, 20]],
    [1, [100, 250], [110, 70]],
  ])('with the anchor at %d', (anchor, corner, position) => {
    const layer = card({ anchorPoint: point(anchor, anchor) });
    expectNumbers(layer.frame, [...corner, 100, 50]);
    expectNumbers(layer.position, [200, 300]);
    layer.frame = rect(10, 20, 100, 50);
    expectNumbers(layer.position, position);
    expectNumbers(layer.bounds, [0, 0, 100, 50]);
  });

  test('and the origin of the bounds leave each other alone', () => {
    expectNumbers(card({ bounds: rect(11, 22, 100, 50) }).frame, [150, 275, 100, 50]);
    expectNumbers(new CALayer({ bounds: rect(11, 22, 5, 5), frame: rect(10, 20, 100, 50) }).bounds, [11, 22, 100, 50]);
  });

  test('negative sizes are standardised', () => {
    expectNumbers(new CALayer({ bounds: rect(0, 0, -100, -50) }).bounds, [-100, -50, 100, 50]);
    const layer = new CALayer({ frame: rect(0, 0, -100, -50) });
    expectNumbers(layer.bounds, [0, 0, 100, 50]);
    expectNumbers(layer.position, [-50, -25]);
  });

  test('is the box around the transformed bounds', () => {
    expectNumbers(card({ transform: scale(2, 4, 1) }).frame, [100, 200, 200, 200]);
    expectNumbers(card({ transform: translation(10, 20, 0) }).frame, [160, 295, 100, 50]);
    const turned = new CALayer({ bounds: rect(0, 0, 100, 100), transform: rotation(Math.PI / 4, 0, 0, 1) });
    expectNumbers(turned.frame, [-70.710678, -70.710678, 141.421356, 141.421356]);
  });

  test('is set through the transform', () => {
    const layer = new CALayer({ transform: scale(2, 4, 1), frame: rect(10, 20, 100, 50) });
    expectNumbers(layer.bounds, [0, 0, 50, 12.5]);
    expectNumbers(layer.position, [60, 45]);
    expectNumbers(layer.frame, [10, 20, 100, 50]);
  });

  test.each([0, 30, 45, 90, 200])('set to itself at %d degrees changes nothing', (degrees) => {
    const layer = card({ anchorPoint: point(0.2, 1), transform: rotation((degrees * Math.PI) / 180, 0, 0, 1) });
    layer.frame = { ...layer.frame };
    expectNumbers(layer.bounds, [0, 0, 100, 50]);
    expectNumbers(layer.position, [200, 300]);
  });

  test('affineTransform is a view of transform', () => {
    expectNumbers(card({ transform: scale(2, 3, 1) }).affineTransform, [2, 0, 0, 3, 0, 0]);
    expectNumbers(card({ transform: scale(2, 3, 4) }).affineTransform, [1, 0, 0, 1, 0, 0]);
    const layer = card({ affineTransform: { a: 2, b: 3, c: 4, d: 5, tx: 6, ty: 7 } });
    expectNumbers(layer.transform, [2, 3, 0, 0, 4, 5, 0, 0, 0, 0, 1, 0, 6, 7, 0, 1]);
  });
});

describe('conversion', () => {
  function family(parentOptions, childOptions) {
    const child = new CALayer({ bounds: rect(0, 0, 50, 50), position: point(100, 50), ...childOptions });
    return [new CALayer({ frame: rect(0, 0, 200, 200), sublayers: [child], ...parentOptions }), child];
  }

  test("follows the sublayer's transform", () => {
    const [to, child] = family({}, { transform: scale(2, 2, 1) });
    expectNumbers(child.convertPoint(point(0, 0), { to }), [50, 0]);
    expectNumbers(child.convertPoint(point(50, 50), { to }), [150, 100]);
    expectNumbers(child.convertRect(rect(0, 0, 10, 20), { to }), [50, 0, 20, 40]);
  });

  test.each([
    [translation(10, 20, 0), identity, [85, 45]],
    [scale(2, 2, 1), translation(5, 6, 0), [60, -38]],
  ])("follows the superlayer's sublayerTransform (%#)", (sublayerTransform, transform, expected) => {
    const [parent, from] = family({ sublayerTransform }, { transform });
    expectNumbers(parent.convertPoint(point(0, 0), { from }), expected);
  });

  test('joins unrelated layers through the space of their roots', () => {
    const [from, to] = [25, 500].map((at) => new CALayer({ bounds: rect(0, 0, 50, 50), position: point(at, at) }));
    expectNumbers(from.convertPoint(point(0, 0), { to }), [-475, -475]);
  });

  test('halfway to the viewer, distances from the vanishing point double', () => {
    const [to, child] = family({ sublayerTransform: { ...identity, m34: -1 / 500 } }, { zPosition: 250 });
    expectNumbers(child.convertPoint(point(0, 0), { to }), [50, -50]);
  });

  test('there and back is the identity, in perspective too', () => {
    const within = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
    const property = fc.property(within(1), within(1), within(50), within(50), (angle, axis, x, y) => {
      const sublayerTransform = { ...identity, m34: -1 / 800 };
      const [parent, child] = family({ sublayerTransform }, { transform: rotation(angle, axis, 1, 0.5) });
      expectNumbers(child.convertPoint(child.convertPoint(point(x, y), { to: parent }), { from: parent }), [x, y]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('needs exactly one other end', () => {
    expect(() => card().convertPoint(point(0, 0), {})).toThrow(/\{to\} or \{from\}/);
    expect(() => card().convertRect(rect(0, 0, 1, 1), { to: 'up' })).toThrow(/to must be a CALayer/);
  });
});

describe('hitTest', () => {
  test('takes a point in the superlayer, and honours depth, clipping and visibility', () => {
    const [back, front] = [0, 1].map(() => new CALayer({ frame: rect(90, 0, 20, 20) }));
    const parent = card({ sublayers: [back, front] });
    expect(parent.hitTest(point(151, 276))).toBe(parent);
    expect(parent.hitTest(point(1, 1))).toBe(null);
    expect(parent.hitTest(point(255, 280))).toBe(front);
    back.zPosition = 1;
    expect(parent.hitTest(point(255, 280))).toBe(back);
    back.hidden = true;
    expect(parent.hitTest(point(255, 280))).toBe(front);
    parent.masksToBounds = true;
    expect(parent.hitTest(point(255, 280))).toBe(null);
  });

  test('misses a singular layer, and the back of a single-sided one', () => {
    expect(card({ transform: scale(0, 1, 1) }).hitTest(point(200, 300))).toBe(null);
    const turned = card({ transform: rotation(Math.PI, 0, 1, 0) });
    expect(turned.hitTest(point(200, 300))).toBe(turned);
    turned.doubleSided = false;
    expect(turned.hitTest(point(200, 300))).toBe(null);
  });
});

describe('the tree', () => {
  test('adds once, inserts, replaces and empties', () => {
    const [parent, a, b, c, d] = Array.from({ length: 5 }, () => new CALayer());
    parent.addSublayer(a);
    parent.addSublayer(a);
    expectSame(parent.sublayers, [a]);
    parent.insertSublayer(b, { below: a });
    parent.insertSublayer(c, { at: 1 });
    parent.replaceSublayer(c, d);
    parent.insertSublayer(b, { above: d });
    expectSame(parent.sublayers, [d, b, a]);
    expect(c.superlayer).toBe(null);
    expect(() => parent.replaceSublayer(c, d)).toThrow(/not a sublayer/);
    expect(() => (parent.sublayers = [c, parent])).toThrow(/own descendant/);
    expectSame(parent.sublayers, [d, b, a]);
    parent.sublayers = null;
    expect([parent.sublayers, a.superlayer]).toEqual([null, null]);
  });

  test('a mask is no sublayer, and has one place at a time', () => {
    const mask = new CALayer();
    const layer = new CALayer({ sublayers: [mask], mask });
    expect([layer.sublayers, mask.superlayer]).toEqual([null, null]);
    expect(layer.mask).toBe(mask);
    expect(() => (mask.mask = layer)).toThrow(/own descendant/);
    layer.addSublayer(mask);
    expect(layer.mask).toBe(null);
  });

  test('a delegate lays out and displays when asked, once', () => {
    const calls = [];
    const delegate = { layoutSublayersOfLayer: () => calls.push('layout'), displayLayer: () => calls.push('display') };
    const layer = new CALayer({ delegate });
    layer.setNeedsLayout();
    layer.setNeedsDisplay();
    expect([layer.needsLayout(), layer.needsDisplay()]).toEqual([true, true]);
    for (let i = 0; i < 2; i++) {
      layer.layoutIfNeeded();
      layer.displayIfNeeded();
    }
    expect(calls).toEqual(['layout', 'display']);
    expect([layer.needsLayout(), layer.needsDisplay()]).toEqual([false, false]);
  });
});
