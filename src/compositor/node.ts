import { mat3 } from 'gl-matrix';
import { ClipRecord, Feature, NodeRecord, SNAP_BIAS } from '../commit/records.js';
import {
  copyBox,
  copyMap,
  intersect,
  isAligned,
  isEmpty,
  isProjective,
  isSkewed,
  mapBox,
  newBox,
  newMap,
  roundOut,
  setBox,
  setMap,
  shiftInput,
  SPILL,
  VAST,
  type Box,
  type PlaneMap,
} from './box.js';
import { Blend } from './plan.js';
import type { Records } from './records.js';

/** A node's base moves in steps of this many points. Within one, a float32 resolves a five-hundredth of a point. */
const BASE_STEP = 16384;

const record = /* @__PURE__ */ new Float32Array(NodeRecord.size);
const box = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();
const inverse = /* @__PURE__ */ newMap();

/** Rounds a scale up to a quarter of a doubling, so that a steady zoom seldom makes quads stale. */
const coarse = (scale: number): number => 2 ** (Math.ceil(Math.log2(scale) * 4 - 1e-6) / 4);

/**
 * A coordinate space in which quads are placed, with the alpha, blend and clip that they inherit. Moving a layer changes
 * its node's record, and none of its sublayers' quads.
 */
export class Node {
  /** To pixels of the target. */
  readonly map = newMap();
  /** The axis-aligned clips, in whole pixels. */
  readonly clip = newBox();
  /** Holds all that the clips of every kind let through. */
  readonly reach = newBox();
  /** Quads are placed relative to this point, which stays near the target however far the space is scrolled. */
  readonly base = new Float64Array(2);
  /** Roughly, pixels per unit along each axis. */
  readonly scale = new Float64Array(2);
  readonly slot: number;
  alpha = 1;
  /** What the ages of particles in the node are measured against. */
  time = 0;
  blend = Blend.normal;
  /** The `Feature`s that every quad in the node needs. */
  features = 0;
  tilted = false;
  /** Whether the space is skewed or in perspective. */
  distorted = false;
  /** Whether `clip` cuts more than the target's edges do. */
  clipped = false;
  /** Whether an animation is moving the space across its target. */
  moving = false;
  /** Changes when the quads in the node must be made again. */
  epoch = 0;
  #innermostClip = 0;
  #ownClip = 0;
  #kind = -1;
  #textureEpoch = -1;

  constructor(private readonly records: Records) {
    this.slot = records.nodeSlots.take();
  }

