import { describe, expect, test } from 'vitest';
import {
  NSLayoutConstraint,
  setErrorHandler,
  UIActivityIndicatorView,
  UIButton,
  UIDatePicker,
  UIImageView,
  UILabel,
  UILayoutFittingCompressedSize,
  UILayoutFittingExpandedSize,
  UILayoutGuide,
  UINavigationBar,
  UIPageControl,
  UIPickerView,
  UIProgressView,
  UIScrollView,
  UISearchBar,
  UISegmentedControl,
  UISlider,
  UISwitch,
  UITabBar,
  UITextField,
  UITextView,
  UIToolbar,
  UIView,
  UIViewController,
} from 'quadkit';
import { expectSame, makeImage, RED, rect, useScreens } from '../views/support.js';
import { add, AT_LEAST, AT_MOST, Content, frameOf, insets, pin, size, stage, tie } from './support.js';

const errors = useScreens();
const image = (width, height) => makeImage(width, height, () => RED);

describe('constraints', () => {
  test('anchors place a view, and it follows its superview', () => {
    const { root, frames } = stage();
    const view = add(root);
    NSLayoutConstraint.activateConstraints([
      view.centerXAnchor.constraintEqualToAnchor(root.centerXAnchor, 10),
      view.bottomAnchor.constraintEqualToAnchor(root.bottomAnchor, -20),
      view.widthAnchor.constraintEqualToAnchor(root.widthAnchor, { multiplier: 0.5, constant: -50 }),
      view.heightAnchor.constraintEqualToAnchor(view.widthAnchor, { multiplier: 0.4 }),
    ]);
    expect(frames(view)).toEqual([[110, 140, 100, 40]]);
    root.frame = rect(7, 7, 200, 100);
    expect(frames(view)).toEqual([[85, 60, 50, 20]]);
  });

  test('a constant, a priority and being active can each change', () => {
    const { root, frames } = stage();
    const view = add(root);
    const [left] = pin(view, root, { left: 10, top: 0, height: 10 });
    const narrow = tie(view, 'width', 40, { priority: 500 });
    const wide = tie(view, 'width', 90, { priority: 400 });
    expect(frames(view)).toEqual([[10, 0, 40, 10]]);
    left.constant = 25;
    wide.priority = 600;
    expect(frames(view)).toEqual([[25, 0, 90, 10]]);
    wide.active = false;
    expect(frames(view)).toEqual([[25, 0, 40, 10]]);
    expectSame(view.constraints.slice(1), [narrow]);
    expect(root.constraints).toHaveLength(2);
  });

  test('an optional constraint is met as nearly as it can be, and many weak ones never outvote a strong one', () => {
    const { root, frames } = stage();
    const [a, b] = [add(root), add(root)];
    pin(a, root, { left: 0, top: 0, height: 10 });
    pin(b, root, { top: 0, height: 10 });
    tie(b, 'left', [a, 'right']);
    tie(b, 'right', [root], AT_MOST);
    tie(b, 'width', 50, AT_LEAST);
    tie(a, 'width', 400, { priority: 501 });
    for (let i = 0; i < 20; i++) tie(b, 'width', 200, { priority: 500 });
    expect(frames(a, b)).toEqual([
      [0, 0, 250, 10],
      [250, 0, 50, 10],
    ]);
  });

  test('they reach across the tree, through views that keep their frames', () => {
    const { root, frames } = stage();
    const [box, inner] = [new UIView({ frame: rect(20, 30, 100, 100) }), new UIView({ frame: rect(5, 5, 10, 10) })];
    root.addSubview(box);
    box.addSubview(inner);
    const view = add(root);
    pin(view, inner);
    expect(frames(view)).toEqual([[25, 35, 10, 10]]);
    box.center = { x: 80, y: 80 };
    expect(frames(view)).toEqual([[35, 35, 10, 10]]);
    inner.bounds = rect(0, 0, 20, 20);
    expect(frames(view)).toEqual([[30, 30, 20, 20]]);
  });

  test('an autoresizing mask moves what is tied to its view, and means nothing once constraints place that view', () => {
    const { root, frames } = stage();
    const bar = new UIView({ frame: rect(0, 180, 300, 20), autoresizingMask: ['flexibleTopMargin', 'flexibleWidth'] });
    root.addSubview(bar);
    const body = add(root);
    pin(body, root, { left: 0, top: 0, right: 0 });
    tie(body, 'bottom', [bar, 'top']);
    root.frame = rect(0, 0, 200, 120);
    expect(frames(body)).toEqual([[0, 0, 200, 100]]);
    bar.translatesAutoresizingMaskIntoConstraints = false;
    const own = pin(bar, root, { left: 0, bottom: 0, width: 30, height: 50 });
    expect(frames(body, bar)).toEqual([
      [0, 0, 200, 70],
      [0, 70, 30, 50],
    ]);
    NSLayoutConstraint.deactivateConstraints(own);
    bar.translatesAutoresizingMaskIntoConstraints = true;
    bar.frame = rect(0, 40, 10, 10);
    expect(frames(body)).toEqual([[0, 0, 200, 40]]);
  });

  test('a frame that is set on a constrained view lasts until the next layout of its superview', () => {
    const { root, frames } = stage();
    const view = add(root);
    pin(view, root);
    frames();
    view.frame = rect(1, 2, 3, 4);
    expect(frames(view)).toEqual([[0, 0, 300, 200]]);
    view.center = { x: 160, y: 100 };
    expect(frames(view)).toEqual([[10, 0, 300, 200]]);
    root.setNeedsLayout();
    expect(frames(view)).toEqual([[0, 0, 300, 200]]);
  });

  test('layoutSubviews can adjust what they gave, and starts from that each time', () => {
    const { root, frames } = stage();
    class Card extends UIView {
      inner = add(this);
      layoutSubviews() {
        this.inner.frame = { ...this.inner.frame, width: this.inner.frame.width - 10 };
      }
    }
    const card = add(root, new Card());
    pin(card, root);
    pin(card.inner, card);
    frames();
    card.setNeedsLayout();
    expect(frames(card.inner)).toEqual([[0, 0, 290, 200]]);
  });

  test('they place the frame that a view would have with no transform', () => {
    const { root, frames } = stage();
    const view = add(root);
    view.transform = { a: 2, b: 0, c: 0, d: 2, tx: 0, ty: 0 };
    pin(view, root, { left: 50, top: 50, width: 20, height: 10 });
    expect(frames(view)).toEqual([[40, 45, 40, 20]]);
  });

  test.each([
    [1, [0, 33, 67, 100]],
    [2, [0, 33.5, 66.5, 100]],
  ])('at a scale of %d, edges lie on pixels and still meet', (scale, edges) => {
    const { root, frames } = stage(100, 10, scale);
    const views = { a: add(root), b: add(root), c: add(root) };
    root.addConstraints(NSLayoutConstraint.constraintsWithVisualFormat('|[a][b(a)][c(a)]|', [], null, views));
    const expected = [0, 1, 2].map((i) => [edges[i], 0, edges[i + 1] - edges[i], 0]);
    expect(frames(...Object.values(views))).toEqual(expected);
  });

  test('a visual format has spaces, metrics, relations, priorities and alignment', () => {
    const { root, frames } = stage();
    const views = { a: add(root), b: add(root) };
    const use = (format, options = []) =>
      root.addConstraints(NSLayoutConstraint.constraintsWithVisualFormat(format, options, { side: 40 }, views));
    use('H:|-[a(side)]-[b(>=20,500@300)]-12-|', ['alignAllTop', 'alignAllBottom']);
    use('V:|-(side)-[a(30)]');
    expect(frames(views.a, views.b)).toEqual([
      [8, 40, 40, 30],
      [56, 40, 232, 30],
    ]);
    expect(() => use('[a]-[toString]')).toThrow('at character 14: toString is not among the views');
    expect(() => use('[a(10]')).toThrow("expected ')'");
  });

  test('hasAmbiguousLayout tells a view that could lie elsewhere', () => {
    const { root } = stage();
    const view = add(root);
    pin(view, root, { left: 0, top: 0, height: 10 });
    tie(view, 'width', 10, AT_LEAST);
    expect(view.hasAmbiguousLayout).toBe(true);
    tie(view, 'width', 0, { priority: 1 });
    expect(view.hasAmbiguousLayout).toBe(false);
  });

  test('they animate by layoutIfNeeded in a block', async () => {
    const { screen, root, frames } = stage();
    const view = add(root);
    const inner = add(view);
    const [left, , width] = pin(view, root, { left: 0, top: 0, width: 20, height: 10 });
    pin(inner, view);
    frames();
    await screen.advance(0);
    left.constant = 100;
    width.constant = 60;
    void UIView.animate({ duration: 1, options: ['curveLinear'] }, () => root.layoutIfNeeded());
    await screen.advance(0.5);
    expect([view, inner].map(({ layer }) => frameOf(layer.presentationLayer))).toEqual([
      [50, 0, 40, 10],
      [0, 0, 40, 10],
    ]);
    expect(frameOf(view)).toEqual([100, 0, 60, 10]);
  });
});

