import type { UIEvent, UIEventSubtype } from './input/event.js';
import type { UITouch } from './input/touch.js';
import { ViewFlag } from './view-options.js';
import type { UIWindow } from './window.js';

/** The editing commands that a responder may implement. `UIApplication.sendAction` finds the one that does. */
export interface UIResponderStandardEditActions {
  /** Puts the selection on the pasteboard. */
  copy?(sender: unknown): void;
  /** Moves the selection to the pasteboard. */
  cut?(sender: unknown): void;
  /** Removes the selection. */
  delete?(sender: unknown): void;
  /** Inserts what is on the pasteboard. */
  paste?(sender: unknown): void;
  /** Selects what is at the insertion point. */
  select?(sender: unknown): void;
  /** Selects everything. */
  selectAll?(sender: unknown): void;
}

/** The window that a responder's chain passes through. */
export function windowOfResponder(responder: UIResponder | null): UIWindow | null {
  while (responder && !((responder as UIWindow).$flags & ViewFlag.window)) responder = responder.nextResponder;
  return responder as UIWindow | null;
}

/** An object that can handle events. Each handler passes its event to the next responder unless it is overridden. */
export class UIResponder {
  /** Who gets the events that this object does not handle. */
  get nextResponder(): UIResponder | null {
    return null;
  }

  /** Whether this is the responder to which its window sends the events that have no position. */
  isFirstResponder(): boolean {
    return windowOfResponder(this)?.$firstResponder === this;
  }

  /** Override this to let the object be first responder. The default is false. */
  canBecomeFirstResponder(): boolean {
    return false;
  }

  /** Override this to keep the role of first responder. The default is true. */
  canResignFirstResponder(): boolean {
    return true;
  }

  /** Takes the role of first responder, if it is in a window, is willing, and the present one resigns. */
  becomeFirstResponder(): boolean {
    const window = windowOfResponder(this);
    const former = window?.$firstResponder;
    if (former === this) return true;
    if (!window || !this.canBecomeFirstResponder()) return false;
    if (former && !(former.canResignFirstResponder() && former.resignFirstResponder())) return false;
    // Resigning may have given the role to a third, or have moved this one.
    if (windowOfResponder(this) === window) window.$firstResponder ??= this;
    return window.$firstResponder === this;
  }

  /** Gives up the role of first responder. An override may return false to refuse, and must otherwise call `super`. */
  resignFirstResponder(): boolean {
    const window = windowOfResponder(this);
    if (window?.$firstResponder === this) window.$firstResponder = null;
    return true;
  }

  /** Whether this responder, or one after it, has a method of that name. Override this to turn a command off. */
  canPerformAction(action: string, sender: unknown = null): boolean {
    return typeof this[action as keyof this] === 'function' || !!this.nextResponder?.canPerformAction(action, sender);
  }

  /** Fingers have come down. */
  touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder?.touchesBegan(touches, event);
  }

  /** Fingers have moved. */
  touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder?.touchesMoved(touches, event);
  }

  /** Fingers have lifted. */
  touchesEnded(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder?.touchesEnded(touches, event);
  }

  /** Touches have been taken away, by a gesture or by the system. Undo what they began. */
  touchesCancelled(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder?.touchesCancelled(touches, event);
  }

  /** The device has begun to move. */
  motionBegan(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder?.motionBegan(motion, event);
  }

  /** The motion is over. */
  motionEnded(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder?.motionEnded(motion, event);
  }

  /** The motion was not what it seemed to be. */
  motionCancelled(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder?.motionCancelled(motion, event);
  }

  /** A media command has come. The event's `subtype` names it. */
  remoteControlReceivedWithEvent(event: UIEvent): void {
    this.nextResponder?.remoteControlReceivedWithEvent(event);
  }
}
