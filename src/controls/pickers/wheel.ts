// One wheel of a picker: its selected row, and all the ways in which the user turns it.
import type { ElementDescription } from '../../accessibility/element.js';
import type { UITextAlignment } from '../../graphics/text/placement.js';
import type { UIPress } from '../../views/focus/press.js';
import type { WheelTurn } from '../../views/focus/scroller.js';
import type { UIFocusAnimationCoordinator, UIFocusUpdateContext } from '../../views/focus/types.js';
import type { UITouch } from '../../views/input/touch.js';
import type { UIView } from '../../views/view.js';
import { UIControl } from '../control/control.js';
import { UILabel } from '../label/label.js';
import { allowsMotion } from '../theme/motion.js';
import { clamp } from '../theme/parts.js';
import { METRICS } from '../theme/theme.js';
import { guardedText, Rows } from './rows.js';

export const ROW_HEIGHT = 36;
/** A wheel that loops repeats its rows about this far each way, and goes back to the middle whenever it rests. */
const LOOP_REACH = 2000;
/** An animation to a far row shows only this many rows on the way. */
const LONGEST_SPIN = 30;
const PAGE_ROWS = 5;
/** What one notch of a mouse's wheel scrolls, in points. */
const NOTCH = 120;

/** What a wheel shows. */
export interface WheelModel {
  readonly count: number;
  readonly rowHeight: number;
  /** With null, the wheel shares what the others leave. */
  readonly width: number | null;
  readonly loops?: boolean;
  readonly alignment?: UITextAlignment;
  title(row: number): string | null | undefined;
  view?(row: number, reusing: UIView | null): UIView | null | undefined;
  isAvailable?(row: number): boolean;
  label(): string | null;
  hint?(): string | null;
  didSelect(row: number): void;
}

function textWithin(view: UIView): string[] {
  const own = view.accessibilityLabel ?? (view instanceof UILabel ? view.text : null);
  return own ? [own] : view.subviews.flatMap(textWithin);
}

export class Wheel extends UIControl {
  readonly $ring = { thin: true };
  model: WheelModel;
  /** Whether the user has moved the wheel, and it has yet to rest. */
  turning = false;
  readonly #rows = new Rows(this);
  /** The selected row, counted on through the laps of a wheel that loops. */
  #place = 0;
  /** What a trackpad has asked for beyond whole rows. */
  #remainder = 0;
  /** The select key has handed the arrows back to the focus engine. */
  #released = false;

