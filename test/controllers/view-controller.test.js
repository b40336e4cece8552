import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  NSLayoutConstraint,
  UIBarButtonItem,
  UIImageView,
  UINavigationController,
  UINotificationCenter,
  UIPercentDrivenInteractiveTransition,
  UIScrollView,
  UITextField,
  UIView,
  UIViewController,
  UIWindow,
} from 'quadkit';
import { keyboard, toMatchRender, touch } from 'quadkit/testing';
import { accessibilitySettings } from '../../src/accessibility/element.js';
import { candidatesOf, ElementTree, flatten } from '../../src/accessibility/tree.js';
import { BLUE, makeImage, metrics, modelScreen, pixelScreen, point, rect, RED, useScreens } from '../views/support.js';
import { log, Logged, take } from './logged.js';

expect.extend({ toMatchRender });

const errors = useScreens();

const make = (title, options) => new Logged({ title, ...options });
const sheet = (title, options) => make(title, { modalPresentationStyle: 'formSheet', ...options });

async function setUp(root = make('A'), { screen, window } = modelScreen({ width: 1000, height: 800 })) {
  window.rootViewController = root;
  window.makeKeyAndVisible();
  await screen.advance(0);
  take();
  return { screen, window, root };
}

function embed(parent, child, frame = parent.view.bounds) {
  parent.addChildViewController(child);
  child.view.frame = frame;
  parent.view.addSubview(child.view);
  child.didMoveToParentViewController(parent);
  return child;
}

/** Slides the presented view 100 points in a second, and is driven by `driver` if there is one. */
function slider(driver = null) {
  const animator = (presenting) => ({
    transitionDuration: () => 1,
    animateTransition(context) {
      const [from, to] = ['from', 'to'].map((key) => context.viewForKey(key));
      if (to) context.containerView().insertSubview(to, { at: presenting ? 9 : 0 });
      const view = presenting ? to : from;
      if (presenting) view.frame = { ...view.frame, x: 100 };
      const completion = () => context.completeTransition(!context.transitionWasCancelled());
      UIView.animate({ duration: 1, curve: 'linear', completion }, () => {
        view.frame = { ...view.frame, x: presenting ? 0 : 100 };
      });
    },
  });
  return {
    animationControllerForPresentedController: () => animator(true),
    animationControllerForDismissedController: () => animator(false),
    interactionControllerForPresentation: () => driver,
    interactionControllerForDismissal: () => driver,
  };
}

