// Breaks text into lines, truncates it and shrinks it. Labels, text layers and string drawing all come here.
import { faceOf, type Face } from './face.js';
import { Line } from './line.js';
import type { ShapedText } from './shaped-text.js';
import { Mark, isNewline, isSpace } from './unicode.js';

/** How text wraps, and what becomes of text that does not fit. */
export type UILineBreakMode =
  'wordWrap' | 'characterWrap' | 'clip' | 'headTruncation' | 'tailTruncation' | 'middleTruncation';

export const LINE_BREAK_MODES: readonly UILineBreakMode[] = [
  'wordWrap',
  'characterWrap',
  'clip',
  'headTruncation',
  'tailTruncation',
  'middleTruncation',
];

/** A measured width must fit again after it has been through a frame's arithmetic. */
export const SLACK = 1e-3;
const SOFT_HYPHEN = 0xad;
const ELLIPSIS = '…';
/** Text shrinks in steps of so many points, so that changing text meets the same few sizes. */
const SHRINK_STEP = 0.5;

export interface TextLayout {
  readonly face: Face;
  readonly lines: readonly Line[];
  /** Of the widest line, as far as it shows. */
  readonly width: number;
  readonly height: number;
  /** Whether some of the text is left out. */
  readonly truncated: boolean;
}

/** How many whole lines a height holds, and at least one. Half a point is forgiven, as frames are often rounded. */
export function linesIn(height: number, face: Face): number {
  return Math.max(1, Math.floor((height + 0.5) / face.lineHeight));
}

function paragraphEnd(text: string, index: number): number {
  while (index < text.length && !isNewline(text.charCodeAt(index))) index++;
  return index;
}

function paragraphStart(text: string, index: number): number {
  while (index > 0 && !isNewline(text.charCodeAt(index - 1))) index--;
  return index;
}

function afterNewline(text: string, index: number): number {
  return index === text.length ? index : index + (text.startsWith('\r\n', index) ? 2 : 1);
}

function trimEnd(text: string, start: number, end: number, newlines = false): number {
  while (end > start && (isSpace(text.charCodeAt(end - 1)) || (newlines && isNewline(text.charCodeAt(end - 1))))) end--;
  return end;
}

/** One line of a paragraph that does not fit whole. It takes at least one grapheme. */
export function wrapLine(source: ShapedText, face: Face, start: number, stop: number, width: number, mark: Mark): Line {
  const { text } = source;
  let end = source.fit(face, start, stop, width, mark);
  const hyphenates = (): boolean => end > start && end < stop && text.charCodeAt(end - 1) === SOFT_HYPHEN;
  if (hyphenates()) end = source.fit(face, start, stop, width - face.run('-').width, mark);
  if (end === start) end = source.fit(face, start, stop, width, Mark.grapheme);
  if (end === start) {
    end = source.nextGrapheme(start);
    while (end < stop && isSpace(text.charCodeAt(end))) end = source.nextGrapheme(end);
  }
  const line = new Line(source, start);
  line.append(source, face, start, trimEnd(text, start, end));
  if (hyphenates() && line.width + face.run('-').width <= width) line.insert(face.run('-'), end);
  line.wrapped = end < stop;
  return line.finish(source, line.wrapped ? end : afterNewline(text, stop));
}

function clipLine(source: ShapedText, face: Face, start: number, stop: number, width: number): Line {
  const line = new Line(source, start);
  // Where directions mix, any part of the paragraph may be the one that shows.
  line.append(source, face, start, stop, source.levels === null ? width + face.size : Infinity);
  line.clipped = line.width > width;
  return line.finish(source, afterNewline(source.text, stop));
}

/** The line that stands for the range from `start` to `end`, of which a part must go. */
function truncateLine(
  source: ShapedText,
  face: Face,
  start: number,
  end: number,
  width: number,
  mode: UILineBreakMode,
): Line {
  const { text } = source;
  const stop = Math.min(end, paragraphEnd(text, start));
  const ellipsis = face.run(ELLIPSIS);
  const room = width - ellipsis.width;
  if (mode === 'clip' || room < 0) return clipLine(source, face, start, stop, width);
  const last = trimEnd(text, start, end, true);
  const lastParagraph = paragraphStart(text, last);
  const line = new Line(source, mode === 'headTruncation' ? Math.max(start, lastParagraph) : start);
  let cut = start;
  if (mode !== 'headTruncation') {
    const share = mode === 'middleTruncation' ? room / 2 : room;
    cut = trimEnd(text, start, source.fit(face, start, stop, share, Mark.grapheme));
    line.append(source, face, start, cut);
  }
  line.insert(ellipsis, cut);
  if (mode !== 'tailTruncation') {
    let from = source.fitBackwards(face, Math.max(cut, lastParagraph), last, width - line.width);
    while (from < last && isSpace(text.charCodeAt(from))) from = source.nextGrapheme(from);
    line.append(source, face, from, last);
  }
  return line.finish(source, end);
}