describe('intrinsic sizes', () => {
  function row(width) {
    const { root, frames } = stage(width);
    const [a, b] = [add(root, new Content(60, 10)), add(root, new Content(80, 20))];
    pin(a, root, { left: 0, top: 0 });
    pin(b, root, { right: 0, top: 0 });
    tie(b, 'left', [a, 'right']);
    return { a, b, widths: () => frames(a, b).map((frame) => frame[2]) };
  }

  test('the view that hugs less stretches', () => {
    const { a, b, widths } = row(200);
    a.setContentHuggingPriority(251, 'horizontal');
    expect(widths()).toEqual([60, 140]);
    b.setContentHuggingPriority(252, 'horizontal');
    expect(widths()).toEqual([120, 80]);
  });

  test('the view that resists less shrinks, and a new size counts once it is invalidated', () => {
    const { a, widths } = row(100);
    a.setContentCompressionResistancePriority(751, 'horizontal');
    expect(widths()).toEqual([60, 40]);
    a.natural = size(130, 10);
    a.invalidateIntrinsicContentSize();
    expect(widths()).toEqual([100, 0]);
  });

  const fitted = (view) => Object.values(view.sizeThatFits(size(0, 0)));
  test.each([
    ['UIView', () => new UIView(), [-1, -1]],
    ['UIScrollView', () => new UIScrollView(), [-1, -1]],
    ['UITextView', () => new UITextView({ text: 'Words' }), [-1, -1]],
    ['an empty UIImageView', () => new UIImageView(), [-1, -1]],
    ['UISwitch', () => new UISwitch(), [49, 31]],
    ['UIActivityIndicatorView', () => new UIActivityIndicatorView(), [20, 20]],
    ['UIToolbar', () => new UIToolbar(), [-1, 44]],
    ['UINavigationBar', () => new UINavigationBar(), [-1, 44]],
    ['UISearchBar', () => new UISearchBar(), [-1, 44]],
    ['UITabBar', () => new UITabBar(), [-1, 49]],
    ['UIPickerView', () => new UIPickerView(), [320, 216]],
    ['UIDatePicker', () => new UIDatePicker(), [320, 216]],
    ['UISlider', () => new UISlider(), (view) => [-1, fitted(view)[1]]],
    ['UIProgressView', () => new UIProgressView(), (view) => [-1, fitted(view)[1]]],
  ])('of %s', (_, make, expected) => {
    const view = make();
    expect(Object.values(view.intrinsicContentSize)).toEqual(Array.isArray(expected) ? expected : expected(view));
  });

  const button = () => {
    const view = new UIButton();
    view.setTitle('Go', []);
    return view;
  };
  const label = () => new UILabel({ text: 'Go' });
  const field = () => new UITextField({ placeholder: 'Go' });
  const segments = () => new UISegmentedControl({ items: ['A', 'B'] });
  test.each([
    ["a label's text", label, (view) => (view.text = 'Go on and on')],
    ["a label's font", label, (view) => (view.font = view.font.fontWithSize(40))],
    ['an image', () => new UIImageView({ image: image(4, 6) }), (view) => (view.image = image(9, 3))],
    [
      'a highlighted image',
      () => new UIImageView({ image: image(4, 6), highlightedImage: image(9, 3) }),
      (view) => (view.highlighted = true),
    ],
    ["a button's title", button, (view) => view.setTitle('Go on and on', [])],
    ["a button's image", button, (view) => view.setImage(image(60, 60), [])],
    ["a button's font", button, (view) => (view.titleLabel.font = view.titleLabel.font.fontWithSize(40))],
    ["a button's insets", button, (view) => (view.contentEdgeInsets = insets(30, 30, 30, 30))],
    ["a field's text", field, (view) => (view.text = 'Go on and on')],
    ["a field's placeholder", field, (view) => (view.placeholder = 'Go on and on')],
    ["a field's font", field, (view) => (view.font = view.font.fontWithSize(40))],
    [
      'a text view that does not scroll',
      () => new UITextView({ scrollEnabled: false }),
      (view) => (view.text = 'a\nb'),
    ],
    ["a segment's title", segments, (view) => view.setTitle('Go on and on', 0)],
    ["a segment's width", segments, (view) => view.setWidth(99, 0)],
    ['the number of pages', () => new UIPageControl({ numberOfPages: 2 }), (view) => (view.numberOfPages = 5)],
    [
      "an indicator's style",
      () => new UIActivityIndicatorView(),
      (view) => (view.activityIndicatorViewStyle = 'whiteLarge'),
    ],
  ])('the frame follows %s', (_, make, change) => {
    const { root, frames } = stage();
    const view = add(root, make());
    pin(view, root, { left: 0, top: 0 });
    const before = fitted(view);
    expect(frames(view)).toEqual([[0, 0, ...before]]);
    change(view);
    expect(fitted(view)).not.toEqual(before);
    expect(frames(view)).toEqual([[0, 0, ...fitted(view)]]);
  });

  test('a text view takes its size when it stops scrolling', () => {
    const { root, frames } = stage();
    const view = add(root, new UITextView({ text: 'a\nb' }));
    pin(view, root, { left: 0, top: 0, width: 100 });
    expect(frames(view)).toEqual([[0, 0, 100, 0]]);
    view.scrollEnabled = false;
    expect(frames(view)).toEqual([[0, 0, 100, view.sizeThatFits(size(100, 0)).height]]);
  });

  test.each([
    ['a label', () => new UILabel({ numberOfLines: 0 })],
    ['a text view', () => new UITextView({ scrollEnabled: false })],
  ])('%s wraps to the width that it is given', (_, make) => {
    const { root, frames } = stage();
    const [text, below] = [add(root, make()), add(root, new Content(5, 5))];
    pin(text, root, { left: 0, top: 0, right: 0 });
    tie(below, 'top', [text, 'bottom']);
    const tops = [
      [300, 9],
      [100.5, 9],
      [100.5, 20],
      [300, 1],
    ].map(([width, words]) => {
      root.frame = rect(0, 0, width, 200);
      text.text = 'word '.repeat(words);
      expect(frames(below)[0][1]).toBe(text.sizeThatFits(size(width, 0)).height);
      return below.frame.y;
    });
    expect(new Set(tops).size).toBe(4);
  });

  test('a label that nothing holds wraps to its preferredMaxLayoutWidth', () => {
    const { root, frames } = stage();
    const view = add(root, new UILabel({ numberOfLines: 0, text: 'word '.repeat(20) }));
    frames();
    view.preferredMaxLayoutWidth = 100;
    expect(frames(view)).toEqual([[0, 0, ...Object.values(view.sizeThatFits(size(100, 0)))]]);
  });

  test('baselines line up, and a switch is placed by its alignment rect', () => {
    const { root, frames } = stage(300, 200, 3);
    const [small, large, toggle] = [new UILabel({ text: 'a' }), new UILabel({ text: 'b' }), new UISwitch()];
    large.font = large.font.fontWithSize(51);
    pin(add(root, large), root, { left: 0, top: 0 });
    pin(add(root, small), large, { firstBaseline: 0 });
    pin(add(root, toggle), root, { right: 0, top: 0 });
    expect(frames(toggle)).toEqual([[251, 0, 51, 31]]);
    const baseline = ({ center, font }) => center.y - font.lineHeight / 2 + font.ascender;
    expect(Math.abs(baseline(small) - baseline(large))).toBeLessThanOrEqual(1 / 6);
  });
});

