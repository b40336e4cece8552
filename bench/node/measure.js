import { mkdir, writeFile } from 'node:fs/promises';
import { constants, cpus, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { notesFor } from '../core/notes.js';
import { createResults, UsageError } from '../core/results.js';
import { Runner } from '../core/runner.js';
import { buildSite } from './bundle.js';
import { openChromium } from './chromium.js';
import { openHeadless } from './headless.js';
import { measureLayout } from './layout.js';
import { chooseEngines, chooseScenes, makePlan } from './plan.js';
import { measureRenderTest } from './render-test.js';
import { requirePackages } from './tools.js';

function describeMachine() {
  const [cpu, cores] = [cpus()[0]?.model.trim() ?? 'unknown processor', cpus().length];
  const description = `${cpu}, ${cores} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}`;
  return { description, cpu, cores, memoryBytes: totalmem() };
}

/** A terminal gets one line that changes; a log gets a line for each scene. */
function progressOn(stream, renderer) {
  const start = Date.now();
  let lastStep = -1;
  return {
    show(message, step, steps) {
      const line = `[${step + 1}/${steps}, ${Math.round((Date.now() - start) / 1000)} s] ${renderer}, ${message}`;
      if (stream.isTTY) stream.write(`\r\x1b[K${line.slice(0, (stream.columns || 80) - 1)}`);
      else if (step !== lastStep) stream.write(`${line.split(': ')[0]}\n`);
      lastStep = step;
    },
    clear: () => stream.isTTY && stream.write('\r\x1b[K'),
  };
}

function pictureWriter(folder, renderer) {
  return async (scene, engine, png) => {
    await mkdir(folder, { recursive: true });
    const name = `${renderer}-${scene.name}-${engine.name}`.replace(/[^\p{L}\p{N}_-]+/gu, '_');
    await writeFile(join(folder, `${name}.png`), Buffer.from(png, 'base64'));
  };
}

/**
 * Measures on each renderer in turn. Gives the results, and the error of a renderer that would not start after others
 * had run: what they measured is worth keeping.
 */
export async function measure(options, io) {
  // Playwright answers these signals by closing its browser and no more. Exiting also ends Xvfb and the run.
  const signals = ['SIGINT', 'SIGTERM'];
  const quit = (signal) => process.exit(128 + constants.signals[signal]);
  for (const signal of signals) process.on(signal, quit);
  try {
    const alone = (options['render-test'] || options.layout) && !(options.scene || options.targets || options.capacity);
    return await (alone ? measureWithoutScenes : measureAll)(options, io);
  } finally {
    for (const signal of signals) process.off(signal, quit);
  }
}

function loadNotes() {
  const [load] = loadavg();
  const busy = load > Math.max(1, cpus().length * 0.75);
  return busy ? [`The machine was busy (load ${load.toFixed(1)}), so times are unreliable.`] : [];
}

async function measureWithoutScenes(options, { stderr, onRun }) {
  const results = createResults({ machine: describeMachine(), pace: options.pace, scenes: [], engines: [] });
  const notes = loadNotes();
  const renderTest = options['render-test'] ? await measureRenderTest(options) : undefined;
  const layout = await layoutFor(options, stderr);
  const [renderer, rendererName] = renderTest ? ['headless-gl', 'a render test'] : ['none', 'Auto Layout'];
  const names = { renderer, rendererName, host: `Node ${process.versions.node}` };
  results.runs.push({ ...names, notes, cases: [], capacity: [], renderTest, layout });
  onRun(results, results.runs[0]);
  return { results, failure: null };
}

/** It is the same whichever renderer is chosen. The goals go on without it if it cannot run here. */
async function renderTestFor(options, stderr) {
  if (!options['render-test'] && (!options.targets || options.scene)) return { notes: [] };
  stderr.write('Timing the render test\n');
  try {
    return { renderTest: await measureRenderTest(options), notes: [] };
  } catch (error) {
    if (options['render-test'] || !(error instanceof UsageError)) throw error;
    return { notes: [`The render test was left out. ${error.message}`] };
  }
}

/** It draws nothing, so it too is the same for every renderer. */
async function layoutFor(options, stderr) {
  if (!options.layout && (!options.targets || options.scene)) return undefined;
  stderr.write('Timing Auto Layout\n');
  return measureLayout(options);
}

async function measureAll(options, { stderr, onRun }) {
  const { renderer: renderers, pace, timeout } = options;
  const inBrowser = renderers.some((name) => name !== 'headless-gl');
  requirePackages([
    'esbuild',
    ...(inBrowser ? ['playwright-core'] : []),
    ...(renderers.includes('headless-gl') ? ['gl', '@napi-rs/canvas'] : []),
  ]);
  const { engines, notes } = chooseEngines(options);
  const { scenes, sceneFiles } = await chooseScenes(options.scene);
  const forNode = engines.filter((engine) => engine.headless);
  if (renderers.includes('headless-gl') && forNode.length === 0)
    throw new UsageError('Only quadkit and raw run on headless-gl');
  const site = inBrowser ? await buildSite({ engines, sceneFiles }) : null;
  const results = createResults({ machine: describeMachine(), pace, scenes, engines });
  const busy = loadNotes();
  const { renderTest, notes: untested } = await renderTestFor(options, stderr);
  const layout = await layoutFor(options, stderr);

  let failure = null;
  for (const renderer of renderers) {
    const headless = renderer === 'headless-gl';
    const present = headless ? forNode : engines;
    const progress = progressOn(stderr, renderer);
    let driver;
    try {
      driver = headless
        ? await openHeadless({ engines: present, sceneFiles, timeout })
        : await openChromium({ renderer, site, browserPath: options.browser, headed: options.headed, timeout });
    } catch (error) {
      if (results.runs.length === 0) throw error;
      failure ??= error;
      continue;
    }
    try {
      const onPicture = options.pictures ? pictureWriter(options.pictures, renderer) : null;
      const runner = new Runner(
        driver,
        { ...pace, gpu: !options.targets },
        { onProgress: progress.show, onPicture, profile: options.profile },
      );
      const measured = await runner.run(makePlan(options, scenes, present));
      const { rendererName, host, mainThreadMethod } = driver;
      const left = headless
        ? present.length < engines.length
          ? ['Only quadkit and raw run on headless-gl.']
          : []
        : notes;
      const allNotes = [...notesFor({ rendererName, engines: present }), ...left, ...untested, ...busy];
      if (options.targets && options.count)
        allNotes.push('With --count, the goals are not judged at the sizes that they name.');
      results.runs.push({
        renderer,
        rendererName,
        host,
        mainThreadMethod,
        notes: allNotes,
        ...measured,
        renderTest,
        layout,
      });
    } finally {
      progress.clear();
      await driver.close();
    }
    onRun(results, results.runs.at(-1));
  }
  return { results, failure };
}
