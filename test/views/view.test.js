import { describe, expect, test } from 'vitest';
import { CALayer, CGAffineTransform, UIResponder, UIView } from 'quadkit';
import { expectNumbers, modelScreen, point, rect, useScreens } from './support.js';

useScreens();
const scale = (factor) => CGAffineTransform.scale(factor, factor);

function addView(superview, options) {
  const view = new UIView(options);
  superview.addSubview(view);
  return view;
}

const DEFAULTS = {
  frame: rect(0, 0, 0, 0),
  bounds: rect(0, 0, 0, 0),
  center: point(0, 0),
  transform: CGAffineTransform.identity,
  alpha: 1,
  backgroundColor: null,
  hidden: false,
  opaque: true,
  clipsToBounds: false,
  contentMode: 'scaleToFill',
  contentStretch: rect(0, 0, 1, 1),
  contentScaleFactor: 1,
  clearsContextBeforeDrawing: true,
  autoresizingMask: [],
  autoresizesSubviews: true,
  userInteractionEnabled: true,
  multipleTouchEnabled: false,
  exclusiveTouch: false,
  tag: 0,
};
const read = (view, keys) => Object.fromEntries(Object.keys(keys).map((key) => [key, view[key]]));

describe('properties', () => {
  test('have their defaults', () => {
    const view = new UIView();
    expect(read(view, DEFAULTS)).toEqual(DEFAULTS);
    expect([view.superview, view.window, view.nextResponder(), view.subviews]).toEqual([null, null, null, []]);
    expect(view.layer.delegate).toBe(view);
    expect(view).toBeInstanceOf(UIResponder);
  });

  test('read back what the options gave', () => {
    const options = {
      bounds: rect(1, 2, 3, 4),
      center: point(5, 6),
      transform: scale(2),
      alpha: 0.5,
      hidden: true,
      opaque: false,
      clipsToBounds: true,
      contentMode: 'redraw',
      contentStretch: rect(0.5, 0, 0.25, 1),
      contentScaleFactor: 3,
      clearsContextBeforeDrawing: false,
      autoresizingMask: ['flexibleWidth', 'flexibleTopMargin'],
      autoresizesSubviews: false,
      userInteractionEnabled: false,
      multipleTouchEnabled: true,
      exclusiveTouch: true,
      tag: 7,
    };
    expect(read(new UIView(options), options)).toEqual(options);
  });

  test.each(Object.keys(DEFAULTS))('%s refuses nonsense by name, and nothing changes', (key) => {
    const view = new UIView();
    for (const bad of [NaN, undefined, 'nonsense', ['nonsense'], rect(1, NaN, 1, 1)]) {
      expect(() => (view[key] = bad)).toThrow(key);
    }
    expect(read(view, DEFAULTS)).toEqual(DEFAULTS);
  });

  test("no override runs before a subclass's fields are set", () => {
    class Strict extends UIView {
      #calls = 0;
      set frame(value) {
        this.#calls++;
        super.frame = value;
      }
      setNeedsDisplay() {
        this.#calls++;
      }
      drawRect() {}
      get calls() {
        return this.#calls;
      }
    }
    expect(new Strict({ frame: rect(0, 0, 5, 5), contentMode: 'redraw', contentScaleFactor: 2 }).calls).toBe(0);
  });

  test('layerClass chooses the layer', () => {
    class Special extends CALayer {}
    const viewOf = (layerClass) =>
      new (class extends UIView {
        static layerClass = layerClass;
      })();
    expect(UIView.layerClass()).toBe(CALayer);
    class ByMethod extends UIView {
      static layerClass() {
        return Special;
      }
    }
    expect(new ByMethod().layer).toBeInstanceOf(Special);
    expect(viewOf(Special).layer).toBeInstanceOf(Special);
    expect(() => viewOf(Date)).toThrow(/layerClass must be CALayer/);
  });

  test('recursiveDescription shows the tree and what is unusual in it', () => {
    const root = new UIView({ frame: rect(0, 0, 100, 100), clipsToBounds: true });
    addView(addView(root, { frame: rect(1 / 3, 2, 3, 4), tag: 5, alpha: 0.5 }), { hidden: true });
    expect(root.recursiveDescription.split('\n')).toEqual([
      'UIView (0 0 100 100) clips',
      '  UIView (0.333 2 3 4) alpha=0.5 tag=5',
      '    UIView (0 0 0 0) hidden',
    ]);
  });
});

