// Where the lines of a layout go within a rect.
import type { Face } from './face.js';
import type { Line } from './line.js';

/** Where lines sit between the sides of their rect. `'natural'` is the side at which the writing starts. */
export type UITextAlignment = 'left' | 'center' | 'right' | 'natural';

/** What stays in place when text shrinks to fit: its baseline, its middle, or with `none` its top. */
export type UIBaselineAdjustment = 'alignBaselines' | 'alignCenters' | 'none';

/** `natural` follows each paragraph's direction, as does the last line of a `justified` paragraph. */
export type Alignment = UITextAlignment | 'justified';

export const TEXT_ALIGNMENTS: readonly UITextAlignment[] = ['left', 'center', 'right', 'natural'];
export const BASELINE_ADJUSTMENTS: readonly UIBaselineAdjustment[] = ['alignBaselines', 'alignCenters', 'none'];

/** How far a line's left end is from the left of its room. A clipped line shows its beginning. */
export function lineOffset(line: Line, room: number, alignment: Alignment): number {
  if (alignment === 'left' && !line.clipped) return 0;
  const spare = room - line.width;
  if (line.clipped || alignment === 'natural' || alignment === 'justified') return line.rightToLeft ? spare : 0;
  return alignment === 'center' ? spare / 2 : spare;
}

/** Widens the spaces of a wrapped line until it fills its room. */
export function justify(line: Line, room: number): void {
  const spaces = line.runs.filter(({ run }) => run.text === ' ').length;
  if (!line.wrapped || spaces === 0) return;
  let shift = 0;
  for (const placed of line.runs) {
    placed.x += shift;
    if (placed.run.text === ' ') shift += (room - line.width) / spaces;
  }
  line.width = room;
}

/** How far the top of a shrunken line is below the top that it had at full size. */
export function shrinkOffset(full: Face, shrunken: Face, adjustment: UIBaselineAdjustment): number {
  if (adjustment === 'alignBaselines') return full.ascent - shrunken.ascent;
  return adjustment === 'alignCenters' ? (full.lineHeight - shrunken.lineHeight) / 2 : 0;
}
