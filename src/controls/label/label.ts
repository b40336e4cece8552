import { accessibilityDidChange, type ElementDescription } from '../../accessibility/element.js';
import { Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import { standardize } from '../../geometry/rect.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNonNegative,
  checkRect,
  checkSize,
  describe,
} from '../../geometry/validate.js';
import { UIColor, toColor, type ColorLike } from '../../graphics/color.js';
import { keepingState } from '../../graphics/context-stack.js';
import { drawLayout, requireContext } from '../../graphics/text/draw.js';
import { useFont } from '../../graphics/text/face.js';
import { observeFonts } from '../../graphics/text/families.js';
import { UIFont, checkFont } from '../../graphics/text/font.js';
import { LINE_BREAK_MODES, type UILineBreakMode } from '../../graphics/text/layout.js';
import {
  BASELINE_ADJUSTMENTS,
  TEXT_ALIGNMENTS,
  type UIBaselineAdjustment,
  type UITextAlignment,
} from '../../graphics/text/placement.js';
import { ShapedText, checkText } from '../../graphics/text/shaped-text.js';
import { drawBackingStore, setNeedsDisplay } from '../../layers/display.js';
import { anchorText, hideText, showText } from '../../layers/kinds/text-pieces.js';
import type { CALayer } from '../../layers/layer.js';
import { isRightToLeft } from '../../views/layout/insets.js';
import { ViewFlag } from '../../views/view-options.js';
import { UIView } from '../../views/view.js';
import { fittingSize, layOutLabel, textRectOf, topOf } from './fitting.js';
import type { UILabelOptions } from './options.js';

const DISABLED_ALPHA = 0.5;
const SHADOW_ABOVE: CGSize = { width: 0, height: -1 };
const rgba = [0, 0, 0, 0];
let defaultFont: UIFont | undefined;

function putColor(layer: CALayer, prop: Prop, color: UIColor, alpha: number): void {
  rgba[0] = color.red;
  rgba[1] = color.green;
  rgba[2] = color.blue;
  rgba[3] = color.alpha * alpha;
  if (!layer.$has(prop, rgba)) layer.$put(prop, rgba);
}

/** A view that shows read-only text, centred between its top and its bottom. It ignores touches by default. */
export class UILabel extends UIView {
  #text: string | null = null;
  #source: ShapedText | null = null;
  #font = (defaultFont ??= UIFont.systemFontOfSize(UIFont.labelFontSize));
  #textColor = UIColor.blackColor;
  #highlightedTextColor: UIColor | null = null;
  #shadowColor: UIColor | null = null;
  #shadowOffset = SHADOW_ABOVE;
  #alignment: UITextAlignment = 'left';
  #lineBreakMode: UILineBreakMode = 'tailTruncation';
  #baselineAdjustment: UIBaselineAdjustment = 'alignBaselines';
  #numberOfLines = 1;
  #minimumFontSize = 0;
  #preferredWidth = 0;
  #shrinks = false;
  #enabled = true;
  #highlighted = false;
  #observesFonts = false;
  #usesStore = false;

  constructor(options?: UILabelOptions) {
    super(options);
    if (options?.contentMode === undefined) this.layer.needsDisplayOnBoundsChange = true;
    if (options?.userInteractionEnabled === undefined) this.$flags |= ViewFlag.ignoresInteraction;
    this.#colorsDidChange();
    applyOptions(this, UILabel, options);
  }

