// Maps between places in the text and points. The origin is the top left of the first line's room.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import type { Face } from '../../graphics/text/face.js';
import type { Line } from '../../graphics/text/line.js';
import { lineOffset, type UITextAlignment } from '../../graphics/text/placement.js';
import { clamp } from '../theme/parts.js';
import type { Span } from './boundaries.js';
import { Paragraph, type Cell } from './paragraph.js';

/** A position, and whether it keeps to the character before it rather than to the next. */
export interface Caret {
  readonly index: number;
  readonly trails: boolean;
}

export interface TextStyle {
  readonly face: Face;
  readonly room: number;
  readonly alignment: UITextAlignment;
  readonly multiline: boolean;
  readonly secure: boolean;
}

/** A line of the whole text. Its end is before any line break. */
export interface Row extends Span {
  readonly line: Line;
  readonly paragraph: Paragraph;
  /** Which of the paragraph's lines it is. */
  readonly number: number;
  /** Where the paragraph starts. */
  readonly base: number;
  readonly x: number;
}

const LINE_BREAK = /\r\n|[\n-\r\x85\u2028\u2029]/g;

/** The index of the last of `count` things for which a test, true up to some point, holds; 0 if there is none. */
function lastWhere(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle;
    else high = middle;
  }
  return low;
}

function edgeOf({ base }: Row, cell: Cell, right: boolean): Caret {
  const trails = right !== cell.rightToLeft;
  return { index: base + (trails ? cell.end : cell.start), trails };
}

export class TextGeometry {
  readonly rows: Row[] = [];
  readonly lineHeight: number;
  /** Of the widest line. */
  readonly width: number = 0;
  readonly #paragraphs = new Map<string, Paragraph>();

  /** Paragraphs that `former` has laid out in the same way are not laid out again, and an edited one only in part. */
  constructor(
    readonly text: string,
    readonly style: TextStyle,
    former: TextGeometry | null = null,
  ) {
    const { face, room, alignment, multiline, secure } = style;
    const known =
      former?.style.face === face && former.style.room === room && former.style.secure === secure
        ? former.#paragraphs
        : null;
    const breaks = multiline && !secure ? [...text.matchAll(LINE_BREAK)] : [];
    this.lineHeight = face.lineHeight;
    const formerAt = (index: number): Paragraph | undefined =>
      known ? former?.rows[former.rowOf({ index, trails: false })].paragraph : undefined;
    for (let count = 0, base = 0; count <= breaks.length; count++) {
      const stop = breaks[count]?.index ?? text.length;
      const part = multiline ? text.slice(base, stop) : text.replace(/[\n-\r\x85\u2028\u2029]/g, ' ');
      const paragraph =
        this.#paragraphs.get(part) ??
        known?.get(part) ??
        new Paragraph(part, face, multiline ? room : Infinity, secure, formerAt(base));
      this.#paragraphs.set(part, paragraph);
      for (const [number, line] of paragraph.lines.entries()) {
        const [start, end] = [base + paragraph.indexOf(line.start), base + paragraph.indexOf(line.end)];
        const x = line.width > room ? 0 : lineOffset(line, room, alignment);
        this.rows.push({ line, paragraph, number, base, start, end, x });
        this.width = Math.max(this.width, line.width);
      }
      base = stop + (breaks[count]?.[0].length ?? 0);
    }
  }

  get height(): number {
    return this.rows.length * this.lineHeight;
  }

  rowOf({ index, trails }: Caret): number {
    const { rows } = this;
    const row = lastWhere(rows.length, (each) => rows[each].start <= index);
    return trails && rows[row].start === index && rows[row].number > 0 ? row - 1 : row;
  }

  rowAt(y: number): number {
    return clamp(Math.floor(y / this.lineHeight), 0, this.rows.length - 1);
  }

  /** A rect with no width. */
  rectOf(caret: Caret): CGRect {
    const number = this.rowOf(caret);
    const row = this.rows[number];
    const cells = this.#cells(row);
    const stop = this.#stopOf(row, caret);
    const x = row.x + (cells[stop]?.left ?? cells[stop - 1]?.right ?? 0);
    const { room, multiline } = this.style;
    return { x: multiline ? clamp(x, 0, room) : x, y: number * this.lineHeight, width: 0, height: this.lineHeight };
  }

  caretAt({ x, y }: CGPoint): Caret {
    const row = this.rows[this.rowAt(y)];
    const cell = this.#cellNear(row, x);
    return cell ? edgeOf(row, cell, x - row.x > (cell.left + cell.right) / 2) : { index: row.start, trails: false };
  }

