import { UIBarButtonItem } from '../controls/bars/bar-button-item.js';
import { UINavigationItem } from '../controls/bars/navigation-item.js';
import { UITabBarItem } from '../controls/bars/tab-bar-item.js';
import { checkList, objectOrNull, textOrNull } from '../controls/theme/parts.js';
import { checkInsets } from '../geometry/insets.js';
import { applyOptions } from '../geometry/options.js';
import type { CGSize, UIEdgeInsets } from '../geometry/types.js';
import { checkBoolean, checkChoice, checkMask, checkNonNegative, checkSize, mismatch } from '../geometry/validate.js';
import type { UIViewAnimationOptions } from '../views/animation/options.js';
import type { Controlling } from '../views/controlling.js';
import type { UIInterfaceOrientation } from '../views/orientation.js';
import { UIResponder } from '../views/responder.js';
import { UIScreen } from '../views/screen.js';
import type { UIStateCoder } from '../views/state-coder.js';
import type { UIView } from '../views/view.js';
import type { UIWindow } from '../views/window.js';
import { Appearance } from './appearance.js';
import { addChild, nameOf, nearest, removeFromParent, rootOf, tell } from './family.js';
import { barGuide, type UILayoutSupport } from './guides.js';
import { ControllerLayout, EDGES, type UIRectEdge } from './layout.js';
import { hearMemoryWarnings } from './memory.js';
import type { UINavigationController } from './navigation/navigation-controller.js';
import type { UIViewControllerOptions } from './options.js';
import { frontmost } from './presentation/keys.js';
import { dismiss, present } from './presentation/present.js';
import type { Presentation } from './presentation/presentation.js';
import type { Transition } from './presentation/transition.js';
import {
  PRESENTATION_STYLES,
  TRANSITION_STYLES,
  type UIModalPresentationStyle,
  type UIModalTransitionStyle,
  type UIViewControllerTransitionCoordinator,
  type UIViewControllerTransitioningDelegate,
} from './presentation/types.js';
import { TransitionQueue } from './queue.js';
import type { UIViewControllerRestoration } from './restoration/types.js';
import { checkRoot, leaveWindow, showInWindow } from './root.js';
import { RootView, plainView } from './root-view.js';
import {
  didRotate,
  followScreen,
  forwardSize,
  reviewOrientation,
  willRotate,
  type UIInterfaceOrientationMask,
} from './rotation.js';
import type { UISearchDisplayController } from './search/search-display-controller.js';
import type { UISplitViewController } from './split/split-view-controller.js';
import {
  loadViewFromFile,
  performSegue,
  type SceneLink,
  type UINibSource,
  type UIStoryboardSource,
} from './storyboard/link.js';
import type { UIStoryboardSegue } from './storyboard/segue.js';
import { findUnwindTarget, hasUnwindAction } from './storyboard/unwind.js';
import { swapChildren } from './swap.js';
import type { UITabBarController } from './tabs/tab-bar-controller.js';

export type { UIViewControllerOptions } from './options.js';

declare module '../views/controlling.js' {
  interface ControllerTypes {
    root: UIViewController;
  }
}

const MAX_TOOLBAR_ITEMS = 256;

/** Manages one view and its subviews: makes it when it is first needed, and hears when it comes and goes. */
export class UIViewController extends UIResponder implements Controlling {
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
  /** @internal What it presents. */
  $presentation: Presentation | null = null;
  /** @internal What it is presented in. */
  $presentedIn: Presentation | null = null;
  /** @internal The running transitions in which it has a part. */
  readonly $transitions: Transition[] = [];
  /** @internal For a container's changes of its children. */
  readonly $queue = new TransitionQueue();
  /** @internal */
  readonly $appearance: Appearance = new Appearance(this);
  /** @internal */
  readonly $layout: ControllerLayout = new ControllerLayout(this);
  /** @internal */
  $scene: SceneLink | null = null;
  /** @internal */
  $searchDisplayController: UISearchDisplayController | null = null;
  /** @internal Set by a popover that shows the controller. */
  $sizeDidChange: (() => void) | null = null;
  readonly #root: RootView = new RootView(this);
  #title: string | null = null;
  #navigationItem: UINavigationItem | null = null;
  #tabBarItem: UITabBarItem | null = null;
  #toolbarItems: readonly UIBarButtonItem[] | null = null;
  #editButton: UIBarButtonItem | null = null;
  #editing = false;
  #hidesBottomBar = false;
  #size: CGSize = { width: 0, height: 0 };
  #edges: UIRectEdge = ['all'];
  #underOpaqueBars = false;
  #adjustsInsets = true;
  #presentationStyle: UIModalPresentationStyle = 'fullScreen';
  #transitionStyle: UIModalTransitionStyle = 'coverVertical';
  #transitioningDelegate: UIViewControllerTransitioningDelegate | null = null;
  #definesContext = false;
  #providesStyle = false;
  #modalInPopover = false;
  #modalInPresentation = false;
  #restorationIdentifier: string | null = null;
  #restorationClass: UIViewControllerRestoration | null = null;
  #constructed = false;

