// Keys and the focus follow a presentation in, and back out.
import { UIAccessibilityScreenChangedNotification } from '../../accessibility/notifications.js';
import { watchers } from '../../views/accessible.js';
import { isFocusable } from '../../views/focus/search.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { familyOf } from '../family.js';
import { frontRoot } from '../popover/open.js';
import type { UIViewController } from '../view-controller.js';

function request(window: UIWindow, environment: UIResponder): void {
  window.$requestFocus(environment);
  window.updateFocusIfNeeded();
}

/** Moves a focus that is outside a controller's view into it, or takes it away if nothing there can have it. */
export function focusInto(controller: UIViewController): void {
  const { view } = controller;
  const { window } = view;
  const focused = window?.$focusedView;
  if (!window || !focused || focused.isDescendantOfView(view)) return;
  const first = window.$firstResponder;
  const { userInteractionEnabled } = focused;
  focused.userInteractionEnabled = false;
  request(window, first instanceof UIView && isFocusable(first) ? first : controller);
  focused.userInteractionEnabled = userInteractionEnabled;
}

/** Gives the focus back to the view that had it, or else to a controller if the user is using it at all. */
export function focusBack(window: UIWindow, view: UIView | null, controller: UIViewController): void {
  if (window.$firstResponder) return;
  if (view?.window === window && isFocusable(view)) request(window, view);
  else if (view || window.$focusedView) request(window, controller);
}

/** Sends a screen reader to the first element, unless the keys have a focus: the page's follows that, and would undo it. */
export function announceChange(window: UIWindow | null | undefined): void {
  const context = window?.layer.$context;
  if (context && !window.$focusedView) watchers.get(context)?.post(UIAccessibilityScreenChangedNotification, null);
}

/** Who hears keys when no view has the focus: the frontmost controller, or the innermost that it alone shows. */
export function frontmost(root: UIViewController): UIViewController {
  const isFront = (each: UIViewController): unknown => each.$presentedIn?.isModal && each.viewIfLoaded?.window;
  const base = frontRoot(root);
  let front = familyOf(base).findLast(isFront) ?? base;
  for (;;) {
    const shown = [...front.$children].filter((child) => child.$appearance.shows);
    if (shown.length !== 1) return front;
    [front] = shown;
  }
}
