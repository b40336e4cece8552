// Shows a text layout on a layer, as pieces that the compositor colours and places.
import { Flag, ImageSlot, Ink, PIECE_SIZE, Prop } from '../../commit/properties.js';
import type { CGSize } from '../../geometry/types.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Run } from '../../graphics/text/face.js';
import type { TextLayout } from '../../graphics/text/layout.js';
import { lineOffset, type Alignment } from '../../graphics/text/placement.js';
import { cropTile, rasterScale, silhouetteOf, spriteOf, type Tile } from '../../graphics/text/raster.js';
import type { LayerNode } from '../node.js';

/** A run starts on one of so many fractions of a pixel. */
const PHASES = 4;
/** Text of more pixels to the em starts on whole pixels, where the difference cannot be seen. */
const MAX_PHASED_EM = 128;
/** One layer's distinct runs take about so many pixels at most. Beyond that they are drawn smaller and magnified. */
const MAX_LAYER_PIXELS = 32 << 20;

const NO_BITMAPS: readonly Bitmap[] = [];
/** Where the pieces are collected. Only the first `PIECE_SIZE` numbers for each bitmap count. */
let numbers = new Float64Array(256 * PIECE_SIZE);
const anchor = [0, 0, 0, 0];

function affordableScale({ face, lines, width, height }: TextLayout, scale: number): number {
  if (width * height * scale * scale * PHASES <= MAX_LAYER_PIXELS) return scale;
  const distinct = new Set<Run>();
  for (const line of lines) for (const { run } of line.runs) distinct.add(run);
  let area = 0;
  for (const run of distinct) area += run.width * face.lineHeight;
  while (area * scale * scale > MAX_LAYER_PIXELS) scale /= 2;
  return scale;
}

function addPieces(
  bitmaps: Bitmap[],
  layout: TextLayout,
  x: number,
  top: number,
  room: number,
  alignment: Alignment,
  screenScale: number,
  shadow: boolean,
): void {
  const { face, lines } = layout;
  const phases = face.size * screenScale > MAX_PHASED_EM ? 1 : PHASES;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const left = x + lineOffset(line, room, alignment);
    const baseline = Math.round((top + face.ascent + index * face.lineHeight) * screenScale) / screenScale;
    for (const placed of line.runs) {
      const { run } = placed;
      const start = left + placed.x;
      if (run.blank || (line.clipped && (start > x + room + face.size || start + run.width < x - face.size))) continue;
      const scale = rasterScale(run, screenScale);
      const exact = Math.round(start * scale * phases) / phases;
      const origin = Math.floor(exact);
      const { tiles, colored } = spriteOf(run, scale, exact - origin);
      for (let i = 0; i < tiles.length; i++) {
        let tile: Tile | null = tiles[i];
        if (line.clipped)
          tile = cropTile(tile, Math.round(x * scale) - origin, Math.round((x + room) * scale) - origin);
        if (tile === null) continue;
        if (shadow && colored) tile = silhouetteOf(tile);
        const at = bitmaps.length * PIECE_SIZE;
        if (at === numbers.length) {
          const larger = new Float64Array(2 * at);
          larger.set(numbers);
          numbers = larger;
        }
        numbers[at] = (origin + tile.x) / scale;
        numbers[at + 1] = baseline + tile.y / scale;
        numbers[at + 2] = tile.bitmap.width / scale;
        numbers[at + 3] = tile.bitmap.height / scale;
        numbers[at + 4] = shadow ? Ink.secondary : colored ? Ink.own : Ink.foreground;
        bitmaps.push(tile.bitmap);
      }
    }
  }
}

function put(layer: LayerNode, bitmaps: readonly Bitmap[]): void {
  const count = bitmaps.length * PIECE_SIZE;
  const former = layer.$get(Prop.pieces);
  let same = former.length === count;
  for (let i = 0; same && i < count; i++) same = former[i] === numbers[i];
  if (!same) {
    if (former.length === 0) layer.$put(Prop.pieces, numbers.subarray(0, count));
    else {
      // The layer's own list is rewritten in place, since text that changes often changes its length too.
      const stored = former as number[];
      if (stored.length > count) stored.length = count;
      for (let i = 0; i < count; i++) stored[i] = numbers[i];
      layer.$markDirty(1 << Prop.pieces);
    }
  }
  const shown = layer.$images?.[ImageSlot.pieces] ?? NO_BITMAPS;
  same = shown.length === bitmaps.length;
  for (let i = 0; same && i < bitmaps.length; i++) same = shown[i] === bitmaps[i];
  if (!same) layer.$putImages(ImageSlot.pieces, bitmaps);
}

/**
 * Gives a layer the pieces of a layout. `x` and `room` are the sides between which lines are aligned; `x` and `top`
 * count from the top left of the bounds. A shadow is the same pieces beneath, moved by whole pixels.
 */
export function showText(
  layer: LayerNode,
  layout: TextLayout,
  x: number,
  top: number,
  room: number,
  alignment: Alignment,
  screenScale: number,
  shadowOffset: CGSize | null,
): void {
  const bitmaps: Bitmap[] = [];
  const scale = affordableScale(layout, screenScale);
  if (shadowOffset) {
    const dx = Math.round(shadowOffset.width * scale) / scale;
    const dy = Math.round(shadowOffset.height * scale) / scale;
    addPieces(bitmaps, layout, x + dx, top + dy, room, alignment, scale, true);
  }
  addPieces(bitmaps, layout, x, top, room, alignment, scale, false);
  layer.$putFlags(Flag.snapPieces, Flag.snapPieces);
  put(layer, bitmaps);
}

/** Keeps the text in line with the bounds while they animate. `down` is 0 for text at the top, and 0.5 for the middle. */
export function anchorText(layer: LayerNode, alignment: Alignment, down: number): void {
  anchor[0] = layer.$width;
  anchor[1] = layer.$height;
  anchor[2] = alignment === 'center' ? 0.5 : alignment === 'right' ? 1 : 0;
  anchor[3] = down;
  if (!layer.$has(Prop.piecesAnchor, anchor)) layer.$put(Prop.piecesAnchor, anchor);
}

export function hideText(layer: LayerNode): void {
  put(layer, NO_BITMAPS);
}
