// Icons are white pictures, shared by all who show them, that the compositor multiplies by a colour.
import type { CGSize } from '../../geometry/types.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { pixelsOf } from '../../graphics/canvas.js';
import type { UIColor } from '../../graphics/color.js';
import { imageFromPicture, UIImage } from '../../graphics/image.js';
import { setNeedsDisplay } from '../../layers/display.js';
import type { CALayer } from '../../layers/layer.js';
import { getPlatform } from '../../platform/platform.js';
import { UIView } from '../../views/view.js';
import type { Icon } from './icons.js';
import { NO_SIZE } from './parts.js';

const GRID = 24;
const MAX_PIXELS = 1024;
/** How many sizes of one icon are remembered. */
const MAX_SIZES = 8;

const pictures = /* @__PURE__ */ new WeakMap<Icon, Map<number, UIImage>>();
const templates = /* @__PURE__ */ new WeakMap<UIImage, UIImage>();

function trace(context: CanvasRenderingContext2D, outline = ''): void {
  context.beginPath();
  for (const [, verb, numbers] of outline.matchAll(/([A-Z])([^A-Z]*)/g)) {
    const [x, y, a, b, c, d] = numbers.trim().split(' ').map(Number);
    if (verb === 'M') context.moveTo(x, y);
    else if (verb === 'L') context.lineTo(x, y);
    else if (verb === 'Q') context.quadraticCurveTo(x, y, a, b);
    else if (verb === 'C') context.bezierCurveTo(x, y, a, b, c, d);
    else if (verb === 'R') context.roundRect(x, y, a, b, c);
    else if (verb === 'Z') context.closePath();
    else {
      const [from, to] = (verb === 'O' ? [0, 360] : [b, c]).map((degrees) => (degrees * Math.PI) / 180);
      context.moveTo(x + a * Math.cos(from), y + a * Math.sin(from));
      context.arc(x, y, a, from, to);
    }
  }
}

function whiteImage(width: number, height: number, scale: number, source: ArrayLike<number>): UIImage {
  const data = new Uint8Array(source.length).fill(255);
  for (let at = 3; at < data.length; at += 4) data[at] = source[at];
  return imageFromPicture({ bitmap: new Bitmap(width, height, scale, data) });
}

export function pictureOf(icon: Icon, pixels: number): UIImage {
  let sizes = pictures.get(icon);
  const known = sizes?.get(pixels);
  if (known) return known;
  if (!sizes || sizes.size === MAX_SIZES) pictures.set(icon, (sizes = new Map<number, UIImage>()));
  const context = getPlatform().createContext2D(pixels, pixels);
  context.scale(pixels / GRID, pixels / GRID);
  context.lineWidth = icon.weight ?? 1.8;
  context.lineCap = context.lineJoin = 'round';
  trace(context, icon.fill);
  context.fill();
  context.stroke();
  trace(context, icon.stroke);
  context.stroke();
  context.globalCompositeOperation = 'destination-out';
  trace(context, icon.cut);
  context.stroke();
  const image = whiteImage(pixels, pixels, pixels / GRID, context.getImageData(0, 0, pixels, pixels).data);
  sizes.set(pixels, image);
  return image;
}

/** An image's shape, in white. */
export function templateOf(image: UIImage): UIImage {
  let template = templates.get(image);
  if (!template) {
    const { width, height, data } = pixelsOf(image.$bitmap);
    templates.set(image, (template = whiteImage(width, height, image.scale, data)));
  }
  return template;
}

/** Shows an icon, or the shape of an image, in one colour. An icon is drawn for the view's size and scale. */
export class IconView extends UIView {
  #icon: Icon | UIImage | null;

  constructor(icon: Icon | UIImage | null = null) {
    super({ userInteractionEnabled: false, contentMode: 'scaleAspectFit' });
    this.layer.needsDisplayOnBoundsChange = true;
    this.#icon = icon;
  }

  get icon(): Icon | UIImage | null {
    return this.#icon;
  }
  set icon(value: Icon | UIImage | null) {
    if (value !== this.#icon) setNeedsDisplay(this.layer, null);
    this.#icon = value;
  }

  /** Animatable, and costs no drawing. */
  set color(value: UIColor) {
    this.layer.tintColor = value;
  }

  get naturalSize(): CGSize {
    return this.#icon instanceof UIImage ? this.#icon.size : this.#icon ? { width: GRID, height: GRID } : NO_SIZE;
  }

  displayLayer(layer: CALayer): void {
    const icon = this.#icon;
    const pixels = Math.min(MAX_PIXELS, Math.ceil(Math.min(layer.$width, layer.$height) * layer.$scale));
    if (icon instanceof UIImage) layer.contents = templateOf(icon);
    else layer.contents = icon && pixels > 0 ? pictureOf(icon, pixels) : null;
  }
}
