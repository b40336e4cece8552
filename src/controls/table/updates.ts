// Carries a batch out: cells that stay slide to their new places, and the others come and go as was asked.
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import { windowOf } from '../../views/hierarchy.js';
import { UIView } from '../../views/view.js';
import { allowsMotion, move } from '../theme/motion.js';
import { clamp } from '../theme/parts.js';
import { Batch } from './batch.js';
import type { UITableViewCell } from './cell.js';
import type { Geometry } from './geometry.js';
import type { TableState } from './state.js';
import type { UITableViewRowAnimation } from './types.js';

const DURATION = 0.3;
/** How many views of earlier updates may still be leaving when another begins. */
const MAX_GHOSTS = 4;

/** Where a view ends up that goes out of sight, or how it leaves the table. */
type Fate = CGRect | UITableViewRowAnimation;

/** Puts a view where an animation takes it to, or brings it from. */
function displace(view: UIView, animation: UITableViewRowAnimation, tableWidth: number): void {
  const { frame } = view;
  const x = animation === 'left' ? -tableWidth : animation === 'right' ? tableWidth : 0;
  const y = animation === 'top' ? -frame.height : animation === 'bottom' ? frame.height : 0;
  view.frame = { ...frame, x: frame.x + x, y: frame.y + y };
  if (x === 0) view.alpha = 0;
  if (animation === 'middle') view.transform = CGAffineTransform.scale(1, 0.1);
}

export class Updates {
  isAnimating = false;
  /** The batch that is open. */
  batch: Batch | null = null;
  #depth = 0;
  /** How many calls of `endUpdates` may yet come for batches that were given up. */
  #abandoned = 0;

  constructor(private readonly state: TableState) {}

  get isOpen(): boolean {
    return this.#depth > 0;
  }

  begin(): void {
    this.#depth++;
    this.batch ??= new Batch();
  }

