// What the inspector asks of the layer tree. Geometry is as it is on screen, animations included.
import { Flag, ImageSlot, Prop } from '../commit/properties.js';
import type { CGPoint } from '../geometry/types.js';
import { presentedValue } from '../layers/animation/motion.js';
import { boundsContain, mapUp, pointFromParent } from '../layers/conversion.js';
import type { CALayer } from '../layers/layer.js';
import { isMask, sublayersOf } from '../layers/tree.js';

/**
 * A layer with its animated values. Unlike `presentationLayer` it leads to the model's relatives, so that asking for one
 * layer never copies its siblings.
 */
export function shown(layer: CALayer): CALayer {
  if (!layer.$motion?.first) return layer;
  const copy = Object.create(layer) as CALayer;
  copy.$context = null;
  copy.$values = layer.$values?.map((value) => value?.slice()) ?? null;
  for (let entry: typeof layer.$motion.first | null = layer.$motion.first; entry; entry = entry.next) {
    if (entry.prop !== null) copy.$put(entry.prop, presentedValue(layer, entry.prop));
  }
  return copy;
}

/** The corners of a layer's bounds in points of the screen, clockwise from the top left. */
export function cornersOnScreen(layer: CALayer): number[] {
  const { $originX: x, $originY: y, $width: width, $height: height } = shown(layer);
  const points = [x, y, x + width, y, x + width, y + height, x, y + height];
  for (let inner = layer; inner.$parent; inner = inner.$parent) {
    mapUp(shown(inner), points, isMask(inner) ? null : shown(inner.$parent));
  }
  return points;
}

/** Whether the layer or one above it has an animation. */
export function isAnimated(layer: CALayer | null): boolean {
  while (layer && !layer.$motion?.first) layer = layer.$parent;
  return layer !== null;
}

export const isHidden = (layer: CALayer): boolean => (layer.$flags & Flag.hidden) !== 0 || layer.$opacity <= 0;

const depthOf = (layer: CALayer): number => layer.$get(Prop.zPosition)[0];

/** The sublayers, back to front. */
export function drawingOrder(layer: CALayer): readonly CALayer[] {
  const sublayers = sublayersOf(layer);
  return sublayers.some(depthOf) ? [...sublayers].sort((a, b) => depthOf(a) - depthOf(b)) : sublayers;
}

function paints(layer: CALayer): boolean {
  const has = (prop: Prop): boolean => layer.$get(prop)[0] > 0;
  if (layer.$bitmap || layer.$images?.[ImageSlot.pieces]?.length || layer.$get(Prop.gradientColors).length) return true;
  return layer.$get(Prop.backgroundColor)[3] > 0 || has(Prop.borderWidth) || has(Prop.backdropBlur);
}

/** The frontmost layer that draws something at a point of the screen, or else the frontmost that is there at all. */
export function layerAt(root: CALayer, screenPoint: CGPoint): CALayer | null {
  let empty: CALayer | null = null;
  const search = (parent: CALayer, outer: CGPoint): CALayer | null => {
    const sublayers = drawingOrder(parent);
    for (let i = sublayers.length - 1; i >= 0; i--) {
      const layer = shown(sublayers[i]);
      const point = isHidden(layer) ? null : pointFromParent(layer, outer);
      if (!point) continue;
      const inside = boundsContain(layer, point);
      if (!inside && layer.$flags & Flag.masksToBounds) continue;
      const hit = layer.$branch && search(sublayers[i], point);
      if (hit) return hit;
      if (inside && paints(layer)) return sublayers[i];
      if (inside) empty ??= sublayers[i];
    }
    return null;
  };
  return search(root, screenPoint) ?? empty;
}

/** Bundlers put an underscore before the name of a class that refers to itself. */
export const classNameOf = (object: object): string => object.constructor.name.replace(/^_/, '') || '(anonymous)';

/** The class of a layer's view, or else its own. */
export const nameOf = (layer: CALayer): string => classNameOf(layer.$owner ?? layer);

/** A property of the program's own object, whose getter may throw. */
export function peek(target: object, name: string): unknown {
  try {
    return Reflect.get(target, name);
  } catch {
    return undefined;
  }
}

/** What tells a layer from others of its class: its name or its text. */
export function captionOf(layer: CALayer): string {
  const owner = layer.$owner ?? layer;
  const texts = ['text', 'currentTitle', 'string', 'accessibilityIdentifier'].map((name) => peek(owner, name));
  const caption = [layer.name, ...texts].find((text): text is string => typeof text === 'string' && text !== '');
  return caption?.slice(0, 200) ?? (isMask(layer) ? 'mask' : '');
}
