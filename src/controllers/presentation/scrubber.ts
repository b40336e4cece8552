// Drives a transition's animations by stopping the time of the layers that hold them, and setting it by hand.
import { Prop } from '../../commit/properties.js';
import { Trait } from '../../layers/animation/activity.js';
import { clockOf, timeOn } from '../../layers/animation/layer-time.js';
import type { LayerContext } from '../../layers/context.js';
import type { CALayer } from '../../layers/layer.js';
import type { Timer } from '../../layers/timers.js';
import { forEachInSubtree } from '../../layers/tree.js';
import type { UIViewAnimationCurve } from '../../views/animation/options.js';
import type { Transition } from './transition.js';

/** A little more than any rounding of a time. */
const MARGIN = 1e-6;

const PACES: Record<UIViewAnimationCurve, (t: number) => number> = {
  linear: (t) => t,
  easeIn: (t) => t * t,
  easeOut: (t) => t * (2 - t),
  easeInOut: (t) => t * t * (3 - 2 * t),
};

interface Held {
  readonly layer: CALayer;
  /** The layer's time when the transition began. */
  readonly origin: number;
  readonly former: Pick<CALayer, 'speed' | 'timeOffset' | 'beginTime'>;
}

/** Gives the function that undoes the animated changes in a subtree that no commit has carried yet. */
function undoerOf(root: CALayer): () => void {
  const changes: [CALayer, Prop, readonly number[]][] = [];
  forEachInSubtree(root, (layer) => {
    for (let entry = layer.$motion?.first; entry; entry = entry.next) {
      const { prop, from, run, activity } = entry;
      if (run || !from || prop === null || prop >= Prop.transition || !(activity.traits & Trait.change)) continue;
      changes.push([layer, prop, [...from]]);
    }
  });
  return () => {
    for (const [layer, prop, from] of changes) {
      if (prop === Prop.bounds) layer.bounds = { x: from[0], y: from[1], width: from[2], height: from[3] };
      else layer.$put(prop, from);
    }
  };
}

export class Scrubber {
  /** The screen on whose clock the rest is running, once the user has let go. */
  #context: LayerContext | null = null;
  #held: Held[] = [];
  #fraction = 0;
  #step: ((time: number) => void) | null = null;
  #timer: Timer | null = null;

  constructor(private readonly transition: Transition) {}

  get #shownOn(): LayerContext | null {
    return this.transition.containerView().layer.$context;
  }

  start(): void {
    const { transition } = this;
    const context = this.#shownOn;
    // What was changed before the transition is not to be undone with it.
    context?.commit();
    if (transition.over) return;
    transition.animate();
    if (transition.over || !context) return;
    const views = [...new Set(transition.animatedViews)];
    this.#held = views
      .filter((view) => !views.some((other) => other !== view && view.isDescendantOfView(other)))
      .map(({ layer }) => ({
        layer,
        origin: timeOn(clockOf(layer), context.now),
        former: { speed: layer.speed, timeOffset: layer.timeOffset, beginTime: layer.beginTime },
      }));
    const undoers = this.#held.map(({ layer }) => undoerOf(layer));
    transition.cleanups.unshift((completed) => {
      this.#restore();
      if (!completed) for (const undo of undoers) undo();
    });
    for (const { layer } of this.#held) layer.speed = 0;
    this.show(0);
    // The animations begin at the commit that carries them, which must see the time at its origin.
    context.commit();
  }

  show(fraction: number): void {
    this.#fraction = fraction;
    const time = Math.max(0, Math.min(fraction * this.transition.duration, this.transition.duration - MARGIN));
    for (const { layer, origin } of this.#held) layer.timeOffset = origin + time;
  }

  /** Runs on to a fraction of 0 or 1, and then lets the animations end. */
  release(goal: number, speed: number, curve: UIViewAnimationCurve): void {
    const { transition } = this;
    if (transition.over) return;
    const context = (this.#context = this.#shownOn);
    if (!context) return transition.completeTransition(goal === 1);
    transition.screenDidChange = () => {
      if (this.#shownOn === context) return;
      this.#stop();
      this.release(goal, speed, curve);
    };
    const start = this.#fraction;
    const began = context.now;
    const duration = (Math.abs(goal - start) * transition.duration) / speed;
    if (duration > 0) {
      this.#step = (time) => this.show(start + (goal - start) * PACES[curve](Math.min(1, (time - began) / duration)));
      context.addFrameCallback(this.#step);
    }
    this.#timer = context.timers.at(began + duration, () => this.#letEnd(context));
  }

  #letEnd(context: LayerContext): void {
    this.#stop();
    this.transition.screenDidChange = null;
    for (const { layer, origin } of this.#held) {
      layer.beginTime = timeOn(clockOf(layer.$parent), context.now);
      layer.timeOffset = origin + this.transition.duration + MARGIN;
      layer.speed = 1;
    }
    // Their completions must come before the next frame, which would show a cancelled transition at its end.
    context.timers.fire({ time: context.now });
  }

  #stop(): void {
    if (this.#step) this.#context?.frameCallbacks.delete(this.#step);
    this.#context?.timers.cancel(this.#timer);
  }

  #restore(): void {
    this.#stop();
    for (const { layer, former } of this.#held.splice(0)) Object.assign(layer, former);
  }
}
