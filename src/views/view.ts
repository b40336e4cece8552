import { Flag, GRAVITIES, Prop } from '../commit/properties.js';
import { checkAffine, type CGAffineTransform } from '../geometry/affine.js';
import { applyOptions } from '../geometry/options.js';
import type { CGPoint, CGRect, CGSize } from '../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkMask,
  checkPoint,
  checkPositive,
  checkRect,
  checkSize,
  mismatch,
} from '../geometry/validate.js';
import type { ColorLike, UIColor } from '../graphics/color.js';
import {
  boundsContain,
  convertPoint,
  convertRect,
  endsOf,
  pointFromParent,
  type Conversion,
} from '../layers/conversion.js';
import { rectToDraw, setNeedsDisplay } from '../layers/display.js';
import { plainFrameOf, setPosition } from '../layers/frame.js';
import { CALayer } from '../layers/layer.js';
import { LayerState } from '../layers/state.js';
import { checkInsertion, checkPlacement, exchangeViewLayers, insertLayer, type Placement } from '../layers/tree.js';
import { watch } from '../platform/errors.js';
import { accessibilityDidChange, checkWords, mayBeElement } from './accessible.js';
import { AUTORESIZING, place, resizeSubviews } from './autoresizing.js';
import type { Controlling } from './controlling.js';
import {
  describeTree,
  describeView,
  findTag,
  ignore,
  insertSubview,
  MOVE_CALLBACKS,
  removeFromSuperview,
  subviewsOf,
  superviewOf,
  windowOf,
} from './hierarchy.js';
import type { UIEvent } from './input/event.js';
import { ConstrainedView } from './layout/constrained-view.js';
import { didLayOut, didMove, willLayOut } from './layout/pass.js';
import { autoLayout } from './layout/state.js';
import { UIResponder } from './responder.js';
import type { UIStateCoder } from './state-coder.js';
import {
  setStyle,
  setTint,
  styleOf,
  styles,
  tintOf,
  type UITraitCollection,
  type UIUserInterfaceStyle,
} from './traits.js';
import {
  applyLayerOptions,
  ViewFlag,
  type UIViewAutoresizing,
  type UIViewContentMode,
  type UIViewOptions,
} from './view-options.js';
import type { UIWindow } from './window.js';

export type { UIViewAutoresizing, UIViewContentMode, UIViewOptions } from './view-options.js';

/** Views fainter than this are not hit. */
const MIN_HIT_ALPHA = 0.01;

/** In the order of `GRAVITIES`, whose three that scale have other names here. The last is no gravity. */
const CONTENT_MODES = /* @__PURE__ */ ['scaleToFill', 'scaleAspectFit', 'scaleAspectFill'].concat(
  /* @__PURE__ */ GRAVITIES.slice(3),
  'redraw',
) as readonly UIViewContentMode[];

export function checkView(view: UIView, name: string): UIView {
  if (!(view instanceof UIView)) throw mismatch(name, 'a UIView', view);
  return view;
}

/** Whether a point of the superview is so clearly outside an ordinary subview that its `hitTest` need not be asked. */
function plainlyMisses({ layer, hitTest, pointInside }: UIView, { x, y }: CGPoint): boolean {
  return (
    (Math.abs(x - layer.$x) > layer.$width || Math.abs(y - layer.$y) > layer.$height) &&
    hitTest === UIView.prototype.hitTest &&
    pointInside === UIView.prototype.pointInside &&
    !layer.$values?.[Prop.transform] &&
    !layer.$values?.[Prop.anchorPoint]
  );
}

const layerOf = (view: UIView, name: string): CALayer => checkView(view, name).layer;

/** A rectangle on the screen that shows content, holds subviews and lays them out. */
export class UIView extends ConstrainedView {
  /** The layer that shows the view. The view is its delegate. */
  readonly layer: CALayer;
  /** @internal A mask of `ViewFlag`. */
  $flags = 0;
  /** @internal */
  declare $restorationIdentifier?: string | null;
  /** @internal The controller whose root view this is. */
  declare $controller?: Controlling | null;
  #tag = 0;

