import type { Moment } from '../geometry/moment.js';
import { guard } from '../platform/errors.js';

/** A callback that waits for a time on a screen's clock. */
export interface Timer {
  readonly time: number;
  readonly order: number;
  readonly callback: () => void;
  /** Its place in the heap, or −1 once it has fired or been cancelled. */
  index: number;
}

/**
 * Sums of durations are inexact: 0.1 + 0.2 must count as having reached 0.3, and the other way round. This is above the
 * rounding of a clock that is eight years old.
 */
export const TIME_EPSILON = 5e-8;

const precedes = (a: Timer, b: Timer): boolean => a.time < b.time || (a.time === b.time && a.order < b.order);

/** Timers in order of time, then of creation: a binary heap. */
export class TimerQueue {
  readonly #heap: Timer[] = [];
  #order = 0;

  constructor(private readonly wake: (time: number) => void) {}

  /** The time of the first timer, or infinity. */
  get nextTime(): number {
    return this.#heap.length > 0 ? this.#heap[0].time : Infinity;
  }

  /** Calls back at `time`. For a time that has passed, that is in the next turn of the run loop. */
  at(time: number, callback: () => void): Timer {
    const timer = { time, order: this.#order++, callback, index: this.#heap.length };
    this.#heap.push(timer);
    this.#settle(timer);
    if (timer.index === 0) this.wake(time);
    return timer;
  }

  cancel(timer: Timer | null): void {
    if (!timer || this.#heap[timer.index] !== timer) return;
    const last = this.#heap.pop() as Timer;
    if (last !== timer) {
      last.index = timer.index;
      this.#settle(last);
    }
    timer.index = -1;
  }

  /** Fires the timers that are due by `time`, but none that these add. Says whether there were any. */
  fire({ time }: Moment): boolean {
    const end = this.#order;
    let fired = false;
    const heap = this.#heap;
    while (heap.length > 0 && heap[0].time <= time + TIME_EPSILON && heap[0].order < end) {
      const timer = heap[0];
      this.cancel(timer);
      guard('a timer', timer.callback);
      fired = true;
    }
    return fired;
  }

  /** Moves a timer up or down from its index to where it belongs. */
  #settle(timer: Timer): void {
    const heap = this.#heap;
    let at = timer.index;
    for (;;) {
      let next = (at - 1) >> 1;
      if (at === 0 || !precedes(timer, heap[next])) {
        next = at * 2 + 1;
        if (next + 1 < heap.length && precedes(heap[next + 1], heap[next])) next++;
        if (next >= heap.length || !precedes(heap[next], timer)) break;
      }
      heap[at] = heap[next];
      heap[at].index = at;
      at = next;
    }
    heap[at] = timer;
    timer.index = at;
  }
}
