import { describe, expect, test } from 'vitest';
import { UIBarButtonItem, UINavigationController, UIScrollView, UITextField, UIView } from 'quadkit';
import { point, rect, useScreens } from '../../views/support.js';
import { addButton, frameInWindow, List, listener, make, makeAll, show, stackOf, take, titles } from './support.js';

const errors = useScreens();

describe('the stack', () => {
  test('has the documented defaults', () => {
    const a = make('A');
    const nav = new UINavigationController({ rootViewController: a });
    expect([nav.delegate, nav.navigationBarHidden, nav.toolbarHidden]).toEqual([null, false, true]);
    for (const each of [nav.topViewController, nav.visibleViewController, nav.viewControllers[0]]) expect(each).toBe(a);
    expect(a.navigationController).toBe(nav);
    expect(a.isViewLoaded()).toBe(false);
    expect(new UINavigationController().topViewController).toBe(null);
  });

  test.each([true, false])(
    'a push and a pop call back in the order that UIKit logs (animated: %s)',
    async (animated) => {
      const nav = stackOf(make('A'));
      const { rest } = await show(nav);
      const b = make('B');
      nav.pushViewController(b, animated);
      await rest();
      expect(take()).toBe('B.viewDidLoad A.viewWillDisappear B.viewWillAppear A.viewDidDisappear B.viewDidAppear');
      expect(nav.popViewControllerAnimated(animated)).toBe(b);
      await rest();
      expect(take()).toBe('B.viewWillDisappear A.viewWillAppear B.viewDidDisappear A.viewDidAppear');
      expect([b.parentViewController, b.view.superview]).toEqual([null, null]);
    },
  );

  test('pops give what they took, or null', () => {
    const [first, second] = [stackOf(...makeAll('abcd')), stackOf(...makeAll('abcd'))];
    const b = first.viewControllers[1];
    expect(titles(first.popToViewController(b, false))).toBe('cd');
    expect(titles(second.popToRootViewControllerAnimated(false))).toBe('bcd');
    expect(second.popToRootViewControllerAnimated(false)).toBe(null);
    expect(first.popToViewController(b, false)).toBe(null);
    expect(second.popViewControllerAnimated(false)).toBe(null);
  });

  test('the delegate hears of each screen after that screen does', async () => {
    const nav = stackOf(make('A'));
    const { rest } = await show(nav);
    nav.delegate = listener('willShowViewController didShowViewController');
    nav.pushViewController(make('B'), true);
    await rest();
    expect(take()).toMatch(
      /B.viewWillAppear willShowViewController\(B,true\) .* B.viewDidAppear didShowViewController\(B,true\)$/,
    );
  });

  test('setViewControllers pushes to a new top and pops to an old one, with a custom animator', async () => {
    const [a, b, c] = makeAll('ABC');
    const nav = stackOf(a);
    const { rest } = await show(nav);
    const operations = [];
    nav.delegate = {
      animationControllerForOperation: (_, operation) => ({
        transitionDuration: () => 0,
        animateTransition: (context) => (operations.push(operation), context.completeTransition(true)),
      }),
    };
    nav.setViewControllers([b, c], true);
    nav.setViewControllers([a, b], true);
    await rest();
    expect(operations).toEqual(['push', 'pop']);
    expect([a.history, b.history, c.history, c.parentViewController]).toEqual(['WDwd', 'WD', 'WDwd', null]);
    expect(nav.navigationBar.items.map(({ title }) => title)).toEqual(['A', 'B']);
  });

  test('pushes and pops during a transition wait their turn', async () => {
    const [a, b, c, d] = makeAll('ABCD');
    const nav = stackOf(a);
    const { screen } = await show(nav);
    nav.pushViewController(b, true);
    nav.pushViewController(c, true);
    expect(nav.popViewControllerAnimated(true)).toBe(c);
    nav.pushViewController(d, true);
    await screen.advance(0.2);
    expect([titles(nav.viewControllers), b.history, c.isViewLoaded()]).toEqual(['ABD', 'W', false]);
    await screen.advance(2);
    expect([a, b, c, d].map(({ history }) => history)).toEqual(['WDwd', 'WDwdWDwd', 'WDwd', 'WD']);
  });

  test('the visible controller is one that is presented over the top', async () => {
    const nav = stackOf(make('A'));
    await show(nav);
    nav.topViewController.presentViewController(make('B'));
    expect(titles([nav.topViewController, nav.visibleViewController])).toBe('AB');
  });

  test('a popped controller can be presented at once, and appears when the slides have ended', async () => {
    const [a, b, c] = makeAll('ABC');
    const nav = stackOf(a, b, c);
    const { rest, window } = await show(nav);
    nav.popViewControllerAnimated(true);
    expect(() => a.presentViewController(b)).toThrow(/Logged "B" .* already a child/);
    a.presentViewController(nav.popViewControllerAnimated(true), true);
    await rest();
    await rest();
    expect([titles(nav.childViewControllers), a.presentedViewController?.title]).toEqual(['A', 'B']);
    expect([b.parentViewController, frameInWindow(b.view), errors]).toEqual([null, window.bounds, []]);
    expect(take()).toMatch(/B.viewDidDisappear A.viewDidAppear .*B.viewWillAppear .*B.viewDidAppear/);
  });

  test('bad input names the controllers, and changes nothing', async () => {
    const [a, b, c] = makeAll('ABC');
    const nav = stackOf(a, b);
    stackOf(c).title = 'Other';
    await show(nav);
    expect(() => nav.pushViewController(a)).toThrow('Logged "A" is already on the stack of UINavigationController');
    expect(() => nav.pushViewController(c)).toThrow(/Logged "C" .* already a child of UINavigationController "Other"/);
    expect(() => nav.pushViewController(nav)).toThrow('which is within it');
    expect(() => nav.pushViewController(new UIView())).toThrow('a UIViewController');
    expect(() => nav.pushViewController(make('D'), 1)).toThrow('animated');
    expect(() => nav.popToViewController(c)).toThrow('Logged "C" is not on the stack');
    expect(() => nav.setViewControllers([a, a])).toThrow('twice');
    expect(() => nav.setViewControllers([make('D'), c])).toThrow('Logged "C"');
    expect(() => (nav.viewControllers = Array(1001))).toThrow('at most 1000');
    expect([titles(nav.viewControllers), titles(nav.childViewControllers), take()]).toEqual(['AB', 'AB', '']);
  });

  test('a callback that throws is reported, and the push goes on', async () => {
    const nav = stackOf(make('A'));
    const { rest } = await show(nav);
    const b = make('B');
    b.viewWillAppear = () => {
      throw new Error('no');
    };
    nav.pushViewController(b, true);
    await rest();
    expect([errors.splice(0), b.history]).toEqual([['Logged.viewWillAppear: no'], 'D']);
  });
});

