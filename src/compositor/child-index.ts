import { grown } from './arrays.js';
import { copyBox, isEmpty, newBox, overlaps, type Box } from './box.js';
import type { Scene } from './scene.js';

/** A layer that spans more cells than this is checked on every search. */
const MAX_SPAN = 16;

/** How many layers an average cell holds. */
const PER_CELL = 8;

const box = /* @__PURE__ */ newBox();

/**
 * A grid over the sublayers of a layer that has very many, so that finding those in a small box does not visit them all.
 * It is built once. Sublayers that change afterwards are "loose", and checked on every search; when there are too many
 * of those, the index is dropped.
 */
export class ChildIndex {
  /** After a search: the sublayers that touch the box, back to front. */
  found = new Int32Array(64);
  readonly #area: Box;
  readonly #columns: number;
  readonly #rows: number;
  /** The sublayers at the time of building, back to front, with 0 for those that have left or come loose. */
  readonly #layers: Int32Array;
  /** Each cell's range of `#entries`, which hold indices into `#layers`. */
  readonly #starts: Int32Array;
  readonly #entries: Int32Array;
  /** A number for each sublayer that grows from back to front. For one in the grid it is its index. */
  readonly #ranks = new Map<number, number>();
  readonly #loose = new Set<number>();
  #hits = new Int32Array(64);
  readonly #looseHits: number[] = [];
  readonly #cells = new Int32Array(4);

  constructor(
    private readonly scene: Scene,
    order: Int32Array,
    area: Box,
  ) {
    this.#layers = order.slice();
    this.#area = copyBox(newBox(), area);
    const cells = order.length / PER_CELL;
    let width = 0;
    let height = 0;
    for (const layer of order) {
      if (isEmpty(scene.outerBox(layer, box))) continue;
      width += box[2] - box[0];
      height += box[3] - box[1];
    }
    // Cells take the shape of an average layer, and are no smaller than one.
    const across = ((area[2] - area[0]) * order.length) / width;
    const down = ((area[3] - area[1]) * order.length) / height;
    const coarser = Math.max(1, Math.sqrt((across * down) / cells));
    this.#columns = Math.ceil(Math.min(cells, across / coarser)) || 1;
    this.#rows = Math.ceil(Math.min(cells / this.#columns, down)) || 1;

    const starts = (this.#starts = new Int32Array(this.#columns * this.#rows + 1));
    order.forEach((layer, rank) => {
      this.#ranks.set(layer, rank);
      if (isEmpty(scene.outerBox(layer, box))) this.#layers[rank] = 0;
      else if (this.#findCells(box) > MAX_SPAN) this.loosen(layer);
    });
    this.#forEachEntry((cell) => starts[cell]++);
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const entries = (this.#entries = new Int32Array(starts[starts.length - 1]));
    this.#forEachEntry((cell, rank) => (entries[--starts[cell]] = rank));
  }

  /** Notes a new sublayer between two others, either of which may be 0. False if the index cannot take it. */
  insert(layer: number, after: number, before: number): boolean {
    const low = this.#ranks.get(after);
    const high = this.#ranks.get(before);
    const rank = low === undefined ? (high ?? 0) - 1 : high === undefined ? low + 1 : (low + high) / 2;
    if (rank === low || rank === high) return false;
    this.#ranks.set(layer, rank);
    return this.loosen(layer);
  }

  remove(layer: number): void {
    this.#leaveGrid(layer);
    this.#loose.delete(layer);
    this.#ranks.delete(layer);
  }

  /** Notes that a sublayer's box has changed. False if the index is no longer worth keeping. */
  loosen(layer: number): boolean {
    this.#leaveGrid(layer);
    return this.#loose.add(layer).size * 16 < this.#layers.length;
  }

  /** Fills `found`, and gives how many there are. */
  search(area: Box): number {
    const { scene } = this;
    const cells = this.#cells;
    let hitCount = 0;
    this.#findCells(area);
    for (let row = cells[1]; row <= cells[3]; row++) {
      const end = this.#starts[row * this.#columns + cells[2] + 1];
      for (let i = this.#starts[row * this.#columns + cells[0]]; i < end; i++) {
        const layer = this.#layers[this.#entries[i]];
        if (layer === 0 || !overlaps(area, scene.outerBox(layer, box))) continue;
        this.#hits = grown(this.#hits, hitCount + 1);
        this.#hits[hitCount++] = this.#entries[i];
      }
    }
    const hits = this.#hits.subarray(0, hitCount).sort();
    const loose = this.#looseHits;
    loose.length = 0;
    for (const layer of this.#loose) if (overlaps(area, scene.outerBox(layer, box))) loose.push(layer);
    if (loose.length > 1) loose.sort(this.#byRank);

    const found = (this.found = grown(this.found, hitCount + loose.length));
    let count = 0;
    let next = 0;
    for (let i = 0; i < hitCount; i++) {
      if (i > 0 && hits[i] === hits[i - 1]) continue;
      while (next < loose.length && (this.#ranks.get(loose[next]) as number) < hits[i]) found[count++] = loose[next++];
      found[count++] = this.#layers[hits[i]];
    }
    while (next < loose.length) found[count++] = loose[next++];
    return count;
  }

  readonly #byRank = (a: number, b: number): number => (this.#ranks.get(a) as number) - (this.#ranks.get(b) as number);

  #leaveGrid(layer: number): void {
    const rank = this.#ranks.get(layer) as number;
    if (this.#layers[rank] === layer) this.#layers[rank] = 0;
  }

  /** Sets `#cells` to the first and last column and row that a box touches, and gives how many cells that is. */
  #findCells(of: Box): number {
    const cells = this.#cells;
    for (let i = 0; i < 4; i++) {
      const axis = i & 1;
      const count = axis ? this.#rows : this.#columns;
      const share = (of[i] - this.#area[axis]) / (this.#area[axis + 2] - this.#area[axis]);
      cells[i] = Math.max(0, Math.min(count - 1, share * count));
    }
    return (cells[2] - cells[0] + 1) * (cells[3] - cells[1] + 1);
  }

  #forEachEntry(visit: (cell: number, rank: number) => void): void {
    const cells = this.#cells;
    this.#layers.forEach((layer, rank) => {
      if (layer === 0) return;
      this.#findCells(this.scene.outerBox(layer, box));
      for (let row = cells[1]; row <= cells[3]; row++) {
        for (let column = cells[0]; column <= cells[2]; column++) visit(row * this.#columns + column, rank);
      }
    });
  }
}
