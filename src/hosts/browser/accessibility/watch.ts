import { reportError } from '../../../platform/errors.js';
import { watchers } from '../../../views/accessible.js';
import type { UIScreen } from '../../../views/screen.js';

/** Loads the mirror when the screen first has an element or something to announce. The mirror then takes over. */
export function watchElements(screen: UIScreen, canvas: HTMLCanvasElement): void {
  const { $context } = screen;
  let loading: Promise<unknown> | undefined;
  const load = (): Promise<unknown> =>
    (loading ??= import('./mirror.js')
      .then(({ Mirror }) => screen.$root.$context && watchers.set($context, new Mirror(screen, canvas)))
      .catch((error: unknown) => void reportError(error, 'the loading of accessibility')));
  watchers.set($context, {
    note: load,
    post: (...notice) => void load().then((loaded) => loaded && watchers.get($context)?.post(...notice)),
  });
}
