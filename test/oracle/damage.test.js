/**
 * A frame drawn by damage equals the same frame drawn whole, byte for byte.
 *
 * Two screens get the same random changes (mutations.js). One only ever redraws what changed, so that anything stale
 * stays in it; the other draws each frame from nothing. A failure is reduced to the few steps that cause it.
 * DAMAGE_SEEDS=3,17 runs those seeds alone, and DAMAGE_RUNS=500 searches further.
 */
import { CATransition, setErrorHandler, UIView } from 'quadkit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { savePictures } from '../support/pictures.js';
import { addCrowd, GROUPS, MUTATIONS, stopEmitters } from './mutations.js';
import { createRandom } from './random.js';
import { difference, reduce } from './search.js';
import { World } from './world.js';

const FRAMES = 50;
const RUNS = Number(process.env.DAMAGE_RUNS ?? 20);
const SEEDS = process.env.DAMAGE_SEEDS?.split(',').map(Number) ?? Array.from({ length: RUNS }, (_, seed) => seed);

const ENDING = [{ name: 'stopEmitters', mutation: stopEmitters, id: 0, seed: 0 }, { seconds: 0 }, { seconds: 10 }];

/** A step is a change, or a frame after some seconds. */
function plan(seed) {
  const random = createRandom(seed);
  const steps = [];
  const change = (name, mutation = MUTATIONS[name]) =>
    steps.push({ name, mutation, id: steps.length, seed: random.int(0, 2 ** 30) });

  // Effects redraw large areas, which would hide a fault in the plain cases. So a third of the runs do without them.
  const left =
    seed % 3 === 0 ? Object.keys(GROUPS.APPEARANCE).filter((name) => !/^(hidden|show|clipsToBounds)$/.test(name)) : [];
  const names = Object.entries(MUTATIONS).flatMap(([name, { weight = 1 }]) =>
    left.includes(name) ? [] : Array(weight).fill(name),
  );

  if (seed % 4 === 3) change('crowd', addCrowd);
  for (let i = 0; i < 14; i++) change('insert');
  for (let frame = 0; frame < FRAMES; frame++) {
    steps.push({ seconds: random.pick([0, 1 / 60, 1 / 60, 0.05, 0.2, 0.7]) });
    for (let i = random.pick([0, 1, 1, 1, 2, 3, 8]); i > 0; i--) change(random.pick(names));
  }
  return {
    steps,
    options: { scale: random.pick([1, 1, 2, 1.5]), backgroundColor: random.pick(['white', '#234', null]) },
  };
}

async function play(steps, options) {
  const worlds = [await World.create(options), await World.create(options)];
  const [partial, whole] = worlds;
  const result = { log: [], frames: [], failure: null };
  const fail = (what, fault, length) => ({ ...result, failure: { ...fault, text: `${what}: ${fault.text}`, length } });
  let [previous, changes] = [null, []];
  try {
    for (const [i, step] of [...steps, ...ENDING].entries()) {
      if (step.mutation) {
        result.log.push(partial.apply(step));
        whole.apply(step);
        changes.push(step.name);
        continue;
      }
      result.log.push(`frame after ${step.seconds} s`);
      const actual = await partial.frame(step.seconds);
      const expected = await whole.frame(step.seconds, { whole: true });
      expect(expected.redrawn).toBeGreaterThanOrEqual(1);
      const fault = difference(actual.picture, expected.picture, 0);
      if (fault) return fail('drawn by damage and drawn whole', fault, i + 1);
      const changed = previous !== null && Buffer.compare(previous.data, actual.picture.data) !== 0;
      result.frames.push({ redrawn: actual.redrawn, changed, changes });
      [previous, changes] = [actual.picture, []];
    }

    const fresh = await World.create(options);
    worlds.push(fresh);
    fresh.window.addSubview(partial.root);
    const fault = difference(previous, (await fresh.frame(0)).picture, 1);
    return fault ? fail('the still end and a fresh screen', fault, steps.length) : result;
  } finally {
    for (const world of worlds) world.screen.dispose();
  }
}

const reported = [];
const frames = [];
let reductionsLeft = Number(process.env.ORACLE_REDUCE ?? 1);

beforeAll(() => setErrorHandler((error) => reported.push(error)));
afterAll(() => setErrorHandler(null));

test.each(SEEDS)('damage equals a whole redraw: seed %i', { timeout: 600_000 }, async (seed) => {
  const { steps, options } = plan(seed);
  let result = await play(steps, options);
  expect(reported.splice(0)).toEqual([]);
  if (result.failure) {
    const isReduced = reductionsLeft-- > 0;
    if (isReduced) result = await reduce(steps, (fewer) => play(fewer, options), result);
    const path = savePictures(`damage-${seed}`, result.failure.pictures);
    const log = isReduced ? result.log : ['…', ...result.log.slice(-4)];
    expect.fail(`${result.failure.text}; see ${path}\n${JSON.stringify(options)}\n${log.join('\n')}`);
  }
  frames.push(...result.frames);
  expect(result.frames.filter(({ changed }) => changed).length).toBeGreaterThan(FRAMES / 4);
});

/** Faults that the search has found. A seed's steps change with every new mutation, and these do not. */
const KEPT_CASES = {
  'a squeezed layer with a shadow from its pixels moves': [
    (root) => {
      const layer = { shadowOpacity: 1, shadowRadius: 8, borderWidth: 9 };
      const transform = { a: 0.2, b: 0, c: 0, d: 2, tx: 0, ty: 0 };
      root.addSubview(
        new UIView({ bounds: { x: 0, y: 0, width: 40, height: 30 }, center: { x: 50, y: 70 }, layer, transform }),
      );
    },
    0,
    ({ subviews: [view] }) => (view.center = { x: 150, y: 70 }),
    0,
  ],
  'opacity changes during a transition': [
    (root) => root.addSubview(new UIView({ frame: { x: 20, y: 20, width: 60, height: 60 }, backgroundColor: 'teal' })),
    0,
    ({ subviews: [view] }) => {
      view.layer.addAnimation(new CATransition({ type: 'fade', duration: 1 }));
      UIView.animate({ duration: 1 }, () => (view.alpha = 0.2));
    },
    0.2,
    0.3,
  ],
  'skewed and reduced images have neighbours in the atlas': [
    addCrowd,
    0,
    (root) => (root.subviews[0].transform = { a: 1, b: 0, c: -0.376, d: 1, tx: 0, ty: 0 }),
  ],
};

test.each(Object.keys(KEPT_CASES))('damage equals a whole redraw: %s', { timeout: 600_000 }, async (name) => {
  const toStep = (step, id) =>
    typeof step === 'number'
      ? { seconds: step }
      : { name: 'insert', id, seed: id, mutation: (_view, random, world) => void step(world.root, random, world) };
  const { failure } = await play(KEPT_CASES[name].map(toStep), { scale: 2, backgroundColor: null });
  expect(failure?.text ?? reported.splice(0)).toEqual([]);
});

test('most frames that changed were redrawn in part, and every mutation took part in some', () => {
  const changed = frames.filter((frame) => frame.changed);
  const inPart = changed.filter(({ redrawn }) => redrawn < 1);
  expect(inPart.length).toBeGreaterThan(changed.length / 2);
  const seen = new Set(inPart.flatMap(({ changes }) => changes));
  expect(Object.keys(MUTATIONS).filter((name) => !seen.has(name))).toEqual([]);
});
