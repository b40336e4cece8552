import type { UINavigationBar } from '../../controls/bars/navigation-bar.js';
import type { UITabBarItem } from '../../controls/bars/tab-bar-item.js';
import type { UIToolbar } from '../../controls/bars/toolbar.js';
import { relayout } from '../../controls/theme/motion.js';
import { objectOrNull } from '../../controls/theme/parts.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean } from '../../geometry/validate.js';
import type { UIPanGestureRecognizer } from '../../gestures/pan.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIResponder } from '../../views/responder.js';
import { checkAdoption, checkController, nameOf } from '../family.js';
import { UIPercentDrivenInteractiveTransition } from '../presentation/percent-driven.js';
import { UIViewController } from '../view-controller.js';
import { NavigationBars } from './bars.js';
import { checkChildren, goBackWithin } from './children.js';
import { ContainerView } from './container-view.js';
import { Director } from './director.js';
import { EdgeSwipe } from './edge-swipe.js';
import { Stack, type Controllers } from './stack.js';
import {
  UINavigationControllerHideShowBarDuration,
  type UINavigationControllerDelegate,
  type UINavigationControllerOptions,
} from './types.js';

const MAX_DEPTH = 1000;
/** A swipe pops if it would be past the middle after so many more seconds. */
const LOOK_AHEAD = 0.2;

const popped = (stack: Controllers): Controllers => (stack.length > 1 ? stack.slice(0, -1) : stack);

/** Shows the top of a stack of controllers, under a bar that leads back. */
export class UINavigationController extends UIViewController {
  /** @internal */
  readonly $stack: Stack = new Stack(this);
  /** @internal */
  readonly $bars: NavigationBars = new NavigationBars(this, this.$stack);
  readonly #director: Director = new Director(this, this.$bars);
  readonly #recognizer: EdgeSwipe = new EdgeSwipe(() => !this.$queue.busy && this.$stack.current.length > 1);
  #swipe: UIPercentDrivenInteractiveTransition | null = null;
  #delegate: UINavigationControllerDelegate | null = null;
  #hasOwnTab: boolean;

