// What covers a controller's view during a search, and keeps the user from what is beneath.
import { UIScrollView } from '../../controls/scroll/scroll-view.js';
import { addPart, rect } from '../../controls/theme/parts.js';
import { themeOf } from '../../controls/theme/theme.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import { intersection } from '../../views/focus/search.js';
import { chainOf } from '../../views/input/hit.js';
import type { UITouch } from '../../views/input/touch.js';
import { UIView } from '../../views/view.js';
import { FLEXIBLE } from '../root-view.js';

export class SearchOverlay extends UIView {
  readonly #scrim = addPart(this);
  /** Each undoes one change to the views beneath. */
  readonly #undo: (() => void)[] = [];
  #covering = false;

  constructor(
    private readonly bar: UIView,
    private readonly cancel: () => void,
  ) {
    super({ autoresizingMask: FLEXIBLE, clipsToBounds: true });
    // A table adds its rows and headings in front of its other subviews.
    this.layer.zPosition = 1000;
  }

  /** Covers a view. The bar is scrolled to the top, and held there. */
  cover(view: UIView): void {
    const { bar } = this;
    const holdsBar = bar.isDescendantOfView(view);
    this.#covering = this.userInteractionEnabled = true;
    view.addSubview(this);
    for (const each of holdsBar ? chainOf(bar) : [view]) {
      if (each instanceof UIScrollView) this.#change(each, 'scrollEnabled', false);
      if (each === view) break;
    }
    this.#change(view, 'accessibilityElements', holdsBar ? [bar, this] : [this]);
    this.arrange();
  }

  /** Gives the views beneath back to the user. It stays, to fade. */
  uncover(): void {
    this.#covering = this.userInteractionEnabled = false;
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  /** Fills the larger part of its superview that is below or above the bar. */
  arrange(): void {
    const { bar, superview: view } = this;
    if (!view) return;
    const holdsBar = bar.isDescendantOfView(view);
    if (holdsBar && this.#covering) this.#raiseBar(view);
    const { x, y, width, height } = view.bounds;
    const taken = holdsBar ? bar.convertRect(bar.bounds, { to: view }) : rect(x, y, 0, view.safeAreaInsets.top);
    const below = taken.y + taken.height;
    const above = holdsBar && taken.y - y > y + height - below;
    this.frame = above ? rect(x, y, width, taken.y - y) : rect(x, below, width, y + height - below);
    if (!this.#covering) return;
    if (view.subviews.at(-1) !== this) view.bringSubviewToFront(this);
    // The focus goes to whatever a scroll view holds, covered or not.
    for (const each of view.subviews) {
      if (each === this || !each.userInteractionEnabled || bar.isDescendantOfView(each)) continue;
      if (view instanceof UIScrollView || intersection(each.frame, this.frame)) {
        this.#change(each, 'userInteractionEnabled', false);
      }
    }
  }

  override layoutSubviews(): void {
    this.arrange();
    this.#scrim.frame = this.bounds;
    this.#scrim.backgroundColor = themeOf(this).scrim;
  }

  override touchesBegan(): void {}

  override touchesMoved(): void {}

  override touchesEnded([touch]: readonly UITouch[]): void {
    if (touch.view === this) this.cancel();
  }

  override touchesCancelled(): void {}

  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type === 'menu') this.cancel();
    else super.pressesBegan(presses, event);
  }

  override accessibilityPerformEscape(): boolean {
    this.cancel();
    return true;
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  #raiseBar(view: UIView): void {
    const { bar } = this;
    const chain = chainOf(bar);
    const scroller = chain.slice(0, chain.indexOf(view) + 1).find((each) => each instanceof UIScrollView);
    if (!scroller) return;
    const y = bar.convertRect(bar.bounds, { to: scroller }).y - scroller.contentInset.top;
    if (y !== scroller.contentOffset.y) scroller.setContentOffset({ x: scroller.contentOffset.x, y });
  }

  #change<View extends UIView, Key extends keyof View>(view: View, key: Key, value: View[Key]): void {
    const former = view[key];
    view[key] = value;
    this.#undo.push(() => (view[key] = former));
  }
}
