import { mismatch } from '../geometry/validate.js';
import { getPlatform } from '../platform/platform.js';
import { Bitmap } from './bitmap.js';
import { orient, type UIImageOrientation } from './orientation.js';

/** Where a file comes from: a URL, a `Blob`, its bytes or, in Node, a path. */
export type ImageSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** Upright pixels, and how the file had stored them. */
export interface Picture {
  readonly bitmap: Bitmap;
  readonly orientation?: UIImageOrientation;
}

export const isLocation = (source: unknown): source is string | URL =>
  typeof source === 'string' || source instanceof URL;

/** What to call a source in an error. */
export function sourceName(source: ImageSource): string {
  if (isLocation(source)) return `"${String(source).replace(/^(data:.{40}).+/s, '$1…')}"`;
  if (source instanceof Blob) return 'name' in source ? `"${String(source.name)}"` : `a Blob of ${source.size} bytes`;
  if (typeof source?.byteLength === 'number') return `${source.byteLength} bytes of data`;
  throw mismatch('source', 'a URL, a path, a Blob or bytes', source);
}

/** The scale that a name such as `card@2x.png` or `card@2x~ipad.png` gives. */
export function scaleInName(name: string): number | undefined {
  return Number(/(?:@|%40)(\d+(?:\.\d+)?)x(?:~\w+)?(?:\.\w+)?(?:[?#].*|"?)$/i.exec(name)?.[1]) || undefined;
}

/** The file's bytes. They are the caller's own to change. */
export async function readSource(source: ImageSource): Promise<Uint8Array> {
  if (isLocation(source)) return getPlatform().read(source);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  const view = ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
}

/** The error for a file that could not be loaded. */
export function loadError(what: string, cause: unknown): Error {
  return new Error(`Cannot load ${what}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

export async function loadPicture(source: ImageSource, scale: number | undefined): Promise<Picture> {
  const name = sourceName(source);
  scale ??= scaleInName(name);
  try {
    const [bytes, { decodeImage }] = await Promise.all([readSource(source), import('./decode/decode.js')]);
    const { pixels, orientation = 'up', scale: drawnScale } = await decodeImage(bytes, scale);
    const { width, height, data } = orient(pixels, orientation);
    return { bitmap: new Bitmap(width, height, drawnScale ?? scale ?? 1, data), orientation };
  } catch (cause) {
    throw loadError(`the image from ${name}`, cause);
  }
}
