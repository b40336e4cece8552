import { setImmediate as nextTask } from 'node:timers/promises';
import type { Snapshot } from '../graphics/snapshot.js';
import { setErrorHandler } from '../platform/errors.js';
import { settle } from '../testing/settle.js';
import type { UIScreen } from '../views/screen.js';
import { Failure } from './errors.js';
import { describeSceneError } from './scene-error.js';
import { loadScene, type Scene } from './scene-loader.js';

const isConflict = (error: unknown, source: string): error is Error =>
  source === 'Auto Layout' && error instanceof Error && 'constraints' in error;

/** Runs a scene on a screen's clock. The first error ends the run, but constraints that conflict are only a warning. */
export class SceneRun {
  #path = '';
  #failure: Failure | null = null;
  #interrupt: (() => void) | null = null;
  /** The scene's function, until it has returned. */
  #running: Promise<unknown> | null = null;

  constructor(
    private readonly screen: UIScreen,
    private readonly timeout: number,
    private readonly say: (message: string) => void,
  ) {}

  /** Without `given`, the scene is the default export of the module at `path`. */
  async start(path: string, given?: Scene): Promise<void> {
    this.#path = path;
    setErrorHandler((error, source) =>
      isConflict(error, source) ? this.say(`${path}: warning: ${error.message}`) : this.#fail(error, source),
    );
    process.on('uncaughtException', (error) => this.#fail(error));
    process.on('unhandledRejection', (error) => this.#fail(error));
    const scene = given ?? (await this.#finished(loadScene(path)));
    this.#running = (async () => scene(this.screen))()
      .catch((error: unknown) => this.#fail(error))
      .finally(() => (this.#running = null));
    await this.#rest();
  }

  async pictureAt(time: number): Promise<Snapshot> {
    const { screen } = this;
    const context = screen.$context;
    while (context.now < time - 1e-9) {
      // A scene that awaits an animation may go on to load something, and the clock must not run ahead of that.
      const next = this.#running ? Math.max(context.timers.nextTime, context.now + 1e-6) : time;
      await this.#finished(screen.advance(Math.min(next, time) - context.now));
      await this.#rest();
    }
    return this.#finished(screen.snapshot());
  }

  /** Lets a rejection that nothing handled come to light. */
  async finish(): Promise<void> {
    await this.#finished(nextTask());
  }

  readonly #fail = (error: unknown, source?: string): void => {
    this.#failure ??= error instanceof Failure ? error : new Failure(describeSceneError(error, this.#path, source));
    this.#interrupt?.();
  };

  /** Waits until the scene has returned or waits only for the clock, and all that it loads has come. */
  async #rest(): Promise<void> {
    if (this.#running) await this.#untilIdle(this.#running);
    await this.#finished(settle(this.screen));
  }

  async #finished<T>(work: Promise<T>): Promise<T> {
    const result = await this.#untilIdle(work);
    if (!result) throw new Failure(`${this.#path} waits for something that never happens`);
    return result.value;
  }

  /** Gives the result, or null if Node has nothing left to do that could bring it. */
  async #untilIdle<T>(work: Promise<T>): Promise<{ value: T } | null> {
    const late = `${this.#path} was still at work after ${this.timeout} s. To wait longer, raise --timeout`;
    const timer = setTimeout(() => this.#fail(new Failure(late)), this.timeout * 1000).unref();
    let stop = (): void => {};
    const result = await new Promise<{ value: T } | null>((resolve) => {
      this.#interrupt = stop = () => resolve(null);
      process.once('beforeExit', stop);
      work.then((value) => resolve({ value }), this.#fail);
      if (this.#failure) stop();
    });
    clearTimeout(timer);
    process.off('beforeExit', stop);
    // Signals arrive only between tasks, and 'beforeExit' comes again only after another.
    await nextTask();
    if (this.#failure) throw this.#failure;
    return result;
  }
}
