import type { CommitSink } from '../commit/commit.js';
import { AT_ONCE, Moment } from '../geometry/moment.js';
import { LayerContext, type ContextDriver } from '../layers/context.js';
import { TIME_EPSILON } from '../layers/timers.js';
import { openScopes, reportError } from '../platform/errors.js';
import type { FrameSource } from '../platform/frames.js';

/** The manual clock's display refreshes at multiples of this. */
const MANUAL_INTERVAL = 1 / 60;

/** How many rounds of timers may follow one another while the manual clock stands still. */
const MAX_ROUNDS_AT_ONE_TIME = 1000;

/** A compositor that may take its commits later than they are made. */
export interface PacedSink extends CommitSink {
  /** Whether it has as many commits waiting as it should. The host's `nextTask` then waits for it. */
  readonly isBehind?: boolean;
}

/** One screen's clock and its turns: timers, display links, layout, drawing, commit, composite. */
export class RunLoop implements ContextDriver {
  readonly context: LayerContext;
  /** The manual clock's time, or the time of the turn that is running. */
  readonly #now = new Moment();
  #inTurn = false;
  #requestedTime = Infinity;
  #lastRefresh = -Infinity;
  #interval = MANUAL_INTERVAL;
  #stopped = false;
  #advancing: Promise<void> = Promise.resolve();

  /**
   * @param frames - The display's pace, or null for the manual clock.
   * @param nextTask - Resolves in a later task, when every promise reaction that was ready has run.
   */
  constructor(
    private readonly sink: PacedSink,
    readonly frames: FrameSource | null,
    private readonly nextTask: () => Promise<void>,
  ) {
    this.context = new LayerContext(this, sink);
  }

  now(): number {
    if (this.frames && !this.#inTurn) this.#now.time = Math.max(this.#now.time, this.frames.now());
    return this.#now.time;
  }

  wake(time: number): void {
    if (!this.frames || this.#inTurn || this.#stopped || time >= this.#requestedTime) return;
    this.#requestedTime = time;
    this.frames.request(time, this.#turn);
  }

  readonly #turn = ({ time }: Moment): void => {
    this.#requestedTime = Infinity;
    this.#inTurn = true;
    this.#now.time = Math.max(this.#now.time, time);
    this.context.timers.fire(this.#now);
    this.#refresh();
    this.#inTurn = false;
    this.#present();
  };

  /** Commits and draws now, outside the display's pace. */
  flush(): void {
    this.now();
    this.#present();
  }

  #present(): void {
    if (this.#stopped) return;
    const { context, sink } = this;
    const wasInTurn = this.#inTurn;
    this.#inTurn = true;
    try {
      context.commit();
      // A callback may have disposed of the screen.
      if (!this.#stopped) sink.draw(this.#now);
    } finally {
      this.#inTurn = wasInTurn;
      const busy = context.needsCommit || context.frameCallbacks.size > 0 || sink.wakeTime === AT_ONCE;
      this.wake(busy ? AT_ONCE : Math.min(sink.wakeTime, context.timers.nextTime));
    }
  }

  #refresh(): void {
    const callbacks = this.context.frameCallbacks;
    if (callbacks.size === 0) return;
    const elapsed = this.#now.time - this.#lastRefresh;
    if (this.frames && elapsed > 0.002 && elapsed < 0.05) this.#interval += (elapsed - this.#interval) / 8;
    this.#lastRefresh = this.#now.time;
    // Callbacks that are added on the way wait for the next refresh.
    let remaining = callbacks.size;
    for (const callback of callbacks) {
      if (remaining-- === 0) break;
      const scopes = openScopes.length;
      try {
        callback(this.#now.time, this.#interval);
      } catch (error) {
        reportError(error, 'a display link', scopes);
      }
    }
  }

  /** Moves the manual clock. Calls that overlap run one after another. */
  advance(seconds: number): Promise<void> {
    const step = this.#advancing.then(() => this.#advance(seconds));
    this.#advancing = step.catch(() => undefined);
    return step;
  }

  async #advance(seconds: number): Promise<void> {
    const { context } = this;
    const end = this.#now.time + seconds;
    let rounds = 0;
    while (!this.#stopped) {
      context.commit();
      const refreshes = Math.floor((this.#now.time + TIME_EPSILON) / MANUAL_INTERVAL) + 1;
      const refresh = context.frameCallbacks.size > 0 ? refreshes * MANUAL_INTERVAL : Infinity;
      // A chain of instant completions that never ends goes on at the next refresh, as it would on a display.
      const earliest = rounds < MAX_ROUNDS_AT_ONE_TIME ? this.#now.time : refreshes * MANUAL_INTERVAL;
      const next = Math.max(earliest, Math.min(context.timers.nextTime, refresh));
      if (next > end + TIME_EPSILON) break;
      rounds = next > this.#now.time ? 0 : rounds + 1;
      this.#now.time = next;
      const fired = context.timers.fire(this.#now);
      if (refresh <= next + TIME_EPSILON) this.#refresh();
      // Code that awaits a completion goes on at the time of that completion.
      if (fired || this.sink.isBehind) await this.nextTask();
    }
    this.#now.time = Math.max(this.#now.time, end);
    this.#present();
    await this.sink.settle();
  }

  stop(): void {
    this.#stopped = true;
    this.frames?.cancel();
  }
}
