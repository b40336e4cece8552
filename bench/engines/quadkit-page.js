import { createScreen } from 'quadkit';
import { stageOn } from './quadkit.js';

/** A canvas that has been handed to a worker refuses to give a context. */
function contextOf(canvas) {
  try {
    return canvas.getContext('webgl2');
  } catch {
    return null;
  }
}

export async function createStage(options) {
  const { canvas, form, display } = options;
  const compositor = form === 'worker' ? 'worker' : 'main';
  const screen = await createScreen({ canvas, scale: 1, clock: display ? 'display' : 'manual', compositor });
  const gl = contextOf(canvas);
  if (compositor === 'main') return { ...stageOn(screen, options), gl };
  if (gl) throw new Error('the compositor fell back to the main thread');
  return { ...stageOn(screen, options), inWorker: true, counters: () => screen.stats };
}
