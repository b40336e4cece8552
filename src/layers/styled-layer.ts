import { BLEND_MODES, DEFAULTS, Flag, GRAVITIES, ImageSlot, Prop } from '../commit/properties.js';
import { standardize } from '../geometry/rect.js';
import type { CGRect, CGSize } from '../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkNonNegative,
  checkNumber,
  checkPositive,
  checkRect,
  checkSize,
  mismatch,
} from '../geometry/validate.js';
import type { BackingStore } from '../graphics/backing-store.js';
import type { UIBezierPath } from '../graphics/bezier-path.js';
import { colorFromComponents, toColor, type ColorLike, type UIColor } from '../graphics/color.js';
import { checkImage, type UIImage } from '../graphics/image.js';
import { AnimatedLayer } from './animation/animated-layer.js';
import { LayerExtras, LayerState } from './state.js';

/** Where contents go in the bounds. `top` is the top of the screen. */
export type CALayerContentsGravity = (typeof GRAVITIES)[number];

/** How contents are sampled. `trilinear` is the same as `linear`: both use reduced copies of an image that is shrunk. */
export type CALayerContentsFilter = 'linear' | 'nearest' | 'trilinear';

/** How a layer is combined with what lies behind it. */
export type CALayerBlendMode = (typeof BLEND_MODES)[number];

const FILTERS: readonly CALayerContentsFilter[] = ['linear', 'nearest', 'trilinear'];

/** Values on their way in, by length, so that setters allocate nothing. */
const scratch = [[], [0], [0, 0], [0, 0, 0], [0, 0, 0, 0]];

function fill(count: number, a: number, b: number, c: number, d: number): number[] {
  const values = scratch[count];
  values[0] = a;
  if (count > 1) values[1] = b;
  if (count > 2) values[2] = c;
  if (count > 3) values[3] = d;
  return values;
}

const toRect = (v: readonly number[]): CGRect => ({ x: v[0], y: v[1], width: v[2], height: v[3] });

function checkUnit(value: number, name: string): number {
  return Math.min(1, Math.max(0, checkNumber(value, name)));
}

/** The half of `CALayer` that says how a layer looks. */
export abstract class StyledLayer extends AnimatedLayer {
  /** @internal A mask of `LayerState`. */
  $state = 0;
  /** @internal */
  $extras: LayerExtras | null = null;
  /** @internal */
  $contents: UIImage | null = null;
  /** @internal The background as it was set. */
  $background: UIColor | null = null;

  /** From 0 to 1, for the layer and its sublayers as one group. Animatable. */
  get opacity(): number {
    return this.$opacity;
  }
  set opacity(value: number) {
    this.$setOpacity(value, 'opacity');
  }

  /** Whether the layer and its sublayers are left out of the picture. */
  get hidden(): boolean {
    return (this.$flags & Flag.hidden) !== 0;
  }
  set hidden(value: boolean) {
    this.$setFlag(Flag.hidden, checkBoolean(value, 'hidden'), 'hidden');
  }

  /** Whether the layer shows when it faces away. The default is true. */
  get doubleSided(): boolean {
    return !(this.$flags & Flag.singleSided);
  }
  set doubleSided(value: boolean) {
    this.$setFlag(Flag.singleSided, !checkBoolean(value, 'doubleSided'), 'doubleSided');
  }

  /** Whether contents, sublayers and the layer's own shadow are cut off at the rounded bounds. */
  get masksToBounds(): boolean {
    return (this.$flags & Flag.masksToBounds) !== 0;
  }
  set masksToBounds(value: boolean) {
    this.$setFlag(Flag.masksToBounds, checkBoolean(value, 'masksToBounds'), 'masksToBounds');
  }

  /** A hint that changes nothing: the compositor finds what is opaque from colours and pixels. */
  get opaque(): boolean {
    return (this.$state & LayerState.opaque) !== 0;
  }
  set opaque(value: boolean) {
    this.$setState(LayerState.opaque, checkBoolean(value, 'opaque'));
  }

  /** Whether rotated edges are smoothed. The default is true. */
  get allowsEdgeAntialiasing(): boolean {
    return !(this.$flags & Flag.hardEdges);
  }
  set allowsEdgeAntialiasing(value: boolean) {
    this.$setFlag(Flag.hardEdges, !checkBoolean(value, 'allowsEdgeAntialiasing'), 'allowsEdgeAntialiasing');
  }

