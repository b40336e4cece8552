// Puts a movement on the timeline, for the scroll view's own layer and for whatever must keep in step with it.
import type { Prop } from '../../commit/properties.js';
import { Activity, Trait } from '../../layers/animation/activity.js';
import { addEntry, Ending, Entry, removeEntries } from '../../layers/animation/motion.js';
import { Run } from '../../layers/animation/run.js';
import type { CALayer } from '../../layers/layer.js';
import { Calculation, PLAIN_FORM, ValueKind, type Keyframes } from '../../timeline/track.js';
import type { Leg } from './physics.js';

/** A function of the offset that is straight between its knots, and beyond the outer ones. */
export interface Mapping {
  /** At least two, in rising order. A leg must lie between the outer ones, unless the function is level beyond them. */
  readonly knots: readonly number[];
  at(offset: number): number;
}

/** Keyframes map a progress to a value, and a leg's offset is linear in its progress. */
function keyframesOf({ from, to }: Leg, mapping: Mapping): Keyframes {
  const knots = to > from ? mapping.knots : [...mapping.knots].reverse();
  return {
    times: knots.map((knot) => (knot - from) / (to - from)),
    values: knots.map((knot) => [mapping.at(knot)]),
    curves: [],
    stops: null,
    calculation: Calculation.linear,
  };
}

/** Drives one component of a property by the offset, or by a function of it, until `removeTracks`. */
export function addTracks(
  layer: CALayer,
  prop: Prop,
  component: number,
  legs: readonly Leg[],
  mapping?: Mapping,
): void {
  const context = layer.$context;
  if (!context) return;
  for (const leg of legs) {
    // The last leg stays, so that a page that is blocked past the end does not show its stale offset.
    const activity = new Activity(Trait.scroll | Trait.kept | Trait.settled, null);
    activity.timing = leg.timing;
    const keyframes = mapping && leg.from !== leg.to ? keyframesOf(leg, mapping) : null;
    const [from, to] = [leg.from, leg.to].map((offset) => [mapping ? mapping.at(offset) : offset]);
    const form = { ...PLAIN_FORM, offset: component, keyframes };
    const entry = new Entry(activity, null, prop, ValueKind.numbers, from, to, form);
    addEntry(layer, entry);
    Run.join(entry, layer, context, leg.timing.begin, null);
  }
}

export function removeTracks(layer: CALayer): void {
  removeEntries(layer, (entry) => entry.activity.traits & Trait.scroll, Ending.interrupted);
}
