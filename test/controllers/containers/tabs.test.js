import { describe, expect, test } from 'vitest';
import { UITabBarController } from 'quadkit';
import { point, rect, useScreens } from '../../views/support.js';
import { addButton, frameInWindow, listener, make, makeAll, show, stackOf, take, titles } from './support.js';

useScreens();

const tabsOf = (viewControllers, options) => new UITabBarController({ viewControllers, ...options });
const barTitles = ({ tabBar }) => tabBar.items.map((item) => item.accessibilityLabel).join(' ');

test('a first switch calls back in the order that UIKit logs', async () => {
  const tabs = tabsOf(makeAll('AB'));
  await show(tabs);
  expect([tabs.selectedIndex, tabs.delegate, tabs.viewControllers[1].isViewLoaded()]).toEqual([0, null, false]);
  tabs.selectedIndex = 1;
  expect(take()).toBe('B.viewDidLoad B.viewWillAppear A.viewWillDisappear A.viewDidDisappear B.viewDidAppear');
  const b = tabs.selectedViewController;
  expect([b.view.frame, tabs.tabBar.frame]).toEqual([rect(0, 0, 400, 551), rect(0, 551, 400, 49)]);
  expect([b.tabBarController === tabs, tabs.tabBar.selectedItem === b.tabBarItem]).toEqual([true, true]);
});

test('the delegate hears of the user’s choices only, and may refuse them', async () => {
  const answers = {};
  const tabs = tabsOf(makeAll('ABC'), {
    delegate: listener('shouldSelectViewController didSelectViewController', answers),
  });
  const { tap } = await show(tabs);
  await tap('B');
  expect(take()).toMatch(/^shouldSelectViewController\(B\) .* didSelectViewController\(B\)$/);
  answers.shouldSelectViewController = false;
  await tap('C');
  expect([take(), tabs.tabBar.selectedItem.title]).toEqual(['shouldSelectViewController(C)', 'B']);
  tabs.selectedViewController = tabs.viewControllers[2];
  expect(take()).not.toMatch(/Select/);
});

test('another list keeps the selected controller, or else its index, or else takes the first', async () => {
  const [a, b, c, d] = makeAll('ABCD');
  const tabs = tabsOf([a, b], { selectedIndex: 1 });
  await show(tabs);
  const selectedOf = (list) => (tabs.setViewControllers(list, true), tabs.selectedViewController?.title);
  expect([[c, a, b], [a, c, d], [a], null].map(selectedOf)).toEqual(['B', 'D', 'A', undefined]);
  expect([a, b, c, d].map(({ history }) => history)).toEqual(['WDwd', 'WDwd', '', 'WDwd']);
  expect(tabs.childViewControllers).toEqual([]);
});

test('choosing the selected tab pops it, and a pushed screen can hide the bar', async () => {
  const nav = stackOf(...makeAll('AB'));
  const tabs = tabsOf([nav, make('Z')]);
  const { tap, rest, spoken, press } = await show(tabs);
  await tap('A');
  expect(titles(nav.viewControllers)).toBe('A');
  const c = make('C', { hidesBottomBarWhenPushed: true });
  nav.pushViewController(c, true);
  await rest();
  expect([c.view.frame, spoken()]).toEqual([rect(0, 44, 400, 556), ['navigation C', 'button A', 'heading C']]);
  await press('Escape');
  expect([nav.topViewController.view.frame, tabs.tabBar.frame.x]).toEqual([rect(0, 44, 400, 507), 0]);
});

test('a child has the room of a bar that is hidden, and reaches under one that is translucent', async () => {
  const a = make('A');
  const tabs = tabsOf([stackOf(a)]);
  const { rest } = await show(tabs);
  for (const [hidden, translucent, inset] of [
    [true, false, 0],
    [false, true, 49],
  ]) {
    Object.assign(tabs.tabBar, { hidden, translucent });
    await rest();
    expect([a.view.frame.height, a.view.safeAreaInsets.bottom]).toEqual([556, inset]);
  }
});

