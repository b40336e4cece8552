// Springs and struts. The flexible parts of an axis share a change in proportion to their sizes.
import type { CGRect } from '../geometry/types.js';
import { Prop } from '../commit/properties.js';
import { isTransformed, plainFrameOf } from '../layers/frame.js';
import { MAX_DEPTH } from '../layers/tree.js';
import { reportError } from '../platform/errors.js';
import { subviewsOf, superviewOf } from './hierarchy.js';
import { ViewFlag, type UIViewAutoresizing } from './view-options.js';
import type { UIView } from './view.js';

/** In the order of the mask's bits. `'none'` falls outside `ViewFlag.autoresizing`. */
export const AUTORESIZING: readonly UIViewAutoresizing[] = [
  'flexibleLeftMargin',
  'flexibleWidth',
  'flexibleRightMargin',
  'flexibleTopMargin',
  'flexibleHeight',
  'flexibleBottomMargin',
  'none',
];

/** A view's place along one axis, in a superview of the length `outer`. */
interface Span {
  readonly start: number;
  readonly length: number;
  readonly outer: number;
  /** Where the superview left the flexible parts no room: the last span in which they had their proportions. */
  readonly basis?: Span;
}

const squeezed = /* @__PURE__ */ new WeakMap<UIView, readonly [Span, Span]>();

const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;

/** `bits` says which of the leading margin, the length and the trailing margin are flexible. */
function resizeSpan(present: Span, last: Span | undefined, outer: number, bits: number): Span {
  if (bits === 0) return present;
  const untouched = last && near(last.start, present.start) && near(last.length, present.length);
  const basis = (untouched && last.outer === present.outer && last.basis) || present;
  let lead = bits & 1 ? Math.abs(basis.start) : 0;
  let middle = bits & 2 ? basis.length : 0;
  const trail = bits & 4 ? Math.abs(basis.outer - basis.start - basis.length) : 0;
  let total = lead + middle + trail;
  const change = outer - basis.outer;
  const collapses = change < 1e-6 - total;
  if (total < 1e-9) {
    lead = bits & 1;
    middle = (bits >> 1) & 1;
    total = lead + middle + ((bits >> 2) & 1);
  }
  const start = basis.start + (change * lead) / total;
  const length = Math.max(0, basis.length + (change * middle) / total);
  return { start, length, outer, basis: collapses ? basis : undefined };
}

/** Resizing recurses through setters. Below this many levels it goes on from the outermost call, to spare the stack. */
const MAX_NESTING = 64;

let nesting = 0;
const postponed: Parameters<typeof applyMasks>[] = [];

export function resizeSubviews(view: UIView, formerWidth: number, formerHeight: number): void {
  const { $width: width, $height: height } = view.layer;
  if (nesting === MAX_NESTING) {
    postponed.push([view, formerWidth, formerHeight, width, height]);
    return;
  }
  nesting++;
  try {
    applyMasks(view, formerWidth, formerHeight, width, height);
    // Overrides that keep resizing one another's views must not hold the program for ever.
    for (let round = 0; nesting === 1 && postponed.length > 0; round++) {
      const resizes = postponed.splice(0);
      if (round < MAX_DEPTH / 8) for (const resize of resizes) applyMasks(...resize);
      else reportError(new Error(`the subviews of a ${view.constructor.name} did not settle`), 'autoresizing');
    }
  } finally {
    nesting--;
  }
}

function applyMasks(view: UIView, formerWidth: number, formerHeight: number, width: number, height: number): void {
  for (const subview of subviewsOf(view)) {
    const mask = subview.$flags & ViewFlag.autoresizing;
    if (mask === 0 || subview.$flags & ViewFlag.constrained || superviewOf(subview) !== view) continue;
    const frame = plainFrameOf(subview.layer);
    const last = subview.$flags & ViewFlag.squeezed ? squeezed.get(subview) : undefined;
    const x = resizeSpan({ start: frame.x, length: frame.width, outer: formerWidth }, last?.[0], width, mask & 7);
    const y = resizeSpan({ start: frame.y, length: frame.height, outer: formerHeight }, last?.[1], height, mask >> 3);
    subview.$setFlag(ViewFlag.squeezed, Boolean(x.basis ?? y.basis));
    if (x.basis ?? y.basis) squeezed.set(subview, [x, y]);
    try {
      place(subview, { x: x.start, y: y.start, width: x.length, height: y.length });
    } catch (error) {
      reportError(error, `the autoresizing of a ${subview.constructor.name}`);
    }
  }
}

/** Gives a view the frame that it would have with no transform. */
export function place(view: UIView, frame: CGRect): void {
  const { layer } = view;
  if (!isTransformed(layer)) {
    view.frame = frame;
    return;
  }
  const [anchorX, anchorY] = layer.$get(Prop.anchorPoint);
  view.center = { x: frame.x + anchorX * frame.width, y: frame.y + anchorY * frame.height };
  view.bounds = { ...frame, x: layer.$originX, y: layer.$originY };
}
