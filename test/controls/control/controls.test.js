import {
  UIActionSheet,
  UIActivityIndicatorView,
  UIAlertView,
  UIBarButtonItem,
  UIButton,
  UIColor,
  UIControl,
  UIFont,
  UIImage,
  UILocalization,
  UINavigationBar,
  UINavigationItem,
  UIPageControl,
  UIProgressView,
  UIScrollView,
  UISearchBar,
  UISegmentedControl,
  UISlider,
  UISwitch,
  UITabBar,
  UITabBarItem,
  UITapGestureRecognizer,
  UIToolbar,
  UIView,
} from 'quadkit';
import { findView, findViews } from 'quadkit/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { describeElement } from '../../../src/accessibility/describe.js';
import { accessibilitySettings, elementObservers } from '../../../src/accessibility/element.js';
import { add, at, descendants, errors, finger, keys, makeScreen, rect, screen, useWindow, window } from '../support.js';

const square = (side) =>
  UIImage.fromPixels({ width: side, height: side, data: new Uint8Array(side * side * 4).fill(255) });

useWindow();

/** Gathers what `read` gives at each change of value. */
function values(control, read) {
  const list = [];
  control.addTarget((sender) => list.push(read(sender)), ['valueChanged']);
  return list;
}

const described = (role) =>
  screen.windows.flatMap(descendants).filter((view) => view.$accessibility?.()?.role === role);
const labels = (role) => described(role).map((view) => view.$accessibility().label);
const find = (label, role = 'button') => described(role).find((view) => view.$accessibility().label === label);
const middle = (view) => view.convertPoint(at(view.bounds.width / 2, view.bounds.height / 2), { to: null });
const tapOn = (label, role) => finger.tap(middle(find(label, role)));
const isMoving = (view) => descendants(view).some(({ layer }) => layer.animationKeys()?.length);
const recorder = (log, ...names) =>
  Object.fromEntries(names.map((name) => [name, (_, ...rest) => void log.push([name, ...rest])]));

describe('the theme', () => {
  class Listener extends UIView {
    log = [];
    tintColorDidChange() {
      this.log.push('tint');
    }
    traitCollectionDidChange(previous) {
      this.log.push(`was ${previous.userInterfaceStyle}`);
    }
  }

  test('a tint is inherited, and only those whose tint changes hear of it', () => {
    const [plain, own] = [add(new Listener()), add(new Listener({ tintColor: 'blue' }))];
    window.tintColor = 'red';
    window.tintColor = 'red';
    expect([plain.log, own.log]).toEqual([['tint'], []]);
    expect(plain.tintColor.isEqual(UIColor.redColor)).toBe(true);
    own.addSubview(plain);
    own.tintColor = null;
    expect([plain.log.length, own.log]).toEqual([3, ['tint']]);
  });

  test('a style is inherited, also by a move, and changes the default tint', () => {
    const view = add(new Listener());
    add(new UIView({ overrideUserInterfaceStyle: 'dark' })).addSubview(view);
    expect([view.traitCollection.userInterfaceStyle, view.log]).toEqual(['dark', ['was light', 'tint']]);
    expect(() => (view.overrideUserInterfaceStyle = 'dim')).toThrow(/overrideUserInterfaceStyle/);
  });

  test('a control is drawn again in a new tint', async () => {
    add(new UIButton({ buttonType: 'roundedRect', frame: rect(0, 0, 100, 44) }));
    await screen.advance(0);
    window.tintColor = 'red';
    expect((await screen.snapshot()).pixel(50, 22)).toEqual([255, 0, 0, 255]);
  });

  test('with reduced motion, nothing slides', () => {
    const control = add(new UISwitch());
    accessibilitySettings.reduceMotion = true;
    onTestFinished(() => (accessibilitySettings.reduceMotion = false));
    control.setOn(true, true);
    expect([control.on, isMoving(control)]).toEqual([true, false]);
  });

  test('assistive technology hears of changes, and operates controls as a user does', () => {
    const [toggle, slider] = [add(new UISwitch()), add(new UISlider({ maximumValue: 50 }))];
    const changed = new Set();
    const observer = (view) => changed.add(view);
    elementObservers.add(observer);
    onTestFinished(() => elementObservers.delete(observer));
    const log = values(slider, (sender) => sender.value);
    expect([toggle.$accessibilityPerform('activate'), slider.$accessibilityPerform('increment')]).toEqual([true, true]);
    expect([toggle.$accessibility().checked, slider.$accessibility().range, log]).toEqual([
      true,
      { min: 0, max: 50, now: 5 },
      [5],
    ]);
    expect(changed.has(toggle) && changed.has(slider)).toBe(true);
    toggle.enabled = false;
    expect(toggle.$accessibilityPerform('activate')).toBe(false);
  });
});

