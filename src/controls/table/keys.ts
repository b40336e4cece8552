// What keys do in a table, beyond the up and down arrows, which the focus engine handles by itself.
import type { UIPress } from '../../views/focus/press.js';
import type { ScrollKey } from '../../views/focus/scroller.js';
import { tabOrder } from '../../views/focus/search.js';
import type { UIFocusUpdateContext } from '../../views/focus/types.js';
import { windowOf } from '../../views/hierarchy.js';
import type { UIView } from '../../views/view.js';
import { clamp } from '../theme/parts.js';
import type { UITableViewCell } from './cell.js';
import { scrollToRow } from './scrolling.js';
import type { TableState } from './state.js';

/** Has the focus go to a view, or into it, before the next frame. */
export function focusOn(view: UIView | null): void {
  const window = windowOf(view);
  if (!window) return;
  window.$focusRequest = view;
  window.layer.$context?.setNeedsCommit();
}

/** Left and right go through a row's controls, and then to the index. */
function stepAcross(state: TableState, cell: UITableViewCell, from: UIView, direction: 1 | -1): boolean {
  cell.layoutIfNeeded();
  const { control } = cell.$parts;
  const stops = tabOrder(cell).sort((a, b) => Number(b === control) - Number(a === control));
  if (state.index.bar) stops.push(state.index.bar);
  const next = stops[stops.indexOf(from) + direction];
  if (next) focusOn(next);
  return Boolean(next);
}

/** Says whether the table has used a press that has come up the responder chain. */
export function takePress(state: TableState, { type, key }: UIPress): boolean {
  const { editor, rows } = state;
  const focused = windowOf(state.view)?.$focusedView;
  const cell = rows.around(focused);
  if (type === 'menu') return editor.dismiss(true);
  if (type === 'leftArrow' && focused && focused === state.index.bar) {
    const { $originY } = state.view.layer;
    const covered = state.grouped ? 0 : state.geometry.headers[state.geometry.sectionAt($originY)];
    rows.focusRequest = Math.min(state.geometry.rowFrom($originY + covered), state.geometry.rows - 1);
    state.view.layer.setNeedsLayout();
    return true;
  }
  if (!cell || !focused || focused.isFirstResponder()) return false;
  if (type === 'leftArrow' && editor.dismiss(true)) return true;
  if (type === 'leftArrow' || type === 'rightArrow')
    return stepAcross(state, cell, focused, type === 'leftArrow' ? -1 : 1);
  if ((key?.characters !== 'Delete' && key?.characters !== 'Backspace') || !editor.canDelete(cell)) return false;
  if (editor.confirming !== cell) editor.confirm(cell);
  return true;
}

/** Home, End, Page Up and Page Down take the focus along, if a row has it. */
export function takeScrollKey(state: TableState, key: ScrollKey): boolean {
  const { view, rows } = state;
  const cell = rows.around(windowOf(view)?.$focusedView);
  if (!cell || key.endsWith('Arrow') || !view.scrollEnabled) return false;
  const geometry = state.loaded();
  const page = Math.max(view.layer.$height - cell.layer.$height, cell.layer.$height);
  const distance = key === 'pageUp' ? -page : key === 'pageDown' ? page : key === 'end' ? Infinity : -Infinity;
  const y = clamp(cell.center.y + distance, geometry.top, geometry.bottom);
  const found = geometry.skipFlat(geometry.rowFrom(y));
  const index = found < geometry.rows ? found : geometry.beside(geometry.rows, -1);
  if (index < 0) return false;
  rows.focusRequest = index;
  scrollToRow(state, index, 'none', false);
  view.layer.setNeedsLayout();
  return true;
}

/** The rows are one stop for Tab, or it would take a million presses to get past them. The program's controls are stops. */
export function tabPassesOver({ rows, index }: TableState, context: UIFocusUpdateContext): boolean {
  const { previouslyFocusedView: from, nextFocusedView: to, focusHeading } = context;
  if (!from || !to || !focusHeading.some((heading) => heading === 'next' || heading === 'previous')) return false;
  const [source, target] = [rows.around(from), rows.around(to)];
  if (!source && from !== index.bar) return false;
  return to === index.bar || (target !== null && target !== source && (to === target || target.$parts.owns(to)));
}
