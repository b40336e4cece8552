// The layer tree. Siblings form a linked list, so adding or removing one costs the same among any number of them.
import { Op } from '../commit/commit.js';
import { describe, mismatch } from '../geometry/validate.js';
import { MAX_LAYERS, type LayerContext } from './context.js';
import type { ImageRegistry } from './image-registry.js';
import type { CALayer } from './layer.js';
import { inheritLayoutNeeds, sublayersDidChange } from './layout.js';
import { LayerNode } from './node.js';
import { writeCreation } from './serialize.js';

/** The most layers on one path from a root to a leaf, the screen's own included. */
export const MAX_DEPTH = 1024;

interface Order {
  readonly viewsOnly: boolean;
  readonly layers: CALayer[];
}

/** What a layer needs only once something hangs below it. */
export class Branch {
  first: CALayer | null = null;
  last: CALayer | null = null;
  count = 0;
  mask: CALayer | null = null;
  /** At least the number of levels below the layer. It is made exact only when it would refuse an insertion. */
  height = 0;
  /** The sublayers as an array, until they next change. */
  list: readonly CALayer[] | null = null;
  /** The same for the view that owns the layer. */
  ownerList: readonly object[] | null = null;
  /** The sublayers that an index counts. It lasts through a run of changes by index, which so need no walk. */
  order: Order | null = null;
  /** Sublayers that need layout, or have a descendant that does. */
  pendingLayout: CALayer[] | null = null;
}

export function nameOf(layer: CALayer): string {
  return (layer.$owner ?? layer).constructor.name || (layer.$owner ? 'view' : 'layer');
}

export function checkLayer(layer: CALayer, name: string): CALayer {
  if (!(layer instanceof LayerNode)) throw mismatch(name, 'a CALayer', layer);
  return layer;
}

/** The superlayer, or the layer that this one masks, is `$parent`. This tells the two apart. */
export function isMask(layer: CALayer): boolean {
  return layer.$parent?.$branch?.mask === layer;
}

export function superlayerOf(layer: CALayer): CALayer | null {
  return isMask(layer) ? null : layer.$parent;
}

export function sublayersOf(layer: CALayer): readonly CALayer[] {
  const branch = layer.$branch;
  if (!branch) return [];
  if (!branch.list) {
    const list = [];
    for (let child = branch.first; child; child = child.$next) list.push(child);
    branch.list = Object.freeze(list);
  }
  return branch.list;
}

/** Calls `visit` for a layer and all below it, masks included, parents first. `visit` must not change the tree. */
export function forEachInSubtree(layer: CALayer, visit: (layer: CALayer) => void): void {
  visit(layer);
  const branch = layer.$branch;
  if (!branch) return;
  if (branch.mask) forEachInSubtree(branch.mask, visit);
  for (let child = branch.first; child; child = child.$next) forEachInSubtree(child, visit);
}

function countLayers(root: CALayer): number {
  let count = 0;
  forEachInSubtree(root, () => count++);
  return count;
}

function measureHeight(layer: CALayer): number {
  const branch = layer.$branch;
  if (!branch) return 0;
  let height = branch.mask ? measureHeight(branch.mask) + 1 : 0;
  for (let child = branch.first; child; child = child.$next) height = Math.max(height, measureHeight(child) + 1);
  return (branch.height = height);
}

/**
 * Throws unless `child` may go below `parent`. `action` names the call to blame. `arrivals` are the layers that the same
 * call brings onto the screen, and the result is that number with the child's.
 */
export function checkInsertion(parent: CALayer, child: CALayer, action: string, arrivals = 0): number {
  let depth = 1;
  for (let ancestor: CALayer | null = parent; ancestor; ancestor = ancestor.$parent, depth++) {
    if (ancestor === child) {
      throw new Error(`${action}: a ${nameOf(child)} cannot be added to itself or to its own descendant`);
    }
  }
  if (depth + (child.$branch?.height ?? 0) > MAX_DEPTH && depth + measureHeight(child) > MAX_DEPTH) {
    throw new RangeError(`${action}: the tree would be deeper than the limit of ${MAX_DEPTH} levels`);
  }
  const context = parent.$context;
  if (context && context !== child.$context) {
    arrivals += child.$branch ? countLayers(child) : 1;
    if (context.layerCount + arrivals > MAX_LAYERS + 1) {
      throw new RangeError(`${action}: the screen would hold more than the limit of ${MAX_LAYERS} layers`);
    }
  }
  return arrivals;
}

