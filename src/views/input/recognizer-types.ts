import type { UIGestureRecognizer } from './recognizer.js';
import type { UITouch } from './touch.js';

/** Where a recogniser is in its attempt. `'recognized'` may be set, and reads back as its synonym `'ended'`. */
export type UIGestureRecognizerState =
  'possible' | 'began' | 'changed' | 'ended' | 'cancelled' | 'failed' | 'recognized';

/** Fine-tunes a recogniser without subclassing it. */
export interface UIGestureRecognizerDelegate {
  /** Asked when the recogniser is about to leave `'possible'`. With false, it fails. */
  gestureRecognizerShouldBegin?(recognizer: UIGestureRecognizer): boolean;
  /** Asked before the recogniser sees a new touch. With false, it never does. */
  shouldReceiveTouch?(recognizer: UIGestureRecognizer, touch: UITouch): boolean;
  /** Asked when one of the two would stop the other. True from either's delegate lets both go on. */
  shouldRecognizeSimultaneouslyWithGestureRecognizer?(
    recognizer: UIGestureRecognizer,
    other: UIGestureRecognizer,
  ): boolean;
  /** With true, the recogniser waits for the other, which shares a touch with it, to fail. */
  shouldRequireFailureOfGestureRecognizer?(recognizer: UIGestureRecognizer, other: UIGestureRecognizer): boolean;
  /** With true, the other waits for the recogniser to fail. */
  shouldBeRequiredToFailByGestureRecognizer?(recognizer: UIGestureRecognizer, other: UIGestureRecognizer): boolean;
}

/** Any of a recogniser's writable properties, and its first action. */
export interface UIGestureRecognizerOptions<Recognizer = UIGestureRecognizer> {
  action?: (recognizer: Recognizer) => void;
  delegate?: UIGestureRecognizerDelegate | null;
  enabled?: boolean;
  cancelsTouchesInView?: boolean;
  delaysTouchesBegan?: boolean;
  delaysTouchesEnded?: boolean;
}
