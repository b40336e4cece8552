import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { addPart, centered, textSize } from '../theme/parts.js';
import { fontOf, themeOf } from '../theme/theme.js';
import type { UINavigationItem } from './navigation-item.js';

/** For each title view that has been narrowed: the width that it had, and the one that it was given. */
const narrowed = /* @__PURE__ */ new WeakMap<UIView, { readonly own: number; readonly given: number }>();

/** The width that the program last gave a title view's bounds. */
function ownSpan(view: UIView): number {
  const known = narrowed.get(view);
  return known?.given === view.bounds.width ? known.own : view.bounds.width;
}

/** The width of a title view's frame before any narrowing. */
const ownWidth = (view: UIView): number =>
  view.frame.width + Math.abs(view.transform.a) * (ownSpan(view) - view.bounds.width);

/** Keeps a title view off the buttons, and gives its width back when there is room. Constraints have the last word. */
function fit(view: UIView, room: number): void {
  const own = ownSpan(view);
  const { bounds, frame } = view;
  const change = (Math.min(ownWidth(view), room) - frame.width) / Math.abs(view.transform.a);
  if (!Number.isFinite(change) || Math.abs(change) < 0.01 || !view.translatesAutoresizingMaskIntoConstraints) return;
  view.bounds = { ...bounds, width: Math.max(0, bounds.width + change) };
  narrowed.set(view, { own, given: view.bounds.width });
}

/** The middle of a navigation bar: an item's title, or its title view. */
export class NavigationTitle extends UIView {
  readonly #label = addPart(this, new UILabel({ font: fontOf('headline'), textAlignment: 'center' }));
  #custom: UIView | null = null;
  #measuredWidth = 0;

  constructor(readonly item: UINavigationItem) {
    super();
  }

  /** Takes up the item's properties, and gives the width that they need. */
  measure(): number {
    const { title, titleView } = this.item;
    if (this.#custom !== titleView && this.#custom?.superview === this) this.#custom.removeFromSuperview();
    if (titleView && titleView.superview !== this) this.addSubview(titleView);
    this.#custom = titleView;
    this.#measuredWidth = titleView ? ownWidth(titleView) : 0;
    this.#label.text = titleView ? null : title;
    this.setNeedsLayout();
    accessibilityDidChange(this);
    return titleView ? this.#measuredWidth : textSize(this.#label).width;
  }

  override layoutSubviews(): void {
    const { bounds } = this;
    const custom = this.#custom;
    this.#label.frame = bounds;
    this.#label.textColor = themeOf(this).label;
    if (custom?.superview !== this) return;
    if (Math.abs(ownWidth(custom) - this.#measuredWidth) > 0.01) this.superview?.superview?.setNeedsLayout();
    else fit(custom, bounds.width);
    this.#measuredWidth = ownWidth(custom);
    const { x, y, width, height } = centered(bounds, custom.frame);
    custom.center = { x: x + width / 2, y: y + height / 2 };
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  $accessibility(): ElementDescription | null {
    return this.#label.text ? { role: 'heading', label: this.#label.text } : null;
  }
}
