import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from 'fast-png';
import fc from 'fast-check';
import { UIImage, UIImagePNGRepresentation } from 'quadkit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { badFiles, corners, distance, goodFiles, jpegWithExif, png, svg } from './image-files.js';

const pixelsOf = async (image) => decode(await UIImagePNGRepresentation(image));

let folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'quadkit-'));
  for (const name of ['card.png', 'card@2x.png', 'only@3x.png']) await writeFile(join(folder, name), png());
  await writeFile(join(folder, 'broken.png'), png().subarray(0, 50));
});
afterAll(() => rm(folder, { recursive: true }));

test.each(Object.entries(goodFiles()))('decodes %s', async (_, { bytes, colors, size, tolerance }) => {
  const before = Buffer.from(bytes);
  const image = await UIImage.load(bytes);
  expect([image.size.width, image.size.height]).toEqual(size);
  expect(distance(corners(await pixelsOf(image)), colors)).toBeLessThanOrEqual(tolerance);
  expect(bytes.equals(before)).toBe(true);
});

test.each(Object.entries(badFiles()))('refuses %s', async (name, { bytes, cause }) => {
  const loading = UIImage.load(new File([bytes], name));
  await expect(loading).rejects.toThrow(`"${name}"`);
  await expect(loading).rejects.toThrow(cause);
});

test('refuses a file that is cut anywhere', async () => {
  const files = goodFiles();
  for (const name of ['rgb.png', 'plain.jpg', 'plain.gif', 'lossless.webp', 'png.ico', 'fax.tif', 'plain.svg']) {
    const { bytes } = files[name];
    for (let length = 0; length < bytes.length - 1; length += 3) {
      await expect(UIImage.load(bytes.subarray(0, length)), `${name} at ${length}`).rejects.toThrow(
        /truncated|unknown|empty|no picture/,
      );
    }
  }
});

test('undoes every PNG row filter as another decoder does', async () => {
  const line = fc.uint8Array({ minLength: 20, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(4), line), { minLength: 1 }), async (lines) => {
      const file = png({
        width: 5,
        height: lines.length,
        lines: lines.map(([, bytes]) => bytes),
        filter: (y) => lines[y][0],
      });
      expect((await pixelsOf(await UIImage.load(file))).data).toEqual(decode(file).data);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('reports the EXIF orientation, and keeps the stored pixels as CGImage', async () => {
  const names = ['up', 'upMirrored', 'down', 'downMirrored', 'leftMirrored', 'right', 'rightMirrored', 'left'];
  const stored = await pixelsOf(await UIImage.load(jpegWithExif(1)));
  for (const [i, orientation] of names.entries()) {
    const image = await UIImage.load(jpegWithExif(i + 1));
    expect(image.imageOrientation).toBe(orientation);
    expect(await pixelsOf(image.CGImage)).toEqual(stored);
    expect(await pixelsOf(new UIImage({ cgImage: image.CGImage, orientation }))).toEqual(await pixelsOf(image));
  }
});

test('takes every kind of source', async () => {
  const path = join(folder, 'card.png');
  const bytes = new Uint8Array(png());
  const padded = new Uint8Array([9, ...bytes]).subarray(1);
  const url = pathToFileURL(path);
  for (const source of [
    path,
    url,
    url.href,
    new Blob([bytes]),
    bytes.buffer,
    padded,
    `data:image/png;base64,${png().toString('base64')}`,
  ]) {
    expect((await UIImage.load(source)).size).toEqual({ width: 32, height: 16 });
  }
  await expect(UIImage.load(7)).rejects.toThrow('source must be a URL');
  await expect(UIImage.load(join(folder, 'none.png'))).rejects.toThrow(/none\.png.*no such file/);
  await expect(UIImage.load(folder)).rejects.toThrow('not a file');
  await expect(UIImage.load(path, { scale: 0 })).rejects.toThrow('scale must be more than zero');
});

test('takes the scale from the name, unless it is given', async () => {
  const path = join(folder, 'card@2x.png');
  expect(await UIImage.load(path)).toMatchObject({ scale: 2, size: { width: 16, height: 8 } });
  expect((await UIImage.load(pathToFileURL(path))).scale).toBe(2);
  expect((await UIImage.load(path, { scale: 4 })).scale).toBe(4);
  expect((await UIImage.load(new File([png()], 'a@2x/card.png'))).scale).toBe(1);
});

test('draws SVG at the scale given, and keeps its size in points', async () => {
  const image = await UIImage.load(Buffer.from(svg()), { scale: 3 });
  expect(image.size).toEqual({ width: 32, height: 16 });
  const { width, data } = await pixelsOf(image);
  expect([width, ...data.subarray(47 * 4, 49 * 4)]).toEqual([96, 255, 0, 0, 255, 0, 255, 0, 255]);
});

test('imageNamed finds, caches, and gives null only for a missing file', async () => {
  const [first, second] = await Promise.all(['card', 'card.png'].map((name) => UIImage.imageNamed(join(folder, name))));
  expect(first.scale).toBe(1);
  expect(second).toBe(first);
  expect(await UIImage.imageNamed(join(folder, 'card'))).toBe(first);
  expect((await UIImage.imageNamed(join(folder, 'only'))).scale).toBe(3);
  expect(await UIImage.imageNamed(join(folder, 'none'))).toBeNull();
  await expect(UIImage.imageNamed(join(folder, 'broken'))).rejects.toThrow('truncated');
});