test('keys reach the tabs, and a screen reader finds them', async () => {
  const tabs = tabsOf(makeAll('AB'));
  addButton(tabs.selectedViewController, 'Go');
  const { press, spoken } = await show(tabs);
  expect(spoken()).toEqual(['button Go', 'tablist', 'tab A', 'tab B']);
  await press('Tab', 'Tab', 'ArrowRight', 'Enter');
  expect(tabs.selectedIndex).toBe(1);
});

test('bad input names the controllers, and changes nothing', async () => {
  const [a, b, c] = makeAll('ABC');
  const tabs = tabsOf([a, b]);
  stackOf(c);
  await show(tabs);
  expect(() => (tabs.selectedIndex = 2)).toThrow('one of 2 controllers');
  expect(() => (tabs.selectedViewController = c)).toThrow('Logged "C" is not among the viewControllers');
  expect(() => (tabs.customizableViewControllers = [c])).toThrow('Logged "C" is not among');
  expect(() => (tabs.viewControllers = [b, c])).toThrow(/Logged "C" .* already a child of UINavigationController/);
  expect(() => (tabs.viewControllers = [tabs.moreNavigationController])).toThrow('moreNavigationController');
  expect([titles(tabs.viewControllers), tabs.selectedIndex, take()]).toEqual(['AB', 0, '']);
});

describe('More', () => {
  test('holds all but four of six or more', async () => {
    const tabs = tabsOf(makeAll('ABCDE'));
    const { tap, press, rest } = await show(tabs);
    expect(barTitles(tabs)).toBe('A B C D E');
    const f = make('F');
    tabs.viewControllers = [...tabs.viewControllers, f];
    expect(barTitles(tabs)).toBe('A B C D More');
    await rest();
    await tap('More');
    expect([tabs.selectedViewController === tabs.moreNavigationController, tabs.selectedIndex]).toEqual([true, -1]);
    await tap('F');
    expect([tabs.selectedIndex, f.history, f.tabBarController === tabs]).toEqual([5, 'WD', true]);
    await press('Escape');
    expect([tabs.selectedIndex, f.history]).toEqual([-1, 'WDwd']);
    tabs.selectedIndex = 4;
    expect([tabs.selectedViewController.history, tabs.tabBar.selectedItem === tabs.tabBar.items[4]]).toEqual([
      'WD',
      true,
    ]);
  });

  test('a stack under it has one bar, and swipes back through its own screens and then to the list', async () => {
    const nav = stackOf(...makeAll('XY'));
    const tabs = tabsOf([...makeAll('ABCDE'), nav], { selectedIndex: 5 });
    const { fingers, rest, spoken } = await show(tabs);
    expect(frameInWindow(nav.topViewController.view)).toEqual(rect(0, 44, 400, 507));
    for (const expected of ['navigation X', 'navigation More']) {
      await fingers.drag(point(4, 200), point(350, 200));
      await rest();
      expect(spoken().filter((each) => each.startsWith('navigation'))).toEqual([expected]);
    }
  });

  test('Edit lets the user put another controller in the bar', async () => {
    const tabs = tabsOf(makeAll('ABCDEF'), { selectedIndex: -1 });
    const { tap, tapAt, spoken, rest } = await show(tabs);
    expect(titles(tabs.customizableViewControllers)).toBe('ABCDEF');
    const heard = [];
    const hear = (name) => (_, controllers, changed) => heard.push([name, titles(controllers), changed]);
    tabs.delegate = {
      willBeginCustomizingViewControllers: hear('willBegin'),
      willEndCustomizingViewControllers: hear('willEnd'),
      didEndCustomizingViewControllers: hear('didEnd'),
    };
    await tap('Edit');
    await tap('F');
    await tapAt(120, 575);
    await tap('Done');
    expect(heard).toEqual([
      ['willBegin', 'ABCDEF', undefined],
      ['willEnd', 'AFCDBE', true],
      ['didEnd', 'AFCDBE', true],
    ]);
    expect(barTitles(tabs)).toBe('A F C D More');
    tabs.customizableViewControllers = null;
    await rest();
    expect(spoken()).not.toContain('button Edit');
  });
});
