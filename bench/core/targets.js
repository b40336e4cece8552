import { drewWrongly } from './picture.js';
import { findCase } from './results.js';
import { geometricMean, noiseOfRatio } from './statistics.js';

const SPRITES = ['sprites-10k', 'sprites-100k'];
const LARGE = ['large-blended', 'large-opaque'];
const EVERYTHING_MOVES = [...SPRITES, 'animated-10k', 'animated-100k', ...LARGE, 'tree', 'panels', 'cards'];
const PLAIN_QUADS = [...SPRITES, ...LARGE];
const ALL = [...EVERYTHING_MOVES, 'one-of-10k', 'one-of-100k', 'labels', 'dashboard', 'churn', 'startup'];

/** How many times as fast as a Playwright screenshot a render test is to be. */
export const RENDER_TEST_GOAL = 10;

/** NaN if it was not measured, or the two pictures differ. */
export const renderTestRatio = (test) =>
  test && !drewWrongly(test) ? test.playwrightMs.median / test.quadkitMs.median : NaN;

/** How many times as long ten times as many constrained cells may take to lay out. */
export const LAYOUT_GOAL = 12;

export const layoutGrowth = ({ fewMs, manyMs }) => manyMs.median / fewMs.median;

/** The engines that the goals need on a scene, and those whose allocations they need. */
export function neededForTargets(scene) {
  if (!ALL.includes(scene)) return { engines: [], allocations: [] };
  const engines = ['quadkit', 'pixi', 'pixi-fast'];
  if (PLAIN_QUADS.includes(scene)) engines.push('raw');
  if (scene === 'animated-100k') engines.push('quadkit-worker');
  return { engines, allocations: scene === 'animated-10k' ? ['quadkit'] : [] };
}

/**
 * Judges a run against the project's goals. Each line has the `goal`, the `measured` figure (null if it is missing or
 * the picture was wrong), the `target`, whether that is a `least` or a `most`, and whether it is `met`.
 */
export function judgeTargets(run) {
  const summary = (scene, engine, metric) => {
    const entry = findCase(run, scene, engine);
    const value = entry?.status === 'ok' && !drewWrongly(entry) ? entry[metric] : null;
    return typeof value === 'number' ? { median: value, noise: 0 } : (value ?? { median: NaN, noise: 0 });
  };
  const figure = (...key) => summary(...key).median;
  const against = (scene, metric = 'frameMs', peer = 'pixi', own = 'quadkit') =>
    figure(scene, peer, metric) / figure(scene, own, metric);
  const growth = (metric) => figure('sprites-100k', 'quadkit', metric) / figure('sprites-10k', 'quadkit', metric);
  const aside = (label, ratio) => (Number.isNaN(ratio) ? '' : `${ratio.toFixed(2)}× ${label}`);

  const lines = [];
  const add = (bound, goal, value, target, { detail = '', unit = 'ratio', slack = 0 } = {}) => {
    // A time below the clock's resolution is 0, and gives a ratio that JSON cannot hold.
    const measured = Number.isNaN(value) ? null : Math.min(value, 1e6 * Math.max(1, target));
    const met = measured === null ? null : bound === 'least' ? measured * (1 + slack) >= target : measured <= target;
    lines.push({ goal, measured, target, bound, unit, met, detail });
  };

  const moving = geometricMean(EVERYTHING_MOVES.map((scene) => against(scene)));
  add('least', 'Speed against PixiJS Sprite where everything moves', moving, 2.5, {
    detail: `geometric mean of ${EVERYTHING_MOVES.length} scenes`,
  });
  add('least', 'Speed against PixiJS Sprite, all of 10,000 moving', against('sprites-10k'), 2);
  add('least', 'Speed against PixiJS Sprite, one of 10,000 moving', against('one-of-10k'), 30);
  add('least', 'Speed against PixiJS Sprite, one of 100,000 moving', against('one-of-100k'), 30);

  for (const scene of ALL) {
    const [usual, tuned] = [figure(scene, 'pixi', 'frameMs'), figure(scene, 'pixi-fast', 'frameMs')];
    const peer = usual < tuned ? 'pixi' : 'pixi-fast';
    const slack = noiseOfRatio(summary(scene, peer, 'frameMs'), summary(scene, 'quadkit', 'frameMs'));
    const ratio = Math.min(usual, tuned) / figure(scene, 'quadkit', 'frameMs');
    const detail = Number.isNaN(ratio) ? '' : `${peer}, noise ±${Math.round(slack * 100)}%`;
    add('least', `Speed against PixiJS's fastest form: ${scene}`, ratio, 1, { detail, slack });
  }

  const [onMain, inWorker] = ['quadkit', 'quadkit-worker'].map((own) =>
    against('animated-100k', 'mainMs', 'pixi', own),
  );
  const useWorker = inWorker > onMain || (Number.isNaN(onMain) && inWorker > 0);
  add('least', 'Main-thread time saved, 100,000 declared animations', useWorker ? inWorker : onMain, 10, {
    detail: useWorker
      ? ['in a worker', aside('without', onMain)].filter(Boolean).join('; ')
      : aside('in a worker', inWorker),
  });
  for (const [goal, metric, target] of [
    ['Main-thread time saved, 100,000 moved by script', 'mainMs', 1.5],
    ['Heap saved, 100,000 image views', 'heapBytes', 1],
  ]) {
    const detail = aside('against pixi-fast', against('sprites-100k', metric, 'pixi-fast'));
    add('least', goal, against('sprites-100k', metric), target, { detail });
  }

  for (const scene of PLAIN_QUADS)
    add('most', `Frame time over the raw floor: ${scene}`, 1 / against(scene, 'frameMs', 'raw'), 1.25);
  add('most', 'Growth from 10,000 to 100,000: main-thread time', growth('mainMs'), 12);
  add('most', 'Growth from 10,000 to 100,000: heap', growth('heapBytes'), 12);
  add('most', 'Growth from 10,000 to 100,000: removing them all', growth('removeMs'), 12);
  add('most', 'Allocated in a steady frame, 1,000 animations', figure('animated-10k', 'quadkit', 'allocatedBytes'), 0, {
    unit: 'bytes',
  });
  add(
    'least',
    'Speed of a render test against a Playwright screenshot',
    renderTestRatio(run.renderTest),
    RENDER_TEST_GOAL,
  );
  const layouts = run.layout?.cases ?? [];
  const worst = layouts.length > 0 ? Math.max(...layouts.map(layoutGrowth)) : NaN;
  add('most', 'Growth from 100 to 1,000 constrained cells: layout', worst, LAYOUT_GOAL, {
    detail: layouts.map((entry) => aside(entry.arrangement, layoutGrowth(entry))).join(', '),
  });
  return lines;
}
