import { AT_ONCE, Moment } from '../../geometry/moment.js';
import type { FrameSource } from '../../platform/frames.js';

/** A wait longer than this, in seconds, sleeps on a timer until shortly before its time. */
const SLEEP_THRESHOLD = 0.04;

/** A hidden page gets no animation frames. Its timers and commits go on at this pace, in seconds. */
const HIDDEN_INTERVAL = 0.25;

/** `setTimeout` fires at once for longer delays than this, in seconds. */
const LONGEST_SLEEP = 2_000_000;

/** A longer gap between frames, in seconds, is taken for a machine that slept, and not for missed frames. */
const LONGEST_STALL = 10;

/** Late frames that keep a display's pace, this many in a row, mean that the display has become slower. */
const SLOWER_DISPLAY_FRAMES = 60;
const SLOWEST_DISPLAY = 1 / 45;

/** Calls back now, and whenever the page is hidden or shown. Gives the function that stops that. */
export function followVisibility(callback: (hidden: boolean) => void): () => void {
  const tell = (): void => callback(document.hidden);
  document.addEventListener('visibilitychange', tell);
  tell();
  return () => document.removeEventListener('visibilitychange', tell);
}

/** Paces a screen by the display. While nothing is requested, it holds no animation frame and no timer. */
export class DisplayFrames implements FrameSource {
  #callback: ((now: Moment) => void) | null = null;
  readonly #now = new Moment();
  #time = Infinity;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** When the last frame was, if it asked straight away for the next. */
  #lastFrame = NaN;
  #interval = 1 / 60;
  #lateFrames = 0;
  #hidden = false;
  #held = false;

  /**
   * @param didMiss - Told of refreshes that passed without the frame that was wanted for them.
   * @param origin - The screen's time zero, in milliseconds of `performance.now()`.
   */
  constructor(
    private readonly didMiss: (count: number) => void,
    readonly origin = performance.now(),
  ) {}

  now(): number {
    return (performance.now() - this.origin) / 1000;
  }

  request(time: number, callback: (now: Moment) => void): void {
    this.#time = time;
    this.#callback = callback;
    if (this.#frame === 0) this.#schedule();
  }

  cancel(): void {
    this.#callback = null;
    this.#lastFrame = NaN;
    this.#schedule();
  }

  setHidden(hidden: boolean): void {
    this.#hidden = hidden;
    this.#schedule();
  }

  /** While held, a request waits. */
  setHeld(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    this.#schedule();
  }

  readonly #schedule = (): void => {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#frame = 0;
    this.#timer = undefined;
    if (this.#hidden) this.#lastFrame = NaN;
    if (!this.#callback || this.#held) return;
    const wait = this.#time <= AT_ONCE ? 0 : Math.min(this.#time - this.now(), LONGEST_SLEEP);
    if (this.#hidden) {
      this.#timer = setTimeout(() => this.#fire(performance.now()), Math.max(wait, HIDDEN_INTERVAL) * 1000);
    } else if (wait > SLEEP_THRESHOLD) {
      this.#lastFrame = NaN;
      this.#timer = setTimeout(this.#schedule, (wait - SLEEP_THRESHOLD / 2) * 1000);
    } else this.#frame = requestAnimationFrame(this.#fire);
  };

  readonly #fire = (milliseconds: number): void => {
    const now = (this.#now.time = (milliseconds - this.origin) / 1000);
    this.#countMisses();
    this.#frame = 0;
    this.#lastFrame = now;
    const callback = this.#callback;
    if (now < this.#time) return this.#schedule();
    this.#callback = null;
    try {
      callback?.(this.#now);
    } finally {
      if (!this.#callback) this.#lastFrame = NaN;
    }
  };

  #countMisses(): void {
    const gap = this.#now.time - this.#lastFrame;
    const late = gap >= this.#interval * 1.5;
    this.#lateFrames = late && gap < SLOWEST_DISPLAY ? this.#lateFrames + 1 : 0;
    if (this.#lateFrames >= SLOWER_DISPLAY_FRAMES) this.#interval = gap;
    else if (late && gap < LONGEST_STALL) this.didMiss(Math.round(gap / this.#interval) - 1);
    else if (gap < SLOWEST_DISPLAY) this.#interval += (Math.max(gap, 1 / 500) - this.#interval) / 16;
  }
}
