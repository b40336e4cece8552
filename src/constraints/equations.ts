// Turns an island into rows. Each item has four variables: its frame in the coordinates of the view that holds it.
import type { CGSize, UIEdgeInsets } from '../geometry/types.js';
import { plainFrameOf } from '../layers/frame.js';
import { LayerState } from '../layers/state.js';
import { guard } from '../platform/errors.js';
import { parentOf, type LayoutConstraint } from '../views/layout/constraint.js';
import { GuideKind, ownGuide, type LayoutGuide } from '../views/layout/guide.js';
import { isRightToLeft } from '../views/layout/insets.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { NSLayoutAttribute } from '../views/layout/types.js';
import type { UIView } from '../views/view.js';
import { contentGuideFor, type Island } from './island.js';
import { alignmentOf, askSize, contentOf, isGuide, recordOf } from './record.js';
import { addTerm, newRow, trim, type Row, type Sign } from './solver/row.js';

/** 0 is across, and 1 down. */
export type Axis = 0 | 1;

/** A constraint, or the item of whose own size a row speaks. */
export type Source = LayoutConstraint | LayoutItem;

export const AXES: readonly Axis[] = [0, 1];
export const SIDES = ['width', 'height'] as const;
const AXIS_NAMES = ['horizontal', 'vertical'] as const;
const SIGNS = { lessThanOrEqual: -1, equal: 0, greaterThanOrEqual: 1 } as const;

/** An attribute's axis, and how far along the item it lies. Null stands for the whole length. */
const PLACES: Record<string, readonly [Axis, number | null]> = {
  left: [0, 0],
  leading: [0, 0],
  centerX: [0, 0.5],
  right: [0, 1],
  trailing: [0, 1],
  width: [0, null],
  top: [1, 0],
  firstBaseline: [1, 0],
  centerY: [1, 0.5],
  bottom: [1, 1],
  baseline: [1, 1],
  lastBaseline: [1, 1],
  height: [1, null],
};

const isDirectional = (attribute: NSLayoutAttribute): boolean =>
  attribute.startsWith('leading') || attribute.startsWith('trailing');

export class Equations {
  /** The first of each item's variables: x, y, width, height. */
  readonly numbers = new Map<LayoutItem, number>();
  /** The heights of wrapped content, once widths are known. */
  readonly heights = new Map<UIView, number>();
  readonly #insets = new Map<LayoutItem, UIEdgeInsets>();
  readonly #sizes = new Map<UIView, CGSize>();
  /** Where each constraint's terms are gathered, before its row takes a copy. */
  readonly #variables: number[] = [];
  readonly #factors: number[] = [];

  constructor(readonly island: Island) {
    island.items.forEach((item, i) => this.numbers.set(item, 4 * i));
  }

  get count(): number {
    return 4 * this.island.items.length;
  }

  rows(): Row<Source>[] {
    const rows: Row<Source>[] = this.island.constraints.map((constraint) => this.#rowOf(constraint));
    for (const item of this.island.items) {
      if (isGuide(item)) continue;
      const { rank } = recordOf(item);
      for (const axis of AXES) {
        const length = axis ? (this.heights.get(item) ?? this.sizeOf(item).height) : this.sizeOf(item).width;
        if (length < 0) continue;
        const total = length + this.padding(item, axis);
        const name = AXIS_NAMES[axis];
        // Among equals, the first view of a stack stretches, and the last shrinks.
        rows.push(
          this.sizeRow(item, axis, -1, total, item.contentHuggingPriorityForAxis(name), 1 + rank),
          this.sizeRow(item, axis, 1, total, item.contentCompressionResistancePriorityForAxis(name), 1 / (1 + rank)),
        );
      }
    }
    return rows;
  }

  /** Compares the length of the frame of one of the island's items with a constant. */
  sizeRow(item: LayoutItem, axis: Axis, sign: Sign, length: number, priority: number, weight = 1): Row<Source> {
    const variables = [(this.numbers.get(item) as number) + 2 + axis];
    return { variables, factors: [1], constant: -length, sign, priority, weight, source: item, gone: false };
  }

  /** A control asks for layout when its content changes, so what was remembered of one that waits is not trusted. */
  sizeOf(view: UIView): CGSize {
    let size = this.#sizes.get(view);
    if (size) return size;
    const record = recordOf(view);
    if (!record.size || view.layer.$state & LayerState.needsLayout) {
      size = askSize(view);
      // The view's own layout must still find the change, if this solve only measures.
      if (!this.island.root || !record.size) record.size = size;
      if (!this.island.root) record.wrapped = null;
    }
    this.#sizes.set(view, (size ??= record.size as CGSize));
    return size;
  }

  /** How much longer a view's frame is than its alignment rect. */
  padding(view: UIView, axis: Axis): number {
    const { top, left, bottom, right } = this.#insetsOf(view);
    return axis ? top + bottom : left + right;
  }

  #insetsOf(item: LayoutItem): UIEdgeInsets {
    let insets = this.#insets.get(item);
    if (!insets) this.#insets.set(item, (insets = isGuide(item) ? item.$insets() : alignmentOf(item)));
    return insets;
  }

