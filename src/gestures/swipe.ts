import { applyOptions } from '../geometry/options.js';
import type { CGPoint } from '../geometry/types.js';
import { checkMask } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import { centroid } from '../views/input/space.js';
import type { UITouch } from '../views/input/touch.js';
import { checkCount } from './count.js';

/** The way that a swipe goes, in the coordinates of the recogniser's view. */
export type UISwipeGestureRecognizerDirection = 'right' | 'left' | 'up' | 'down';

const DIRECTIONS: readonly UISwipeGestureRecognizerDirection[] = ['right', 'left', 'up', 'down'];

// A slower swipe may be shorter, and must be straighter. Both limits start at 50 points and shrink by a share of that
// each second. The numbers fit recordings of UIKit.
const MAX_DURATION = 0.5;
const minDistance = (seconds: number): number => 50 * (1 - 0.94 * seconds);
const maxDrift = (seconds: number): number => 50 * (1 - 0.98 * seconds);

/** Any of a swipe recogniser's writable properties, and its first action. */
export interface UISwipeGestureRecognizerOptions extends UIGestureRecognizerOptions<UISwipeGestureRecognizer> {
  direction?: readonly UISwipeGestureRecognizerDirection[];
  numberOfTouchesRequired?: number;
}

/** Recognises a quick, straight stroke. Its location is where the stroke began. */
export class UISwipeGestureRecognizer extends UIGestureRecognizer {
  #directions = 1;
  #fingers = 1;
  #startTime = 0;

  constructor(options?: UISwipeGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UISwipeGestureRecognizer, options);
  }

  /** The directions that count. The default is `['right']`. */
  get direction(): readonly UISwipeGestureRecognizerDirection[] {
    return DIRECTIONS.filter((_, bit) => this.#directions & (1 << bit));
  }
  set direction(value: readonly UISwipeGestureRecognizerDirection[]) {
    this.#directions = checkMask(value, DIRECTIONS, 'direction');
  }

  /** How many fingers it takes. The default is 1. */
  get numberOfTouchesRequired(): number {
    return this.#fingers;
  }
  set numberOfTouchesRequired(value: number) {
    this.#fingers = checkCount(value, 'numberOfTouchesRequired');
  }

  override touchesBegan(_touches: readonly UITouch[], event: UIEvent): void {
    this.#startTime = event.timestamp;
    if (this.$touches.length > this.#fingers) this.state = 'failed';
    else this.$wait(MAX_DURATION + 1e-4, () => (this.state = 'failed'));
  }

  override touchesMoved(_touches: readonly UITouch[], event: UIEvent): void {
    if (this.$touches.length < this.#fingers || this.$wanted.length > 0) return;
    const seconds = event.timestamp - this.#startTime;
    const { x, y } = this.#stroke();
    const along = [x, -x, -y, y];
    const across = [y, y, x, x];
    const open = [0, 1, 2, 3].filter(
      (way) => this.#directions & (1 << way) && along[way] > -1e-9 && Math.abs(across[way]) <= maxDrift(seconds),
    );
    if (open.length === 0 || seconds > MAX_DURATION + 1e-8) this.state = 'failed';
    else if (open.some((way) => along[way] >= minDistance(seconds))) {
      this.$stopWaiting();
      this.state = 'ended';
    }
  }

  override touchesEnded(_touches: readonly UITouch[], _event: UIEvent): void {
    if (this.$wanted.length === 0) this.state = 'failed';
  }

  /** @internal */
  override $points(): readonly CGPoint[] {
    return this.$touches.map((touch) => touch.$start.point);
  }

  /** Its direction is the view's, so that it turns with the view. Its length is the screen's, as the finger feels it. */
  #stroke(): CGPoint {
    const from = centroid(this.$points());
    const to = centroid(this.$touches.map((touch) => touch.$state.point));
    const [start, end] = [from, to].map((point) => this.$convert(point, this.view, 'a swipe'));
    const scale = Math.hypot(to.x - from.x, to.y - from.y) / (Math.hypot(end.x - start.x, end.y - start.y) || 1);
    return { x: (end.x - start.x) * scale, y: (end.y - start.y) * scale };
  }
}
