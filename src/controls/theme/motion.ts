// The built-in animations. None of them blocks touches, and all of them honour reduced motion.
import { accessibilitySettings } from '../../accessibility/element.js';
import { UIAccessibilityReduceMotionStatusDidChangeNotification } from '../../accessibility/reduced-motion.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { UIView } from '../../views/view.js';
import { retire } from './touches.js';

export const DURATIONS = { press: 0.15, change: 0.25, navigation: 0.35 } as const;

/** Whether things may travel or zoom. Fades are always allowed. */
export const allowsMotion = (): boolean => !accessibilitySettings.reduceMotion;

/** Has a view with an endless animation laid out when that answer changes. It gives the function that ends this. */
export function followMotionSetting(view: UIView): () => void {
  const reference = new WeakRef(view);
  const stop = UINotificationCenter.default.addObserver(UIAccessibilityReduceMotionStatusDidChangeNotification, () => {
    const held = reference.deref();
    if (held) held.setNeedsLayout();
    else stop();
  });
  return stop;
}

/** Animates changes that move nothing. With no duration, or off screen, they and `done` happen at once. */
export function fade(view: UIView, duration: number, changes: () => void, done?: () => void): void {
  if (duration > 0 && view.layer.$context) {
    const options = ['allowUserInteraction', 'beginFromCurrentState'] as const;
    void UIView.animate({ duration, curve: [0.25, 0.1, 0.25, 1], options, completion: done }, changes);
  } else {
    changes();
    done?.();
  }
}

/** Like `fade`, for changes that move something: with reduced motion, they happen at once. */
export function move(view: UIView, duration: number, changes: () => void, done?: () => void): void {
  fade(view, allowsMotion() ? duration : 0, changes, done);
}

/** Changes a view's state, and has its `layoutSubviews` lead to the new picture, over time if `animated`. */
export function relayout(
  view: UIView,
  animated: boolean,
  change: () => void,
  duration: number = DURATIONS.change,
): void {
  const animates = animated && allowsMotion() && view.layer.$context !== null;
  if (animates) view.layer.layoutIfNeeded();
  change();
  view.layer.setNeedsLayout();
  if (animates) fade(view, duration, () => view.layer.layoutIfNeeded());
}

/** Fades a view out and then removes it. It takes no input meanwhile. */
export function fadeAway(view: UIView, duration: number): void {
  retire(view);
  fade(
    view,
    duration,
    () => (view.alpha = 0),
    () => view.removeFromSuperview(),
  );
}
