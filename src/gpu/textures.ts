import type { ScreenStats } from '../commit/commit.js';
import type { Box } from '../compositor/box.js';
import type { ImageResource } from '../compositor/images.js';
import type { Placement, Texture, TextureStore } from '../compositor/plan.js';
import { makeTexels, reduceSource, type PixelSource } from './pixels.js';
import { Shelves } from './shelves.js';

export const DEFAULT_TEXTURE_BUDGET = 256 << 20;

/** The first atlas is small, since most scenes need no other. */
const FIRST_ATLAS_SIDE = 1024;
const ATLAS_SIDE = 2048;

/** Larger images get a texture of their own. */
const MAX_ATLAS_AREA = 384 * 384;

/** The texels around an image in an atlas that repeat its edge. A soft edge at half size samples one and a half out. */
const BORDER = 2;

/** The unit on which textures are bound to be written. Nothing samples it. */
export const WORK_UNIT = 10;

/** How often any context has been asked for memory. A frame that leaves it alone cannot have been refused any. */
export const allocations = { count: 0 };

export class GpuTexture implements Texture {
  alive = true;
  /** The frame that last drew it. */
  lastUse = 0;
  framebuffer: WebGLFramebuffer | null = null;
  shelves: Shelves | null = null;
  /** The images in it. */
  readonly entries = new Set<Entry>();
  /** Texels that belong to images that have gone. */
  waste = 0;

  constructor(
    readonly handle: WebGLTexture,
    readonly width: number,
    readonly height: number,
  ) {}
}

interface Entry extends Placement {
  /** In texels, as is `height`. */
  readonly width: number;
  readonly height: number;
  readonly texture: GpuTexture;
  readonly key: number | string;
  readonly source: PixelSource;
  /** The frame that last asked for it. */
  lastUse: number;
}

const areaInAtlas = ({ width, height }: Entry): number => (width + 2 * BORDER) * (height + 2 * BORDER);

function setWrap(gl: WebGL2RenderingContext, wrap: number): void {
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap);
}

/** Makes an empty texture of one level, bound on `WORK_UNIT`. */
export function createTexture(
  gl: WebGL2RenderingContext,
  format: number,
  width: number,
  height: number,
  filter: number,
): WebGLTexture {
  const handle = gl.createTexture();
  allocations.count++;
  gl.activeTexture(gl.TEXTURE0 + WORK_UNIT);
  gl.bindTexture(gl.TEXTURE_2D, handle);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
  setWrap(gl, gl.CLAMP_TO_EDGE);
  return handle;
}

/** All textures of images and offscreen pictures. Any of them can be dropped between frames, and is made again on demand. */
export class Textures implements TextureStore {
  /** The renderer sets it. */
  maxSize = 0;
  epoch = 0;
  #frame = 1;
  /** The last frame that drew the whole screen. What has not been used since then is out of view. */
  #wholeFrame = 0;
  readonly #all = new Set<GpuTexture>();
  #atlases: GpuTexture[] = [];

  constructor(
    public gl: WebGL2RenderingContext,
    private readonly stats: ScreenStats,
    public budget: number,
  ) {}

  get isOverBudget(): boolean {
    return this.stats.textureBytes > this.budget;
  }