  /** The colour or pattern that fills the bounds, behind the contents. Animatable. */
  get backgroundColor(): UIColor | null {
    const color = this.$background;
    const value = this.$get(Prop.backgroundColor);
    if (!color) return value[3] === 0 ? null : colorFromComponents(value);
    const same = this.$has(Prop.backgroundColor, fill(4, color.red, color.green, color.blue, color.alpha));
    return same ? color : colorFromComponents(value);
  }
  set backgroundColor(value: ColorLike | null) {
    const color = value === null ? null : toColor(value, 'backgroundColor');
    this.#setColor(Prop.backgroundColor, 'backgroundColor', color, 0);
    if (color?.$pattern !== this.$background?.$pattern && (color?.$pattern || this.$background?.$pattern)) {
      this.$putImages(ImageSlot.pattern, color?.$pattern ? [color.$pattern.$bitmap] : []);
    }
    this.$background = color;
  }

  /** The image that the layer shows. It is null while the layer shows its own drawing. Animatable. */
  get contents(): UIImage | null {
    return this.$contents;
  }
  set contents(image: UIImage | null) {
    const bitmap = image === null ? null : checkImage(image, 'contents').$bitmap;
    if (image === this.$contents && bitmap === this.$bitmap) return;
    this.$willChangeContents();
    if (this.$extras) this.$extras.store = null;
    this.#showImage(image);
    this.$putBitmap(bitmap);
  }

  /** The part of the contents that is shown, as a unit rect. Animatable. */
  get contentsRect(): CGRect {
    return toRect(this.$get(Prop.contentsRect));
  }
  set contentsRect(rect: CGRect) {
    checkRect(rect, 'contentsRect');
    const { x, y, width, height } = rect.width < 0 || rect.height < 0 ? standardize(rect) : rect;
    this.$setNumbers(Prop.contentsRect, 'contentsRect', 4, x, y, width, height);
  }

  /** The part of the contents that stretches, as a unit rect. Left whole, it follows the image's cap insets. Animatable. */
  get contentsCenter(): CGRect {
    return toRect(this.$get(Prop.contentsCenter));
  }
  set contentsCenter(rect: CGRect) {
    this.$setContentsCenter(rect, 'contentsCenter');
  }

  /** How the contents are fitted to the bounds. The default is `'resize'`. */
  get contentsGravity(): CALayerContentsGravity {
    return GRAVITIES[(this.$flags & Flag.gravityMask) >> Flag.gravityShift];
  }
  set contentsGravity(value: CALayerContentsGravity) {
    const index = checkChoice(value, GRAVITIES, 'contentsGravity');
    this.$setFlags(Flag.gravityMask, index << Flag.gravityShift, 'contentsGravity');
  }

  /** How enlarged contents are sampled. Use `'nearest'` for pixel art. */
  get magnificationFilter(): CALayerContentsFilter {
    return this.#filter(Flag.nearestMagnification, LayerState.trilinearMagnification);
  }
  set magnificationFilter(value: CALayerContentsFilter) {
    this.#setFilter(Flag.nearestMagnification, LayerState.trilinearMagnification, value, 'magnificationFilter');
  }

  /** How shrunk contents are sampled. */
  get minificationFilter(): CALayerContentsFilter {
    return this.#filter(Flag.nearestMinification, LayerState.trilinearMinification);
  }
  set minificationFilter(value: CALayerContentsFilter) {
    this.#setFilter(Flag.nearestMinification, LayerState.trilinearMinification, value, 'minificationFilter');
  }

  /** Multiplies the contents. Opaque white changes nothing, and reads as null, the default. Animatable. */
  get tintColor(): UIColor | null {
    const plain = this.$has(Prop.tintColor, DEFAULTS[Prop.tintColor]);
    return plain ? null : colorFromComponents(this.$get(Prop.tintColor));
  }
  set tintColor(value: ColorLike | null) {
    this.#setColor(Prop.tintColor, 'tintColor', value, 1);
  }

  /** How the layer is combined with what lies behind it. */
  get blendMode(): CALayerBlendMode {
    return BLEND_MODES[(this.$flags & Flag.blendMask) >> Flag.blendShift];
  }
  set blendMode(value: CALayerBlendMode) {
    this.$setFlags(Flag.blendMask, checkChoice(value, BLEND_MODES, 'blendMode') << Flag.blendShift, 'blendMode');
  }

  /** Blurs what lies behind the bounds, with this standard deviation in points. Animatable. */
  get backdropBlur(): number {
    return this.$get(Prop.backdropBlur)[0];
  }
  set backdropBlur(value: number) {
    this.$setNumbers(Prop.backdropBlur, 'backdropBlur', 1, checkNonNegative(value, 'backdropBlur'));
  }

