import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean } from '../../geometry/validate.js';
import { relayout } from '../theme/motion.js';
import { checkList, rect } from '../theme/parts.js';
import { METRICS } from '../theme/theme.js';
import { checkBarButtonItem, type UIBarButtonItem } from './bar-button-item.js';
import { Bar, type UIBarOptions } from './bar.js';
import { buttonViews, checkDistinct, isBare, MAX_ITEMS, widthOf } from './item-views.js';

/** At the bar's ends, and around a custom view. Buttons have as much again within them. */
const MARGIN = 8;

/** Any of a toolbar's writable properties. */
export interface UIToolbarOptions extends UIBarOptions {
  items?: readonly UIBarButtonItem[] | null;
}

const checkItems = (items: readonly UIBarButtonItem[] | null, name: string): readonly UIBarButtonItem[] | null =>
  items === null
    ? null
    : checkDistinct(checkList(items, name, MAX_ITEMS, checkBarButtonItem), name, (item) => item.$space);

/** A row of bar button items, 44 points high. */
export class UIToolbar extends Bar {
  #items: readonly UIBarButtonItem[] | null = null;
  readonly #views = buttonViews(this.$surface, () => this.layer.setNeedsLayout());

  constructor(options?: UIToolbarOptions) {
    super(options, 'top', METRICS.barHeight);
    applyOptions(this, UIToolbar, options);
  }

  /** From left to right; at most 256. Flexible spaces share the room that is left. */
  get items(): readonly UIBarButtonItem[] | null {
    return this.#items;
  }
  set items(value: readonly UIBarButtonItem[] | null) {
    this.#items = checkItems(value, 'items');
    this.layer.setNeedsLayout();
  }

  /** Sets the items. If animated, those that stay slide to their places, and the others fade. */
  setItems(items: readonly UIBarButtonItem[] | null, animated = false): void {
    const checked = checkItems(items, 'setItems: items');
    relayout(this, checkBoolean(animated, 'setItems: animated'), () => {
      this.items = checked;
      if (animated) this.#views.animateNext();
    });
  }

  /** The width on offer, and the standard height. */
  override sizeThatFits(size: CGSize): CGSize {
    return { width: super.sizeThatFits(size).width, height: METRICS.barHeight };
  }

  /** Places the items. If they do not fit, buttons are narrowed. An override must call `super`. */
  override layoutSubviews(): void {
    super.layoutSubviews();
    const { width, height } = this.bounds;
    const items = this.#items ?? [];
    const views = this.#views.update(items);
    const widths = items.map((item, i) => widthOf(item, views[i]) + (isBare(views[i]) ? 2 * MARGIN : 0));
    const isButton = (i: number): boolean => views[i] !== null && !isBare(views[i]);
    const spare = widths.reduce((rest, each) => rest - each, width - 2 * MARGIN);
    const buttons = widths.reduce((sum, each, i) => sum + (isButton(i) ? each : 0), 0);
    const squeeze = spare < 0 && buttons > 0 ? Math.max(0, 1 + spare / buttons) : 1;
    const share = Math.max(0, spare) / items.filter((item) => item.$space === 'flexibleSpace').length;
    let edge = MARGIN;
    items.forEach((item, i) => {
      const view = views[i];
      const left = Math.round(edge);
      edge += item.$space === 'flexibleSpace' ? share : widths[i] * (isButton(i) ? squeeze : 1);
      if (!view) return;
      const bare = isBare(view);
      this.#views.place(
        view,
        rect(left + (bare ? MARGIN : 0), 0, bare ? widthOf(item, view) : Math.round(edge) - left, height),
      );
    });
  }

  /** @internal */
  $accessibility(): ElementDescription {
    return { role: 'toolbar', container: true };
  }
}
