import { describe, expect, test } from 'vitest';
import { CGAffineTransform, UIView } from 'quadkit';
import { expectNumbers, modelScreen, rect, useScreens } from './support.js';

const errors = useScreens();

class Counting extends UIView {
  count = 0;
  layoutSubviews() {
    this.count++;
  }
}

function pair(options, Type = UIView) {
  const [parent, child] = [new Type({ frame: rect(0, 0, 100, 100) }), new Type(options)];
  parent.addSubview(child);
  return [parent, child];
}

describe('the layout pass', () => {
  test('runs at first, when asked, and after a resize', () => {
    const [, view] = pair({ frame: rect(1, 2, 30, 40) }, Counting);
    const changes = [() => {}, () => {}, () => view.setNeedsLayout(), () => (view.bounds = rect(0, 0, 50, 60))];
    const counts = changes.map((change) => {
      change();
      view.layoutIfNeeded();
      return view.count;
    });
    expect(counts).toEqual([1, 1, 2, 3]);
  });

  test.each([
    ['a resize lays out the superview too', (view) => (view.layer.bounds = rect(0, 0, 15, 15)), [2, 2]],
    ['scrolling lays out the view alone', (view) => (view.bounds = rect(200, 200, 10, 10)), [1, 2]],
    ['a move lays out nothing', (view) => (view.frame = rect(5, 5, 10, 10)), [1, 1]],
    ['a removal lays out the superview', (view) => view.removeFromSuperview(), [2, 1]],
  ])('%s', (_, change, counts) => {
    const [parent, child] = pair({ frame: rect(0, 0, 10, 10) }, Counting);
    parent.layoutIfNeeded();
    change(child);
    parent.layoutIfNeeded();
    expect([parent.count, child.count]).toEqual(counts);
  });

  test('goes from the top down, before the frame, and once however a view arranges its subviews', async () => {
    const { screen, window } = modelScreen();
    const [parent, child] = pair();
    const log = [];
    parent.layoutSubviews = () => {
      log.push('parent');
      child.removeFromSuperview();
      child.frame = rect(0, 0, log.length, 10);
      parent.addSubview(child);
      child.frame = parent.bounds;
    };
    child.layoutSubviews = () => log.push('child');
    window.addSubview(parent);
    expect(log).toEqual([]);
    await screen.advance(1);
    expect(log).toEqual(['parent', 'child']);
  });

  test('reports a layout that throws or never settles, and lays out the rest', async () => {
    const { screen, window } = modelScreen();
    const [throwing, endless, sound] = [new UIView(), new UIView(), new Counting()];
    throwing.layoutSubviews = () => {
      throw new Error('no');
    };
    endless.layoutSubviews = () => endless.setNeedsLayout();
    for (const view of [throwing, endless, sound]) window.addSubview(view);
    await screen.advance(0);
    expect(errors.splice(0)).toEqual(['the layout of a UIView: no', expect.stringMatching(/did not settle/)]);
    expect(sound.count).toBe(1);
  });

  test('sizeToFit offers the present size, and keeps the corner', () => {
    const view = new UIView({ frame: rect(1, 2, 30, 40), bounds: rect(0, 0, 50, 60) });
    expect(view.sizeThatFits({ width: 3, height: 4 })).toEqual({ width: 3, height: 4 });
    const offers = [];
    view.sizeThatFits = (size) => offers.push(size) && { width: 77, height: 33 };
    view.sizeToFit();
    expect(offers).toEqual([{ width: 50, height: 60 }]);
    expect(view.frame).toEqual(rect(-9, -8, 77, 33));
  });
});

describe('autoresizing', () => {
  // The margins are 10 and 60 around a length of 30, and the superview grows by 100.
  test.each([
    [[], 10, 30],
    [[0], 110, 30],
    [[1], 10, 130],
    [[2], 10, 30],
    [[0, 1], 35, 105],
    [[1, 2], 10, 30 + 100 / 3],
    [[0, 2], 10 + 100 / 7, 30],
    [[0, 1, 2], 20, 60],
  ])('flexible parts %j share in proportion, at once, on both axes', (parts, start, length) => {
    const across = ['flexibleLeftMargin', 'flexibleWidth', 'flexibleRightMargin'];
    const down = ['flexibleTopMargin', 'flexibleHeight', 'flexibleBottomMargin'];
    const [parent, child] = pair({ frame: rect(10, 10, 30, 30), autoresizingMask: parts.map((part) => across[part]) });
    parent.frame = rect(0, 0, 200, 200);
    expectNumbers(child.frame, [start, 10, length, 30]);
    const [other, second] = pair({ frame: rect(10, 10, 30, 30), autoresizingMask: parts.map((part) => down[part]) });
    other.layer.bounds = rect(0, 0, 200, 200);
    expectNumbers(second.frame, [10, start, 30, length]);
  });

  test('margins of no size share evenly', () => {
    const [parent, child] = pair({
      frame: rect(0, 0, 100, 10),
      autoresizingMask: ['flexibleLeftMargin', 'flexibleRightMargin'],
    });
    parent.frame = rect(0, 0, 140, 100);
    expect(child.frame).toEqual(rect(20, 0, 100, 10));
  });

  test.each([
    [['flexibleWidth']],
    [['flexibleLeftMargin', 'flexibleRightMargin']],
    [['flexibleLeftMargin', 'flexibleWidth', 'flexibleRightMargin']],
  ])('a view with %j recovers from being squeezed flat', (autoresizingMask) => {
    const [parent, child] = pair({ frame: rect(10, 0, 30, 10), autoresizingMask });
    for (const width of [50, 5, 0, 20, 100]) parent.frame = rect(0, 0, width, 100);
    expectNumbers(child.frame, [10, 0, 30, 10]);
  });

  test('works beneath a transform, and can be turned off', () => {
    const transform = CGAffineTransform.scale(0, 0);
    const [parent, child] = pair({ frame: rect(10, 10, 30, 30), transform, autoresizingMask: ['flexibleWidth'] });
    parent.frame = rect(0, 0, 200, 100);
    parent.autoresizesSubviews = false;
    parent.frame = rect(0, 0, 300, 100);
    child.transform = CGAffineTransform.identity;
    expect(child.frame).toEqual(rect(10, 10, 130, 30));
  });
});
