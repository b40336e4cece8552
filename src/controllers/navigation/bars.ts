// The two bars of a navigation controller, and the room that they leave for a screen.
import type { Bar } from '../../controls/bars/bar.js';
import { UINavigationBar } from '../../controls/bars/navigation-bar.js';
import { UINavigationItem } from '../../controls/bars/navigation-item.js';
import { UIToolbar } from '../../controls/bars/toolbar.js';
import { rect } from '../../controls/theme/parts.js';
import { METRICS } from '../../controls/theme/theme.js';
import type { CGRect } from '../../geometry/types.js';
import type { UIViewController } from '../view-controller.js';
import type { UINavigationController } from './navigation-controller.js';
import type { Stack } from './stack.js';
import type { TabHost } from './types.js';

export class NavigationBars {
  readonly top = new UINavigationBar();
  readonly bottom = new UIToolbar();
  topHidden = false;
  bottomHidden = true;
  /** Stands for the screen before this whole stack, when that is itself on a stack. */
  #outerItem: UINavigationItem | null = null;
  readonly #sliding = new Set<Bar>();

  constructor(
    private readonly owner: UINavigationController,
    private readonly stack: Stack,
  ) {}

  get host(): TabHost | null {
    const parent = this.owner.$parent;
    return parent?.$kind === 'tabs' ? (parent as unknown as TabHost) : null;
  }

  /** The navigation controller that has pushed this one. */
  get outer(): UINavigationController | null {
    const parent = this.owner.$parent as UINavigationController | null;
    return parent?.$kind === 'navigation' && parent.viewControllers.indexOf(this.owner) > 0 ? parent : null;
  }

  get hidesTabBar(): boolean {
    return this.stack.current.some((each, index) => index > 0 && each.hidesBottomBarWhenPushed);
  }

  /** A search takes the bar's place, and so does the bar of a stack that is on this one. */
  get showsTop(): boolean {
    const shown = this.stack.current.at(-1);
    return !this.topHidden && shown?.$kind !== 'navigation' && !shown?.$searchDisplayController?.$hidesBar;
  }

  items(): UINavigationItem[] {
    const items = this.stack.current.map((each) => each.navigationItem);
    const before = this.outer?.viewControllers.at(-2);
    if (!before) return items;
    (this.#outerItem ??= new UINavigationItem()).title = before.navigationItem.title;
    return [this.#outerItem, ...items];
  }

  showItems(): void {
    this.top.items = this.items();
    this.bottom.items = this.stack.current.at(-1)?.toolbarItems ?? null;
  }

  /** It is animatable. */
  place(): void {
    const showsBottom = this.#measure().showsBottom;
    if (!this.#sliding.has(this.top)) this.#put(this.top, this.showsTop);
    if (!this.#sliding.has(this.bottom)) this.#put(this.bottom, showsBottom);
  }

  /**
   * Has each bar that only one of two screens shows travel with that screen, and keep that screen's items. Otherwise
   * it would leave a hole. It gives the function that moves them to their ends, which is animatable.
   */
  beginSlide(pops: boolean): () => void {
    const shift = (pops ? 1 : -1) * this.owner.view.bounds.width;
    const ends = new Map<Bar, CGRect>();
    for (const bar of [this.top, this.bottom]) {
      const shows = bar === this.top ? this.showsTop : this.#measure().showsBottom;
      if (shows === bar.alpha > 0) continue;
      this.#sliding.add(bar);
      if (shows) {
        this.#put(bar, true);
        if (bar === this.top) this.top.items = this.items();
        else this.bottom.items = this.stack.current.at(-1)?.toolbarItems ?? null;
        bar.layoutIfNeeded();
      }
      ends.set(bar, { ...bar.frame, x: shows ? 0 : shift });
      if (shows) bar.frame = { ...bar.frame, x: -shift };
    }
    return () => ends.forEach((frame, bar) => (bar.frame = frame));
  }

  slides(bar: Bar): boolean {
    return this.#sliding.has(bar);
  }

  endSlide(): void {
    this.#sliding.clear();
  }

  frameFor(child: UIViewController): CGRect {
    const { top, floor, tabs, showsBottom } = this.#measure();
    return child.$layout.frameUnder(this.owner.view.bounds, {
      top: this.showsTop ? top : 0,
      topIsOpaque: !this.top.translucent,
      bottom: showsBottom ? floor + METRICS.barHeight : tabs,
      bottomIsOpaque: !(showsBottom ? this.bottom : this.host?.tabBar)?.translucent,
    });
  }

  #put(bar: Bar, shows: boolean): void {
    const { width, height } = this.owner.view.bounds;
    const { top, floor } = this.#measure();
    bar.alpha = +shows;
    bar.frame =
      bar === this.top
        ? rect(0, shows ? 0 : -top, width, top)
        : rect(0, height - floor - (shows ? METRICS.barHeight : 0), width, METRICS.barHeight);
  }

  #measure(): { top: number; floor: number; tabs: number; showsBottom: boolean } {
    const { bounds, safeAreaInsets: safe } = this.owner.view;
    const tabs = this.host && !this.hidesTabBar ? this.host.$barHeight() : 0;
    const { current } = this.stack;
    return {
      top: safe.top + this.top.sizeThatFits(bounds).height,
      floor: Math.max(tabs, safe.bottom),
      tabs,
      showsBottom: !this.bottomHidden && !(current.length > 1 && current.at(-1)?.hidesBottomBarWhenPushed),
    };
  }
}
