// Who holds whom: parents, children and presenters, and the names by which errors know them.
import { mismatch } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';
import { UIResponder } from '../views/responder.js';
import type { UIViewController } from './view-controller.js';

/** How deeply controllers may be nested in one another. */
const MAX_DEPTH = 256;

/** The class of a controller, and its title if it has one. */
export function nameOf(controller: UIViewController): string {
  const name = controller.constructor.name || 'UIViewController';
  return controller.title ? `${name} "${controller.title}"` : name;
}

export function checkController(value: UIViewController, name: string): UIViewController {
  if (!(value instanceof UIResponder && value.$appearance)) throw mismatch(name, 'a UIViewController', value);
  return value;
}

type Methods = {
  [K in keyof UIViewController as UIViewController[K] extends (...args: never[]) => unknown ? K : never]: Extract<
    UIViewController[K],
    (...args: never[]) => unknown
  >;
};

/** Calls a method that the program may have overridden. An exception is reported, and the result is then undefined. */
export function tell<K extends keyof Methods>(
  controller: UIViewController,
  method: K,
  ...args: Parameters<Methods[K]>
): ReturnType<Methods[K]> | undefined {
  return guard(`${controller.constructor.name}.${method}`, () =>
    (controller[method] as (...args: unknown[]) => ReturnType<Methods[K]>)(...(args as unknown[])),
  );
}

/** The first of a controller and its ancestors that passes a test. */
export function nearest(
  controller: UIViewController | null,
  test: (each: UIViewController) => unknown,
): UIViewController | null {
  while (controller && !test(controller)) controller = controller.$parent;
  return controller;
}

/** The ancestor that has no parent, or the controller itself. */
export function outermost(controller: UIViewController): UIViewController {
  while (controller.$parent) controller = controller.$parent;
  return controller;
}

/** The parent or the presenter. */
export const holderOf = (controller: UIViewController): UIViewController | null =>
  controller.$parent ?? controller.$presentedIn?.presenter ?? null;

/** The controller at the bottom of all containment and presentation. */
export function rootOf(controller: UIViewController): UIViewController {
  for (let holder = holderOf(controller); holder; holder = holderOf(holder)) controller = holder;
  return controller;
}

/** A controller, and all that it contains and presents, holders first. */
export function familyOf(controller: UIViewController): UIViewController[] {
  const family = [controller];
  for (const member of family) {
    for (const child of member.$children) family.push(child);
    if (member.$presentation) family.push(member.$presentation.presented);
  }
  return family;
}

/** Whether a controller's view lies within that of another, which a presentation covers. */
export function isBuried(controller: UIViewController): boolean {
  for (let each: UIViewController | null = controller; each;) {
    if (each.$parent?.$appearance.covered) return true;
    each = each.$parent ?? (each.$presentedIn?.inContext ? each.$presentedIn.presenter : null);
  }
  return false;
}

/** Throws if a controller is a child, is presented or is a window's root. */
export function checkFree(controller: UIViewController, action: string, wanted: string): void {
  const { $parent: parent, $presentedIn: presentation } = controller;
  let role = controller.$window && 'the root view controller of a window';
  if (parent) role = `a child of ${nameOf(parent)}`;
  if (presentation) role = `presented by ${nameOf(presentation.presenter)}`;
  if (role) throw new Error(`${action}: ${nameOf(controller)} cannot be ${wanted}, because it is already ${role}`);
}

/** Throws unless `child` is, or can become, a child of `parent`. */
export function checkAdoption(parent: UIViewController, child: UIViewController, action: string): void {
  if (checkController(child, `${action}: the controller`).$parent === parent) return;
  const wanted = `a child of ${nameOf(parent)}`;
  let depth = 0;
  for (let holder: UIViewController | null = parent; holder; holder = holderOf(holder), depth++) {
    if (holder === child) throw new Error(`${action}: ${nameOf(child)} cannot be ${wanted}, which is within it`);
  }
  checkFree(child, action, wanted);
  if (depth >= MAX_DEPTH) {
    throw new RangeError(`${action}: ${nameOf(child)} cannot be ${wanted}: controllers nest at most ${MAX_DEPTH} deep`);
  }
}

export function addChild(parent: UIViewController, child: UIViewController): void {
  checkAdoption(parent, child, 'addChildViewController');
  if (child.$parent === parent) return;
  tell(child, 'willMoveToParentViewController', parent);
  // The callback may have given it a parent.
  checkAdoption(parent, child, 'addChildViewController');
  child.$parent = parent;
  child.$moving = 'in';
  parent.$children.add(child);
}

export function removeFromParent(child: UIViewController): void {
  if (!child.$parent) return;
  child.$parent.$children.delete(child);
  child.$parent = null;
  child.$layout.forgetBars();
  tell(child, 'didMoveToParentViewController', null);
  child.$moving = null;
}
