import type { CGPoint, CGRect } from '../geometry/types.js';
import { getPlatform } from '../platform/platform.js';
import { Bitmap } from './bitmap.js';
import { clipToRect } from './canvas.js';
import { withContext } from './context-stack.js';
import { standardize } from '../geometry/rect.js';
import { checkPixelLimit, pixelLength } from './limits.js';

/** A scratch canvas with more pixels than this is given back after use. */
const MAX_IDLE_PIXELS = 1 << 23;

/** All stores draw through one canvas, so that a thousand drawn views hold their pixels and nothing more. */
let idle: CanvasRenderingContext2D | null = null;

/** Lends `use` a clear canvas in its default state. */
export function withScratch<T>(width: number, height: number, use: (context: CanvasRenderingContext2D) => T): T {
  const context = idle ?? getPlatform().createContext2D(width, height);
  const { canvas } = context;
  if (idle) {
    // Setting a side drops the pixels, the clip and whatever was saved, even when its value stays.
    if (canvas.height !== height) [canvas.width, canvas.height] = [1, height];
    canvas.width = width;
  }
  idle = null;
  try {
    return use(context);
  } finally {
    if (width * height > MAX_IDLE_PIXELS) canvas.width = 1;
    idle = context;
  }
}

/** The pixels that a layer has drawn. A size past `MAX_PIXELS` or `MAX_SIDE` is refused with a `RangeError`. */
export class BackingStore {
  readonly bitmap: Bitmap;

  /** `width` and `height` are in points, and `scale` is pixels per point. */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly scale: number,
  ) {
    const [columns, rows] = [pixelLength(width, scale), pixelLength(height, scale)];
    checkPixelLimit(columns, rows, 'The area to draw');
    this.bitmap = new Bitmap(columns, rows, scale, new Uint8Array(columns * rows * 4), null, true);
  }

  /**
   * Draws the whole pixels that `rect` touches. If `callback` throws, what it drew is kept and the error is rethrown.
   *
   * @param rect - In points from the store's top left.
   * @param origin - The coordinates that the store's top left has in the context.
   * @param clear - Whether the rect starts transparent, or with its former pixels.
   */
  draw(rect: CGRect, origin: CGPoint, clear: boolean, callback: (context: CanvasRenderingContext2D) => void): void {
    const { bitmap, scale } = this;
    const area = standardize(rect);
    if (area.width === 0 || area.height === 0) return;
    const x = Math.max(0, Math.floor(area.x * scale + 1e-6));
    const y = Math.max(0, Math.floor(area.y * scale + 1e-6));
    const width = Math.min(bitmap.width, Math.ceil((area.x + area.width) * scale - 1e-6)) - x;
    const height = Math.min(bitmap.height, Math.ceil((area.y + area.height) * scale - 1e-6)) - y;
    if (!(width > 0 && height > 0)) return;
    const data = bitmap.data as Uint8Array;
    const rowBytes = width * 4;
    const rowStart = (row: number): number => ((y + row) * bitmap.width + x) * 4;

    withScratch(bitmap.width, bitmap.height, (context) => {
      if (!clear) {
        const former = context.createImageData(width, height);
        for (let row = 0; row < height; row++) {
          former.data.set(data.subarray(rowStart(row), rowStart(row) + rowBytes), row * rowBytes);
        }
        context.putImageData(former, x, y);
      }
      clipToRect(context, { x, y, width, height });
      context.setTransform(scale, 0, 0, scale, -origin.x * scale, -origin.y * scale);
      try {
        withContext(context, () => callback(context));
      } finally {
        const drawn = context.getImageData(x, y, width, height).data;
        for (let row = 0; row < height; row++) {
          data.set(drawn.subarray(row * rowBytes, (row + 1) * rowBytes), rowStart(row));
        }
        bitmap.didChange({ x, y, width, height });
      }
    });
  }
}
