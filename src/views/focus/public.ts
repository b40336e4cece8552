export {
  UIPress,
  UIPressesEvent,
  type UIKey,
  type UIKeyModifierFlag,
  type UIPressPhase,
  type UIPressType,
} from './press.js';
export { UIFocusSystem } from './system.js';
export type { UIFocusAnimationCoordinator, UIFocusHeading, UIFocusUpdateContext } from './types.js';