describe('a controller', () => {
  test('loads its view when its window is shown, and appears after layout', async () => {
    const { screen } = modelScreen();
    const root = make('A');
    root.viewDidLayoutSubviews = () => log.push('layout');
    const window = new UIWindow({ screen, rootViewController: root });
    expect([root.isViewLoaded(), root.viewIfLoaded, window.rootViewController === root]).toEqual([false, null, true]);
    window.makeKeyAndVisible();
    await screen.advance(0);
    expect(take()).toBe('A.viewDidLoad A.viewWillAppear layout A.viewDidAppear');
    expect(root.view.frame).toEqual(rect(0, 0, 320, 480));
    expect(root.view.nextResponder()).toBe(root);
    expect(root.nextResponder()).toBe(window);
    window.rootViewController = null;
    expect([take(), window.subviews]).toEqual(['A.viewWillDisappear A.viewDidDisappear', []]);
  });

  test('lays out, and updates constraints, in the order of UIKit', async () => {
    class Part extends UIView {
      layoutSubviews() {
        log.push(`${this.name}.layoutSubviews`);
      }
      updateConstraints() {
        log.push(`${this.name}.updateConstraints`);
        super.updateConstraints();
      }
    }
    const [view, child] = ['root', 'child'].map((name) => Object.assign(new Part(), { name }));
    view.addSubview(child);
    const controller = new UIViewController({ view });
    for (const name of ['viewWillLayoutSubviews', 'viewDidLayoutSubviews', 'updateViewConstraints']) {
      controller[name] = () => log.push(`vc.${name}`) && UIViewController.prototype[name].call(controller);
    }
    await setUp(controller);
    const layout = 'vc.viewWillLayoutSubviews root.layoutSubviews vc.viewDidLayoutSubviews';
    for (const each of [view, child]) each.setNeedsLayout();
    view.layoutIfNeeded();
    expect(take()).toBe(`${layout} child.layoutSubviews`);
    view.layoutIfNeeded();
    expect(take()).toBe('');
    child.setNeedsUpdateConstraints();
    view.layoutIfNeeded();
    expect(take()).toBe(`child.updateConstraints vc.updateViewConstraints root.updateConstraints ${layout}`);
  });

  test('survives a faulty loadView, and shares no view', () => {
    const broken = make('A');
    broken.loadView = () => broken.view;
    expect(broken.view).toBeInstanceOf(UIView);
    expect(errors.splice(0)).toEqual([expect.stringContaining('Logged "A" reads the view before setting it')]);
    expect(() => make('B', { view: broken.view })).toThrow('Logged "B" cannot take the view of Logged "A"');
    take();
  });

  test('reports an override that fails after an await, and closes a block that one leaves open', async () => {
    const { screen, root } = await setUp();
    const b = make('B');
    b.viewDidLoad = () => Promise.reject(new Error('no menu'));
    b.viewDidAppear = () => {
      UIView.beginAnimations();
      throw new Error('no room');
    };
    await root.presentViewController(b);
    expect(errors.splice(0)).toEqual(['Logged.viewDidAppear: no room', 'Logged.viewDidLoad: no menu']);
    b.dismissViewControllerAnimated(true);
    await screen.advance(1);
    expect(root.history).toBe('WDwdWD');
  });

  test.each(
    ['viewDidLoad', 'viewWillAppear', 'didMoveToWindow', 'viewDidLayoutSubviews'].flatMap((callback) =>
      ['the root', 'presented', 'presented with animation'].map((role) => [callback, role]),
    ),
  )('can start an animation in %s when it is %s', async (callback, role) => {
    const { screen, window, root } = await setUp();
    const [b, dot] = [make('B'), new UIView()];
    b.loadView = () => (b.view = new UIView()).addSubview(dot);
    (callback in b ? b : dot)[callback] = () =>
      dot.alpha && UIView.animate({ duration: 2, curve: 'linear' }, () => (dot.alpha = 0));
    if (role === 'the root') window.rootViewController = b;
    else root.presentViewController(b, role !== 'presented');
    await screen.advance(1);
    expect(dot.layer.presentationLayer.opacity).toBeCloseTo(0.5);
  });

  test('is put in place at once, though a block is open', async () => {
    const { screen, window } = await setUp();
    const [b, c] = [make('B'), sheet('C')];
    c.viewDidLoad = () => (c.view.alpha = 0.25);
    UIView.animate({ duration: 2 }, () => {
      window.rootViewController = b;
      b.presentViewController(c);
    });
    await screen.advance(1);
    expect(c.view.layer.presentationLayer).toMatchObject({ opacity: 0.25, frame: rect(230, 90, 540, 620) });
  });

  test.each([false, true])('can present from the viewWillAppear of a root (animated: %s)', async (animated) => {
    const [root, b] = [make('A'), make('B')];
    root.viewWillAppear = () => b.history || root.presentViewController(b, animated);
    const { screen, window } = await setUp(root);
    await screen.advance(1);
    expect([b.history, root.view.window, window.subviews.length]).toEqual(['WD', null, 1]);
    b.dismissViewControllerAnimated();
    expect([root.history.at(-1), root.view.superview === window, window.subviews.length]).toEqual(['D', true, 1]);
  });

  test.each(['formSheet', 'overCurrentContext'])('appears though its viewWillAppear presents in %s', async (style) => {
    const [root, b] = [make('A'), make('B', { modalPresentationStyle: style })];
    root.viewWillAppear = () => root.presentViewController(b);
    await setUp(root);
    expect([root.history, b.history]).toEqual(['D', 'WD']);
  });

  test('can set another root from its viewWillAppear', async () => {
    const scene = modelScreen();
    const [root, b] = [make('A'), make('B')];
    root.viewWillAppear = () => {
      root.history += 'W';
      scene.window.rootViewController = b;
    };
    await setUp(root, scene);
    expect([b.history, root.history, scene.window.subviews.length]).toEqual([
      'WD',
      expect.stringMatching(/^WD?wd$/),
      1,
    ]);
  });

  test('appears on the clock of the screen that its window has moved to', async () => {
    const [{ window }, { screen }] = [modelScreen(), modelScreen()];
    window.rootViewController = make('A');
    window.screen = screen;
    await screen.advance(0);
    expect(window.rootViewController.history).toBe('WD');
  });

  test('keeps its items in step with its title and its editing', () => {
    const controller = make('A', { editing: true });
    const button = controller.editButtonItem();
    expect([controller.navigationItem.title, controller.tabBarItem.title, button.title]).toEqual(['A', 'A', 'Done']);
    controller.title = 'B';
    button.action();
    expect([controller.navigationItem.title, controller.tabBarItem.title, button.title]).toEqual(['B', 'B', 'Edit']);
    expect(controller.editing).toBe(false);
    controller.setToolbarItems([new UIBarButtonItem()], true);
    expect(() => (controller.toolbarItems = [1])).toThrow('each of toolbarItems');
    expect(controller.toolbarItems).toHaveLength(1);
  });

  test('hears of memory warnings, on a screen or not', () => {
    const controller = make('A');
    controller.didReceiveMemoryWarning = () => log.push('warned');
    UINotificationCenter.default.postNotificationName('UIApplicationDidReceiveMemoryWarningNotification');
    expect([take(), controller.isViewLoaded()]).toEqual(['warned', false]);
  });

  test('insets its scroll view and its guides by the bars that it reaches under', async () => {
    const scroller = new UIScrollView({ contentInset: { top: 5, left: 0, bottom: 0, right: 0 } });
    const page = make('page', { view: scroller });
    const root = new UINavigationController({ rootViewController: page });
    root.navigationBar.translucent = true;
    const { screen } = await setUp(root);
    page.additionalSafeAreaInsets = { top: 0, left: 0, bottom: 10, right: 0 };
    await screen.advance(0);
    expect(page.navigationController).toBe(root);
    expect([page.topLayoutGuide.length, page.bottomLayoutGuide.length]).toEqual([44, 10]);
    expect(scroller.contentInset).toMatchObject({ top: 49, bottom: 10 });
    page.automaticallyAdjustsScrollViewInsets = false;
    await screen.advance(0);
    expect(scroller.contentInset).toMatchObject({ top: 5, bottom: 0 });
    page.edgesForExtendedLayout = [];
    await screen.advance(0);
    expect([page.topLayoutGuide.length, scroller.frame]).toEqual([0, rect(0, 44, 1000, 756)]);
  });

  test('has guides that constraints follow', async () => {
    const { screen, root } = await setUp();
    const box = new UIView({ translatesAutoresizingMaskIntoConstraints: false });
    root.view.addSubview(box);
    NSLayoutConstraint.activateConstraints([
      box.topAnchor.constraintEqualToAnchor(root.topLayoutGuide.bottomAnchor),
      box.bottomAnchor.constraintEqualToAnchor(root.bottomLayoutGuide.topAnchor),
    ]);
    await screen.advance(0);
    root.additionalSafeAreaInsets = { top: 30, left: 0, bottom: 20, right: 0 };
    await screen.advance(0);
    expect(box.frame).toMatchObject({ y: 30, height: 750 });
    screen.$resize(metrics(1000, 600, 1));
    await screen.advance(0);
    expect(box.frame).toMatchObject({ y: 30, height: 550 });
  });
});

