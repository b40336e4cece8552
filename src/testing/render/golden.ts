// Golden images on disk: their names, their format version, and reading them in any of PNG's forms.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { inflate, inflateSync } from 'node:zlib';
import type * as PNGJS from 'pngjs';
import { describe, mismatch } from '../../geometry/validate.js';
import { checkPixelLimit } from '../../graphics/limits.js';
import type { Pixels } from '../../platform/platform.js';
import { chunk, readChunks, SIGNATURE, writePNG, type Chunk } from '../png.js';

/** It rises when the same scene and options would give another file, as with a new layout of filmstrips. */
const FORMAT_VERSION = 1;
const VERSION_KEY = 'Quadkit render format\0';

/** File systems allow 255 bytes, and the endings of a failure's files need some. */
const MAX_NAME_BYTES = 230;
const MAX_FILE_BYTES = 2 ** 30;

/** The file is there, but holds no picture. Updating may replace it. */
export class DamagedGolden extends Error {}

/** A name as one portable part of a path. Different names give different results. */
export function fileStem(name: string, label: string): string {
  if (typeof name !== 'string' || name.trim() === '') throw mismatch(label, 'a string that is not empty', name);
  const escape = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
  const stem = name
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cs}"%*/:<>?\\|]|^[. ]/gu, escape)
    // Windows keeps these for devices, whatever ending follows.
    .replace(/^(?=(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$))./i, escape);
  if (Buffer.byteLength(stem) > MAX_NAME_BYTES) {
    throw new RangeError(`${label} ${describe(name)} is too long for a file: the limit is ${MAX_NAME_BYTES} bytes`);
  }
  return stem;
}

/** An optimiser may drop the text, or store it in either of the other two kinds of text chunk. */
function versionOf(chunks: Chunk[]): string {
  for (const { type, body } of chunks) {
    if (!/^(tE|zT|iT)Xt$/.test(type) || body.toString('latin1', 0, VERSION_KEY.length) !== VERSION_KEY) continue;
    const rest = body.subarray(VERSION_KEY.length);
    const start = type === 'tEXt' ? 0 : type === 'zTXt' ? 1 : rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1;
    const packed = type === 'zTXt' || (type === 'iTXt' && rest[0] === 1);
    return String(packed ? inflateSync(rest.subarray(start), { maxOutputLength: 1024 }) : rest.subarray(start)).trim();
  }
  return '1';
}

/**
 * Reads the form that `writePNG` gives, several times as fast as a full decoder, and on another thread while the scene
 * is drawn. Null for any other form.
 */
async function readOwnForm(chunks: Chunk[], width: number, height: number): Promise<Pixels | null> {
  if (chunks[0].body.toString('hex', 8) !== '0806000000') return null;
  const length = width * 4;
  const size = (length + 1) * height;
  const packed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ body }) => body));
  const rows = await promisify(inflate)(packed, { maxOutputLength: size, chunkSize: size + 64 });
  if (rows.length !== size) throw new Error('it is cut short');
  for (let y = 0; y < height; y++) {
    const start = y * (length + 1);
    if (rows[start] !== 0) return null;
    rows.copyWithin(y * length, start + 1, start + 1 + length);
  }
  return { width, height, data: rows.subarray(0, length * height) };
}

function checkSignature(file: Buffer): void {
  if (file.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return;
  const start = file.toString('latin1', 0, 40);
  if (start === '') throw new Error('it is empty');
  if (start.startsWith('version https://git-lfs')) throw new Error('it is a Git LFS pointer. Run: git lfs pull');
  if (start.startsWith('\x89PNG')) {
    throw new Error('its line endings were converted as if it were text. Put "*.png binary" in .gitattributes');
  }
  throw new Error('it is not a PNG file');
}

async function decode(file: Buffer, chunks: Chunk[]): Promise<Pixels> {
  const [{ type, body }] = chunks;
  if (type !== 'IHDR' || body.length !== 13) throw new Error('it has no header');
  const [width, height] = [body.readUInt32BE(0), body.readUInt32BE(4)];
  checkPixelLimit(width, height, 'it');
  const own = await readOwnForm(chunks, width, height);
  if (own) return own;
  const { PNG } = createRequire(import.meta.url)('pngjs') as typeof PNGJS;
  return { width, height, data: PNG.sync.read(file).data };
}

/** Null if there is no such file. `label` is the path as messages show it. */
export async function readGolden(path: string, label: string): Promise<Pixels | null> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return null;
  if (!stats.isFile()) throw new Error(`The golden image ${label} is not a file`);
  let version: string;
  try {
    if (stats.size > MAX_FILE_BYTES) throw new Error('it is above the limit of 1 GiB');
    const file = readFileSync(path);
    checkSignature(file);
    const { chunks, length } = readChunks(file);
    version = versionOf(chunks);
    if (version === String(FORMAT_VERSION)) return await decode(file.subarray(0, length), chunks);
  } catch (cause) {
    throw new DamagedGolden(`The golden image ${label} cannot be read: ${(cause as Error).message}.`, { cause });
  }
  throw new Error(
    `The golden image ${label} has format version ${describe(version)}, and this Quadkit reads up to version ` +
      `${FORMAT_VERSION}. Upgrade Quadkit, or delete the file to have it written again.`,
  );
}

/** Nobody sees half a file, and a link in its place is replaced and not followed. */
export function writeWhole(path: string, contents: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, contents);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function encodeGolden(picture: Pixels): Buffer {
  return writePNG(picture, chunk('tEXt', Buffer.from(VERSION_KEY + FORMAT_VERSION, 'latin1')));
}
