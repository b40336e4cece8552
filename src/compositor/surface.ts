import { BLUR_REACH } from '../commit/records.js';
import {
  areaOf,
  clearBox,
  copyBox,
  copyMap,
  intersect,
  isEmpty,
  isProjective,
  mapBox,
  newBox,
  newMap,
  roundOut,
  setBox,
  setMap,
  shiftBox,
  shiftOutput,
  SPILL,
  unite,
  type Box,
  type PlaneMap,
} from './box.js';
import { Node } from './node.js';
import type { Blur, Texture, TextureStore } from './plan.js';
import type { Records } from './records.js';

/** A texture's sides are multiples of this, so that a picture can grow a little without a new one. */
const SIZE_STEP = 32;

/** A blur is done at a size at which its standard deviation is at most this many texels. */
const MAX_DEVIATION = 4;

const box = /* @__PURE__ */ newBox();
const limit = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** `texture` if it suits a picture of this size, or else a new one in its place. */
function fitTarget(textures: TextureStore, texture: Texture | null, width: number, height: number): Texture {
  width = Math.min(textures.maxSize, Math.ceil(width / SIZE_STEP) * SIZE_STEP);
  height = Math.min(textures.maxSize, Math.ceil(height / SIZE_STEP) * SIZE_STEP);
  if (texture?.alive && texture.width === width && texture.height === height) return texture;
  if (texture) textures.release(texture);
  return textures.createTarget(width, height);
}

/** A blur, the texture that holds its result, and the quad that shows it. */
export class BlurredPicture implements Blur {
  readonly box = newBox();
  /** The part of the output that holds the result. */
  readonly texels = newBox();
  deviation = 0;
  reduction = 1;
  output: Texture | null = null;
  readonly quad: number;

  constructor(
    private readonly records: Records,
    public alphaOnly: boolean,
  ) {
    this.quad = records.takeQuad();
  }

  /** Prepares to blur a box of pixels. Says whether the last result has gone. */
  prepare(pixels: Box, deviation: number): boolean {
    copyBox(this.box, pixels);
    const width = pixels[2] - pixels[0];
    const height = pixels[3] - pixels[1];
    this.deviation = Math.min(deviation, Math.max(width, height));
    this.reduction = Math.max(1, Math.ceil(this.deviation / MAX_DEVIATION));
    setBox(this.texels, 0, 0, width / this.reduction, height / this.reduction);
    const former = this.output;
    this.output = fitTarget(this.records.textures, former, this.texels[2], this.texels[3]);
    return this.output !== former;
  }

  free(): void {
    if (this.output) this.records.textures.release(this.output);
    this.records.freeQuads(this.quad);
  }
}

/** An offscreen picture of a layer. It is kept until its contents change, or the way that they map to its pixels. */
export class Surface {
  texture: Texture | null = null;
  /** The part of the texture in use, from its top left. */
  readonly texels = newBox();
  /** The layer's box space, within the texture. */
  readonly inside: Node;
  /** The pixels of the target that the picture goes into. */
  readonly outside: Node;
  /** Where the picture goes: in those pixels after `alignWith`, in box space after `rasterize`. */
  readonly rect = newBox();
  readonly quad: number;
  /** The texels to redraw in this frame. */
  readonly scissor = newBox();
  /** To be done once the picture has been drawn. */
  blur: Blur | null = null;
  /** What is out of date, in box space. */
  readonly #stale = newBox();
  #wholeStale = true;

  constructor(private readonly records: Records) {
    this.inside = new Node(records);
    this.outside = new Node(records);
    this.quad = records.takeQuad();
  }

  free(): void {
    if (this.texture) this.records.textures.release(this.texture);
    this.inside.free();
    this.outside.free();
    this.records.freeQuads(this.quad);
  }

  invalidate(part: Box | null): void {
    if (part) unite(this.#stale, part);
    else this.#wholeStale = true;
  }

  /**
   * Lays the picture's texels on the pixels of `parent`'s target, so that it looks as it would if drawn there directly.
   * A move by whole pixels keeps it. So does any move while `moving`, at the price of being resampled.
   * `blur` is the standard deviation, in pixels, that needs room around it. False if none of it can be seen.
   */
  alignWith(parent: Node, toPixels: PlaneMap, extent: Box, blur: number, moving: boolean, screenArea: number): boolean {
    copyMap(map, toPixels);
    let x = 0;
    let y = 0;
    if (!isProjective(map)) {
      const exactX = Math.round(map[6] * 256) / 256;
      const exactY = Math.round(map[7] * 256) / 256;
      x = moving ? exactX : Math.floor(exactX);
      y = moving ? exactY : Math.floor(exactY);
      map[6] = exactX - x;
      map[7] = exactY - y;
    }
    const { maxSize } = this.records.textures;
    const margin = Math.min(SPILL + blur * BLUR_REACH, maxSize / 4);
    roundOut(mapBox(copyBox(box, extent), map), margin);
    // A picture much larger than the screen is cut to what can be seen, though it is then redrawn when it moves.
    if (areaOf(box) > 2 * screenArea + (1 << 18) || Math.max(box[2] - box[0], box[3] - box[1]) > maxSize) {
      intersect(box, roundOut(shiftBox(copyBox(limit, parent.reach), -x, -y), blur > 0 ? 2 * margin : 0));
      // If it is still too large, the room around what can be seen goes first.
      for (let i = 0; i < 2; i++) {
        const start = Math.floor(parent.reach[i] - (i === 0 ? x : y));
        box[i] = Math.max(box[i], Math.min(start, box[i + 2] - maxSize));
        box[i + 2] = Math.min(box[i + 2], box[i] + maxSize);
      }
    }
    if (isEmpty(box)) return false;
    shiftBox(copyBox(this.rect, box), x, y);
    this.outside.asPixels(parent);
    this.#aim(shiftOutput(map, -box[0], -box[1]), box[2] - box[0], box[3] - box[1]);
    return true;
  }

  /** Draws `extent` of box space at about `scale` texels per point, whatever the layer's place and transform. */
  rasterize(extent: Box, scale: number, maxArea: number): void {
    const width = extent[2] - extent[0];
    const height = extent[3] - extent[1];
    scale = Math.min(
      scale,
      this.records.textures.maxSize / Math.max(width, height),
      Math.sqrt(maxArea / (width * height)),
    );
    const columns = Math.max(1, Math.round(width * scale));
    const rows = Math.max(1, Math.round(height * scale));
    copyBox(this.rect, extent);
    setMap(map, columns / width, rows / height, (-extent[0] * columns) / width, (-extent[1] * rows) / height);
    this.#aim(map, columns, rows);
  }

  /** Covers the same texels as `other`, and redraws what it does. */
  mirror(other: Surface): void {
    this.#aim(other.inside.map, other.texels[2], other.texels[3]);
    unite(this.scissor, other.scissor);
  }

  #aim(toTexels: PlaneMap, width: number, height: number): void {
    const { inside, texels, scissor } = this;
    const former = this.texture;
    this.texture = fitTarget(this.records.textures, former, width, height);
    let whole = this.#wholeStale || this.texture !== former || texels[2] !== width || texels[3] !== height;
    for (let i = 0; i < 9; i++) whole ||= inside.map[i] !== toTexels[i];
    setBox(texels, 0, 0, width, height);
    copyMap(inside.startTarget(width, height).map, toTexels);
    inside.finish();
    if (whole) copyBox(scissor, texels);
    else intersect(roundOut(mapBox(copyBox(scissor, this.#stale), inside.map), SPILL), texels);
    clearBox(this.#stale);
    this.#wholeStale = false;
  }
}
