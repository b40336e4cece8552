// What Unicode says about a string: where its graphemes start, where lines may break, and which way each part runs.
import bidiFactory from 'bidi-js';
import { LineBreaker } from 'linebreak';

/** What is known of the position before each UTF-16 unit. */
export const enum Mark {
  grapheme = 1,
  lineBreak = 2,
  /** The grapheme that starts here needs no neighbours to be shaped: an emoji, an ideograph. */
  alone = 4,
  rightToLeftParagraph = 8,
}

/** Anything but Latin, Greek and Cyrillic without combining marks, and their punctuation. */
const COMPLEX =
  /[^\0-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u203b\u20a0-\u20bf\u2122\u2212]/;
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ALONE =
  /[\p{Extended_Pictographic}\p{RI}\u20e3\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;
/** Thai, Lao, Myanmar and Khmer put no spaces between words, so a dictionary finds them. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;
/** `Intl.Segmenter` takes time in the square of a string's length, so it is given this much at once. */
const WINDOW = 256;
const MAX_BIDI_DEPTH = 125;

/** A character of the basic plane for each bidirectional class; the rest are neutral. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  NSM: '\u0300',
  BN: '\u0300',
};

let graphemeSegmenter: Intl.Segmenter | undefined;
let wordSegmenter: Intl.Segmenter | undefined;
let bidi: ReturnType<typeof bidiFactory> | undefined;

/** Whether each unit is a grapheme, and all run left to right. */
export function isSimple(text: string): boolean {
  return !COMPLEX.test(text);
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

export function isNewline(code: number): boolean {
  return code <= 13 ? code >= 10 : code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Spaces that may hang past the end of a line. */
export function isSpace(code: number): boolean {
  if (code < 0x2000) return code === 32 || code === 9;
  return (code <= 0x200a && code !== 0x2007) || code === 0x205f || code === 0x3000;
}

function segment(
  segmenter: Intl.Segmenter,
  text: string,
  start: number,
  end: number,
  visit: (index: number, part: string) => void,
): void {
  while (start < end) {
    let stop = Math.min(start + WINDOW, end);
    if (stop < end && (text.charCodeAt(stop - 1) & 0xfc00) === 0xd800) stop--;
    let next = stop;
    for (const { index, segment: part } of segmenter.segment(text.slice(start, stop))) {
      // What lies near the window's end may read differently with what follows it.
      if (stop < end && index > 0 && index + part.length > WINDOW - 32) {
        next = start + index;
        break;
      }
      visit(start + index, part);
    }
    start = next;
  }
}

/** The `Mark` of each position, the end included. */
export function findMarks(text: string, simple: boolean): Uint8Array {
  const marks = new Uint8Array(text.length + 1);
  if (simple) marks.fill(Mark.grapheme);
  else {
    graphemeSegmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    segment(graphemeSegmenter, text, 0, text.length, (index, part) => {
      marks[index] = ALONE.test(part) ? Mark.grapheme | Mark.alone : Mark.grapheme;
    });
    marks[text.length] = Mark.grapheme;
  }
  const allowBreak = (index: number): void => {
    if (marks[index]) marks[index] |= Mark.lineBreak;
  };
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) allowBreak(next.position);
  if (simple) return marks;
  for (const { 0: stretch, index: start } of text.matchAll(UNSPACED)) {
    wordSegmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
    segment(wordSegmenter, text, start, start + stretch.length, (index, part) => {
      // Punctuation and the signs of repetition and abbreviation stay with the word before.
      if (index > start && !/^[\p{P}\u0e2f\u0e46\u0ec6]/u.test(part)) allowBreak(index);
    });
  }
  return marks;
}

/** Isolates nested deeper than Unicode allows have no effect, yet the library would scan the text again for each. */
function limitIsolates(text: string): string {
  let depth = 0;
  return text.replace(/[\u2066-\u2069\n\r\x85\u2029]/g, (control) => {
    if (control < '\u2066') depth = 0;
    else if (control === '\u2069') depth = Math.max(0, depth - 1);
    else if (++depth > MAX_BIDI_DEPTH) return '\u2066';
    return control;
  });
}

/** The embedding level of each unit, odd for right to left; or null where all are zero. It also marks paragraphs. */
export function findLevels(text: string, marks: Uint8Array): Uint8Array | null {
  if (!hasRightToLeft(text)) return null;
  const algorithm = (bidi ??= bidiFactory());
  // The library reads UTF-16 units, and would take each half of an emoji for a Latin letter.
  const units = text.replace(/[^\0-\uffff]/gu, (pair) =>
    (STAND_INS[algorithm.getBidiCharTypeName(pair)] ?? '!').repeat(2),
  );
  const { levels, paragraphs } = algorithm.getEmbeddingLevels(limitIsolates(units));
  for (const { start, end, level } of paragraphs) {
    if (level & 1) for (let i = start; i <= end; i++) marks[i] |= Mark.rightToLeftParagraph;
  }
  return levels;
}

/** Puts indices of runs, whose levels are given in reading order, into order from left to right (rule L2). */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  for (let level = levels.reduce((a, b) => Math.max(a, b), 0); level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while (end < order.length && levels[order[end]] >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [order[i], order[j]] = [order[j], order[i]];
      start = end;
    }
  }
  return order;
}

const ARABIC_LETTER = /[\u0620\u0622-\u064a\u066e\u066f\u0671-\u06d3\u06d5\u06fa-\u06fc\u0750-\u077f]/;
const JOINS_BACK_ONLY =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5]/;

/** Whether the Arabic letters on the two sides of a position are joined. */
export function joinsAt(text: string, marks: Uint8Array, index: number): boolean {
  if (index === 0 || !ARABIC_LETTER.test(text.charAt(index))) return false;
  let before = index - 1;
  while (!(marks[before] & Mark.grapheme)) before--;
  return ARABIC_LETTER.test(text[before]) && !JOINS_BACK_ONLY.test(text[before]);
}
