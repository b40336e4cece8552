import { DEFAULTS, Prop } from '../commit/properties.js';
import { AT_ONCE, type Moment } from '../geometry/moment.js';
import { Evaluator } from '../timeline/evaluate.js';
import { Sample, Stage } from '../timeline/timing.js';
import { ValueKind, type Track } from '../timeline/track.js';
import { Lane, type LaneOwner } from './animator-lane.js';
import { TimingTable } from './animator-timings.js';
import { grown } from './arrays.js';

/** Where the values that are drawn are kept. */
export interface AnimatedStore {
  /** Gives a fresh copy. */
  read(id: number, prop: Prop): number[];
  /** Ignores an unchanged value. */
  write(id: number, prop: Prop, values: Float64Array, at: number, count: number): void;
  /** True exactly while a track within its active time drives position, bounds or transform. */
  setMoving(id: number, moving: boolean): void;
}

/** A property whose tracks fit no lane. */
interface Channel {
  readonly id: number;
  readonly prop: Prop;
  readonly tracks: readonly Track[];
  /** For each track, its index in the timing table. */
  readonly timings: readonly number[];
  readonly base: number[];
  /** Its place in the list of channels. */
  index: number;
}

const MOVES = (1 << Prop.position) | (1 << Prop.bounds) | (1 << Prop.transform);

const channelKey = (id: number, prop: Prop): number => id * 32 + prop;

/** Runs the timeline beside the compositor. It keeps the model's value of each property while tracks drive it. */
export class Animator implements LaneOwner {
  readonly timings = new TimingTable();
  /** By layer id: a bit for each property that has tracks. */
  animated = new Int32Array(0);
  /** By layer id: the bits of `MOVES` that have an active track. */
  #moving = new Uint8Array(0);
  /** By property. */
  readonly #lanes: (Lane | null)[] = DEFAULTS.map(() => null);
  readonly #channels: Channel[] = [];
  readonly #channelsByKey = new Map<number, Channel>();
  readonly #evaluator = new Evaluator();
  /** Whether tracks or model values have changed since the last update. */
  #stale = false;

  constructor(readonly store: AnimatedStore) {
    this.#evaluator.setTime(0);
  }

  /** When `update` next has work: `AT_ONCE` while anything moves, and infinite when idle. */
  get wakeTime(): number {
    const { times } = this.#evaluator;
    return this.#stale || times[1] <= times[0] ? AT_ONCE : times[1];
  }

  has(id: number): boolean {
    return id < this.animated.length && this.animated[id] !== 0;
  }

  /** Replaces the tracks on one property. With none, the model's value is written back at once. */
  setTracks(id: number, prop: Prop, tracks: readonly Track[]): void {
    const former = this.#isAnimated(id, prop) ? this.#baseOf(id, prop) : null;
    if (former) this.#detach(id, prop);
    if (tracks.length > 0) this.#attach(id, prop, tracks, former ?? this.store.read(id, prop));
    else if (former) {
      const { value } = this.#evaluator;
      value.loadList(former);
      this.store.write(id, prop, value.data, 0, value.count);
      this.setActive(id, prop, false);
    }
    this.#stale = true;
  }

