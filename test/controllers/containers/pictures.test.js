import { describe, expect, test } from 'vitest';
import {
  UIBarButtonItem,
  UIImageView,
  UIPopoverController,
  UISearchBar,
  UISearchDisplayController,
  UISplitViewController,
  UITabBarController,
  UITabBarItem,
} from 'quadkit';
import { toMatchRender } from 'quadkit/testing';
import { BLUE, makeImage, pixelScreen, rect, useScreens } from '../../views/support.js';
import { List, show, stackOf } from './support.js';

expect.extend({ toMatchRender });
useScreens();

const list = (title, options) =>
  new List(
    ['One', 'Two'].map((word) => `${title} ${word}`),
    { title, ...options },
  );

/** Each gives its root controller, and what then happens to it. */
const SCENES = {
  navigation() {
    const nav = stackOf(list('Menu'));
    const soup = list('Soup', { style: 'grouped', toolbarItems: [new UIBarButtonItem({ title: 'Order' })] });
    soup.viewWillAppear = (animated) => nav.setToolbarHidden(false, animated);
    return [nav, () => nav.pushViewController(soup, true), [0, 0.12, 1]];
  },
  tabs() {
    const viewControllers = ['featured', 'favorites', 'search', 'recents', 'history', 'downloads'].map((name) =>
      list('Item', { tabBarItem: new UITabBarItem({ tabBarSystemItem: name }) }),
    );
    const tabs = new UITabBarController({ viewControllers });
    return [tabs, () => (tabs.selectedIndex = -1)];
  },
  split: () => [new UISplitViewController({ viewControllers: [stackOf(list('Menu')), stackOf(list('Soup'))] })],
  popover() {
    const root = list('Menu');
    const item = (root.navigationItem.rightBarButtonItem = new UIBarButtonItem({ title: 'Sort' }));
    const popover = new UIPopoverController({
      contentViewController: list('By'),
      popoverContentSize: { width: 160, height: 88 },
    });
    return [stackOf(root), () => popover.presentPopoverFromBarButtonItem(item, ['up'], true)];
  },
  search() {
    const contentsController = list('Menu');
    const searchBar = (contentsController.tableView.tableHeaderView = new UISearchBar({ placeholder: 'Dish' }));
    const search = new UISearchDisplayController({ searchBar, contentsController });
    const begin = (screen) => {
      search.setActive(true, true);
      screen.$context.timers.at(screen.$context.now + 0.75, () => (searchBar.text = 'Tofu'));
    };
    return [stackOf(contentsController), begin, [0.5, 1]];
  },
};

describe.each(['light', 'dark'])('%s', (style) => {
  test.each(Object.keys(SCENES))('%s', async (name) => {
    const [root, act, times = [1]] = SCENES[name]();
    const { screen, window } = await show(root, await pixelScreen({ width: 320, height: 200 }));
    window.overrideUserInterfaceStyle = style;
    await screen.advance(2);
    act?.(screen);
    // Versions of Mesa round blends differently, and may disagree on a pixel that an edge passes through.
    await expect(screen).toMatchRender(`${name}-${style}`, { times, tolerance: 3, maxDifferingPixels: 40 });
  });
});

test('a push between two still screens uploads no pixels after its first frame', async () => {
  /** The bytes of each frame. They include records, which are as many at any scale. Pixels would be 9 times as many. */
  async function bytesAt(scale) {
    const nav = stackOf(list('Menu'));
    const { screen } = await show(nav, await pixelScreen({ width: 160, height: 160, scale }));
    const soup = list('Soup');
    soup.navigationItem.rightBarButtonItem = new UIBarButtonItem({ barButtonSystemItem: 'add' });
    const image = makeImage(40 * scale, 20 * scale, () => BLUE, scale);
    soup.view.addSubview(new UIImageView({ image, frame: rect(115, 92, 40, 20) }));
    await screen.advance(2);
    nav.pushViewController(soup, true);
    const bytes = [];
    for (let frame = 0; frame < 14; frame++) {
      const before = screen.stats.bytesUploaded;
      await screen.advance(frame && 1 / 30);
      bytes.push(screen.stats.bytesUploaded - before);
    }
    return bytes;
  }
  const [[first, ...small], [firstLarge, ...large]] = [await bytesAt(1), await bytesAt(3)];
  expect(firstLarge - first).toBeGreaterThan(8 * 40 * 20 * 4);
  // The smallest picture here, a word of 30 by 12 points, would add over 11,000 bytes.
  expect(Math.max(...large.map((bytes, frame) => bytes - small[frame]))).toBeLessThan(1000);
});
