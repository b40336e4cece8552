// What the simulated fingers and keys share.
import { checkChoice, checkNonNegative, mismatch } from '../../geometry/validate.js';
import { inputOf } from '../../views/input/screen-input.js';
import type { UIScreen } from '../../views/screen.js';

/** The longest simulated gesture or press, in seconds. */
const MAX_DURATION = 600;

export function checkDuration(seconds: number, name: string): number {
  if (checkNonNegative(seconds, name) > MAX_DURATION) throw mismatch(name, `at most ${MAX_DURATION} seconds`, seconds);
  return seconds;
}

/** An option that was passed over would let a test pass on some other gesture than the one it names. */
export function checkOptions<T extends object>(options: T, keys: readonly (keyof T & string)[], action: string): T {
  if (typeof options !== 'object' || options === null) throw mismatch(`${action}: the options`, 'an object', options);
  for (const key of Object.keys(options)) checkChoice<string>(key, keys, `${action}: each option`);
  return options;
}

/** Advances a manual clock, or waits for any other. A handler may have disposed the screen, which ends the wait. */
export async function pass(screen: UIScreen, seconds: number): Promise<void> {
  if (screen.$isDisposed) return;
  if (!screen.$loop.frames) return screen.advance(seconds);
  const { onDispose } = inputOf(screen);
  await new Promise<void>((resolve) => {
    onDispose.push(resolve);
    screen.$context.timers.at(screen.$context.now + seconds, () => {
      onDispose.splice(onDispose.indexOf(resolve), 1);
      resolve();
    });
  });
}
