// The first phase of a frame. It follows the paths to the changed layers, and on the way back up works out each one's
// box and traits. A changed layer damages its old box and its new one. Those hold all that is below it, so nothing
// further down reports damage, except to an offscreen picture of its own that may be kept.
import { mat3 } from 'gl-matrix';
import { Flag, Ink, PIECE_SIZE, Prop } from '../commit/properties.js';
import { isInvisible, ownParts, pictureBox, shadowTrait, transitionBox } from './appearance.js';
import {
  clearBox,
  copyBox,
  FAR,
  intersect,
  isEmpty,
  mapBox,
  newBox,
  newMap,
  overlaps,
  setBox,
  setMap,
  shiftInput,
  unite,
  type Box,
} from './box.js';
import { DamageBounds, type DamageSink } from './damage.js';
import { facesAway, place } from './placement.js';
import { Change, MAX_SEPARATE, Row, Trait, type Branch, type Scene } from './scene.js';
import { areTwins, measureLike } from './twins.js';

/** With more sublayers than this, they are taken to overlap. */
const MAX_COMPARED = 16;

/** The way from one layer's bounds coordinates to where damage is collected. */
class Route {
  readonly map = newMap();
  readonly clip = newBox();
  sink: DamageSink | null = null;
  /** The sink, if the layer has an offscreen picture. */
  readonly own = new DamageBounds();
}

/** Those who keep offscreen pictures. */
export interface PictureKeeper {
  /** A box of a layer's picture is out of date, in box space; or all of it. Says whether the picture's extent changed. */
  invalidate(layer: number, box: Box | null, extent: Box): boolean;
  /** The layer's needs for offscreen pictures have changed. */
  discardPictures(layer: number): void;
}

const box = /* @__PURE__ */ newBox();
const other = /* @__PURE__ */ newBox();
const extent = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

export class Measurer {
  /** One for each level of the tree. */
  readonly #routes: Route[] = [new Route()];

  constructor(
    private readonly scene: Scene,
    private readonly keeper: PictureKeeper,
  ) {}

  run(root: number, scale: number, damage: DamageSink): void {
    if (this.scene.changes[root] === 0) return;
    const route = this.#routes[0];
    setMap(route.map, scale, scale, 0, 0);
    setBox(route.clip, -FAR, -FAR, FAR, FAR);
    route.sink = damage;
    this.#measure(root, 0);
  }

