import type { CGSize } from '../geometry/types.js';
import type { ScreenMetrics } from './screen.js';

/** The resolutions on offer, as shares of the display's own along each side. */
export const MODE_SHARES = [1, 0.75, 0.5];

/** The same points in fewer pixels. Half a pixel rounds down, as a window's edge does. */
export function reduced(metrics: ScreenMetrics, share: number): ScreenMetrics {
  if (share === 1) return metrics;
  const { width, height } = metrics;
  const scale = metrics.scale * share;
  const pixels = (side: number): number => Math.max(Math.sign(side), Math.ceil(side * scale - 0.5));
  return { width, height, pixelWidth: pixels(width), pixelHeight: pixels(height), scale };
}

/** A resolution at which a screen can draw. `availableModes` lists them. */
export class UIScreenMode {
  /** In pixels, along the display's own sides, however the interface is turned. */
  readonly size: CGSize;
  /** The width of a pixel over its height. */
  readonly pixelAspectRatio: number = 1;
  /** @internal */
  readonly $share: number;

  /** @internal */
  constructor(display: ScreenMetrics, share: number) {
    const { pixelWidth, pixelHeight } = reduced(display, share);
    this.size = Object.freeze({ width: pixelWidth, height: pixelHeight });
    this.$share = share;
  }
}
