export type {
  UIViewAnimationCurve,
  UIViewAnimationDelegate,
  UIViewAnimationOptions,
  UIViewAnimationParameters,
  UIViewAnimationSpring,
  UIViewAnimationTransition,
  UIViewTransitionParameters,
} from './options.js';
