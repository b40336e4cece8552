import type { RenderOptions } from '../options.js';
import type { Frame } from './capture.js';
import type { Comparison, Difference } from './compare.js';

const MAX_FRAMES_LISTED = 5;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export function percent(share: number): string {
  return share < 0.01 ? '<1%' : `${Math.round(share * 100)}%`;
}

export function headline({ expected, actual }: Comparison, frames: readonly Frame[], options: RenderOptions): string {
  if (expected.width !== actual.width || expected.height !== actual.height) {
    return `the picture is ${actual.width}×${actual.height} pixels, and the golden image is ${expected.width}×${expected.height}.`;
  }
  const differences = frames.flatMap(({ difference }) => difference ?? []);
  const count = differences.reduce((sum, each) => sum + each.count, 0);
  const worst = Math.max(...differences.map((each) => each.worst));
  const { tolerance = 0, maxDifferingPixels = 0, times } = options;
  const where = times ? ` in ${differences.length} of ${counted(times.length, 'frame')}` : '';
  const allowed =
    tolerance || maxDifferingPixels ? ` (tolerance ${tolerance}, maxDifferingPixels ${maxDifferingPixels})` : '';
  return `${counted(count, 'pixel')} ${count === 1 ? 'differs' : 'differ'}${where}, by up to ${counted(worst, 'level')}${allowed}.`;
}

/** Where a frame differs, from its own top left. */
export function whereabouts({ time, cell }: Frame, { box, count }: Difference): string {
  const place = `${counted(count, 'pixel')} within ${box.width}×${box.height} at (${box.x - cell.x}, ${box.y - cell.y})`;
  return time === null ? place : `At ${+time.toFixed(4)} s, ${place}`;
}

/** A paragraph for each frame that differs. */
export function reportText(frames: readonly Frame[]): string[] {
  const paragraphs = frames.flatMap((frame) => {
    if (!frame.difference) return [];
    const views = frame.suspects.map(
      ({ share, description, path }) => `  ${percent(share).padStart(4)}  ${description}${path && `  in ${path}`}`,
    );
    return [`${whereabouts(frame, frame.difference)}. The views there:`, ...views].join('\n');
  });
  const more = paragraphs.length - MAX_FRAMES_LISTED;
  return more > 0 ? [...paragraphs.slice(0, -more), `The report has ${counted(more, 'more frame')}.`] : paragraphs;
}
