export type { CAAction, CAActions, CALayerStyle } from './actions.js';
export type { CAAnimationInfo } from './animated-layer.js';
export { CAAnimationGroup, type CAAnimationGroupOptions } from './animation-group.js';
export {
  CAAnimation,
  type CAAnimationDelegate,
  type CAAnimationOptions,
  type CAMediaTimingFillMode,
} from './animation.js';
export { CABasicAnimation, type CABasicAnimationOptions } from './basic-animation.js';
export { CACurrentMediaTime, CADisplayLink, type CADisplayLinkOptions } from './display-link.js';
export {
  CAKeyframeAnimation,
  type CAAnimationCalculationMode,
  type CAAnimationRotationMode,
  type CAKeyframeAnimationOptions,
} from './keyframe-animation.js';
export { CAPropertyAnimation, type CAPropertyAnimationOptions, type CAValueFunction } from './property-animation.js';
export { CASpringAnimation, type CASpringAnimationOptions } from './spring-animation.js';
export {
  CAMediaTimingFunction,
  type CAMediaTimingFunctionLike,
  type CAMediaTimingFunctionName,
  type CAMediaTimingFunctionOptions,
} from './timing-function.js';
export { CATransaction } from './transaction.js';
export {
  CATransition,
  type CATransitionOptions,
  type CATransitionSubtype,
  type CATransitionType,
} from './transition.js';
export { NSTimer, type NSTimerOptions } from './timer.js';
