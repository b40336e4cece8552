/** The built command, on files of Interface Builder's. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { SAMPLE } from '../../examples/shared/storyboard.js';
import { ROOT } from '../../scripts/source-bundle.js';
import { ensureBuilt } from '../support/dist.js';
import { decodePNG, encodePNG } from '../support/pictures.js';
import { run, scratchFolder } from '../testing/support.js';

beforeAll(ensureBuilt, 600_000);

const profile = readFileSync(join(ROOT, 'test/nib/Profile.xib'), 'utf8');
const render = (cwd, line) => run(process.execPath, [join(ROOT, 'dist/cli.js'), 'render', ...line.split(' ')], { cwd });
const imageIn = (folder, name) => decodePNG(readFileSync(join(folder, name)));
const red = (width, height) =>
  encodePNG({
    width,
    height,
    data: new Uint8Array(width * height * 4).map((_, at) => (at % 4 === 0 || at % 4 === 3 ? 255 : 0)),
  });
const imageSet = (filename) =>
  JSON.stringify({ images: [{ scale: '1x' }, { filename, scale: '2x', idiom: 'universal' }] });

test('a xib is drawn at its design size, with images and colours from the assets', async () => {
  const color = (components, more) => ({ color: { 'color-space': 'srgb', components }, ...more });
  const dark = color(
    { red: '0', green: '0', blue: '0' },
    { appearances: [{ appearance: 'luminosity', value: 'dark' }] },
  );
  const folder = scratchFolder({
    'Profile.xib': profile,
    'A.xcassets/People/Portrait.imageset/Contents.json': `// Edited by hand\n${imageSet('p@2x.png').replace(']', ',]')}`,
    'A.xcassets/People/Portrait.imageset/p@2x.png': red(80, 80),
    'A.xcassets/Brand.colorset/Contents.json': JSON.stringify({
      colors: [dark, color({ red: '0x10', green: '32', blue: '1.000', alpha: '1.000' })],
    }),
  });
  expect(await render(folder, 'Profile.xib --assets A.xcassets')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('image'),
  });
  const { width, height, pixel } = imageIn(folder, 'Profile.png');
  expect([width, height, pixel(141, 21), pixel(139, 21), pixel(20, 520)]).toEqual([
    320,
    568,
    [255, 0, 0, 255],
    [255, 255, 255, 255],
    [16, 32, 255, 255],
  ]);
});

test('constraints that conflict are a warning, and the picture is drawn', async () => {
  const second = '$&\n<constraint firstAttribute="height" constant="90"/>';
  const folder = scratchFolder({ 'P.xib': profile.replace(/<constraint firstAttribute="height".*/, second) });
  expect(await render(folder, 'P.xib')).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /P.xib: warning: these constraints cannot all hold:\n.*44 'P.xib:43'\n.*90 'P.xib:44'/,
    ),
  });
  // The row is still 44 high, and ends 16 above the bottom.
  const { pixel } = imageIn(folder, 'P.png');
  expect([pixel(20, 507), pixel(20, 508)]).toEqual([
    [255, 255, 255, 255],
    [51, 102, 153, 255],
  ]);
});

test('no name leads out of the assets', async () => {
  const names = ['../secret', '../secret.png', 'Up', 'Link', 'Linked'];
  const views = names.map(
    (name) => `<imageView image="${name}"><rect key="frame" x="0" y="0" width="9" height="9"/></imageView>`,
  );
  const folder = scratchFolder({
    'Profile.xib': profile.replace('<subviews>', `<subviews>${views.join('')}`),
    'secret.png': red(2, 2),
    'A.xcassets/Up.imageset/Contents.json': imageSet('../../secret.png'),
    'A.xcassets/Link.imageset/Contents.json': imageSet('link.png'),
  });
  for (const link of ['Link.imageset/link.png', 'Linked.png'])
    symlinkSync(join(folder, 'secret.png'), join(folder, 'A.xcassets', link));
  const { code, stderr } = await render(folder, 'Profile.xib --assets A.xcassets');
  expect(code).toBe(0);
  for (const name of names) expect(stderr).toContain(`Profile.xib:17: warning: the image "${name}" is missing`);
});

test('--scene and --size choose what of a storyboard is drawn, and faults are one line', async () => {
  const folder = scratchFolder({
    'Main.storyboard': SAMPLE,
    'Old.xib': '<archive type="com.apple.InterfaceBuilder3.CocoaTouch.XIB"/>',
    'Built.nib/objects.nib': 'NIBArchive',
  });
  expect(await render(folder, 'Main.storyboard --scene Trail --size 200x300 -q')).toMatchObject({
    code: 0,
    stderr: '',
  });
  // Below the bar and inside the margins is a picture in the system's indigo.
  const { width, pixel } = imageIn(folder, 'Main.png');
  expect([width, pixel(30, 100)]).toEqual([200, [88, 86, 214, 255]]);
  for (const [line, code, text] of [
    ['Main.storyboard --scene Nope', 1, /no scene "Nope". Its scenes are:\n {2}"Start"/],
    ['Main.storyboard --assets Nope', 2, /--assets must be a folder/],
    ['Old.xib', 1, /^quadkit: Old.xib:1: this is in Xcode 4's archive format.*\n$/],
    ['Built.nib', 1, /compiled nib/],
  ])
    expect(await render(folder, line)).toMatchObject({ code, stderr: expect.stringMatching(text) });
});

test('check-frames finds the saved frames again, and notices one that is wrong', async () => {
  const folder = scratchFolder({ 'Good.xib': profile, 'Wrong.xib': profile.replace('x="148"', 'x="150"') });
  const { code, stdout } = await run(process.execPath, [join(ROOT, 'scripts/check-frames.js'), folder], { cwd: ROOT });
  expect(stdout).toContain('Differs (solved): Wrong.xib:33 <button> save: saved 150 0 140 44, found 148 0 140 44');
  expect([code, stdout]).toEqual([1, expect.stringContaining('Placed by constraints or a stack view: 7 of 8 within')]);
});
