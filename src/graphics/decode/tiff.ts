// The first picture of a TIFF file. UTIF decompresses each strip or tile. The directory and the samples are read here,
// since UTIF follows cycles of directories for ever, and gives wrong pixels for planes and premultiplied alpha.
import UTIF, { type IFD } from 'utif2';
import { undecodable, type Pixels } from '../../platform/platform.js';
import { ORIENTATIONS, type UIImageOrientation } from '../orientation.js';
import { reach, type SizeCheck } from './headers.js';
import { expandLZW } from './lzw.js';

const enum Tag {
  width = 256,
  height = 257,
  bitsPerSample = 258,
  compression = 259,
  photometric = 262,
  stripOffsets = 273,
  orientation = 274,
  samplesPerPixel = 277,
  rowsPerStrip = 278,
  stripByteCounts = 279,
  planar = 284,
  colorMap = 320,
  tileWidth = 322,
  tileHeight = 323,
  tileOffsets = 324,
  tileByteCounts = 325,
  extraSamples = 338,
  sampleFormat = 339,
}

const enum Model {
  whiteIsZero,
  blackIsZero,
  rgb,
  palette,
  cmyk = 5,
  yCbCr,
}

type Tags = Map<number, number[]>;

const LZW = 5;
const JPEG = 7;
/** None, three kinds of fax, LZW, JPEG, Deflate under two numbers, and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, LZW, JPEG, 8, 32946, 32773];
/** What UTIF needs beyond a chunk's layout: bits, compression, model, fill order, fax options, predictor, JPEG tables. */
const CODEC_TAGS = [258, 259, 262, 266, 292, 317, 347];
const MAX_SAMPLES = 8;
const FIELD_BYTES: Record<number, number | undefined> = { 1: 1, 3: 2, 4: 4, 7: 1 };

function readDirectory(view: DataView): Tags {
  const little = view.getUint8(0) === 0x49;
  const read = (at: number, size: number): number =>
    size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
  const start = read(4, 4);
  reach(view, start + 6 + read(start, 2) * 12);
  const tags: Tags = new Map();
  for (let i = 0; i < read(start, 2); i++) {
    const at = start + 2 + i * 12;
    const [tag, size, count] = [read(at, 2), FIELD_BYTES[read(at + 2, 2)], read(at + 4, 4)];
    if (!size || tag < Tag.width || tag > 347 || tags.has(tag)) continue;
    const first = count * size > 4 ? read(at + 8, 4) : at + 8;
    reach(view, first + count * size);
    tags.set(
      tag,
      Array.from({ length: count }, (_, j) => read(first + j * size, size)),
    );
  }
  return tags;
}

/** The `size` bytes of one strip or tile, which `tags` describes in UTIF's way as a whole picture. */
function decompress(
  file: Uint8Array<ArrayBuffer>,
  tags: Record<string, number[] | undefined>,
  size: number,
): Uint8Array {
  try {
    // UTIF never returns from some damaged LZW data. It gets the expanded bytes, behind the file's byte-order mark.
    if (tags.t259?.[0] === LZW) {
      const [[start], [length]] = [tags.t273, tags.t279] as number[][];
      const expanded = new Uint8Array(2 + size);
      expanded.set(file.subarray(0, 2));
      if (!expandLZW(file.subarray(start, start + length), expanded.subarray(2))) throw new Error('bad LZW data');
      return decompress(expanded, { ...tags, t259: [1], t273: [2] }, size);
    }
    UTIF.decodeImage(file.buffer, tags as unknown as IFD);
    return (tags as unknown as IFD).data;
  } catch (cause) {
    return undecodable(cause);
  }
}

