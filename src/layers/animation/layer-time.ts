// Each layer has a time of its own, which `beginTime`, `speed` and `timeOffset` derive from its superlayer's.
// The whole chain comes down to one `Clock`, which tracks carry, so the compositor knows nothing of the tree's part.
import { sameClock } from '../../timeline/timing.js';
import type { Clock } from '../../timeline/track.js';
import type { CALayer } from '../layer.js';
import { forEachInSubtree } from '../tree.js';
import { Trait } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import { markDirty, type Entry } from './motion.js';
import { Run } from './run.js';

/** Until some layer's time is set, nothing needs to look up or down the tree. */
let inUse = false;

export function clockOf(layer: AnimatedLayer | null): Clock | null {
  if (!inUse) return null;
  let rate = 1;
  let shift = 0;
  for (; layer; layer = layer.$parent) {
    const settings = layer.$motion?.settings;
    if (!settings) continue;
    shift += rate * (settings.timeOffset - settings.beginTime * settings.speed);
    rate *= settings.speed;
  }
  return rate === 1 && shift === 0 ? null : { rate, shift };
}

export function timeOn(clock: Clock | null, screenTime: number): number {
  return clock ? screenTime * clock.rate + clock.shift : screenTime;
}

/** Null stands for the screen. A paused layer's one moment maps to the present. */
export function convertTime(time: number, from: AnimatedLayer | null, to: AnimatedLayer | null): number {
  const source = clockOf(from);
  const target = clockOf(to);
  if (sameClock(source, target)) return time;
  if (source) time = source.rate === 0 ? (from?.$context?.now ?? 0) : (time - source.shift) / source.rate;
  return timeOn(target, time);
}

export function layerTimeDidChange(layer: AnimatedLayer): void {
  inUse = true;
  updateClocks(layer);
}

/** Moves the running animations in a subtree to the clocks that their layers now have. */
export function updateClocks(root: AnimatedLayer): void {
  const context = root.$context;
  if (!inUse || !context) return;
  forEachInSubtree(root as CALayer, (layer) => {
    if (!layer.$motion?.first) return;
    const clock = clockOf(layer);
    for (let entry: Entry | null = layer.$motion.first; entry; entry = entry.next) {
      if (!entry.run || entry.activity.traits & Trait.scroll || sameClock(entry.run.timing.clock, clock)) continue;
      Run.join(entry, layer, context, entry.run.timing.begin, clock);
      markDirty(layer, entry.prop);
    }
  });
}
