import type { PacedSink } from '../../views/run-loop.js';
import type { CommonScreenOptions } from '../screen-options.js';
import { createCanvasRenderer } from './canvas-renderer.js';
import { DisplayFrames, followVisibility } from './frames.js';

/** A compositor on either thread, and the pace of the page's turns. */
export interface Backend {
  readonly compositor: 'main' | 'worker';
  readonly sink: PacedSink;
  /** Null for the manual clock. */
  readonly frames: DisplayFrames | null;
  /** The longest side that the canvas can have. */
  readonly maxSide: number;
  /** Resolves once the compositor can take another commit. */
  catchUp?(): Promise<void>;
  /** Removes the listeners. */
  dispose(): void;
}

/** `didRestore` must bring about a `draw`. */
export function mainBackend(
  canvas: HTMLCanvasElement,
  options: CommonScreenOptions,
  followsDisplay: boolean,
  didRestore: () => void,
): Backend {
  const { renderer: sink, maxSide, dispose } = createCanvasRenderer(canvas, options, didRestore);
  const frames = followsDisplay ? new DisplayFrames((count) => (sink.stats.missedFrames += count)) : null;
  const unfollow = followVisibility((hidden) => frames?.setHidden(hidden));
  return { compositor: 'main', sink, frames, maxSide, dispose: () => (unfollow(), dispose()) };
}

/** Null where a worker cannot run. The canvas is then still the page's. */
export async function tryWorkerBackend(
  canvas: HTMLCanvasElement,
  options: CommonScreenOptions,
  followsDisplay: boolean,
): Promise<Backend | null> {
  let module, handover;
  try {
    module = await import('./worker/start.js');
    handover = await module.handOver(canvas);
  } catch (error) {
    console.warn(`Quadkit: compositing on the main thread: ${(error as Error).message}`);
    return null;
  }
  return module.workerBackend(handover, options, followsDisplay);
}
