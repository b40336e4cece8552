import { windowOf } from '../../views/hierarchy.js';
import type { UIView } from '../../views/view.js';

/**
 * Cancels the touches within a view that stays in its window, but no longer stands for what the finger came down on.
 * The views hear of it later, so this is safe in the middle of a change. A touch whose own handler made the change goes on.
 */
export function cancelTouchesIn(view: UIView): void {
  for (const touch of windowOf(view)?.screen?.$input?.touches ?? []) {
    if (touch.$shown || touch.$revoked || !touch.view.isDescendantOfView(view)) continue;
    touch.$revoked = true;
    touch.$input.after(0, () => undefined);
  }
}

/** Has a view that is on its way out take no more input, not even from a finger that is already on it. */
export function retire(view: UIView): void {
  view.userInteractionEnabled = false;
  cancelTouchesIn(view);
}