describe('UIControl', () => {
  function logged(control = new UIControl({ frame: rect(0, 0, 100, 40) })) {
    const log = [];
    const names = 'Down DownRepeat DragInside DragOutside DragEnter DragExit UpInside UpOutside Cancel';
    for (const name of names.split(' ')) control.addTarget(() => log.push(name), [`touch${name}`]);
    return [add(control), log];
  }

  test('a touch is inside up to 70 points beyond the bounds', () => {
    const [control, log] = logged();
    finger.down(1, at(50, 20));
    expect([control.state, control.tracking, control.touchInside]).toEqual([['highlighted'], true, true]);
    for (const y of [110, 111, 200, 30, 300]) finger.move(1, at(50, y));
    expect([control.highlighted, control.touchInside]).toEqual([false, false]);
    finger.up(1);
    expect(log).toEqual(['Down', 'DragInside', 'DragExit', 'DragOutside', 'DragEnter', 'DragExit', 'UpOutside']);
    expect(control.tracking).toBe(false);
  });

  test('a double tap repeats', async () => {
    const [, log] = logged();
    await finger.tap(at(50, 20), { count: 2 });
    expect(log).toEqual(['Down', 'UpInside', 'Down', 'DownRepeat', 'UpInside']);
  });

  test.each([
    ['is disabled', (control) => (control.enabled = false)],
    ['is removed', (control) => control.removeFromSuperview()],
    ['loses its touch', () => finger.cancel(1)],
  ])('it cancels when it %s', async (name, interrupt) => {
    const [control, log] = logged();
    finger.down(1, at(50, 20));
    interrupt(control);
    await screen.advance(0);
    if (name !== 'loses its touch') finger.up(1);
    expect([log, control.highlighted]).toEqual([['Down', 'Cancel'], false]);
  });

  test('the select key presses the focused control, and a disabled one is passed over', async () => {
    add(new UIControl({ frame: rect(0, 0, 100, 40), enabled: false }));
    const [control, log] = logged(new UIControl({ frame: rect(0, 60, 100, 40) }));
    await keys.press('Tab');
    keys.down('Enter');
    expect(control.state).toEqual(['highlighted', 'focused']);
    keys.up('Enter');
    expect(log).toEqual(['Down', 'UpInside']);
  });

  test("a subclass that is made an element has a control's states, and the arrows call its own steps", async () => {
    class Stepper extends UIControl {
      count = 0;
      accessibilityIncrement() {
        this.count++;
      }
    }
    class Stars extends UISlider {
      accessibilityDecrement() {
        this.value -= 1;
      }
    }
    const element = { isAccessibilityElement: true, accessibilityLabel: 'Own' };
    const stepper = add(new Stepper({ frame: rect(0, 0, 90, 40), accessibilityTraits: ['adjustable'], ...element }));
    const stars = add(new Stars({ frame: rect(0, 50, 200, 34), maximumValue: 5, value: 3 }));
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'ArrowLeft']) await keys.press(key);
    expect([stepper.count, stars.value]).toEqual([1, 2]);
    const tile = new UIControl({ enabled: false, selected: true, ...element });
    expect(describeElement(tile)).toMatchObject({ role: 'button', disabled: true, selected: true });
  });

  test('targets are added, listed and removed, and one that throws stops no other', () => {
    const control = new UIControl();
    let calls = 0;
    const count = () => calls++;
    const fail = () => {
      throw new Error('on purpose');
    };
    control.addTarget(fail, ['valueChanged']);
    control.addTarget(count, ['valueChanged', 'allEditingEvents']);
    control.addTarget(count, ['valueChanged']);
    control.sendActionsForControlEvents(['valueChanged']);
    expect([calls, errors.splice(0).length, control.allTargets()]).toEqual([1, 1, [fail, count]]);
    expect(control.actionsForTarget(null, 'editingChanged')).toEqual([count]);
    control.removeTarget(null, ['valueChanged', 'editingChanged']);
    expect(control.allControlEvents()).toEqual(['editingDidBegin', 'editingDidEnd', 'editingDidEndOnExit']);
    expect(() => control.addTarget(count, ['click'])).toThrow(/addTarget: events/);
    expect([control.contentHorizontalAlignment, control.contentVerticalAlignment]).toEqual(['left', 'top']);
  });

  test("a button wins over an ancestor's tap recogniser", async () => {
    const log = [];
    window.addGestureRecognizer(new UITapGestureRecognizer({ action: () => log.push('window') }));
    add(new UIButton({ frame: rect(0, 0, 100, 40), action: () => log.push('button') }));
    await finger.tap(at(50, 20));
    expect(log).toEqual(['button']);
  });
});

