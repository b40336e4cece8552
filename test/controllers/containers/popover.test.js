import { describe, expect, test } from 'vitest';
import { UIBarButtonItem, UIPopoverController, UITextField, UIView } from 'quadkit';
import { metrics, rect, useScreens } from '../../views/support.js';
import { addButton, frameInWindow, listener, log, make, makeAll, show, stackOf, take, titles } from './support.js';

useScreens();

const SIZE = { width: 100, height: 80 };
const ANCHOR = rect(180, 280, 40, 40);
const small = (title, options) => make(title, { preferredContentSize: SIZE, ...options });

describe('UIPopoverController', () => {
  async function setUp(content = small('P'), root = make('A')) {
    const user = await show(root);
    const popover = new UIPopoverController({ contentViewController: content });
    const open = (...rest) => popover.presentPopoverFromRect(ANCHOR, root.view, ...rest);
    return { ...user, root, content, popover, open };
  }

  test('has the documented defaults', () => {
    const popover = new UIPopoverController({ contentViewController: make('P') });
    expect(popover).toMatchObject({ delegate: null, passthroughViews: [], popoverVisible: false });
    expect(popover).toMatchObject({
      popoverArrowDirection: 'unknown',
      popoverContentSize: { width: 320, height: 1100 },
    });
  });

  test.each([0.1, 1])("goes with its window's root, %d s after it opened", async (seconds) => {
    const { open, popover, content, root } = await setUp();
    const { window } = root.view;
    open(['any'], true);
    await window.screen.advance(seconds);
    const next = make('B');
    window.rootViewController = next;
    await window.screen.advance(1);
    expect([popover.popoverVisible, content.history, window.subviews]).toEqual([false, 'WDwd', [next.view]]);
  });

  // The arrow is 12 points long.
  test.each([
    ['up', 150, 332],
    ['down', 150, 188],
    ['left', 232, 260],
    ['right', 68, 260],
  ])('an arrow that points %s', async (direction, x, y) => {
    const { open, popover, content } = await setUp();
    open([direction]);
    expect([popover.popoverArrowDirection, frameInWindow(content.view)]).toEqual([direction, rect(x, y, 100, 80)]);
    popover.dismissPopoverAnimated();
    expect([popover.popoverArrowDirection, content.history]).toEqual(['unknown', 'WDwd']);
  });

  test('takes the side with most room, and stays 10 points within the window and clear of the keyboard', async () => {
    const { popover, content, root, rest } = await setUp(make('P'));
    popover.presentPopoverFromRect(rect(0, 500, 40, 40), root.view, ['up', 'down']);
    expect(frameInWindow(content.view)).toEqual(rect(10, 10, 320, 478));
    const field = new UITextField({ frame: rect(0, 0, 200, 40) });
    content.view.addSubview(field);
    field.becomeFirstResponder();
    await rest();
    expect(content.view.frame.height).toBeLessThan(430);
    field.resignFirstResponder();
    await rest();
    expect(content.view.frame.height).toBe(478);
  });

  test('a tap outside asks the delegate, reaches nothing else, and leaves nothing behind', async () => {
    const { open, popover, root, content, tapAt, rest, window } = await setUp();
    addButton(root, 'Under', { action: () => log.push('pressed') });
    const answers = { popoverControllerShouldDismissPopover: false };
    popover.delegate = listener('popoverControllerShouldDismissPopover popoverControllerDidDismissPopover', answers);
    open(['up'], true);
    await rest();
    expect(take()).toBe('P.viewDidLoad P.viewWillAppear P.viewDidAppear');
    await tapAt(200, 360);
    content.modalInPopover = true;
    await tapAt(90, 120);
    expect(take()).toBe('');
    content.modalInPopover = false;
    await tapAt(90, 120);
    expect([take(), popover.popoverVisible]).toEqual(['popoverControllerShouldDismissPopover()', true]);
    answers.popoverControllerShouldDismissPopover = true;
    await tapAt(90, 120);
    expect(take()).toMatch(
      /Popover\(\) P.viewWillDisappear P.viewDidDisappear popoverControllerDidDismissPopover\(\)$/,
    );
    expect([window.subviews.length, content.parentViewController, content.view.superview]).toEqual([1, null, null]);
    open();
    popover.dismissPopoverAnimated(true);
    await rest();
    expect(take()).not.toMatch(/popoverController/);
  });

  test('passthrough views take touches and keep the keyboard', async () => {
    const { open, popover, root, tapAt } = await setUp();
    const field = new UITextField({ frame: rect(0, 0, 200, 40) });
    root.view.addSubview(field);
    popover.passthroughViews = [field, addButton(root, 'Under', { action: () => log.push('pressed') })];
    field.becomeFirstResponder();
    open(['down']);
    await tapAt(90, 120);
    expect([log.at(-1), popover.popoverVisible, field.isFirstResponder()]).toEqual(['pressed', true, true]);
  });

  test('follows its bar button when the screen changes, and lets the toolbar through', async () => {
    const item = new UIBarButtonItem({ title: 'Sort', width: 60 });
    const nav = stackOf(
      make('A', { toolbarItems: [new UIBarButtonItem({ barButtonSystemItem: 'flexibleSpace' }), item] }),
    );
    nav.toolbarHidden = false;
    const { popover, content, screen, rest } = await setUp(small('P'), nav);
    popover.presentPopoverFromBarButtonItem(item, ['down']);
    expect([frameInWindow(content.view), popover.passthroughViews[0] === nav.toolbar]).toEqual([
      rect(290, 464, 100, 80),
      true,
    ]);
    screen.$resize(metrics(600, 400, 1));
    await rest();
    expect(frameInWindow(content.view)).toEqual(rect(490, 264, 100, 80));
  });

  test('its size is its own until the content changes, and otherwise the content’s', async () => {
    const { open, popover, content, rest } = await setUp();
    const sizeOf = async ({ view }) => (await rest(), [view.frame.width, view.frame.height]);
    open();
    content.preferredContentSize = { width: 120, height: 90 };
    expect(await sizeOf(content)).toEqual([120, 90]);
    popover.setPopoverContentSize({ width: 200, height: 50 }, true);
    expect(await sizeOf(content)).toEqual([200, 50]);
    const nav = stackOf(small('Q'));
    popover.setContentViewController(nav, true);
    expect([await sizeOf(nav), content.history, content.parentViewController]).toEqual([[100, 124], 'WDwd', null]);
    nav.pushViewController(make('R', { preferredContentSize: { width: 150, height: 100 } }), true);
    expect(await sizeOf(nav.topViewController)).toEqual([150, 100]);
  });

  test('keeps the focus and the screen reader within it, and Escape gives them back', async () => {
    const nav = stackOf(...makeAll('AB'));
    const { open, content, press, spoken, popover } = await setUp(small('P'), nav);
    const opener = addButton(nav.topViewController, 'Open', { action: () => open(['up'], true) });
    const inner = addButton(content, 'Inner', { frame: rect(0, 0, 80, 40) });
    await press('Tab', 'Enter');
    expect([inner.focused, spoken()]).toEqual([true, ['dialog P', 'button Inner']]);
    await press('ArrowUp');
    expect(inner.focused).toBe(true);
    await press('Escape');
    expect([opener.focused, popover.popoverVisible, titles(nav.viewControllers)]).toEqual([true, false, 'AB']);
  });

  test('with no focus, Escape takes its sheet, then its stack, and then itself', async () => {
    const [behind, inner] = [stackOf(...makeAll('AB')), stackOf(...makeAll('PQ'))];
    const { open, press, popover } = await setUp(inner, behind);
    open();
    inner.presentViewController(make('S', { modalPresentationStyle: 'formSheet' }));
    for (const expected of [
      ['Q', true],
      ['P', true],
      ['P', false],
    ]) {
      await press('Escape');
      expect([inner.visibleViewController.title, popover.popoverVisible]).toEqual(expected);
    }
    expect(titles(behind.viewControllers)).toBe('AB');
  });

  test('bad input names the cause, and changes nothing', async () => {
    const { open, popover, root, content } = await setUp();
    expect(() => new UIPopoverController()).toThrow('contentViewController');
    expect(() => open(['unknown'])).toThrow('arrowDirections');
    expect(() => popover.presentPopoverFromRect(ANCHOR, new UIView())).toThrow('the view is in no window');
    expect(() => popover.presentPopoverFromRect({ x: NaN }, root.view)).toThrow('rect');
    expect(() => popover.presentPopoverFromBarButtonItem(new UIBarButtonItem())).toThrow('the item is in no window');
    expect(() => (popover.popoverContentSize = { width: 0, height: 9 })).toThrow('popoverContentSize');
    expect(() => (popover.passthroughViews = [1])).toThrow('passthroughViews');
    expect(popover.popoverVisible).toBe(false);
    open();
    expect(() => popover.presentPopoverFromRect(ANCHOR, content.view)).toThrow('its own content, Logged "P"');
    expect(() => stackOf(content)).toThrow(/Logged "P" .* already a child of Popover/);
    expect(() => (popover.contentViewController = root)).toThrow(/Logged "A" .* root view controller/);
    expect([popover.contentViewController === content, content.history]).toEqual([true, 'WD']);
  });
});

