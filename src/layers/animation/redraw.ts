// Properties that only the model knows are animated by drawing the layer again, for as long as they change.
import { Prop } from '../../commit/properties.js';
import type { LayerContext } from '../context.js';
import { setNeedsDisplay } from '../display.js';
import type { CALayer } from '../layer.js';
import type { Timer } from '../timers.js';
import type { AnimatedLayer } from './animated-layer.js';
import { evaluate } from './motion.js';

interface Follower {
  readonly context: LayerContext;
  readonly step: () => void;
  timer: Timer | null;
}

const followers = new WeakMap<AnimatedLayer, Follower>();

function stop(follower: Follower | undefined): void {
  follower?.context.frameCallbacks.delete(follower.step);
  follower?.context.timers.cancel(follower.timer);
}

/** Draws the layer now, and whenever its model-only animations next change it. */
export function followLocalAnimations(layer: AnimatedLayer, context: LayerContext): void {
  const step = (): void => {
    const now = context.now;
    let next = Infinity;
    for (let entry = layer.$context === context ? layer.$motion?.first : null; entry; entry = entry.next) {
      const { prop } = entry;
      if (prop !== null && prop >= Prop.firstLocal) next = Math.min(next, evaluate(layer, prop, now).times[1]);
    }
    setNeedsDisplay(layer as CALayer, null);
    if (next <= now) return context.addFrameCallback(step);
    stop(follower);
    if (next < Infinity) follower.timer = context.timers.at(next, step);
  };
  const follower: Follower = { context, step, timer: null };
  stop(followers.get(layer));
  followers.set(layer, follower);
  step();
}
