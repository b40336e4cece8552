import type { ImagePatch, ImagePayload } from '../commit/commit.js';
import type { Placement } from './plan.js';

/** The compositor's copy of an image, from which its textures can always be made again. */
export class ImageResource {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  data: Uint8Array | Uint8ClampedArray | null;
  source: TexImageSource | null;
  /** The layers that show the image. Only a mutable image keeps them, to know what a patch damages. */
  readonly users: Set<number> | null;
  /** One for the model, and one for each layer of a kept picture. */
  holders = 1;
  /** Where the image lies on the GPU: in full under the key 0, and reduced or cropped under others. */
  readonly placements = new Map<number | string, Placement>();
  #opaque: boolean | undefined;
  #clearRim: boolean | undefined;

  constructor(payload: ImagePayload) {
    this.width = payload.width;
    this.height = payload.height;
    this.scale = payload.scale;
    this.data = payload.data;
    this.source = payload.source;
    this.users = payload.mutable ? new Set() : null;
  }

  /** Whether every pixel is, and will stay, opaque. */
  get opaque(): boolean {
    return (this.#opaque ??= !this.users && this.data !== null && isOpaque(this.data));
  }

  /** Whether the outermost pixels are all, and will stay, transparent. */
  get hasClearRim(): boolean {
    return (this.#clearRim ??= !this.users && this.data !== null && isRimClear(this.data, this.width, this.height));
  }

  patch({ x, y, width, height, data, source }: ImagePatch): void {
    if (source) this.source = source;
    if (!data || !this.data) return;
    for (let row = 0; row < height; row++) {
      this.data.set(data.subarray(row * width * 4, (row + 1) * width * 4), ((y + row) * this.width + x) * 4);
    }
  }

  /** The image as it is now, for a picture that must not change. The caller holds it. */
  keep(): ImageResource {
    if (this.users && this.data) return new ImageResource({ ...this, data: this.data.slice(), mutable: false });
    this.holders++;
    return this;
  }
}

function isOpaque(data: Uint8Array | Uint8ClampedArray): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 255) return false;
  return true;
}

function isRimClear(data: Uint8Array | Uint8ClampedArray, width: number, height: number): boolean {
  for (let y = 0; y < height; y++) {
    const step = y === 0 || y === height - 1 ? 1 : Math.max(1, width - 1);
    for (let x = 0; x < width; x += step) if (data[(y * width + x) * 4 + 3] !== 0) return false;
  }
  return true;
}