  constructor(model: WheelModel) {
    super();
    this.model = model;
    this.layer.cornerRadius = METRICS.cornerRadius;
    this.$adopt(this.#rows);
    this.#rows.delegate = {
      scrollViewWillBeginDragging: () => (this.turning = true),
      scrollViewWillEndDragging: (_rows, _velocity, target) => {
        // A drag that the program has cut short chooses nothing.
        this.turning &&= this.enabled && this.window !== null;
        target.y = (this.turning ? this.#placeAt(target.y) : this.#place) * this.model.rowHeight;
      },
      scrollViewDidEndDragging: (_rows, decelerates) => decelerates || this.#didRest(),
      scrollViewDidEndDecelerating: () => this.#didRest(),
    };
    this.#place = this.#home(0);
    this.#fit();
  }

  /** The selected row, or -1 if there are none. */
  get row(): number {
    return this.model.count > 0 ? this.#place % this.model.count : -1;
  }

  /** How many rows there are, with every lap counted. */
  get places(): number {
    const { count, loops } = this.model;
    return loops ? 2 * this.#home(0) + count : count;
  }

  /** Shows other rows. The selection keeps its index, as far as it can. */
  reload(model: WheelModel): void {
    const { model: former, row } = this;
    this.model = model;
    if (model.count !== former.count || model.rowHeight !== former.rowHeight || model.loops !== former.loops) {
      // Rows that come or go at the end do not disturb a wheel that is moving.
      const steady = !model.loops && !former.loops && model.rowHeight === former.rowHeight && row < model.count;
      this.#place = this.#home(this.#clamped(row));
      if (!steady) this.#rows.$scroll.glide.stop();
      this.#fit();
      if (!steady) this.#go(this.#place, false);
    }
    this.#rows.invalidate();
    this.$changed();
  }

  /** Selects a row for the program. A wheel that loops takes the shorter way. */
  select(row: number, animated: boolean): void {
    const { count, loops } = this.model;
    const change = this.#clamped(row) - Math.max(0, this.row);
    if (animated && change === 0 && !this.turning) return;
    this.#go(this.#place + (loops ? change - count * Math.round(change / count) : change), animated);
  }

  titleOf(row: number): string | null {
    return guardedText('titleForRow', () => this.model.title(row));
  }

  viewOf(row: number): UIView | null {
    return this.#rows.viewAt(row);
  }

  /** The mouse's wheel moves a row for each notch, and a trackpad one for each row's height. */
  takeTurn({ x, y, unit, zoom }: WheelTurn): boolean {
    if (!this.enabled || zoom !== 1 || Math.abs(x) >= Math.abs(y) || !this.#hasRoom(y)) return false;
    if (this.#remainder * y < 0) this.#remainder = 0;
    if (unit === 'pixel') this.#remainder += y / this.model.rowHeight;
    else this.#remainder = Math.sign(y) * (unit === 'page' ? PAGE_ROWS : Math.max(1, Math.round(Math.abs(y) / NOTCH)));
    const rows = Math.trunc(this.#remainder);
    this.#remainder -= rows;
    this.#turnBy(rows);
    return true;
  }

  override layoutSubviews(): void {
    this.#rows.frame = this.bounds;
    this.#rows.scrollEnabled = this.enabled;
    this.#fit();
  }

  override endTrackingWithTouch(touch: UITouch): void {
    const rows = this.#rows;
    const place = Math.floor((touch.locationInView(rows).y - rows.margin) / this.model.rowHeight);
    if (this.pointInside(touch.locationInView(this)) && place >= 0 && place < this.places)
      this.#turnBy(place - this.#place);
  }

  override didUpdateFocusInContext(context: UIFocusUpdateContext, coordinator: UIFocusAnimationCoordinator): void {
    super.didUpdateFocusInContext(context, coordinator);
    this.#released = false;
  }

  override get $isPressable(): boolean {
    return false;
  }

  override $key({ type, key }: UIPress): boolean {
    if (type === 'select') {
      this.#released = !this.#released;
      return true;
    }
    const name = key?.characters;
    if (name === 'Home' || name === 'End') this.#turnBy((name === 'End' ? this.model.count - 1 : 0) - this.row);
    else if (type === 'pageUp' || type === 'pageDown') this.#turnBy(type === 'pageUp' ? -PAGE_ROWS : PAGE_ROWS);
    else if (this.#released || (type !== 'upArrow' && type !== 'downArrow')) return false;
    else return this.#turnBy(type === 'upArrow' ? -1 : 1);
    return true;
  }

  override $step(direction: 1 | -1): boolean {
    return this.#turnBy(direction);
  }

  override $accessibility(): ElementDescription {
    const { model, row } = this;
    const title = row < 0 ? null : this.titleOf(row);
    const view = title === null ? this.viewOf(row) : null;
    const value = view ? textWithin(view).join(', ') : title;
    return {
      role: 'spinbutton',
      label: model.label(),
      hint: model.hint?.(),
      value,
      range: { min: 0, max: Math.max(0, model.count - 1), now: Math.max(0, row) },
      disabled: !this.enabled,
    };
  }

  #clamped(row: number): number {
    return clamp(row, 0, this.model.count - 1);
  }

  /** A row's place in the middle lap. */
  #home(row: number): number {
    const { count, loops } = this.model;
    return loops ? count * Math.ceil(LOOP_REACH / count) + row : row;
  }

  #placeAt(offset: number): number {
    return clamp(Math.round(offset / this.model.rowHeight), 0, this.places - 1);
  }

  #hasRoom(direction: number): boolean {
    return direction < 0 ? this.#place > 0 : this.#place < this.places - 1;
  }

  #fit(): void {
    const rows = this.#rows;
    const height = Math.max(0, this.places - 1) * this.model.rowHeight + rows.layer.$height;
    rows.contentSize = { width: 0, height };
    if (!this.turning && !rows.decelerating) rows.contentOffset = { x: 0, y: this.#place * this.model.rowHeight };
  }

  #turnBy(rows: number): boolean {
    if (this.#rows.dragging) return true;
    const from = this.turning ? this.#placeAt(this.#rows.contentOffset.y) : this.#place;
    const place = clamp(from + rows, 0, this.places - 1);
    if (rows === 0 || (place === this.#place && !this.turning)) return false;
    this.#go(place, true);
    this.model.didSelect(this.row);
    return true;
  }

  /** Every movement is a deceleration, so a finger that catches the wheel begins a drag, and that ends on a row. */
  #go(place: number, animated: boolean): void {
    const rows = this.#rows;
    const { glide } = rows.$scroll;
    const { rowHeight } = this.model;
    this.#place = clamp(place, 0, this.places - 1);
    this.turning = rows.dragging;
    if (animated && allowsMotion() && this.layer.$context && !this.turning) {
      const velocity = glide.velocity();
      const to = this.#place * rowHeight;
      const reach = LONGEST_SPIN * rowHeight;
      glide.halt();
      rows.contentOffset = { x: 0, y: clamp(rows.contentOffset.y, to - reach, to + reach) };
      glide.decelerate(velocity, [null, to]);
    } else {
      this.#place = this.#home(Math.max(0, this.row));
      rows.setContentOffset({ x: 0, y: this.#place * rowHeight });
    }
    this.$changed();
  }

  #didRest(): void {
    const turning = this.turning && this.enabled;
    this.#go(turning ? this.#placeAt(this.#rows.contentOffset.y) : this.#place, false);
    if (turning && this.row >= 0) this.model.didSelect(this.row);
  }
}
