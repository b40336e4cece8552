// Offsets that show a row, clear of the insets and of sticky headers and footers.
import { clamp } from '../theme/parts.js';
import { noteAim } from './self-sizing.js';
import type { TableState } from './state.js';
import type { UITableViewScrollPosition } from './types.js';

/** How much of the top and of the bottom a section's header and footer cover while they stick. */
export function coverOf({ grouped, geometry }: TableState, section: number): [number, number] {
  return grouped ? [0, 0] : [geometry.headers[section], geometry.footers[section]];
}

export function scrollTo({ view }: TableState, y: number, animated: boolean): void {
  const { min, max } = view.$scroll.range(1);
  view.setContentOffset({ x: view.layer.$originX, y: clamp(y, min, max) }, animated);
}

export function scrollToRow(
  state: TableState,
  index: number,
  position: UITableViewScrollPosition,
  animated: boolean,
): void {
  const { geometry, view } = state;
  const { $originY, $height } = view.layer;
  const { inset } = view.$scroll;
  const [above, below] = coverOf(state, geometry.sectionOf(index));
  const y = geometry.rowTop(index);
  const top = y - above - inset.top;
  const bottom = y + geometry.heightOf(index) + below + inset.bottom - $height;
  const middle = view.$scroll.snap((top + above + bottom - below) / 2);
  const none = clamp($originY, Math.min(top, bottom), Math.max(top, bottom));
  scrollTo(state, { top, bottom, middle, none }[position], animated);
  noteAim(state, () => scrollToRow(state, index, position, false));
}
