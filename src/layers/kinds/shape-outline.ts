// A path as numbers that can be blended with another path's. Every element takes the same room, and lines and
// quadratic curves are raised to cubic ones, so any two paths with as many elements turn smoothly into each other.
import { UIBezierPath } from '../../graphics/bezier-path.js';
import { forEachElement, operandCount, Verb, type Elements } from '../../graphics/path/elements.js';

const enum Kind {
  move,
  curve,
  close,
}

/** A `Kind`, two control points and the end. */
const STRIDE = 7;

export function encodeOutline(elements: Elements): number[] {
  const outline: number[] = [];
  let [x, y, start] = [0, 0, 0];
  forEachElement(elements, (verb, at) => {
    if (verb === Verb.move) start = at;
    const end = verb === Verb.close ? start : at + operandCount(verb) - 2;
    const [endX, endY] = [elements[end], elements[end + 1]];
    if (verb === Verb.move) outline.push(Kind.move, endX, endY, endX, endY);
    else if (verb === Verb.cubic) outline.push(Kind.curve, ...elements.slice(at, at + 4));
    else {
      const [cx, cy] = verb === Verb.quad ? [elements[at], elements[at + 1]] : [(x + endX) / 2, (y + endY) / 2];
      const kind = verb === Verb.close ? Kind.close : Kind.curve;
      outline.push(kind, (x + 2 * cx) / 3, (y + 2 * cy) / 3, (endX + 2 * cx) / 3, (endY + 2 * cy) / 3);
    }
    outline.push((x = endX), (y = endY));
  });
  return outline;
}

/** Whether the two control values from `at` lie at the thirds of the way to the end. */
function isStraight(outline: readonly number[], at: number): boolean {
  const [from, to] = [outline[at - 3], outline[at + 4]];
  return Math.abs(3 * outline[at] - 2 * from - to) + Math.abs(3 * outline[at + 2] - from - 2 * to) < 1e-6;
}

export function decodeOutline(outline: readonly number[]): number[] {
  const elements: number[] = [];
  for (let i = 0; i + STRIDE <= outline.length; i += STRIDE) {
    const kind: Kind = Math.round(outline[i]);
    if (kind <= Kind.move || i === 0) elements.push(Verb.move, outline[i + 5], outline[i + 6]);
    else if (kind >= Kind.close) elements.push(Verb.close);
    else if (isStraight(outline, i + 1) && isStraight(outline, i + 2))
      elements.push(Verb.line, outline[i + 5], outline[i + 6]);
    else elements.push(Verb.cubic, ...outline.slice(i + 1, i + STRIDE));
  }
  return elements;
}

export function pathOfOutline(outline: readonly number[]): UIBezierPath {
  const path = new UIBezierPath();
  path.$append(decodeOutline(outline));
  return path;
}
