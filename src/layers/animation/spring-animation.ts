import { applyOptions } from '../../geometry/options.js';
import { checkNonNegative, checkNumber, checkPositive } from '../../geometry/validate.js';
import { settlingDuration } from '../../timeline/spring.js';
import type { Spring, Timing } from '../../timeline/track.js';
import { revised } from './animation.js';
import { CABasicAnimation, type CABasicAnimationOptions } from './basic-animation.js';

/** What `new CASpringAnimation` takes. */
export interface CASpringAnimationOptions extends CABasicAnimationOptions {
  mass?: number;
  stiffness?: number;
  damping?: number;
  initialVelocity?: number;
}

function springOf({ mass, stiffness, damping, initialVelocity }: CASpringAnimation): Spring {
  return {
    frequency: Math.sqrt(stiffness / mass),
    damping: Math.min(1, damping / (2 * Math.sqrt(stiffness * mass))),
    velocity: initialVelocity,
  };
}

/** Moves a property as if on a spring. It is cut off after `duration`, so set that to `settlingDuration`. */
export class CASpringAnimation extends CABasicAnimation {
  /** @internal */
  $mass = 1;
  /** @internal */
  $stiffness = 100;
  /** @internal */
  $damping = 10;
  /** @internal */
  $initialVelocity = 0;

  constructor(options?: CASpringAnimationOptions) {
    super(options);
    applyOptions(this, CASpringAnimation, options);
  }

  /** The mass on the spring. The default is 1. */
  get mass(): number {
    return this.$mass;
  }
  set mass(value: number) {
    this.$mass = revised(checkPositive(value, 'mass'));
  }

  /** The spring's constant. The default is 100. */
  get stiffness(): number {
    return this.$stiffness;
  }
  set stiffness(value: number) {
    this.$stiffness = revised(checkPositive(value, 'stiffness'));
  }

  /** The friction. The default is 10. More than stops the swinging has no further effect. */
  get damping(): number {
    return this.$damping;
  }
  set damping(value: number) {
    this.$damping = revised(checkNonNegative(value, 'damping'));
  }

  /** The speed towards the end value at the start, in whole distances per second. */
  get initialVelocity(): number {
    return this.$initialVelocity;
  }
  set initialVelocity(value: number) {
    this.$initialVelocity = revised(checkNumber(value, 'initialVelocity'));
  }

  /** The seconds that the spring takes to come to rest. */
  get settlingDuration(): number {
    return settlingDuration(springOf(this));
  }

  /** @internal */
  override $timing(group: Timing | null): Timing {
    return super.$timing(group, springOf(this));
  }
}
