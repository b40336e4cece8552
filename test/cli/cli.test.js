/** The built command, in folders that have no package.json and no Quadkit of their own. */
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { openPage } from '../support/browser.js';
import { ensureBuilt } from '../support/dist.js';
import { decodePNG, encodePNG } from '../support/pictures.js';
import { samplesOf } from '../support/samples.js';
import { run, scratchFolder } from '../testing/support.js';

beforeAll(ensureBuilt, 600_000);

function project(files = {}) {
  const folder = scratchFolder(files);
  return {
    quadkit: (line, env) =>
      run(process.execPath, [join(ROOT, 'dist/cli.js'), ...line.split(' ').filter(Boolean)], { cwd: folder, env }),
    read: (name) => readFileSync(join(folder, name)),
    image: (name) => decodePNG(readFileSync(join(folder, name))),
    list: (name = '.') => readdirSync(join(folder, name)).sort(),
  };
}

/** A red square on white, which moves 20 points in a second. `rest` starts on line 7. */
const scene = (rest = '') => `import { UIImage, UIView, UIWindow } from 'quadkit';
export default async function (screen) {
  const window = new UIWindow({ screen, backgroundColor: 'white', hidden: false });
  const square = new UIView({ frame: { x: 0, y: 2, width: 4, height: 4 }, backgroundColor: 'red' });
  window.addSubview(square);
  const moved = UIView.animate({ duration: 1, curve: 'linear' }, () => (square.center = { x: 22, y: 4 }));
  ${rest}
}`;
const squareAt = ({ width, pixel }, y = 3) => [...Array(width).keys()].find((x) => pixel(x, y)[1] === 0);

describe('the command line', () => {
  test('help and the version go to standard output', async () => {
    const { quadkit } = project();
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(await quadkit('--version')).toMatchObject({ code: 0, stdout: `${version}\n`, stderr: '' });
    for (const [line, text] of [
      ['--help', 'Commands'],
      ['render -h', '--duration'],
      ['help render', '--duration'],
      ['bench --help', '--engine'],
    ]) {
      expect(await quadkit(line)).toMatchObject({ code: 0, stdout: expect.stringContaining(text), stderr: '' });
    }
  });

  test.each([
    ['', 'Usage'],
    ['draw', 'unknown command "draw"'],
    ['bench --nothing', 'nothing'],
    ['render', 'takes one scene'],
    ['render b.js', 'no scene at b.js'],
    ['render a.js --colour red', "unknown option '--colour'"],
    ['render a.js --size 320', '--size must be like 320x480'],
    ['render a.js --size 20000x20000', 'past the limit'],
    ['render a.js --time 1,5', '--time must be a number'],
    ['render a.js --fps 60', '--fps needs --duration'],
    ['render a.js --duration 9999', 'the limit is 100000'],
    ['render a.js --duration 1 --out a.gif', '--out must end in .png'],
  ])('"%s" ends with 2', async (line, message) => {
    const { quadkit, list } = project({ 'a.js': scene() });
    expect(await quadkit(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(list()).toEqual(['a.js']);
  });
});

describe('render', () => {
  test('draws at a size, a scale and a time, into a folder that it makes', async () => {
    const { quadkit, image } = project({ 'a.js': scene('setInterval(() => {}, 100);') });
    const result = await quadkit('render a.js --out new/shot.png --size 30x10 --scale 2 --time 0.25');
    expect(result).toMatchObject({ code: 0, stdout: '', stderr: 'Wrote new/shot.png (60×20 pixels)\n' });
    const shot = image('new/shot.png');
    expect([shot.width, shot.height, squareAt(shot, 6)]).toEqual([60, 20, 10]);
  });

  test('runs TypeScript, with imports as bundlers take them', async () => {
    const { quadkit, image } = project({
      'a.ts': `import { UIScreen, UIWindow, UIViewOptions } from 'quadkit';
        import { Level } from './parts/level.js';
        import { Paint } from './parts';
        import data from './data.json';
        export default (screen: UIScreen): void => {
          const options = { backgroundColor: new Paint(Level.high).css(data.blue) } satisfies UIViewOptions;
          new UIWindow({ screen, ...options }).makeKeyAndVisible();
        };`,
      'parts/level.ts': Buffer.from('\ufeffexport enum Level { high = 200 }\r\n', 'utf16le'),
      'parts/index.ts':
        'export class Paint { constructor(private red: number) {} css(blue: number) { return `rgb(${this.red}, 0, ${blue})`; } }',
      'data.json': '{"blue": 50}',
    });
    expect(await quadkit('render a.ts -q')).toMatchObject({ code: 0, output: '' });
    const { width, height, pixel } = image('a.png');
    expect([width, height, pixel(0, 0)]).toEqual([320, 480, [200, 0, 50, 255]]);
  });

  test('runs the scene of docs/cli.md', async () => {
    const { quadkit, image } = project({ 'scene.ts': samplesOf('docs/cli.md')[0].code });
    expect(await quadkit('render scene.ts --size 200x120 --time 2 -q')).toMatchObject({ code: 0, output: '' });
    expect(image('scene.png').pixel(160, 60)).toEqual([255, 99, 71, 255]);
  });

  test('a scene may await its animations, and then load more', async () => {
    const { quadkit, image } = project({
      'a.js': scene(`await moved;
        await new Promise((resolve) => setTimeout(resolve, 50));
        window.layer.contents = await UIImage.load('green.png');
        await UIView.animate({ duration: 1, curve: 'linear' }, () => (square.center = { x: 2, y: 4 }));`),
      'green.png': encodePNG({ width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) }),
    });
    expect(await quadkit('render a.js --size 30x10 --time 1.25 -q')).toMatchObject({ code: 0, output: '' });
    expect([squareAt(image('a.png')), image('a.png').pixel(0, 0)]).toEqual([15, [0, 255, 0, 255]]);
  });

  test('writes a folder of frames with progress, and removes only the frames of an earlier run', async () => {
    const { quadkit, image, list } = project({ 'a.js': scene(), 'out/frame-0009.png': '', 'out/notes.txt': '' });
    const { code, stderr } = await quadkit('render a.js --size 30x10 --time 0.25 --duration 0.75 --fps 4 --out out');
    expect([code, stderr]).toEqual([
      0,
      'Frame 1 of 3\nFrame 2 of 3\nFrame 3 of 3\nWrote out (30×10 pixels, 3 frames)\n',
    ]);
    const frames = ['frame-0000.png', 'frame-0001.png', 'frame-0002.png'];
    expect(list('out')).toEqual([...frames, 'notes.txt']);
    expect(frames.map((name) => squareAt(image(`out/${name}`)))).toEqual([5, 10, 15]);
  });

  test('writes an animated PNG that Chromium plays', async () => {
    const { quadkit, read } = project({ 'a.js': scene() });
    expect(await quadkit('render a.js --size 30x10 --duration 1.6 --fps 2.5')).toMatchObject({ code: 0 });
    const page = await openPage({ files: { 'a.png': read('a.png') } });
    const frames = await page.run(async () => {
      const decoder = new ImageDecoder({ type: 'image/png', data: await (await fetch('a.png')).arrayBuffer() });
      await decoder.tracks.ready;
      const context = new OffscreenCanvas(30, 10).getContext('2d');
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        context.clearRect(0, 0, 30, 10);
        context.drawImage(image, 0, 0);
        const x = Math.floor(context.getImageData(0, 3, 30, 1).data.indexOf(0) / 4);
        frames.push([x, image.duration, context.getImageData(0, 9, 1, 1).data[3]]);
      }
      return frames;
    });
    expect(frames).toEqual([0, 8, 16, 20].map((x) => [x, 400_000, 255]));
  });

  test('says so when the scene shows no window', async () => {
    const { quadkit } = project({ 'a.cjs': 'module.exports = () => {};' });
    expect(await quadkit('render a.cjs')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('showed no window'),
    });
  });
});

