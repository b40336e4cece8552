import { Prop } from '../commit/properties.js';
import { checkAffine, type CGAffineTransform } from '../geometry/affine.js';
import { IDENTITY_MATRIX, isAffineMatrix } from '../geometry/matrix.js';
import { applyOptions } from '../geometry/options.js';
import { standardize } from '../geometry/rect.js';
import { fromMatrix, toMatrix, type CATransform3D } from '../geometry/transform3d.js';
import type { CGPoint, CGRect } from '../geometry/types.js';
import { checkBoolean, checkNumber, checkPoint, checkPositive, checkRect, mismatch } from '../geometry/validate.js';
import { guard, watch } from '../platform/errors.js';
import { AnimatedLayer } from './animation/animated-layer.js';
import type { LayerContext } from './context.js';
import { boundsContain, convertPoint, convertRect, endsOf, hitTestLayer, type Conversion } from './conversion.js';
import { displayIfNeeded, drawBackingStore, refreshDisplay, setNeedsDisplay } from './display.js';
import { frameOf, setBounds, setFrame, setPosition } from './frame.js';
import type { CALayerDelegate, CALayerOptions } from './layer-options.js';
import { layoutIfNeeded, setNeedsLayout } from './layout.js';
import { LayerState, type LayerOwner } from './state.js';
import { StyledLayer } from './styled-layer.js';
import {
  checkInsertion,
  checkLayer,
  checkPlacement,
  insertLayer,
  placeLayer,
  removeLayer,
  setMask,
  sublayersOf,
  superlayerOf,
  type Branch,
  type Placement,
} from './tree.js';

export type { CALayerDelegate, CALayerOptions } from './layer-options.js';

const matrix = /* @__PURE__ */ IDENTITY_MATRIX.slice();

function affineMatrix(t: CGAffineTransform): number[] {
  matrix[0] = t.a;
  matrix[1] = t.b;
  matrix[4] = t.c;
  matrix[5] = t.d;
  matrix[12] = t.tx;
  matrix[13] = t.ty;
  return matrix;
}

const checkLayerOrNull = (layer: CALayer | null, name: string): CALayer | null =>
  layer === null ? null : checkLayer(layer, name);

/** A rectangle of content in a tree that the compositor draws. Every view has one, and layers also work on their own. */
export class CALayer extends StyledLayer {
  /** @internal The superlayer, or the layer that this one masks. */
  $parent: CALayer | null = null;
  /** @internal The sibling in front. */
  $next: CALayer | null = null;
  /** @internal */
  $previous: CALayer | null = null;
  /** @internal */
  $branch: Branch | null = null;
  /** @internal The view that the layer backs. */
  $owner: LayerOwner | null = null;
  /** @internal */
  $delegate: CALayerDelegate | null = null;

  constructor(options?: CALayerOptions) {
    super();
    if (options === undefined) return;
    applyOptions(this, AnimatedLayer, options);
    applyOptions(this, StyledLayer, options);
    applyOptions(this, CALayer, options);
  }

  /** The layer's class and frame. Test runners print it, in place of all that the layer leads to. */
  toJSON(): string {
    return `${this.constructor.name} ${JSON.stringify(this.frame)}`;
  }

  /** A name for the program's own use. */
  get name(): string | null {
    return this.$extras?.name ?? null;
  }
  set name(value: string | null) {
    if (value !== null && typeof value !== 'string') throw mismatch('name', 'a string or null', value);
    this.$needExtras().name = value;
  }

  /** Draws, lays out and chooses actions for the layer. A view is the delegate of its own layer. */
  get delegate(): CALayerDelegate | null {
    return this.$delegate;
  }
  set delegate(value: CALayerDelegate | null) {
    if (typeof value !== 'object') throw mismatch('delegate', 'an object or null', value);
    this.$delegate = value;
  }

  /** The box around the transformed bounds, in the superlayer. Setting it sets the position and the size. */
  get frame(): CGRect {
    return frameOf(this);
  }
  set frame(rect: CGRect) {
    setFrame(this, checkRect(rect, 'frame'));
  }

  /** The layer's rect in its own coordinates. Moving the origin scrolls the sublayers. Animatable. */
  get bounds(): CGRect {
    return { x: this.$originX, y: this.$originY, width: this.$width, height: this.$height };
  }
  set bounds(rect: CGRect) {
    const { x, y, width, height } = checkRect(rect, 'bounds');
    setBounds(this, x + Math.min(width, 0), y + Math.min(height, 0), Math.abs(width), Math.abs(height));
  }

  /** Where the anchor point lies in the superlayer. Animatable. */
  get position(): CGPoint {
    return { x: this.$x, y: this.$y };
  }
  set position(point: CGPoint) {
    setPosition(this, checkPoint(point, 'position').x, point.y);
  }

  /** The distance towards the viewer. Siblings with a greater one are drawn in front. Animatable. */
  get zPosition(): number {
    return this.$get(Prop.zPosition)[0];
  }
  set zPosition(value: number) {
    this.$setNumbers(Prop.zPosition, 'zPosition', 1, checkNumber(value, 'zPosition'));
  }

