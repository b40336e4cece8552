import type { Commit, CommitSink, ScreenStats } from '../commit/commit.js';
import { Compositor } from '../compositor/compositor.js';
import { Painter } from './painter.js';
import { toPicture } from './pixels.js';
import { DEFAULT_TEXTURE_BUDGET, Textures } from './textures.js';

/** The drawing buffer keeps its pixels between frames, which is what lets a frame redraw only its damage. */
export const CONTEXT_ATTRIBUTES: WebGLContextAttributes = {
  alpha: true,
  premultipliedAlpha: true,
  preserveDrawingBuffer: true,
  antialias: false,
  depth: false,
  stencil: false,
};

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
  readonly #compositor: Compositor;
  readonly #textures: Textures;
  /** Null while the context is lost. */
  #painter: Painter | null = null;
  #width = 0;
  #height = 0;

  constructor(private readonly options: RendererOptions) {
    const { gl, textureBudget = DEFAULT_TEXTURE_BUDGET, maxTextureSize = Infinity } = options;
    this.#textures = new Textures(gl, this.stats, textureBudget, maxTextureSize);
    this.#compositor = new Compositor(this.#textures);
    this.contextRestored();
  }

  get wakeTime(): number {
    return this.#painter ? this.#compositor.wakeTime : Infinity;
  }

  commit(commit: Commit): void {
    this.#compositor.commit(commit);
  }

  draw(time: number): void {
    const compositor = this.#compositor;
    if (!compositor.advance(time) || !this.#painter) return;
    if (compositor.width !== this.#width || compositor.height !== this.#height) {
      this.options.resizeBuffer((this.#width = compositor.width), (this.#height = compositor.height));
    }
    try {
      this.#painter.paint(compositor.plan());
    } catch (error) {
      // A context can be lost before its event says so. All is drawn again when it comes back.
      if (!this.options.gl.isContextLost()) throw error;
    }
    this.#textures.trim();
    this.stats.frames++;
  }

  settle(): Promise<void> {
    return Promise.resolve();
  }

  async readPixels(): Promise<{ width: number; height: number; data: Uint8Array }> {
    const { gl } = this.options;
    const { width, height } = this.#compositor;
    if (!this.#painter || gl.isContextLost()) throw new Error('snapshot: the WebGL context is lost');
    const data = new Uint8Array(width * height * 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    if (data.length > 0) gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    toPicture(data, width, height);
    return { width, height, data };
  }

  /** Lets go of everything on the GPU. Commits go on being taken. */
  contextLost(): void {
    this.#textures.releaseAll();
    this.#painter?.free();
    this.#painter = null;
  }

  /** Makes the next `draw` build everything again from the compositor's own copy. */
  contextRestored(): void {
    const { gl, takesOffsets = true } = this.options;
    this.#painter = new Painter(gl, this.stats, this.#textures, this.#compositor.records, takesOffsets);
    this.#compositor.invalidate();
  }

  dispose(): void {
    this.contextLost();
  }
}
