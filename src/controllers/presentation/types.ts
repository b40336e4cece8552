import type { CGRect } from '../../geometry/types.js';
import type { UIViewAnimationCurve } from '../../views/animation/options.js';
import type { UIView } from '../../views/view.js';
import type { UIViewController } from '../view-controller.js';

export const PRESENTATION_STYLES = [
  'fullScreen',
  'pageSheet',
  'formSheet',
  'currentContext',
  'custom',
  'overFullScreen',
  'overCurrentContext',
  'popover',
  'none',
] as const;

export const TRANSITION_STYLES = ['coverVertical', 'flipHorizontal', 'crossDissolve', 'partialCurl'] as const;

/** Where a presented controller's view goes, and what becomes of the views behind it. */
export type UIModalPresentationStyle = (typeof PRESENTATION_STYLES)[number];

/** How a presented controller's view comes and goes. */
export type UIModalTransitionStyle = (typeof TRANSITION_STYLES)[number];

/** The key of the controller that shows when a transition begins. */
export const UITransitionContextFromViewControllerKey = 'from';
/** The key of the controller that shows when a transition has finished. */
export const UITransitionContextToViewControllerKey = 'to';
/** The key of the view that shows when a transition begins. */
export const UITransitionContextFromViewKey = 'from';
/** The key of the view that shows when a transition has finished. */
export const UITransitionContextToViewKey = 'to';

/** What an animator or an interaction controller is told of a transition, and how it reports back. */
export interface UIViewControllerContextTransitioning {
  /** The view in which the transition takes place. The animator adds the incoming view to it. */
  containerView(): UIView;
  /** The controller at one end. */
  viewControllerForKey(key: 'from' | 'to'): UIViewController | null;
  /** The view at one end, or null if it stays where it is, as the view behind a sheet does. */
  viewForKey(key: 'from' | 'to'): UIView | null;
  /** Where a controller's view starts, in the container. It is empty for a view that is not yet showing. */
  initialFrameForViewController(controller: UIViewController): CGRect;
  /** Where a controller's view ends, in the container. It is empty for a view that leaves. */
  finalFrameForViewController(controller: UIViewController): CGRect;
  /** Whether the change is to be animated. */
  isAnimated(): boolean;
  /** Whether the user is driving the transition now. */
  isInteractive(): boolean;
  /** The style of a presentation, and otherwise `'none'`. */
  presentationStyle(): UIModalPresentationStyle;
  /** Whether the user has turned the transition back. */
  transitionWasCancelled(): boolean;
  /** Reports how far the user has taken the transition, from 0 to 1. */
  updateInteractiveTransition(percentComplete: number): void;
  /** Reports that the user has let go, and the transition is to run on. */
  finishInteractiveTransition(): void;
  /** Reports that the user has let go, and the transition is to run back. */
  cancelInteractiveTransition(): void;
  /** Ends the transition. The animator must call this, with false if it was cancelled. */
  completeTransition(didComplete: boolean): void;
}

/** Animates a transition between two controllers. */
export interface UIViewControllerAnimatedTransitioning {
  /** How long the animations take, in seconds. */
  transitionDuration(context: UIViewControllerContextTransitioning): number;
  /** Starts the animations, and calls `context.completeTransition` when they are over. */
  animateTransition(context: UIViewControllerContextTransitioning): void;
  /** Called last of all. */
  animationEnded?(transitionCompleted: boolean): void;
}

/** Lets the user drive a transition. `UIPercentDrivenInteractiveTransition` does so for any animator. */
export interface UIViewControllerInteractiveTransitioning {
  /** Called in place of the animator's `animateTransition`. */
  startInteractiveTransition(context: UIViewControllerContextTransitioning): void;
  /** How fast the rest runs once the user has let go. The default is 1. */
  readonly completionSpeed?: number;
  /** The pace of the rest. The default is `'easeInOut'`. */
  readonly completionCurve?: UIViewAnimationCurve;
}

/** Supplies the objects that run a controller's presentation and dismissal. Null asks for the usual. */
export interface UIViewControllerTransitioningDelegate {
  /** `source` is the controller whose `presentViewController` was called. */
  animationControllerForPresentedController?(
    presented: UIViewController,
    presenting: UIViewController,
    source: UIViewController,
  ): UIViewControllerAnimatedTransitioning | null;
  /** The animator of the dismissal. */
  animationControllerForDismissedController?(dismissed: UIViewController): UIViewControllerAnimatedTransitioning | null;
  /** Asked only if there is an animator for the presentation. */
  interactionControllerForPresentation?(
    animator: UIViewControllerAnimatedTransitioning,
  ): UIViewControllerInteractiveTransitioning | null;
  /** Asked only if there is an animator for the dismissal. */
  interactionControllerForDismissal?(
    animator: UIViewControllerAnimatedTransitioning,
  ): UIViewControllerInteractiveTransitioning | null;
}

/** What the callbacks of a transition coordinator are told. */
export interface UIViewControllerTransitionCoordinatorContext {
  /** The view in which the transition takes place. */
  containerView(): UIView;
  /** The controller at one end. A change of size has none. */
  viewControllerForKey(key: 'from' | 'to'): UIViewController | null;
  /** The view at one end, or null if it stays where it is. */
  viewForKey(key: 'from' | 'to'): UIView | null;
  /** Whether the change is animated. */
  isAnimated(): boolean;
  /** Whether the user is driving the transition now. */
  isInteractive(): boolean;
  /** Whether the user was driving it when it began. */
  initiallyInteractive(): boolean;
  /** Whether it has been turned back. */
  isCancelled(): boolean;
  /** The style of a presentation, and otherwise `'none'`. */
  presentationStyle(): UIModalPresentationStyle;
  /** In seconds. */
  transitionDuration(): number;
  /** How far the user has taken it, from 0 to 1. */
  percentComplete(): number;
  /** The interaction controller's `completionSpeed`. */
  completionVelocity(): number;
  /** The interaction controller's `completionCurve`. */
  completionCurve(): UIViewAnimationCurve;
}

/** Lets a controller animate its own views with a transition, and hear of its end. */
export interface UIViewControllerTransitionCoordinator extends UIViewControllerTransitionCoordinatorContext {
  /** Animates changes with the transition, and calls `completion` after it. Says whether it was in time to join. */
  animateAlongsideTransition(
    animation: ((context: UIViewControllerTransitionCoordinatorContext) => void) | null,
    completion?: ((context: UIViewControllerTransitionCoordinatorContext) => void) | null,
  ): boolean;
  /** The same, for changes within a view that is outside the container. */
  animateAlongsideTransitionInView(
    view: UIView | null,
    animation: ((context: UIViewControllerTransitionCoordinatorContext) => void) | null,
    completion?: ((context: UIViewControllerTransitionCoordinatorContext) => void) | null,
  ): boolean;
  /** Calls back when the user lets go of an interactive transition. */
  notifyWhenInteractionEndsUsingBlock(handler: (context: UIViewControllerTransitionCoordinatorContext) => void): void;
}