  constructor(options?: UIViewOptions) {
    super();
    const chosen = new.target.layerClass;
    // A class has a prototype, and a method has none.
    const LayerClass = (
      typeof chosen === 'function' && !chosen.prototype ? (chosen as () => unknown).call(new.target) : chosen
    ) as typeof CALayer;
    if (LayerClass !== CALayer && !(LayerClass?.prototype instanceof CALayer)) {
      throw mismatch(`${new.target.name}.layerClass`, 'CALayer or a subclass of it', LayerClass);
    }
    const layer = (this.layer = new LayerClass());
    layer.$owner = layer.delegate = this;
    layer.$state |= LayerState.opaque | LayerState.needsLayout;
    if (layer.$draws() || 'displayLayer' in this) setNeedsDisplay(layer, null);
    this.$flags |= ViewFlag.constructing;
    if (options?.layer !== undefined) applyLayerOptions(layer, options.layer);
    if (this.updateConstraints !== UIView.prototype.updateConstraints) this.$flags |= ViewFlag.needsConstraints;
    applyOptions(this, UIView, options, UIResponder);
    this.$flags &= ~ViewFlag.constructing;
  }

  /** The class of the view's layer. A subclass overrides it as a method, or sets it to the class itself. */
  static layerClass: (() => new () => CALayer) | (new () => CALayer) = () => CALayer;

  /** The view's rect in its superview. Under a transform it is the box around the view. Animatable. */
  get frame(): CGRect {
    return this.layer.frame;
  }
  set frame(rect: CGRect) {
    this.layer.frame = rect;
    if (this.$flags & ViewFlag.hasLayoutState) autoLayout.engine?.frameDidChange(this);
  }

  /** The view's rect in its own coordinates. A new size keeps the centre, and a new origin scrolls. Animatable. */
  get bounds(): CGRect {
    return this.layer.bounds;
  }
  set bounds(rect: CGRect) {
    this.layer.bounds = rect;
  }

  /** Where the view's middle, or its layer's anchor point, lies in its superview. Animatable. */
  get center(): CGPoint {
    return { x: this.layer.$x, y: this.layer.$y };
  }
  set center(point: CGPoint) {
    setPosition(this.layer, checkPoint(point, 'center').x, point.y);
    if (this.$flags & ViewFlag.hasLayoutState) autoLayout.engine?.frameDidChange(this);
  }

  /** Scales, turns and moves the view about its centre. Animatable. */
  get transform(): CGAffineTransform {
    return this.layer.affineTransform;
  }
  set transform(value: CGAffineTransform) {
    this.layer.$setAffine(checkAffine(value, 'transform'));
  }

  /** From 0 to 1, for the view and its subviews as one group. Animatable. */
  get alpha(): number {
    return this.layer.$opacity;
  }
  set alpha(value: number) {
    this.layer.$setOpacity(value, 'alpha');
  }

  /** The colour or pattern behind the view's contents. The default is null. Animatable. */
  get backgroundColor(): UIColor | null {
    return this.layer.backgroundColor;
  }
  set backgroundColor(value: ColorLike | null) {
    this.layer.backgroundColor = value;
  }

  /** A hidden view is neither drawn nor hit, and still takes part in layout. */
  get hidden(): boolean {
    return this.layer.hidden;
  }
  set hidden(value: boolean) {
    const tells = this.$flags & ViewFlag.hasLayoutState && value !== this.layer.hidden;
    this.layer.hidden = value;
    if (tells) this.$layout?.arranger?.$arranges(this);
  }

  /** A hint that changes nothing: the compositor finds what is opaque by itself. The default is true. */
  get opaque(): boolean {
    return this.layer.opaque;
  }
  set opaque(value: boolean) {
    this.layer.opaque = value;
  }

  /** Whether contents and subviews are cut off at the bounds. */
  get clipsToBounds(): boolean {
    return this.layer.masksToBounds;
  }
  set clipsToBounds(value: boolean) {
    this.layer.masksToBounds = checkBoolean(value, 'clipsToBounds');
  }

  /** How the contents are fitted to the bounds. The default is `'scaleToFill'`. */
  get contentMode(): UIViewContentMode {
    const index = GRAVITIES.indexOf(this.layer.contentsGravity);
    return index === 0 && this.layer.needsDisplayOnBoundsChange ? 'redraw' : CONTENT_MODES[index];
  }
  set contentMode(mode: UIViewContentMode) {
    this.layer.contentsGravity = GRAVITIES[checkChoice(mode, CONTENT_MODES, 'contentMode')] ?? 'resize';
    this.layer.needsDisplayOnBoundsChange = mode === 'redraw';
  }

