// Decides what is solved, and when. A change waits at the nearest view above it that keeps its own frame, and when that
// view lays out, the islands of the changed items are solved, and no others.
import { parentOf, type LayoutConstraint } from '../views/layout/constraint.js';
import { GuideKind } from '../views/layout/guide.js';
import { autoLayout, stateOf, type LayoutEngine, type LayoutItem } from '../views/layout/state.js';
// As a value, so that a bundler that splits code has no reason to part this module's imports from the rest of `views`.
import { UIView } from '../views/view.js';
import { Equations } from './equations.js';
import { fit, isAmbiguous } from './fitting.js';
import { applyFrames, findFrames, noteStray, restoreStrays } from './frames.js';
import { Island } from './island.js';
import { askSize, contentOf, isGuide, isSolved, recordOf, surroundingsOf } from './record.js';
import { Memory } from './solver/solve.js';

/** Margins and safe areas depend on frames, so a solve can call for another. The rest is left to the layout pass. */
const MAX_ROUNDS = 4;

function dequeue(item: LayoutItem): void {
  const record = recordOf(item);
  record.queue?.delete(item);
  record.queue = null;
}

/** A view that keeps its own frame stands for all the constraints that are related to it. */
function enqueue(item: LayoutItem): void {
  if (!isSolved(item) && !item.$layout?.related.size) return;
  let host = (isGuide(item) ? item.$owner : isSolved(item) ? (item.superview ?? item) : item) as UIView | null;
  dequeue(item);
  if (!host) return;
  for (; isSolved(host) && host.superview; host = host.superview) host.layer.setNeedsLayout();
  host.layer.setNeedsLayout();
  (recordOf(item).queue = stateOf(host).queue ??= new Set()).add(item);
}

function constraintDidChange(constraint: LayoutConstraint, path: readonly LayoutItem[]): void {
  if (!constraint.active) for (const item of path) recordOf(item).floating?.delete(constraint);
  const solved = path.filter(isSolved);
  for (const item of solved.length > 0 ? solved : [path[0]]) enqueue(item);
  // It may have been one of those that give a scroll view its content size.
  const content = path[path.length - 1].$layout?.ownGuides[GuideKind.content];
  if (content) enqueue(content);
}

function invalidate(item: LayoutItem): void {
  if (!item.$layout) return;
  const record = recordOf(item);
  record.size = record.wrapped = null;
  enqueue(item);
}

function solveIsland(island: Island): void {
  const equations = new Equations(island);
  const views = island.items.filter((item) => item instanceof UIView);
  const memory = island.items.length > 0 ? (recordOf(island.items[0]).memory ??= new Memory()) : new Memory();
  memory.turn();
  island.items.forEach(dequeue);
  const values = findFrames(equations, memory);
  for (const view of views) recordOf(view).surroundings = surroundingsOf(view);
  applyFrames(equations, values);
  for (const view of views) if (stateOf(view).ownGuides.length > 0) noteSurroundings(view);
}

function noteSurroundings(view: UIView): void {
  const record = recordOf(view);
  const surroundings = surroundingsOf(view);
  if (surroundings === record.surroundings) return;
  record.surroundings = surroundings;
  enqueue(view);
}

/** Controls need not invalidate their size: they ask for layout when their content changes, and it is checked then. */
function noteContent(view: UIView): void {
  const { size, wrapped } = recordOf(view);
  if (!size) return;
  const { width, height } = askSize(view);
  const rewraps = wrapped && contentOf(view).$wraps?.() && askSize(view, wrapped.width).height !== wrapped.height;
  if (width !== size.width || height !== size.height || rewraps) invalidate(view);
}

function noteOffset(view: UIView): void {
  const record = recordOf(view);
  const offset = `${view.layer.$originX} ${view.layer.$originY}`;
  if (offset === record.offset) return;
  record.offset = offset;
  for (const constraint of record.floating ?? []) {
    for (const item of constraint.$path ?? []) if (item !== view && isSolved(item)) enqueue(item);
  }
}

function layOut(view: UIView): void {
  const state = stateOf(view);
  if (state.related.size > 0 || isSolved(view)) {
    noteSurroundings(view);
    if (isSolved(view)) noteContent(view);
    if (recordOf(view).floating) noteOffset(view);
  }
  const { queue } = state;
  for (let round = 0; queue?.size && round < MAX_ROUNDS; round++) {
    const done = new Set<LayoutConstraint>();
    const run = (island: Island): void => {
      for (const constraint of island.constraints) done.add(constraint);
      solveIsland(island);
    };
    for (const item of [...queue]) {
      if (!queue.has(item)) continue;
      dequeue(item);
      if (isSolved(item)) run(new Island(item, null));
      else
        for (const each of [...stateOf(item).related]) if (each.active && !done.has(each)) run(new Island(null, each));
    }
  }
  if (recordOf(view).strays) restoreStrays(view);
}

function directionDidChange(view: UIView): void {
  if (view.$layout) {
    view.layer.setNeedsLayout();
    enqueue(view);
  }
  contentOf(view).$directionDidChange?.();
  view.subviews.forEach(directionDidChange);
}

export const engine: LayoutEngine = {
  invalidate,
  constraintDidChange,
  directionDidChange,
  layOut,
  fit,
  isAmbiguous,
  frameDidChange(view) {
    if (isSolved(view)) return noteStray(view);
    if (!parentOf(view)) return;
    // Those that it holds depend only on its size, which its own layout checks.
    for (const each of stateOf(view).related) {
      if (each.$path && each.$path.at(-1) !== view) constraintDidChange(each, each.$path);
    }
  },
  didMove(view) {
    if (view.$layout) {
      view.$layout.arranger?.$arranges(view);
      dequeue(view);
      if (isSolved(view)) enqueue(view);
    }
    if (autoLayout.hasDirections) directionDidChange(view);
  },
};

/** Links the engine into any program that keeps the class, which is given back. Mark the call as pure. */
export function withSolver<T>(type: T): T {
  autoLayout.engine = engine;
  return type;
}
