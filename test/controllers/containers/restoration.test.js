import { expect, test } from 'vitest';
import { UIApplicationMain, UINavigationController, UISplitViewController, UITabBarController } from 'quadkit';
import { lifecycle } from 'quadkit/testing';
import { modelScreen, useScreens } from '../../views/support.js';
import { Logged, titles } from './support.js';

useScreens();

class Page extends Logged {
  static viewControllerWithRestorationIdentifierPath(path) {
    return new Page(path.at(-1));
  }
  constructor(title) {
    super({ title, restorationIdentifier: title, restorationClass: Page });
  }
}

const stack = (restorationIdentifier, title) =>
  new UINavigationController({ restorationIdentifier, rootViewController: new Page(title) });

/** Runs a program, lets `use` change it, and gives the root of the next launch. */
async function relaunch(makeRoot, use) {
  const items = new Map();
  const store = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  async function launch() {
    const { screen, window } = modelScreen({ width: 800, height: 600 });
    const root = (window.rootViewController = makeRoot());
    const delegate = { window, shouldSaveApplicationState: () => true, shouldRestoreApplicationState: () => true };
    await UIApplicationMain({ restoration: { store, classes: { Page } }, delegate });
    await screen.advance(1);
    return { screen, root };
  }
  const { screen, root } = await launch();
  use(root);
  await screen.advance(1);
  await lifecycle().terminate();
  screen.dispose();
  return (await launch()).root;
}

const sixTabs = () =>
  new UITabBarController({
    restorationIdentifier: 'tabs',
    viewControllers: [...[...'ABCDE'].map((title) => new Page(title)), stack('stack', 'F')],
  });

test('tabs come back in their order, at a screen of a stack under More', async () => {
  const tabs = await relaunch(sixTabs, (root) => {
    const [a, b, ...rest] = root.viewControllers;
    root.viewControllers = [b, a, ...rest];
    root.selectedIndex = 5;
    root.selectedViewController.pushViewController(new Page('G'), true);
  });
  const { viewControllers } = tabs.selectedViewController;
  expect([titles(tabs.viewControllers), titles(viewControllers), viewControllers[1].history]).toEqual([
    'BACDE',
    'FG',
    'WD',
  ]);
});

test('the More list comes back', async () => {
  const tabs = await relaunch(sixTabs, (root) => (root.selectedIndex = -1));
  expect(tabs.selectedViewController === tabs.moreNavigationController).toBe(true);
});

test('a split view comes back with its list’s stack, and the detail that replaced the first', async () => {
  const split = await relaunch(
    () =>
      new UISplitViewController({
        restorationIdentifier: 'split',
        viewControllers: [stack('list', 'L'), new Page('D')],
      }),
    (root) => {
      root.viewControllers = [root.viewControllers[0], new Page('E')];
      root.viewControllers[0].pushViewController(new Page('M'));
    },
  );
  const [list, detail] = split.viewControllers;
  expect([titles(list.viewControllers), detail.title, detail.history]).toEqual(['LM', 'E', 'WD']);
});
