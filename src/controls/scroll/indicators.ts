import { Prop } from '../../commit/properties.js';
import { Activity, Trait } from '../../layers/animation/activity.js';
import { animateChange } from '../../layers/animation/changes.js';
import type { LayerContext } from '../../layers/context.js';
import { CALayer } from '../../layers/layer.js';
import type { Timer } from '../../layers/timers.js';
import { checkInsertion, insertLayer, removeLayer } from '../../layers/tree.js';
import { guard } from '../../platform/errors.js';
import { TimingRecord } from '../../timeline/timing.js';
import { TimingFlag } from '../../timeline/track.js';
import { clamp } from './physics.js';
import { AXES, perAxis, type Axis, type Pair, type ScrollState } from './state.js';
import { addTracks, removeTracks, type Mapping } from './tracks.js';

const THICKNESS = 3;
/** From the edges of the view. */
const MARGIN = 3;
const MIN_LENGTH = 36;
/** What is left of a bar that a bounce has squeezed. */
const SQUEEZED_LENGTH = 7;
/** Seconds for which the bars stay after a scroll and after a flash, and then take to fade. */
const LINGER = 0.3;
const FLASH = 0.8;
const FADE = 0.25;

const STYLES = {
  default: { color: [0, 0, 0, 0.4], edge: 0.5 },
  black: { color: [0, 0, 0, 0.4], edge: 0 },
  white: { color: [1, 1, 1, 0.55], edge: 0 },
};

/** These layers have no implicit animations. */
function put(layer: CALayer, prop: Prop, value: readonly number[]): void {
  if (!layer.$has(prop, value)) layer.$put(prop, value);
}

/** The two bars. They hang from a layer that moves with the offset, which is in the tree only while they show. */
export class Indicators {
  #holder: CALayer | null = null;
  #bars: Pair<CALayer> | null = null;
  #context: LayerContext | null = null;
  #timer: Timer | null = null;
  #notBefore = 0;

  constructor(private readonly state: ScrollState) {}

  show(): void {
    const { state } = this;
    const context = state.layer.$context;
    if (!context || !AXES.some((axis) => this.#shows(axis))) return;
    this.#context?.timers.cancel(this.#timer);
    this.#timer = null;
    this.#context = context;
    if (this.#holder) {
      this.#holder.removeAllAnimations();
      put(this.#holder, Prop.opacity, [1]);
    } else {
      const holder = new CALayer({ name: 'scroll indicators' });
      const bars = perAxis(() => new CALayer({ anchorPoint: { x: 0, y: 0 } }));
      for (const bar of bars) insertLayer(holder, bar, null);
      if (!guard('scroll indicators', () => (checkInsertion(state.layer, holder, 'UIScrollView'), true))) return;
      insertLayer(state.layer, holder, null);
      this.#holder = holder;
      this.#bars = bars;
    }
    this.follow();
  }

  flash(): void {
    this.show();
    this.#notBefore = (this.#context?.now ?? 0) + FLASH;
    this.hideWhenStill();
  }

  /** Starts the fade, unless something still moves the content. */
  hideWhenStill(): void {
    const { drag, glide, zoom, wheel } = this.state;
    const context = this.#context;
    const holder = this.#holder;
    if (!context || !holder || this.#timer || drag.active || glide.kind || zoom.pinching || wheel.mode) return;
    const begin = Math.max(LINGER, this.#notBefore - context.now);
    const activity = new Activity(Trait.change, null);
    activity.timing = new TimingRecord({ begin, duration: FADE, flags: TimingFlag.fillsBackwards });
    animateChange(holder, Prop.opacity, 'opacity', activity, false);
    put(holder, Prop.opacity, [0]);
    this.#timer = context.timers.at(context.now + begin + FADE, () => this.remove());
  }

  remove(): void {
    const holder = this.#holder;
    this.#context?.timers.cancel(this.#timer);
    this.#holder = this.#bars = this.#context = this.#timer = null;
    if (holder) removeLayer(holder);
  }

  /** Gives the bars the tracks of the scroll view's present movement, if it has one. */
  follow(): void {
    const holder = this.#holder;
    const bars = this.#bars;
    if (!holder || !bars) return;
    const { legs } = this.state.glide;
    for (const layer of [holder, ...bars]) removeTracks(layer);
    this.state.layer.setNeedsLayout();
    if (!legs) return this.hideWhenStill();
    for (const axis of AXES) {
      addTracks(holder, Prop.position, axis, legs[axis]);
      if (!this.#shows(axis)) continue;
      const { start, length } = this.#geometry(axis);
      addTracks(bars[axis], Prop.position, axis, legs[axis], start);
      addTracks(bars[axis], Prop.bounds, 2 + axis, legs[axis], length);
    }
  }

  /** Part of the scroll view's layout. */
  place(): void {
    const { state } = this;
    const holder = this.#holder;
    const bars = this.#bars;
    if (!holder || !bars) return;
    if (holder.$context !== this.#context) return this.remove();
    if (holder.$next) insertLayer(state.layer, holder, null);
    const { offset } = state;
    const { color, edge } = STYLES[state.indicatorStyle];
    const thickness = THICKNESS + 2 * edge;
    put(holder, Prop.position, offset);
    for (const axis of AXES) {
      const bar = bars[axis];
      if (!this.#shows(axis)) {
        put(bar, Prop.opacity, [0]);
        continue;
      }
      const other = axis ? 0 : 1;
      const { start, length } = this.#geometry(axis);
      const across = state.size(other) - state.margins(other, state.indicatorInsets)[1] - MARGIN - THICKNESS - edge;
      const along = start.at(offset[axis]);
      const size = length.at(offset[axis]);
      put(bar, Prop.opacity, [1]);
      put(bar, Prop.position, axis ? [across, along] : [along, across]);
      put(bar, Prop.bounds, axis ? [0, 0, thickness, size] : [0, 0, size, thickness]);
      put(bar, Prop.backgroundColor, color);
      put(bar, Prop.cornerRadius, [thickness / 2]);
      put(bar, Prop.borderWidth, [edge]);
      put(bar, Prop.borderColor, [1, 1, 1, 0.6]);
    }
  }

  #shows(axis: Axis): boolean {
    return this.state.showsIndicator[axis] && this.state.overflows(axis);
  }

  /** Where a bar starts and how long it is, for any offset. Past an edge it is squeezed against the end of its lane. */
  #geometry(axis: Axis): { start: Mapping; length: Mapping } {
    const { state } = this;
    const range = state.range(axis);
    const { min, max } = range;
    const size = state.size(axis);
    const [before, after] = state.margins(axis, state.indicatorInsets);
    const corner = this.#shows(axis ? 0 : 1) ? THICKNESS + MARGIN : 0;
    const lane = Math.max(0, size - before - after - 2 * MARGIN - corner);
    const full = Math.min(lane, Math.max(MIN_LENGTH, (lane * size) / (max - min + size)));
    const give = Math.max(0, full - SQUEEZED_LENGTH);
    const knots = [min - give - 1, min - give, min, max, max + give, max + give + 1];
    const length = (offset: number): number => full - Math.min(give, Math.abs(offset - clamp(offset, range)));
    const start = (offset: number): number =>
      before + MARGIN + ((lane - length(offset)) * (clamp(offset, range) - min)) / (max - min);
    return { start: { knots, at: start }, length: { knots, at: length } };
  }
}
