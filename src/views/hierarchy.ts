// The view tree is the layer tree: a view's subviews are the owners of its layer's sublayers.
import { checkInsertion, insertLayer, placeLayer, removeLayer, superlayerOf, type Place } from '../layers/tree.js';
import { openScopes, reportError, watch } from '../platform/errors.js';
import { didMove } from './layout/pass.js';
import { traitsDidChange, traitsOf } from './traits.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';
import type { UIWindow } from './window.js';

const NO_VIEWS: readonly UIView[] = /* @__PURE__ */ Object.freeze([]);

export function superviewOf(view: UIView): UIView | null {
  return (superlayerOf(view.layer)?.$owner as UIView | null | undefined) ?? null;
}

export function subviewsOf(view: UIView): readonly UIView[] {
  const branch = view.layer.$branch;
  if (!branch) return NO_VIEWS;
  if (!branch.ownerList) {
    const views = [];
    for (let layer = branch.first; layer; layer = layer.$next) if (layer.$owner) views.push(layer.$owner);
    branch.ownerList = Object.freeze(views);
  }
  return branch.ownerList as readonly UIView[];
}

export function windowOf(view: UIView | null): UIWindow | null {
  while (view && !(view.$flags & ViewFlag.window)) view = superviewOf(view);
  return view as UIWindow | null;
}

/** The callbacks that tell of a move. Each is `ignore` until it is overridden, so that most moves make no call. */
export const MOVE_CALLBACKS = [
  'willMoveToSuperview',
  'didMoveToSuperview',
  'willMoveToWindow',
  'didMoveToWindow',
  'didAddSubview',
  'willRemoveSubview',
] as const;

type Callback = (typeof MOVE_CALLBACKS)[number] | 'endEditing';

export function ignore(): void {}

/** Callbacks that move views call one another. Left to overflow the stack, they would stop halfway through a move. */
const MAX_NESTING = 256;
let nesting = 0;
/** Once that limit is passed, no callback is made until the outermost has returned. */
let runaway = false;
/** The view whose callback is the innermost that is running. */
let caller: UIView | null = null;

function tell(view: UIView, callback: Callback, argument?: UIView | boolean | null): void {
  if (runaway) return;
  const scopes = openScopes.length;
  const outer = caller;
  caller = view;
  try {
    if (++nesting > MAX_NESTING) {
      runaway = true;
      const { name } = (outer ?? view).constructor;
      throw new RangeError(`the moves of a ${name} did not settle in ${MAX_NESTING} nested callbacks`);
    }
    watch(callback, (view[callback] as (argument?: UIView | boolean | null) => void)(argument));
  } catch (error) {
    reportError(error, `${view.constructor.name}.${callback}`, scopes);
  }
  caller = outer;
  if (--nesting === 0) runaway = false;
}

function willMoveToWindow(view: UIView, window: UIWindow | null): void {
  view.$controller?.$viewWillMoveToWindow(window);
  if (view.willMoveToWindow !== ignore) tell(view, 'willMoveToWindow', window);
  if (!view.layer.$branch) return;
  for (const subview of subviewsOf(view)) if (superviewOf(subview) === view) willMoveToWindow(subview, window);
}

function didMoveToWindow(view: UIView): void {
  if (view.layer.$branch) {
    for (const subview of subviewsOf(view)) if (superviewOf(subview) === view) didMoveToWindow(subview);
  }
  if (view.didMoveToWindow !== ignore) tell(view, 'didMoveToWindow');
  view.$controller?.$viewDidMoveToWindow();
}

function didLeaveWindow(view: UIView, former: UIWindow | null): void {
  former?.$viewsDidLeave();
  didMoveToWindow(view);
}

/** A move that these callbacks make of the same view is not announced in turn, or they would never end. */
function announceMove(view: UIView, superview: UIView | null): void {
  if (view.$flags & ViewFlag.aboutToMove) return;
  view.$flags |= ViewFlag.aboutToMove;
  try {
    const former = superviewOf(view);
    if (former && former.willRemoveSubview !== ignore) tell(former, 'willRemoveSubview', view);
    if (view.willMoveToSuperview !== ignore) tell(view, 'willMoveToSuperview', superview);
    const window = windowOf(superview);
    const formerWindow = windowOf(view);
    if (window === formerWindow) return;
    if (formerWindow?.$firstResponder) tell(view, 'endEditing', true);
    willMoveToWindow(view, window);
  } finally {
    view.$flags &= ~ViewFlag.aboutToMove;
  }
}

