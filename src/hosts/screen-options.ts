import { checkChoice, checkPositive, mismatch } from '../geometry/validate.js';
import { setMainScaleSource } from '../platform/platform.js';
import { ORIENTATIONS, type UIInterfaceOrientation } from '../views/orientation.js';
import { UIScreen, type ScreenHost } from '../views/screen.js';

/** The options that both kinds of screen take. */
export interface CommonScreenOptions {
  /** Device pixels per point. */
  readonly scale?: number;
  /** The bytes of texture above which the least recently drawn are let go. The default is 256 MiB. */
  readonly textureBudget?: number;
  /** The longest side of a texture, to try the limit of a smaller GPU. The default is the GPU's own. */
  readonly maxTextureSize?: number;
  /** Turns the whole screen, as for a panel that is mounted on its side. By default nothing is turned. */
  readonly interfaceOrientation?: UIInterfaceOrientation | null;
}

/** The longest side of a screen, and its largest area, in pixels. */
export const MAX_SCREEN_SIDE = 16384;
export const MAX_SCREEN_AREA = 7680 * 4320;

export function checkCommonOptions(options: CommonScreenOptions, name: string): void {
  if (typeof options !== 'object' || options === null) throw mismatch(`${name}: options`, 'an object', options);
  const { scale, textureBudget, maxTextureSize, interfaceOrientation = null } = options;
  if (interfaceOrientation !== null) checkChoice(interfaceOrientation, ORIENTATIONS, `${name}: interfaceOrientation`);
  if (scale !== undefined) checkPositive(scale, `${name}: scale`);
  if (textureBudget !== undefined) checkPositive(textureBudget, `${name}: textureBudget`);
  if (maxTextureSize !== undefined && !(Number.isInteger(maxTextureSize) && maxTextureSize >= 256)) {
    throw mismatch(`${name}: maxTextureSize`, 'an integer of 256 or more', maxTextureSize);
  }
}

export function openScreen(host: ScreenHost): UIScreen {
  setMainScaleSource(() => UIScreen.screens[0]?.scale);
  return (host.sink.owner = new UIScreen(host));
}
