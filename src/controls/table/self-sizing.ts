// Rows whose height comes from their cell. Each starts with an estimate, and is measured when it gets a cell.
import { guard } from '../../platform/errors.js';
import { checkSize } from '../../geometry/validate.js';
import { autoLayout, stateOf } from '../../views/layout/state.js';
import { UIView } from '../../views/view.js';
import { METRICS } from '../theme/theme.js';
import type { UITableViewCell } from './cell.js';
import type { Geometry } from './geometry.js';
import type { TableState } from './state.js';

/** Where a row's height comes from. */
export const enum Sizing {
  given,
  estimated,
  /** It was measured before the last reload or update, which makes a good estimate. */
  remembered,
  measured,
}

/** The room above and below the text of a cell's own labels. */
const TEXT_MARGINS = 22;

/** Undefined while the solver is on its way. */
function heightOf(cell: UITableViewCell): number | undefined {
  // This gives the content view its width, and solves nothing at a height that is only a guess.
  cell.$parts.layOut();
  const { contentView } = cell;
  contentView.updateConstraintsIfNeeded();
  const overrides = (name: 'systemLayoutSizeFittingSize' | 'sizeThatFits'): boolean =>
    cell[name] !== UIView.prototype[name];
  const holder = overrides('systemLayoutSizeFittingSize')
    ? cell
    : [contentView, cell].find((view) => view.constraints.length > 0);
  if (holder) {
    if (!autoLayout.engine && autoLayout.loading) return undefined;
    const size = holder.systemLayoutSizeFittingSize({ width: holder.layer.$width, height: 0 }, 1000);
    // Constraints that do not reach from the top to the bottom say nothing of the height.
    return checkSize(size, 'the result of systemLayoutSizeFittingSize').height || METRICS.rowHeight;
  }
  if (overrides('sizeThatFits')) {
    return checkSize(cell.sizeThatFits({ width: cell.layer.$width, height: 0 }), 'the result of sizeThatFits').height;
  }
  const { text, detail, style } = cell.$parts;
  const [upper, lower] = [text, detail].map(
    (label) => label?.sizeThatFits({ width: label.layer.$width, height: 0 }).height ?? 0,
  );
  return Math.max(METRICS.rowHeight, TEXT_MARGINS + (style === 'subtitle' ? upper + lower : Math.max(upper, lower)));
}

export function measureCell(state: TableState, cell: UITableViewCell): number | undefined {
  const height = guard('the height of a cell', () => heightOf(cell) ?? null);
  if (height !== null) return Math.max(1, height ?? METRICS.rowHeight);
  void autoLayout.loading?.then(() => state.view.layer.setNeedsLayout());
  return undefined;
}

/** A cell's height is an estimate at first and is rounded later, so its constraints may not quite agree with it. */
export function noteSizing(cell: UITableViewCell, { sizings }: Geometry): void {
  const provisional = !!sizings?.[cell.$index];
  if (provisional || cell.$layout) stateOf(cell).provisional = provisional;
  if (provisional || cell.contentView.$layout) stateOf(cell.contentView).provisional = provisional;
}

/** A scroll to a row whose place was reckoned from estimates: where it ends, and how to do it again. */
const aims = /* @__PURE__ */ new WeakMap<Geometry, { y: number; readonly again: () => void }>();

/** Call this after starting a scroll. `again` runs when it has arrived, and the rows there have been measured. */
export function noteAim({ geometry, view }: TableState, again: () => void): void {
  if (geometry.sizings) aims.set(geometry, { y: view.$scroll.glide.target[1], again });
}

/** Measures the cells that have just come. Gives whether any row has moved, so that others may now show. */
export function fitRows(state: TableState): boolean {
  const { geometry, view } = state;
  const { glide } = view.$scroll;
  const aim = aims.get(geometry);
  const holds = aim?.y === glide.target[1];
  const changed = measureRows(state);
  if (!aim) return changed;
  aim.y = glide.target[1];
  if (holds && glide.kind) return changed;
  if (holds) state.whileBusy(aim.again);
  if (holds && (changed || aim.y !== view.layer.$originY)) return true;
  aims.delete(geometry);
  return changed;
}

function measureRows(state: TableState): boolean {
  const { geometry, view, rows } = state;
  const { sizings, sums } = geometry;
  if (!sizings || !sums || state.stale) return false;
  const changes = new Map<number, number>();
  let first = Infinity;
  /** The first row that was on show already. It stays where it is. */
  let anchor = Infinity;
  state.whileBusy(() => {
    for (const [index, cell] of rows.cells) {
      if (sizings[index] === Sizing.given || cell.$sizedFor === index) {
        if (index >= geometry.rowFrom(view.layer.$originY)) anchor = Math.min(anchor, index);
      }
      if (sizings[index] === Sizing.given || (sizings[index] === Sizing.measured && cell.$sizedFor === index)) continue;
      const height = measureCell(state, cell);
      if (height === undefined) continue;
      sizings[index] = Sizing.measured;
      cell.$sizedFor = index;
      if (Math.abs(height - geometry.heightOf(index)) < 1e-3) continue;
      changes.set(index, height - geometry.heightOf(index));
      first = Math.min(first, index);
    }
  });
  if (changes.size === 0) return false;

  const offset = view.layer.$originY;
  const atEnd = offset > 0 && offset >= state.view.$scroll.range(1).max - 0.5 && !view.dragging && !view.decelerating;
  if (anchor === Infinity) anchor = geometry.rowUntil(offset);
  let shift = 0;
  let from = first;
  let total = 0;
  for (const [index, change] of [...changes].sort(([a], [b]) => a - b)) {
    for (; from <= index; from++) sums[from] += total;
    total += change;
    if (index < anchor) shift += change;
  }
  for (; from < sums.length; from++) sums[from] += total;
  geometry.stack(geometry.top);
  rows.setNeedsPlacing();
  state.whileBusy(() => {
    state.fitContent();
    const { glide } = view.$scroll;
    const { kind, target } = glide;
    const y = atEnd ? Math.max(0, view.$scroll.range(1).max) : offset + shift;
    // Setting the offset would stop an animated scroll short of its goal.
    if (offset <= 0 || y === view.layer.$originY || kind === 'animation' || kind === 'top') return;
    view.contentOffset = { x: view.layer.$originX, y };
    if (kind === 'wheel') glide.animate(kind, view.$scroll.clamped([target[0], target[1] + y - offset]));
  });
  return true;
}