  #rowOf(constraint: LayoutConstraint): Row<Source> {
    const { firstItem, firstAttribute, secondItem, secondAttribute, multiplier } = constraint;
    const holder = constraint.$path?.at(-1) as LayoutItem;
    const space = isGuide(holder) ? (holder.$owner as UIView) : holder;
    const directional =
      isDirectional(firstAttribute) || isDirectional(secondAttribute) || constraint.$plus?.[1] === 'width';
    const mirrored = directional && isRightToLeft(space);
    const row = newRow<Source>(SIGNS[constraint.relation], constraint.priority, constraint);
    row.variables = this.#variables;
    row.factors = this.#factors;
    this.#addAttribute(row, firstItem, firstAttribute, 1, space, mirrored);
    if (secondItem) this.#addAttribute(row, secondItem, secondAttribute, -multiplier, space, mirrored);
    if (constraint.$plus) this.#addLength(row, constraint.$plus[0], constraint.$plus[1] === 'width' ? 0 : 1, -1);
    row.constant -= constraint.constant;
    trim(row);
    while (this.#variables.pop() !== undefined) this.#factors.pop();
    return row;
  }

  /** Adds `factor` times an attribute, measured in `space`: from its right edge if `mirrored`. */
  #addAttribute(
    row: Row<Source>,
    item: LayoutItem,
    attribute: string,
    factor: number,
    space: UIView,
    mirrored: boolean,
  ): void {
    const name = attribute in PLACES ? attribute : attribute.replace(/(Within)?Margins?$/, '');
    const axis = PLACES[name][0];
    let share = PLACES[name][1];
    const content = item === space ? contentGuideFor(row.source as LayoutConstraint) : null;
    if (name !== attribute) item = ownGuide(item as UIView, GuideKind.margins);
    const isBaseline = name.endsWith('aseline') && !isGuide(item);
    if (isBaseline) item = baselineView(item as UIView, name === 'firstBaseline');
    const insets = this.#insetsOf(item);
    const before = axis ? insets.top : insets.left;
    const after = axis ? insets.bottom : insets.right;
    const kind = isGuide(item) ? item.$kind : undefined;
    // A view's own guides are the view, less their insets.
    let box = kind !== undefined && kind !== GuideKind.content ? ((item as LayoutGuide).$owner as UIView) : item;
    if (share === null) {
      this.#addLength(row, box, axis, factor);
      row.constant -= factor * (before + after);
      return;
    }
    if (content && share !== 0.5) box = content;
    if (mirrored) {
      this.#addLength(row, space, 0, factor);
      factor = -factor;
      if (name === 'leading' || name === 'trailing') share = 1 - share;
    }
    const text = isBaseline ? this.#baselineOf(item as UIView, name === 'firstBaseline') : null;
    if (text !== null) share = 0.5;
    this.#addLength(row, box, axis, factor * share);
    row.constant += factor * (before * (1 - share) - after * share + (text ?? 0));
    for (let each: LayoutItem | null = box; each && each !== space; each = parentOf(each)) {
      this.#addStart(row, each, axis, factor);
      if (each !== box) this.#addOffset(row, each as UIView, axis, -factor);
    }
    if (box === space && (kind === GuideKind.frame || kind === GuideKind.safeArea)) {
      this.#addOffset(row, space, axis, factor);
    }
  }

  /** What is tied to a scroll view's frame, or to anything outside it, floats over the content. */
  #addOffset(row: Row<Source>, view: UIView, axis: Axis, factor: number): void {
    if (!('$scroll' in view)) return;
    row.constant += factor * (axis ? view.layer.$originY : view.layer.$originX);
    (recordOf(view).floating ??= new Set()).add(row.source as LayoutConstraint);
  }

  /** How far a baseline is below the view's middle, about which text is centred. Null for a view with no text. */
  #baselineOf(view: UIView, first: boolean): number | null {
    const content = contentOf(view);
    const font = content.font ?? content.titleLabel?.font;
    if (!font) return null;
    const height = content.$wraps ? (this.heights.get(view) ?? this.sizeOf(view).height) : 0;
    const lines = Math.max(1, Math.floor(height / font.lineHeight + 1e-3));
    return font.ascender + (first ? -lines / 2 : lines / 2 - 1) * font.lineHeight;
  }

  #addStart(row: Row, item: LayoutItem, axis: Axis, factor: number): void {
    const number = this.numbers.get(item);
    if (isGuide(item) && item.$kind === GuideKind.content) return;
    if (number !== undefined) addTerm(row, number + axis, factor);
    else row.constant += factor * plainFrameOf((item as UIView).layer)[axis ? 'y' : 'x'];
  }

  #addLength(row: Row, item: LayoutItem, axis: Axis, factor: number): void {
    const number = this.numbers.get(item);
    if (number !== undefined) addTerm(row, number + 2 + axis, factor);
    else if (!isGuide(item)) row.constant += factor * (axis ? item.layer.$height : item.layer.$width);
  }
}

function baselineView(view: UIView, first: boolean): UIView {
  for (;;) {
    const outer = view;
    const inner = guard('the view for a baseline', () => {
      const named = first ? outer.viewForFirstBaselineLayout : outer.viewForLastBaselineLayout;
      return named.isDescendantOfView(outer) ? named : outer;
    });
    if (!inner || inner === view) return view;
    view = inner;
  }
}