describe('UIButton', () => {
  test('a state with no value of its own falls back', () => {
    const button = new UIButton({ title: 'Play' });
    button.setTitle('Pause', ['selected']);
    button.setTitleColor('red', ['highlighted']);
    expect([button.titleForState(['disabled']), button.currentTitleColor]).toEqual(['Play', UIColor.whiteColor]);
    button.highlighted = true;
    expect(button.currentTitleColor.isEqual(UIColor.redColor)).toBe(true);
    button.selected = true;
    expect([button.currentTitle, button.currentImage]).toEqual(['Pause', null]);
    expect(() => button.setTitle(3)).toThrow(/setTitle: title/);
  });

  test('alignment and insets place the image', () => {
    const button = add(new UIButton({ frame: rect(0, 0, 100, 60), image: square(20) }));
    const after = (changes) => (Object.assign(button, changes).layoutIfNeeded(), button.imageView.frame);
    expect(after({})).toEqual(rect(40, 20, 20, 20));
    expect(after({ imageEdgeInsets: { top: 0, left: 10, bottom: 0, right: 0 } }).x).toBe(45);
    const contentEdgeInsets = { top: 1, left: 2, bottom: 3, right: 4 };
    expect(after({ contentEdgeInsets, contentHorizontalAlignment: 'right', contentVerticalAlignment: 'fill' })).toEqual(
      rect(76, 1, 20, 56),
    );
    expect(button.sizeThatFits({ width: 0, height: 0 })).toEqual({ width: 26, height: 24 });
    button.setBackgroundImage(square(50));
    expect(button.sizeThatFits({ width: 0, height: 0 })).toEqual({ width: 50, height: 50 });
  });

  test('a title that wraps stays within the button', () => {
    const button = new UIButton({ frame: rect(0, 0, 100, 44), title: 'word '.repeat(20) });
    button.titleLabel.numberOfLines = 0;
    expect(add(button).titleLabel.frame).toMatchObject({ y: 0, height: 44 });
  });

  test('the title follows its font, and its shadow turns over when pressed', () => {
    const button = add(
      new UIButton({ frame: rect(0, 0, 300, 60), title: 'Go', reversesTitleShadowWhenHighlighted: true }),
    );
    const { width } = button.titleLabel.frame;
    button.titleLabel.font = UIFont.systemFontOfSize(40);
    button.layoutIfNeeded();
    expect(button.titleLabel.frame.width).toBeGreaterThan(2 * width);
    button.titleLabel.shadowOffset = { width: 1, height: 2 };
    button.highlighted = true;
    button.layoutIfNeeded();
    expect(button.titleLabel.shadowOffset).toEqual({ width: -1, height: -2 });
  });
});

describe('UISlider', () => {
  // The thumb's middle travels from 15 to 215.
  const frame = rect(0, 0, 230, 34);

  test('the value is clamped, and the ends push each other', () => {
    const slider = new UISlider({ value: 50, maximumValue: 100 });
    const after = (changes) => (
      Object.assign(slider, changes),
      [slider.minimumValue, slider.value, slider.maximumValue]
    );
    expect(after({})).toEqual([0, 50, 100]);
    expect(after({ value: 101 })).toEqual([0, 100, 100]);
    expect(after({ maximumValue: 10 })).toEqual([0, 10, 10]);
    expect(after({ minimumValue: 20 })).toEqual([20, 20, 20]);
    expect(() => (slider.value = NaN)).toThrow(/value/);
  });

  test.each([
    [true, [0.25, 0.5, 1]],
    [false, [1]],
  ])('with continuous = %s, a drag reports %j', (continuous, expected) => {
    const log = values(add(new UISlider({ frame, continuous })), (slider) => slider.value);
    finger.down(1, at(20, 17));
    for (const x of [70, 120, 300, 310]) finger.move(1, at(x, 17));
    finger.up(1);
    expect(log).toEqual(expected);
  });

  test('the track takes no touch, and an image sizes the thumb', async () => {
    const slider = add(new UISlider({ frame }));
    await finger.drag(at(150, 17), at(200, 17));
    slider.setThumbImage(square(10));
    expect([slider.value, slider.thumbRectForBounds(frame, rect(0, 15, 110, 4), 0.5)]).toEqual([
      0,
      rect(50, 12, 10, 10),
    ]);
  });

  test('images take the place of the track, by state', async () => {
    const slider = add(new UISlider({ frame, value: 0.5 }));
    const [plain, dim] = [square(8), square(6)];
    slider.setMinimumTrackImage(plain);
    slider.setMaximumTrackImage(dim, ['disabled']);
    expect([slider.currentMinimumTrackImage, slider.currentMaximumTrackImage]).toEqual([plain, null]);
    expect([slider.minimumTrackImageForState(['disabled']), slider.maximumTrackImageForState(['disabled'])]).toEqual([
      plain,
      dim,
    ]);
    expect(slider.trackRectForBounds(frame)).toEqual(rect(2, 13, 226, 8));
    expect((await screen.snapshot()).pixel(40, 13)).toEqual([255, 255, 255, 255]);
  });

  test('arrows step, and repeat while held', async () => {
    const slider = add(new UISlider({ frame, maximumValue: 100 }));
    await keys.press('Tab');
    await keys.press('ArrowRight');
    expect(slider.value).toBeCloseTo(5);
    keys.down('ArrowRight');
    await screen.advance(0.5);
    keys.up('ArrowRight');
    await screen.advance(0.5);
    expect(slider.value).toBeCloseTo(20);
    await keys.press('End');
    expect(slider.value).toBe(100);
  });

  test('a quick drag of the thumb does not scroll the view around it', async () => {
    const scroller = add(new UIScrollView({ frame: rect(0, 0, 320, 200), contentSize: { width: 900, height: 900 } }));
    const slider = add(new UISlider({ frame, value: 1 }), scroller);
    await finger.drag(at(215, 17), at(15, 17), { duration: 0.4 });
    expect([slider.value < 0.5, scroller.contentOffset]).toEqual([true, at(0, 0)]);
  });
});

