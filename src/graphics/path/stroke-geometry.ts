import { flattenSegment, split } from './curves.js';
import { contours, Verb, type Elements } from './elements.js';
import type { StrokeStyle } from './stroke-style.js';

/** In points. */
const TOLERANCE = 0.01;

/** The length of a segment up to each of some even steps of its parameter, from 0. */
function measure(segment: number[]): number[] {
  const p = segment.slice(0, 2);
  flattenSegment(segment, TOLERANCE, p);
  const lengths = [0];
  for (let i = 2; i < p.length; i += 2)
    lengths.push(lengths[i / 2 - 1] + Math.hypot(p[i] - p[i - 2], p[i + 1] - p[i - 1]));
  return lengths;
}

function parameterAt(lengths: number[], distance: number): number {
  if (distance <= 0) return 0;
  const i = lengths.findIndex((length) => length >= distance);
  return i < 0 ? 1 : (i - (lengths[i] - distance) / (lengths[i] - lengths[i - 1])) / (lengths.length - 1);
}

/** The part of a path between two fractions of its length. Its subpaths count one after another. */
export function trim(elements: Elements, start: number, end: number): Elements {
  if (start <= 0 && end >= 1) return elements;
  if (end <= start) return [];
  const all = contours(elements);
  const measures = all.map(({ segments }) => segments.map(measure));
  const total = measures.flat().reduce((sum, lengths) => sum + lengths[lengths.length - 1], 0);
  const [from, to] = [start * total, end * total];
  const part: number[] = [];
  let reached = 0;
  all.forEach(({ segments, closed }, i) => {
    const [firstElement, firstDistance] = [part.length, reached];
    segments.forEach((segment, j) => {
      const lengths = measures[i][j];
      const before = reached;
      reached += lengths[lengths.length - 1];
      if (reached <= from || before >= to) return;
      const [t0, t1] = [parameterAt(lengths, from - before), parameterAt(lengths, to - before)];
      const [, piece] = split(split(segment, t1)[0], t1 && t0 / t1);
      if (part.length === firstElement) part.push(Verb.move, piece[0], piece[1]);
      // The verbs of a line, a quadratic and a cubic curve are their degrees.
      part.push(piece.length / 2 - 1, ...piece.slice(2));
    });
    if (closed && part.length > firstElement && from <= firstDistance && to >= reached) part.push(Verb.close);
  });
  return part;
}

/** The directions in which a segment starts and ends, as angles; none if it has no length. */
function directions(s: number[]): number[][] {
  const angles = [];
  for (let i = 2; i < s.length; i += 2) {
    if (s[i] !== s[i - 2] || s[i + 1] !== s[i - 1]) angles.push(Math.atan2(s[i + 1] - s[i - 1], s[i] - s[i - 2]));
  }
  return angles.length > 0 ? [[angles[0], angles[angles.length - 1]]] : [];
}

/** How far a stroke can reach from its path. */
export function strokeReach(elements: Elements, { width, cap, join, miterLimit }: StrokeStyle): number {
  let ratio = cap === 'square' ? Math.SQRT2 : 1;
  for (const { segments, closed } of join === 'miter' ? contours(elements) : []) {
    const ends = segments.flatMap(directions);
    for (let i = closed ? 0 : 1; i < ends.length; i++) {
      const miter = 1 / Math.abs(Math.cos((ends[i][0] - ends[(i || ends.length) - 1][1]) / 2));
      if (miter <= miterLimit + 1e-3) ratio = Math.max(ratio, miter);
    }
  }
  return (ratio * width) / 2;
}
