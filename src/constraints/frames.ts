// Finds the frames of an island, and gives them to its views.
import type { CGRect } from '../geometry/types.js';
import { plainFrameOf } from '../layers/frame.js';
import { guard } from '../platform/errors.js';
import { place } from '../views/autoresizing.js';
import { LayoutConstraint, parentOf } from '../views/layout/constraint.js';
import { GuideKind } from '../views/layout/guide.js';
import type { LayoutItem } from '../views/layout/state.js';
import type { UIView } from '../views/view.js';
import { AXES, SIDES, type Equations, type Source } from './equations.js';
import { askSize, contentOf, isGuide, isSolved, recordOf } from './record.js';
import { reportConflict, reportExcess } from './report.js';
import { breakConflicts, MAX_CONFLICTS } from './solver/conflicts.js';
import { EPSILON, type Row } from './solver/row.js';
import { consume, solve, type Memory } from './solver/solve.js';

/** A broken constraint is still met as nearly as it can be, but not by a negative size. */
const BROKEN = 999.998;
const NOT_NEGATIVE = 999.999;

/** The highest is broken: the program's latest constraint, before those of a stack view. */
const rankOf = (source: Source): number =>
  source instanceof LayoutConstraint ? source.$order - (source.$builtIn ? 2 ** 50 : 0) : -(2 ** 51);

/** Solves rows, breaking conflicts and keeping sizes from being negative. It adds to `rows`, and lowers priorities. */
export function settle(equations: Equations, rows: Row<Source>[], memory: Memory): Float64Array {
  const { count, island } = equations;
  // Rows against negative sizes would tie groups together, so they are added only where they prove to be needed.
  const floored = new Set<number>();
  let named = 0;
  for (let round = 0; ;) {
    const { values, failures } = solve(rows, count, memory);
    if (failures.length > 0) {
      if (named >= MAX_CONFLICTS) {
        for (const row of failures.flat()) row.priority = BROKEN;
        if (named === MAX_CONFLICTS) reportExcess(failures[0][0].source);
        named = Infinity;
        continue;
      }
      for (const conflict of breakConflicts(rows, count, failures.slice(0, MAX_CONFLICTS - named), rankOf, BROKEN)) {
        named++;
        reportConflict(
          conflict.map(({ source }) => source),
          island.root,
        );
      }
      continue;
    }
    const { length } = rows;
    const isNegative = (variable: number): boolean => values[variable] < -EPSILON && !floored.has(variable);
    const floorsAll = ++round > 3 && values.some((_, variable) => variable % 4 > 1 && isNegative(variable));
    for (const [item, number] of equations.numbers) {
      for (const axis of AXES) {
        if (!floorsAll && !isNegative(number + 2 + axis)) continue;
        floored.add(number + 2 + axis);
        rows.push(equations.sizeRow(item, axis, 1, 0, NOT_NEGATIVE));
      }
    }
    if (rows.length === length) return values;
  }
}

/** Most layouts have no conflict and no negative size, and need no second look at their rows. */
function findValues(equations: Equations, memory: Memory, extra: () => Row<Source>[]): Float64Array {
  const rows = (): Row<Source>[] => equations.rows().concat(extra());
  const { values, failures } = consume(rows(), equations.count, memory);
  const isSound = failures.length === 0 && values.every((value, variable) => variable % 4 < 2 || value >= -EPSILON);
  return isSound ? values : settle(equations, rows(), memory);
}

/** Solves once for the widths, and again if text that wraps to them has another height. */
export function findFrames(equations: Equations, memory: Memory, extra: () => Row<Source>[] = () => []): Float64Array {
  const values = findValues(equations, memory, extra);
  for (const [view, number] of equations.numbers) {
    if (isGuide(view) || !contentOf(view).$wraps?.()) continue;
    const natural = equations.sizeOf(view);
    // Rounding to pixels may take a fraction from the width.
    const width = Math.floor(values[number + 2] - equations.padding(view, 0) + EPSILON);
    if (width <= 0 || width >= natural.width) continue;
    const record = recordOf(view);
    const known = !equations.island.root && record.wrapped?.width === width ? record.wrapped : null;
    const wrapped = known ?? { width, height: askSize(view, width).height };
    if (!equations.island.root) record.wrapped = wrapped;
    if (wrapped.height !== natural.height) equations.heights.set(view, wrapped.height);
  }
  return equations.heights.size > 0 ? findValues(equations, memory, extra) : values;
}