  /** The text. The default is null. */
  get text(): string | null {
    return this.#text;
  }
  set text(value: string | null) {
    if (value === this.#text) return;
    this.#text = value === null ? null : checkText(value, 'text');
    this.#source = null;
    this.#invalidate();
    accessibilityDidChange(this);
  }

  /** The default is the system font at 17 points. */
  get font(): UIFont {
    return this.#font;
  }
  set font(value: UIFont) {
    if (value === this.#font) return;
    this.#font = checkFont(value, 'font');
    this.#invalidate();
  }

  /** The default is black. */
  get textColor(): UIColor {
    return this.#textColor;
  }
  set textColor(value: ColorLike) {
    this.#textColor = toColor(value, 'textColor');
    this.#colorsDidChange();
  }

  /** The default is `'left'`. `'natural'` is the leading side, which is the right in a right-to-left layout. */
  get textAlignment(): UITextAlignment {
    return this.#alignment;
  }
  set textAlignment(value: UITextAlignment) {
    this.#alignment = TEXT_ALIGNMENTS[checkChoice(value, TEXT_ALIGNMENTS, 'textAlignment')];
    this.#invalidate();
  }

  /** How the text wraps, and how it is cut when it does not fit. The default is `'tailTruncation'`. */
  get lineBreakMode(): UILineBreakMode {
    return this.#lineBreakMode;
  }
  set lineBreakMode(value: UILineBreakMode) {
    this.#lineBreakMode = LINE_BREAK_MODES[checkChoice(value, LINE_BREAK_MODES, 'lineBreakMode')];
    this.#invalidate();
  }

  /** The most lines to show, or 0 for as many as fit. The default is 1. */
  get numberOfLines(): number {
    return this.#numberOfLines;
  }
  set numberOfLines(value: number) {
    this.#numberOfLines = checkNonNegative(checkInteger(value, 'numberOfLines'), 'numberOfLines');
    this.#invalidate();
  }

  /** The width at which Auto Layout wraps the text. With 0, the default, it is the width that the label is given. */
  get preferredMaxLayoutWidth(): number {
    return this.#preferredWidth;
  }
  set preferredMaxLayoutWidth(value: number) {
    this.#preferredWidth = checkNonNegative(value, 'preferredMaxLayoutWidth');
    this.#invalidate();
  }

  /** The size of the text. */
  override get intrinsicContentSize(): CGSize {
    return this.#preferredWidth
      ? this.sizeThatFits({ width: this.#preferredWidth, height: 0 })
      : super.intrinsicContentSize;
  }

  /** Whether the font shrinks, as far as `minimumFontSize`, before the text is cut. */
  get adjustsFontSizeToFitWidth(): boolean {
    return this.#shrinks;
  }
  set adjustsFontSizeToFitWidth(value: boolean) {
    this.#shrinks = checkBoolean(value, 'adjustsFontSizeToFitWidth');
    this.#invalidate();
  }

  /** The size below which the font does not shrink. The default is 0. */
  get minimumFontSize(): number {
    return this.#minimumFontSize;
  }
  set minimumFontSize(value: number) {
    this.#minimumFontSize = checkNonNegative(value, 'minimumFontSize');
    this.#invalidate();
  }

  /** What stays in place when a single line shrinks. The default is `'alignBaselines'`. */
  get baselineAdjustment(): UIBaselineAdjustment {
    return this.#baselineAdjustment;
  }
  set baselineAdjustment(value: UIBaselineAdjustment) {
    this.#baselineAdjustment = BASELINE_ADJUSTMENTS[checkChoice(value, BASELINE_ADJUSTMENTS, 'baselineAdjustment')];
    this.#invalidate();
  }

  /** With false, the text and its shadow are dimmed to half their opacity. */
  get enabled(): boolean {
    return this.#enabled;
  }
  set enabled(value: boolean) {
    this.#enabled = checkBoolean(value, 'enabled');
    this.#colorsDidChange();
  }

  /** Whether the text is shown in `highlightedTextColor`, if there is one. */
  get highlighted(): boolean {
    return this.#highlighted;
  }
  set highlighted(value: boolean) {
    this.#highlighted = checkBoolean(value, 'highlighted');
    this.#colorsDidChange();
  }

  /** The colour of the text while it is highlighted. The default is null. */
  get highlightedTextColor(): UIColor | null {
    return this.#highlightedTextColor;
  }
  set highlightedTextColor(value: ColorLike | null) {
    this.#highlightedTextColor = value === null ? null : toColor(value, 'highlightedTextColor');
    this.#colorsDidChange();
  }

  /** The colour of a sharp shadow under the text. The default is null, for none. */
  get shadowColor(): UIColor | null {
    return this.#shadowColor;
  }
  set shadowColor(value: ColorLike | null) {
    const color = value === null ? null : toColor(value, 'shadowColor');
    if ((color === null) !== (this.#shadowColor === null)) this.#invalidate();
    this.#shadowColor = color;
    this.#colorsDidChange();
  }

  /** Where the shadow lies. The default is one point above the text. */
  get shadowOffset(): CGSize {
    return { ...this.#shadowOffset };
  }
  set shadowOffset(value: CGSize) {
    this.#shadowOffset = { width: checkSize(value, 'shadowOffset').width, height: value.height };
    this.#invalidate();
  }

  /** The size of the text in whole points: of one line, or of up to `numberOfLines` at the width on offer. */
  override sizeThatFits(size: CGSize): CGSize {
    return fittingSize(this, this.#shaped(), size);
  }

  /** The rect that the text is laid out in: by default, `bounds`. An override that insets it pads the label. */
  textRectForBounds(bounds: CGRect, _numberOfLines: number): CGRect {
    return { ...checkRect(bounds, 'textRectForBounds: bounds') };
  }

  /**
   * Draws the text in the current context, with its fill style. Override it to draw differently: the label then uses
   * a backing store, and calls this for the shadow, if there is one, and then for the text.
   */
  drawTextInRect(rect: CGRect): void {
    const { x, y, width, height } = standardize(checkRect(rect, 'drawTextInRect: rect'));
    const context = requireContext('drawTextInRect');
    const source = this.#shaped();
    if (!source) return;
    const layout = layOutLabel(this, source, width, height);
    drawLayout(context, layout, x, y + topOf(this, layout, height), width, this.#side());
  }

  /** Draws the shadow and the text through `drawTextInRect`. An override gives the label a backing store. */
  override drawRect(_rect: CGRect, context: CanvasRenderingContext2D): void {
    const rect = textRectOf(this, this.layer.bounds);
    const draw = (color: UIColor, dx: number, dy: number): void =>
      keepingState(context, () => {
        useFont(context, this.#font.$face.css);
        context.fillStyle = context.strokeStyle = color.$style(context);
        if (!this.#enabled) context.globalAlpha *= DISABLED_ALPHA;
        context.translate(dx, dy);
        this.drawTextInRect({ ...rect });
      });
    if (this.#shadowColor) draw(this.#shadowColor, this.#shadowOffset.width, this.#shadowOffset.height);
    draw(this.#ink(), 0, 0);
  }

  /** As its layer's delegate, the label lays its text out. */
  displayLayer(layer: CALayer): void {
    if (layer !== this.layer) return;
    const source = this.#shaped();
    const usedStore = this.#usesStore;
    this.#usesStore = this.#needsStore();
    if (this.#usesStore) {
      hideText(layer);
      return drawBackingStore(layer);
    }
    if (usedStore) layer.$showStore(null);
    const { x, y, width, height } = textRectOf(this, layer.bounds);
    if (!source || width === 0 || height === 0) return hideText(layer);
    const layout = layOutLabel(this, source, width, height);
    const top = y - layer.$originY + topOf(this, layout, height);
    const shadow = this.#shadowColor && this.#shadowOffset;
    showText(layer, layout, x - layer.$originX, top, width, this.#side(), layer.$scale, shadow);
    anchorText(layer, this.#side(), 0.5);
  }

  /** @internal Pieces cannot be stretched like an image, so they are placed again whatever the content mode. */
  override $didResize(formerWidth: number, formerHeight: number): void {
    // The first frame is set before this class has its fields.
    if (#usesStore in this && !this.#usesStore) setNeedsDisplay(this.layer, null);
    super.$didResize(formerWidth, formerHeight);
  }

  /** @internal */
  $accessibility(): ElementDescription | null {
    return { role: 'text', label: this.#text };
  }

  /** @internal */
  override $describe(): string[] {
    return this.#text === null ? [] : [`text = ${describe(this.#text)}`];
  }

  /** @internal */
  $fontsDidChange(): void {
    this.#invalidate();
    this.layer.superlayer?.setNeedsLayout();
  }

  /** @internal */
  $wraps(): boolean {
    return this.#numberOfLines !== 1 && this.#preferredWidth === 0;
  }

  /** @internal */
  $directionDidChange(): void {
    if (this.#alignment === 'natural') setNeedsDisplay(this.layer, null);
  }

  #side(): UITextAlignment {
    return this.#alignment !== 'natural' ? this.#alignment : isRightToLeft(this) ? 'right' : 'left';
  }

  #invalidate(): void {
    setNeedsDisplay(this.layer, null);
    if (this.$flags & ViewFlag.constrained) this.$invalidateLayout();
  }

  #shaped(): ShapedText | null {
    if (!this.#observesFonts) observeFonts(this);
    this.#observesFonts = true;
    return this.#text ? (this.#source ??= new ShapedText(this.#text)) : null;
  }

  #ink(): UIColor {
    return (this.#highlighted && this.#highlightedTextColor) || this.#textColor;
  }

  /** Whether the program draws, or a colour is a pattern. */
  #needsStore(): boolean {
    const own = UILabel.prototype;
    if (this.drawTextInRect !== own.drawTextInRect || this.drawRect !== own.drawRect) return true;
    return this.drawLayer !== own.drawLayer || Boolean(this.#ink().$pattern ?? this.#shadowColor?.$pattern);
  }

  #colorsDidChange(): void {
    const alpha = this.#enabled ? 1 : DISABLED_ALPHA;
    putColor(this.layer, Prop.foregroundColor, this.#ink(), alpha);
    if (this.#shadowColor) putColor(this.layer, Prop.secondaryColor, this.#shadowColor, alpha);
    if (this.#usesStore || this.#needsStore()) setNeedsDisplay(this.layer, null);
  }
}
