import { guard } from '../platform/errors.js';

/** The most requests that may wait behind a transition. */
const MAX_WAITING = 1000;

let waitingJobs = 0;

/** Whether any request is waiting for its turn. */
export const isWaiting = (): boolean => waitingJobs > 0;

/** A piece of work. It calls `done` when it is over, at once or later. */
export type Job = (done: () => void) => void;

/** Runs jobs one at a time, in the order in which they were asked for. */
export class TransitionQueue {
  readonly #waiting: { action: string; job: Job }[] = [];
  #running = false;
  #draining = false;

  /** Whether a job that is added now would have to wait. */
  get busy(): boolean {
    return this.#running || this.#waiting.length > 0;
  }

  /** What a job throws goes to the caller if it runs at once, and is reported if it has waited. Either ends it. */
  add(action: string, job: Job): void {
    if (!this.busy) return this.#start(job);
    this.checkRoom(action);
    this.#waiting.push({ action, job });
    waitingJobs++;
  }

  checkRoom(action: string): void {
    if (this.#waiting.length < MAX_WAITING) return;
    throw new RangeError(`${action}: ${MAX_WAITING} requests are already waiting for a transition to end`);
  }

  #start(job: Job): void {
    let over = false;
    const done = (): void => {
      if (over) return;
      over = true;
      this.#running = false;
      this.#drain();
    };
    this.#running = true;
    try {
      job(done);
    } catch (error) {
      done();
      throw error;
    }
  }

  #drain(): void {
    if (this.#draining) return;
    this.#draining = true;
    while (!this.#running) {
      const next = this.#waiting.shift();
      if (!next) break;
      waitingJobs--;
      guard(next.action, () => this.#start(next.job));
    }
    this.#draining = false;
  }
}
