// The search for the controller at which an unwind segue ends.
import type { UIViewController } from '../view-controller.js';

/** What `canPerformUnwindSegueAction` does by default. */
export function hasUnwindAction(controller: UIViewController, action: string): boolean {
  return (
    !(action in Object.prototype) && typeof (controller as unknown as Record<string, unknown>)[action] === 'function'
  );
}

function isWithin(controller: UIViewController | null, container: UIViewController): boolean {
  while (controller && controller !== container) controller = controller.parentViewController;
  return controller !== null;
}

/** What `viewControllerForUnwindSegueAction` does by default: the children from the last to the first, then itself. */
export function findUnwindTarget(
  container: UIViewController,
  action: string,
  from: UIViewController,
  sender: unknown,
): UIViewController | null {
  for (const child of [...container.childViewControllers].reverse()) {
    // The search comes up from the source, and has been there.
    if (isWithin(from, child)) continue;
    const found = child.viewControllerForUnwindSegueAction(action, from, sender);
    if (found) return found;
  }
  return container !== from && container.canPerformUnwindSegueAction(action, from, sender) ? container : null;
}
