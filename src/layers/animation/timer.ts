import { checkBoolean, checkFunction, checkNonNegative } from '../../geometry/validate.js';
import { watch } from '../../platform/errors.js';
import type { LayerContext } from '../context.js';
import { TIME_EPSILON, type Timer } from '../timers.js';
import { contextOf, type ScreenClock } from './display-link.js';

/** A repeating timer's shortest interval, in seconds. */
const SHORTEST_INTERVAL = 0.001;

/** What `new NSTimer` takes. */
export interface NSTimerOptions {
  /** The screen whose clock it follows. */
  screen: ScreenClock;
  /** The seconds until it fires, and between firings. */
  timeInterval: number;
  action: (timer: NSTimer) => void;
  /** The default is false. */
  repeats?: boolean;
}

/** Calls a function after a time on a screen's clock. It starts at once, and lets the screen idle while it waits. */
export class NSTimer {
  /** The seconds between firings. */
  readonly timeInterval: number;
  readonly #context: LayerContext;
  readonly #repeats: boolean;
  #action: NSTimerOptions['action'] | null;
  #timer: Timer;

  constructor(options: NSTimerOptions) {
    this.#context = contextOf(options?.screen, 'screen');
    this.#action = checkFunction(options.action, 'action');
    this.#repeats = checkBoolean(options.repeats ?? false, 'repeats');
    this.timeInterval = Math.max(
      checkNonNegative(options.timeInterval, 'timeInterval'),
      this.#repeats ? SHORTEST_INTERVAL : 0,
    );
    this.#timer = this.#context.timers.at(this.#context.now + this.timeInterval, this.#due);
  }

  /** False once it has been invalidated, or has fired without repeating. */
  get valid(): boolean {
    return this.#action !== null;
  }

  /** Calls the action now. A repeating timer keeps to its times, and any other ends. */
  fire(): void {
    const action = this.#action;
    if (!this.#repeats) this.invalidate();
    watch('a timer', action?.(this));
  }

  /** Stops the timer for good, and lets go of the action. */
  invalidate(): void {
    this.#action = null;
    this.#context.timers.cancel(this.#timer);
  }

  readonly #due = (): void => {
    if (this.#repeats) {
      // Firings that were slept through are not made up for.
      const { time } = this.#timer;
      const missed = Math.max(0, Math.floor((this.#context.now - time + TIME_EPSILON) / this.timeInterval));
      this.#timer = this.#context.timers.at(time + (missed + 1) * this.timeInterval, this.#due);
    }
    this.fire();
  };
}
