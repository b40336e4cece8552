import { expect, test } from 'vitest';
import { UISplitViewController } from 'quadkit';
import { metrics, modelScreen, rect, useScreens } from '../../views/support.js';
import { addButton, frameInWindow, listener, make, makeAll, show, stackOf, take, titles } from './support.js';

useScreens();

async function setUp(viewControllers, [width, height], options) {
  const split = new UISplitViewController({ viewControllers, ...options });
  const user = await show(split, modelScreen({ width, height }));
  const resize = (across, down) => (user.screen.$resize(metrics(across, down, 1)), user.rest());
  return { ...user, split, resize };
}

test('a wide split view shows both, the list 320 points wide and never more than half', async () => {
  const [list, detail] = makeAll('LD');
  const { split, resize, rest } = await setUp([list, detail], [1000, 600]);
  expect([list, detail].map(({ view }) => frameInWindow(view))).toEqual([rect(0, 0, 320, 600), rect(320, 0, 680, 600)]);
  expect([list.history, detail.history, list.splitViewController === split, split.delegate]).toEqual([
    'WD',
    'WD',
    true,
    null,
  ]);
  const told = [];
  detail.viewWillTransitionToSize = (size) => told.push(size);
  await resize(500, 300);
  expect([list.view.frame.width, told]).toEqual([250, [{ width: 250, height: 300 }]]);
  split.maximumPrimaryColumnWidth = 100;
  await rest();
  expect(frameInWindow(detail.view)).toEqual(rect(100, 0, 400, 300));
});

test('a tall one hides the list, and gives the delegate a button that opens it in a popover', async () => {
  const [list, detail] = makeAll('LD');
  const delegate = listener('willShowViewController willPresentViewController');
  let popover;
  delegate.willHideViewController = (_split, _list, item, itsPopover) => {
    detail.navigationItem.rightBarButtonItem = item;
    popover = itsPopover;
  };
  const { split, tap, resize, window } = await setUp([list, stackOf(detail)], [600, 1000], { delegate });
  expect([list.isViewLoaded(), frameInWindow(detail.view)]).toEqual([false, rect(0, 44, 600, 956)]);
  await tap('L');
  expect(take()).toBe('willPresentViewController(L) L.viewDidLoad L.viewWillAppear L.viewDidAppear');
  expect([popover.popoverVisible, list.parentViewController === split]).toEqual([true, true]);
  await resize(1000, 600);
  expect(take()).toBe(
    'L.viewWillDisappear L.viewDidDisappear willShowViewController(L,L) L.viewWillAppear L.viewDidAppear',
  );
  expect([popover.popoverVisible, window.subviews.length]).toEqual([false, 1]);
  expect(frameInWindow(list.view)).toEqual(rect(0, 0, 320, 600));
  await resize(600, 1000);
  expect([take(), detail.history]).toEqual(['L.viewWillDisappear L.viewDidDisappear', 'WD']);
});

test('with no delegate, the button is in the bar of whichever stack is the detail', async () => {
  const list = make('L');
  const { split, spoken, rest, resize } = await setUp([list, stackOf(make('D'))], [600, 1000]);
  split.viewControllers = [list, stackOf(make('E'))];
  await rest();
  expect(spoken()).toEqual(['navigation E', 'button L', 'heading E']);
  await resize(1000, 600);
  expect(spoken()).toEqual(['navigation E', 'heading E']);
});

test('the delegate can keep the list in portrait', async () => {
  const [list, detail] = makeAll('LD');
  const asked = new Set();
  const shouldHideViewController = (_split, _list, orientation) => (asked.add(orientation), false);
  await setUp([list, detail], [800, 1000], { delegate: { shouldHideViewController } });
  expect([list.history, detail.view.frame.width, [...asked]]).toEqual(['WD', 480, ['portrait']]);
});

test('replacing the detail leaves the list alone', async () => {
  const [list, detail, other] = makeAll('LDE');
  const { split, rest } = await setUp([list, detail], [1000, 600]);
  split.viewControllers = [list, other];
  await rest();
  expect([list, detail, other].map(({ history }) => history)).toEqual(['WD', 'WDwd', 'WD']);
  expect([detail.parentViewController, detail.view.superview]).toEqual([null, null]);
});

test('Tab goes from the list to the detail, and Escape pops the pane that has the focus', async () => {
  const [left, right] = [stackOf(...makeAll('AB')), stackOf(...makeAll('CD'))];
  const button = addButton(right.topViewController, 'Go');
  const { press } = await setUp([left, right], [1000, 600]);
  await press('Tab', 'Tab');
  expect(button.focused).toBe(true);
  await press('Escape');
  expect([left, right].map(({ viewControllers }) => titles(viewControllers))).toEqual(['AB', 'C']);
});

test('bad input names the cause, and changes nothing', async () => {
  const [list, detail, other] = makeAll('LDE');
  const { split } = await setUp([list, detail], [1000, 600]);
  stackOf(other);
  expect(() => (split.viewControllers = [list])).toThrow('the length of viewControllers');
  expect(() => (split.viewControllers = [list, list])).toThrow('Logged "L" cannot be in UISplitViewController twice');
  expect(() => (split.viewControllers = [list, other])).toThrow(/Logged "E" .* already a child/);
  expect(() => (split.maximumPrimaryColumnWidth = 0)).toThrow('maximumPrimaryColumnWidth');
  expect([titles(split.viewControllers), take()]).toEqual(['LD', '']);
});
