import { Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkNumber, mismatch } from '../../geometry/validate.js';
import { ValueKind } from '../../timeline/track.js';
import type { AnimatedLayer } from './animated-layer.js';
import { CAAnimation, revised, type CAAnimationOptions } from './animation.js';
import { TRANSITION_KEY } from './changes.js';
import type { Plan } from './plan.js';

/** In the order of `TransitionKind`. */
const TYPES = ['fade', 'moveIn', 'push', 'reveal'] as const;

/** In the order of `Direction`. */
const SUBTYPES = ['fromLeft', 'fromRight', 'fromTop', 'fromBottom'] as const;

/** How the new picture takes the old one's place. */
export type CATransitionType = (typeof TYPES)[number];

/** The side of the screen from which a transition comes. */
export type CATransitionSubtype = (typeof SUBTYPES)[number];

/** What `new CATransition` takes. */
export interface CATransitionOptions extends CAAnimationOptions {
  type?: CATransitionType;
  subtype?: CATransitionSubtype | null;
  startProgress?: number;
  endProgress?: number;
}

function checkProgress(value: number, name: string): number {
  if (checkNumber(value, name) < 0 || value > 1) throw mismatch(name, 'from 0 to 1', value);
  return value;
}

/** Leads from a layer's picture as last committed to the one that the next commit brings. Its key is `'transition'`. */
export class CATransition extends CAAnimation {
  /** @internal */
  $type: CATransitionType = 'fade';
  /** @internal */
  $subtype: CATransitionSubtype | null = null;
  /** @internal */
  $startProgress = 0;
  /** @internal */
  $endProgress = 1;

  constructor(options?: CATransitionOptions) {
    super(options);
    applyOptions(this, CATransition, options);
  }

  /** The default is `'fade'`. */
  get type(): CATransitionType {
    return this.$type;
  }
  set type(value: CATransitionType) {
    this.$type = revised(TYPES[checkChoice(value, TYPES, 'type')]);
  }

  /** The direction of the types that move. Null is the same as `'fromLeft'`. */
  get subtype(): CATransitionSubtype | null {
    return this.$subtype;
  }
  set subtype(value: CATransitionSubtype | null) {
    this.$subtype = revised(value === null ? null : SUBTYPES[checkChoice(value, SUBTYPES, 'subtype')]);
  }

  /** How far into the effect it starts. The default is 0. */
  get startProgress(): number {
    return this.$startProgress;
  }
  set startProgress(value: number) {
    this.$startProgress = revised(checkProgress(value, 'startProgress'));
  }

  /** How far into the effect it ends. The default is 1. */
  get endProgress(): number {
    return this.$endProgress;
  }
  set endProgress(value: number) {
    this.$endProgress = revised(checkProgress(value, 'endProgress'));
  }

  /** @internal */
  override $attach(layer: AnimatedLayer): void {
    super.$attach(layer, TRANSITION_KEY);
  }

  /** @internal */
  override $plan(plan: Plan): void {
    const effect = [TYPES.indexOf(this.$type), SUBTYPES.indexOf(this.$subtype ?? 'fromLeft')];
    const from = [...effect, this.$startProgress];
    const to = [...effect, this.$endProgress];
    plan.strands.push({ prop: Prop.transition, kind: ValueKind.numbers, from, to, form: null });
  }
}
