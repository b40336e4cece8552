import type { CGRect } from '../geometry/types.js';
import type { UIView } from '../views/view.js';

/** The options of `toMatchRender`. */
export interface RenderOptions {
  /** By how many levels, from 0 to 255, a channel of a pixel may differ. The default is 0. */
  readonly tolerance?: number;
  /** How many pixels may differ by more than `tolerance`. The default is 0. */
  readonly maxDifferingPixels?: number;
  /** What is not compared: views, and rects in points from the picture's top left. */
  readonly mask?: readonly (CGRect | UIView)[];
  /** Makes a filmstrip, with a frame at each of these rising times, in seconds from now. The clock stays at the last. */
  readonly times?: readonly number[];
  /** Pixels per point for a view that is on no screen. The default is 1. */
  readonly scale?: number;
  /** The folder of golden images. The default is `__renders__/<test file>` beside the test file. */
  readonly directory?: string | URL;
}

/** Which golden images may be written: those that differ or are missing, only missing ones, or none. */
export type RenderUpdate = 'all' | 'new' | 'none';

/** The options of `assertRender`. Its default `directory` is `__renders__` in the working directory. */
export interface AssertRenderOptions extends RenderOptions {
  /** The default is `'all'` if the environment has `UPDATE_RENDERS=1`, or else `'none'` if it has `CI`, or else `'new'`. */
  readonly update?: RenderUpdate;
}

/** What a test runner tells `toMatchRender`. */
export interface MatcherContext {
  /** Whether `.not` came before the matcher. */
  readonly isNot?: boolean;
  /** The file of the running test. */
  readonly testPath?: string;
  /** The runner's own record of snapshots, which says whether to update them. */
  readonly snapshotState?: object;
}
