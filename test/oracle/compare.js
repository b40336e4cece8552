import { makePicture, savePictures } from '../support/pictures.js';
import { NOT_COMPARED, tolerances } from './edges.js';
import { SCENE_SIZE } from './scenes.js';

/** How many failures of one run are reduced to a small scene. Each takes some seconds. */
const REDUCED_FAILURES = Number(process.env.ORACLE_REDUCE ?? 1);

const WRONG = '255,0,0,255';
const knownTolerances = new WeakMap();

/**
 * `compared` is the share of pixels that were compared, and `covered` the share that were compared and, in the expected
 * picture, are not the scene's background. `map` shows wrong pixels red, edges black and blurred areas grey.
 */
export function compare(scene, actual, expected) {
  if (actual.width !== expected.width || actual.height !== expected.height) throw new Error('The sizes differ');
  const { width, height } = expected;
  if (knownTolerances.get(scene)?.length !== width * height)
    knownTolerances.set(scene, tolerances(scene, width / SCENE_SIZE));
  const allowed = knownTolerances.get(scene);
  const map = makePicture(width, height);
  const mapColors = new Uint32Array(map.data.buffer);
  const result = { wrong: 0, worst: null, place: null, compared: 0, covered: 0, map };
  let worstExcess = 0;
  for (let i = 0; i < allowed.length; i++) {
    mapColors[i] = allowed[i] === NOT_COMPARED ? 0xff000000 : allowed[i] > 2 ? 0xffcccccc : 0xffffffff;
    if (allowed[i] === NOT_COMPARED) continue;
    let [difference, fromBackground] = [0, 0];
    for (let c = 0; c < 4; c++) {
      difference = Math.max(difference, Math.abs(actual.data[i * 4 + c] - expected.data[i * 4 + c]));
      fromBackground = Math.max(fromBackground, Math.abs(scene.color[c] - expected.data[i * 4 + c]));
    }
    result.compared += 1 / allowed.length;
    if (fromBackground > 8) result.covered += 1 / allowed.length;
    if (difference <= allowed[i]) continue;
    result.wrong++;
    mapColors[i] = 0xff0000ff;
    if (difference - allowed[i] <= worstExcess) continue;
    worstExcess = difference - allowed[i];
    const [is, should] = [actual, expected].map(({ data }) => data.subarray(i * 4, i * 4 + 4).join());
    result.place = [i % width, Math.floor(i / width)];
    result.worst = `(${result.place.join(', ')}) is ${is}, not ${should}: off by ${difference}`;
  }
  return result;
}

export async function compareScenes(scenes, subject, reference) {
  const [expected, actual] = await Promise.all([reference.draw(scenes), subject.draw(scenes)]);
  return scenes.map((scene, i) => {
    const result = compare(scene, actual[i], expected[i]);
    return { ...result, scene, pictures: [actual[i], expected[i], result.map] };
  });
}

/** Every scene that has one node or one property less. */
function* simplifications(node, isRoot = true) {
  const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));
  const children = node.children ?? [];
  const withChildren = (list) => (list.length > 0 ? { ...node, children: list } : without(node, 'children'));
  for (const i of children.keys()) yield withChildren(children.toSpliced(i, 1));
  for (const [i, child] of children.entries()) {
    if (child.children) yield withChildren(children.toSpliced(i, 1, ...child.children));
    for (const simpler of simplifications(child, false)) yield withChildren(children.with(i, simpler));
  }
  if (isRoot) return;
  for (const key of Object.keys(node)) if (!['size', 'position', 'children'].includes(key)) yield without(node, key);
  for (const key of ['part', 'stretch']) {
    const canDrop = node.contents?.[key] && (key === 'stretch' || !node.contents.stretch);
    if (canDrop) yield { ...node, contents: without(node.contents, key) };
  }
}

async function reduce(failure, subject, reference, place = failure.place) {
  const batch = 3;
  const candidates = [...simplifications(failure.scene)];
  for (let i = 0; i < candidates.length; i += batch) {
    const results = await compareScenes(candidates.slice(i, i + batch), subject, reference);
    // The same pixel must stay wrong, or the search drifts to scenes that CSS cannot express.
    const smaller = results.find(({ map }) => map.pixel(...place).join() === WRONG);
    if (smaller) return reduce(smaller, subject, reference, place);
  }
  return failure;
}

/** A line for each scene that differs. It saves the subject's picture, the reference's and the map, side by side. */
export async function describeFailures(name, seeds, results, subject, reference) {
  const lines = [];
  for (const [i, result] of results.entries()) {
    if (result.wrong === 0) continue;
    const path = savePictures(`${name}-${seeds[i]}`, result.pictures);
    let line = `seed ${seeds[i]}: ${result.wrong} pixels differ; ${result.worst}; see ${path}`;
    if (lines.length < REDUCED_FAILURES) {
      const { scene, worst, pictures } = await reduce(result, subject, reference);
      savePictures(`${name}-${seeds[i]}-reduced`, pictures);
      line += `\n  reduced, ${worst}, in ${JSON.stringify(scene)}`;
    }
    lines.push(line);
  }
  return lines;
}
