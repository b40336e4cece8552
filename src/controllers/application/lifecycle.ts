// A launched application's states. It goes between active and background only by way of inactive.
import { guard } from '../../platform/errors.js';
import type { UIApplicationState } from '../../views/application-delegate.js';
import { restorableObjects, type UIApplication } from '../../views/application.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import {
  UIApplicationDidBecomeActiveNotification,
  UIApplicationDidEnterBackgroundNotification,
  UIApplicationSignificantTimeChangeNotification,
  UIApplicationWillEnterForegroundNotification,
  UIApplicationWillResignActiveNotification,
  UIApplicationWillTerminateNotification,
} from './notifications.js';

const NOTIFICATIONS = {
  applicationDidBecomeActive: UIApplicationDidBecomeActiveNotification,
  applicationWillResignActive: UIApplicationWillResignActiveNotification,
  applicationDidEnterBackground: UIApplicationDidEnterBackgroundNotification,
  applicationWillEnterForeground: UIApplicationWillEnterForegroundNotification,
  applicationWillTerminate: UIApplicationWillTerminateNotification,
  applicationSignificantTimeChange: UIApplicationSignificantTimeChangeNotification,
} as const;

/** How many steps one change may lead to, before callbacks that keep changing the focus are stopped. */
const MAX_STEPS = 32;

let current: Lifecycle | null = null;

/** The life of the application that is launched, if one is. */
export const currentLifecycle = (): Lifecycle | null => current;

export class Lifecycle {
  /** Called once, when the life ends. */
  readonly onEnd: (() => void)[] = [];
  /** The last save that a change of state has started. */
  saved: Promise<boolean> = Promise.resolve(false);
  #wanted: UIApplicationState | null = null;

  private constructor(readonly application: UIApplication) {}

  static begin(application: UIApplication, state: UIApplicationState): Lifecycle {
    application.$state = state;
    return (current = new Lifecycle(application));
  }

  get isOver(): boolean {
    return current !== this;
  }

  /** A change that a callback causes follows the step that is under way. */
  moveTo(state: UIApplicationState): void {
    const moving = this.#wanted !== null;
    this.#wanted = state;
    if (moving) return;
    for (let steps = 0; steps < MAX_STEPS && !this.isOver && this.application.$state !== this.#wanted; steps++)
      this.#step();
    this.#wanted = null;
  }

  tell(method: keyof typeof NOTIFICATIONS): void {
    const { application } = this;
    if (this.isOver) return;
    guard(method, () => application.delegate?.[method]?.(application));
    UINotificationCenter.default.postNotificationName(NOTIFICATIONS[method], application);
  }

  save(): void {
    if (!this.isOver) this.saved = this.application.saveState();
  }

  terminate(): void {
    this.moveTo('background');
    this.tell('applicationWillTerminate');
    this.save();
    this.end();
  }

  /** Ends the life with no word to the program, and no save. */
  end(): void {
    if (this.isOver) return;
    current = null;
    for (const callback of this.onEnd.splice(0)) callback();
    restorableObjects.clear();
    const { application } = this;
    application.idleTimerDisabled = false;
    application.delegate = application.$state = application.$keeper = null;
  }

  /** A "will" is told in the former state, and a "did" in the new one. */
  #step(): void {
    const { application } = this;
    if (application.$state !== 'inactive') {
      this.tell(application.$state === 'active' ? 'applicationWillResignActive' : 'applicationWillEnterForeground');
      if (!this.isOver) application.$state = 'inactive';
    } else if ((application.$state = this.#wanted) === 'active') this.tell('applicationDidBecomeActive');
    else {
      this.tell('applicationDidEnterBackground');
      this.save();
    }
  }
}
