import { describe, expect, test } from 'vitest';
import { UILabel, UIScrollView, UIStackView, UIView } from 'quadkit';
import { expectSame, rect, useScreens } from '../views/support.js';
import { add, Content, frameOf, insets, pin, size, stage, tie } from './support.js';

const errors = useScreens();

/** Views 20, 40 and 60 long and 10, 20 and 30 broad, in a stack with a spacing of 10. The root is 260 by 50. */
function stacked(options, { edges, length = 260 } = {}) {
  const turn = (a, b) => (options?.axis === 'vertical' ? [b, a] : [a, b]);
  const { screen, root, frames } = stage(...turn(length, 50));
  const views = [1, 2, 3].map((i) => new Content(...turn(20 * i, 10 * i)));
  const stack = add(root, new UIStackView({ arrangedSubviews: views, spacing: 10, ...options }));
  pin(stack, root, edges);
  const spans = (index) => frames(...views).map((frame) => [frame, frame.slice(2)].map((pair) => turn(...pair)[index]));
  return { screen, root, frames, stack, views, turn, along: () => spans(0).flat(), across: () => spans(1).flat() };
}

const CORNER = { edges: { left: 0, top: 0 } };

describe.each(['horizontal', 'vertical'])('a %s stack', (axis) => {
  // Each list is the start and the length of the three views.
  test.each([
    ['fill', 260, [0, 140, 150, 40, 200, 60]],
    ['fill', 120, [0, 20, 30, 40, 80, 40]],
    ['fillEqually', 260, [0, 80, 90, 80, 180, 80]],
    ['fillEqually', 110, [0, 30, 40, 30, 80, 30]],
    ['fillProportionally', 260, [0, 40, 50, 80, 140, 120]],
    ['fillProportionally', 80, [0, 10, 20, 20, 50, 30]],
    ['equalSpacing', 260, [0, 20, 90, 40, 200, 60]],
    ['equalSpacing', 120, [0, 20, 30, 40, 80, 40]],
    ['equalCentering', 260, [0, 20, 100, 40, 200, 60]],
    ['equalCentering', 140, [0, 20, 30, 40, 80, 60]],
  ])('distributes by %s over %d points', (distribution, length, expected) => {
    expect(stacked({ axis, distribution }, { length }).along()).toEqual(expected);
  });

  test.each([
    ['fill', 140],
    ['fillEqually', 200],
    ['fillProportionally', 140],
    ['equalSpacing', 140],
    ['equalCentering', 160],
  ])('with %s, and left to itself, is %d long', (distribution, length) => {
    const { stack, frames, turn } = stacked({ axis, distribution }, CORNER);
    expect(frames(stack)).toEqual([[0, 0, ...turn(length, 30)]]);
    expect(stack.systemLayoutSizeFittingSize(size(0, 0))).toEqual(size(...turn(length, 30)));
  });

  test.each([
    ['fill', [0, 50, 0, 50, 0, 50], [0, 30, 0, 30, 0, 30]],
    ['leading', [0, 10, 0, 20, 0, 30], [0, 10, 0, 20, 0, 30]],
    ['top', [0, 10, 0, 20, 0, 30], [0, 10, 0, 20, 0, 30]],
    ['center', [20, 10, 15, 20, 10, 30], [10, 10, 5, 20, 0, 30]],
    ['trailing', [40, 10, 30, 20, 20, 30], [20, 10, 10, 20, 0, 30]],
    ['bottom', [40, 10, 30, 20, 20, 30], [20, 10, 10, 20, 0, 30]],
  ])('aligns by %s, in a given breadth and in its own', (alignment, given, own) => {
    expect(stacked({ axis, alignment }).across()).toEqual(given);
    expect(stacked({ axis, alignment }, CORNER).across()).toEqual(own);
  });

  test('stretches the view that hugs least, and shrinks the one that resists least', () => {
    const [wide, narrow] = [stacked({ axis }), stacked({ axis }, { length: 110 })];
    wide.views[1].setContentHuggingPriority(249, axis);
    narrow.views[1].setContentCompressionResistancePriority(749, axis);
    expect(wide.along()).toEqual([0, 20, 30, 160, 200, 60]);
    expect(narrow.along()).toEqual([0, 20, 30, 10, 50, 60]);
  });
});