describe('the bars', () => {
  test('a screen lies between opaque bars, and under translucent ones', async () => {
    const a = make('A', { toolbarItems: [new UIBarButtonItem({ title: 'Sort' })] });
    const nav = stackOf(a);
    const { rest, spoken } = await show(nav);
    expect(a.view.frame).toEqual(rect(0, 44, 400, 556));
    nav.setToolbarHidden(false, true);
    await rest();
    expect([a.view.frame, nav.toolbar.frame]).toEqual([rect(0, 44, 400, 512), rect(0, 556, 400, 44)]);
    expect(spoken()).toContain('button Sort');
    for (const extend of [true, false]) {
      a.extendedLayoutIncludesOpaqueBars = extend;
      await rest();
      expect(a.view.frame).toEqual(extend ? rect(0, 0, 400, 600) : rect(0, 44, 400, 512));
    }
    nav.navigationBar.translucent = true;
    await rest();
    expect([a.view.frame, a.view.safeAreaInsets.top]).toEqual([rect(0, 0, 400, 556), 44]);
    nav.setNavigationBarHidden(true, true);
    nav.toolbarHidden = true;
    await rest();
    expect([a.view.frame, a.view.safeAreaInsets.top, spoken()]).toEqual([rect(0, 0, 400, 600), 0, []]);
  });

  test('a bar that only one screen shows travels with it, and is still there after a cancelled swipe', async () => {
    const [a, b] = makeAll('AB');
    const nav = stackOf(a);
    a.viewWillAppear = (animated) => nav.setNavigationBarHidden(true, animated);
    b.viewWillAppear = (animated) => nav.setNavigationBarHidden(false, animated);
    const { screen, rest, swipeTo, fingers } = await show(nav);
    const shown = (view) => view.layer.presentationLayer.frame;
    const bar = nav.navigationBar;
    nav.pushViewController(b, true);
    await screen.advance(0.1);
    expect(shown(bar)).toEqual(rect(expect.closeTo(shown(b.view).x, 3), 0, expect.closeTo(400), 44));
    await rest();
    await swipeTo(100);
    expect([shown(bar).x, bar.topItem.title]).toEqual([expect.closeTo(shown(b.view).x, 3), 'B']);
    fingers.up(1);
    await screen.advance(0.1);
    expect([shown(bar), b.view.frame]).toEqual([rect(0, 0, 400, 44), rect(0, 44, 400, 556)]);
  });

  test('the back button pops, unless the bar’s delegate refuses', async () => {
    const nav = stackOf(...makeAll('AB'));
    const { tap, spoken } = await show(nav);
    expect(spoken()).toEqual(['navigation B', 'button A', 'heading B']);
    nav.navigationBar.delegate = { shouldPopItem: () => false };
    await tap('A');
    expect(titles(nav.viewControllers)).toBe('AB');
    nav.navigationBar.delegate = null;
    await tap('A');
    expect(spoken()).toEqual(['navigation A', 'heading A']);
  });
});