describe('a failure ends with 1, names its place, and leaves the old output', () => {
  const typed = `interface A {\n  b: number;\n}\nexport default (screen: A): void => {\n  const n: number = 1; throw new Error('no');\n};`;
  test.each([
    ['a.ts', typed, "a.ts:5:30: Error: no\n  5 |   const n: number = 1; throw new Error('no');"],
    ['A.TS', 'type A = 1;\n\nconst = 2;', 'A.TS:3: SyntaxError'],
    ['a.ts', Buffer.from('// café', 'latin1'), 'a.ts is not UTF-8 text'],
    ['a.ts', 'type A = 1;\nlet a;\nlet a;\nexport {};', "a.ts:3: SyntaxError: Identifier 'a'"],
    ['a.ts', '\nnamespace A { export const b = 1; }', 'a.ts:2: SyntaxError: a namespace'],
    ['a.js', scene('const = 2;'), 'a.js:7: SyntaxError'],
    ['a.js', "\nimport { UINothing } from 'quadkit';", /a\.js:2: SyntaxError.*UINothing/],
    ['a.js', "\nimport './gone.js';", "a.js:2: Error: cannot find the module './gone.js'"],
    ['a.js', scene('square.alpha = NaN;'), /a\.js:7:\d+: RangeError: alpha must be/],
    ['a.js', scene("await UIImage.load('gone.png');"), /a\.js:7.*gone\.png/],
    ['a.js', scene('square.layoutSubviews = () => null.x;'), /a\.js:7:\d+: TypeError.*\(in .*layout/i],
    ['a.js', scene("moved.then(() => { throw new Error('late'); });"), /a\.js:7:\d+: Error: late/],
    ['a.js', scene("throw 'text';"), "a.js: threw 'text'"],
    ['a.js', 'export const a = 1;', 'a.js is not a scene: it has no default export'],
    ['a.js', 'await new Promise(() => {}); export default () => {};', 'waits for something that never happens'],
  ])('%# in %s', async (name, source, message) => {
    const { quadkit, list, read } = project({ [name]: source, 'a.png': 'old' });
    const { code, stderr } = await quadkit(`render ${name} --size 30x10 --duration 2 --fps 2`);
    expect(stderr).toMatch(message);
    expect([code, list(), String(read('a.png'))]).toEqual([1, [name, 'a.png'].sort(), 'old']);
  });

  test('as does a scene that outlasts --timeout, or a place that cannot be written', async () => {
    const { quadkit, list } = project({ 'a.js': scene('await new Promise((r) => setTimeout(r, 1e8));') });
    expect(await quadkit('render a.js --timeout 1')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--timeout'),
    });
    expect(await quadkit('render a.js --out a.js/b.png')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('cannot write a.js/b.png'),
    });
    expect(list()).toEqual(['a.js']);
  });
});

test('an interrupt ends with 130, and leaves nothing', async () => {
  const { quadkit, list } = project({ 'a.js': scene("await moved; console.log('under way');") });
  const running = quadkit('render a.js --size 30x10 --duration 3000 --out new/frames');
  await once(running.child.stdout, 'data');
  running.child.kill('SIGINT');
  expect([(await running).code, list()]).toEqual([130, ['a.js']]);
});
