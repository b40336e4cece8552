// What views and guides remember for Auto Layout, and the hook by which they reach the engine, which may not be loaded.
import type { CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { reportError } from '../../platform/errors.js';
import { trackPending } from '../../platform/pending.js';
import { ViewFlag } from '../view-options.js';
import type { UIView } from '../view.js';
import type { LayoutConstraint } from './constraint.js';
import type { LayoutGuide } from './guide.js';
import type { UISemanticContentAttribute } from './types.js';

/** What a constraint can place. */
export type LayoutItem = UIView | LayoutGuide;

export interface LayoutState {
  /** The active constraints that name the item, are held by it, or reach through it to something inside. */
  readonly related: Set<LayoutConstraint>;
  /** The guides that the program has added. */
  readonly guides: Set<LayoutGuide>;
  /** The view's own guides, by `GuideKind`, each made when first asked for. */
  readonly ownGuides: LayoutGuide[];
  /** Hugging across and down, then compression resistance likewise, where they have been set. */
  readonly priorities: number[];
  margins?: UIEdgeInsets;
  /** `margins.left` is the leading margin. */
  directional?: boolean;
  semantic?: UISemanticContentAttribute;
  /** The width for which the engine is asking for `intrinsicContentSize`. */
  wrapWidth?: number;
  /** The items that are to be solved when this view next lays out. */
  queue?: Set<LayoutItem>;
  /** What the engine remembers. */
  record?: unknown;
  /** Conflicts with the view's height are not reported, as it is an estimate or has been rounded. */
  provisional?: boolean;
  /** The stack view that arranges the view. It is told when the view is hidden or shown, and when it moves. */
  arranger?: { $arranges(view: UIView): void };
}

export interface LayoutEngine {
  invalidate(item: LayoutItem): void;
  constraintDidChange(constraint: LayoutConstraint, path: readonly LayoutItem[]): void;
  frameDidChange(view: UIView): void;
  didMove(view: UIView): void;
  directionDidChange(view: UIView): void;
  /** Solves what is waiting at a view that is about to lay out its subviews. */
  layOut(view: UIView): void;
  fit(view: UIView, size: CGSize, horizontal?: number, vertical?: number): CGSize;
  isAmbiguous(view: UIView): boolean;
}

/** The entry points set `load`, and each class that needs the engine sets `engine`. */
export const autoLayout: {
  engine?: LayoutEngine;
  load?: () => Promise<{ engine: LayoutEngine }>;
  loading?: Promise<void>;
  /** Whether any view has been given a direction. Until then, a move need not look through what has moved. */
  hasDirections?: boolean;
} = {};

const waiting = /* @__PURE__ */ new Set<LayoutItem>();

export function stateOf(item: LayoutItem): LayoutState {
  item.$flags |= ViewFlag.hasLayoutState;
  return (item.$layout ??= { related: new Set(), guides: new Set(), ownGuides: [], priorities: [] });
}

/** Has the constraints around an item solved again. The first to need the engine loads it. */
export function invalidate(item: LayoutItem): void {
  if (autoLayout.engine) return autoLayout.engine.invalidate(item);
  if (!item.$layout?.related.size && !(item.$flags & ViewFlag.constrained)) return;
  waiting.add(item);
  autoLayout.loading ??= trackPending(
    (autoLayout.load as NonNullable<typeof autoLayout.load>)().then(
      ({ engine }) => {
        autoLayout.engine = engine;
        waiting.forEach(invalidate);
        waiting.clear();
      },
      (error: unknown) => {
        autoLayout.loading = undefined;
        reportError(error, 'Auto Layout');
      },
    ),
  );
}

export function needEngine(action: string): LayoutEngine {
  if (!autoLayout.engine) throw new Error(`${action} needs the solver: use NSLayoutConstraint in the program`);
  return autoLayout.engine;
}
