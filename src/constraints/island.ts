// An island is a set of items that constraints connect. A view that keeps its own frame is a constant, and joins nothing.
import type { LayoutConstraint } from '../views/layout/constraint.js';
import { GuideKind, ownGuide } from '../views/layout/guide.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { UIView } from '../views/view.js';
import { contentOf, isGuide, isSolved, recordOf } from './record.js';

export class Island {
  /** Those whose frames are to be found, oldest first. */
  readonly items: LayoutItem[];
  /** In the order of their activation. */
  readonly constraints: LayoutConstraint[];

  /** With a `root`, its size is to be found, and all outside it is left out. */
  constructor(
    seed: LayoutItem | null,
    start: LayoutConstraint | null,
    readonly root: UIView | null = null,
  ) {
    const items = new Set(seed ? [seed] : []);
    const constraints = new Set<LayoutConstraint>();
    const follow = (constraint: LayoutConstraint): void => {
      if (constraints.has(constraint)) return;
      constraints.add(constraint);
      const path = constraint.$path as readonly LayoutItem[];
      for (const item of path) if (isSolved(item)) items.add(item);
      if (constraint.$plus) items.add(constraint.$plus[0]);
      const content = contentGuideFor(constraint);
      if (content) items.add(content);
    };
    if (start) follow(start);
    for (const item of items) {
      for (const constraint of item.$layout?.related ?? []) {
        if (item !== root || constraint.$path?.at(-1) === root) follow(constraint);
      }
      if (!isGuide(item) || item.$kind !== GuideKind.content) continue;
      for (const constraint of item.$owner?.$layout?.related ?? []) {
        if (contentGuideFor(constraint) === item) follow(constraint);
      }
    }
    this.items = [...items].sort((a, b) => recordOf(a).id - recordOf(b).id);
    this.constraints = [...constraints].sort((a, b) => a.$order - b.$order);
  }
}

/** To what lies inside a scroll view, its edges are those of its content. */
export function contentGuideFor({ $path, firstItem, secondItem }: LayoutConstraint): LayoutItem | null {
  const holder = $path?.at(-1) as UIView;
  if (!secondItem || firstItem === secondItem || !contentOf(holder).$takesContentSize?.()) return null;
  return firstItem === holder || secondItem === holder ? ownGuide(holder, GuideKind.content) : null;
}