/** Puts `child` behind its new sibling `before`, or in front of all. `checkInsertion` must have passed. */
export function insertLayer(parent: CALayer, child: CALayer, before: CALayer | null): void {
  if (before === child) return;
  const sameParent = child.$parent === parent && !isMask(child);
  if (sameParent && child.$next === before) return;
  const branch = adopt(parent, child);
  const after = before ? before.$previous : branch.last;
  child.$previous = after;
  child.$next = before;
  if (after) after.$next = child;
  else branch.first = child;
  if (before) before.$previous = child;
  else branch.last = child;
  branch.count++;
  branch.list = branch.ownerList = branch.order = null;
  didPlace(parent, child);
  sublayersDidChange(parent);
}

function orderOf(parent: CALayer, viewsOnly: boolean): Order {
  const order = parent.$branch?.order;
  if (order?.viewsOnly === viewsOnly) return order;
  return { viewsOnly, layers: sublayersOf(parent).filter((layer) => !viewsOnly || layer.$owner) };
}

/** Swaps two of the sublayers that belong to views. */
export function exchangeViewLayers(parent: CALayer, first: number, second: number, action: string): void {
  const order = orderOf(parent, true);
  const { layers } = order;
  for (const index of [first, second]) {
    if (!Number.isInteger(index) || !layers[index]) {
      throw new RangeError(`${action}: ${describe(index)} is no index among ${layers.length} subviews`);
    }
  }
  const back = layers[Math.min(first, second)];
  const front = layers[Math.max(first, second)];
  const afterFront = front.$next;
  insertLayer(parent, front, back);
  insertLayer(parent, back, afterFront);
  [layers[first], layers[second]] = [layers[second], layers[first]];
  (parent.$branch as Branch).order = order;
}

/** Puts `child` at `index` among the other sublayers, or among those that belong to views. */
function insertLayerAt(parent: CALayer, child: CALayer, index: number, viewsOnly: boolean): void {
  const branch = parent.$branch;
  if (!branch || index >= branch.count) return insertLayer(parent, child, null);
  if (index === 0 && (!viewsOnly || branch.first?.$owner)) return insertLayer(parent, child, branch.first);
  const order = orderOf(parent, viewsOnly);
  const former = child.$parent === parent ? order.layers.indexOf(child) : -1;
  if (former >= 0) order.layers.splice(former, 1);
  insertLayer(parent, child, order.layers[index] ?? null);
  order.layers.splice(index, 0, child);
  branch.order = order;
}

/** Where `insertSublayer` and `insertSubview` put their argument. */
export type Placement<T> = { readonly at: number } | { readonly above: T } | { readonly below: T };

/** A checked placement: an index, or a sibling and a side. */
export type Place = number | { readonly sibling: CALayer; readonly above: boolean };

/** Checks a placement. `toLayer` checks a sibling, and gives its layer. */
export function checkPlacement<T>(
  placement: Placement<T>,
  action: string,
  toLayer: (sibling: T, name: string) => CALayer,
): Place {
  const { at, above, below } = (placement ?? {}) as { at?: number; above?: T; below?: T };
  if (Number(at !== undefined) + Number(above !== undefined) + Number(below !== undefined) !== 1) {
    throw mismatch(`${action}: the place`, 'one of {at}, {above} and {below}', placement);
  }
  if (above !== undefined) return { sibling: toLayer(above, `${action}: above`), above: true };
  if (below !== undefined) return { sibling: toLayer(below, `${action}: below`), above: false };
  if (!Number.isInteger(at) || (at as number) < 0) throw mismatch(`${action}: at`, 'a whole number from 0 up', at);
  return at as number;
}

/** Puts `child` in its place. An index past the end, or a sibling that is not one, means the front. */
export function placeLayer(parent: CALayer, child: CALayer, place: Place, viewsOnly: boolean): void {
  if (typeof place === 'number') return insertLayerAt(parent, child, place, viewsOnly);
  const { sibling, above } = place;
  if (superlayerOf(sibling) !== parent) insertLayer(parent, child, null);
  else insertLayer(parent, child, above ? sibling.$next : sibling);
}

