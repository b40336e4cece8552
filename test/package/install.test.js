/**
 * A user's first hour, in an empty folder outside the checkout. The tests run in order, and build on one another.
 *
 * The package comes from `npm pack`, and the tools from the checkout. `npm run test:git-install` sets INSTALL_FROM=git:
 * the package then comes from the last commit by a git URL, and the tools are installed as docs/testing.md says.
 */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { ROOT } from '../../scripts/source-bundle.js';
import { openPage } from '../support/browser.js';
import { ensureBuilt } from '../support/dist.js';
import { decodePNG } from '../support/pictures.js';
import { sampleFiles, samplesOf } from '../support/samples.js';
import { run, writeFiles } from '../testing/support.js';

const FROM_GIT = process.env.INSTALL_FROM === 'git';
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
const lock = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));

vi.setConfig({ testTimeout: FROM_GIT ? 1_200_000 : 300_000 });

let project;
let tarball;
beforeAll(() => {
  if (!FROM_GIT) ensureBuilt();
  project = realpathSync(mkdtempSync(join(tmpdir(), 'quadkit-')));
  writeFiles(project, {
    'package.json': '{ "name": "app", "private": true, "type": "module" }',
    'scene.ts': `import { UILabel, UIView, UIWindow, type UIScreen } from 'quadkit';
      export default (screen: UIScreen): void => {
        const window = new UIWindow({ screen, backgroundColor: 'white', hidden: false });
        window.addSubview(new UIView({ frame: { x: 2, y: 1, width: 3, height: 2 }, backgroundColor: '#336699' }));
        window.addSubview(new UILabel({ frame: { x: 0, y: 10, width: 40, height: 20 }, text: 'Hi' }));
      };`,
  });
}, 600_000);
afterAll(() => project && rmSync(project, { recursive: true, force: true }));

const inProject = (...path) => join(project, ...path);
const tool = (path, args, env) =>
  run(process.execPath, [inProject('node_modules', path), ...args], { cwd: project, env });
const render = (env) => tool('.bin/quadkit', ['render', 'scene.ts', '--out', 'shot.png', '--size', '40x30'], env);

async function succeed(running) {
  const result = await running;
  expect(result.code, result.output).toBe(0);
  return result;
}