/** Fills at most `maxLines`, and stops there. */
function wrap(source: ShapedText, face: Face, width: number, maxLines: number, mark: Mark): Line[] {
  const { text } = source;
  const lines: Line[] = [];
  for (let start = 0; lines.length < maxLines;) {
    const stop = paragraphEnd(text, start);
    let line = new Line(source, start);
    if (line.append(source, face, start, stop, width)) lines.push(line.finish(source, afterNewline(text, stop)));
    else {
      do lines.push((line = wrapLine(source, face, line.end, stop, width, mark)));
      while (line.wrapped && lines.length < maxLines);
    }
    if (stop === text.length) break;
    start = line.end;
  }
  return lines;
}

function summarize(face: Face, lines: Line[], room: number, truncated: boolean): TextLayout {
  let width = 0;
  for (const line of lines) width = Math.max(width, line.clipped ? room : line.width);
  return { face, lines, width, height: lines.length * face.lineHeight, truncated };
}

type LayOut = (source: ShapedText, face: Face, room: number, maxLines: number, mode: UILineBreakMode) => TextLayout;

/** Lays text out in at most `maxLines` lines of `room` points. Either may be infinite. Empty text has one empty line. */
export const layOutText: LayOut = (source, face, room, maxLines, mode) => {
  const { text } = source;
  const width = Math.max(room, 0) + SLACK;
  const wraps = mode === 'wordWrap' || mode === 'characterWrap';
  // One line of it is never wrapped, so it need not look for words.
  const mark = mode === 'characterWrap' || (maxLines === 1 && !wraps) ? Mark.grapheme : Mark.lineBreak;
  let lines = wrap(source, face, width, maxLines, mark);
  const last = lines[lines.length - 1];
  const truncated = last.end < text.length && trimEnd(text, last.end, text.length, true) > last.end;
  if (truncated && mode === 'headTruncation') {
    const all = maxLines === 1 ? [] : wrap(source, face, width, Infinity, mark);
    const end = trimEnd(text, 0, text.length, true);
    while (all.length > 0 && all[all.length - 1].start >= end) all.pop();
    lines = all.slice(all.length - maxLines + 1);
    lines.unshift(truncateHead(source, face, lines[0]?.start ?? text.length, width));
  } else if (truncated && !wraps) {
    lines[lines.length - 1] = truncateLine(source, face, last.start, text.length, width, mode);
  } else if (!wraps && last.width > width) last.clipped = true;
  return summarize(face, lines, Math.max(room, 0), truncated);
};

function truncateHead(source: ShapedText, face: Face, end: number, width: number): Line {
  const start = paragraphStart(source.text, trimEnd(source.text, 0, end, true));
  return truncateLine(source, face, start, end, width, 'headTruncation');
}

/** Lays out each paragraph as one line that is truncated by itself. */
export const layOutUnwrapped: LayOut = (source, face, room, maxLines, mode) => {
  const { text } = source;
  const lines: Line[] = [];
  let truncated = false;
  for (let start = 0, stop = -1; stop < text.length && lines.length < maxLines; start = afterNewline(text, stop)) {
    stop = paragraphEnd(text, start);
    const line = new Line(source, start);
    const fits = line.append(source, face, start, stop, room + SLACK);
    truncated ||= !fits;
    lines.push(
      fits
        ? line.finish(source, afterNewline(text, stop))
        : truncateLine(source, face, start, stop, room + SLACK, mode),
    );
  }
  return summarize(face, lines, room, truncated);
};

/** The layout at the largest size, from the face's own down to `minimumSize`, at which all of the text shows. */
export function shrinkToFit(
  source: ShapedText,
  face: Face,
  room: number,
  height: number,
  maxLines: number,
  mode: UILineBreakMode,
  minimumSize: number,
): TextLayout {
  const least = Math.min(face.size, Math.max(minimumSize, 1));
  const at = (size: number): TextLayout => {
    const smaller = size === face.size ? face : faceOf(face.typeface, size);
    return layOutText(source, smaller, room, Math.min(maxLines, linesIn(height, smaller)), mode);
  };
  const fits = ({ truncated, lines, width }: TextLayout): boolean =>
    !truncated && width <= room + SLACK && !lines[lines.length - 1].clipped;
  let best = at(face.size);
  if (least === face.size || fits(best)) return best;
  if (maxLines === 1) {
    // Widths are nearly in proportion to the size, so the first guess is seldom wrong.
    const natural = layOutText(source, face, Infinity, 1, 'clip').width;
    if (natural <= room) return best;
    let size = Math.floor((face.size * room) / natural / SHRINK_STEP) * SHRINK_STEP;
    for (; size > least; size -= SHRINK_STEP) {
      if (layOutText(source, faceOf(face.typeface, size), Infinity, 1, 'clip').width <= room + SLACK) break;
    }
    return at(Math.max(size, least));
  }
  best = at(least);
  if (!fits(best)) return best;
  for (let low = Math.floor(least / SHRINK_STEP), high = Math.ceil(face.size / SHRINK_STEP); high - low > 1;) {
    const middle = (low + high) >> 1;
    const layout = at(middle * SHRINK_STEP);
    if (fits(layout)) [low, best] = [middle, layout];
    else high = middle;
  }
  return best;
}