  /** Reports `area`, which it may change. */
  #report(route: Route, area: Box): void {
    if (route.sink !== null && !route.sink.full) route.sink.add(intersect(mapBox(area, route.map), route.clip));
  }

  // This and #measureBelow recur as deep as the tree, so they keep few variables.
  #measure(layer: number, depth: number): void {
    const { scene } = this;
    const change = scene.changes[layer];
    scene.changes[layer] = 0;
    if (change & Change.own) this.#report(this.#routes[depth], scene.outerBox(layer, box));
    const former = scene.traits[layer];
    if (change & Change.own)
      scene.traits[layer] = (former & ~(Trait.indirect | Trait.projective)) | place(scene, layer);
    if (scene.branches[layer]) {
      this.#extendRoute(layer, depth, change);
      if (change & Change.below) this.#measureBelow(layer, scene.branches[layer], depth + 1);
    }
    this.#finish(layer, depth, change, former);
  }

  #measureBelow(layer: number, branch: Branch, depth: number): void {
    const route = this.#routes[depth];
    const { sink } = route;
    while (branch.vacatedCount > 0) this.#report(route, branch.vacated[--branch.vacatedCount]);
    const inBulk = branch.changedCount > MAX_SEPARATE && branch.mask === 0;
    if (inBulk) {
      this.#report(route, copyBox(box, branch.box));
      route.sink = null;
    }
    for (let i = this.#measureLeaves(layer, branch, route, 0); i < branch.changedCount;) {
      this.#measure(branch.changed[i], depth);
      i = this.#measureLeaves(layer, branch, route, i + 1);
    }
    this.#boundSublayers(layer, branch);
    route.sink = sink;
    if (inBulk) this.#report(route, copyBox(box, branch.box));
  }

  /**
   * Deals with changed sublayers from `start` on that have merely moved, or are twins of the one before `start`. Gives
   * the index of the first that needs more.
   */
  #measureLeaves(layer: number, branch: Branch, route: Route, start: number): number {
    const { scene } = this;
    const { rows, changes, parent, traits, stamps } = scene;
    const { changed, changedCount } = branch;
    const reports = route.sink !== null && !route.sink.full;
    // A mask is placed by other rules than a sublayer.
    const model = start > 0 && branch.mask === 0 ? changed[start - 1] : 0;
    for (let i = start; i < changedCount; i++) {
      const child = changed[i];
      if (parent[child] !== layer || changes[child] === 0) continue;
      const moved = changes[child] === Change.moved && !(traits[child] & Trait.indirect);
      if (!moved && (model === 0 || !areTwins(scene, child, model))) return i;
      changes[child] = 0;
      if (reports) this.#report(route, scene.outerBox(child, box));
      if (moved) {
        const at = child * Row.size;
        rows[at + Row.x] = rows[at + Row.newX];
        rows[at + Row.y] = rows[at + Row.newY];
        if (stamps[child] > 0) stamps[child] = -stamps[child];
      } else measureLike(scene, child, model);
      if (reports) this.#report(route, scene.outerBox(child, box));
    }
    return changedCount;
  }

  #extendRoute(layer: number, depth: number, change: Change): void {
    const { scene } = this;
    const outer = this.#routes[depth];
    const route = (this.#routes[depth + 1] ??= new Route());
    if (scene.traits[layer] & Trait.offscreen) {
      route.sink = route.own;
      clearBox(route.own.box);
      setMap(route.map, 1, 1, 0, 0);
      setBox(route.clip, -FAR, -FAR, FAR, FAR);
    } else {
      route.sink = change & Change.own || isInvisible(scene, layer) ? null : outer.sink;
      if (route.sink === null) return;
      mat3.multiply(route.map, outer.map, scene.localMap(layer, map));
      copyBox(route.clip, outer.clip);
    }
    if (scene.flags[layer] & Flag.masksToBounds) intersect(route.clip, mapBox(scene.boundsBox(layer, box), route.map));
    shiftInput(route.map, -scene.rows[layer * Row.size + Row.originX], -scene.rows[layer * Row.size + Row.originY]);
  }

  /** Brings the box of the sublayers up to date. Among many it only grows, until enough have changed to pay for a recount. */
  #boundSublayers(layer: number, branch: Branch): void {
    const { scene } = this;
    const { changed, changedCount, swept } = branch;
    branch.changedCount = branch.swept = 0;
    // A crowd that keeps moving is recounted every few frames.
    branch.drift += changedCount + (swept >> 5);
    const recount = branch.count <= 4 * MAX_COMPARED || branch.drift * 4 > branch.count;
    if ((changedCount + swept) * 8 > branch.count) {
      branch.index = null;
      branch.indexDemand = 0;
    }
    for (let i = 0; i < changedCount && (!recount || branch.index); i++) {
      const child = changed[i];
      if (scene.parent[child] !== layer || child === branch.mask || child === branch.ghost) continue;
      unite(branch.box, scene.outerBox(child, box));
      if (branch.index && !branch.index.loosen(child)) branch.index = null;
    }
    if (!recount) return;
    const { rows, next } = scene;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let child = branch.first; child; child = next[child]) {
      const at = child * Row.size;
      if (rows[at + Row.left] === Infinity) continue;
      const x = rows[at + Row.x];
      const y = rows[at + Row.y];
      if (x + rows[at + Row.left] < left) left = x + rows[at + Row.left];
      if (y + rows[at + Row.top] < top) top = y + rows[at + Row.top];
      if (x + rows[at + Row.right] > right) right = x + rows[at + Row.right];
      if (y + rows[at + Row.bottom] > bottom) bottom = y + rows[at + Row.bottom];
    }
    setBox(branch.box, left, top, right, bottom);
    branch.drift = 0;
  }

  #finish(layer: number, depth: number, change: Change, former: number): void {
    const { scene } = this;
    const route = this.#routes[depth];
    const traits = this.#classify(layer);
    scene.traits[layer] = traits;
    if (change & Change.own || traits !== former) scene.stamps[layer] = 0;
    if (traits & Trait.backdrop) scene.backdrops.add(layer);
    else if (former & Trait.backdrop) scene.backdrops.delete(layer);
    if ((traits ^ former) & (Trait.offscreen | Trait.backdrop)) this.keeper.discardPictures(layer);

    (traits & Trait.transition ? transitionBox : pictureBox)(scene, layer, traits, extent);
    // Drawing a layer in another way can change its pixels by a level, so that damages all of it.
    let whole = ((traits ^ former) & (Trait.offscreen | Trait.boxShadow)) !== 0;
    const inner = change & Change.below ? this.#routes[depth + 1].own.box : clearBox(other);
    if (traits & Trait.offscreen) {
      whole = this.keeper.invalidate(layer, whole || change & Change.painted ? null : inner, extent) || whole;
      whole ||= (traits & Trait.offscreen) !== Trait.group || (scene.flags[layer] & Flag.rasterize) !== 0;
      if (!whole && !(change & Change.own)) {
        this.#report(route, mapBox(intersect(copyBox(box, inner), extent), scene.localMap(layer, map)));
      }
    }
    if (whole && !(change & Change.own)) this.#report(route, scene.outerBox(layer, box));

    const { rows } = scene;
    const at = layer * Row.size;
    if (facesAway(scene, layer)) clearBox(extent);
    scene.localMap(layer, map);
    if (!(traits & Trait.projective)) {
      map[6] = rows[at + Row.offsetX];
      map[7] = rows[at + Row.offsetY];
    }
    if (isEmpty(mapBox(extent, map))) clearBox(extent);
    for (let i = 0; i < 4; i++) rows[at + Row.left + i] = extent[i];
    if (whole || change & Change.own) this.#report(route, scene.outerBox(layer, box));
  }

  #classify(layer: number): number {
    const { scene } = this;
    const flags = scene.flags[layer];
    const branch = scene.branches[layer];
    let traits = (scene.traits[layer] & (Trait.indirect | Trait.projective)) | ownParts(scene, layer);
    if (branch && !isEmpty(branch.box)) traits |= Trait.sublayers;
    traits |= shadowTrait(scene, layer, traits);
    const parts = traits & (Trait.parts | Trait.sublayers);
    if (parts & (parts - 1) || traits & (Trait.contentShadow | Trait.particles)) traits |= Trait.layered;
    else if (traits & Trait.pieces && hasTwoInks(scene.get(layer, Prop.pieces))) traits |= Trait.layered;
    else if (traits & Trait.sublayers) traits |= this.#compareSublayers(branch as Branch);

    const blends = (flags & Flag.blendMask) !== 0;
    const shows = blends || scene.get(layer, Prop.opacity)[0] < 1;
    if (branch?.mask || flags & Flag.rasterize || (shows && traits & (Trait.layered | Trait.mixesWithin))) {
      traits |= Trait.group;
    }
    if (blends || traits & Trait.backdrop || (traits & Trait.mixesWithin && !(traits & Trait.group)))
      traits |= Trait.mixes;
    if (scene.get(layer, Prop.transition).length > 0) traits |= Trait.transition;
    return traits;
  }

  /** Whether alpha and a blend mode can be handed down to the sublayers, or need a group. */
  #compareSublayers(branch: Branch): number {
    const { scene } = this;
    if (branch.count > MAX_COMPARED) return Trait.layered;
    for (let child = branch.first; child; child = scene.next[child]) {
      if (isEmpty(scene.outerBox(child, box))) continue;
      const traits = scene.traits[child];
      if (traits & Trait.mixes) return Trait.mixesWithin;
      if (traits & Trait.layered && !(traits & (Trait.group | Trait.transition))) return Trait.layered;
      for (let sibling = scene.next[child]; sibling; sibling = scene.next[sibling]) {
        if (overlaps(box, scene.outerBox(sibling, other))) return Trait.layered;
      }
    }
    return 0;
  }
}

/** Text with a shadow is drawn twice over. */
function hasTwoInks(pieces: readonly number[]): boolean {
  for (let i = 4; i < pieces.length; i += PIECE_SIZE) if (pieces[i] === Ink.secondary) return true;
  return false;
}
