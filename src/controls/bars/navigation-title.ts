import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import type { CGSize } from '../../geometry/types.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { addPart, centered, textSize } from '../theme/parts.js';
import { fontOf, themeOf } from '../theme/theme.js';
import type { UINavigationItem } from './navigation-item.js';

/** The middle of a navigation bar: an item's title, or its title view. */
export class NavigationTitle extends UIView {
  readonly #label = addPart(this, new UILabel({ font: fontOf('headline'), textAlignment: 'center' }));
  #custom: UIView | null = null;
  #measuredWidth = 0;

  constructor(readonly item: UINavigationItem) {
    super();
  }

  /** Takes up the item's properties, and gives the size that they need. */
  measure(): CGSize {
    const { title, titleView } = this.item;
    if (this.#custom !== titleView && this.#custom?.superview === this) this.#custom.removeFromSuperview();
    if (titleView && titleView.superview !== this) this.addSubview(titleView);
    this.#custom = titleView;
    this.#measuredWidth = titleView?.frame.width ?? 0;
    this.#label.text = titleView ? null : title;
    this.setNeedsLayout();
    accessibilityDidChange(this);
    return titleView?.frame ?? textSize(this.#label);
  }

  override layoutSubviews(): void {
    const { bounds } = this;
    const custom = this.#custom;
    this.#label.frame = bounds;
    this.#label.textColor = themeOf(this).label;
    if (custom?.superview !== this) return;
    if (custom.frame.width !== this.#measuredWidth) this.superview?.superview?.setNeedsLayout();
    this.#measuredWidth = custom.frame.width;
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