describe('UISwitch', () => {
  test('it flips by a tap, a drag or a key, and not for the program', async () => {
    const control = add(new UISwitch({ frame: rect(10, 10, 500, 500) }));
    const log = values(control, (sender) => sender.on);
    expect(control.frame).toEqual(rect(10, 10, 51, 31));
    await finger.tap(at(30, 25));
    await finger.drag(at(55, 25), at(20, 25));
    await finger.drag(at(20, 25), at(300, 25));
    await keys.press('Tab');
    await keys.press(' ');
    await screen.advance(1);
    control.setOn(true, true);
    expect([log, isMoving(control)]).toEqual([[true, false, true, false], true]);
  });
});

describe('UISegmentedControl', () => {
  const make = (options) =>
    add(new UISegmentedControl({ items: ['A', 'B', 'C'], frame: rect(0, 0, 304, 36), ...options }));

  test('taps and arrows choose, and pass over what is disabled', async () => {
    const control = make();
    const log = values(control, (sender) => sender.selectedSegmentIndex);
    expect(control.selectedSegmentIndex).toBe(-1);
    control.setEnabled(false, 1);
    for (const x of [250, 250, 150]) await finger.tap(at(x, 18));
    await keys.press('Tab');
    await keys.press('ArrowLeft');
    await keys.press('ArrowLeft');
    expect([log, described('radio').map((each) => each.$accessibility().checked)]).toEqual([
      [2, 0],
      [true, false, false],
    ]);
  });

  test("an offset moves a segment's content", () => {
    const control = make({ items: [square(10)] });
    control.setContentOffset({ width: 5, height: -2 }, 0);
    control.layoutIfNeeded();
    expect(control.contentOffsetForSegmentAtIndex(0)).toEqual({ width: 5, height: -2 });
    expect(middle(described('radio')[0].subviews[1])).toEqual(at(157, 16));
  });

  test("a segment with an image has the image's accessibilityLabel, or else its number", () => {
    add(new UISegmentedControl({ items: [Object.assign(square(8), { accessibilityLabel: 'Grid' }), square(8)] }));
    expect(labels('radio')).toEqual(['Grid', '2']);
  });

  test('a momentary control forgets', async () => {
    const control = make({ momentary: true });
    const log = values(control, (sender) => sender.selectedSegmentIndex);
    for (const x of [150, 150]) await finger.tap(at(x, 18));
    await keys.press('Tab');
    await keys.press('ArrowRight');
    await keys.press('Enter');
    expect([log, control.selectedSegmentIndex]).toEqual([[1, 1, 2], -1]);
  });

  test('indexes are pinned, and the selection stays with its segment', async () => {
    const control = make({ selectedSegmentIndex: 1 });
    control.insertSegmentWithTitle('First', 0, true);
    control.insertSegmentWithImage(square(8), 99);
    control.setTitle('Last', 99);
    expect([control.selectedSegmentIndex, control.imageForSegmentAtIndex(4)]).toEqual([2, null]);
    control.removeSegmentAtIndex(2, true);
    control.setWidth(120, 0);
    await screen.advance(1);
    expect([control.selectedSegmentIndex, labels('radio')]).toEqual([-1, ['First', 'A', 'C', 'Last']]);
    expect(described('radio').map((each) => each.frame.width)).toEqual([120, 60, 60, 60]);
    control.removeAllSegments();
    expect([control.numberOfSegments, control.titleForSegmentAtIndex(0)]).toEqual([0, null]);
  });
});

