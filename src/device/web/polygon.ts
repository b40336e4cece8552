// Convex outlines, as lists of x, y pairs.
import { Prop } from '../../commit/properties.js';
import type { CALayer } from '../../layers/layer.js';

const CORNER_STEPS = 8;

/** A layer's bounds with its rounded corners, clockwise. */
export function outlineOf(layer: CALayer): number[] {
  const { $originX: left, $originY: top, $width: width, $height: height } = layer;
  const radius = Math.min(layer.$get(Prop.cornerRadius)[0], width / 2, height / 2);
  const steps = radius > 0 ? CORNER_STEPS : 0;
  const points = [];
  for (let corner = 0; corner < 4; corner++) {
    const x = corner % 3 ? left + width - radius : left + radius;
    const y = corner < 2 ? top + radius : top + height - radius;
    for (let step = 0; step <= steps; step++) {
      const angle = ((corner + 2 + step / CORNER_STEPS) * Math.PI) / 2;
      points.push(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
  }
  return points;
}

/** Positive for a clockwise outline. */
export function areaOf(points: readonly number[]): number {
  let twice = 0;
  for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
    twice += points[before] * points[i + 1] - points[i] * points[before + 1];
  }
  return twice / 2;
}

/** The part of `points` that lies within `fence`. It runs the same way round as `points`. */
export function intersection(points: readonly number[], fence: readonly number[]): readonly number[] {
  const way = Math.sign(areaOf(fence));
  if (!way) return [];
  for (let f = 0, e = fence.length - 2; f < fence.length; e = f, f += 2) {
    const [dx, dy] = [fence[f] - fence[e], fence[f + 1] - fence[e + 1]];
    if (Math.abs(dx) + Math.abs(dy) < 1e-6) continue;
    const depth = (i: number): number => way * (dx * (points[i + 1] - fence[e + 1]) - dy * (points[i] - fence[e]));
    const kept = [];
    for (let i = 0, h = points.length - 2; i < points.length; h = i, i += 2) {
      const [from, to] = [depth(h), depth(i)];
      if (from < 0 !== to < 0) {
        const t = from / (from - to);
        kept.push(points[h] + t * (points[i] - points[h]), points[h + 1] + t * (points[i + 1] - points[h + 1]));
      }
      if (to >= 0) kept.push(points[i], points[i + 1]);
    }
    points = kept;
  }
  return points;
}

/** The union of outlines, as a value of CSS's `clip-path`. */
export function clipPath(outlines: readonly (readonly number[])[]): string {
  const figures = outlines.map((points) => {
    const pairs = points.flatMap((x, i) => (i % 2 ? [] : `${x.toFixed(2)} ${points[i + 1].toFixed(2)}`));
    // Figures that ran opposite ways would cancel where they overlap.
    return `M${(areaOf(points) < 0 ? pairs.reverse() : pairs).join('L')}Z`;
  });
  return `path('${figures.join('') || 'M0 0Z'}')`;
}

/** The CSS transform that takes a box of that size to four corners, clockwise from the top left. */
export function transformOnto(corners: readonly number[], width: number, height: number): string {
  const [x0, y0, x1, y1, x2, y2, x3, y3] = corners;
  const [skewX, skewY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
  const determinant = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const p = (skewX * (y3 - y2) - (x3 - x2) * skewY) / determinant;
  const q = ((x1 - x2) * skewY - skewX * (y1 - y2)) / determinant;
  const across = [x1 - x0 + p * x1, y1 - y0 + p * y1, 0, p].map((n) => n / width);
  const down = [x3 - x0 + q * x3, y3 - y0 + q * y3, 0, q].map((n) => n / height);
  return `matrix3d(${[...across, ...down, 0, 0, 1, 0, x0, y0, 0, 1].map((n) => n.toFixed(9))})`;
}
