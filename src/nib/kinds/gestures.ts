import {
  UIHoverGestureRecognizer,
  UILongPressGestureRecognizer,
  UIPanGestureRecognizer,
  UIPinchGestureRecognizer,
  UIRotationGestureRecognizer,
  UISwipeGestureRecognizer,
  UITapGestureRecognizer,
} from '../../gestures/public.js';
import { UIGestureRecognizer } from '../../views/input/recognizer.js';
import { each, flag, number, type Fields } from '../fields.js';
import type { Class } from '../options.js';
import type { Kind } from '../recipe.js';

function recognizer(type: Class, numbers?: string, more?: Fields): Kind {
  const flags = each(flag(), 'enabled cancelsTouchesInView delaysTouchesBegan delaysTouchesEnded');
  return { type, fields: { ...flags, ...(numbers && each(number(), numbers)), ...more } };
}

export const gestureKinds = (): Record<string, unknown> => ({
  gestureRecognizer: recognizer(UIGestureRecognizer),
  tapGestureRecognizer: recognizer(UITapGestureRecognizer, 'numberOfTapsRequired numberOfTouchesRequired'),
  pinchGestureRecognizer: recognizer(UIPinchGestureRecognizer, 'scale'),
  rotationGestureRecognizer: recognizer(UIRotationGestureRecognizer, 'rotation'),
  hoverGestureRecognizer: recognizer(UIHoverGestureRecognizer),
  panGestureRecognizer: recognizer(UIPanGestureRecognizer, 'minimumNumberOfTouches maximumNumberOfTouches'),
  swipeGestureRecognizer: recognizer(UISwipeGestureRecognizer, 'numberOfTouchesRequired', {
    direction: { read: (element, name) => [element.string(name)] },
  }),
  ...Object.fromEntries(
    // Xcode spells it so.
    ['pongPressGestureRecognizer', 'longPressGestureRecognizer'].map((name) => [
      name,
      recognizer(
        UILongPressGestureRecognizer,
        'allowableMovement minimumPressDuration numberOfTapsRequired numberOfTouchesRequired',
      ),
    ]),
  ),
});
