import { Flag, ImageSlot, Ink, PIECE_SIZE, Prop } from '../commit/properties.js';
import { BLUR_REACH, Detail, Feature, Look, NARROW_SHADOW, Paint, Place, QuadFlag } from '../commit/records.js';
import { boxShadowAlpha, boxShadowBox, imageBox, piecesShift } from './appearance.js';
import { grown } from './arrays.js';
import {
  areaOf,
  contains,
  copyBox,
  intersect,
  isEmpty,
  mapBox,
  newBox,
  newMap,
  roundOut,
  setBox,
  setMap,
  share,
  VAST,
  type Box,
} from './box.js';
import { describeContents } from './contents-quad.js';
import { GradientRamps } from './gradients.js';
import type { ImageResource } from './images.js';
import type { Node } from './node.js';
import type { Texture } from './plan.js';
import type { QuadWriter } from './quad-writer.js';
import { Key, type Records } from './records.js';
import { Row, Trait, type Scene } from './scene.js';
import { areTwins } from './twins.js';
import { INITIAL } from './values.js';

/** A layer with more pieces than this, or so large, draws only those near the target. */
const MANY_PIECES = 256;

/** The fewest pixels that are worth three more quads to leave out. */
const MIN_HOLE = 1024;

/** The fewest pixels that are worth two more quads to draw plainly. */
const MIN_BAND = 8192;

const WHITE = INITIAL[Prop.tintColor];
const bounds = /* @__PURE__ */ newBox();
const rect = /* @__PURE__ */ newBox();
const texels = /* @__PURE__ */ newBox();
const part = /* @__PURE__ */ newBox();
const crop = /* @__PURE__ */ newBox();
const near = /* @__PURE__ */ newBox();
/** The part of the bounds that is drawn. Quads are measured from its top left, in which space it is `local`. */
const kept = /* @__PURE__ */ newBox();
const local = /* @__PURE__ */ newBox();
const UNIT = /* @__PURE__ */ setBox(/* @__PURE__ */ newBox(), 0, 0, 1, 1);
const map = /* @__PURE__ */ newMap();

/** Keeps each layer's own quads: shadow, background, gradient, contents, pieces, border. They are made when first drawn. */
export class LayerQuads {
  /** By layer: its first quad, or 0. */
  first = new Int32Array(256);
  readonly #ramps: GradientRamps;
  #layer = 0;
  #previous = 0;
  /** The layer whose quads were last made in its superlayer's node, or 0. */
  #model = 0;

  constructor(
    private readonly scene: Scene,
    private readonly records: Records,
    private readonly writer: QuadWriter,
  ) {
    this.#ramps = new GradientRamps(scene, records.textures);
  }

  free(layer: number): void {
    if (layer >= this.first.length) return;
    this.records.freeQuads(this.first[layer]);
    this.first[layer] = 0;
  }

  /** Brings a layer's quads up to date, and gives the first. With `inOwnSpace`, `node` is the layer's box space. */
  refresh(layer: number, node: Node, inOwnSpace: boolean): number {
    const { scene } = this;
    const stamp = scene.stamps[layer];
    if (stamp === node.epoch) return this.first[layer];
    if (layer >= this.first.length) this.first = grown(this.first, layer + 1);
    const model = inOwnSpace ? 0 : this.#model;
    if (stamp === -node.epoch && !inOwnSpace) this.#move(layer, node);
    else if (scene.stamps[model] === node.epoch && areTwins(scene, layer, model)) this.#copy(layer, model, node);
    else this.#make(layer, node, inOwnSpace);
    return this.first[layer];
  }

  #copy(layer: number, model: number, node: Node): void {
    const { scene, records } = this;
    const at = layer * Row.size;
    const { place } = this.writer.draft;
    place[Place.origin] = scene.rows[at + Row.x] + scene.rows[at + Row.offsetX] - node.base[0];
    place[Place.origin + 1] = scene.rows[at + Row.y] + scene.rows[at + Row.offsetY] - node.base[1];
    scene.stamps[layer] = node.epoch;
    this.#layer = layer;
    this.#previous = 0;
    for (let quad = this.first[model]; quad !== 0; quad = records.following[quad])
      records.copy(quad, this.#next(), place);
    this.#dropRest();
  }

