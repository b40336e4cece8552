// Builds image files. Unless it says otherwise, each holds the card: 32×16, with red, green, blue and white quarters.
import { crc32, deflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';

export const [RED, GREEN, BLUE, WHITE, BLACK, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [0, 0, 0, 0],
];
const CARD = [RED, GREEN, BLUE, WHITE];
const quarter = (x, y) => (y < 8 ? 0 : 2) + (x < 16 ? 0 : 1);
const range = (length) => Array.from({ length }, (_, i) => i);
const rows = (pixel) => range(16).map((y) => range(32).flatMap((x) => pixel(x, y)));
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const le = (size, ...values) => values.flatMap((value) => range(size).map((i) => (value >> (8 * i)) & 255));
const be = (size, ...values) => values.flatMap((value) => le(size, value).reverse());
const base64 = (text) => Buffer.from(text, 'base64');

/** The colours near the four corners, row by row. */
export function corners({ width, height, data }) {
  return [2, height - 3].flatMap((y) =>
    [2, width - 3].map((x) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)]),
  );
}

/** The largest difference between two nested lists of numbers. */
export function distance(a, b) {
  const other = b.flat();
  return Math.max(...a.flat().map((value, i) => Math.abs(value - other[i])));
}

export function pngChunk(type, data) {
  return join(be(4, data.length), type, data, be(4, crc32(join(type, data))));
}

export function png({
  width = 32,
  height = 16,
  type = 6,
  lines = rows((x, y) => CARD[quarter(x, y)]),
  chunks = [],
  filter = () => 0,
} = {}) {
  const header = pngChunk('IHDR', [...be(4, width, height), 8, type, 0, 0, 0]);
  const body = pngChunk('IDAT', deflateSync(join(...lines.map((line, y) => [filter(y), ...line]))));
  return join([0x89], 'PNG\r\n\x1a\n', header, ...chunks, body, pngChunk('IEND', []));
}

export function encoded(format) {
  const context = createCanvas(32, 16).getContext('2d');
  CARD.forEach((color, i) => {
    context.fillStyle = `rgb(${color.slice(0, 3)})`;
    context.fillRect((i % 2) * 16, (i >> 1) * 8, 16, 8);
  });
  return Buffer.from(context.canvas.encodeSync(format, 100));
}

export const exif = (orientation) =>
  join('MM\0*', be(4, 8), be(2, 1, 0x112, 3), be(4, 1), be(2, orientation, 0), be(4, 0));

export function jpegWithExif(orientation, file = encoded('jpeg')) {
  return join(file.subarray(0, 2), be(2, 0xffe1, 34), 'Exif\0\0', exif(orientation), file.subarray(2));
}

const LOSSLESS_WEBP = base64(
  'UklGRjgAAABXRUJQVlA4TCwAAAAvH8ADAB8gEEjeHzqN+RcQFPwf3fxHZA+AINtmkpOc5AEuENH/qFL9AWzbDw==',
);

export function webpWithExif(orientation) {
  const body = join(
    'WEBPVP8X',
    le(4, 10, 8),
    le(3, 31, 15),
    LOSSLESS_WEBP.subarray(12),
    'EXIF',
    le(4, 26),
    exif(orientation),
  );
  return join('RIFF', le(4, body.length), body);
}

const dibHeader = (width, height, bits, colors = 0) => [
  ...le(4, 40, width, height),
  ...le(2, 1, bits),
  ...le(4, 0, 0, 0, 0, colors, 0),
];
const bgr = ([red, green, blue]) => [blue, green, red];

export function bmp(width = 32, height = 16) {
  const lines = rows((x, y) => bgr(CARD[quarter(x, y)]));
  return join(
    'BM',
    le(4, 54 + 32 * 16 * 3, 0, 54),
    dibHeader(width, height, 24),
    ...(height < 0 ? lines : lines.reverse()),
  );
}

/** Eight bits a pixel, with the white quarter masked out. */
function maskedIconBitmap() {
  const mask = range(16).map((y) => (y < 8 ? [0, 0, 255, 255] : [0, 0, 0, 0]));
  return join(dibHeader(32, 32, 8, 4), ...CARD.map((color) => [...bgr(color), 0]), ...rows(quarter).reverse(), ...mask);
}

