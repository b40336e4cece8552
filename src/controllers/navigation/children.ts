// What the built-in containers do alike with their children.
import { checkList } from '../../controls/theme/parts.js';
import { addChild, checkAdoption, checkController, nameOf, removeFromParent, tell } from '../family.js';
import type { UIViewController } from '../view-controller.js';

/** Checks that each controller is there once, and can be a child of `parent` unless it `isOwn` already. */
export function checkChildren(
  parent: UIViewController,
  list: readonly UIViewController[],
  action: string,
  limit: number,
  isOwn?: (child: UIViewController) => boolean,
): readonly UIViewController[] {
  const children = checkList(list, action, limit, checkController);
  const seen = new Set<UIViewController>();
  for (const child of children) {
    if (seen.has(child)) throw new Error(`${action}: ${nameOf(child)} cannot be in ${nameOf(parent)} twice`);
    seen.add(child);
    if (!isOwn?.(child)) checkAdoption(parent, child, action);
  }
  return children;
}

/** Says that a child is about to go, unless it knows. */
export function warn(child: UIViewController): void {
  if (child.$moving !== 'out') tell(child, 'willMoveToParentViewController', null);
}

export function release(child: UIViewController): void {
  warn(child);
  removeFromParent(child);
}

/** Makes a controller a child, with all the callbacks, and takes it from any former parent. */
export function adopt(parent: UIViewController, child: UIViewController): void {
  if (child.$parent === parent) return;
  if (child.$parent) release(child);
  addChild(parent, child);
  tell(child, 'didMoveToParentViewController', parent);
}

/** Calls a function now if no transition of a container is running or waiting, and else as soon as none is. */
export function whenIdle({ $queue: queue }: Pick<UIViewController, '$queue'>, action: string, task: () => void): void {
  if (!queue.busy) return task();
  queue.add(action, (done) => {
    done();
    whenIdle({ $queue: queue }, action, task);
  });
}

/** Goes one step back in a controller: it ends a search, or is passed on to a built-in container. */
export function goBackWithin(child: UIViewController | null): boolean {
  const search = child?.$searchDisplayController;
  if (!search?.active) return !!(child as { $goBack?(): boolean } | null)?.$goBack?.();
  search.setActive(false, true);
  return true;
}
