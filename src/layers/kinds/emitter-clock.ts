import { Prop } from '../../commit/properties.js';
import { TimingRecord } from '../../timeline/timing.js';
import { TimingFlag, ValueKind } from '../../timeline/track.js';
import { Activity, Trait } from '../animation/activity.js';
import { addEntry, Ending, Entry, findEntry, removeEntries } from '../animation/motion.js';
import type { CALayer } from '../layer.js';

/** In seconds, about 136 years. A power of two keeps the track's arithmetic exact. */
const SPAN = 4_294_967_296;

const isClock = (entry: Entry): boolean => entry.prop === Prop.emitterTime;

/**
 * Makes `Prop.emitterTime` equal the layer's time from `start` on, or with infinity lets it rest.
 * The track has no key and holds up no transaction. If the program removes it with the layer's other animations, the
 * call in the commit that carries the removal puts it back.
 */
export function driveTime(layer: CALayer, start: number): void {
  const begin = findEntry(layer, isClock)?.activity.timing?.begin ?? Infinity;
  if (start < Infinity ? begin <= start : begin === Infinity) return;
  removeEntries(layer, isClock, Ending.interrupted);
  if (start === Infinity) return;
  const activity = new Activity(Trait.absolute, null);
  activity.timing = new TimingRecord({
    begin: start,
    duration: SPAN,
    passes: Infinity,
    flags: TimingFlag.fillsBackwards,
  });
  addEntry(layer, new Entry(activity, null, Prop.emitterTime, ValueKind.numbers, [start], [start + SPAN]));
}
