import { describe, expect, test } from 'vitest';
import { PACES, Runner } from '../../bench/core/runner.js';
import { ENGINES } from '../../bench/engines/catalog.js';
import { checkScene, chooseEngines } from '../../bench/node/plan.js';
import { requirePackages } from '../../bench/node/tools.js';
import { bench, FIXTURE, fixturePath } from './helpers.js';

describe('the command line', () => {
  test.each([
    [['--scene', 'nope'], 'There is no scene "nope". Choose from: sprites-10k'],
    [['--scene', './nope.js'], 'There is no scene module at ./nope.js'],
    [['--engine', 'quadkit,nope'], 'There is no engine "nope"'],
    [['--engine', ','], '--engine needs a value'],
    [['--renderer', 'vulkan'], 'There is no renderer "vulkan"'],
    [['--count', '10,000'], '--count must be a whole number from 1 to 1000000, not "10,000"'],
    [['--count', '10.000'], '--count must be a whole number'],
    [['--count', '1000001'], '--count must be a whole number'],
    [['--fast'], "Unknown option '--fast'"],
    [['--port', '8000'], '--port needs --serve'],
    [['--serve', '--json', 'a.json'], '--json cannot be used with --serve'],
    [['--compare', 'nope.json'], 'There is no file at nope.json'],
    [['--from', FIXTURE, '--json', fixturePath('')], 'it is a folder'],
    [['--engine', 'pixi', '--renderer', 'headless-gl'], 'Only quadkit and raw run on headless-gl'],
    [['--engine', 'raw', '--browser', fixturePath('nope')], 'There is no browser at'],
  ])('%j is refused', async (argv, message) => {
    expect(await bench(...argv)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('help and the list', async () => {
    expect(await bench('-h')).toMatchObject({ code: 0, stdout: expect.stringContaining('--compare <file>') });
    expect((await bench('--list')).stdout).toMatch(/sprites-100k +100,000 sprites of 4 px/);
  });

  test('peers that are not installed are left out with a note, unless they were named', () => {
    const { engines, notes } = chooseEngines({}, () => null);
    expect(engines.map(({ name }) => name)).toEqual(['quadkit', 'quadkit-worker', 'raw', 'dom']);
    expect(notes[0]).toContain('npm install --save-dev pixi.js @lightningjs/renderer phaser konva');
    expect(() => chooseEngines({ engine: ['konva'] }, () => null)).toThrow('npm install --save-dev konva');
    expect(() => requirePackages(['esbuild', 'no-such-tool'])).toThrow('Run: npm install --save-dev no-such-tool');
  });

  test.each([
    [undefined, 'its default export must be a scene'],
    [{ name: 'a' }, 'setup must be a function'],
    [{ name: 'a', setup() {}, needs: ['fly'] }, 'needs must be an array of: sprite'],
    [{ name: 'a', setup() {}, count: 0.5 }, 'count must be a whole number'],
  ])('a malformed scene is refused: %#', (scene, message) => {
    expect(() => checkScene(scene, 'a.js')).toThrow(`a.js: ${message}`);
  });
});

test('engines take turns in a changing order, and one that fails spoils no other', async () => {
  const turns = [];
  let open = 0;
  const replies = { counts: {}, turn: { finished: [4], submitted: [1] }, gpuTimes: [] };
  const driver = {
    together: true,
    async open({ engine: { name } }) {
      open++;
      return {
        async call(method) {
          if (name === 'dom' && method === 'build') throw new Error('out of memory\n  at somewhere');
          if (method === 'turn') turns.push(name);
          return replies[method] ?? null;
        },
        close: () => open--,
      };
    },
  };
  const engines = ENGINES.filter(({ name }) => ['quadkit', 'pixi', 'raw', 'dom'].includes(name));
  const cases = await new Runner(driver, { ...PACES.quick, turns: 2 }).measureScene({
    scene: { name: 'a', needs: ['label'] },
    engines,
  });
  expect(turns.slice(2)).toEqual(['quadkit', 'pixi', 'pixi', 'quadkit']);
  expect(cases.map(({ status, reason, frameMs }) => [status, reason ?? frameMs.median])).toEqual([
    ['ok', 4],
    ['ok', 4],
    ['skipped', 'its adapter has no label'],
    ['failed', 'out of memory'],
  ]);
  expect(open).toBe(0);
});
