import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareResults } from '../../bench/core/compare.js';
import { judgeTargets, neededForTargets } from '../../bench/core/targets.js';
import { builtInScenes } from '../../bench/scenes/index.js';
import { bench, FIXTURE, fixture, scratchFolder } from './helpers.js';

const changed = (change) =>
  compareResults(fixture(), fixture(change))
    .changes.filter(({ verdict }) => verdict !== 'same')
    .map(({ metric, verdict }) => `${metric} ${verdict}`);

describe('comparison', () => {
  // Noise of 3% and 4% makes 5%, and with the threshold 15% is allowed.
  test.each([
    [57, []],
    [58, ['frameMs worse']],
    [44, []],
    [43, ['frameMs better']],
  ])('50 ms becoming %i', (median, expected) => {
    expect(changed((entry) => Object.assign(entry.frameMs, { median, noise: 0.04 }))).toEqual(expected);
  });

  test('a noisy run proves nothing', () => {
    expect(changed((entry) => Object.assign(entry.frameMs, { median: 70, noise: 0.5 }))).toEqual([]);
  });

  test('counts and memory can regress', () => {
    const change = (entry) => Object.assign(entry, { drawCalls: 2, heapBytes: 6e6, textureBytes: 2048 });
    expect(changed(change)).toEqual(['drawCalls worse', 'heapBytes worse']);
  });

  test('a case that now fails, or draws the wrong picture, has regressed', () => {
    expect(changed((entry) => Object.assign(entry, { status: 'failed', reason: 'no' }))).toEqual(['status worse']);
    expect(changed((entry) => (entry.picture.status = 'different'))).toEqual(['status worse']);
  });

  test('other counts, and main-thread times by another method, are not compared', () => {
    expect(changed((entry) => Object.assign(entry, { count: 5, drawCalls: 99 }))).toEqual([]);
    expect(changed((entry, run) => ([entry.mainMs.median, run.mainThreadMethod] = [99, 'elapsed']))).toEqual([]);
  });

  test('results with nothing in common are refused, not passed', () => {
    const other = fixture((entry, run) => run.cases.forEach((each) => (each.count = 1)));
    expect(() => compareResults(fixture(), other)).toThrow('Nothing to compare');
  });

  test('two machines are compared, with a note', () => {
    const other = fixture((entry, run) => Object.assign(run, { renderer: 'gpu', rendererName: 'Kiosk' }));
    expect(compareResults(fixture(), other).notes[0]).toBe('The renderers differ: Test renderer before, Kiosk now.');
  });

  test('the exit code tells of a regression, and the threshold is in percent', async () => {
    const file = join(scratchFolder(), 'new.json');
    const slower = (entry, run) => {
      entry.frameMs.median = 75;
      run.cases.pop();
    };
    writeFileSync(file, JSON.stringify(fixture(slower)));
    const { code, stdout } = await bench('--from', file, '--compare', FIXTURE);
    expect(code).toBe(1);
    expect(stdout).toMatch(/sprites-10k quadkit +frame +50.0 ms +75.0 ms +\+50% +14% +WORSE/);
    expect((await bench('--from', file, '--compare', FIXTURE, '--threshold', '50')).code).toBe(0);
  });
});

describe('goals', () => {
  const FRAME = { quadkit: 10, 'quadkit-worker': 10, pixi: 40, 'pixi-fast': 9.6, raw: 5 };
  const MAIN = { quadkit: 4, 'quadkit-worker': 1, pixi: 20, 'pixi-fast': 2, raw: 1 };
  /** Exactly the cases that `--targets` measures. */
  const cases = () =>
    builtInScenes.flatMap(({ name: scene }) =>
      neededForTargets(scene).engines.map((engine) => ({
        scene,
        engine,
        status: 'ok',
        frameMs: { median: FRAME[engine], noise: scene === 'tree' ? 0 : 0.05 },
        mainMs: { median: MAIN[engine], noise: 0 },
        heapBytes: scene.endsWith('100k') ? 130 : 10,
        removeMs: 1,
        allocatedBytes: neededForTargets(scene).allocations.includes(engine) ? 0 : null,
      })),
    );
  const renderTest = (median, status = 'same') => ({
    quadkitMs: { median },
    playwrightMs: { median: 200 },
    picture: { status },
  });
  const layout = (...medians) => ({
    cases: medians.map((median) => ({ arrangement: 'framed', fewMs: { median: 10 }, manyMs: { median } })),
  });
  const line = (run, words) => judgeTargets(run).find(({ goal }) => goal.includes(words));

  test('what --targets measures is enough for every goal', () => {
    const run = { cases: cases(), renderTest: renderTest(10), layout: layout(100) };
    expect(judgeTargets(run).filter(({ met }) => met === null)).toEqual([]);
  });

  test.each([
    [layout(100, 120), 12, true],
    [layout(130, 100), 13, false],
    [undefined, null, null],
  ])('layout is judged by its worse arrangement: %#', (measurement, measured, met) => {
    expect(line({ cases: [], layout: measurement }, 'constrained')).toMatchObject({ measured, met, target: 12 });
  });

  test.each([
    [renderTest(20), 10, true],
    [renderTest(25), 8, false],
    [renderTest(20, 'different'), null, null],
    [undefined, null, null],
  ])('the render test: %#', (measurement, measured, met) => {
    expect(line({ cases: [], renderTest: measurement }, 'render test')).toMatchObject({ measured, met, target: 10 });
  });

  test.each([
    ['everything moves', 4, true],
    ['one of 100,000', 4, false],
    ['fastest form: cards', 0.96, true],
    ['fastest form: tree', 0.96, false],
    ['declared animations', 20, true],
    ['moved by script', 5, true],
    ['Heap saved', 1, true],
    ['raw floor', 2, false],
    ['100,000: heap', 13, false],
    ['Allocated', 0, true],
  ])('%s', (words, measured, met) => {
    expect(line({ cases: cases() }, words)).toMatchObject({ measured: expect.closeTo(measured), met });
  });

  test('a wrong picture earns nothing', () => {
    const run = { cases: cases() };
    run.cases.find(({ scene, engine }) => scene === 'cards' && engine === 'quadkit').picture = { status: 'different' };
    expect(line(run, 'everything moves')).toMatchObject({ measured: null, met: null });
  });
});
