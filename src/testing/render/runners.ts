// What differs between test runners: where golden images go, and when they may be written.
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UIScreen } from '../../views/screen.js';
import type { UIView } from '../../views/view.js';
import type { AssertRenderOptions, MatcherContext, RenderOptions, RenderUpdate } from '../options.js';
import { checkArguments } from './check.js';
import { matchRender, type Outcome } from './match.js';

const FOLDER = '__renders__';

/** The counters give vitest's summary of snapshots. */
interface SnapshotState extends Partial<Record<Outcome['status'], { increment?(testId: string): void }>> {
  readonly snapshotUpdateState?: RenderUpdate;
  readonly _updateSnapshot?: RenderUpdate;
}

const settledByRun = /* @__PURE__ */ new WeakMap<object, Set<string>>();

function updateFromEnvironment(): RenderUpdate {
  const isSet = (value = ''): boolean => !['', '0', 'false'].includes(value.toLowerCase());
  return isSet(process.env.UPDATE_RENDERS) ? 'all' : isSet(process.env.CI) ? 'none' : 'new';
}

function toPath(directory: string | URL): string {
  return directory instanceof URL || directory.startsWith('file:') ? fileURLToPath(directory) : resolve(directory);
}

/** Gives the message of a failure, or null. */
export async function runMatcher(
  context: MatcherContext | undefined,
  subject: UIScreen | UIView,
  name: string,
  options: RenderOptions = {},
): Promise<string | null> {
  const action = 'toMatchRender';
  if (!context?.testPath) {
    throw new Error(`${action} is a matcher, for expect.extend({ toMatchRender }). Elsewhere, call assertRender`);
  }
  if (context.isNot) throw new Error(`${action} cannot be used with .not`);
  checkArguments(subject, options, action);
  const { testPath, task } = context as { testPath: string; task?: { id: string } };
  const state: SnapshotState = context.snapshotState ?? {};
  if (!settledByRun.has(state)) settledByRun.set(state, new Set());
  const outcome = await matchRender(subject, {
    action,
    name,
    options,
    directory: toPath(options.directory ?? join(dirname(testPath), FOLDER, basename(testPath))),
    update: state.snapshotUpdateState ?? state._updateSnapshot ?? updateFromEnvironment(),
    howToUpdate: 'run the tests again with -u',
    settled: settledByRun.get(state),
  });
  state[outcome.status]?.increment?.(task?.id ?? testPath);
  return outcome.status === 'unmatched' ? outcome.message : null;
}

/** Gives the message of a failure, or null. */
export async function runAssertion(
  subject: UIScreen | UIView,
  name: string,
  options: AssertRenderOptions = {},
): Promise<string | null> {
  const action = 'assertRender';
  checkArguments(subject, options, action);
  const outcome = await matchRender(subject, {
    action,
    name,
    options,
    directory: toPath(options.directory ?? FOLDER),
    update: options.update ?? updateFromEnvironment(),
    howToUpdate: options.update ? "pass update: 'all'" : 'run the tests again with UPDATE_RENDERS=1',
  });
  return outcome.status === 'unmatched' ? outcome.message : null;
}
