import { checkInteger, checkNonNegative, mismatch } from '../../geometry/validate.js';
import { checkView, type UIView } from '../../views/view.js';
import type { NSIndexPath } from './types.js';

export const checkIndex = (value: unknown, name: string): number => checkNonNegative(checkInteger(value, name), name);

/** Gives a copy. */
export function checkPath(path: NSIndexPath, name: string): NSIndexPath {
  if (typeof path !== 'object' || path === null) throw mismatch(name, 'an object {section, row}', path);
  return { section: checkIndex(path.section, `${name}.section`), row: checkIndex(path.row, `${name}.row`) };
}

export const samePath = (a: NSIndexPath | null, b: NSIndexPath | null): boolean =>
  a?.section === b?.section && a?.row === b?.row;

export const viewOrNull = (view: UIView | null, name: string): UIView | null =>
  view === null ? null : checkView(view, name);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
