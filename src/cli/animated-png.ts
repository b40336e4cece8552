import type { Pixels } from '../platform/platform.js';
import { chunk, header, packRows, words, type Box } from '../testing/png.js';

/** The rows in which two pictures differ. A frame cannot be empty, so with none it is one pixel. */
function changedRows(before: Pixels, after: Pixels): Box {
  const { width, height } = after;
  const row = ({ data }: Pixels, y: number): Uint8Array =>
    new Uint8Array(data.buffer, data.byteOffset + y * width * 4, width * 4);
  const same = (y: number): boolean => Buffer.compare(row(before, y), row(after, y)) === 0;
  let [top, bottom] = [0, height];
  while (top < height && same(top)) top++;
  if (top === height) return { x: 0, y: 0, width: 1, height: 1 };
  while (same(bottom - 1)) bottom--;
  return { x: 0, y: top, width, height: bottom - top };
}

/** Encodes a looping animated PNG piece by piece, and keeps only the last frame in memory. */
export class AnimatedPNG {
  readonly #timing = Buffer.alloc(6);
  #previous: Pixels | null = null;
  #added = 0;
  #sequence = 0;

  constructor(
    private readonly frames: number,
    fps: number,
  ) {
    // The delay is a fraction of two 16-bit numbers. The zeros after it have each frame replace the pixels it covers.
    const seconds = Number.isInteger(fps) ? 1 : Math.min(1000, Math.floor(65535 / fps));
    this.#timing.writeUInt16BE(seconds, 0);
    this.#timing.writeUInt16BE(Math.round(seconds * fps), 2);
  }

  /** Gives the next bytes of the file. */
  add(picture: Pixels): Buffer {
    const previous = this.#previous;
    const box = previous
      ? changedRows(previous, picture)
      : { x: 0, y: 0, width: picture.width, height: picture.height };
    const rows = packRows(picture, box);
    const parts = previous ? [] : [header(picture), chunk('acTL', words(this.frames, 0))];
    parts.push(chunk('fcTL', words(this.#sequence++, box.width, box.height, box.x, box.y), this.#timing));
    parts.push(previous ? chunk('fdAT', words(this.#sequence++), rows) : chunk('IDAT', rows));
    if (++this.#added === this.frames) parts.push(chunk('IEND'));
    this.#previous = picture;
    return Buffer.concat(parts);
  }
}
