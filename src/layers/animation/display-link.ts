import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkFunction, checkInteger, checkNonNegative, mismatch } from '../../geometry/validate.js';
import { watch } from '../../platform/errors.js';
import type { LayerContext } from '../context.js';
import { liveSchedulers } from './scheduler.js';

/** A `UIScreen`, as far as its clock goes. */
export interface ScreenClock {
  readonly scale: number;
  /** @internal */
  readonly $context: LayerContext;
}

/** What `new CADisplayLink` takes. */
export interface CADisplayLinkOptions {
  /** The screen whose refreshes it follows. */
  screen: ScreenClock;
  /** Called before each frame. What it changes is in that frame. */
  action: (link: CADisplayLink) => void;
  paused?: boolean;
  frameInterval?: number;
  preferredFramesPerSecond?: number;
}

export function contextOf(screen: ScreenClock, name: string): LayerContext {
  if (!screen?.$context?.timers) throw mismatch(name, 'a UIScreen', screen);
  return screen.$context;
}

/** The time on a screen's clock, in seconds. Without a screen, it is that of the newest one that has had a window. */
export function CACurrentMediaTime(screen?: ScreenClock): number {
  if (screen !== undefined) return contextOf(screen, 'CACurrentMediaTime: screen').now;
  return liveSchedulers().at(-1)?.context.now ?? 0;
}

/** Calls a function before each frame of a screen, once `addToRunLoop` has been called. */
export class CADisplayLink {
  readonly #context: LayerContext;
  #action: CADisplayLinkOptions['action'] | null;
  #added = false;
  #paused = false;
  #frameInterval = 1;
  #preferredFramesPerSecond = 0;
  #timestamp = 0;
  #duration = 0;
  /** Refreshes still to let pass before the next call. */
  #skip = 0;

  constructor(options: CADisplayLinkOptions) {
    this.#context = contextOf(options?.screen, 'screen');
    this.#action = checkFunction(options.action, 'action');
    applyOptions(this, CADisplayLink, options);
  }

  /** The screen's time of the frame for which it was last called. */
  get timestamp(): number {
    return this.#timestamp;
  }

  /** The seconds between the screen's refreshes. It is 0 before the first call. */
  get duration(): number {
    return this.#duration;
  }

  /** The time at which it expects to be called next. */
  get targetTimestamp(): number {
    return this.#timestamp + this.#duration * this.#refreshesPerCall;
  }

  /** While it is paused it is not called, and lets the screen go idle. */
  get paused(): boolean {
    return this.#paused;
  }
  set paused(value: boolean) {
    this.#paused = checkBoolean(value, 'paused');
    this.#update();
  }

  /** How many refreshes pass from one call to the next. The default is 1. */
  get frameInterval(): number {
    return this.#frameInterval;
  }
  set frameInterval(value: number) {
    if (checkInteger(value, 'frameInterval') < 1) throw mismatch('frameInterval', '1 or more', value);
    this.#frameInterval = value;
  }

  /** Unless it is 0, this replaces `frameInterval` by the one that comes nearest to this rate. */
  get preferredFramesPerSecond(): number {
    return this.#preferredFramesPerSecond;
  }
  set preferredFramesPerSecond(value: number) {
    this.#preferredFramesPerSecond = checkNonNegative(value, 'preferredFramesPerSecond');
  }

  /** Starts the calls. The screen then holds the link. */
  addToRunLoop(): void {
    this.#added = true;
    this.#update();
  }

  /** Stops the calls, until it is added again. */
  removeFromRunLoop(): void {
    this.#added = false;
    this.#update();
  }

  /** Stops the calls for good, and lets go of the action. */
  invalidate(): void {
    this.#action = null;
    this.#update();
  }

  get #refreshesPerCall(): number {
    const share = this.#preferredFramesPerSecond * this.#duration;
    return share > 0 ? Math.max(1, Math.round(1 / share)) : this.#frameInterval;
  }

  #update(): void {
    if (this.#added && this.#action && !this.#paused) return this.#context.addFrameCallback(this.#refresh);
    this.#context.frameCallbacks.delete(this.#refresh);
    this.#skip = 0;
  }

  readonly #refresh = (time: number, interval: number): void => {
    if (this.#skip-- > 0) return;
    this.#timestamp = time;
    this.#duration = interval;
    this.#skip = this.#refreshesPerCall - 1;
    watch('a display link', this.#action?.call(undefined, this));
  };
}
