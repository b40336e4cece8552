import { withScratch } from '../backing-store.js';
import { Bitmap } from '../bitmap.js';
import { controlBounds, trace, Verb, type Elements } from './elements.js';
import { oval, rectangle, roundedRectangle } from './figures.js';

export interface PathShadow {
  /** x, y, width, height and corner radius, in the path's coordinates: the shape that casts, or where `bitmap` goes. */
  shape: number[];
  /** The blurred path in white, or null if `shape` says it all. */
  bitmap: Bitmap | null;
}

/** A wider blur is worked out on fewer pixels, since it has no detail that more would show. */
const MAX_DEVIATION_PIXELS = 4;
const MAX_MASK_SIDE = 2048;

/** The corner radius, if the elements are a rect, a uniformly rounded rect or a circle; otherwise NaN. */
function cornerRadiusOf(elements: Elements): number {
  const box = controlBounds(elements);
  const matches = (figure: Elements): boolean =>
    figure.length === elements.length && figure.every((value, i) => Math.abs(value - elements[i]) < 1e-6);
  if (matches(rectangle(box))) return 0;
  if (Math.abs(box.width - box.height) < 1e-6 && matches(oval(box))) return box.width / 2;
  const radius = elements[1] - box.x;
  return elements[0] === Verb.move && matches(roundedRectangle(box, radius, radius, 15)) ? radius : NaN;
}

/** Blurs each row, and gives the result with rows and columns exchanged. */
function blurRows(from: Float32Array, width: number, height: number, kernel: number[]): Float32Array {
  const to = new Float32Array(from.length);
  const reach = kernel.length >> 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const last = Math.min(width - 1, x + reach);
      let sum = 0;
      for (let i = Math.max(0, x - reach); i <= last; i++) sum += from[y * width + i] * kernel[i - x + reach];
      to[x * height + y] = sum;
    }
  }
  return to;
}

function gaussian(deviation: number): number[] {
  const reach = Math.ceil(3 * deviation);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-(((i - reach) / deviation) ** 2) / 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** `blur` is the standard deviation in points, and `scale` the most pixels per point that are of use. */
export function pathShadow(elements: Elements, rule: CanvasFillRule, blur: number, scale: number): PathShadow {
  const box = controlBounds(elements);
  const radius = box.width * box.height > 0 ? cornerRadiusOf(elements) : 0;
  if (radius >= 0) return { shape: [box.x, box.y, box.width, box.height, radius], bitmap: null };

  scale = Math.min(scale, MAX_DEVIATION_PIXELS / blur, MAX_MASK_SIDE / Math.max(box.width, box.height));
  const margin = Math.ceil(3 * blur * scale) + 1;
  const [left, top] = [Math.floor(box.x * scale) - margin, Math.floor(box.y * scale) - margin];
  const width = Math.ceil((box.x + box.width) * scale) + margin - left;
  const height = Math.ceil((box.y + box.height) * scale) + margin - top;
  const filled = withScratch(width, height, (context) => {
    context.setTransform(scale, 0, 0, scale, -left, -top);
    trace(context, elements);
    context.fill(rule);
    return context.getImageData(0, 0, width, height).data;
  });
  let alpha: Float32Array = new Float32Array(width * height);
  for (let i = 0; i < alpha.length; i++) alpha[i] = filled[i * 4 + 3];
  if (blur > 0) {
    const kernel = gaussian(blur * scale);
    alpha = blurRows(blurRows(alpha, width, height, kernel), height, width, kernel);
  }
  const data = new Uint8ClampedArray(alpha.length * 4).fill(255);
  for (let i = 0; i < alpha.length; i++) data[i * 4 + 3] = alpha[i];
  const shape = [left / scale, top / scale, width / scale, height / scale, 0];
  return { shape, bitmap: new Bitmap(width, height, scale, data) };
}
