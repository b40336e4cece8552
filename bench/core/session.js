import { GLSpy } from './gl-spy.js';
import { reducePicture } from './picture.js';

export const WIDTH = 1280;
export const HEIGHT = 720;
const STEP = 1 / 60;
/** The scene's time at which pictures are compared. */
const PICTURE_TIME = 0.5;
const MAX_FRAMES_IN_TURN = 600;

/** A small seeded generator of numbers from 0 up to 1, so that every engine gets the same scene. */
function seededRandom() {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** The name of the GPU or software renderer behind a context. */
export function rendererName(gl) {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  return String(gl.getParameter(info ? info.UNMASKED_RENDERER_WEBGL : gl.RENDERER));
}

function readCanvas(gl, width, height, data) {
  const target = gl.READ_FRAMEBUFFER ?? gl.FRAMEBUFFER;
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING ?? gl.FRAMEBUFFER_BINDING);
  if (bound) gl.bindFramebuffer(target, null);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  if (bound) gl.bindFramebuffer(target, bound);
}

/** One engine drawing one scene, in a page or a process of its own. The runner calls its methods by name. */
export class Session {
  spy = new GLSpy();
  stage = null;
  #scene;
  #host;
  #update;
  #time = 0;
  #pixel = new Uint8Array(4);
  /** When the last frame had been handed over, before the wait for it to be drawn. */
  #submitted = 0;

  /** @param host - `createStage(options)`, `rest()`, and `now()`: a clock for main-thread time, in milliseconds. */
  constructor(scene, host) {
    this.#scene = scene;
    this.#host = host;
  }

  /** Loads and starts the engine. Gives the milliseconds that took. */
  async create({ display = false } = {}) {
    const start = performance.now();
    const { background = '#10141c', needs = [] } = this.#scene;
    this.stage = await this.#host.createStage({ width: WIDTH, height: HEIGHT, background, needs, display });
    return performance.now() - start;
  }

  /** Builds the scene and finishes its first frame. Gives the milliseconds that took. */
  async build({ count }) {
    const start = performance.now();
    const update = await this.#scene.setup(this.stage, { count, random: seededRandom(), width: WIDTH, height: HEIGHT });
    this.#update = typeof update === 'function' ? update : null;
    await this.stage.ready?.();
    await this.#frame(0);
    return performance.now() - start;
  }

  async #frame(seconds) {
    this.#time += seconds;
    this.#update?.(this.#time);
    const drawn = this.stage.draw(seconds);
    if (drawn) await drawn;
    this.#submitted = this.#host.now();
    const finished = this.#finish();
    if (finished) await finished;
  }

  /** GL calls return before the work is done. Reading a pixel back waits for it. */
  #finish() {
    const { gl } = this.stage;
    if (!gl) return this.stage.finish?.();
    if (gl.isContextLost()) throw new Error('the WebGL context was lost');
    return readCanvas(gl, 1, 1, this.#pixel);
  }

  /** Draws the frame that engines are compared on. Gives its pixels, or null if only a screenshot can tell. */
  async pixels() {
    await this.#frame(PICTURE_TIME - this.#time);
    const { stage } = this;
    if (stage.ready) {
      await stage.ready();
      await this.#frame(0);
    }
    if (stage.pixels) return stage.pixels(PICTURE_TIME);
    const upsideDown = new Uint8Array(WIDTH * HEIGHT * 4);
    readCanvas(stage.gl, WIDTH, HEIGHT, upsideDown);
    const data = new Uint8Array(upsideDown.length);
    const row = WIDTH * 4;
    for (let y = 0; y < HEIGHT; y++) data.set(upsideDown.subarray(y * row, (y + 1) * row), (HEIGHT - 1 - y) * row);
    return { width: WIDTH, height: HEIGHT, data };
  }

  async picture({ png = false } = {}) {
    const pixels = await this.pixels();
    return pixels && { blocks: reducePicture(pixels), png: png ? await this.#host.toPNG(pixels) : null };
  }

  /** Counts the work of a steady frame, then stops counting. */
  async counts({ frames }) {
    const { stage, spy } = this;
    const read = () => {
      const { drawCalls, bytesUploaded, textureBytes } = stage.counters?.() ?? spy;
      return { drawCalls, bytesUploaded, textureBytes };
    };
    await this.#frame(STEP);
    const before = read();
    for (let i = 0; i < frames; i++) await this.#frame(STEP);
    const after = read();
    spy.detach();
    if (!stage.gl && !stage.counters) return {};
    return {
      drawCalls: (after.drawCalls - before.drawCalls) / frames,
      bytesUploaded: (after.bytesUploaded - before.bytesUploaded) / frames,
      textureBytes: after.textureBytes,
    };
  }

  /** Waits until nothing is left over from earlier frames, and starts what runs by itself. */
  async resume() {
    await this.#host.rest();
    await this.stage.resume?.();
  }

  async pause() {
    await this.stage.pause?.();
  }

  /** Draws frames for `seconds`, and at least one. Gives each one's time until finished and until handed over. */
  async turn({ seconds }) {
    const finished = [];
    const submitted = [];
    const end = performance.now() + seconds * 1000;
    do {
      const startOnMain = this.#host.now();
      const start = performance.now();
      await this.#frame(STEP);
      finished.push(performance.now() - start);
      submitted.push(this.#submitted - startOnMain);
    } while (performance.now() < end && finished.length < MAX_FRAMES_IN_TURN);
    const elsewhere = this.stage.inWorker || !this.stage.gl;
    return { finished, submitted: elsewhere ? [] : submitted };
  }

  /** The GPU's own time for some frames, where it has timer queries. */
  async gpuTimes({ frames }) {
    const { gl } = this.stage;
    const timer = gl?.createQuery && gl.getExtension('EXT_disjoint_timer_query_webgl2');
    const times = [];
    for (let i = 0; timer && i < frames; i++) {
      const query = gl.createQuery();
      this.#update?.((this.#time += STEP));
      gl.beginQuery(timer.TIME_ELAPSED_EXT, query);
      await this.stage.draw(STEP);
      gl.endQuery(timer.TIME_ELAPSED_EXT);
      this.#finish();
      const available = () => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE);
      for (let tries = 0; tries < 50 && !available(); tries++) await new Promise((resolve) => setTimeout(resolve, 4));
      if (available() && !gl.getParameter(timer.GPU_DISJOINT_EXT))
        times.push(gl.getQueryParameter(query, gl.QUERY_RESULT) / 1e6);
      gl.deleteQuery(query);
    }
    return times.filter((time) => time > 0);
  }

  /** Removes every view. Gives the milliseconds until the empty frame was handed over. */
  async remove() {
    if (!this.stage.empty) return null;
    this.#update = null;
    const start = this.#host.now();
    this.stage.empty(this.stage.root);
    await this.#frame(STEP);
    return this.#submitted - start;
  }

  /** Lets the display pace some frames, for at most `seconds`, with as little of the harness in each as can be. */
  play({ frames, seconds = Infinity }) {
    return new Promise((resolve, reject) => {
      let left = frames;
      const end = performance.now() + seconds * 1000;
      const tick = (now) => {
        try {
          this.#update?.((this.#time += STEP));
          this.stage.draw(STEP);
          this.#finish();
          if (left-- > 1 && now < end) requestAnimationFrame(tick);
          else resolve();
        } catch (error) {
          reject(error);
        }
      };
      requestAnimationFrame(tick);
    });
  }
}