describe('containment', () => {
  test('tells a child of its parent and of its appearance', async () => {
    const { screen, root } = await setUp();
    const child = make('B');
    for (const name of ['willMoveToParentViewController', 'didMoveToParentViewController']) {
      child[name] = (parent) =>
        log.push(`${name.slice(0, -22)}(${parent?.title})`) && Logged.prototype[name].call(child, parent);
    }
    child.viewDidAppear = () => log.push(`appeared(${child.isMovingToParentViewController()})`);
    child.viewWillDisappear = () => log.push(`leaving(${child.isMovingFromParentViewController()})`);
    embed(root, child);
    await screen.advance(0);
    expect(take()).toBe('willMove(A) B.viewDidLoad B.viewWillAppear didMove(A) appeared(true)');
    expect([child.parentViewController, ...root.childViewControllers].map((each) => each.title)).toEqual(['A', 'B']);
    child.willMoveToParentViewController(null);
    child.view.removeFromSuperview();
    child.removeFromParentViewController();
    expect(take()).toBe('willMove(undefined) leaving(true) B.viewDidDisappear didMove(undefined)');
  });

  test('refuses a second parent and a circle, and changes nothing', () => {
    const [a, b, c] = ['A', 'B', 'C'].map((title) => make(title));
    a.addChildViewController(b);
    expect(() => c.addChildViewController(b)).toThrow(/"B" cannot be a child of Logged "C".* a child of Logged "A"/);
    expect(() => b.addChildViewController(a)).toThrow(/"A" cannot be a child of Logged "B"/);
    expect(() => (modelScreen().window.rootViewController = b)).toThrow(/"B" cannot be the root/);
    expect(() => a.addChildViewController({})).toThrow('a UIViewController');
    expect([b.parentViewController === a, c.childViewControllers, take()]).toEqual([true, [], '']);
  });

  test('leaves appearance to a parent that asks for that', async () => {
    const root = make('A');
    root.shouldAutomaticallyForwardAppearanceMethods = () => false;
    const child = embed(root, make('B'));
    await setUp(root);
    expect(child.history).toBe('');
    child.beginAppearanceTransition(true, false);
    child.endAppearanceTransition();
    child.endAppearanceTransition();
    expect(child.history).toBe('WD');
  });

  test.each([[[]], [['transitionCrossDissolve']]])('swaps two children, with the options %j', async (options) => {
    const root = make('A');
    const [from, to] = [embed(root, make('B')), make('C')];
    const { screen } = await setUp(root);
    expect(() => root.transitionFromViewController(from, to, 1)).toThrow('Logged "C" is not a child of Logged "A"');
    root.addChildViewController(to);
    const finished = root.transitionFromViewController(from, to, 1, options, () => (to.view.alpha = 0.5));
    await screen.advance(0.5);
    expect(take()).toBe('C.viewDidLoad B.viewWillDisappear C.viewWillAppear');
    await screen.advance(0.5);
    expect([await finished, take()]).toEqual([true, 'B.viewDidDisappear C.viewDidAppear']);
    expect([from.view.superview, root.view.subviews.length]).toEqual([null, 1]);
  });
});

