import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkNumber, checkPositive, mismatch } from '../../geometry/validate.js';
import type { UIViewAnimationCurve } from '../../views/animation/options.js';
import { isWaiting } from '../queue.js';
import { Scrubber } from './scrubber.js';
import { Transition } from './transition.js';
import type { UIViewControllerContextTransitioning, UIViewControllerInteractiveTransitioning } from './types.js';

const CURVES = ['easeInOut', 'easeIn', 'easeOut', 'linear'] as const;

/** Any of a percent-driven transition's writable properties. */
export interface UIPercentDrivenInteractiveTransitionOptions {
  completionSpeed?: number;
  completionCurve?: UIViewAnimationCurve;
}

/** Lets a gesture drive any animator's animations, forwards and back. It can be used again and again. */
export class UIPercentDrivenInteractiveTransition implements UIViewControllerInteractiveTransitioning {
  #speed = 1;
  #curve: UIViewAnimationCurve = 'easeInOut';
  #percent = 0;
  #duration = 0;
  #running: { transition: Transition; scrubber: Scrubber } | null = null;
  /** How a gesture ended whose transition was still waiting for its turn. */
  #early: 'finish' | 'cancel' | null = null;

  constructor(options?: UIPercentDrivenInteractiveTransitionOptions) {
    applyOptions(this, UIPercentDrivenInteractiveTransition, options);
  }

  /** How fast the rest runs once the user has let go. The default is 1. */
  get completionSpeed(): number {
    return this.#speed;
  }
  set completionSpeed(value: number) {
    this.#speed = checkPositive(value, 'completionSpeed');
  }

  /** The pace of the rest. The default is `'easeInOut'`. */
  get completionCurve(): UIViewAnimationCurve {
    return this.#curve;
  }
  set completionCurve(value: UIViewAnimationCurve) {
    this.#curve = CURVES[checkChoice(value, CURVES, 'completionCurve')];
  }

  /** The animator's duration, once the transition has begun. */
  get duration(): number {
    return this.#duration;
  }

  /** The last value given to `updateInteractiveTransition`. */
  get percentComplete(): number {
    return this.#percent;
  }

  /** Starts the animator's animations, and holds them at their beginning. An override must call `super`. */
  startInteractiveTransition(context: UIViewControllerContextTransitioning): void {
    if (!(context instanceof Transition)) {
      throw mismatch('startInteractiveTransition: the context', 'that of a running transition', context);
    }
    const early = this.#early;
    const scrubber = new Scrubber(context);
    this.#early = null;
    this.#percent = 0;
    this.#duration = context.duration;
    this.#running = { transition: context, scrubber };
    scrubber.start();
    if (early) this.#end(early);
  }

  /** Shows the animations at a fraction of their duration, from 0 to 1. */
  updateInteractiveTransition(percentComplete: number): void {
    checkNumber(percentComplete, 'updateInteractiveTransition: percentComplete');
    this.#early = null;
    if (!this.#running?.transition.isInteractive()) return;
    this.#percent = Math.min(1, Math.max(0, percentComplete));
    this.#running.transition.updateInteractiveTransition(this.#percent);
    this.#running.scrubber.show(this.#percent);
  }

  /** Runs the rest of the transition. */
  finishInteractiveTransition(): void {
    this.#end('finish');
  }

  /** Runs the transition back to its beginning, and undoes it. */
  cancelInteractiveTransition(): void {
    this.#end('cancel');
  }

  #end(ending: 'finish' | 'cancel'): void {
    const running = this.#running;
    this.#running = null;
    if (!running) {
      if (isWaiting()) this.#early = ending;
      return;
    }
    if (ending === 'finish') running.transition.finishInteractiveTransition();
    else running.transition.cancelInteractiveTransition();
    running.scrubber.release(ending === 'finish' ? 1 : 0, this.#speed, this.#curve);
  }
}
