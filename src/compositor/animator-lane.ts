import type { Prop } from '../commit/properties.js';
import { IDENTITY_MATRIX, isAffineMatrix } from '../geometry/matrix.js';
import { mixColor } from '../timeline/evaluate.js';
import { Sample, Stage } from '../timeline/timing.js';
import { ValueKind, PLAIN_FORM, type Track } from '../timeline/track.js';
import { alignPlanar, decomposePlanar, mixPlanar, Planar } from '../timeline/transform-parts.js';
import type { TimingTable } from './animator-timings.js';
import { grown } from './arrays.js';

/** What a lane needs from its animator. */
export interface LaneOwner {
  readonly store: { write(id: number, prop: Prop, values: Float64Array, at: number, count: number): void };
  readonly timings: TimingTable;
  setActive(id: number, prop: Prop, active: boolean): void;
  didEnd(id: number, prop: Prop): void;
}

/** Bits of a slot's state. */
const enum Slot {
  toBase = 1,
  stale = 2,
  active = 4,
  /** For a track that drives only some components: how many (three bits), and its `TrackForm.offset`. */
  countShift = 3,
  offsetShift = 6,
}

/** Where a 2D transform's six numbers lie in a matrix. */
const AFFINE = [0, 1, 4, 5, 12, 13];

/** By `Part`: the planar part that is the same, or −1. */
const PLANAR = [Planar.x, Planar.y, -1, Planar.scaleX, Planar.scaleY, -1, -1, -1, Planar.angle];

const baseParts = /* @__PURE__ */ new Float64Array(Planar.size);
const result = /* @__PURE__ */ new Float64Array(16);
const ends = /* @__PURE__ */ new Float64Array([0, 1]);

/**
 * The common case, packed: layers on which one property has one track from one value to another, whole or in part.
 * Each slot holds the two ends and the model's value. The ends of a 2D transform are held in parts.
 */
export class Lane {
  count = 0;
  /** By layer id: the slot plus 1. */
  #slots = new Int32Array(0);
  #ids = new Int32Array(0);
  #timings = new Int32Array(0);
  #states = new Int32Array(0);
  #data = new Float64Array(0);
  readonly #width: number;

  /** @param size - How many numbers the property's value has. */
  constructor(
    private readonly owner: LaneOwner,
    readonly prop: Prop,
    private readonly kind: ValueKind,
    private readonly size: number,
  ) {
    this.#width = kind === ValueKind.matrix ? Planar.size : size;
  }

  has(id: number): boolean {
    return id < this.#slots.length && this.#slots[id] !== 0;
  }

  fits(value: ArrayLike<number>, at = 0, count = value.length): boolean {
    return count === this.size && (this.kind !== ValueKind.matrix || isAffineMatrix(value, at));
  }

  /** Whether the lane can hold a track. */
  takes({ from, to, form }: Track): boolean {
    if (!from) return false;
    if (!form) return this.fits(from) && (!to || this.fits(to));
    if (!to || form.offset < 0 || form.additive || form.cumulative || form.keyframes || form.nested) return false;
    return !form.parts || PLANAR[form.offset] >= 0;
  }

  add(id: number, { timing, from, to, form }: Track, base: readonly number[]): void {
    const slot = this.count++;
    const at = slot * 3 * this.#width;
    this.#slots = grown(this.#slots, id + 1);
    this.#ids = grown(this.#ids, this.count);
    this.#timings = grown(this.#timings, this.count);
    this.#states = grown(this.#states, this.count);
    this.#data = grown(this.#data, at + 3 * this.#width);
    this.#slots[id] = slot + 1;
    this.#ids[slot] = id;
    this.#timings[slot] = this.owner.timings.retain(timing, this.prop);
    this.#states[slot] = to ? 0 : Slot.toBase;
    if (form && from && to) {
      this.#states[slot] = (form.offset << Slot.offsetShift) | (from.length << Slot.countShift);
      const first = at + this.#firstDriven(slot);
      this.#data.set(from, first);
      this.#data.set(to, first + this.#width);
    } else {
      this.#stage(from as readonly number[], 0);
      this.#putEnd(at);
      if (to) {
        this.#stage(to, 0);
        this.#putEnd(at + this.#width);
      }
    }
    this.setBase(id, base, 0);
  }

