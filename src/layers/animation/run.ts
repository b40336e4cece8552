import { activeDuration, sameClock, screenTime, TimingRecord } from '../../timeline/timing.js';
import type { Clock, Timing } from '../../timeline/track.js';
import type { LayerContext } from '../context.js';
import type { Timer } from '../timers.js';
import { Trait, type Activity } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { Ending, removeEntries, type Entry } from './motion.js';
import { schedulerOf } from './scheduler.js';

/** The part of an activity that is on one screen and one clock. Its layers share one timing and one timer. */
export class Run {
  #entries = 0;
  /** The layers to visit at the end. An endless run keeps none. */
  #layers: AnimatedLayer[] | null = null;
  #startTimer: Timer | null = null;
  #endTimer: Timer | null = null;

  private constructor(
    readonly activity: Activity,
    readonly context: LayerContext,
    readonly timing: Timing,
  ) {
    const { timers } = context;
    const start = screenTime(timing.clock, timing.begin);
    const end = screenTime(timing.clock, timing.begin + activeDuration(timing));
    if (activity.traits & Trait.tellsStart && start < Infinity) {
      this.#startTimer = timers.at(start, () => activity.tellStart());
    }
    if (end < Infinity && !(activity.traits & Trait.settled)) this.#endTimer = timers.at(end, this.#finish.bind(this));
  }

  /** Makes an entry run from `begin` on `clock`, in place of any former run. */
  static join(entry: Entry, layer: AnimatedLayer, context: LayerContext, begin: number, clock: Clock | null): void {
    const { activity } = entry;
    let run = activity.lastRun;
    if (!run || run.context !== context || run.timing.begin !== begin || !sameClock(run.timing.clock, clock)) {
      run = activity.lastRun = new Run(activity, context, new TimingRecord(activity.timing as Timing, begin, clock));
    }
    run.#entries++;
    if (run.#endTimer) {
      if (!run.#layers) run.#layers = [layer];
      else if (run.#layers[run.#layers.length - 1] !== layer) run.#layers.push(layer);
    }
    entry.run?.leave();
    entry.run = run;
  }

  /** One entry is gone. */
  leave(): void {
    if (--this.#entries > 0) return;
    this.context.timers.cancel(this.#startTimer);
    this.context.timers.cancel(this.#endTimer);
    if (this.activity.lastRun === this) this.activity.lastRun = null;
  }

  #finish(): void {
    const { activity, context } = this;
    const scheduler = schedulerOf(context);
    const layers = this.#layers ?? [];
    this.#layers = this.#endTimer = null;
    scheduler.holdNews();
    if (activity.traits & Trait.kept) activity.settle(context);
    else {
      const isMember = (entry: Entry): boolean => entry.run === this;
      for (const layer of layers) removeEntries(layer, isMember, Ending.finished);
    }
    scheduler.deliver();
  }
}
