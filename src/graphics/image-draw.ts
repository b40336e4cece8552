import { standardize } from '../geometry/rect.js';
import type { CGRect } from '../geometry/types.js';
import type { Bitmap } from './bitmap.js';
import { paintBlended, type CGBlendMode } from './blend.js';
import { drawable } from './canvas.js';

/**
 * The four edges of the slices along one axis. Caps that do not fit shrink in proportion.
 * Inner edges land on whole device pixels, where the soft edges of two slices cannot let the background through.
 */
function edges(start: number, length: number, before: number, after: number, zoom: number, shift: number): number[] {
  const fit = Math.min(1, length / (before + after));
  const snap = (at: number): number =>
    zoom ? Math.max(start, Math.min(start + length, (Math.round(at * zoom + shift) - shift) / zoom)) : at;
  const end = start + length;
  return [start, before ? snap(start + before * fit) : start, after ? snap(end - after * fit) : end, end];
}

/** Draws a bitmap over a rect of the current context. With `center`, only that unit rect of it stretches. */
export function drawBitmap(
  bitmap: Bitmap,
  center: CGRect | null,
  rect: CGRect,
  mode: CGBlendMode | undefined,
  alpha: number,
): void {
  const { x, y, width, height } = standardize(rect);
  const paint = (context: CanvasRenderingContext2D): void => {
    const source = drawable(bitmap);
    const { a, b, c, d, e, f } = context.getTransform();
    // The default sampling skips pixels of an image that is shrunk to less than half.
    if (Math.hypot(a, b) * width * 2 < bitmap.width) context.imageSmoothingQuality = 'medium';
    if (!center) return context.drawImage(source, x, y, width, height);
    const { scale } = bitmap;
    const sx = [0, center.x, center.x + center.width, 1].map((at) => +(at * bitmap.width).toFixed(6));
    const sy = [0, center.y, center.y + center.height, 1].map((at) => +(at * bitmap.height).toFixed(6));
    const dx = edges(x, width, sx[1] / scale, (sx[3] - sx[2]) / scale, b || c ? 0 : a, e);
    const dy = edges(y, height, sy[1] / scale, (sy[3] - sy[2]) / scale, b || c ? 0 : d, f);
    for (let j = 0; j < 3; j++) {
      for (let i = 0; i < 3; i++) {
        const [sw, sh, dw, dh] = [sx[i + 1] - sx[i], sy[j + 1] - sy[j], dx[i + 1] - dx[i], dy[j + 1] - dy[j]];
        if (Math.min(sw, sh, dw, dh) > 0) context.drawImage(source, sx[i], sy[j], sw, sh, dx[i], dy[j], dw, dh);
      }
    }
  };
  paintBlended(mode, alpha, paint, (context) => context.fillRect(x, y, width, height));
}
