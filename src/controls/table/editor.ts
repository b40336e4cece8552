// Editing mode, and the Delete button that a swipe or the editing control shows.
import { checkChoice } from '../../geometry/validate.js';
import { UIPanGestureRecognizer } from '../../gestures/pan.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { guard } from '../../platform/errors.js';
import { windowOf } from '../../views/hierarchy.js';
import { localized } from '../theme/words.js';
import type { UITableViewCell } from './cell.js';
import { focusOn } from './keys.js';
import type { TableState } from './state.js';
import { EDITING_STYLES, type NSIndexPath, type UITableViewCellEditingStyle } from './types.js';

/** A swipe is judged by where its speed would take it in this many seconds. */
const LOOK_AHEAD = 0.15;
/** The share of a swipe that the cell follows once the button shows in full. */
const OVERSHOOT = 0.25;

export class Editor {
  editing = false;
  /** The cell that shows its Delete button. */
  confirming: UITableViewCell | null = null;
  /** The row that a swipe has put into editing. */
  swiped: NSIndexPath | null = null;
  readonly pan = new UIPanGestureRecognizer({ maximumNumberOfTouches: 1, action: () => this.#follow() });
  #target: UITableViewCell | null = null;
  #start = 0;

  constructor(private readonly state: TableState) {
    this.pan.$attach(state.view);
    state.view.$scroll.drag.rowPan = this.pan;
  }

  set(editing: boolean, animated: boolean): void {
    const { state } = this;
    this.dismiss(animated);
    if (editing === this.editing) return;
    state.reorder.cancel();
    this.editing = editing;
    if (editing && !state.selection.allowedDuringEditing) state.selection.set(null, animated);
    for (const cell of [...state.rows.cells.values()]) this.dress(cell, animated);
  }

  /** Brings a cell into line with the table's mode. */
  dress(cell: UITableViewCell, animated: boolean): void {
    const { state } = this;
    // Before a reload, the cell's row may be gone from the data source.
    if (state.stale || (!this.editing && !cell.editing)) return;
    const path = state.rows.pathOf(cell);
    if (!path) return;
    const editing = this.editing && state.ask('canEditRowAtIndexPath', path) !== false;
    cell.$editingStyle = editing ? this.#styleOf(path) : 'none';
    if (editing) {
      const moves = Boolean(state.dataSource?.moveRowAtIndexPath);
      cell.$movable = moves && state.ask('canMoveRowAtIndexPath', path) !== false;
      cell.$indents = !state.grouped || (state.tell('shouldIndentWhileEditingRowAtIndexPath', path) ?? null);
    }
    if (cell.editing !== editing) guard('setEditing', () => cell.setEditing(editing, animated));
    else cell.$changed();
  }

  /** Rows may have changed their places, and with them what may be done to them. */
  didUpdate(): void {
    const { rows } = this.state;
    if (this.swiped && !this.confirming) this.dismiss(true);
    if (this.confirming && this.swiped) this.swiped = rows.pathOf(this.confirming);
    if (this.editing) for (const cell of [...rows.cells.values()]) this.dress(cell, true);
  }

  /** The cell keeps its look while it leaves. The delegate hears later, when the table is whole again. */
  cellDidLeave(cell: UITableViewCell): void {
    if (this.#target === cell) this.#target = null;
    if (this.confirming !== cell) return;
    this.confirming = null;
    if (!this.swiped) return;
    const context = this.state.view.layer.$context;
    context?.timers.at(context.now, () => this.confirming ?? this.dismiss(false));
  }

  canDelete(cell: UITableViewCell): boolean {
    const { state } = this;
    const path = state.rows.pathOf(cell);
    if (!path || !state.dataSource?.commitEditingStyle) return false;
    return state.ask('canEditRowAtIndexPath', path) !== false && this.#styleOf(path) === 'delete';
  }

  /** The red or the green control has been pressed. */
  pressControl(cell: UITableViewCell): void {
    if (this.confirming) this.dismiss(true);
    else if (cell.editingStyle === 'insert') this.commit(cell, 'insert');
    else this.confirm(cell);
  }

  /** Shows a cell's Delete button. If the cell has the focus, the button takes it. */
  confirm(cell: UITableViewCell): void {
    const hadFocus = this.state.rows.around(windowOf(cell)?.$focusedView) === cell;
    if (!this.#open(cell)) return;
    cell.$slideTo(cell.$parts.confirmationWidth, true);
    if (hadFocus) focusOn(cell.$parts.confirmation);
  }

  /** Hides the Delete button, and says whether one showed. */
  dismiss(animated: boolean): boolean {
    const { confirming: cell, swiped } = this;
    this.confirming = this.swiped = null;
    this.state.index.review();
    if (cell) {
      if (cell.$parts.confirmation?.focused) focusOn(cell);
      if (swiped && !this.editing) cell.$editingStyle = 'none';
      cell.$setConfirmation(null, animated);
    }
    if (swiped) this.state.tell('didEndEditingRowAtIndexPath', swiped);
    return cell !== null;
  }

  commit(cell: UITableViewCell, style: UITableViewCellEditingStyle): void {
    const path = this.state.rows.pathOf(cell);
    if (style === 'delete' && cell !== this.confirming) return;
    if (path) this.state.ask('commitEditingStyle', style, path);
    this.dismiss(true);
  }

  shouldSwipe(): boolean {
    const { state, pan } = this;
    const { x, y } = pan.translationInView(state.view);
    const [touch] = pan.$touches;
    const cell = state.rows.around(touch?.view);
    if (!cell || Math.abs(x) <= Math.abs(y) || state.view.decelerating) return false;
    if (cell !== this.confirming) {
      if (x > 0 || this.editing || !this.canDelete(cell)) return false;
      // A slider or a switch keeps the finger that it has.
      if (touch.$told && !state.view.touchesShouldCancelInContentView(touch.view)) return false;
    }
    this.#target = cell;
    return true;
  }

  #follow(): void {
    const { pan, state } = this;
    const cell = this.#target;
    if (!cell) return;
    if (pan.state === 'began') {
      if (cell !== this.confirming) this.#open(cell);
      this.#start = cell.$slide;
    }
    if (cell !== this.confirming) return;
    const width = cell.$parts.confirmationWidth;
    const pulled = Math.max(0, this.#start - pan.translationInView(state.view).x);
    if (pan.state === 'began' || pan.state === 'changed') {
      return cell.$slideTo(state.view.$scroll.snap(Math.min(pulled, width + (pulled - width) * OVERSHOOT)), false);
    }
    this.#target = null;
    const opens = pan.state === 'ended' && pulled - pan.velocityInView(state.view).x * LOOK_AHEAD > width / 2;
    if (opens) cell.$slideTo(width, true);
    else this.dismiss(true);
  }

  #open(cell: UITableViewCell): boolean {
    const { state } = this;
    this.dismiss(true);
    const swiped = this.editing ? null : state.rows.pathOf(cell);
    if (swiped) state.tell('willBeginEditingRowAtIndexPath', { ...swiped });
    // The delegate may have moved the row, taken it away, or put the whole table into editing.
    const path = state.rows.pathOf(cell);
    this.swiped = swiped && (path ?? swiped);
    if (!path) return this.dismiss(true);
    const name = 'titleForDeleteConfirmationButtonForRowAtIndexPath';
    const title = state.tell(name, path) ?? null;
    this.confirming = cell;
    state.index.review();
    cell.$editingStyle = 'delete';
    const own = title === null ? null : guard(name, () => checkText(title, `the result of ${name}`));
    cell.$setConfirmation(own ?? localized('Delete'), false);
    if (cell.$parts.confirmation) cell.$parts.confirmation.hasOwnTitle = typeof own === 'string';
    return true;
  }

  #styleOf(path: NSIndexPath): UITableViewCellEditingStyle {
    const name = 'editingStyleForRowAtIndexPath';
    const style = this.state.tell(name, path) ?? 'delete';
    return EDITING_STYLES[guard(name, () => checkChoice(style, EDITING_STYLES, `the result of ${name}`)) ?? 0];
  }
}