describe('margins, guides and direction', () => {
  test('a view follows the margins, as a guide or as attributes', () => {
    const { root, frames } = stage();
    const [a, b] = [add(root), add(root)];
    pin(a, root.layoutMarginsGuide);
    for (const side of ['left', 'top', 'right', 'bottom']) tie(b, side, [root, `${side}Margin`]);
    expect(frames(a, b)).toEqual(Array(2).fill([8, 8, 284, 184]));
    root.layoutMargins = insets(1, 2, 3, 4);
    expect(frames(a, b)).toEqual(Array(2).fill([2, 1, 294, 196]));
  });

  test("a view can preserve its superview's margins", () => {
    const { root, frames } = stage();
    root.layoutMargins = insets(30, 30, 30, 30);
    const middle = add(root);
    const inner = add(middle);
    const [left] = pin(middle, root, { left: 10, top: 25, right: 0, bottom: -100 });
    pin(inner, middle.layoutMarginsGuide);
    expect(frames(inner)).toEqual([[8, 8, 274, 59]]);
    middle.preservesSuperviewLayoutMargins = true;
    expect(frames(inner)).toEqual([[20, 8, 240, 59]]);
    left.constant = 0;
    expect(frames(inner)).toEqual([[30, 8, 240, 59]]);
  });

  test('the safe area reaches into the views that it covers, and adds to their margins', () => {
    const { window, frames } = stage();
    const controller = (window.rootViewController = new UIViewController());
    const middle = add(controller.view);
    const [safe, inset] = [add(middle), add(middle)];
    const [, top] = pin(middle, controller.view, { left: 0, top: 10, right: 0, bottom: 0 });
    pin(safe, middle.safeAreaLayoutGuide);
    pin(inset, middle.layoutMarginsGuide);
    frames();
    const bar = controller.view.safeAreaInsets.top;
    controller.additionalSafeAreaInsets = insets(40 - bar, 0, 20, 0);
    expect(frames(safe, inset)).toEqual([
      [0, 30, 300, 140],
      [8, 38, 284, 124],
    ]);
    top.constant = 50;
    middle.insetsLayoutMarginsFromSafeArea = false;
    expect(frames(safe, inset)).toEqual([
      [0, 0, 300, 130],
      [8, 8, 284, 134],
    ]);
  });

  test('the readable guide is at most 672 points wide', () => {
    const { root, frames } = stage(1000);
    const middle = add(root);
    const text = add(middle);
    pin(middle, root);
    pin(text, middle.readableContentGuide);
    expect(frames(text)).toEqual([[164, 8, 672, 184]]);
    root.frame = rect(0, 0, 300, 200);
    expect(frames(text)).toEqual([[8, 8, 284, 184]]);
  });

  test('guides share out space, and take their constraints with them when they go', () => {
    const { root, frames } = stage();
    const views = { before: new UILayoutGuide(), view: add(root, new Content(60, 10)), after: new UILayoutGuide() };
    root.addLayoutGuide(views.before);
    root.addLayoutGuide(views.after);
    root.addConstraints(NSLayoutConstraint.constraintsWithVisualFormat('|[before][view][after]|', [], null, views));
    tie(views.after, 'width', [views.before], { multiplier: 2 });
    expect(frames(...Object.values(views))).toEqual([
      [0, 0, 80, 0],
      [80, 0, 60, 10],
      [140, 0, 160, 0],
    ]);
    tie(views.after, 'height', 5);
    root.removeLayoutGuide(views.after);
    frames();
    expect([root.constraints.length, root.layoutGuides.length]).toEqual([2, 1]);
    root.addLayoutGuide(views.after);
    expect(frames(views.after)).toEqual([[0, 0, 0, 5]]);
  });

  test('right to left mirrors leading, trailing and directional margins, but not left and right', () => {
    const { window, root, frames } = stage();
    root.directionalLayoutMargins = { top: 0, leading: 20, bottom: 0, trailing: 5 };
    const [a, b, c] = [0, 1, 2].map(() => add(root, new Content(30, 10)));
    pin(a, root.layoutMarginsGuide, { leading: 1 });
    tie(b, 'leading', [a, 'trailing'], { constant: 4, ...AT_LEAST });
    tie(b, 'leading', [root], { priority: 1 });
    pin(c, root, { left: 7 });
    const lefts = () => frames(a, b, c).map(([x]) => x);
    expect(lefts()).toEqual([21, 55, 7]);
    window.semanticContentAttribute = 'forceRightToLeft';
    expect(lefts()).toEqual([249, 215, 7]);
    root.semanticContentAttribute = 'playback';
    expect(lefts()).toEqual([21, 55, 7]);
  });

  test('a view takes the direction of the place to which it moves', () => {
    const { root, frames } = stage();
    root.semanticContentAttribute = 'forceRightToLeft';
    const card = new UIView({ frame: rect(0, 0, 100, 100) });
    const view = add(card, new Content(30, 10));
    pin(view, card, { leading: 0 });
    card.layoutIfNeeded();
    root.addSubview(card);
    expect(frames(view)).toEqual([[70, 0, 30, 10]]);
  });
});