  /** The grapheme under a point, or with `nearest`, the one nearest to it. */
  graphemeAt({ x, y }: CGPoint, nearest = false): Span | null {
    const row = this.rows[this.rowAt(y)];
    const cell = this.#cellNear(row, x);
    const hits = cell && (nearest || (y >= 0 && y < this.height && x - row.x >= cell.left && x - row.x < cell.right));
    return hits ? { start: row.base + cell.start, end: row.base + cell.end } : null;
  }

  /** One grapheme to the left or the right on the screen, and at a line's end to the next line. Null at the text's. */
  stepAcross(caret: Caret, right: boolean): Caret | null {
    const number = this.rowOf(caret);
    const row = this.rows[number];
    const cell = this.#cells(row)[this.#stopOf(row, caret) - (right ? 0 : 1)];
    if (cell) return edgeOf(row, cell, right);
    const forward = right !== row.line.rightToLeft;
    const next = this.rows[number + (forward ? 1 : -1)];
    if (!next) return null;
    const cells = this.#cells(next);
    const entersRight = forward === next.line.rightToLeft;
    const outermost = cells[entersRight ? cells.length - 1 : 0];
    const entry = outermost ? edgeOf(next, outermost, entersRight) : { index: next.start, trails: false };
    // Where a line wraps, both of its sides are one position.
    return entry.index === caret.index ? this.stepAcross(entry, right) : entry;
  }

  /** So many graphemes to the right, or for a negative count, to the left. */
  stepsAcross(from: Caret, count: number): Caret | null {
    let caret: Caret | null = from;
    for (let left = Math.abs(count); caret && left > 0;) {
      const row: Row = this.rows[this.rowOf(caret)];
      const cells = this.#cells(row);
      const stop = this.#stopOf(row, caret);
      const within = Math.min(left, count > 0 ? cells.length - stop : stop);
      if (within > 0) caret = edgeOf(row, cells[count > 0 ? stop + within - 1 : stop - within], count > 0);
      else caret = this.stepAcross(caret, count > 0);
      left -= Math.max(1, within);
    }
    return caret;
  }

  /** So many lines down, as near as may be to `x`. Null if there is no such line. */
  stepDown(caret: Caret, lines: number, x = this.rectOf(caret).x): Caret | null {
    const row = this.rowOf(caret) + lines;
    return this.rows[row] ? this.caretAt({ x, y: (row + 0.5) * this.lineHeight }) : null;
  }

  /** The rects that cover a range, on the rows from `first` to `last`. Where directions mix, a row may have several. */
  rectsOf({ start, end }: Span, first: number, last: number): CGRect[] {
    const rects: CGRect[] = [];
    const { lineHeight: height, style } = this;
    for (let number = first; number <= last; number++) {
      const row = this.rows[number];
      if (row.end < start || row.start >= end) continue;
      const stretches: [number, number][] = [];
      const cover = (left: number, right: number): void => {
        const open = stretches.at(-1);
        if (open && left - open[1] < 0.01) open[1] = Math.max(open[1], right);
        else stretches.push([left, right]);
      };
      // A selected line break reaches to the side.
      const goesOn = end > row.end && (start < row.end || !row.line.wrapped);
      if (goesOn && row.line.rightToLeft) cover(0, row.x);
      for (const cell of this.#cells(row)) {
        if (row.base + cell.start >= start && row.base + cell.end <= end) cover(row.x + cell.left, row.x + cell.right);
      }
      if (goesOn && !row.line.rightToLeft) cover(row.x + row.line.width, style.room);
      for (const stretch of stretches) {
        const [left, right] = style.multiline ? stretch.map((x) => clamp(x, 0, style.room)) : stretch;
        if (right > left) rects.push({ x: left, y: number * height, width: right - left, height });
      }
    }
    return rects;
  }

  #cells({ paragraph, number }: Row): readonly Cell[] {
    return paragraph.cellsOf(number);
  }

  #cellNear(row: Row, x: number): Cell | undefined {
    const cells = this.#cells(row);
    return cells[lastWhere(cells.length, (each) => cells[each].left <= x - row.x)];
  }

  /** How many of the row's cells are to the left of the caret. */
  #stopOf(row: Row, { index, trails }: Caret): number {
    const cells = this.#cells(row);
    const at = index - row.base;
    const before = cells.findIndex(({ end }) => end === at);
    const after = cells.findIndex(({ start, end }) => start <= at && at < end);
    if (before >= 0 && (trails || after < 0)) return before + (cells[before].rightToLeft ? 0 : 1);
    if (after >= 0) return after + (cells[after].rightToLeft ? 1 : 0);
    return row.line.rightToLeft ? 0 : cells.length;
  }
}