function icon(kind, pictures) {
  let offset = 6 + 16 * pictures.length;
  const entries = pictures.map(([width, height, data]) => [
    width,
    height,
    ...le(2, 0, 1, 1),
    ...le(4, data.length, (offset += data.length) - data.length),
  ]);
  return join(le(2, 0, kind, pictures.length), ...entries, ...pictures.map(([, , data]) => data));
}

/** A big-endian TIFF file. `tags` adds to or replaces those of 8-bit RGB. */
export function tiff(pieces, tags = {}) {
  let end = 8;
  const offsets = pieces.map((piece) => (end += piece.length) - piece.length);
  const [offsetTag, lengthTag] = tags[322] ? [324, 325] : [273, 279];
  const all = {
    256: [32],
    257: [16],
    258: [8],
    262: [2],
    277: [3],
    [offsetTag]: offsets,
    [lengthTag]: pieces.map((piece) => piece.length),
    ...tags,
  };
  const lists = [];
  const entries = Object.entries(all).map(([tag, values]) => {
    const place = values.length === 1 ? values[0] : end + lists.length;
    if (values.length > 1) lists.push(...be(4, ...values));
    return [...be(2, tag, 4), ...be(4, values.length, place)];
  });
  // The directory names itself as the next one.
  const directory = be(4, end + lists.length);
  return join('MM\0*', directory, ...pieces, lists, be(2, entries.length), ...entries, directory);
}

const rgbRows = () => rows((x, y) => CARD[quarter(x, y)].slice(0, 3));
export const plainTIFF = (tags) => tiff([rgbRows().flat()], tags);

export const XBM = `/* A black quarter. */
#define card_width 32
#define card_height 16
static unsigned char card_bits[] = {
${range(16)
  .map((y) => (y < 8 ? '0xff, 0xff, 0x00, 0x00' : '0x00, 0x00, 0x00, 0x00'))
  .join(',\n')} };
`;

export const svg = (attributes = 'width="32" height="16"') => `<?xml version="1.0" encoding="UTF-8"?>
<!-- An <svg> of the card, café style. -->
<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>
${CARD.map((color, i) => `<rect x="${(i % 2) * 16}" y="${(i >> 1) * 8}" width="16" height="8" fill="rgb(${color.slice(0, 3)})"/>`).join('\n')}
</svg>`;

const translucent = CARD.map(([red, green, blue]) => [red || 7, green || 99, blue || 201, 3]);
const BLACK_QUARTER = [BLACK, WHITE, WHITE, WHITE];
/** For each EXIF orientation, which quarters of the stored card are shown, row by row. */
const TURNS = [
  [0, 1, 2, 3],
  [1, 0, 3, 2],
  [3, 2, 1, 0],
  [2, 3, 0, 1],
  [0, 2, 1, 3],
  [2, 0, 3, 1],
  [3, 1, 2, 0],
  [1, 3, 0, 2],
];

