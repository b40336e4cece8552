import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { decode } from 'fast-png';
import { UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { assertRender } from 'quadkit/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makePicture } from '../support/pictures.js';
import { chunk, savePNG } from './png-forms.js';
import { scratchFolder } from './support.js';

// White, with a black block, and a last column that is clear. The odd size leaves packed rows a part of a byte.
const [WIDTH, HEIGHT] = [13, 9];
function picture(blockX = 3) {
  const result = makePicture(WIDTH, HEIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH - 1; x++) {
      const level = x >= blockX && x < blockX + 4 && y >= 2 && y < 7 ? 0 : 255;
      result.data.set([level, level, level, 255], (y * WIDTH + x) * 4);
    }
  }
  return result;
}

let screen;
beforeAll(async () => {
  screen = await createHeadlessScreen({ width: WIDTH, height: HEIGHT });
  const frame = { x: 0, y: 0, width: WIDTH - 1, height: HEIGHT };
  const window = new UIWindow({ screen, frame, backgroundColor: 'white', hidden: false });
  window.addSubview(new UIView({ frame: { x: 3, y: 2, width: 4, height: 5 }, backgroundColor: 'black' }));
});
afterAll(() => screen.dispose());

const against = (bytes, update = 'none') =>
  assertRender(screen, 'a', { directory: scratchFolder({ 'a.png': bytes }), update });

const FORMS = [
  ...[2, 4, 8].map((depth) => ({ color: 'palette', depth })),
  ...[2, 4, 8, 16].map((depth) => ({ color: 'grey', depth, clear: 85 })),
  ...['greyAlpha', 'rgb', 'rgba'].flatMap((color) => [8, 16].map((depth) => ({ color, depth, clear: 85 }))),
  { color: 'rgba', depth: 8, filter: 2 },
].flatMap((form) => [false, true].map((interlaced) => ({ ...form, interlaced })));

test.each(FORMS)(
  'a golden saved again as $color, $depth bits, interlaced $interlaced, reads the same',
  async (form) => {
    await expect(against(savePNG(picture(), form))).resolves.toBeUndefined();
    await expect(against(savePNG(picture(4), form))).rejects.toThrow('10 pixels differ');
  },
);

test('a gamma chunk, and bytes after the end, change nothing', async () => {
  const file = savePNG(picture(), { color: 'palette', chunks: [chunk('gAMA', [0, 1, 0x86, 0xa0])] });
  await expect(against(Buffer.concat([file, Buffer.from('\n')]))).resolves.toBeUndefined();
});

test('a new golden has the exact pixels and its format version, and the same bytes each time', async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  for (const directory of [first, second]) await assertRender(screen, 'a', { directory, update: 'new' });
  const { data, text } = decode(readFileSync(join(first, 'a.png')), { checkCrc: true });
  expect(data).toEqual(picture().data);
  expect(text).toEqual({ 'Quadkit render format': '1' });
  expect(readFileSync(join(second, 'a.png'))).toEqual(readFileSync(join(first, 'a.png')));
});

test.each([
  ['tEXt', Buffer.from('2')],
  ['zTXt', Buffer.concat([Buffer.of(0), deflateSync('2')])],
  ['iTXt', Buffer.from('\0\0en\0\x002')],
])('a newer format version in a %s chunk is refused, even when updating', async (type, value) => {
  const file = savePNG(picture(), {
    chunks: [chunk(type, Buffer.concat([Buffer.from('Quadkit render format\0'), value]))],
  });
  await expect(against(file, 'all')).rejects.toThrow(/a\.png has format version "2".* up to version 1\. Upgrade/);
});

const good = savePNG(picture(), {});
const huge = chunk('IHDR', Buffer.from('000f0000000f00000806000000', 'hex'));
test.each([
  ['empty', '', 'it is empty'],
  ['text', 'hello', 'not a PNG'],
  ['a pointer', 'version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
  ['converted', Buffer.from(good.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'), '.gitattributes'],
  ['cut', good.subarray(0, -20), 'cut short'],
  ['changed', good.map((byte, i) => (i === 44 ? byte ^ 1 : byte)), 'checksum'],
  ['huge', Buffer.concat([good.subarray(0, 8), huge, good.subarray(33)]), 'above the limit'],
])('a golden that is %s fails with the cause, and only an update replaces it', async (_, bytes, cause) => {
  const directory = scratchFolder({ 'a.png': bytes });
  await expect(assertRender(screen, 'a', { directory, update: 'new' })).rejects.toThrow(cause);
  await assertRender(screen, 'a', { directory, update: 'all' });
  expect(decode(readFileSync(join(directory, 'a.png'))).data).toEqual(picture().data);
});

test('every name gives its own file, inside the folder', async () => {
  const root = scratchFolder();
  const directory = join(root, 'in');
  const names = ['../up', '..', '.', join(root, 'abs'), 'a/b', 'a%2Fb', 'a\\b', 'C:x', 'nul', 'a\0b', 'a\nb', '日本 é'];
  for (const name of names) await assertRender(screen, name, { directory, update: 'new' });
  expect(readdirSync(root)).toEqual(['in']);
  const files = readdirSync(directory);
  expect(files).toHaveLength(names.length);
  expect(files).toEqual(
    expect.arrayContaining(['%2E.%2Fup.png', 'a%2Fb.png', 'a%252Fb.png', '%6Eul.png', '日本 é.png']),
  );
});

test.each([[''], [' '], [undefined], [3], ['x'.repeat(231)]])('the name %j is refused', async (name) => {
  await expect(assertRender(screen, name, { directory: scratchFolder() })).rejects.toThrow('assertRender: the name');
});

test('an update replaces a link, and leaves what it led to', async () => {
  const root = scratchFolder();
  mkdirSync(join(root, 'in'));
  writeFileSync(join(root, 'notes.txt'), 'notes');
  symlinkSync(join(root, 'notes.txt'), join(root, 'in/a.png'));
  await assertRender(screen, 'a', { directory: join(root, 'in'), update: 'all' });
  expect(readFileSync(join(root, 'notes.txt'), 'utf8')).toBe('notes');
});