  constructor(options?: UINavigationControllerOptions) {
    super(options);
    this.$kind = 'navigation';
    this.#hasOwnTab = !!options?.tabBarItem;
    this.$bars.top.$owner = {
      goBack: () => this.#goBack(),
      heightDidChange: () => this.viewIfLoaded?.setNeedsLayout(),
    };
    this.#recognizer.addTarget(() => this.#followSwipe());
    this.#recognizer.delegate = {
      gestureRecognizerShouldBegin: () => {
        const item = this.$bars.top.topItem;
        if (this.topViewController?.$kind === 'navigation') return true;
        return this.$bars.showsTop && !item?.hidesBackButton && !item?.leftBarButtonItem;
      },
    };
    const { rootViewController: root, viewControllers = root === undefined ? [] : [root] } = options ?? {};
    if (root !== undefined) checkController(root, 'rootViewController');
    applyOptions(this, UINavigationController, { ...options, viewControllers: undefined, tabBarItem: undefined });
    this.#replace(viewControllers, false, 'viewControllers');
  }

  /** Hears of what is shown, and may supply animations. */
  get delegate(): UINavigationControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UINavigationControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** The stack, from the root; at most 1,000. It includes the pushes and pops that are waiting for their turn. */
  get viewControllers(): readonly UIViewController[] {
    return this.$stack.planned;
  }
  set viewControllers(value: readonly UIViewController[]) {
    this.#replace(value, false, 'viewControllers');
  }

  /** The last of `viewControllers`. */
  get topViewController(): UIViewController | null {
    return this.$stack.planned.at(-1) ?? null;
  }

  /** The top controller, or the frontmost that is presented over it. */
  get visibleViewController(): UIViewController | null {
    let visible = this.topViewController;
    for (let next = (visible ?? this).presentedViewController; next; next = next.presentedViewController) {
      if (next === visible) break;
      visible = next;
    }
    return visible;
  }

  /** The bar at the top. Style it as you like, and leave its frame and its items to the controller. */
  get navigationBar(): UINavigationBar {
    return this.$bars.top;
  }

  /** The bar at the bottom, which shows the top controller's `toolbarItems`. */
  get toolbar(): UIToolbar {
    return this.$bars.bottom;
  }

  /** The default is false. */
  get navigationBarHidden(): boolean {
    return this.$bars.topHidden;
  }
  set navigationBarHidden(value: boolean) {
    this.$bars.topHidden = checkBoolean(value, 'navigationBarHidden');
    this.viewIfLoaded?.setNeedsLayout();
  }

  /** The default is true. */
  get toolbarHidden(): boolean {
    return this.$bars.bottomHidden;
  }
  set toolbarHidden(value: boolean) {
    this.$bars.bottomHidden = checkBoolean(value, 'toolbarHidden');
    this.viewIfLoaded?.setNeedsLayout();
  }

  /** The swipe back from the left edge. Its delegate refuses while no back button shows: replace that to allow it. */
  get interactivePopGestureRecognizer(): UIPanGestureRecognizer {
    return this.#recognizer;
  }

  /** Until it has a title or an item of its own, it is the root controller's. */
  override get tabBarItem(): UITabBarItem {
    const [root] = this.$stack.current;
    return this.#hasOwnTab || this.title !== null || !root ? super.tabBarItem : root.tabBarItem;
  }
  override set tabBarItem(item: UITabBarItem | null) {
    super.tabBarItem = item;
    this.#hasOwnTab = item !== null;
  }

  /** The top controller, and then the bars. */
  override get preferredFocusEnvironments(): readonly UIResponder[] {
    const { shown } = this.#director;
    return [...(shown ? [shown] : []), this.$bars.top, this.$bars.bottom];
  }

  /** Puts a controller on top. During a transition, it waits for its turn. */
  pushViewController(controller: UIViewController, animated = false): void {
    const action = 'pushViewController';
    checkAdoption(this, controller, action);
    checkBoolean(animated, `${action}: animated`);
    const { planned } = this.$stack;
    if (planned.includes(controller)) {
      throw new Error(`${action}: ${nameOf(controller)} is already on the stack of ${nameOf(this)}`);
    }
    if (planned.length >= MAX_DEPTH) throw new RangeError(`${action}: a stack holds at most ${MAX_DEPTH} controllers`);
    const apply = (stack: Controllers): Controllers => [...stack.filter((each) => each !== controller), controller];
    this.$stack.request({ action, adds: [controller], apply }, this.#director.show(animated));
  }

  /** Takes the top controller off and gives it. The root stays, and the result is then null. */
  popViewControllerAnimated(animated = false): UIViewController | null {
    const action = 'popViewControllerAnimated';
    checkBoolean(animated, `${action}: animated`);
    const { planned } = this.$stack;
    if (planned.length < 2) return null;
    this.$stack.request({ action, adds: [], apply: popped }, this.#director.show(animated));
    return planned[planned.length - 1];
  }

  /** Pops all that is above a controller, and gives that from the bottom up, or null if there is none. */
  popToViewController(controller: UIViewController, animated = false): readonly UIViewController[] | null {
    const action = 'popToViewController';
    if (!this.$stack.planned.includes(checkController(controller, `${action}: the controller`))) {
      throw new Error(`${action}: ${nameOf(controller)} is not on the stack of ${nameOf(this)}`);
    }
    return this.#popTo(controller, animated, action);
  }

  /** Pops all but the root, and gives that from the bottom up, or null if there is none. */
  popToRootViewControllerAnimated(animated = false): readonly UIViewController[] | null {
    return this.#popTo(this.$stack.planned[0], animated, 'popToRootViewControllerAnimated');
  }

  /** Replaces the stack. The animation is a pop if the new top was in the old stack, and otherwise a push. */
  setViewControllers(controllers: readonly UIViewController[], animated = false): void {
    this.#replace(controllers, checkBoolean(animated, 'setViewControllers: animated'), 'setViewControllers');
  }

  /** Hides or shows the navigation bar. From `viewWillAppear`, the bar moves with the transition. */
  setNavigationBarHidden(hidden: boolean, animated = false): void {
    checkBoolean(hidden, 'setNavigationBarHidden: hidden');
    checkBoolean(animated, 'setNavigationBarHidden: animated');
    this.$changeBars(animated, () => (this.$bars.topHidden = hidden));
  }

  /** Hides or shows the toolbar. From `viewWillAppear`, the bar moves with the transition. */
  setToolbarHidden(hidden: boolean, animated = false): void {
    checkBoolean(hidden, 'setToolbarHidden: hidden');
    checkBoolean(animated, 'setToolbarHidden: animated');
    this.$changeBars(animated, () => (this.$bars.bottomHidden = hidden));
  }

  /** Makes the view that holds the screens and the bars. An override must call `super`. */
  override loadView(): void {
    const view = new ContainerView(() => this.$goBack());
    const { stage } = this.#director;
    stage.frame = view.bounds;
    for (const part of [stage, this.$bars.top, this.$bars.bottom]) view.addSubview(part);
    view.addGestureRecognizer(this.#recognizer);
    this.view = view;
    this.#director.install(this.$stack.current.at(-1) ?? null);
  }

  /** Tells the delegate. An override must call `super`. */
  override viewWillAppear(animated: boolean): void {
    if (this.#director.phase !== 'still') return;
    this.$bars.showItems();
    this.#director.tell('willShowViewController', animated);
  }

  /** Tells the delegate. An override must call `super`. */
  override viewDidAppear(animated: boolean): void {
    if (this.#director.phase === 'still') this.#director.tell('didShowViewController', animated);
  }

  /** Escape, or a remote's or gamepad's back button, pops. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu' || !this.$goBack()) super.pressesBegan(presses, event);
  }

  /** @internal */
  $goBack(): boolean {
    if (goBackWithin(this.#director.shown)) return true;
    return this.$stack.planned.length > 1 && !this.topViewController?.navigationItem.hidesBackButton && this.#goBack();
  }

  /** @internal */
  $changeBars(animated: boolean, change: () => void): void {
    const view = this.viewIfLoaded;
    // A screen to which a cancelled swipe returns has had its bars all along.
    const returns = this.$transitions.some((each) => each.over && each.isCancelled());
    const animates = animated && !returns && this.#director.phase !== 'preparing';
    if (view) relayout(view, animates, change, UINavigationControllerHideShowBarDuration);
    else change();
  }

  /** @internal */
  override $showsChild(child: UIViewController): boolean {
    return child === this.#director.shown;
  }

  /** @internal */
  override $isReleasing(child: UIViewController): boolean {
    return this.$queue.busy && !this.$stack.planned.includes(child) && !this.$stack.kept.has(child);
  }

  /** @internal */
  override $childDidChange(...[child, what, animated]: Parameters<UIViewController['$childDidChange']>): void {
    super.$childDidChange(child, what, animated);
    const { current } = this.$stack;
    if (what === 'toolbarItems' && child === current.at(-1)) this.$bars.bottom.setItems(child.toolbarItems, animated);
    if (what === 'tabBarItem') this.$parent?.$childDidChange(this, what, animated);
  }

  /** @internal */
  override $arrange(): void {
    const { phase, shown, stage } = this.#director;
    if (phase === 'preparing') return;
    stage.frame = this.view.bounds;
    this.$bars.place();
    if (phase === 'still' && shown) shown.view.frame = this.$bars.frameFor(shown);
  }

  #replace(controllers: Controllers, animated: boolean, action: string): void {
    const adds = checkChildren(this, controllers, action, MAX_DEPTH);
    this.$stack.request({ action, adds, apply: () => adds }, this.#director.show(animated));
  }

  #popTo(controller: UIViewController, animated: boolean, action: string): Controllers | null {
    checkBoolean(animated, `${action}: animated`);
    const { planned } = this.$stack;
    const above = planned.slice(planned.indexOf(controller) + 1);
    if (above.length === 0) return null;
    const apply = (stack: Controllers): Controllers => stack.slice(0, stack.indexOf(controller) + 1 || stack.length);
    this.$stack.request({ action, adds: [], apply }, this.#director.show(animated));
    return Object.freeze(above);
  }

  /** What the back button does. At the root of a stack that is on another, it pops that one. */
  #goBack(): boolean {
    if (!this.$bars.top.$mayPop()) return true;
    const owner = this.$stack.planned.length > 1 ? this : this.$bars.outer;
    return !!owner?.popViewControllerAnimated(true);
  }

  #followSwipe(): void {
    const { state } = this.#recognizer;
    const { view } = this;
    if (state === 'began' && !this.$queue.busy && this.$stack.current.length > 1 && this.$bars.top.$mayPop()) {
      this.#swipe = new UIPercentDrivenInteractiveTransition({ completionCurve: 'easeOut' });
      const step = { action: 'a swipe back', adds: [], apply: popped };
      this.$stack.request(step, this.#director.show(true, this.#swipe));
    }
    const swipe = this.#swipe;
    const width = Math.max(1, view.bounds.width);
    const ended = state === 'ended';
    if (!swipe) return;
    if (!ended && state !== 'began' && state !== 'changed') {
      this.#swipe = null;
      return swipe.cancelInteractiveTransition();
    }
    const progress = this.#recognizer.translationInView(view).x / width;
    swipe.updateInteractiveTransition(progress);
    if (!ended) return;
    this.#swipe = null;
    if (progress + (LOOK_AHEAD * this.#recognizer.velocityInView(view).x) / width > 0.5) {
      swipe.finishInteractiveTransition();
    } else swipe.cancelInteractiveTransition();
  }
}