describe('in a scroll view', () => {
  function scrolling() {
    const { root, frames } = stage();
    const scroll = add(root, new UIScrollView());
    pin(scroll, root, { left: 0, top: 20, right: 0, bottom: 0 });
    return { root, frames, scroll, content: add(scroll) };
  }

  test.each([
    ['its edges', (scroll) => scroll],
    ['its content guide', (scroll) => scroll.contentLayoutGuide],
  ])('constraints to %s give the content size', (_, edges) => {
    const { frames, scroll, content } = scrolling();
    pin(content, edges(scroll), { left: 10, top: 10, right: -10, bottom: -10 });
    tie(content, 'width', [scroll.frameLayoutGuide], { constant: -20 });
    const height = tie(content, 'height', 900);
    expect(frames(content)).toEqual([[10, 10, 280, 900]]);
    expect(scroll.contentSize).toEqual(size(300, 920));
    height.constant = 500;
    frames();
    expect(scroll.contentSize).toEqual(size(300, 520));
  });

  test.each([
    ['its frame guide', ({ scroll }) => scroll.frameLayoutGuide, 5],
    ['a view outside it', ({ root }) => root, -15],
  ])('a view that is tied to %s floats', (_, other, y) => {
    const parts = scrolling();
    const { frames, scroll, content } = parts;
    scroll.contentSize = size(300, 1000);
    pin(content, other(parts), { left: 0, top: 5, width: 10, height: 10 });
    expect(frames(content)).toEqual([[0, y, 10, 10]]);
    scroll.contentOffset = { x: 0, y: 100 };
    expect(frames(content)).toEqual([[0, y + 100, 10, 10]]);
  });
});