describe('presentation', () => {
  test.each([true, false])('calls back in the order of UIKit (animated: %s)', async (animated) => {
    const { screen, window, root } = await setUp();
    const b = make('B');
    const shown = root.presentViewController(b, animated, () => log.push('done'));
    expect(b.isBeingPresented()).toBe(animated);
    await screen.advance(1);
    await shown;
    expect(take()).toBe('B.viewDidLoad A.viewWillDisappear B.viewWillAppear B.viewDidAppear A.viewDidDisappear done');
    expect([root.view.window, root.presentedViewController.title, b.presentingViewController.title]).toEqual([
      null,
      'B',
      'A',
    ]);
    screen.$resize(metrics(500, 400, 1));
    b.dismissViewControllerAnimated(animated);
    expect(b.isBeingDismissed()).toBe(animated);
    await screen.advance(1);
    expect(take()).toBe('B.viewWillDisappear A.viewWillAppear A.viewDidAppear B.viewDidDisappear');
    expect([window.subviews.length, root.view.frame, b.view.superview]).toEqual([1, rect(0, 0, 500, 400), null]);
  });

  test.each([
    ['pageSheet', {}, rect(100, 0, 800, 800)],
    ['formSheet', {}, rect(230, 90, 540, 620)],
    ['formSheet', { preferredContentSize: { width: 300, height: 2000 } }, rect(350, 20, 300, 760)],
    ['overFullScreen', {}, rect(0, 0, 1000, 800)],
    ['custom', {}, rect(0, 0, 1000, 800)],
    ['none', {}, rect(0, 0, 1000, 800)],
  ])('%s %j leaves the presenter in sight', async (modalPresentationStyle, options, frame) => {
    const { screen, window, root } = await setUp();
    const b = make('B', { modalPresentationStyle, ...options });
    root.presentViewController(b, true);
    await screen.advance(1);
    expect([b.view.frame, root.history]).toEqual([frame, 'WD']);
    expect(window.hitTest(point(5, 5)) === root.view).toBe(modalPresentationStyle === 'none');
  });

  test('covers just the view of a context, in its transition style, and goes where that goes', async () => {
    const { screen, root } = await setUp();
    const options = { definesPresentationContext: true, providesPresentationContextTransitionStyle: true };
    const context = embed(
      root,
      make('B', { ...options, modalTransitionStyle: 'crossDissolve' }),
      rect(300, 50, 200, 100),
    );
    const [source, c] = [embed(context, make('source')), make('C', { modalPresentationStyle: 'currentContext' })];
    source.presentViewController(c, true);
    await screen.advance(0.15);
    expect(c.view.layer.presentationLayer.opacity).toBeCloseTo(0.5, 2);
    await screen.advance(1);
    expect(c.view.convertRect(c.view.bounds, { to: null })).toEqual(rect(300, 50, 200, 100));
    expect([c.presentingViewController.title, root.history, source.history]).toEqual(['B', 'WD', 'WDwd']);
    context.view.removeFromSuperview();
    expect([c.history, root.view.subviews]).toEqual(['WDwd', []]);
    root.view.addSubview(context.view);
    await screen.advance(0);
    expect([c.history, source.history]).toEqual(['WDwdWD', 'WDwd']);
    c.dismissViewControllerAnimated(true);
    await screen.advance(1);
    expect([source.history, context.view.hidden, context.view.frame]).toEqual([
      'WDwdWD',
      false,
      rect(300, 50, 200, 100),
    ]);
  });

  test('leaves a context out of sight if that is where it is dismissed', async () => {
    const [a, results] = [make('A', { definesPresentationContext: true }), make('B')];
    const { root } = await setUp(new UINavigationController({ viewControllers: [a] }));
    results.modalPresentationStyle = 'currentContext';
    a.presentViewController(results);
    root.pushViewController(make('C'), false);
    results.dismissViewControllerAnimated();
    expect([a.history, results.history]).toEqual(['WDwd', 'WDwd']);
    root.popViewControllerAnimated(false);
    expect([a.history, results.history, a.view.hidden]).toEqual(['WDwdWD', 'WDwd', false]);
  });

  test('refuses a root that is being replaced, which would leave its sheet behind', async () => {
    const { window, root } = await setUp();
    root.viewWillDisappear = () => root.presentViewController(sheet('B'));
    window.rootViewController = make('C');
    expect(errors.splice(0)).toEqual([expect.stringMatching(/"A" cannot present .*"B", because it is leaving/)]);
    expect(window.subviews.length).toBe(1);
  });

  test('takes a dismissal from a controller that goes with its root as done', async () => {
    const { screen, window, root } = await setUp();
    const b = make('B');
    root.presentViewController(b);
    b.viewWillDisappear = () => b.dismissViewControllerAnimated(true);
    window.rootViewController = make('C');
    await screen.advance(1);
    expect([root.history, window.subviews.length]).toEqual(['WDwd', 1]);
  });

  test.each([true, false])('can follow the viewDidAppear of a push (animated: %s)', async (animated) => {
    const { screen, root } = await setUp(new UINavigationController({ viewControllers: [make('A')] }));
    const [b, c] = [make('B'), make('C')];
    b.viewDidAppear = () => b.presentViewController(c, false);
    root.pushViewController(b, animated);
    await screen.advance(1);
    expect([b.history, c.history]).toEqual(['Wwd', 'WD']);
  });

  test('tells what is presented within a context that is itself covered', async () => {
    const { screen, root } = await setUp();
    const pane = embed(root, make('pane', { definesPresentationContext: true }));
    const [inner, outer] = ['inner', 'outer'].map((title) => make(title, { modalPresentationStyle: 'currentContext' }));
    pane.presentViewController(inner);
    root.presentViewController(outer);
    expect([inner.history, pane.history]).toEqual(['WDwd', 'WDwd']);
    outer.dismissViewControllerAnimated(true);
    await screen.advance(1);
    expect([inner.history, pane.history]).toEqual(['WDwdWD', 'WDwd']);
  });

  test.each(['coverVertical', 'flipHorizontal', 'crossDissolve', 'partialCurl'])(
    'lets no touch through to either view during %s',
    async (modalTransitionStyle) => {
      const { screen, root } = await setUp();
      const b = make('B', { modalTransitionStyle });
      for (const each of [root, b]) each.touchesBegan = () => touched.push(each.title);
      const touched = [];
      for (const change of [() => root.presentViewController(b, true), () => b.dismissViewControllerAnimated(true)]) {
        change();
        await screen.advance(0.05);
        for (const y of [10, 790]) await touch(screen).tap(point(900, y));
        await screen.advance(1);
        await touch(screen).tap(point(900, 790));
      }
      expect(touched).toEqual(['B', 'A']);
    },
  );

  test('dismisses a whole stack, and shows none of those between', async () => {
    const { screen, window, root } = await setUp();
    const [b, c] = [make('B'), make('C')];
    root.presentViewController(b);
    b.presentViewController(c);
    take();
    root.dismissViewControllerAnimated(true);
    await screen.advance(1);
    expect(take()).toBe('C.viewWillDisappear A.viewWillAppear A.viewDidAppear C.viewDidDisappear');
    expect([window.subviews.length, b.presentingViewController, b.presentedViewController]).toEqual([1, null, null]);
  });

  test('refuses what cannot be, by name, and changes nothing', async () => {
    const { screen, window, root } = await setUp();
    const [b, c] = [make('B'), make('C', { modalTransitionStyle: 'partialCurl' })];
    expect(() => b.presentViewController(c)).toThrow(
      'Logged "B" cannot present Logged "C", because it is in no window',
    );
    expect(() => root.presentViewController(root)).toThrow('"A" cannot present Logged "A"');
    expect(() => root.presentViewController(sheet('D', { modalTransitionStyle: 'partialCurl' }))).toThrow('fullScreen');
    root.presentViewController(b, true);
    expect(() => root.presentViewController(b)).toThrow(/"B" cannot be presented .* already presented by Logged "A"/);
    expect(() => root.presentViewController(c)).toThrow(/"C", because Logged "A" is already presenting Logged "B"/);
    expect([c.isViewLoaded(), window.subviews.length]).toEqual([false, 1]);
    b.presentViewController(c, true);
    expect(() => b.presentViewController(c)).toThrow('already about to present Logged "C"');
    await screen.advance(2);
    expect(() => c.presentViewController(make('D'))).toThrow('under a curled page');
  });

  test('queues what is asked for during a transition, and takes a repeated dismissal once', async () => {
    const { screen, root } = await setUp();
    const [b, c, d] = [make('B'), make('C'), sheet('D')];
    root.presentViewController(b, true);
    b.dismissViewControllerAnimated(true);
    root.presentViewController(c, true);
    await screen.advance(2);
    expect([b.history, c.history, root.history]).toEqual(['WDwd', 'WD', 'WDwdWDwd']);
    c.presentViewController(d);
    d.dismissViewControllerAnimated(true);
    d.dismissViewControllerAnimated(true);
    await screen.advance(2);
    expect([d.history, c.history]).toEqual(['WDwd', 'WD']);
  });

  test('takes the focus in, gives it back, and lets Escape dismiss a sheet', async () => {
    const { screen, root } = await setUp();
    const keys = keyboard(screen);
    const b = sheet('Options', { modalInPresentation: true });
    const [, opener, inner] = [root, root, b].map((each, index) => {
      const frame = rect(10 + index * 60, 10, 50, 50);
      const view = new UIView({
        frame,
        canBecomeFocused: true,
        isAccessibilityElement: true,
        accessibilityLabel: `${index}`,
      });
      each.view.addSubview(view);
      return view;
    });
    for (const key of ['Tab', 'Tab']) await keys.press(key);
    root.presentViewController(b, true);
    expect(inner.focused).toBe(true);
    await screen.advance(1);
    const nodes = flatten(new ElementTree(screen, candidatesOf(screen)).roots);
    expect(nodes.map(({ description }) => description.label)).toEqual(['Options', '2']);
    expect(nodes[0].description).toMatchObject({ role: 'dialog', modal: true });
    await keys.press('Escape');
    await screen.advance(1);
    expect(b.history).toBe('WD');
    b.modalInPresentation = false;
    await keys.press('Escape');
    await screen.advance(1);
    expect([b.history, opener.focused]).toEqual(['WDwd', true]);
    root.presentViewController(sheet('Empty'));
    expect(opener.focused).toBe(false);
  });

  test('gives keys to the frontmost controller when nothing has the focus', async () => {
    const { screen, root } = await setUp();
    const b = make('B');
    root.presentViewController(b);
    b.pressesBegan = ([press]) => log.push(press.type);
    take();
    await keyboard(screen).press('Escape');
    expect(take()).toBe('menu');
  });

  test('keeps a form sheet above the keyboard', async () => {
    const { screen, root } = await setUp();
    const b = sheet('B', { preferredContentSize: { width: 300, height: 200 } });
    const field = new UITextField({
      frame: rect(0, 0, 100, 30),
      inputView: new UIView({ frame: rect(0, 0, 1000, 400) }),
    });
    b.view.addSubview(field);
    root.presentViewController(b);
    field.becomeFirstResponder();
    await screen.advance(1);
    expect(b.view.frame).toEqual(rect(350, 100, 300, 200));
  });

  test('stays balanced, and leaves no view, whatever is asked and whenever', async () => {
    const styles = ['fullScreen', 'pageSheet', 'currentContext', 'overCurrentContext', 'custom', 'popover', 'none'];
    const step = fc.record({
      action: fc.constantFrom('present', 'present', 'dismiss', 'swipe', 'root'),
      who: fc.nat(9),
      style: fc.constantFrom(...styles),
      effect: fc.constantFrom('coverVertical', 'flipHorizontal', 'crossDissolve', 'partialCurl'),
      animated: fc.boolean(),
      wait: fc.constantFrom(0, 0.1, 2),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), async (steps) => {
      const all = [];
      const pair = (options) => {
        const parent = make(`${all.length}`, options);
        all.push(parent, embed(parent, make('child', { definesPresentationContext: true }), rect(9, 9, 99, 99)));
        return parent;
      };
      const { screen, window } = await setUp(pair());
      for (const { action, who, style, effect, animated, wait } of steps) {
        const source = all.at(-1 - (who % all.length));
        if (action === 'root') window.rootViewController = pair();
        else if (action === 'present') {
          const presented = pair({ modalPresentationStyle: style, modalTransitionStyle: effect });
          try {
            source.presentViewController(presented, animated);
          } catch (error) {
            errors.push(error.message);
          }
        } else {
          const driver = new UIPercentDrivenInteractiveTransition();
          if (action === 'swipe') source.transitioningDelegate = slider(driver);
          source.dismissViewControllerAnimated(animated);
          driver.updateInteractiveTransition(0.4);
          driver.cancelInteractiveTransition();
          source.transitioningDelegate = null;
        }
        await screen.advance(wait);
      }
      await screen.advance(20);
      for (const each of all) {
        let { view } = each;
        while (view.superview && !view.hidden) view = view.superview;
        expect(each.history).toMatch(/^(W(D|(?=w))(wW(D|(?=w)))*(wd|$))*$/);
        expect(each.history.endsWith('D')).toBe(view === window);
      }
      window.rootViewController = null;
      expect(window.subviews).toEqual([]);
      for (const each of all) expect([/D$/.test(each.history), each.presentingViewController]).toEqual([false, null]);
      expect(errors.splice(0).filter((message) => !message.includes('cannot present'))).toEqual([]);
      screen.dispose();
    });
    await fc.assert(property, { seed: 8, numRuns: Number(process.env.RUNS ?? 150) });
    take();
  });
});

