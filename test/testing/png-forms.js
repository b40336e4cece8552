/** Writes a picture in any of PNG's forms, straight from the specification, as optimisers and editors save them. */
import { deflateSync, gzipSync } from 'node:zlib';

const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const COLOR_TYPES = { grey: 0, rgb: 2, palette: 3, greyAlpha: 4, rgba: 6 };

export function chunk(type, body = []) {
  const checked = Buffer.concat([Buffer.from(type), Buffer.from(body)]);
  const length = Buffer.alloc(4);
  length.writeUInt32BE(checked.length - 4);
  // gzip ends with the same checksum, low byte first.
  return Buffer.concat([length, checked, gzipSync(checked).subarray(-8, -4).reverse()]);
}

function packRow(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

/** `clear` is the level that stands for a clear pixel in the forms without alpha. */
export function savePNG(
  { width, height, data },
  { color = 'rgba', depth = 8, interlaced, filter = 0, clear, chunks = [] },
) {
  const palette = [];
  const level = (value) => (value * (2 ** depth - 1)) / 255;
  const samplesAt = (x, y) => {
    const pixel = [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
    if (color === 'palette') {
      if (!palette.includes(pixel.join())) palette.push(pixel.join());
      return [palette.indexOf(pixel.join())];
    }
    const [r, g, b, a] = pixel[3] === 0 && clear ? [clear, clear, clear, 0] : pixel;
    return { grey: [r], rgb: [r, g, b], greyAlpha: [r, a], rgba: [r, g, b, a] }[color].map(level);
  };
  const rows = [];
  for (const [left, top, across, down] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    let above = [];
    for (let y = top; y < height && left < width; y += down) {
      const samples = [];
      for (let x = left; x < width; x += across) samples.push(...samplesAt(x, y));
      const row = packRow(samples, depth);
      rows.push(filter, ...row.map((byte, i) => byte - (filter === 2 ? (above[i] ?? 0) : 0)));
      above = row;
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, COLOR_TYPES[color], 0, 0, interlaced ? 1 : 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const entries = palette.map((entry) => entry.split(',').map(Number));
  const tables = [];
  if (color === 'palette') {
    tables.push(
      chunk(
        'PLTE',
        entries.flatMap((entry) => entry.slice(0, 3)),
      ),
      chunk(
        'tRNS',
        entries.map((entry) => entry[3]),
      ),
    );
  } else if (clear && (color === 'grey' || color === 'rgb')) {
    tables.push(chunk('tRNS', packRow(Array(color === 'rgb' ? 3 : 1).fill(level(clear)), 16)));
  }
  const packed = deflateSync(Buffer.from(rows));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    ...chunks,
    ...tables,
    chunk('IDAT', packed.subarray(0, 9)),
    chunk('IDAT', packed.subarray(9)),
    chunk('IEND'),
  ]);
}
