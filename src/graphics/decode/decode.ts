import { getPlatform, undecodable, type Pixels } from '../../platform/platform.js';
import { checkPixelLimit } from '../limits.js';
import { ORIENTATIONS, type UIImageOrientation } from '../orientation.js';
import {
  ascii,
  readBMP,
  readGIF,
  readJPEG,
  readWebP,
  takeOrientation,
  type Header,
  type SizeCheck,
} from './headers.js';
import { readPNG } from './png.js';

export interface Decoded {
  /** As the file stores them. */
  pixels: Pixels;
  /** How to turn them for display. */
  orientation?: UIImageOrientation;
  /** For a vector format, the pixels per point at which it was drawn. */
  scale?: number;
}

type HeaderReader = (view: DataView, sized: SizeCheck) => Header;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** An error about a size, which is not to be taken for a read past the end. */
class SizeError extends Error {}

const sized: SizeCheck = (width, height) => {
  if (!(width > 0 && height > 0)) throw new SizeError(`it declares a size of ${width}×${height} pixels`);
  try {
    checkPixelLimit(width, height, 'it');
  } catch (cause) {
    throw new SizeError((cause as Error).message, { cause });
  }
  return { width, height };
};

async function decodeCommon(bytes: Uint8Array, name: string, read: HeaderReader): Promise<Decoded> {
  const view = viewOf(bytes);
  const { width, height, exif, opaque, decode } = read(view, sized);
  const orientation = ORIENTATIONS[exif ? takeOrientation(view, exif) - 1 : 0];
  const pixels = await (decode?.() ?? getPlatform().decode(bytes, `image/${name.toLowerCase()}`, width, height));
  // A lenient decoder leaves clear what it could not read.
  if (opaque && pixels.data.at(-1) === 0) undecodable(new Error('the last row is missing'));
  return { pixels, orientation };
}

type Format = [name: string, signature: RegExp, decode: (bytes: Uint8Array) => Promise<Decoded>];

const common = (name: string, signature: RegExp, read: HeaderReader): Format => [
  name,
  signature,
  (bytes) => decodeCommon(bytes, name, read),
];

/** The signatures are matched against the first bytes in hex. */
const formats = (): Format[] => [
  common('PNG', /^89504e47/, readPNG),
  common('JPEG', /^ffd8ff/, readJPEG),
  common('GIF', /^47494638/, readGIF),
  common('WebP', /^52494646.{8}57454250/, readWebP),
  common('BMP', /^424d/, readBMP),
  ['TIFF', /^(49492a00|4d4d002a)/, async (bytes) => (await import('./tiff.js')).decodeTIFF(viewOf(bytes), sized)],
  [
    'icon',
    /^00000[12]00/,
    async (bytes) =>
      (await import('./icon.js')).decodeIcon(viewOf(bytes), sized, (png) => decodeCommon(png, 'PNG', readPNG)),
  ],
];

/** Decodes a file of any known format, told by its contents. It may change `bytes`. `scale` is for vector formats. */
export async function decodeImage(bytes: Uint8Array, scale: number | undefined): Promise<Decoded> {
  if (bytes.length === 0) throw new Error('it is empty');
  const start = ascii(viewOf(bytes), 0, 12).replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
  const format = formats().find(([, signature]) => signature.test(start));
  if (!format) return (await import('./text-formats.js')).decodeTextFormat(bytes, scale, sized);
  try {
    return await format[2](bytes);
  } catch (cause) {
    throw cause instanceof RangeError ? new Error(`the ${format[0]} file is truncated`, { cause }) : cause;
  }
}
