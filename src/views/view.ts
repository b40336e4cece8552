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
import {
  accessibilityDidChange,
  checkElements,
  checkTraits,
  checkWords,
  defaultsOf,
  mayBeElement,
  tell,
  toldOf,
  traitsFor,
  type UIAccessibility,
  type UIAccessibilityTrait,
} from './accessible.js';
import * as animation from './animation/index.js';
import { AUTORESIZING, place, resizeSubviews } from './autoresizing.js';
import type { Controlling } from './controlling.js';
import {
  describeTree,
  findTag,
  insertSubview,
  removeFromSuperview,
  subviewsOf,
  superviewOf,
  windowOf,
} from './hierarchy.js';
import { cursors, hovering, recognizerLists } from './input/attachments.js';
import type { UIEvent } from './input/event.js';
import type { UIGestureRecognizer } from './input/recognizer.js';
import type { UITouch } from './input/touch.js';
import { UIResponder } from './responder.js';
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

/** In the order of `GRAVITIES`, then the one that is no gravity. */
const CONTENT_MODES: readonly UIViewContentMode[] = [
  'scaleToFill',
  'scaleAspectFit',
  'scaleAspectFill',
  'topLeft',
  'top',
  'topRight',
  'left',
  'center',
  'right',
  'bottomLeft',
  'bottom',
  'bottomRight',
  'redraw',
];

export function checkView(view: UIView, name: string): UIView {
  if (!(view instanceof UIView)) throw mismatch(name, 'a UIView', view);
  return view;
}

