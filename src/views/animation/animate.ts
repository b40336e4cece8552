import { Direction, TransitionKind } from '../../commit/properties.js';
import { checkChoice, checkFunction, mismatch } from '../../geometry/validate.js';
import { Trait } from '../../layers/animation/activity.js';
import { addTransition } from '../../layers/animation/changes.js';
import { findEntry } from '../../layers/animation/motion.js';
import { scope } from '../../layers/animation/scope.js';
import { watch } from '../../platform/errors.js';
import type { UIView } from '../view.js';
import { animations, Block } from './block.js';
import {
  checkParameters,
  chosenFlag,
  Option,
  TRANSITIONS,
  type Parameters,
  type UIViewAnimationParameters,
  type UIViewAnimationTransition,
  type UIViewTransitionParameters,
} from './options.js';

/** In the order of `TRANSITIONS`, after 'none'. */
const EFFECTS: readonly (readonly [TransitionKind, Direction])[] = [
  [TransitionKind.flip, Direction.left],
  [TransitionKind.flip, Direction.right],
  [TransitionKind.curlUp, Direction.bottom],
  [TransitionKind.curlDown, Direction.top],
  [TransitionKind.fade, Direction.left],
];

export function checkView(view: UIView, name: string): UIView {
  if (!view || view.layer?.$owner !== view) throw mismatch(name, 'a UIView', view);
  return view;
}

/** Keeps the view's picture as it is now, and has the block lead from it. `type` is an index into `TRANSITIONS`. */
export function beginTransition(block: Block, { layer }: UIView, type: number): void {
  if (type === 0 || !animations.enabled) return;
  // Changes that the program made earlier belong in the old picture. The layout that they need is not the block's.
  scope.block = null;
  try {
    layer.$context?.commit();
  } finally {
    scope.block = block;
  }
  addTransition(layer, block.activity, ...EFFECTS[type - 1]);
}

function run(parameters: Parameters, changes: (block: Block) => void): Promise<boolean> {
  const block = new Block();
  const { activity, outer } = block;
  const { options } = parameters;
  if (!outer || options & Option.overrideInheritedDuration) block.duration = parameters.duration;
  if (!outer || options & Option.overrideInheritedCurve || parameters.spring) {
    block.curve = parameters.curve;
    block.spring = parameters.spring;
  }
  block.delay = parameters.delay;
  block.repeatCount = parameters.repeatCount;
  block.options = options;
  activity.traits |= Trait.tellsStop;
  activity.completion = parameters.completion;
  const promise = new Promise<boolean>((resolve) => (activity.resolve = resolve));
  try {
    changes(block);
  } finally {
    block.close();
  }
  return promise;
}

/** Animates the changes that a function makes to views. If it throws, those made so far are still animated. */
export function animate(parameters: UIViewAnimationParameters, changes: () => void): Promise<boolean> {
  const checked = checkParameters(parameters);
  checkFunction(changes, 'changes');
  return run(checked, () => watch('an animation block', changes()));
}

/** Leads from a container's picture before the changes to its picture after them. */
export function transition(parameters: UIViewTransitionParameters, changes?: (() => void) | null): Promise<boolean> {
  const checked = checkParameters(parameters);
  const { options } = checked;
  const given = parameters as { with?: UIView; from: UIView; to: UIView; type?: UIViewAnimationTransition };
  const { from, to } = given;
  const type =
    given.type === undefined
      ? chosenFlag(options, Option.transitionShift, TRANSITIONS.length)
      : checkChoice(given.type, TRANSITIONS, 'type');
  if (changes !== undefined && changes !== null) checkFunction(changes, 'changes');
  const swaps = given.with === undefined && (from !== undefined || to !== undefined);
  if (swaps) checkView(to, 'to');
  const container = swaps ? checkView(from, 'from').superview : checkView(given.with as UIView, 'with');
  if (!container) throw new Error('transition: the view to transition from has no superview');
  const hides = options & Option.showHideTransitionViews;
  if (swaps && !hides && container.isDescendantOfView(to)) {
    throw new Error('transition: the view to transition to contains the one to transition from');
  }
  return run(checked, (block) => {
    block.animatesProperties = type === 0 || (options & Option.allowAnimatedContent) !== 0;
    if (block.duration > 0) beginTransition(block, container, type);
    if (swaps && hides) {
      from.hidden = true;
      to.hidden = false;
    } else if (swaps && from !== to) {
      container.insertSubview(to, { above: from });
      from.removeFromSuperview();
    }
    watch('an animation block', changes?.());
  });
}

/** Whether a block without `'allowUserInteraction'` is animating the view. */
export function blocksInteraction({ layer }: UIView): boolean {
  return (
    layer.$motion !== null && findEntry(layer, (entry) => entry.activity.traits & Trait.blocksInteraction) !== null
  );
}
