import type { CGPoint } from '../../geometry/types.js';
import type { LayerContext } from '../../layers/context.js';
import type { Timer } from '../../layers/timers.js';
import { WHEEL_PAUSE, type ScrollKey, type WheelTurn } from '../../views/focus/scroller.js';
import { clamp } from './physics.js';
import { AXES, perAxis, type Axis, type Pair, type ScrollState } from './state.js';

/** How far an arrow key scrolls, in points. */
const LINE = 60;
/** The share of the viewport that a page key scrolls. */
const PAGE_SHARE = 0.875;

const KEYS: Readonly<Record<Exclude<ScrollKey, 'home'>, readonly [Axis, number]>> = {
  leftArrow: [0, -1],
  rightArrow: [0, 1],
  upArrow: [1, -1],
  downArrow: [1, 1],
  pageUp: [1, -1],
  pageDown: [1, 1],
  end: [1, 1],
};

/** Scrolling and zooming by the wheel, the trackpad and keys. A run of turns with no pause counts as one drag or pinch. */
export class Wheel {
  mode: 'scroll' | 'zoom' | null = null;
  #context: LayerContext | null = null;
  #timer: Timer | null = null;
  /** What the last steps asked for beyond a whole pixel. */
  #remainder: Pair = [0, 0];

  constructor(private readonly state: ScrollState) {}

  /** `point` is in the scroll view. Says whether it took the turn. */
  take(turn: WheelTurn, point: CGPoint): boolean {
    const { state } = this;
    if (state.drag.active) return true;
    if (turn.zoom !== 1) {
      if (this.mode === 'scroll') this.end();
      if (!state.zoom.step(turn.zoom, point)) return false;
      this.#keepAlive('zoom');
      return true;
    }
    if (!state.drag.pan.enabled) return false;
    const change = perAxis((axis) => (axis ? turn.y : turn.x) * (turn.unit === 'page' ? state.size(axis) : 1));
    const main = Math.abs(change[0]) > Math.abs(change[1]) ? 0 : 1;
    const begins = this.mode !== 'scroll';
    if (begins && !state.hasRoom(main, change[main])) return false;
    if (change[main] === 0) return true;
    if (state.locksDirection || state.paging) change[1 - main] = 0;
    if (begins) {
      this.end();
      this.#remainder = [0, 0];
    }
    this.#keepAlive('scroll');
    if (begins) state.tell('scrollViewWillBeginDragging');
    // With paging, a trackpad's swipe and all its momentum turn one page.
    if (!state.paging) this.#scroll(change, turn.unit !== 'pixel');
    else if (begins || turn.unit !== 'pixel') this.#turnPage(main, change[main]);
    return true;
  }

  /** Says whether the key moved anything. */
  takeKey(key: ScrollKey): boolean {
    const { state } = this;
    if (!state.drag.pan.enabled || state.drag.active) return false;
    if (key === 'home') return this.scrollToTop();
    const [axis, sign] = KEYS[key];
    if (!state.hasRoom(axis, sign)) return false;
    const target = state.glide.kind === 'animation' ? state.glide.target : state.offset;
    const step = key === 'end' ? Infinity : key.endsWith('Arrow') ? LINE : state.size(axis) * PAGE_SHARE;
    target[axis] =
      state.paging && key !== 'end' ? state.page(axis, target[axis], sign) : state.snap(target[axis] + sign * step);
    state.glide.animate('animation', state.clamped(target));
    state.indicators.flash();
    return true;
  }

  /** The scroll-to-top gesture. */
  scrollToTop(): boolean {
    const { state } = this;
    if (!state.scrollsToTop || state.tell('scrollViewShouldScrollToTop') === false) return false;
    if (!state.hasRoom(1, -1)) state.tell('scrollViewDidScrollToTop');
    else {
      state.glide.animate('top', [state.offset[0], state.range(1).min]);
      state.indicators.flash();
    }
    return true;
  }

  readonly end = (): void => {
    const { mode, state } = this;
    if (!mode) return;
    this.#context?.timers.cancel(this.#timer);
    this.mode = this.#context = this.#timer = null;
    if (mode === 'zoom') state.zoom.conclude();
    else {
      const decelerates = state.glide.kind === 'deceleration';
      if (state.glide.kind === 'wheel') state.glide.halt();
      state.tell('scrollViewDidEndDragging', decelerates);
      if (decelerates) state.tell('scrollViewWillBeginDecelerating');
    }
    state.indicators.hideWhenStill();
  };

  readonly #didPause = (): void => {
    if (this.state.glide.kind === 'wheel') this.#keepAlive('scroll');
    else this.end();
  };

  #keepAlive(mode: 'scroll' | 'zoom'): void {
    const context = this.state.layer.$context;
    this.#context?.timers.cancel(this.#timer);
    this.mode = mode;
    this.#context = context;
    this.#timer = context?.timers.at(context.now + WHEEL_PAUSE, this.#didPause) ?? null;
    this.state.indicators.show();
  }

  /** A notch is smoothed. A trackpad sends its own momentum, and is followed exactly. */
  #scroll(change: Pair, smooth: boolean): void {
    const { state } = this;
    const { glide } = state;
    if (glide.kind !== 'wheel') glide.halt();
    const from = glide.target;
    const to = perAxis((axis) => {
      const range = state.range(axis);
      const exact = clamp(from[axis] + this.#remainder[axis] + change[axis], range);
      const offset = clamp(state.snap(exact), range);
      this.#remainder[axis] = exact - offset;
      return offset;
    });
    if (!smooth && !glide.kind) state.moveTo(to);
    else if (AXES.some((axis) => to[axis] !== from[axis])) glide.animate('wheel', to);
  }

  #turnPage(main: Axis, change: number): void {
    const { state } = this;
    const { target } = state.glide;
    const aim = perAxis((axis) => state.page(axis, target[axis], axis === main ? change : 0));
    const velocity = state.glide.velocity();
    state.glide.halt();
    state.glide.decelerate(velocity, aim);
  }
}
