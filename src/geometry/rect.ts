import type { CGRect } from './types.js';

/** The same area, with a size that is not negative. */
export function standardize({ x, y, width, height }: CGRect): CGRect {
  return { x: x + Math.min(width, 0), y: y + Math.min(height, 0), width: Math.abs(width), height: Math.abs(height) };
}

/** The corners of a rect, as x, y pairs. */
export function cornersOf({ x, y, width, height }: CGRect): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height];
}

/** The smallest rect around x, y pairs. */
export function boundingRect(points: readonly number[]): CGRect {
  let [left, top] = points;
  let [right, bottom] = points;
  for (let i = 2; i < points.length; i += 2) {
    left = Math.min(left, points[i]);
    right = Math.max(right, points[i]);
    top = Math.min(top, points[i + 1]);
    bottom = Math.max(bottom, points[i + 1]);
  }
  return { x: left + 0, y: top + 0, width: right - left, height: bottom - top };
}

export function equalRects(a: CGRect, b: CGRect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
