// The layout pass. Each layer lists the sublayers that lead to work, so a pass visits only those, parents first.
import { openScopes, reportError, watch } from '../platform/errors.js';
import { Phase, type LayerContext } from './context.js';
import type { CALayer } from './layer.js';
import { LayerState } from './state.js';

/** How often one layer is laid out in a pass before it counts as never settling. */
export const MAX_LAYOUT_ROUNDS = 64;

/** The layers that this pass has cut off. With another chance each, nested ones would multiply their rounds. */
const unsettled = /* @__PURE__ */ new Set<CALayer>();
let nesting = 0;
/** The layer whose code is running, and the last whose code called for another round of a layout that is under way. */
let acting: CALayer | null = null;
let restless: CALayer | null = null;

const passes = new WeakMap<LayerContext, () => void>();

/** Says whose code runs from now on, and gives whose did. */
export function actFor(layer: CALayer | null): CALayer | null {
  const former = acting;
  acting = layer;
  return former;
}

function nameOf(layer: CALayer): string {
  const controller = layer.$owner?.$controller;
  return (layer.$owner ?? layer).constructor.name + (controller ? ` of a ${controller.constructor.name}` : '');
}

export function setNeedsLayout(layer: CALayer): void {
  if (layer.$state & LayerState.inLayout) restless = acting;
  if (layer.$state & LayerState.needsLayout) return;
  layer.$state |= LayerState.needsLayout;
  list(layer);
}

/** Notes that a sublayer came, went or was resized. What a layer does in its own layout does not call for another. */
export function sublayersDidChange(layer: CALayer): void {
  if (!(layer.$state & LayerState.arranging)) setNeedsLayout(layer);
}

/** Tells a layer's new ancestors of any layout that it is waiting for. */
export function inheritLayoutNeeds(layer: CALayer): void {
  layer.$state &= ~LayerState.listed;
  if (hasWork(layer)) list(layer);
}

function hasWork(layer: CALayer): boolean {
  return (layer.$state & LayerState.needsLayout) !== 0 || Boolean(layer.$branch?.pendingLayout);
}

function list(layer: CALayer): void {
  let top = layer;
  for (; top.$parent?.$branch; top = top.$parent) {
    // A layer that is being laid out looks for new work of its own when it is done.
    if (top.$state & (LayerState.listed | LayerState.inLayout)) return;
    top.$state |= LayerState.listed;
    const branch = top.$parent.$branch;
    const pending = (branch.pendingLayout ??= []);
    // Sublayers that come and go in a tree that is never laid out must not pile up.
    if (pending.push(top) > 2 * branch.count + 16) {
      branch.pendingLayout = [...new Set(pending)].filter((child) => child.$parent?.$branch === branch);
    }
  }
  const context = top.$context;
  if (!context || top.$state & LayerState.inLayout) return;
  let pass = passes.get(context);
  if (!pass) passes.set(context, (pass = () => layOut(top)));
  context.beforeCommit(Phase.layout, pass);
}

/** Climbs for as long as superlayers need layout, then lays out all that needs it from there down. */
export function layoutIfNeeded(layer: CALayer): void {
  let top = layer;
  while (
    top.$parent &&
    (top.$parent.$state & (LayerState.needsLayout | LayerState.inLayout)) === LayerState.needsLayout
  ) {
    top = top.$parent;
  }
  layOut(top);
}

function layOut(layer: CALayer): void {
  // Asked from inside its own layout, a layer brings only its sublayers up to date.
  if (layer.$state & LayerState.inLayout) return visitPending(layer, layOutUnlessBusy);
  if (unsettled.size > 0 && unsettled.has(layer)) return void abandon(layer);
  nesting++;
  layer.$state |= LayerState.inLayout;
  for (let round = 0; hasWork(layer); round++) {
    if (round === MAX_LAYOUT_ROUNDS) {
      unsettled.add(layer);
      const waiting = abandon(layer);
      const name = nameOf(restless ?? waiting ?? layer);
      reportError(new Error(`the layout of a ${name} did not settle in ${MAX_LAYOUT_ROUNDS} rounds`), 'layout');
      break;
    }
    if (round === MAX_LAYOUT_ROUNDS - 1) restless = null;
    if (layer.$state & LayerState.needsLayout) {
      layer.$state = (layer.$state & ~LayerState.needsLayout) | LayerState.arranging;
      const scopes = openScopes.length;
      const former = actFor(layer);
      try {
        watch('layoutSublayers', layer.layoutSublayers());
      } catch (error) {
        reportError(error, `the layout of a ${nameOf(layer)}`, scopes);
      }
      acting = former;
      layer.$state &= ~LayerState.arranging;
    }
    visitPending(layer, layOutUnlessBusy);
  }
  layer.$state &= ~LayerState.inLayout;
  if (--nesting > 0) return;
  restless = null;
  if (unsettled.size > 0) unsettled.clear();
}

function layOutUnlessBusy(layer: CALayer): void {
  if (!(layer.$state & LayerState.inLayout)) layOut(layer);
}

/** Drops the layout that a subtree waits for, and gives the first layer that was waiting. */
function abandon(layer: CALayer): CALayer | null {
  let first = layer.$state & LayerState.needsLayout ? layer : null;
  layer.$state &= ~LayerState.needsLayout;
  visitPending(layer, (child) => {
    const waiting = abandon(child);
    first ??= waiting;
  });
  return first;
}

/** Takes the list of the sublayers that lead to work, and visits those that are still there. */
function visitPending(layer: CALayer, visit: (child: CALayer) => void): void {
  const branch = layer.$branch;
  const pending = branch?.pendingLayout;
  if (!pending) return;
  branch.pendingLayout = null;
  for (const child of pending) {
    if (child.$parent !== layer) continue;
    child.$state &= ~LayerState.listed;
    visit(child);
  }
}
