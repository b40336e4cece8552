import {
  checkChoice,
  checkFunction,
  checkMask,
  checkNonNegative,
  checkNumber,
  checkPositive,
  mismatch,
} from '../../geometry/validate.js';
import { curveOrNull } from '../../layers/animation/scope.js';
import { checkBezier, EASE_IN, EASE_IN_OUT, EASE_OUT } from '../../timeline/curves.js';
import type { Bezier } from '../../timeline/track.js';
import type { UIView } from '../view.js';

const CURVES = ['easeInOut', 'easeIn', 'easeOut', 'linear'] as const;
const CURVE_POINTS = [EASE_IN_OUT, EASE_IN, EASE_OUT, null];

export const TRANSITIONS = ['none', 'flipFromLeft', 'flipFromRight', 'curlUp', 'curlDown', 'crossDissolve'] as const;

const OPTIONS = [
  'layoutSubviews',
  'allowUserInteraction',
  'beginFromCurrentState',
  'repeat',
  'autoreverse',
  'overrideInheritedDuration',
  'overrideInheritedCurve',
  'allowAnimatedContent',
  'showHideTransitionViews',
  'curveEaseInOut',
  'curveEaseIn',
  'curveEaseOut',
  'curveLinear',
  'transitionNone',
  'transitionFlipFromLeft',
  'transitionFlipFromRight',
  'transitionCurlUp',
  'transitionCurlDown',
  'transitionCrossDissolve',
] as const;

/** The bits of `OPTIONS`. */
export const enum Option {
  layoutSubviews = 1,
  allowUserInteraction = 1 << 1,
  beginFromCurrentState = 1 << 2,
  repeat = 1 << 3,
  autoreverse = 1 << 4,
  overrideInheritedDuration = 1 << 5,
  overrideInheritedCurve = 1 << 6,
  allowAnimatedContent = 1 << 7,
  showHideTransitionViews = 1 << 8,
  curveShift = 9,
  transitionShift = 13,
}

/** How an animation's pace varies. */
export type UIViewAnimationCurve = (typeof CURVES)[number];

/** How one picture of a view gives way to the next. */
export type UIViewAnimationTransition = (typeof TRANSITIONS)[number];

/** The flags of an animation block. */
export type UIViewAnimationOptions = readonly (typeof OPTIONS)[number][];

/** A spring that settles within the animation's duration. */
export interface UIViewAnimationSpring {
  /** The damping ratio: 1 does not overshoot, and nearer 0 swings for longer. */
  damping: number;
  /** The speed at the start, in whole distances per second. 0 by default. */
  velocity?: number;
}

/** What `UIView.animate` takes. */
export interface UIViewAnimationParameters {
  /** In seconds. With 0 or less, the changes are not animated. */
  duration: number;
  /** Seconds to wait first, with the old values on screen. */
  delay?: number;
  /** A name, or the control points `[x1, y1, x2, y2]` of a cubic Bézier. `'easeInOut'` by default. */
  curve?: UIViewAnimationCurve | readonly [number, number, number, number];
  /** How many cycles to run. It may be a fraction, or `Infinity`. */
  repeatCount?: number;
  options?: UIViewAnimationOptions;
  /** Takes the place of the curve. */
  spring?: UIViewAnimationSpring | null;
  /** Called once at the end, with whether the animations ran their course. */
  completion?: ((finished: boolean) => void) | null;
}

/** What `UIView.transition` takes: a container, or two views to swap. */
export type UIViewTransitionParameters = UIViewAnimationParameters & { type?: UIViewAnimationTransition } & (
    { with: UIView } | { from: UIView; to: UIView }
  );

/** Hears of the animations of a begin/commit block. `id` and `context` are those given to `beginAnimations`. */
export interface UIViewAnimationDelegate {
  /** Called when any delay has passed. */
  animationWillStart?(id: string | null, context: unknown): void;
  /** Called once, with whether the animations ran their course. */
  animationDidStop?(id: string | null, finished: boolean, context: unknown): void;
}

/** Parameters that have been checked. */
export interface Parameters {
  readonly duration: number;
  readonly delay: number;
  readonly curve: Bezier | null;
  readonly repeatCount: number;
  readonly options: number;
  readonly spring: Required<UIViewAnimationSpring> | null;
  readonly completion: ((finished: boolean) => void) | null;
}

export function checkCurve(curve: NonNullable<UIViewAnimationParameters['curve']>, name: string): Bezier | null {
  if (Array.isArray(curve)) return curveOrNull(checkBezier(curve, name));
  return CURVE_POINTS[checkChoice(curve as UIViewAnimationCurve, CURVES, name)];
}

export function checkRepeatCount(count: number, name: string): number {
  return count === Infinity ? count : checkNonNegative(count, name);
}

/** The index of the highest of `count` flags from bit `shift` up, or 0 with none. */
export function chosenFlag(options: number, shift: number, count: number): number {
  return Math.max(0, 31 - Math.clz32((options >> shift) & ((1 << count) - 1)));
}

export function checkParameters(parameters: UIViewAnimationParameters): Parameters {
  if (typeof parameters !== 'object' || parameters === null) {
    throw mismatch("an animation's parameters", 'an object {duration, …}', parameters);
  }
  const { duration, delay = 0, curve, repeatCount = 0, spring, completion } = parameters;
  const options = parameters.options === undefined ? 0 : checkMask(parameters.options, OPTIONS, 'options');
  return {
    duration: checkNumber(duration, 'duration'),
    delay: Math.max(0, checkNumber(delay, 'delay')),
    curve: curve === undefined ? CURVE_POINTS[chosenFlag(options, Option.curveShift, 4)] : checkCurve(curve, 'curve'),
    repeatCount: checkRepeatCount(repeatCount, 'repeatCount'),
    options,
    spring: spring
      ? {
          damping: checkPositive(spring.damping, 'spring.damping'),
          velocity: checkNumber(spring.velocity ?? 0, 'spring.velocity'),
        }
      : null,
    completion: completion === undefined || completion === null ? null : checkFunction(completion, 'completion'),
  };
}
