import { Flag, Prop } from '../../commit/properties.js';
import { boundingRect, cornersOf } from '../../geometry/rect.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { evaluate } from '../animation/motion.js';
import { mapUp, pointFromParent } from '../conversion.js';
import type { CALayer } from '../layer.js';
import { overlap } from './tiled-grid.js';

/** The properties that decide where a layer and its sublayers lie. */
const PLACEMENT = [
  Prop.position,
  Prop.bounds,
  Prop.transform,
  Prop.anchorPoint,
  Prop.zPosition,
  Prop.sublayerTransform,
];

/** The layer and its ancestors, the root first. */
function lineage(layer: CALayer): CALayer[] {
  const layers = [];
  for (let next: CALayer | null = layer; next; next = next.$parent) layers.push(next);
  return layers.reverse();
}

/** When an animation next moves the layer on the screen: `now` or earlier if one is doing so, infinity if none will. */
export function nextMovement(layer: CALayer, now: number): number {
  let next = Infinity;
  for (const each of lineage(layer)) {
    for (let entry = each.$motion?.first; entry; entry = entry.next) {
      if (entry.prop !== null && PLACEMENT.includes(entry.prop))
        next = Math.min(next, evaluate(each, entry.prop, now).times[1]);
    }
  }
  return next;
}

/** Points on the screen for each point of the last layer, at a place in it, along the axis that is enlarged more. */
function zoomAt(layers: CALayer[], x: number, y: number, step: number): number {
  const p = [x, y, x + step, y, x, y + step];
  for (let i = layers.length - 1; i > 0; i--) mapUp(layers[i], p);
  return Math.max(Math.hypot(p[2] - p[0], p[3] - p[1]), Math.hypot(p[4] - p[0], p[5] - p[1])) / step;
}

/** A box around what is on the screen of a layer now, in its bounds coordinates, and how much it is enlarged there. */
export function visiblePart(layer: CALayer, screen: CGSize): { rect: CGRect; zoom: number } | null {
  let layers = lineage(layer);
  if (layers.some((each) => each.$motion?.first)) layers = lineage(layer.presentationLayer);
  // Null stands for everywhere, as when the horizon of a tilted layer is in view.
  let area: CGRect | null = { x: 0, y: 0, width: screen.width, height: screen.height };
  for (const each of layers.slice(1)) {
    if (each.$flags & Flag.hidden) return null;
    const outer: number[] = area ? cornersOf(area) : [];
    const inner: number[] = [];
    for (let i = 0; i < outer.length; i += 2) {
      const point = pointFromParent(each, { x: outer[i], y: outer[i + 1] });
      if (point) inner.push(point.x, point.y);
    }
    area = inner.length === 8 ? boundingRect(inner) : null;
    if (each.$flags & Flag.masksToBounds || each === layers.at(-1)) {
      area = overlap(area ?? each.bounds, each.bounds);
      if (!area) return null;
    }
  }
  if (!area) return null;
  const zoom = zoomAt(
    layers,
    area.x + area.width / 2,
    area.y + area.height / 2,
    Math.min(area.width, area.height) / 16,
  );
  return zoom > 0 ? { rect: area, zoom } : null;
}
