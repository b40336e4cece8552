// Measuring strings, and drawing them in the current graphics context.
import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import {
  checkChoice,
  checkFields,
  checkNonNegative,
  checkPoint,
  checkRect,
  mismatch,
} from '../../geometry/validate.js';
import { currentContext, keepingState } from '../context-stack.js';
import { useFont } from './face.js';
import { checkFont, checkFontSize, type UIFont } from './font.js';
import { LINE_BREAK_MODES, layOutText, linesIn, shrinkToFit, type TextLayout, type UILineBreakMode } from './layout.js';
import {
  BASELINE_ADJUSTMENTS,
  TEXT_ALIGNMENTS,
  lineOffset,
  shrinkOffset,
  type Alignment,
  type UIBaselineAdjustment,
  type UITextAlignment,
} from './placement.js';
import { ShapedText, checkText } from './shaped-text.js';

/** The size that a string takes, rounded up to whole points. */
export interface UIStringSize extends CGSize {
  /** The size to which the font shrank. It is present only when `minFontSize` was given. */
  readonly actualFontSize?: number;
}

/** How a string is fitted to one line. */
export interface UIStringLineOptions {
  /** The most that the line may take. */
  forWidth?: number;
  /** How a longer string is cut. The default is `wordWrap`, which cuts after a word. */
  lineBreakMode?: UILineBreakMode;
  /** Stands in for the font's size. */
  fontSize?: number;
  /** Lets the font shrink, as far as this, before the string is cut. */
  minFontSize?: number;
  /** What stays in place when the size is not the font's own. The default is `none`: the top. */
  baselineAdjustment?: UIBaselineAdjustment;
}

/** How a string is measured. */
export interface UIStringSizeOptions extends UIStringLineOptions {
  /** Wraps the string within this size, in place of one line. Either side may be `Infinity`. */
  constrainedToSize?: CGSize;
}

/** How a string is drawn in a rect. */
export interface UIStringRectOptions {
  /** The default is `wordWrap`. */
  lineBreakMode?: UILineBreakMode;
  /** The default is `left`. */
  alignment?: UITextAlignment;
}

/** Checks a limit on a length, for which infinity means none. */
export function checkLimit(value: unknown, name: string): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw mismatch(name, 'zero or more', value);
}

/** Rounds up, but not for an error in the last digits. */
export function roundUp(length: number): number {
  return Math.max(0, Math.ceil(length - 1e-4));
}

/** Draws a layout with the context's fill style. `x` and `room` give the sides between which lines are aligned. */
export function drawLayout(
  context: CanvasRenderingContext2D,
  { face, lines }: TextLayout,
  x: number,
  top: number,
  room: number,
  alignment: Alignment,
): void {
  const { b, c, d, f } = context.getTransform();
  const drawLine = (line: (typeof lines)[number], index: number): void => {
    let baseline = top + face.ascent + index * face.lineHeight;
    if (b === 0 && c === 0 && d !== 0) baseline = (Math.round(baseline * d + f) - f) / d;
    const left = x + lineOffset(line, room, alignment);
    const fill = (): void => {
      for (const placed of line.runs)
        if (!placed.run.blank) context.fillText(placed.run.text, left + placed.x, baseline);
    };
    if (!line.clipped) return fill();
    keepingState(context, () => {
      context.beginPath();
      context.rect(x, baseline - 4 * face.size, room, 8 * face.size);
      context.clip();
      context.beginPath();
      fill();
    });
  };
  keepingState(context, () => {
    useFont(context, face.css);
    lines.forEach(drawLine);
  });
}

function modeOf(options: { lineBreakMode?: UILineBreakMode }): UILineBreakMode {
  checkFields(options, [], 'options');
  const { lineBreakMode = 'wordWrap' } = options;
  checkChoice(lineBreakMode, LINE_BREAK_MODES, 'lineBreakMode');
  return lineBreakMode;
}

function layOutLine(text: string, font: UIFont, options: UIStringLineOptions): TextLayout {
  const mode = modeOf(options);
  const { forWidth = Infinity, fontSize = checkFont(font, 'font').pointSize, minFontSize = fontSize } = options;
  const source = new ShapedText(checkText(text, 'text').replace(/\r\n|[\n-\r\x85\u2028\u2029]/g, ' '));
  const face = checkFont(font, 'font').fontWithSize(checkFontSize(fontSize, 'fontSize')).$face;
  const least = checkNonNegative(minFontSize, 'minFontSize');
  return shrinkToFit(source, face, checkLimit(forWidth, 'forWidth'), Infinity, 1, mode, least);
}

function layOutBlock(text: string, font: UIFont, width: number, height: number, mode: UILineBreakMode): TextLayout {
  const face = checkFont(font, 'font').$face;
  return layOutText(new ShapedText(checkText(text, 'text')), face, width, linesIn(height, face), mode);
}

function sizeOf(layout: TextLayout, shrinks = false): UIStringSize {
  const size = { width: roundUp(layout.width), height: roundUp(layout.height) };
  return shrinks ? { ...size, actualFontSize: layout.face.size } : size;
}

export function requireContext(name: string): CanvasRenderingContext2D {
  const context = currentContext();
  if (!context) throw new Error(`${name} needs a current graphics context: call it in drawRect or in an image context`);
  return context;
}

/** The size of a string on one line, or wrapped within `constrainedToSize`. It is at least one line high. */
export function sizeWithFont(text: string, font: UIFont, options: UIStringSizeOptions = {}): UIStringSize {
  const mode = modeOf(options);
  const size = options.constrainedToSize;
  if (size === undefined) return sizeOf(layOutLine(text, font, options), options.minFontSize !== undefined);
  const width = checkLimit(size?.width, 'constrainedToSize.width');
  return sizeOf(layOutBlock(text, font, width, checkLimit(size.height, 'constrainedToSize.height'), mode));
}

/** Draws a string on one line, with its top left at `point`, in the current context's fill style. Gives its size. */
export function drawAtPoint(
  text: string,
  point: CGPoint,
  font: UIFont,
  options: UIStringLineOptions = {},
): UIStringSize {
  const { x, y } = checkPoint(point, 'point');
  const layout = layOutLine(text, font, options);
  const { baselineAdjustment = 'none' } = options;
  checkChoice(baselineAdjustment, BASELINE_ADJUSTMENTS, 'baselineAdjustment');
  const top = y + shrinkOffset(font.$face, layout.face, baselineAdjustment);
  drawLayout(requireContext('drawAtPoint'), layout, x, top, layout.width, 'left');
  return sizeOf(layout, options.minFontSize !== undefined);
}

/** Draws as many lines of a string as `rect` holds, from its top, in the current context's fill style. Gives their size. */
export function drawInRect(text: string, rect: CGRect, font: UIFont, options: UIStringRectOptions = {}): CGSize {
  const { x, y, width, height } = checkRect(rect, 'rect');
  const layout = layOutBlock(text, font, Math.abs(width), Math.abs(height), modeOf(options));
  const { alignment = 'left' } = options;
  checkChoice(alignment, TEXT_ALIGNMENTS, 'alignment');
  drawLayout(
    requireContext('drawInRect'),
    layout,
    Math.min(x, x + width),
    Math.min(y, y + height),
    Math.abs(width),
    alignment,
  );
  return sizeOf(layout);
}
