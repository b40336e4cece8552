import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkInteger } from '../../geometry/validate.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UITouch } from '../../views/input/touch.js';
import type { UIView } from '../../views/view.js';
import { relayout } from '../theme/motion.js';
import { addPart, centered, clamp, placePill, rect, sizeByDefault } from '../theme/parts.js';
import { themeOf } from '../theme/theme.js';
import { localized } from '../theme/words.js';
import { UIControl, type UIControlAction, type UIControlOptions } from './control.js';

const DOT = 8;
const PITCH = 16;
const HEIGHT = 36;
/** At each end, so that there is always room to tap. */
const MARGIN = 16;
const MAX_DOTS = 256;

const sizeFor = (pages: number): CGSize => ({
  width: Math.max(0, pages * PITCH - (PITCH - DOT)) + 2 * MARGIN,
  height: HEIGHT,
});

/** Any of a page control's writable properties. */
export interface UIPageControlOptions extends UIControlOptions {
  numberOfPages?: number;
  currentPage?: number;
  hidesForSinglePage?: boolean;
  defersCurrentPageDisplay?: boolean;
  action?: UIControlAction<UIPageControl>;
}

/** A row of dots, one for each page. A tap on its left or right half goes one page that way. */
export class UIPageControl extends UIControl {
  #count = 0;
  #current = 0;
  #shown = 0;
  #hidesSingle = false;
  #defers = false;
  readonly #dots: UIView[] = [];

  /** The number of pages is applied before the current one, in whatever order they are given. */
  constructor(options?: UIPageControlOptions) {
    super(options);
    this.layer.cornerRadius = HEIGHT / 2;
    applyOptions(this, UIPageControl, { numberOfPages: options?.numberOfPages, ...options });
    sizeByDefault(this, options, sizeFor(Math.min(this.#count, MAX_DOTS)));
  }

  /** Where not all dots fit, those around the current page are shown. */
  get numberOfPages(): number {
    return this.#count;
  }
  set numberOfPages(value: number) {
    this.#count = Math.max(0, checkInteger(value, 'numberOfPages'));
    this.#put(this.#current);
  }

  /** From 0, and clamped to the pages. Setting it sends no event. */
  get currentPage(): number {
    return this.#current;
  }
  set currentPage(value: number) {
    this.#put(checkInteger(value, 'currentPage'));
  }

  /** Whether nothing is shown while there is only one page. */
  get hidesForSinglePage(): boolean {
    return this.#hidesSingle;
  }
  set hidesForSinglePage(value: boolean) {
    this.#hidesSingle = checkBoolean(value, 'hidesForSinglePage');
    this.$changed();
  }

  /** Whether the dots wait for `updateCurrentPageDisplay` after the user has changed the page. */
  get defersCurrentPageDisplay(): boolean {
    return this.#defers;
  }
  set defersCurrentPageDisplay(value: boolean) {
    this.#defers = checkBoolean(value, 'defersCurrentPageDisplay');
  }

  /** With nothing to choose from, the control is passed over. */
  override get canBecomeFocused(): boolean {
    return this.#count > 1 && super.canBecomeFocused;
  }
  override set canBecomeFocused(value: boolean) {
    super.canBecomeFocused = value;
  }

  /** Marks the dot of `currentPage`. */
  updateCurrentPageDisplay(): void {
    relayout(this, true, () => (this.#shown = this.#current));
  }

  /** The size that shows a dot for each of that many pages. */
  sizeForNumberOfPages(pageCount: number): CGSize {
    return sizeFor(checkInteger(pageCount, 'sizeForNumberOfPages: pageCount'));
  }

  /** The size that shows every dot. */
  override sizeThatFits(_size: CGSize): CGSize {
    return sizeFor(Math.min(this.#count, MAX_DOTS));
  }

  /** Goes one page towards the side that was tapped. */
  override endTrackingWithTouch(touch: UITouch, event: UIEvent): void {
    const { x, width } = this.bounds;
    if (this.touchInside) this.$step(touch.locationInView(this).x < x + width / 2 ? -1 : 1, event);
  }

  /** Shows the dots. An override must call `super`. */
  override layoutSubviews(): void {
    const { bounds, enabled } = this;
    const theme = themeOf(this);
    const fitting = clamp(Math.floor((bounds.width + PITCH - DOT) / PITCH), 1, MAX_DOTS);
    const count = this.#isBlank() ? 0 : Math.min(this.#count, fitting);
    const first = clamp(this.#shown - (count >> 1), 0, this.#count - count);
    const row = centered(bounds, { width: count * PITCH - (PITCH - DOT), height: DOT });
    for (const dot of this.#dots.splice(count)) dot.removeFromSuperview();
    for (let i = 0; i < count; i++) {
      const page = first + i;
      // A smaller dot at an end says that there are more beyond it.
      const more = (i === 0 && page > 0) || (i === count - 1 && page < this.#count - 1);
      const side = more ? DOT / 2 : DOT;
      const [marked, plain] = enabled ? [theme.tint, theme.track] : [theme.tertiaryLabel, theme.fill];
      const frame = centered(rect(row.x + i * PITCH, row.y, DOT, DOT), { width: side, height: side });
      placePill((this.#dots[i] ??= addPart(this)), frame, page === this.#shown ? marked : plain);
    }
  }

  /** @internal */
  override get $isPressable(): boolean {
    return false;
  }

  /** @internal */
  override $step(direction: 1 | -1, event: UIEvent | null): boolean {
    const page = this.#current + direction;
    if (page < 0 || page >= this.#count) return false;
    this.#current = page;
    if (!this.#defers) this.updateCurrentPageDisplay();
    this.$changed();
    this.$sendValue(event);
    return true;
  }

  /** @internal */
  override $accessibility(): ElementDescription | null {
    if (this.#isBlank()) return null;
    const range = { min: 1, max: this.#count, now: this.#current + 1 };
    const value = localized('{0} of {1}', this, range.now, range.max);
    return { role: 'slider', label: localized('Page', this), value, range, disabled: !this.enabled };
  }

  #isBlank(): boolean {
    return this.#count <= +this.#hidesSingle;
  }

  #put(page: number): void {
    this.#shown = this.#current = clamp(page, 0, this.#count - 1);
    this.$changed();
  }
}
