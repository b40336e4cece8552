import { guard } from '../../platform/errors.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import type { Batch } from './batch.js';
import type { UITableViewCell } from './cell.js';
import { checkPath, samePath } from './checks.js';
import type { TableState } from './state.js';
import { UITableViewSelectionDidChangeNotification, type NSIndexPath } from './types.js';

/** Which row is selected, and how the user changes that. */
export class Selection {
  path: NSIndexPath | null = null;
  allowed = true;
  allowedDuringEditing = false;

  constructor(private readonly state: TableState) {}

  get isAllowed(): boolean {
    return this.state.editor.editing ? this.allowedDuringEditing : this.allowed;
  }

  set(path: NSIndexPath | null, animated: boolean): void {
    const { rows } = this.state;
    const former = rows.cellAt(this.path);
    this.path = path;
    for (const cell of [former, rows.cellAt(path)]) if (cell) this.dress(cell, animated);
  }

  /** Keeps to the selected row through a batch, unless that takes the row away or reloads it. */
  follow(batch: Batch): void {
    const after = this.path && !batch.reloadOf(this.path) ? batch.rowAfter(this.path) : null;
    this.path = typeof after === 'string' ? null : after;
  }

  /** Brings a cell into line with the selection. */
  dress(cell: UITableViewCell, animated: boolean): void {
    const selected = cell.$index === this.state.geometry.indexOf(this.path);
    if (cell.selected !== selected) guard('setSelected', () => cell.setSelected(selected, animated));
  }

  /** The user has chosen a cell. */
  choose(cell: UITableViewCell): void {
    const { state } = this;
    const proposed = state.rows.pathOf(cell);
    const path = proposed && this.isAllowed ? this.#consult('willSelectRowAtIndexPath', proposed) : null;
    if (!path) return;
    const former = this.path;
    if (former && !samePath(former, path)) {
      if (!this.#consult('willDeselectRowAtIndexPath', former)) return;
      this.set(null, false);
      state.tell('didDeselectRowAtIndexPath', { ...former });
    }
    if (state.loaded().indexOf(path) < 0) return;
    this.set(path, false);
    UINotificationCenter.default.postNotificationName(UITableViewSelectionDidChangeNotification, state.view);
    state.rows.cellAt(path)?.$didChoose?.('selection');
    state.tell('didSelectRowAtIndexPath', { ...path });
  }

  #consult(name: 'willSelectRowAtIndexPath' | 'willDeselectRowAtIndexPath', path: NSIndexPath): NSIndexPath | null {
    const answer = this.state.tell(name, { ...path });
    if (answer === undefined || answer === null) return answer === null ? null : path;
    const checked = guard(name, () => checkPath(answer, `the result of ${name}`)) ?? null;
    return this.state.loaded().indexOf(checked) < 0 ? null : checked;
  }
}