describe('baselines', () => {
  const baselines = ({ frame, font }) => [0, frame.height - font.lineHeight].map((y) => frame.y + y + font.ascender);
  function labels(options) {
    const { root, frames } = stage(300, 200, 3);
    const [small, large] = ['a\nb\nc', 'd'].map((text) => new UILabel({ text, numberOfLines: 0 }));
    large.font = large.font.fontWithSize(40);
    const stack = add(root, new UIStackView({ arrangedSubviews: [small, large], ...options }));
    pin(stack, root, CORNER.edges);
    frames();
    return { stack, small, large };
  }

  test.each(['firstBaseline', 'lastBaseline'])('a row aligns by %s, and is just tall enough', (alignment) => {
    const { stack, small, large } = labels({ alignment });
    const line = Number(alignment === 'lastBaseline');
    expect(Math.abs(baselines(small)[line] - baselines(large)[line])).toBeLessThan(1);
    expect(Math.min(small.frame.y, large.frame.y)).toBe(0);
    expect(Math.max(...[small, large].map(({ frame }) => frame.y + frame.height))).toBeCloseTo(stack.frame.height);
  });

  test('a column can space them', () => {
    const { small, large } = labels({ axis: 'vertical', spacing: 60, baselineRelativeArrangement: true });
    expect(Math.abs(baselines(large)[0] - baselines(small)[1] - 60)).toBeLessThan(1);
  });
});

test('spacing can be set for one gap, and margins kept', () => {
  const { stack, views, along, across } = stacked({ layoutMargins: insets(1, 2, 3, 4) }, CORNER);
  stack.setCustomSpacing(25, views[1]);
  expect(along()).toEqual([0, 20, 30, 40, 95, 60]);
  expect(views.map((view) => stack.customSpacingAfterView(view))).toEqual([null, 25, null]);
  stack.setCustomSpacing(null, views[1]);
  stack.layoutMarginsRelativeArrangement = true;
  expect([along(), across()]).toEqual([
    [2, 20, 32, 40, 82, 60],
    [1, 30, 1, 30, 1, 30],
  ]);
  expect(frameOf(stack)).toEqual([0, 0, 146, 34]);
});

test('right to left, a row starts at the right, and a column leads there', () => {
  const semanticContentAttribute = 'forceRightToLeft';
  for (const [distribution, expected] of [
    ['fill', [120, 140, 70, 40, 0, 60]],
    ['equalSpacing', [240, 20, 130, 40, 0, 60]],
    ['equalCentering', [240, 20, 120, 40, 0, 60]],
  ]) {
    expect(stacked({ semanticContentAttribute, distribution }).along(), distribution).toEqual(expected);
  }
  const column = stacked({ semanticContentAttribute, axis: 'vertical', alignment: 'leading' });
  expect(column.across()).toEqual([40, 10, 30, 20, 20, 30]);
});

test('views come, move and go', () => {
  const { stack, views, frames, root } = stacked({}, CORNER);
  const [a, b, c] = views;
  const added = new UIView();
  tie(added, 'width', 5);
  stack.insertArrangedSubview(added, 1);
  stack.addArrangedSubview(a);
  expectSame(stack.arrangedSubviews, [added, b, c, a]);
  expect(frames(added, b, c, a).map(([x]) => x)).toEqual([0, 15, 65, 135]);
  stack.removeArrangedSubview(b);
  c.removeFromSuperview();
  root.addSubview(added);
  expectSame(stack.arrangedSubviews, [a]);
  expect([b.superview === stack, stack.constraints]).toEqual([true, []]);
  expect(frames(stack, a)).toEqual(Array(2).fill([0, 0, 20, 10]));
  a.hidden = true;
  expect(frames(stack)).toEqual([[0, 0, 0, 0]]);
});