/** Good files by name: `{bytes, colors, size, tolerance}`. Those given in base 64 were written by Pillow. */
export function goodFiles() {
  const files = {};
  const add = (name, bytes, colors = CARD, size = [32, 16]) => {
    files[name] = { bytes: Buffer.from(bytes), colors, size, tolerance: /jpg|lossy/.test(name) ? 8 : 0 };
  };
  add('rgba.png', png());
  add('rgb.png', png({ type: 2, lines: rgbRows() }));
  add('faint.png', png({ lines: rows((x, y) => translucent[quarter(x, y)]) }), translucent);
  const palette = [
    pngChunk(
      'PLTE',
      translucent.flatMap((color) => color.slice(0, 3)),
    ),
    pngChunk('tRNS', [3, 3, 3]),
  ];
  add('palette.png', png({ type: 3, lines: rows(quarter), chunks: palette }), [...translucent.slice(0, 3), WHITE]);
  add(
    'grey.png',
    png({ type: 4, lines: rows(() => [77, 5]) }),
    CARD.map(() => [77, 77, 77, 5]),
  );
  add('plain.jpg', encoded('jpeg'));
  add('lossy.webp', encoded('webp'));
  add('lossless.webp', LOSSLESS_WEBP);
  add(
    'plain.gif',
    base64(
      'R0lGODdhIAAQAIEAAP///wD/AP8AAAAA/ywAAAAAIAAQAAAIYQAFCBxIsKCAAAgTKlwYwKDDgQwjJnz4UKJEig4tRsRoUCNDjgU9LgRJUKRCkhBNIhzAsqXLlwMAyJxJsyYAmDhb2tw5M2dOnjx94gS6UyhMojaNvkRaU6lLpjSd6oQqMyAAOw==',
    ),
  );
  add('up.bmp', bmp());
  add('down.bmp', bmp(32, -16));
  add(
    'png.ico',
    icon(1, [
      [1, 1, png({ width: 1, height: 1, lines: [BLACK] })],
      [32, 16, png()],
    ]),
  );
  add('masked.ico', icon(1, [[32, 16, maskedIconBitmap()]]), [RED, GREEN, BLUE, [255, 255, 255, 0]]);
  const bgra = rows((x, y) => [...bgr(translucent[quarter(x, y)]), 3]).reverse();
  add('alpha.cur', icon(2, [[32, 16, join(dibHeader(32, 32, 32), ...bgra, Buffer.alloc(64))]]), translucent);
  add('plain.tif', plainTIFF());
  add(
    'deflate.tif',
    tiff(
      [0, 5, 10, 15].map((y) => deflateSync(join(...rgbRows().slice(y, y + 5)))),
      { 259: [8], 278: [5] },
    ),
  );
  add(
    'planes.tif',
    tiff(
      range(3).map((i) => rows((x, y) => CARD[quarter(x, y)][i]).flat()),
      { 284: [2] },
    ),
  );
  add(
    'tiles.tif',
    tiff(
      CARD.map((color) => range(128).flatMap(() => color.slice(0, 3))),
      { 322: [16], 323: [8] },
    ),
  );
  add(
    'deep.tif',
    tiff(
      [
        rgbRows()
          .flat()
          .flatMap((value) => [value, value || 1]),
      ],
      { 258: [16] },
    ),
  );
  add(
    'premultiplied.tif',
    tiff([rows(() => [51, 0, 17, 51]).flat()], { 277: [4], 338: [1] }),
    CARD.map(() => [255, 0, 85, 51]),
  );
  add(
    'cmyk.tif',
    tiff([rows((x, y) => CARD[quarter(x, y)].map((value) => 255 - value)).flat()], { 262: [5], 277: [4] }),
  );
  add(
    'lzw.tif',
    base64(
      'SUkqAJoAAACAP8AACBQSBwWEQeFQaGQmGwuCw+JQ6KRCLROMRmKxqLxGNx+OyGMSCOSWSSaRSSQSqUy2MyiYSyDTKaS6PTacSiazGXTyfSuczuT0KgyGiT+L0ilQ6l0WGv+oVGpVOqVWrVeo06jxSsV2vV+oVqxU+wWWzWGm0uz2uv2Otwe2XGr263XK7VO6Wq73u81u93uAgAoAAAEDAAEAAAAgAAAAAQEDAAEAAAAQAAAAAgEDAAMAAAAYAQAAAwEDAAEAAAAFAAAABgEDAAEAAAACAAAAEQEEAAEAAAAIAAAAFQEDAAEAAAADAAAAFgEDAAEAAAAQAAAAFwEEAAEAAACSAAAAHAEDAAEAAAABAAAAAAAAAAgACAAIAA==',
    ),
  );
  add(
    'fax.tif',
    base64(
      'SUkqABQAAAA1Av//k1Bq//wAQAQJAAABAwABAAAAIAAAAAEBAwABAAAAEAAAAAIBAwABAAAAAQAAAAMBAwABAAAABAAAAAYBAwABAAAAAQAAABEBBAABAAAACAAAABYBAwABAAAAEAAAABcBBAABAAAADAAAABwBAwABAAAAAQAAAAAAAAA=',
    ),
    BLACK_QUARTER,
  );
  add('plain.xbm', XBM, BLACK_QUARTER);
  add('wide.xbm', Buffer.from(`\ufeff${XBM.replaceAll('\n', '\r\n')}`, 'utf16le'), BLACK_QUARTER);
  add('plain.svg', svg());
  add('box.svg', svg('viewBox="0 0 32 16"'));
  add('units.svg', svg(`height='0.5in' width="100%" viewBox="0,0,32,16"`), CARD, [96, 48]);
  add('latin.svg', Buffer.from(svg().replace('UTF-8', 'ISO-8859-1'), 'latin1'));
  add('wide.svg', Buffer.from(`\ufeff${svg()}`, 'utf16le'));
  TURNS.forEach((turn, i) => {
    const shown = [turn.map((index) => CARD[index]), i < 4 ? [32, 16] : [16, 32]];
    add(`exif${i + 1}.jpg`, jpegWithExif(i + 1), ...shown);
    if (i !== 5) return;
    add('exif6.png', png({ type: 2, lines: rgbRows(), chunks: [pngChunk('eXIf', exif(6))] }), ...shown);
    add('exif6.webp', webpWithExif(6), ...shown);
    add('exif6.tif', plainTIFF({ 274: [6] }), ...shown);
  });
  return files;
}

