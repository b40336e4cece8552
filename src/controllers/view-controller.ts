import { objectOrNull, textOrNull } from '../controls/theme/parts.js';
import { applyOptions } from '../geometry/options.js';
import { checkBoolean } from '../geometry/validate.js';
import type { UIViewAnimationOptions } from '../views/animation/options.js';
import type { Controlling } from '../views/controlling.js';
import { UIResponder } from '../views/responder.js';
import type { UIView } from '../views/view.js';
import type { UIWindow } from '../views/window.js';
import { Appearance } from './appearance.js';
import { StoredController } from './face/stored.js';
import { addChild, nameOf, nearest, removeFromParent, tell } from './family.js';
import { hearMemoryWarnings } from './memory.js';
import type { UINavigationController } from './navigation/navigation-controller.js';
import type { UIViewControllerOptions } from './options.js';
import { TransitionQueue } from './queue.js';
import { checkRoot, leaveWindow, showInWindow } from './root.js';
import { RootView, plainView } from './root-view.js';
import type { UISearchDisplayController } from './search/search-display-controller.js';
import type { UISplitViewController } from './split/split-view-controller.js';
import { loadViewFromFile, type UINibSource } from './storyboard/link.js';
import { swapChildren } from './swap.js';
import type { UITabBarController } from './tabs/tab-bar-controller.js';

export type { UIViewControllerOptions } from './options.js';

declare module '../views/controlling.js' {
  interface ControllerTypes {
    root: UIViewController;
  }
}

/** Manages one view and its subviews: makes it when it is first needed, and hears when it comes and goes. */
export class UIViewController extends StoredController implements Controlling {
  /** The name of the nib from which the default `loadView` takes the view. */
  readonly nibName: string | null;
  /** Where that nib is found. */
  readonly nibBundle: UINibSource | null;
  /** @internal Which built-in container it is, if any. */
  $kind: 'navigation' | 'tabs' | 'split' | null = null;
  /** @internal */
  $parent: UIViewController | null = null;
  /** @internal */
  readonly $children = new Set<UIViewController>();
  /** @internal Whether it is on its way into its parent, or out. */
  $moving: 'in' | 'out' | null = null;
  /** @internal The window whose root it is. */
  $window: UIWindow | null = null;
  /** @internal For a container's changes of its children. */
  readonly $queue = new TransitionQueue();
  /** @internal */
  readonly $appearance: Appearance = new Appearance(this);
  /** @internal */
  $searchDisplayController: UISearchDisplayController | null = null;
  readonly #root: RootView = new RootView(this);

  constructor(options?: UIViewControllerOptions) {
    super();
    this.nibName = textOrNull(options?.nibName ?? null, 'nibName');
    this.nibBundle = objectOrNull(options?.nibBundle ?? null, 'nibBundle');
    applyOptions(this, UIViewController, options, UIResponder);
    this.$constructed = true;
    hearMemoryWarnings(this);
  }

  /** The root view. Reading it loads it, if need be. */
  get view(): UIView {
    return this.#root.load();
  }
  set view(view: UIView | null) {
    this.#root.set(view);
  }

  /** The root view if there is one. Reading it loads nothing. */
  get viewIfLoaded(): UIView | null {
    return this.#root.view;
  }

  /** Whether there is a root view. */
  isViewLoaded(): boolean {
    return this.#root.view !== null;
  }

  /** Loads the root view, unless there is one. */
  loadViewIfNeeded(): void {
    this.#root.load();
  }

  /** Override this to make the root view and set `view`. The default is the nib's view, or an empty one. */
  loadView(): void {
    if (!loadViewFromFile(this)) this.#root.set(plainView());
  }

  /** Called once `loadView` has made the view. */
  viewDidLoad(): void {}

  /** Called before the view comes into sight. */
  viewWillAppear(_animated: boolean): void {}

  /** Called when the view is in sight, laid out, and any transition is over. */
  viewDidAppear(_animated: boolean): void {}

  /** Called before the view goes out of sight. */
  viewWillDisappear(_animated: boolean): void {}

  /** Called when the view is out of sight. */
  viewDidDisappear(_animated: boolean): void {}

  /** Called before the root view's `layoutSubviews`. */
  viewWillLayoutSubviews(): void {}

  /** Called after the root view's `layoutSubviews`. */
  viewDidLayoutSubviews(): void {}

  /** Called in place of the root view's `updateConstraints`. An override must call `super`. */
  updateViewConstraints(): void {
    this.view.updateConstraints();
  }

  /** Called when the root view's `safeAreaInsets` have changed. */
  viewSafeAreaInsetsDidChange(): void {}

  /** Called when memory is short. Override this to drop what can be made again. */
  didReceiveMemoryWarning(): void {}

  /** The superview of the root view, or else the controller that presents this one. */
  override nextResponder(): UIResponder | null {
    return this.#root.view?.superview ?? this.$presentedIn?.presenter ?? null;
  }

  /** The container that holds it. */
  get parentViewController(): UIViewController | null {
    return this.$parent;
  }

  /** The controllers that it holds, in the order in which they were added. */
  get childViewControllers(): readonly UIViewController[] {
    return Object.freeze([...this.$children]);
  }