  end(action: string): void {
    const { state } = this;
    const { batch } = this;
    if (!batch) {
      if (this.#abandoned === 0) throw new Error(`${action}: no beginUpdates is open`);
      this.#abandoned--;
      return state.setNeeds('stale');
    }
    if (--this.#depth > 0) return;
    this.batch = null;
    // With no counts to start from, or in the middle of loading, a reload gives the same rows.
    if (state.stale || state.busy) {
      state.selection.follow(batch);
      state.setNeeds('stale');
      return batch.select?.();
    }
    let next = state.geometry;
    state.whileBusy(() => (next = state.measure(true)));
    try {
      batch.check(state.geometry, next);
    } catch (error) {
      state.forgetRows();
      (error as Error).message = `${action}: ${(error as Error).message}`;
      throw error;
    }
    const { view } = state;
    const mayAnimate = view.layer.$context !== null && allowsMotion() && UIView.areAnimationsEnabled();
    this.isAnimating = mayAnimate && batch.animates !== false;
    try {
      this.#apply(batch, next);
    } finally {
      this.isAnimating = false;
      view.layer.setNeedsLayout();
    }
    state.editor.didUpdate();
    state.reorder.follow();
    batch.select?.();
  }

  /** Turns an open batch into a reload, since after an exception its `endUpdates` may never come. */
  abandon(): void {
    if (!this.batch) return;
    this.#abandoned += this.#depth;
    this.#depth = 0;
    this.batch = null;
    this.state.forgetRows();
  }

  /** Runs a check of the program's arguments, and gives up any open batch if it throws. */
  attempt<T>(check: () => T): T {
    try {
      return check();
    } catch (error) {
      this.abandon();
      throw error;
    }
  }

  /** A change outside `beginUpdates` and `endUpdates` is a batch of its own. `change` checks before it edits. */
  record(action: string, change: (batch: Batch) => void): void {
    const batch = this.batch ?? new Batch();
    this.attempt(() => change(batch));
    this.batch = batch;
    this.begin();
    this.end(action);
  }

  #apply(batch: Batch, next: Geometry): void {
    const { state } = this;
    const { view, rows, headings, ghosts, geometry: former } = state;
    const formerOffset = view.layer.$originY;
    const leaving = new Map<UIView, Fate>();
    const finish: (() => void)[] = [];
    const ends: (() => void)[] = [];

    state.whileBusy(() => {
      ghosts.clear(this.isAnimating ? MAX_GHOSTS : 0);
      this.#renumber(batch, next, leaving);
      state.reorder.renumber();
      state.fitContent();
      state.index.reload();
      headings.retitle();
      if (this.isAnimating) this.#dropUnseen(leaving);
      for (const [each, fate] of leaving) {
        const isCell = 'reuseIdentifier' in each;
        const end = ghosts.add(each, () => (isCell ? rows.recycle(each as UITableViewCell) : headings.recycle(each)));
        if (this.isAnimating && fate !== 'none') ends.push(end);
        else end();
      }
    });
    rows.setNeedsPlacing();
    if (!this.isAnimating) return state.tile();

    // Content that has become shorter pulls the offset back at once, so all that shows starts from as far back.
    const jump = view.layer.$originY - formerOffset;
    const { $originY, $width, $height } = view.layer;
    /** A view travels from or to no further than a screen beyond the edge. */
    const near = (frame: CGRect, by = 0): CGRect => ({
      ...frame,
      y: clamp(frame.y + by, $originY - $height - frame.height, $originY + 2 * $height),
    });
    const enter = (each: UIView, origin: Fate): void => {
      if (origin === 'none') return;
      if (typeof origin !== 'string') return void (each.frame = near(origin, jump));
      const { alpha, frame } = each;
      view.sendSubviewToBack(each);
      displace(each, origin, $width);
      finish.push(() => {
        each.transform = CGAffineTransform.identity;
        each.frame = frame;
        each.alpha = alpha;
      });
    };
    state.whileBusy(() => {
      const present = new Set([...rows.cells.values(), ...headings.views.values(), state.footerView]);
      for (const each of jump === 0 ? [] : [...present, ...leaving.keys()]) {
        each?.layer.removeAllAnimations();
        if (each) each.center = { x: each.center.x, y: each.center.y + jump };
      }
      rows.fill();
      headings.fill();
      for (const cell of rows.cells.values()) {
        if (present.has(cell)) continue;
        const origin = batch.rowBefore(next.pathOf(cell.$index));
        if (typeof origin === 'string') enter(cell, origin);
        else enter(cell, batch.reloadOf(origin) ?? state.rowRect(former.indexOf(origin), former));
      }
      for (const [key, each] of headings.views) {
        if (!each || present.has(each)) continue;
        const origin = batch.sectionBefore(key >> 1);
        enter(each, typeof origin === 'string' ? origin : headings.restingRect(2 * origin + (key & 1), former));
        view.bringSubviewToFront(each);
      }
      state.index.raise();
    });

    const changes = (): void => {
      for (const each of finish) each();
      state.tile();
      for (const [each, fate] of leaving) {
        if (!ghosts.has(each)) continue;
        if (typeof fate !== 'string') each.frame = near(fate);
        else {
          view.sendSubviewToBack(each);
          displace(each, fate, $width);
        }
      }
      // The table's own layout must not run from here, so it counts as busy.
      state.busy = true;
      for (const cell of rows.cells.values()) cell.layer.layoutIfNeeded();
      state.busy = state.layoutWasPutOff = false;
    };
    move(view, DURATION, changes, () => {
      for (const end of ends) end();
      view.layer.setNeedsLayout();
    });
  }

  /** Gives cells, headings and the selection their new indexes, and lists the views whose rows and sections have gone. */
  #renumber(batch: Batch, next: Geometry, leaving: Map<UIView, Fate>): void {
    const { state } = this;
    const { rows, headings, selection, geometry: former } = state;
    const focused = rows.around(windowOf(state.view)?.$focusedView);
    if (rows.focusRequest >= 0) {
      const after = batch.rowAfter(former.pathOf(rows.focusRequest));
      rows.passFocus(rows.focusRequest, typeof after === 'string' ? -1 : next.indexOf(after), next);
    }
    const staying = new Map<number, UITableViewCell>();
    for (const cell of [...rows.cells.values()]) {
      const path = former.pathOf(cell.$index);
      const after = batch.rowAfter(path);
      const index = typeof after === 'string' ? -1 : next.indexOf(after);
      const fate = typeof after === 'string' ? after : batch.reloadOf(path);
      if (!fate) {
        staying.set(index, cell);
        continue;
      }
      if (cell === focused) rows.passFocus(cell.$index, index, next);
      leaving.set(cell, fate);
      rows.detach(cell);
    }
    rows.cells = staying;
    for (const [index, cell] of staying) cell.$attach(state, index);

    const views = new Map<number, UIView | null>();
    for (const [key, view] of headings.views) {
      const after = batch.sectionAfter(key >> 1);
      if (typeof after !== 'string') views.set(2 * after + (key & 1), view);
      else if (view) leaving.set(view, after);
    }
    headings.views = views;

    selection.follow(batch);
    state.geometry = next;
  }

  /** What is pushed out of sight is not reused until it has slid there. */
  #dropUnseen(leaving: Map<UIView, Fate>): void {
    const { state } = this;
    const { rows, headings } = state;
    const window = windowOf(state.view);
    const held = [rows.around(window?.$focusedView), rows.around(window?.$firstResponder), state.reorder.cell];
    const [first, end] = rows.range();
    for (const [index, cell] of [...rows.cells]) {
      if ((index >= first && index < end) || held.includes(cell)) continue;
      leaving.set(cell, state.rowRect(index));
      rows.detach(cell);
    }
    const [from, until] = headings.range();
    for (const [key, view] of headings.views) {
      if (key >= 2 * from && key < 2 * until) continue;
      if (view) leaving.set(view, headings.restingRect(key));
      headings.views.delete(key);
    }
  }
}
