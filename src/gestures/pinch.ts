import { applyOptions } from '../geometry/options.js';
import type { CGPoint } from '../geometry/types.js';
import { checkNumber } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import { FingerPair, type Measure } from './finger-pair.js';

const lengthOf = ({ x, y }: CGPoint): number => Math.hypot(x, y);

/** A pinch begins when the distance between the fingers has changed by 8 points. */
const SCALE: Measure = {
  initial: 1,
  threshold: 8,
  travel: (former, present) => lengthOf(present) - lengthOf(former),
  next: (scale, former, present) => (scale * lengthOf(present)) / lengthOf(former),
};

/** Any of a pinch recogniser's writable properties, and its first action. */
export interface UIPinchGestureRecognizerOptions extends UIGestureRecognizerOptions<UIPinchGestureRecognizer> {
  scale?: number;
}

/** Recognises two fingers that move together or apart. It ends when both have lifted. */
export class UIPinchGestureRecognizer extends UIGestureRecognizer {
  readonly #pair = new FingerPair(this, SCALE);

  constructor(options?: UIPinchGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UIPinchGestureRecognizer, options);
  }

  /** The distance between the fingers over what it was at first. Later moves multiply a value that is set, and the velocity is zero until the next event. */
  get scale(): number {
    return this.#pair.value;
  }
  set scale(value: number) {
    this.#pair.value = checkNumber(value, 'scale');
  }

  /** The change of `scale` per second. */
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
