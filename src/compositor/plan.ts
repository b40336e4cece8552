// What the compositor hands to the GPU for one frame, and what it asks of it while planning.
import { TEXTURE_UNITS } from '../commit/records.js';
import { newBox, type Box } from './box.js';
import type { ImageResource } from './images.js';

export interface Texture {
  readonly width: number;
  readonly height: number;
  /** False once it has been released, evicted or lost. */
  readonly alive: boolean;
}

/** The top left texel of an image in a texture. Sampling up to half a texel outside the image repeats its edge. */
export interface Placement {
  readonly texture: Texture;
  readonly x: number;
  readonly y: number;
}

export interface TextureStore {
  /** The longest side of a texture. */
  readonly maxSize: number;
  /** Changes whenever placements that were handed out may have gone. That happens only between frames. */
  readonly epoch: number;
  /** Uploads, unless it has already, `crop` (whole pixels, or null for all) of an image, halved so often along each axis. */
  place(image: ImageResource, crop: Box | null, halvingsX: number, halvingsY: number): Placement;
  /** Uploads a changed box of an image's pixels. */
  update(image: ImageResource, box: Box): void;
  forget(image: ImageResource): void;
  createTarget(width: number, height: number): Texture;
  release(target: Texture): void;
}

/** The first four follow `BLEND_MODES`. */
export const enum Blend {
  normal,
  add,
  multiply,
  screen,
  /** `Flag.erase`: keeps the target only as far as the source is clear. */
  erase,
  /** Keeps the target only as far as the source is opaque. */
  mask,
  /** The source is opaque, so it replaces the target. */
  none,
}

/** A Gaussian blur of a box of the target that is being drawn, into the top left of `output`. */
export interface Blur {
  readonly box: Box;
  /** In pixels. */
  deviation: number;
  /** Each texel of the output stands for this many pixels along a side. */
  reduction: number;
  /** Whether the output is white, with the blurred alpha. */
  alphaOnly: boolean;
  output: Texture | null;
}

/** One draw call. */
export class Batch {
  /** A range of the plan's list. */
  first = 0;
  count = 0;
  features = 0;
  /** The first quad's node. Without `Feature.scattered` it is every quad's. */
  node = 0;
  /** Whether it has enough quads or pixels to deserve a program of its own. */
  heavy = false;
  blend = Blend.normal;
  readonly textures: (Texture | null)[] = new Array<Texture | null>(TEXTURE_UNITS).fill(null);
  textureCount = 0;
  /** To be done before the batch is drawn. */
  blur: Blur | null = null;
}

/** The redrawing of one rect of one target. */
export class Pass {
  /** Null for the screen. */
  target: Texture | null = null;
  /** The part of the target in use. */
  width = 0;
  height = 0;
  readonly scissor = newBox();
  clears = true;
  readonly clearColor = new Float32Array(4);
  /** A range of the plan's batches. */
  firstBatch = 0;
  endBatch = 0;
  /** To be done when the pass has been drawn. */
  blur: Blur | null = null;
}

/** The passes of a frame, in the order in which they are drawn. Its objects are used again for the next frame. */
export class FramePlan {
  readonly passes: Pass[] = [];
  passCount = 0;
  readonly batches: Batch[] = [];
  batchCount = 0;
  /** Quads in the order of drawing, each as `slot * TEXTURE_UNITS + unit`. */
  list = new Int32Array(1024);
  listLength = 0;

  reset(): void {
    this.passCount = this.batchCount = this.listLength = 0;
  }

  addPass(): Pass {
    return (this.passes[this.passCount++] ??= new Pass());
  }

  addBatch(): Batch {
    return (this.batches[this.batchCount++] ??= new Batch());
  }
}
