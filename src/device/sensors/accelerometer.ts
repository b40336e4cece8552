import { checkNonNegative } from '../../geometry/validate.js';
import { objectOrNull } from '../../controls/theme/parts.js';
import { TIME_EPSILON } from '../../layers/timers.js';
import { guard } from '../../platform/errors.js';
import { setListening, type MotionListener } from './motion.js';

/** One reading, in g and with gravity. On a device that lies face up, `z` is −1. */
export interface UIAcceleration {
  /** Towards the device's right edge. */
  readonly x: number;
  /** Towards its top edge. */
  readonly y: number;
  /** Out of its display. */
  readonly z: number;
  /** When it was taken, on the main screen's clock. */
  readonly timestamp: number;
}

/** Hears from the accelerometer. */
export interface UIAccelerometerDelegate {
  /** There is a new reading. */
  didAccelerate?(accelerometer: UIAccelerometer, acceleration: UIAcceleration): void;
  /** No readings will come: there is no sensor, or the user has refused it. */
  didFailWithError?(accelerometer: UIAccelerometer, error: Error): void;
}

let shared: UIAccelerometer | undefined;

/** The device's accelerometer. It runs while it has a delegate. */
export class UIAccelerometer {
  #delegate: UIAccelerometerDelegate | null = null;
  #interval = 0;
  #last = -Infinity;
  readonly #listener: MotionListener = {
    move: (x, y, z, timestamp) => {
      const elapsed = timestamp - this.#last;
      if (elapsed >= 0 && elapsed < this.#interval - TIME_EPSILON) return;
      // Readings never fall on the interval exactly. Counting from when one was due keeps the mean rate.
      this.#last = elapsed >= 0 && elapsed < 2 * this.#interval ? this.#last + this.#interval : timestamp;
      this.#last = Math.min(this.#last, timestamp);
      guard('didAccelerate', () => this.#delegate?.didAccelerate?.(this, { x, y, z, timestamp }));
    },
    fail: (error) => guard('didFailWithError', () => this.#delegate?.didFailWithError?.(this, error)),
  };

  private constructor() {}

  /** The one accelerometer. */
  static get sharedAccelerometer(): UIAccelerometer {
    return (shared ??= new UIAccelerometer());
  }

  /** Who gets the readings. Set it to null to turn the sensor off. */
  get delegate(): UIAccelerometerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIAccelerometerDelegate | null) {
    if (objectOrNull(value, 'delegate') === this.#delegate) return;
    setListening(this.#listener, false);
    this.#delegate = value;
    this.#last = -Infinity;
    setListening(this.#listener, value !== null);
  }

  /** The seconds between readings. With 0, the default, every reading of the sensor is passed on. */
  get updateInterval(): number {
    return this.#interval;
  }
  set updateInterval(value: number) {
    this.#interval = checkNonNegative(value, 'updateInterval');
  }
}
