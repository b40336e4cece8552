import type { CGPoint } from '../../geometry/types.js';
import { distance } from './space.js';
import type { UITouch } from './touch.js';

/** The longest pause between the taps of a run, in seconds. */
export const TAP_INTERVAL = 0.35;
/** How far a tap may slide, and how far the next of its run may be, in points. */
export const TAP_RADIUS = 45;
/** The longest that a tap stays down, in seconds. */
export const TAP_DURATION = 1.5;

/** Keeps the `tapCount` of a screen's touches. */
export class TapCounter {
  #recent: { point: CGPoint; time: number; count: number }[] = [];

  /** Call this after each change of a touch. */
  update(touch: UITouch): void {
    const { phase, point, time } = touch.$state;
    if (phase === 'began') {
      this.#recent = this.#recent.filter((tap) => time - tap.time <= TAP_INTERVAL + 1e-8);
      const [nearest] = this.#recent.sort((a, b) => distance(a.point, point) - distance(b.point, point));
      if (!nearest || distance(nearest.point, point) > TAP_RADIUS) return;
      touch.$tapCount = nearest.count + 1;
      this.#recent.shift();
    } else if (distance(point, touch.$start.point) > TAP_RADIUS) {
      touch.$tapCount = 0;
    } else if (phase === 'ended' && time - touch.$start.time <= TAP_DURATION) {
      this.#recent.push({ point, time, count: touch.$tapCount });
    }
  }
}
