import { accessibilitySettings } from '../../accessibility/element.js';
import { Prop } from '../../commit/properties.js';
import type { LayerContext } from '../../layers/context.js';
import type { Timer } from '../../layers/timers.js';
import { inputOf } from '../../views/input/screen-input.js';
import {
  clamp,
  coast,
  coastingDistance,
  ease,
  endOf,
  frictionOf,
  offsetAt,
  PAGE,
  restOf,
  spring,
  velocityAt,
  WHEEL,
  type Leg,
} from './physics.js';
import { AXES, perAxis, type Axis, type Pair, type ScrollState } from './state.js';
import { addTracks, removeTracks } from './tracks.js';

export type GlideKind = 'deceleration' | 'animation' | 'top' | 'wheel';

const ENDINGS = {
  deceleration: 'scrollViewDidEndDecelerating',
  animation: 'scrollViewDidEndScrollingAnimation',
  top: 'scrollViewDidScrollToTop',
} as const;

/** A chosen target is coasted to if it is within this factor of where the content would stop. Otherwise a spring pulls. */
const MAX_STEERING = 3;

/**
 * The movement of the content with no finger on it. Tracks show it, whether or not the main thread runs, and the model
 * follows at each frame from the same formulas.
 */
export class Glide {
  kind: GlideKind | null = null;
  legs: Pair<readonly Leg[]> | null = null;
  /** Where a page or the delegate wants each axis to rest. */
  #aim: Pair<number | null> = [null, null];
  /** The time for which the model has the offset. */
  #time = 0;
  #context: LayerContext | null = null;
  #timer: Timer | null = null;
  /** The screen's list that holds `#abandon`. */
  #onDispose: (() => void)[] = [];

  constructor(private readonly state: ScrollState) {}

  /** Where the content will rest. */
  get target(): Pair {
    const { legs } = this;
    return legs ? perAxis((axis) => restOf(legs[axis])) : this.state.offset;
  }

  velocity(time = this.#time): Pair {
    const { legs } = this;
    return perAxis((axis) => (legs ? velocityAt(legs[axis], time) : 0));
  }

  /** Where content that is let go would rest if it had no edges. */
  coastsTo(from: number, velocity: number): number {
    const distance = coastingDistance(velocity, frictionOf(this.state.decelerationRate));
    return distance === 0 ? from : this.state.snap(from + distance);
  }

  decelerate(velocity: Pair, aim: Pair<number | null>): void {
    const context = this.state.layer.$context;
    if (!context) return;
    this.#aim = aim;
    this.#decelerate(context, this.state.offset, velocity, context.now);
  }

  /** Moves to an offset: by the usual curve, or for the wheel by a quick spring that keeps the present velocity. */
  animate(kind: Exclude<GlideKind, 'deceleration'>, to: Pair): void {
    const { state } = this;
    const context = state.layer.$context;
    if (!context || (kind === 'animation' && accessibilitySettings.reduceMotion)) {
      this.stop();
      state.moveTo(to);
      if (kind !== 'wheel') state.tell(ENDINGS[kind]);
      return;
    }
    const { now } = context;
    const from = this.#shown();
    const velocity = this.velocity(now);
    const legs = perAxis((axis) =>
      kind === 'wheel' ? spring(from[axis], to[axis], velocity[axis], WHEEL, now) : ease(from[axis], to[axis], now),
    );
    this.#start(context, kind, legs, now);
  }

