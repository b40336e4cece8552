import { Prop } from '../../commit/properties.js';
import type { CGRect } from '../../geometry/types.js';
import { CALayer } from '../../layers/layer.js';
import { checkInsertion, insertLayer, removeLayer } from '../../layers/tree.js';
import { subviewsOf, superviewOf } from '../hierarchy.js';
import { chainOf } from '../input/hit.js';
import type { UIView } from '../view.js';
import { isScroller } from './scroller.js';
import { intersection, rectIn } from './search.js';

/** From the inside out, the widths of a light line that shows on dark content, of the ring, and of a halo. */
const BANDS = [2, 3, 2];
const THIN_BANDS = [0, 2, 2];
const LINE = [1, 1, 1, 0.95];
const WIDTH = 7;
/** A ring inside its view has no halo. */
const HALO = 2;

/** A built-in view may ask for corners other than its layer's, or for a thin ring if its content is near its edges. */
type Ringed = UIView & { readonly $ring?: { readonly radius?: number; readonly thin?: boolean } };

const grown = ({ x, y, width, height }: CGRect, by: number): CGRect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

/** These layers have no implicit animations. */
function put(layer: CALayer, prop: Prop, value: readonly number[]): void {
  if (!layer.$has(prop, value)) layer.$put(prop, value);
}

/** Whether a ring around the view would be neither clipped nor run into a neighbour. */
function hasRoom(view: UIView): boolean {
  const superview = superviewOf(view);
  if (!superview || view.clipsToBounds || view.layer.mask) return false;
  const clipper = chainOf(superview).find((ancestor) => ancestor.clipsToBounds || !superviewOf(ancestor)) as UIView;
  const outer = grown(rectIn(view, clipper), WIDTH - HALO);
  const limit = clipper.bounds;
  const fits = isScroller(clipper)
    ? Math.min(outer.x, outer.y) >= 0 && outer.width <= limit.width && outer.height <= limit.height
    : [outer.x - limit.x, outer.y - limit.y].every((gap) => gap >= 0) &&
      outer.x + outer.width <= limit.x + limit.width &&
      outer.y + outer.height <= limit.y + limit.height;
  const { frame } = view;
  const around = grown(frame, WIDTH - HALO);
  const crowds = (other: UIView): boolean =>
    other !== view && !other.hidden && !!intersection(other.frame, around) && !intersection(other.frame, frame);
  return fits && !subviewsOf(superview).some(crowds);
}

/** The mark on the focused view. It is among that view's sublayers, so it scrolls and animates with it. */
export class Ring {
  #holder: CALayer | null = null;
  #bands: CALayer[] = [];
  /** The size and clipping for which `#outside` was worked out. */
  #shape = '';
  #outside = false;

  /** Shows the ring on a view, or with null on none. It changes nothing that is already right. */
  place(view: Ringed | null): void {
    if (this.#holder && this.#holder.$parent !== view?.layer) {
      removeLayer(this.#holder);
      this.#holder = null;
    }
    if (!view) return;
    const { layer } = view;
    const holder = this.#holder ?? this.#make(layer);
    if (holder.$parent !== layer || holder.$next) insertLayer(layer, holder, null);
    const shape = `${layer.$width} ${layer.$height} ${layer.masksToBounds}`;
    if (shape !== this.#shape) this.#outside = hasRoom(view);
    this.#shape = shape;

    put(holder, Prop.position, [layer.$originX + layer.$width / 2, layer.$originY + layer.$height / 2]);
    const radius = Math.min(view.$ring?.radius ?? layer.cornerRadius, layer.$width / 2, layer.$height / 2);
    const widths = view.$ring?.thin && !this.#outside ? THIN_BANDS : BANDS;
    const { red, green, blue } = view.tintColor;
    const colors = [LINE, [red, green, blue, 1], [red, green, blue, 0.25]];
    let outset = this.#outside ? 0 : -widths[0] - widths[1];
    widths.forEach((width, index) => {
      const band = this.#bands[index];
      outset += width;
      const size = [layer.$width, layer.$height].map((side) => Math.max(0, side + 2 * outset));
      put(band, Prop.bounds, [0, 0, ...size]);
      put(band, Prop.cornerRadius, [Math.max(0, radius + outset)]);
      // Each band reaches under the one within it, so that no seam shows along a curve.
      put(band, Prop.borderWidth, [outset > 0 && !this.#outside ? 0 : width + (widths[index - 1] ? 1 : 0)]);
      put(band, Prop.borderColor, colors[index]);
    });
  }

  #make(parent: CALayer): CALayer {
    const holder = new CALayer({ name: 'focus ring' });
    this.#bands = BANDS.map(() => new CALayer());
    for (const band of [...this.#bands].reverse()) insertLayer(holder, band, null);
    checkInsertion(parent, holder, 'the focus ring');
    this.#shape = '';
    return (this.#holder = holder);
  }
}