  /** Takes a new model value if the property is animated, and says whether it is. The next update writes it. */
  setBase(id: number, prop: Prop, words: Float64Array, at: number, count: number): boolean {
    if (!this.#isAnimated(id, prop)) return false;
    this.#stale = true;
    const lane = this.#lanes[prop];
    if (!lane?.has(id)) {
      const base = this.#baseOf(id, prop);
      base.length = count;
      for (let i = 0; i < count; i++) base[i] = words[at + i];
    } else if (lane.fits(words, at, count)) lane.setBase(id, words, at);
    else {
      const track = lane.trackOf(id);
      this.#detach(id, prop);
      this.#attach(id, prop, [track], Array.from(words.subarray(at, at + count)));
    }
    return true;
  }

  /** Forgets a layer, with no call to the store. */
  removeLayer(id: number): void {
    if (!this.has(id)) return;
    for (let prop = 0; this.animated[id] !== 0; prop++) if (this.#isAnimated(id, prop)) this.#detach(id, prop);
    this.#moving[id] = 0;
    this.#stale = true;
  }

  /** Writes the values at `time`, which must not go backwards: tracks that have ended are dropped. */
  update({ time }: Moment): void {
    const evaluator = this.#evaluator;
    const { times } = evaluator;
    if (!this.#stale && (time === times[0] || times[1] === Infinity)) return;
    this.#stale = false;
    times[0] = time;
    times[1] = Infinity;
    this.timings.sample(times);
    const lanes = this.#lanes;
    for (let prop = 0; prop < lanes.length; prop++) {
      const lane = lanes[prop];
      lane?.update(times);
      if (lane?.count === 0) lanes[prop] = null;
    }
    const { samples } = this.timings;
    const channels = this.#channels;
    for (let index = 0; index < channels.length; index++) {
      const { id, prop, tracks, timings, base } = channels[index];
      evaluator.begin(base);
      for (let i = 0; i < tracks.length; i++) evaluator.apply(tracks[i], samples, timings[i] * Sample.size);
      evaluator.finish();
      this.setActive(id, prop, evaluator.stage >= Stage.paused);
      this.store.write(id, prop, evaluator.value.data, 0, evaluator.value.count);
      if (evaluator.stage === Stage.over) {
        this.#detach(id, prop);
        index--;
      }
    }
  }

  /** For lanes. */
  setActive(id: number, prop: Prop, active: boolean): void {
    const former = this.#moving[id];
    const bit = (1 << prop) & MOVES;
    const moving = (this.#moving[id] = active ? former | bit : former & ~bit);
    if ((former === 0) !== (moving === 0)) this.store.setMoving(id, moving !== 0);
  }

  /** For lanes. */
  didEnd(id: number, prop: Prop): void {
    this.#detach(id, prop);
  }

  #isAnimated(id: number, prop: Prop): boolean {
    // The mask has 32 bits, and no property past those is ever animated.
    return prop < 32 && id < this.animated.length && (this.animated[id] & (1 << prop)) !== 0;
  }

  #baseOf(id: number, prop: Prop): number[] {
    const lane = this.#lanes[prop];
    return lane?.has(id) ? lane.baseOf(id) : (this.#channelsByKey.get(channelKey(id, prop)) as Channel).base;
  }

  #attach(id: number, prop: Prop, tracks: readonly Track[], base: number[]): void {
    this.animated = grown(this.animated, id + 1);
    this.#moving = grown(this.#moving, id + 1);
    this.animated[id] |= 1 << prop;
    const kind = tracks[0].form?.parts ? ValueKind.matrix : tracks[0].kind;
    const size = DEFAULTS[prop].length;
    if (tracks.length === 1 && kind !== ValueKind.index && size > 0) {
      const lane = (this.#lanes[prop] ??= new Lane(this, prop, kind, size));
      if (lane.takes(tracks[0]) && lane.fits(base)) return lane.add(id, tracks[0], base);
    }
    const timings = tracks.map((track) => this.timings.retain(track.timing, prop));
    const channel = { id, prop, tracks, timings, base, index: this.#channels.length };
    this.#channels.push(channel);
    this.#channelsByKey.set(channelKey(id, prop), channel);
  }

  #detach(id: number, prop: Prop): void {
    this.animated[id] &= ~(1 << prop);
    const lane = this.#lanes[prop];
    if (lane?.has(id)) return lane.remove(id);
    const channel = this.#channelsByKey.get(channelKey(id, prop)) as Channel;
    this.#channelsByKey.delete(channelKey(id, prop));
    for (const index of channel.timings) this.timings.release(index);
    const last = this.#channels.pop() as Channel;
    if (last !== channel) this.#channels[(last.index = channel.index)] = last;
  }
}
