import type { FrameSource } from '../../platform/frames.js';

/** A wait longer than this, in seconds, sleeps on a timer until shortly before its time. */
const SLEEP_THRESHOLD = 0.04;

/** A hidden page gets no animation frames. Its timers and commits go on at this pace, in seconds. */
const HIDDEN_INTERVAL = 0.25;

/** `setTimeout` fires at once for longer delays than this, in seconds. */
const LONGEST_SLEEP = 2_000_000;

/** Paces a screen by the display. While nothing is requested, it holds no animation frame and no timer. */
export class DisplayFrames implements FrameSource {
  #callback: ((now: number) => void) | null = null;
  #time = Infinity;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** When the last frame was, if it asked straight away for the next. */
  #lastFrame = NaN;
  #interval = 1 / 60;

  /**
   * @param didMiss - Told of refreshes that passed without the frame that was wanted for them.
   * @param origin - The screen's time zero, in milliseconds of `performance.now()`.
   */
  constructor(
    private readonly didMiss: (count: number) => void,
    readonly origin = performance.now(),
  ) {
    globalThis.document?.addEventListener('visibilitychange', this.#schedule);
  }

  now(): number {
    return (performance.now() - this.origin) / 1000;
  }

  request(time: number, callback: (now: number) => void): void {
    this.#time = time;
    this.#callback = callback;
    if (this.#frame === 0) this.#schedule();
  }

  cancel(): void {
    this.#callback = null;
    this.#schedule();
  }

  dispose(): void {
    this.cancel();
    globalThis.document?.removeEventListener('visibilitychange', this.#schedule);
  }

  readonly #schedule = (): void => {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#frame = 0;
    this.#timer = undefined;
    if (!this.#callback) return;
    const wait = this.#time === -Infinity ? 0 : Math.min(this.#time - this.now(), LONGEST_SLEEP);
    if (globalThis.document?.hidden) {
      this.#lastFrame = NaN;
      this.#timer = setTimeout(() => this.#fire(performance.now()), Math.max(wait, HIDDEN_INTERVAL) * 1000);
    } else if (wait > SLEEP_THRESHOLD) {
      this.#lastFrame = NaN;
      this.#timer = setTimeout(this.#schedule, (wait - SLEEP_THRESHOLD / 2) * 1000);
    } else this.#frame = requestAnimationFrame(this.#fire);
  };

  readonly #fire = (milliseconds: number): void => {
    const now = (milliseconds - this.origin) / 1000;
    const gap = now - this.#lastFrame;
    if (gap < this.#interval * 1.5) this.#interval += (Math.max(gap, 1 / 500) - this.#interval) / 16;
    else if (gap < 1) this.didMiss(Math.round(gap / this.#interval) - 1);
    this.#frame = 0;
    this.#lastFrame = now;
    const callback = this.#callback;
    if (now < this.#time) return this.#schedule();
    this.#callback = null;
    try {
      callback?.(now);
    } finally {
      if (this.#frame === 0) this.#lastFrame = NaN;
    }
  };
}
