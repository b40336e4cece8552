import { applyOptions } from '../geometry/options.js';
import type { CGPoint } from '../geometry/types.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import { TAP_RADIUS } from '../views/input/taps.js';
import type { UITouch } from '../views/input/touch.js';
import { checkCount } from './count.js';
import { TapRun } from './tap-run.js';

/** Any of a tap recogniser's writable properties, and its first action. */
export interface UITapGestureRecognizerOptions extends UIGestureRecognizerOptions<UITapGestureRecognizer> {
  numberOfTapsRequired?: number;
  numberOfTouchesRequired?: number;
}

/** Recognises one tap or several, with one finger or several. Its location is that of the first tap. */
export class UITapGestureRecognizer extends UIGestureRecognizer {
  readonly #run = new TapRun(this);
  #taps = 1;
  #fingers = 1;

  constructor(options?: UITapGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UITapGestureRecognizer, options);
  }

  /** How many taps it takes. The default is 1. */
  get numberOfTapsRequired(): number {
    return this.#taps;
  }
  set numberOfTapsRequired(value: number) {
    this.#taps = checkCount(value, 'numberOfTapsRequired');
  }

  /** How many fingers it takes. The default is 1. */
  get numberOfTouchesRequired(): number {
    return this.#fingers;
  }
  set numberOfTouchesRequired(value: number) {
    this.#fingers = checkCount(value, 'numberOfTouchesRequired');
  }

  override touchesBegan(touches: readonly UITouch[], _event: UIEvent): void {
    this.#run.began(touches, this.#fingers);
  }

  override touchesMoved(touches: readonly UITouch[], _event: UIEvent): void {
    this.#run.moved(touches, TAP_RADIUS);
  }

  override touchesEnded(_touches: readonly UITouch[], _event: UIEvent): void {
    if (!this.#run.ended() || this.#run.count < this.#taps) return;
    this.$stopWaiting();
    this.state = 'ended';
  }

  override reset(): void {
    this.#run.reset();
  }

  /** A tap does not stop a gesture that takes more taps. */
  override canPreventGestureRecognizer(other: UIGestureRecognizer): boolean {
    const { numberOfTapsRequired: taps = 0 } = other as { numberOfTapsRequired?: number };
    return taps <= this.#taps;
  }

  /** @internal */
  override $points(): readonly CGPoint[] {
    return this.#run.first;
  }
}
