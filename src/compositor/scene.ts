import { ImageSlot, Prop } from '../commit/properties.js';
import { grown, SlotPool } from './arrays.js';
import { clearBox, isEmpty, newBox, setBox, unite, type Box, type PlaneMap } from './box.js';
import type { ChildIndex } from './child-index.js';
import type { ImageResource } from './images.js';
import { INITIAL } from './values.js';

/**
 * A layer's row of doubles. The first eight are all that culling or moving it reads. What follows from the properties is
 * kept relative to the position, so that a move changes two numbers.
 */
export const enum Row {
  /** The position as last measured. */
  x,
  y,
  /** The bounds of all that the layer and its sublayers draw, in the superlayer's coordinates, less the position. */
  left,
  top,
  right,
  bottom,
  /** The top left of the bounds in the superlayer's coordinates, less the position. */
  offsetX,
  offsetY,
  /** `Prop.position`. */
  newX,
  newY,
  /** The linear part of the map to the superlayer. */
  a,
  b,
  c,
  d,
  /** `Prop.bounds`. */
  originX,
  originY,
  width,
  height,
  size,
}

/** What has happened to a layer since it was last measured. */
export const enum Change {
  moved = 1,
  /** How its picture goes into its superlayer's: transform, opacity, order. */
  placed = 2,
  /** The picture itself. */
  painted = 4,
  /** Something below it. */
  below = 8,
  own = moved | placed | painted,
}

/** What measuring found out about a layer. */
export const enum Trait {
  // The parts that it draws.
  boxShadow = 1 << 0,
  background = 1 << 1,
  gradient = 1 << 2,
  contents = 1 << 3,
  pieces = 1 << 4,
  border = 1 << 5,
  particles = 1 << 6,
  parts = (1 << 7) - 1,
  /** The background is drawn by the contents' quad. */
  underlay = 1 << 7,
  /** Some pixel may be drawn twice by the layer and its sublayers. */
  layered = 1 << 8,
  /** Its sublayers, or it, depend on what lies behind. */
  mixesWithin = 1 << 9,
  mixes = 1 << 10,
  /** Its map to the superlayer does not simply follow its position. */
  indirect = 1 << 11,
  projective = 1 << 12,
  sublayers = 1 << 13,
  backdrop = 1 << 14,
  // The three reasons for an offscreen pass.
  group = 1 << 15,
  contentShadow = 1 << 16,
  transition = 1 << 17,
  offscreen = group | contentShadow | transition,
  /** More than a list of quads in the superlayer's node. */
  complex = projective | sublayers | backdrop | offscreen | particles,
}

/** With more changed sublayers than this, they are not damaged one by one. */
export const MAX_SEPARATE = 512;

const MAX_VACATED = 8;
const NO_IMAGES: readonly ImageResource[] = [];

/** What a layer needs only once something hangs below it. */
export class Branch {
  first = 0;
  last = 0;
  count = 0;
  mask = 0;
  /** The copy of the layer from which a transition leads. */
  ghost = 0;
  /** Layers below that have changed. Some may have left since. */
  changed = new Int32Array(4);
  changedCount = 0;
  /** How many more have merely moved, and were measured on the spot. */
  swept = 0;
  /** Boxes, in bounds coordinates, that must be redrawn although no present sublayer says so. */
  readonly vacated: Box[] = [];
  vacatedCount = 0;
  /** Holds all that the sublayers draw, in bounds coordinates. It may be too large while `drift` is not zero. */
  readonly box = newBox();
  drift = 0;
  /** Whether any sublayer may have a depth. */
  stacked = false;
  /** The sublayers from back to front, while `stacked` and until they change. */
  order: Int32Array | null = null;
  index: ChildIndex | null = null;
  /** How many frames in a row would have gained from an index. */
  indexDemand = 0;

  /** Whether so many sublayers have changed that further moves are measured on the spot. */
  get inCrowd(): boolean {
    return this.changedCount > MAX_SEPARATE && this.mask === 0 && this.index === null;
  }
}

/** Says that a layer's sublayers must be sorted by depth again. */
function restack(branch: Branch): void {
  branch.stacked = true;
  branch.order = branch.index = null;
}

/** The compositor's copy of the layer tree, with the values that are on screen now. A layer is a slot in its arrays. */
export class Scene {
  rows = new Float64Array(0);
  parent = new Int32Array(0);
  next = new Int32Array(0);
  previous = new Int32Array(0);
  flags = new Int32Array(0);
  traits = new Int32Array(0);
  changes = new Uint8Array(0);
  /** 1 while an animation drives the layer's geometry. */
  moving = new Uint8Array(0);
  /** The epoch of the node for which the layer's quads were made; negated if it has only moved since; 0 if they are stale. */
  stamps = new Int32Array(0);
  readonly values: ((number[] | undefined)[] | null)[] = [null];
  readonly contents: (ImageResource | null)[] = [null];
  readonly imageLists: ((readonly ImageResource[] | undefined)[] | null)[] = [null];
  readonly branches: (Branch | null)[] = [null];
  /** The maps of projective layers, from box space. A layer keeps its array, to use again, until it ends. */
  readonly planes = new Map<number, PlaneMap>();
  /** How far towards the viewer each layer lies, where that is not zero. */
  readonly depths = new Map<number, number>();
  readonly backdrops = new Set<number>();
  readonly #slots = new SlotPool();
  readonly #box = newBox();

