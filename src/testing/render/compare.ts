import type { Pixels } from '../../platform/platform.js';
import type { Box } from '../png.js';

export const enum Mark {
  same,
  masked,
  differs,
}

export interface Difference {
  readonly count: number;
  /** The greatest difference of a channel, in levels. */
  readonly worst: number;
  /** Around all the differing pixels. */
  readonly box: Box;
  /** The first pixel with the greatest difference. */
  readonly worstAt: { readonly x: number; readonly y: number };
}

export function intersect(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

export function boxOf({ width, height }: Pixels): Box {
  return { x: 0, y: 0, width, height };
}

/** Colour counts as far as it shows, so the colour of a clear pixel, which optimisers change, does not count at all. */
function distance(a: Pixels['data'], i: number, b: Pixels['data'], j: number): number {
  let most = Math.abs(a[i + 3] - b[j + 3]) * 255;
  for (let c = 0; c < 3; c++) most = Math.max(most, Math.abs(a[i + c] * a[i + 3] - b[j + c] * b[j + 3]));
  return Math.ceil(most / 255);
}

/** Compares two pictures, part by part, and keeps a `Mark` for each pixel of the actual one. */
export class Comparison {
  readonly marks: Uint8Array;

  constructor(
    readonly expected: Pixels,
    readonly actual: Pixels,
    readonly tolerance: number,
  ) {
    this.marks = new Uint8Array(actual.width * actual.height);
  }

  mask({ x, y, width, height }: Box): void {
    for (let row = y; row < y + height; row++) {
      const start = row * this.actual.width + x;
      this.marks.fill(Mark.masked, start, start + width);
    }
  }

  /** Null if nothing differs in the part of `area` that both pictures have. */
  compare(area: Box): Difference | null {
    const { expected, actual, marks, tolerance } = this;
    const { x: left, y: top, width, height } = intersect(area, boxOf(expected));
    const [a, b] = [expected.data, actual.data];
    const bytes = Buffer.from(a.buffer, a.byteOffset, a.length);
    const otherBytes = Buffer.from(b.buffer, b.byteOffset, b.length);
    let [count, worst, minX, minY, maxX, maxY] = [0, 0, Infinity, Infinity, 0, 0];
    let worstAt = { x: 0, y: 0 };
    for (let y = top; width > 0 && y < top + height; y++) {
      let i = (y * expected.width + left) * 4;
      let j = (y * actual.width + left) * 4;
      if (bytes.compare(otherBytes, j, j + width * 4, i, i + width * 4) === 0) continue;
      for (let x = left; x < left + width; x++, i += 4, j += 4) {
        const levels = marks[j / 4] === Mark.masked ? 0 : distance(a, i, b, j);
        if (levels <= tolerance) continue;
        marks[j / 4] = Mark.differs;
        count++;
        if (levels > worst) [worst, worstAt] = [levels, { x, y }];
        minX = Math.min(minX, x);
        maxX = Math.max(maxX, x);
        minY = Math.min(minY, y);
        maxY = y;
      }
    }
    if (count === 0) return null;
    return { count, worst, worstAt, box: { x: minX, y: minY, width: maxX - minX + 1, height: maxY - minY + 1 } };
  }

  /** The actual picture, faded, with masks in blue, and in red what differs or is in only one of the two. */
  picture(): Pixels {
    const { expected, actual, marks } = this;
    const width = Math.max(expected.width, actual.width);
    const height = Math.max(expected.height, actual.height);
    const data = new Uint8Array(width * height * 4);
    const red = Uint8Array.of(255, 0, 64, 255);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        const inActual = x < actual.width && y < actual.height;
        const inExpected = x < expected.width && y < expected.height;
        const index = y * actual.width + x;
        if (!inActual && !inExpected) continue;
        if (inActual !== inExpected || marks[index] === Mark.differs) {
          data.set(red, at);
          continue;
        }
        const { data: source } = actual;
        const light = 0.3 * source[index * 4] + 0.59 * source[index * 4 + 1] + 0.11 * source[index * 4 + 2];
        const grey = 255 - ((255 - light) * source[index * 4 + 3]) / 255 / 4;
        const masked = marks[index] === Mark.masked;
        data[at] = masked ? grey - 70 : grey;
        data[at + 1] = masked ? grey - 35 : grey;
        data[at + 2] = masked ? 255 : grey;
        data[at + 3] = masked || source[index * 4 + 3] > 0 ? 255 : 0;
      }
    }
    return { width, height, data };
  }
}
