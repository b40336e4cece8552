import type { FontHost } from './fonts.js';

/** Straight-alpha RGBA bytes, top row first. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** What a host supplies for drawing, reading files and decoding images. */
export interface Platform {
  /** A clear canvas of that many pixels. It is kept in main memory, to be read back, unless `forUpload` is set. */
  createContext2D(width: number, height: number, forUpload?: boolean): CanvasRenderingContext2D;
  /** The bytes at a URL or, in Node, a path. For a file that does not exist, the error's `code` is `'ENOENT'`. */
  read(location: string | URL): Promise<Uint8Array>;
  /** Replaces the file at a path, where the host has files. */
  write?(path: string, bytes: Uint8Array): Promise<void>;
  /** Decodes a PNG, JPEG, GIF, WebP, BMP or SVG file whose size in pixels is known. `type` is its media type. */
  decode(bytes: Uint8Array, type: string, width: number, height: number): Promise<Pixels>;
  /** The context's canvas as a JPEG file. `quality` is from 0 to 1. */
  encodeJPEG(context: CanvasRenderingContext2D, quality: number): Promise<Uint8Array>;
  /** Whether GL takes a canvas or a video as it is. */
  readonly uploadsSources: boolean;
  /** Pixels per point of the display, for use until there is a screen. */
  displayScale(): number;
  readonly fonts: FontHost;
}

/** Turns a decoder's own error into one that is the same in every host. */
export function undecodable(cause: unknown): never {
  throw new Error('its data is damaged', { cause });
}

let platform: Platform | null = null;
let screenScale: (() => number | undefined) | null = null;

export function setPlatform(next: Platform): void {
  platform = next;
}

export function getPlatform(): Platform {
  if (!platform) throw new Error("Quadkit has no host. Import it as 'quadkit', not from a file inside the package");
  return platform;
}

/** Says where to find the scale of the main screen, if there is one. */
export function setMainScaleSource(source: () => number | undefined): void {
  screenScale = source;
}

/** Pixels per point of the main screen. */
export function mainScale(): number {
  return screenScale?.() ?? getPlatform().displayScale();
}
