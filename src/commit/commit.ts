import type { Moment } from '../geometry/moment.js';

/**
 * What one commit carries from the model to the compositor. It is plain data, so it can be posted to a worker.
 * The receiver must be done with it when `commit` returns: the buffers are used again.
 */
export interface Commit {
  /** The screen's time, in seconds. */
  time: number;
  /** Operations, each an `Op` followed by its operands. */
  words: Float64Array;
  /** How many words are in use. */
  length: number;
  /** Operands that are not numbers. The words refer to them by index. */
  objects: unknown[];
  /** Layers whose present picture is kept for a transition, before any of the operations applies. */
  snapshots: number[];
}

/** Layer and image ids start at 1, and 0 stands for none. Layer ids are reused; image ids are not. */
export const enum Op {
  /** layer, x, y: the short form of setting `Prop.position`. */
  move,
  /** layer, `Prop`, count, that many values. */
  set,
  /** layer, x, y, the four of `Prop.bounds`, `Prop.flags`, the contents' image. All else is default, and it has no superlayer. */
  create,
  /** layer, superlayer, the sibling that it goes behind or 0 for the front. It leaves its former place. */
  insert,
  /** layer, the layer that it masks. It leaves its former place. */
  mask,
  /** layer. It ends, with all below it. */
  remove,
  /** layer, `ImageSlot`, count, that many image ids. */
  images,
  /** layer, `Prop`, the index of an array of timeline tracks. They replace those on that property. */
  animate,
  /** image, the index of an `ImagePayload`. */
  defineImage,
  /** image, the index of an `ImagePatch`. */
  patchImage,
  /** image. No later operation names it. */
  releaseImage,
  /** width and height in device pixels, pixels per point. */
  resize,
  /** layer. The next frame uploads the images that lie within its bounds, though it may be out of sight. */
  preload,
}

/** Where the operands of `Op.create` lie. */
export const enum Created {
  position = 2,
  bounds = 4,
  flags = 8,
  image,
  size,
}

/** The words of each operation, not counting a list of values. */
export const OP_LENGTHS: Record<Op, number> = {
  [Op.move]: 4,
  [Op.set]: 4,
  [Op.create]: Created.size,
  [Op.insert]: 4,
  [Op.mask]: 3,
  [Op.remove]: 2,
  [Op.images]: 4,
  [Op.animate]: 4,
  [Op.defineImage]: 3,
  [Op.patchImage]: 3,
  [Op.releaseImage]: 2,
  [Op.resize]: 4,
  [Op.preload]: 2,
};

/** The layer that stands for the screen. Its sublayers are the windows. */
export const ROOT_LAYER = 1;

/** An image's pixels: either `data` or `source`. */
export interface ImagePayload {
  readonly width: number;
  readonly height: number;
  /** Pixels per point. */
  readonly scale: number;
  /** Straight-alpha RGBA, top row first. */
  readonly data: Uint8Array | Uint8ClampedArray | null;
  /** Something that the browser uploads by itself, such as a video. */
  readonly source: TexImageSource | null;
  /** Whether patches may follow. If so, `data` is a copy that the receiver owns. */
  readonly mutable: boolean;
}

/** New pixels for a rect of an image. A `source` always covers the whole image. */
export interface ImagePatch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | null;
  readonly source: TexImageSource | null;
}

/** A screen's counters. */
export interface ScreenStats {
  /** Frames drawn since the screen was made. A frame in which nothing changed is not drawn. */
  frames: number;
  /** GL draw calls since the screen was made. */
  drawCalls: number;
  /** Quads drawn since the screen was made. */
  quads: number;
  /** The area of the screen that was redrawn, in device pixels, summed over all frames. */
  pixelsRedrawn: number;
  /** Bytes of records and pixels sent to the GPU since the screen was made. */
  bytesUploaded: number;
  /** Passes drawn into an offscreen texture since the screen was made. */
  offscreenPasses: number;
  /** Display refreshes that an animation should have had a frame for, and did not. */
  missedFrames: number;
  /** Bytes now held in textures of images and offscreen passes. */
  textureBytes: number;
  /** How many such textures there are now. */
  textures: number;
  /** Layers now on the screen, hidden ones included. */
  layers: number;
}

/** The screen, as its compositor sees it. */
export interface SinkOwner {
  /** What is in view needs more than the texture budget, or the GPU has refused memory. */
  $memoryWarning(): void;
}

/** The compositor, as the run loop sees it. */
export interface CommitSink {
  owner?: SinkOwner;
  commit(commit: Commit): void;
  /** Brings the picture to `now`. It does nothing if the picture is already right. */
  draw(now: Moment): void;
  /**
   * The time at which `draw` next has work to do without a commit: `AT_ONCE` while anything moves; infinite when idle,
   * or when it draws by itself.
   */
  readonly wakeTime: number;
  readonly stats: ScreenStats;
  /** Resolves when the counters include all that was sent so far. */
  settle(): Promise<void>;
  /** The picture as last drawn: straight-alpha RGBA, top row first. */
  readPixels(): Promise<{ width: number; height: number; data: Uint8Array }>;
  dispose(): void;
}
