import { UINotificationCenter } from '../views/notification-center.js';
import { accessibilitySettings } from './element.js';

/** Posted when the user asks for less motion, or stops asking. */
export const UIAccessibilityReduceMotionStatusDidChangeNotification =
  'UIAccessibilityReduceMotionStatusDidChangeNotification';

let query: MediaQueryList | undefined;
let followers = 0;

/** Keeps the setting equal to the browser's, until the function that it gives is called. Elsewhere it does nothing. */
export function followReducedMotion(): () => void {
  if (followers++ === 0 && typeof matchMedia === 'function') {
    query = matchMedia('(prefers-reduced-motion: reduce)');
    accessibilitySettings.reduceMotion = query.matches;
    query.onchange = ({ matches }) => {
      accessibilitySettings.reduceMotion = matches;
      UINotificationCenter.default.postNotificationName(UIAccessibilityReduceMotionStatusDidChangeNotification);
    };
  }
  return () => {
    if (--followers === 0 && query) query.onchange = null;
  };
}

/** Whether the user has asked the system for less motion. In Node it is false. */
export function UIAccessibilityIsReduceMotionEnabled(): boolean {
  followReducedMotion()();
  return accessibilitySettings.reduceMotion;
}
