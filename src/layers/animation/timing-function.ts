import { checkChoice, checkInteger, mismatch } from '../../geometry/validate.js';
import type { CGPoint } from '../../geometry/types.js';
import { checkBezier, EASE, EASE_IN, EASE_IN_OUT, EASE_OUT, LINEAR } from '../../timeline/curves.js';
import type { Bezier } from '../../timeline/track.js';

const NAMES = ['linear', 'easeIn', 'easeOut', 'easeInEaseOut', 'default', 'easeInOut'] as const;
const CURVES = [LINEAR, EASE_IN, EASE_OUT, EASE_IN_OUT, EASE, EASE_IN_OUT];

/** The named curves. `'easeInOut'`, the name that views use, is the same as `'easeInEaseOut'`. */
export type CAMediaTimingFunctionName = (typeof NAMES)[number];

/** What `new CAMediaTimingFunction` takes. */
export type CAMediaTimingFunctionOptions =
  { name: CAMediaTimingFunctionName } | { controlPoints: readonly [number, number, number, number] };

/** Wherever a timing function is set, its name or its control points will do. */
export type CAMediaTimingFunctionLike =
  CAMediaTimingFunction | CAMediaTimingFunctionName | readonly [number, number, number, number];

/** The pace of an animation: a cubic Bézier from (0, 0) to (1, 1) that maps time to progress. */
export class CAMediaTimingFunction {
  /** @internal */
  readonly $points: Bezier;

  constructor(options: CAMediaTimingFunctionOptions) {
    if (typeof options !== 'object' || options === null)
      throw mismatch('options', '{name} or {controlPoints}', options);
    this.$points =
      'controlPoints' in options
        ? checkBezier(options.controlPoints, 'controlPoints')
        : CURVES[checkChoice(options.name, NAMES, 'name')];
  }

  /** One of the four control points. The first is (0, 0) and the last is (1, 1). */
  getControlPointAtIndex(index: number): CGPoint {
    if (checkInteger(index, 'index') < 0 || index > 3) throw mismatch('index', 'from 0 to 3', index);
    const all = [0, 0, ...this.$points, 1, 1];
    return { x: all[2 * index], y: all[2 * index + 1] };
  }
}

export function toTimingFunction(value: CAMediaTimingFunctionLike, name: string): CAMediaTimingFunction {
  if (value instanceof CAMediaTimingFunction) return value;
  if (Array.isArray(value)) return new CAMediaTimingFunction({ controlPoints: checkBezier(value, name) });
  return new CAMediaTimingFunction({ name: NAMES[checkChoice(value as CAMediaTimingFunctionName, NAMES, name)] });
}