/** Every sample of the picture, pixel by pixel: as they are for a palette, and otherwise scaled to 8 bits. */
function readSamples(view: DataView, tags: Tags, count: number, sized: SizeCheck): Uint8ClampedArray {
  const value = (tag: Tag, fallback = 1): number => tags.get(tag)?.[0] ?? fallback;
  const [width, height, bits] = [value(Tag.width), value(Tag.height), value(Tag.bitsPerSample)];
  const tiled = tags.has(Tag.tileWidth);
  const chunk = tiled
    ? sized(value(Tag.tileWidth), value(Tag.tileHeight))
    : sized(width, Math.min(height, value(Tag.rowsPerStrip, height)));
  const planes = value(Tag.planar) === 2 ? count : 1;
  const perPixel = count / planes;
  const across = Math.ceil(width / chunk.width);
  const perPlane = across * Math.ceil(height / chunk.height);
  const rowBytes = Math.ceil((chunk.width * perPixel * bits) / 8);
  const offsets = tags.get(tiled ? Tag.tileOffsets : Tag.stripOffsets) ?? [];
  const lengths = tags.get(tiled ? Tag.tileByteCounts : Tag.stripByteCounts) ?? [];
  if (offsets.length < perPlane * planes) undecodable(new Error('too few strips or tiles'));

  const file = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  const codec = Object.fromEntries(CODEC_TAGS.map((tag) => [`t${tag}`, tags.get(tag)]));
  const max = 2 ** bits - 1;
  const gain = value(Tag.photometric) === Model.palette ? 1 : 255 / max;
  const samples = new Uint8ClampedArray(width * height * count);
  for (let i = 0; i < perPlane * planes; i++) {
    const [left, top] = [(i % across) * chunk.width, Math.floor((i % perPlane) / across) * chunk.height];
    const rows = Math.min(chunk.height, height - top);
    const stored = tiled ? chunk.height : rows;
    const length = value(Tag.compression) === 1 ? stored * rowBytes : (lengths[i] ?? view.byteLength - offsets[i]);
    reach(view, offsets[i] + Math.max(1, length));
    const layout = { t256: [chunk.width], t257: [stored], t273: [offsets[i]], t277: [perPixel], t279: [length] };
    const data = decompress(file, { ...codec, ...layout }, stored * rowBytes);
    const end = Math.min(chunk.width, width - left) * perPixel;
    for (let y = 0; y < rows; y++) {
      const to = ((top + y) * width + left) * count + Math.floor(i / perPlane);
      for (let j = 0; j < end; j++) {
        const at = y * rowBytes + ((j * bits) >> 3);
        const raw = bits === 16 ? data[at] | (data[at + 1] << 8) : (data[at] >> (8 - bits - ((j * bits) & 7))) & max;
        samples[to + j * planes] = raw * gain;
      }
    }
  }
  return samples;
}

function toRGBA(
  samples: Uint8ClampedArray,
  count: number,
  colors: number,
  model: Model,
  tags: Tags,
): Uint8ClampedArray {
  const map = tags.get(Tag.colorMap) ?? [];
  // 0 is a sample that is not alpha, 1 is premultiplied alpha, and 2 is straight.
  const alphaKind = count > colors ? (tags.get(Tag.extraSamples)?.[0] ?? 2) : 0;
  const data = new Uint8ClampedArray((samples.length / count) * 4);
  for (let from = 0, to = 0; to < data.length; from += count, to += 4) {
    const alpha = (data[to + 3] = alphaKind ? samples[from + colors] : 255);
    for (let i = 0; i < 3; i++) {
      let level = samples[colors === 1 ? from : from + i];
      if (model === Model.whiteIsZero) level = 255 - level;
      else if (model === Model.palette) level = map[(i * map.length) / 3 + level] >> 8;
      else if (model === Model.cmyk) level = ((255 - level) * (255 - samples[from + 3])) / 255;
      data[to + i] = alphaKind === 1 ? (level * 255) / alpha : level;
    }
  }
  return data;
}

export function decodeTIFF(view: DataView, sized: SizeCheck): { pixels: Pixels; orientation?: UIImageOrientation } {
  const tags = readDirectory(view);
  const value = (tag: Tag, fallback = 1): number => tags.get(tag)?.[0] ?? fallback;
  const { width, height } = sized(value(Tag.width, 0), value(Tag.height, 0));
  const [count, bits, compression] = [value(Tag.samplesPerPixel), value(Tag.bitsPerSample), value(Tag.compression)];
  let model: Model = value(Tag.photometric, Model.whiteIsZero);
  // The JPEG decoder has already converted to RGB.
  if (model === Model.yCbCr && compression === JPEG) model = Model.rgb;
  const colors = [1, 1, 3, 1, 0, 4][model];
  const refuse = (what: string): never => {
    throw new Error(`TIFF files with ${what} are not supported`);
  };
  if (!COMPRESSIONS.includes(compression)) refuse(`compression ${compression}`);
  if (!colors) refuse(`photometric interpretation ${model}`);
  if (count < colors || count > MAX_SAMPLES) refuse(`${count} samples a pixel`);
  if (value(Tag.sampleFormat) !== 1) refuse('signed or floating-point samples');
  if (![1, 2, 4, 8, model === Model.palette ? 8 : 16].includes(bits)) refuse(`${bits} bits a sample`);
  if (model === Model.palette && !tags.has(Tag.colorMap)) undecodable(new Error('no colour map'));
  const data = toRGBA(readSamples(view, tags, count, sized), count, colors, model, tags);
  return { pixels: { width, height, data }, orientation: ORIENTATIONS[value(Tag.orientation) - 1] };
}
