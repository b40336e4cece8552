import { mismatch } from '../geometry/validate.js';
import type { UIEvent } from './input/event.js';
import { UIResponder } from './responder.js';
import { UIScreen } from './screen.js';
import type { UIWindow } from './window.js';

let shared: UIApplication | undefined;
let ignoring = 0;

function share(application: UIApplication): void {
  shared = application;
}

export function checkEvent(event: UIEvent): UIEvent {
  if (!event?.$deliver) throw mismatch('sendEvent: the event', 'a UIEvent', event);
  return event;
}

/** The object through which every event passes, and the end of every responder chain. */
export class UIApplication extends UIResponder {
  /** The new object becomes the shared application. Make one of a subclass to override `sendEvent` or `sendAction`. */
  constructor() {
    super();
    share(this);
  }

  /** The program's one application, which all screens share. */
  static get sharedApplication(): UIApplication {
    return shared ?? new UIApplication();
  }

  /** The windows of every screen, each screen's from back to front. */
  get windows(): readonly UIWindow[] {
    return UIScreen.screens.flatMap((screen) => screen.windows);
  }

  /** The key window of the oldest screen that has one. */
  get keyWindow(): UIWindow | null {
    return UIScreen.screens.find((screen) => screen.$keyWindow)?.$keyWindow ?? null;
  }

  /** Sends touches to their windows, and any other event to the key window. */
  sendEvent(event: UIEvent): void {
    for (const window of checkEvent(event).$windows(this)) window.sendEvent(event);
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
      if (typeof method === 'function') method.call(object, sender, event);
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
}
