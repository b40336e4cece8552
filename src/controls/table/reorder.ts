// Moving a row by its grip. Until the drop the geometry stays as it is, and the other rows are only shown shifted.
import type { LayerContext } from '../../layers/context.js';
import { guard } from '../../platform/errors.js';
import type { UITouch } from '../../views/input/touch.js';
import { DURATIONS, move } from '../theme/motion.js';
import { clamp } from '../theme/parts.js';
import type { UITableViewCell } from './cell.js';
import { checkPath, samePath } from './checks.js';
import { scrollTo, scrollToRow } from './scrolling.js';
import type { TableState } from './state.js';
import type { NSIndexPath } from './types.js';

/** Within this distance of an edge the table scrolls, and at the edge by this many points a second. */
const EDGE = 60;
const SPEED = 900;

interface Drag {
  readonly touch: UITouch;
  /** How far below the cell's top the finger is. */
  readonly hold: number;
  /** Where the finger came down, from the top of the bounds. */
  readonly origin: number;
  readonly context: LayerContext;
  from: NSIndexPath;
  proposed: NSIndexPath;
  to: NSIndexPath;
  time: number;
}

export class Reorder {
  cell: UITableViewCell | null = null;
  top = 0;
  /** That of the dragged row, or 0. */
  height = 0;
  #drag: Drag | null = null;

  constructor(private readonly state: TableState) {}

  shiftOfRow(index: number): number {
    if (!this.#drag || !this.cell) return 0;
    const { from, to } = this.#drag;
    const closed = index > this.cell.$index ? index - 1 : index;
    const gap = this.state.geometry.firsts[to.section] - (to.section > from.section ? 1 : 0) + to.row;
    return (closed - index + (closed >= gap ? 1 : 0)) * this.height;
  }

  /** The shift of a section's top. */
  shiftOfSection(section: number): number {
    const drag = this.#drag;
    return drag ? (Number(section > drag.to.section) - Number(section > drag.from.section)) * this.height : 0;
  }

  begin(cell: UITableViewCell, touch: UITouch): boolean {
    const { view, rows, editor } = this.state;
    const from = rows.pathOf(cell);
    const context = view.layer.$context;
    if (this.cell || !from || !context || editor.dismiss(true)) return false;
    const { y } = touch.locationInView(view);
    ({ y: this.top, height: this.height } = cell.frame);
    const origin = y - view.layer.$originY;
    this.#drag = { touch, hold: y - this.top, origin, from, context, proposed: from, to: from, time: context.now };
    this.cell = cell;
    view.bringSubviewToFront(cell);
    cell.$changed();
    context.addFrameCallback(this.#tick);
    return true;
  }

  follow(): void {
    const { state, cell } = this;
    const { view, geometry } = state;
    const drag = this.#drag;
    if (!drag || !cell) return;
    const wanted = drag.touch.locationInView(view).y - drag.hold;
    this.top = view.$scroll.snap(clamp(wanted, geometry.top - this.height / 2, geometry.bottom - this.height / 2));
    cell.frame = { ...cell.frame, y: this.top };
    const proposed = this.#placeAt(this.top + this.height / 2, drag.from);
    if (samePath(proposed, drag.proposed)) return;
    drag.proposed = proposed;
    drag.to = this.#allowed(drag.from, proposed);
    this.#settle();
  }

  drop(): void {
    const drag = this.#drag;
    if (!drag) return;
    this.cancel();
    if (!samePath(drag.from, drag.to)) this.#commit(drag.from, drag.to);
    this.#settle();
  }

  /** An update has given the rows new places. The drag goes on if its row has kept its cell; `follow` must come next. */
  renumber(): void {
    const { cell, state } = this;
    const drag = this.#drag;
    const from = cell && state.rows.pathOf(cell);
    if (!drag || !from) return this.cancel();
    drag.from = drag.proposed = drag.to = from;
    this.height = state.rowRect(cell.$index).height;
  }

  cancel(): void {
    const { cell, state } = this;
    if (!cell) return;
    this.#drag?.context.frameCallbacks.delete(this.#tick);
    this.cell = this.#drag = null;
    this.height = 0;
    cell.$changed();
    for (const view of state.headings.views.values()) if (view) state.view.bringSubviewToFront(view);
    state.index.raise();
    state.rows.setNeedsPlacing();
    state.view.layer.setNeedsLayout();
  }

  /** Moves a row one place with no finger, and says whether it could. */
  step(cell: UITableViewCell, direction: 1 | -1): boolean {
    const { state } = this;
    const { geometry } = state;
    const from = state.rows.pathOf(cell);
    if (!from || this.cell) return false;
    let { section } = from;
    let row = from.row + direction;
    if (row < 0 || row >= geometry.count(section)) {
      section += direction;
      if (section < 0 || section >= geometry.sections) return false;
      row = direction > 0 ? 0 : geometry.count(section);
    }
    const to = this.#allowed(from, { section, row });
    if (samePath(from, to)) return false;
    this.#commit(from, to);
    const index = state.loaded().indexOf(to);
    if (index >= 0) scrollToRow(state, index, 'none', true);
    return true;
  }

  #commit(from: NSIndexPath, to: NSIndexPath): void {
    const { state } = this;
    const geometry = state.loaded();
    const action = 'moveRowAtIndexPath';
    state.ask(action, { ...from }, { ...to });
    // The data source may have updated the table itself.
    if (state.geometry === geometry) guard(action, () => state.updates.record(action, (batch) => batch.move(from, to)));
  }

  #settle(): void {
    const { rows, headings, view } = this.state;
    rows.setNeedsPlacing();
    move(view, DURATIONS.change, () => {
      rows.place();
      headings.place();
    });
  }