describe('the order of layout', () => {
  function logged() {
    const log = [];
    class Logged extends UIView {
      updateConstraints() {
        log.push(`${this.name}.updateConstraints`);
        super.updateConstraints();
      }
      layoutSubviews() {
        log.push(`${this.name}.layoutSubviews`);
      }
    }
    const [root, child] = ['root', 'child'].map((name) => Object.assign(new Logged(), { name }));
    class Controller extends UIViewController {
      loadView() {
        this.view = root;
      }
      updateViewConstraints() {
        log.push('updateViewConstraints');
        super.updateViewConstraints();
      }
      viewWillLayoutSubviews() {
        log.push('will');
      }
      viewDidLayoutSubviews() {
        log.push('did');
      }
    }
    new Controller().view.addSubview(child);
    const layOut = () => (root.layoutIfNeeded(), log.splice(0));
    layOut();
    return { root, child, layOut };
  }

  test("a controller hears around its view's layout, before the subviews', and nothing runs twice", () => {
    const { root, child, layOut } = logged();
    root.setNeedsLayout();
    child.setNeedsLayout();
    expect(layOut()).toEqual(['will', 'root.layoutSubviews', 'did', 'child.layoutSubviews']);
    expect(layOut()).toEqual([]);
  });

  test('constraints are updated from the bottom up, before any layout', () => {
    const { child, layOut } = logged();
    child.setNeedsUpdateConstraints();
    expect(child.needsUpdateConstraints()).toBe(true);
    const updates = ['child.updateConstraints', 'updateViewConstraints', 'root.updateConstraints'];
    expect(layOut()).toEqual([...updates, 'will', 'root.layoutSubviews', 'did']);
    expect(child.needsUpdateConstraints()).toBe(false);
  });

  test('layoutSubviews sees the frames of constraints that updateConstraints has just made', () => {
    const { root, frames } = stage();
    const seen = [];
    class Card extends UIView {
      inner = add(this);
      updateConstraints() {
        pin(this.inner, this.layoutMarginsGuide);
      }
      layoutSubviews() {
        seen.push(frameOf(this.inner));
      }
    }
    pin(add(root, new Card()), root);
    frames();
    expect(seen).toEqual([[8, 8, 284, 184]]);
  });
});

