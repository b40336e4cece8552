import { Flag, Prop } from '../../commit/properties.js';
import { boundingRect, cornersOf } from '../../geometry/rect.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { evaluate, presentedValue } from '../animation/motion.js';
import type { LayerContext } from '../context.js';
import { mapUp, pointFromParent } from '../conversion.js';
import { CALayer } from '../layer.js';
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

/** In seconds. The compositor draws between commits, so the tiles have to be there a little early. */
const LOOKAHEAD = 1 / 30;

export interface VisiblePart {
  /** A box around what shows, in the layer's bounds coordinates. */
  rect: CGRect;
  /** How much the layer is enlarged in the middle of that. */
  zoom: number;
}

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
      if (entry.prop === null || !PLACEMENT.includes(entry.prop)) continue;
      // An animation gets its times later in this commit, so the next frame has to ask again.
      next = Math.min(next, entry.run ? evaluate(each, entry.prop, now).times[1] : now);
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

/** A chain of bare layers that lie as these do at `time`. Presentation layers would copy every sibling too. */
function placedAt(layers: CALayer[], time: number): CALayer[] {
  let parent: CALayer | null = null;
  return layers.map((layer) => {
    const copy = new CALayer();
    for (const prop of PLACEMENT) copy.$put(prop, presentedValue(layer, prop, time));
    copy.$flags = layer.$flags;
    copy.$parent = parent;
    return (parent = copy);
  });
}

function partOf(layers: CALayer[], screen: CGSize): VisiblePart | null {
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

/** What is on the screen of a layer now and, while it moves, what is about to be. */
export function visiblePart(layer: CALayer, context: LayerContext): VisiblePart | null {
  const layers = lineage(layer);
  if (!layers.some((each) => each.$motion?.first)) return partOf(layers, context);
  const [present, coming] = [0, LOOKAHEAD].map((wait) => partOf(placedAt(layers, context.now + wait), context));
  if (!present || !coming || !overlap(present.rect, coming.rect)) return present ?? coming;
  return { rect: boundingRect([...cornersOf(present.rect), ...cornersOf(coming.rect)]), zoom: present.zoom };
}
