// Windows icons and cursors: a directory of pictures, each a PNG file or a bitmap followed by a one-bit mask.
import type { Pixels } from '../../platform/platform.js';
import { ascii, reach, type SizeCheck } from './headers.js';

function decodeBitmap(view: DataView, start: number, sized: SizeCheck): Pixels {
  const { width, height } = sized(view.getInt32(start + 4, true), view.getInt32(start + 8, true) >> 1);
  const depth = view.getUint16(start + 14, true);
  if (![1, 2, 4, 8, 16, 24, 32].includes(depth) || view.getUint32(start + 16, true) !== 0) {
    throw new Error(`icons that are compressed or have ${depth} bits a pixel are not supported`);
  }
  const palette = start + view.getUint32(start, true);
  const colors = palette + 4 * (view.getUint32(start + 32, true) || (depth <= 8 ? 1 << depth : 0));
  const stride = (bits: number): number => Math.ceil((width * bits) / 32) * 4;
  const mask = colors + stride(depth) * height;
  reach(view, mask);
  const packed = (row: number, x: number, bits: number): number =>
    (view.getUint8(row + ((x * bits) >> 3)) >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);

  const data = new Uint8ClampedArray(width * height * 4);
  let hasAlpha = false;
  for (let y = 0, to = 0; y < height; y++) {
    const row = colors + (height - 1 - y) * stride(depth);
    for (let x = 0; x < width; x++, to += 4) {
      const from = depth <= 8 ? palette + 4 * packed(row, x, depth) : row + (x * depth) / 8;
      for (let i = 0; i < 3; i++) {
        data[to + 2 - i] =
          depth === 16 ? (((view.getUint16(from, true) >> (5 * i)) & 31) * 255) / 31 : view.getUint8(from + i);
      }
      if (depth === 32) data[to + 3] = view.getUint8(from + 3);
      hasAlpha ||= data[to + 3] > 0;
    }
  }
  for (let y = 0; y < height && !hasAlpha; y++) {
    const row = mask + (height - 1 - y) * stride(1);
    for (let x = 0; x < width; x++) data[(y * width + x) * 4 + 3] = packed(row, x, 1) ? 0 : 255;
  }
  return { width, height, data };
}

/** The largest picture in the file, and of those the one with the most data. */
export async function decodeIcon(
  view: DataView,
  sized: SizeCheck,
  decodePNG: (bytes: Uint8Array) => Promise<{ pixels: Pixels }>,
): Promise<{ pixels: Pixels }> {
  const entries = Array.from({ length: view.getUint16(4, true) }, (_, i) => {
    const at = 6 + i * 16;
    const [length, start] = [view.getUint32(at + 8, true), view.getUint32(at + 12, true)];
    reach(view, start + length);
    return { area: (view.getUint8(at) || 256) * (view.getUint8(at + 1) || 256), length, start };
  });
  if (entries.length === 0) throw new Error('the icon file holds no picture');
  const [{ start, length }] = entries.sort((a, b) => b.area - a.area || b.length - a.length);
  if (ascii(view, start + 1, 3) !== 'PNG') return { pixels: decodeBitmap(view, start, sized) };
  return decodePNG(new Uint8Array(view.buffer, view.byteOffset + start, length));
}
