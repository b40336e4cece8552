import type { CGPoint } from '../geometry/types.js';
import type { UIGestureRecognizer } from '../views/input/recognizer.js';
import { distance } from '../views/input/space.js';
import { TAP_DURATION, TAP_INTERVAL, TAP_RADIUS } from '../views/input/taps.js';
import type { UITouch } from '../views/input/touch.js';

/** Counts a recogniser's taps, and makes it fail when they are too slow, too far apart, or of the wrong fingers. */
export class TapRun {
  /** The taps that are complete. */
  count = 0;
  /** Where the fingers of the first tap came down. */
  first: CGPoint[] = [];
  #fingers = 0;
  #allDown = false;

  constructor(private readonly recognizer: UIGestureRecognizer) {}

  readonly #fail = (): void => {
    this.recognizer.state = 'failed';
  };

  /** Says whether all the fingers of a tap are now down. */
  began(touches: readonly UITouch[], fingers: number): boolean {
    const points = touches.map((touch) => touch.$start.point);
    if (this.#fingers === 0) this.recognizer.$wait(TAP_DURATION, this.#fail);
    if (this.count === 0) this.first.push(...points);
    this.#fingers += touches.length;
    const near = points.every((point) => this.first.some((first) => distance(first, point) <= TAP_RADIUS));
    if (this.#fingers > fingers || !near) this.#fail();
    this.#allDown = near && this.#fingers === fingers;
    return this.#allDown;
  }

  moved(touches: readonly UITouch[], limit: number): void {
    if (touches.some((touch) => distance(touch.$start.point, touch.$state.point) > limit)) this.#fail();
  }

  /** Says whether a tap is now complete. */
  ended(): boolean {
    if (!this.#allDown) this.#fail();
    if (!this.#allDown || this.recognizer.$down.length > 0) return false;
    this.count++;
    this.#fingers = 0;
    this.recognizer.$wait(TAP_INTERVAL + 1e-6, this.#fail);
    return true;
  }

  reset(): void {
    this.count = this.#fingers = 0;
    this.first = [];
    this.#allDown = false;
  }
}