describe('the edge swipe', () => {
  test('follows the finger, and is undone if let go before the middle', async () => {
    const [a, b] = makeAll('AB');
    const nav = stackOf(a, b);
    const { swipeTo, fingers, rest, spoken } = await show(nav);
    await swipeTo(114);
    const { x } = b.view.layer.presentationLayer.frame;
    fingers.move(1, point(164, 200));
    await rest();
    expect(b.view.layer.presentationLayer.frame.x - x).toBeCloseTo(50);
    fingers.up(1);
    await rest();
    expect([a.history, b.history, titles(nav.viewControllers)]).toEqual(['Wwd', 'WDwWD', 'AB']);
    expect([frameInWindow(b.view), a.view.window]).toEqual([rect(0, 44, 400, 556), null]);
    expect([b.view.superview.subviews.length, b.isMovingFromParentViewController()]).toEqual([1, false]);
    expect(spoken()).toEqual(['navigation B', 'button A', 'heading B']);
  });

  test('pops past the middle or with a flick, and never from further in', async () => {
    const nav = stackOf(...makeAll('ABC'));
    const { swipeTo, fingers, rest } = await show(nav);
    const after = async (gesture) => (await gesture(), await rest(), titles(nav.viewControllers));
    expect(await after(() => fingers.drag(point(40, 200), point(390, 200)))).toBe('ABC');
    expect(await after(async () => (await swipeTo(260), fingers.cancel(1)))).toBe('ABC');
    expect(await after(async () => (await swipeTo(260), fingers.up(1)))).toBe('AB');
    expect(await after(() => fingers.drag(point(4, 200), point(120, 200), { duration: 0.1 }))).toBe('A');
  });

  test('wins over a scroll view at the edge, and leaves it a vertical drag', async () => {
    const [a, b] = makeAll('AB');
    b.view = new UIScrollView({ contentSize: { width: 2000, height: 2000 } });
    const nav = stackOf(a, b);
    const { fingers, rest } = await show(nav);
    await fingers.drag(point(4, 400), point(4, 200));
    await rest();
    expect(b.view.contentOffset.y).toBeGreaterThan(150);
    await fingers.drag(point(4, 200), point(350, 200));
    await rest();
    expect(titles(nav.viewControllers)).toBe('A');
  });

  test('a push during a swipe lands on whatever the swipe leaves', async () => {
    const nav = stackOf(...makeAll('AB'));
    const { swipeTo, fingers, rest } = await show(nav);
    await swipeTo(100);
    nav.pushViewController(make('C'), true);
    fingers.up(1);
    await rest();
    expect([titles(nav.viewControllers), nav.topViewController.history]).toEqual(['ABC', 'WD']);
  });

  test('is refused while no back button shows', async () => {
    const nav = stackOf(...makeAll('AB'));
    nav.topViewController.navigationItem.hidesBackButton = true;
    const { swipeTo, press } = await show(nav);
    await press('Escape');
    await swipeTo(300);
    expect(take()).toBe('');
  });
});