  free(): void {
    this.records.nodeSlots.give(this.slot);
    if (this.#ownClip) this.records.nodeSlots.give(this.#ownClip);
  }

  /** Starts a node for a whole target. Set `map`, then call `finish`. */
  startTarget(width: number, height: number): this {
    copyBox(this.reach, setBox(this.clip, 0, 0, width, height));
    this.alpha = 1;
    this.blend = Blend.normal;
    this.features = this.#innermostClip = 0;
    this.clipped = this.moving = false;
    return this;
  }

  /** Starts a node inside another. Set `map`, then call `finish`. */
  startWithin(parent: Node): this {
    copyBox(this.clip, parent.clip);
    copyBox(this.reach, parent.reach);
    this.alpha = parent.alpha;
    this.blend = parent.blend;
    this.features = parent.features & (Feature.clip | Feature.clipChain);
    this.#innermostClip = parent.#innermostClip;
    this.clipped = parent.clipped;
    this.moving = parent.moving;
    return this;
  }

  /** Clips to `bounds`, which is in the space that `map` now leads from, and which it may change. */
  clipTo(bounds: Box, radius: number, hardEdges: boolean): void {
    const m = this.map;
    if (Math.max(bounds[2], bounds[3]) > VAST && this.unmap(copyBox(box, this.reach))) {
      radius = Math.min(radius, bounds[2] / 2, bounds[3] / 2);
      if (isEmpty(intersect(bounds, roundOut(box, 2 * Math.max(0, radius) + SPILL)))) setBox(bounds, 0, 0, 0, 0);
    }
    mapBox(copyBox(box, bounds), m);
    copyMap(map, m);
    if (!isProjective(m) && isAligned(m)) {
      for (let i = 0; i < 4; i++) box[i] = Math.ceil(box[i] - SNAP_BIAS);
      intersect(this.reach, box);
      intersect(this.clip, box);
      this.clipped = true;
      if (radius <= 0 || isEmpty(this.reach) || !mat3.invert(inverse, m)) return;
      // The rounded outline follows the snapped edges.
      mapBox(box, inverse);
      hardEdges = false;
    } else {
      intersect(this.reach, roundOut(box, 1));
      copyBox(box, bounds);
    }
    const halfWidth = (box[2] - box[0]) / 2;
    const halfHeight = (box[3] - box[1]) / 2;
    if (!mat3.invert(inverse, shiftInput(map, box[0] + halfWidth, box[1] + halfHeight))) return;
    for (let i = 0; i < 9; i++) record[(i % 3) * 4 + Math.floor(i / 3)] = inverse[i];
    record[ClipRecord.x + 3] = hardEdges ? -halfWidth : halfWidth;
    record[ClipRecord.y + 3] = halfHeight;
    record[ClipRecord.w + 3] = Math.max(0, Math.min(radius, halfWidth, halfHeight));
    record.fill(0, ClipRecord.next)[ClipRecord.next] = this.#innermostClip;
    this.features |= this.#innermostClip ? Feature.clipChain : Feature.clip;
    this.#innermostClip = this.#ownClip ||= this.records.nodeSlots.take();
    this.records.nodes.store(this.#ownClip, record);
  }

  /** Writes the node's record. */
  finish(): this {
    const { map: m, base, scale, records } = this;
    const projective = isProjective(m);
    this.tilted = projective || !isAligned(m);
    this.distorted = projective || isSkewed(m);
    if (projective) this.features |= Feature.perspective;
    const kind =
      this.features |
      (this.blend << 16) |
      (+this.distorted << 19) |
      (+this.tilted << 20) |
      (+this.clipped << 21) |
      (+(this.alpha < 1) << 22);
    let stale = kind !== this.#kind || records.textures.epoch !== this.#textureEpoch;
    this.#kind = kind;
    this.#textureEpoch = records.textures.epoch;

    const determinant = m[0] * m[4] - m[1] * m[3];
    for (let axis = 0; axis < 2; axis++) {
      const origin = (axis ? m[1] * m[6] - m[0] * m[7] : m[3] * m[7] - m[4] * m[6]) / determinant;
      const nextBase = projective || !Number.isFinite(origin) ? 0 : Math.round(origin / BASE_STEP) * BASE_STEP;
      const x = m[axis * 3];
      const y = m[axis * 3 + 1];
      const length = Math.sqrt(x * x + y * y);
      // Under perspective the scale differs from place to place, so err towards sharpness.
      const nextScale = coarse(projective ? Math.max(1, length / Math.max(0.25, Math.abs(m[8]))) : length);
      stale ||= nextBase !== base[axis] || nextScale !== scale[axis];
      base[axis] = nextBase;
      scale[axis] = nextScale;
    }
    if (stale) this.epoch = records.nextEpoch();

    shiftInput(copyMap(map, m), base[0], base[1]);
    for (let i = 0; i < 2; i++) {
      record[NodeRecord.matrix + i] = map[i];
      record[NodeRecord.matrix + 2 + i] = map[3 + i];
      record[NodeRecord.origin + i] = map[6 + i];
      record[NodeRecord.clip + i] = this.clip[i];
      record[NodeRecord.clip + 2 + i] = Math.max(this.clip[i], this.clip[2 + i]);
    }
    record[NodeRecord.origin + 2] = this.alpha;
    record[NodeRecord.origin + 3] = this.#innermostClip * 2 + +this.tilted;
    for (let i = 0; i < 3; i++) record[NodeRecord.perspective + i] = map[i * 3 + 2];
    record[NodeRecord.perspective + 3] = this.time;
    records.nodes.store(this.slot, record);
    return this;
  }

  /** Replaces a box of pixels by a box in the node's space that holds it. False where perspective leaves that unbounded. */
  unmap(pixels: Box): boolean {
    if (isProjective(this.map) || !mat3.invert(inverse, this.map)) return false;
    mapBox(pixels, inverse);
    return true;
  }

  /** Makes this the space of the target's own pixels, within `parent`. */
  asPixels(parent: Node): this {
    setMap(this.startWithin(parent).map, 1, 1, 0, 0);
    return this.finish();
  }

  /** Sets `map` to `local`, followed by the map of `parent`. */
  follow(parent: Node, local: PlaneMap | null): this {
    if (local) mat3.multiply(this.map, parent.map, local);
    else copyMap(this.map, parent.map);
    return this;
  }
}
