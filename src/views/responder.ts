import type { UIPress, UIPressesEvent } from './focus/press.js';
import type { UIFocusAnimationCoordinator, UIFocusUpdateContext } from './focus/types.js';
import type { UIEvent, UIEventSubtype } from './input/event.js';
import type { UITouch } from './input/touch.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';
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
  while (responder && !((responder as UIWindow).$flags & ViewFlag.window)) responder = responder.nextResponder();
  return responder as UIWindow | null;
}

/** An object that can handle events. Each handler passes its event to the next responder unless it is overridden. */
export class UIResponder {
  /** Who gets the events that this object does not handle. */
  nextResponder(): UIResponder | null {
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
    window.layer.$context?.setNeedsCommit();
    return window.$firstResponder === this;
  }

  /** Gives up the role of first responder. An override may return false to refuse, and must otherwise call `super`. */
  resignFirstResponder(): boolean {
    const window = windowOfResponder(this);
    if (window?.$firstResponder === this) window.$firstResponder = null;
    window?.layer.$context?.setNeedsCommit();
    return true;
  }

  /** Override this to show a view in place of the keyboard while this is first responder. */
  get inputView(): UIView | null {
    return null;
  }

  /** Override this to show a view above the keyboard while this is first responder. */
  get inputAccessoryView(): UIView | null {
    return null;
  }

  /** Has the input views and the input traits read again before the next frame. */
  reloadInputViews(): void {
    windowOfResponder(this)?.layer.$context?.setNeedsCommit();
  }

  /** Whether this responder, or one after it, has a method of that name. Override this to turn a command off. */
  canPerformAction(action: string, sender: unknown = null): boolean {
    return typeof this[action as keyof this] === 'function' || !!this.nextResponder()?.canPerformAction(action, sender);
  }

  /** Fingers have come down. */
  touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder()?.touchesBegan(touches, event);
  }

  /** Fingers have moved. */
  touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder()?.touchesMoved(touches, event);
  }

  /** Fingers have lifted. */
  touchesEnded(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder()?.touchesEnded(touches, event);
  }

  /** Touches have been taken away, by a gesture or by the system. Undo what they began. */
  touchesCancelled(touches: readonly UITouch[], event: UIEvent): void {
    this.nextResponder()?.touchesCancelled(touches, event);
  }

  /** Keys or buttons have gone down. Those that are passed on by every responder move the focus, or go to the page. */
  pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    const next = this.nextResponder();
    if (next) next.pressesBegan(presses, event);
    else for (const press of presses) press.$unhandled = true;
  }

  /** Keys or buttons have come up. */
  pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    this.nextResponder()?.pressesEnded(presses, event);
  }

  /** Presses have been taken away, as when the page loses the focus. Undo what they began. */
  pressesCancelled(presses: readonly UIPress[], event: UIPressesEvent): void {
    this.nextResponder()?.pressesCancelled(presses, event);
  }

  /** Override this to say where the focus should go within this object, best first. */
  get preferredFocusEnvironments(): readonly UIResponder[] {
    return [];
  }

  /** Asks for the focus to go to what this object prefers, before the next frame. It must hold the focus, if any view does. */
  setNeedsFocusUpdate(): void {
    const window = windowOfResponder(this);
    let holder: UIResponder | null = window && window.$focusedView?.window === window ? window.$focusedView : this;
    while (holder && holder !== this) holder = holder.nextResponder();
    if (!window || !holder) return;
    window.$requestFocus(this);
  }

  /** Moves the focus now, if that has been asked for. */
  updateFocusIfNeeded(): void {
    const window = windowOfResponder(this);
    window?.screen?.$focus?.updateIfNeeded(window);
  }

  /** Override this to refuse a move of the focus into, out of or within this object. */
  shouldUpdateFocusInContext(_context: UIFocusUpdateContext): boolean {
    return true;
  }

  /** Override this to hear that the focus has moved into, out of or within this object. */
  didUpdateFocusInContext(_context: UIFocusUpdateContext, _coordinator: UIFocusAnimationCoordinator): void {}

  /** The device has begun to move. */
  motionBegan(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder()?.motionBegan(motion, event);
  }

  /** The motion is over. */
  motionEnded(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder()?.motionEnded(motion, event);
  }

  /** The motion was not what it seemed to be. */
  motionCancelled(motion: UIEventSubtype, event: UIEvent): void {
    this.nextResponder()?.motionCancelled(motion, event);
  }

  /** A media command has come. The event's `subtype` names it. */
  remoteControlReceivedWithEvent(event: UIEvent): void {
    this.nextResponder()?.remoteControlReceivedWithEvent(event);
  }
}
