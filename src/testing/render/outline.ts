// Where layers are on the screen now, in the middle of their animations.
import { boundingRect, cornersOf } from '../../geometry/rect.js';
import type { CGRect } from '../../geometry/types.js';
import { mapUp } from '../../layers/conversion.js';
import type { CALayer } from '../../layers/layer.js';

/** A layer as it is shown, and those above it. */
export interface Shown {
  readonly layer: CALayer;
  readonly parent: Shown | null;
}

export function shown(layer: CALayer, parent: Shown | null): Shown {
  return { layer: (layer.animationKeys()?.length ? layer.presentationLayer : null) ?? layer, parent };
}

/** The corners of a layer's bounds, in the points of its screen, as x, y pairs. */
export function outlineOf(start: Shown): number[] {
  const points = cornersOf(start.layer.bounds);
  for (let at: Shown | null = start; at; at = at.parent) mapUp(at.layer, points, at.parent?.layer ?? null);
  return points;
}

export function shownRectOf(layer: CALayer): CGRect {
  const path: CALayer[] = [];
  for (let at: CALayer | null = layer; at; at = at.$parent) path.push(at);
  return boundingRect(outlineOf(path.reduceRight<Shown | null>((parent, each) => shown(each, parent), null) as Shown));
}

/** Whether a point is on the same side of all four edges. */
export function outlineContains(outline: number[], x: number, y: number): boolean {
  let [left, right] = [false, false];
  for (let i = 0; i < 8; i += 2) {
    const [startX, startY] = [outline[i], outline[i + 1]];
    const side = (outline[(i + 2) % 8] - startX) * (y - startY) - (outline[(i + 3) % 8] - startY) * (x - startX);
    left ||= side < 0;
    right ||= side > 0;
  }
  return left !== right;
}
