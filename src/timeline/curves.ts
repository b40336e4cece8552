// The functions that run every frame take and give their numbers in arrays: a double that crosses a call is boxed.
import { checkNumber, mismatch } from '../geometry/validate.js';
import type { Bezier } from './track.js';

export const LINEAR: Bezier = [0, 0, 1, 1];
export const EASE_IN: Bezier = [0.42, 0, 1, 1];
export const EASE_OUT: Bezier = [0, 0, 0.58, 1];
export const EASE_IN_OUT: Bezier = [0.42, 0, 0.58, 1];
/** Core Animation's `default`. */
export const EASE: Bezier = [0.25, 0.1, 0.25, 1];

/** Replaces the fraction at `io[at]` by the curve's height there. */
export function ease(curve: Bezier, io: Float64Array, at: number): void {
  const x = io[at];
  if (!(x > 0 && x < 1)) return;
  const c = 3 * curve[0];
  const b = 3 * curve[2] - 2 * c;
  const a = 1 - b - c;
  let low = 0;
  let high = 1;
  let t = x;
  // Newton's method, which falls back on halving where a flat stretch would throw it out of the bracket.
  for (let i = 0; i < 48; i++) {
    const error = ((a * t + b) * t + c) * t - x;
    if (Math.abs(error) < 1e-10) break;
    if (error > 0) high = t;
    else low = t;
    t -= error / ((3 * a * t + 2 * b) * t + c);
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  const u = 1 - t;
  io[at] = 3 * u * t * (u * curve[1] + t * curve[3]) + t * t * t;
}

/** Checks control points that came from the program, and gives a copy. */
export function checkBezier(points: readonly number[], name: string): Bezier {
  if (!Array.isArray(points) || points.length !== 4) throw mismatch(name, 'four numbers [x1, y1, x2, y2]', points);
  for (let i = 0; i < 4; i++) {
    const value = checkNumber(points[i], `${name}[${i}]`);
    if (i % 2 === 0 && (value < 0 || value > 1)) throw mismatch(`${name}[${i}]`, 'from 0 to 1', value);
  }
  return [points[0], points[1], points[2], points[3]];
}