function checkRecognizer(recognizer: UIGestureRecognizer, name: string): UIGestureRecognizer {
  if (!recognizer?.$attach) throw mismatch(name, 'a UIGestureRecognizer', recognizer);
  return recognizer;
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

interface Performer {
  $accessibilityPerform?(action: string): boolean;
}

const layerOf = (view: UIView, name: string): CALayer => checkView(view, name).layer;

/** A rectangle on the screen that shows content, holds subviews and lays them out. */
export class UIView extends UIResponder {
  /** The layer that shows the view. The view is its delegate. */
  readonly layer: CALayer;
  /** @internal A mask of `ViewFlag`. */
  $flags = 0;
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
    applyOptions(this, UIView, options);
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
    this.layer.hidden = value;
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

  /** Whether the view and its subviews can be hit. The default is true. */
  get userInteractionEnabled(): boolean {
    return !(this.$flags & ViewFlag.ignoresInteraction);
  }
  set userInteractionEnabled(value: boolean) {
    this.$setFlag(ViewFlag.ignoresInteraction, !checkBoolean(value, 'userInteractionEnabled'));
  }

  /** Whether the view takes more than one touch at a time. */
  get multipleTouchEnabled(): boolean {
    return (this.$flags & ViewFlag.multipleTouch) !== 0;
  }
  set multipleTouchEnabled(value: boolean) {
    this.$setFlag(ViewFlag.multipleTouch, checkBoolean(value, 'multipleTouchEnabled'));
  }

  /** Whether the view, while it is touched, keeps touches from the other views of its window. */
  get exclusiveTouch(): boolean {
    return (this.$flags & ViewFlag.exclusiveTouch) !== 0;
  }
  set exclusiveTouch(value: boolean) {
    this.$setFlag(ViewFlag.exclusiveTouch, checkBoolean(value, 'exclusiveTouch'));
  }

  /** The recognisers that watch the touches of the view and its subviews, in the order in which they were added. */
  get gestureRecognizers(): readonly UIGestureRecognizer[] {
    return recognizerLists.get(this) ?? [];
  }
  set gestureRecognizers(value: readonly UIGestureRecognizer[]) {
    if (!Array.isArray(value)) throw mismatch('gestureRecognizers', 'an array', value);
    const list = new Set(value.map((each: UIGestureRecognizer) => checkRecognizer(each, 'each of gestureRecognizers')));
    for (const each of recognizerLists.get(this) ?? []) if (!list.has(each)) each.$attach(null);
    for (const each of list) each.$attach(this);
  }

  /** The CSS cursor to show over the view, such as `'pointer'`. With null, the default, it is the superview's. */
  get cursor(): string | null {
    return cursors.get(this) ?? null;
  }
  set cursor(value: string | null) {
    if (value !== null && typeof value !== 'string') throw mismatch('cursor', 'a CSS cursor or null', value);
    cursors.set(this, value);
    hovering.wanted = true;
    windowOf(this)?.screen?.$input?.hover.recheck();
  }

  /** Whether keys can move the focus to the view. The default is false. */
  get canBecomeFocused(): boolean {
    return (this.$flags & ViewFlag.focusable) !== 0;
  }
  set canBecomeFocused(value: boolean) {
    this.$setFlag(ViewFlag.focusable, checkBoolean(value, 'canBecomeFocused'));
    this.layer.$context?.setNeedsCommit();
  }

  /** Whether the view has its window's focus. */
  get focused(): boolean {
    return windowOf(this)?.$focusedView === this;
  }

  /** The ring that marks the view while it is focused. Set null for a view that shows its focus itself. */
  get focusEffect(): 'halo' | null {
    return this.$flags & ViewFlag.noFocusRing ? null : 'halo';
  }
  set focusEffect(value: 'halo' | null) {
    if (value !== null && value !== 'halo') throw mismatch('focusEffect', "'halo' or null", value);
    this.$setFlag(ViewFlag.noFocusRing, !value);
    this.layer.$context?.setNeedsCommit();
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

  /** Whether assistive technology meets the view as one element. Labels and controls are elements by default. */
  get isAccessibilityElement(): boolean {
    const { role, container } = defaultsOf(this);
    return toldOf(this).element ?? (!!role && !container);
  }
  set isAccessibilityElement(value: boolean) {
    tell(this, 'element', checkBoolean(value, 'isAccessibilityElement'));
  }

  /** The element's name. With null, it is a label's text or a control's title. */
  get accessibilityLabel(): string | null {
    return toldOf(this).label ?? defaultsOf(this).label ?? null;
  }
  set accessibilityLabel(value: string | null) {
    tell(this, 'label', checkWords(value, 'accessibilityLabel'));
  }

  /** What comes of acting on the element. */
  get accessibilityHint(): string | null {
    return toldOf(this).hint ?? defaultsOf(this).hint ?? null;
  }
  set accessibilityHint(value: string | null) {
    tell(this, 'hint', checkWords(value, 'accessibilityHint'));
  }

  /** The element's value in words. With null, it is the control's own. */
  get accessibilityValue(): string | null {
    return toldOf(this).value ?? defaultsOf(this).value ?? null;
  }
  set accessibilityValue(value: string | null) {
    tell(this, 'value', checkWords(value, 'accessibilityValue'));
  }

  /** The language in which the element is spoken, as a BCP 47 tag. */
  get accessibilityLanguage(): string | null {
    return toldOf(this).language ?? null;
  }
  set accessibilityLanguage(value: string | null) {
    tell(this, 'language', checkWords(value, 'accessibilityLanguage'));
  }

  /** A name for tests, which users never meet. */
  get accessibilityIdentifier(): string | null {
    return toldOf(this).identifier ?? null;
  }
  set accessibilityIdentifier(value: string | null) {
    tell(this, 'identifier', checkWords(value, 'accessibilityIdentifier'));
  }

  /** What the element is and does, such as `['button', 'selected']`. */
  get accessibilityTraits(): readonly UIAccessibilityTrait[] {
    return toldOf(this).traits ?? traitsFor(defaultsOf(this));
  }
  set accessibilityTraits(value: readonly UIAccessibilityTrait[]) {
    tell(this, 'traits', checkTraits(value));
  }

  /** The element's rect on the screen. With null, the default, it follows the view. */
  get accessibilityFrame(): CGRect {
    return { ...(toldOf(this).frame ?? convertRect(this.bounds, this.layer, null)) };
  }
  set accessibilityFrame(rect: CGRect | null) {
    tell(this, 'frame', rect === null ? null : { ...checkRect(rect, 'accessibilityFrame') });
  }

  /** Whether the view and all in it are kept from assistive technology. */
  get accessibilityElementsHidden(): boolean {
    return !!toldOf(this).hides;
  }
  set accessibilityElementsHidden(value: boolean) {
    tell(this, 'hides', checkBoolean(value, 'accessibilityElementsHidden'));
  }

  /** Whether the view, while it shows, keeps its siblings from assistive technology. */
  get accessibilityViewIsModal(): boolean {
    return !!toldOf(this).modal;
  }
  set accessibilityViewIsModal(value: boolean) {
    tell(this, 'modal', checkBoolean(value, 'accessibilityViewIsModal'));
  }

  /** The views and elements that stand for the view's content, in reading order. With null, the subviews do. */
  get accessibilityElements(): readonly UIAccessibility[] | null {
    return toldOf(this).elements ?? null;
  }
  set accessibilityElements(value: readonly UIAccessibility[] | null) {
    tell(this, 'elements', checkElements(value));
  }

  /** The length of `accessibilityElements`. A container may override this and the next two instead. */
  accessibilityElementCount(): number {
    return this.accessibilityElements?.length ?? 0;
  }

  /** One of the container's elements, or null. */
  accessibilityElementAtIndex(index: number): UIAccessibility | null {
    return this.accessibilityElements?.[index] ?? null;
  }

  /** Where an element is among the container's, or -1. */
  indexOfAccessibilityElement(element: UIAccessibility): number {
    return this.accessibilityElements?.indexOf(element) ?? -1;
  }

  /** Override this to act when the element is activated, and return true. With false it acts as if tapped. */
  accessibilityActivate(): boolean {
    return false;
  }

  /** Steps an adjustable element up. Override this in a view of your own. */
  accessibilityIncrement(): void {
    (this as Performer).$accessibilityPerform?.('increment');
  }

  /** Steps an adjustable element down. Override this in a view of your own. */
  accessibilityDecrement(): void {
    (this as Performer).$accessibilityPerform?.('decrement');
  }

  /** Override this to close the view when the user escapes from an element in it, and return true. */
  accessibilityPerformEscape(): boolean {
    return !!(this as Performer).$accessibilityPerform?.('escape');
  }

  /** Override this to hear that the page's focus has come to the element. */
  accessibilityElementDidBecomeFocused(): void {}

  /** Override this to hear that the page's focus has left the element. */
  accessibilityElementDidLoseFocus(): void {}

  /** Whether the page's focus is on the element. */
  accessibilityElementIsFocused(): boolean {
    return (this.$flags & ViewFlag.accessibilityFocus) !== 0;
  }

  /** An integer by which `viewWithTag` finds the view. */
  get tag(): number {
    return this.#tag;
  }
  set tag(value: number) {
    this.#tag = checkInteger(value, 'tag');
  }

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
    return describeTree(this)[0];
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

  /** Lets a recogniser watch the touches of the view and its subviews. It leaves its former view. */
  addGestureRecognizer(recognizer: UIGestureRecognizer): void {
    checkRecognizer(recognizer, 'addGestureRecognizer: the recognizer').$attach(this);
  }

  /** Takes a recogniser off the view, and cancels its gesture. */
  removeGestureRecognizer(recognizer: UIGestureRecognizer): void {
    if (checkRecognizer(recognizer, 'removeGestureRecognizer: the recognizer').view === this) recognizer.$attach(null);
  }

  /** Override this to refuse a gesture that is about to begin on this view, or with a touch that began in it. */
  gestureRecognizerShouldBegin(_recognizer: UIGestureRecognizer): boolean {
    return true;
  }

  /** Makes the first responder resign, if it is the view or inside it. With `force` it cannot refuse. */
  endEditing(force = false): boolean {
    const window = windowOf(this);
    let responder = window?.$firstResponder;
    while (responder && responder !== this) responder = responder.nextResponder();
    return !responder || (window as UIWindow).$resignFirstResponder(force);
  }

  /** @internal For how many seconds a touch that has begun in a descendant is kept from it. Lifting ends the wait. */
  $touchDelay?(touch: UITouch): number;

  /** @internal Asked just before a descendant gets `touchesBegan`. With false, it never hears of those touches. */
  $admitsTouches?(touches: readonly UITouch[], event: UIEvent, view: UIView): boolean;

  /** Asks for `layoutSubviews` before the next frame. */
  setNeedsLayout(): void {
    this.layer.setNeedsLayout();
  }

  /** Does now the layout that the view and its subviews are waiting for. */
  layoutIfNeeded(): void {
    this.layer.layoutIfNeeded();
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
    if (layer === this.layer) this.drawRect(rectToDraw(layer), context);
  }

  /** As its layer's delegate, the view calls `layoutSubviews`. */
  layoutSublayersOfLayer(layer: CALayer): void {
    if (layer !== this.layer) return;
    this.$controller?.$viewWillLayOut();
    this.layoutSubviews();
    this.$controller?.$viewDidLayOut();
  }

  /** @internal Adds a subview with no callbacks, as a constructor must. */
  $adopt(subview: UIView): void {
    checkInsertion(this.layer, subview.layer, 'addSubview');
    insertLayer(this.layer, subview.layer, null);
  }

  /** @internal */
  $setFlag(flag: ViewFlag, on: boolean): void {
    this.$flags = on ? this.$flags | flag : this.$flags & ~flag;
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
  $didResize(formerWidth: number, formerHeight: number): void {
    if (!this.layer.$branch || this.$flags & ViewFlag.keepsSubviewSizes) return;
    resizeSubviews(this, formerWidth, formerHeight);
  }

  /** @internal The view has come onto a screen, or has left one. It must not change the tree. */
  $screenDidChange(): void {}

  /** @internal The view has come onto a screen. */
  $didEnterScreen(): void {
    if (mayBeElement(this)) accessibilityDidChange(this);
  }

  /** Animates the changes that a function makes. The promise says whether the animation ran to its end. */
  static animate(...args: Parameters<typeof animation.animate>): ReturnType<typeof animation.animate> {
    return animation.animate(...args);
  }

  /** Changes a container's content, or swaps two views, with a flip, a curl or a dissolve. */
  static transition(...args: Parameters<typeof animation.transition>): ReturnType<typeof animation.transition> {
    return animation.transition(...args);
  }

  /** Makes changes that are not animated, even inside an animation block. */
  static performWithoutAnimation(
    ...args: Parameters<typeof animation.performWithoutAnimation>
  ): ReturnType<typeof animation.performWithoutAnimation> {
    return animation.performWithoutAnimation(...args);
  }

  /** Whether animation blocks animate. */
  static areAnimationsEnabled(
    ...args: Parameters<typeof animation.areAnimationsEnabled>
  ): ReturnType<typeof animation.areAnimationsEnabled> {
    return animation.areAnimationsEnabled(...args);
  }

  /** Turns the animation of changes in blocks on or off. */
  static setAnimationsEnabled(
    ...args: Parameters<typeof animation.setAnimationsEnabled>
  ): ReturnType<typeof animation.setAnimationsEnabled> {
    return animation.setAnimationsEnabled(...args);
  }

  /** Opens an animation block, which `commitAnimations` closes. */
  static beginAnimations(
    ...args: Parameters<typeof animation.beginAnimations>
  ): ReturnType<typeof animation.beginAnimations> {
    return animation.beginAnimations(...args);
  }

  /** Closes the block that `beginAnimations` opened. */
  static commitAnimations(
    ...args: Parameters<typeof animation.commitAnimations>
  ): ReturnType<typeof animation.commitAnimations> {
    return animation.commitAnimations(...args);
  }

  /** Sets the open block's duration. The default is 0.2 seconds. */
  static setAnimationDuration(
    ...args: Parameters<typeof animation.setAnimationDuration>
  ): ReturnType<typeof animation.setAnimationDuration> {
    return animation.setAnimationDuration(...args);
  }

  /** Sets how long the open block waits before it starts. */
  static setAnimationDelay(
    ...args: Parameters<typeof animation.setAnimationDelay>
  ): ReturnType<typeof animation.setAnimationDelay> {
    return animation.setAnimationDelay(...args);
  }

  /** Sets the open block's curve. The default is `'easeInOut'`. */
  static setAnimationCurve(
    ...args: Parameters<typeof animation.setAnimationCurve>
  ): ReturnType<typeof animation.setAnimationCurve> {
    return animation.setAnimationCurve(...args);
  }

  /** Sets when the open block starts. */
  static setAnimationStartDate(
    ...args: Parameters<typeof animation.setAnimationStartDate>
  ): ReturnType<typeof animation.setAnimationStartDate> {
    return animation.setAnimationStartDate(...args);
  }

  /** Sets how often the open block plays. A fraction is allowed. */
  static setAnimationRepeatCount(
    ...args: Parameters<typeof animation.setAnimationRepeatCount>
  ): ReturnType<typeof animation.setAnimationRepeatCount> {
    return animation.setAnimationRepeatCount(...args);
  }

  /** Sets whether each repeat of the open block also plays backwards. */
  static setAnimationRepeatAutoreverses(
    ...args: Parameters<typeof animation.setAnimationRepeatAutoreverses>
  ): ReturnType<typeof animation.setAnimationRepeatAutoreverses> {
    return animation.setAnimationRepeatAutoreverses(...args);
  }

  /** Sets whether the open block starts from the values now on screen. */
  static setAnimationBeginsFromCurrentState(
    ...args: Parameters<typeof animation.setAnimationBeginsFromCurrentState>
  ): ReturnType<typeof animation.setAnimationBeginsFromCurrentState> {
    return animation.setAnimationBeginsFromCurrentState(...args);
  }

  /** Sets the object that hears when the open block starts and stops. */
  static setAnimationDelegate(
    ...args: Parameters<typeof animation.setAnimationDelegate>
  ): ReturnType<typeof animation.setAnimationDelegate> {
    return animation.setAnimationDelegate(...args);
  }

  /** Sets what is called when the open block starts. */
  static setAnimationWillStartSelector(
    ...args: Parameters<typeof animation.setAnimationWillStartSelector>
  ): ReturnType<typeof animation.setAnimationWillStartSelector> {
    return animation.setAnimationWillStartSelector(...args);
  }

  /** Sets what is called when the open block stops. */
  static setAnimationDidStopSelector(
    ...args: Parameters<typeof animation.setAnimationDidStopSelector>
  ): ReturnType<typeof animation.setAnimationDidStopSelector> {
    return animation.setAnimationDidStopSelector(...args);
  }

  /** Sets a transition for the open block to apply to a view. */
  static setAnimationTransition(
    ...args: Parameters<typeof animation.setAnimationTransition>
  ): ReturnType<typeof animation.setAnimationTransition> {
    return animation.setAnimationTransition(...args);
  }
}
