import { PAN_THRESHOLD, UIPanGestureRecognizer } from '../../gestures/pan.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';

/** How far from the left edge a swipe back may start, in points. */
const EDGE = 24;

/** A pan of one finger that starts at its view's left edge and leads away from it. */
export class EdgeSwipe extends UIPanGestureRecognizer {
  /** Other pans wait for this one whatever its delegate, which programs are used to replacing. */
  constructor(private readonly isWanted: () => boolean) {
    super({ maximumNumberOfTouches: 1 });
  }

  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    if (this.$isActive || (touches[0].locationInView(this.view).x <= EDGE && this.isWanted())) {
      super.touchesBegan(touches, event);
      for (const other of touches[0].$recognizers) {
        if (other instanceof UIPanGestureRecognizer && !(other instanceof EdgeSwipe)) this.#holdUp(other);
      }
    } else this.state = 'failed';
  }

  override touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
    if (!this.$isActive) {
      const now = touches[0].locationInView(this.view);
      const before = touches[0].previousLocationInView(this.view);
      const { x, y } = this.translationInView(this.view);
      const [across, down] = [x + now.x - before.x, y + now.y - before.y];
      if (Math.hypot(across, down) >= PAN_THRESHOLD - 1e-9 && (across <= Math.abs(down) || !this.isWanted())) {
        this.state = 'failed';
        return;
      }
    }
    super.touchesMoved(touches, event);
  }

  #holdUp(other: UIGestureRecognizer): void {
    if (!this.$required?.has(other)) other.requireGestureRecognizerToFail(this);
  }
}
