// The animations that come from setting a property, in a block or implicitly.
import { Prop, type Direction, type TransitionKind } from '../../commit/properties.js';
import { reportError } from '../../platform/errors.js';
import { ValueKind } from '../../timeline/track.js';
import { Trait, type Activity } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { addEntry, animationRefusal, Ending, Entry, presentedValue, removeEntries } from './motion.js';

const COLORS =
  (1 << Prop.backgroundColor) |
  (1 << Prop.tintColor) |
  (1 << Prop.borderColor) |
  (1 << Prop.shadowColor) |
  (1 << Prop.foregroundColor) |
  (1 << Prop.secondaryColor) |
  (1 << Prop.gradientColors);

/** The key of every transition. */
export const TRANSITION_KEY = 'transition';

/** How the whole value of a property is blended. */
function valueKindOf(layer: AnimatedLayer, prop: Prop, key: string): ValueKind {
  if (prop >= Prop.firstLocal) return layer.$keyPath(key)?.type === 'color' ? ValueKind.colors : ValueKind.numbers;
  if (prop === Prop.transform || prop === Prop.sublayerTransform) return ValueKind.matrix;
  if (prop === Prop.contentsFrame) return ValueKind.index;
  return COLORS & (1 << prop) ? ValueKind.colors : ValueKind.numbers;
}

/** Stops the animation of an earlier change to the property, and any other that has the key. */
export function cancelChange(layer: AnimatedLayer, prop: Prop, key: string): void {
  if (layer.$motion === null) return;
  const test = (entry: Entry): unknown =>
    entry.key === key || (entry.prop === prop && (prop === Prop.transition || entry.activity.traits & Trait.change));
  removeEntries(layer, test, Ending.interrupted);
}

/** A setter does not fail for want of room: its change shows at once, and the limit is reported once for the activity. */
function hasRoom(layer: AnimatedLayer, activity: Activity): boolean {
  const refusal = animationRefusal(layer, 1, null);
  if (refusal && !(activity.traits & Trait.refused)) {
    activity.traits |= Trait.refused;
    reportError(refusal(), 'an animation');
  }
  return !refusal;
}

/** Animates a property that is about to change. The track has no end of its own: it leads to the model's value. */
export function animateChange(
  layer: AnimatedLayer,
  prop: Prop,
  key: string,
  activity: Activity,
  fromScreen: boolean,
): void {
  for (let entry = layer.$motion?.first; entry; entry = entry.next) {
    if (entry.activity === activity && entry.prop === prop) return;
  }
  // Only a stored value changes in place. A default can be shared.
  const model = layer.$values?.[prop]?.slice() ?? layer.$get(prop);
  const from = fromScreen && layer.$motion ? presentedValue(layer, prop) : model;
  cancelChange(layer, prop, key);
  if (hasRoom(layer, activity)) addEntry(layer, new Entry(activity, key, prop, valueKindOf(layer, prop, key), from));
}

/** Leads from the layer's picture as last committed to the one that the next commit brings. */
export function addTransition(
  layer: AnimatedLayer,
  activity: Activity,
  kind: TransitionKind,
  direction: Direction,
): void {
  // The activity may be held by nothing but the transition that this replaces.
  activity.holds++;
  cancelChange(layer, Prop.transition, TRANSITION_KEY);
  if (hasRoom(layer, activity))
    addEntry(layer, new Entry(activity, TRANSITION_KEY, Prop.transition, ValueKind.numbers, [kind, direction, 0]));
  activity.holds--;
}
