export type {
  UIGestureRecognizerDelegate,
  UIGestureRecognizerOptions,
  UIGestureRecognizerState,
} from '../views/input/recognizer-types.js';
export { UIGestureRecognizer } from '../views/input/recognizer.js';
export { UIHoverGestureRecognizer } from './hover.js';
export { UILongPressGestureRecognizer, type UILongPressGestureRecognizerOptions } from './long-press.js';
export { UIPanGestureRecognizer, type UIPanGestureRecognizerOptions } from './pan.js';
export { UIPinchGestureRecognizer, type UIPinchGestureRecognizerOptions } from './pinch.js';
export { UIRotationGestureRecognizer, type UIRotationGestureRecognizerOptions } from './rotation.js';
export {
  UISwipeGestureRecognizer,
  type UISwipeGestureRecognizerDirection,
  type UISwipeGestureRecognizerOptions,
} from './swipe.js';
export { UITapGestureRecognizer, type UITapGestureRecognizerOptions } from './tap.js';
