import { checkChoice, mismatch } from '../geometry/validate.js';
import { isElement, watchers, type UIAccessibility } from '../views/accessible.js';
import { UINotificationCenter } from '../views/notification-center.js';
import { UIScreen } from '../views/screen.js';
import { viewOf } from './accessibility-element.js';

/** Has a string spoken. */
export const UIAccessibilityAnnouncementNotification = 'UIAccessibilityAnnouncementNotification';
/** Has the elements read again. It takes a string to speak, or an element to move to. */
export const UIAccessibilityLayoutChangedNotification = 'UIAccessibilityLayoutChangedNotification';
/** The same for a whole new page. Without an element, the focus goes to the first. */
export const UIAccessibilityScreenChangedNotification = 'UIAccessibilityScreenChangedNotification';

const NAMES = [
  UIAccessibilityAnnouncementNotification,
  UIAccessibilityLayoutChangedNotification,
  UIAccessibilityScreenChangedNotification,
] as const;

/** What `UIAccessibilityPostNotification` posts. */
export type UIAccessibilityNotification = (typeof NAMES)[number];

/** Nothing is spoken from a part of the page that is hidden or inert. */
const isSilent = ({ $canvas: canvas }: UIScreen): boolean =>
  !!canvas && (canvas.offsetWidth === 0 || canvas.closest('[inert]') !== null);

/** Tells assistive technology. The default notification centre hears too, with `userInfo.argument`. */
export function UIAccessibilityPostNotification(
  notification: UIAccessibilityNotification,
  argument: string | UIAccessibility | null = null,
): void {
  const announces = checkChoice(notification, NAMES, 'UIAccessibilityPostNotification: notification') === 0;
  if (typeof argument !== 'string' && (announces || (argument !== null && !isElement(argument)))) {
    const expected = announces ? 'a string' : 'a string, a view, an element or null';
    throw mismatch('UIAccessibilityPostNotification: argument', expected, argument);
  }
  const contexts = isElement(argument)
    ? [viewOf(argument)?.layer.$context]
    : [...UIScreen.screens].sort((a, b) => +isSilent(a) - +isSilent(b)).map((screen) => screen.$context);
  const hearers = contexts.flatMap((context) => (context && watchers.get(context)) ?? []);
  // Words are spoken once, by the first screen that can be heard.
  hearers.forEach((watcher, index) => watcher.post(notification, index === 0 ? argument : null));
  UINotificationCenter.default.postNotificationName(notification, null, { argument });
}
