import type { Prop } from '../commit/properties.js';
import { IDENTITY_MATRIX, isAffineMatrix } from '../geometry/matrix.js';
import { mixColor } from '../timeline/evaluate.js';
import { Sample, Stage } from '../timeline/timing.js';
import { ValueKind, type Track } from '../timeline/track.js';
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
}

/** Where a 2D transform's six numbers lie in a matrix. */
const AFFINE = [0, 1, 4, 5, 12, 13];

const result = /* @__PURE__ */ new Float64Array(16);
const ends = /* @__PURE__ */ new Float64Array([0, 1]);

/**
 * The common case, packed: layers on which one property has one track from one value to another.
 * Each slot holds the two ends and the model's value. The ends of a 2D transform are held in parts.
 */
export class Lane {
  count = 0;
  /** By layer id: the slot plus 1. */
  #slots = new Int32Array(0);
  #ids = new Int32Array(0);
  #timings = new Int32Array(0);
  #states = new Uint8Array(0);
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

  add(id: number, { timing, from, to }: Track, base: readonly number[]): void {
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
    this.#stage(from as readonly number[], 0);
    this.#putEnd(at);
    if (to) {
      this.#stage(to, 0);
      this.#putEnd(at + this.#width);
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
    if (this.#states[slot] & Slot.toBase) this.#putEnd(at + width);
    if (isMatrix) alignPlanar(this.#data, at);
    this.#states[slot] |= Slot.stale;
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
    const end = (index: number): number[] => {
      mixPlanar(result, this.#data, slot * 3 * this.#width, ends, index);
      return Array.from(result);
    };
    const timing = this.owner.timings.timingAt(this.#timings[slot]);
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
      const next = (state & Slot.toBase) | (stage >= Stage.paused ? Slot.active : 0);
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