  constructor(options?: UIViewControllerOptions) {
    super();
    this.nibName = textOrNull(options?.nibName ?? null, 'nibName');
    this.nibBundle = objectOrNull(options?.nibBundle ?? null, 'nibBundle');
    applyOptions(this, UIViewController, options);
    this.#constructed = true;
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

  /** The name that bars show for it. */
  get title(): string | null {
    return this.#title;
  }
  set title(value: string | null) {
    this.#title = textOrNull(value, 'title');
    if (this.#navigationItem) this.#navigationItem.title = value;
    if (this.#tabBarItem) this.#tabBarItem.title = value;
    this.$parent?.$childDidChange(this, 'title', false);
  }

  /** What a navigation bar shows for it. */
  get navigationItem(): UINavigationItem {
    return (this.#navigationItem ??= new UINavigationItem({ title: this.#title }));
  }

  /** What a tab bar shows for it. The default has its title. */
  get tabBarItem(): UITabBarItem {
    return (this.#tabBarItem ??= new UITabBarItem({ title: this.#title }));
  }
  set tabBarItem(item: UITabBarItem | null) {
    if (item !== null && !(item instanceof UITabBarItem)) throw mismatch('tabBarItem', 'a UITabBarItem or null', item);
    this.#tabBarItem = item;
    this.$parent?.$childDidChange(this, 'tabBarItem', false);
  }

  /** What a navigation controller's toolbar shows for it. */
  get toolbarItems(): readonly UIBarButtonItem[] | null {
    return this.#toolbarItems;
  }
  set toolbarItems(items: readonly UIBarButtonItem[] | null) {
    this.#setToolbarItems(items, false);
  }

  /** Sets `toolbarItems`, with a fade if `animated`. */
  setToolbarItems(items: readonly UIBarButtonItem[] | null, animated = false): void {
    this.#setToolbarItems(items, checkBoolean(animated, 'setToolbarItems: animated'));
  }

  /** Whether the bar at the bottom goes when this is pushed onto a navigation controller. */
  get hidesBottomBarWhenPushed(): boolean {
    return this.#hidesBottomBar;
  }
  set hidesBottomBarWhenPushed(value: boolean) {
    this.#hidesBottomBar = checkBoolean(value, 'hidesBottomBarWhenPushed');
  }

  /** Whether the user may edit its content. Setting it calls `setEditing`. */
  get editing(): boolean {
    return this.#editing;
  }
  set editing(value: boolean) {
    checkBoolean(value, 'editing');
    if (this.#constructed) this.setEditing(value, false);
    else this.#editing = value;
  }

  /** Override this to show or hide the means of editing. An override must call `super`. */
  setEditing(editing: boolean, animated = false): void {
    checkBoolean(animated, 'setEditing: animated');
    this.#editing = checkBoolean(editing, 'setEditing: editing');
    if (!this.#editButton) return;
    this.#editButton.title = editing ? 'Done' : 'Edit';
    this.#editButton.style = editing ? 'done' : 'plain';
  }

  /** A button that reads Edit or Done, and switches `editing`. */
  editButtonItem(): UIBarButtonItem {
    return (this.#editButton ??= new UIBarButtonItem({
      title: this.#editing ? 'Done' : 'Edit',
      style: this.#editing ? 'done' : 'plain',
      possibleTitles: ['Edit', 'Done'],
      action: () => this.setEditing(!this.editing, true),
    }));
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

  /** Shows a controller over this one, in that controller's `modalPresentationStyle`. */
  presentViewController(
    controller: UIViewController,
    animated = false,
    completion: (() => void) | null = null,
  ): Promise<void> {
    return present(this, controller, animated, completion);
  }

  /** Dismisses what this controller presents, and all above that. If it presents nothing, it is itself dismissed. */
  dismissViewControllerAnimated(animated = false, completion: (() => void) | null = null): Promise<void> {
    return dismiss(this, animated, completion);
  }

  /** The controller that this one, or an ancestor, presents. */
  get presentedViewController(): UIViewController | null {
    return nearest(this, (each) => each.$presentation)?.$presentation?.presented ?? null;
  }

  /** The controller that presents this one, or an ancestor. */
  get presentingViewController(): UIViewController | null {
    return nearest(this, (each) => each.$presentedIn)?.$presentedIn?.presenter ?? null;
  }

  /** Whether it is appearing because it is being presented. */
  isBeingPresented(): boolean {
    return this.$presentedIn?.phase === 'presenting';
  }

  /** Whether it is disappearing because it is being dismissed. */
  isBeingDismissed(): boolean {
    return this.$presentedIn?.phase === 'dismissing';
  }

  /** Called before the window changes size. An override must call `super`, which tells the children and the presented. */
  viewWillTransitionToSize(size: CGSize, coordinator: UIViewControllerTransitionCoordinator): void {
    forwardSize(this, size, coordinator);
  }

  /** Override this in a container to say how large a child will be. The default is the container's own size. */
  sizeForChildContentContainer(_child: UIViewController, parentSize: CGSize): CGSize {
    return parentSize;
  }

  /** The orientation of its screen. */
  get interfaceOrientation(): UIInterfaceOrientation {
    const window = this.#root.view?.window ?? rootOf(this).$window;
    return (window?.screen ?? UIScreen.mainScreen)?.interfaceOrientation ?? 'portrait';
  }

  /** Override this in a root or full-screen controller to have the screen turned for it. The default is `['all']`. */
  supportedInterfaceOrientations(): UIInterfaceOrientationMask {
    return ['all'];
  }

  /** Which of the supported orientations the screen is turned to when it is presented, or has to be turned. */
  preferredInterfaceOrientationForPresentation(): UIInterfaceOrientation {
    return this.interfaceOrientation;
  }

  /** Override this to return false, and the screen is never turned on this controller's account. */
  shouldAutorotate(): boolean {
    return true;
  }

  /** Asks again which orientations are supported. Call it when the answer has changed. */
  static attemptRotationToDeviceOrientation(): void {
    for (const { rootViewController: root } of UIScreen.screens.flatMap((screen) => screen.windows)) {
      if (root) reviewOrientation(root);
    }
  }

  /** Override this to return false, and tell the children of rotations yourself. */
  shouldAutomaticallyForwardRotationMethods(): boolean {
    return true;
  }

  /** Called before the screen turns. It turns at once, so the duration is 0. */
  willRotateToInterfaceOrientation(_orientation: UIInterfaceOrientation, _duration: number): void {}

  /** Called when the view has its new size. */
  willAnimateRotationToInterfaceOrientation(_orientation: UIInterfaceOrientation, _duration: number): void {}

  /** Called when the screen has turned. */
  didRotateFromInterfaceOrientation(_orientation: UIInterfaceOrientation): void {}

  /** The coordinator of the transition in which it, or an ancestor, has a part now. */
  transitionCoordinator(): UIViewControllerTransitionCoordinator | null {
    return this.$transitions.at(-1) ?? this.$parent?.transitionCoordinator() ?? null;
  }

  /** The size that it would like in a popover or a form sheet. 0 leaves a side to them. */
  get preferredContentSize(): CGSize {
    return { ...this.#size };
  }
  set preferredContentSize(size: CGSize) {
    const { width, height } = checkSize(size, 'preferredContentSize');
    checkNonNegative(Math.min(width, height), 'each side of preferredContentSize');
    if (width === this.#size.width && height === this.#size.height) return;
    this.#size = { width, height };
    this.$parent?.$childDidChange(this, 'preferredContentSize', false);
    nearest(this, (each) => each.$sizeDidChange)?.$sizeDidChange?.();
  }

  /** The strip at the top of the view that bars cover. */
  get topLayoutGuide(): UILayoutSupport {
    return barGuide(this.view, 'top');
  }

  /** The strip at the bottom of the view that bars cover. */
  get bottomLayoutGuide(): UILayoutSupport {
    return barGuide(this.view, 'bottom');
  }

  /** The edges at which the view reaches under its container's bars. The default is `['all']`. */
  get edgesForExtendedLayout(): UIRectEdge {
    return [...this.#edges];
  }
  set edgesForExtendedLayout(edges: UIRectEdge) {
    checkMask(edges, EDGES, 'edgesForExtendedLayout');
    this.#edges = [...edges];
    this.$parent?.$childDidChange(this, 'layout', false);
  }

  /** Whether the view reaches under bars that are opaque, too. */
  get extendedLayoutIncludesOpaqueBars(): boolean {
    return this.#underOpaqueBars;
  }
  set extendedLayoutIncludesOpaqueBars(value: boolean) {
    this.#underOpaqueBars = checkBoolean(value, 'extendedLayoutIncludesOpaqueBars');
    this.$parent?.$childDidChange(this, 'layout', false);
  }

  /** Whether a scroll view that is the root view, or its first subview, is inset to clear the bars. True by default. */
  get automaticallyAdjustsScrollViewInsets(): boolean {
    return this.#adjustsInsets;
  }
  set automaticallyAdjustsScrollViewInsets(value: boolean) {
    this.#adjustsInsets = checkBoolean(value, 'automaticallyAdjustsScrollViewInsets');
    this.#root.view?.setNeedsLayout();
  }

  /** Added to the view's safe area, as for a bar of your own. */
  get additionalSafeAreaInsets(): UIEdgeInsets {
    return { ...this.$layout.additional };
  }
  set additionalSafeAreaInsets(insets: UIEdgeInsets) {
    const { top, left, bottom, right } = checkInsets(insets, 'additionalSafeAreaInsets');
    this.$layout.additional = { top, left, bottom, right };
    this.$layout.insetsDidChange();
  }

  /** Where its view goes when it is presented. The default is `'fullScreen'`. */
  get modalPresentationStyle(): UIModalPresentationStyle {
    return this.#presentationStyle;
  }
  set modalPresentationStyle(style: UIModalPresentationStyle) {
    this.#presentationStyle = PRESENTATION_STYLES[checkChoice(style, PRESENTATION_STYLES, 'modalPresentationStyle')];
  }

  /** How its view comes and goes when it is presented. The default is `'coverVertical'`. */
  get modalTransitionStyle(): UIModalTransitionStyle {
    return this.#transitionStyle;
  }
  set modalTransitionStyle(style: UIModalTransitionStyle) {
    this.#transitionStyle = TRANSITION_STYLES[checkChoice(style, TRANSITION_STYLES, 'modalTransitionStyle')];
  }

  /** Supplies a custom animation for its presentation and dismissal. */
  get transitioningDelegate(): UIViewControllerTransitioningDelegate | null {
    return this.#transitioningDelegate;
  }
  set transitioningDelegate(delegate: UIViewControllerTransitioningDelegate | null) {
    this.#transitioningDelegate = objectOrNull(delegate, 'transitioningDelegate');
  }

  /** Whether what it or a descendant presents in the current context covers just its view. */
  get definesPresentationContext(): boolean {
    return this.#definesContext;
  }
  set definesPresentationContext(value: boolean) {
    this.#definesContext = checkBoolean(value, 'definesPresentationContext');
  }

  /** Whether its `modalTransitionStyle` is used for what is presented in its context. */
  get providesPresentationContextTransitionStyle(): boolean {
    return this.#providesStyle;
  }
  set providesPresentationContextTransitionStyle(value: boolean) {
    this.#providesStyle = checkBoolean(value, 'providesPresentationContextTransitionStyle');
  }

  /** Whether a popover that shows it ignores taps outside. */
  get modalInPopover(): boolean {
    return this.#modalInPopover;
  }
  set modalInPopover(value: boolean) {
    this.#modalInPopover = checkBoolean(value, 'modalInPopover');
  }

  /** Whether only the program can dismiss it, and the Escape key cannot. */
  get modalInPresentation(): boolean {
    return this.#modalInPresentation;
  }
  set modalInPresentation(value: boolean) {
    this.#modalInPresentation = checkBoolean(value, 'modalInPresentation');
  }

  /** The name under which its state is saved. With null it is not saved. */
  get restorationIdentifier(): string | null {
    return this.#restorationIdentifier;
  }
  set restorationIdentifier(value: string | null) {
    this.#restorationIdentifier = textOrNull(value, 'restorationIdentifier');
  }

  /** The class that makes it anew when state is restored. */
  get restorationClass(): UIViewControllerRestoration | null {
    return this.#restorationClass;
  }
  set restorationClass(value: UIViewControllerRestoration | null) {
    this.#restorationClass = typeof value === 'function' ? value : objectOrNull(value, 'restorationClass');
  }

  /** Override this to save what it needs to come back as it is. */
  encodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Override this to read what was saved. */
  decodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Called when every object has been restored. */
  applicationFinishedRestoringState(): void {}

  /** The storyboard that made it. */
  get storyboard(): UIStoryboardSource | null {
    return this.$scene?.storyboard ?? null;
  }

  /** Called once a nib or storyboard has made it and connected its outlets. */
  awakeFromNib(): void {}

  /** Performs one of the segues that its storyboard gives it. */
  performSegueWithIdentifier(identifier: string, sender: unknown = null): void {
    performSegue(this, identifier, sender);
  }

  /** Override this to refuse a segue that the user has set off. */
  shouldPerformSegueWithIdentifier(_identifier: string | null, _sender: unknown): boolean {
    return true;
  }

  /** Override this to hand data to a segue's destination. */
  prepareForSegue(_segue: UIStoryboardSegue, _sender: unknown): void {}

  /** Whether an unwind segue may end here. By default it may if there is a method of the action's name. */
  canPerformUnwindSegueAction(action: string, _from: UIViewController, _sender: unknown): boolean {
    return hasUnwindAction(this, action);
  }

  /** The controller, this or one within it, at which an unwind segue is to end. */
  viewControllerForUnwindSegueAction(action: string, from: UIViewController, sender: unknown): UIViewController | null {
    return findUnwindTarget(this, action, from, sender);
  }

  /** Override this in a container to supply the segue that unwinds to a child. Null pops or dismisses as usual. */
  segueForUnwindingToViewController(
    _to: UIViewController,
    _from: UIViewController,
    _identifier: string | null,
  ): UIStoryboardSegue | null {
    return null;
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
    tell(this, 'viewDidLayoutSubviews');
  }

  /** @internal */
  $safeAreaInsets(inherited: UIEdgeInsets): UIEdgeInsets {
    return this.$layout.safeAreaInsets(inherited);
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

  /** @internal */
  $followScreen(size: CGSize, resize: () => void): void {
    followScreen(this, size, resize);
  }

  /** @internal */
  $willRotate(to: UIInterfaceOrientation): void {
    willRotate(this, to);
  }

  /** @internal */
  $didRotate(from: UIInterfaceOrientation): void {
    didRotate(this, from);
  }

  /** @internal */
  $frontmost(): UIViewController {
    return frontmost(this);
  }

  /** @internal */
  $escape(): boolean {
    return !!nearest(frontmost(this), (each) => each.$presentedIn)?.$presentedIn?.escape();
  }

  #setToolbarItems(items: readonly UIBarButtonItem[] | null, animated: boolean): void {
    this.#toolbarItems =
      items === null
        ? null
        : checkList(items, 'toolbarItems', MAX_TOOLBAR_ITEMS, (item, name) => {
            if (!(item instanceof UIBarButtonItem)) throw mismatch(name, 'a UIBarButtonItem', item);
          });
    this.$parent?.$childDidChange(this, 'toolbarItems', animated);
  }
}