  /** The nearest ancestor that is a navigation controller. */
  get navigationController(): UINavigationController | null {
    return nearest(this.$parent, (each) => each.$kind === 'navigation') as UINavigationController | null;
  }

  /** The nearest ancestor that is a tab bar controller. */
  get tabBarController(): UITabBarController | null {
    return nearest(this.$parent, (each) => each.$kind === 'tabs') as UITabBarController | null;
  }

  /** The nearest ancestor that is a split view controller. */
  get splitViewController(): UISplitViewController | null {
    return nearest(this.$parent, (each) => each.$kind === 'split') as UISplitViewController | null;
  }

  /** The search display controller whose contents controller this is. */
  get searchDisplayController(): UISearchDisplayController | null {
    return this.$searchDisplayController;
  }

  /** Makes a controller a child. Add its view next, and then call its `didMoveToParentViewController`. */
  addChildViewController(child: UIViewController): void {
    addChild(this, child);
  }

  /** Leaves the parent. Call `willMoveToParentViewController(null)` and remove the view first. */
  removeFromParentViewController(): void {
    removeFromParent(this);
  }

  /** Called before it joins a container, or with null leaves one. An override must call `super`. */
  willMoveToParentViewController(parent: UIViewController | null): void {
    this.$moving = parent ? 'in' : 'out';
  }

  /** Called after it has joined a container, or with null left one. An override must call `super`. */
  didMoveToParentViewController(_parent: UIViewController | null): void {
    if (this.$appearance.state !== 'appearing') this.$moving = null;
  }

  /** Whether it is appearing because it has been added to a container. */
  isMovingToParentViewController(): boolean {
    return this.$moving === 'in';
  }

  /** Whether it is disappearing because it is being removed from a container. */
  isMovingFromParentViewController(): boolean {
    return this.$moving === 'out';
  }

  /** Override this to return false, and tell the children of their appearance yourself. */
  shouldAutomaticallyForwardAppearanceMethods(): boolean {
    return true;
  }

  /** Has `viewWillAppear` or `viewWillDisappear` called, on this controller and its children. For containers. */
  beginAppearanceTransition(isAppearing: boolean, animated = false): void {
    checkBoolean(isAppearing, 'beginAppearanceTransition: isAppearing');
    this.$appearance.begin(isAppearing, checkBoolean(animated, 'beginAppearanceTransition: animated'));
  }

  /** Has the matching `viewDidAppear` or `viewDidDisappear` called. */
  endAppearanceTransition(): void {
    this.$appearance.end();
  }

  /** Replaces one child's view with another's, in an animation block, and tells both of their appearance. */
  transitionFromViewController(
    from: UIViewController,
    to: UIViewController,
    duration: number,
    options: UIViewAnimationOptions = [],
    animations: (() => void) | null = null,
    completion: ((finished: boolean) => void) | null = null,
  ): Promise<boolean> {
    return swapChildren(this, from, to, duration, options, animations, completion);
  }

  /** Its class and title. Test runners print it, in place of all that the controller leads to. */
  toJSON(): string {
    return nameOf(this);
  }

  /** @internal Whether a child appears when this does. `arriving` says that its view is about to enter a window. */
  $showsChild(child: UIViewController, arriving = false): boolean {
    const view = child.viewIfLoaded;
    return arriving || (!!view && (view.window !== null || view.isDescendantOfView(this.view)));
  }

  /** @internal Whether a child has been taken out, and stays only until the transitions have ended. */
  $isReleasing(_child: UIViewController): boolean {
    return false;
  }

  /** @internal */
  $childDidChange(
    _child: UIViewController,
    _what: 'title' | 'tabBarItem' | 'toolbarItems' | 'preferredContentSize' | 'layout',
    _animated: boolean,
  ): void {
    this.#root.view?.setNeedsLayout();
  }

  /** @internal Where a built-in container places its parts, so that a subclass need not call `super`. */
  $arrange(): void {}

  /** @internal */
  $viewWillMoveToWindow(window: UIWindow | null): void {
    this.$appearance.viewWillMoveToWindow(window);
  }

  /** @internal */
  $viewDidMoveToWindow(): void {
    this.$appearance.viewDidMoveToWindow();
    this.$presentation?.follow();
  }

  /** @internal */
  $viewWillLayOut(): void {
    this.$layout.adjustScrollView();
    tell(this, 'viewWillLayoutSubviews');
    tell(this, '$arrange');
  }

  /** @internal */
  $viewDidLayOut(): void {
    this.$presentation?.follow();
    this.$searchDisplayController?.$arrange();
    tell(this, 'viewDidLayoutSubviews');
  }

  /** @internal */
  $viewSafeAreaDidChange(): void {
    this.#root.view?.setNeedsLayout();
    tell(this, 'viewSafeAreaInsetsDidChange');
  }

  /** @internal */
  $checkRoot(): void {
    checkRoot(this);
  }

  /** @internal */
  $showInWindow(): void {
    showInWindow(this);
  }

  /** @internal */
  $leaveWindow(): void {
    leaveWindow(this);
  }
}
