import type { CGRect } from '../geometry/types.js';

/** Told of a changed rect, in pixels. */
export type BitmapObserver = (bitmap: Bitmap, rect: CGRect) => void;

/** Pixels that a layer can show. Images, backing stores and words of text all come down to one of these. */
export class Bitmap {
  #observers: Set<BitmapObserver> | null = null;

  /**
   * @param width - In pixels, as is `height`.
   * @param scale - Pixels per point.
   * @param data - Straight-alpha RGBA, top row first; or null with a `source`.
   * @param source - Something that the browser uploads by itself, such as a video.
   * @param mutable - Whether the pixels may change, with a call of `didChange`.
   */
  constructor(
    readonly width: number,
    readonly height: number,
    readonly scale: number,
    readonly data: Uint8Array | Uint8ClampedArray | null,
    readonly source: TexImageSource | null = null,
    readonly mutable = false,
  ) {}

  /** Says that whole pixels within `rect` have changed. Only those are sent to the screens that show the bitmap. */
  didChange(rect: CGRect = { x: 0, y: 0, width: this.width, height: this.height }): void {
    this.#observers?.forEach((observer) => observer(this, rect));
  }

  /** Called by a screen for as long as one of its layers shows this mutable bitmap. */
  observe(observer: BitmapObserver): void {
    (this.#observers ??= new Set()).add(observer);
    if (this.#observers.size === 1) this.shownDidChange(true);
  }

  unobserve(observer: BitmapObserver): void {
    if (this.#observers?.delete(observer) && this.#observers.size === 0) this.shownDidChange(false);
  }

  /** Lets a live bitmap follow its source only while some screen shows it. */
  protected shownDidChange(_shown: boolean): void {}
}
