export { UINavigationController } from './navigation-controller.js';
export {
  UINavigationControllerHideShowBarDuration,
  type UINavigationControllerDelegate,
  type UINavigationControllerOperation,
  type UINavigationControllerOptions,
} from './types.js';
