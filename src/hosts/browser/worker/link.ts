import type { ScreenStats } from '../../../commit/commit.js';
import { reportError } from '../../../platform/errors.js';
import type { Answers, Notice, Question, Report, WorkerEvent } from './messages.js';

/**
 * A worker that owes an answer and says nothing for this many checks, a second apart, has hung.
 * Checks are counted, and not time, since a page can be frozen or blocked for any time.
 */
const SILENT_CHECKS = 30;

export const SOURCE = "the compositor's worker";

interface OpenQuestion {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** The page's end of the worker. Every question is answered or fails. */
export class WorkerLink {
  /** Why the worker has gone, if it has. */
  failure: Error | null = null;
  /** Commits that the worker has not yet applied. */
  commitsInFlight = 0;
  stats: ScreenStats | null = null;
  didApply: ((words: Float64Array) => void) | null = null;
  didDie: ((error: Error) => void) | null = null;
  didReport: ((event: WorkerEvent) => void) | null = null;
  readonly #questions: OpenQuestion[] = [];
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  #silence = 0;

  constructor(private readonly worker: Worker) {
    worker.onmessage = this.#receive;
    worker.onmessageerror = () => this.die('its message could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      this.die(event.message || 'its script did not load, perhaps because of a Content-Security-Policy');
    };
  }

  tell(message: Notice | Question, transfers: Transferable[] = []): void {
    if (this.failure) return;
    try {
      this.worker.postMessage(message, transfers);
    } catch (error) {
      // Later commits would make no sense without this one.
      return this.die((error as Error).message);
    }
    if (message.kind === 'commit') this.commitsInFlight++;
    this.#watchdog ??= setTimeout(this.#check, 1000);
  }

  ask<Q extends Question>(question: Q, transfers?: Transferable[]): Promise<Answers[Q['kind']]> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      this.#questions.push({ resolve, reject });
      this.tell(question, transfers);
    });
  }

  /** No event tells of a worker's end, but its lock then comes free. Waiting for that costs nothing. */
  watchLock(name: string): void {
    navigator.locks.request(name, () => this.die('it was ended')).catch(() => undefined);
  }

  die(cause: string): void {
    if (this.failure) return;
    const error = new Error(`${SOURCE} stopped: ${cause}`);
    this.close(error);
    this.didDie?.(error);
  }

  /** Ends the worker, and with it all that it has on the GPU. */
  close(reason: Error): void {
    const { worker } = this;
    this.failure ??= reason;
    this.commitsInFlight = 0;
    clearTimeout(this.#watchdog);
    worker.onmessage = worker.onmessageerror = worker.onerror = null;
    worker.terminate();
    for (const question of this.#questions.splice(0)) question.reject(reason);
  }

  readonly #receive = ({ data }: MessageEvent<Report | Float64Array>): void => {
    this.#silence = 0;
    if (data instanceof Float64Array) {
      this.commitsInFlight--;
      return this.didApply?.(data);
    }
    this.stats = data.stats ?? this.stats;
    if (data.event) return this.didReport?.(data.event);
    const question = data.answers ? this.#questions.shift() : undefined;
    if (!data.error) question?.resolve(data.value);
    else if (question) question.reject(data.error);
    else reportError(data.error, SOURCE);
  };

  readonly #check = (): void => {
    this.#watchdog = undefined;
    if (this.commitsInFlight + this.#questions.length === 0) return;
    if (++this.#silence >= SILENT_CHECKS) this.die(`it gave no answer in ${SILENT_CHECKS} s`);
    else this.#watchdog = setTimeout(this.#check, 1000);
  };
}