/** Whether the view is a leaf that hears nothing of its own moves, as most sprites are. */
function isInert(view: UIView): boolean {
  return (
    view.willMoveToSuperview === ignore &&
    view.didMoveToSuperview === ignore &&
    view.willMoveToWindow === ignore &&
    view.didMoveToWindow === ignore &&
    view.layer.$branch === null &&
    !view.$controller
  );
}

/** Adds a subview at `place`, or with null at the front. Among its own siblings a view moves with no callbacks. */
export function insertSubview(superview: UIView, view: UIView, place: Place | null, action: string): void {
  if (view.$flags & ViewFlag.window) throw new Error(`${action}: a window cannot be a subview`);
  let moves = true;
  let formerWindow = null;
  if (view.layer.$parent === null && isInert(view)) checkInsertion(superview.layer, view.layer, action);
  else {
    if (superviewOf(view) !== superview) {
      checkInsertion(superview.layer, view.layer, action);
      announceMove(view, superview);
      // The callbacks may have changed the tree.
      checkInsertion(superview.layer, view.layer, action);
    }
    moves = superviewOf(view) !== superview;
    formerWindow = windowOf(view);
  }
  const traits = traitsOf(view);
  if (place === null) insertLayer(superview.layer, view.layer, null);
  else placeLayer(superview.layer, view.layer, place, true);
  if (!moves) return;
  didMove(view);
  traitsDidChange(view, traits);
  if (formerWindow || !isInert(view)) {
    if (windowOf(superview) !== formerWindow) didLeaveWindow(view, formerWindow);
    if (view.didMoveToSuperview !== ignore) tell(view, 'didMoveToSuperview');
  }
  if (superview.didAddSubview !== ignore && superviewOf(view) === superview) tell(superview, 'didAddSubview', view);
}

export function removeFromSuperview(view: UIView): void {
  const former = superviewOf(view);
  if (!former) return;
  let formerWindow = windowOf(former);
  if (former.willRemoveSubview !== ignore || formerWindow?.$firstResponder || !isInert(view)) {
    announceMove(view, null);
    if (!superviewOf(view)) return;
    formerWindow = windowOf(view);
  }
  const traits = traitsOf(view);
  removeLayer(view.layer);
  didMove(view);
  traitsDidChange(view, traits);
  if (formerWindow) didLeaveWindow(view, formerWindow);
  if (view.didMoveToSuperview !== ignore) tell(view, 'didMoveToSuperview');
}

export function findTag(view: UIView, tag: number): UIView | null {
  if (view.tag === tag) return view;
  for (const subview of subviewsOf(view)) {
    const found = findTag(subview, tag);
    if (found) return found;
  }
  return null;
}

export function describeView(view: UIView): string {
  const round = (values: object): string =>
    Object.values(values)
      .map((n: number) => +n.toFixed(3))
      .join(' ');
  const { bounds, transform } = view;
  const parts = [`${view.constructor.name} (${round(view.frame)})`];
  if (bounds.x !== 0 || bounds.y !== 0) parts.push(`origin=(${round([bounds.x, bounds.y])})`);
  if (round(transform) !== '1 0 0 1 0 0') parts.push(`transform=(${round(transform)})`);
  if (view.alpha !== 1) parts.push(`alpha=${round([view.alpha])}`);
  if (view.tag !== 0) parts.push(`tag=${view.tag}`);
  if (view.hidden) parts.push('hidden');
  if (view.clipsToBounds) parts.push('clips');
  return [...parts, ...view.$describe()].join(' ');
}

/** One line for each view, indented by its depth. */
export function describeTree(view: UIView, indent = '', lines: string[] = []): string[] {
  lines.push(indent + describeView(view));
  for (const subview of subviewsOf(view)) describeTree(subview, `${indent}  `, lines);
  return lines;
}
