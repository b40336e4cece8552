import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UIView } from '../../views/view.js';
import type { CGPoint } from '../../geometry/types.js';

/** Where the pan of some other view began, if it goes sideways. A thumb there may refuse it. */
export function sidewaysStart(recognizer: UIGestureRecognizer, view: UIView): CGPoint | null {
  const pan = recognizer as UIGestureRecognizer & { translationInView?(view: UIView): CGPoint };
  if (recognizer.view === view || !pan.translationInView) return null;
  const moved = pan.translationInView(view);
  const { x, y } = recognizer.locationInView(view);
  return Math.abs(moved.x) > Math.abs(moved.y) ? { x: x - moved.x, y: y - moved.y } : null;
}