describe('a custom transition', () => {
  test('runs its animator, and what goes alongside', async () => {
    const { screen, root } = await setUp();
    const b = make('B', { modalPresentationStyle: 'custom', transitioningDelegate: slider() });
    b.viewWillAppear = () =>
      b.transitionCoordinator().animateAlongsideTransition(
        () => (root.view.alpha = 0),
        (context) =>
          log.push(`${context.presentationStyle()},${context.transitionDuration()},${context.isCancelled()}`),
      );
    root.presentViewController(b, true);
    await screen.advance(0.5);
    expect(b.view.layer.presentationLayer.frame.x).toBeCloseTo(50);
    expect(root.view.layer.presentationLayer.opacity).toBeCloseTo(0.5);
    await screen.advance(0.5);
    expect([take(), b.transitionCoordinator()]).toEqual(['B.viewDidLoad B.viewDidAppear custom,1,false', null]);
  });

  test('ends at once if its animator throws', async () => {
    const { root } = await setUp();
    const animator = { transitionDuration: () => 1, animateTransition: () => JSON.parse('{') };
    const b = make('B', { transitioningDelegate: { animationControllerForPresentedController: () => animator } });
    await root.presentViewController(b, true);
    expect([b.history, b.view.window !== null, errors.splice(0).length]).toEqual(['WD', true, 1]);
  });

  test('ends if its animator fails after an await', async () => {
    const { root } = await setUp();
    const animator = { transitionDuration: () => 1, animateTransition: () => Promise.reject(new Error('no picture')) };
    const b = make('B', { transitioningDelegate: { animationControllerForPresentedController: () => animator } });
    await root.presentViewController(b, true);
    expect([b.history, errors.splice(0)]).toEqual(['WD', ['a transition: no picture']]);
  });

  test.each([
    ['finish', 'before', 'WDwd'],
    ['finish', 'after', 'WDwd'],
    ['cancel', 'before', 'WDwWD'],
    ['cancel', 'after', 'WDwWD'],
  ])('can %s %s its window moves to another screen', async (ending, when, history) => {
    const { screen, window, root } = await setUp();
    const driver = new UIPercentDrivenInteractiveTransition();
    const b = make('B', { transitioningDelegate: slider(driver) });
    root.presentViewController(b);
    b.dismissViewControllerAnimated(true);
    driver.updateInteractiveTransition(0.5);
    await screen.advance(3);
    if (when === 'before') driver[`${ending}InteractiveTransition`]();
    const other = (window.screen = modelScreen({ width: 1000, height: 800 }).screen);
    screen.dispose();
    if (when === 'after') driver[`${ending}InteractiveTransition`]();
    await other.advance(0.25);
    expect(b.view.layer.presentationLayer.frame.x).toBeCloseTo(ending === 'finish' ? 75 : 25);
    await other.advance(0.3);
    expect([b.history, window.subviews.length]).toEqual([history, 1]);
  });

  test('follows a finger, turns back with all undone, and then finishes', async () => {
    const { screen, root } = await setUp(make('A'), await pixelScreen());
    const b = make('B');
    const dot = new UIView();
    [root.view.backgroundColor, b.view.backgroundColor] = ['red', 'blue'];
    b.view.addSubview(dot);
    root.presentViewController(b);
    const driver = new UIPercentDrivenInteractiveTransition({ completionCurve: 'linear' });
    b.transitioningDelegate = slider(driver);
    root.viewWillAppear = () => {
      const coordinator = root.transitionCoordinator();
      coordinator.animateAlongsideTransition(() => (dot.alpha = 0));
      coordinator.notifyWhenInteractionEndsUsingBlock((context) => log.push(`let-go(${context.isCancelled()})`));
    };
    const edge = async () => {
      const shot = await screen.snapshot();
      return Array.from({ length: 100 }, (_, x) => shot.pixel(x, 50)).filter(([red]) => red === 255).length;
    };
    take();
    b.dismissViewControllerAnimated(true, () => log.push('done'));
    driver.updateInteractiveTransition(0.6);
    await screen.advance(5);
    expect([await edge(), driver.percentComplete, driver.duration]).toEqual([60, 0.6, 1]);
    driver.cancelInteractiveTransition();
    await screen.advance(0.3);
    expect(Math.abs((await edge()) - 30)).toBeLessThanOrEqual(2);
    await screen.advance(0.3);
    expect([await edge(), dot.alpha, root.view.window]).toEqual([0, 1, null]);
    expect(take()).toBe(
      'B.viewWillDisappear let-go(true) A.viewWillDisappear A.viewDidDisappear B.viewWillAppear B.viewDidAppear',
    );
    b.dismissViewControllerAnimated(true, () => log.push('done'));
    driver.updateInteractiveTransition(0.9);
    driver.finishInteractiveTransition();
    await screen.advance(0.1);
    expect(take()).toBe('B.viewWillDisappear let-go(false) A.viewDidAppear B.viewDidDisappear done');
    expect(await edge()).toBe(100);
  });
});

