import { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { MAX_ITEMS } from '../../controls/bars/item-views.js';
import type { UITabBarItem } from '../../controls/bars/tab-bar-item.js';
import { UITabBar } from '../../controls/bars/tab-bar.js';
import { checkList, objectOrNull, rect } from '../../controls/theme/parts.js';
import { METRICS } from '../../controls/theme/theme.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect } from '../../geometry/types.js';
import { checkBoolean, checkInteger, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIResponder } from '../../views/responder.js';
import { checkController, nameOf } from '../family.js';
import { checkChildren, goBackWithin } from '../navigation/children.js';
import { ContainerView } from '../navigation/container-view.js';
import { UINavigationController } from '../navigation/navigation-controller.js';
import { UIViewController } from '../view-controller.js';
import { MoreList } from './more-list.js';
import { TabSet } from './tab-set.js';
import type { UITabBarControllerDelegate, UITabBarControllerOptions } from './types.js';

type Controllers = readonly UIViewController[];

/** Shows one of several controllers, above a bar with a tab for each. */
export class UITabBarController extends UIViewController {
  readonly #list: MoreList = new MoreList((controller) => this.#choose(controller));
  readonly #set: TabSet = new TabSet(this, this.#list);
  readonly #edit = new UIBarButtonItem({ barButtonSystemItem: 'edit', action: () => this.#customize() });
  readonly #bar: UITabBar = new UITabBar({
    delegate: {
      didSelectItem: (_, item) => {
        const controller = this.#set.tabs.find((each) => each.tabBarItem === item);
        if (!controller || !this.#choose(controller)) this.$showTabs(false);
      },
      willEndCustomizingItems: (bar, _, changed) => {
        if (changed) this.#reorder(bar.items ?? []);
        return this.#delegate?.willEndCustomizingViewControllers?.(this, this.#set.all, changed);
      },
      didEndCustomizingItems: (_bar, _, changed) =>
        this.#delegate?.didEndCustomizingViewControllers?.(this, this.#set.all, changed),
    },
  });
  #customizable: Controllers | null = null;
  #delegate: UITabBarControllerDelegate | null = null;

  /** The controllers are applied before the other options, in whatever order they are given. */
  constructor(options?: UITabBarControllerOptions) {
    super(options);
    this.$kind = 'tabs';
    applyOptions(this, UITabBarController, { viewControllers: options?.viewControllers, ...options });
  }

  /** Decides on, and hears of, what the user does. */
  get delegate(): UITabBarControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UITabBarControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** From left to right; at most 256. Of six or more, all but the first four are under More. */
  get viewControllers(): readonly UIViewController[] {
    return this.#set.all;
  }
  set viewControllers(value: readonly UIViewController[] | null) {
    this.#replace(value, false, 'viewControllers');
  }

  /** Those that the user may move in and out of the bar. Setting `viewControllers` makes it all of them. */
  get customizableViewControllers(): readonly UIViewController[] | null {
    return this.#customizable;
  }
  set customizableViewControllers(value: readonly UIViewController[] | null) {
    const name = 'customizableViewControllers';
    this.#allowMoving(value === null ? null : checkList(value, name, MAX_ITEMS, (each) => this.#checkOwn(each, name)));
  }

  /** One of `viewControllers`, or `moreNavigationController` while its list shows. It is null while there are none. */
  get selectedViewController(): UIViewController | null {
    return this.#set.selected;
  }
  set selectedViewController(controller: UIViewController) {
    if (!this.#set.tabs.includes(controller)) this.#checkOwn(controller, 'selectedViewController');
    this.#set.select(controller);
  }

  /** The index of `selectedViewController`, or -1 for the More list or none. */
  get selectedIndex(): number {
    return this.#set.all.indexOf(this.#set.selected as UIViewController);
  }
  set selectedIndex(index: number) {
    const { all, overflow, more } = this.#set;
    const controller = checkInteger(index, 'selectedIndex') === -1 && overflow.length > 0 ? more : all[index];
    if (!controller) throw mismatch('selectedIndex', `the index of one of ${all.length} controllers`, index);
    this.#set.select(controller);
  }

  /** The bar. Style it as you like, and leave its frame, its items and its delegate to the controller. */
  get tabBar(): UITabBar {
    return this.#bar;
  }

  /** Shows the list of the controllers that have no tab. There is always one, needed or not. */
  get moreNavigationController(): UINavigationController {
    return this.#set.more;
  }

  /** The selected controller, and then the bar. */
  override get preferredFocusEnvironments(): readonly UIResponder[] {
    const { shown } = this.#set;
    return shown ? [shown, this.#bar] : [this.#bar];
  }

  /** Sets `viewControllers`. The selection keeps its controller, or failing that its index. */
  setViewControllers(controllers: readonly UIViewController[] | null, animated = false): void {
    this.#replace(controllers, checkBoolean(animated, 'setViewControllers: animated'), 'setViewControllers');
  }

  /** Makes the view that holds the selected controller's and the bar. An override must call `super`. */
  override loadView(): void {
    const view = new ContainerView(() => this.$goBack());
    const set = this.#set;
    set.stage.frame = view.bounds;
    view.addSubview(set.stage);
    view.addSubview(this.#bar);
    this.view = view;
    set.shown = set.tab;
    if (set.shown) set.stage.addSubview(set.shown.view);
  }

  /** Escape on the bar goes back in the selected tab. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu' || !this.$goBack()) super.pressesBegan(presses, event);
  }

  /** @internal */
  get $hasMore(): boolean {
    return this.#set.overflow.length > 0;
  }

  /** @internal */
  $goBack(): boolean {
    if (!this.#bar.isCustomizing()) return goBackWithin(this.#set.shown);
    this.#bar.endCustomizingAnimated(true);
    return true;
  }

  /** @internal */
  override $showsChild(child: UIViewController): boolean {
    return child === this.#set.shown;
  }

  /** @internal */
  override $childDidChange(...[child, what, animated]: Parameters<UIViewController['$childDidChange']>): void {
    super.$childDidChange(child, what, animated);
    if (what === 'tabBarItem' || what === 'title') this.$showTabs(false);
  }

  /** @internal */
  $showTabs(animated: boolean): void {
    const { tabs, tab } = this.#set;
    const bar = this.#bar;
    const items = [...new Set(tabs.map((each) => each.tabBarItem))];
    const same = items.length === bar.items?.length && items.every((item, index) => item === bar.items?.[index]);
    if (!same && !bar.isCustomizing()) bar.setItems(items, animated);
    bar.selectedItem = tab?.tabBarItem ?? null;
  }

  /** @internal */
  $barHeight(): number {
    return this.#bar.hidden ? 0 : METRICS.tabBarHeight + this.view.safeAreaInsets.bottom;
  }

  /** @internal A bar that a pushed screen hides goes off to the left with the screen before. It is animatable. */
  $placeBar(): void {
    const { shown } = this.#set;
    const bar = this.#bar;
    const away = shown instanceof UINavigationController && shown.$bars.hidesTabBar;
    const { bounds, safeAreaInsets } = this.view;
    const y = bounds.height - safeAreaInsets.bottom - METRICS.tabBarHeight;
    bar.frame = rect(away ? -bounds.width : 0, y, bounds.width, METRICS.tabBarHeight);
    bar.userInteractionEnabled = !away;
    if (bar.accessibilityElementsHidden !== away) bar.accessibilityElementsHidden = away;
  }

  /** @internal A navigation controller reaches under the bar, and keeps each of its screens clear by itself. */
  $frameFor(child: UIViewController): CGRect {
    const bottom = child.$kind === 'navigation' ? 0 : this.$barHeight();
    return child.$layout.frameUnder(this.view.bounds, { bottom, bottomIsOpaque: !this.#bar.translucent });
  }

  /** @internal */
  override $arrange(): void {
    const { stage, shown, moving } = this.#set;
    stage.frame = this.view.bounds;
    this.$placeBar();
    if (!shown || moving) return;
    shown.view.frame = this.$frameFor(shown);
    if (shown.$kind === 'navigation') shown.view.setNeedsLayout();
  }

  #checkOwn(controller: UIViewController, name: string): void {
    if (this.#set.all.includes(checkController(controller, name))) return;
    throw new Error(`${name}: ${nameOf(controller)} is not among the viewControllers of ${nameOf(this)}`);
  }

  #allowMoving(controllers: Controllers | null): void {
    this.#customizable = controllers;
    this.#list.navigationItem.rightBarButtonItem = controllers?.length ? this.#edit : null;
  }

  #replace(controllers: Controllers | null, animated: boolean, action: string): void {
    const set = this.#set;
    const all = checkChildren(this, controllers ?? [], action, MAX_ITEMS, (each) => set.held.has(each));
    if (all.includes(set.more)) throw new Error(`${action}: the moreNavigationController cannot be among them`);
    this.#bar.endCustomizingAnimated(false);
    this.#allowMoving(all);
    this.#rearrange(all, animated);
  }

  #rearrange(all: Controllers, animated: boolean): void {
    const set = this.#set;
    const { selected } = set;
    const index = set.all.indexOf(selected as UIViewController);
    set.arrange(all);
    this.$showTabs(animated);
    const stays = selected && (all.includes(selected) || set.tabs.includes(selected));
    set.select(stays ? selected : (all[index] ?? all[0] ?? null));
  }

  /** The user has chosen a tab or a row. Choosing the selected tab again pops it to its root. */
  #choose(controller: UIViewController): boolean {
    const set = this.#set;
    const allowed = (): boolean | undefined => this.#delegate?.shouldSelectViewController?.(this, controller);
    if (!controller.tabBarItem.enabled || guard('shouldSelectViewController', allowed) === false) return false;
    if (controller === set.tab) {
      if (controller instanceof UINavigationController) controller.popToRootViewControllerAnimated(true);
    } else if (set.tabs.includes(controller)) set.select(controller, true);
    else if (controller.$parent === set.more) set.more.setViewControllers([this.#list, controller], true);
    else return false;
    guard('didSelectViewController', () => this.#delegate?.didSelectViewController?.(this, controller));
    return true;
  }

  #customize(): void {
    const movable = new Set(this.#customizable);
    const controllers = this.#set.all.filter((each) => movable.has(each));
    guard('willBeginCustomizingViewControllers', () =>
      this.#delegate?.willBeginCustomizingViewControllers?.(this, this.#set.all),
    );
    if (this.#bar.window) this.#bar.beginCustomizingItems([...new Set(controllers.map((each) => each.tabBarItem))]);
  }

  #reorder(items: readonly UITabBarItem[]): void {
    const { all } = this.#set;
    const first = items.flatMap((item) => all.find((each) => each.tabBarItem === item) ?? []);
    this.#rearrange(Object.freeze([...new Set([...first, ...all])]), false);
  }
}
