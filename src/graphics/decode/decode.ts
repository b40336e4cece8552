import { getPlatform, type Pixels } from '../../platform/platform.js';
import { checkPixelLimit } from '../limits.js';
import { ORIENTATIONS, type UIImageOrientation } from '../orientation.js';
import {
  ascii,
  readBMP,
  readGIF,
  readJPEG,
  readPNG,
  readWebP,
  takeOrientation,
  type Header,
  type SizeCheck,
} from './headers.js';
import { decodeText } from './text.js';

/** Pixels as the file stores them, and how to turn them for display. */
export interface Decoded {
  pixels: Pixels;
  orientation: UIImageOrientation;
}

type HostFormat = [name: string, signature: RegExp, read: (view: DataView, sized: SizeCheck) => Header];

const HOST_FORMATS: HostFormat[] = [
  ['PNG', /^\x89PNG/, readPNG],
  ['JPEG', /^\xff\xd8\xff/, readJPEG],
  ['GIF', /^GIF8/, readGIF],
  ['WebP', /^RIFF....WEBP/s, readWebP],
  ['BMP', /^BM/, readBMP],
];

export async function decodeImage(bytes: Uint8Array, _scale: number): Promise<Decoded> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const format = HOST_FORMATS.find(([, signature]) => signature.test(ascii(view, 0, 12)));
  if (!format) throw new Error(`its format is unknown ${decodeText(bytes, true).slice(0, 10)}`);
  const { width, height, exif } = format[2](
    view,
    (width, height) => (checkPixelLimit(width, height, 'it'), { width, height }),
  );
  const orientation = ORIENTATIONS[exif ? takeOrientation(view, exif) - 1 : 0];
  return { pixels: await getPlatform().decode(bytes, `image/${format[0].toLowerCase()}`, width, height), orientation };
}
