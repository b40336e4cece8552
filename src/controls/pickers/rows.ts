// The scroll view inside a wheel. It holds only the rows that show, and fades them towards its edges.
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { WheelTurn } from '../../views/focus/scroller.js';
import { UIView } from '../../views/view.js';
import { UILabel } from '../label/label.js';
import { UIScrollView } from '../scroll/scroll-view.js';
import { addPart, centered, clamp, rect, textOrNull } from '../theme/parts.js';
import { fontOf, themeOf } from '../theme/theme.js';
import type { Wheel } from './wheel.js';

/** Between a title and the sides of its wheel. */
export const TITLE_INSET = 8;
/** The opacity of the rows next to the middle one. */
const NEIGHBOUR_ALPHA = 0.62;
const UNAVAILABLE_ALPHA = 0.35;
/** A wheel stops sooner than a page of content does. */
const DECELERATION_RATE = 0.996;

/** The size that each view which came with none was last given. While it keeps that size, it fills its row. */
const filled = /* @__PURE__ */ new WeakMap<UIView, CGSize>();

/** Centres the program's view in its row, or has one with no size of its own fill the row. */
function fitInRow(view: UIView, row: CGRect): void {
  const { width, height } = view.bounds;
  const given = filled.get(view);
  if (width > 0 && height > 0 && (given?.width !== width || given.height !== height)) {
    view.frame = centered(row, view.frame);
  } else {
    view.frame = row;
    filled.set(view, view.bounds);
  }
}

class Row {
  label: UILabel | null = null;
  /** Holds the program's view, whose own opacity is then left alone. */
  holder: UIView | null = null;
  view: UIView | null = null;
  available = true;
  fresh = false;
}

export class Rows extends UIScrollView {
  /** By place, which on a wheel that loops counts on through every lap. */
  readonly #shown = new Map<number, Row>();

  constructor(private readonly wheel: Wheel) {
    super({
      showsVerticalScrollIndicator: false,
      alwaysBounceVertical: true,
      delaysContentTouches: false,
      scrollsToTop: false,
      decelerationRate: DECELERATION_RATE,
    });
  }

  /** The top of the middle row, within the visible area. */
  get margin(): number {
    return Math.round((this.layer.$height - this.wheel.model.rowHeight) / 2);
  }

  viewAt(place: number): UIView | null {
    this.layoutIfNeeded();
    return this.#shown.get(place)?.view ?? null;
  }

  /** Has every row asked for again. */
  invalidate(): void {
    for (const row of this.#shown.values()) row.fresh = false;
    this.layer.setNeedsLayout();
  }

  override layoutSubviews(): void {
    UIView.performWithoutAnimation(() => this.#arrange());
  }

  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  override $takeWheel(turn: WheelTurn, _point: CGPoint): boolean {
    return this.wheel.takeTurn(turn);
  }

  override $takeKey(): boolean {
    return false;
  }

  #arrange(): void {
    const { wheel, margin } = this;
    const { rowHeight, alignment = 'center' } = wheel.model;
    const { $originY: offset, $width: width, $height: height } = this.layer;
    const first = Math.max(0, Math.floor((offset - margin) / rowHeight));
    const last = Math.min(wheel.places, Math.ceil((offset - margin + height) / rowHeight)) - 1;
    const spare: Row[] = [];
    for (const [place, row] of this.#shown) {
      if (place >= first && place <= last) continue;
      this.#shown.delete(place);
      spare.push(row);
    }
    const ink = themeOf(this).label;
    // A row has faded away by the time that the edge cuts it in half.
    const reach = Math.max(0.5, height / rowHeight / 2 - 1);
    for (let place = first; place <= last && place < wheel.places; place++) {
      const row = this.#shown.get(place) ?? Object.assign(spare.pop() ?? new Row(), { fresh: false });
      this.#shown.set(place, row);
      if (!row.fresh) this.#fill(row, place % wheel.model.count);
      const distance = Math.abs(place - offset / rowHeight);
      const fade =
        distance < 1 ? 1 - (1 - NEIGHBOUR_ALPHA) * distance : NEIGHBOUR_ALPHA * (1 - ((distance - 1) / reach) ** 2);
      const alpha = clamp(fade, 0, 1) * (row.available ? 1 : UNAVAILABLE_ALPHA);
      const y = margin + place * rowHeight;
      const { label, holder, view } = row;
      if (holder && view) {
        holder.frame = rect(0, y, width, rowHeight);
        holder.alpha = alpha;
        fitInRow(view, holder.bounds);
      } else if (label) {
        label.frame = rect(TITLE_INSET, y, width - 2 * TITLE_INSET, rowHeight);
        label.alpha = alpha;
        label.textColor = ink;
        label.textAlignment = alignment;
      }
    }
    for (const { label, holder } of spare) {
      label?.removeFromSuperview();
      holder?.removeFromSuperview();
    }
  }

  #fill(row: Row, index: number): void {
    const { model } = this.wheel;
    row.fresh = true;
    row.available = model.isAvailable?.(index) ?? true;
    // The program may since have given this row's view to another row.
    const former = row.view?.superview === row.holder ? row.view : null;
    const view =
      guard('viewForRow', () => {
        const answer = model.view?.(index, former) ?? null;
        if (answer !== null && !(answer instanceof UIView))
          throw mismatch('the result of viewForRow', 'a UIView or null', answer);
        if (answer && answer !== former) (row.holder ??= addPart(this)).addSubview(answer);
        return answer;
      }) ?? null;
    if (former !== view) former?.removeFromSuperview();
    row.view = view;
    if (row.label) row.label.hidden = view !== null;
    if (view) return;
    row.label ??= addPart(
      this,
      new UILabel({
        font: fontOf('wheel'),
        adjustsFontSizeToFitWidth: true,
        minimumFontSize: 14,
        baselineAdjustment: 'alignCenters',
      }),
    );
    row.label.text = this.wheel.titleOf(index);
  }
}

/** A title from the program, or null if it has none or its answer is unusable. */
export const guardedText = (name: string, ask: () => string | null | undefined): string | null =>
  guard(name, () => textOrNull(ask() ?? null, `the result of ${name}`)) ?? null;
