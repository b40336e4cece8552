import { Feature, Look, NodeRecord, Place, SNAP_BIAS, Turn } from '../commit/records.js';
import { grown } from './arrays.js';
import { copyBox, intersect, isEmpty, mapBox, newBox, newMap, roundOut, setBox, SPILL, type Box } from './box.js';
import { Key, type Records } from './records.js';

/** Coverage is kept for square tiles of this many pixels. */
const TILE = 8;

/** Small quads are tested only once this share of the tiles is covered. */
const WORTH_TESTING = 1 / 8;

const box = /* @__PURE__ */ newBox();
const clip = /* @__PURE__ */ newBox();
const map = /* @__PURE__ */ newMap();

/** The pixels of `scissor` that a quad may touch; or with `inner`, those that an axis-aligned one surely covers. */
export function pixelBox(records: Records, quad: number, scissor: Box, inner: boolean, out: Box): Box {
  if (!inner && records.keys[quad] & (Key.overflows | Feature.perspective)) return copyBox(out, scissor);
  const places = records.places.data;
  const turns = records.turns.data;
  const looks = records.looks.data;
  const nodes = records.nodes.data;
  const place = quad * Place.size;
  const turn = quad * Turn.size;
  const rect = quad * Look.size + Look.rect;
  const node = places[place + Place.origin + 2] * NodeRecord.size;
  for (let i = 0; i < 2; i++) {
    const x = nodes[node + NodeRecord.matrix + i];
    const y = nodes[node + NodeRecord.matrix + 2 + i];
    map[i] = x * turns[turn] + y * turns[turn + 1];
    map[3 + i] = x * turns[turn + 2] + y * turns[turn + 3];
    map[6 + i] =
      x * places[place + Place.origin] + y * places[place + Place.origin + 1] + nodes[node + NodeRecord.origin + i];
  }
  mapBox(
    setBox(out, looks[rect], looks[rect + 1], looks[rect] + looks[rect + 2], looks[rect + 1] + looks[rect + 3]),
    map,
  );
  // The GPU rounds differently, so an edge near the threshold counts as falling short.
  if (inner) for (let i = 0; i < 4; i++) out[i] = Math.ceil(out[i] - SNAP_BIAS + (i < 2 ? 0.05 : -0.05));
  else roundOut(out, SPILL / 2);
  for (let i = 0; i < 4; i++) clip[i] = nodes[node + NodeRecord.clip + i];
  return intersect(intersect(out, clip), scissor);
}

/** Finds the quads of a pass that opaque ones in front of them hide. */
export class Occlusion {
  /** One bit for each tile. */
  #tiles = new Int32Array(0);
  #rowWords = 0;
  #rows = 0;
  readonly #span = new Int32Array(4);

  constructor(private readonly records: Records) {}

  /** Drops the hidden quads from a range of `quads`, moving the rest to its end, and gives its new start. */
  cull(quads: Int32Array, start: number, end: number, scissor: Box): number {
    const { records } = this;
    const { keys } = records;
    const occluder = Key.opaque | Key.large;
    let front = end - 1;
    while (front > start && (keys[quads[front]] & occluder) !== occluder) front--;
    if (front <= start) return start;

    const columns = Math.ceil((scissor[2] - scissor[0]) / TILE);
    this.#rows = Math.ceil((scissor[3] - scissor[1]) / TILE);
    this.#rowWords = (columns + 31) >> 5;
    this.#tiles = grown(this.#tiles, this.#rows * this.#rowWords).fill(0);
    let covered = 0;
    let kept = front + 1;
    for (let i = front; i >= start; i--) {
      const quad = quads[i];
      const key = keys[quad];
      const tested = covered > 0 && (key & Key.large || covered > columns * this.#rows * WORTH_TESTING);
      if (tested && this.#hides(pixelBox(records, quad, scissor, false, box), scissor)) continue;
      quads[--kept] = quad;
      if (key & Key.alone) {
        // A backdrop reads what lies behind it, hidden or not.
        this.#tiles.fill(0);
        covered = 0;
      } else if ((key & occluder) === occluder)
        covered += this.#cover(pixelBox(records, quad, scissor, true, box), scissor);
    }
    return kept;
  }

  #hides(pixels: Box, scissor: Box): boolean {
    if (isEmpty(pixels)) return true;
    const span = this.#span;
    for (let i = 0; i < 4; i++) span[i] = (i < 2 ? Math.floor : Math.ceil)((pixels[i] - scissor[i & 1]) / TILE);
    for (let row = span[1]; row < span[3]; row++) {
      for (let word = span[0] >> 5; word << 5 < span[2]; word++) {
        if (bits(span, word) & ~this.#tiles[row * this.#rowWords + word]) return false;
      }
    }
    return true;
  }

  /** Marks the tiles that lie wholly inside `pixels`, and gives how many those are. */
  #cover(pixels: Box, scissor: Box): number {
    if (isEmpty(pixels)) return 0;
    const span = this.#span;
    for (let i = 0; i < 4; i++) {
      span[i] = (i < 2 || pixels[i] === scissor[i] ? Math.ceil : Math.floor)((pixels[i] - scissor[i & 1]) / TILE);
    }
    if (span[0] >= span[2] || span[1] >= span[3]) return 0;
    for (let row = span[1]; row < span[3]; row++) {
      for (let word = span[0] >> 5; word << 5 < span[2]; word++)
        this.#tiles[row * this.#rowWords + word] |= bits(span, word);
    }
    return (span[2] - span[0]) * (span[3] - span[1]);
  }
}

/** The bits of one word of a row that lie within a span's columns. */
function bits(span: Int32Array, word: number): number {
  const from = Math.max(0, span[0] - (word << 5));
  const to = Math.min(32, span[2] - (word << 5));
  return (-1 << from) & (to === 32 ? -1 : ~(-1 << to));
}
