import { applyOptions } from '../../geometry/options.js';
import { mismatch } from '../../geometry/validate.js';
import { PLAIN_FORM, type Timing } from '../../timeline/track.js';
import type { AnimatedLayer } from './animated-layer.js';
import { CAAnimation, revised, type CAAnimationOptions } from './animation.js';
import { MAX_LAYER_ANIMATIONS } from './motion.js';
import type { Plan } from './plan.js';

/** The most levels of groups within groups. */
const MAX_GROUP_DEPTH = 32;

/** What `new CAAnimationGroup` takes. */
export interface CAAnimationGroupOptions extends CAAnimationOptions {
  animations?: readonly CAAnimation[] | null;
}

function checkMemberCount(count: number): void {
  if (count > MAX_LAYER_ANIMATIONS) {
    throw new RangeError(`animations: a group would hold more than the limit of ${MAX_LAYER_ANIMATIONS} animations`);
  }
}

function checkMembers(list: readonly CAAnimation[] | null): readonly CAAnimation[] | null {
  if (list === null) return null;
  if (!Array.isArray(list)) throw mismatch('animations', 'an array or null', list);
  checkMemberCount(list.length);
  for (const item of list)
    if (!(item instanceof CAAnimation)) throw mismatch('each of animations', 'a CAAnimation', item);
  return Object.freeze([...list]);
}

let depth = 0;

/** Runs animations together, in the group's own time. Those that are longer than the group are cut off. */
export class CAAnimationGroup extends CAAnimation {
  /** @internal */
  $animations: readonly CAAnimation[] | null = null;

  constructor(options?: CAAnimationGroupOptions) {
    super(options);
    applyOptions(this, CAAnimationGroup, options);
  }

  /** The members. A later one applies on top of an earlier one. */
  get animations(): readonly CAAnimation[] | null {
    return this.$animations;
  }
  set animations(value: readonly CAAnimation[] | null) {
    this.$animations = revised(checkMembers(value));
  }

  /** @internal */
  override $plan(plan: Plan, layer: AnimatedLayer, timing: Timing): void {
    if (depth === MAX_GROUP_DEPTH) {
      throw new RangeError(
        `animations: a group contains itself, or is deeper than the limit of ${MAX_GROUP_DEPTH} levels`,
      );
    }
    const { strands } = plan;
    depth++;
    try {
      for (const member of this.$animations ?? []) {
        checkMemberCount(++plan.members);
        const first = strands.length;
        const own = member.$timing(timing);
        member.$plan(plan, layer, own);
        for (let i = first; i < strands.length; i++) {
          const form = strands[i].form ?? PLAIN_FORM;
          strands[i] = { ...strands[i], form: { ...form, nested: [own, ...(form.nested ?? [])] } };
        }
      }
    } finally {
      depth--;
    }
  }
}
