// Short programs that between them reach the callbacks of every feature. Each callback calls `hear(name)`.
import * as quadkit from 'quadkit';
import { keyboard, touch } from 'quadkit/testing';
import { point, rect } from '../views/support.js';

const { CABasicAnimation, CALayer, CATiledLayer, CATransaction, UIView, UIViewController } = quadkit;

const split = (names) => names.match(/\S+/g) ?? [];
const FRAME = rect(0, 0, 300, 300);
const row = (index) => ({ section: 0, row: index });

/** What a program is given. `hear(name, answers)` throws, or gives a promise for the callback to return, or does neither. */
export function toolsFor(screen, window, hear) {
  const callback = (name) => () => hear(name, false);
  /** `told` are the methods that return nothing, and `asked` those that answer, each with its answer. */
  const delegate = (told, asked = {}) => {
    const result = Object.fromEntries(split(told).map((name) => [name, callback(name)]));
    for (const [name, answer] of Object.entries(asked)) {
      result[name] = (...values) => (hear(name, true), typeof answer === 'function' ? answer(...values) : answer);
    }
    return result;
  };
  const subclass = (Base, told, asked = '') => {
    class Subclass extends Base {}
    for (const name of split(`${told} ${asked}`)) {
      Subclass.prototype[name] = function (...values) {
        const [result, answers] = [Base.prototype[name].apply(this, values), split(asked).includes(name)];
        return hear(name, answers) ?? result;
      };
    }
    return Subclass;
  };
  const add = (view) => (window.addSubview(view), view);
  const wait = (seconds = 1) => screen.advance(seconds);
  return { screen, window, callback, delegate, subclass, add, wait, finger: touch(screen), keys: keyboard(screen) };
}

const CONTROLLER = `viewDidLoad viewWillAppear viewDidAppear viewWillDisappear viewDidDisappear viewWillLayoutSubviews
  viewDidLayoutSubviews willMoveToParentViewController didMoveToParentViewController didReceiveMemoryWarning`;