describe('conversion', () => {
  test('between relatives', () => {
    const root = new UIView({ bounds: rect(0, 0, 100, 100) });
    const a = addView(root, { frame: rect(20, 10, 10, 10) });
    const b = addView(root, { frame: rect(80, 80, 20, 20) });
    const c = addView(b, { frame: rect(5, 5, 5, 5) });
    expect(root.convertPoint(point(15, 15), { to: a })).toEqual(point(-5, 5));
    expect(a.convertPoint(point(60, 70), { to: b })).toEqual(point(0, 0));
    expect(a.convertPoint(point(-5, -5), { from: b })).toEqual(point(55, 65));
    expect(c.convertRect(rect(1, 1, 2, 3), { to: a })).toEqual(rect(66, 76, 2, 3));
  });

  test('through scales and scrolled bounds', () => {
    const scroll = (view, x, y) => (view.bounds = { ...view.bounds, x, y });
    const root = new UIView({ frame: rect(0, 0, 512, 512) });
    const a = addView(root, { transform: scale(0.5), frame: rect(128, 128, 256, 256) });
    const c = addView(addView(a), { transform: scale(3), frame: rect(100, 128, 128, 128) });
    scroll(root, 16, 18);
    scroll(a, 32, 32);
    scroll(c, 64, 32);
    expectNumbers(c.convertPoint(point(0, 0), { to: root }), [66, 128]);
  });

  test('null stands for the window', () => {
    const lone = new UIView();
    expect(lone.convertPoint(point(10, 10), { to: null })).toEqual(point(10, 10));
    expect(lone.convertPoint(point(10, 10), { from: null })).toEqual(point(10, 10));
    const { window } = modelScreen();
    window.frame = rect(100, 100, 50, 50);
    expect(addView(window, { frame: rect(5, 6, 7, 8) }).convertPoint(point(1, 1), { to: null })).toEqual(point(6, 7));
  });

  test('a singular transform gives finite results, and does not disturb the views below it', () => {
    const root = new UIView({ frame: rect(0, 0, 100, 100) });
    const flat = addView(root, { frame: rect(0, 0, 50, 50), transform: scale(0) });
    const [a, b] = [10, 30].map((x) => addView(flat, { frame: rect(x, 0, 5, 5) }));
    expect(flat.frame).toEqual(rect(25, 25, 0, 0));
    expect(flat.convertPoint(point(3, 4), { from: root })).toEqual(point(3, 4));
    expect(a.convertPoint(point(0, 0), { to: b })).toEqual(point(-20, 0));
    expect(root.hitTest(point(25, 25))).toBe(root);
    flat.frame = rect(10, 10, 0, 0);
    expect(flat.bounds).toEqual(rect(0, 0, 50, 50));
  });
});

describe('hit testing', () => {
  test('the far edges are outside, and the bounds origin counts', () => {
    const view = new UIView({ bounds: rect(0, 0, 100, 100) });
    expect([view.pointInside(point(99, 99)), view.pointInside(point(100, 100))]).toEqual([true, false]);
    view.bounds = rect(10000, 10000, 100, 100);
    expect(view.pointInside(point(50, 50))).toBe(false);
  });

  test("works in the view's own coordinates", () => {
    const root = new UIView({ transform: scale(0.5), frame: rect(0, 0, 100, 100), tag: 1 });
    root.bounds = { ...root.bounds, y: 25 };
    addView(root, { frame: rect(25, 25, 50, 50), tag: 2 });
    expect([25, 74, 75, 199, 200].map((at) => root.hitTest(point(at, at))?.tag)).toEqual([2, 2, 1, 1, undefined]);
  });

  test.each([
    [{}, true],
    [{ alpha: 0.01 }, true],
    [{ alpha: 0.009 }, false],
    [{ hidden: true }, false],
    [{ userInteractionEnabled: false }, false],
  ])('a front view with %o is hit: %s', (options, isHit) => {
    const frame = rect(0, 0, 10, 10);
    const root = new UIView({ frame });
    const back = addView(root, { frame });
    const inner = addView(addView(root, { frame, ...options }), { frame });
    expect(root.hitTest(point(5, 5))).toBe(isHit ? inner : back);
  });

  test('follows rotation, stops at the superview, and asks pointInside with the event', () => {
    const root = new UIView({ frame: rect(0, 0, 150, 200) });
    const turned = addView(root, { frame: rect(50, 50, 100, 100), transform: CGAffineTransform.rotation(Math.PI / 4) });
    expect(root.hitTest(point(100, 35))).toBe(turned);
    expect(root.hitTest(point(55, 55))).toBe(root);
    expect(root.hitTest(point(160, 100))).toBe(null);
    root.pointInside = (_, event) => event.wide;
    expect(root.hitTest(point(160, 100), { wide: true })).toBe(turned);
  });
});
