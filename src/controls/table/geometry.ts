// Where rows and sections lie. A row's index counts through all sections. Nothing here is an object per row.
import type { NSIndexPath } from './types.js';

/** The last position from `low` to `high` whose value is at most `value`, or else `low`. */
export function lastAtMost(values: ArrayLike<number>, value: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Geometry {
  readonly sections: number;
  readonly rows: number;
  /** For each section, and once more for the end: its top. */
  readonly tops: Float64Array;
  readonly headers: Float64Array;
  readonly footers: Float64Array;
  /** Where rows differ in height: for each, the sum of the heights of those before it. */
  sums: Float64Array | null = null;
  /** Where any row sizes itself: a `Sizing` for each. */
  sizings: Uint8Array | null = null;

  /** `firsts` holds the index of each section's first row, and then the number of rows. */
  constructor(
    readonly firsts: Float64Array = new Float64Array(1),
    readonly rowHeight = 1,
  ) {
    this.sections = firsts.length - 1;
    this.rows = firsts[this.sections];
    this.tops = new Float64Array(this.sections + 1);
    this.headers = new Float64Array(this.sections);
    this.footers = new Float64Array(this.sections);
  }

  get top(): number {
    return this.tops[0];
  }

  get bottom(): number {
    return this.tops[this.sections];
  }

  /** Stacks the sections from `top` down, once all heights are known. */
  stack(top: number): void {
    this.tops[0] = top;
    for (let section = 0; section < this.sections; section++) {
      this.tops[section + 1] = this.footerTop(section) + this.footers[section];
    }
  }

  count(section: number): number {
    return this.firsts[section + 1] - this.firsts[section];
  }

  hasCountsOf({ firsts }: Geometry): boolean {
    return firsts.length === this.firsts.length && firsts.every((first, i) => first === this.firsts[i]);
  }

  /** −1 for a row that does not exist. */
  indexOf(path: NSIndexPath | null): number {
    const exists = path && path.section < this.sections && path.row < this.count(path.section);
    return exists ? this.firsts[path.section] + path.row : -1;
  }

  sectionOf(index: number): number {
    return lastAtMost(this.firsts, index, 0, this.sections - 1);
  }

  pathOf(index: number): NSIndexPath {
    const section = this.sectionOf(index);
    return { section, row: index - this.firsts[section] };
  }

  rowTop(index: number, section = this.sectionOf(index)): number {
    return this.tops[section] + this.headers[section] + (this.#sum(index) - this.#sum(this.firsts[section]));
  }

  heightOf(index: number): number {
    return this.sums ? this.sums[index + 1] - this.sums[index] : this.rowHeight;
  }

  footerTop(section: number): number {
    return this.rowTop(this.firsts[section + 1], section);
  }

  /** The nearest section. */
  sectionAt(y: number): number {
    return lastAtMost(this.tops, y, 0, this.sections - 1);
  }

  /** The first row whose bottom is below `y`, or the number of rows if there is none. */
  rowFrom(y: number): number {
    if (this.sections === 0) return 0;
    const section = this.sectionAt(y);
    const first = this.firsts[section];
    const end = this.firsts[section + 1];
    // The nudge keeps a row's own top, which is a rounded sum, inside the row.
    const within = y - this.tops[section] - this.headers[section] + 1e-6;
    if (this.sums) return lastAtMost(this.sums, this.sums[first] + within, first, end);
    return Math.min(end, first + Math.max(0, Math.floor(within / this.rowHeight)));
  }

  /** One past the last row whose top is above `y`. */
  rowUntil(y: number): number {
    const index = this.rowFrom(y);
    return index < this.rows && this.rowTop(index) < y - 1e-6 ? index + 1 : index;
  }

  /** The first row from `index` on that has a height. A long run of rows without one costs a search. */
  skipFlat(index: number): number {
    const { sums, rows } = this;
    return sums && index < rows && sums[index + 1] === sums[index] ? lastAtMost(sums, sums[index], index, rows) : index;
  }

  /** The nearest row with a height before or after `index`, or −1. */
  beside(index: number, direction: 1 | -1): number {
    let next = direction > 0 ? this.skipFlat(index + 1) : index - 1;
    if (direction < 0 && this.sums && next >= 0) {
      next = this.sums[index] > 0 ? lastAtMost(this.sums, this.sums[index] - 1e-6, 0, next) : -1;
    }
    return next < this.rows ? next : -1;
  }

  #sum(index: number): number {
    return this.sums ? this.sums[index] : index * this.rowHeight;
  }
}
