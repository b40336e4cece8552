import { fetchBytes } from '../../platform/fetch.js';
import { undecodable, type Pixels, type Platform } from '../../platform/platform.js';
import { browserFonts } from './fonts.js';

function createContext2D(width: number, height: number, forUpload = false): CanvasRenderingContext2D {
  const canvas =
    typeof document === 'undefined'
      ? (new OffscreenCanvas(width, height) as unknown as HTMLCanvasElement)
      : Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: !forUpload });
  if (!context) throw new Error(`The browser has no room for a canvas of ${width}×${height} pixels`);
  return context;
}

/** Only an image element decodes SVG. It runs no scripts, and fetches nothing that the file refers to. */
async function decodeInElement(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

async function decode(bytes: Uint8Array, type: string, width: number, height: number): Promise<Pixels> {
  const blob = new Blob([bytes as BlobPart], { type });
  const image = await (type === 'image/svg+xml' ? decodeInElement(blob) : createImageBitmap(blob)).catch(undecodable);
  const context = createContext2D(width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  if ('close' in image) image.close();
  context.canvas.width = 0;
  return { width, height, data };
}

async function encodeJPEG(context: CanvasRenderingContext2D, quality: number): Promise<Uint8Array> {
  const canvas = context.canvas as HTMLCanvasElement | OffscreenCanvas;
  const type = 'image/jpeg';
  const blob = await ('toBlob' in canvas
    ? new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, quality))
    : canvas.convertToBlob({ type, quality }));
  if (!blob) throw new Error('The browser could not encode the image as JPEG');
  return new Uint8Array(await blob.arrayBuffer());
}

/** A browser does not say why a request failed. */
function read(url: string | URL): Promise<Uint8Array> {
  return fetchBytes(url).catch((cause: Error) => {
    if (cause.name !== 'TypeError') throw cause;
    throw new TypeError(`${cause.message} (no connection, or refused by CORS or a Content-Security-Policy)`, { cause });
  });
}

/** The browser's own canvas, decoders and network. */
export const browserPlatform: Platform = {
  createContext2D,
  read,
  decode,
  encodeJPEG,
  uploadsSources: true,
  displayScale: () => globalThis.devicePixelRatio || 1,
  fonts: browserFonts,
};