describe('systemLayoutSizeFittingSize', () => {
  test('gives the smallest or the largest size, and changes no frame', () => {
    const card = new UIView({ frame: rect(0, 0, 7, 7) });
    const inner = add(card);
    pin(inner, card.layoutMarginsGuide);
    tie(inner, 'width', 40, AT_LEAST);
    tie(inner, 'width', 90, AT_MOST);
    tie(inner, 'height', [inner, 'width'], { multiplier: 0.5 });
    expect(card.systemLayoutSizeFittingSize(UILayoutFittingCompressedSize)).toEqual(size(56, 36));
    expect(card.systemLayoutSizeFittingSize(UILayoutFittingExpandedSize)).toEqual(size(106, 61));
    expect(card.systemLayoutSizeFittingSize(size(76, 0), 1000, 50)).toEqual(size(76, 46));
    expect([card, inner].map(frameOf)).toEqual([
      [0, 0, 7, 7],
      [0, 0, 0, 0],
    ]);
  });

  test('wraps text to a required width, and leaves out the constraints around the view', () => {
    const { root, frames } = stage();
    const card = add(root);
    const label = add(card, new UILabel({ numberOfLines: 0, text: 'word '.repeat(20) }));
    pin(card, root);
    pin(label, card);
    frames();
    const { height } = label.sizeThatFits(size(120, 0));
    expect(card.systemLayoutSizeFittingSize(size(120, 0), 1000)).toEqual(size(120, height));
  });
});

