import { checkChoice, checkNonNegative, checkPositive, checkRect, mismatch } from '../../geometry/validate.js';
import { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import type { AssertRenderOptions } from '../options.js';

const MAX_FRAMES = 1000;
const KEYS = ['tolerance', 'maxDifferingPixels', 'mask', 'times', 'scale', 'directory'];

function checkTimes(times: readonly number[], name: string): void {
  if (!Array.isArray(times)) throw mismatch(name, 'an array of seconds', times);
  if (times.length < 1 || times.length > MAX_FRAMES) {
    throw new RangeError(`${name} must hold from 1 to ${MAX_FRAMES} times, not ${times.length}`);
  }
  for (const [i, time] of times.entries()) {
    checkNonNegative(time, `${name}[${i}]`);
    if (i > 0 && time <= times[i - 1]) throw mismatch(`${name}[${i}]`, `later than ${times[i - 1]}`, time);
  }
}

/** An option with a slip in its name would quietly change what a test checks, so unknown ones are refused. */
export function checkArguments(subject: unknown, options: AssertRenderOptions, action: string): void {
  if (!(subject instanceof UIScreen || subject instanceof UIView)) {
    throw mismatch(`${action}: what is compared`, 'a UIScreen or a UIView', subject);
  }
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw mismatch(`${action}: options`, 'an object', options);
  }
  const keys = action === 'assertRender' ? [...KEYS, 'update'] : KEYS;
  for (const key of Object.keys(options)) checkChoice(key, keys, `${action}: each option`);

  const { tolerance = 0, maxDifferingPixels = 0, mask = [], times, scale = 1, directory = '.', update } = options;
  if (!Number.isInteger(tolerance) || tolerance < 0 || tolerance > 255) {
    throw mismatch(`${action}: tolerance`, 'a whole number of levels from 0 to 255', tolerance);
  }
  if (!Number.isInteger(maxDifferingPixels) || maxDifferingPixels < 0) {
    throw mismatch(`${action}: maxDifferingPixels`, 'a whole number from 0 up', maxDifferingPixels);
  }
  if (!Array.isArray(mask)) throw mismatch(`${action}: mask`, 'an array of rects and views', mask);
  for (const [i, each] of mask.entries()) if (!(each instanceof UIView)) checkRect(each, `${action}: mask[${i}]`);
  if (times !== undefined) checkTimes(times, `${action}: times`);
  checkPositive(scale, `${action}: scale`);
  if (!(directory instanceof URL) && (typeof directory !== 'string' || directory === '')) {
    throw mismatch(`${action}: directory`, 'a path or a file URL', directory);
  }
  if (update !== undefined) checkChoice(update, ['all', 'new', 'none'], `${action}: update`);
}