  setBase(id: number, values: ArrayLike<number>, start: number): void {
    const slot = this.#slots[id] - 1;
    const width = this.#width;
    const at = slot * 3 * width;
    const isMatrix = this.kind === ValueKind.matrix;
    this.#stage(values, start);
    for (let i = 0; i < width; i++) this.#data[at + 2 * width + i] = result[isMatrix ? AFFINE[i] : i];
    this.#states[slot] |= Slot.stale;
    const driven = this.#countDriven(slot);
    if (driven === 0) {
      if (this.#states[slot] & Slot.toBase) this.#putEnd(at + width);
      if (!isMatrix) return;
      // A start that is collapsed to a point takes its angle from the end, which may be new.
      const data = this.#data;
      if (data[at + Planar.scaleX] === 0 && data[at + Planar.scaleY] === 0) data[at + Planar.angle] = NaN;
      alignPlanar(data, at);
      return;
    }
    // The other components are the model's at both ends. A collapsed transform's missing angle counts as 0.
    if (isMatrix) decomposePlanar(result, baseParts, 0);
    const first = this.#firstDriven(slot);
    for (let i = 0; i < width; i++) {
      if (i >= first && i < first + driven) continue;
      this.#data[at + i] = this.#data[at + width + i] = (isMatrix ? baseParts[i] : result[i]) || 0;
    }
  }

  baseOf(id: number): number[] {
    this.#stageBase(this.#slots[id] - 1);
    const base = [];
    for (let i = 0; i < this.size; i++) base.push(result[i]);
    return base;
  }

  /** The track of a transform whose new model value is 3D, and so no longer fits. */
  trackOf(id: number): Track {
    const slot = this.#slots[id] - 1;
    const driven = this.#countDriven(slot);
    const end = (index: number): number[] => {
      const first = (slot * 3 + index) * this.#width + this.#firstDriven(slot);
      if (driven > 0) return Array.from(this.#data.subarray(first, first + driven));
      mixPlanar(result, this.#data, slot * 3 * this.#width, ends, index);
      // Rounding errors must not break a tie, such as which axis of a mirror image is the flipped one.
      return Array.from(result, (value) => Math.round(value * 1e10) / 1e10);
    };
    const timing = this.owner.timings.timingAt(this.#timings[slot]);
    if (driven > 0) {
      const form = { ...PLAIN_FORM, offset: this.#states[slot] >> Slot.offsetShift, parts: true };
      return { timing, kind: ValueKind.numbers, from: end(0), to: end(1), form };
    }
    return { timing, kind: this.kind, from: end(0), to: this.#states[slot] & Slot.toBase ? null : end(1), form: null };
  }

  remove(id: number): void {
    const slot = this.#slots[id] - 1;
    const last = --this.count;
    const stride = 3 * this.#width;
    this.owner.timings.release(this.#timings[slot]);
    this.#slots[this.#ids[last]] = slot + 1;
    this.#slots[id] = 0;
    this.#ids[slot] = this.#ids[last];
    this.#timings[slot] = this.#timings[last];
    this.#states[slot] = this.#states[last];
    for (let i = 0; i < stride; i++) this.#data[slot * stride + i] = this.#data[last * stride + i];
  }

  /** Writes what has changed, and lowers `times[1]` to when something next does. */
  update(times: Float64Array): void {
    const { owner, prop, kind, size } = this;
    const { store } = owner;
    const { samples, changed } = owner.timings;
    const ids = this.#ids;
    const timings = this.#timings;
    const states = this.#states;
    const data = this.#data;
    const width = this.#width;
    let running = false;
    for (let slot = 0; slot < this.count; slot++) {
      const timing = timings[slot];
      const sample = timing * Sample.size;
      const stage: Stage = samples[sample + Sample.stage] | 0;
      const state = states[slot];
      if (stage === Stage.running) running = true;
      else if (samples[sample + Sample.until] < times[1]) times[1] = samples[sample + Sample.until];
      if (changed[timing] === 0 && !(state & Slot.stale)) continue;

      const id = ids[slot];
      const next = (state & ~(Slot.stale | Slot.active)) | (stage >= Stage.paused ? Slot.active : 0);
      if (next !== state) {
        states[slot] = next;
        owner.setActive(id, prop, stage >= Stage.paused);
      }
      const at = slot * 3 * width;
      if (stage < Stage.filling) this.#stageBase(slot);
      else if (kind === ValueKind.numbers) {
        const t = samples[sample];
        for (let i = 0; i < width; i++) result[i] = data[at + i] + (data[at + width + i] - data[at + i]) * t;
      } else if (kind === ValueKind.matrix) mixPlanar(result, data, at, samples, sample);
      else mixColor(result, 0, data, at, data, at + 4, samples, sample);
      store.write(id, prop, result, 0, size);
      if (stage === Stage.over) {
        owner.didEnd(id, prop);
        slot--;
      }
    }
    if (running) times[1] = times[0];
  }

  /** How many components a slot's track drives, or 0 for the whole value. */
  #countDriven(slot: number): number {
    return (this.#states[slot] >> Slot.countShift) & 7;
  }

  #firstDriven(slot: number): number {
    const offset = this.#states[slot] >> Slot.offsetShift;
    return this.kind === ValueKind.matrix ? PLANAR[offset] : offset;
  }

  #stage(values: ArrayLike<number>, start: number): void {
    for (let i = 0; i < this.size; i++) result[i] = values[start + i];
  }

  #stageBase(slot: number): void {
    const width = this.#width;
    const isMatrix = this.kind === ValueKind.matrix;
    if (isMatrix) result.set(IDENTITY_MATRIX);
    for (let i = 0; i < width; i++) result[isMatrix ? AFFINE[i] : i] = this.#data[(slot * 3 + 2) * width + i];
  }

  #putEnd(at: number): void {
    if (this.kind === ValueKind.matrix) decomposePlanar(result, this.#data, at);
    else for (let i = 0; i < this.size; i++) this.#data[at + i] = result[i];
  }
}