/** Bad files by name: `{bytes, cause}`. */
export function badFiles() {
  const files = {};
  const add = (name, bytes, cause) => (files[name] = { bytes: Buffer.from(bytes), cause });
  for (const [name, { bytes }] of Object.entries(goodFiles())) {
    if (!name.startsWith('exif'))
      add(`cut-${name}`, bytes.subarray(0, Math.floor(bytes.length * 0.85)), /file is truncated/);
  }
  const patched = (bytes, at, values) => join(bytes.subarray(0, at), values, bytes.subarray(at + values.length));
  const limit = /it is \d+×\d+ pixels, above the limit of 67108864/;
  const jpeg = encoded('jpeg');
  add('huge.png', png({ width: 100_000, height: 100_000 }), limit);
  add('huge.jpg', patched(jpeg, jpeg.indexOf(Buffer.from([0xff, 0xc0])) + 5, be(2, 60_000, 60_000)), limit);
  add('huge.gif', patched(goodFiles()['plain.gif'].bytes, 6, le(2, 60_000, 60_000)), limit);
  add('huge.webp', patched(LOSSLESS_WEBP, 21, le(4, 0xfffffff)), limit);
  add('huge.bmp', bmp(30_000, 30_000), limit);
  add('huge.ico', icon(1, [[16, 16, png({ width: 100_000, height: 100_000 })]]), limit);
  add('huge.tif', plainTIFF({ 256: [30_000], 257: [30_000] }), limit);
  add('huge.xbm', XBM.replace('32', '9000000'), limit);
  add('huge.svg', svg('width="1e5" height="1e5"'), limit);
  add('flat.png', png({ height: 0 }), /declares a size of 32×0/);
  add('short.png', png({ height: 17 }), /its data is damaged/);
  add('short-rgb.png', png({ height: 17, type: 2, lines: rgbRows() }), /its data is damaged/);
  add('garbled.png', patched(png(), 41, [1, 2, 3, 4]), /its data is damaged/);
  add('garbled-rgb.png', patched(png({ type: 2, lines: rgbRows() }), 41, [1, 2, 3, 4]), /its data is damaged/);
  add('garbled.tif', patched(goodFiles()['lzw.tif'].bytes, 20, [0x92]), /its data is damaged/);
  add('unclosed.svg', svg().replace('/>', '>'), /its data is damaged/);
  add('float.tif', plainTIFF({ 339: [3] }), /floating-point samples are not supported/);
  add('empty.png', [], /it is empty/);
  add('page.png', '<!DOCTYPE html><title>Not found</title><svg></svg>', /it is a web page/);
  add('words.png', 'hello', /its format is unknown/);
  return files;
}
