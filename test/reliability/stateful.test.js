/**
 * Random programs over the whole API of views and layers, with bad values, exceptions and changes from inside callbacks.
 * None may crash Quadkit, lose a completion, leave anything behind, or draw anything but what a full redraw does.
 *
 * STATEFUL_STEPS sets the number of steps, and STATEFUL_SEEDS=3,17 runs those programs alone. A failure is reduced to the
 * few steps that cause it.
 */
import { setErrorHandler, UIWindow } from 'quadkit';
import { afterAll, expect, test } from 'vitest';
import { Prop } from '../../src/commit/properties.ts';
import { findEntry } from '../../src/layers/animation/motion.ts';
import { forEachInSubtree } from '../../src/layers/tree.ts';
import { openScopes } from '../../src/platform/errors.ts';
import { difference, reduce } from '../oracle/search.js';
import { createRandom } from '../oracle/random.js';
import { savePictures } from '../support/pictures.js';
import { CALLS, ELSEWHERE, HOOKS } from './stateful/calls.js';
import { LAYER_CLASSES, membersOf, Stage, VIEW_CLASSES } from './stateful/stage.js';
import { takeStep } from './stateful/steps.js';
import { Twins } from './stateful/twins.js';
import { VALUES } from './stateful/values.js';

const STEPS_IN_RUN = 250;
const RUNS = Math.ceil(Number(process.env.STATEFUL_STEPS ?? 3000) / STEPS_IN_RUN);
const SEEDS = process.env.STATEFUL_SEEDS?.split(',').map(Number) ?? Array.from({ length: RUNS }, (_, seed) => seed);
/** The levels by which two compositors may differ. */
const ROUNDING = 2;
const CLASSES = [...VIEW_CLASSES, ...LAYER_CLASSES];

/** After some of the steps comes a frame, which is not counted as one. */
function plan(seed) {
  const random = createRandom(seed);
  return Array.from({ length: STEPS_IN_RUN }, (_, id) => {
    const step = { id, seed: random.int(0, 2 ** 30), makes: id < 12 };
    return id >= 12 && random.chance(0.25) ? [step, { seconds: random.pick([0, 1 / 60, 0.05, 0.2, 0.7]) }] : [step];
  }).flat();
}

const twinsByScale = new Map();
const used = new Set();
const frames = { all: 0, changed: 0, inPart: 0 };

afterAll(() => {
  setErrorHandler(null);
  for (const twins of twinsByScale.values()) twins.dispose();
});

function check(holds, text) {
  if (!holds) throw new Error(text);
}

function comparePictures(what, actual, expected, levels) {
  const fault = difference(actual, expected, levels);
  if (fault) throw Object.assign(new Error(`${what}: ${fault.text}`), { pictures: fault.pictures });
}

function checkTree({ screen }) {
  let [layers, animations] = [0, 0];
  forEachInSubtree(screen.$root, (layer) => {
    layers++;
    findEntry(layer, () => void animations++);
    check(layer.$context === screen.$context, 'a layer in the tree is not on the screen');
    for (const child of layer.sublayers ?? []) check(child.superlayer === layer, 'a sublayer has another superlayer');
  });
  check(screen.stats.layers === layers - 1, 'the screen has miscounted its layers');
  check(screen.$context.animationCount === animations, 'the screen has miscounted its animations');
  check(openScopes.length === 0, 'a transaction, block or graphics context was left open');
}

async function drawFrame(stage, twins, seconds) {
  stage.log.push(`frame after ${seconds} s`);
  const before = stage.screen.stats.pixelsRedrawn;
  await stage.otherScreen.advance(seconds);
  await stage.screen.advance(seconds);
  const { partial, whole } = await twins.pictures();
  const redrawn = stage.screen.stats.pixelsRedrawn - before;
  if (difference(partial, whole, 0)) {
    // The twin's images may lie elsewhere in its atlases, and so be filtered with other rounding. A redraw must be exact.
    comparePictures('drawn by damage and by the twin', partial, whole, ROUNDING);
    comparePictures('drawn by damage and drawn whole', partial, await twins.redraw(partial), 0);
  }
  checkTree(stage);
  frames.all++;
  if (stage.picture && Buffer.compare(stage.picture.data, partial.data) !== 0) {
    frames.changed++;
    if (redrawn < partial.width * partial.height) frames.inPart++;
  }
  return (stage.picture = partial);
}

