// One stream of acceleration, shared by the accelerometer, the orientation and the shake detector.
import { isUsable } from '../../geometry/validate.js';
import { UIScreen } from '../../views/screen.js';
import { part, Service, toError, type Part } from '../source.js';

const GRAVITY = 9.80665;
/** A browser may have the event and never send it. After this many milliseconds there is taken to be no sensor. */
const FIRST_READING_WAIT = 5000;

export interface MotionListener {
  move(x: number, y: number, z: number, time: number): void;
  fail?(error: Error): void;
}

/** It is replaced and never changed, so a listener may add or remove one. */
let listeners: readonly MotionListener[] = [];
let service: Service | undefined;
let failure: Error | null = null;

const noSensor = (): Error => new DOMException('This device has no accelerometer', 'NotFoundError');

function webMotion(): Part<'motion'> {
  if (typeof DeviceMotionEvent === 'undefined') return null;
  // The standard gives the force that holds the device up. Apple's browsers give gravity itself, as UIKit does.
  const unit = (navigator.vendor.startsWith('Apple') ? 1 : -1) / GRAVITY;
  return (report, fail) => {
    const stop = new AbortController();
    const { signal } = stop;
    let heard = false;
    const expect = (): void => {
      // A hidden page gets no readings.
      const check = (): void => (document.hidden ? expect() : fail(noSensor()));
      setTimeout(() => heard || signal.aborted || check(), FIRST_READING_WAIT);
    };
    const hear = ({ accelerationIncludingGravity: force }: DeviceMotionEvent): void => {
      heard = true;
      if (force?.x == null || force.y === null || force.z === null) fail(noSensor());
      else report({ x: force.x * unit, y: force.y * unit, z: force.z * unit });
    };
    const ask = (): void => {
      const asking = (DeviceMotionEvent as { requestPermission?(): Promise<string> }).requestPermission?.();
      void Promise.resolve(asking).then(
        (answer) =>
          answer === 'denied'
            ? fail(new DOMException('The user refused access to motion', 'NotAllowedError'))
            : expect(),
        // Safari asks only during a touch.
        () => addEventListener('pointerup', ask, { signal, once: true, capture: true }),
      );
    };
    addEventListener('devicemotion', hear, { signal });
    ask();
    return () => stop.abort();
  };
}

function start(isLive: () => boolean): (() => void) | undefined {
  failure = null;
  const fail = (cause: unknown): void => {
    if (!isLive() || failure) return;
    const error = (failure = toError(cause));
    for (const listener of listeners) tellFailure(listener, error);
  };
  const feed = part('motion', webMotion);
  if (!feed) return void fail(noSensor());
  return feed(({ x, y, z }) => {
    if (!isLive() || !isUsable(x) || !isUsable(y) || !isUsable(z)) return;
    failure = null;
    const time = UIScreen.mainScreen?.$context.now ?? 0;
    for (const listener of listeners) if (listeners.includes(listener)) listener.move(x, y, z, time);
  }, fail);
}

/** Never within the setter that started the sensor. */
function tellFailure(listener: MotionListener, error: Error): void {
  queueMicrotask(() => failure === error && listeners.includes(listener) && listener.fail?.(error));
}

/** The sensor runs while anything listens. */
export function setListening(listener: MotionListener, on: boolean): void {
  if (on === listeners.includes(listener)) return;
  service ??= new Service(start);
  listeners = on ? [...listeners, listener] : listeners.filter((each) => each !== listener);
  if (on && service.on && failure) tellFailure(listener, failure);
  service.on = listeners.length > 0;
}
