import type { ScreenStats } from '../commit/commit.js';
import { Table } from '../commit/records.js';
import type { RecordTable, TableUploader } from '../compositor/table.js';
import { createTexture } from './textures.js';

/** The float texture that mirrors a table. It stays bound on its own unit. */
export class TableTexture implements TableUploader {
  #handle: WebGLTexture | null = null;
  #rows = 0;

  /**
   * @param channels - Floats in each texel: 4, or 1.
   * @param takesOffsets - Whether `texSubImage2D` accepts an offset into an array, which spares making a view of it.
   */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly stats: ScreenStats,
    private readonly table: RecordTable,
    private readonly unit: number,
    private readonly channels: number,
    private readonly takesOffsets: boolean,
  ) {}

  /** Uploads what has changed. */
  sync(): void {
    const { gl, table } = this;
    if (this.#handle && this.#rows >= table.rows) return table.flush(this);
    this.free();
    // The height is odd, since llvmpipe compiles its shaders again when one becomes, or ceases to be, a power of two.
    this.#rows = Math.max(3, table.capacity | 1);
    // Room to grow must not take it past the GPU's limit, which can be as low as 2,048 rows.
    if (this.#rows > 2048)
      this.#rows = Math.max(table.rows, Math.min(this.#rows, gl.getParameter(gl.MAX_TEXTURE_SIZE) as number));
    const width = (Table.rowRecords * table.recordSize) / this.channels;
    this.#handle = createTexture(gl, this.channels === 4 ? gl.RGBA32F : gl.R32F, width, this.#rows, gl.NEAREST);
    gl.activeTexture(gl.TEXTURE0 + this.unit);
    gl.bindTexture(gl.TEXTURE_2D, this.#handle);
    if (table.rows > 0) this.upload(0, Table.rowRecords, table.rows);
    table.flush(null);
  }

  upload(slot: number, count: number, rows: number): void {
    const { gl } = this;
    const { data, recordSize } = this.table;
    const texels = recordSize / this.channels;
    const x = (slot % Table.rowRecords) * texels;
    const y = slot >> Table.rowShift;
    const format = this.channels === 4 ? gl.RGBA : gl.RED;
    const start = slot * recordSize;
    const length = count * rows * recordSize;
    gl.activeTexture(gl.TEXTURE0 + this.unit);
    if (this.takesOffsets)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, count * texels, rows, format, gl.FLOAT, data, start);
    else
      gl.texSubImage2D(
        gl.TEXTURE_2D,
        0,
        x,
        y,
        count * texels,
        rows,
        format,
        gl.FLOAT,
        data.subarray(start, start + length),
      );
    this.stats.bytesUploaded += length * 4;
  }

  free(): void {
    if (this.#handle) this.gl.deleteTexture(this.#handle);
    this.#handle = null;
  }
}
