// The page that runs the benchmark on whatever device opens it.
import { catalog } from 'bench:modules';
import { compareResults } from '../core/compare.js';
import { notesFor } from '../core/notes.js';
import { createResults, parseResults } from '../core/results.js';
import { PACES, Runner } from '../core/runner.js';
import { WIDTH } from '../core/session.js';
import { reportBody, reportPage } from '../report/html.js';
import { describeRenderer } from './describe.js';

const element = (id) => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};
const rendererName = describeRenderer();
let stopped = false;
let interrupt = () => {};
let wasHidden = false;
let results = null;

/** Sessions are frames of this page, one at a time, because a small device may not hold more. */
const driver = {
  together: false,
  async open({ engine, scene }) {
    if (stopped) throw new Error('stopped');
    const query = new URLSearchParams({ engine: engine.name, scene: scene.name, shown: '' });
    const frame = make('iframe', { src: `frame.html?${query}`, title: 'The scene being measured' });
    frame.style.transform = `scale(${element('stage').clientWidth / WIDTH})`;
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve);
      element('stage').replaceChildren(frame);
    });
    // A browser presents no frames of what is out of sight.
    element('stage').scrollIntoView({ block: 'nearest' });
    return {
      async call(method, options) {
        if (stopped) throw new Error('stopped');
        if (!frame.contentWindow.bench) throw new Error('the scene did not load; is the server still running?');
        const value = await new Promise((resolve, reject) => {
          interrupt = () => reject(new Error('stopped'));
          frame.contentWindow.bench(method, options).then(resolve, reject);
        });
        // A copy, so that nothing keeps the frame's memory alive.
        return structuredClone(value);
      },
      close: () => frame.remove(),
    };
  },
};

function offer(id, items, isChosen) {
  const choice = (item) =>
    make('label', { title: item.title ?? '' }, make('input', { type: 'checkbox', checked: isChosen(item) }), item.name);
  element(id).append(...items.map(choice));
  return () => items.filter((_, i) => element(id).querySelectorAll('input')[i].checked);
}

const chosenScenes = offer('scenes', catalog.scenes, (scene) => catalog.chosen.scenes || (scene.count ?? 1) <= 10_000);
const chosenEngines = offer(
  'engines',
  catalog.engines,
  ({ name }) => catalog.chosen.engines || /^(quadkit|pixi|pixi-fast)$/.test(name),
);

function download(id, text, type) {
  URL.revokeObjectURL(element(id).href);
  element(id).href = URL.createObjectURL(new Blob([text], { type }));
}

function show(comparison = null) {
  element('report').innerHTML = reportBody(results, { comparison });
  download('json', `${JSON.stringify(results, null, 2)}\n`, 'application/json');
  download('html', reportPage(results, { comparison }), 'text/html');
  element('after').hidden = false;
}

function notes(engines) {
  return [
    ...notesFor({ rendererName, engines }),
    ...catalog.notes,
    'Main-thread time is the time until a frame is handed over, and includes any wait for the renderer to accept it.',
    ...(globalThis.crossOriginIsolated
      ? []
      : ['This page is not cross-origin isolated, so its clock is coarse: distrust times below 2 ms.']),
    ...(wasHidden ? ['The page was hidden during the run, which slows it.'] : []),
  ];
}

async function measure(scenes, engines) {
  const pace = { ...PACES[element('pace').value], ...catalog.pace };
  const onProgress = (message, step, steps) => {
    element('status').textContent = message;
    Object.assign(element('progress'), { max: steps, value: step });
  };
  const plan = {
    jobs: scenes.map((scene) => ({ scene, engines, count: catalog.count ?? undefined })),
    capacity: element('capacity').checked ? { scene: catalog.capacityScene, engines } : null,
  };
  const measured = await new Runner(driver, pace, { onProgress }).run(plan);
  if (stopped) return;
  const cores = navigator.hardwareConcurrency;
  results = createResults({
    machine: { description: `${navigator.platform}, ${cores} cores`, cores },
    pace,
    scenes,
    engines,
  });
  const run = { renderer: 'page', rendererName, host: navigator.userAgent, mainThreadMethod: 'elapsed' };
  results.runs.push({ ...run, notes: notes(engines), ...measured });
  show();
}

async function start() {
  const [scenes, engines] = [chosenScenes(), chosenEngines()];
  if (engines.length === 0 || (scenes.length === 0 && !element('capacity').checked)) {
    element('status').textContent = 'Choose at least one scene and one engine.';
    return;
  }
  stopped = wasHidden = false;
  document.body.classList.add('running');
  const lock = await navigator.wakeLock?.request('screen').catch(() => null);
  try {
    await measure(scenes, engines);
    element('status').textContent = stopped ? 'Stopped.' : 'Done.';
  } catch (error) {
    element('status').textContent = `The run failed: ${error.message}`;
  } finally {
    document.body.classList.remove('running');
    await lock?.release();
  }
}

async function compareWith(file) {
  try {
    show(compareResults(parseResults(new Uint8Array(await file.arrayBuffer()), file.name), results));
    element('status').textContent = `Compared with ${file.name}.`;
  } catch (error) {
    element('status').textContent = error.message;
  }
}

element('renderer').textContent = rendererName ?? 'This browser has no WebGL 2, which the benchmark needs.';
element('start').disabled = rendererName === null;
element('capacity').checked = catalog.capacity;
element('start').addEventListener('click', start);
element('stop').addEventListener('click', () => {
  stopped = true;
  interrupt();
});
element('earlier').addEventListener('change', ({ target }) => target.files[0] && compareWith(target.files[0]));
document.addEventListener('visibilitychange', () => (wasHidden ||= document.hidden));
if (rendererName && new URLSearchParams(location.search).has('run')) void start();
