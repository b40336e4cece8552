import { standardize } from '../geometry/rect.js';
import type { CGPoint, CGRect, CGSize, UIEdgeInsets } from '../geometry/types.js';
import {
  checkChoice,
  checkFields,
  checkInteger,
  checkNonNegative,
  checkPoint,
  checkPositive,
  checkRect,
  mismatch,
} from '../geometry/validate.js';
import { trackPending } from '../platform/pending.js';
import type { Pixels } from '../platform/platform.js';
import { Bitmap } from './bitmap.js';
import type { CGBlendMode } from './blend.js';
import { patternOf, pixelsOf } from './canvas.js';
import { currentContext, keepingState } from './context-stack.js';
import { drawBitmap } from './image-draw.js';
import { loadPicture, type ImageSource, type Picture } from './image-file.js';
import { checkPixelLimit } from './limits.js';
import { bitmapFromSource, LiveBitmap } from './live-bitmap.js';
import { inverse, orient, ORIENTATIONS, type UIImageOrientation } from './orientation.js';

/** What `new UIImage` takes. */
export interface UIImageOptions {
  /** The image whose stored pixels are used. */
  cgImage: UIImage;
  /** Pixels per point; 1 by default. */
  scale?: number;
  /** How the stored pixels are turned for display; `'up'` by default. */
  orientation?: UIImageOrientation;
  /** @internal Pixels that are already upright, in place of `cgImage`. */
  $bitmap?: Bitmap;
}

/** The option of every way to get an image. */
export interface UIImageScaleOptions {
  /** Pixels per point. By default 1, or what a file's name says: 2 for `name@2x.png`. */
  scale?: number;
}

/** The contents of a sprite sheet. */
export interface UISpriteSheet {
  /** Each frame by name, in the order of the file: upright, and at its size before trimming. */
  readonly images: ReadonlyMap<string, UIImage>;
  /** The frames of each sequence that the sheet names. */
  readonly animations: ReadonlyMap<string, readonly UIImage[]>;
}

const EDGES = ['top', 'left', 'bottom', 'right'] as const;
const NO_INSETS: UIEdgeInsets = { top: 0, left: 0, bottom: 0, right: 0 };

function scaleOption(options: UIImageScaleOptions): number | undefined {
  if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object {scale}', options);
  return options.scale === undefined ? undefined : checkPositive(options.scale, 'scale');
}

/** The start and length, as fractions, of what two caps leave to stretch. Where they meet, that is one pixel. */
function middle(before: number, after: number, length: number, scale: number): [number, number] {
  if (before + after < length) return [before / length, (length - before - after) / length];
  const pixel = 1 / (length * scale);
  return [Math.min(before / (before + after), 1 - pixel), pixel];
}

/** A picture with a size in points. Only one that wraps a canvas or a video ever changes. */
export class UIImage {
  /** @internal The pixels, upright. */
  readonly $bitmap: Bitmap;
  /** @internal The unit rect that the cap insets leave to stretch, or null with no caps. */
  $contentsCenter: CGRect | null = null;
  /** The name of a segment that shows the image. Set it before the segment gets the image. */
  declare accessibilityLabel?: string | null;
  readonly #orientation: UIImageOrientation;
  #insets = NO_INSETS;

