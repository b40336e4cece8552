import { applyOptions } from '../geometry/options.js';
import { checkNonNegative } from '../geometry/validate.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import { checkCount } from './count.js';
import { TapRun } from './tap-run.js';

/** Any of a long-press recogniser's writable properties, and its first action. */
export interface UILongPressGestureRecognizerOptions extends UIGestureRecognizerOptions<UILongPressGestureRecognizer> {
  minimumPressDuration?: number;
  allowableMovement?: number;
  numberOfTapsRequired?: number;
  numberOfTouchesRequired?: number;
}

/** Recognises fingers that stay down. It changes as they move, and ends when any of them lifts. */
export class UILongPressGestureRecognizer extends UIGestureRecognizer {
  readonly #run = new TapRun(this);
  #duration = 0.4;
  #movement = 10;
  #taps = 1;
  #fingers = 1;

  constructor(options?: UILongPressGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UILongPressGestureRecognizer, options);
  }

  /** How long the fingers stay down before it begins. The default is 0.4 seconds. */
  get minimumPressDuration(): number {
    return this.#duration;
  }
  set minimumPressDuration(value: number) {
    this.#duration = checkNonNegative(value, 'minimumPressDuration');
  }

  /** How far a finger may move until then. The default is 10 points. */
  get allowableMovement(): number {
    return this.#movement;
  }
  set allowableMovement(value: number) {
    this.#movement = value === Infinity ? value : checkNonNegative(value, 'allowableMovement');
  }

  /** How many taps it takes, the one that is held included. The default is 1, and 0 means the same. */
  get numberOfTapsRequired(): number {
    return this.#taps;
  }
  set numberOfTapsRequired(value: number) {
    this.#taps = checkCount(value, 'numberOfTapsRequired', 0);
  }

  /** How many fingers it takes. The default is 1. */
  get numberOfTouchesRequired(): number {
    return this.#fingers;
  }
  set numberOfTouchesRequired(value: number) {
    this.#fingers = checkCount(value, 'numberOfTouchesRequired');
  }

  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    if (this.#pressed) {
      for (const touch of touches) this.ignoreTouch(touch, event);
    } else if (this.#run.began(touches, this.#fingers) && this.#isLastTap) {
      if (this.#duration > 0) this.$wait(this.#duration, () => this.#begin());
      else this.#begin();
    }
  }

  override touchesMoved(touches: readonly UITouch[], _event: UIEvent): void {
    if (this.#pressed) this.state = 'changed';
    else this.#run.moved(touches, this.#movement);
  }

  override touchesEnded(_touches: readonly UITouch[], _event: UIEvent): void {
    if (this.#pressed) this.state = 'ended';
    else if (this.#isLastTap) this.state = 'failed';
    else this.#run.ended();
  }

  override reset(): void {
    this.#run.reset();
  }

  get #isLastTap(): boolean {
    return this.#run.count + 1 >= this.#taps;
  }

  get #pressed(): boolean {
    return this.$isActive || this.$wanted.length > 0;
  }

  #begin(): void {
    this.$stopWaiting();
    this.state = 'began';
  }
}
