import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { DURATIONS, fade, relayout } from '../theme/motion.js';
import { checkList, objectOrNull, rect } from '../theme/parts.js';
import { METRICS } from '../theme/theme.js';
import { retire } from '../theme/touches.js';
import { Bar, type UIBarOptions } from './bar.js';
import { checkDistinct, ItemViews, MAX_ITEMS } from './item-views.js';
import { checkTabBarItem, type UITabBarItem } from './tab-bar-item.js';
import { TabCustomizer } from './tab-customizer.js';
import { Tab } from './tab.js';

/** In a wide bar, tabs stay this wide and gather in the middle. */
const MAX_TAB_WIDTH = 160;

/** Hears of what the user does with a tab bar. */
export interface UITabBarDelegate {
  /** The user has chosen a tab, even the one that was selected. */
  didSelectItem?(tabBar: UITabBar, item: UITabBarItem): void;
  /** The panel is about to appear, with these items to choose from. */
  willBeginCustomizingItems?(tabBar: UITabBar, items: readonly UITabBarItem[]): void;
  /** The panel has appeared. */
  didBeginCustomizingItems?(tabBar: UITabBar, items: readonly UITabBarItem[]): void;
  /** The panel is about to go. `changed` says whether the bar's items differ from before. */
  willEndCustomizingItems?(tabBar: UITabBar, items: readonly UITabBarItem[], changed: boolean): void;
  /** The panel has gone. */
  didEndCustomizingItems?(tabBar: UITabBar, items: readonly UITabBarItem[], changed: boolean): void;
}

/** Any of a tab bar's writable properties. */
export interface UITabBarOptions extends UIBarOptions {
  items?: readonly UITabBarItem[] | null;
  selectedItem?: UITabBarItem | null;
  delegate?: UITabBarDelegate | null;
}

const checkItems = (items: readonly UITabBarItem[], name: string): readonly UITabBarItem[] =>
  checkDistinct(checkList(items, name, MAX_ITEMS, checkTabBarItem), name);

/** A row of tabs, of which one is selected. It is 49 points high. */
export class UITabBar extends Bar {
  #items: readonly UITabBarItem[] | null = null;
  #selected: UITabBarItem | null = null;
  #delegate: UITabBarDelegate | null = null;
  #customizer: TabCustomizer | null = null;
  readonly #tabs = new ItemViews<UITabBarItem, Tab>(
    this.$surface,
    () => this.layer.setNeedsLayout(),
    (item) => {
      const tab = new Tab(item, 'tab');
      tab.addTarget(() => this.#choose(item), ['primaryActionTriggered']);
      return tab;
    },
  );

  /** The items are applied before the selection, in whatever order they are given. */
  constructor(options?: UITabBarOptions) {
    super(options, 'top', METRICS.tabBarHeight);
    applyOptions(this, UITabBar, { items: options?.items, ...options });
  }

  /** From left to right; at most 256. If the selected item is not among them, none is selected. */
  get items(): readonly UITabBarItem[] | null {
    return this.#items;
  }
  set items(value: readonly UITabBarItem[] | null) {
    this.#items = value === null ? null : checkItems(value, 'items');
    this.#select(this.#selected);
  }

  /** An item that is not in the bar selects none. Setting it does not tell the delegate. */
  get selectedItem(): UITabBarItem | null {
    return this.#selected;
  }
  set selectedItem(value: UITabBarItem | null) {
    this.#select(value === null ? null : checkTabBarItem(value, 'selectedItem'));
  }

  /** Who hears of what the user does. */
  get delegate(): UITabBarDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UITabBarDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Sets the items. If animated, those that stay slide to their places, and the others fade. */
  setItems(items: readonly UITabBarItem[] | null, animated = false): void {
    const checked = items === null ? null : checkItems(items, 'setItems: items');
    relayout(this, checkBoolean(animated, 'setItems: animated'), () => {
      this.items = checked;
      if (animated) this.#tabs.animateNext();
    });
  }

