import { applyOptions } from '../geometry/options.js';
import { checkNumber } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import { FingerPair } from './finger-pair.js';

/** By how many points the distance between the fingers changes before a pinch begins. */
const THRESHOLD = 8;

/** Any of a pinch recogniser's writable properties, and its first action. */
export interface UIPinchGestureRecognizerOptions extends UIGestureRecognizerOptions<UIPinchGestureRecognizer> {
  scale?: number;
}

/** Recognises two fingers that move together or apart. It ends when both have lifted. */
export class UIPinchGestureRecognizer extends UIGestureRecognizer {
  readonly #pair = new FingerPair(this);
  #scale = 1;
  #travel = 0;

  constructor(options?: UIPinchGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UIPinchGestureRecognizer, options);
  }

  /** The distance between the fingers over what it was at first. Later moves multiply a value that is set, and the velocity is zero until the next event. */
  get scale(): number {
    return this.#scale;
  }
  set scale(value: number) {
    this.#scale = checkNumber(value, 'scale');
    this.#pair.speed.muted = true;
  }

  /** The change of `scale` per second. */
  get velocity(): number {
    return this.#pair.velocity;
  }

  override touchesBegan(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.began(event);
  }

  override touchesMoved(_touches: readonly UITouch[], event: UIEvent): void {
    const lines = this.#pair.moved(event);
    if (!lines) return;
    const [former, present] = lines.map((line) => Math.hypot(line.x, line.y));
    const scale = (this.#scale * present) / former;
    this.#pair.speed.add(event.timestamp, scale - this.#scale);
    this.#scale = scale;
    this.#travel += present - former;
    if (this.$isActive) this.state = 'changed';
    else if (Math.abs(this.#travel) >= THRESHOLD) this.state = 'began';
  }

  override touchesEnded(_touches: readonly UITouch[], event: UIEvent): void {
    this.#pair.ended(event);
  }

  override reset(): void {
    this.#pair.reset();
    this.#scale = 1;
    this.#travel = 0;
  }
}