/** A compositor that is given the tree afresh draws the same. Only the old pictures of transitions cannot be given. */
async function compareWithFresh(stage, twins) {
  stage.traps = [];
  forEachInSubtree(stage.screen.$root, (layer) => {
    if (findEntry(layer, ({ prop }) => prop === Prop.transition)) layer.removeAllAnimations();
    // What the model animates by drawing is drawn again when it is sent.
    if (findEntry(layer, ({ prop }) => prop >= Prop.firstLocal)) layer.setNeedsDisplay();
  });
  const before = await drawFrame(stage, twins, 0);
  twins.restart();
  comparePictures('the end and a fresh compositor', before, await stage.screen.snapshot(), ROUNDING);
}

async function clear(stage) {
  const screens = [stage.screen, stage.otherScreen];
  stage.traps = [];
  for (const finger of stage.fingers) stage.touch.cancel(finger);
  stage.touch.hover(null);
  for (const window of [stage.window, ...stage.made]) if (window instanceof UIWindow) window.screen = null;
  for (const screen of [...screens, ...screens]) await screen.advance(1);
  for (const object of stage.made) (object.layer ?? object).removeAllAnimations();
  for (const screen of screens) await screen.advance(1);
}

function checkNothingIsLeft({ screen, otherScreen, completions, planted }) {
  const wrong = completions.findIndex((calls) => calls !== 1);
  check(wrong < 0, `a completion was called ${completions[wrong]} times`);
  for (const { heard } of planted) check(heard === 1, `an exception was heard of ${heard} times`);
  for (const { stats, $context: context } of [screen, otherScreen]) {
    check(stats.layers === 0 && context.animationCount === 0, 'layers or animations are left on the screen');
    check(context.frameCallbacks.size === 0 && context.timers.nextTime === Infinity, 'the empty screen is not idle');
  }
}

/** Screens are shared between runs, because building their programs takes longer than a run. */
async function play(steps, scale) {
  if (!twinsByScale.has(scale)) twinsByScale.set(scale, await Twins.create(scale));
  const twins = twinsByScale.get(scale);
  const stage = new Stage(twins, used);
  setErrorHandler((error) => stage.hear(error));
  let [length, error] = [0, null];
  try {
    for (const step of steps) {
      length++;
      if ('seconds' in step) await drawFrame(stage, twins, step.seconds);
      else takeStep(stage, step);
      if (stage.crashes.length > 0) throw stage.crashes[0];
    }
    await compareWithFresh(stage, twins);
  } catch (thrown) {
    error = thrown;
  }
  try {
    await clear(stage);
    checkNothingIsLeft(stage);
    if (stage.crashes.length > 0) throw stage.crashes[0];
  } catch (thrown) {
    error ??= thrown;
    twinsByScale.delete(scale);
    twins.dispose();
  }
  return { log: stage.log, failure: error && { error, length } };
}

let reductionsLeft = Number(process.env.ORACLE_REDUCE ?? 1);

test.each(SEEDS)('a random program: seed %i', { timeout: 600_000 }, async (seed) => {
  const [steps, scale] = [plan(seed), seed % 4 === 3 ? 1.5 : 1];
  let result = await play(steps, scale);
  if (!result.failure) return;
  const isReduced = reductionsLeft-- > 0;
  if (isReduced) result = await reduce(steps, (fewer) => play(fewer, scale), result);
  const { error } = result.failure;
  const see = error.pictures ? `; see ${savePictures(`stateful-${seed}`, error.pictures)}` : '';
  const log = isReduced ? result.log : ['…', ...result.log.slice(-4)];
  throw new Error(`${error.message}${see}\n${log.join('\n')}`, { cause: error });
});

test('every public member of a view or a layer can be in a step', () => {
  const names = (kind) => CLASSES.flatMap((Class) => membersOf(Class)[kind]);
  expect(names('setters').filter((name) => !(name in VALUES))).toEqual([]);
  const isKnown = (name) => name in CALLS || HOOKS.includes(name) || ELSEWHERE.includes(name);
  expect(names('methods').filter((name) => !isKnown(name))).toEqual([]);
});

test('the steps reached most members, and changed the picture, mostly in part', () => {
  const names = [...Object.keys(VALUES), ...Object.keys(CALLS), ...HOOKS].filter((name) => !name.includes('.'));
  if (process.env.STATEFUL_STEPS)
    console.log(
      frames,
      'not reached:',
      names.filter((name) => !used.has(name)),
    );
  expect(names.filter((name) => used.has(name)).length).toBeGreaterThan(names.length * 0.85);
  expect(frames.changed).toBeGreaterThan(frames.all / 2);
  expect(frames.inPart).toBeGreaterThan(frames.changed / 2);
});
