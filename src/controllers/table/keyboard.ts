// Keeps what a controller shows clear of the keyboard.
import {
  KEYBOARD_LEVEL,
  UIKeyboardWillHideNotification,
  UIKeyboardWillShowNotification,
} from '../../controls/keyboard/panel.js';
import type { UIScrollView } from '../../controls/scroll/scroll-view.js';
import { clamp } from '../../controls/theme/parts.js';
import { convertRect } from '../../layers/conversion.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { UIView } from '../../views/view.js';

/** How far the keyboard reaches up into a view, once it has finished moving. */
export function keyboardOverlap(view: UIView): number {
  const screen = view.window?.screen;
  const body = screen?.windows.find((each) => each.$floats && each.windowLevel === KEYBOARD_LEVEL)?.subviews[0];
  if (!screen || !body || body.frame.y >= screen.bounds.height) return 0;
  const { y, height } = view.bounds;
  return clamp(y + height - convertRect(body.frame, null, view.layer).y, 0, height);
}

/** Tells an object of each move of a keyboard, without keeping it alive. It gives the function that stops this. */
export function watchKeyboard(listener: { keyboardDidMove(): void }): () => void {
  const reference = new WeakRef(listener);
  const stops = [UIKeyboardWillShowNotification, UIKeyboardWillHideNotification].map((name) =>
    UINotificationCenter.default.addObserver(name, () => {
      const target = reference.deref();
      if (target) target.keyboardDidMove();
      else stop();
    }),
  );
  const stop = (): void => stops.forEach((each) => each());
  return stop;
}

/** Adds to a scroll view's bottom insets what the keyboard covers, and leaves the program's own share alone. */
export class KeyboardInsets {
  #view: UIScrollView | null = null;
  #added = 0;
  #stop: (() => void) | null = null;

  /** Takes its inset off the former view. */
  follow(view: UIScrollView | null): void {
    if (view !== this.#view) {
      this.#add(0);
      this.#stop?.();
      this.#view = view;
      this.#stop = view && watchKeyboard(this);
    }
    this.update();
  }

  update(): void {
    const view = this.#view;
    const overlap = view ? keyboardOverlap(view) : 0;
    if (view && overlap + this.#added > 0) this.#add(Math.max(0, overlap - (view.contentInset.bottom - this.#added)));
  }

  keyboardDidMove(): void {
    this.update();
    const view = this.#view;
    const responder = view?.window?.$firstResponder;
    if (!view || this.#added === 0 || !(responder instanceof UIView) || !responder.isDescendantOfView(view)) return;
    view.$reveal(responder.convertRect(responder.bounds, { to: view }));
  }

  #add(amount: number): void {
    const view = this.#view;
    const change = amount - this.#added;
    this.#added = amount;
    if (!view || change === 0) return;
    const { contentInset: content, scrollIndicatorInsets: indicators } = view;
    view.contentInset = { ...content, bottom: Math.max(0, content.bottom + change) };
    view.scrollIndicatorInsets = { ...indicators, bottom: Math.max(0, indicators.bottom + change) };
  }
}
