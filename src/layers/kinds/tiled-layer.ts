import { ImageSlot, Ink, Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { checkSize, mismatch } from '../../geometry/validate.js';
import { BackingStore } from '../../graphics/backing-store.js';
import { Bitmap } from '../../graphics/bitmap.js';
import type { KeyPath } from '../animation/key-paths.js';
import type { LayerContext } from '../context.js';
import { drawLayerRect } from '../display.js';
import { CALayer, type CALayerOptions } from '../layer.js';
import type { Timer } from '../timers.js';
import { chooseTiles, TileCache } from './tiled-grid.js';
import { nextMovement, visiblePart } from './tiled-visibility.js';

const MAX_LEVELS = 40;
const MIN_TILE_SIDE = 16;
const MAX_TILE_SIDE = 4096;

/** Any of the layer's writable properties. */
export interface CATiledLayerOptions
  extends CALayerOptions, Partial<Pick<CATiledLayer, 'tileSize' | 'levelsOfDetail' | 'levelsOfDetailBias'>> {}

function checkWhole(value: number, name: string, low: number, high: number): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  throw mismatch(name, `an integer from ${low} to ${high}`, value);
}

/** A layer of any size, whose contents are drawn a tile at a time, only where they show and only as finely as needed. */
export class CATiledLayer extends CALayer {
  #tileSize: CGSize = { width: 256, height: 256 };
  #levelsOfDetail = 1;
  #levelsOfDetailBias = 0;
  #tileRect: CGRect | null = null;
  #timer: Timer | null = null;
  readonly #cache = new TileCache();

  constructor(options?: CATiledLayerOptions) {
    super(options);
    applyOptions(this, CATiledLayer, options);
  }

  /** The size of a tile in pixels, from 16 to 4096 a side; 256 × 256 by default. */
  get tileSize(): CGSize {
    return { ...this.#tileSize };
  }
  set tileSize(value: CGSize) {
    const width = checkWhole(checkSize(value, 'tileSize').width, 'tileSize.width', MIN_TILE_SIDE, MAX_TILE_SIDE);
    this.#tileSize = { width, height: checkWhole(value.height, 'tileSize.height', MIN_TILE_SIDE, MAX_TILE_SIDE) };
    this.$context?.setNeedsCommit();
  }

  /** How many resolutions there are, each half of the one before; 1 by default. */
  get levelsOfDetail(): number {
    return this.#levelsOfDetail;
  }
  set levelsOfDetail(value: number) {
    this.#levelsOfDetail = checkWhole(value, 'levelsOfDetail', 1, MAX_LEVELS);
    this.$context?.setNeedsCommit();
  }

  /** How many of the levels are finer than `contentsScale`, for zooming in; 0 by default. */
  get levelsOfDetailBias(): number {
    return this.#levelsOfDetailBias;
  }
  set levelsOfDetailBias(value: number) {
    this.#levelsOfDetailBias = checkWhole(value, 'levelsOfDetailBias', 0, MAX_LEVELS);
    this.$context?.setNeedsCommit();
  }

  /** The tile that is being drawn, in the bounds coordinates; null outside drawing. A view's `drawRect` is given it. */
  get tileRect(): CGRect | null {
    return this.#tileRect && { ...this.#tileRect };
  }

  /** Forgets the tiles that were marked as needing display, and draws those of them that show. */
  override display(): void {
    this.#cache.invalidate(this.$extras?.invalidRect ?? null);
    this.#update();
  }

  /** @internal Its presentation layers are tiled layers too. */
  override $keyPath(name: string): KeyPath | null {
    return super.$keyPath(name);
  }

  /** @internal */
  override $contextDidChange(former: LayerContext | null): void {
    if (former) {
      former.afterLayout.delete(this.#afterLayout);
      former.frameCallbacks.delete(this.#step);
      former.timers.cancel(this.#timer);
      this.#cache.invalidate(null);
      this.#show([], []);
    }
    this.$context?.afterLayout.add(this.#afterLayout);
    super.$contextDidChange(former);
  }

  readonly #step = (): void => this.$context?.setNeedsCommit();

  readonly #afterLayout = (): void => {
    if (!this.needsDisplay()) this.#update();
  };

  /** The compositor moves animated layers with no commit, so the layer asks for one whenever that may uncover a tile. */
  #followAnimations(context: LayerContext): void {
    const next = nextMovement(this, context.now);
    context.timers.cancel(this.#timer);
    if (next <= context.now) context.addFrameCallback(this.#step);
    else {
      context.frameCallbacks.delete(this.#step);
      if (next < Infinity) this.#timer = context.timers.at(next, this.#step);
    }
  }

  #update(): void {
    const context = this.$context;
    if (!context || this.#tileRect) return;
    this.#followAnimations(context);
    const part = this.$draws() ? visiblePart(this, context) : null;
    if (!part) return this.#show([], []);
    const finest = this.#levelsOfDetailBias;
    const wanted = Math.ceil(Math.log2((part.zoom * context.scale) / this.$scale) - 1e-6);
    const level = Math.min(finest, Math.max(finest - this.#levelsOfDetail + 1, wanted));
    const { scale, rects } = chooseTiles(part.rect, this.bounds, this.#tileSize, this.$scale * 2 ** level);
    const bitmaps: Bitmap[] = [];
    for (const rect of rects) {
      bitmaps.push(this.#cache.fetch(rect, scale, () => this.#drawTile(rect, scale)));
      if (this.$context !== context) return;
    }
    this.#show(rects, bitmaps);
    this.#cache.trim(rects.length);
  }

  #drawTile(rect: CGRect, scale: number): Bitmap {
    const store = new BackingStore(rect.width, rect.height, scale);
    this.#tileRect = rect;
    try {
      store.draw({ ...rect, x: 0, y: 0 }, rect, true, (context) => drawLayerRect(this, { ...rect }, context));
    } finally {
      this.#tileRect = null;
    }
    const { width, height, data } = store.bitmap;
    return new Bitmap(width, height, scale, data);
  }

  #show(rects: CGRect[], bitmaps: Bitmap[]): void {
    const pieces = bitmaps.flatMap(({ width, height, scale }, i) => [
      rects[i].x,
      rects[i].y,
      width / scale,
      height / scale,
      Ink.own,
    ]);
    if (!this.$has(Prop.pieces, pieces)) this.$put(Prop.pieces, pieces);
    const shown = this.$images?.[ImageSlot.pieces] ?? [];
    if (shown.length !== bitmaps.length || shown.some((bitmap, i) => bitmap !== bitmaps[i]))
      this.$putImages(ImageSlot.pieces, bitmaps);
  }
}
