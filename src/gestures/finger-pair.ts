import type { CGPoint } from '../geometry/types.js';
import type { UIEvent } from '../views/input/event.js';
import type { UIGestureRecognizer } from '../views/input/recognizer.js';
import { VelocityTracker } from './velocity.js';

/** Closer than this, in points, two fingers give neither a scale nor an angle. */
const MIN_SPAN = 1;

/** What pinching and rotating share: the line between two fingers, and the speed of a value that follows it. */
export class FingerPair {
  readonly speed = new VelocityTracker();
  #line: CGPoint | null = null;
  #time = 0;

  constructor(private readonly recognizer: UIGestureRecognizer) {}

  get velocity(): number {
    return this.speed.at(this.#time);
  }

  /** Takes the first two fingers. One that replaces a lifted finger goes on from the present value. */
  began(event: UIEvent): void {
    for (const touch of this.recognizer.$down.slice(2)) this.recognizer.ignoreTouch(touch, event);
    this.#line = this.#measure();
    if (this.#line) this.speed.add((this.#time = event.timestamp), 0);
  }

  /** The line before and after a move, if there is one. */
  moved(event: UIEvent): [former: CGPoint, present: CGPoint] | null {
    const former = this.#line;
    const present = this.#measure();
    if (!present) return null;
    this.#line = present;
    this.#time = event.timestamp;
    return former && [former, present];
  }

  ended(event: UIEvent): void {
    const { recognizer } = this;
    this.#line = null;
    this.speed.muted = false;
    this.#time = event.timestamp;
    if (recognizer.$down.length > 0) return;
    recognizer.state = recognizer.$isActive || recognizer.$wanted.length > 0 ? 'ended' : 'failed';
  }

  reset(): void {
    this.#line = null;
    this.speed.clear();
  }

  #measure(): CGPoint | null {
    const [a, b] = this.recognizer.$points();
    return b && Math.hypot(b.x - a.x, b.y - a.y) >= MIN_SPAN ? { x: b.x - a.x, y: b.y - a.y } : null;
  }
}
