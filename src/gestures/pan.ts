import { applyOptions } from '../geometry/options.js';
import type { CGPoint } from '../geometry/types.js';
import { checkPoint } from '../geometry/validate.js';
import { convertPoint } from '../layers/conversion.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizerOptions } from '../views/input/recognizer-types.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UITouch } from '../views/input/touch.js';
import type { UIView } from '../views/view.js';
import { checkCount } from './count.js';
import { VelocityTracker } from './velocity.js';

/** How far the fingers move before a pan begins, in points. */
export const PAN_THRESHOLD = 10;

/** Any of a pan recogniser's writable properties, and its first action. */
export interface UIPanGestureRecognizerOptions extends UIGestureRecognizerOptions<UIPanGestureRecognizer> {
  minimumNumberOfTouches?: number;
  maximumNumberOfTouches?: number;
}

/** Recognises dragging. It begins after 10 points, and ends when the last finger lifts. */
export class UIPanGestureRecognizer extends UIGestureRecognizer {
  #minimum = 1;
  #maximum = Infinity;
  /** In the screen's coordinates, as is `#travel`, which `setTranslation` leaves alone. */
  #translation = { x: 0, y: 0 };
  #travel = { x: 0, y: 0 };
  #time = 0;
  readonly #speedX = new VelocityTracker();
  readonly #speedY = new VelocityTracker();

  constructor(options?: UIPanGestureRecognizerOptions) {
    super(options);
    applyOptions(this, UIPanGestureRecognizer, options);
  }

  /** The fewest fingers that pan. The default is 1. */
  get minimumNumberOfTouches(): number {
    return this.#minimum;
  }
  set minimumNumberOfTouches(value: number) {
    this.#minimum = checkCount(value, 'minimumNumberOfTouches');
  }

  /** The most fingers that pan. More make it fail, or are ignored once it has begun. The default is `Infinity`. */
  get maximumNumberOfTouches(): number {
    return this.#maximum;
  }
  set maximumNumberOfTouches(value: number) {
    this.#maximum = value === Infinity ? value : checkCount(value, 'maximumNumberOfTouches');
  }

  /** How far the fingers have moved since they came down, in a view's coordinates, or with null the window's. */
  translationInView(view: UIView | null = null): CGPoint {
    return this.#vectorIn(this.#translation, view, 'translationInView');
  }

  /** Sets the translation, to which later moves add. The velocity is zero until the next event. */
  setTranslation(translation: CGPoint, view: UIView | null = null): void {
    checkPoint(translation, 'setTranslation: translation');
    const inner = this.$convert(this.$location(), view, 'setTranslation');
    const layer = (view ?? this.$window)?.layer ?? null;
    const end = convertPoint(inner, layer, null);
    const start = convertPoint({ x: inner.x - translation.x, y: inner.y - translation.y }, layer, null);
    this.#translation = { x: end.x - start.x, y: end.y - start.y };
    this.#speedX.muted = this.#speedY.muted = true;
  }

  /** Points per second, in a view's coordinates. It is zero if the fingers rested before they lifted. */
  velocityInView(view: UIView | null = null): CGPoint {
    return this.#vectorIn({ x: this.#speedX.at(this.#time), y: this.#speedY.at(this.#time) }, view, 'velocityInView');
  }

  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    if (this.$down.length === touches.length) this.#track(event.timestamp, 0, 0);
    if (this.$isActive) for (const touch of this.$down.slice(this.#maximum)) this.ignoreTouch(touch, event);
    else if (this.$down.length > this.#maximum) this.state = 'failed';
  }

  override touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
    const count = this.$down.length;
    if (count < this.#minimum) return;
    let x = 0;
    let y = 0;
    for (const { $state } of touches) {
      x += ($state.point.x - $state.previous.x) / count;
      y += ($state.point.y - $state.previous.y) / count;
    }
    this.#track(event.timestamp, x, y);
    if (this.$isActive) this.state = 'changed';
    else if (Math.hypot(this.#travel.x, this.#travel.y) >= PAN_THRESHOLD - 1e-9) this.state = 'began';
  }

  override touchesEnded(_touches: readonly UITouch[], event: UIEvent): void {
    this.#time = event.timestamp;
    this.#speedX.muted = this.#speedY.muted = false;
    if (this.$down.length === 0) this.state = this.$isActive || this.$wanted.length > 0 ? 'ended' : 'failed';
  }

  override reset(): void {
    this.#translation = { x: 0, y: 0 };
    this.#travel = { x: 0, y: 0 };
    this.#speedX.clear();
    this.#speedY.clear();
  }

  #track(time: number, x: number, y: number): void {
    this.#time = time;
    this.#translation.x += x;
    this.#translation.y += y;
    this.#travel.x += x;
    this.#travel.y += y;
    this.#speedX.add(time, x);
    this.#speedY.add(time, y);
  }

  #vectorIn(vector: CGPoint, view: UIView | null, action: string): CGPoint {
    const at = this.$location();
    const end = this.$convert(at, view, action);
    const start = this.$convert({ x: at.x - vector.x, y: at.y - vector.y }, view, action);
    return { x: end.x - start.x, y: end.y - start.y };
  }
}
