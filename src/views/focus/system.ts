import { mismatch } from '../../geometry/validate.js';
import { UIResponder, windowOfResponder } from '../responder.js';
import type { UIView } from '../view.js';
import type { UIWindow } from '../window.js';

const systems = /* @__PURE__ */ new WeakMap<UIWindow, UIFocusSystem>();

function checkEnvironment(environment: UIResponder, action: string): UIResponder {
  if (!(environment instanceof UIResponder)) throw mismatch(`${action}: the environment`, 'a UIResponder', environment);
  return environment;
}

/** The focus of one window. */
export class UIFocusSystem {
  readonly #window: UIWindow;

  private constructor(window: UIWindow) {
    this.#window = window;
  }

  /** The system of the window that holds a view or another responder, or null if it is in none. */
  static focusSystemForEnvironment(environment: UIResponder): UIFocusSystem | null {
    const window = windowOfResponder(checkEnvironment(environment, 'focusSystemForEnvironment'));
    if (window && !systems.has(window)) systems.set(window, new UIFocusSystem(window));
    return (window && systems.get(window)) ?? null;
  }

  /** The view that has the focus. */
  get focusedItem(): UIView | null {
    return this.#window.$focusedView;
  }

  /** Asks for the focus to go to a view, or to what it prefers, before the next frame, wherever it is now. */
  requestFocusUpdateToEnvironment(environment: UIResponder): void {
    this.#window.$requestFocus(checkEnvironment(environment, 'requestFocusUpdateToEnvironment'));
  }

  /** Moves the focus now, if that has been asked for. */
  updateFocusIfNeeded(): void {
    this.#window.updateFocusIfNeeded();
  }
}
