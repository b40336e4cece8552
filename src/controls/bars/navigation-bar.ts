import { accessibilityDidChange, type ElementAction, type ElementDescription } from '../../accessibility/element.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { applyOptions } from '../../geometry/options.js';
import { CATransform3D } from '../../geometry/transform3d.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { allowsMotion, DURATIONS, fade, fadeAway, relayout } from '../theme/motion.js';
import { addPart, checkList, clamp, objectOrNull, rect } from '../theme/parts.js';
import { fontOf, METRICS, themeOf } from '../theme/theme.js';
import { retire } from '../theme/touches.js';
import { localized } from '../theme/words.js';
import { UIBarButtonItem } from './bar-button-item.js';
import { BarButton } from './bar-button.js';
import { Bar, type UIBarOptions } from './bar.js';
import { checkDistinct, isBare, ItemViews, buttonViews, widthOf, type Turnover } from './item-views.js';
import { UINavigationItem } from './navigation-item.js';
import { NavigationTitle } from './navigation-title.js';

const MAX_DEPTH = 4096;
const PROMPT_HEIGHT = 30;
const MARGIN = 8;
/** How far titles slide, as a fraction of the bar's width. */
const SLIDE = 0.3;

/** Decides on, and hears of, changes to a navigation bar's stack. */
export interface UINavigationBarDelegate {
  /** Return false to refuse. */
  shouldPushItem?(bar: UINavigationBar, item: UINavigationItem): boolean;
  /** Called when any animation has ended. */
  didPushItem?(bar: UINavigationBar, item: UINavigationItem): void;
  /** Return false to refuse. The back button asks this too. */
  shouldPopItem?(bar: UINavigationBar, item: UINavigationItem): boolean;
  /** Called when any animation has ended. */
  didPopItem?(bar: UINavigationBar, item: UINavigationItem): void;
}

/** Any of a navigation bar's writable properties. */
export interface UINavigationBarOptions extends UIBarOptions {
  items?: readonly UINavigationItem[] | null;
  delegate?: UINavigationBarDelegate | null;
}

/** A change of a bar's stack whose progress its controller sets. */
export interface BarChange {
  /** From 0, the former picture, to 1. It is animatable. */
  show(progress: number): void;
  /** Removes what is left of the former picture. */
  end(): void;
}

/** What a navigation bar asks of the controller that manages it. */
export interface BarOwner {
  goBack(): boolean;
  heightDidChange(): void;
}

function checkItem(item: UINavigationItem, name: string): void {
  if (!(item instanceof UINavigationItem)) throw mismatch(name, 'a UINavigationItem', item);
}

const checkItems = (items: readonly UINavigationItem[] | null, name: string): readonly UINavigationItem[] =>
  checkDistinct(checkList(items ?? [], name, MAX_DEPTH, checkItem), name);

