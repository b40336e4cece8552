import type { Face, Run } from './face.js';
import type { ShapedText } from './shaped-text.js';
import { visualOrder } from './unicode.js';

/** A run in its place on a line. */
export interface PlacedRun {
  readonly run: Run;
  /** From the line's left end. */
  x: number;
  /** The range of the source. It is empty for an ellipsis or a hyphen that was put in. */
  readonly start: number;
  readonly end: number;
  /** The embedding level: odd for right to left. */
  readonly level: number;
}

export class Line {
  /** From left to right, once the line is finished. */
  runs: PlacedRun[] = [];
  width = 0;
  /** Where the next line starts in the source: spaces and the line break at the end belong to this one. */
  end: number;
  /** Whether the paragraph goes on in the next line. */
  wrapped = false;
  /** Whether the line is wider than its room, and is to be cut off there. */
  clipped = false;
  readonly rightToLeft: boolean;

  constructor(
    source: ShapedText,
    readonly start: number,
  ) {
    this.end = start;
    this.rightToLeft = source.isRightToLeft(start);
  }

  /** Adds a range of the source, but stops after the run that passes `limit`. Tells whether the line is within it. */
  append(source: ShapedText, face: Face, start: number, end: number, limit = Infinity): boolean {
    let x = this.width;
    for (let from = start; from < end && x <= limit;) {
      const to = source.runEnd(from, end);
      const run = source.run(face, from, to);
      if (from > start) x += source.kerning(face, from);
      this.runs.push({ run, x, start: from, end: to, level: source.levels === null ? 0 : source.levels[from] });
      x += run.width;
      from = to;
    }
    this.width = x;
    return x <= limit;
  }

  /** Adds something that the source does not hold, in the paragraph's direction. */
  insert(run: Run, index: number): void {
    this.runs.push({ run, x: this.width, start: index, end: index, level: this.rightToLeft ? 1 : 0 });
    this.width += run.width;
  }

  /** Turns reading order into the order on screen. */
  finish(source: ShapedText, end: number): this {
    this.end = end;
    if (source.levels === null) return this;
    const { runs } = this;
    const advances = runs.map(({ x }, i) => (runs[i + 1]?.x ?? this.width) - x);
    let x = 0;
    this.runs = visualOrder(runs.map(({ level }) => level)).map((i) => {
      runs[i].x = x;
      x += advances[i];
      return runs[i];
    });
    return this;
  }
}
