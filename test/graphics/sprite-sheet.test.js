import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { UIImage, UIImagePNGRepresentation, UIImageView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { expect, onTestFinished, test } from 'vitest';
import { BLUE, CLEAR, corners, GREEN, png, RED, WHITE } from './image-files.js';

const rect = (x, y, w, h) => ({ x, y, w, h });
const FRAMES = {
  red: { frame: rect(0, 0, 16, 8) },
  turned: { frame: rect(0, 0, 16, 32), rotated: true },
  trimmed: {
    frame: rect(16, 0, 16, 8),
    trimmed: true,
    spriteSourceSize: rect(6, 5, 16, 8),
    sourceSize: { w: 22, h: 13 },
  },
};
const load = (json, options) => UIImage.loadSheet(Buffer.from(JSON.stringify(json)), { image: png(), ...options });
const cornersOf = async (image) => corners(decode(await UIImagePNGRepresentation(image)));

test.each([
  ['hash', FRAMES],
  ['array', Object.entries(FRAMES).map(([filename, frame]) => ({ filename, ...frame }))],
])('cuts plain, rotated and trimmed frames from the %s form', async (_, frames) => {
  const { images, animations } = await load({ frames, animations: { blink: ['trimmed', 'red'] } });
  expect([...images.keys()]).toEqual(['red', 'turned', 'trimmed']);
  expect(await cornersOf(images.get('red'))).toEqual([RED, RED, RED, RED]);
  expect(images.get('turned').size).toEqual({ width: 16, height: 32 });
  expect(await cornersOf(images.get('turned'))).toEqual([GREEN, WHITE, RED, BLUE]);
  expect(images.get('trimmed').size).toEqual({ width: 22, height: 13 });
  expect(await cornersOf(images.get('trimmed'))).toEqual([CLEAR, CLEAR, CLEAR, GREEN]);
  expect(animations.get('blink')[1]).toBe(images.get('red'));
});

test('finds the picture beside the JSON, in any Unicode encoding', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'quadkit-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'café@2x.png'), png());
  const text = JSON.stringify({ frames: FRAMES, meta: { image: 'café@2x.png', scale: '1' } });
  const path = join(folder, 'sheet.json');
  for (const bytes of [
    text,
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    await writeFile(path, bytes);
    expect((await UIImage.loadSheet(path)).images.get('red').size).toEqual({ width: 8, height: 4 });
  }
  await writeFile(path, Buffer.from(text, 'latin1'));
  await expect(UIImage.loadSheet(path)).rejects.toThrow(/sheet\.json.*Save it as UTF-8/);
});

test('takes the scale from the option, then from meta.scale', async () => {
  const json = { frames: FRAMES, meta: { scale: '2' } };
  expect((await load(json, { image: await UIImage.load(png()) })).images.get('red').scale).toBe(2);
  expect((await load(json, { scale: 3 })).images.get('red').scale).toBe(3);
});

test.each([
  [{}, 'frames must be an object'],
  [{ frames: { a: { frame: rect(20, 0, 16, 8) } } }, '"a" reaches outside the picture'],
  [{ frames: { a: { frame: rect(0, 0, 1.5, 8) } } }, 'frames["a"].frame.w must be a whole number'],
  [{ frames: { a: { ...FRAMES.red, sourceSize: { w: 1e5, h: 1e5 } } } }, 'above the limit'],
  [{ frames: { a: { ...FRAMES.red, sourceSize: { w: 2, h: 2 } } } }, 'does not fit'],
  [{ frames: [0, 1].map(() => ({ filename: 'a', ...FRAMES.red })) }, 'two frames are named "a"'],
  [{ frames: FRAMES, animations: { run: ['none'] } }, '"none", which is no frame'],
])('refuses a bad sheet: %#', async (json, message) => {
  await expect(load(json)).rejects.toThrow(message);
});

test('a frame shows nothing of its neighbours, at any scale or offset', async () => {
  const screen = await createHeadlessScreen({ width: 120, height: 60 });
  onTestFinished(() => screen.dispose());
  const view = new UIImageView({ image: (await load({ frames: FRAMES })).images.get('red') });
  const window = new UIWindow({ screen, backgroundColor: 'black' });
  window.addSubview(view);
  window.makeKeyAndVisible();
  for (const scale of [0.25, 1.5, 7]) {
    for (const x of [0, 0.3, 0.9]) {
      view.frame = { x, y: 0, width: 16 * scale, height: 8 * scale };
      const shot = await screen.snapshot();
      expect(shot.pixel(2, 1)).toEqual(RED);
      expect(shot.data.some((value, i) => value > 0 && (i % 4 === 1 || i % 4 === 2))).toBe(false);
    }
  }
});
