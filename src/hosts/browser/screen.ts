import { checkChoice, mismatch } from '../../geometry/validate.js';
import type { UIScreen } from '../../views/screen.js';
import { checkCommonOptions, openScreen, type CommonScreenOptions } from '../screen-options.js';
import { createCanvasRenderer } from './canvas-renderer.js';
import { CanvasSize } from './canvas-size.js';
import { DisplayFrames } from './frames.js';

/** The options of `createScreen`. */
export interface ScreenOptions extends CommonScreenOptions {
  /** The screen follows its CSS size, and `devicePixelRatio` unless `scale` is given. */
  readonly canvas: HTMLCanvasElement;
  /** With `'manual'`, time stands still and nothing is drawn but by `advance` and `snapshot`. The default is `'display'`. */
  readonly clock?: 'display' | 'manual';
  /** The thread that animates and draws. The default is `'main'`. */
  readonly compositor?: 'main' | 'worker';
}

/** Unlike a timer, a message is not slowed in a hidden page or when it follows others. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Makes a screen on a canvas. */
export async function createScreen(options: ScreenOptions): Promise<UIScreen> {
  checkCommonOptions(options, 'createScreen');
  const { canvas, clock = 'display', compositor = 'main' } = options;
  if (typeof canvas?.getContext !== 'function' || !canvas.style) {
    throw mismatch('createScreen: canvas', "a canvas element (in Node, use 'quadkit/headless')", canvas);
  }
  checkChoice(clock, ['display', 'manual'], 'createScreen: clock');
  checkChoice(compositor, ['main', 'worker'], 'createScreen: compositor');

  const gpu = createCanvasRenderer(canvas, options, () => screen.$loop.flush());
  const frames = clock === 'display' ? new DisplayFrames((count) => (gpu.renderer.stats.missedFrames += count)) : null;
  const size = new CanvasSize(canvas, options.scale, gpu.maxSide);
  const screen: UIScreen = openScreen({
    sink: gpu.renderer,
    frames,
    metrics: size.metrics,
    nextTask,
    dispose() {
      for (const part of [gpu, frames, size]) part?.dispose();
    },
  });
  size.onChange = (metrics) => {
    screen.$resize(metrics);
    // The page is about to be painted at the new size, and the old picture would be stretched.
    if (frames) screen.$loop.flush();
  };
  return screen;
}