  /** The offset or the range has changed under the movement. */
  replan(offset: Pair): void {
    const { state } = this;
    const context = this.#context;
    if (!context || !this.kind) return;
    if (this.kind === 'deceleration') {
      const former = state.offset;
      this.#aim = perAxis((axis) => {
        const aim = this.#aim[axis];
        if (aim === null) return null;
        const moved = aim + offset[axis] - former[axis];
        return state.paging ? state.page(axis, moved, 0) : moved;
      });
      return this.#decelerate(context, offset, this.velocity(), this.#time);
    }
    const { target } = this;
    const within = state.clamped(target);
    if (AXES.some((axis) => within[axis] !== target[axis])) this.animate(this.kind, within);
    else state.indicators.follow();
  }

  /** Stops where the content is on the screen. */
  halt(): void {
    if (!this.legs) return;
    const shown = this.#shown();
    this.stop();
    this.state.moveTo(shown);
  }

  /** Stops at the model's offset, and tells nobody. */
  stop(): void {
    const context = this.#context;
    if (!context) return;
    context.frameCallbacks.delete(this.#follow);
    context.timers.cancel(this.#timer);
    const index = this.#onDispose.indexOf(this.#abandon);
    if (index >= 0) this.#onDispose.splice(index, 1);
    this.#onDispose = [];
    this.kind = this.legs = this.#context = this.#timer = null;
    removeTracks(this.state.layer);
    this.state.layer.setNeedsLayout();
    this.state.indicators.follow();
  }

  /** Ends the movement now, as if it had arrived. */
  finish(at = this.target): void {
    const { kind, state } = this;
    if (!kind) return;
    this.stop();
    state.moveTo(at);
    if (kind !== 'wheel') state.tell(ENDINGS[kind]);
  }

  /** The tree is being changed, so the rest waits for the next turn. */
  didLeaveScreen(): void {
    const context = this.#context;
    if (!context) return;
    removeTracks(this.state.layer);
    context.frameCallbacks.delete(this.#follow);
    context.timers.cancel(this.#timer);
    const at = this.#shortcut();
    this.#timer = context.timers.at(context.now, () => this.finish(at));
  }

  /** Where the content rests if the movement cannot go on. */
  #shortcut(): Pair {
    const { state } = this;
    return this.kind === 'deceleration' && !state.paging ? state.clamped(state.offset) : this.target;
  }

  /** A disposed screen has no next turn. */
  readonly #abandon = (): void => {
    const at = this.#shortcut();
    this.stop();
    this.state.moveTo(at);
  };

  /** A display that this thread draws shows the last frame's offset. Anything else has moved on with the clock. */
  #shown(): Pair {
    const { legs, state } = this;
    const screen = state.view.window?.screen;
    if (!legs || !screen || (screen.$loop.frames && screen.compositor === 'main')) return state.offset;
    const { now } = screen.$context;
    return perAxis((axis) => offsetAt(legs[axis], now));
  }

  #decelerate(context: LayerContext, from: Pair, velocity: Pair, begin: number): void {
    const legs = perAxis((axis) => this.#plan(axis, from[axis], velocity[axis], begin));
    this.#start(context, 'deceleration', legs, begin);
  }

  #plan(axis: Axis, from: number, velocity: number, begin: number): Leg[] {
    const { state } = this;
    const range = state.range(axis);
    const free = this.coastsTo(from, velocity);
    const aim = this.#aim[axis];
    if (aim === null) return coast(from, free, velocity, range, state.bounces, begin);
    const to = clamp(aim, range);
    const share = (to - from) / (free - from);
    const coasts = !state.paging && share > 1 / MAX_STEERING && share < MAX_STEERING;
    return coasts ? coast(from, to, velocity, range, state.bounces, begin) : spring(from, to, velocity, PAGE, begin);
  }

  #start(context: LayerContext, kind: GlideKind, legs: Pair<Leg[]>, begin: number): void {
    const { layer, indicators } = this.state;
    if (this.#context !== context) {
      this.stop();
      const screen = this.state.view.window?.screen;
      if (screen) (this.#onDispose = inputOf(screen).onDispose).push(this.#abandon);
    }
    context.timers.cancel(this.#timer);
    removeTracks(layer);
    this.kind = kind;
    this.legs = legs;
    this.#time = begin;
    this.#context = context;
    for (const axis of AXES) addTracks(layer, Prop.bounds, axis, legs[axis]);
    context.addFrameCallback(this.#follow);
    this.#timer = context.timers.at(Math.max(endOf(legs[0]), endOf(legs[1])), () => this.finish());
    // A table gives tracks to its sticky views in its layout.
    layer.setNeedsLayout();
    indicators.follow();
  }

  readonly #follow = (time: number): void => {
    const { legs } = this;
    if (!legs || time <= this.#time) return;
    this.#time = time;
    this.state.moveTo([offsetAt(legs[0], time), offsetAt(legs[1], time)]);
  };
}