  #move(layer: number, node: Node): void {
    const { rows, stamps } = this.scene;
    const { places, following } = this.records;
    const at = layer * Row.size;
    stamps[layer] = node.epoch;
    for (let quad = this.first[layer]; quad !== 0; quad = following[quad]) {
      places.data[quad * Place.size] = rows[at + Row.x] + rows[at + Row.offsetX] - node.base[0];
      places.data[quad * Place.size + 1] = rows[at + Row.y] + rows[at + Row.offsetY] - node.base[1];
      places.touch(quad);
    }
  }

  #make(layer: number, node: Node, inOwnSpace: boolean): void {
    const { scene, writer } = this;
    const traits = scene.traits[layer];
    const flags = scene.flags[layer];
    this.#layer = layer;
    this.#previous = 0;
    this.#model = inOwnSpace ? 0 : layer;
    writer.aim(node, inOwnSpace ? 0 : layer, flags);
    if (!(traits & Trait.group)) {
      writer.opacity = scene.get(layer, Prop.opacity)[0];
      writer.blend = (flags & Flag.blendMask) >> Flag.blendShift;
    }
    scene.boundsBox(layer, bounds);
    const radius = scene.get(layer, Prop.cornerRadius)[0];
    const vast = Math.max(bounds[2], bounds[3]) > VAST || scene.images(layer, ImageSlot.pieces).length > MANY_PIECES;
    const partial = vast && this.#findNear(node, inOwnSpace);
    scene.stamps[layer] = partial ? 0 : node.epoch;

    copyBox(kept, bounds);
    if (partial) {
      // What is drawn along a side that has been cut must stay out of sight.
      const corner = Math.max(0, Math.min(radius, bounds[2] / 2, bounds[3] / 2));
      const rim = scene.get(layer, Prop.borderWidth)[0] + scene.get(layer, Prop.shadowRadius)[0] * BLUR_REACH;
      intersect(kept, roundOut(near, 2 * (corner + Math.max(0, rim))));
      this.#moveOrigin(node, inOwnSpace, kept[0], kept[1]);
    }
    toLocal(copyBox(local, kept));
    const shown = partial && isEmpty(kept) ? 0 : traits;

    if (traits & Trait.boxShadow) this.#shadow(traits, radius, partial);
    if (shown & Trait.background) this.#fill(Prop.backgroundColor, radius);
    if (shown & Trait.gradient) this.#gradient(radius);
    const maskRadius = flags & Flag.masksToBounds ? radius : 0;
    if (traits & Trait.contents) {
      const opaque = describeContents(scene, writer, layer, maskRadius);
      if (!partial || this.#cutContents(maskRadius)) this.#end(opaque);
    }
    if (traits & Trait.pieces) {
      // Text keeps to the pixels on which it was laid out.
      const uncut = partial && flags & Flag.snapPieces;
      if (uncut) this.#moveOrigin(node, inOwnSpace, 0, 0);
      this.#pieces(maskRadius, partial, uncut ? bounds : kept);
      if (uncut) this.#moveOrigin(node, inOwnSpace, kept[0], kept[1]);
    }
    if (shown & Trait.border) this.#fill(Prop.borderColor, radius);
    this.#dropRest();
  }

  /** Frees the quads that the layer had beyond those it has now. */
  #dropRest(): void {
    const { records } = this;
    if (this.#previous === 0) return this.free(this.#layer);
    records.freeQuads(records.following[this.#previous]);
    records.following[this.#previous] = 0;
  }

  #end(opaque: boolean): void {
    this.writer.end(this.#next(), opaque);
  }

  /** The slot for the layer's next quad. */
  #next(): number {
    const { records } = this;
    const previous = this.#previous;
    const quad = (previous ? records.following[previous] : this.first[this.#layer]) || records.takeQuad();
    if (previous) records.following[previous] = quad;
    else this.first[this.#layer] = quad;
    return (this.#previous = quad);
  }

  /** Sets `near` to a part of box space that holds all that can be seen, and that stays the same over short scrolls. */
  #findNear(node: Node, inOwnSpace: boolean): boolean {
    if (!node.unmap(copyBox(near, node.reach))) return false;
    if (!inOwnSpace) {
      this.scene.localMap(this.#layer, map);
      if (map[1] !== 0 || map[3] !== 0) return false;
      mapBox(near, setMap(map, 1 / map[0], 1 / map[4], -map[6] / map[0], -map[7] / map[4]));
    }
    for (let i = 0; i < 4; i++) near[i] = (i < 2 ? Math.floor(near[i] / 512) - 1 : Math.ceil(near[i] / 512) + 1) * 512;
    return true;
  }

  /** Makes the origin of the next quads the point (x, y) of box space, adding in doubles. */
  #moveOrigin(node: Node, inOwnSpace: boolean, x: number, y: number): void {
    if (inOwnSpace) setMap(map, 1, 1, 0, 0);
    else this.scene.localMap(this.#layer, map);
    this.writer.draft.place[Place.origin] = map[6] + map[0] * x - node.base[0];
    this.writer.draft.place[Place.origin + 1] = map[7] + map[4] * y - node.base[1];
  }

  /** The background or the border. */
  #fill(color: Prop, radius: number): void {
    const { scene, writer } = this;
    const layer = this.#layer;
    const width = color === Prop.borderColor ? scene.get(layer, Prop.borderWidth)[0] : 0;
    writer.begin(copyBox(rect, local));
    writer.shape(rect, radius, width);
    const pattern = width > 0 ? undefined : scene.images(layer, ImageSlot.pattern)[0];
    if (width > 0) writer.draft.key = Key.above;
    if (pattern) {
      const tileWidth = pattern.width / pattern.scale;
      const tileHeight = pattern.height / pattern.scale;
      writer.limit(writer.wholeImage(pattern, setBox(texels, 0, 0, tileWidth, tileHeight), texels));
      writer.draft.flags |= Feature.paint | (Paint.pattern << QuadFlag.modeShift);
      writer.parameters(
        rect[2] / tileWidth,
        rect[3] / tileHeight,
        (kept[0] / tileWidth) % 1,
        (kept[1] / tileHeight) % 1,
      );
      writer.texture(writer.draft.texture as Texture, UNIT);
      writer.alpha = scene.get(layer, color)[3];
    }
    writer.color(pattern ? WHITE : scene.get(layer, color));
    if (width > 0) this.#endAround(copyBox(crop, rect), radius, width);
    else if (pattern || radius <= 0) this.#end(pattern?.opaque ?? true);
    else this.#endRounded(radius);
  }

  /** Ends a rounded fill over `rect`. A large one becomes a plain band, which can hide what is behind it, and two ends. */
  #endRounded(radius: number): void {
    const { writer } = this;
    const { draft, scale } = writer;
    const { look, flags } = draft;
    const axis = rect[2] < rect[3] ? 1 : 0;
    const breadth = rect[3 - axis];
    // The parts meet on whole numbers, so they snap alike.
    const start = Math.ceil(Math.min(radius, breadth / 2) + 2 / scale[axis]);
    const end = Math.floor(rect[2 + axis] - start);
    if (writer.tilted || (end - start) * breadth * scale[0] * scale[1] < MIN_BAND) return this.#end(true);
    for (let i = 0; i < 3; i++) {
      const from = (look[Look.rect + axis] = i === 0 ? start : i === 1 ? 0 : end);
      look[Look.rect + 2 + axis] = (i === 0 ? end : i === 1 ? start : rect[2 + axis]) - from;
      draft.flags = i === 0 ? flags & ~Feature.shape : flags;
      draft.key = 0;
      this.#end(true);
    }
  }

  /** Cuts the contents that have just been described to what is `near`, and says whether any are left. */
  #cutContents(radius: number): boolean {
    const { scene, writer } = this;
    const { draft } = writer;
    const { look, detail } = draft;
    const image = scene.shownImage(this.#layer) as ImageResource;
    imageBox(scene, this.#layer, image, crop);
    const stretches = draft.flags & Feature.stretch;
    // A cap is drawn along a cut side too.
    roundOut(copyBox(rect, near), stretches ? Math.max(detail[Detail.shape], detail[Detail.shape + 1]) : 0);
    if (draft.flags & QuadFlag.masked) intersect(rect, bounds);
    if (isEmpty(intersect(rect, crop))) return false;
    const values = stretches ? detail : look;
    const at = stretches ? Detail.parameters : Look.source;
    for (let i = 0; i < 4; i++) texels[i] = values[at + i];
    share(copyBox(part, rect), crop, texels);
    for (let i = 0; stretches && i < 2; i++) {
      // Less than a pixel at the end of the middle would mix with the cap.
      const pixel = 1 / (detail[Detail.shape + i] * image.scale);
      part[i] = Math.min(part[i], texels[i + 2] - pixel);
      part[i + 2] = Math.max(part[i + 2], texels[i] + pixel);
    }
    values.set(part, at);
    toLocal(rect);
    for (let i = 0; i < 4; i++) look[Look.rect + i] = i < 2 ? rect[i] : rect[i] - rect[i - 2];
    draft.flags &= ((1 << QuadFlag.modeShift) - 1) & ~(stretches ? 0 : Feature.fit);
    writer.shape(local, radius, 0);
    return true;
  }

  #shadow(traits: number, radius: number, partial: boolean): void {
    const { scene, writer } = this;
    const layer = this.#layer;
    const shape = scene.get(layer, Prop.shadowShape);
    const image = scene.images(layer, ImageSlot.shadow)[0];
    boxShadowBox(scene, layer, rect);
    if (isEmpty(toLocal(partial && !image ? intersect(rect, near) : rect))) return;
    if (image) {
      writer.begin(rect);
      writer.wholeImage(image, rect, texels);
    } else {
      // A shadow with no blur still has a soft edge, about a pixel wide.
      const asked = Math.max(0, scene.get(layer, Prop.shadowRadius)[0]);
      const blur = Math.max(asked, 0.2 / Math.max(writer.scale[0], writer.scale[1]));
      const more = (blur - asked) * BLUR_REACH;
      for (let i = 0; i < 4; i++) rect[i] += i < 2 ? -more : more;
      writer.begin(rect);
      writer.draft.flags |= Feature.shadow;
      const corner = Math.max(0, shape.length > 0 ? shape[4] : radius);
      writer.draft.detail[Detail.shape + 2] = corner;
      writer.draft.detail[Detail.shape + 3] = blur;
      const reach = blur * BLUR_REACH;
      for (let i = 0; i < 4; i++) writer.draft.detail[Detail.parameters + i] = rect[i] + (i < 2 ? reach : -reach);
      // The shader decides again in float32, hence the margin.
      const straight = Math.min(rect[2] - rect[0], rect[3] - rect[1]) / 2 - reach - corner;
      if (straight < 1.01 * NARROW_SHADOW * blur + 0.1) writer.draft.key = Feature.farSide;
    }
    const cover = boxShadowAlpha(scene, layer, traits);
    writer.alpha = scene.get(layer, Prop.shadowOpacity)[0] * (shape.length > 0 ? 1 : cover);
    writer.color(scene.get(layer, Prop.shadowColor));
    if (image || cover < 1) this.#end(false);
    else this.#endAround(copyBox(crop, local), radius, 0);
  }

  /**
   * Ends a quad over `rect` that shows nothing further than `inset` inside a rounded box. If that leaves out much, the quad
   * becomes four strips around it.
   */
  #endAround(hole: Box, radius: number, inset: number): void {
    const { writer } = this;
    const { look } = writer.draft;
    for (let i = 0; i < 4; i++) {
      const margin = inset + Math.max(0, radius) * 0.3 + 2 / writer.scale[i & 1];
      // The strips meet on numbers that float32 holds exactly, so they snap alike.
      hole[i] = i < 2 ? Math.ceil(hole[i] + margin) : Math.floor(hole[i] - margin);
      if (i < 2) rect[i] = Math.floor(rect[i] * 64) / 64;
    }
    if (writer.tilted || areaOf(intersect(hole, rect)) * writer.scale[0] * writer.scale[1] < MIN_HOLE)
      return this.#end(false);
    const { key } = writer.draft;
    for (let side = 0; side < 4; side++) {
      // Above and below, the whole width; then left and right, between those.
      const left = side === 3 ? hole[2] : rect[0];
      const top = side === 0 ? rect[1] : side === 1 ? hole[3] : hole[1];
      look[Look.rect] = left;
      look[Look.rect + 1] = top;
      look[Look.rect + 2] = (side === 2 ? hole[0] : rect[2]) - left;
      look[Look.rect + 3] = (side === 0 ? hole[1] : side === 1 ? rect[3] : hole[3]) - top;
      writer.draft.key = key;
      this.#end(false);
    }
  }

  #gradient(radius: number): void {
    const { scene, writer } = this;
    const ramp = this.#ramps.get(this.#layer);
    const line = scene.get(this.#layer, Prop.gradientLine);
    writer.begin(local);
    writer.limit(writer.wholeImage(ramp, setBox(texels, 0, 0, Infinity, Infinity), texels));
    writer.texture(writer.draft.texture as Texture, share(copyBox(rect, kept), bounds, UNIT));
    writer.draft.flags |= Feature.paint | (line[4] << QuadFlag.modeShift);
    writer.parameters(line[0], line[1], line[2], line[3]);
    writer.shape(local, radius, 0);
    writer.color(WHITE);
    this.#end(ramp.opaque);
  }

  /** `outline` is the part of the bounds from whose top left the quads are measured. */
  #pieces(radius: number, partial: boolean, outline: Box): void {
    const { scene, writer } = this;
    const layer = this.#layer;
    const flags = scene.flags[layer];
    const pieces = scene.get(layer, Prop.pieces);
    const images = scene.images(layer, ImageSlot.pieces);
    const foreground = scene.get(layer, Prop.foregroundColor);
    const x = piecesShift(scene, layer, 0);
    const y = piecesShift(scene, layer, 1);
    for (let i = 0, at = 0; i < images.length && at < pieces.length; i++, at += PIECE_SIZE) {
      crop[2] = (crop[0] = pieces[at] + x) + pieces[at + 2];
      crop[3] = (crop[1] = pieces[at + 1] + y) + pieces[at + 3];
      if (partial && isEmpty(intersect(copyBox(rect, crop), near))) continue;
      copyBox(rect, crop);
      if (flags & Flag.masksToBounds) intersect(rect, bounds);
      if (isEmpty(rect)) continue;
      writer.begin(measureFrom(outline, copyBox(part, rect)));
      writer.wholeImage(images[i], crop, texels);
      if (!contains(rect, crop)) writer.texture(writer.draft.texture as Texture, share(rect, crop, texels));
      if (flags & Flag.snapPieces) writer.draft.flags |= QuadFlag.snap;
      writer.shape(outline === kept ? local : bounds, radius, 0);
      const ink = pieces[at + 4] as Ink;
      if (ink === Ink.own) writer.alpha = foreground[3];
      writer.color(
        ink === Ink.own ? WHITE : ink === Ink.foreground ? foreground : scene.get(layer, Prop.secondaryColor),
      );
      this.#end(images[i].opaque);
    }
  }
}

/** Measures a box from the top left of another. */
function measureFrom(origin: Box, box: Box): Box {
  for (let i = 0; i < 4; i++) box[i] -= origin[i & 1];
  return box;
}

const toLocal = (box: Box): Box => measureFrom(kept, box);
