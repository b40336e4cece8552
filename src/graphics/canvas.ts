// Moves pixels between bitmaps and Canvas 2D.
import type { CGRect } from '../geometry/types.js';
import { getPlatform, type Pixels } from '../platform/platform.js';
import type { Bitmap } from './bitmap.js';

const canvases = /* @__PURE__ */ new WeakMap<Bitmap, CanvasImageSource>();

/** A new canvas that holds the pixels. */
export function contextWith({ width, height, data }: Pixels): CanvasRenderingContext2D {
  const context = getPlatform().createContext2D(width, height);
  const image = context.createImageData(width, height);
  image.data.set(data);
  context.putImageData(image, 0, 0);
  return context;
}

/** The bitmap as something that `drawImage` takes. */
export function drawable(bitmap: Bitmap): CanvasImageSource {
  if (!bitmap.data) return bitmap.source as CanvasImageSource;
  const canvas = canvases.get(bitmap) ?? contextWith(bitmap as Pixels).canvas;
  if (!bitmap.mutable) canvases.set(bitmap, canvas);
  return canvas;
}

/** A new canvas with `source` drawn over the whole of it. */
export function copyToContext(
  source: CanvasImageSource,
  width: number,
  height: number,
  alpha = 1,
): CanvasRenderingContext2D {
  const context = getPlatform().createContext2D(width, height);
  context.globalAlpha = alpha;
  context.drawImage(source, 0, 0, width, height);
  return context;
}

/** The bitmap's pixels as they are now. They may be shared with it, so do not change them. */
export function pixelsOf({ width, height, data, source }: Bitmap): Pixels {
  data ??= copyToContext(source as CanvasImageSource, width, height).getImageData(0, 0, width, height).data;
  return { width, height, data };
}

/** A style that tiles the bitmap, at its size in points, from the origin. */
export function patternOf(context: CanvasRenderingContext2D, bitmap: Bitmap, alpha: number): CanvasPattern {
  const { width, height, scale } = bitmap;
  const tile = alpha < 1 ? copyToContext(drawable(bitmap), width, height, alpha).canvas : drawable(bitmap);
  const pattern = context.createPattern(tile, 'repeat') as CanvasPattern;
  pattern.setTransform({ a: 1 / scale, b: 0, c: 0, d: 1 / scale, e: 0, f: 0 });
  return pattern;
}

/** Confines the context to a rect. */
export function clipToRect(context: CanvasRenderingContext2D, { x, y, width, height }: CGRect): void {
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.beginPath();
}
