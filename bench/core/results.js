import { HEIGHT, WIDTH } from './session.js';

export const FORMAT = 'quadkit-bench';
export const VERSION = 1;

/** A mistake of the person who runs the benchmark. Its message is all that they need to see. */
export class UsageError extends Error {}

/** Starts a results document. Runs are added to it, one for each renderer. */
export function createResults({ machine, pace, scenes, engines }) {
  const { rounds, turns, turnSeconds, starts } = pace;
  return {
    format: FORMAT,
    version: VERSION,
    date: new Date().toISOString(),
    machine,
    settings: { width: WIDTH, height: HEIGHT, rounds, turns, turnSeconds, starts },
    scenes: scenes.map(({ name, title }) => ({ name, title: title ?? 'views' })),
    engines: engines.map(({ name, title, version }) => ({ name, title, version: version ?? null })),
    runs: [],
  };
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isAmount = (value) => Number.isFinite(value) && value >= 0;

function checkResults(results, name) {
  const expect = (path, holds, what, value) => {
    if (!holds)
      throw new UsageError(`${name}: ${path} must be ${what}, not ${JSON.stringify(value)?.slice(0, 60) ?? 'missing'}`);
  };
  const fields = (path, object, keys, test, what) => {
    for (const key of keys) expect(`${path}${key}`, test(object[key]), what, object[key]);
  };
  const texts = (path, object, ...keys) => fields(path, object, keys, (value) => typeof value === 'string', 'a string');
  const amounts = (path, object, ...keys) => fields(path, object, keys, isAmount, 'a number, 0 or more');
  const optional = (path, object, ...keys) =>
    amounts(path, object, ...keys.filter((key) => (object[key] ?? null) !== null));
  const list = (path, value, check) => {
    expect(path, Array.isArray(value), 'an array', value);
    value.forEach((item, i) => {
      expect(`${path}[${i}]`, isObject(item), 'an object', item);
      check(`${path}[${i}].`, item);
    });
  };

  const checkCase = (path, entry, seen) => {
    texts(path, entry, 'scene', 'engine');
    amounts(path, entry, 'count');
    const key = JSON.stringify([entry.scene, entry.engine]);
    if (seen.has(key)) throw new UsageError(`${name}: ${path.slice(0, -1)} repeats ${entry.engine} on ${entry.scene}`);
    seen.add(key);
    expect(
      `${path}status`,
      ['ok', 'failed', 'skipped'].includes(entry.status),
      '"ok", "failed" or "skipped"',
      entry.status,
    );
    if (entry.status !== 'ok') return;
    for (const field of ['frameMs', 'mainMs', 'gpuMs']) {
      if (field !== 'frameMs' && (entry[field] ?? null) === null) continue;
      fields(path, entry, [field], isObject, 'an object');
      amounts(`${path}${field}.`, entry[field], 'median', 'p99', 'spread', 'noise');
    }
    optional(path, entry, 'drawCalls', 'bytesUploaded', 'textureBytes', 'heapBytes', 'removeMs', 'allocatedBytes');
    if (entry.profile) list(`${path}profile`, entry.profile, (at, site) => amounts(at, site, 'ms'));
    if (entry.allocationSites)
      list(`${path}allocationSites`, entry.allocationSites, (at, site) => amounts(at, site, 'bytes'));
  };

  texts('', results, 'date');
  fields('', results, ['machine', 'settings'], isObject, 'an object');
  for (const key of ['scenes', 'engines']) list(key, results[key], (path, item) => texts(path, item, 'name', 'title'));
  list('runs', results.runs, (path, run) => {
    texts(path, run, 'renderer', 'rendererName', 'host');
    fields(path, run, ['notes'], Array.isArray, 'an array');
    const seen = new Set();
    list(`${path}cases`, run.cases, (at, entry) => checkCase(at, entry, seen));
    if (run.renderTest) {
      amounts(`${path}renderTest.`, run.renderTest, 'width', 'height', 'count');
      for (const field of ['quadkitMs', 'playwrightMs']) {
        fields(`${path}renderTest.`, run.renderTest, [field], isObject, 'an object');
        amounts(`${path}renderTest.${field}.`, run.renderTest[field], 'median', 'p99', 'noise');
      }
    }
    if (run.layout) {
      amounts(`${path}layout.`, run.layout, 'few', 'many');
      list(`${path}layout.cases`, run.layout.cases, (at, entry) => {
        texts(at, entry, 'arrangement');
        fields(at, entry, ['fewMs', 'manyMs'], isObject, 'an object');
        for (const field of ['fewMs', 'manyMs']) amounts(`${at}${field}.`, entry[field], 'median', 'noise');
      });
    }
    list(`${path}capacity`, run.capacity, (at, entry) => {
      texts(at, entry, 'engine', 'scene');
      optional(at, entry, 'views');
    });
  });
}

/** Decodes UTF-8, or the UTF-16 that Windows PowerShell's `>` writes. */
function decode(bytes, name) {
  const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0;
  try {
    return new TextDecoder(bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`${name} is neither UTF-8 nor UTF-16 text; save it as UTF-8`);
  }
}

/** Reads and checks the bytes of a results file. `name` is used in errors. */
export function parseResults(bytes, name) {
  const text = decode(bytes, name);
  let results;
  try {
    results = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${name} is not JSON: ${error.message.replace(/\s+/g, ' ')}`);
  }
  if (results?.format !== FORMAT)
    throw new UsageError(`${name} is not a benchmark result: it lacks "format": "${FORMAT}"`);
  if (results.version !== VERSION) {
    const advice = results.version > VERSION ? '; update quadkit to read it' : '';
    throw new UsageError(
      `${name} has format version ${JSON.stringify(results.version)}, and this harness reads ${VERSION}${advice}`,
    );
  }
  checkResults(results, name);
  return results;
}

export const findCase = (run, scene, engine) =>
  run.cases.find((entry) => entry.scene === scene && entry.engine === engine);
