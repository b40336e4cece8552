import { checkBoolean, mismatch } from '../geometry/validate.js';
import { reportError, watch } from '../platform/errors.js';
import type { UIApplicationDelegate, UIApplicationState } from './application-delegate.js';
import { device, type UILocalNotificationContent } from './device-services.js';
import type { UIEvent } from './input/event.js';
import type { UIInterfaceOrientation } from './orientation.js';
import { UIResponder } from './responder.js';
import { UIScreen } from './screen.js';
import type { UIStateRestoring } from './state-coder.js';
import type { UIWindow } from './window.js';

let shared: UIApplication | undefined;
let ignoring = 0;
let awake = false;

/** The objects that are registered for state restoration, by identifier. */
export const restorableObjects = /* @__PURE__ */ new Map<string, WeakRef<UIStateRestoring>>();

/** What saves the state of an application that has opted in. */
export interface StateKeeper {
  saveSoon(): void;
  save(): Promise<boolean>;
}

function share(application: UIApplication): void {
  shared = application;
}

export function pageState(): UIApplicationState {
  const page = globalThis.document as Document | undefined;
  return page?.hidden ? 'background' : !page || page.hasFocus() ? 'active' : 'inactive';
}

export function checkEvent(event: UIEvent): UIEvent {
  if (!event?.$deliver) throw mismatch('sendEvent: the event', 'a UIEvent', event);
  return event;
}

/** The object through which every event passes, and the end of every responder chain. */
export class UIApplication extends UIResponder {
  /** Hears of the application's life. `UIApplicationMain` sets it. One that is a `UIResponder` ends the responder chain. */
  delegate: UIApplicationDelegate | null = null;
  /** Whether a shake offers to undo typing, while `UIDevice` monitors shakes. */
  applicationSupportsShakeToEdit = true;
  /** @internal It is set while the application is launched. */
  $state: UIApplicationState | null = null;
  /** @internal */
  $keeper: StateKeeper | null = null;

  /** The new object becomes the shared application. Make one of a subclass to override `sendEvent` or `sendAction`. */
  constructor() {
    super();
    share(this);
  }

  /** The program's one application, which all screens share. */
  static get sharedApplication(): UIApplication {
    return shared ?? new UIApplication();
  }

  /** Has an object's state saved and restored with the application's. Register it in `willFinishLaunchingWithOptions`. */
  static registerObjectForStateRestoration(object: UIStateRestoring, restorationIdentifier: string): void {
    if (Object(object) !== object) throw mismatch('registerObjectForStateRestoration: object', 'an object', object);
    if (typeof restorationIdentifier !== 'string')
      throw mismatch('restorationIdentifier', 'a string', restorationIdentifier);
    restorableObjects.set(restorationIdentifier, new WeakRef(object));
  }

  /** Whether the page is visible and has the focus. Where there is no page, the application is active. */
  get applicationState(): UIApplicationState {
    return this.$state ?? pageState();
  }

  /** Whether the display is kept awake while the page is visible. A browser may refuse, which is no fault. */
  get idleTimerDisabled(): boolean {
    return awake;
  }
  set idleTimerDisabled(value: boolean) {
    if (checkBoolean(value, 'idleTimerDisabled') === awake) return;
    awake = value;
    if (!globalThis.document) return;
    import('./wake-lock.js')
      .then(({ keepAwake }) => keepAwake(awake))
      .catch((error: unknown) => reportError(error, 'idleTimerDisabled'));
  }

  /** The main screen's `interfaceOrientation`. */
  get statusBarOrientation(): UIInterfaceOrientation {
    return UIScreen.mainScreen?.interfaceOrientation ?? 'portrait';
  }
  set statusBarOrientation(value: UIInterfaceOrientation) {
    const screen = UIScreen.mainScreen;
    if (!screen) throw new Error('statusBarOrientation: there is no screen');
    screen.interfaceOrientation = value;
  }

  /** The number on the installed app's icon, or 0 for none. It needs `connectDevice`. */
  get applicationIconBadgeNumber(): number {
    return device().badge;
  }
  set applicationIconBadgeNumber(value: number) {
    device().badge = value;
  }

