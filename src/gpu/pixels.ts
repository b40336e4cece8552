import type { ImageResource } from '../compositor/images.js';

/** A rect of an image's pixels, and how many of them along each axis make one texel. */
export interface PixelSource {
  readonly image: ImageResource;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly stepX: number;
  readonly stepY: number;
}

/**
 * Premultiplied texels from `left` and `top` up to `right` and `bottom`. Each is the mean of its block of pixels, and
 * those outside the source repeat its edge.
 */
export function makeTexels(source: PixelSource, left: number, top: number, right: number, bottom: number): Uint8Array {
  const { image, width, height, stepX, stepY } = source;
  const data = image.data as Uint8Array;
  const texels = new Uint8Array((right - left) * (bottom - top) * 4);
  const lastColumn = Math.ceil(width / stepX) - 1;
  const lastRow = Math.ceil(height / stepY) - 1;
  let out = 0;
  for (let row = top; row < bottom; row++) {
    const y = Math.max(0, Math.min(lastRow, row)) * stepY;
    const rows = Math.min(stepY, height - y);
    const rowStart = ((source.y + y) * image.width + source.x) * 4;
    for (let column = left; column < right; column++, out += 4) {
      const x = (column < 0 ? 0 : column > lastColumn ? lastColumn : column) * stepX;
      const columns = Math.min(stepX, width - x);
      if (rows * columns === 1 && data[rowStart + x * 4 + 3] === 255) {
        // Most of most images is opaque, and is copied a run at a time.
        const at = rowStart + x * 4;
        const limit = stepX === 1 && column >= 0 ? (Math.min(right, width) - column) * 4 : 0;
        let length = 4;
        while (length < limit && data[at + length + 3] === 255) length += 4;
        if (length > 64) texels.set(data.subarray(at, at + length), out);
        else for (let i = 0; i < length; i++) texels[out + i] = data[at + i];
        column += length / 4 - 1;
        out += length - 4;
        continue;
      }
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let j = 0; j < rows; j++) {
        let at = rowStart + (j * image.width + x) * 4;
        for (let i = 0; i < columns; i++, at += 4) {
          const a = data[at + 3];
          red += data[at] * a;
          green += data[at + 1] * a;
          blue += data[at + 2] * a;
          alpha += a;
        }
      }
      const share = 1 / (rows * columns * 255);
      texels[out] = red * share + 0.5;
      texels[out + 1] = green * share + 0.5;
      texels[out + 2] = blue * share + 0.5;
      texels[out + 3] = alpha * share * 255 + 0.5;
    }
  }
  return texels;
}

/** A canvas's or a video's picture, reduced if it is larger than a texture can be. */
export function reduceSource({ image, x, y, width, height, stepX, stepY }: PixelSource): TexImageSource {
  if (stepX * stepY === 1) return image.source as TexImageSource;
  const canvas = new OffscreenCanvas(Math.ceil(width / stepX), Math.ceil(height / stepY));
  const context = canvas.getContext('2d')!;
  context.drawImage(image.source as CanvasImageSource, x, y, width, height, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** Turns what `readPixels` gives into straight alpha with the top row first, in place. */
export function toPicture(data: Uint8Array, width: number, height: number): void {
  const stride = width * 4;
  const spare = new Uint8Array(stride);
  for (let top = 0, bottom = (height - 1) * stride; top < bottom; top += stride, bottom -= stride) {
    spare.set(data.subarray(top, top + stride));
    data.copyWithin(top, bottom, bottom + stride);
    data.set(spare, bottom);
  }
  const words = new Int32Array(data.buffer, data.byteOffset, width * height);
  for (let row = 0; row < height; row++) {
    if (!isOpaque(words, row * width, (row + 1) * width)) unpremultiply(data, row * stride, (row + 1) * stride);
  }
}

/** A pixel's alpha is its word's highest byte. */
function isOpaque(words: Int32Array, start: number, end: number): boolean {
  let all = -1;
  for (let at = start; at < end; at++) all &= words[at];
  return all >> 24 === -1;
}

function unpremultiply(data: Uint8Array, start: number, end: number): void {
  for (let at = start; at < end; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 255 || alpha === 0) continue;
    for (let i = at; i < at + 3; i++) data[i] = Math.min(255, Math.round((data[i] * 255) / alpha));
  }
}
