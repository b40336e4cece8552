// Keeps the views that stick to a table's edges in step with a movement that the compositor runs by itself.
import { Prop } from '../../commit/properties.js';
import type { UIView } from '../../views/view.js';
import { clamp, type Leg } from '../scroll/physics.js';
import type { ScrollState } from '../scroll/state.js';
import { addTracks, removeTracks } from '../scroll/tracks.js';

interface Pin {
  readonly legs: readonly Leg[];
  readonly lead: number;
  readonly min: number;
  readonly max: number;
  /** The layout that last asked for it. */
  pass: number;
}

export class Pins {
  readonly #pins = new Map<UIView, Pin>();
  #pass = 0;

  /** While the content glides, the view's top is `below` points under the offset, but within `min` and `max`. */
  hold({ glide }: ScrollState, view: UIView, below: number, min = -Infinity, max = Infinity): void {
    const legs = glide.legs?.[1];
    if (!legs || max <= min) return;
    const { layer } = view;
    const anchor = layer.anchorPoint.y * layer.$height;
    const [lead, low, high] = [below + anchor, min + anchor, max + anchor];
    const pin = this.#pins.get(view);
    if (pin?.legs === legs && pin.lead === lead && pin.min === low && pin.max === high) {
      pin.pass = this.#pass;
      return;
    }
    this.#pins.set(view, { legs, lead, min: low, max: high, pass: this.#pass });
    const offsets = legs.flatMap(({ from, to }) => [from, to]);
    const [first, last] = Number.isFinite(min)
      ? [min - below, max - below]
      : [Math.min(...offsets), Math.max(...offsets) + 1];
    const knots = [first - 1, first, last, last + 1];
    const at = (offset: number): number => clamp(offset + lead, { min: low, max: high });
    removeTracks(layer);
    addTracks(layer, Prop.position, 1, legs, { knots, at });
  }

  release(view: UIView): void {
    if (this.#pins.delete(view)) removeTracks(view.layer);
  }

  /** Ends a layout, and lets go of what it did not hold. */
  sweep(): void {
    for (const [view, pin] of this.#pins) if (pin.pass !== this.#pass) this.release(view);
    this.#pass++;
  }
}
