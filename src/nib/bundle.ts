import { setMainBundle } from '../controllers/storyboard/link.js';
import { describe, mismatch } from '../geometry/validate.js';
import type { NibPlan, UINibExternalObjects } from './nib-plan.js';
import type { StoryboardPlan } from './storyboard-plan.js';

let main: NSBundle | null = null;

/** The files that have been loaded, by name. Loading a name again replaces its file. */
export class NSBundle {
  /** @internal */
  readonly $nibs = new Map<string, NibPlan>();
  /** @internal */
  readonly $storyboards = new Map<string, StoryboardPlan>();

  /** The bundle that files join, and that `nibName` is looked up in, unless another is given. */
  static get mainBundle(): NSBundle {
    if (!main) setMainBundle((main = new NSBundle()));
    return main;
  }

  /** Makes the objects of a nib that has been loaded, and gives those at its top level. */
  loadNibNamed(
    name: string,
    owner: object | null = null,
    options: { externalObjects?: UINibExternalObjects } = {},
  ): readonly object[] {
    return findPlan(this.$nibs, name, 'UINib').instantiate({ ...options, owner });
  }
}

export const withoutEnding = (name: string): string => name.replace(/\.(xib|storyboard)$/i, '');

export function findPlan<T>(plans: ReadonlyMap<string, T>, name: string, loader: string): T {
  if (typeof name !== 'string') throw mismatch(`the name of a ${loader}`, 'a string', name);
  const plan = plans.get(withoutEnding(name));
  if (plan) return plan;
  const known = plans.size > 0 ? `. The bundle has ${[...plans.keys()].slice(0, 20).join(', ')}` : '';
  throw new Error(`No file named ${describe(name)} is loaded. Await ${loader}.load first${known}`);
}