describe('indicators', () => {
  test('a page control is clamped, and goes one page for a tap', async () => {
    const control = add(new UIPageControl({ currentPage: 9, numberOfPages: 3, frame: rect(0, 0, 200, 36) }));
    const log = values(control, (sender) => sender.currentPage);
    for (const x of [190, 10, 10, 10, 190]) await finger.tap(at(x, 18));
    expect(log).toEqual([1, 0, 1]);
    control.numberOfPages = 1e9;
    control.layoutIfNeeded();
    expect(control.subviews).toHaveLength(13);
    Object.assign(control, { numberOfPages: 1, hidesForSinglePage: true }).layoutIfNeeded();
    expect([control.currentPage, control.subviews]).toEqual([0, []]);
  });

  test('a page control can defer its dots', async () => {
    const control = add(new UIPageControl({ numberOfPages: 2, defersCurrentPageDisplay: true, tintColor: 'red' }));
    const marked = () => (control.layoutIfNeeded(), control.subviews.findIndex((dot) => dot.backgroundColor.red === 1));
    await finger.tap(at(50, 18));
    expect([control.currentPage, marked()]).toEqual([1, 0]);
    control.updateCurrentPageDisplay();
    expect(marked()).toBe(1);
  });

  test('progress is clamped', () => {
    expect([-1, 0.3, 2].map((progress) => new UIProgressView({ progress }).progress)).toEqual([0, 0.3, 1]);
  });

  test('an activity indicator turns while it is started, in any window, and then rests', async () => {
    const view = new UIActivityIndicatorView();
    expect([view.hidden, view.isAnimating(), view.activityIndicatorViewStyle]).toEqual([true, false, 'white']);
    view.startAnimating();
    for (let i = 0; i < 2; i++) {
      view.removeFromSuperview();
      add(view);
      const before = (await screen.snapshot()).pixel(10, 2);
      await screen.advance(0.35);
      expect((await screen.snapshot()).pixel(10, 2)).not.toEqual(before);
    }
    view.stopAnimating();
    await screen.advance(0);
    expect([view.hidden, isMoving(view)]).toEqual([true, false]);
  });
});

