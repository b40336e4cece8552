import { checkNonNegative, mismatch } from '../../geometry/validate.js';

export const LINE_CAPS = ['butt', 'round', 'square'] as const;
export const LINE_JOINS = ['miter', 'round', 'bevel'] as const;

/** The shape of an open subpath's ends. */
export type CGLineCap = (typeof LINE_CAPS)[number];
/** The shape of a stroke's corners. */
export type CGLineJoin = (typeof LINE_JOINS)[number];

export interface StrokeStyle {
  width: number;
  cap: CGLineCap;
  join: CGLineJoin;
  miterLimit: number;
  dashes: readonly number[];
  phase: number;
}

export const defaultStroke = (): StrokeStyle => ({
  width: 1,
  cap: 'butt',
  join: 'miter',
  miterLimit: 10,
  dashes: [],
  phase: 0,
});

/** Checks and copies the lengths of dashes and gaps. */
export function checkDashes(pattern: readonly number[] | null, name: string): number[] {
  if (pattern !== null && !Array.isArray(pattern)) throw mismatch(name, 'an array of lengths or null', pattern);
  return Array.from(pattern ?? [], (length: number, i) => checkNonNegative(length, `${name}[${i}]`));
}

/** Strokes the context's current path. A width of zero draws nothing. */
export function strokeWith(context: CanvasRenderingContext2D, style: StrokeStyle): void {
  if (!(style.width > 0)) return;
  context.lineWidth = style.width;
  context.lineCap = style.cap;
  context.lineJoin = style.join;
  context.miterLimit = Math.max(1, style.miterLimit);
  context.setLineDash(style.dashes.some((length) => length > 0) ? style.dashes : []);
  context.lineDashOffset = style.phase;
  context.stroke();
}
