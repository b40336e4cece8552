// The cells that a table holds: those that show, a few that must not go, and a pool for reuse.
import { mismatch } from '../../geometry/validate.js';
import { scope } from '../../layers/animation/scope.js';
import { guard } from '../../platform/errors.js';
import { superviewOf, windowOf } from '../../views/hierarchy.js';
import { UIView } from '../../views/view.js';
import { cancelTouchesIn } from '../theme/touches.js';
import { UITableViewCell } from './cell.js';
import { checkIndex } from './checks.js';
import type { Geometry } from './geometry.js';
import { focusOn } from './keys.js';
import { noteSizing } from './self-sizing.js';
import type { TableState } from './state.js';
import type { NSIndexPath } from './types.js';

/** However low its rows are, a table shows no more than this many. */
const MAX_CELLS = 5000;

export class Rows {
  /** By row index. */
  cells = new Map<number, UITableViewCell>();
  /** The row that is to have the focus as soon as it has a cell, or −1. */
  focusRequest = -1;
  /** Oldest first. They stay in the table, hidden, so that reuse changes no tree. */
  readonly #pool: UITableViewCell[] = [];
  /** Those that have been dequeued in the present pass. */
  readonly #lent: UITableViewCell[] = [];
  readonly #kept: number[] = [];
  #needsPlacing = true;
  #width = 0;

  constructor(private readonly state: TableState) {}

  setNeedsPlacing(): void {
    this.#needsPlacing = true;
  }

  cellAt(path: NSIndexPath | null): UITableViewCell | null {
    return this.cells.get(this.state.geometry.indexOf(path)) ?? null;
  }

  pathOf(cell: UITableViewCell): NSIndexPath | null {
    return this.cells.get(cell.$index) === cell ? this.state.geometry.pathOf(cell.$index) : null;
  }

  /** The cell that is, or holds, a view. */
  around(view: unknown): UITableViewCell | null {
    for (let each = view instanceof UIView ? view : null; each; each = superviewOf(each)) {
      if (each instanceof UITableViewCell && each.$table === this.state) return each;
    }
    return null;
  }

  /** The cells within the bounds, in order. */
  visible(): UITableViewCell[] {
    const { geometry, view } = this.state;
    const first = geometry.rowFrom(view.layer.$originY);
    const end = geometry.rowUntil(view.layer.$originY + view.layer.$height);
    const within = [...this.cells.values()].filter(({ $index }) => $index >= first && $index < end);
    return within.sort((a, b) => a.$index - b.$index);
  }

  dequeue(identifier: string): UITableViewCell | null {
    const at = this.#pool.findLastIndex((cell) => cell.reuseIdentifier === identifier);
    if (at < 0) return null;
    const [cell] = this.#pool.splice(at, 1);
    // The program may never give it back, so outside a pass of the table's own it leaves the tree.
    if (this.state.busy) this.#lent.push(cell);
    else this.#remove(cell);
    guard('prepareForReuse', () => cell.prepareForReuse());
    return cell;
  }

  /** Takes a cell out of the model. It stays where it is. */
  detach(cell: UITableViewCell): void {
    this.state.editor.cellDidLeave(cell);
    cancelTouchesIn(cell);
    if (this.cells.get(cell.$index) === cell) this.cells.delete(cell.$index);
    cell.$attach(null, -1);
  }

  recycle(cell: UITableViewCell): void {
    if (windowOf(cell)?.$firstResponder) cell.endEditing(true);
    if (cell.reuseIdentifier === null) return cell.removeFromSuperview();
    cell.layer.removeAllAnimations();
    cell.hidden = true;
    this.#pool.push(cell);
  }

  /** Has the focus go from the row that had an index to the one that `next` has at another, or with −1, to the nearest. */
  passFocus(former: number, index: number, next: Geometry): void {
    this.focusRequest = index >= 0 ? index : Math.min(former, next.rows - 1);
  }

  /** The focus keeps its place, or the nearest that `next` has. */
  releaseAll(next: Geometry): void {
    const focused = this.around(windowOf(this.state.view)?.$focusedView);
    const index = focused?.$index ?? this.focusRequest;
    if (index >= 0) this.passFocus(index, next.indexOf(this.state.geometry.pathOf(index)), next);
    // Last first, so that each row gets its own cell back, and unchanged text is not drawn again.
    for (const cell of [...this.cells.values()].sort((a, b) => b.$index - a.$index)) {
      this.detach(cell);
      this.recycle(cell);
    }
  }

  /** The rows that need a cell for where the table is scrolled to: the first, and one past the last. */
  range(): [number, number] {
    const { geometry, view, reorder } = this.state;
    const { $originY, $height, $width } = view.layer;
    if ($width * $height === 0) return [0, 0];
    return [geometry.rowFrom($originY - reorder.height), geometry.rowUntil($originY + $height + reorder.height)];
  }

