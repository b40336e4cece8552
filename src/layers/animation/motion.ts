// The animations on one layer: adding, starting, sending and removing them.
import { Op } from '../../commit/commit.js';
import { Prop } from '../../commit/properties.js';
import { Evaluator } from '../../timeline/evaluate.js';
import { activeDuration, TimingRecord } from '../../timeline/timing.js';
import type { Timing, Track, TrackForm, ValueKind } from '../../timeline/track.js';
import type { LayerContext } from '../context.js';
import { setNeedsDisplay } from '../display.js';
import type { CALayer } from '../layer.js';
import type { CAActions, CALayerStyle } from './actions.js';
import { Trait, type Activity } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { clockOf, timeOn } from './layer-time.js';
import { followLocalAnimations } from './redraw.js';
import { Run } from './run.js';
import { atNextCommit, schedulerOf } from './scheduler.js';

/** The most entries on one screen, and on one layer. */
const MAX_ANIMATIONS = 1_000_000;
export const MAX_LAYER_ANIMATIONS = 4096;

/** One track on a layer. `prop` is null for an animation that only passes time. */
export class Entry {
  next: Entry | null = null;
  /** Null until a commit starts it. */
  run: Run | null = null;

  constructor(
    readonly activity: Activity,
    readonly key: string | null,
    readonly prop: Prop | null,
    readonly kind: ValueKind,
    readonly from: readonly number[] | null,
    readonly to: readonly number[] | null = null,
    readonly form: TrackForm | null = null,
  ) {}
}

/** What few layers set. */
export class Settings {
  beginTime = 0;
  speed = 1;
  timeOffset = 0;
  actions: CAActions | null = null;
  style: CALayerStyle | null = null;
}

/** All that animation keeps for a layer. Most layers have none. */
export class Motion {
  /** The entries, oldest first. */
  first: Entry | null = null;
  last: Entry | null = null;
  count = 0;
  /** A bit for each property whose tracks the next commit sends. Not 0 while the layer's scheduler lists it. */
  dirty = 0;
  settings: Settings | null = null;
}

export const enum Ending {
  finished,
  interrupted,
  /** It never reached a screen. */
  stranded,
}

/** Flags are never animated, so their bit of `Motion.dirty` stands for whatever is not sent. */
const UNSENT = Prop.flags;

/** Layers with entries that cannot start yet, because they are on no screen or their block is still open. */
const waiting: AnimatedLayer[] = [];

export function motionOf(layer: AnimatedLayer): Motion {
  return (layer.$motion ??= new Motion());
}

export function markDirty(layer: AnimatedLayer, prop: Prop | null): void {
  const context = layer.$context;
  if (!context) return;
  const motion = motionOf(layer);
  if (motion.dirty === 0) schedulerOf(context).add(layer);
  motion.dirty |= 1 << (prop === null || prop >= Prop.firstLocal ? UNSENT : prop);
}

const pastLimit = (holder: string, limit: number): RangeError =>
  new RangeError(`${holder} would have more than the limit of ${limit} animations`);
const pastLayerLimit = (): RangeError => pastLimit('a layer', MAX_LAYER_ANIMATIONS);
const pastScreenLimit = (): RangeError => pastLimit('the screen', MAX_ANIMATIONS);

/** Makes the error for `count` more entries, in place of those that have `key`, if they would pass a limit. */
export function animationRefusal(layer: AnimatedLayer, count: number, key: string | null): (() => RangeError) | null {
  const onLayer = MAX_LAYER_ANIMATIONS - (layer.$motion?.count ?? 0);
  const room = Math.min(onLayer, MAX_ANIMATIONS - (layer.$context?.animationCount ?? 0));
  if (count <= room) return null;
  for (let entry = layer.$motion?.first; entry; entry = entry.next) if (key !== null && entry.key === key) count--;
  if (count <= Math.max(0, room)) return null;
  return count > onLayer ? pastLayerLimit : pastScreenLimit;
}

export function addEntry(layer: AnimatedLayer, entry: Entry): void {
  const motion = motionOf(layer);
  if (motion.last) motion.last.next = entry;
  else motion.first = entry;
  motion.last = entry;
  entry.activity.holds++;
  motion.count++;
  if (!layer.$context) return strand(layer);
  layer.$context.animationCount++;
  markDirty(layer, entry.prop);
}

export function findEntry(layer: AnimatedLayer, test: (entry: Entry) => unknown): Entry | null {
  let entry = layer.$motion?.first ?? null;
  while (entry && !test(entry)) entry = entry.next;
  return entry;
}

export function removeEntries(layer: AnimatedLayer, test: (entry: Entry) => unknown, ending: Ending): void {
  const motion = layer.$motion;
  if (!motion) return;
  let previous: Entry | null = null;
  for (let entry = motion.first; entry; entry = entry.next) {
    if (!test(entry)) {
      previous = entry;
      continue;
    }
    if (previous) previous.next = entry.next;
    else motion.first = entry.next;
    if (motion.last === entry) motion.last = previous;
    motion.count--;
    if (layer.$context) layer.$context.animationCount--;
    const { activity, prop, run } = entry;
    // The compositor drops a track that has run its course by itself.
    if (run && (ending !== Ending.finished || prop === null || prop >= Prop.transition)) markDirty(layer, prop);
    if (prop === Prop.transition) layer.$put(prop, []);
    if (prop !== null && prop >= Prop.firstLocal) setNeedsDisplay(layer as CALayer, null);
    if (ending !== Ending.finished && !(activity.traits & Trait.settled)) {
      activity.traits |= ending === Ending.stranded ? Trait.stranded : Trait.interrupted;
    }
    run?.leave();
    activity.didLeave(layer);
    activity.release(run?.context ?? layer.$context);
  }
  tidy(layer, motion);
}

