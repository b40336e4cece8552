// What the engine remembers of each item, and what it reads from views.
import { checkInsets, UIEdgeInsetsZero } from '../geometry/insets.js';
import type { CGRect, CGSize, UIEdgeInsets } from '../geometry/types.js';
import { checkSize } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';
import type { LayoutConstraint } from '../views/layout/constraint.js';
import { GuideKind, LayoutGuide } from '../views/layout/guide.js';
import { isRightToLeft } from '../views/layout/insets.js';
import { stateOf, type LayoutItem } from '../views/layout/state.js';
import { ViewFlag } from '../views/view-options.js';
import type { UIView } from '../views/view.js';
import type { Memory } from './solver/solve.js';

let records = 0;

export class ItemRecord {
  readonly id = records++;
  /** The queue in which the item waits to be solved. */
  queue: Set<LayoutItem> | null = null;
  /** `surroundingsOf` the view, when its constraints were last solved. */
  surroundings = '';
  /** The intrinsic size, or null if it is to be asked for. */
  size: CGSize | null = null;
  /** The content's height at the width that the view was last given. */
  wrapped: CGSize | null = null;
  /** The frame that constraints last gave the view. */
  frame: CGRect | null = null;
  /** Constrained subviews whose frames the program has set since this view last laid out. */
  strays: Set<UIView> | null = null;
  /** An arranged view's place in its stack, which settles ties between equal priorities. */
  rank = 0;
  /** Constraints that depend on where this scroll view is scrolled to, and where that was. */
  floating: Set<LayoutConstraint> | null = null;
  offset = '';
  /** Kept by the first item of an island. */
  memory: Memory | null = null;
}

export const recordOf = (item: LayoutItem): ItemRecord => (stateOf(item).record ??= new ItemRecord()) as ItemRecord;

export const isGuide = (item: LayoutItem): item is LayoutGuide => item instanceof LayoutGuide;

/** Whether the item's frame comes from constraints. A view's own guides follow from the view. */
export function isSolved(item: LayoutItem): boolean {
  if (!isGuide(item)) return (item.$flags & ViewFlag.constrained) !== 0;
  return item.$owner !== null && (item.$kind ?? GuideKind.content) === GuideKind.content;
}

/** What the engine knows of labels, controls and scroll views, which it may not import. */
export interface Content {
  readonly font?: { readonly lineHeight: number; readonly ascender: number };
  readonly titleLabel?: Content;
  contentSize?: CGSize;
  /** Whether the view's height depends on its width. */
  $wraps?(): boolean;
  /** Whether constraints give this scroll view its content size. */
  $takesContentSize?(): boolean;
  $directionDidChange?(): void;
}

export const contentOf = (view: UIView): Content => view as Content;

/** With `wrapWidth`, the size of the content when it is wrapped to that width. */
export function askSize(view: UIView, wrapWidth?: number): CGSize {
  const state = stateOf(view);
  state.wrapWidth = wrapWidth;
  const size = guard('intrinsicContentSize', () => {
    return { ...checkSize(view.intrinsicContentSize, `${view.constructor.name}.intrinsicContentSize`) };
  });
  state.wrapWidth = undefined;
  return size ?? { width: -1, height: -1 };
}

export function alignmentOf(view: UIView): UIEdgeInsets {
  return (
    guard('alignmentRectInsets', () => checkInsets(view.alignmentRectInsets, 'alignmentRectInsets')) ?? UIEdgeInsetsZero
  );
}

/** All that constraints take from a view as given, but for its content. When it changes, they are solved again. */
export function surroundingsOf(view: UIView): string {
  const { layer } = view;
  let text = `${layer.$context?.scale} ${isRightToLeft(view)}`;
  if (!isSolved(view)) text += ` ${layer.$width} ${layer.$height}`;
  stateOf(view).ownGuides.forEach((guide) => (text += ` ${Object.values(guide.$insets()).join()}`));
  return text;
}
