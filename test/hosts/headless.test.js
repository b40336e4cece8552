import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSER_BUNDLE, ROOT } from '../../scripts/source-bundle.js';

const RED = [255, 0, 0, 255];

function fill(screen, backgroundColor) {
  const window = new UIWindow({ screen, backgroundColor });
  window.makeKeyAndVisible();
  return window;
}

describe('a headless screen', () => {
  test('has the size in points times the scale, and is clear where nothing is drawn', async () => {
    const screen = await createHeadlessScreen({ width: 30, height: 10.5, scale: 2 });
    const shot = await screen.snapshot();
    expect([shot.width, shot.height, screen.compositor]).toEqual([60, 21, 'main']);
    expect(shot.data.every((byte) => byte === 0)).toBe(true);
    screen.dispose();
    await expect(screen.snapshot()).rejects.toThrow('disposed');
  });

  test.each([20, 30])('takes over the context of one that was disposed, and none of its picture', async (width) => {
    const first = await createHeadlessScreen({ width: 20, height: 10 });
    fill(first, 'red');
    await first.snapshot();
    const { gl } = first.$context.sink.options;
    first.dispose();
    const second = await createHeadlessScreen({ width, height: 10 });
    expect(second.$context.sink.options.gl === gl).toBe(true);
    expect((await second.snapshot()).data).toEqual(new Uint8Array(width * 10 * 4));
    fill(second, 'blue');
    first.dispose();
    await expect(first.snapshot()).rejects.toThrow('disposed');
    expect((await second.snapshot()).pixel(width - 1, 9)).toEqual([0, 0, 255, 255]);
    second.dispose();
  });

  test('lives beside others, each with its own clock and picture', async () => {
    const screens = await Promise.all([40, 50, 60].map((width) => createHeadlessScreen({ width, height: 10 })));
    const windows = screens.map((screen) => fill(screen, 'black'));
    UIView.animate({ duration: 1, curve: 'linear' }, () =>
      windows.forEach((window) => (window.backgroundColor = 'red')),
    );
    await Promise.all(screens.map((screen, i) => screen.advance(0.2 * (i + 1))));
    const reds = (list) => Promise.all(list.map(async (screen) => (await screen.snapshot()).pixel(39, 9)[0]));
    expect(await reds(screens)).toEqual([51, 102, 153]);
    screens.splice(1, 1)[0].dispose();
    await screens[0].advance(0.6);
    expect(await reds(screens)).toEqual([204, 153]);
    for (const screen of screens) screen.dispose();
  });

  test.each([
    [undefined, 'options'],
    [{ height: 10 }, 'width'],
    [{ width: 10, height: -1 }, 'height'],
    [{ width: 10, height: Infinity }, 'height'],
    [{ width: 10, height: 10, scale: '2' }, 'scale'],
    [{ width: 16385, height: 1 }, 'limit'],
    [{ width: 4000, height: 4000, scale: 2 }, 'limit'],
  ])('refuses %j, naming the %s', async (options, name) => {
    await expect(createHeadlessScreen(options)).rejects.toThrow(new RegExp(`^createHeadlessScreen: .*${name}`));
  });
});

const SCRIPT = `
import { UIWindow } from './src/index.node.ts';
import { createHeadlessScreen } from './src/headless.ts';

async function draw() {
  const screen = await createHeadlessScreen({ width: 8, height: 8 });
  new UIWindow({ screen, backgroundColor: 'red' }).makeKeyAndVisible();
  return [screen, (await screen.snapshot()).pixel(4, 4)];
}

try {
  for (const [screen] of await Promise.all([draw(), draw()])) screen.dispose();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const [, pixel] = await draw();
  console.log(JSON.stringify({ pixel, display: process.env.DISPLAY }));
  if (process.argv[2]) process.kill(process.pid, process.argv[2]);
} catch (error) {
  console.log(JSON.stringify({ error: error.message }));
}
`;

describe('a script of its own', () => {
  let folder;
  const inFolder = (...path) => join(folder, ...path);

  /** A folder for PATH, whose `Xvfb` is this shell script. */
  function withXvfb(name, script) {
    mkdirSync(inFolder(name));
    writeFileSync(inFolder(name, 'Xvfb'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return inFolder(name);
  }

  /** Gives what the script printed, once it has ended. */
  function run(project, environment, ...parameters) {
    const env = { ...process.env, DISPLAY: undefined, NODE_PATH: undefined, ...environment };
    return new Promise((resolve, reject) => {
      const command = [inFolder(project, 'script.mjs'), ...parameters];
      execFile(process.execPath, command, { env, timeout: 60_000 }, (error, output) => {
        if (error && error.signal !== parameters[0]) reject(error);
        else resolve(JSON.parse(output));
      });
    });
  }

  function isRunning(pid) {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'quadkit-headless-'));
    const stdin = { contents: SCRIPT, resolveDir: ROOT };
    const { outputFiles } = await build({ ...BROWSER_BUNDLE, splitting: false, stdin });
    for (const project of ['with-gl', 'without-gl']) {
      mkdirSync(inFolder(project));
      writeFileSync(inFolder(project, 'script.mjs'), outputFiles[0].contents);
    }
    symlinkSync(join(ROOT, 'node_modules'), inFolder('with-gl', 'node_modules'));
  });

  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['exits without dispose', []],
    ['is killed', ['SIGKILL']],
  ])('draws with no display on one Xvfb, which ends when the script %s', async (_, parameters) => {
    const name = `noting${parameters.length}`;
    const PATH = withXvfb(name, `echo $$ >> '${inFolder(name, 'pids')}'; PATH='${process.env.PATH}' exec Xvfb "$@"`);
    expect(await run('with-gl', { PATH }, ...parameters)).toEqual({ pixel: RED });
    const pids = readFileSync(inFolder(name, 'pids'), 'utf8').trim().split('\n');
    expect(pids).toHaveLength(1);
    await expect.poll(() => isRunning(pids[0]), { timeout: 120_000 }).toBe(false);
  });

  test('uses the DISPLAY that it is given, and starts its own when that has died', async () => {
    const number = 1000 + (process.pid % 30_000);
    const flags = [`:${number}`, '-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '64x64x24'];
    const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
    // Naming the protocol keeps a client from trying TCP next.
    const DISPLAY = `unix/:${number}`;
    try {
      await once(server.stdout, 'data');
      expect(await run('with-gl', { DISPLAY, PATH: folder })).toEqual({ pixel: RED, display: DISPLAY });
    } finally {
      server.kill();
      await once(server, 'exit');
    }
    expect(await run('with-gl', { DISPLAY })).toEqual({ pixel: RED, display: DISPLAY });
  });

  test('is told the command that installs gl', async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules/gl/package.json'), 'utf8'));
    expect((await run('without-gl', {})).error).toMatch(new RegExp(`npm install .*gl@${version}$`));
  });

  test('is told the command that installs Xvfb', async () => {
    const { error } = await run('with-gl', { PATH: folder });
    expect(error).toMatch(/Xvfb is not installed.*sudo apt-get install -y xvfb/);
  });

  test('is told why Xvfb stopped', async () => {
    const { error } = await run('with-gl', { PATH: withXvfb('failing', 'echo no room >&2; exit 1') });
    expect(error).toContain('Xvfb stopped (no room)');
  });
});
