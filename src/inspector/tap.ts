// Listens between a screen's model and its compositor. Neither has a hook for this, so neither pays for one.
import type { Commit } from '../commit/commit.js';
import type { LayerContext } from '../layers/context.js';

export interface TapListener {
  /** Called before the compositor has the commit, which it may take buffers from. */
  willCommit(commit: Commit): void;
  /** Called after each turn, with the milliseconds that it spent, or null if it had nothing to do. */
  didDraw(time: number, cost: FrameCost | null): void;
}

export interface FrameCost {
  /** Layout, `drawRect` and the commit. */
  readonly commit: number;
  /** The compositor's time on this thread. */
  readonly draw: number;
}

/** Puts `wrap(method)` in front of one object's method, and gives the function that takes it away. */
function intercept<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  wrap: (original: Target[Name]) => Target[Name],
): () => void {
  const former = Object.getOwnPropertyDescriptor(target, name);
  target[name] = wrap(target[name]);
  return () => void (former ? Object.defineProperty(target, name, former) : Reflect.deleteProperty(target, name));
}

/** Gives the function that stops listening. The listener's own time is left out of the costs. */
export function tapScreen(context: LayerContext, listener: TapListener): () => void {
  const { sink } = context;
  let commitTime = 0;
  let committed = false;
  let depth = 0;
  const undo = [
    intercept(context, 'commit', (original) => () => {
      const start = performance.now();
      depth++;
      try {
        original.call(context);
      } finally {
        if (--depth === 0) commitTime += performance.now() - start;
      }
    }),
    intercept(sink, 'commit', (original) => (commit) => {
      const start = performance.now();
      committed = true;
      listener.willCommit(commit);
      commitTime -= performance.now() - start;
      original.call(sink, commit);
    }),
    intercept(sink, 'draw', (original) => (now) => {
      const { frames } = sink.stats;
      const start = performance.now();
      original.call(sink, now);
      const cost = { commit: Math.max(0, commitTime), draw: performance.now() - start };
      const worked = committed || sink.stats.frames !== frames;
      commitTime = 0;
      committed = false;
      listener.didDraw(now.time, worked ? cost : null);
    }),
  ];
  return () => undo.forEach((restore) => restore());
}
