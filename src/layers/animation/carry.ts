import { Prop } from '../../commit/properties.js';
import type { Timing } from '../../timeline/track.js';
import type { LayerContext } from '../context.js';
import type { CALayer } from '../layer.js';
import { forEachInSubtree } from '../tree.js';
import { Trait } from './activity.js';
import type { Entry } from './motion.js';
import { Run } from './run.js';

/**
 * Lets the animations below `root` go on from where they are, across a `move` to a screen with another clock.
 * Transitions, particles and scrolling keep state on their screen, and stop as they do on leaving it.
 */
export function carryAnimations(root: CALayer, context: LayerContext, move: () => void): void {
  const lead = context.now - (root.$context?.now ?? 0);
  const timings = new Map<Entry, Timing>();
  const forEachEntry = (visit: (entry: Entry, layer: CALayer) => void): void =>
    forEachInSubtree(root, (layer) => {
      for (let entry = layer.$motion?.first; entry; entry = entry.next) visit(entry, layer);
    });
  forEachEntry((entry) => {
    const { run, prop, activity } = entry;
    if (!run || prop === Prop.transition || prop === Prop.emitterTime || activity.traits & Trait.scroll) return;
    timings.set(entry, run.timing);
    run.leave();
    entry.run = null;
  });
  move();
  forEachEntry((entry, layer) => {
    const timing = timings.get(entry);
    if (timing) Run.join(entry, layer, context, timing.begin + lead * (timing.clock?.rate ?? 1), timing.clock);
  });
}