describe('bars', () => {
  const system = (barButtonSystemItem, options) => new UIBarButtonItem({ barButtonSystemItem, ...options });

  test('a toolbar shares its room, and follows its items', async () => {
    const log = [];
    const [first, last] = ['One', 'Two'].map(
      (title) => new UIBarButtonItem({ title, width: 60, action: (item) => log.push(item.title) }),
    );
    const bar = add(
      new UIToolbar({ items: [system('fixedSpace', { width: 12 }), first, system('flexibleSpace'), last] }),
    );
    expect(described('button').map((each) => each.frame)).toEqual([rect(20, 0, 60, 44), rect(252, 0, 60, 44)]);
    first.title = 'Uno';
    last.enabled = false;
    await tapOn('Uno');
    await tapOn('Two');
    bar.setItems([last, system('trash')], true);
    await screen.advance(1);
    expect([log, labels('button')]).toEqual([['Uno'], ['Two', 'Delete']]);
    expect(() => (bar.items = [first, first])).toThrow(/twice/);
  });

  test('an item has room for its possible titles, and follows its custom view', () => {
    const customView = new UIView({ frame: rect(0, 0, 30, 20) });
    const item = new UIBarButtonItem({ title: 'Go', possibleTitles: ['Something longer'] });
    const bar = add(new UIToolbar({ items: [new UIBarButtonItem({ customView }), item] }));
    const { x, width } = find('Go').frame;
    item.title = 'Something longer';
    bar.layoutIfNeeded();
    customView.bounds = rect(0, 0, 50, 20);
    bar.layoutIfNeeded();
    expect([find(item.title).frame, middle(customView)]).toEqual([rect(x + 20, 0, width, 44), at(41, 22)]);
  });

  test('a named action goes to the target, or along the responder chain', async () => {
    const log = [];
    window.save = () => log.push('window');
    add(
      new UIToolbar({
        items: [
          system('save', { action: 'save' }),
          system('edit', { action: 'save', target: { save: () => log.push('target') } }),
        ],
      }),
    );
    await tapOn('Save');
    await tapOn('Edit');
    expect(log).toEqual(['window', 'target']);
  });

  test('a navigation bar pushes, and its back button pops', async () => {
    const log = [];
    const [menu, drinks] = ['Menu', 'Drinks'].map((title) => new UINavigationItem({ title }));
    const delegate = recorder(log, 'shouldPushItem', 'didPushItem', 'shouldPopItem', 'didPopItem');
    const bar = add(new UINavigationBar({ items: [menu], delegate }));
    bar.pushNavigationItem(drinks, true);
    await screen.advance(0.3);
    expect([log.length, bar.topItem, bar.backItem]).toEqual([1, drinks, menu]);
    await screen.advance(0.1);
    expect(labels('heading')).toEqual(['Drinks']);
    await tapOn('Menu');
    await screen.advance(0.4);
    expect(log.map(([name]) => name)).toEqual(Object.keys(delegate));
    expect([labels('heading'), labels('button')]).toEqual([['Menu'], []]);
    bar.delegate = { shouldPopItem: () => false };
    expect([bar.popNavigationItemAnimated(false), bar.items.length]).toEqual([null, 1]);
  });

  test('a navigation bar follows its items', async () => {
    const [root, top] = [new UINavigationItem(), new UINavigationItem({ rightBarButtonItem: system('done') })];
    const bar = add(new UINavigationBar({ items: [root, top] }));
    const after = async (change) => (change(), await screen.advance(1), labels('button'));
    expect(labels('button')).toEqual(['Back', 'Done']);
    expect(await after(() => (root.backBarButtonItem = new UIBarButtonItem({ title: 'Up' })))).toEqual(['Up', 'Done']);
    expect(await after(() => top.setHidesBackButton(true, true))).toEqual(['Done']);
    expect(await after(() => top.setLeftBarButtonItem(system('cancel'), true))).toEqual(['Cancel', 'Done']);
    top.prompt = 'Choose';
    expect(bar.frame.height).toBe(74);
  });

  const tabs = (...titles) => titles.map((title) => new UITabBarItem({ title }));
  const bottom = rect(0, 431, 320, 49);

  test('a title view is narrowed to keep off the buttons, and has its width again when there is room', () => {
    const titleView = new UISearchBar({ frame: rect(0, 0, 300, 44) });
    const [leftBarButtonItem, rightBarButtonItem] = [1, 2].map(() => new UIBarButtonItem({ title: 'x', width: 50 }));
    const item = new UINavigationItem({ titleView, leftBarButtonItem, rightBarButtonItem });
    const bar = add(new UINavigationBar({ items: [item] }));
    // Each button stands 8 from its end.
    expect(titleView.accessibilityFrame).toEqual(rect(58, 0, 204, 44));
    bar.frame = rect(0, 0, 500, 44);
    window.layoutIfNeeded();
    expect(titleView.accessibilityFrame).toEqual(rect(100, 0, 300, 44));
  });

  test('an item that disables itself acts once, though it is activated twice in a frame', () => {
    let count = 0;
    const item = new UIBarButtonItem({ title: 'Pay', action: () => (count++, (item.enabled = false)) });
    add(new UIToolbar({ items: [item] }));
    for (const button of [find('Pay'), find('Pay')]) button.$accessibilityPerform('activate');
    expect(count).toBe(1);
  });

  test('the panel for customising takes the focus and the reader from what it covers, and follows the language', async () => {
    const behind = add(new UIButton({ title: 'Behind', frame: rect(0, 100, 90, 40) }));
    const items = ['more', 'search'].map((tabBarSystemItem) => new UITabBarItem({ tabBarSystemItem }));
    const bar = add(new UITabBar({ frame: rect(0, 431, 320, 49), items }));
    const names = (role) => findViews(screen, { role }).map((view) => view.accessibilityLabel);
    await keys.press('Tab');
    bar.beginCustomizingItems(items);
    await screen.advance(1);
    UILocalization.language = 'de';
    onTestFinished(() => void (UILocalization.language = 'en'));
    expect([names('button'), names('tab').length, behind.focused]).toEqual([['Fertig', 'Mehr', 'Suchen'], 2, false]);
    await keys.press('Escape');
    await screen.advance(1);
    expect([names('button'), bar.isCustomizing(), behind.focused]).toEqual([['Behind'], false, true]);
  });

  test('a tab bar tells its delegate only of what the user selects', async () => {
    const [log, items] = [[], tabs('A', 'B')];
    const bar = add(new UITabBar({ selectedItem: items[0], items, delegate: recorder(log, 'didSelectItem') }));
    expect(bar.selectedItem).toBe(items[0]);
    await tapOn('B', 'tab');
    await keys.press('Tab');
    await keys.press('Enter');
    expect(log.map(([, item]) => item.title)).toEqual(['B', 'A']);
    bar.setItems([items[1]], true);
    expect(bar.selectedItem).toBe(null);
  });

  test('the user customises a tab bar by dragging, or by two taps', async () => {
    const [a, b, fixed, c, d] = tabs('A', 'B', 'Fixed', 'C', 'D');
    const log = [];
    const delegate = recorder(
      log,
      ...['willBegin', 'didBegin', 'willEnd', 'didEnd'].map((name) => `${name}CustomizingItems`),
    );
    const bar = add(new UITabBar({ frame: bottom, items: [a, b, fixed], selectedItem: a, delegate }));
    bar.beginCustomizingItems([a, b, c, d]);
    await screen.advance(1);
    await finger.drag(middle(find('C')), middle(find('A', 'tab')));
    await finger.drag(middle(find('A')), middle(find('Fixed', 'tab')));
    await screen.advance(1);
    await tapOn('D');
    await tapOn('B', 'tab');
    await tapOn('Done');
    await screen.advance(1);
    expect([labels('tab'), bar.selectedItem, bar.isCustomizing()]).toEqual([['C', 'D', 'Fixed'], null, false]);
    expect(log.map(([name]) => name)).toEqual(Object.keys(delegate));
    expect([log[3][2], window.subviews.length]).toEqual([true, 1]);
  });
});