  /** The longest side of any texture. */
  get longestSide(): number {
    return [...this.#all].reduce((side, { width, height }) => Math.max(side, width, height), 0);
  }

  place(image: ImageResource, crop: Box | null, halvingsX: number, halvingsY: number): Placement {
    const level = halvingsX * 32 + halvingsY;
    const key = crop ? `${level} ${crop.join()}` : level;
    const placed = image.placements.get(key) as Entry | undefined;
    if (placed) {
      placed.lastUse = placed.texture.lastUse = this.#frame;
      return placed;
    }

    const [x, y, right, bottom] = crop ?? [0, 0, image.width, image.height];
    const source = { image, x, y, width: right - x, height: bottom - y, stepX: 1 << halvingsX, stepY: 1 << halvingsY };
    const width = Math.ceil(source.width / source.stepX);
    const height = Math.ceil(source.height / source.stepY);
    const shared =
      image.data && width * height <= MAX_ATLAS_AREA && Math.max(width, height) + 2 * BORDER <= this.#atlasSide(0);
    const place = shared ? this.#placeInAtlas(width, height) : { texture: this.#create(width, height), x: 0, y: 0 };
    const entry: Entry = { ...place, key, source, width, height, lastUse: this.#frame };
    this.use(entry.texture).entries.add(entry);
    image.placements.set(key, entry);
    this.#upload(entry, 0, 0, width, height);
    return entry;
  }

  update(image: ImageResource, box: Box): void {
    for (const entry of image.placements.values() as Iterable<Entry>) {
      const { x, y, stepX, stepY } = entry.source;
      const left = Math.max(0, Math.floor((box[0] - x) / stepX));
      const top = Math.max(0, Math.floor((box[1] - y) / stepY));
      const right = Math.min(entry.width, Math.ceil((box[2] - x) / stepX));
      const bottom = Math.min(entry.height, Math.ceil((box[3] - y) / stepY));
      if (left < right && top < bottom) this.#upload(entry, left, top, right, bottom);
    }
  }

  forget(image: ImageResource): void {
    for (const entry of image.placements.values() as Iterable<Entry>) {
      const { texture } = entry;
      texture.entries.delete(entry);
      if (texture.shelves) texture.waste += areaInAtlas(entry);
      else this.release(texture);
    }
    image.placements.clear();
  }

  createTarget(width: number, height: number): GpuTexture {
    const { gl } = this;
    const texture = this.#create(width, height);
    texture.framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, texture.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture.handle, 0);
    return texture;
  }

  release(target: Texture): void {
    const texture = target as GpuTexture;
    if (!this.#all.delete(texture)) return;
    texture.alive = false;
    for (const { source, key } of texture.entries) source.image.placements.delete(key);
    texture.entries.clear();
    if (texture.shelves) this.#atlases = this.#atlases.filter((atlas) => atlas !== texture);
    if (texture.framebuffer) this.gl.deleteFramebuffer(texture.framebuffer);
    this.gl.deleteTexture(texture.handle);
    this.stats.textures--;
    this.stats.textureBytes -= texture.width * texture.height * 4;
  }

  use(texture: Texture): GpuTexture {
    (texture as GpuTexture).lastUse = this.#frame;
    return texture as GpuTexture;
  }

  beginFrame(whole: boolean): void {
    this.#frame++;
    if (whole) this.#wholeFrame = this.#frame;
  }

  /** Gives up textures that are out of view, the least recently drawn first, and says whether the rest are within budget. */
  trim(): boolean {
    if (!this.isOverBudget) return true;
    for (const texture of [...this.#all].sort((a, b) => a.lastUse - b.lastUse)) {
      if (!this.isOverBudget || texture.lastUse >= this.#wholeFrame) break;
      this.#evict(texture);
    }
    return !this.isOverBudget;
  }

  /** Gives up atlases of which a quarter is out of view, and says whether there were any. The frame must have placed all that it shows. */
  compact(): boolean {
    const atlases = this.#atlases;
    for (const atlas of atlases) {
      let filled = atlas.waste;
      let shown = 0;
      for (const entry of atlas.entries) {
        filled += areaInAtlas(entry);
        if (entry.lastUse === this.#frame) shown += areaInAtlas(entry);
      }
      if (shown < filled * 0.75) this.#evict(atlas);
    }
    return this.#atlases !== atlases;
  }

  /** Ends a frame, and gives up atlases that are mostly waste. */
  endFrame(): void {
    for (let i = this.#atlases.length - 1; i >= 0; i--) {
      const atlas = this.#atlases[i];
      const unused = atlas.entries.size === 0 && this.#atlases.length > 1;
      if (unused || atlas.waste * 2 > atlas.width * atlas.height) this.#evict(atlas);
    }
  }

  releaseAll(): void {
    for (const texture of this.#all) this.#evict(texture);
  }

  #evict(texture: GpuTexture): void {
    if (!texture.framebuffer) this.epoch++;
    this.release(texture);
  }

  #create(width: number, height: number): GpuTexture {
    const { gl } = this;
    const texture = new GpuTexture(createTexture(gl, gl.RGBA8, width, height, gl.LINEAR), width, height);
    this.#all.add(this.use(texture));
    this.stats.textures++;
    this.stats.textureBytes += width * height * 4;
    return texture;
  }

  /** The side of the next atlas, when there are `count` already. No atlas takes more than a quarter of the budget. */
  #atlasSide(count: number): number {
    const affordable = 2 ** Math.floor(Math.log2(this.budget / 16) / 2);
    return Math.min(count === 0 ? FIRST_ATLAS_SIDE : ATLAS_SIDE, this.maxSize, Math.max(64, affordable));
  }

  /** Each image gets a border that repeats its edge, so that filtering never reaches a neighbour. */
  #placeInAtlas(width: number, height: number): { texture: GpuTexture; x: number; y: number } {
    for (let i = 0; ; i++) {
      if (i === this.#atlases.length) {
        const side = this.#atlasSide(i);
        this.#atlases.push(this.#create(side, side));
        this.#atlases[i].shelves = new Shelves(side);
        // Nothing samples past an atlas's edge, and SwiftShader wraps a twentieth sooner than it clamps.
        setWrap(this.gl, this.gl.REPEAT);
      }
      const texture = this.#atlases[i];
      const corner = texture.shelves?.allocate(width + 2 * BORDER, height + 2 * BORDER);
      if (corner) return { texture, x: corner.x + BORDER, y: corner.y + BORDER };
    }
  }

  /** Uploads a box of an entry's texels, with any of its border that they feed. */
  #upload(entry: Entry, left: number, top: number, right: number, bottom: number): void {
    const { gl } = this;
    const { image } = entry.source;
    gl.activeTexture(gl.TEXTURE0 + WORK_UNIT);
    gl.bindTexture(gl.TEXTURE_2D, entry.texture.handle);
    if (image.source) {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
      try {
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, reduceSource(entry.source));
      } catch (error) {
        // A closed bitmap or a tainted canvas leaves its own layer as it was, and no other.
        console.error('Quadkit: an image source cannot be read', error);
      }
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    } else {
      if (entry.texture.shelves) {
        if (left === 0) left -= BORDER;
        if (top === 0) top -= BORDER;
        if (right === entry.width) right += BORDER;
        if (bottom === entry.height) bottom += BORDER;
      }
      const texels = makeTexels(entry.source, left, top, right, bottom);
      gl.texSubImage2D(
        gl.TEXTURE_2D,
        0,
        entry.x + left,
        entry.y + top,
        right - left,
        bottom - top,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        texels,
      );
    }
    this.stats.bytesUploaded += (right - left) * (bottom - top) * 4;
  }
}
