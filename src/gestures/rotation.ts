import { applyOptions } from '../geometry/options.js';
import type { CGPoint } from '../geometry/types.js';
import { checkNumber } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import { FingerPair, type Measure } from './finger-pair.js';

const angleBetween = (a: CGPoint, b: CGPoint): number => Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);

/** A rotation begins when the fingers have turned by 10 degrees. */
const ROTATION: Measure = {
  initial: 0,
  threshold: 0.1745,
  travel: angleBetween,
  next: (rotation, former, present) => rotation + angleBetween(former, present),
};

/** Any of a rotation recogniser's writable properties, and its first action. */
export interface UIRotationGestureRecognizerOptions extends UIGestureRecognizerOptions<UIRotationGestureRecognizer> {
  rotation?: number;
}

/** Recognises two fingers that turn about each other. It ends when both have lifted. */
export class UIRotationGestureRecognizer extends UIGestureRecognizer {
  readonly #pair = new FingerPair(this, ROTATION);

  constructor(options?: UIRotationGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UIRotationGestureRecognizer, options);
  }

  /** Radians clockwise, past a whole turn too. Later moves add to a value that is set, and the velocity is zero until the next event. */
  get rotation(): number {
    return this.#pair.value;
  }
  set rotation(value: number) {
    this.#pair.value = checkNumber(value, 'rotation');
  }

  /** The change of `rotation` per second. */
  get velocity(): number {
    return this.#pair.velocity;
  }

  override touchesBegan(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.began(event);
  }

  override touchesMoved(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.moved(event);
  }

  override touchesEnded(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.ended(event);
  }

  override reset(): void {
    this.#pair.reset();
  }
}
