// Geometry in the text form that UIKit and Interface Builder use.
import { CGAffineTransform, checkAffine } from './affine.js';
import { checkInsets } from './insets.js';
import type { CGPoint, CGRect, CGSize, UIEdgeInsets } from './types.js';
import { checkPoint, checkRect, checkSize, isUsable, mismatch } from './validate.js';

const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi;

/** The numbers of a string whose punctuation is one of `forms`, in which `#` stands for a number. */
function parse(text: string, ...forms: string[]): number[] | null {
  if (typeof text !== 'string') throw mismatch('string', 'a string', text);
  if (text.includes('#') || !forms.includes(text.replace(NUMBER, '#').replace(/\s/g, ''))) return null;
  const numbers = (text.match(NUMBER) as string[]).map(Number);
  return numbers.every(isUsable) ? numbers : null;
}

/** Reads `{x, y}`. A malformed string gives zeros. */
export function CGPointFromString(text: string): CGPoint {
  const [x, y] = parse(text, '{#,#}') ?? [0, 0];
  return { x, y };
}

/** Reads `{width, height}`. A malformed string gives zeros. */
export function CGSizeFromString(text: string): CGSize {
  const [width, height] = parse(text, '{#,#}') ?? [0, 0];
  return { width, height };
}

/** Reads `{{x, y}, {width, height}}`. A malformed string gives zeros. */
export function CGRectFromString(text: string): CGRect {
  const [x, y, width, height] = parse(text, '{{#,#},{#,#}}') ?? [0, 0, 0, 0];
  return { x, y, width, height };
}

/** Reads `{top, left, bottom, right}`. A malformed string gives zeros. */
export function UIEdgeInsetsFromString(text: string): UIEdgeInsets {
  const [top, left, bottom, right] = parse(text, '{#,#,#,#}') ?? [0, 0, 0, 0];
  return { top, left, bottom, right };
}

/** Reads `[a, b, c, d, tx, ty]`, or the same in braces. A malformed string gives the identity. */
export function CGAffineTransformFromString(text: string): CGAffineTransform {
  const numbers = parse(text, '[#,#,#,#,#,#]', '{#,#,#,#,#,#}');
  if (!numbers) return CGAffineTransform.identity;
  const [a, b, c, d, tx, ty] = numbers;
  return { a, b, c, d, tx, ty };
}

/** Writes `{x, y}`. */
export function NSStringFromCGPoint(point: CGPoint): string {
  return `{${checkPoint(point, 'point').x}, ${point.y}}`;
}

/** Writes `{width, height}`. */
export function NSStringFromCGSize(size: CGSize): string {
  return `{${checkSize(size, 'size').width}, ${size.height}}`;
}

/** Writes `{{x, y}, {width, height}}`. */
export function NSStringFromCGRect(rect: CGRect): string {
  return `{${NSStringFromCGPoint(checkRect(rect, 'rect'))}, ${NSStringFromCGSize(rect)}}`;
}

/** Writes `{top, left, bottom, right}`. */
export function NSStringFromUIEdgeInsets(insets: UIEdgeInsets): string {
  const { top, left, bottom, right } = checkInsets(insets, 'insets');
  return `{${top}, ${left}, ${bottom}, ${right}}`;
}

/** Writes `[a, b, c, d, tx, ty]`. */
export function NSStringFromCGAffineTransform(transform: CGAffineTransform): string {
  const { a, b, c, d, tx, ty } = checkAffine(transform, 'transform');
  return `[${a}, ${b}, ${c}, ${d}, ${tx}, ${ty}]`;
}