describe('conflicts', () => {
  test('are reported together and once, the latest is broken, and the rest is laid out', () => {
    const { root, frames } = stage();
    const [view, other] = [add(root), add(root)];
    view.accessibilityIdentifier = 'photo';
    pin(view, root, { left: 10, right: -10, top: 0, height: 20 });
    const width = tie(view, 'width', 100, { identifier: 'fixed' });
    const [, top] = pin(other, view, { left: 0, top: 30, width: 5, height: 5 });
    expect(frames(view, other)).toEqual([
      [10, 0, 280, 20],
      [10, 30, 5, 5],
    ]);
    expect(errors.splice(0).join().split('\n')).toEqual([
      'Auto Layout: these constraints cannot all hold:',
      '  UIView(photo).left == UIView.left + 10',
      '  UIView(photo).right == UIView.right - 10',
      "  UIView(photo).width == 100 'fixed'",
      '  the frame (0 0 300 200) of UIView, whose translatesAutoresizingMaskIntoConstraints is true',
      "Layout goes on by breaking UIView(photo).width == 100 'fixed'",
    ]);
    top.constant = 40;
    frames();
    root.constraints[1].active = false;
    expect(frames(view)).toEqual([[10, 0, 100, 20]]);
    expect(width.priority).toBe(1000);
  });

  test('each of several has its own error, which lists the constraints', () => {
    const { root, frames } = stage();
    const view = add(root);
    const reported = [];
    setErrorHandler((error) => reported.push(error.constraints));
    const widths = [tie(view, 'width', 50, AT_LEAST), tie(view, 'width', 40, AT_MOST)];
    const heights = [tie(view, 'height', 10), tie(view, 'height', 20)];
    expect(frames(view)).toEqual([[0, 0, 50, 10]]);
    expect(reported).toHaveLength(2);
    expectSame(reported.flat(), [...widths, ...heights]);
  });

  test('past 32 in one layout, the rest are broken with one report', () => {
    const { root, frames } = stage();
    const views = Array.from({ length: 50 }, () => add(root));
    views.forEach((view, i) => {
      tie(view, 'top', i > 0 ? [views[i - 1], 'bottom'] : [root]);
      tie(view, 'height', 10);
      tie(view, 'height', 20);
    });
    expect(frames(...views)).toEqual(views.map((_, i) => [0, 10 * i, 0, 10]));
    expect(errors).toHaveLength(33);
    expect(errors.splice(0)[32]).toMatch(/more than 32 conflicts.*UIView.height == 20/);
    root.frame = rect(0, 0, 10, 10);
    frames();
  });

  test('a view whose frame is still its own is named, and keeps it', () => {
    const { root, frames } = stage();
    const view = new UIView({ frame: rect(1, 2, 3, 4) });
    root.addSubview(view);
    tie(view, 'width', 50);
    expect(frames(view)).toEqual([[1, 2, 3, 4]]);
    expect(errors.splice(0)).toEqual([expect.stringContaining('the frame (1 2 3 4) of UIView, whose translates')]);
  });

  test('a size is never negative', () => {
    const { root, frames } = stage(10, 10);
    const view = add(root);
    pin(view, root.layoutMarginsGuide);
    expect(frames(view)).toEqual([[8, 8, 0, 0]]);
  });
});

