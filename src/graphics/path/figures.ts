// The elements of arcs, rects and ovals.
import type { CGRect } from '../../geometry/types.js';
import { Verb } from './elements.js';

const TURN = 6.283185307179586;
/** How far along its tangent, in radii, the control point of a quarter circle lies. */
const KAPPA = 0.5522847498307936;

/** The signed angle from `start` to `end` in that direction. An arc that goes round more than twice draws the same. */
function sweepOf(start: number, end: number, clockwise: boolean): number {
  const sign = clockwise ? 1 : -1;
  const angle = (end - start) * sign;
  if (angle >= 0) return sign * (angle > 2 * TURN ? TURN + (angle % TURN) : angle);
  // Whole turns against the direction, as from 0 to 2π anticlockwise, are a circle.
  const back = -angle % TURN;
  return sign * (back > TURN - 1e-9 ? TURN : TURN - back);
}

/** An arc, reached by `first`: a move or a line to its start. */
export function arc(
  first: Verb,
  x: number,
  y: number,
  radius: number,
  start: number,
  end: number,
  clockwise: boolean,
): number[] {
  const sweep = sweepOf(start, end, clockwise);
  const count = Math.ceil(Math.abs(sweep) / (TURN / 4) - 1e-9);
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const point = (angle: number, along: number): number[] => {
    // Rounding away the error of π keeps points that are on the axes exact.
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => (Math.abs(value) < 1e-15 ? 0 : value));
    return [x + radius * (cos - along * sin), y + radius * (sin + along * cos)];
  };
  const elements = [first, ...point(start, 0)];
  for (let i = 0; i < count; i++) {
    const [from, to] = [start + (sweep * i) / count, start + (sweep * (i + 1)) / count];
    elements.push(Verb.cubic, ...point(from, handle), ...point(to, -handle), ...point(to, 0));
  }
  return elements;
}

/** A quarter of an ellipse from one point to another, whose tangents meet at the corner. */
function quarter([x0, y0]: number[], [cx, cy]: number[], [x1, y1]: number[]): number[] {
  return [
    Verb.cubic,
    x0 + (cx - x0) * KAPPA,
    y0 + (cy - y0) * KAPPA,
    x1 + (cx - x1) * KAPPA,
    y1 + (cy - y1) * KAPPA,
    x1,
    y1,
  ];
}

export function rectangle({ x, y, width, height }: CGRect): number[] {
  const [right, bottom] = [x + width, y + height];
  return [Verb.move, x, y, Verb.line, right, y, Verb.line, right, bottom, Verb.line, x, bottom, Verb.close];
}

/** Clockwise from the middle of the right side. */
export function oval({ x, y, width, height }: CGRect): number[] {
  const [midX, midY, right, bottom] = [x + width / 2, y + height / 2, x + width, y + height];
  return [
    ...[Verb.move, right, midY],
    ...quarter([right, midY], [right, bottom], [midX, bottom]),
    ...quarter([midX, bottom], [x, bottom], [x, midY]),
    ...quarter([x, midY], [x, y], [midX, y]),
    ...quarter([midX, y], [right, y], [right, midY]),
    Verb.close,
  ];
}

/** Clockwise from the top edge. Bits 0 to 3 of `corners` round the top left, top right, bottom right and bottom left. */
export function roundedRectangle({ x, y, width, height }: CGRect, rx: number, ry: number, corners: number): number[] {
  const [right, bottom] = [x + width, y + height];
  const elements = [Verb.move, corners & 1 ? x + rx : x, y];
  const turn = (bit: number, from: number[], corner: number[], to: number[]): void => {
    if (corners & bit) elements.push(Verb.line, ...from, ...quarter(from, corner, to));
    else elements.push(Verb.line, ...corner);
  };
  turn(2, [right - rx, y], [right, y], [right, y + ry]);
  turn(4, [right, bottom - ry], [right, bottom], [right - rx, bottom]);
  turn(8, [x + rx, bottom], [x, bottom], [x, bottom - ry]);
  turn(1, [x, y + ry], [x, y], [x + rx, y]);
  return [...elements, Verb.close];
}
