// Arithmetic on segments: lines, quadratic and cubic curves, each as the x and y of its two to four points.
import { contours, type Elements } from './elements.js';

/** The most lines for one curve. With these, a curve 100,000 points long is still true to a hundredth of a point. */
const MAX_STEPS = 4096;

/** The parts of a segment before and after the parameter `t`. */
export function split(segment: readonly number[], t: number): [number[], number[]] {
  const before = segment.slice(0, 2);
  const after = segment.slice();
  for (let end = segment.length - 2; end > 0; end -= 2) {
    for (let i = 0; i < end; i++) after[i] += (after[i + 2] - after[i]) * t;
    before.push(after[0], after[1]);
  }
  return [before, after];
}

/** Appends the ends of lines, at even steps of the parameter, that stay within `tolerance` of the segment. */
export function flattenSegment(s: readonly number[], tolerance: number, points: number[]): void {
  const degree = s.length / 2 - 1;
  let bend = 0;
  for (let i = 0; i + 4 < s.length; i += 2) {
    bend = Math.max(bend, Math.hypot(s[i] - 2 * s[i + 2] + s[i + 4], s[i + 1] - 2 * s[i + 3] + s[i + 5]));
  }
  const steps = Math.min(MAX_STEPS, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * tolerance))));
  for (let i = 1; i < steps; i++) {
    const [, after] = split(s, i / steps);
    points.push(after[0], after[1]);
  }
  points.push(s[s.length - 2], s[s.length - 1]);
}

/** Whether a point is in, or on the edge of, the area that the closed subpaths enclose. */
export function encloses(elements: Elements, x: number, y: number, evenOdd: boolean): boolean {
  let winding = 0;
  for (const { start, segments, closed } of contours(elements)) {
    if (!closed) continue;
    const p = start.slice();
    for (const segment of segments) flattenSegment(segment, 0.005, p);
    for (let i = 2; i < p.length; i += 2) {
      const [ax, ay, bx, by] = [p[i - 2] - x, p[i - 1] - y, p[i] - x, p[i + 1] - y];
      const side = ax * by - ay * bx;
      if (side === 0 && ax * bx <= 0 && ay * by <= 0) return true;
      if (ay <= 0 && by > 0 && side > 0) winding++;
      else if (by <= 0 && ay > 0 && side < 0) winding--;
    }
  }
  return (evenOdd ? winding % 2 : winding) !== 0;
}
