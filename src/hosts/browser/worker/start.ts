// Loaded on demand, by the first screen that asks for a worker.
import type { CommonScreenOptions } from '../../screen-options.js';
import type { Backend } from '../backend.js';
import { DisplayFrames, followVisibility } from '../frames.js';
import { WorkerLink } from './link.js';
import { workerScript } from './script.js';
import { WorkerSink } from './sink.js';

/** A worker that is known to be able to draw, and that has been handed the canvas. */
export interface Handover {
  readonly link: WorkerLink;
  readonly canvas: OffscreenCanvas;
  /** The worker's `performance.now()` less the page's. */
  readonly lead: number;
}

/** A round trip bounds the difference of two clocks. `timeOrigin` is more exact, but wrong after the machine has slept. */
async function measureLead(link: WorkerLink): Promise<number> {
  const before = performance.now();
  const { timeOrigin, now } = await link.ask({ kind: 'clock' });
  return Math.min(now - before, Math.max(now - performance.now(), performance.timeOrigin - timeOrigin));
}

/** Starts a worker and tries it. If this fails, the canvas is untouched and no worker is left. */
export async function handOver(canvas: HTMLCanvasElement): Promise<Handover> {
  if (!canvas.transferControlToOffscreen) throw new Error('this browser has no OffscreenCanvas');
  const url = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  let link: WorkerLink | undefined;
  try {
    link = new WorkerLink(new Worker(url, { name: 'Quadkit compositor' }));
    await link.ask({ kind: 'probe' });
    const lead = await measureLead(link);
    return { link, lead, canvas: canvas.transferControlToOffscreen() };
  } catch (error) {
    link?.close(error as Error);
    throw error;
  } finally {
    URL.revokeObjectURL(url);
  }
}

export async function workerBackend(
  { link, canvas, lead }: Handover,
  { textureBudget, maxTextureSize }: CommonScreenOptions,
  followsDisplay: boolean,
): Promise<Backend> {
  const frames = followsDisplay ? new DisplayFrames((count) => (sink.missed += count)) : null;
  const origin = frames && frames.origin + lead;
  const maxSide = await link
    .ask({ kind: 'start', canvas, options: { textureBudget, maxTextureSize }, origin }, [canvas])
    .catch((error: Error) => {
      link.close(error);
      throw error;
    });
  const sink: WorkerSink = new WorkerSink(link);
  sink.onPaceChange = () => frames?.setHeld(sink.isBehind);
  const dispose = followVisibility((hidden) => {
    frames?.setHidden(hidden);
    link.tell({ kind: 'visibility', hidden });
  });
  return { compositor: 'worker', sink, frames, maxSide, catchUp: () => sink.catchUp(), dispose };
}
