import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../core/results.js';
import { MAX_COUNT } from '../core/runner.js';
import { neededForTargets } from '../core/targets.js';
import { ENGINES, OPERATIONS } from '../engines/catalog.js';
import { builtInScenes } from '../scenes/index.js';
import { prepareForNode } from './bundle.js';
import { checkChoice } from './options.js';
import { installedVersion, ownVersion } from './tools.js';

export const CAPACITY_SCENE = builtInScenes.find(({ name }) => name === 'sprites-10k');

const namesOf = (items) => items.map(({ name }) => name);

/** Refuses a scene module's export unless it has the documented shape. */
export function checkScene(scene, file) {
  const expect = (holds, message) => {
    if (!holds) throw new UsageError(`${file}: ${message}`);
  };
  expect(typeof scene === 'object' && scene !== null, 'its default export must be a scene, {name, setup}');
  const { name, setup, title = '', count = 1, needs = [], engines = [], background = '#000000', tolerance = 0 } = scene;
  const within = (list, choices) => Array.isArray(list) && list.every((item) => choices.includes(item));
  expect(typeof name === 'string' && name !== '', 'name must be a string that is not empty');
  expect(typeof setup === 'function', 'setup must be a function');
  expect(typeof title === 'string', 'title must be a string');
  expect(
    Number.isInteger(count) && count >= 1 && count <= MAX_COUNT,
    `count must be a whole number from 1 to ${MAX_COUNT}`,
  );
  expect(within(needs, OPERATIONS), `needs must be an array of: ${OPERATIONS.join(', ')}`);
  expect(within(engines, namesOf(ENGINES)), `engines must be an array of: ${namesOf(ENGINES).join(', ')}`);
  expect(/^#[0-9a-f]{6}$/i.test(background), 'background must be a colour of the form #rrggbb');
  expect(Number.isFinite(tolerance) && tolerance >= 0 && tolerance <= 255, 'tolerance must be a number from 0 to 255');
  return scene;
}

async function loadSceneFile(file) {
  if (!existsSync(file)) throw new UsageError(`There is no scene module at ${file}`);
  const { urls, remove } = await prepareForNode([resolve(file)]);
  try {
    const module = await import(urls[0]).catch((error) => {
      throw new UsageError(`${file} could not be loaded: ${error.message}`);
    });
    return checkScene(module.default, file);
  } finally {
    await remove();
  }
}

/** Gives the scenes that were asked for, and the paths of those that are modules, by name. */
export async function chooseScenes(wanted = namesOf(builtInScenes)) {
  const scenes = [];
  const sceneFiles = new Map();
  for (const item of wanted) {
    if (!/[\\/.]/.test(item)) {
      checkChoice('scene', item, namesOf(builtInScenes));
      scenes.push(builtInScenes.find(({ name }) => name === item));
      continue;
    }
    const scene = await loadSceneFile(item);
    if (sceneFiles.has(scene.name) || namesOf(builtInScenes).includes(scene.name)) {
      throw new UsageError(`${item}: there is already a scene named "${scene.name}"`);
    }
    scenes.push(scene);
    sceneFiles.set(scene.name, resolve(item));
  }
  return { scenes, sceneFiles };
}

/** Gives the engines to run, with their versions. One that was named must be installed; others are left out. */
export function chooseEngines({ engine: named, targets }, versionOf = installedVersion) {
  for (const name of named ?? []) checkChoice('engine', name, namesOf(ENGINES));
  const wanted =
    named ?? (targets ? builtInScenes.flatMap(({ name }) => neededForTargets(name).engines) : namesOf(ENGINES));
  const all = ENGINES.filter(({ name }) => wanted.includes(name)).map((engine) => ({
    ...engine,
    version: engine.package ? versionOf(engine.package) : engine.name.startsWith('quadkit') ? ownVersion() : null,
  }));
  const absent = all.filter((engine) => engine.package && engine.version === null);
  if (absent.length === 0) return { engines: all, notes: [] };
  const command = `npm install --save-dev ${[...new Set(absent.map((engine) => engine.package))].join(' ')}`;
  const names = namesOf(absent).join(', ');
  if (named) throw new UsageError(`Not installed: ${names}. Run: ${command}`);
  return {
    engines: all.filter((engine) => !absent.includes(engine)),
    notes: [`Left out because they are not installed: ${names}. Run: ${command}`],
  };
}

/** What the runner is to measure. */
export function makePlan(options, scenes, engines) {
  const jobs = scenes.map((scene) => {
    const needed = options.targets ? neededForTargets(scene.name) : { engines: [], allocations: [] };
    const chosen = needed.engines.length > 0 ? engines.filter(({ name }) => needed.engines.includes(name)) : engines;
    return {
      scene,
      count: options.count,
      engines: chosen,
      allocations: options.allocations ? namesOf(chosen) : needed.allocations,
    };
  });
  const capacity = options.capacity || !(options.scene || options.targets || options.count);
  return { jobs, capacity: capacity ? { scene: CAPACITY_SCENE, engines } : null };
}
