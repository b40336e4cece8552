// Lays out an edited paragraph from its former layout, so that the work follows the edit and not the paragraph.
import type { Face } from '../../graphics/text/face.js';
import { SLACK, wrapLine } from '../../graphics/text/layout.js';
import { Line } from '../../graphics/text/line.js';
import { ShapedText } from '../../graphics/text/shaped-text.js';
import { findMarks, isSimple, Mark } from '../../graphics/text/unicode.js';

/** How many UTF-16 units to either side of a change may be read differently for it. That is more than a run. */
const REACH = 128;

/** How many units two texts have in common at their starts, and then at their ends. */
function common(
  former: ShapedText,
  length: number,
  agree: (before: number, after: number) => boolean,
): [head: number, tail: number] {
  const old = former.text.length;
  const most = Math.min(old, length);
  let [head, tail] = [0, 0];
  while (head < most && agree(head, head)) head++;
  while (head + tail < most && agree(old - 1 - tail, length - 1 - tail)) tail++;
  return [head, tail];
}

/** Whether the rules for graphemes and for lines both start afresh here. Between Thai words, they do not. */
function isSeam({ text, marks }: ShapedText, index: number): boolean {
  return (marks[index] & Mark.lineBreak) !== 0 && (text[index - 1] === ' ' || (marks[index - 1] & Mark.alone) !== 0);
}

function reviseMarks(former: ShapedText, text: string): Uint8Array {
  const old = former.text;
  const [head, tail] = common(former, text.length, (before, after) => old[before] === text[after]);
  let from = Math.max(0, head - REACH);
  while (from > 0 && !isSeam(former, from)) from--;
  let to = Math.min(old.length, old.length - tail + REACH);
  while (to < old.length && !isSeam(former, to)) to++;
  const end = to + text.length - old.length;
  const marks = new Uint8Array(text.length + 1);
  marks.set(findMarks(text.slice(from, end), former.simple), from);
  if (from > 0) marks.set(former.marks.subarray(0, from + 1));
  if (to < old.length) marks.set(former.marks.subarray(to), end);
  for (let index = 0; index < marks.length; index++) marks[index] &= ~Mark.rightToLeftParagraph;
  return marks;
}

/** Null where nothing of the former text would serve. */
export function reviseText(former: ShapedText, text: string): ShapedText | null {
  if (Math.min(former.text.length, text.length) < 4 * REACH || isSimple(text) !== former.simple) return null;
  return new ShapedText(text, reviseMarks(former, text));
}

function moved(line: Line, source: ShapedText, by: number): Line {
  const { width, wrapped } = line;
  const runs = line.runs.map(({ run, x, start, end, level }) => ({ run, x, start: start + by, end: end + by, level }));
  return Object.assign(new Line(source, line.start + by), { runs, width, wrapped, end: line.end + by });
}

/** Wraps by words from just before the change, until a line starts where one did. */
export function reviseLines(
  former: ShapedText,
  formerLines: readonly Line[],
  source: ShapedText,
  face: Face,
  room: number,
): Line[] {
  const { text, marks, levels } = source;
  const { text: old, marks: oldMarks, levels: oldLevels } = former;
  const [head, tail] = common(
    former,
    text.length,
    (before, after) =>
      old[before] === text[after] && oldMarks[before] === marks[after] && oldLevels?.[before] === levels?.[after],
  );
  const growth = text.length - old.length;
  // Where a line ends depends on the start of the next.
  let next = 0;
  while (next + 1 < formerLines.length && formerLines[next + 1].end + REACH <= head) next++;
  const lines = formerLines.slice(0, next);
  for (let start = formerLines[next].start; start < text.length; start = lines[lines.length - 1].end) {
    while (next < formerLines.length && formerLines[next].start + growth < start) next++;
    if (start >= text.length - tail + REACH && formerLines[next]?.start === start - growth) {
      return lines.concat(formerLines.slice(next).map((line) => moved(line, source, growth)));
    }
    lines.push(wrapLine(source, face, start, text.length, room + SLACK, Mark.lineBreak));
  }
  return lines;
}
