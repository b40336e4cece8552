import { UINotificationCenter } from '../views/notification-center.js';
import { accessibilitySettings } from './element.js';

/** Posted when the user asks for less motion, or stops asking. */
export const UIAccessibilityReduceMotionStatusDidChangeNotification =
  'UIAccessibilityReduceMotionStatusDidChangeNotification';

let query: MediaQueryList | undefined;

/** Keeps the setting equal to the browser's from now on. Elsewhere it does nothing. */
export function followReducedMotion(): void {
  if (query || typeof matchMedia !== 'function') return;
  query = matchMedia('(prefers-reduced-motion: reduce)');
  accessibilitySettings.reduceMotion = query.matches;
  query.onchange = ({ matches }) => {
    accessibilitySettings.reduceMotion = matches;
    UINotificationCenter.default.postNotificationName(UIAccessibilityReduceMotionStatusDidChangeNotification);
  };
}

/** Whether the user has asked the system for less motion. In Node it is false. */
export function UIAccessibilityIsReduceMotionEnabled(): boolean {
  followReducedMotion();
  return accessibilitySettings.reduceMotion;
}
