import { SNAP_BIAS } from '../commit/records.js';

const snap = (edge: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, Math.ceil(edge - SNAP_BIAS)));

/** Counts how many shapes cover each pixel's centre. A shape costs its height, and not its area. */
export class Coverage {
  /** Each row holds the change of the count from one pixel to the next. */
  readonly #steps: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#steps = new Int32Array((width + 1) * height);
  }

  /** Adds a convex polygon, within the whole pixels of `clip`. */
  add(points: readonly number[], clip: ArrayLike<number>): void {
    const { width, height } = this;
    const [minX, maxX] = [snap(clip[0], 0, width), snap(clip[2], 0, width)];
    const [minY, maxY] = [snap(clip[1], 0, height), snap(clip[3], 0, height)];
    let top = Infinity;
    let bottom = -Infinity;
    for (let i = 1; i < points.length; i += 2) {
      top = Math.min(top, points[i]);
      bottom = Math.max(bottom, points[i]);
    }
    for (let row = snap(top, minY, maxY), end = snap(bottom, minY, maxY); row < end; row++) {
      const y = row + SNAP_BIAS;
      let left = Infinity;
      let right = -Infinity;
      for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
        if (points[i + 1] <= y === points[j + 1] <= y) continue;
        const x = points[i] + ((y - points[i + 1]) / (points[j + 1] - points[i + 1])) * (points[j] - points[i]);
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
      if (!(left < right)) continue;
      this.#steps[row * (width + 1) + snap(left, minX, maxX)]++;
      this.#steps[row * (width + 1) + snap(right, minX, maxX)]--;
    }
  }

  /** Colours each pixel by its count; the last colour serves for all higher ones. Starts the counts again. */
  paint(picture: ImageData, palette: readonly (readonly number[])[]): { sum: number; covered: number } {
    const { width, height } = this;
    const steps = this.#steps;
    const colors = new Uint32Array(Uint8Array.from(palette.flat()).buffer);
    const pixels = new Uint32Array(picture.data.buffer);
    let sum = 0;
    let covered = 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0, count = 0; x < width; x++) {
        count += steps[y * (width + 1) + x];
        sum += count;
        if (count > 0) covered++;
        pixels[y * width + x] = colors[Math.min(count, colors.length - 1)];
      }
    }
    steps.fill(0);
    return { sum, covered };
  }
}
