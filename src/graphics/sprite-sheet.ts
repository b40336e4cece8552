// Reads TexturePacker's JSON. Each frame is cut out into a bitmap of its own, so no sampling can reach its neighbours.
import type { Pixels } from '../platform/platform.js';
import { describe } from '../geometry/validate.js';
import { Bitmap } from './bitmap.js';
import { pixelsOf } from './canvas.js';
import { decodeText } from './decode/text.js';
import {
  isLocation,
  loadError,
  loadPicture,
  readSource,
  scaleInName,
  sourceName,
  type ImageSource,
} from './image-file.js';
import { checkPixelLimit, MAX_PIXELS } from './limits.js';
import { orient } from './orientation.js';

type Fields = Record<string, unknown>;

/** The most pixels in all the frames of a sheet together, at their sizes before trimming. */
const MAX_SHEET_PIXELS = 4 * MAX_PIXELS;

interface Frame {
  name: string;
  /** x, y in the sheet, then the upright width and height. */
  rect: number[];
  rotated: boolean;
  /** Where the trimmed pixels go in the whole frame. */
  offset: number[];
  size: number[];
}

function fields(value: unknown, name: string): Fields {
  if (typeof value !== 'object' || value === null) throw new Error(`${name} must be an object, not ${describe(value)}`);
  return value as Fields;
}

function wholeNumbers(value: unknown, keys: string[], name: string): number[] {
  return keys.map((key) => {
    const field = fields(value, name)[key];
    if (Number.isInteger(field) && (field as number) >= 0) return field as number;
    throw new Error(`${name}.${key} must be a whole number of pixels, not ${describe(field)}`);
  });
}

function readFrame(name: unknown, value: unknown): Frame {
  if (typeof name !== 'string') throw new Error(`a frame's filename must be a string, not ${describe(name)}`);
  const label = `frames[${JSON.stringify(name)}]`;
  const { frame, rotated, spriteSourceSize, sourceSize } = fields(value, label);
  if (typeof (rotated ?? false) !== 'boolean')
    throw new Error(`${label}.rotated must be true or false, not ${describe(rotated)}`);
  const rect = wholeNumbers(frame, ['x', 'y', 'w', 'h'], `${label}.frame`);
  const offset = spriteSourceSize ? wholeNumbers(spriteSourceSize, ['x', 'y'], `${label}.spriteSourceSize`) : [0, 0];
  const extent = [offset[0] + rect[2], offset[1] + rect[3]];
  const size = sourceSize ? wholeNumbers(sourceSize, ['w', 'h'], `${label}.sourceSize`) : extent;
  if (size[0] * size[1] === 0) throw new Error(`${label} has no pixels`);
  if (extent[0] > size[0] || extent[1] > size[1]) throw new Error(`${label} does not fit in its sourceSize`);
  checkPixelLimit(size[0], size[1], label);
  return { name, rect, rotated: rotated === true, offset, size };
}

function readFrames(list: unknown): Frame[] {
  const frames = Array.isArray(list)
    ? list.map((entry, i) => readFrame(fields(entry, `frames[${i}]`).filename, entry))
    : Object.entries(fields(list, 'frames')).map(([name, entry]) => readFrame(name, entry));
  const total = frames.reduce((sum, { size }) => sum + size[0] * size[1], 0);
  if (total > MAX_SHEET_PIXELS)
    throw new Error(`its frames have ${total} pixels, above the limit of ${MAX_SHEET_PIXELS}`);
  return frames;
}

/** A picture of `size` with the rect of `from` at `offset`, and clear elsewhere. */
function place(from: Pixels, [x, y, w, h]: number[], [left, top]: number[], [width, height]: number[]): Pixels {
  const data = new Uint8Array(width * height * 4);
  for (let row = 0; row < h; row++) {
    const start = ((y + row) * from.width + x) * 4;
    data.set(from.data.subarray(start, start + w * 4), ((top + row) * width + left) * 4);
  }
  return { width, height, data };
}

function cut(sheet: Pixels, { name, rect, rotated, offset, size }: Frame): Pixels {
  const [x, y, w, h] = rect;
  const packed = rotated ? [h, w] : [w, h];
  if (x + packed[0] > sheet.width || y + packed[1] > sheet.height) {
    throw new Error(`the frame "${name}" reaches outside the picture, which is ${sheet.width}×${sheet.height} pixels`);
  }
  if (!rotated) return place(sheet, rect, offset, size);
  // The packer turned it clockwise.
  return place(orient(place(sheet, [x, y, h, w], [0, 0], packed), 'left'), [0, 0, w, h], offset, size);
}

/** Where the picture is, given that its name is relative to the JSON file. */
function locatePicture(source: ImageSource, name: unknown): string {
  if (typeof name !== 'string' || !name) throw new Error('meta.image names no picture. Pass one as the image option');
  if (/^(data|https?):/i.test(name)) return name;
  if (!isLocation(source) || /^(data|blob):/i.test(String(source))) {
    throw new Error(`it has no location to find "${name}" from. Pass the picture as the image option`);
  }
  const base = String(source);
  if (/^(https?|file):/i.test(base)) return new URL(name, base).href;
  return name.startsWith('/') ? name : base.replace(/(\.\w+)[?#].*$/s, '$1').replace(/[^/\\]*$/, '') + name;
}

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not valid JSON (${(cause as Error).message})`, { cause });
  }
}

export async function loadSheet<T>(
  source: ImageSource,
  image: ImageSource | Bitmap | undefined,
  scale: number | undefined,
  wrap: (bitmap: Bitmap) => T,
): Promise<{ images: Map<string, T>; animations: Map<string, T[]> }> {
  const label = sourceName(source);
  try {
    const json = fields(parseJSON(decodeText(await readSource(source))), 'the JSON');
    const meta = fields(json.meta ?? {}, 'meta');
    const frames = readFrames(json.frames);
    const declared = Number(meta.scale ?? 1);
    if (!(declared > 0 && declared < Infinity))
      throw new Error(`meta.scale must be more than zero, not ${describe(meta.scale)}`);
    image ??= locatePicture(source, meta.image);
    const bitmap = image instanceof Bitmap ? image : (await loadPicture(image, undefined)).bitmap;
    // meta.scale is relative to the artwork, so a scale in a file's name is the better witness.
    scale ??= bitmap.scale !== 1 ? bitmap.scale : (scaleInName(label) ?? declared);

    const sheet = pixelsOf(bitmap);
    const images = new Map<string, T>();
    for (const frame of frames) {
      if (images.has(frame.name)) throw new Error(`two frames are named "${frame.name}"`);
      const { width, height, data } = cut(sheet, frame);
      images.set(frame.name, wrap(new Bitmap(width, height, scale, data)));
    }
    const animations = new Map<string, T[]>();
    for (const [name, list] of Object.entries(fields(json.animations ?? {}, 'animations'))) {
      if (!Array.isArray(list)) throw new Error(`the animation "${name}" must be an array, not ${describe(list)}`);
      const missing = (list as string[]).findIndex((frame) => !images.has(frame));
      if (missing >= 0) throw new Error(`the animation "${name}" names ${describe(list[missing])}, which is no frame`);
      animations.set(
        name,
        (list as string[]).map((frame) => images.get(frame) as T),
      );
    }
    return { images, animations };
  } catch (cause) {
    throw loadError(`the sprite sheet from ${label}`, cause);
  }
}