  /** Shows another image's stored pixels at a new scale or orientation. To get a first image, see `load`. */
  constructor(options: UIImageOptions) {
    const { cgImage, orientation = 'up', $bitmap } = options ?? {};
    checkChoice(orientation, ORIENTATIONS, 'orientation');
    this.#orientation = orientation;
    if ($bitmap) this.$bitmap = $bitmap;
    else {
      const stored = orient(pixelsOf(checkImage(cgImage, 'cgImage').$bitmap), inverse(cgImage.#orientation));
      const { width, height, data } = orient(stored, orientation);
      this.$bitmap = new Bitmap(
        width,
        height,
        scaleOption(options) ?? 1,
        cgImage.$bitmap.mutable ? data.slice() : data,
      );
    }
  }

  /** Reads and decodes a URL, a `Blob`, a file's bytes or, in Node, a path. It rejects with the name and the cause. */
  static async load(source: ImageSource, options: UIImageScaleOptions = {}): Promise<UIImage> {
    return trackPending(loadPicture(source, scaleOption(options)).then(imageFromPicture));
  }

  /**
   * Loads `name`, or its `@2x` or `@3x` file if the main screen has that scale, and gives null if there is none.
   * With no extension it looks for a PNG. The same image comes back for as long as the program holds it.
   */
  static imageNamed(name: string): Promise<UIImage | null> {
    return trackPending(import('./image-named.js').then(({ loadNamed }) => loadNamed(name, UIImage.load)));
  }

  /**
   * Loads a sprite sheet from TexturePacker's JSON, in the hash or the array form.
   * `image` stands in for the picture that the JSON names, and is needed when `source` has no location.
   */
  static async loadSheet(
    source: ImageSource,
    options: UIImageScaleOptions & { image?: ImageSource | UIImage } = {},
  ): Promise<UISpriteSheet> {
    const scale = scaleOption(options);
    const image = options.image instanceof UIImage ? options.image.$bitmap : options.image;
    const wrap = (bitmap: Bitmap): UIImage => imageFromPicture({ bitmap });
    return trackPending(import('./sprite-sheet.js').then(({ loadSheet }) => loadSheet(source, image, scale, wrap)));
  }

  /** Copies straight-alpha RGBA bytes, top row first. An `ImageData` or a snapshot will do. */
  static fromPixels(pixels: Pixels, options: UIImageScaleOptions = {}): UIImage {
    checkFields(pixels, ['width', 'height'], 'pixels');
    const { width, height, data } = pixels;
    checkPositive(checkInteger(width, 'pixels.width'), 'pixels.width');
    checkPositive(checkInteger(height, 'pixels.height'), 'pixels.height');
    checkPixelLimit(width, height, 'the image');
    if (!Array.isArray(data) && (data as Uint8Array)?.BYTES_PER_ELEMENT !== 1)
      throw mismatch('pixels.data', 'bytes', data);
    if (data.length !== width * height * 4) {
      throw mismatch('pixels.data.length', `${width * height * 4} for ${width}×${height} RGBA pixels`, data.length);
    }
    return imageFromPicture({ bitmap: new Bitmap(width, height, scaleOption(options) ?? 1, new Uint8Array(data)) });
  }

  /**
   * Wraps what the host already holds. Layers follow a video as it plays, and a canvas at each `setNeedsDisplay`.
   * An `ImageBitmap`, an image element or a video frame is copied, and may be closed afterwards.
   */
  static fromSource(source: CanvasImageSource, options: UIImageScaleOptions = {}): UIImage {
    return imageFromPicture({ bitmap: bitmapFromSource(source, scaleOption(options) ?? 1) });
  }

  /** The size in points, as displayed. */
  get size(): CGSize {
    const { width, height, scale } = this.$bitmap;
    return { width: width / scale, height: height / scale };
  }

  /** Pixels per point. */
  get scale(): number {
    return this.$bitmap.scale;
  }

  /** How the stored pixels are turned for display, as the file's EXIF data or the constructor said. */
  get imageOrientation(): UIImageOrientation {
    return this.#orientation;
  }

  /** The stored pixels: an image with scale 1, no turn and no caps. */
  get CGImage(): UIImage {
    return this.scale === 1 && this.#orientation === 'up' && !this.$contentsCenter
      ? this
      : new UIImage({ cgImage: this });
  }

  /** The margins, in points, that keep their size when the image is stretched. */
  get capInsets(): UIEdgeInsets {
    return { ...this.#insets };
  }

  /** The width of the left cap, in points; 0 if there is none. */
  get leftCapWidth(): number {
    return this.#insets.left;
  }

  /** The height of the top cap, in points; 0 if there is none. */
  get topCapHeight(): number {
    return this.#insets.top;
  }

  /** An image that shares these pixels, and stretches only between the insets. */
  resizableImageWithCapInsets(insets: UIEdgeInsets): UIImage {
    checkFields(insets, EDGES, 'capInsets');
    const [top, left, bottom, right] = EDGES.map((edge) => checkNonNegative(insets[edge], `capInsets.${edge}`));
    const image = imageFromPicture({ bitmap: this.$bitmap, orientation: this.#orientation });
    const [x, width] = middle(left, right, this.size.width, this.scale);
    const [y, height] = middle(top, bottom, this.size.height, this.scale);
    image.#insets = { top, left, bottom, right };
    if (top + left + bottom + right > 0) image.$contentsCenter = { x, y, width, height };
    return image;
  }

  /** An image that stretches only the one point after each cap. A cap of 0 leaves that whole axis to stretch. */
  stretchableImageWithLeftCapWidth(leftCapWidth: number, topCapHeight: number): UIImage {
    const left = checkNonNegative(leftCapWidth, 'leftCapWidth');
    const top = checkNonNegative(topCapHeight, 'topCapHeight');
    const right = left && Math.max(0, this.size.width - left - 1);
    const bottom = top && Math.max(0, this.size.height - top - 1);
    return this.resizableImageWithCapInsets({ top, left, bottom, right });
  }

  /** Says that the wrapped canvas has changed, so that layers show it as it is now. Other images ignore it. */
  setNeedsDisplay(): void {
    if (this.$bitmap instanceof LiveBitmap) this.$bitmap.refresh();
  }

  /** Draws the image at its own size in the current context, with its top left at `point`. */
  drawAtPoint(point: CGPoint, blendMode: CGBlendMode = 'normal', alpha = 1): void {
    const { x, y } = checkPoint(point, 'point');
    drawBitmap(this.$bitmap, null, { x, y, ...this.size }, blendMode, alpha);
  }

  /** Draws the image stretched over `rect` in the current context. Caps keep their size. */
  drawInRect(rect: CGRect, blendMode: CGBlendMode = 'normal', alpha = 1): void {
    drawBitmap(this.$bitmap, this.$contentsCenter, checkRect(rect, 'rect'), blendMode, alpha);
  }

  /** Tiles `rect` in the current context with the image, from the rect's top left. */
  drawAsPatternInRect(rect: CGRect): void {
    const { x, y, width, height } = standardize(checkRect(rect, 'rect'));
    const context = currentContext();
    if (!context) return;
    keepingState(context, () => {
      context.translate(x, y);
      context.fillStyle = patternOf(context, this.$bitmap, 1);
      context.fillRect(0, 0, width, height);
    });
  }
}

/** An image of a bitmap that is already upright. */
export function imageFromPicture({ bitmap, orientation }: Picture): UIImage {
  return new UIImage({ $bitmap: bitmap, orientation } as UIImageOptions);
}

/** Checks an image that came from the program. */
export function checkImage(value: UIImage, name: string): UIImage {
  if (value instanceof UIImage) return value;
  throw mismatch(name, (value as unknown) instanceof Promise ? 'a UIImage (await it first)' : 'a UIImage', value);
}
