// One session's page. Whoever opened it calls `bench(method, options)`.
import { loadEngine, loadScene } from 'bench:modules';
import { reducePicture } from '../core/picture.js';
import { HEIGHT, Session, WIDTH } from '../core/session.js';
import { ENGINES } from '../engines/catalog.js';
import { canvasFromPixels, makeCanvas } from '../engines/shared.js';
import { finishFramesInWorkers } from './workers.js';

const query = new URLSearchParams(location.search);
const engine = ENGINES.find(({ name }) => name === query.get('engine'));
const shown = query.has('shown');
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

let failure = null;
addEventListener('error', (event) => (failure ??= event.error ?? new Error(event.message)));
addEventListener('unhandledrejection', (event) => (failure ??= event.reason));

const host = {
  now: () => performance.now(),
  async createStage(options) {
    const container = document.body;
    const canvas = container.appendChild(makeCanvas(WIDTH, HEIGHT));
    canvas.style.cssText = `display: block; width: ${WIDTH}px; height: ${HEIGHT}px`;
    // Putting a canvas on the display is the browser's work, and would compete with the frames that are timed.
    if (!shown) container.style.visibility = 'hidden';
    const { createStage } = await loadEngine(engine.module);
    return createStage({ ...options, canvas, container, form: engine.form });
  },
  async rest() {
    for (let i = 0; shown && i < 3; i++) await nextFrame();
  },
  toPNG: (pixels) => canvasFromPixels(pixels).toDataURL().split(',')[1],
};

const opening = loadScene(query.get('scene')).then((scene) => {
  const session = new Session(scene, host);
  for (const type of [globalThis.WebGLRenderingContext, globalThis.WebGL2RenderingContext]) {
    if (type) session.spy.attach(type.prototype);
  }
  finishFramesInWorkers();
  return session;
});

const ownMethods = {
  idle: () => null,
  async reduceScreenshot({ png }) {
    const context = makeCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true });
    context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))])), 0, 0);
    return reducePicture(context.getImageData(0, 0, WIDTH, HEIGHT));
  },
};

globalThis.bench = async (method, options) => {
  const session = await opening;
  const value = await (ownMethods[method] ? ownMethods[method](options) : session[method](options));
  if (failure) throw failure;
  return value ?? null;
};
