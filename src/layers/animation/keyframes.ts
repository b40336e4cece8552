// Turns the program's values and paths into the timeline's keyframes.
import { Calculation, type Bezier, type Keyframes } from '../../timeline/track.js';

/** How far a flattened path strays from the curve, in points. */
export const PATH_TOLERANCE = 0.02;

/** A bend of less than this many radians is part of a curve, and the heading turns through it smoothly. */
const SHARP_TURN = 0.35;

/** How many straight pieces stand for each segment of a spline. */
const SPLINE_STEPS = 32;

export interface Pacing {
  readonly calculation: Calculation;
  readonly cubic: boolean;
  readonly paced: boolean;
  readonly keyTimes: readonly number[] | null;
  readonly curves: readonly Bezier[];
}

type Values = readonly (readonly number[])[];

function timesFor(count: number, { calculation, keyTimes }: Pacing): readonly number[] {
  const needed = calculation === Calculation.discrete ? count + 1 : count;
  if (!keyTimes) return Array.from({ length: needed }, (_, i) => i / (needed - 1));
  if (keyTimes.length === needed) return keyTimes;
  if (keyTimes.length === count) return [...keyTimes, 1];
  throw new RangeError(`keyTimes must have a time for each of the ${count} keyframes, not ${keyTimes.length} times`);
}

/** Keyframes that pass through the values at a steady speed. */
function paced(values: Values): Keyframes {
  const lengths = [0];
  for (let i = 1; i < values.length; i++) {
    const squares = values[i].reduce((sum, value, k) => sum + (value - (values[i - 1][k] ?? value)) ** 2, 0);
    lengths.push(lengths[i - 1] + Math.sqrt(squares));
  }
  const total = lengths[lengths.length - 1];
  const stops = lengths.map((length, i) => (total > 0 ? length / total : i / (values.length - 1)));
  return { values, times: [0, 1], curves: [], stops, calculation: Calculation.linear };
}

/** Points along the Catmull-Rom spline through the values, `SPLINE_STEPS` to a segment. */
function flattenSpline(values: Values): Values {
  const points = [values[0]];
  for (let i = 0; i + 1 < values.length; i++) {
    for (let step = 1; step <= SPLINE_STEPS; step++) {
      const t = step / SPLINE_STEPS;
      points.push(
        values[i].map((a, k) => {
          const b = values[i + 1][k];
          const leaving = i > 0 ? (b - values[i - 1][k]) / 2 : b - a;
          const arriving = i + 2 < values.length ? (values[i + 2][k] - a) / 2 : b - a;
          return (
            a + t * (leaving + t * (3 * (b - a) - 2 * leaving - arriving + t * (leaving + arriving - 2 * (b - a))))
          );
        }),
      );
    }
  }
  return points;
}

/** Null if there are no values. */
export function keyframesThrough(values: Values, pacing: Pacing): Keyframes | null {
  if (values.length === 0) return null;
  if (values.length === 1) return { values, times: [0, 1], curves: [], stops: null, calculation: Calculation.discrete };
  const cubic = pacing.cubic && values.every(({ length }) => length === values[0].length);
  const points = cubic ? flattenSpline(values) : values;
  if (pacing.paced) return paced(points);
  return {
    values: points,
    times: timesFor(values.length, pacing),
    curves: pacing.curves,
    stops: cubic ? points.map((_, i) => i / SPLINE_STEPS) : null,
    calculation: pacing.calculation,
  };
}

export function keyframesAlong(path: { points: number[]; segmentEnds: number[] }, pacing: Pacing): Keyframes | null {
  const { points, segmentEnds } = path;
  const values = Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);
  if (values.length < 2) return keyframesThrough(values, pacing);
  if (pacing.paced) return paced(values);
  const ends = [0, ...segmentEnds];
  if (pacing.calculation === Calculation.discrete)
    return keyframesThrough(
      ends.map((end) => values[end]),
      pacing,
    );
  const stops = [0];
  segmentEnds.forEach((end, segment) => {
    const count = end - ends[segment];
    for (let i = 1; i <= count; i++) stops.push(segment + i / count);
  });
  return {
    values,
    times: timesFor(ends.length, pacing),
    curves: pacing.curves,
    stops,
    calculation: Calculation.linear,
  };
}

/** The direction of travel through keyframes of points, plus `extra`. Null if they stand still or jump. */
export function headings(keyframes: Keyframes, extra: number): Keyframes | null {
  if (keyframes.calculation === Calculation.discrete) return null;
  const { values: points } = keyframes;
  const values: number[][] = [];
  const stops: number[] = [];
  let previous = NaN;
  for (let i = 0; i + 1 < points.length; i++) {
    const dx = points[i + 1][0] - points[i][0];
    const dy = points[i + 1][1] - points[i][1];
    if (Math.hypot(dx, dy) < 1e-9) continue;
    let angle = Math.atan2(dy, dx) + extra;
    if (values.length > 0) angle -= 2 * Math.PI * Math.round((angle - previous) / (2 * Math.PI));
    const start = keyframes.stops?.[i] ?? i;
    const smooth = Math.abs(angle - previous) < SHARP_TURN && keyframes.stops !== null;
    if (smooth) values[values.length - 1] = [(angle + previous) / 2];
    else if (values.length > 0) {
      // It keeps its heading through a pause.
      values.push([previous]);
      stops.push(start);
    }
    values.push([smooth ? (angle + previous) / 2 : angle], [angle]);
    stops.push(start, keyframes.stops?.[i + 1] ?? i + 1);
    previous = angle;
  }
  return values.length > 0 ? { ...keyframes, values, stops } : null;
}
