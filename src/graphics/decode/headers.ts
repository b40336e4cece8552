// Walks the structure of the formats that hosts decode. Their decoders show whatever part of a cut file they have, and
// set memory aside for any declared size, so both are checked here first. A read past the end throws a RangeError.
import type { Pixels } from '../../platform/platform.js';

/** What a file says about itself. */
export interface Header {
  width: number;
  height: number;
  /** The offset of its EXIF block, which is laid out as a TIFF file. */
  exif?: number;
  /** Whether no pixel can be transparent. */
  opaque?: boolean;
  /** A decoder to use in place of the host's. */
  decode?: () => Promise<Pixels>;
}

export function ascii(view: DataView, at: number, length: number): string {
  let text = '';
  for (let i = at; i < Math.min(at + length, view.byteLength); i++) text += String.fromCharCode(view.getUint8(i));
  return text;
}

/** Throws, as any read would, if the file has fewer than `end` bytes. */
export function reach(view: DataView, end: number): void {
  if (end > view.byteLength) throw new RangeError('past the end');
}

/** Called with each size that a file declares, as soon as it is read. */
export type SizeCheck = (width: number, height: number) => Header;

export function readJPEG(view: DataView, sized: SizeCheck): Header {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  let header: Header | undefined;
  let exif: number | undefined;
  for (let at = 2; ;) {
    at = bytes.indexOf(0xff, at) + 1 || bytes.length;
    const marker = view.getUint8(at);
    if (marker === 0xd9) break;
    // Fill bytes, escaped data and restart markers have no length.
    if (marker === 0xff || marker <= 1 || (marker >= 0xd0 && marker <= 0xd8)) continue;
    if (marker === 0xe1 && ascii(view, at + 3, 5) === 'Exif\0') exif ??= at + 9;
    if (marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc) {
      header = sized(view.getUint16(at + 6), view.getUint16(at + 4));
    }
    at += 1 + view.getUint16(at + 1);
  }
  if (!header) throw new Error('the JPEG file holds no picture');
  return { ...header, exif, opaque: true };
}

export function readGIF(view: DataView, sized: SizeCheck): Header {
  const palette = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const side = (at: number): number => view.getUint16(at, true);
  let header: Header | undefined;
  let at = 13 + palette(view.getUint8(10));
  // Some encoders leave out the trailer.
  while (!(header && at === view.byteLength)) {
    const kind = view.getUint8(at);
    if (kind === 0x2c) {
      // A first frame that reaches outside the declared screen enlarges it.
      header ??= sized(Math.max(side(6), side(at + 1) + side(at + 5)), Math.max(side(8), side(at + 3) + side(at + 7)));
      at += 11 + palette(view.getUint8(at + 9));
    } else if (kind === 0x21) at += 2;
    else break;
    while (view.getUint8(at) > 0) at += 1 + view.getUint8(at);
    at++;
  }
  if (!header) throw new Error('the GIF file holds no picture');
  return header;
}

export function readWebP(view: DataView, sized: SizeCheck): Header {
  const kind = ascii(view, 12, 4);
  const word = (at: number): number => view.getUint32(at, true);
  let header: Header;
  if (kind === 'VP8X') header = sized((word(23) >>> 8) + 1, (word(26) >>> 8) + 1);
  else if (kind === 'VP8L') header = sized((word(21) & 0x3fff) + 1, ((word(21) >> 14) & 0x3fff) + 1);
  else header = sized(word(26) & 0x3fff, (word(26) >> 16) & 0x3fff);
  const end = 8 + word(4);
  reach(view, end);
  for (let at = 12; at + 8 <= end; at += 8 + word(at + 4) + (word(at + 4) & 1)) {
    if (ascii(view, at, 4) === 'EXIF') header.exif = at + (ascii(view, at + 8, 4) === 'Exif' ? 14 : 8);
  }
  return header;
}

export function readBMP(view: DataView, sized: SizeCheck): Header {
  const old = view.getUint32(14, true) === 12;
  const header = old
    ? sized(view.getUint16(18, true), view.getUint16(20, true))
    : sized(view.getInt32(18, true), Math.abs(view.getInt32(22, true)));
  const bits = header.width * view.getUint16(old ? 24 : 28, true);
  const compressed = !old && ![0, 3, 6].includes(view.getUint32(30, true));
  const length = compressed ? view.getUint32(34, true) : Math.ceil(bits / 32) * 4 * header.height;
  reach(view, view.getUint32(10, true) + length);
  return header;
}

/** Reads an EXIF orientation from 1 to 8, and resets it to 1, since hosts differ in which formats they turn. */
export function takeOrientation(view: DataView, start: number): number {
  try {
    const little = view.getUint8(start) === 0x49;
    const directory = start + view.getUint32(start + 4, little);
    for (let i = 0; i < view.getUint16(directory, little); i++) {
      const at = directory + 2 + i * 12;
      if (view.getUint16(at, little) !== 0x112) continue;
      const value = view.getUint16(at + 8, little);
      view.setUint16(at + 8, 1, little);
      return value >= 1 && value <= 8 ? value : 1;
    }
  } catch {
    // Damaged metadata does not spoil the picture.
  }
  return 1;
}
