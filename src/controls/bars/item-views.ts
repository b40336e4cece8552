// The views that stand for a changing list of items: kept while their item stays, and faded in and out.
import type { CGRect } from '../../geometry/types.js';
import { UIView } from '../../views/view.js';
import { DURATIONS, fade, fadeAway } from '../theme/motion.js';
import { centered } from '../theme/parts.js';
import type { UIBarButtonItem } from './bar-button-item.js';
import { BarButton } from './bar-button.js';
import type { UIBarItem } from './bar-item.js';

export const MAX_ITEMS = 256;

export function checkDistinct<T>(items: readonly T[], name: string, mayRepeat?: (item: T) => unknown): readonly T[] {
  const single = items.filter((item) => !mayRepeat?.(item));
  if (new Set(single).size < single.length) throw new Error(`${name}: the same item is there twice`);
  return items;
}

/** Holds the program's view, so that fading it leaves its own alpha alone. */
class Holder extends UIView {
  constructor(readonly content: UIView) {
    super();
    this.addSubview(content);
  }

  override layoutSubviews(): void {
    if (this.content.superview !== this) return;
    const { frame, bounds } = this.content;
    // A change of the content's size is the bar's concern.
    if (frame.width !== this.bounds.width) this.superview?.superview?.setNeedsLayout();
    const { x, y, width, height } = centered(this.bounds, frame);
    if (bounds.width > 0) this.content.center = { x: x + width / 2, y: y + height / 2 };
  }
}

/** The views that one change has brought and displaced, for a caller who animates them itself. */
export interface Turnover {
  readonly coming: UIView[];
  readonly leaving: UIView[];
}

export class ItemViews<Item extends UIBarItem, View extends UIView> {
  readonly #views = new Map<Item, View>();
  readonly #placed = new WeakSet<View>();
  #animated = false;
  /** While it is set, views that come and go are listed here, and those that go stay in their superview. */
  turnover: Turnover | null = null;

  /** `make` gives null for an item that shows nothing, and `fits` says whether a view still suits its item. */
  constructor(
    private readonly parent: UIView,
    private readonly didChange: () => void,
    private readonly make: (item: Item) => View | null,
    private readonly fits: (view: View, item: Item) => boolean = () => true,
  ) {}

  /** Has the next `update` fade the views that come and go. */
  animateNext(): void {
    this.#animated = true;
  }

  /** Call it in layout, and then `place` each view. */
  update(items: readonly Item[]): (View | null)[] {
    const duration = this.#animated ? DURATIONS.change : 0;
    this.#animated = false;
    for (const [item, view] of this.#views) {
      if (items.includes(item) && this.fits(view, item)) continue;
      this.#views.delete(item);
      if (item.$view === view) item.$view = item.$didChange = null;
      if (this.turnover) this.turnover.leaving.push(view);
      else fadeAway(view, duration);
    }
    let previous: View | null = null;
    return items.map((item) => {
      item.$didChange = this.didChange;
      const known = this.#views.get(item);
      const view = (item.$view = known ?? this.make(item));
      if (!view) return null;
      this.#views.set(item, view);
      // The order of the subviews is the order in which they are read out.
      if (previous) this.parent.insertSubview(view, { above: previous });
      else this.parent.insertSubview(view, { at: 0 });
      if (!known && this.turnover) this.turnover.coming.push(view);
      else if (!known && duration > 0) {
        UIView.performWithoutAnimation(() => (view.alpha = 0));
        fade(view, duration, () => (view.alpha = 1));
      }
      return (previous = view);
    });
  }

  /** A new view starts where it belongs, even in an animation. */
  place(view: View, frame: CGRect): void {
    if (this.#placed.has(view)) view.frame = frame;
    else {
      this.#placed.add(view);
      UIView.performWithoutAnimation(() => {
        view.frame = frame;
        view.layoutIfNeeded();
      });
    }
  }
}

/** The views of bar button items. */
export function buttonViews(parent: UIView, didChange: () => void): ItemViews<UIBarButtonItem, BarButton | Holder> {
  return new ItemViews<UIBarButtonItem, BarButton | Holder>(
    parent,
    didChange,
    (item) => (item.customView ? new Holder(item.customView) : item.$space ? null : new BarButton(item)),
    (view, item) => (view instanceof Holder ? view.content : null) === item.customView,
  );
}

/** The width that a bar button item needs. */
export function widthOf(item: UIBarButtonItem, view: BarButton | Holder | null): number {
  if (view) return view instanceof Holder ? view.content.frame.width : view.measure();
  return item.$space === 'fixedSpace' ? Math.max(0, item.width) : 0;
}

/** Whether an item's view has no padding of its own. */
export const isBare = (view: UIView | null): boolean => view instanceof Holder;
