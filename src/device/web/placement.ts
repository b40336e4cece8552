// Where a view is on its screen at this moment, animations included.
import { Flag, Prop } from '../../commit/properties.js';
import type { Entry } from '../../layers/animation/motion.js';
import { mapUp } from '../../layers/conversion.js';
import type { CALayer } from '../../layers/layer.js';
import { activeDuration, screenTime } from '../../timeline/timing.js';
import { areaOf, intersection, outlineOf } from './polygon.js';

/** The properties that place a layer, or clip what is in it. */
export const PLACING = [
  Prop.position,
  Prop.bounds,
  Prop.anchorPoint,
  Prop.zPosition,
  Prop.transform,
  Prop.sublayerTransform,
  Prop.cornerRadius,
];

/** A layer, and the same layer as it shows. */
export interface Level {
  readonly model: CALayer;
  readonly shown: CALayer;
  /** The properties that are being animated. */
  readonly animated: readonly Prop[];
}

export interface Placement {
  /** From the view's own layer up to the screen's. */
  readonly levels: readonly Level[];
  /** Those of the view's bounds, in the screen's points, clockwise from the top left. */
  readonly corners: readonly number[];
  /** What the clips leave of the view. It is empty if the view does not show. */
  readonly outline: readonly number[];
  /** Whether the next frame may differ, with no commit. */
  readonly moving: boolean;
}

function isRunning({ run }: Entry, now: number): boolean {
  return !run || screenTime(run.timing.clock, run.timing.begin + activeDuration(run.timing)) > now;
}

export function placementOf(layer: CALayer): Placement {
  const now = layer.$context?.now ?? 0;
  const levels: Level[] = [];
  let moving = false;
  for (let model: CALayer | null = layer; model; model = model.$parent) {
    const animated: Prop[] = [];
    for (let entry = model.$motion?.first; entry; entry = entry.next) {
      const { prop } = entry;
      if (prop === null || !(PLACING.includes(prop) || prop === Prop.opacity || prop === Prop.transition)) continue;
      animated.push(prop);
      moving ||= isRunning(entry, now);
    }
    levels.push({ model, shown: (animated.length > 0 && model.presentationLayer) || model, animated });
  }

  const { x, y, width, height } = levels[0].shown.bounds;
  const corners = [x, y, x + width, y, x + width, y + height, x, y + height];
  let outline = outlineOf(levels[0].shown);
  levels.forEach(({ shown, animated }, i) => {
    const parent = levels[i + 1]?.shown;
    // A transition moves a picture of the view, which a page cannot be part of.
    if (shown.hidden || shown.$opacity <= 0 || animated.includes(Prop.transition)) outline = [];
    if (!parent) return;
    if (i > 0 && shown.$flags & Flag.masksToBounds) outline = [...intersection(outline, outlineOf(shown))];
    const front = areaOf(outline);
    for (const points of [corners, outline]) mapUp(shown, points, parent);
    if (shown.$flags & Flag.singleSided && front * areaOf(outline) < 0) outline = [];
  });
  return { levels, corners, outline: Math.abs(areaOf(outline)) > 0.01 ? outline : [], moving };
}
