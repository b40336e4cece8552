// Loaded on demand, by the first screen that asks for a worker.
import { reportError } from '../../../platform/errors.js';
import type { CommonScreenOptions } from '../../screen-options.js';
import type { Backend } from '../backend.js';
import { DisplayFrames, followVisibility } from '../frames.js';
import { Recovery } from '../recovery.js';
import { SOURCE, WorkerLink } from './link.js';
import { resend } from './resend.js';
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

interface ScriptPolicy {
  createScriptURL(url: string): string;
}

let policy: ScriptPolicy | undefined;

/** The worker's address in the form that Trusted Types ask for, where the page allows a policy named `quadkit`. */
function trusted(url: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy };
  };
  try {
    policy ??= trustedTypes?.createPolicy('quadkit', { createScriptURL: (own) => own });
  } catch {
    // The plain address still does, unless Trusted Types are required.
  }
  return policy?.createScriptURL(url) ?? url;
}

/** Starts a worker and tries it. If this fails, the canvas is untouched and no worker is left. */
export async function handOver(canvas: HTMLCanvasElement): Promise<Handover> {
  if (!canvas.transferControlToOffscreen) throw new Error('this browser has no OffscreenCanvas');
  const url = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  let link: WorkerLink | undefined;
  try {
    link = new WorkerLink(new Worker(trusted(url), { name: 'Quadkit compositor' }));
    const lock = await link.ask({ kind: 'probe' });
    if (lock) link.watchLock(lock);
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
  element: HTMLCanvasElement,
  first: Handover,
  { textureBudget, maxTextureSize }: CommonScreenOptions,
  followsDisplay: boolean,
): Promise<Backend> {
  const frames = followsDisplay ? new DisplayFrames((count) => (sink.missed += count)) : null;
  const start = ({ link, canvas, lead }: Handover): Promise<number> =>
    link
      .ask(
        { kind: 'start', canvas, options: { textureBudget, maxTextureSize }, origin: frames && frames.origin + lead },
        [canvas],
      )
      .catch((error: Error) => {
        link.close(error);
        throw error;
      });
  const maxSide = await start(first);
  const sink: WorkerSink = new WorkerSink(first.link);
  sink.onPaceChange = () => frames?.setHeld(sink.isBehind);

  const recovery: Recovery = new Recovery(element, async (standIn) => {
    const handover = await handOver(standIn);
    const { link } = handover;
    await start(handover);
    const screen = sink.owner;
    if (!screen || screen.$isDisposed) return link.close(new Error('the screen has been disposed'));
    sink.use(link);
    listen(link);
    link.tell({ kind: 'visibility', hidden: document.hidden });
    resend(screen.$root, screen.$context);
    screen.$loop.flush();
    await link.ask({ kind: 'draw', time: screen.$context.now, read: false });
  });
  function listen(link: WorkerLink): void {
    link.didDie = (error) => {
      sink.paceDidChange();
      sink.restarting = recovery.restart();
      reportError(error, SOURCE);
    };
    link.didReport = (event) => {
      if (event === 'memoryWarning') sink.owner?.$memoryWarning();
      else recovery.setContextLost(event === 'contextLost');
    };
  }
  listen(first.link);

  const unfollow = followVisibility((hidden) => {
    frames?.setHidden(hidden);
    sink.link.tell({ kind: 'visibility', hidden });
  });
  const dispose = (): void => (unfollow(), recovery.dispose());
  return { compositor: 'worker', sink, frames, maxSide, catchUp: () => sink.catchUp(), dispose };
}
