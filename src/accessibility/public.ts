export type { UIAccessibility, UIAccessibilityTrait, UIAccessibilityTraits } from '../views/accessible.js';
export { UIAccessibilityElement, type UIAccessibilityElementOptions } from './accessibility-element.js';
export {
  UIAccessibilityAnnouncementNotification,
  UIAccessibilityLayoutChangedNotification,
  UIAccessibilityPostNotification,
  UIAccessibilityScreenChangedNotification,
  type UIAccessibilityNotification,
} from './notifications.js';
export {
  UIAccessibilityIsReduceMotionEnabled,
  UIAccessibilityReduceMotionStatusDidChangeNotification,
} from './reduced-motion.js';
