import type { Commit, CommitSink, ScreenStats } from '../../../commit/commit.js';
import type { Moment } from '../../../geometry/moment.js';
import { newStats } from '../../../gpu/renderer.js';
import type { UIScreen } from '../../../views/screen.js';
import type { WorkerLink } from './link.js';
import type { CommitMessage, Picture } from './messages.js';
import { Packer } from './portable.js';
import { packTracks } from './tracks.js';

/** One commit can be applied while the next is on its way. More would only add delay. */
const MAX_COMMITS_IN_FLIGHT = 2;

const MIN_WORDS = 256;

/** The counters that run on from one worker to the next. */
const TOTALS = [
  'frames',
  'drawCalls',
  'quads',
  'pixelsRedrawn',
  'bytesUploaded',
  'offscreenPasses',
  'missedFrames',
] as const;

/** The run loop's view of a compositor in a worker. */
export class WorkerSink implements CommitSink {
  /** The worker draws animations by itself. */
  readonly wakeTime = Infinity;
  /** Refreshes that the page has missed since its last commit. */
  missed = 0;
  /** Called when `isBehind` may have changed. */
  onPaceChange: (() => void) | null = null;
  owner?: UIScreen;
  /** Settles when the worker that is being started has taken over, or could not. */
  restarting: Promise<void> | null = null;
  link!: WorkerLink;
  #formerStats = newStats();
  #time = 0;
  #disposed = false;
  #waiting: (() => void)[] = [];
  readonly #spare: Float64Array[] = [];
  readonly #packer = new Packer();
  readonly #transfers: Transferable[] = [];
  readonly #noObjects: unknown[] = [];
  readonly #message: CommitMessage = {
    kind: 'commit',
    time: 0,
    words: new Float64Array(0),
    length: 0,
    objects: this.#noObjects,
    snapshots: [],
    missed: 0,
    tracks: null,
  };

  constructor(link: WorkerLink) {
    this.use(link);
  }

  /** Sends all later commits to this worker. */
  use(link: WorkerLink): void {
    if (this.link) {
      this.#formerStats = this.stats;
      this.link.close(new Error('the compositor was restarted'));
    }
    this.link = link;
    link.didApply = (words) => {
      if (this.#spare.length < MAX_COMMITS_IN_FLIGHT) this.#spare.push(words);
      this.paceDidChange();
    };
    this.paceDidChange();
  }

  get stats(): ScreenStats {
    const stats = { ...(this.link.stats ?? newStats()) };
    for (const name of TOTALS) stats[name] += this.#formerStats[name];
    if (this.link.failure) stats.textures = stats.textureBytes = 0;
    return stats;
  }

  /** Whether the next turn should wait for the worker. */
  get isBehind(): boolean {
    return this.link.commitsInFlight >= MAX_COMMITS_IN_FLIGHT;
  }

  /** Resolves once the worker is not behind. */
  async catchUp(): Promise<void> {
    if (this.isBehind) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  commit({ time, words, length, objects, snapshots }: Commit): void {
    if (this.link.failure) return;
    const message = this.#message;
    const transfers = this.#transfers;
    message.time = time;
    message.length = length;
    message.words = this.#bufferFor(length);
    message.words.set(words.subarray(0, length));
    message.snapshots = snapshots;
    message.missed = this.missed;
    this.missed = 0;
    transfers[0] = message.words.buffer;
    if (objects.length > 0) this.#pack(objects);
    this.link.tell(message, transfers);
    message.objects = this.#noObjects;
    message.tracks = null;
    transfers.length = 1;
    if (this.isBehind) this.onPaceChange?.();
  }

  /** The display clock's worker draws after every commit; the manual clock's waits for `settle` or `readPixels`. */
  draw({ time }: Moment): void {
    this.#time = time;
  }

  async settle(): Promise<void> {
    try {
      await this.#draw(false);
    } catch (error) {
      if (!this.#disposed) throw error;
    }
  }

  readPixels(): Promise<Picture> {
    return this.#draw(true) as Promise<Picture>;
  }

  /** Lets a test lose and restore the context, which the page cannot reach. */
  setContextLost(lost: boolean): void {
    this.link.tell({ kind: 'context', lost });
  }

  dispose(): void {
    this.#disposed = true;
    this.link.close(new Error('snapshot: the screen has been disposed'));
    this.#spare.length = 0;
    this.paceDidChange();
  }

  /** A question that a worker leaves open goes to the one that follows it. */
  async #draw(read: boolean): Promise<Picture | undefined> {
    const { link } = this;
    try {
      return await link.ask({ kind: 'draw', time: this.#time, read });
    } catch (error) {
      if (error !== link.failure) throw error;
      await this.restarting;
      return this.link.ask({ kind: 'draw', time: this.#time, read });
    }
  }

  #pack(objects: unknown[]): void {
    const message = this.#message;
    message.objects = objects.map((object) => this.#packer.pack(object, this.#transfers));
    message.tracks = packTracks(objects);
    this.#transfers.push(message.tracks.numbers.buffer);
  }

  /** A buffer that the worker has given back, unless it is too small, or far too large to keep. */
  #bufferFor(length: number): Float64Array {
    const spare = this.#spare.pop();
    if (spare && spare.length >= length && spare.length <= Math.max(length * 8, 1 << 16)) return spare;
    return new Float64Array(Math.max(MIN_WORDS, Math.ceil(length * 1.25)));
  }

  paceDidChange(): void {
    this.onPaceChange?.();
    if (this.isBehind || this.#waiting.length === 0) return;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
