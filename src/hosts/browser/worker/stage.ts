import type { ScreenStats } from '../../../commit/commit.js';
import { AT_ONCE, Moment } from '../../../geometry/moment.js';
import type { CommonScreenOptions } from '../../screen-options.js';
import { createCanvasRenderer, type CanvasRenderer } from '../canvas-renderer.js';
import { DisplayFrames } from '../frames.js';
import { LiveImages } from './live-images.js';
import type { CommitMessage, Report } from './messages.js';
import { unpackTracks } from './tracks.js';

/** How long the page's counters may lag, in milliseconds. A report for every frame would keep the page busy. */
const STATS_DELAY = 100;

/** The worker's renderer, and with the display clock its pace. */
export class Stage {
  readonly gpu: CanvasRenderer;
  readonly frames: DisplayFrames | null;
  readonly #images = new LiveImages();
  /** The latest time that was drawn or committed. An earlier frame would show a new animation's end before its start. */
  readonly #now = new Moment();
  /** Whether the last frame asked for the next. */
  #animating = false;
  #statsAreDue = false;
  readonly #loss: WEBGL_lose_context | null;

  constructor(
    canvas: OffscreenCanvas,
    options: CommonScreenOptions,
    origin: number | null,
    private readonly report: (report: Report) => void,
  ) {
    this.gpu = createCanvasRenderer(canvas, options, (lost) => {
      report({ answers: false, event: lost ? 'contextLost' : 'contextRestored' });
      if (!lost) this.#frame({ time: this.frames?.now() ?? 0 });
    });
    this.gpu.renderer.owner = { $memoryWarning: () => report({ answers: false, event: 'memoryWarning' }) };
    this.frames = origin === null ? null : new DisplayFrames((count) => (this.stats.missedFrames += count), origin);
    this.#loss = this.gpu.gl.getExtension('WEBGL_lose_context');
  }

  get stats(): ScreenStats {
    return this.gpu.renderer.stats;
  }

  commit(commit: CommitMessage): void {
    this.#now.time = Math.max(this.#now.time, commit.time);
    // While the worker animates, it draws at the refreshes that the page misses.
    if (!this.#animating) this.stats.missedFrames += commit.missed;
    if (commit.tracks) unpackTracks(commit.tracks, commit.objects);
    this.gpu.renderer.commit(commit);
    this.#images.didApply(commit);
    this.frames?.request(AT_ONCE, this.#frame);
  }

  draw({ time }: Moment): void {
    const { renderer } = this.gpu;
    try {
      this.#now.time = Math.max(this.#now.time, time);
      renderer.draw(this.#now);
    } finally {
      const { wakeTime } = renderer;
      this.#animating = wakeTime <= this.#now.time;
      if (wakeTime === Infinity) this.frames?.cancel();
      else this.frames?.request(wakeTime, this.#frame);
    }
  }

  setContextLost(lost: boolean): void {
    if (lost) this.#loss?.loseContext();
    else this.#loss?.restoreContext();
  }

  readonly #frame = (now: Moment): void => {
    try {
      this.draw(now);
    } catch (error) {
      this.report({ answers: false, error: error as Error });
    }
    if (this.#statsAreDue) return;
    this.#statsAreDue = true;
    setTimeout(this.#reportStats, STATS_DELAY);
  };

  readonly #reportStats = (): void => {
    this.#statsAreDue = false;
    this.report({ answers: false, stats: this.stats });
  };
}
