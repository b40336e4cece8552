// One change from a controller to another: the appearance callbacks, the animator, and the way back if it is cancelled.
import type { CGRect } from '../../geometry/types.js';
import { checkBoolean, checkNonNegative, checkNumber } from '../../geometry/validate.js';
import { guard, watch } from '../../platform/errors.js';
import type { UIViewAnimationCurve, UIViewAnimationParameters } from '../../views/animation/options.js';
import type { UIView } from '../../views/view.js';
import { outsideBlock } from '../outside-block.js';
import type { UIViewController } from '../view-controller.js';
import { checkKey, Coordinator } from './coordinator.js';
import type {
  UIModalPresentationStyle,
  UIViewControllerAnimatedTransitioning,
  UIViewControllerContextTransitioning,
  UIViewControllerInteractiveTransitioning,
} from './types.js';

const NOWHERE: CGRect = { x: 0, y: 0, width: 0, height: 0 };

export interface TransitionPlan {
  /** The container controller, whose `transitionCoordinator` is to give the transition too. */
  readonly owner?: UIViewController;
  readonly from: UIViewController | null;
  readonly to: UIViewController | null;
  readonly container: UIView;
  /** With none, or off screen, the change is made at once. */
  readonly animator?: UIViewControllerAnimatedTransitioning | null;
  readonly interaction?: UIViewControllerInteractiveTransitioning | null;
  /** The curve of what is animated alongside, unless the user drives it. */
  readonly curve?: UIViewAnimationParameters['curve'];
  /** Where the incoming view ends. It is asked after the "will" callbacks. The default is the container's bounds. */
  readonly frame?: () => CGRect;
  /** Which of the callbacks the incoming controller gets first. By default it gets both second. */
  readonly toFirst?: 'will' | 'did';
  /** The end whose view stays where it is, and whose controller is told nothing. */
  readonly stays?: 'from' | 'to';
  /** The end whose view has a place of its own, outside the container. */
  readonly placed?: 'from' | 'to';
  readonly style?: UIModalPresentationStyle;
  /** Called after the "will" callbacks, before the animator. */
  readonly start?: (transition: Transition) => void;
  /** Called when the views are in their last places, before the "did" callbacks. */
  readonly settle?: (completed: boolean) => void;
  /** Called after the "did" callbacks. */
  readonly completion?: (completed: boolean) => void;
}

/** Notes how a view looks and where it is, and gives the function that puts it back. */
function remember(view: UIView, withPlace: boolean): () => void {
  const { alpha, bounds, center, hidden } = view;
  const { transform } = view.layer;
  return () => {
    view.layer.transform = transform;
    const { x, y } = view.bounds;
    Object.assign(view, { alpha, hidden }, withPlace && { center, bounds: { ...bounds, x, y } });
  };
}

export class Transition extends Coordinator implements UIViewControllerContextTransitioning {
  /** Called once the animations are over, before anything is told. */
  readonly cleanups: ((completed: boolean) => void)[] = [];
  /** Called last of all. */
  readonly followers: (() => void)[] = [];
  /** Called when the window may have moved to a screen with another clock. */
  screenDidChange: (() => void) | null = null;
  over = false;
  readonly #plan: TransitionPlan;
  readonly #animator: UIViewControllerAnimatedTransitioning | null;
  readonly #interaction: UIViewControllerInteractiveTransitioning | null;
  /** The two ends, without one that stays. */
  readonly #leaving: UIViewController | null;
  readonly #coming: UIViewController | null;
  #initialFrame = NOWHERE;
  #finalFrame = NOWHERE;
  #interactive: boolean;
  #cancelled = false;
  #percent = 0;

  constructor(plan: TransitionPlan) {
    super(plan.container);
    this.#plan = plan;
    this.#animator = (plan.container.layer.$context && plan.animator) ?? null;
    this.#interaction = (this.#animator && plan.interaction) ?? null;
    this.#interactive = this.#interaction !== null;
    this.#leaving = plan.stays === 'from' || plan.from === plan.to ? null : plan.from;
    this.#coming = plan.stays === 'to' || plan.from === plan.to ? null : plan.to;
    this.curve = this.#interactive ? 'linear' : (plan.curve ?? 'easeInOut');
    this.animatedViews.push(plan.container);
  }

