import { Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice } from '../../geometry/validate.js';
import { colorFromComponents, toColor, type ColorLike, type UIColor } from '../../graphics/color.js';
import { observeFonts } from '../../graphics/text/families.js';
import { MAX_FONT_SIZE, UIFont, checkFont, checkFontSize } from '../../graphics/text/font.js';
import { layOutText, layOutUnwrapped, linesIn, type UILineBreakMode } from '../../graphics/text/layout.js';
import { justify } from '../../graphics/text/placement.js';
import { ShapedText, checkText } from '../../graphics/text/shaped-text.js';
import type { KeyPath } from '../animation/key-paths.js';
import { setNeedsDisplay } from '../display.js';
import { CALayer, type CALayerOptions } from '../layer.js';
import { anchorText, hideText, showText } from './text-pieces.js';

/** `natural` follows each paragraph's direction. */
export type CATextLayerAlignmentMode = 'natural' | 'left' | 'right' | 'center' | 'justified';

/** Where an ellipsis stands in for text that does not fit. */
export type CATextLayerTruncationMode = 'none' | 'start' | 'end' | 'middle';

/** Any of a text layer's writable properties. */
export interface CATextLayerOptions
  extends
    CALayerOptions,
    Partial<Pick<CATextLayer, 'string' | 'fontSize' | 'wrapped' | 'alignmentMode' | 'truncationMode'>> {
  font?: UIFont | string;
  foregroundColor?: ColorLike | null;
}

const FONT_SIZE = Prop.firstLocal;
const DEFAULT_SIZE = [36];
const ALIGNMENTS: readonly CATextLayerAlignmentMode[] = ['natural', 'left', 'right', 'center', 'justified'];
const TRUNCATIONS: readonly CATextLayerTruncationMode[] = ['none', 'start', 'end', 'middle'];
/** In the order of `TRUNCATIONS`. */
const BREAK_MODES: readonly UILineBreakMode[] = ['clip', 'headTruncation', 'tailTruncation', 'middleTruncation'];

/** A layer that shows plain text, from the top of its bounds. */
export class CATextLayer extends CALayer {
  #string: string | null = null;
  #font = UIFont.systemFontOfSize(DEFAULT_SIZE[0]);
  #wrapped = false;
  #alignment: CATextLayerAlignmentMode = 'natural';
  #truncation = 0;
  #observesFonts = false;

  constructor(options?: CATextLayerOptions) {
    super(options);
    applyOptions(this, CATextLayer, options);
  }

  /** The text. The default is null. */
  get string(): string | null {
    return this.#string;
  }
  set string(value: string | null) {
    if (value === this.#string) return;
    this.#string = value === null ? null : checkText(value, 'string');
    setNeedsDisplay(this, null);
  }

  /** The face, given as a font or as its name. The size always comes from `fontSize`. The default is the system font. */
  get font(): UIFont {
    return this.#font;
  }
  set font(value: UIFont | string) {
    const font = typeof value === 'string' ? new UIFont({ name: value }) : checkFont(value, 'font');
    this.#font = font.fontWithSize(this.#font.pointSize);
    setNeedsDisplay(this, null);
  }

  /** In points. The default is 36. Animatable. */
  get fontSize(): number {
    return this.$get(FONT_SIZE)[0];
  }
  set fontSize(value: number) {
    this.#font = this.#font.fontWithSize(checkFontSize(value, 'fontSize'));
    this.$setNumbers(FONT_SIZE, 'fontSize', 1, value);
    setNeedsDisplay(this, null);
  }

  /** The colour of the text. The default is white, and null means clear. Animatable. */
  get foregroundColor(): UIColor {
    return colorFromComponents(this.$get(Prop.foregroundColor));
  }
  set foregroundColor(value: ColorLike | null) {
    const { red, green, blue, alpha } = toColor(value === null ? 'transparent' : value, 'foregroundColor');
    this.$setNumbers(Prop.foregroundColor, 'foregroundColor', 4, red, green, blue, alpha);
  }

  /** Whether paragraphs wrap at the width of the bounds. The default is false. */
  get wrapped(): boolean {
    return this.#wrapped;
  }
  set wrapped(value: boolean) {
    this.#wrapped = checkBoolean(value, 'wrapped');
    setNeedsDisplay(this, null);
  }

  /** How lines are aligned. The default is `'natural'`. */
  get alignmentMode(): CATextLayerAlignmentMode {
    return this.#alignment;
  }
  set alignmentMode(value: CATextLayerAlignmentMode) {
    this.#alignment = ALIGNMENTS[checkChoice(value, ALIGNMENTS, 'alignmentMode')];
    setNeedsDisplay(this, null);
  }

  /** How text that does not fit is shortened. With `'none'`, the default, it is cut off. */
  get truncationMode(): CATextLayerTruncationMode {
    return TRUNCATIONS[this.#truncation];
  }
  set truncationMode(value: CATextLayerTruncationMode) {
    this.#truncation = checkChoice(value, TRUNCATIONS, 'truncationMode');
    setNeedsDisplay(this, null);
  }

  /** Lays the text out. It shows above whatever `drawInContext` or the delegate draws. */
  override display(): void {
    super.display();
    const { $width: width, $height: height } = this;
    if (!this.#string || width === 0 || height === 0) return hideText(this);
    if (!this.#observesFonts) observeFonts(this);
    this.#observesFonts = true;
    const face = this.#presentedFont().$face;
    const mode = this.#wrapped && this.#truncation === 0 ? 'wordWrap' : BREAK_MODES[this.#truncation];
    const layOut = this.#wrapped ? layOutText : layOutUnwrapped;
    const layout = layOut(new ShapedText(this.#string), face, width, linesIn(height, face), mode);
    if (this.#alignment === 'justified') for (const line of layout.lines) justify(line, width);
    showText(this, layout, 0, 0, width, this.#alignment, this.$scale, null);
    anchorText(this, this.#alignment, 0);
  }

  /** @internal */
  override $boundsDidChange(formerWidth: number, formerHeight: number): void {
    super.$boundsDidChange(formerWidth, formerHeight);
    if (formerWidth !== this.$width || formerHeight !== this.$height) setNeedsDisplay(this, null);
  }

  /** @internal */
  override $keyPath(name: string): KeyPath | null {
    if (name === 'fontSize') return { prop: FONT_SIZE, type: 'number' };
    return name === 'foregroundColor' ? { prop: Prop.foregroundColor, type: 'color' } : null;
  }

  /** @internal */
  override $localDefault(): readonly number[] {
    return DEFAULT_SIZE;
  }

  /** @internal */
  $fontsDidChange(): void {
    setNeedsDisplay(this, null);
  }

  /** A size in flight is rounded to quarter points, so that an animation that repeats finds its runs in the cache. */
  #presentedFont(): UIFont {
    const [size] = this.$presented(FONT_SIZE);
    if (size === this.#font.pointSize) return this.#font;
    return this.#font.fontWithSize(Math.min(Math.max(Math.round(size * 4), 1) / 4, MAX_FONT_SIZE));
  }
}
