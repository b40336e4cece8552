import { mismatch } from '../geometry/validate.js';

function checkIndex(value: number, length: number, name: string): number {
  if (typeof value === 'number' && value >= 0 && value < length) return Math.floor(value);
  throw mismatch(name, `a pixel from 0 to ${length - 1}`, value);
}

/** A screen's picture, in device pixels. */
export class Snapshot {
  constructor(
    /** In device pixels. */
    readonly width: number,
    /** In device pixels. */
    readonly height: number,
    /** Straight-alpha RGBA bytes, top row first. */
    readonly data: Uint8Array,
  ) {}

  /** The red, green, blue and alpha, each from 0 to 255, of the device pixel that holds that position. */
  pixel(x: number, y: number): [red: number, green: number, blue: number, alpha: number] {
    const at = (checkIndex(x, this.width, 'x') + checkIndex(y, this.height, 'y') * this.width) * 4;
    const { data } = this;
    return [data[at], data[at + 1], data[at + 2], data[at + 3]];
  }

  /** A PNG file with exactly these pixels. */
  async toPNG(): Promise<Uint8Array> {
    return (await import('./png-encoder.js')).encodePNG(this);
  }
}