  /** The point that is placed and turned about, as fractions of the size. The default is the middle. Animatable. */
  get anchorPoint(): CGPoint {
    const [x, y] = this.$get(Prop.anchorPoint);
    return { x, y };
  }
  set anchorPoint(point: CGPoint) {
    const { x, y } = checkPoint(point, 'anchorPoint');
    this.$setNumbers(Prop.anchorPoint, 'anchorPoint', 3, x, y, this.$get(Prop.anchorPoint)[2]);
  }

  /** The anchor point's z, in points. Animatable. */
  get anchorPointZ(): number {
    return this.$get(Prop.anchorPoint)[2];
  }
  set anchorPointZ(value: number) {
    const [x, y] = this.$get(Prop.anchorPoint);
    this.$setNumbers(Prop.anchorPoint, 'anchorPointZ', 3, x, y, checkNumber(value, 'anchorPointZ'));
  }

  /** Transforms the layer and its sublayers about the anchor point. Animatable. */
  get transform(): CATransform3D {
    return fromMatrix(this.$get(Prop.transform));
  }
  set transform(value: CATransform3D) {
    this.$setValue(Prop.transform, 'transform', toMatrix(value, 'transform'));
  }

  /** `transform` as a 2D transform. It reads as the identity when `transform` is not one. */
  get affineTransform(): CGAffineTransform {
    const own = this.$get(Prop.transform);
    const m = isAffineMatrix(own) ? own : IDENTITY_MATRIX;
    return { a: m[0] + 0, b: m[1] + 0, c: m[4] + 0, d: m[5] + 0, tx: m[12] + 0, ty: m[13] + 0 };
  }
  set affineTransform(value: CGAffineTransform) {
    this.$setAffine(checkAffine(value, 'affineTransform'));
  }

  /** Transforms the sublayers about this layer's anchor point: the place for perspective. Animatable. */
  get sublayerTransform(): CATransform3D {
    return fromMatrix(this.$get(Prop.sublayerTransform));
  }
  set sublayerTransform(value: CATransform3D) {
    this.$setValue(Prop.sublayerTransform, 'sublayerTransform', toMatrix(value, 'sublayerTransform'));
  }

  /** Pixels per point of what the layer draws. Until it is set, it is the screen's scale, and 1 off screen. */
  get contentsScale(): number {
    return this.$scale;
  }
  set contentsScale(value: number) {
    checkPositive(value, 'contentsScale');
    this.$needExtras().contentsScale = value;
    this.$scaleDidChange();
  }

  /** Whether a change of bounds marks the layer as needing display. */
  get needsDisplayOnBoundsChange(): boolean {
    return (this.$state & LayerState.displaysOnBoundsChange) !== 0;
  }
  set needsDisplayOnBoundsChange(value: boolean) {
    this.$setState(LayerState.displaysOnBoundsChange, checkBoolean(value, 'needsDisplayOnBoundsChange'));
  }

  /** A layer, placed like a sublayer, whose alpha says how much of this one shows. It leaves its former place. */
  get mask(): CALayer | null {
    return this.$branch?.mask ?? null;
  }
  set mask(layer: CALayer | null) {
    if (layer !== null) checkInsertion(this, checkLayer(layer, 'mask'), 'mask');
    setMask(this, layer);
  }

  /** The layer that holds this one as a sublayer. */
  get superlayer(): CALayer | null {
    return superlayerOf(this);
  }

  /** The sublayers, back to front, or null if there are none. The array never changes. */
  get sublayers(): readonly CALayer[] | null {
    return this.$branch?.count ? sublayersOf(this) : null;
  }
  set sublayers(layers: readonly CALayer[] | null) {
    if (layers !== null && !Array.isArray(layers)) throw mismatch('sublayers', 'an array of layers or null', layers);
    const kept = new Set<CALayer>(layers);
    let arrivals = 0;
    for (const layer of kept)
      arrivals = checkInsertion(this, checkLayer(layer, 'each of sublayers'), 'sublayers', arrivals);
    const former = sublayersOf(this);
    for (const layer of kept) insertLayer(this, layer, null);
    for (const layer of former) if (!kept.has(layer)) removeLayer(layer);
  }

  /** Puts a layer in front of the other sublayers. It leaves its former place. */
  addSublayer(layer: CALayer): void {
    checkInsertion(this, checkLayer(layer, 'addSublayer: the layer'), 'addSublayer');
    insertLayer(this, layer, null);
  }

  /** Puts a layer `{at}` an index, or `{above}` or `{below}` a sublayer. */
  insertSublayer(layer: CALayer, placement: Placement<CALayer>): void {
    checkInsertion(this, checkLayer(layer, 'insertSublayer: the layer'), 'insertSublayer');
    placeLayer(this, layer, checkPlacement(placement, 'insertSublayer', checkLayer), false);
  }

  /** Puts `replacement` in the place of a sublayer. */
  replaceSublayer(sublayer: CALayer, replacement: CALayer): void {
    if (superlayerOf(checkLayer(sublayer, 'replaceSublayer: the sublayer')) !== this) {
      throw new Error('replaceSublayer: the layer to replace is not a sublayer of this one');
    }
    checkInsertion(this, checkLayer(replacement, 'replaceSublayer: the replacement'), 'replaceSublayer');
    if (replacement === sublayer) return;
    insertLayer(this, replacement, sublayer);
    removeLayer(sublayer);
  }

