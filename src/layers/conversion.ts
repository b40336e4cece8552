// Points between the coordinate systems of layers, and the hit test. Points are x, y pairs, changed in place.
import { Flag, Prop } from '../commit/properties.js';
import { IDENTITY_MATRIX } from '../geometry/matrix.js';
import { flattenToPlane, planeDeterminant } from '../geometry/plane.js';
import { boundingRect, cornersOf } from '../geometry/rect.js';
import type { CGPoint, CGRect } from '../geometry/types.js';
import { isUsable, mismatch } from '../geometry/validate.js';
import type { CALayer } from './layer.js';
import { sublayersOf } from './tree.js';

/** Points behind the viewer are brought to this distance in front. */
const NEAR = 1e-6;

const plane = /* @__PURE__ */ new Float64Array(9);

const anchorX = (layer: CALayer): number => layer.$originX + layer.$get(Prop.anchorPoint)[0] * layer.$width;
const anchorY = (layer: CALayer): number => layer.$originY + layer.$get(Prop.anchorPoint)[1] * layer.$height;

/** Loads the map from `layer` to `parent`. With no parent, no `sublayerTransform` takes part. Gives its depth. */
function loadPlane(layer: CALayer, parent: CALayer | null): number {
  const outer = parent?.$values?.[Prop.sublayerTransform];
  return flattenToPlane(
    plane,
    layer.$get(Prop.transform),
    layer.$get(Prop.anchorPoint)[2],
    layer.$x,
    layer.$y,
    layer.$get(Prop.zPosition)[0],
    outer ?? IDENTITY_MATRIX,
    parent && outer ? anchorX(parent) : 0,
    parent && outer ? anchorY(parent) : 0,
  );
}

/** A mask lies in the plane of the layer that it masks. */
function projectorOf(layer: CALayer): CALayer | null {
  return layer.$parent?.$branch?.mask === layer ? null : layer.$parent;
}

/** Takes points from a layer to its parent. */
export function mapUp(layer: CALayer, points: number[], parent = projectorOf(layer)): void {
  loadPlane(layer, parent);
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i] - anchorX(layer);
    const y = points[i + 1] - anchorY(layer);
    const w = Math.max(NEAR, plane[2] * x + plane[5] * y + plane[8]);
    points[i] = (plane[0] * x + plane[3] * y + plane[6]) / w;
    points[i + 1] = (plane[1] * x + plane[4] * y + plane[7]) / w;
  }
}

/**
 * Takes points from a layer's parent to the layer, and says whether the layer's plane shows at all of them.
 * A point that has no counterpart, as under a singular transform, is converted as if there were no transform.
 */
function mapDown(layer: CALayer, points: number[]): boolean {
  loadPlane(layer, projectorOf(layer));
  let shows = planeDeterminant(plane) !== 0;
  for (let i = 0; i < points.length; i += 2) {
    const outerX = points[i];
    const outerY = points[i + 1];
    const a = plane[0] - plane[2] * outerX;
    const b = plane[1] - plane[2] * outerY;
    const c = plane[3] - plane[5] * outerX;
    const d = plane[4] - plane[5] * outerY;
    const u = outerX * plane[8] - plane[6];
    const v = outerY * plane[8] - plane[7];
    let x = (u * d - v * c) / (a * d - b * c);
    let y = (v * a - u * b) / (a * d - b * c);
    if (!isUsable(x) || !isUsable(y)) {
      x = outerX - layer.$x;
      y = outerY - layer.$y;
      shows = false;
    } else if (plane[2] * x + plane[5] * y + plane[8] <= 0) shows = false;
    points[i] = x + anchorX(layer) + 0;
    points[i + 1] = y + anchorY(layer) + 0;
  }
  return shows;
}

/** The point of `layer` that shows at a point of its parent, or null if there is none. */
export function pointFromParent(layer: CALayer, point: CGPoint): CGPoint | null {
  const points = [point.x, point.y];
  if (!mapDown(layer, points) || !isUsable(points[0]) || !isUsable(points[1])) return null;
  if (layer.$flags & Flag.singleSided && planeDeterminant(plane) < 0) return null;
  return { x: points[0], y: points[1] };
}

function pathToRoot(layer: CALayer | null): CALayer[] {
  const path = [];
  for (; layer; layer = layer.$parent) path.push(layer);
  return path;
}

/** Goes no higher than the common ancestor. Null stands for the space in which every root lies. */
function convert(points: number[], from: CALayer | null, to: CALayer | null): number[] {
  const up = pathToRoot(from);
  const down = pathToRoot(to);
  while (up.length > 0 && up.at(-1) === down.at(-1)) {
    up.pop();
    down.pop();
  }
  for (const layer of up) mapUp(layer, points);
  for (const layer of down.reverse()) mapDown(layer, points);
  return points;
}

export function convertPoint(point: CGPoint, from: CALayer | null, to: CALayer | null): CGPoint {
  const [x, y] = convert([point.x, point.y], from, to);
  return { x: x + 0, y: y + 0 };
}

export function convertRect(rect: CGRect, from: CALayer | null, to: CALayer | null): CGRect {
  return boundingRect(convert(cornersOf(rect), from, to));
}

/** The other end of a conversion. */
export type Conversion<T> = { readonly to: T | null } | { readonly from: T | null };

/** Checks a conversion, and gives its source and its target. `toLayer` checks the other end, and gives its layer. */
export function endsOf<T>(
  own: CALayer,
  conversion: Conversion<T>,
  action: string,
  toLayer: (other: T | null, name: string) => CALayer | null,
): [from: CALayer | null, to: CALayer | null] {
  const { to, from } = (conversion ?? {}) as { to?: T | null; from?: T | null };
  if (to !== undefined && from === undefined) return [own, toLayer(to, `${action}: to`)];
  if (from !== undefined && to === undefined) return [toLayer(from, `${action}: from`), own];
  throw mismatch(`${action}: the second argument`, 'either {to} or {from}', conversion);
}

/** Whether a point is within the bounds. The right and bottom edges are outside. */
export function boundsContain(layer: CALayer, { x, y }: CGPoint): boolean {
  const { $originX: left, $originY: top } = layer;
  return x >= left && y >= top && x < left + layer.$width && y < top + layer.$height;
}

const depthOf = (layer: CALayer): number => loadPlane(layer, layer.$parent);

export function hitTestLayer(layer: CALayer, outerPoint: CGPoint): CALayer | null {
  if (layer.$flags & Flag.hidden || layer.$opacity === 0) return null;
  const point = pointFromParent(layer, outerPoint);
  if (!point) return null;
  const inside = layer.containsPoint(point);
  if (!inside && layer.$flags & Flag.masksToBounds) return null;
  let sublayers = sublayersOf(layer);
  if (sublayers.some(depthOf)) sublayers = [...sublayers].sort((a, b) => depthOf(a) - depthOf(b));
  for (let i = sublayers.length - 1; i >= 0; i--) {
    const hit = sublayers[i].hitTest(point);
    if (hit) return hit;
  }
  return inside ? layer : null;
}
