import { existsSync, realpathSync, statSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareResults } from './core/compare.js';
import { drewWrongly } from './core/picture.js';
import { parseResults, UsageError } from './core/results.js';
import { judgeTargets } from './core/targets.js';
import { ENGINES } from './engines/catalog.js';
import { buildSite } from './node/bundle.js';
import { measure } from './node/measure.js';
import { HELP, parseOptions } from './node/options.js';
import { CAPACITY_SCENE, chooseEngines, chooseScenes } from './node/plan.js';
import { serve } from './node/server.js';
import { installedVersion, requirePackages } from './node/tools.js';
import { formatCount } from './report/format.js';
import { reportPage } from './report/html.js';
import { formatComparison, formatRun, formatTargets } from './report/text.js';
import { builtInScenes } from './scenes/index.js';

const MAX_RESULTS_BYTES = 50_000_000;

function listing() {
  const scenes = builtInScenes.map(({ name, count, title }) => `  ${name.padEnd(16)}${formatCount(count)} ${title}`);
  const absent = (engine) =>
    engine.package && !installedVersion(engine.package) ? ` (needs: npm install --save-dev ${engine.package})` : '';
  const engines = ENGINES.map((engine) => `  ${engine.name.padEnd(16)}${engine.title}${absent(engine)}`);
  return ['Scenes', ...scenes, '', 'Engines', ...engines, ''].join('\n');
}

async function readResults(file) {
  if (!existsSync(file)) throw new UsageError(`There is no file at ${file}`);
  if (statSync(file).size > MAX_RESULTS_BYTES)
    throw new UsageError(`${file} is over 50 MB, too large to be a benchmark result`);
  const bytes = await readFile(file).catch((error) => {
    throw new UsageError(`Cannot read ${file}: ${error.message}`);
  });
  return parseResults(bytes, file);
}

/** Finds out before a long run, not after it, that its results have nowhere to go. */
async function prepareOutputs({ json, html, pictures }) {
  const files = [json, html].filter(Boolean);
  for (const file of files) {
    if (existsSync(file) && statSync(file).isDirectory()) throw new UsageError(`Cannot write ${file}: it is a folder`);
  }
  for (const folder of [...files.map((file) => dirname(file)), pictures].filter(Boolean)) {
    await mkdir(folder, { recursive: true }).catch((error) => {
      throw new UsageError(`Cannot write in ${folder}: ${error.message}`);
    });
  }
}

async function write(file, text, stderr) {
  await writeFile(file, text).catch((error) => {
    throw new UsageError(`Cannot write ${file}: ${error.message}`);
  });
  stderr.write(`Wrote ${file}\n`);
}

async function servePage(options, { stdout, signal }) {
  requirePackages(['esbuild']);
  const { engines, notes } = chooseEngines(options);
  const { scenes, sceneFiles } = await chooseScenes(options.scene);
  const catalog = {
    scenes,
    engines,
    notes,
    chosen: { scenes: 'scene' in options, engines: 'engine' in options },
    count: options.count,
    pace: options.overrides,
    capacity: options.capacity ?? !(options.scene || options.count),
    capacityScene: CAPACITY_SCENE,
  };
  const server = await serve(await buildSite({ engines, sceneFiles, catalog }), options);
  const reach = options.host ? '' : ' Add --host 0.0.0.0 to open it from another device.';
  stdout.write(`${[`The benchmark is at ${server.url}`, ...notes, `Press Ctrl+C to stop.${reach}`].join('\n')}\n`);
  await new Promise((resolve) =>
    signal ? signal.addEventListener('abort', resolve) : process.once('SIGINT', resolve),
  );
  await server.close();
  return 0;
}

async function report(options, { stdout, stderr }) {
  const earlier = options.compare && (await readResults(options.compare));
  await prepareOutputs(options);
  const onRun = (results, run) => {
    stdout.write(`\n${formatRun(results, run)}`);
    if (options.targets) stdout.write(`\n${formatTargets(run, judgeTargets(run))}`);
  };
  const { results, failure } = options.from
    ? { results: await readResults(options.from) }
    : await measure(options, { stderr, onRun });
  if (options.from) for (const run of results.runs) onRun(results, run);
  if (options.json) await write(options.json, `${JSON.stringify(results, null, 2)}\n`, stderr);

  let comparison = null;
  try {
    if (earlier)
      comparison = compareResults(earlier, results, 'threshold' in options ? options.threshold / 100 : undefined);
  } finally {
    if (options.html) await write(options.html, reportPage(results, { comparison, targets: options.targets }), stderr);
  }
  if (comparison) stdout.write(`\n${formatComparison(comparison)}`);
  if (failure) throw failure;

  const broken = results.runs.some((run) =>
    [...run.cases, run.renderTest ?? {}].some((entry) => entry.status === 'failed' || drewWrongly(entry)),
  );
  const missed = options.targets && results.runs.some((run) => judgeTargets(run).some((line) => line.met === false));
  return broken || missed || comparison?.regressed ? 1 : 0;
}

/**
 * Runs `quadkit bench`.
 *
 * @param {string[]} argv - The arguments after `bench`.
 * @param io - Where output goes, and a signal that ends `--serve`.
 * @returns {Promise<number>} 0; 1 for a regression, a missed goal, a failed case or a wrong picture; 2 if it could not run.
 */
export async function main(argv, { stdout = process.stdout, stderr = process.stderr, signal } = {}) {
  try {
    const options = parseOptions(argv);
    if (options.help || options.list) {
      stdout.write(options.help ? HELP : listing());
      return 0;
    }
    return await (options.serve ? servePage : report)(options, { stdout, stderr, signal });
  } catch (error) {
    stderr.write(`${error instanceof UsageError ? error.message : error.stack}\n`);
    return 2;
  }
}

if (existsSync(process.argv[1] ?? '') && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  process.exitCode = await main(process.argv.slice(2));
}
