import type { CGPoint } from '../geometry/types.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizer } from '../views/input/recognizer.js';
import { VelocityTracker } from './velocity.js';

/** Closer than this, in points, two fingers give neither a scale nor an angle. */
const MIN_SPAN = 1;

/** What a recogniser reads from the line between two fingers. */
export interface Measure {
  /** The value before the fingers move. */
  readonly initial: number;
  /** The travel at which the gesture begins. */
  readonly threshold: number;
  /** How far the fingers have travelled from one line to the next. */
  travel(former: CGPoint, present: CGPoint): number;
  /** What that makes of the value. */
  next(value: number, former: CGPoint, present: CGPoint): number;
}

/** What pinching and rotating share: a value that follows the line between two fingers, its speed, and the states. */
export class FingerPair {
  readonly #speed = new VelocityTracker();
  #value: number;
  #travel = 0;
  #line: CGPoint | null = null;
  #time = 0;

  constructor(
    private readonly recognizer: UIGestureRecognizer,
    private readonly measure: Measure,
  ) {
    this.#value = measure.initial;
  }

  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#value = value;
    this.#speed.muted = true;
  }

  get velocity(): number {
    return this.#speed.at(this.#time);
  }

  /** Takes the first two fingers. One that replaces a lifted finger goes on from the present value. */
  began(event: UIEvent): void {
    for (const touch of this.recognizer.$down.slice(2)) this.recognizer.ignoreTouch(touch, event);
    this.#line = this.#presentLine();
    if (this.#line) this.#speed.add((this.#time = event.timestamp), 0);
  }

  moved(event: UIEvent): void {
    const { recognizer, measure } = this;
    const former = this.#line;
    const present = this.#presentLine();
    if (!present) return;
    this.#line = present;
    this.#time = event.timestamp;
    if (!former) return;
    const value = measure.next(this.#value, former, present);
    this.#speed.add(event.timestamp, value - this.#value);
    this.#value = value;
    this.#travel += measure.travel(former, present);
    if (recognizer.$isActive) recognizer.state = 'changed';
    else if (Math.abs(this.#travel) >= measure.threshold) recognizer.state = 'began';
  }

  ended(event: UIEvent): void {
    const { recognizer } = this;
    this.#line = null;
    this.#speed.muted = false;
    this.#time = event.timestamp;
    if (recognizer.$down.length > 0) return;
    recognizer.state = recognizer.$isActive || recognizer.$wanted.length > 0 ? 'ended' : 'failed';
  }

  reset(): void {
    this.#line = null;
    this.#speed.clear();
    this.#value = this.measure.initial;
    this.#travel = 0;
  }

  #presentLine(): CGPoint | null {
    const [a, b] = this.recognizer.$points();
    return b && Math.hypot(b.x - a.x, b.y - a.y) >= MIN_SPAN ? { x: b.x - a.x, y: b.y - a.y } : null;
  }
}
