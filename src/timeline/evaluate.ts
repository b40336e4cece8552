// From a model value and its tracks to the value on screen. It allocates nothing.
import { ease } from './curves.js';
import { Sample, sampleTiming, Stage, TIME_SLACK } from './timing.js';
import { Calculation, ValueKind, type Keyframes, type Timing, type Track } from './track.js';
import { compose, decompose, mixMatrices, Part } from './transform-parts.js';

/** A list of doubles that grows as needed. */
class Register {
  data = new Float64Array(Part.size);
  count = 0;

  load(source: ArrayLike<number>, at: number, count: number): void {
    if (count > this.data.length) this.data = new Float64Array(2 * count);
    const { data } = this;
    for (let i = 0; i < count; i++) data[i] = source[at + i];
    this.count = count;
  }

  /** The same as `load`, kept apart so that each sees one kind of array. */
  loadList(source: readonly number[]): void {
    const count = (this.count = source.length);
    if (count > this.data.length) this.data = new Float64Array(2 * count);
    const { data } = this;
    for (let i = 0; i < count; i++) data[i] = source[i];
  }
}

/**
 * Writes the colour that lies `amounts[index]` of the way from `a` to `b`.
 * Channels are weighed by alpha, so that the hidden black of a clear colour never shows.
 */
export function mixColor(
  out: Float64Array,
  at: number,
  a: Float64Array,
  atA: number,
  b: Float64Array,
  atB: number,
  amounts: Float64Array,
  index: number,
): void {
  const t = amounts[index];
  const alpha = a[atA + 3] + (b[atB + 3] - a[atA + 3]) * t;
  const weight = alpha > 0 ? (b[atB + 3] * t) / alpha : t;
  for (let i = 0; i < 3; i++) out[at + i] = a[atA + i] + (b[atB + i] - a[atA + i]) * weight;
  out[at + 3] = alpha;
}

const product = /* @__PURE__ */ new Float64Array(16);

/** Makes `m` the matrix that applies `first`, and then the former `m`. */
function prepend(m: Float64Array, first: Float64Array): void {
  for (let i = 0; i < 16; i++) {
    product[i] = 0;
    for (let k = 0; k < 4; k++) product[i] += m[4 * k + (i & 3)] * first[(i & 12) + k];
  }
  for (let i = 0; i < 16; i++) m[i] = product[i];
}