  run(): void {
    const { owner, from, to, container, toFirst } = this.#plan;
    const [leaving, coming, animator] = [this.#leaving, this.#coming, this.#animator];
    for (const each of [owner, from, to]) each?.$appearance.settle();
    for (const each of [owner, from, to]) each?.$transitions.push(this);
    for (const each of [leaving, coming]) if (each) each.$appearance.holds++;
    coming?.loadViewIfNeeded();
    if (animator) {
      const ask = (): number => checkNonNegative(animator.transitionDuration(this), 'the result of transitionDuration');
      this.duration = guard('transitionDuration', ask) ?? 0;
    }
    for (const each of toFirst === 'will' ? [coming, leaving] : [leaving, coming]) {
      if (!this.over) each?.$appearance.begin(each === coming, animator !== null);
    }
    if (this.over) return;
    outsideBlock(() => {
      this.#initialFrame = leaving?.viewIfLoaded?.frame ?? NOWHERE;
      this.#finalFrame = this.#plan.frame?.() ?? container.bounds;
      if (coming && this.#plan.placed !== 'to') coming.view.frame = this.#finalFrame;
      const placed = this.#plan.placed && this.#plan[this.#plan.placed]?.viewIfLoaded;
      for (const view of [leaving?.viewIfLoaded, coming?.view]) {
        const restore = view && animator && remember(view, view !== placed);
        // The view that goes is left as it was found, ready to be shown again.
        if (restore) this.cleanups.push((completed) => (!completed || view !== coming?.view) && restore());
      }
      this.#plan.start?.(this);
    });
    if (this.over) return;
    if (!animator) return this.completeTransition(true);
    const interaction = this.#interaction;
    if (!interaction) return this.animate();
    this.#attempt(() => interaction.startInteractiveTransition(this));
    this.runAnimations();
  }

  /** Starts the animator's animations, and those that go alongside. */
  animate(): void {
    this.#attempt(() => this.#animator?.animateTransition(this));
    this.runAnimations();
  }

  completeTransition(didComplete: boolean): void {
    checkBoolean(didComplete, 'completeTransition: didComplete');
    if (this.over) return;
    this.over = true;
    const { owner, from, to, container, toFirst } = this.#plan;
    const [leaving, coming, animated] = [this.#leaving, this.#coming, this.isAnimated()];
    this.#endInteraction(!didComplete);
    this.#cancelled = !didComplete;
    const [shown, gone] = didComplete ? [coming, leaving] : [leaving, coming];
    outsideBlock(() => {
      for (const cleanup of this.cleanups.splice(0)) cleanup(didComplete);
      if (!didComplete) gone?.$appearance.begin(false, animated);
      const placed = this.#plan.placed && this.#plan[this.#plan.placed];
      if (shown && shown !== placed && shown.view.superview !== container && (didComplete || !shown.view.superview)) {
        container.addSubview(shown.view);
      }
      if (gone?.viewIfLoaded?.isDescendantOfView(container)) gone.view.removeFromSuperview();
      guard('a transition', () => this.#plan.settle?.(didComplete));
    });
    this.runAnimations();
    if (didComplete) for (const each of toFirst === 'did' ? [shown, gone] : [gone, shown]) each?.$appearance.end();
    else {
      gone?.$appearance.end();
      if (shown?.view.window) shown.$appearance.begin(true, animated);
      shown?.$appearance.end();
    }
    for (const each of [leaving, coming]) if (each) each.$appearance.holds--;
    // It may have left the window while it was held.
    if (shown && shown.$appearance.holds === 0 && !shown.$parent && !shown.view.window) {
      shown.$appearance.begin(false, false);
      shown.$appearance.end();
    }
    for (const each of [owner, from, to]) each?.$transitions.splice(each.$transitions.indexOf(this), 1);
    this.runCompletions();
    guard('animationEnded', () => this.#animator?.animationEnded?.(didComplete));
    guard('a transition', () => this.#plan.completion?.(didComplete));
    for (const follower of this.followers.splice(0)) follower();
  }

  override viewControllerForKey(key: 'from' | 'to'): UIViewController | null {
    return checkKey(key, 'viewControllerForKey') ? this.#plan.to : this.#plan.from;
  }

  override viewForKey(key: 'from' | 'to'): UIView | null {
    return (checkKey(key, 'viewForKey') ? this.#coming : this.#leaving)?.view ?? null;
  }

  initialFrameForViewController(controller: UIViewController): CGRect {
    return { ...(controller === this.#leaving ? this.#initialFrame : this.#restingFrame(controller)) };
  }

  finalFrameForViewController(controller: UIViewController): CGRect {
    return { ...(controller === this.#coming ? this.#finalFrame : this.#restingFrame(controller)) };
  }

  override isAnimated(): boolean {
    return this.#animator !== null;
  }

  override isInteractive(): boolean {
    return this.#interactive;
  }

  override initiallyInteractive(): boolean {
    return this.#interaction !== null;
  }

  override isCancelled(): boolean {
    return this.#cancelled;
  }

  transitionWasCancelled(): boolean {
    return this.#cancelled;
  }

  override presentationStyle(): UIModalPresentationStyle {
    return this.#plan.style ?? 'none';
  }

  override percentComplete(): number {
    return this.#percent;
  }

  override completionVelocity(): number {
    return this.#interaction?.completionSpeed ?? 1;
  }

  override completionCurve(): UIViewAnimationCurve {
    return this.#interaction?.completionCurve ?? 'easeInOut';
  }

  updateInteractiveTransition(percentComplete: number): void {
    checkNumber(percentComplete, 'updateInteractiveTransition: percentComplete');
    if (this.#interactive) this.#percent = Math.min(1, Math.max(0, percentComplete));
  }

  finishInteractiveTransition(): void {
    this.#endInteraction(false);
  }

  cancelInteractiveTransition(): void {
    this.#endInteraction(true);
  }

  /** An animator that fails, at once or after an `await`, will never end the transition, so that is done for it. */
  #attempt(start: () => unknown): void {
    const end = (): void => this.completeTransition(!this.#cancelled);
    const started = guard('a transition', () => {
      const result = watch('a transition', start());
      if (result instanceof Promise) result.catch(end);
      return true;
    });
    if (!started) end();
  }

  #endInteraction(cancelled: boolean): void {
    if (!this.#interactive) return;
    this.#interactive = false;
    this.#cancelled = cancelled;
    this.call(this.interactionHandlers.splice(0));
  }

  #restingFrame(controller: UIViewController): CGRect {
    const { stays, container } = this.#plan;
    if (!stays || controller !== this.#plan[stays]) return NOWHERE;
    return controller.view.convertRect(controller.view.bounds, { to: container });
  }
}

/** Runs a transition. One that is not animated is over when this returns. */
export function runTransition(plan: TransitionPlan): Transition {
  const transition = new Transition(plan);
  transition.run();
  return transition;
}
