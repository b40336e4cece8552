import { setImmediate } from 'node:timers/promises';
import { checkPositive } from '../../geometry/validate.js';
import { Renderer } from '../../gpu/renderer.js';
import { focusOf } from '../../views/focus/engine.js';
import type { UIScreen } from '../../views/screen.js';
import {
  checkCommonOptions,
  MAX_SCREEN_AREA,
  MAX_SCREEN_SIDE,
  openScreen,
  type CommonScreenOptions,
} from '../screen-options.js';
import { releaseContext, resizeContext, takeContext } from './context.js';

/** The options of `createHeadlessScreen`. */
export interface HeadlessScreenOptions extends CommonScreenOptions {
  /** In points. */
  readonly width: number;
  /** In points. */
  readonly height: number;
}

/** Makes a screen that draws with real GL and no browser. It has the manual clock, and a scale of 1 unless one is given. */
export async function createHeadlessScreen(options: HeadlessScreenOptions): Promise<UIScreen> {
  checkCommonOptions(options, 'createHeadlessScreen');
  const { scale = 1, textureBudget, maxTextureSize } = options;
  const width = checkPositive(options.width, 'createHeadlessScreen: width');
  const height = checkPositive(options.height, 'createHeadlessScreen: height');
  // Half a pixel rounds down, as a window's edge does.
  const [pixelWidth, pixelHeight] = [width, height].map((side) => Math.max(1, Math.ceil(side * scale - 0.5)));
  if (Math.max(pixelWidth, pixelHeight) > MAX_SCREEN_SIDE || pixelWidth * pixelHeight > MAX_SCREEN_AREA) {
    throw new RangeError(
      `createHeadlessScreen: ${pixelWidth}×${pixelHeight} pixels is past the limit of ${MAX_SCREEN_SIDE} a side and ${MAX_SCREEN_AREA} in all`,
    );
  }
  const gl = await takeContext(pixelWidth, pixelHeight);
  const resizeBuffer = (columns: number, rows: number): void => resizeContext(gl, columns, rows);
  const screen = openScreen({
    sink: new Renderer({ gl, resizeBuffer, textureBudget, maxTextureSize, takesOffsets: false }),
    frames: null,
    interfaceOrientation: options.interfaceOrientation,
    metrics: { width, height, pixelWidth, pixelHeight, scale },
    nextTask: () => setImmediate(),
    dispose: () => releaseContext(gl),
  });
  focusOf(screen);
  return screen;
}
