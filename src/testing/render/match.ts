// One comparison with a golden image, from reading it to writing it or the report.
import { existsSync, rmSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import type { UIScreen } from '../../views/screen.js';
import type { UIView } from '../../views/view.js';
import type { RenderOptions, RenderUpdate } from '../options.js';
import { writePNG } from '../png.js';
import { capture, type Capture } from './capture.js';
import { DamagedGolden, encodeGolden, fileStem, readGolden, writeWhole } from './golden.js';
import { reportPage } from './report-page.js';
import { headline, reportText } from './report-text.js';

const FAILURES = '__failures__';
const ENDINGS = { expected: '.expected.png', actual: '.actual.png', diff: '.diff.png', report: '.html' };

export interface Request {
  readonly action: string;
  readonly name: string;
  readonly options: RenderOptions;
  readonly directory: string;
  readonly update: RenderUpdate;
  /** How this runner's user asks for an update. */
  readonly howToUpdate: string;
  /** The golden images that this run has already written or matched, which it must not then replace. */
  readonly settled?: Set<string>;
}

export type Outcome =
  { readonly status: 'matched' | 'added' | 'updated' } | { readonly status: 'unmatched'; readonly message: string };

function forDisplay(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith('..') || isAbsolute(short) ? path : short;
}

function clearFailure(folder: string, stem: string): void {
  if (!existsSync(folder)) return;
  for (const ending of Object.values(ENDINGS)) rmSync(join(folder, stem + ending), { force: true });
}

function passes({ actual, comparison, frames }: Capture, { maxDifferingPixels = 0 }: RenderOptions): boolean {
  if (comparison?.expected.width !== actual.width || comparison.expected.height !== actual.height) return false;
  return frames.reduce((sum, { difference }) => sum + (difference?.count ?? 0), 0) <= maxDifferingPixels;
}

/** Writes a failure's files, and gives the lines that name them. */
function writeFailure(
  folder: string,
  stem: string,
  files: Partial<Record<keyof typeof ENDINGS, Buffer | string>>,
): string {
  try {
    writeWhole(join(folder, '.gitignore'), '*\n');
    const lines = Object.entries(files).map(([kind, contents]) => {
      const path = join(folder, stem + ENDINGS[kind as keyof typeof ENDINGS]);
      writeWhole(path, contents);
      return `  ${`${kind}:`.padEnd(10)}${forDisplay(path)}`;
    });
    return lines.join('\n');
  } catch (error) {
    return `The images could not be saved in ${forDisplay(folder)}: ${(error as Error).message}`;
  }
}

export async function matchRender(subject: UIScreen | UIView, request: Request): Promise<Outcome> {
  const { action, name, options, directory, update, howToUpdate, settled } = request;
  const stem = fileStem(name, `${action}: the name`);
  const path = join(directory, `${stem}.png`);
  const failures = join(directory, FAILURES);
  let damage = null as string | null;
  const expected = readGolden(path, forDisplay(path)).catch((error: unknown) => {
    if (!(error instanceof DamagedGolden)) throw error;
    damage = error.message;
    return null;
  });

  // Both are awaited, so that neither can fail unheard or go on after the other has.
  const capturing = capture(subject, expected, options, action);
  await Promise.allSettled([expected, capturing]);
  const taken = await capturing;
  const { actual, comparison } = taken;
  clearFailure(failures, stem);
  const isNew = !comparison && !damage;
  const reused = settled?.has(path) ?? false;
  const matched = passes(taken, options);
  if (matched || (!reused && (update === 'all' || (update === 'new' && isNew)))) {
    if (!matched) writeWhole(path, encodeGolden(actual));
    settled?.add(path);
    return { status: matched ? 'matched' : isNew ? 'added' : 'updated' };
  }

  if (!comparison) {
    const cause = damage
      ? `${damage} To replace it, ${howToUpdate}.`
      : `There is no golden image ${forDisplay(path)}, and none is written in CI or with updates turned off. ` +
        'Run the test on your own machine, look at the image, and commit it.';
    return {
      status: 'unmatched',
      message: `${cause}\n\n${writeFailure(failures, stem, { actual: encodeGolden(actual) })}`,
    };
  }
  const advice = reused
    ? 'Another picture in this run has the same name. If they are meant to differ, give each a name of its own.'
    : `If the change is right, ${howToUpdate}.`;
  const images = {
    expected: encodeGolden(comparison.expected),
    actual: encodeGolden(actual),
    diff: writePNG(comparison.picture()),
  };
  const summary = headline(comparison, taken.frames, options);
  const report = reportPage({ ...taken, comparison, name, golden: forDisplay(path), summary, advice, images });
  const files = writeFailure(failures, stem, { report, ...images });
  const first = `Render ${JSON.stringify(name)} does not match: ${summary}`;
  return { status: 'unmatched', message: [first, ...reportText(taken.frames), files, advice].join('\n\n') };
}
