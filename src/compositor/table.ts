import { Table } from '../commit/records.js';
import { grown } from './arrays.js';

/** Up to this many changed records are uploaded one by one. More are uploaded as a span of each row. */
const FEW = 48;

/** Receives a rect of records: the first one, how many along a row, and how many rows. */
export interface TableUploader {
  upload(slot: number, count: number, rows: number): void;
}

/** Fixed-size records of floats, mirrored in a texture. It remembers which have changed. */
export class RecordTable {
  data: Float32Array;
  /** The rows that have ever been written. */
  rows = 0;
  readonly #few = new Int32Array(FEW);
  #changes = 0;
  /** For each row, the first changed slot and the one after the last; both zero for none. */
  #spans = new Int32Array(2);

  constructor(readonly recordSize: number) {
    this.data = new Float32Array(recordSize * Table.rowRecords);
  }

  /** The rows that `data` has room for. */
  get capacity(): number {
    return this.data.length / (this.recordSize * Table.rowRecords);
  }

  /** Makes sure that a record exists. Read `data` only afterwards. */
  reserve(slot: number): void {
    const rows = (slot >> Table.rowShift) + 1;
    if (rows <= this.rows) return;
    this.rows = rows;
    this.#spans = grown(this.#spans, rows * 2);
    if (rows <= this.capacity) return;
    const data = new Float32Array(Math.ceil(rows * 1.25) * this.recordSize * Table.rowRecords);
    data.set(this.data);
    this.data = data;
  }

  /** Copies a record in. It counts as changed only if it differs. */
  store(slot: number, record: Float32Array): void {
    if (slot >> Table.rowShift >= this.rows) this.reserve(slot);
    const { data, recordSize } = this;
    const at = slot * recordSize;
    let i = 0;
    while (i < recordSize && data[at + i] === record[i]) i++;
    if (i === recordSize) return;
    for (; i < recordSize; i++) data[at + i] = record[i];
    this.touch(slot);
  }

  /** The same from another slot of the table. A record is whole texels, which are compared at once. */
  copy(slot: number, from: number): void {
    if (slot >> Table.rowShift >= this.rows) this.reserve(slot);
    const { data, recordSize } = this;
    for (let a = slot * recordSize, b = from * recordSize, end = a + recordSize; a < end; a += 4, b += 4) {
      if (
        data[a] === data[b] &&
        data[a + 1] === data[b + 1] &&
        data[a + 2] === data[b + 2] &&
        data[a + 3] === data[b + 3]
      )
        continue;
      while (a < end) data[a++] = data[b++];
      this.touch(slot);
    }
  }

  /** Notes that a record was changed in place. */
  touch(slot: number): void {
    if (this.#changes < FEW) this.#few[this.#changes] = slot;
    this.#changes++;
    const spans = this.#spans;
    const at = (slot >> Table.rowShift) * 2;
    if (spans[at + 1] === 0 || slot < spans[at]) spans[at] = slot;
    if (slot >= spans[at + 1]) spans[at + 1] = slot + 1;
  }

  /** The same for the records from `first` up to `end`. */
  touchAll(first: number, end: number): void {
    if (end - first > FEW) this.#changes += FEW;
    for (let slot = first; slot < end;) {
      this.touch(slot++);
      // Once there are many, only each row's span counts.
      if (this.#changes > FEW && slot & (Table.rowRecords - 1))
        slot = Math.max(slot, Math.min(end - 1, slot | (Table.rowRecords - 1)));
    }
  }

  /** Hands the changed records to `uploader`, if there is one, and forgets them. */
  flush(uploader: TableUploader | null): void {
    if (this.#changes === 0) return;
    if (uploader && this.#changes <= FEW) this.#flushFew(uploader);
    else if (uploader) this.#flushSpans(uploader);
    this.#spans.fill(0);
    this.#changes = 0;
  }

  #flushFew(uploader: TableUploader): void {
    const slots = this.#few.fill(0x7fffffff, this.#changes).sort();
    for (let i = 0; i < this.#changes;) {
      const first = slots[i];
      let last = first;
      while (++i < this.#changes && slots[i] <= last + 2 && slots[i] >> Table.rowShift === first >> Table.rowShift) {
        last = slots[i];
      }
      uploader.upload(first, last + 1 - first, 1);
    }
  }

  #flushSpans(uploader: TableUploader): void {
    const spans = this.#spans;
    for (let row = 0; row < this.rows;) {
      let end = row;
      while (end < this.rows && spans[end * 2 + 1] - spans[end * 2] > Table.rowRecords * 0.75) end++;
      if (end > row + 1) {
        uploader.upload(row * Table.rowRecords, Table.rowRecords, end - row);
        row = end;
      } else {
        if (spans[row * 2 + 1] > 0) uploader.upload(spans[row * 2], spans[row * 2 + 1] - spans[row * 2], 1);
        row++;
      }
    }
  }
}
