/** The most pixels in an image, an image context or a backing store: 8192 × 8192, which take 256 MiB. */
export const MAX_PIXELS = 67_108_864;
/** The longest side, in pixels, that every host's canvas allows. */
export const MAX_SIDE = 32_767;

/** Refuses a size in pixels that is past the limits, before any memory is set aside for it. */
export function checkPixelLimit(width: number, height: number, name: string): void {
  if (width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS) return;
  throw new RangeError(
    `${name} is ${width}×${height} pixels, above the limit of ${MAX_PIXELS} pixels in all and ${MAX_SIDE} a side`,
  );
}

/** The whole pixels that cover a length, at least one. A rounding error above a whole number adds none. */
export function pixelLength(points: number, scale: number): number {
  return Math.max(1, Math.ceil(points * scale - 1e-6));
}