describe('keys', () => {
  test('the focus goes along with a push, and Escape brings it back', async () => {
    const [a, b] = makeAll('AB');
    const nav = stackOf(a);
    addButton(a, 'First');
    const second = addButton(a, 'Second', {
      frame: rect(40, 200, 100, 44),
      action: () => nav.pushViewController(b, true),
    });
    const inner = addButton(b, 'Inner');
    const { press } = await show(nav);
    await press('Tab', 'Tab', 'Enter');
    expect(inner.focused).toBe(true);
    await press('Escape');
    expect([second.focused, titles(nav.viewControllers)]).toEqual([true, 'A']);
  });

  test('Escape pops a stack in a sheet, then dismisses the sheet, and only then pops the stack behind', async () => {
    const [behind, front] = [stackOf(...makeAll('AB')), stackOf(...makeAll('CD'))];
    const { press } = await show(behind);
    front.modalPresentationStyle = 'formSheet';
    behind.presentViewController(front);
    for (const expected of 'CBA') {
      await press('Escape');
      expect(
        behind.visibleViewController === front ? titles(front.viewControllers) : behind.topViewController.title,
      ).toBe(expected);
    }
  });

  test('a push ends editing', async () => {
    const nav = stackOf(make('A'));
    const field = new UITextField({ frame: rect(0, 0, 200, 40) });
    nav.topViewController.view.addSubview(field);
    await show(nav);
    field.becomeFirstResponder();
    nav.pushViewController(make('B'), true);
    expect(field.isFirstResponder()).toBe(false);
  });
});

describe('UITableViewController', () => {
  test('makes a table of its style, serves it, and edits with it', async () => {
    const list = new List(['One', 'Two'], { style: 'grouped' });
    await show(list);
    const table = list.tableView;
    expect([table.style, table.numberOfRowsInSection(0), new List([]).tableView.style]).toEqual([
      'grouped',
      2,
      'plain',
    ]);
    expect([table === list.view, table.delegate === list, table.dataSource === list]).toEqual([true, true, true]);
    list.editing = true;
    expect(table.editing).toBe(true);
    expect(() => (list.tableView = new UIView())).toThrow('a UITableView');
    expect(() => new List([], { style: 'inset' })).toThrow('style');
  });

  test.each([true, false])('coming back clears the selection: %s; a cancelled swipe never does', async (clears) => {
    const list = new List(['One', 'Two'], clears ? {} : { clearsSelectionOnViewWillAppear: false });
    list.didSelectRowAtIndexPath = () => list.navigationController.pushViewController(make('B'), true);
    const { tapAt, press, swipeTo, fingers, rest } = await show(stackOf(list));
    await tapAt(200, 110);
    await swipeTo(100);
    fingers.up(1);
    await rest();
    expect(list.tableView.indexPathForSelectedRow()).toEqual({ section: 0, row: 1 });
    await press('Escape');
    expect(list.tableView.indexPathForSelectedRow()).toEqual(clears ? null : { section: 0, row: 1 });
  });

  test('keeps the field that is being edited clear of the keyboard', async () => {
    const list = new List(Array(12).fill('Row'));
    const field = (list.tableView.tableFooterView = new UITextField({ frame: rect(0, 0, 400, 44) }));
    const { tapAt, rest } = await show(list);
    await tapAt(200, 550);
    const covered = list.tableView.contentInset.bottom;
    expect(covered).toBeGreaterThan(150);
    expect(frameInWindow(field).y + 44).toBeLessThanOrEqual(600 - covered);
    field.resignFirstResponder();
    await rest();
    expect(list.tableView.contentInset.bottom).toBe(0);
  });
});