  /** It is judged against where rows rest, so that their making way cannot change the answer. */
  #placeAt(y: number, from: NSIndexPath): NSIndexPath {
    const { geometry } = this.state;
    const section = geometry.sectionAt(y);
    const count = geometry.count(section);
    const row = geometry.rowFrom(y) - geometry.firsts[section];
    if (section === from.section) return { section, row: Math.min(row, count - 1) };
    const passed = section > from.section && y >= geometry.tops[section] + geometry.headers[section];
    return { section, row: Math.min(passed ? row + 1 : row, count) };
  }

  #allowed(from: NSIndexPath, proposed: NSIndexPath): NSIndexPath {
    const { state } = this;
    const name = 'targetIndexPathForMoveFromRowAtIndexPath';
    const answer = state.tell(name, { ...from }, { ...proposed }) ?? proposed;
    const { section, row } = guard(name, () => checkPath(answer, `the result of ${name}`)) ?? from;
    if (section >= state.geometry.sections) return from;
    return { section, row: Math.min(row, state.geometry.count(section) - (section === from.section ? 1 : 0)) };
  }

  readonly #tick = (time: number): void => {
    const { state } = this;
    const { view } = state;
    const drag = this.#drag;
    if (!drag) return;
    if (view.layer.$context !== drag.context) return this.cancel();
    const elapsed = Math.min(0.1, time - drag.time);
    drag.time = time;
    const { $originY, $height } = view.layer;
    const { top, bottom } = view.$scroll.inset;
    const y = drag.touch.locationInView(view).y - $originY;
    // A row that is picked up near an edge scrolls only once it is moved towards that edge.
    const up = y < drag.origin ? clamp(1 - (y - top) / EDGE, 0, 1) : 0;
    const down = y > drag.origin ? clamp(1 - ($height - bottom - y) / EDGE, 0, 1) : 0;
    if (up === down) return;
    scrollTo(state, view.$scroll.snap($originY + (down - up) * SPEED * elapsed), false);
    // Before rows make way, or a heading that sticks would be animated to its place, and fall behind.
    state.headings.place();
    this.follow();
  };
}