/** The last index whose entry is at most `io[at]`, kept from 0 to the last but one. */
function findSegment(list: readonly number[], io: Float64Array, at: number): number {
  let low = 0;
  let high = list.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (list[middle] <= io[at]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Works out one property at a time: `begin`, `apply` for each track in order, `finish`, and then read `value`. */
export class Evaluator {
  /** The time of the frame, then the earliest time at which anything evaluated since `setTime` changes. */
  readonly times = new Float64Array(2);
  readonly value = new Register();
  /** The highest `Stage` among the tracks since `begin`. */
  stage = Stage.over;

  readonly #a = new Register();
  readonly #b = new Register();
  readonly #parts = new Register();
  readonly #sample = new Float64Array(Sample.size);
  /** Whether `#parts` holds the value. It stays apart between tracks, since angles do not survive a round trip. */
  #apart = false;

  setTime(time: number): void {
    this.times[0] = time;
    this.times[1] = Infinity;
  }

  begin(base: readonly number[]): void {
    this.value.loadList(base);
    this.stage = Stage.over;
  }

  finish(): void {
    this.#setApart(false);
  }

  /** Applies a track whose timing has not been sampled. */
  applyNow(track: Track): void {
    this.#sample[0] = this.times[0];
    sampleTiming(track.timing, this.#sample, 0);
    this.apply(track, this.#sample, 0);
  }

  /** Applies a track, given the `Sample` of its timing. */
  apply(track: Track, samples: Float64Array, at: number): void {
    const { kind, form, from, to } = track;
    const { times } = this;
    const sample = this.#sample;
    for (let i = 0; i < Sample.size; i++) sample[i] = samples[at + i];
    const stage: Stage = sample[Sample.stage] | 0;
    if (stage > this.stage) this.stage = stage;
    if (sample[Sample.until] < times[1]) times[1] = sample[Sample.until];
    if (stage < Stage.filling) return;
    const keyframes = form === null ? null : form.keyframes;
    const nested = form === null ? null : form.nested;
    const steps = keyframes?.calculation === Calculation.discrete && nested === null && sample[Sample.slope] !== 0;
    if (stage === Stage.running && !steps) times[1] = times[0];
    if (nested !== null && !this.#descend(track.timing, nested)) return;

    this.#setApart(form !== null && form.parts);
    const target = this.#apart ? this.#parts : this.value;
    const offset = form === null ? -1 : form.offset;
    const a = this.#a;
    const b = this.#b;
    if (keyframes !== null) this.#pickKeyframes(keyframes, kind, steps);
    else {
      const count = offset < 0 ? target.count : ((from ?? to)?.length ?? 0);
      if (from === null) a.load(target.data, Math.max(0, offset), count);
      else a.loadList(from);
      if (to === null) b.load(target.data, Math.max(0, offset), count);
      else b.loadList(to);
      this.#mix(kind);
    }

    const last = keyframes === null ? to : keyframes.values[keyframes.values.length - 1];
    if (form?.cumulative && last !== null) this.#accumulate(last, kind);
    if (kind === ValueKind.index) a.data[0] = Math.floor(a.data[0] + 1e-6);
    const start = Math.max(0, offset);
    if (form?.additive) {
      if (kind === ValueKind.matrix) prepend(target.data, a.data);
      else for (let i = 0; i < a.count; i++) target.data[start + i] += a.data[i];
    } else if (offset < 0) target.load(a.data, 0, a.count);
    else for (let i = 0; i < a.count; i++) target.data[start + i] = a.data[i];
  }

  /** Follows the sample down through the members of groups, and says whether the innermost has an effect. */
  #descend(group: Timing, nested: readonly Timing[]): boolean {
    const sample = this.#sample;
    for (let i = 0; i < nested.length; i++) {
      const { duration } = i === 0 ? group : nested[i - 1];
      // At its very end, a group holds its last moment, in which members that end with it are still active.
      sample[0] = Math.min(sample[0] * duration, duration - 2 * TIME_SLACK);
      sampleTiming(nested[i], sample, 0);
      if (sample[Sample.stage] < Stage.filling) return false;
    }
    return true;
  }

  #setApart(apart: boolean): void {
    if (apart === this.#apart) return;
    this.#apart = apart;
    if (apart) decompose(this.value.data, this.#parts.data);
    else compose(this.#parts.data, this.value.data);
  }

  /** Moves `#a` towards `#b` by the sample's progress. Lists of different lengths swap half way. */
  #mix(kind: ValueKind): void {
    const sample = this.#sample;
    const t = sample[0];
    const a = this.#a.data;
    const { data: b, count } = this.#b;
    if (t === 1 || count !== this.#a.count) {
      if (t >= 0.5) this.#a.load(b, 0, count);
    } else if (t === 0) return;
    else if (kind === ValueKind.matrix) mixMatrices(a, b, sample, 0);
    else if (kind === ValueKind.colors) for (let i = 0; i < count; i += 4) mixColor(a, i, a, i, b, i, sample, 0);
    else for (let i = 0; i < count; i++) a[i] += (b[i] - a[i]) * t;
  }

  /** Leaves the keyframes' value in `#a`. With `steps`, it notes when the next discrete value is due. */
  #pickKeyframes({ values, times, curves, stops, calculation }: Keyframes, kind: ValueKind, steps: boolean): void {
    const sample = this.#sample;
    const progress = sample[0];
    const slope = sample[Sample.slope];
    if (calculation === Calculation.discrete) {
      sample[0] += steps ? slope * TIME_SLACK : 1e-9;
      const index = findSegment(times, sample, 0);
      this.#a.loadList(values[index]);
      if (!steps) return;
      const edge = slope > 0 ? (index + 2 < times.length ? times[index + 1] : 1) : index > 0 ? times[index] : 0;
      this.times[1] = Math.min(this.times[1], this.times[0] + (edge - progress) / slope);
      return;
    }
    let index = findSegment(times, sample, 0);
    const length = times[index + 1] - times[index];
    sample[0] = length > 0 ? (progress - times[index]) / length : progress < times[index] ? 0 : 1;
    // Only a curve that overshoots leads beyond the first or last value.
    if (progress >= 0 && progress <= 1) sample[0] = Math.min(1, Math.max(0, sample[0]));
    if (index < curves.length) ease(curves[index], sample, 0);
    if (stops !== null) {
      sample[0] += index;
      index = findSegment(stops, sample, 0);
      const gap = stops[index + 1] - stops[index];
      sample[0] = gap > 0 ? (sample[0] - stops[index]) / gap : 1;
    }
    this.#a.loadList(values[index]);
    this.#b.loadList(values[index + 1]);
    this.#mix(kind);
  }

  /** Adds the last value to `#a` once for each complete cycle. */
  #accumulate(last: readonly number[], kind: ValueKind): void {
    const cycles = this.#sample[Sample.cycle];
    const a = this.#a;
    this.#b.loadList(last);
    const { data: b, count } = this.#b;
    if (kind !== ValueKind.matrix) {
      if (count === a.count) for (let i = 0; i < count; i++) a.data[i] += b[i] * cycles;
      return;
    }
    for (let left = cycles; left >= 1; left = Math.floor(left / 2)) {
      if (left - 2 * Math.floor(left / 2) === 1) prepend(a.data, b);
      prepend(b, b);
    }
  }
}