  /** @param willDestroy - Lets others free what they keep for a layer. */
  constructor(private readonly willDestroy: (layer: number) => void) {}

  create(): number {
    const layer = this.#slots.take();
    if (layer >= this.parent.length) this.#grow(layer + 64);
    const at = layer * Row.size;
    const { rows } = this;
    for (let i = 0; i < Row.size; i++) rows[at + i] = 0;
    this.parent[layer] = this.next[layer] = this.previous[layer] = this.flags[layer] = 0;
    this.traits[layer] = this.moving[layer] = this.stamps[layer] = 0;
    this.changes[layer] = Change.own;
    this.values[layer] = this.contents[layer] = this.imageLists[layer] = this.branches[layer] = null;
    return layer;
  }

  #grow(count: number): void {
    this.parent = grown(this.parent, count);
    const { length } = this.parent;
    this.rows = grown(this.rows, length * Row.size);
    this.next = grown(this.next, length);
    this.previous = grown(this.previous, length);
    this.flags = grown(this.flags, length);
    this.traits = grown(this.traits, length);
    this.changes = grown(this.changes, length);
    this.moving = grown(this.moving, length);
    this.stamps = grown(this.stamps, length);
  }

  /** Any property but position, bounds and flags. */
  get(layer: number, prop: Prop): readonly number[] {
    const values = this.values[layer];
    return (values !== null && prop < values.length && values[prop]) || INITIAL[prop];
  }

  images(layer: number, slot: ImageSlot): readonly ImageResource[] {
    return this.imageLists[layer]?.[slot] ?? NO_IMAGES;
  }

  /** The image that the layer shows now. */
  shownImage(layer: number): ImageResource | null {
    const frames = this.imageLists[layer]?.[ImageSlot.frames];
    return (frames && frames[Math.floor(this.get(layer, Prop.contentsFrame)[0])]) ?? this.contents[layer];
  }

  forEachImage(layer: number, visit: (image: ImageResource) => void): void {
    const contents = this.contents[layer];
    if (contents) visit(contents);
    this.imageLists[layer]?.forEach((images) => images?.forEach((image) => visit(image)));
  }

  /** All that a layer drew when it was last measured, in its superlayer's bounds coordinates. */
  outerBox(layer: number, out: Box): Box {
    const { rows } = this;
    const at = layer * Row.size;
    const x = rows[at + Row.x];
    const y = rows[at + Row.y];
    out[0] = x + rows[at + Row.left];
    out[1] = y + rows[at + Row.top];
    out[2] = x + rows[at + Row.right];
    out[3] = y + rows[at + Row.bottom];
    return out;
  }

  /** The layer's bounds in its box space. */
  boundsBox(layer: number, out: Box): Box {
    return setBox(out, 0, 0, this.rows[layer * Row.size + Row.width], this.rows[layer * Row.size + Row.height]);
  }

  /** The map from a layer's box space to its superlayer's bounds coordinates, as last measured. */
  localMap(layer: number, out: PlaneMap): PlaneMap {
    if (this.traits[layer] & Trait.projective) {
      out.set(this.planes.get(layer) as PlaneMap);
      return out;
    }
    const { rows } = this;
    const at = layer * Row.size;
    out[0] = rows[at + Row.a];
    out[1] = rows[at + Row.b];
    out[3] = rows[at + Row.c];
    out[4] = rows[at + Row.d];
    out[6] = rows[at + Row.x] + rows[at + Row.offsetX];
    out[7] = rows[at + Row.y] + rows[at + Row.offsetY];
    out[2] = out[5] = 0;
    out[8] = 1;
    return out;
  }

  /** Notes a change, and lists the layer with each ancestor that does not know of one yet. */
  mark(layer: number, change: Change): void {
    const { changes } = this;
    const listed = changes[layer] !== 0;
    changes[layer] |= change;
    const parent = this.parent[layer];
    if (listed || parent === 0) return;
    this.#list(parent, layer);
    if (!(changes[parent] & Change.below)) this.mark(parent, Change.below);
  }

  /** Takes a layer's position from two words. */
  move(layer: number, words: Float64Array, from: number): void {
    const { rows } = this;
    const at = layer * Row.size;
    const x = words[from];
    const y = words[from + 1];
    if (rows[at + Row.newX] === x && rows[at + Row.newY] === y) return;
    rows[at + Row.newX] = x;
    rows[at + Row.newY] = y;
    const branch = this.branches[this.parent[layer]];
    if (!branch?.inCrowd || this.changes[layer] !== 0 || this.traits[layer] & Trait.indirect) {
      return this.mark(layer, Change.moved);
    }
    // The box of all the sublayers will be damaged anyway. Measuring the move now saves two more walks over the rows.
    rows[at + Row.x] = x;
    rows[at + Row.y] = y;
    if (this.stamps[layer] > 0) this.stamps[layer] = -this.stamps[layer];
    branch.swept++;
    if (rows[at + Row.left] === Infinity) return;
    const { box } = branch;
    if (x + rows[at + Row.left] < box[0]) box[0] = x + rows[at + Row.left];
    if (y + rows[at + Row.top] < box[1]) box[1] = y + rows[at + Row.top];
    if (x + rows[at + Row.right] > box[2]) box[2] = x + rows[at + Row.right];
    if (y + rows[at + Row.bottom] > box[3]) box[3] = y + rows[at + Row.bottom];
  }

  #list(parent: number, child: number): void {
    const branch = this.branches[parent] as Branch;
    if (branch.changedCount === branch.changed.length) branch.changed = grown(branch.changed, branch.changedCount + 1);
    branch.changed[branch.changedCount++] = child;
  }

  /** Asks for a box in a layer's bounds coordinates to be redrawn. */
  vacate(layer: number, box: Box): void {
    const branch = this.branches[layer] as Branch;
    if (!isEmpty(box)) {
      if (branch.vacatedCount < MAX_VACATED) clearBox((branch.vacated[branch.vacatedCount++] ??= newBox()));
      unite(branch.vacated[branch.vacatedCount - 1], box);
    }
    this.mark(layer, Change.below);
  }

  /** Puts a layer behind `before`, or in front of all its siblings for 0. */
  insert(layer: number, parent: number, before: number): void {
    const branch = this.#adopt(layer, parent);
    const after = before ? this.previous[before] : branch.last;
    this.previous[layer] = after;
    this.next[layer] = before;
    if (after) this.next[after] = layer;
    else branch.first = layer;
    if (before) this.previous[before] = layer;
    else branch.last = layer;
    branch.count++;
    if (branch.stacked || this.depths.has(layer)) restack(branch);
    else if (branch.index && !branch.index.insert(layer, after, before)) branch.index = null;
  }

  setDepth(layer: number, depth: number): void {
    if (depth === (this.depths.size > 0 ? (this.depths.get(layer) ?? 0) : 0)) return;
    if (depth === 0) this.depths.delete(layer);
    else this.depths.set(layer, depth);
    const branch = this.branches[this.parent[layer]];
    if (branch) restack(branch);
  }

  setMask(layer: number, parent: number): void {
    this.#adopt(layer, parent).mask = layer;
    this.mark(parent, Change.painted);
  }

  setGhost(layer: number, parent: number): void {
    this.#adopt(layer, parent).ghost = layer;
    this.mark(parent, Change.painted);
  }

  #adopt(layer: number, parent: number): Branch {
    this.#unlink(layer);
    const branch = (this.branches[parent] ??= new Branch());
    this.parent[layer] = parent;
    this.changes[layer] |= Change.placed;
    this.#list(parent, layer);
    this.mark(parent, Change.below);
    return branch;
  }

  #unlink(layer: number): void {
    const parent = this.parent[layer];
    if (parent === 0) return;
    const branch = this.branches[parent] as Branch;
    if (branch.mask === layer || branch.ghost === layer) {
      if (branch.mask === layer) branch.mask = 0;
      else branch.ghost = 0;
      this.mark(parent, Change.painted);
    } else {
      const after = this.previous[layer];
      const before = this.next[layer];
      if (after) this.next[after] = before;
      else branch.first = before;
      if (before) this.previous[before] = after;
      else branch.last = after;
      branch.count--;
      branch.drift++;
      branch.order = null;
      branch.index?.remove(layer);
      this.vacate(parent, this.outerBox(layer, this.#box));
    }
    this.parent[layer] = this.next[layer] = this.previous[layer] = 0;
    // It has drawn nothing in its next place yet.
    this.rows[layer * Row.size + Row.left] = Infinity;
  }

  /** Ends a layer and all below it. */
  remove(layer: number): void {
    this.#unlink(layer);
    this.#destroy(layer);
  }

  #destroy(layer: number): void {
    const branch = this.branches[layer];
    if (branch) {
      if (branch.mask) this.#destroy(branch.mask);
      if (branch.ghost) this.#destroy(branch.ghost);
      for (let child = branch.first; child; child = this.next[child]) this.#destroy(child);
    }
    this.willDestroy(layer);
    if (this.depths.size > 0) this.depths.delete(layer);
    if (this.planes.size > 0) this.planes.delete(layer);
    if (this.traits[layer] & Trait.backdrop) this.backdrops.delete(layer);
    this.parent[layer] = this.changes[layer] = 0;
    this.values[layer] = this.contents[layer] = this.imageLists[layer] = this.branches[layer] = null;
    this.#slots.give(layer);
  }
}