  /** The part of the contents that stretches, as a unit rect. Animatable. */
  get contentStretch(): CGRect {
    return this.layer.contentsCenter;
  }
  set contentStretch(rect: CGRect) {
    this.layer.$setContentsCenter(rect, 'contentStretch');
  }

  /** Pixels per point of what `drawRect` draws. Until it is set, it is the screen's scale, and 1 off screen. */
  get contentScaleFactor(): number {
    return this.layer.contentsScale;
  }
  set contentScaleFactor(value: number) {
    this.layer.contentsScale = checkPositive(value, 'contentScaleFactor');
  }

  /** Whether the rect is made transparent before `drawRect`. With false, drawing adds to what was there. */
  get clearsContextBeforeDrawing(): boolean {
    return !this.layer.$extras?.keepsContext;
  }
  set clearsContextBeforeDrawing(value: boolean) {
    checkBoolean(value, 'clearsContextBeforeDrawing');
    this.layer.$needExtras().keepsContext = !value;
  }

  /** Which margins and sizes follow when the superview is resized. By default none do. */
  get autoresizingMask(): readonly UIViewAutoresizing[] {
    return AUTORESIZING.filter((_, bit) => this.$flags & ViewFlag.autoresizing & (1 << bit));
  }
  set autoresizingMask(value: readonly UIViewAutoresizing[]) {
    const mask = checkMask(value, AUTORESIZING, 'autoresizingMask') & ViewFlag.autoresizing;
    this.$flags = (this.$flags & ~ViewFlag.autoresizing) | mask;
  }

  /** Whether a change of size applies the subviews' autoresizing masks. The default is true. */
  get autoresizesSubviews(): boolean {
    return !(this.$flags & ViewFlag.keepsSubviewSizes);
  }
  set autoresizesSubviews(value: boolean) {
    this.$setFlag(ViewFlag.keepsSubviewSizes, !checkBoolean(value, 'autoresizesSubviews'));
  }

  /** The accent colour of the controls in this view. With null, the default, it is inherited from the superview. */
  get tintColor(): UIColor {
    return tintOf(this);
  }
  set tintColor(value: ColorLike | null) {
    setTint(this, value);
  }

  /** Makes the controls in this view light or dark. The default, `'unspecified'`, inherits the style. */
  get overrideUserInterfaceStyle(): UIUserInterfaceStyle {
    return styles.get(this) ?? 'unspecified';
  }
  set overrideUserInterfaceStyle(value: UIUserInterfaceStyle) {
    setStyle(this, value);
  }

  /** The style that applies to the view. It is light unless the view or an ancestor overrides it. */
  get traitCollection(): UITraitCollection {
    return { userInterfaceStyle: styleOf(this) };
  }

  /** Override this to hear that `tintColor` has changed, here, in an ancestor, or by a move. */
  tintColorDidChange(): void {}

  /** Override this to hear likewise that `traitCollection` has changed. */
  traitCollectionDidChange(_previous: UITraitCollection): void {}

  /** @internal The tint or the style has changed. It must not change the tree. */
  $themeDidChange?(): void;

  /** An integer by which `viewWithTag` finds the view. */
  get tag(): number {
    return this.#tag;
  }
  set tag(value: number) {
    this.#tag = checkInteger(value, 'tag');
  }

  /** The name under which the view's state is saved and restored. With null, the default, it is not. */
  get restorationIdentifier(): string | null {
    return this.$restorationIdentifier ?? null;
  }
  set restorationIdentifier(value: string | null) {
    this.$restorationIdentifier = checkWords(value, 'restorationIdentifier');
  }

  /** Override this to save the state of a view that has a `restorationIdentifier`. */
  encodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Override this to read that state back. */
  decodeRestorableStateWithCoder(_coder: UIStateCoder): void {}

  /** Called once a nib or storyboard has made the view and connected its outlets. */
  awakeFromNib(): void {}

  /** The view that holds this one. */
  get superview(): UIView | null {
    return superviewOf(this);
  }

  /** The subviews, back to front. The array never changes, so it is safe to loop over while removing them. */
  get subviews(): readonly UIView[] {
    return subviewsOf(this);
  }

  /** The window at the root of the view's tree. */
  get window(): UIWindow | null {
    return windowOf(this);
  }

  /** The view's controller if it has one, and otherwise its superview. */
  override nextResponder(): UIResponder | null {
    return this.$controller ?? superviewOf(this);
  }

