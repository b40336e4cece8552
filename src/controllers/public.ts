export type { UILayoutSupport } from './guides.js';
export type { UIRectEdge } from './layout.js';
export {
  UIPercentDrivenInteractiveTransition,
  type UIPercentDrivenInteractiveTransitionOptions,
} from './presentation/percent-driven.js';
export {
  UITransitionContextFromViewControllerKey,
  UITransitionContextFromViewKey,
  UITransitionContextToViewControllerKey,
  UITransitionContextToViewKey,
  type UIModalPresentationStyle,
  type UIModalTransitionStyle,
  type UIViewControllerAnimatedTransitioning,
  type UIViewControllerContextTransitioning,
  type UIViewControllerInteractiveTransitioning,
  type UIViewControllerTransitionCoordinator,
  type UIViewControllerTransitionCoordinatorContext,
  type UIViewControllerTransitioningDelegate,
} from './presentation/types.js';
export type { UIInterfaceOrientationMask } from './rotation.js';
export type { UINibSource, UIStoryboardSource } from './storyboard/link.js';
export { UIStoryboardSegue, type UIStoryboardSegueOptions } from './storyboard/segue.js';
export { UIViewController, type UIViewControllerOptions } from './view-controller.js';