describe('the picture', () => {
  async function stills(modalTransitionStyle) {
    const view = (color) => new UIImageView({ image: makeImage(400, 400, () => color), userInteractionEnabled: true });
    const scene = await setUp(make('A', { view: view(RED) }), await pixelScreen());
    return { ...scene, b: make('B', { view: view(BLUE), modalTransitionStyle }) };
  }

  /** A page with a bar, and a mark in its top left corner that shows which way it faces. */
  function page(title, backgroundColor, color, options) {
    const view = new UIView({ frame: rect(0, 0, 100, 100), backgroundColor });
    const parts = [
      [rect(0, 0, 100, 14), ['flexibleWidth']],
      [rect(8, 22, 20, 20), []],
      [rect(8, 86, 84, 6), ['flexibleWidth', 'flexibleTopMargin']],
    ];
    for (const [frame, autoresizingMask] of parts) {
      view.addSubview(new UIView({ frame, autoresizingMask, backgroundColor: color }));
    }
    return make(title, { view, ...options });
  }

  test.each([
    ['fullScreen', 'coverVertical', 0.4],
    ['fullScreen', 'flipHorizontal', 0.6],
    ['fullScreen', 'crossDissolve', 0.3],
    ['fullScreen', 'partialCurl', 0.5],
    ['pageSheet', 'coverVertical', 0.4],
    ['formSheet', 'coverVertical', 0.4],
    ['formSheet', 'flipHorizontal', 0.6],
    ['formSheet', 'crossDissolve', 0.3],
    ['currentContext', 'coverVertical', 0.4],
    ['currentContext', 'flipHorizontal', 0.6],
    ['overCurrentContext', 'crossDissolve', 0.3],
    ['overFullScreen', 'coverVertical', 0.4],
    ['none', 'crossDissolve', 0.3],
    ['custom', 'coverVertical', 1],
  ])('%s comes and goes by %s', async (style, modalTransitionStyle, duration) => {
    const { screen, root } = await setUp(
      page('A', '#eef1f6', '#3b6cf6'),
      await pixelScreen({ width: 160, height: 120 }),
    );
    const pane = page('pane', 'white', '#2aa876', { definesPresentationContext: true });
    embed(root, pane, rect(60, 22, 92, 76));
    const b = page('B', /^over|none/.test(style) ? 'rgba(255, 243, 214, 0.6)' : '#fff3d6', '#ff6b57', {
      modalPresentationStyle: style,
      modalTransitionStyle,
      preferredContentSize: { width: 96, height: 72 },
      transitioningDelegate: style === 'custom' ? slider() : null,
    });
    pane.presentViewController(b, true, () => b.dismissViewControllerAnimated(true));
    const times = [0.1, 0.3, 0.7, 1, 1.1, 1.3, 1.7, 2.1].map((share) => share * duration);
    // Versions of Mesa round blends differently, and may disagree on a pixel that an edge passes through.
    await expect(screen).toMatchRender(`${style}-${modalTransitionStyle}`, {
      times,
      tolerance: 3,
      maxDifferingPixels: 40,
    });
    expect(b.history).toBe('WDwd');
  });

  test.each(['coverVertical', 'flipHorizontal', 'crossDissolve', 'partialCurl'])(
    '%s uploads no pixels once both views have shown',
    async (style) => {
      const { screen, root, b } = await stills(style);
      root.presentViewController(b);
      await screen.advance(0);
      b.dismissViewControllerAnimated();
      await screen.advance(0);
      for (const color of [BLUE, RED]) {
        const before = screen.stats.bytesUploaded;
        if (color === BLUE) root.presentViewController(b, true);
        else b.dismissViewControllerAnimated(true);
        for (let frame = 0; frame < 7; frame++) await screen.advance(0.1);
        // Records and lists of quads are counted too. One screenful of pixels would be 40,000 bytes.
        expect(screen.stats.bytesUploaded - before).toBeLessThan(10_000);
        expect((await screen.snapshot()).pixel(95, 95)).toEqual(color);
      }
    },
  );

  test.each([true, false])('a curled page stays until it is tapped (animated: %s)', async (animated) => {
    const { screen, root, b } = await stills('partialCurl');
    root.presentViewController(b, animated);
    await screen.advance(3);
    const shot = await screen.snapshot();
    expect([shot.pixel(3, 3), shot.pixel(95, 95)]).toEqual([RED, BLUE]);
    // Only the presented view has blue and no red, in the page's shade too.
    const isShown = (x, y) => shot.pixel(x, y)[0] === 0;
    for (const x of [5, 50, 90]) {
      const edge = Array.from({ length: 100 }, (_, y) => isShown(x, y)).lastIndexOf(false);
      const isHit = (y) => b.view.window.hitTest(point(x, y)) === b.view;
      expect([isHit(edge - 2), isHit(edge + 3)]).toEqual([false, true]);
    }
    await touch(screen).tap(point(10, 10));
    await screen.advance(1);
    expect([b.history, (await screen.snapshot()).pixel(95, 95)]).toEqual(['WDwd', RED]);
  });

  test('with reduced motion nothing travels', async () => {
    const { screen, root } = await setUp();
    const b = make('B');
    accessibilitySettings.reduceMotion = true;
    root.presentViewController(b, true);
    accessibilitySettings.reduceMotion = false;
    await screen.advance(0.15);
    expect(b.view.layer.presentationLayer).toMatchObject({ opacity: expect.closeTo(0.5), frame: { y: 0 } });
  });
});