function tidy(layer: AnimatedLayer, motion: Motion): void {
  if (!motion.first && motion.dirty === 0 && !motion.settings) layer.$motion = null;
}

function strand(layer: AnimatedLayer): void {
  waiting.push(layer);
  atNextCommit(reviewWaiting);
}

/** Drops the block animations of layers that are still on no screen, and looks again at the rest. */
export function reviewWaiting(): void {
  for (const layer of waiting.splice(0)) {
    if (layer.$context) markDirty(layer, null);
    else {
      removeEntries(layer, ({ activity }) => !(activity.traits & Trait.explicit), Ending.stranded);
      for (let entry = layer.$motion?.first; entry; entry = entry.next) entry.activity.leaveTransaction(null);
    }
  }
}

/** A block has closed, so entries that a commit had to pass over can start. */
export function didSubmit(): void {
  if (waiting.length > 0) atNextCommit(reviewWaiting);
}

export function didEnterContext(layer: AnimatedLayer, motion: Motion): void {
  for (let entry = motion.first; entry; entry = entry.next) markDirty(layer, entry.prop);
}

/** What was running stops. What has not started may yet, if the layer is back on a screen in time. */
export function didLeaveContext(layer: AnimatedLayer, motion: Motion, former: LayerContext): void {
  motion.dirty = 0;
  for (let entry = motion.first; entry; entry = entry.next) {
    const { activity, run } = entry;
    if (!run || !(activity.traits & Trait.kept)) continue;
    if (!(activity.traits & Trait.settled)) activity.traits |= Trait.interrupted;
    activity.settle(former);
    run.leave();
    entry.run = null;
  }
  removeEntries(layer, (entry) => entry.run, Ending.interrupted);
  if (motion.first) strand(layer);
}

function start(layer: AnimatedLayer, entry: Entry, timing: Timing, context: LayerContext, now: number): void {
  const { activity, prop } = entry;
  const clock = clockOf(layer);
  let begin = timing.begin;
  if (!(activity.traits & Trait.absolute)) begin += timeOn(clock, Math.max(now, activity.notBefore));
  // One that ended before its layer last left a screen comes back ended.
  if (activity.traits & Trait.settled && activity.finished) begin = timeOn(clock, now) - activeDuration(timing);
  activity.traits |= Trait.committed;
  Run.join(entry, layer, context, begin, clock);
  if (prop === Prop.transition && entry.from) {
    context.writer.snapshots.push(layer.$id);
    // Outside the track's active time, the transition is complete.
    layer.$put(prop, [entry.from[0], entry.from[1], 1]);
  }
}

/** Starts a layer's new entries, and writes the tracks that have changed. */
export function commitMotion(layer: AnimatedLayer, context: LayerContext, now: number): void {
  const motion = layer.$motion;
  if (!motion || motion.dirty === 0) return;
  let local = false;
  for (let entry = motion.first; entry; entry = entry.next) {
    const { prop, activity } = entry;
    if (prop !== null && prop >= Prop.firstLocal) local = true;
    if (entry.run) continue;
    if (activity.timing) start(layer, entry, activity.timing, context, now);
    else waiting.push(layer);
    markDirty(layer, prop);
  }
  const { writer } = context;
  for (let prop = 0, dirty = motion.dirty & ~(1 << UNSENT); dirty !== 0; prop++, dirty >>>= 1) {
    if (!(dirty & 1)) continue;
    let tracks: Track[] | null = null;
    for (let entry = motion.first; entry; entry = entry.next) {
      if (entry.prop !== prop || !entry.run) continue;
      const track = trackOf(entry, entry.run.timing);
      if (tracks) tracks.push(track);
      else tracks = [track];
    }
    writer.write(Op.animate, layer.$id, prop, writer.object(tracks ?? []));
  }
  motion.dirty = 0;
  if (local) followLocalAnimations(layer, context);
  tidy(layer, motion);
}

function trackOf({ kind, from, to, form }: Entry, timing: Timing): Track {
  return { timing, kind, from, to, form };
}

const HELD = /* @__PURE__ */ new TimingRecord({ duration: 1, speed: 0 });

/** An entry that no commit has started shows what its first frame will. */
function provisionalTiming(layer: AnimatedLayer, { activity }: Entry, now: number): Timing {
  const { timing, traits } = activity;
  if (!timing || !(traits & Trait.explicit)) return HELD;
  const clock = clockOf(layer);
  return new TimingRecord(timing, timing.begin + (traits & Trait.absolute ? 0 : timeOn(clock, now)), clock);
}

let shared: Evaluator | undefined;

/** Evaluates a property at `now`. The result holds until the next call. */
export function evaluate(layer: AnimatedLayer, prop: Prop, now: number): Evaluator {
  const evaluator = (shared ??= new Evaluator());
  evaluator.setTime(now);
  evaluator.begin(layer.$get(prop));
  for (let entry = layer.$motion?.first; entry; entry = entry.next) {
    if (entry.prop !== prop) continue;
    evaluator.applyNow(trackOf(entry, entry.run?.timing ?? provisionalTiming(layer, entry, now)));
  }
  evaluator.finish();
  return evaluator;
}

/** A fresh copy of a property's value on screen. */
export function presentedValue(layer: AnimatedLayer, prop: Prop, now = layer.$context?.now ?? 0): number[] {
  const { data, count } = evaluate(layer, prop, now).value;
  const value = new Array<number>(count);
  for (let i = 0; i < count; i++) value[i] = data[i];
  return value;
}
