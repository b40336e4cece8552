// How an offset moves along one axis, in closed form. A movement is a list of legs, each of which is one track's worth.
import { EASE_IN_OUT } from '../../timeline/curves.js';
import { Sample, sampleTiming, TimingRecord } from '../../timeline/timing.js';
import { TimingFlag, type Timing } from '../../timeline/track.js';

/** How much of a pull past the edge shows at first. */
const RUBBER = 0.55;
/** A deceleration ends at this speed, in points per second. */
const REST_SPEED = 10;
/** A spring ends this close to its target, in points. */
const REST_DISTANCE = 0.1;
/** The frequencies of the critically damped springs, in radians per second. */
export const BOUNCE = 11;
export const PAGE = 16;
export const WHEEL = 35;
/** How long an animated change of the offset or the zoom takes. */
export const ANIMATION_DURATION = 0.3;

/** The offsets at which content may rest. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The offset is `from + (to − from) × progress`. Each leg holds its last value until the next begins. */
export interface Leg {
  readonly timing: Timing;
  readonly from: number;
  readonly to: number;
}

export const clamp = (value: number, { min, max }: Range): number => Math.min(max, Math.max(min, value));

/** Where content shows that has been pulled to `offset`, in a view of that size. */
export function stretch(offset: number, range: Range, size: number): number {
  const edge = clamp(offset, range);
  const pull = RUBBER * (offset - edge);
  return pull === 0 ? edge : edge + (pull * size) / (Math.abs(pull) + size);
}

/** The inverse of `stretch`. */
export function unstretch(offset: number, range: Range, size: number): number {
  const edge = clamp(offset, range);
  const shown = offset - edge;
  return shown === 0 ? edge : edge + (shown * size) / (RUBBER * Math.max(1, size - Math.abs(shown)));
}

function leg(from: number, to: number, timing: Partial<Timing>): Leg {
  return { from, to, timing: new TimingRecord({ ...timing, flags: TimingFlag.fillsForwards }) };
}

const hold = (at: number, begin: number): Leg => leg(at, at, { begin });

/** A critically damped spring whose velocity equals its frequency is a plain exponential decay. */
function decay(from: number, limit: number, rate: number, begin: number, duration: number): Leg {
  return leg(from, limit, { begin, duration, spring: { frequency: rate, damping: 1, velocity: rate } });
}

/** A spring to `to`. It never passes its target, though it may first move away. */
export function spring(from: number, to: number, velocity: number, frequency: number, begin: number): Leg[] {
  // A spring's velocity counts in whole distances, so it needs some distance, however small.
  const gap = from - to || Math.sign(velocity) * 1e-3;
  if (gap === 0) return [hold(to, begin)];
  const lead = Math.max(0, frequency + velocity / gap);
  const left = (t: number): number => Math.abs(gap) * (1 + lead * t) * Math.exp(-frequency * t);
  let duration = 1 / frequency;
  while (left(duration) > REST_DISTANCE) duration += 0.01;
  const timing = { begin, duration, spring: { frequency, damping: 1, velocity: frequency - lead } };
  return [leg(to + gap, to, timing), hold(to, begin + duration)];
}

export function ease(from: number, to: number, begin: number): Leg[] {
  return [
    leg(from, to, { begin, duration: ANIMATION_DURATION, curve: EASE_IN_OUT }),
    hold(to, begin + ANIMATION_DURATION),
  ];
}

/** The decay per second, of a `decelerationRate` per millisecond. */
export const frictionOf = (rate: number): number => -1000 * Math.log(rate);

/** How far content coasts if nothing is in its way. */
export function coastingDistance(velocity: number, friction: number): number {
  return (Math.sign(velocity) * Math.max(0, Math.abs(velocity) - REST_SPEED)) / friction;
}

/** Coasts from `from` to `rest`, and bounces or stops at an edge that is in the way. */
export function coast(
  from: number,
  rest: number,
  velocity: number,
  range: Range,
  bounces: boolean,
  begin: number,
): Leg[] {
  const edge = clamp(rest, range);
  const speed = Math.abs(velocity);
  const approaches = (edge - from) * velocity > 0;
  const outside = from !== clamp(from, range);
  if (speed <= REST_SPEED || !approaches || (outside && edge === clamp(from, range))) {
    return bounces ? spring(from, edge, edge === rest && !outside ? 0 : velocity, BOUNCE, begin) : [hold(edge, begin)];
  }
  const friction = (speed - REST_SPEED) / Math.abs(rest - from);
  const lastSpeed = Math.max(REST_SPEED, speed - friction * Math.abs(edge - from));
  const duration = Math.log(speed / lastSpeed) / friction;
  const first = decay(from, from + velocity / friction, friction, begin, duration);
  if (edge === rest || !bounces) return [first, hold(edge, begin + duration)];
  return [first, ...spring(edge, edge, Math.sign(velocity) * lastSpeed, BOUNCE, begin + duration)];
}

const sample = /* @__PURE__ */ new Float64Array(Sample.size);

export function offsetAt(legs: readonly Leg[], time: number): number {
  let index = legs.length - 1;
  while (index > 0 && legs[index].timing.begin > time) index--;
  const { timing, from, to } = legs[index];
  sample[0] = Math.max(time, timing.begin);
  sampleTiming(timing, sample, 0);
  return from + (to - from) * sample[Sample.progress];
}

export function velocityAt(legs: readonly Leg[], time: number): number {
  const step = 1e-5;
  if (time + step >= endOf(legs)) return 0;
  return (offsetAt(legs, time + step) - offsetAt(legs, time)) / step;
}

export const endOf = (legs: readonly Leg[]): number => legs[legs.length - 1].timing.begin;
export const restOf = (legs: readonly Leg[]): number => legs[legs.length - 1].to;