  /** Takes the layer out of its superlayer, or off the layer that it masks. */
  removeFromSuperlayer(): void {
    removeLayer(this);
  }

  /** Converts a point `{to}` or `{from}` another layer. Null stands for the screen. */
  convertPoint(point: CGPoint, conversion: Conversion<CALayer>): CGPoint {
    checkPoint(point, 'convertPoint: point');
    return convertPoint(point, ...endsOf(this, conversion, 'convertPoint', checkLayerOrNull));
  }

  /** Converts a rect likewise, and gives the box around the result. */
  convertRect(rect: CGRect, conversion: Conversion<CALayer>): CGRect {
    checkRect(rect, 'convertRect: rect');
    return convertRect(rect, ...endsOf(this, conversion, 'convertRect', checkLayerOrNull));
  }

  /** Whether a point, in the layer's own coordinates, is within the bounds. */
  containsPoint(point: CGPoint): boolean {
    return boundsContain(this, checkPoint(point, 'containsPoint: point'));
  }

  /** The frontmost visible layer, from this one down, at a point in the superlayer's coordinates. */
  hitTest(point: CGPoint): CALayer | null {
    return hitTestLayer(this, checkPoint(point, 'hitTest: point'));
  }

  /** Asks for `layoutSublayers` before the next frame. */
  setNeedsLayout(): void {
    setNeedsLayout(this);
  }

  /** Whether the layer waits for layout. */
  needsLayout(): boolean {
    return (this.$state & LayerState.needsLayout) !== 0;
  }

  /** Does now the layout that this layer, those below it, and the superlayers that need it in a row are waiting for. */
  layoutIfNeeded(): void {
    layoutIfNeeded(this);
  }

  /** Override this to place the sublayers. By default it asks the delegate. */
  layoutSublayers(): void {
    watch('layoutSublayersOfLayer', this.$delegate?.layoutSublayersOfLayer?.(this));
  }

  /** Asks for `display` before the next frame. */
  setNeedsDisplay(): void {
    setNeedsDisplay(this, null);
  }

  /** Asks for a part of the bounds to be drawn again. Only that part is uploaded. */
  setNeedsDisplayInRect(rect: CGRect): void {
    const area = standardize(checkRect(rect, 'setNeedsDisplayInRect: rect'));
    if (area.width > 0 && area.height > 0) setNeedsDisplay(this, area);
  }

  /** Whether the layer waits for display. */
  needsDisplay(): boolean {
    return (this.$state & LayerState.needsDisplay) !== 0;
  }

  /** Calls `display` now, if the layer waits for it. */
  displayIfNeeded(): void {
    displayIfNeeded(this);
  }

  /** Renews the contents: by the delegate's `displayLayer` if it has one, or else by `drawInContext`. */
  display(): void {
    if (this.$delegate?.displayLayer) watch('displayLayer', this.$delegate.displayLayer(this));
    else if (this.$draws()) drawBackingStore(this);
  }

  /** Override this to draw the contents, in bounds coordinates. By default it asks the delegate. */
  drawInContext(context: CanvasRenderingContext2D): void {
    watch('drawLayer', this.$delegate?.drawLayer?.(this, context));
  }

  /** @internal Whether anything would draw into a backing store. */
  $draws(): boolean {
    if (this.drawInContext !== CALayer.prototype.drawInContext) return true;
    const delegate: object | null = this.$delegate;
    return this.$owner && delegate === this.$owner ? this.$owner.$draws() : Boolean(this.$delegate?.drawLayer);
  }

  /** @internal */
  $setAffine(transform: CGAffineTransform): void {
    if (this.$has(Prop.transform, affineMatrix(transform))) return;
    this.$willChange(Prop.transform, 'transform');
    this.$put(Prop.transform, affineMatrix(transform));
  }

  /** @internal The origin or the size has changed. */
  $boundsDidChange(formerWidth: number, formerHeight: number): void {
    const extras = this.$extras;
    // A layer that was displayed with no area has nothing to stretch.
    const drewNothing = extras?.displayedScale && !this.$bitmap && formerWidth * formerHeight === 0;
    if (drewNothing || this.$state & LayerState.displaysOnBoundsChange) setNeedsDisplay(this, null);
  }

  /** @internal The layer has come onto a screen, or `contentsScale` may have changed. */
  $scaleDidChange(): void {
    refreshDisplay(this);
    const extras = this.$extras;
    if (extras?.shadowPath && extras.shadowScale !== this.$scale) {
      guard('shadowPath', () => this.$castShadow(extras.shadowPath, this.$get(Prop.shadowRadius)[0]));
    }
  }

  /** @internal */
  override $contextDidChange(former: LayerContext | null): void {
    super.$contextDidChange(former);
    if (this.$context) this.$scaleDidChange();
    this.$owner?.$screenDidChange();
    if (this.$context) this.$owner?.$didEnterScreen();
  }
}