  /** Rounds the background, border and shadow, and with `masksToBounds` all else. Animatable. */
  get cornerRadius(): number {
    return this.$get(Prop.cornerRadius)[0];
  }
  set cornerRadius(value: number) {
    this.$setNumbers(Prop.cornerRadius, 'cornerRadius', 1, checkNonNegative(value, 'cornerRadius'));
  }

  /** The width of the border, which lies inside the bounds and in front of the sublayers. Animatable. */
  get borderWidth(): number {
    return this.$get(Prop.borderWidth)[0];
  }
  set borderWidth(value: number) {
    this.$setNumbers(Prop.borderWidth, 'borderWidth', 1, checkNonNegative(value, 'borderWidth'));
  }

  /** The default is black, and null means clear. Animatable. */
  get borderColor(): UIColor {
    return colorFromComponents(this.$get(Prop.borderColor));
  }
  set borderColor(value: ColorLike | null) {
    this.#setColor(Prop.borderColor, 'borderColor', value, 0);
  }

  /** The default is black, and null means clear. Animatable. */
  get shadowColor(): UIColor {
    return colorFromComponents(this.$get(Prop.shadowColor));
  }
  set shadowColor(value: ColorLike | null) {
    this.#setColor(Prop.shadowColor, 'shadowColor', value, 0);
  }

  /** From 0, the default, to 1. Animatable. */
  get shadowOpacity(): number {
    return this.$get(Prop.shadowOpacity)[0];
  }
  set shadowOpacity(value: number) {
    this.$setNumbers(Prop.shadowOpacity, 'shadowOpacity', 1, checkUnit(value, 'shadowOpacity'));
  }

  /** The default is `{width: 0, height: -3}`. Animatable. */
  get shadowOffset(): CGSize {
    const [width, height] = this.$get(Prop.shadowOffset);
    return { width, height };
  }
  set shadowOffset(size: CGSize) {
    this.$setNumbers(Prop.shadowOffset, 'shadowOffset', 2, checkSize(size, 'shadowOffset').width, size.height);
  }

  /** The standard deviation of the shadow's blur: half of a CSS blur radius. The default is 3. Animatable. */
  get shadowRadius(): number {
    return this.$get(Prop.shadowRadius)[0];
  }
  set shadowRadius(value: number) {
    if (checkNonNegative(value, 'shadowRadius') === this.$get(Prop.shadowRadius)[0]) return;
    if (this.$extras?.shadowPath) this.$castShadow(this.$extras.shadowPath, value);
    this.$setNumbers(Prop.shadowRadius, 'shadowRadius', 1, value);
  }

  /** The shape that casts the shadow, in bounds coordinates; it is copied. With null, all that the layer shows casts it. */
  get shadowPath(): UIBezierPath | null {
    return this.$extras?.shadowPath?.copy() ?? null;
  }
  set shadowPath(path: UIBezierPath | null) {
    if (path !== null && typeof path?.$shadow !== 'function') {
      throw mismatch('shadowPath', 'a UIBezierPath or null', path);
    }
    if (path || this.$extras?.shadowPath) this.$castShadow(path?.copy() ?? null, this.$get(Prop.shadowRadius)[0]);
  }

  /** Whether the layer and its sublayers are drawn once into a cached bitmap, until one of them changes. */
  get shouldRasterize(): boolean {
    return (this.$flags & Flag.rasterize) !== 0;
  }
  set shouldRasterize(value: boolean) {
    this.$setFlag(Flag.rasterize, checkBoolean(value, 'shouldRasterize'), 'shouldRasterize');
  }

  /** Pixels per point of that bitmap. The default is 1. */
  get rasterizationScale(): number {
    return this.$get(Prop.rasterizationScale)[0];
  }
  set rasterizationScale(value: number) {
    this.$setNumbers(Prop.rasterizationScale, 'rasterizationScale', 1, checkPositive(value, 'rasterizationScale'));
  }

  /** @internal Pixels per point of what the layer draws. */
  get $scale(): number {
    return this.$extras?.contentsScale || (this.$context?.scale ?? 1);
  }

  /** @internal */
  $needExtras(): LayerExtras {
    return (this.$extras ??= new LayerExtras());
  }

  /** @internal Sets an animatable property. */
  $setValue(prop: Prop, key: string, value: readonly number[]): void {
    if (this.$has(prop, value)) return;
    this.$willChange(prop, key);
    this.$put(prop, value);
  }