test('a hidden view takes no room, whatever its own constraints say, and in a block the rest close up', async () => {
  const { screen, views, along, frames } = stacked({}, CORNER);
  tie(views[1], 'width', 40);
  frames();
  await screen.advance(0);
  void UIView.animate({ duration: 1, options: ['curveLinear'] }, () => (views[1].hidden = true));
  await screen.advance(0.5);
  expect(views[2].layer.presentationLayer.frame.x).toBe(55);
  expect(along().slice(4)).toEqual([30, 60]);
  views[1].hidden = false;
  expect(along()).toEqual([0, 20, 30, 40, 80, 60]);
});

test('proportions follow the content, and the axis can change', () => {
  const { stack, views, along, frames } = stacked({ distribution: 'fillProportionally' });
  frames();
  views[0].natural = size(140, 10);
  views[0].invalidateIntrinsicContentSize();
  expect(along()).toEqual([0, 140, 150, 40, 200, 60]);
  Object.assign(stack, { axis: 'vertical', distribution: 'fillEqually' });
  expect(frames(...views)).toEqual([0, 20, 40].map((y) => [0, y, 260, 10]));
});

test('stacks nest, wrap their labels, and give a scroll view its content size', () => {
  const { root, frames } = stage(200, 100);
  const scroll = new UIScrollView({ frame: rect(0, 0, 200, 100) });
  root.addSubview(scroll);
  const labels = [3, 30].map((words) => new UILabel({ numberOfLines: 0, text: 'word '.repeat(words) }));
  const rows = labels.map((label) => {
    const icon = new UIView();
    pin(icon, null, { width: 40, height: 40 });
    return new UIStackView({ arrangedSubviews: [icon, label], alignment: 'top', spacing: 10 });
  });
  const column = add(scroll, new UIStackView({ axis: 'vertical', spacing: 5, arrangedSubviews: rows }));
  pin(column, scroll.contentLayoutGuide);
  tie(column, 'width', [scroll.frameLayoutGuide]);
  const { height } = labels[1].sizeThatFits(size(150, 0));
  expect(frames(rows[1], labels[1])).toEqual([
    [0, 45, 200, height],
    [50, 0, 150, height],
  ]);
  expect(scroll.contentSize).toEqual(size(200, 45 + height));
});

test("in a conflict the program's constraint is broken, not the stack's", () => {
  const { views, along } = stacked({ distribution: 'fillEqually' });
  tie(views[1], 'width', 30, { identifier: 'mine' });
  expect(along()).toEqual([0, 80, 90, 80, 180, 80]);
  expect(errors.splice(0)).toEqual([expect.stringMatching(/'UIStackView'[^]*breaking Content.width == 30 'mine'$/)]);
});

test.each([
  [(stack) => (stack.axis = 'row'), /axis must be/],
  [(stack) => (stack.distribution = 'even'), /distribution must be/],
  [(stack) => (stack.alignment = 'middle'), /alignment must be/],
  [(stack) => (stack.spacing = NaN), /spacing must be/],
  [(stack) => stack.addArrangedSubview(null), /the view must be/],
  [(stack) => stack.addArrangedSubview(stack.superview), /addArrangedSubview/],
  [(stack) => stack.insertArrangedSubview(new UIView(), 4), /index must be from 0 to 3/],
  [(stack) => stack.setCustomSpacing(1, new UIView()), /not among arrangedSubviews/],
  [(stack) => new UIStackView({ arrangedSubviews: [stack.subviews[0], 7] }), /each of arrangedSubviews must be/],
])('bad input %# is refused, and changes nothing', (act, message) => {
  const { stack, along } = stacked();
  expect(() => act(stack)).toThrow(message);
  expect(along()).toEqual([0, 140, 150, 40, 200, 60]);
});