export const PROGRAMS = {
  async views({ subclass, add, wait, window, finger }) {
    const View = subclass(
      UIView,
      `willMoveToSuperview didMoveToSuperview willMoveToWindow didMoveToWindow didAddSubview willRemoveSubview layoutSubviews
       drawRect tintColorDidChange traitCollectionDidChange updateConstraints layoutMarginsDidChange touchesBegan touchesMoved
       touchesEnded`,
      'hitTest pointInside',
    );
    const view = add(new View({ frame: rect(0, 0, 40, 40) }));
    view.addSubview(new UIView());
    window.tintColor = 'red';
    window.overrideUserInterfaceStyle = 'dark';
    view.layoutMargins = { top: 1, left: 1, bottom: 1, right: 1 };
    await finger.drag(point(5, 5), point(30, 30), { duration: 0.05 });
    view.subviews[0].removeFromSuperview();
    await wait();
  },

  async layers({ subclass, delegate, callback, window, wait }) {
    const frame = rect(0, 0, 10, 10);
    const layers = [
      new CALayer({ frame, delegate: delegate('layoutSublayersOfLayer drawLayer', { actionForLayer: null }) }),
      new CALayer({ frame, delegate: delegate('displayLayer'), actions: { opacity: delegate('runActionForKey') } }),
      new (subclass(CALayer, 'layoutSublayers display'))({ frame }),
      new (subclass(CATiledLayer, 'drawInContext'))({ frame }),
    ];
    for (const layer of layers) {
      window.layer.addSublayer(layer);
      layer.setNeedsDisplay();
    }
    await wait(0);
    CATransaction.begin();
    CATransaction.setCompletionBlock(callback('completionBlock'));
    for (const layer of layers) layer.opacity = 0.5;
    CATransaction.commit();
    await wait();
  },

  async animations({ delegate, callback, add, screen, wait }) {
    const view = add(new UIView());
    UIView.animate({ duration: 0.1, completion: callback('completion') }, () => (view.alpha = 0));
    UIView.beginAnimations();
    UIView.setAnimationDelegate(delegate('animationWillStart animationDidStop'));
    view.center = point(5, 5);
    UIView.commitAnimations();
    view.layer.addAnimation(
      new CABasicAnimation({ keyPath: 'cornerRadius', toValue: 3, delegate: delegate('animationDidStart') }),
    );
    new quadkit.NSTimer({ screen, timeInterval: 0.1, action: callback('timer') });
    const link = screen.displayLinkWithTarget(callback('display link'));
    link.addToRunLoop();
    const stop = quadkit.UINotificationCenter.default.addObserver('news', callback('observer'));
    quadkit.UINotificationCenter.default.postNotificationName('news');
    stop();
    await wait(0.5);
    link.invalidate();
  },

  async gestures({ subclass, delegate, callback, add, finger, wait }) {
    const view = add(new UIView({ frame: FRAME }));
    const asked = {
      gestureRecognizerShouldBegin: true,
      shouldReceiveTouch: true,
      shouldRecognizeSimultaneouslyWithGestureRecognizer: true,
      shouldRequireFailureOfGestureRecognizer: false,
      shouldBeRequiredToFailByGestureRecognizer: false,
    };
    const Pan = subclass(quadkit.UIPanGestureRecognizer, 'touchesBegan touchesMoved touchesEnded reset');
    view.gestureRecognizers = [Pan, quadkit.UISwipeGestureRecognizer].map(
      (Recognizer) => new Recognizer({ action: callback('action'), delegate: delegate('', asked) }),
    );
    await finger.drag(point(5, 5), point(200, 5), { duration: 0.1 });
    await wait();
  },

  async controls({ subclass, callback, add, finger, keys }) {
    const Button = subclass(
      quadkit.UIButton,
      'endTrackingWithTouch didUpdateFocusInContext pressesBegan pressesEnded',
      'beginTrackingWithTouch shouldUpdateFocusInContext',
    );
    const controls = [Button, quadkit.UISwitch, quadkit.UISlider].map((Control, i) =>
      add(new Control({ frame: rect(0, i * 50, 100, 40) })),
    );
    controls[0].addTarget(callback('touchUpInside'), ['touchUpInside']);
    for (const control of controls) control.addTarget(callback('valueChanged'), ['valueChanged']);
    await finger.tap(point(20, 20));
    await finger.tap(point(20, 65));
    for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'ArrowRight']) await keys.press(key);
  },

  async scrolling({ delegate, add, finger, wait }) {
    const content = new UIView({ frame: rect(0, 0, 300, 2000) });
    const told = `scrollViewDidScroll scrollViewWillBeginDragging scrollViewDidEndDragging scrollViewWillBeginDecelerating
      scrollViewDidEndDecelerating scrollViewDidEndScrollingAnimation scrollViewWillBeginZooming scrollViewDidZoom
      scrollViewDidEndZooming`;
    const view = add(
      new quadkit.UIScrollView({ frame: FRAME, contentSize: { width: 300, height: 2000 }, maximumZoomScale: 3 }),
    );
    view.delegate = delegate(told, { viewForZoomingInScrollView: content, scrollViewWillEndDragging: undefined });
    view.addSubview(content);
    await finger.drag(point(50, 200), point(50, 150), { duration: 0.1 });
    await wait(3);
    view.setContentOffset(point(0, 0), true);
    await wait();
    await finger.pinch(point(150, 150), 2, { duration: 0.1 });
    await wait();
  },

  async tables({ delegate, add, finger, wait }) {
    const view = new quadkit.UITableView({ frame: FRAME });
    view.dataSource = delegate('commitEditingStyle', {
      numberOfSectionsInTableView: 1,
      numberOfRowsInSection: 3,
      cellForRowAtIndexPath: () => new quadkit.UITableViewCell(),
      titleForHeaderInSection: null,
      sectionIndexTitlesForTableView: null,
      canEditRowAtIndexPath: true,
    });
    view.delegate = delegate('willDisplayCell didSelectRowAtIndexPath didDeselectRowAtIndexPath', {
      heightForRowAtIndexPath: 44,
      indentationLevelForRowAtIndexPath: 0,
      willSelectRowAtIndexPath: (_view, path) => path,
      editingStyleForRowAtIndexPath: 'delete',
    });
    add(view);
    for (const y of [20, 60]) await finger.tap(point(100, y));
    view.reloadData();
    view.scrollToRowAtIndexPath(row(0), 'top');
    view.setEditing(true, true);
    await wait();
  },

  async text({ delegate, add, finger, keys, wait }) {
    const field = add(new quadkit.UITextField({ frame: rect(0, 0, 200, 40), inputView: new UIView() }));
    field.delegate = delegate('textFieldDidBeginEditing textFieldDidEndEditing', {
      textFieldShouldBeginEditing: true,
      textFieldShouldEndEditing: true,
      shouldChangeCharactersInRange: true,
      textFieldShouldReturn: true,
    });
    const view = add(new quadkit.UITextView({ frame: rect(0, 50, 200, 80), inputView: new UIView() }));
    view.delegate = delegate('textViewDidBeginEditing textViewDidChange textViewDidChangeSelection', {
      shouldChangeTextInRange: true,
    });
    const bar = add(new quadkit.UISearchBar({ frame: rect(0, 140, 300, 44) }));
    bar.delegate = delegate('searchBarTextDidBeginEditing textDidChange searchBarSearchButtonClicked');
    for (const y of [20, 70, 160]) {
      await finger.tap(point(100, y));
      for (const key of ['a', 'Enter']) await keys.press(key);
    }
    bar.endEditing(true);
    await wait();
  },

  async pickers({ delegate, add, finger, wait }) {
    const view = new quadkit.UIPickerView({ frame: rect(0, 0, 300, 200) });
    view.dataSource = delegate('', { numberOfComponentsInPickerView: 1, numberOfRowsInComponent: 3 });
    view.delegate = delegate('didSelectRow', { titleForRow: 'a', rowHeightForComponent: 40, widthForComponent: 200 });
    add(view);
    await finger.tap(point(150, 140));
    await wait();
  },

  async alerts({ delegate, window, keys, wait }) {
    const told = 'clickedButtonAtIndex willDismissWithButtonIndex didDismissWithButtonIndex';
    const alert = new quadkit.UIAlertView({
      title: 'a',
      cancelButtonTitle: 'b',
      delegate: delegate(`willPresentAlertView didPresentAlertView ${told}`),
    });
    const sheet = new quadkit.UIActionSheet({
      cancelButtonTitle: 'b',
      delegate: delegate('willPresentActionSheet didPresentActionSheet actionSheetCancel'),
    });
    for (const show of [() => alert.show(), () => sheet.showInView(window)]) {
      show();
      await wait();
      await keys.press('Escape');
      await wait();
    }
  },

  async bars({ delegate, callback, add, finger, wait }) {
    const items = ['a', 'b'].map((title) => new quadkit.UITabBarItem({ title }));
    add(new quadkit.UITabBar({ frame: rect(0, 100, 300, 49), items, delegate: delegate('didSelectItem') }));
    const bar = add(new quadkit.UINavigationBar({ frame: rect(0, 0, 300, 44) }));
    bar.delegate = delegate('didPushItem didPopItem', { shouldPushItem: true, shouldPopItem: true });
    const rightBarButtonItem = new quadkit.UIBarButtonItem({ title: 'Done', action: callback('bar button') });
    bar.pushNavigationItem(new quadkit.UINavigationItem({ rightBarButtonItem }), false);
    for (const at of [point(220, 120), point(275, 22)]) await finger.tap(at);
    bar.pushNavigationItem(new quadkit.UINavigationItem(), true);
    await wait();
    bar.popNavigationItemAnimated(true);
    await wait();
  },

  async controllers({ subclass, delegate, callback, screen, window, finger, wait }) {
    const Controller = subclass(UIViewController, CONTROLLER);
    const navigation = new quadkit.UINavigationController({ rootViewController: new UIViewController() });
    navigation.delegate = delegate('willShowViewController didShowViewController', {
      animationControllerForOperation: null,
    });
    const tabs = new quadkit.UITabBarController({ viewControllers: [navigation, new UIViewController()] });
    tabs.delegate = delegate('didSelectViewController', { shouldSelectViewController: true });
    window.rootViewController = tabs;
    await wait();
    navigation.pushViewController(new Controller(), true);
    await wait();
    screen.$memoryWarning();
    const sheet = new UIViewController();
    sheet.transitioningDelegate = delegate('', {
      animationControllerForPresentedController: null,
      animationControllerForDismissedController: null,
    });
    tabs.presentViewController(sheet, true, callback('presented'));
    await wait();
    tabs.dismissViewControllerAnimated(true, callback('dismissed'));
    await wait();
    navigation.popViewControllerAnimated(true);
    await wait();
    await finger.tap(point(240, 460));
  },
};
