import type { CGRect } from '../../geometry/types.js';
import { BackingStore } from '../../graphics/backing-store.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { UIColor } from '../../graphics/color.js';
import { MAX_SIDE } from '../../graphics/limits.js';
import { controlBounds, trace, type Elements } from '../../graphics/path/elements.js';
import { strokeReach, trim } from '../../graphics/path/stroke-geometry.js';
import { strokeWith, type StrokeStyle } from '../../graphics/path/stroke-style.js';

/** A shape that would take more pixels than about this many is drawn at a lower resolution. */
const MAX_SHAPE_PIXELS = 1 << 24;

export interface Shape {
  elements: Elements;
  fill: UIColor | null;
  rule: CanvasFillRule;
  stroke: UIColor | null;
  style: StrokeStyle;
  /** The part that is stroked, as fractions of the length. */
  start: number;
  end: number;
}

/** The pixels of a shape. They are drawn over for as long as the shape's box keeps its size. */
export class ShapePicture {
  /** Where the pixels go, in the path's coordinates; null when there are none. */
  rect: CGRect | null = null;
  #store: BackingStore | null = null;

  draw({ elements, fill, rule, stroke, style, start, end }: Shape, scale: number): Bitmap | null {
    if (!fill?.alpha) fill = null;
    if (!stroke?.alpha || style.width <= 0) stroke = null;
    if (elements.length === 0 || !(fill ?? stroke)) return (this.rect = this.#store = null);

    const box = controlBounds(elements);
    const reach = stroke ? strokeReach(elements, style) : 0;
    const [wide, high] = [box.width + 2 * reach, box.height + 2 * reach];
    scale = Math.min(scale, Math.sqrt(MAX_SHAPE_PIXELS / (wide * high)), (MAX_SIDE - 8) / Math.max(wide, high));
    // A clear pixel all round keeps the edges soft when the layer is turned or lies between pixels.
    const [left, top] = [box.x, box.y].map((edge) => Math.floor((edge - reach) * scale) - 1);
    const [right, bottom] = [box.x + box.width, box.y + box.height].map(
      (edge) => Math.ceil((edge + reach) * scale) + 1,
    );
    const [width, height] = [(right - left) / scale, (bottom - top) / scale];
    let store = this.#store;
    if (store?.width !== width || store.height !== height || store.scale !== scale)
      store = new BackingStore(width, height, scale);
    const rect = { x: left / scale, y: top / scale, width, height };
    store.draw({ x: 0, y: 0, width, height }, rect, true, (context) => {
      if (fill) {
        context.fillStyle = fill.$style(context);
        trace(context, elements);
        context.fill(rule);
      }
      if (stroke) {
        context.strokeStyle = stroke.$style(context);
        trace(context, trim(elements, start, end));
        strokeWith(context, style);
      }
    });
    this.rect = rect;
    this.#store = store;
    return store.bitmap;
  }
}
