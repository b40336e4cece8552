// A group with one variable, such as the height of a label, is solved by narrowing an interval.
import { EPSILON, levelsOf, REQUIRED, type Row } from './row.js';

/** The value at which a row is just met. */
const rootOf = (row: Row): number => -row.constant / row.factors[0];

/** Where the summed error of the rows is least. It is convex, and bends only at their roots. */
function bestRange(rows: readonly Row[], weighted: boolean): [number, number] {
  const steepness = (row: Row): number => Math.abs(row.factors[0]) * (weighted ? row.weight : 1);
  let slope = 0;
  for (const row of rows) if (row.sign * row.factors[0] >= 0) slope -= steepness(row);
  let low = -Infinity;
  for (const row of rows.toSorted((a, b) => rootOf(a) - rootOf(b))) {
    if (slope < -1e-9) low = rootOf(row);
    slope += steepness(row) * (row.sign === 0 ? 2 : 1);
    if (slope > 1e-9) return [low, rootOf(row)];
  }
  return [low, Infinity];
}

/** Null if the required rows cannot all hold. Of equally good values, it gives the nearest to zero. */
export function solveSingle(rows: readonly Row[]): number | null {
  let low = -Infinity;
  let high = Infinity;
  for (const row of rows) {
    if (row.priority < REQUIRED) continue;
    if (row.sign * row.factors[0] >= 0) low = Math.max(low, rootOf(row));
    if (row.sign * row.factors[0] <= 0) high = Math.min(high, rootOf(row));
  }
  if (low > high + EPSILON) return null;
  const clamp = (value: number): number => Math.min(high, Math.max(low, value));
  const levels = levelsOf(rows);
  for (const level of levels) [low, high] = bestRange(level, false).map(clamp);
  if (low < high) [low, high] = bestRange(levels.flat(), true).map(clamp);
  return clamp(0);
}
