/**
 * Random scenes against Chromium's rendering of the same scenes from CSS, and the browser host against the Node host.
 * ORACLE_SEEDS=3,17 runs those seeds alone. Pictures of failures go to test-output/.
 */
import { describe, expect, onTestFinished, test } from 'vitest';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { compare, compareScenes, describeFailures } from './compare.js';
import { browserRenderer, cssRenderer, nodeRenderer } from './renderers.js';
import { CONTENT_MODES, isPlainBox, randomScene, walk } from './scenes.js';

const CHOSEN = process.env.ORACLE_SEEDS?.split(',').map(Number);
const range = (first, count) => Array.from({ length: count }, (_, i) => first + i);

const RUNS = [
  { name: 'views', effects: false, scale: 1, seeds: range(0, 140) },
  { name: 'views', effects: false, scale: 2, seeds: range(140, 40) },
  { name: 'views', effects: false, scale: 1.5, seeds: range(180, 20) },
  { name: 'effects', effects: true, scale: 1, seeds: range(1000, 100) },
  { name: 'effects', effects: true, scale: 2, seeds: range(1100, 20) },
]
  .map((run) => ({ ...run, seeds: run.seeds.filter((seed) => CHOSEN?.includes(seed) ?? true) }))
  .filter((run) => run.seeds.length > 0)
  .map((run) => ({ ...run, scenes: run.seeds.map((seed) => randomScene(seed, run)) }));

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

async function open(...renderers) {
  const opened = await Promise.all(renderers);
  onTestFinished(() => Promise.all(opened.map((renderer) => renderer.close())));
  return opened;
}

/** Each scene is compared twice, and drawn in Node once. */
const drawnInNode = new WeakMap();

async function sharedNodeRenderer(scale) {
  const { draw, close } = await nodeRenderer(scale);
  async function drawOnce(scenes) {
    for (const scene of scenes) if (!drawnInNode.has(scene)) drawnInNode.set(scene, (await draw([scene]))[0]);
    return scenes.map((scene) => drawnInNode.get(scene));
  }
  return { draw: drawOnce, close };
}

async function expectAlike(name, { seeds, scenes }, subject, reference) {
  const results = await compareScenes(scenes, subject, reference);
  const failures = await describeFailures(name, seeds, results, subject, reference);
  if (failures.length > 0) expect.fail(`${failures.length} of ${scenes.length} scenes differ\n${failures.join('\n')}`);
  expect(Math.min(...results.map(({ compared }) => compared))).toBeGreaterThan(0.5);
  // The means describe a whole run, not a few chosen seeds.
  if (CHOSEN) return;
  expect(mean(results.map(({ compared }) => compared))).toBeGreaterThan(0.8);
  expect(mean(results.map(({ covered }) => covered))).toBeGreaterThan(0.3);
}

describe.each(RUNS)('$name at scale $scale', { timeout: 600_000 }, (run) => {
  test('match CSS in Chromium', async () => {
    await expectAlike(`css-${run.name}`, run, ...(await open(sharedNodeRenderer(run.scale), cssRenderer(run.scale))));
  });

  test.each(COMPOSITOR_MODES)('are alike in Node and in the browser, compositor: %s', async (compositor) => {
    const renderers = await open(browserRenderer(run.scale, compositor), sharedNodeRenderer(run.scale));
    // The modes share their renderer, so each takes every other scene.
    const own = (_, i) => CHOSEN || COMPOSITOR_MODES[i % 2] === compositor;
    const share = { seeds: run.seeds.filter(own), scenes: run.scenes.filter(own) };
    await expectAlike(`browser-${compositor}-${run.name}`, share, ...renderers);
  });
});

describe('the comparison itself', () => {
  const nodesOf = (seeds, effects) => seeds.flatMap((seed) => [...walk(randomScene(seed, { effects }))]);
  const rotates = (node) => node.transform?.some(([kind]) => kind === 'rotate');

  test('the scenes hold every feature many times', () => {
    const [views, effects] = [nodesOf(range(0, 200), false), nodesOf(range(1000, 120), true)];
    const count = (nodes, has) => nodes.filter(([node, ancestors]) => has(node, ancestors)).length;
    const counts = {
      deep: count(views, (_, ancestors) => ancestors.length >= 4),
      scrolled: count(views, (node) => node.origin && node.children),
      rotatedClip: count(views, (node) => node.clips && node.children && rotates(node)),
      nestedClip: count(views, (node, ancestors) => node.clips && ancestors.some(({ clips }) => clips)),
      group: count(views, (node) => node.alpha && node.children && node.color),
      hidden: count(views, (node) => node.children?.some(({ hidden }) => hidden)),
      part: count(views, (node) => node.contents?.part),
      stretch: count(views, (node) => node.contents?.stretch),
      boxShadow: count(effects, (node) => node.shadow && !node.clips && isPlainBox(node)),
      contentShadow: count(effects, (node) => node.shadow && !node.clips && !isPlainBox(node)),
      hardImage: count(views, (node) => node.contents?.image.cut),
    };
    for (const mode of CONTENT_MODES) counts[mode] = count(views, (node) => node.contents?.mode === mode);
    for (const key of [
      'cornerRadius',
      'border',
      'shadow',
      'gradient',
      'mask',
      'anchor',
      'zPosition',
      'perspective',
      'backdropBlur',
    ]) {
      counts[key] = count(effects, (node) => node[key]);
    }
    for (const mode of ['add', 'multiply', 'screen']) counts[mode] = count(effects, (node) => node.blendMode === mode);
    expect(Object.entries(counts).filter(([, times]) => times < 10)).toEqual([]);
  });

  test('catches a scene that is slightly wrong', async () => {
    const image = {
      width: 20,
      height: 20,
      scale: 1,
      colors: [
        [255, 0, 0, 255],
        [0, 255, 0, 255],
        [0, 0, 255, 255],
        [9, 9, 9, 255],
      ],
    };
    const child = {
      size: [80, 50],
      position: [90, 60],
      contents: { image, mode: 'scaleToFill', stretch: [5, 5, 10, 10] },
    };
    const panel = {
      size: [120, 100],
      position: [100, 100],
      color: [200, 100, 0, 255],
      alpha: 0.6,
      clips: true,
      transform: [['rotate', 0.4]],
      children: [child],
    };
    const sceneWith = (change) => ({
      size: [200, 200],
      position: [100, 100],
      color: [0, 0, 80, 255],
      children: [{ ...panel, ...change }],
    });
    const changes = [
      {},
      { position: [103, 100] },
      { color: [200, 108, 0, 255] },
      { alpha: 0.62 },
      { clips: false },
      { cornerRadius: 14 },
      { transform: [['rotate', 0.44]] },
      { children: [{ ...child, contents: { ...child.contents, stretch: [6, 5, 9, 10] } }] },
    ];
    const [ours, css] = await open(nodeRenderer(1), cssRenderer(1));
    const [expected] = await css.draw([sceneWith({})]);
    const pictures = await ours.draw(changes.map(sceneWith));
    const caught = pictures.map((picture) => compare(sceneWith({}), picture, expected).wrong > 0);
    expect(caught).toEqual(changes.map((_, i) => i > 0));
  });
});
