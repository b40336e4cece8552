import { applyOptions } from '../geometry/options.js';
import { checkNumber } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import { FingerPair } from './finger-pair.js';

/** How far the fingers turn before a rotation begins: 10 degrees. */
const THRESHOLD = 0.1745;

/** Any of a rotation recogniser's writable properties, and its first action. */
export interface UIRotationGestureRecognizerOptions extends UIGestureRecognizerOptions<UIRotationGestureRecognizer> {
  rotation?: number;
}

/** Recognises two fingers that turn about each other. It ends when both have lifted. */
export class UIRotationGestureRecognizer extends UIGestureRecognizer {
  readonly #pair = new FingerPair(this);
  #rotation = 0;
  #travel = 0;

  constructor(options?: UIRotationGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UIRotationGestureRecognizer, options);
  }

  /** Radians clockwise, past a whole turn too. Later moves add to a value that is set, and the velocity is zero until the next event. */
  get rotation(): number {
    return this.#rotation;
  }
  set rotation(value: number) {
    this.#rotation = checkNumber(value, 'rotation');
    this.#pair.speed.muted = true;
  }

  /** The change of `rotation` per second. */
  get velocity(): number {
    return this.#pair.velocity;
  }

  override touchesBegan(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.began(event);
  }

  override touchesMoved(_touches: readonly UITouch[], event: UIEvent): void {
    const lines = this.#pair.moved(event);
    if (!lines) return;
    const [a, b] = lines;
    const angle = Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
    this.#pair.speed.add(event.timestamp, angle);
    this.#rotation += angle;
    this.#travel += angle;
    if (this.$isActive) this.state = 'changed';
    else if (Math.abs(this.#travel) >= THRESHOLD) this.state = 'began';
  }

  override touchesEnded(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.ended(event);
  }

  override reset(): void {
    this.#pair.reset();
    this.#rotation = 0;
    this.#travel = 0;
  }
}