describe('rotation', () => {
  test('tells the controllers in sight, before and after', async () => {
    const root = make('A');
    const child = embed(root, make('B'));
    const { screen } = await setUp(root);
    child.viewWillTransitionToSize = ({ width }, coordinator) => {
      log.push(`size(${width},${root.view.bounds.width})`);
      coordinator.animateAlongsideTransition(null, () => log.push(`sized(${root.view.bounds.width})`));
    };
    child.willRotateToInterfaceOrientation = (to) => log.push(`will(${to})`);
    child.willAnimateRotationToInterfaceOrientation = (to) => log.push(`animate(${to})`);
    child.didRotateFromInterfaceOrientation = (from) => log.push(`did(${from},${child.interfaceOrientation})`);
    screen.interfaceOrientation = 'portrait';
    expect(take()).toBe('will(portrait) size(800,1000) sized(800) animate(portrait) did(landscapeRight,portrait)');
    root.shouldAutomaticallyForwardRotationMethods = () => false;
    screen.interfaceOrientation = 'portraitUpsideDown';
    expect(take()).toBe('');
  });

  test('starts a presented controller in the orientation that it prefers', async () => {
    const { screen, root } = await setUp();
    const b = make('B');
    b.preferredInterfaceOrientationForPresentation = () => 'portrait';
    root.presentViewController(b);
    b.presentViewController(sheet('C'));
    expect(screen.interfaceOrientation).toBe('portrait');
    root.dismissViewControllerAnimated();
    expect(screen.interfaceOrientation).toBe('landscapeRight');
  });

  test('turns the screen for a controller that needs it, and back', async () => {
    const { screen, root } = await setUp();
    const b = make('B');
    b.supportedInterfaceOrientations = () => ['portrait', 'portraitUpsideDown'];
    b.preferredInterfaceOrientationForPresentation = () => 'portraitUpsideDown';
    root.presentViewController(b);
    expect([screen.interfaceOrientation, b.view.frame]).toEqual(['portraitUpsideDown', rect(0, 0, 800, 1000)]);
    b.dismissViewControllerAnimated();
    expect([screen.interfaceOrientation, root.view.frame]).toEqual(['landscapeRight', rect(0, 0, 1000, 800)]);
    root.supportedInterfaceOrientations = () => ['portrait'];
    root.shouldAutorotate = () => false;
    UIViewController.attemptRotationToDeviceOrientation();
    expect(screen.interfaceOrientation).toBe('landscapeRight');
    delete root.shouldAutorotate;
    UIViewController.attemptRotationToDeviceOrientation();
    expect(screen.interfaceOrientation).toBe('portrait');
  });
});
