import type { ScreenMetrics } from '../../views/screen.js';
import { MAX_SCREEN_AREA } from '../screen-options.js';

/** Follows a canvas's CSS size and the device's pixel ratio. */
export class CanvasSize {
  metrics: ScreenMetrics;
  onChange: ((metrics: ScreenMetrics) => void) | null = null;
  readonly #observer: ResizeObserver;
  #ratio = 0;
  #ratioQuery: MediaQueryList | null = null;
  /** The canvas's first proportions, until they have been pinned. */
  #proportions: string | null;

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
    this.#proportions = `auto ${canvas.width} / ${canvas.height}`;
    this.#pinProportions();
    this.metrics = this.#measure();
    this.#observer = new ResizeObserver(([entry]) => this.#update(entry));
    try {
      this.#observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(canvas);
    }
    this.#watchRatio();
    // An emulated ratio changes with no word from the media query.
    addEventListener('resize', this.#checkRatio);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#ratioQuery?.removeEventListener('change', this.#checkRatio);
    removeEventListener('resize', this.#checkRatio);
  }

  /** A side of `auto` would follow the buffer's proportions, and drift with their rounding. A style sheet's ratio wins. */
  #pinProportions(): void {
    if (!this.#proportions || !this.canvas.isConnected) return;
    if (getComputedStyle(this.canvas).aspectRatio.startsWith('auto')) this.canvas.style.aspectRatio = this.#proportions;
    this.#proportions = null;
  }

  #watchRatio(): void {
    this.#ratio = devicePixelRatio;
    this.#ratioQuery?.removeEventListener('change', this.#checkRatio);
    this.#ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#ratioQuery.addEventListener('change', this.#checkRatio);
  }

  readonly #checkRatio = (): void => {
    if (devicePixelRatio === this.#ratio) return;
    this.#watchRatio();
    this.#update();
  };

  #update(entry?: ResizeObserverEntry): void {
    this.#pinProportions();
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
    // A ratio of 2 can be reported as 2.00000003.
    const ratio = Math.fround(devicePixelRatio);
    const wanted = this.fixedScale ?? ratio;
    const scale = Math.min(wanted, fitting);
    // Rounding up could pass the limit, and the browser would then give a smaller buffer than was asked for.
    const atLimit = scale < wanted || Math.ceil(cssWidth * scale) * Math.ceil(cssHeight * scale) > MAX_SCREEN_AREA;
    const exact = scale === ratio ? entry?.devicePixelContentBoxSize?.[0] : undefined;
    const side = (css: number, reported = NaN): [number, number] => {
      if (atLimit) return [css, Math.max(Math.sign(css), Math.floor(css * scale + 1e-6))];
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
