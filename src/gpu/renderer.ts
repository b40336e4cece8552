import type { Commit, CommitSink, ScreenStats, SinkOwner } from '../commit/commit.js';
import { Compositor } from '../compositor/compositor.js';
import type { Moment } from '../geometry/moment.js';
import { Painter } from './painter.js';
import { toPicture } from './pixels.js';
import { allocations, DEFAULT_TEXTURE_BUDGET, Textures } from './textures.js';

/** The drawing buffer keeps its pixels between frames, which is what lets a frame redraw only its damage. */
export const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  alpha: true,
  premultipliedAlpha: true,
  preserveDrawingBuffer: true,
  antialias: false,
  depth: false,
  stencil: false,
};

/** `getError` waits for the GPU's process. It is called at most once in this many seconds, after a burst of so many. */
const CHECK_INTERVAL = 1;
const CHECK_BURST = 8;

/** How long the limits stay lowered after the GPU has refused memory, in seconds. */
const LEAN_TIME = 60;
const LEAST_TEXTURE_SIZE = 256;

export interface RendererOptions {
  readonly gl: WebGL2RenderingContext;
  /** Gives the drawing buffer this size in pixels, if it has another. */
  resizeBuffer(width: number, height: number): void;
  readonly textureBudget?: number;
  /** A lower limit on a texture's side than the GPU's. */
  readonly maxTextureSize?: number;
  /** False for a context that lacks WebGL 2's overloads with an offset into an array. */
  readonly takesOffsets?: boolean;
}

export function newStats(): ScreenStats {
  return {
    frames: 0,
    drawCalls: 0,
    quads: 0,
    pixelsRedrawn: 0,
    bytesUploaded: 0,
    offscreenPasses: 0,
    missedFrames: 0,
    textureBytes: 0,
    textures: 0,
    layers: 0,
  };
}

/** A compositor and the GL context that it draws with, on whichever thread made them. */
export class Renderer implements CommitSink {
  readonly stats = newStats();
  owner?: SinkOwner;
  readonly #compositor: Compositor;
  readonly #textures: Textures;
  /** Null while the context is lost. */
  #painter: Painter | null = null;
  #width = 0;
  #height = 0;
  #time = 0;
  /** Whether memory has been asked for since the last check, and the earliest time for the next. */
  #unchecked = false;
  #checkTime = -Infinity;
  /** When limits that were lowered go back up. */
  #leanUntil = Infinity;
  #warned = false;

  constructor(private options: RendererOptions) {
    this.#textures = new Textures(options.gl, this.stats, 0);
    this.#compositor = new Compositor(this.#textures);
    this.contextRestored();
  }

  get wakeTime(): number {
    if (!this.#painter) return Infinity;
    return Math.min(this.#compositor.wakeTime, this.#leanUntil, this.#unchecked ? this.#checkTime : Infinity);
  }

  commit(commit: Commit): void {
    this.#compositor.commit(commit);
  }

  draw(now: Moment): void {
    const time = (this.#time = now.time);
    if (time >= this.#leanUntil && this.#painter) this.contextRestored();
    const damaged = this.#compositor.advance(now);
    if (!this.#painter) return;
    if (damaged) {
      this.#drawFrame();
      this.stats.frames++;
    }
    if (time >= this.#checkTime) this.#checkMemory();
    this.#warn();
  }

  settle(): Promise<void> {
    return Promise.resolve();
  }

  async readPixels(): Promise<{ width: number; height: number; data: Uint8Array }> {
    const { gl } = this.options;
    const { width, height } = this.#compositor;
    if (!this.#painter || gl.isContextLost()) throw new Error('snapshot: the WebGL context is lost');
    this.#checkMemory();
    const data = new Uint8Array(width * height * 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    if (data.length > 0) gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    if (gl.isContextLost()) throw new Error('snapshot: the WebGL context is lost');
    toPicture(data, width, height);
    this.#warn();
    return { width, height, data };
  }

  /** Lets go of everything on the GPU. Commits go on being taken. */
  contextLost(): void {
    this.#textures.releaseAll();
    this.#painter?.free();
    this.#painter = null;
  }

  /** Makes the next `draw` build everything again from the compositor's own copy; with `options`, in another context. */
  contextRestored(options = this.options): void {
    const { gl, textureBudget = DEFAULT_TEXTURE_BUDGET, maxTextureSize = Infinity } = (this.options = options);
    const textures = this.#textures;
    this.contextLost();
    textures.gl = gl;
    textures.budget = textureBudget;
    // It may be another GPU than before.
    textures.maxSize = Math.min(maxTextureSize, (gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null) ?? 2048);
    this.#leanUntil = Infinity;
    this.#width = -1;
    this.#painter = new Painter(gl, this.stats, textures, this.#compositor.records, options.takesOffsets ?? true);
    this.#compositor.invalidate();
  }

  dispose(): void {
    this.contextLost();
  }

  #drawFrame(): void {
    const { width, height } = this.#compositor;
    const textures = this.#textures;
    const { count } = allocations;
    if (width !== this.#width || height !== this.#height) {
      this.options.resizeBuffer((this.#width = width), (this.#height = height));
    }
    try {
      const wasOver = textures.isOverBudget;
      this.#paint(wasOver);
      if (!textures.trim() && !wasOver) this.#paint(true);
      if (!textures.trim() && textures.compact()) {
        this.#paint(true);
        textures.trim();
      }
    } catch (error) {
      // A context can be lost before its event says so. All is drawn again when it comes back.
      if (!this.options.gl.isContextLost()) throw error;
    }
    textures.endFrame();
    this.#unchecked ||= allocations.count !== count;
  }

  /** `survey` draws the whole screen and places every image afresh, which finds out exactly what is in view. */
  #paint(survey: boolean): void {
    const { damage } = this.#compositor;
    if (survey) {
      damage.fill();
      this.#textures.epoch++;
    }
    this.#textures.beginFrame(damage.full);
    this.#painter?.paint(this.#compositor.plan());
  }

  /** If the GPU has refused memory, starts again from nothing: first with half the budget, then with ever smaller textures. */
  #checkMemory(): void {
    if (!this.#unchecked) return;
    const textures = this.#textures;
    this.#checkTime = Math.max(this.#checkTime, this.#time - CHECK_BURST * CHECK_INTERVAL) + CHECK_INTERVAL;
    for (let tries = 0; wasRefusedMemory(this.options.gl); tries++) {
      const { budget, maxSize, longestSide } = textures;
      const held = this.stats.textureBytes;
      if (tries > 0 && maxSize === LEAST_TEXTURE_SIZE) break;
      this.contextRestored();
      textures.budget = tries > 0 ? budget : Math.min(budget, held / 2);
      textures.maxSize = tries > 0 ? Math.max(LEAST_TEXTURE_SIZE, Math.min(maxSize, longestSide) >> 1) : maxSize;
      this.#leanUntil = this.#time + LEAN_TIME;
      this.#drawFrame();
    }
    this.#unchecked = false;
  }

  /** Warns once for each stretch of time in which memory is short. */
  #warn(): void {
    const short = this.#textures.isOverBudget || this.#leanUntil < Infinity;
    if (short === this.#warned) return;
    this.#warned = short;
    if (short) this.owner?.$memoryWarning();
  }
}

/** Reads all of a context's errors. It keeps at most one of each kind. */
function wasRefusedMemory(gl: WebGL2RenderingContext): boolean {
  let refused = false;
  for (let error, left = 8; left-- > 0 && (error = gl.getError());) refused ||= error === gl.OUT_OF_MEMORY;
  return refused && !gl.isContextLost();
}