  /** @internal Sets an animatable property of one to four numbers. */
  $setNumbers(prop: Prop, key: string, count: number, a: number, b = 0, c = 0, d = 0): void {
    if (this.$has(prop, fill(count, a, b, c, d))) return;
    // An action may set other properties, so the scratch array is filled again.
    this.$willChange(prop, key);
    this.$put(prop, fill(count, a, b, c, d));
  }

  /** @internal */
  $setFlags(mask: number, bits: number, key: string): void {
    if ((this.$flags & mask) === bits) return;
    this.$willChange(Prop.flags, key);
    this.$putFlags(mask, bits);
  }

  /** @internal */
  $setFlag(flag: Flag, on: boolean, key: string): void {
    this.$setFlags(flag, on ? flag : 0, key);
  }

  /** @internal */
  $setState(bit: LayerState, on: boolean): void {
    this.$state = on ? this.$state | bit : this.$state & ~bit;
  }

  /** @internal */
  $setOpacity(value: number, name: string): void {
    const opacity = checkUnit(value, name);
    if (opacity === this.$opacity) return;
    this.$willChange(Prop.opacity, 'opacity');
    this.$opacity = opacity;
    this.$markDirty(1 << Prop.opacity);
  }

  /** @internal */
  $setContentsCenter(rect: CGRect, name: string): void {
    const { x, y, width, height } = checkRect(rect, name);
    if (Math.min(x, y, width, height) < 0 || Math.max(x + width, y + height) > 1 + 1e-6) {
      throw new RangeError(`${name} must lie within the unit rect, not (${x}, ${y}, ${width}, ${height})`);
    }
    const own = width < 1 || height < 1 ? [x, y, width, height] : null;
    this.$setValue(Prop.contentsCenter, 'contentsCenter', own ?? centerOf(this.$contents));
    if (own || this.$extras) this.$needExtras().contentsCenter = own;
  }

  /** @internal Shows a backing store in place of the contents. */
  $showStore(store: BackingStore | null): void {
    this.$needExtras().store = store;
    this.#showImage(null);
    this.$putBitmap(store?.bitmap ?? null);
  }

  /** @internal Makes a path's shadow. Off screen the scale is not known, so the work waits. */
  $castShadow(path: UIBezierPath | null, radius: number): void {
    const scale = this.$context ? this.$scale : 0;
    const shadow = path && scale ? path.$shadow(radius, scale) : null;
    const extras = this.$needExtras();
    const shape = shadow?.shape ?? [];
    const former = this.$get(Prop.shadowShape);
    const wasRoundedRect = former.length > 0 && !this.$images?.[ImageSlot.shadow]?.length;
    const moved = shape.some((value, i) => value !== former[i]);
    if (wasRoundedRect && moved && !shadow?.bitmap) this.$willChange(Prop.shadowShape, 'shadowPath');
    extras.shadowPath = path;
    extras.shadowScale = scale;
    this.$putImages(ImageSlot.shadow, shadow?.bitmap ? [shadow.bitmap] : []);
    if (!this.$has(Prop.shadowShape, shape)) this.$put(Prop.shadowShape, shape);
  }

  #showImage(image: UIImage | null): void {
    const hasCaps = image?.$contentsCenter || this.$contents?.$contentsCenter;
    if (hasCaps && !this.$extras?.contentsCenter) this.$put(Prop.contentsCenter, centerOf(image));
    this.$contents = image;
  }

  #setColor(prop: Prop, key: string, value: ColorLike | null, none: number): void {
    if (value === null) return this.$setNumbers(prop, key, 4, none, none, none, none);
    const color = toColor(value, key);
    this.$setNumbers(prop, key, 4, color.red, color.green, color.blue, color.alpha);
  }

  #filter(nearest: Flag, trilinear: LayerState): CALayerContentsFilter {
    return this.$flags & nearest ? 'nearest' : this.$state & trilinear ? 'trilinear' : 'linear';
  }

  #setFilter(nearest: Flag, trilinear: LayerState, value: CALayerContentsFilter, key: string): void {
    checkChoice(value, FILTERS, key);
    this.$setFlag(nearest, value === 'nearest', key);
    this.$setState(trilinear, value === 'trilinear');
  }
}

function centerOf(image: UIImage | null): readonly number[] {
  const center = image?.$contentsCenter;
  return center ? [center.x, center.y, center.width, center.height] : DEFAULTS[Prop.contentsCenter];
}
