import type { ScreenMetrics } from '../../views/screen.js';
import { MAX_SCREEN_AREA } from '../screen-options.js';

/** Follows a canvas's CSS size and the device's pixel ratio. */
export class CanvasSize {
  metrics: ScreenMetrics;
  onChange: ((metrics: ScreenMetrics) => void) | null = null;
  readonly #observer: ResizeObserver;
  #ratioQuery: MediaQueryList | null = null;

  /**
   * @param fixedScale - Pixels per point, in place of the device's ratio.
   * @param maxSide - The longest side that the GPU can draw. A larger canvas is drawn at a lower scale.
   */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly fixedScale: number | undefined,
    private readonly maxSide: number,
  ) {
    // Without a CSS size a canvas is as large as its buffer, and would grow with each change of the buffer.
    if (!canvas.style.containIntrinsicSize) {
      canvas.style.containIntrinsicSize = `${canvas.width}px ${canvas.height}px`;
      canvas.style.contain = 'size';
    }
    this.metrics = this.#measure();
    this.#observer = new ResizeObserver(([entry]) => this.#update(entry));
    try {
      this.#observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(canvas);
    }
    this.#watchRatio();
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#ratioQuery?.removeEventListener('change', this.#ratioDidChange);
  }

  #watchRatio(): void {
    this.#ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#ratioQuery.addEventListener('change', this.#ratioDidChange, { once: true });
  }

  readonly #ratioDidChange = (): void => {
    this.#watchRatio();
    this.#update();
  };

  #update(entry?: ResizeObserverEntry): void {
    const metrics = this.#measure(entry);
    if (JSON.stringify(metrics) === JSON.stringify(this.metrics)) return;
    this.metrics = metrics;
    this.onChange?.(metrics);
  }

  #measure(entry?: ResizeObserverEntry): ScreenMetrics {
    const [cssWidth, cssHeight] = entry
      ? [entry.contentRect.width, entry.contentRect.height]
      : contentSize(this.canvas);
    const fitting = Math.min(
      this.maxSide / Math.max(cssWidth, cssHeight),
      Math.sqrt(MAX_SCREEN_AREA / (cssWidth * cssHeight)),
    );
    const scale = Math.min(this.fixedScale ?? devicePixelRatio, fitting);
    const exact = scale === devicePixelRatio ? entry?.devicePixelContentBoxSize?.[0] : undefined;
    const side = (css: number, reported = NaN): [number, number] => {
      // An emulated ratio is not reflected in the reported size.
      const pixels = Math.abs(reported - css * scale) <= 1 ? reported : Math.round(css * scale);
      // A window as large as the screen must reach the last pixel.
      return [pixels - css * scale >= 0.49 ? pixels / scale : css, pixels];
    };
    const [width, pixelWidth] = side(cssWidth, exact?.inlineSize);
    const [height, pixelHeight] = side(cssHeight, exact?.blockSize);
    return { width, height, pixelWidth, pixelHeight, scale };
  }
}

/** The size of an element's content box, whatever transforms it has. Zero if it is not laid out. */
function contentSize(element: HTMLElement): number[] {
  if (element.getClientRects().length === 0) return [0, 0];
  const style = getComputedStyle(element);
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const frame = (edge: string): number =>
    style.boxSizing === 'border-box' ? length(`padding-${edge}`) + length(`border-${edge}-width`) : 0;
  return [length('width') - frame('left') - frame('right'), length('height') - frame('top') - frame('bottom')];
}
