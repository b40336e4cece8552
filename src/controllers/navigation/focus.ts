// Takes the focus along from one screen to the next, and back.
import { BarButton } from '../../controls/bars/bar-button.js';
import type { UIBarItem } from '../../controls/bars/bar-item.js';
import { isFocusable } from '../../views/focus/search.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import type { UIViewController } from '../view-controller.js';

/** Where the focus was. A bar makes its buttons anew, so for those it is the item. */
export type FocusMark = UIView | UIBarItem;

export const markOf = (view: UIView): FocusMark => (view instanceof BarButton ? view.item : view);

/** Has the focus go to a mark if that is still within `root`, and else to what `fallback` prefers. */
export function focusOn(window: UIWindow, root: UIView, mark: FocusMark | null, fallback: UIResponder | null): void {
  const view = mark instanceof UIView ? mark : mark?.$view;
  window.$requestFocus(view?.isDescendantOfView(root) && isFocusable(view) ? view : fallback);
}

export class FocusTrail {
  readonly #marks = new WeakMap<UIViewController, FocusMark>();

  constructor(private readonly owner: UIViewController) {}

  /** Notes where the focus is as a screen is left, and says whether it is within the container at all. */
  leave(controller: UIViewController | null, returns: boolean): boolean {
    const focused = this.owner.view.window?.$focusedView;
    const within = !!focused?.isDescendantOfView(this.owner.view);
    if (controller && focused && within && returns) this.#marks.set(controller, markOf(focused));
    else if (controller) this.#marks.delete(controller);
    return within;
  }

  enter(controller: UIViewController): void {
    const { view } = this.owner;
    if (view.window) focusOn(view.window, view, this.#marks.get(controller) ?? null, this.owner);
  }
}