  /** The view and all below it as text, one line each. The same tree always gives the same text. */
  get recursiveDescription(): string {
    return describeTree(this).join('\n');
  }

  /** The view's own line of `recursiveDescription`. Test runners print it, in place of all that the view leads to. */
  toJSON(): string {
    return describeView(this);
  }

  /** Puts a view in front of the other subviews. It leaves its former superview. */
  addSubview(view: UIView): void {
    insertSubview(this, checkView(view, 'addSubview: the view'), null, 'addSubview');
  }

  /** Puts a view `{at}` an index, or `{above}` or `{below}` a subview. */
  insertSubview(view: UIView, placement: Placement<UIView>): void {
    checkView(view, 'insertSubview: the view');
    insertSubview(this, view, checkPlacement(placement, 'insertSubview', layerOf), 'insertSubview');
  }

  /** Takes the view out of its superview, if it has one. */
  removeFromSuperview(): void {
    removeFromSuperview(this);
  }

  /** Moves a subview in front of its siblings. */
  bringSubviewToFront(view: UIView): void {
    if (superviewOf(checkView(view, 'bringSubviewToFront: the view')) === this)
      insertLayer(this.layer, view.layer, null);
  }

  /** Moves a subview behind its siblings. */
  sendSubviewToBack(view: UIView): void {
    if (superviewOf(checkView(view, 'sendSubviewToBack: the view')) !== this) return;
    insertLayer(this.layer, view.layer, this.layer.$branch?.first ?? null);
  }

  /** Swaps the subviews at two indexes. */
  exchangeSubviewAtIndex(first: number, second: number): void {
    exchangeViewLayers(this.layer, first, second, 'exchangeSubviewAtIndex');
  }

  /** Whether this view is `view`, or lies anywhere below it. */
  isDescendantOfView(view: UIView): boolean {
    checkView(view, 'isDescendantOfView: the view');
    let ancestor = superviewOf(this);
    while (ancestor && ancestor !== view) ancestor = superviewOf(ancestor);
    return view === this || ancestor !== null;
  }

  /** The first view with that tag, searching depth first from this one. */
  viewWithTag(tag: number): UIView | null {
    return findTag(this, checkInteger(tag, 'viewWithTag: tag'));
  }

  /** Override this to hear that a subview has been added. */
  didAddSubview(_subview: UIView): void {}

  /** Override this to hear that a subview is about to leave. */
  willRemoveSubview(_subview: UIView): void {}

  /** Override this to hear that the superview is about to change. */
  willMoveToSuperview(_superview: UIView | null): void {}

  /** Override this to hear that the superview has changed. */
  didMoveToSuperview(): void {}

  /** Override this to hear that the window is about to change. */
  willMoveToWindow(_window: UIWindow | null): void {}

  /** Override this to hear that the window has changed. */
  didMoveToWindow(): void {}

  static {
    for (const name of MOVE_CALLBACKS) this.prototype[name] = ignore;
  }

  /** Converts a point `{to}` or `{from}` another view. Null stands for the window. */
  convertPoint(point: CGPoint, conversion: Conversion<UIView>): CGPoint {
    return convertPoint(checkPoint(point, 'convertPoint: point'), ...this.$ends(conversion, 'convertPoint'));
  }

  /** Converts a rect likewise, and gives the box around the result. */
  convertRect(rect: CGRect, conversion: Conversion<UIView>): CGRect {
    return convertRect(checkRect(rect, 'convertRect: rect'), ...this.$ends(conversion, 'convertRect'));
  }

  /** Whether a point, in the view's coordinates, counts as inside. Override this to change the area that is hit. */
  pointInside(point: CGPoint, _event?: UIEvent | null): boolean {
    return boundsContain(this.layer, checkPoint(point, 'pointInside: point'));
  }

  /** The deepest view at a point in this view's coordinates. Hidden, nearly transparent and disabled views are passed over. */
  hitTest(point: CGPoint, event: UIEvent | null = null): UIView | null {
    checkPoint(point, 'hitTest: point');
    const { layer } = this;
    if (layer.$flags & Flag.hidden || layer.$opacity < MIN_HIT_ALPHA || !this.userInteractionEnabled) return null;
    if (!this.pointInside(point, event)) return null;
    const subviews = subviewsOf(this);
    const flat = !layer.$values?.[Prop.sublayerTransform];
    for (let i = subviews.length - 1; i >= 0; i--) {
      if (flat && plainlyMisses(subviews[i], point)) continue;
      const inner = superviewOf(subviews[i]) === this && pointFromParent(subviews[i].layer, point);
      const hit = inner && subviews[i].hitTest(inner, event);
      if (hit) return hit;
    }
    return this;
  }