/** Shows the top of a stack of navigation items, with a button that leads back. It is 44 points high. */
export class UINavigationBar extends Bar {
  /** @internal */
  $owner: BarOwner | null = null;
  #items: readonly UINavigationItem[] = Object.freeze([]);
  #delegate: UINavigationBarDelegate | null = null;
  #title: NavigationTitle | null = null;
  /** The back button's item, while the item that it leads to has none of its own. */
  #implicitBack: { readonly to: UINavigationItem; readonly item: UIBarButtonItem } | null = null;
  readonly #prompt = addPart(this.$surface, new UILabel({ font: fontOf('footnote'), textAlignment: 'center' }));
  readonly #invalidate = (): void => this.layer.setNeedsLayout();
  readonly #left = buttonViews(this.$surface, this.#invalidate);
  readonly #right = buttonViews(this.$surface, this.#invalidate);
  readonly #back = new ItemViews<UIBarButtonItem, BarButton>(this.$surface, this.#invalidate, (item) => {
    const button = new BarButton(item, true);
    button.addTarget(() => this.#goBack(), ['primaryActionTriggered']);
    return button;
  });

  constructor(options?: UINavigationBarOptions) {
    super(options, 'bottom', METRICS.barHeight);
    applyOptions(this, UINavigationBar, options);
  }

  /** The stack, from the bottom; at most 4,096. Setting it does not involve the delegate. */
  get items(): readonly UINavigationItem[] {
    return this.#items;
  }
  set items(value: readonly UINavigationItem[] | null) {
    this.#put(checkItems(value, 'items'));
  }

  /** The item that is shown. */
  get topItem(): UINavigationItem | null {
    return this.#items.at(-1) ?? null;
  }

  /** The item to which the back button leads. */
  get backItem(): UINavigationItem | null {
    return this.#items.at(-2) ?? null;
  }

  /** Who decides on pushes and pops. */
  get delegate(): UINavigationBarDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UINavigationBarDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Puts an item on top, unless the delegate refuses. */
  pushNavigationItem(item: UINavigationItem, animated = false): void {
    checkItem(item, 'pushNavigationItem: item');
    checkBoolean(animated, 'pushNavigationItem: animated');
    checkItems([...this.#items, item], 'pushNavigationItem: the stack');
    if (guard('shouldPushItem', () => this.#delegate?.shouldPushItem?.(this, item)) === false) return;
    if (this.#items.includes(item)) return;
    this.#lead(Object.freeze([...this.#items, item]), animated, () => this.#delegate?.didPushItem?.(this, item));
  }

  /** Takes the top item off and gives it, or gives null if there is none or the delegate refuses. */
  popNavigationItemAnimated(animated = false): UINavigationItem | null {
    checkBoolean(animated, 'popNavigationItemAnimated: animated');
    const item = this.topItem;
    if (!item || guard('shouldPopItem', () => this.#delegate?.shouldPopItem?.(this, item)) === false) return null;
    // The delegate may have changed the stack itself.
    if (item !== this.topItem) return null;
    this.#lead(Object.freeze(this.#items.slice(0, -1)), animated, () => this.#delegate?.didPopItem?.(this, item));
    return item;
  }

  /** Replaces the stack. The animation is a pop if the new top was in the old stack, and otherwise a push. */
  setItems(items: readonly UINavigationItem[] | null, animated = false): void {
    this.#lead(checkItems(items, 'setItems: items'), checkBoolean(animated, 'setItems: animated'));
  }

  /** The width on offer, and the standard height, with room for any prompt. */
  override sizeThatFits(size: CGSize): CGSize {
    return { width: super.sizeThatFits(size).width, height: this.#naturalHeight() };
  }

  /** Places the top item's parts along the lowest 44 points. An override must call `super`. */
  override layoutSubviews(): void {
    super.layoutSubviews();
    const { topItem: top, $surface: surface } = this;
    const { width, height: fullHeight } = this.bounds;
    const height = Math.min(fullHeight, METRICS.barHeight);
    const y = fullHeight - height;
    this.#prompt.text = top?.prompt ?? null;
    this.#prompt.textColor = themeOf(surface).secondaryLabel;
    this.#prompt.frame = rect(METRICS.margin, y - PROMPT_HEIGHT + 6, width - 2 * METRICS.margin, PROMPT_HEIGHT - 6);

    if (this.#title?.item !== top) {
      this.#title?.removeFromSuperview();
      this.#title = top && new NavigationTitle(top);
    }
    /** Gives the room that the item takes at its end. */
    const placeEnd = <View extends BarButton | UIView>(
      views: ItemViews<UIBarButtonItem, View>,
      item: UIBarButtonItem | null | undefined,
      atRight: boolean,
      limit: number,
    ): number => {
      const [view] = views.update(item ? [item] : []);
      if (!item || !view) return METRICS.margin;
      const margin = isBare(view) ? METRICS.margin : views === (this.#back as unknown) ? 2 : MARGIN;
      const length = Math.min(widthOf(item, view as BarButton), isBare(view) ? Infinity : limit);
      views.place(view, rect(atRight ? width - margin - length : margin, y, length, height));
      return margin + length + (isBare(view) ? MARGIN : 0);
    };
    // Each goes behind the one before, which leaves the subviews in reading order.
    const right = placeEnd(this.#right, top?.rightBarButtonItem, true, 0.4 * width);
    const title = this.#title;
    if (title) surface.insertSubview(title, { at: 0 });
    const wanted = title?.measure() ?? 0;
    const limit = clamp(width - right - wanted - 2 * MARGIN, 0.25 * width, 0.45 * width);
    const left = Math.max(
      placeEnd(this.#left, top?.leftBarButtonItem, false, 0.4 * width),
      placeEnd(this.#back, this.#backButtonItem(), false, limit),
    );
    const length = clamp(wanted, 0, width - left - right);
    if (title)
      title.frame = rect(Math.round(clamp((width - length) / 2, left, width - right - length)), y, length, height);
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'navigation', label: this.topItem?.title, container: true };
  }

  /** @internal */
  $accessibilityPerform(action: ElementAction): boolean {
    return action === 'escape' && this.#backButtonItem() !== null && this.#goBack();
  }

  /** @internal Takes up another stack, and goes on showing the former until the change is told otherwise. */
  $beginChange(items: readonly UINavigationItem[], pops: boolean): BarChange {
    this.layoutIfNeeded();
    const buttons: Turnover = { coming: [], leaving: [] };
    const ends = [this.#left, this.#right, this.#back];
    const former = this.#title;
    this.#title = null;
    this.#put(items);
    for (const views of ends) views.turnover = buttons;
    this.layoutIfNeeded();
    for (const views of ends) views.turnover = null;
    const title = this.#title as NavigationTitle | null;
    const leaving = buttons.leaving.concat(former ?? []);
    const coming = buttons.coming.concat(title ?? []);
    for (const view of leaving) {
      retire(view);
      view.accessibilityElementsHidden = true;
    }
    const shift = allowsMotion() ? Math.round((pops ? -SLIDE : SLIDE) * this.bounds.width) : 0;
    const show = (progress: number): void => {
      for (const view of leaving) view.alpha = 1 - progress;
      for (const view of coming) view.alpha = progress;
      if (former) former.layer.sublayerTransform = CATransform3D.translation(-shift * progress, 0, 0);
      if (title) title.layer.sublayerTransform = CATransform3D.translation(shift * (1 - progress), 0, 0);
    };
    show(0);
    return {
      show,
      end() {
        show(1);
        for (const view of leaving) view.removeFromSuperview();
      },
    };
  }

  /** @internal The view of the title. */
  get $title(): UIView | null {
    return this.#title;
  }

  /** @internal Whether the delegate lets the user go back. */
  $mayPop(): boolean {
    const item = this.topItem;
    return item !== null && guard('shouldPopItem', () => this.#delegate?.shouldPopItem?.(this, item)) !== false;
  }

  #goBack(): boolean {
    return this.$owner ? this.$owner.goBack() : this.popNavigationItemAnimated(true) !== null;
  }

  #naturalHeight(): number {
    return METRICS.barHeight + (this.#items.at(-1)?.prompt ? PROMPT_HEIGHT : 0);
  }

  #backButtonItem(): UIBarButtonItem | null {
    const { topItem: top, backItem: to } = this;
    if (!to || top?.hidesBackButton || top?.leftBarButtonItem) return (this.#implicitBack = null);
    if (to.backBarButtonItem) return to.backBarButtonItem;
    if (this.#implicitBack?.to !== to) this.#implicitBack = { to, item: new UIBarButtonItem() };
    const { item } = this.#implicitBack;
    const title = to.title || localized('Back', this);
    if (item.title !== title) item.title = title;
    return item;
  }

  /** A bar of the standard height keeps the standard height as prompts come and go. */
  #change(change: () => void): void {
    const former = this.#naturalHeight();
    change();
    const height = this.#naturalHeight();
    if (height !== former && this.layer.$height === former) this.layer.frame = { ...this.layer.frame, height };
    if (height !== former) this.$owner?.heightDidChange();
    this.#invalidate();
    accessibilityDidChange(this);
  }

  #fadeButtons(): void {
    for (const views of [this.#left, this.#right, this.#back]) views.animateNext();
  }

  readonly #apply = (change: () => void, animated: boolean): void =>
    relayout(this, animated, () => {
      this.#change(change);
      if (animated) this.#fadeButtons();
    });

  #put(items: readonly UINavigationItem[]): void {
    for (const item of this.#items) if (item.$apply === this.#apply) item.$apply = null;
    for (const item of items) item.$apply = this.#apply;
    this.#change(() => (this.#items = items));
  }

  /** Shows another stack. The titles slide and fade, and the buttons fade. */
  #lead(items: readonly UINavigationItem[], animated: boolean, done?: () => void): void {
    const top = items.at(-1) ?? null;
    const finish = (): void => void guard('the delegate of a UINavigationBar', () => done?.());
    if (!animated || top === this.topItem || !this.layer.$context) {
      this.#put(items);
      return finish();
    }
    this.layoutIfNeeded();
    const pops = !top || this.#items.includes(top);
    const shift = allowsMotion() ? Math.round((pops ? -SLIDE : SLIDE) * this.bounds.width) : 0;
    const leaving = this.#title;
    this.#title = null;
    this.#put(items);
    this.#fadeButtons();
    this.layoutIfNeeded();
    const coming = this.#title as NavigationTitle | null;
    // The new title slides by its content, so that a layout on the way can set its frame.
    const slide = (x: number): void =>
      void (coming && (coming.layer.sublayerTransform = CATransform3D.translation(x, 0, 0)));
    UIView.performWithoutAnimation(() => {
      slide(shift);
      if (coming) coming.alpha = 0;
    });
    if (leaving) fadeAway(leaving, 0.6 * DURATIONS.navigation);
    const changes = (): void => {
      slide(0);
      if (coming) coming.alpha = 1;
      if (leaving) leaving.transform = CGAffineTransform.translation(-shift, 0);
    };
    fade(this, DURATIONS.navigation, changes, finish);
  }
}
