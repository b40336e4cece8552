// How a controller's view lies under its container's bars, and what it does about that.
import { UIEdgeInsetsEqualToEdgeInsets, UIEdgeInsetsZero } from '../geometry/insets.js';
import type { CGRect, UIEdgeInsets } from '../geometry/types.js';
import type { UIScrollView } from '../controls/scroll/scroll-view.js';
import { isScroller } from '../views/focus/scroller.js';
import type { UIView } from '../views/view.js';
import type { UIViewController } from './view-controller.js';

export const EDGES = ['top', 'left', 'bottom', 'right', 'all'] as const;

/** Edges of a rectangle. */
export type UIRectEdge = readonly (typeof EDGES)[number][];

/** How far a container's bars reach in from the top and the bottom of the area that it has for a child. */
export interface Bars {
  readonly top?: number;
  readonly bottom?: number;
  readonly topIsOpaque?: boolean;
  readonly bottomIsOpaque?: boolean;
}

export class ControllerLayout {
  additional = UIEdgeInsetsZero;
  /** How far the parent's bars cover the view. */
  #bars = UIEdgeInsetsZero;
  /** What has been added to a scroll view's insets. */
  #adjusted: { view: UIScrollView; top: number; bottom: number } | null = null;

  constructor(private readonly controller: UIViewController) {}

  /** Gives the frame that the view should have in `area`, and notes how far the bars will then cover it. */
  frameUnder(area: CGRect, { top = 0, bottom = 0, topIsOpaque = false, bottomIsOpaque = false }: Bars): CGRect {
    const { edgesForExtendedLayout: edges, extendedLayoutIncludesOpaqueBars: underOpaque } = this.controller;
    const reaches = (edge: 'top' | 'bottom', opaque: boolean): boolean =>
      (edges.includes(edge) || edges.includes('all')) && (underOpaque || !opaque);
    const above = reaches('top', topIsOpaque) ? 0 : top;
    const below = reaches('bottom', bottomIsOpaque) ? 0 : bottom;
    this.#setBars({ top: top - above, left: 0, bottom: bottom - below, right: 0 });
    return { x: area.x, y: area.y + above, width: area.width, height: Math.max(0, area.height - above - below) };
  }

  forgetBars(): void {
    this.#setBars(UIEdgeInsetsZero);
  }

  safeAreaInsets(inherited: UIEdgeInsets): UIEdgeInsets {
    const edge = (key: keyof UIEdgeInsets): number => Math.max(inherited[key], this.#bars[key]) + this.additional[key];
    return { top: edge('top'), left: edge('left'), bottom: edge('bottom'), right: edge('right') };
  }

  insetsDidChange(): void {
    const view = this.controller.viewIfLoaded;
    view?.$safeAreaMayHaveChanged();
    view?.setNeedsLayout();
  }

  /** Keeps the content of the controller's scroll view clear of the bars, on top of any insets of the program's. */
  adjustScrollView(): void {
    const { controller } = this;
    const adjusts = controller.automaticallyAdjustsScrollViewInsets && !controller.$kind;
    const view = adjusts ? scrollViewOf(controller.view) : null;
    const former = this.#adjusted;
    if (!view && !former) return;
    const { top, bottom } = controller.view.safeAreaInsets;
    this.#adjusted = view && { view, top, bottom };
    if (former?.view === view) return inset(former.view, top - former.top, bottom - former.bottom);
    if (former) inset(former.view, -former.top, -former.bottom);
    if (view) inset(view, top, bottom);
  }

  #setBars(bars: UIEdgeInsets): void {
    if (UIEdgeInsetsEqualToEdgeInsets(bars, this.#bars)) return;
    this.#bars = bars;
    this.insetsDidChange();
  }
}

/** The root view or its first subview, and so on down, but not the view of another controller. */
function scrollViewOf(root: UIView): UIScrollView | null {
  let view: UIView | undefined = root;
  while (view && (view === root || !view.$controller)) {
    if ((isScroller as (view: UIView) => boolean)(view)) return view as UIScrollView;
    view = view.subviews[0];
  }
  return null;
}

function inset(view: UIScrollView, top: number, bottom: number): void {
  if (top === 0 && bottom === 0) return;
  const grown = (insets: UIEdgeInsets): UIEdgeInsets => ({
    ...insets,
    top: insets.top + top,
    bottom: insets.bottom + bottom,
  });
  view.scrollIndicatorInsets = grown(view.scrollIndicatorInsets);
  view.contentInset = grown(view.contentInset);
}
