import { checkBoolean, checkNumber, mismatch } from '../../geometry/validate.js';
import { checkWords } from '../accessible.js';
import type { UIView } from '../view.js';
import type { LayoutGuide } from './guide.js';
import { autoLayout, invalidate, stateOf, type LayoutItem } from './state.js';
import type { NSLayoutAttribute, NSLayoutConstraintOptions, NSLayoutRelation } from './types.js';

let activations = 0;

export const parentOf = (item: LayoutItem): UIView | null =>
  (item as UIView).superview ?? (item as LayoutGuide).owningView ?? null;

function lineage(item: LayoutItem | null): LayoutItem[] {
  const items = [];
  for (; item; item = parentOf(item)) items.push(item);
  return items;
}

export function checkPriority(value: number, name: string): number {
  if (checkNumber(value, name) <= 0 || value > 1000) throw mismatch(name, 'above 0 and at most 1000', value);
  return value;
}

/** The part of `NSLayoutConstraint` that anchors need, which brings no solver into a program. */
export class LayoutConstraint {
  /** The view or guide on the left of the relation. */
  declare readonly firstItem: LayoutItem;
  /** The part of the first item that is related. */
  declare readonly firstAttribute: NSLayoutAttribute;
  /** The default is `'equal'`. */
  declare readonly relation: NSLayoutRelation;
  /** The view or guide on the right of the relation, or null for a constant size. */
  declare readonly secondItem: LayoutItem | null;
  /** The part of the second item that is related. */
  declare readonly secondAttribute: NSLayoutAttribute;
  /** What the second attribute is multiplied by. The default is 1. */
  declare readonly multiplier: number;
  /** @internal While active: the items and the views between them, with their nearest common ancestor last. */
  $path: readonly LayoutItem[] | null = null;
  /** @internal Counts up with each activation. */
  $order = 0;
  /** @internal Made by a stack view, so it is broken only after the program's own. */
  declare $builtIn?: boolean;
  /** @internal A stack view's third term: the length of a guide, which is added to the constant. */
  declare $plus?: readonly [LayoutGuide, 'width' | 'height'];
  #constant = 0;
  #priority = 1000;
  #identifier: string | null = null;

  /** @internal Takes parts that are whole, and have been checked. */
  constructor(parts: NSLayoutConstraintOptions) {
    Object.assign(this, parts);
  }

  /** What is added to the second attribute. A change takes effect at the next layout. */
  get constant(): number {
    return this.#constant;
  }
  set constant(value: number) {
    if (checkNumber(value, 'constant') === this.#constant) return;
    this.#constant = value;
    didChange(this);
  }

  /** Up to 1000, the default, which is required. Below that, it is met as nearly as higher priorities allow. */
  get priority(): number {
    return this.#priority;
  }
  set priority(value: number) {
    this.#priority = checkPriority(value, 'priority');
    didChange(this);
  }

  /** A name for the constraint in the report of a conflict. */
  get identifier(): string | null {
    return this.#identifier;
  }
  set identifier(value: string | null) {
    this.#identifier = checkWords(value, 'identifier');
  }

  /** Whether the constraint takes part in layout. It becomes false when a move parts its items. */
  get active(): boolean {
    return !!this.$path;
  }
  set active(value: boolean) {
    if (checkBoolean(value, 'active') === this.active) return;
    const path = this.$path ?? this.$findPath();
    this.$path = value ? path : null;
    this.$order = ++activations;
    for (const item of path) stateOf(item).related[value ? 'add' : 'delete'](this);
    didChange(this, path);
  }

  /** @internal */
  $findPath(): LayoutItem[] {
    const first = lineage(this.firstItem);
    const second = lineage(this.secondItem ?? this.firstItem);
    let common;
    while (first.length > 0 && first.at(-1) === second.at(-1)) {
      common = first.pop();
      second.pop();
    }
    if (!common) throw new Error("active: the constraint's items have no common ancestor");
    return [...first, ...second, common];
  }
}

function didChange(constraint: LayoutConstraint, path = constraint.$path): void {
  if (path && autoLayout.engine) autoLayout.engine.constraintDidChange(constraint, path);
  else path?.forEach(invalidate);
}

/** Deactivates the constraints that tie an item, or anything in it, to what it has left. */
export function cutConstraints(item: LayoutItem): void {
  for (const each of item.$layout?.related ?? []) if (each.$path?.at(-1) !== item) each.active = false;
}
