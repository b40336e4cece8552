/** A picture is `{width, height, data}`: straight-alpha RGBA bytes, top row first. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from 'fast-png';
import { ROOT } from '../../scripts/source-bundle.js';

export function makePicture(width, height, data = new Uint8Array(width * height * 4)) {
  const pixel = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  return { width, height, data, pixel };
}

/** Reads an 8-bit RGB or RGBA file, without the premultiplying that a canvas would do. */
export function decodePNG(bytes) {
  const { width, height, data, channels, depth } = decode(bytes);
  if (depth !== 8 || channels < 3) throw new Error(`decodePNG: ${channels} channels of ${depth} bits`);
  if (channels === 4) return makePicture(width, height, data);
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++) for (let c = 0; c < 3; c++) rgba[i * 4 + c] = data[i * 3 + c];
  return makePicture(width, height, rgba);
}

export function encodePNG({ width, height, data }) {
  return encode({ width, height, data, channels: 4 });
}

export function crop(picture, x, y, width, height) {
  const part = makePicture(width, height);
  for (let row = 0; row < height; row++) {
    const start = ((y + row) * picture.width + x) * 4;
    part.data.set(picture.data.subarray(start, start + width * 4), row * width * 4);
  }
  return part;
}

/** Writes pictures of one size side by side to test-output/<name>.png, and gives the path. */
export function savePictures(name, pictures) {
  const gap = 4;
  const { width, height } = pictures[0];
  const sheet = makePicture(pictures.length * (width + gap) - gap, height);
  pictures.forEach(({ data }, i) => {
    for (let y = 0; y < height; y++) {
      sheet.data.set(data.subarray(y * width * 4, (y + 1) * width * 4), (y * sheet.width + i * (width + gap)) * 4);
    }
  });
  mkdirSync(join(ROOT, 'test-output'), { recursive: true });
  const path = join(ROOT, 'test-output', `${name}.png`);
  writeFileSync(path, encodePNG(sheet));
  return path;
}
