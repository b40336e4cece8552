// Names from a file become properties and methods only through here, so none reaches a prototype or a private member.
import { UIViewController } from '../controllers/view-controller.js';
import { UIBarItem } from '../controls/bars/bar-item.js';
import { UINavigationItem } from '../controls/bars/navigation-item.js';
import { UIButton } from '../controls/control/button.js';
import { UITableViewCell } from '../controls/table/cell.js';
import { UITableView } from '../controls/table/table-view.js';
import { CALayer } from '../layers/layer.js';
import { UIView } from '../views/view.js';
import { quoted } from './problems.js';

type Open = Record<string, unknown>;

const isOrdinary = (name: string): boolean =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !(name in Object.prototype) && name !== 'prototype';

/** Fields that only the compiler knows to be read-only. */
function isFixed(object: object, name: string): boolean {
  if (object instanceof UIViewController) return name === 'nibName' || name === 'nibBundle';
  if (object instanceof UIButton && ['titleLabel', 'imageView', 'buttonType'].includes(name)) return true;
  if (object instanceof UITableViewCell && name === 'reuseIdentifier') return true;
  return (object instanceof UIView && name === 'layer') || (object instanceof UITableView && name === 'style');
}

export function getProperty(object: object, name: string): unknown {
  if (!isOrdinary(name)) throw new Error(`${quoted(name)} is not a name that a file may use`);
  return (object as Open)[name];
}

/** With `mayAdd`, as for the program's own objects, the property need not be there yet. */
export function setProperty(object: object, name: string, value: unknown, mayAdd: boolean): void {
  if (!isOrdinary(name)) throw new Error(`${quoted(name)} is not a name that a file may use`);
  let found: PropertyDescriptor | undefined;
  for (let holder: object | null = object; holder && !found; holder = Object.getPrototypeOf(holder) as object | null)
    found = Object.getOwnPropertyDescriptor(holder, name);
  const type = object.constructor?.name ?? 'the object';
  if (!found && !mayAdd) throw new Error(`${type} has no such property`);
  if (found && (isFixed(object, name) || !(found.set ?? (found.writable && typeof found.value !== 'function'))))
    throw new Error(`it is read-only in ${type}`);
  (object as Open)[name] = value;
}

/** A path leads only through parts of the interface, never into a value that others share. */
export function setKeyPath(start: object, path: string, value: unknown, mayAdd: boolean): void {
  const names = path.replace(/^self\./, '').split('.');
  const last = names.pop() as string;
  let object = start;
  for (const name of names) {
    const next = getProperty(object, name);
    if (![UIView, CALayer, UIViewController, UIBarItem, UINavigationItem].some((type) => next instanceof type))
      throw new Error(`${quoted(name)} is not a view, a layer, a controller or a bar's item`);
    object = next as object;
  }
  setProperty(object, last, value, mayAdd && object === start);
}

/** The methods that a selector may mean, best first. Swift's `tap(sender:)` is the selector `tapWithSender:`. */
export function methodNames(selector: string): string[] {
  const [name] = selector.split(':');
  return [...new Set([name, name.replace(/With(Sender|Segue|UnwindSegue)$/, '')])].filter(isOrdinary);
}

export function findMethod(object: object, selector: string): ((...values: unknown[]) => unknown) | undefined {
  const name = methodNames(selector).find((each) => typeof (object as Open)[each] === 'function');
  return name === undefined
    ? undefined
    : (...values) => (object as Record<string, (...values: unknown[]) => unknown>)[name](...values);
}
