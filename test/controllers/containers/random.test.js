import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UIPopoverController, UISplitViewController, UITabBarController } from 'quadkit';
import { metrics, point, rect, useScreens } from '../../views/support.js';
import { make, show, stackOf } from './support.js';

const errors = useScreens();

const STYLES = ['fullScreen', 'formSheet', 'overFullScreen', 'currentContext', 'popover'];
/** Each "will" is followed by its "did", or is turned back by the opposite "will". */
const BALANCED = /^(W(wW)*(D(wW(wW)*D)*w(Ww)*d|wd))*$/;

const descendantsOf = (view) => [view, ...view.subviews.flatMap(descendantsOf)];

async function startProgram() {
  const all = [];
  const fresh = (options) => all[all.push(make(`C${all.length}`, options)) - 1];
  const stacks = Array.from({ length: 5 }, () => stackOf(fresh()));
  const split = new UISplitViewController({ viewControllers: stacks.slice(2, 4) });
  // The last two are under More.
  const original = [stacks[0], stacks[1], split, fresh(), fresh(), stacks[4]];
  const tabs = new UITabBarController({ viewControllers: original });
  const user = await show(tabs);
  const { screen, window, fingers } = user;
  const popover = new UIPopoverController({ contentViewController: fresh() });
  const front = () => {
    let controller = tabs;
    while (controller.presentedViewController) controller = controller.presentedViewController;
    return controller;
  };
  /** Mostly one that shows, since that is where transitions meet. */
  const stack = (n) => (n % 4 && stacks.findLast((each) => each.viewIfLoaded?.window)) || stacks[n % stacks.length];
  let down = false;
  const lift = (how = 'up') => down && ((down = false), fingers[how](1));
  const swipe = async (x) => {
    lift('cancel');
    down = true;
    await user.swipeTo(x);
  };
  const actions = {
    push: (n, animated) => stack(n).pushViewController(fresh({ hidesBottomBarWhenPushed: n % 5 === 0 }), animated),
    pop: (n, animated) => stack(n).popViewControllerAnimated(animated),
    popToRoot: (n, animated) => stack(n).popToRootViewControllerAnimated(animated),
    replace: (n, animated) => stack(n).setViewControllers([...stack(n).viewControllers, fresh()].reverse(), animated),
    present(n, animated) {
      try {
        front().presentViewController(fresh({ modalPresentationStyle: STYLES[n % STYLES.length] }), animated);
      } catch (error) {
        expect(error.message).toMatch(/already/);
      }
    },
    dismiss: (n, animated) => (n % 2 ? tabs : front()).dismissViewControllerAnimated(animated),
    select: (n) => (tabs.selectedIndex = (n % 7) - 1),
    tapTab: (n) => (lift(), fingers.tap(point(40 + 80 * (n % 5), screen.bounds.height - 20))),
    reorder: (n, animated) =>
      tabs.setViewControllers([...original.slice(n % 6), ...original.slice(0, n % 6)], animated),
    cancelSwipe: async () => (await swipe(90), lift()),
    finishSwipe: async () => (await swipe(380), lift()),
    holdSwipe: () => swipe(90),
    popover: (n, animated) =>
      n % 2
        ? popover.dismissPopoverAnimated(animated)
        : popover.presentPopoverFromRect(rect(9, 9, 9, 9), window, ['any'], animated),
    turn: () => screen.$resize(metrics(screen.bounds.height, screen.bounds.width, 1)),
    escape: () => user.press('Escape'),
  };
  return { ...user, all, stacks, tabs, split, original, popover, actions, lift };
}

const NAMES = `push push push push pop popToRoot replace present dismiss select tapTab reorder
  cancelSwipe cancelSwipe finishSwipe holdSwipe popover turn escape`.split(/\s+/);
const step = fc.tuple(fc.constantFrom(...NAMES), fc.nat(139), fc.boolean(), fc.constantFrom(null, null, 0, 0.1, 0.5));

test('random use leaves the appearance callbacks balanced, and no view behind', async () => {
  let cancelled = 0;
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
    const { screen, window, all, stacks, tabs, popover, actions, lift } = await startProgram();
    try {
      for (const [name, n, animated, wait] of steps) {
        const result = actions[name](n, animated);
        if (/Swipe|tap|escape/.test(name)) await result;
        if (wait !== null) await screen.advance(wait);
      }
      lift();
      await screen.advance(20);
      // A presentation that has waited may find that its turn has gone.
      expect(errors.splice(0).filter((error) => !/^presentViewController: .* cannot present/.test(error))).toEqual([]);
      for (const { title, history, viewIfLoaded: view } of all) {
        let shows = !!view?.window;
        for (let each = view; each; each = each.superview) shows &&= !each.hidden;
        expect(`${title} ${history.endsWith('D')}`).toBe(`${title} ${shows}`);
      }

      popover.dismissPopoverAnimated();
      tabs.dismissViewControllerAnimated();
      await screen.advance(1);
      expect(window.subviews.length).toBe(1);
      for (const stack of stacks) {
        expect(stack.childViewControllers.length).toBe(stack.viewControllers.length);
        if (!stack.isViewLoaded()) continue;
        const { view } = stack.topViewController;
        expect([stack.view.subviews.length, view.superview.subviews.length]).toEqual([3, 1]);
        expect([view.transform.tx, view.alpha, view.accessibilityElementsHidden]).toEqual([0, 1, false]);
        expect(stack.navigationBar.topItem).toBe(stack.topViewController.navigationItem);
        stack.view.layoutIfNeeded();
        const words = descendantsOf(stack.navigationBar).filter(({ text }) => text);
        expect(words.length).toBeLessThanOrEqual(3);
      }
      for (const each of descendantsOf(window)) expect(each.layer.speed).toBe(1);
      const tops = stacks.map((stack) => stack.topViewController);
      const strays = all.filter((each) => each.viewIfLoaded?.superview && !tops.includes(each));
      expect(strays.filter((each) => !tabs.viewControllers.includes(each)).map(({ title }) => title)).toEqual([]);

      window.rootViewController = null;
      await screen.advance(1);
      expect(window.subviews.length).toBe(0);
      for (const { history } of all) expect(history).toMatch(BALANCED);
      cancelled += all.filter(({ history }) => history.includes('wWD')).length;
    } finally {
      screen.dispose();
      errors.length = 0;
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
  expect(cancelled).toBeGreaterThan(10);
});
