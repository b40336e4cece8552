// Comparing needs Node. It is loaded at the first call, and the `browser` field of package.json keeps it out of bundles.
import type { UIScreen } from '../views/screen.js';
import type { UIView } from '../views/view.js';
import type { AssertRenderOptions, MatcherContext, RenderOptions } from './options.js';

declare global {
  // vitest's assertions extend this interface, so the types need no import of vitest.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    interface Matchers<R> {
      /** Compares a screen or a view with the golden image of that name. Await it. */
      toMatchRender(name: string, options?: RenderOptions): Promise<void>;
    }
  }
}

async function loadRunners(action: string): Promise<typeof import('./render/runners.js')> {
  if (!globalThis.process?.versions?.node) throw new Error(`${action} reads and writes files, so it runs only in Node`);
  return import('./render/runners.js');
}

/** The matcher that compares a screen or a view with a golden image. Add it with `expect.extend({ toMatchRender })`. */
export async function toMatchRender(
  this: MatcherContext,
  subject: UIScreen | UIView,
  name: string,
  options?: RenderOptions,
): Promise<{ pass: boolean; message: () => string }> {
  const failure = await (await loadRunners('toMatchRender')).runMatcher(this, subject, name, options);
  return { pass: failure === null, message: () => failure ?? '' };
}

/** Compares a screen or a view with a golden image, under any test runner. It rejects if they differ. */
export async function assertRender(
  subject: UIScreen | UIView,
  name: string,
  options?: AssertRenderOptions,
): Promise<void> {
  const failure = await (await loadRunners('assertRender')).runAssertion(subject, name, options);
  if (failure !== null) throw Object.assign(new Error(failure), { name: 'AssertionError' });
}
