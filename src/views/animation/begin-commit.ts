// The begin/commit form. Each `setAnimation…` function changes the innermost open block, and does nothing without one.
import { checkBoolean, checkChoice, checkFunction, checkNumber, mismatch } from '../../geometry/validate.js';
import { scope } from '../../layers/animation/scope.js';
import { openScopes, watch } from '../../platform/errors.js';
import type { UIView } from '../view.js';
import { beginTransition, checkView } from './animate.js';
import { animations, Block } from './block.js';
import {
  checkCurve,
  checkRepeatCount,
  Option,
  TRANSITIONS,
  type UIViewAnimationCurve,
  type UIViewAnimationDelegate,
  type UIViewAnimationTransition,
} from './options.js';

function change(apply: (block: Block) => unknown): void {
  if (scope.block) apply(scope.block as Block);
}

function setOption(option: Option, on: boolean, name: string): void {
  checkBoolean(on, name);
  change((block) => (block.options = on ? block.options | option : block.options & ~option));
}

function checkSelector<T>(selector: T, name: string): NonNullable<T> | undefined {
  if (selector !== null && typeof selector !== 'string' && typeof selector !== 'function') {
    throw mismatch(name, "a function, the name of a delegate's method, or null", selector);
  }
  return selector ?? undefined;
}

export function beginAnimations(id: string | null = null, context: unknown = null): void {
  const block = new Block();
  openScopes.push((block.manual = () => block.close()));
  block.messages.id = id;
  block.messages.context = context;
}

export function commitAnimations(): void {
  change((block) => block.manual?.());
}

export function areAnimationsEnabled(): boolean {
  return animations.enabled;
}

export function setAnimationsEnabled(enabled: boolean): void {
  animations.enabled = checkBoolean(enabled, 'setAnimationsEnabled: enabled');
}

export function performWithoutAnimation(changes: () => void): void {
  checkFunction(changes, 'performWithoutAnimation: changes');
  const former = animations.enabled;
  animations.enabled = false;
  try {
    watch('performWithoutAnimation', changes());
  } finally {
    animations.enabled = former;
  }
}

export function setAnimationDuration(duration: number): void {
  checkNumber(duration, 'setAnimationDuration: duration');
  change((block) => (block.duration = duration));
}

export function setAnimationDelay(delay: number): void {
  checkNumber(delay, 'setAnimationDelay: delay');
  change((block) => (block.delay = Math.max(0, delay)));
}

export function setAnimationCurve(curve: UIViewAnimationCurve | readonly [number, number, number, number]): void {
  const points = checkCurve(curve, 'setAnimationCurve: curve');
  change((block) => {
    block.curve = points;
    block.spring = null;
  });
}

/** Takes a time on the screen's clock, or a `Date`, which counts as so many seconds from now. */
export function setAnimationStartDate(start: number | Date): void {
  const time = checkNumber(
    start instanceof Date ? (+start - Date.now()) / 1000 : start,
    'setAnimationStartDate: start',
  );
  change((block) => {
    block.wait = start instanceof Date ? Math.max(0, time) : 0;
    block.activity.notBefore = start instanceof Date ? 0 : time;
  });
}

export function setAnimationRepeatCount(count: number): void {
  checkRepeatCount(count, 'setAnimationRepeatCount: count');
  change((block) => (block.repeatCount = count));
}

export function setAnimationRepeatAutoreverses(autoreverses: boolean): void {
  setOption(Option.autoreverse, autoreverses, 'setAnimationRepeatAutoreverses: autoreverses');
}

export function setAnimationBeginsFromCurrentState(fromCurrentState: boolean): void {
  setOption(Option.beginFromCurrentState, fromCurrentState, 'setAnimationBeginsFromCurrentState: fromCurrentState');
}

export function setAnimationDelegate(delegate: object | null): void {
  if (typeof delegate !== 'object') throw mismatch('setAnimationDelegate: delegate', 'an object or null', delegate);
  change((block) => (block.messages.delegate = delegate));
}

export function setAnimationWillStartSelector(
  selector: string | NonNullable<UIViewAnimationDelegate['animationWillStart']> | null,
): void {
  const checked = checkSelector(selector, 'setAnimationWillStartSelector: selector');
  change((block) => (block.messages.willStart = checked));
}

export function setAnimationDidStopSelector(
  selector: string | NonNullable<UIViewAnimationDelegate['animationDidStop']> | null,
): void {
  const checked = checkSelector(selector, 'setAnimationDidStopSelector: selector');
  change((block) => (block.messages.didStop = checked));
}

/** The compositor keeps a picture for as long as it stands still, so `cache` makes no difference. */
export function setAnimationTransition(transition: UIViewAnimationTransition, view: UIView, _cache?: boolean): void {
  const type = checkChoice(transition, TRANSITIONS, 'setAnimationTransition: transition');
  checkView(view, 'setAnimationTransition: view');
  change((block) => beginTransition(block, view, type));
}
