import { describe, expect, test, vi } from 'vitest';
import fc from 'fast-check';
import { CALayer, UIView, UIWindow } from 'quadkit';
import { expectSame, modelScreen, point, rect, useScreens } from './support.js';

const errors = useScreens();
const views = (count) => Array.from({ length: count }, () => new UIView());
const CALLBACKS = [
  'willMoveToSuperview',
  'didMoveToSuperview',
  'willMoveToWindow',
  'didMoveToWindow',
  'didAddSubview',
  'willRemoveSubview',
];

function logged(log, prefix = '') {
  const view = new UIView();
  for (const name of CALLBACKS) view[name] = () => log.push(prefix + name);
  return view;
}

test.each(CALLBACKS)('%s is heard when it alone is replaced, on a view or on UIView itself', (name) => {
  const expected = name.includes('Subview') ? 1 : 2;
  const { window } = modelScreen();
  const heard = (holderOf) => {
    const [parent, child] = views(2);
    window.addSubview(parent);
    const spy = vi.spyOn(holderOf(name.includes('Subview') ? parent : child), name);
    parent.addSubview(child);
    child.removeFromSuperview();
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  };
  expect([heard((view) => view), heard(() => UIView.prototype)]).toEqual([expected, expected]);
});

describe('order', () => {
  test('an emptied view has no subviews, and null for sublayers', () => {
    const [parent, child] = views(2);
    parent.addSubview(child);
    expect(child.nextResponder()).toBe(parent);
    child.removeFromSuperview();
    expect([parent.subviews, parent.layer.sublayers]).toEqual([[], null]);
  });

  test('an index past the end, or a stranger for a sibling, means the front', () => {
    const [parent, a, b, c, d, e, stranger] = views(7);
    parent.insertSubview(a, { at: 999 });
    parent.addSubview(b);
    parent.insertSubview(c, { at: 1 });
    parent.insertSubview(d, { below: stranger });
    parent.insertSubview(e, { above: stranger });
    expectSame(parent.subviews, [a, c, b, d, e]);
    expectSame(
      parent.layer.sublayers,
      [a, c, b, d, e].map((view) => view.layer),
    );
  });

  test('bare layers keep their places, and no index counts them', () => {
    const [parent, a, b, c, d, e] = views(6);
    const bare = new CALayer();
    parent.addSubview(a);
    parent.layer.addSublayer(bare);
    parent.insertSubview(b, { above: a });
    parent.addSubview(c);
    parent.insertSubview(d, { below: c });
    parent.insertSubview(e, { at: 3 });
    expectSame(parent.subviews, [a, b, d, e, c]);
    expectSame(parent.layer.sublayers, [a.layer, b.layer, bare, d.layer, e.layer, c.layer]);
  });

  test('any series of changes agrees with an array', () => {
    const step = fc.tuple(fc.nat(7), fc.nat(5), fc.nat(5));
    const property = fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const [parent, ...pool] = views(7);
      let model = [];
      for (const [kind, i, j] of steps) {
        const view = pool[i];
        const rest = model.filter((other) => other !== view);
        if (kind < 3) {
          parent.insertSubview(view, { at: j });
          model = rest.toSpliced(j, 0, view);
        } else if (kind === 3) {
          view.removeFromSuperview();
          model = rest;
        } else if (kind === 4) {
          parent.bringSubviewToFront(view);
          if (model.includes(view)) model = [...rest, view];
        } else if (kind === 5) {
          parent.sendSubviewToBack(view);
          if (model.includes(view)) model = [view, ...rest];
        } else if (kind === 6) parent.layer.insertSublayer(new CALayer(), { at: j });
        else if (model[i] && model[j]) {
          parent.exchangeSubviewAtIndex(i, j);
          [model[i], model[j]] = [model[j], model[i]];
        }
        expectSame(parent.subviews, model);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });

  test('finds tags depth first, and descendants', () => {
    const [root, a, deep, b] = [1, 2, 3, 3].map((tag) => new UIView({ tag }));
    root.addSubview(a);
    root.addSubview(b);
    a.addSubview(deep);
    expectSame(
      [1, 3, 4].map((tag) => root.viewWithTag(tag)),
      [root, deep, null],
    );
    expect([root, deep, b].map((view) => deep.isDescendantOfView(view))).toEqual([true, true, false]);
  });
});

describe('callbacks', () => {
  test('come in the order of UIKit', () => {
    const { window } = modelScreen();
    const log = [];
    const [parent, child] = views(2);
    const view = logged(log);
    parent.addSubview(view);
    view.addSubview(child);
    window.addSubview(parent);
    expect(log.splice(0)).toEqual([
      'willMoveToSuperview',
      'didMoveToSuperview',
      'didAddSubview',
      'willMoveToWindow',
      'didMoveToWindow',
    ]);
    expect(child.window).toBe(window);
    view.removeFromSuperview();
    expect(log).toEqual(['willMoveToSuperview', 'willMoveToWindow', 'didMoveToWindow', 'didMoveToSuperview']);
  });

  test('a move within a window tells both superviews, and a move among siblings tells nobody', () => {
    const { window } = modelScreen();
    const log = [];
    const [from, to, view] = ['from.', 'to.', ''].map((prefix) => logged(log, prefix));
    window.addSubview(from);
    window.addSubview(to);
    from.addSubview(view);
    log.length = 0;
    to.addSubview(view);
    to.addSubview(view);
    expect(log).toEqual(['from.willRemoveSubview', 'willMoveToSuperview', 'didMoveToSuperview', 'to.didAddSubview']);
  });

  test('see the tree as it was before, and as it is after', () => {
    const [parent, view] = views(2);
    const seen = [];
    view.willMoveToSuperview = (next) => seen.push([next === parent, view.superview === parent]);
    view.didMoveToSuperview = () => seen.push(view.layer.superlayer === parent.layer);
    parent.addSubview(view);
    view.removeFromSuperview();
    expect(seen).toEqual([[true, false], true, [false, true], false]);
  });

  test('one that throws is reported, and the move happens', () => {
    const [parent, view] = views(2);
    view.willMoveToSuperview = () => {
      throw new Error('no');
    };
    parent.addSubview(view);
    expect(view.superview).toBe(parent);
    expect(errors.splice(0)).toEqual(['UIView.willMoveToSuperview: no']);
  });

  test('a view may remove itself from any of them, every time', () => {
    const { window } = modelScreen();
    for (const name of CALLBACKS.slice(0, 4)) {
      const view = new UIView();
      view[name] = () => view.removeFromSuperview();
      window.addSubview(view);
      view.removeFromSuperview();
      expect(view.superview).toBe(null);
    }
  });

  test('any changes from inside them leave a sound tree', async () => {
    const move = fc.tuple(fc.nat(5), fc.nat(7));
    const property = fc.asyncProperty(fc.array(move, { minLength: 40, maxLength: 40 }), async (moves) => {
      const { screen, window } = modelScreen();
      const pool = views(6);
      const next = () => {
        if (moves.length === 0) return;
        const [view, target] = moves.pop();
        try {
          if (target === 7) pool[view].removeFromSuperview();
          else (pool[target] ?? window).addSubview(pool[view]);
        } catch (error) {
          expect(error.message).toMatch(/own descendant/);
        }
      };
      for (const view of pool) for (const name of [...CALLBACKS, 'layoutSubviews']) view[name] = next;
      while (moves.length > 0) {
        next();
        await screen.advance(0);
      }
      for (const view of pool) expect(view.superview?.subviews.includes(view) ?? true).toBe(true);
      expect(screen.stats.layers).toBe(1 + pool.filter((view) => view.window).length);
      screen.dispose();
    });
    await fc.assert(property, { seed: 3, numRuns: 50 });
  });
});

describe('limits', () => {
  test('bad insertions change nothing and call nobody', () => {
    const log = [];
    const [parent, child] = [logged(log), logged(log)];
    parent.addSubview(child);
    log.length = 0;
    expect(() => child.addSubview(parent)).toThrow(/addSubview.*own descendant/);
    expect(() => child.addSubview(child)).toThrow(/itself/);
    expect(() => parent.addSubview(null)).toThrow(/must be a UIView/);
    expect(() => parent.addSubview(new UIWindow())).toThrow(/window cannot be a subview/);
    for (const place of [undefined, 1, {}, { at: -1 }, { at: 0.5 }, { above: null }, { at: 0, below: child }]) {
      expect(() => parent.insertSubview(new UIView(), place)).toThrow(/insertSubview/);
    }
    expect(() => parent.exchangeSubviewAtIndex(0, 1)).toThrow(/1 is no index among 1/);
    expectSame(parent.subviews, [child]);
    expect(log).toEqual([]);
  });

  test('a tree as deep as the limit works, and one more level is refused', async () => {
    const { screen, window } = modelScreen();
    const make = () => new UIView({ frame: rect(0, 0, 100, 100), autoresizingMask: ['flexibleWidth'] });
    const top = make();
    let leaf = top;
    // The screen and the window take two of the 1,024 levels.
    for (let depth = 1; depth < 1022; depth++) leaf.addSubview((leaf = make()));
    window.addSubview(top);
    top.frame = rect(7, 0, 200, 100);
    await screen.advance(0);
    expect(leaf.convertRect(leaf.bounds, { to: null })).toEqual(rect(7, 0, 200, 100));
    expect(window.hitTest(point(150, 50)) === leaf && window.layer.hitTest(point(150, 50)) === leaf.layer).toBe(true);
    expect(top.recursiveDescription.split('\n')).toHaveLength(1022);
    expect(() => leaf.addSubview(make())).toThrow(/limit of 1024 levels/);
    top.removeFromSuperview();
    expect(screen.stats.layers).toBe(1);
  });

  test('100,000 subviews come and go in a scattered order', async () => {
    const { screen, window } = modelScreen();
    const all = views(100_000);
    all.forEach((view, i) => window.insertSubview(view, i % 2 ? { above: all[i >> 1] } : { at: 0 }));
    await screen.advance(0);
    expect(screen.stats.layers).toBe(100_001);
    for (let i = 0; i < all.length; i++) all[(i * 7919) % all.length].removeFromSuperview();
    expect([window.subviews.length, screen.stats.layers]).toEqual([0, 1]);
  });
});
