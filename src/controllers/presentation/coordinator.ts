import { checkChoice, checkFunction } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { UIViewAnimationCurve, UIViewAnimationParameters } from '../../views/animation/options.js';
import { checkView, UIView } from '../../views/view.js';
import type { UIViewController } from '../view-controller.js';
import type {
  UIModalPresentationStyle,
  UIViewControllerTransitionCoordinator,
  UIViewControllerTransitionCoordinatorContext,
} from './types.js';

type Callback = (context: UIViewControllerTransitionCoordinatorContext) => void;

export const checkKey = (key: 'from' | 'to', action: string): number =>
  checkChoice(key, ['from', 'to'], `${action}: the key`);

/** Collects what controllers want done with a change, and after it. By itself, it stands for an instant change. */
export class Coordinator implements UIViewControllerTransitionCoordinator {
  duration = 0;
  curve: UIViewAnimationParameters['curve'] = 'easeInOut';
  /** The views whose animations an interaction controller is to drive. */
  readonly animatedViews: UIView[] = [];
  protected readonly interactionHandlers: Callback[] = [];
  /** Each is null once its time has passed. */
  #animations: Callback[] | null = [];
  #completions: Callback[] | null = [];

  constructor(private readonly container: UIView) {}

  containerView(): UIView {
    return this.container;
  }

  viewControllerForKey(key: 'from' | 'to'): UIViewController | null {
    checkKey(key, 'viewControllerForKey');
    return null;
  }

  viewForKey(key: 'from' | 'to'): UIView | null {
    checkKey(key, 'viewForKey');
    return null;
  }

  isAnimated(): boolean {
    return false;
  }

  isInteractive(): boolean {
    return false;
  }

  initiallyInteractive(): boolean {
    return false;
  }

  isCancelled(): boolean {
    return false;
  }

  presentationStyle(): UIModalPresentationStyle {
    return 'none';
  }

  transitionDuration(): number {
    return this.duration;
  }

  percentComplete(): number {
    return 0;
  }

  completionVelocity(): number {
    return 1;
  }

  completionCurve(): UIViewAnimationCurve {
    return 'easeInOut';
  }

  animateAlongsideTransition(animation: Callback | null, completion: Callback | null = null): boolean {
    return this.animateAlongsideTransitionInView(null, animation, completion);
  }

  animateAlongsideTransitionInView(
    view: UIView | null,
    animation: Callback | null,
    completion: Callback | null = null,
  ): boolean {
    if (view !== null) checkView(view, 'animateAlongsideTransitionInView: the view');
    if (animation !== null) checkFunction(animation, 'animateAlongsideTransition: the animation');
    if (completion !== null) checkFunction(completion, 'animateAlongsideTransition: the completion');
    const inTime = this.#animations !== null;
    if (view && inTime) this.animatedViews.push(view);
    if (animation && this.#animations) this.#animations.push(animation);
    else if (animation) this.#animate([animation]);
    if (completion && this.#completions) this.#completions.push(completion);
    else if (completion) this.call([completion]);
    return inTime;
  }

  notifyWhenInteractionEndsUsingBlock(handler: Callback): void {
    this.interactionHandlers.push(checkFunction(handler, 'notifyWhenInteractionEndsUsingBlock: the handler'));
  }

  runAnimations(): void {
    const animations = this.#animations;
    this.#animations = null;
    if (animations?.length) this.#animate(animations);
  }

  runCompletions(): void {
    const completions = this.#completions;
    this.#completions = null;
    this.call(completions ?? []);
  }

  protected call(callbacks: readonly Callback[]): void {
    for (const callback of callbacks) guard("a transition coordinator's callback", () => callback(this));
  }

  #animate(animations: readonly Callback[]): void {
    const { duration, curve } = this;
    if (duration === 0 || !this.#completions) this.call(animations);
    else void UIView.animate({ duration, curve, options: ['allowUserInteraction'] }, () => this.call(animations));
  }
}