describe('dialogs', () => {
  const question = { title: 'Send?', cancelButtonTitle: 'No', otherButtonTitles: ['Yes'] };

  test('an alert is modal, and tells its delegate in order', async () => {
    const log = [];
    add(new UIButton({ frame: window.bounds, action: () => log.push(['behind']) }));
    const delegate = recorder(
      log,
      'willPresentAlertView',
      'didPresentAlertView',
      'clickedButtonAtIndex',
      'willDismissWithButtonIndex',
      'didDismissWithButtonIndex',
    );
    const alert = new UIAlertView({ ...question, delegate });
    expect([alert.cancelButtonIndex, alert.firstOtherButtonIndex, alert.numberOfButtons]).toEqual([0, 1, 2]);
    const result = alert.show();
    await screen.advance(1);
    await finger.tap(at(5, 5));
    expect([alert.visible, window.keyWindow]).toEqual([true, false]);
    await finger.tap(middle(find('Yes')), { count: 2, duration: 0.02 });
    await screen.advance(1);
    expect(log).toEqual(Object.keys(delegate).map((name, i) => (i < 2 ? [name] : [name, 1])));
    expect([await result, alert.visible, window.keyWindow, screen.windows.length]).toEqual([1, false, true, 1]);
  });

  test('keys work an alert, and the focus comes back', async () => {
    const button = add(new UIButton({ frame: rect(0, 0, 50, 50) }));
    await keys.press('Tab');
    const alert = new UIAlertView(question);
    const results = [];
    for (const presses of [['ArrowRight', 'Enter'], ['Escape']]) {
      const result = alert.show();
      await screen.advance(1);
      for (const key of presses) await keys.press(key);
      await screen.advance(1);
      results.push(await result);
    }
    expect([results, button.focused, window.keyWindow]).toEqual([[1, 0], true, true]);
  });

  test('alerts may be dismissed in any order, and shown again at once', async () => {
    const [first, second] = [new UIAlertView(question), new UIAlertView(question)];
    first.show();
    second.show();
    first.dismissWithClickedButtonIndex(0, false);
    second.dismissWithClickedButtonIndex(0, true);
    second.show();
    await screen.advance(1);
    expect([first.visible, second.visible, second.alpha, screen.windows.length]).toEqual([false, true, 1, 2]);
    second.dismissWithClickedButtonIndex(1, false);
    expect([window.keyWindow, screen.windows.length]).toEqual([true, 1]);
  });

  test('a tall alert stays on the screen, and scrolls', async () => {
    const alert = new UIAlertView({ otherButtonTitles: Array.from({ length: 30 }, (_, i) => `${i}`) });
    alert.show();
    await screen.advance(1);
    await finger.drag(at(160, 400), at(160, 100));
    expect([alert.frame, alert.visible, middle(find('0')).y < 0]).toEqual([rect(20, 16, 280, 448), true, true]);
    expect(() => alert.buttonTitleAtIndex(30)).toThrow(/30 buttons/);
  });

  test('a long message scrolls above its buttons, by touch and by keys, and starts at the top again', async () => {
    const alert = new UIAlertView({ ...question, message: 'Some words of the terms. '.repeat(60) });
    const top = () => findView(screen, { role: 'text', label: 'Send?' }).accessibilityFrame.y;
    alert.show();
    await screen.advance(1);
    // The card runs from 16 to 464, a row is 48 high, and the text has 20 above it.
    expect([middle(find('Yes')).y, top()]).toEqual([440, 36]);
    await keys.press('ArrowRight');
    await keys.press('PageDown');
    await screen.advance(1);
    const paged = top();
    await finger.drag(at(160, 300), at(160, 250), { duration: 1 });
    await screen.advance(1);
    expect([paged < -200, top() < paged, middle(find('Yes')).y]).toEqual([true, true, 440]);
    alert.dismissWithClickedButtonIndex(0, false);
    alert.show();
    await screen.advance(1);
    expect(top()).toBe(36);
  });

  test('an alert that is removed, or loses its screen, ends as cancelled and can be shown again', async () => {
    const alert = new UIAlertView(question);
    const removed = alert.show();
    alert.removeFromSuperview();
    await screen.advance(1);
    expect([screen.windows.length, window.keyWindow]).toEqual([1, true]);
    const other = await makeScreen(100, 100, 1);
    const lost = alert.show(other);
    other.dispose();
    expect(alert.visible).toBe(false);
    alert.show(screen);
    expect([await removed, await lost, alert.window.screen === screen]).toEqual([0, 0, true]);
  });

  test('with no cancel button, the focus does not start on the destructive one', async () => {
    add(new UIButton({ frame: rect(0, 0, 50, 50) }));
    await keys.press('Tab');
    new UIActionSheet({ destructiveButtonTitle: 'Erase', otherButtonTitles: ['Keep'] }).showInView(window);
    await screen.advance(1);
    expect(find('Keep').focused).toBe(true);
  });

  test('an action sheet numbers its buttons, and a tap outside cancels it', async () => {
    const log = [];
    const sheet = new UIActionSheet({
      ...question,
      destructiveButtonTitle: 'Erase',
      delegate: recorder(log, 'actionSheetCancel', 'clickedButtonAtIndex'),
    });
    expect([sheet.destructiveButtonIndex, sheet.firstOtherButtonIndex, sheet.cancelButtonIndex]).toEqual([0, 1, 2]);
    expect(() => sheet.showInView(new UIView())).toThrow(/not on a screen/);
    const result = sheet.showInView(window);
    await screen.advance(1);
    expect(sheet.frame.y + sheet.frame.height).toBe(472);
    await finger.tap(at(160, sheet.frame.y + 10));
    expect(log).toEqual([]);
    await finger.tap(at(160, 20));
    await screen.advance(1);
    expect([await result, log]).toEqual([2, [['actionSheetCancel']]]);
  });

  test.each([
    ['default', 'light'],
    ['automatic', 'dark'],
    ['blackOpaque', 'dark'],
  ])('from a black bar, a sheet of the style %s is %s', (actionSheetStyle, expected) => {
    for (const [show, Bar] of [
      ['showFromToolbar', UIToolbar],
      ['showFromTabBar', UITabBar],
    ]) {
      const sheet = new UIActionSheet({ actionSheetStyle });
      expect(sheet.addButtonWithTitle('Copy')).toBe(0);
      sheet[show](add(new Bar({ barStyle: 'black' })));
      expect(sheet.traitCollection.userInterfaceStyle).toBe(expected);
      sheet.dismissWithClickedButtonIndex(0, false);
    }
  });

  test('an action sheet opens beside its anchor', async () => {
    const item = new UIBarButtonItem({ barButtonSystemItem: 'action' });
    window.addSubview(new UIToolbar({ frame: rect(0, 436, 320, 44), items: [item] }));
    const sheet = new UIActionSheet({ otherButtonTitles: ['Copy', 'Print'] });
    const result = sheet.showFromBarButtonItem(item, false);
    expect(sheet.frame).toEqual(rect(8, 320, 280, 108));
    await keys.press('Escape');
    await screen.advance(1);
    expect(await result).toBe(-1);
    sheet.showFromRect(rect(300, 10, 20, 20), window, false);
    expect(sheet.frame).toEqual(rect(32, 38, 280, 108));
  });
});

test('a scaled title view is narrowed to the room, and gets its own size back', async () => {
  const titleView = new UIView({ bounds: rect(0, 0, 300, 10) });
  const plain = new UIView({ bounds: rect(0, 0, 600, 10) });
  const scale = (factor) => (titleView.transform = { a: factor, b: 0, c: 0, d: factor, tx: 0, ty: 0 });
  scale(2);
  const [bar] = [titleView, plain].map((view) =>
    add(new UINavigationBar({ items: [new UINavigationItem({ titleView: view })] })),
  );
  const widthAfterLayout = async () => {
    bar.setNeedsLayout();
    await screen.advance(0);
    return titleView.frame.width;
  };
  for (let i = 0; i < 2; i++) expect(await widthAfterLayout()).toBeCloseTo(plain.frame.width);
  scale(0.5);
  expect(await widthAfterLayout()).toBeCloseTo(150);
});
