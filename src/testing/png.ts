// PNG files as lists of chunks, which golden images and animated files both need. Node's zlib does the real work.
import { deflateSync } from 'node:zlib';
import type { Pixels } from '../platform/platform.js';

export const SIGNATURE = /* @__PURE__ */ Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

/** A rect in whole pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Chunk {
  readonly type: string;
  readonly body: Buffer;
}

let crcTable: Int32Array | null = null;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Big-endian numbers of 32 bits. */
export function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  values.forEach((value, i) => bytes.writeUInt32BE(value, i * 4));
  return bytes;
}

export function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const checked = Buffer.concat([Buffer.from(type, 'latin1'), ...parts]);
  return Buffer.concat([words(checked.length - 4), checked, words(crc32(checked))]);
}

/** The start of a file of 8-bit RGBA. */
export function header({ width, height }: Pixels): Buffer {
  return Buffer.concat([SIGNATURE, chunk('IHDR', words(width, height), Uint8Array.of(8, 6, 0, 0, 0))]);
}

/** The image data of a part of a picture. Rows are not filtered: flat colours pack as well so, and read back faster. */
export function packRows(picture: Pixels, box: Box = { ...picture, x: 0, y: 0 }): Buffer {
  const length = box.width * 4;
  const rows = Buffer.alloc((length + 1) * box.height);
  for (let y = 0; y < box.height; y++) {
    const start = ((box.y + y) * picture.width + box.x) * 4;
    rows.set(picture.data.subarray(start, start + length), y * (length + 1) + 1);
  }
  return deflateSync(rows);
}

export function writePNG(picture: Pixels, ...chunks: Buffer[]): Buffer {
  return Buffer.concat([header(picture), ...chunks, chunk('IDAT', packRows(picture)), chunk('IEND')]);
}

/** The chunks of a file up to its end mark, and the length up to there. */
export function readChunks(file: Buffer): { chunks: Chunk[]; length: number } {
  const chunks: Chunk[] = [];
  let at = SIGNATURE.length;
  while (chunks.at(-1)?.type !== 'IEND') {
    const end = at + 12 + (at + 4 <= file.length ? file.readUInt32BE(at) : 0);
    if (end > file.length) throw new Error('it is cut short');
    if (crc32(file.subarray(at + 4, end - 4)) !== file.readUInt32BE(end - 4)) {
      throw new Error('it is damaged: a checksum is wrong');
    }
    chunks.push({ type: file.toString('latin1', at + 4, at + 8), body: file.subarray(at + 8, end - 4) });
    at = end;
  }
  return { chunks, length: at };
}
