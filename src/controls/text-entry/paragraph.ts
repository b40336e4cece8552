// One paragraph's lines, and where each grapheme lies on them. Indices count from the paragraph's start.
import type { Face } from '../../graphics/text/face.js';
import { layOutText } from '../../graphics/text/layout.js';
import type { Line } from '../../graphics/text/line.js';
import { ShapedText } from '../../graphics/text/shaped-text.js';
import { reviseLines, reviseText } from './revision.js';

/** A grapheme on a line. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  readonly right: number;
  readonly rightToLeft: boolean;
}

const DOT = '•';

function graphemeStarts(text: string): number[] {
  const source = new ShapedText(text);
  const starts = [0];
  for (let index = 0; index < text.length;) starts.push((index = source.nextGrapheme(index)));
  return starts;
}

export class Paragraph {
  readonly lines: readonly Line[];
  readonly #source: ShapedText;
  /** For secure text, which is laid out as a dot for each grapheme: the index that each dot stands for. */
  readonly #indices: number[] | null;
  readonly #cells: Cell[][] = [];

  /** `former` is a paragraph of the same face, room and secrecy, of which this may be an edit. */
  constructor(
    text: string,
    private readonly face: Face,
    room: number,
    secure: boolean,
    former?: Paragraph,
  ) {
    this.#indices = secure ? graphemeStarts(text) : null;
    const revised = former && !secure ? reviseText(former.#source, text) : null;
    this.#source = revised ?? new ShapedText(this.#indices ? DOT.repeat(this.#indices.length - 1) : text);
    const wraps = former && revised && former.lines.length > 1;
    const lines = wraps ? reviseLines(former.#source, former.lines, revised, face, room) : [];
    // A paragraph that fits whole keeps the spaces at its end, which wrapping drops.
    this.lines =
      lines.length > 1
        ? lines
        : layOutText(this.#source, face, room, Infinity, secure ? 'characterWrap' : 'wordWrap').lines;
  }

  /** The index in the text for one in the layout. */
  indexOf(shown: number): number {
    return this.#indices ? this.#indices[shown] : shown;
  }

  /** A line's graphemes from left to right, with the spaces that hang past its end. */
  cellsOf(index: number): readonly Cell[] {
    return (this.#cells[index] ??= this.#measure(this.lines[index]));
  }

  #measure(line: Line): Cell[] {
    const { face } = this;
    const source = this.#source;
    const cells: Cell[] = [];
    const add = (start: number, end: number, from: number, to: number, rightToLeft: boolean): number =>
      cells.push({
        start: this.indexOf(start),
        end: this.indexOf(end),
        left: Math.min(from, to),
        right: Math.max(from, to),
        rightToLeft,
      });
    let last = line.start;
    line.runs.forEach(({ start, end, x, level }, index) => {
      const rightToLeft = (level & 1) === 1;
      // Up to the next run, so that kerning leaves no gap.
      const width = (line.runs[index + 1]?.x ?? line.width) - x;
      const place = (advance: number): number => (rightToLeft ? x + width - advance : x + advance);
      for (let from = start, before = 0; from < end;) {
        const to = Math.min(end, source.nextGrapheme(from));
        const after = to === end ? width : Math.max(before, Math.min(width, source.run(face, start, to).width));
        add(from, to, place(before), place(after), rightToLeft);
        [from, before] = [to, after];
      }
      last = Math.max(last, end);
    });
    for (let x = line.rightToLeft ? 0 : line.width; last < line.end;) {
      const end = source.nextGrapheme(last);
      const next = x + source.run(face, last, end).width * (line.rightToLeft ? -1 : 1);
      add(last, end, x, next, line.rightToLeft);
      [last, x] = [end, next];
    }
    const readingOrder = (a: Cell, b: Cell): number => (a.rightToLeft ? b.start - a.start : a.start - b.start);
    return cells.sort((a, b) => a.left - b.left || a.right - b.right || readingOrder(a, b));
  }
}
