// One session's process on headless-gl. Its parent sends `{method, options}`, and gets `{value}` or `{error}`.
import { Session as Inspector } from 'node:inspector/promises';
import { createRequire } from 'node:module';
import { HEIGHT, rendererName, Session, WIDTH } from '../core/session.js';
import { builtInScenes } from '../scenes/index.js';

/** The calls in which a software renderer works on the caller's thread, or makes it wait. */
const DRAWING = [
  'drawArrays',
  'drawElements',
  'drawArraysInstanced',
  'drawElementsInstanced',
  'clear',
  'blitFramebuffer',
  'flush',
  'finish',
  'readPixels',
];

const job = JSON.parse(process.argv[2]);
const require = createRequire(import.meta.url);
let lastContext = null;
let drawingTime = 0;
let session = null;
let inspector = null;

/** Puts a watcher in the place of the module `gl`, to meet the contexts that engines make for themselves. */
function watchContexts() {
  const createContext = require('gl');
  const watched = (...args) => {
    const gl = (lastContext = createContext(...args));
    if (!gl) return gl;
    for (const name of DRAWING.filter((each) => gl[each])) {
      const original = gl[name];
      gl[name] = (...values) => {
        const start = performance.now();
        original.apply(gl, values);
        drawingTime += performance.now() - start;
      };
    }
    session?.spy.attach(gl);
    return gl;
  };
  require.cache[require.resolve('gl')].exports = Object.assign(watched, createContext);
}

const canvas = {
  getContext: (type, attributes) => require('gl')(WIDTH, HEIGHT, { ...attributes, createWebGL2Context: true }),
};

const host = {
  now: () => performance.now() - drawingTime,
  async createStage(options) {
    const { createStage } = await import(job.engineURL);
    return createStage({ ...options, canvas, lastContext: () => lastContext });
  },
  rest() {},
  toPNG({ width, height, data }) {
    const { createCanvas, ImageData } = require('@napi-rs/canvas');
    const picture = createCanvas(width, height);
    picture.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    return picture.toBuffer('image/png').toString('base64');
  },
};

const ownMethods = {
  describe() {
    const gl = canvas.getContext('webgl2');
    if (!gl) throw new Error('it gave no WebGL 2 context');
    return rendererName(gl);
  },
  async heapBytes() {
    // The contents of typed arrays are freed a little after the collection that finds them.
    globalThis.gc();
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  },
  inspect({ command, parameters }) {
    if (!inspector) (inspector = new Inspector()).connect();
    return inspector.post(command, parameters);
  },
};

async function open() {
  watchContexts();
  const scene = job.sceneURL
    ? (await import(job.sceneURL)).default
    : builtInScenes.find(({ name }) => name === job.scene);
  session = new Session(scene, host);
}

process.on('message', async ({ method, options }) => {
  try {
    if (!session) await open();
    process.send({
      value: (await (ownMethods[method] ? ownMethods[method](options) : session[method](options))) ?? null,
    });
  } catch (error) {
    process.send({ error: String(error?.message ?? error) });
  }
});
process.on('disconnect', () => process.exit());