/** Replaces a layer's mask. `checkInsertion` must have passed. */
export function setMask(layer: CALayer, mask: CALayer | null): void {
  const former = layer.$branch?.mask ?? null;
  if (former === mask) return;
  // The new mask may hang below the old one, so it is taken out first.
  if (mask) removeLayer(mask);
  if (former) removeLayer(former);
  if (!mask) return;
  adopt(layer, mask).mask = mask;
  didPlace(layer, mask);
}

export function removeLayer(layer: CALayer): void {
  if (!layer.$parent) return;
  unlink(layer);
  leaveContext(layer);
}

/** Takes `child` from its former place, and makes `parent` its parent. */
function adopt(parent: CALayer, child: CALayer): Branch {
  if (child.$parent) unlink(child);
  if (child.$context !== parent.$context) leaveContext(child);
  child.$parent = parent;
  parent.$branch ??= new Branch();
  let height = (child.$branch?.height ?? 0) + 1;
  for (let ancestor: CALayer | null = parent; ancestor; ancestor = ancestor.$parent, height++) {
    const branch = ancestor.$branch as Branch;
    if (branch.height >= height) break;
    branch.height = height;
  }
  return parent.$branch;
}

function didPlace(parent: CALayer, child: CALayer): void {
  const context = parent.$context;
  if (context) {
    const entering = child.$context !== context;
    if (entering) enterContext(child, context);
    writePlace(child, context);
    context.setNeedsCommit();
    if (!entering) child.$didMoveWithinContext();
    else if (child.$branch) forEachInSubtree(child, notifyContextChange);
    else notifyContextChange(child);
  }
  inheritLayoutNeeds(child);
}

function notifyContextChange(layer: CALayer): void {
  layer.$contextDidChange(null);
}

/** Writes a layer's place: behind the sibling `before`, or with 0 at the front. */
export function writePlace(layer: CALayer, { writer }: LayerContext, before = layer.$next?.$id ?? 0): void {
  const parent = layer.$parent as CALayer;
  if (isMask(layer)) writer.write(Op.mask, layer.$id, parent.$id);
  else writer.write(Op.insert, layer.$id, parent.$id, before);
}

function unlink(layer: CALayer): void {
  const parent = layer.$parent as CALayer;
  const branch = parent.$branch as Branch;
  layer.$parent = null;
  if (branch.mask === layer) {
    branch.mask = null;
    return;
  }
  if (layer.$previous) layer.$previous.$next = layer.$next;
  else branch.first = layer.$next;
  if (layer.$next) layer.$next.$previous = layer.$previous;
  else branch.last = layer.$previous;
  layer.$previous = layer.$next = null;
  branch.count--;
  branch.list = branch.ownerList = branch.order = null;
  sublayersDidChange(parent);
}

/** Counts a layer's images as used on its screen, or as no longer used. */
function countImages({ $bitmap: bitmap, $images: slots }: CALayer, images: ImageRegistry, used: boolean): void {
  if (bitmap) images.count(bitmap, used);
  if (slots) for (const bitmaps of slots) if (bitmaps) for (const each of bitmaps) images.count(each, used);
}

/** Puts a layer and all below it on a screen. A screen calls this for its root. */
export function enterContext(layer: CALayer, context: LayerContext): void {
  layer.$context = context;
  layer.$id = context.allocateId();
  context.animationCount += layer.$motion?.count ?? 0;
  countImages(layer, context.images, true);
  layer.$markDirty(writeCreation(layer, context));
  const branch = layer.$branch;
  if (!branch) return;
  if (branch.mask) {
    enterContext(branch.mask, context);
    writePlace(branch.mask, context);
  }
  for (let child = branch.first; child; child = child.$next) {
    enterContext(child, context);
    context.writer.write(Op.insert, child.$id, layer.$id, 0);
  }
}

/** Takes a layer and all below it off their screen, if they are on one. */
export function leaveContext(root: CALayer): void {
  const context = root.$context;
  if (!context) return;
  context.writer.write(Op.remove, root.$id);
  context.setNeedsCommit();
  if (root.$branch) forEachInSubtree(root, takeOffScreen);
  else takeOffScreen(root);
}

function takeOffScreen(layer: CALayer): void {
  const context = layer.$context as LayerContext;
  countImages(layer, context.images, false);
  context.freeId(layer.$id);
  context.animationCount -= layer.$motion?.count ?? 0;
  layer.$context = null;
  layer.$id = layer.$dirty = 0;
  layer.$contextDidChange(context);
}
