import { followReducedMotion } from '../../accessibility/reduced-motion.js';
import { checkChoice, mismatch } from '../../geometry/validate.js';
import { watchers } from '../../views/accessible.js';
import type { UIScreen } from '../../views/screen.js';
import { checkCommonOptions, openScreen, type CommonScreenOptions } from '../screen-options.js';
import { watchElements } from './accessibility/watch.js';
import { mainBackend, tryWorkerBackend, type Backend } from './backend.js';
import { CanvasSize } from './canvas-size.js';
import { listenToPointers } from './input/pointer.js';
import { turnCanvas } from './turn.js';

/** The options of `createScreen`. */
export interface ScreenOptions extends CommonScreenOptions {
  /** The screen follows its CSS size, and `devicePixelRatio` unless `scale` is given. */
  readonly canvas: HTMLCanvasElement;
  /** With `'manual'`, time stands still and nothing is drawn but by `advance` and `snapshot`. The default is `'display'`. */
  readonly clock?: 'display' | 'manual';
  /** The thread that animates and draws. The default is `'main'`, which is also used where a worker cannot run. */
  readonly compositor?: 'main' | 'worker';
}

const inUse = /* @__PURE__ */ new WeakSet<HTMLCanvasElement>();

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

  // A component that mounts twice makes its second screen just before it disposes the first.
  if (inUse.has(canvas)) await nextTask();
  if (inUse.has(canvas)) throw new Error('createScreen: the canvas already has a screen. Dispose that first');
  inUse.add(canvas);

  const followsDisplay = clock === 'display';
  let backend: Backend | null = null;
  try {
    if (compositor === 'worker') backend = await tryWorkerBackend(canvas, options, followsDisplay);
    backend ??= mainBackend(canvas, options, followsDisplay, () => screen.$loop.flush());
  } finally {
    if (!backend) inUse.delete(canvas);
  }
  const { sink, frames, maxSide, catchUp, dispose } = backend;
  const size = new CanvasSize(canvas, options.scale, maxSide);
  const stopFollowingMotion = followReducedMotion();
  const host = {
    compositor: backend.compositor,
    sink,
    frames,
    metrics: size.metrics,
    interfaceOrientation: options.interfaceOrientation,
    turn: (quarters: number) => turnCanvas(canvas, quarters, size.metrics),
    nextTask: catchUp ? () => catchUp().then(nextTask) : nextTask,
    dispose(): void {
      dispose();
      size.dispose();
      turnCanvas(canvas, 0, size.metrics);
      stopFollowingMotion();
      inUse.delete(canvas);
    },
  };
  const screen: UIScreen = openScreen(host);
  screen.$canvas = canvas;
  watchElements(screen, canvas);
  host.turn = (quarters) => {
    turnCanvas(canvas, quarters, size.metrics);
    // The mirror, once it has loaded, lies on the canvas and must turn with it.
    (watchers.get(screen.$context) as { place?(): void }).place?.();
  };
  size.onChange = (metrics) => {
    screen.$resize(metrics);
    // The page is about to be painted at the new size, and the old picture would be stretched.
    if (frames && !sink.isBehind) screen.$loop.flush();
  };
  listenToPointers(screen, canvas);
  return screen;
}