/** The nearest device pixel. Off screen there are none, and only the solver's noise is removed. */
export function snap(value: number, view: UIView): number {
  const scale = view.layer.$context?.scale ?? 1e6;
  return Math.floor(value * scale + 0.5 + 1e-5) / scale + 0;
}

/** Edges are rounded in the coordinates of the island as a whole, so that those which meet still do. */
export function applyFrames({ numbers, island }: Equations, values: Float64Array): void {
  const origins = new Map<LayoutItem | null, readonly [number, number]>();
  const originOf = (item: LayoutItem | null): readonly [number, number] => {
    const unknown: LayoutItem[] = [];
    for (; item && numbers.has(item) && !origins.has(item); item = parentOf(item)) unknown.push(item);
    let origin = origins.get(item) ?? ([0, 0] as const);
    for (const each of unknown.reverse()) {
      const number = numbers.get(each) as number;
      origins.set(each, (origin = [origin[0] + values[number], origin[1] + values[number + 1]]));
    }
    return origin;
  };
  const frames = island.items.map((item, i): CGRect => {
    const view = isGuide(item) ? (item.$owner as UIView) : item;
    const [left, top] = originOf(parentOf(item));
    const [x, y] = originOf(item);
    const span = (start: number, length: number): number =>
      snap(snap(start + Math.max(0, length), view) - snap(start, view), view);
    const size = { width: span(x, values[4 * i + 2]), height: span(y, values[4 * i + 3]) };
    if (!parentOf(item)) return { ...plainFrameOf(view.layer), ...size };
    return { x: snap(snap(x, view) - snap(left, view), view), y: snap(snap(y, view) - snap(top, view), view), ...size };
  });
  island.items.forEach((item, i) => guard('Auto Layout', () => applyFrame(item, frames[i])));
}

function applyFrame(item: LayoutItem, frame: CGRect): void {
  if (isGuide(item)) {
    const former = item.$frame;
    item.$frame = frame;
    const content = item.$kind === GuideKind.content ? contentOf(item.$owner as UIView) : null;
    // A side of which constraints say nothing keeps what the program has set.
    const [width, height] = SIDES.map((side) =>
      frame[side] || former?.[side] ? frame[side] : (content?.contentSize?.[side] ?? 0),
    );
    if (content?.$takesContentSize?.()) content.contentSize = { width, height };
    return;
  }
  recordOf(item).frame = frame;
  const { x, y, width, height } = plainFrameOf(item.layer);
  const moved = Math.abs(x - frame.x) + Math.abs(y - frame.y) > 1e-9;
  if (!moved && width === frame.width && height === frame.height) return;
  placeSolved(item, frame);
  if (moved) item.superview?.layer.setNeedsLayout();
}

let placing: UIView | null = null;

function placeSolved(view: UIView, frame: CGRect): void {
  placing = view;
  try {
    place(view, frame);
  } finally {
    placing = null;
  }
}

/** As in UIKit, a frame that the program gives a constrained view lasts until its superview next lays out. */
export function noteStray(view: UIView): void {
  if (view !== placing && view.superview && recordOf(view).frame) {
    (recordOf(view.superview).strays ??= new Set()).add(view);
  }
}

export function restoreStrays(parent: UIView): void {
  const record = recordOf(parent);
  const { strays } = record;
  record.strays = null;
  for (const view of strays ?? []) {
    const { frame, queue } = recordOf(view);
    if (frame && !queue && view.superview === parent && isSolved(view)) {
      guard('Auto Layout', () => placeSolved(view, frame));
    }
  }
}