  /** The windows of every screen, each screen's from back to front. */
  get windows(): readonly UIWindow[] {
    return UIScreen.screens.flatMap((screen) => screen.windows);
  }

  /** The key window of the oldest screen that has one. */
  get keyWindow(): UIWindow | null {
    return UIScreen.screens.find((screen) => screen.$keyWindow)?.$keyWindow ?? null;
  }

  /** The delegate, if that is a responder. */
  override nextResponder(): UIResponder | null {
    return this.delegate instanceof UIResponder && this.delegate !== (this as object) ? this.delegate : null;
  }

  /** Sends touches to their windows, and any other event to the key window. */
  sendEvent(event: UIEvent): void {
    for (const window of checkEvent(event).$windows(this)) window.sendEvent(event);
    this.$keeper?.saveSoon();
  }

  /**
   * Calls the method named `action` with the sender and the event, and says whether there was one. With no target, it
   * goes to the first that can perform it, along the chain of the first responder and then along that of the sender.
   */
  sendAction(
    action: string,
    target: object | null = null,
    sender: unknown = null,
    event: UIEvent | null = null,
  ): boolean {
    if (typeof action !== 'string') throw mismatch('sendAction: action', 'the name of a method', action);
    const perform = (object: object): boolean => {
      const method = (object as Record<string, unknown>)[action];
      if (typeof method === 'function') watch(action, method.call(object, sender, event));
      return typeof method === 'function';
    };
    if (target) return perform(target);
    const window = (sender as Partial<UIWindow> | null)?.window ?? this.keyWindow;
    for (const start of [window?.$firstResponder, sender, window, this]) {
      for (let responder = start; responder instanceof UIResponder; responder = responder.nextResponder()) {
        if (responder.canPerformAction(action, sender) && perform(responder)) return true;
      }
    }
    return false;
  }

  /** Cancels the touches that are down, and drops new ones until `endIgnoringInteractionEvents`. Calls nest. */
  beginIgnoringInteractionEvents(): void {
    ignoring++;
    for (const screen of UIScreen.screens) screen.$input?.cancelAll();
  }

  /** Balances one `beginIgnoringInteractionEvents`. */
  endIgnoringInteractionEvents(): void {
    if (ignoring > 0) ignoring--;
  }

  /** Whether touches are being dropped. */
  isIgnoringInteractionEvents(): boolean {
    return ignoring > 0;
  }

  /** Has the state saved soon. Only a change that shows nowhere, and that no input caused, needs this call. */
  setNeedsSaveState(): void {
    this.$keeper?.saveSoon();
  }

  /** Saves the state now. The promise says whether the store holds it, and never rejects. */
  async saveState(): Promise<boolean> {
    return this.$keeper?.save() ?? false;
  }

  /** Whether `openURL` takes a URL. It needs `connectDevice`. */
  canOpenURL(url: string | URL): boolean {
    return device().canOpen(url);
  }

  /** Opens a web page in a new tab, or hands a link to another app, and says whether it could. It needs `connectDevice`. */
  openURL(url: string | URL): boolean {
    return device().open(url);
  }

  /** Has media keys sent along the responder chain. It needs `connectDevice`. */
  beginReceivingRemoteControlEvents(): void {
    device().remote(true);
  }

  /** Gives the media keys back. */
  endReceivingRemoteControlEvents(): void {
    device().remote(false);
  }

  /** Delivers a copy of a notification at its `fireDate`. It needs `connectDevice`. */
  scheduleLocalNotification(notification: UILocalNotificationContent): void {
    device().schedule(notification);
  }

  /** Delivers a notification once, in the next frame. It needs `connectDevice`. */
  presentLocalNotificationNow(notification: UILocalNotificationContent): void {
    device().schedule(notification, true);
  }

  /** Takes back a scheduled notification. */
  cancelLocalNotification(notification: UILocalNotificationContent): void {
    device().cancel(notification);
  }

  /** Takes back every scheduled notification. */
  cancelAllLocalNotifications(): void {
    device().cancelAll();
  }

  /** The notifications that are waiting, soonest first. */
  scheduledLocalNotifications(): readonly UILocalNotificationContent[] {
    return device().scheduled();
  }
}
