// Cuts a string into runs, and answers how much of it fits in a width. Work follows the range asked about.
import { mismatch } from '../../geometry/validate.js';
import { isInvisible, type Face, type Run } from './face.js';
import { Mark, findLevels, findMarks, hasRightToLeft, isSimple, isSpace, joinsAt } from './unicode.js';

/** In UTF-16 units. */
export const MAX_TEXT_LENGTH = 100_000;

/** Longer words of simple text go letter by letter, so that any amount of them shares a few bitmaps. */
const LONGEST_SIMPLE_RUN = 24;
const LONGEST_COMPLEX_RUN = 48;
const LETTER_F = 0x66;

export function checkText(text: unknown, name: string): string {
  if (typeof text !== 'string') throw mismatch(name, 'a string', text);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`${name} must be at most ${MAX_TEXT_LENGTH} UTF-16 units long, not ${text.length}`);
  }
  return text;
}

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** One of `#$%&'()*+,-./:`, or a minus sign. */
const isSeparator = (code: number): boolean => (code >= 0x23 && code <= 0x2f) || code === 0x3a || code === 0x2212;

const canKern = (code: number): boolean =>
  code < 0x7f ? code >= 0x20 : code > 0xad && (code < 0x300 || (code >= 0x370 && code < 0x483));

export class ShapedText {
  readonly simple: boolean;
  /** The embedding levels, or null where all text runs left to right. */
  readonly levels: Uint8Array | null = null;
  #marks: Uint8Array | null;

  /** `marks` may be known already. The levels are always found whole, as one letter can turn a paragraph round. */
  constructor(
    readonly text: string,
    marks: Uint8Array | null = null,
  ) {
    this.#marks = marks;
    this.simple = isSimple(text);
    if (!this.simple) this.levels = findLevels(text, this.marks);
  }

  /** Simple text needs these only when it overflows. */
  get marks(): Uint8Array {
    return (this.#marks ??= findMarks(this.text, this.simple));
  }

  isRightToLeft(index: number): boolean {
    return this.levels !== null && (this.marks[index] & Mark.rightToLeftParagraph) !== 0;
  }

  /** The start of the next grapheme. */
  nextGrapheme(index: number): number {
    if (this.simple) return index + 1;
    do index++;
    while (index < this.text.length && !(this.marks[index] & Mark.grapheme));
    return index;
  }

  /** Where the run that starts at `start` ends, at `limit` at the latest. */
  runEnd(start: number, limit: number): number {
    if (!this.simple) return this.#complexRunEnd(start, limit);
    if (this.#standsAlone(start)) return start + 1;
    let end = start + 1;
    while (end < limit && !this.#standsAlone(end)) {
      if (++end - start <= LONGEST_SIMPLE_RUN) continue;
      // An f keeps the next letter, with which it may form a ligature.
      return this.text.charCodeAt(start) === LETTER_F ? start + 2 : start + 1;
    }
    return end;
  }

  run(face: Face, start: number, end: number): Run {
    const { text, levels } = this;
    const code = text.charCodeAt(start);
    if (end === start + 1 && (levels === null || isSpace(code) || isInvisible(code))) return face.unit(code);
    let part = text.slice(start, end);
    if (levels === null) return face.run(part);
    // Joiners keep the shapes of Arabic letters at a cut, and an override keeps the direction that the whole text gave.
    if (joinsAt(text, this.marks, start)) part = `\u200d${part}`;
    if (joinsAt(text, this.marks, end)) part = `${part}\u200d`;
    if (levels[start] & 1) return face.run(`\u202e${part}\u202c`);
    return face.run(hasRightToLeft(part) ? `\u202d${part}\u202c` : part);
  }

  /** The font's adjustment between the run that ends at `index` and the one that starts there. */
  kerning(face: Face, index: number): number {
    const left = this.text.charCodeAt(index - 1);
    const right = this.text.charCodeAt(index);
    if (!canKern(left) || !canKern(right)) return 0;
    if (this.levels !== null && (this.levels[index - 1] | this.levels[index]) & 1) return 0;
    return face.kerning(left, right);
  }

  /** The furthest position with `mark`, or else `limit`, up to which the text from `start` fits; `start` if none. */
  fit(face: Face, start: number, limit: number, width: number, mark: Mark): number {
    const marks = this.simple && mark === Mark.grapheme ? null : this.marks;
    let best = start;
    let x = 0;
    for (let from = start; from < limit;) {
      const to = this.runEnd(from, limit);
      if (from > start) x += this.kerning(face, from);
      const next = x + this.run(face, from, to).width;
      const fits = next <= width || isSpace(this.text.charCodeAt(from));
      for (let end = fits ? to : to - 1; end > from; end--) {
        if (end < limit && marks !== null && !(marks[end] & mark)) continue;
        if (!fits && x + this.run(face, from, end).width > width) continue;
        best = end;
        break;
      }
      if (!fits) break;
      x = next;
      from = to;
    }
    return best;
  }

  /** The earliest grapheme, from `start` on, from which the text up to `end` fits. */
  fitBackwards(face: Face, start: number, end: number, width: number): number {
    const starts: number[] = [];
    for (let from = start; from < end; from = this.runEnd(from, end)) starts.push(from);
    let to = end;
    while (starts.length > 0) {
      let from = starts.pop() as number;
      if (to < end) width -= this.kerning(face, to);
      const needed = this.run(face, from, to).width;
      if (needed > width) {
        do from = this.nextGrapheme(from);
        while (from < to && this.run(face, from, to).width > width);
        return from;
      }
      width -= needed;
      to = from;
    }
    return to;
  }

  /** Spaces, and digits with their separators, are runs by themselves: a number that changes then needs no new ones. */
  #standsAlone(index: number): boolean {
    const code = this.text.charCodeAt(index);
    if (code > 0x3a && code < 0x7f) return false;
    if (code <= 0x20 || isDigit(code)) return true;
    if (!isSeparator(code)) return isInvisible(code) || isSpace(code);
    return isDigit(this.text.charCodeAt(index - 1)) || isDigit(this.text.charCodeAt(index + 1));
  }

  #complexRunEnd(start: number, limit: number): number {
    const { marks, levels, text } = this;
    let end = this.nextGrapheme(start);
    if (marks[start] & Mark.alone || this.#standsAlone(start)) return Math.min(end, limit);
    while (end < limit && !(marks[end] & (Mark.alone | Mark.lineBreak)) && !this.#standsAlone(end)) {
      if (levels !== null && levels[end] !== levels[start]) break;
      // Lam forms a ligature with a following alef, and a virama with a following consonant.
      const tied = end - start < LONGEST_COMPLEX_RUN + 8 && /[\u0644\p{Mn}]/u.test(text[end - 1]);
      if (end - start >= LONGEST_COMPLEX_RUN && !tied) break;
      end = this.nextGrapheme(end);
    }
    return Math.min(end, limit);
  }
}
