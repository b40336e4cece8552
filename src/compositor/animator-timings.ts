import { Sample, sameTiming, sampleTiming, Stage } from '../timeline/timing.js';
import type { Timing } from '../timeline/track.js';
import { grown } from './arrays.js';

/** The timings in use. Each is sampled once a frame, however many tracks share it. */
export class TimingTable {
  /** A `Sample` for each timing. */
  samples = new Float64Array(0);
  /** Whether each timing's sample differs from the one before. */
  changed = new Uint8Array(0);

  #timings: (Timing | null)[] = [];
  #uses = new Int32Array(0);
  #free: number[] = [];
  /** The last index given out for each property. Tracks that share a timing arrive together. */
  readonly #recent: number[] = [];

  retain(timing: Timing, prop: number): number {
    let index = this.#recent[prop] ?? 0;
    const recent = this.#timings[index];
    if (!recent || !sameTiming(recent, timing)) {
      index = this.#recent[prop] = this.#free.pop() ?? this.#timings.length;
      this.#timings[index] = timing;
      this.#uses = grown(this.#uses, index + 1);
      this.changed = grown(this.changed, index + 1);
      this.samples = grown(this.samples, (index + 1) * Sample.size);
      this.samples[index * Sample.size + Sample.stage] = -1;
    }
    this.#uses[index]++;
    return index;
  }

  release(index: number): void {
    if (--this.#uses[index] > 0) return;
    this.#timings[index] = null;
    if (this.#free.push(index) < this.#timings.length) return;
    this.#timings = [];
    this.#free = [];
  }

  timingAt(index: number): Timing {
    return this.#timings[index] as Timing;
  }

  /** Samples every timing at `times[0]`. */
  sample(times: Float64Array): void {
    const { samples, changed } = this;
    const timings = this.#timings;
    for (let index = 0, at = 0; index < timings.length; index++, at += Sample.size) {
      const timing = timings[index];
      if (timing === null) continue;
      const progress = samples[at];
      const stage = samples[at + Sample.stage];
      samples[at] = times[0];
      sampleTiming(timing, samples, at);
      const differs = stage === Stage.running || stage !== samples[at + Sample.stage] || progress !== samples[at];
      changed[index] = differs ? 1 : 0;
    }
  }
}