describe('the presentation style popover', () => {
  test.each(['before', 'after'])('points at a source that is given %s presenting', async (when) => {
    const [root, content] = [make('A'), small('P', { modalPresentationStyle: 'popover' })];
    const { rest, spoken } = await show(root);
    const popover = content.popoverPresentationController;
    const aim = () =>
      Object.assign(popover, { sourceView: root.view, sourceRect: ANCHOR, permittedArrowDirections: ['left'] });
    expect([root.popoverPresentationController, popover.arrowDirection]).toEqual([null, 'unknown']);
    if (when === 'before') aim();
    root.presentViewController(content, true);
    if (when === 'after') aim();
    await rest();
    expect([frameInWindow(content.view), popover.arrowDirection]).toEqual([rect(232, 260, 100, 80), 'left']);
    expect([root.history, content.history, spoken()]).toEqual(['WD', 'WD', ['dialog P']]);
  });

  test('is centred with no source, lets views through, and goes on a tap outside or Escape', async () => {
    const [root, content] = [make('A'), small('P', { modalPresentationStyle: 'popover' })];
    const { tapAt, press, window } = await show(root);
    const prefix = 'popoverPresentationController';
    Object.assign(content.popoverPresentationController, {
      passthroughViews: [addButton(root, 'Under', { action: () => log.push('pressed') })],
      delegate: listener(`${prefix}ShouldDismissPopover ${prefix}DidDismissPopover`),
    });
    for (const leave of [() => tapAt(20, 20), () => press('Escape')]) {
      root.presentViewController(content);
      expect(frameInWindow(content.view)).toEqual(rect(150, 260, 100, 80));
      take();
      await tapAt(90, 120);
      await leave();
      expect(take()).toBe(
        `pressed ${prefix}ShouldDismissPopover() P.viewWillDisappear P.viewDidDisappear ${prefix}DidDismissPopover()`,
      );
      expect([window.subviews.length, content.view.layer.cornerRadius]).toEqual([1, 0]);
    }
  });
});
