// Touches are kept in the screen's coordinates, so that a window or a view can move under a finger.
import type { CGPoint } from '../../geometry/types.js';
import { convertPoint } from '../../layers/conversion.js';
import { checkView, type UIView } from '../view.js';

/** A point of the screen in `view`, or with null in `window`. */
export function pointInView(point: CGPoint, view: UIView | null, window: UIView | null, action: string): CGPoint {
  const target = view === null ? window : checkView(view, `${action}: the view`);
  return convertPoint(point, null, target?.layer ?? null);
}

export const distance = (a: CGPoint, b: CGPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

export function centroid(points: readonly CGPoint[]): CGPoint {
  let x = 0;
  let y = 0;
  for (const point of points) {
    x += point.x;
    y += point.y;
  }
  return { x: x / (points.length || 1), y: y / (points.length || 1) };
}
