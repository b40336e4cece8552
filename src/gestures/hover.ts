import type { CGPoint } from '../geometry/types.js';
import { hovering } from '../views/input/attachments.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';

/** Follows a mouse or a pen over a view. It begins when that enters, changes as it moves, and ends when it leaves. */
export class UIHoverGestureRecognizer extends UIGestureRecognizer {
  #point: CGPoint = { x: 0, y: 0 };

  constructor(options?: UIGestureRecognizerOptions<UIHoverGestureRecognizer>) {
    super(options);
    hovering.wanted = true;
  }

  /** @internal */
  override $hover(point: CGPoint | null, inside: boolean): void {
    this.#point = point ?? this.#point;
    if (inside) this.state = this.$isActive ? 'changed' : 'began';
    else this.state = this.$isActive ? 'ended' : 'failed';
  }

  /** @internal */
  override $location(): CGPoint {
    return this.#point;
  }
}
