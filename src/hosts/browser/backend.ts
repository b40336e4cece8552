import { reportError } from '../../platform/errors.js';
import type { PacedSink } from '../../views/run-loop.js';
import type { CommonScreenOptions } from '../screen-options.js';
import { createCanvasRenderer } from './canvas-renderer.js';
import { DisplayFrames, followVisibility } from './frames.js';
import type { Recovery } from './recovery.js';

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
  let recovery: Recovery | undefined;
  let isLost = false;
  let disposed = false;
  const didChange = (lost: boolean): void => {
    isLost = lost;
    recovery?.setContextLost(lost);
    if (!lost) didRestore();
    else if (!recovery) loadRecovery().catch((error: unknown) => reportError(error, 'the compositor'));
  };
  let gpu = createCanvasRenderer(canvas, options, didChange);
  const { renderer: sink, maxSide } = gpu;
  const moveTo = (standIn: HTMLCanvasElement): void => {
    const former = gpu;
    gpu = createCanvasRenderer(standIn, options, didChange, sink);
    former.dispose();
    didRestore();
  };
  const loadRecovery = async (): Promise<void> => {
    const { Recovery } = await import('./recovery.js');
    if (!disposed) (recovery ??= new Recovery(canvas, moveTo)).setContextLost(isLost);
  };
  // No frame waits for it, but it is fetched now: when it is needed, the network may be gone.
  loadRecovery().catch(() => undefined);
  const frames = followsDisplay ? new DisplayFrames((count) => (sink.stats.missedFrames += count)) : null;
  const unfollow = followVisibility((hidden) => frames?.setHidden(hidden));
  const dispose = (): void => {
    disposed = true;
    unfollow();
    gpu.dispose();
    recovery?.dispose();
  };
  return { compositor: 'main', sink, frames, maxSide, dispose };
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
  return module.workerBackend(canvas, handover, options, followsDisplay);
}
