// The drawing cycle: which layers need display, and the backing store that the default display draws into.
import { boundingRect, cornersOf, equalRects } from '../geometry/rect.js';
import type { CGRect } from '../geometry/types.js';
import { BackingStore } from '../graphics/backing-store.js';
import { guard, reportError } from '../platform/errors.js';
import { Phase, type LayerContext } from './context.js';
import type { CALayer } from './layer.js';
import { LayerState } from './state.js';
import { nameOf } from './tree.js';

/** After this many rounds of a commit, a layer that is drawn `MAX_REDRAWS` more times counts as never settling. */
const QUIET_ROUNDS = 8;
const MAX_REDRAWS = 16;

/** One screen's layers that wait for display. */
class DisplayQueue {
  #now: CALayer[] = [];
  #nextFrame: CALayer[] = [];
  #counts: WeakMap<CALayer, number> | null = null;

  constructor(private readonly context: LayerContext) {}

  add(layer: CALayer): void {
    // A layer that asks again while it draws is drawn once a frame, not over and over in one.
    if (layer.$state & LayerState.inDisplay) {
      this.#nextFrame.push(layer);
      this.context.addFrameCallback(this.#refresh);
    } else if (this.#now.push(layer) === 1) this.context.beforeCommit(Phase.display, this.#run);
  }

  readonly #refresh = (): void => {
    this.context.frameCallbacks.delete(this.#refresh);
    for (const layer of this.#nextFrame.splice(0)) this.add(layer);
  };

  readonly #run = (): void => {
    const layers = this.#now;
    this.#now = [];
    const { context } = this;
    // Few commits have this many rounds, so few pay for the counting.
    const counts = context.round < QUIET_ROUNDS ? null : (this.#counts ??= new WeakMap());
    this.#counts = counts;
    for (const layer of layers) {
      if (layer.$context !== context || !(layer.$state & LayerState.needsDisplay)) continue;
      const count = (counts?.get(layer) ?? 0) + 1;
      counts?.set(layer, count);
      if (count <= MAX_REDRAWS) displayIfNeeded(layer);
      else {
        layer.$state &= ~LayerState.needsDisplay;
        reportError(new Error(`the layout and drawing of a ${nameOf(layer)} did not settle`), 'layout');
      }
    }
  };
}

const queues = /* @__PURE__ */ new WeakMap<LayerContext, DisplayQueue>();

function enqueue(layer: CALayer): void {
  const context = layer.$context;
  if (!context) return;
  let queue = queues.get(context);
  if (!queue) queues.set(context, (queue = new DisplayQueue(context)));
  queue.add(layer);
}

/** Marks a part of the layer, or with null all of it. */
export function setNeedsDisplay(layer: CALayer, rect: CGRect | null): void {
  if (layer.$state & LayerState.needsDisplay) {
    const extras = layer.$extras;
    if (!extras?.invalidRect) return;
    extras.invalidRect = rect && boundingRect([...cornersOf(rect), ...cornersOf(extras.invalidRect)]);
    return;
  }
  if (rect || layer.$extras) layer.$needExtras().invalidRect = rect;
  layer.$state |= LayerState.needsDisplay;
  enqueue(layer);
}

/** Called when a layer comes onto a screen, and when its scale may have changed. */
export function refreshDisplay(layer: CALayer): void {
  if (layer.$state & LayerState.needsDisplay) enqueue(layer);
  const displayedScale = layer.$extras?.displayedScale;
  if (displayedScale && displayedScale !== layer.$scale) setNeedsDisplay(layer, null);
}

export function displayIfNeeded(layer: CALayer): void {
  if ((layer.$state & (LayerState.needsDisplay | LayerState.inDisplay)) !== LayerState.needsDisplay) return;
  layer.$state = (layer.$state & ~LayerState.needsDisplay) | LayerState.inDisplay;
  const extras = layer.$needExtras();
  extras.displayedScale = layer.$scale;
  guard(`the display of a ${nameOf(layer)}`, () => layer.display());
  layer.$state &= ~LayerState.inDisplay;
  if (!(layer.$state & LayerState.needsDisplay)) extras.invalidRect = null;
}

let drawingRect: CGRect | null = null;

/** The part of the bounds that the running `drawInContext` is to draw. */
export function rectToDraw(layer: CALayer): CGRect {
  return drawingRect ?? layer.bounds;
}

/** Draws what is invalid into the layer's backing store, and shows that store. */
export function drawBackingStore(layer: CALayer): void {
  const extras = layer.$needExtras();
  const bounds = { x: layer.$originX, y: layer.$originY, width: layer.$width, height: layer.$height };
  const scale = (extras.displayedScale = layer.$scale);
  if (bounds.width === 0 || bounds.height === 0) return layer.$showStore(null);
  let { store, invalidRect: invalid } = extras;
  if (!store || store.scale !== scale || !equalRects(bounds, extras.storeBounds as CGRect)) {
    const { width, height } = extras.storeBounds ?? bounds;
    if (store?.scale !== scale || width !== bounds.width || height !== bounds.height) store = null;
    store ??= new BackingStore(bounds.width, bounds.height, scale);
    invalid = null;
  }
  const rect = wholePixelsOf(invalid ?? bounds, bounds, scale);
  if (rect.width <= 0 || rect.height <= 0) return;
  extras.storeBounds = bounds;
  layer.$showStore(store);
  const area = { ...rect, x: rect.x + bounds.x, y: rect.y + bounds.y };
  store.draw(rect, bounds, !extras.keepsContext, (context) => drawLayerRect(layer, area, context));
}

/** Has a layer draw a part of its bounds. An exception is reported. */
export function drawLayerRect(layer: CALayer, rect: CGRect, context: CanvasRenderingContext2D): void {
  const outerRect = drawingRect;
  drawingRect = rect;
  guard(`the drawing of a ${nameOf(layer)}`, () => layer.drawInContext(context));
  drawingRect = outerRect;
}

/** The pixels of a store that `rect` touches, in points from the store's top left. */
function wholePixelsOf(rect: CGRect, bounds: CGRect, scale: number): CGRect {
  const x = Math.max(0, Math.floor((rect.x - bounds.x) * scale) / scale);
  const y = Math.max(0, Math.floor((rect.y - bounds.y) * scale) / scale);
  const right = Math.min(bounds.width, Math.ceil((rect.x - bounds.x + rect.width) * scale) / scale);
  const bottom = Math.min(bounds.height, Math.ceil((rect.y - bounds.y + rect.height) * scale) / scale);
  return { x, y, width: right - x, height: bottom - y };
}
