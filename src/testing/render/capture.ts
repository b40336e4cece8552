// Takes the picture, or the frames of a filmstrip, and compares each while the views are still where it shows them.
import type { CGRect } from '../../geometry/types.js';
import { checkPixelLimit } from '../../graphics/limits.js';
import type { Pixels } from '../../platform/platform.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import type { RenderOptions } from '../options.js';
import type { Box } from '../png.js';
import { settle } from '../settle.js';
import { boxOf, Comparison, intersect, type Difference } from './compare.js';
import { shownRectOf } from './outline.js';
import { openStage, pixelBox, viewBox } from './stage.js';
import { samplesOf, suspectsAt, type Suspect } from './suspects.js';

/** A filmstrip has clear gaps between its frames, and starts a new row where it would get wider than this. */
const STRIP_WIDTH = 2048;
const GAP = 4;

export interface Frame {
  /** Null for a single picture. */
  readonly time: number | null;
  /** Its place in the whole picture. */
  readonly cell: Box;
  readonly difference: Difference | null;
  readonly suspects: readonly Suspect[];
}

export interface Capture {
  readonly actual: Pixels;
  readonly frames: readonly Frame[];
  /** Null if there was nothing to compare with. */
  readonly comparison: Comparison | null;
}

const shift = (box: Box, x: number, y: number): Box => ({ ...box, x: box.x + x, y: box.y + y });

function layOut({ width, height }: Box, count: number, action: string): { sheet: Pixels; cells: Box[] } {
  const columns = Math.min(count, Math.max(1, Math.floor((STRIP_WIDTH + GAP) / (width + GAP))));
  const size = { width: columns * (width + GAP) - GAP, height: Math.ceil(count / columns) * (height + GAP) - GAP };
  checkPixelLimit(size.width, size.height, `${action}: the filmstrip`);
  const cells = Array.from({ length: count }, (_, i) => ({
    x: (i % columns) * (width + GAP),
    y: Math.floor(i / columns) * (height + GAP),
    width,
    height,
  }));
  return { sheet: { ...size, data: new Uint8Array(size.width * size.height * 4) }, cells };
}

function copy(source: Pixels, crop: Box, target: Pixels, cell: Box): void {
  for (let y = 0; y < crop.height; y++) {
    const start = ((crop.y + y) * source.width + crop.x) * 4;
    target.data.set(source.data.subarray(start, start + crop.width * 4), ((cell.y + y) * target.width + cell.x) * 4);
  }
}

/** A mask's pixels, from the picture's top left. */
function maskBox(mask: CGRect | UIView, screen: UIScreen, crop: Box): Box {
  if (!(mask instanceof UIView)) return pixelBox(mask, screen.scale);
  if (mask.layer.$context !== screen.$context) return { x: 0, y: 0, width: 0, height: 0 };
  return shift(pixelBox(shownRectOf(mask.layer), screen.scale), -crop.x, -crop.y);
}

export async function capture(
  subject: UIScreen | UIView,
  golden: Promise<Pixels | null>,
  { times, scale, mask = [], tolerance = 0 }: RenderOptions,
  action: string,
): Promise<Capture> {
  const { screen, host, close } = await openStage(subject, scale, action);
  try {
    await settle(screen);
    let shot = await screen.snapshot();
    const crop =
      subject instanceof UIView ? intersect(viewBox(subject, screen.scale, action), boxOf(shot)) : boxOf(shot);
    if (crop.width === 0 || crop.height === 0) throw new Error(`${action}: the view lies wholly outside its screen`);
    // One whole picture is compared as it is, which spares a test its largest allocation.
    const whole = !times && crop.width === shot.width && crop.height === shot.height;
    const { sheet, cells } = whole
      ? { sheet: { width: shot.width, height: shot.height, data: shot.data }, cells: [crop] }
      : layOut(crop, times?.length ?? 1, action);
    const expected = await golden;
    const comparison = expected && new Comparison(expected, sheet, tolerance);
    const start = screen.$context.now;
    const frames: Frame[] = [];

    for (const [index, cell] of cells.entries()) {
      const time = times?.[index] ?? null;
      if (time) {
        await screen.advance(Math.max(0, start + time - screen.$context.now));
        await settle(screen);
        shot = await screen.snapshot();
      }
      if (!whole) copy(shot, crop, sheet, cell);
      for (const each of mask) comparison?.mask(intersect(shift(maskBox(each, screen, crop), cell.x, cell.y), cell));
      const difference = comparison?.compare(cell) ?? null;
      const points = (comparison && difference ? samplesOf(comparison, difference) : []).map(({ x, y }) => ({
        x: (x - cell.x + crop.x) / screen.scale,
        y: (y - cell.y + crop.y) / screen.scale,
      }));
      frames.push({ time, cell, difference, suspects: difference ? suspectsAt(screen, points, host) : [] });
    }
    return { actual: sheet, frames, comparison };
  } finally {
    close();
  }
}
