// Turns runs into bitmaps: white with alpha, for the compositor to colour, unless the glyphs have colours of their own.
import { getPlatform } from '../../platform/platform.js';
import { Bitmap } from '../bitmap.js';
import { charge, measure, touch, useFont, type Run } from './face.js';
import { fontEpoch } from './families.js';

/** No piece is larger than this, in pixels, either way. */
export const MAX_TILE = 512;
/** Text that would be larger than these, in pixels, is drawn smaller and magnified. */
const MAX_EM = 1024;
const MAX_RUN_WIDTH = 8192;
const SCRATCH_WIDTH = 512;
const SCRATCH_HEIGHT = 160;

/** A bitmap, and its top left in pixels from the run's origin on the baseline. */
export interface Tile {
  readonly bitmap: Bitmap;
  readonly x: number;
  readonly y: number;
  /** The last part that was cut from it. */
  cropped?: Tile;
  silhouette?: Tile;
}

/** A run's pixels at one scale, shifted right by a fraction of a pixel. */
export interface Sprite {
  readonly scale: number;
  readonly phase: number;
  readonly colored: boolean;
  readonly tiles: readonly Tile[];
}

interface InkBox {
  left: number;
  top: number;
  right: number;
  bottom: number;
  colored: boolean;
}

let scratch: CanvasRenderingContext2D | null = null;
let scratchFont = '';
let scratchEpoch = 0;

function blankContext(width: number, height: number, css: string): CanvasRenderingContext2D {
  if (width > SCRATCH_WIDTH || height > SCRATCH_HEIGHT) {
    const context = getPlatform().createContext2D(width, height);
    useFont(context, css);
    return context;
  }
  if (!scratch || scratchEpoch !== fontEpoch) {
    scratch = getPlatform().createContext2D(SCRATCH_WIDTH, SCRATCH_HEIGHT);
    scratchEpoch = fontEpoch;
    scratchFont = '';
  }
  scratch.resetTransform();
  scratch.clearRect(0, 0, SCRATCH_WIDTH, SCRATCH_HEIGHT);
  if (css !== scratchFont) useFont(scratch, (scratchFont = css));
  return scratch;
}

function copyRect(
  data: Uint8Array | Uint8ClampedArray,
  stride: number,
  left: number,
  top: number,
  width: number,
  height: number,
): Uint8Array {
  const copy = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * stride + left) * 4;
    copy.set(data.subarray(start, start + width * 4), row * width * 4);
  }
  return copy;
}

function whiten(data: Uint8Array): Uint8Array {
  for (let i = 0; i < data.length; i += 4) data[i] = data[i + 1] = data[i + 2] = 255;
  return data;
}

/** The box of the pixels that are not clear, and whether any of them is not black. */
function findInk(data: Uint8ClampedArray, width: number, height: number): InkBox {
  const ink = { left: width, top: height, right: 0, bottom: 0, colored: false };
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i += 4) {
      if (data[i + 3] === 0) continue;
      if (x < ink.left) ink.left = x;
      if (x >= ink.right) ink.right = x + 1;
      if (y < ink.top) ink.top = y;
      ink.bottom = y + 1;
      if (data[i + 3] > 64 && Math.max(data[i], data[i + 1], data[i + 2]) > 15) ink.colored = true;
    }
  }
  return ink;
}

function rasterize(run: Run, scale: number, phase: number): Sprite {
  const { css, size, ascent, lineHeight } = run.face;
  const box = measure(css, run.text);
  const reach = (points: number): number => Math.ceil(Math.min(points || 0, 8 * size) * scale);
  // The measured box can miss the ink of fallback fonts, so the margin grows until no ink touches the edge.
  for (let margin = 2 + reach(size / 8), attempt = 0; ; margin *= 3, attempt++) {
    const originX = margin + reach(Math.max(0, box.actualBoundingBoxLeft));
    const originY = margin + reach(Math.max(ascent, box.actualBoundingBoxAscent));
    const overhang = reach(Math.max(0, box.actualBoundingBoxRight - run.width));
    const width = originX + Math.ceil(run.width * scale) + overhang + margin;
    const height = originY + reach(Math.max(lineHeight - ascent, box.actualBoundingBoxDescent)) + margin;
    const context = blankContext(width, height, css);
    context.setTransform(scale, 0, 0, scale, originX + phase, originY);
    // Canvas 2D thickens light text. One mask serves every colour, so it is that of the commonest.
    context.fillStyle = '#000';
    context.fillText(run.text, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const ink = findInk(data, width, height);
    const tiles: Tile[] = [];
    const sprite = { scale, phase, colored: ink.colored, tiles };
    if (ink.right === 0) return sprite;
    if (attempt < 2 && (ink.left === 0 || ink.top === 0 || ink.right === width || ink.bottom === height)) continue;
    // A clear border lets the edges fade when the text is scaled or turned.
    const right = Math.min(width, ink.right + 1);
    const bottom = Math.min(height, ink.bottom + 1);
    for (let y = Math.max(0, ink.top - 1); y < bottom; y += MAX_TILE) {
      for (let x = Math.max(0, ink.left - 1); x < right; x += MAX_TILE) {
        const columns = Math.min(MAX_TILE, right - x);
        const rows = Math.min(MAX_TILE, bottom - y);
        const pixels = copyRect(data, width, x, y, columns, rows);
        const bitmap = new Bitmap(columns, rows, scale, ink.colored ? pixels : whiten(pixels));
        tiles.push({ bitmap, x: x - originX, y: y - originY });
      }
    }
    return sprite;
  }
}

/** The scale at which a run is drawn for a screen of `scale`: the same, unless it is enormous. */
export function rasterScale(run: Run, scale: number): number {
  return Math.min(scale, MAX_EM / run.face.size, MAX_RUN_WIDTH / run.width);
}

export function spriteOf(run: Run, scale: number, phase: number): Sprite {
  const known = run.sprites;
  for (let i = 0; known !== null && i < known.length; i++) {
    if (known[i].phase !== phase || known[i].scale !== scale) continue;
    touch(run);
    return known[i];
  }
  const sprite = rasterize(run, scale, phase);
  // A run that is zoomed through many scales keeps the latest few.
  const dropped = (run.sprites ??= []).push(sprite) > 16 ? run.sprites.shift() : undefined;
  charge(run, bytesOf(sprite) - (dropped ? bytesOf(dropped) : 0));
  return sprite;
}

function bytesOf({ tiles }: Sprite): number {
  return tiles.reduce((sum, { bitmap }) => sum + bitmap.width * bitmap.height * 4, 0);
}

/** The columns of a tile from `left` to `right`, in the tile's own terms of x; null if there are none. */
export function cropTile(tile: Tile, left: number, right: number): Tile | null {
  const { width, height, scale, data } = tile.bitmap;
  const x = Math.max(left, tile.x);
  const columns = Math.min(right, tile.x + width) - x;
  if (columns <= 0) return null;
  if (columns === width) return tile;
  if (tile.cropped?.x !== x || tile.cropped.bitmap.width !== columns) {
    const pixels = copyRect(data as Uint8Array, width, x - tile.x, 0, columns, height);
    tile.cropped = { bitmap: new Bitmap(columns, height, scale, pixels), x, y: tile.y };
  }
  return tile.cropped;
}

/** A coloured tile in white, for its shadow. */
export function silhouetteOf(tile: Tile): Tile {
  const { width, height, scale, data } = tile.bitmap;
  tile.silhouette ??= {
    bitmap: new Bitmap(width, height, scale, whiten((data as Uint8Array).slice())),
    x: tile.x,
    y: tile.y,
  };
  return tile.silhouette;
}