  fill(): void {
    const { state } = this;
    const { geometry } = state;
    const [first, end] = this.range();
    const kept = this.#findKept();
    for (const cell of this.cells.values()) {
      const index = cell.$index;
      if ((index >= first && index < end && geometry.heightOf(index) > 0) || kept.includes(index)) continue;
      this.detach(cell);
      this.recycle(cell);
    }
    for (let index = geometry.skipFlat(first); index < end; index = geometry.skipFlat(index + 1)) {
      if (this.cells.size >= MAX_CELLS) break;
      this.#show(index);
    }
    for (const index of kept) this.#show(index);

    while (this.#lent.length > 0) {
      const cell = this.#lent.pop() as UITableViewCell;
      if (!cell.$table) this.#remove(cell);
    }
    const spare = Math.max(2, end - first - 6);
    while (this.#pool.length > Math.min(spare, this.cells.size + 2))
      this.#remove(this.#pool.shift() as UITableViewCell);

    const heir = this.cells.get(this.focusRequest);
    this.focusRequest = -1;
    if (heir) focusOn(heir);
  }

  /** Scrolling moves no cell, so this does something only after a change. */
  place(): void {
    const { $width } = this.state.view.layer;
    if (!this.#needsPlacing && $width === this.#width) return;
    this.#needsPlacing = false;
    this.#width = $width;
    for (const cell of this.cells.values()) this.#place(cell);
  }

  #place(cell: UITableViewCell): void {
    const { state } = this;
    const { geometry, reorder } = state;
    const index = cell.$index;
    const section = geometry.sectionOf(index);
    const frame = state.rowRect(index);
    cell.frame = { ...frame, y: reorder.cell === cell ? reorder.top : frame.y + reorder.shiftOfRow(index) };
    cell.$isFirst = index === geometry.firsts[section];
    cell.$isLast = index === geometry.firsts[section + 1] - 1;
    cell.layer.setNeedsLayout();
  }

  /** Rows that keep a cell out of sight: one being typed in or dragged, and the focused one with its neighbours. */
  #findKept(): number[] {
    const { geometry, reorder, view } = this.state;
    const kept = this.#kept;
    const window = windowOf(view);
    const keep = (index = -1): unknown => index >= 0 && kept.push(index);
    kept.length = 0;
    keep(reorder.cell?.$index);
    keep(this.around(window?.$firstResponder)?.$index);
    const focused = this.focusRequest >= 0 ? this.focusRequest : this.around(window?.$focusedView)?.$index;
    if (focused === undefined) return kept;
    keep(focused);
    keep(geometry.beside(focused, -1));
    keep(geometry.beside(focused, 1));
    return kept;
  }

  #show(index: number): void {
    const { state } = this;
    // After a reload from inside a callback, the counts can no longer be trusted.
    if (this.cells.has(index) || state.stale) return;
    const path = state.geometry.pathOf(index);
    const cell = guard('cellForRowAtIndexPath', () => this.#ask(path)) ?? new UITableViewCell();
    state.ghosts.end(cell);
    if (this.#pool.includes(cell)) this.#pool.splice(this.#pool.indexOf(cell), 1);
    this.cells.set(index, cell);
    cell.$attach(state, index);
    cell.$sizedFor = -1;
    noteSizing(cell, state.geometry);
    cell.hidden = false;
    if (state.grouped) cell.clipsToBounds = true;
    this.#place(cell);
    if (superviewOf(cell) !== state.view) state.view.insertSubview(cell, { at: 0 });
    const level = state.tell('indentationLevelForRowAtIndexPath', path);
    if (level !== undefined) {
      guard("a table's delegate", () => {
        cell.indentationLevel = checkIndex(level, 'the result of indentationLevelForRowAtIndexPath');
      });
    }
    state.selection.dress(cell, false);
    state.editor.dress(cell, false);
    state.tell('willDisplayCell', cell, path);
    // Its parts must not fly in from where they were for another row.
    if (scope.block || state.updates.isAnimating) cell.layer.layoutIfNeeded();
  }

  #ask(path: NSIndexPath): UITableViewCell {
    const cell = this.state.dataSource?.cellForRowAtIndexPath(this.state.view, { ...path });
    const name = `the result of cellForRowAtIndexPath for row ${path.row} of section ${path.section}`;
    if (!(cell instanceof UITableViewCell)) throw mismatch(name, 'a UITableViewCell', cell);
    if (cell.$table) throw new Error(`${name} is a cell that already shows another row`);
    return cell;
  }

  #remove(cell: UITableViewCell): void {
    if (superviewOf(cell) !== this.state.view) return;
    cell.removeFromSuperview();
    cell.hidden = false;
  }
}
