// Finds shakes in the acceleration, and sends them along the responder chain.
import type { UIUndoManager } from '../../controls/keyboard/protocols.js';
import type { Timer } from '../../layers/timers.js';
import { guard } from '../../platform/errors.js';
import { trackPending } from '../../platform/pending.js';
import { UIApplication } from '../../views/application.js';
import { UIEvent } from '../../views/input/event.js';
import { UIScreen } from '../../views/screen.js';
import type { MotionListener } from './motion.js';

/** A jolt is this many g beside gravity. */
const JOLT = 1.2;
/** A shake begins with this many jolts, each against the last. A knock or a drop has fewer. */
const JOLTS = 3;
/** It ends after this many seconds without one. */
const CALM = 0.35;
/** Movement that lasts longer than this is no shake: the user may be running. */
const LONGEST = 3;
/** The seconds over which the estimate of gravity follows the readings. */
const SETTLING = 0.5;

function send(handler: UIEvent['$motion'][number]): void {
  const event = new UIEvent({ type: 'motion', subtype: 'motionShake' });
  event.$motion = [handler];
  guard('sendEvent', () => UIApplication.sharedApplication.sendEvent(event));
}

function offerUndo(): void {
  const { applicationSupportsShakeToEdit, keyWindow } = UIApplication.sharedApplication;
  const manager = (keyWindow?.$firstResponder as { undoManager?: UIUndoManager | null } | null)?.undoManager;
  if (!applicationSupportsShakeToEdit || !(manager?.canUndo || manager?.canRedo)) return;
  void trackPending(import('./undo-alert.js').then(({ showUndoAlert }) => showUndoAlert(manager)));
}

export class ShakeDetector implements MotionListener {
  readonly #gravity = [NaN, 0, 0];
  readonly #jolt = [0, 0, 0];
  #time = 0;
  #count = 0;
  #firstTime = 0;
  #shaking = false;
  #screen: UIScreen | null = null;
  #timer: Timer | null = null;

  move(x: number, y: number, z: number, time: number): void {
    const gravity = this.#gravity;
    const jolt = this.#jolt;
    if (this.#screen?.$isDisposed) this.cancel();
    const weight = 1 - Math.exp(-Math.abs(time - this.#time) / SETTLING);
    this.#time = time;
    if (Number.isNaN(gravity[0])) gravity.splice(0, 3, x, y, z);
    const dx = x - gravity[0];
    const dy = y - gravity[1];
    const dz = z - gravity[2];
    gravity[0] += dx * weight;
    gravity[1] += dy * weight;
    gravity[2] += dz * weight;
    if (Math.hypot(dx, dy, dz) < JOLT || (this.#count > 0 && dx * jolt[0] + dy * jolt[1] + dz * jolt[2] >= 0)) return;
    jolt.splice(0, 3, dx, dy, dz);
    if (this.#count++ === 0) this.#firstTime = time;
    this.#screen?.$context.timers.cancel(this.#timer);
    this.#screen = UIScreen.mainScreen;
    this.#timer = this.#screen?.$context.timers.at(time + CALM, () => this.#calm()) ?? null;
    if (this.#count === JOLTS) {
      this.#shaking = true;
      send('motionBegan');
    } else if (this.#shaking && time - this.#firstTime > LONGEST) {
      this.#shaking = false;
      send('motionCancelled');
    }
  }

  /** Forgets all that it has felt. */
  cancel(): void {
    this.#gravity[0] = NaN;
    if (this.#reset()) send('motionCancelled');
  }

  #calm(): void {
    if (!this.#reset()) return;
    send('motionEnded');
    offerUndo();
  }

  /** Says whether a shake was going on. */
  #reset(): boolean {
    const shaking = this.#shaking;
    this.#screen?.$context.timers.cancel(this.#timer);
    this.#screen = this.#timer = null;
    this.#shaking = false;
    this.#count = 0;
    return shaking;
  }
}