  /** Asks for `layoutSubviews` before the next frame. */
  setNeedsLayout(): void {
    this.layer.setNeedsLayout();
  }

  /** Does now the layout that the view and its subviews are waiting for. */
  layoutIfNeeded(): void {
    this.layer.layoutIfNeeded();
    // A control finds in its layout that its content has a new size, which may concern constraints further up.
    if (this.$flags & ViewFlag.constrained) this.layer.layoutIfNeeded();
  }

  /** Override this to place the subviews. */
  layoutSubviews(): void {}

  /** Override this to say what size suits the view's content, given the size on offer. */
  sizeThatFits(size: CGSize): CGSize {
    return { width: checkSize(size, 'sizeThatFits: size').width, height: size.height };
  }

  /** Takes the size that `sizeThatFits` gives, and keeps the top-left corner where it is. */
  sizeToFit(): void {
    const size = this.sizeThatFits({ width: this.layer.$width, height: this.layer.$height });
    checkSize(size, 'the result of sizeThatFits');
    place(this, { ...plainFrameOf(this.layer), width: Math.abs(size.width), height: Math.abs(size.height) });
  }

  /** Asks for `drawRect` before the next frame. */
  setNeedsDisplay(): void {
    this.layer.setNeedsDisplay();
  }

  /** Asks for a part of the bounds to be drawn again. Only that part is uploaded. */
  setNeedsDisplayInRect(rect: CGRect): void {
    this.layer.setNeedsDisplayInRect(rect);
  }

  /** Override this to draw. The context is in the view's coordinates and clipped to `rect`, and the result is cached. */
  drawRect(_rect: CGRect, _context: CanvasRenderingContext2D): void {}

  /** As its layer's delegate, the view calls `drawRect`. */
  drawLayer(layer: CALayer, context: CanvasRenderingContext2D): void {
    if (layer === this.layer) watch('drawRect', this.drawRect(rectToDraw(layer), context));
  }

  /** As its layer's delegate, the view calls `layoutSubviews`. */
  layoutSublayersOfLayer(layer: CALayer): void {
    if (layer !== this.layer) return;
    if (this.$flags & ViewFlag.laysOutSpecially || this.$controller) willLayOut(this);
    watch('layoutSubviews', this.layoutSubviews());
    if (this.$flags & ViewFlag.covered) didLayOut(this);
    this.$controller?.$viewDidLayOut();
  }

  /** @internal Adds a subview with no callbacks, as a constructor must. */
  $adopt(subview: UIView): void {
    checkInsertion(this.layer, subview.layer, 'addSubview');
    insertLayer(this.layer, subview.layer, null);
    didMove(subview);
  }

  /** @internal What a subclass adds to its line of `recursiveDescription`. */
  $describe(): string[] {
    return [];
  }

  /** @internal The source and the target of a conversion. */
  $ends(conversion: Conversion<UIView>, action: string): [CALayer | null, CALayer | null] {
    return endsOf(this.layer, conversion, action, (other, name) =>
      other === null ? (windowOf(this)?.layer ?? null) : layerOf(other, name),
    );
  }

  /** @internal */
  $draws(): boolean {
    return this.drawRect !== UIView.prototype.drawRect || this.drawLayer !== UIView.prototype.drawLayer;
  }

  /** @internal */
  $hearsOfSafeArea(): boolean {
    return this.safeAreaInsetsDidChange !== UIView.prototype.safeAreaInsetsDidChange;
  }

  /** @internal */
  $didResize(formerWidth: number, formerHeight: number): void {
    if (!this.layer.$branch || this.$flags & ViewFlag.keepsSubviewSizes) return;
    resizeSubviews(this, formerWidth, formerHeight);
  }

  /** @internal The view has come onto a screen, or has left one. It must not change the tree. */
  $screenDidChange(): void {}

  /** @internal The view has come onto a screen. */
  $didEnterScreen(): void {
    // Frames are rounded to the screen's pixels.
    if (this.$flags & ViewFlag.hasLayoutState && this.$layout?.related.size) this.layer.setNeedsLayout();
    if (mayBeElement(this)) accessibilityDidChange(this);
  }
}
