import { Table } from '../commit/records.js';
import { RecordTable } from '../compositor/table.js';

/** Entries in each record of the table. */
const GROUP = 4;

/** How far a list is searched for where it has shifted to. */
const MAX_SHIFT = 1024;

/**
 * The quads of a frame in the order of drawing, as the vertex shader reads them. It is a ring, and each frame is laid
 * where it differs least from the last, so that scrolling uploads only the entries that come into view.
 */
export class DrawList {
  readonly table = new RecordTable(GROUP);
  /** Where the frame's first entry lies. */
  origin = 0;
  /** The ring's size less one. */
  mask = -1;

  write(entries: Int32Array, count: number): void {
    const { table } = this;
    if (count > this.mask) {
      let size = GROUP * Table.rowRecords;
      while (size <= count) size *= 2;
      table.reserve(size / GROUP - 1);
      this.mask = size - 1;
    }
    const { data } = table;
    const { mask } = this;
    if (count > 32) this.origin = (this.origin + this.#findShift(entries, count >> 1)) & mask;
    let touched = -1;
    for (let i = 0; i < count; i++) {
      const at = (this.origin + i) & mask;
      if (data[at] === entries[i]) continue;
      data[at] = entries[i];
      if (at >> 2 !== touched) table.touch((touched = at >> 2));
    }
  }

  #findShift(entries: Int32Array, middle: number): number {
    const { data } = this.table;
    const { mask } = this;
    for (let step = 0; step < 2 * MAX_SHIFT; step++) {
      const shift = step & 1 ? -(step + 1) >> 1 : step >> 1;
      const at = this.origin + middle + shift;
      if (data[at & mask] === entries[middle] && data[(at + 1) & mask] === entries[middle + 1]) return shift;
    }
    return 0;
  }
}