async function addTools(...names) {
  if (FROM_GIT) {
    const versions = names.map((name) => `${name}@${lock.packages[`node_modules/${name}`].version}`);
    return succeed(run('npm', [...INSTALL, '--save-dev', ...versions], { cwd: project }));
  }
  for (const name of names) {
    mkdirSync(dirname(inProject('node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), inProject('node_modules', name), 'junction');
  }
}

test('the package installs with no install script and no native code', async () => {
  let source = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
  if (!FROM_GIT) {
    const { stdout } = await succeed(
      run('npm', ['pack', '--ignore-scripts', '--pack-destination', project], { cwd: ROOT }),
    );
    source = tarball = inProject(stdout.trim().split('\n').at(-1));
  }
  await succeed(run('npm', [...INSTALL, source], { cwd: project }));
  const installed = Object.entries(JSON.parse(readFileSync(inProject('package-lock.json'), 'utf8')).packages);
  expect(installed.filter(([, entry]) => entry.hasInstallScript || entry.os).map(([path]) => path)).toEqual([]);
  expect(installed.length).toBeLessThan(50);
  const files = readdirSync(inProject('node_modules'), { recursive: true });
  expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([]);
  expect(files.filter((file) => /^quadkit.(src|test|scripts)$/.test(file))).toEqual([]);
});

test('publint and arethetypeswrong find nothing wrong', async () => {
  if (FROM_GIT) {
    const pack = ['pack', '--ignore-scripts', inProject('node_modules/quadkit')];
    tarball = inProject((await succeed(run('npm', pack, { cwd: project }))).stdout.trim().split('\n').at(-1));
  }
  const check = (name, ...args) => succeed(run(join(ROOT, 'node_modules/.bin', name), args, { cwd: project }));
  await check('publint', 'run', tarball, '--strict');
  await check('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed');
});

test('the command runs through npx, and the testing entry imports with no vitest', async () => {
  expect((await succeed(run('npx', ['--no', '--', 'quadkit', '--version'], { cwd: project }))).stdout).toBe(
    `${lock.version}\n`,
  );
  expect((await succeed(tool('.bin/quadkit', ['bench', '--list']))).stdout).toContain('Scenes');
  await succeed(run(process.execPath, ['--input-type=module', '-e', "import 'quadkit/testing'"], { cwd: project }));
});

test('each missing piece is named with the command that installs it, and then render writes the right PNG', async () => {
  const failsWith = (text) => ({ code: 1, stderr: expect.stringMatching(text) });
  expect(await render()).toMatchObject(failsWith(/npm install --save-dev gl@9\.0\.0-rc\.10/));
  await addTools('gl');
  if (process.platform === 'linux') {
    expect(await render({ PATH: project })).toMatchObject(failsWith(/sudo apt-get install -y xvfb/));
  }
  expect(await render()).toMatchObject(failsWith(/npm install (--save-dev )?@napi-rs\/canvas/));
  expect(existsSync(inProject('shot.png'))).toBe(false);
  await addTools('@napi-rs/canvas');
  await succeed(render());

  const { width, height, pixel, data } = decodePNG(readFileSync(inProject('shot.png')));
  const points = [...Array(400).keys()].map((i) => [i % 40, Math.floor(i / 40)]);
  const colourAt = ([x, y]) => (x >= 2 && x < 5 && y >= 1 && y < 3 ? [0x33, 0x66, 0x99, 255] : [255, 255, 255, 255]);
  expect([width, height]).toEqual([40, 30]);
  expect(points.map(([x, y]) => pixel(x, y))).toEqual(points.map(colourAt));
  expect(Math.min(...data.subarray(400 * 4))).toBeLessThan(64);
});

/** The colours that the page shows. */
async function coloursOf(page) {
  const { data } = await page.screenshot();
  return new Set(new Uint32Array(Uint8Array.from(data).buffer)).size;
}

test("the README's first program builds with Vite, and draws in Chromium", async () => {
  await addTools('vite', 'vitest', 'typescript');
  writeFiles(project, {
    'main.js': samplesOf('README.md')[0].code,
    'input.js': "import * as testing from 'quadkit/testing'; globalThis.testing = testing;",
    'index.html': `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
      <canvas style="display: block; width: 320px; height: 480px"></canvas>
      <script type="module" src="/main.js"></script><script type="module" src="/input.js"></script>`,
  });
  const { output } = await succeed(tool('vite/bin/vite.js', ['build']));
  expect(output).not.toContain('externalized');
  const built = readdirSync(inProject('dist'), { recursive: true }).filter((file) => file.includes('.'));
  const files = Object.fromEntries(built.map((file) => [file, readFileSync(inProject('dist', file))]));
  const page = await openPage({ withLibrary: false, files: { ...sampleFiles(), ...files } });
  await expect.poll(() => coloursOf(page), { timeout: 60_000 }).toBeGreaterThan(2);
  expect(page.errors).toEqual([]);
});

test.each(['main', 'worker'])('the single file draws from a script tag, compositor: %s', async (compositor) => {
  const page = await openPage({
    withLibrary: false,
    files: { 'quadkit.js': readFileSync(inProject('node_modules/quadkit/dist/quadkit.min.js')) },
    body: `<canvas style="width: 40px; height: 40px"></canvas><script src="quadkit.js"></script><script>
      Quadkit.createScreen({ canvas: document.querySelector('canvas'), compositor: '${compositor}' }).then((screen) =>
        new Quadkit.UIWindow({ screen, backgroundColor: 'teal' }).makeKeyAndVisible());
    </script>`,
  });
  await expect.poll(async () => (await page.screenshot()).pixel(9, 9), { timeout: 60_000 }).toEqual([0, 128, 128, 255]);
  expect(page.errors).toEqual([]);
});

test('the tests of docs/testing.md pass, and fail usefully when a view moves by a pixel', async () => {
  const [card, slide] = samplesOf('docs/testing.md').map(({ code }) => code);
  const vitest = (args, env) => tool('vitest/vitest.mjs', ['run', '--testTimeout=120000', ...args], env);
  writeFiles(project, { 'card.test.js': card, 'slide.test.js': slide });
  expect((await succeed(vitest([]))).output).toMatch(/Snapshots +2 written/);

  writeFiles(project, { 'card.test.js': card.replace('x: 20', 'x: 21') });
  const { code, output } = await vitest([], { CI: 'true' });
  expect(code).toBe(1);
  expect(output).toMatch(/Tests +1 failed \| 1 passed/);
  expect(output).toContain('within 161×80 at (20, 20)');
  expect(output).toContain('UIView (21 20 160 80)');
  expect(output).toMatch(/card\.test\.js:17/);
  const diff = decodePNG(readFileSync(inProject(/diff: +(.*)/.exec(output)[1])));
  expect([19, 20, 21, 179, 180, 181].filter((x) => diff.pixel(x, 22)[1] === 0)).toEqual([20, 180]);
  expect(existsSync(inProject(/report: +(.*)/.exec(output)[1]))).toBe(true);
});

test('the matcher has types', async () => {
  const compilerOptions = {
    module: 'preserve',
    target: 'es2022',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  };
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts', 'scene.ts'] }),
    'typed.ts': `${samplesOf('docs/testing.md')[0].code}
      // @ts-expect-error A tolerance is a number.
      await expect(new UIView()).toMatchRender('a', { tolerance: '2' });`,
  });
  expect((await succeed(tool('typescript/bin/tsc', []))).output).toBe('');
});

test('stack traces lead to the source', async () => {
  const script = "import { UIView } from 'quadkit'; new UIView().alpha = NaN;";
  const { stderr } = await run(process.execPath, ['--enable-source-maps', '--input-type=module', '-e', script], {
    cwd: project,
  });
  expect(stderr).toMatch(/src.views.view\.ts:\d+/);
});
