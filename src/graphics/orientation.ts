import type { Pixels } from '../platform/platform.js';

/** In the order of the EXIF values 1 to 8. */
export const ORIENTATIONS = [
  'up',
  'upMirrored',
  'down',
  'downMirrored',
  'leftMirrored',
  'right',
  'rightMirrored',
  'left',
] as const;

/** How an image's stored pixels are turned for display: `'right'` is a quarter turn clockwise. */
export type UIImageOrientation = (typeof ORIENTATIONS)[number];

/** The orientation that undoes another. */
export function inverse(orientation: UIImageOrientation): UIImageOrientation {
  return orientation === 'left' ? 'right' : orientation === 'right' ? 'left' : orientation;
}

/** The pixels as they are displayed. */
export function orient(pixels: Pixels, orientation: UIImageOrientation): Pixels {
  const index = ORIENTATIONS.indexOf(orientation);
  if (index === 0) return pixels;
  const [width, height] = index < 4 ? [pixels.width, pixels.height] : [pixels.height, pixels.width];
  const flipX = index % 4 === 1 || index % 4 === 2;
  const flipY = index % 4 >= 2;
  const [strideX, strideY] = index < 4 ? [1, width] : [height, 1];
  const aligned = pixels.data.byteOffset % 4 === 0 ? pixels.data : new Uint8Array(pixels.data);
  const from = new Uint32Array(aligned.buffer, aligned.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = (flipY ? height - 1 - y : y) * strideY;
    for (let x = 0; x < width; x++) to[y * width + x] = from[row + (flipX ? width - 1 - x : x) * strideX];
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}