  /** Covers the window above the bar with items that the user can put in it. Tabs that are not among them are fixed. */
  beginCustomizingItems(items: readonly UITabBarItem[]): void {
    const choices = checkItems(items, 'beginCustomizingItems: items');
    const { window } = this;
    if (!window) throw new Error('beginCustomizingItems: the tab bar is in no window');
    if (this.#customizer) return;
    const panel = (this.#customizer = new TabCustomizer(this, choices));
    guard('willBeginCustomizingItems', () => this.#delegate?.willBeginCustomizingItems?.(this, choices));
    if (this.#customizer !== panel) return;
    const { x, y, width } = window.bounds;
    panel.frame = rect(x, y, width, this.convertRect(this.bounds, { to: window }).y - y);
    panel.tintColor = this.$styleSource.tintColor;
    panel.overrideUserInterfaceStyle = this.$styleSource.traitCollection.userInterfaceStyle;
    panel.alpha = 0;
    window.addSubview(panel);
    panel.cover(window);
    this.layer.setNeedsLayout();
    fade(
      panel,
      DURATIONS.change,
      () => (panel.alpha = 1),
      () => {
        if (this.#customizer !== panel) return;
        guard('didBeginCustomizingItems', () => this.#delegate?.didBeginCustomizingItems?.(this, choices));
      },
    );
  }

  /** Closes that panel, as its Done button does, and says whether the bar's items have changed. */
  endCustomizingAnimated(animated = false): boolean {
    checkBoolean(animated, 'endCustomizingAnimated: animated');
    const panel = this.#customizer;
    if (!panel) return false;
    this.#customizer = null;
    panel.uncover();
    this.layer.setNeedsLayout();
    const items = this.#items ?? [];
    const changed = items.length !== panel.original.length || items.some((item, i) => item !== panel.original[i]);
    guard('willEndCustomizingItems', () => this.#delegate?.willEndCustomizingItems?.(this, panel.choices, changed));
    retire(panel);
    fade(
      panel,
      animated ? DURATIONS.change : 0,
      () => (panel.alpha = 0),
      () => {
        panel.removeFromSuperview();
        guard('didEndCustomizingItems', () => this.#delegate?.didEndCustomizingItems?.(this, panel.choices, changed));
      },
    );
    return changed;
  }

  /** Whether that panel is open. */
  isCustomizing(): boolean {
    return this.#customizer !== null;
  }

  /** Ends any customising. An override must call `super`. */
  override didMoveToWindow(): void {
    this.endCustomizingAnimated(false);
  }

  /** The width on offer, and the standard height. */
  override sizeThatFits(size: CGSize): CGSize {
    return { width: super.sizeThatFits(size).width, height: METRICS.tabBarHeight };
  }

  /** Places the tabs. An override must call `super`. */
  override layoutSubviews(): void {
    super.layoutSubviews();
    const { width, height } = this.bounds;
    const tabs = this.#tabs.update(this.#items ?? []) as Tab[];
    const pitch = Math.min(MAX_TAB_WIDTH, width / tabs.length);
    const edge = (i: number): number => Math.round(width / 2 + (i - tabs.length / 2) * pitch);
    tabs.forEach((tab, i) => {
      tab.enabled = this.#customizer ? this.#customizer.choices.includes(tab.item) : tab.item.enabled;
      tab.selected = tab.item === this.#selected;
      tab.$changed();
      this.#tabs.place(tab, rect(edge(i), 0, edge(i + 1) - edge(i), height));
    });
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'tablist', container: true };
  }

  #select(item: UITabBarItem | null): void {
    this.#selected = item && this.#items?.includes(item) ? item : null;
    this.layer.setNeedsLayout();
  }

  #choose(item: UITabBarItem): void {
    if (this.#customizer) return this.#customizer.dropPickedOn(item);
    if (!item.enabled || !this.#items?.includes(item)) return;
    this.selectedItem = item;
    guard('didSelectItem', () => this.#delegate?.didSelectItem?.(this, item));
  }
}
