import type { CGRect, CGSize } from '../../geometry/types.js';
import type { Bitmap } from '../../graphics/bitmap.js';

/** If more than these would show, a coarser level is used, whatever `levelsOfDetail` says. */
const MAX_VISIBLE_PIXELS = 1 << 25;
const MAX_VISIBLE_TILES = 4096;
/** Tiles that no longer show are kept up to these, for each layer. */
const SPARE_PIXELS = 1 << 22;
const SPARE_TILES = 1024;

/** The area that two rects share, or null if there is none. */
export function overlap(a: CGRect, b: CGRect): CGRect | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** The tiles that cover `visible`, cut to `bounds`, at `scale` pixels per point or less. The grid starts at (0, 0). */
export function chooseTiles(
  visible: CGRect,
  bounds: CGRect,
  tile: CGSize,
  scale: number,
): { scale: number; rects: CGRect[] } {
  const [width, height] = [tile.width / scale, tile.height / scale];
  const [left, top] = [Math.floor(visible.x / width + 1e-6), Math.floor(visible.y / height + 1e-6)];
  const columns = Math.ceil((visible.x + visible.width) / width - 1e-6) - left;
  const rows = Math.ceil((visible.y + visible.height) / height - 1e-6) - top;
  const count = columns * rows;
  if (count > MAX_VISIBLE_TILES || (count > 4 && count * tile.width * tile.height > MAX_VISIBLE_PIXELS)) {
    return chooseTiles(visible, bounds, tile, scale / 2);
  }
  const rects = Array.from({ length: Math.max(0, count) }, (_, i) =>
    overlap({ x: (left + (i % columns)) * width, y: (top + Math.floor(i / columns)) * height, width, height }, bounds),
  );
  return { scale, rects: rects.filter((rect) => rect !== null) };
}

/** Drawn tiles, the least recently shown first. */
export class TileCache {
  readonly #tiles = new Map<string, { rect: CGRect; bitmap: Bitmap }>();

  fetch(rect: CGRect, scale: number, draw: () => Bitmap): Bitmap {
    const key = `${rect.x} ${rect.y} ${rect.width} ${rect.height} ${scale}`;
    const tile = this.#tiles.get(key) ?? { rect, bitmap: draw() };
    this.#tiles.delete(key);
    this.#tiles.set(key, tile);
    return tile.bitmap;
  }

  /** Forgets the tiles of every level that touch `area`, or with null all of them. */
  invalidate(area: CGRect | null): void {
    for (const [key, { rect }] of this.#tiles) if (!area || overlap(rect, area)) this.#tiles.delete(key);
  }

  /** Keeps the `shown` tiles that were fetched last, and as many before them as there is room for. */
  trim(shown: number): void {
    let pixels = 0;
    [...this.#tiles]
      .reverse()
      .slice(shown)
      .forEach(([key, { bitmap }], i) => {
        pixels += bitmap.width * bitmap.height;
        if (pixels > SPARE_PIXELS || i >= SPARE_TILES) this.#tiles.delete(key);
      });
  }
}
