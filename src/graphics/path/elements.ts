// A path is a flat list of numbers: a `Verb`, then the x and y of each of its points, and so on.
import type { CGRect } from '../../geometry/types.js';

export const enum Verb {
  move,
  line,
  quad,
  cubic,
  close,
}

export type Elements = readonly number[];

/** How many numbers follow a verb. */
export const operandCount = (verb: Verb): number => (verb === Verb.close ? 0 : Math.max(1, verb) * 2);

/** Calls `visit` with each verb and the index of its first operand. */
export function forEachElement(elements: Elements, visit: (verb: Verb, at: number) => void): void {
  for (let i = 0; i < elements.length; i += 1 + operandCount(elements[i])) visit(elements[i], i + 1);
}

/** Calls `visit` with the index of each x, control points included. */
export function forEachPoint(elements: Elements, visit: (at: number) => void): void {
  forEachElement(elements, (verb, at) => {
    for (let i = 0; i < operandCount(verb); i += 2) visit(at + i);
  });
}

/** The box around all points, control points included; zero for an empty path. */
export function controlBounds(elements: Elements): CGRect {
  if (elements.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  forEachPoint(elements, (at) => {
    left = Math.min(left, elements[at]);
    right = Math.max(right, elements[at]);
    top = Math.min(top, elements[at + 1]);
    bottom = Math.max(bottom, elements[at + 1]);
  });
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Makes the elements the context's current path. */
export function trace(context: CanvasRenderingContext2D, e: Elements): void {
  context.beginPath();
  forEachElement(e, (verb, i) => {
    if (verb === Verb.move) context.moveTo(e[i], e[i + 1]);
    else if (verb === Verb.line) context.lineTo(e[i], e[i + 1]);
    else if (verb === Verb.quad) context.quadraticCurveTo(e[i], e[i + 1], e[i + 2], e[i + 3]);
    else if (verb === Verb.cubic) context.bezierCurveTo(e[i], e[i + 1], e[i + 2], e[i + 3], e[i + 4], e[i + 5]);
    else context.closePath();
  });
}

/** One subpath. Each segment is its start, its control points and its end; a closing line is the last of them. */
export interface Contour {
  start: number[];
  segments: number[][];
  closed: boolean;
}

export function contours(elements: Elements): Contour[] {
  const all: Contour[] = [];
  let pen = [0, 0];
  forEachElement(elements, (verb, at) => {
    const operands = elements.slice(at, at + operandCount(verb));
    if (verb === Verb.move) return void all.push({ start: (pen = operands), segments: [], closed: false });
    if (all[all.length - 1].closed) all.push({ start: pen, segments: [], closed: false });
    const contour = all[all.length - 1];
    contour.closed = verb === Verb.close;
    const segment = [...pen, ...(contour.closed ? contour.start : operands)];
    contour.segments.push(segment);
    pen = segment.slice(-2);
  });
  return all;
}