describe('bad input', () => {
  const make = (firstItem, more) => new NSLayoutConstraint({ firstItem, firstAttribute: 'width', ...more });
  test.each([
    [() => new NSLayoutConstraint(), /options must be an object/],
    [() => make({}), /firstItem must be a UIView or a UILayoutGuide/],
    [(a) => make(a, { firstAttribute: 'middle' }), /firstAttribute must be/],
    [(a) => make(a, { firstAttribute: 'top' }), /top cannot be related to a constant/],
    [(a) => make(a, { relation: '>=' }), /relation must be/],
    [(a) => make(a, { constant: NaN, active: true }), /constant must be/],
    [(a) => make(a, { multiplier: Infinity }), /multiplier must be/],
    [(a) => make(a, { priority: 1001, active: true }), /priority must be above 0 and at most 1000/],
    [(a) => make(a, { identifier: 7 }), /identifier must be/],
    [() => make(new UILayoutGuide(), { firstAttribute: 'topMargin' }), /a layout guide has no margins/],
    [(a, b) => a.topAnchor.constraintEqualToAnchor(b.leftAnchor), /top cannot be related to left/],
    [(a, b) => a.leadingAnchor.constraintEqualToAnchor(b.leftAnchor), /leading cannot be related to left/],
    [(a, b) => a.topAnchor.constraintEqualToAnchor(b), /anchor must be an NSLayoutAnchor/],
    [(a, b) => a.topAnchor.constraintEqualToAnchor(b.topAnchor, '8'), /constant must be/],
    [(a) => a.widthAnchor.constraintEqualToConstant(), /constant must be/],
    [(a, b) => a.widthAnchor.constraintEqualToConstant(b.widthAnchor), /constant must be/],
    [(a, b) => NSLayoutConstraint.activateConstraints([make(a), make(a, { secondItem: b })]), /no common ancestor/],
    [(a) => NSLayoutConstraint.activateConstraints([make(a), null]), /constraint must be an NSLayoutConstraint/],
    [(a) => a.setContentHuggingPriority(0, 'vertical'), /priority must be/],
    [(a) => a.setContentHuggingPriority(1, 'x'), /axis must be/],
    [(a) => (a.layoutMargins = 8), /layoutMargins must be/],
    [(a) => (a.semanticContentAttribute = 'rtl'), /semanticContentAttribute must be/],
    [(a) => a.addLayoutGuide(a), /guide must be a UILayoutGuide/],
    [(a, b) => a.addLayoutGuide(b.safeAreaLayoutGuide), /belongs to its view/],
    [(a) => a.systemLayoutSizeFittingSize(), /size must be/],
  ])('%# is refused, and changes nothing', (act, message) => {
    const [a, b] = [new UIView(), new UIView()];
    expect(() => act(a, b)).toThrow(message);
    expect(a.constraints).toEqual([]);
  });

  test('a faulty intrinsic size is reported, and counts as none', () => {
    const { root, frames } = stage();
    const view = add(root, new Content(NaN, 5));
    pin(view, root);
    expect(frames(view)).toEqual([[0, 0, 300, 200]]);
    expect([...new Set(errors.splice(0))]).toEqual([expect.stringMatching(/Content.intrinsicContentSize.width must/)]);
  });
});
