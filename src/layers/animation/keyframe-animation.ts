import { Prop } from '../../commit/properties.js';
import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkNumber, mismatch } from '../../geometry/validate.js';
import type { UIBezierPath } from '../../graphics/bezier-path.js';
import { Calculation, PLAIN_FORM, ValueKind } from '../../timeline/track.js';
import { Part } from '../../timeline/transform-parts.js';
import type { AnimatedLayer } from './animated-layer.js';
import { revised } from './animation.js';
import { encode, kindOfPath } from './key-paths.js';
import { headings, keyframesAlong, keyframesThrough, PATH_TOLERANCE, type Pacing } from './keyframes.js';
import type { Plan } from './plan.js';
import { CAPropertyAnimation, copyOf, type CAPropertyAnimationOptions } from './property-animation.js';
import { toTimingFunction, type CAMediaTimingFunction, type CAMediaTimingFunctionLike } from './timing-function.js';

const CALCULATION_MODES = ['linear', 'discrete', 'paced', 'cubic', 'cubicPaced'] as const;
const MAX_KEYFRAMES = 1_000_000;
const ROTATION_MODES = ['auto', 'autoReverse'] as const;

/** How a keyframe animation gets from each value to the next. */
export type CAAnimationCalculationMode = (typeof CALCULATION_MODES)[number];

/** Whether a layer that moves along a path faces forwards or backwards. */
export type CAAnimationRotationMode = (typeof ROTATION_MODES)[number];

/** What `new CAKeyframeAnimation` takes. */
export interface CAKeyframeAnimationOptions extends CAPropertyAnimationOptions {
  values?: readonly unknown[] | null;
  path?: UIBezierPath | null;
  keyTimes?: readonly number[] | null;
  timingFunctions?: readonly CAMediaTimingFunctionLike[] | null;
  calculationMode?: CAAnimationCalculationMode;
  rotationMode?: CAAnimationRotationMode | null;
}

function checkList<T>(list: readonly T[] | null, name: string): readonly T[] | null {
  if (list !== null && !Array.isArray(list)) throw mismatch(name, 'an array or null', list);
  if (list && list.length > MAX_KEYFRAMES) {
    throw new RangeError(`${name} has ${list.length} items, above the limit of ${MAX_KEYFRAMES}`);
  }
  return copyOf(list);
}

function checkKeyTimes(given: readonly number[] | null): readonly number[] | null {
  const times = checkList(given, 'keyTimes');
  times?.forEach((time, i) => {
    const least = i > 0 ? times[i - 1] : 0;
    const name = `keyTimes[${i}]`;
    if (checkNumber(time, name) < least || time > 1) throw mismatch(name, `from ${least} to 1`, time);
  });
  return times;
}

function checkFunctions(given: readonly CAMediaTimingFunctionLike[] | null): readonly CAMediaTimingFunction[] | null {
  const list = checkList(given, 'timingFunctions');
  return list && Object.freeze(list.map((item, i) => toTimingFunction(item, `timingFunctions[${i}]`)));
}

function checkPath(path: UIBezierPath | null): UIBezierPath | null {
  if (path !== null && typeof path?.$flatten !== 'function') throw mismatch('path', 'a UIBezierPath or null', path);
  return copyOf(path);
}

/** Animates a property through a list of values, or a point along a path. */
export class CAKeyframeAnimation extends CAPropertyAnimation {
  /** @internal */
  $values: readonly unknown[] | null = null;
  /** @internal */
  $path: UIBezierPath | null = null;
  /** @internal */
  $keyTimes: readonly number[] | null = null;
  /** @internal */
  $timingFunctions: readonly CAMediaTimingFunction[] | null = null;
  /** @internal */
  $calculationMode: CAAnimationCalculationMode = 'linear';
  /** @internal */
  $rotationMode: CAAnimationRotationMode | null = null;

  constructor(options?: CAKeyframeAnimationOptions) {
    super(options);
    applyOptions(this, CAKeyframeAnimation, options);
  }

  /** The values, of the key path's type. For `'contents'` they are images, shown one after another. */
  get values(): readonly unknown[] | null {
    return this.$values;
  }
  set values(value: readonly unknown[] | null) {
    this.$values = revised(checkList(value, 'values'));
  }

  /** A path for a point to follow, in place of `values`. The end of each of its elements is a keyframe. */
  get path(): UIBezierPath | null {
    return copyOf(this.$path);
  }
  set path(value: UIBezierPath | null) {
    this.$path = revised(checkPath(value));
  }

  /** When each value is reached, from 0 to 1; with null, at even steps. `'discrete'` may have a final 1 as well. */
  get keyTimes(): readonly number[] | null {
    return this.$keyTimes;
  }
  set keyTimes(value: readonly number[] | null) {
    this.$keyTimes = revised(checkKeyTimes(value));
  }

  /** The pace from each keyframe to the next. */
  get timingFunctions(): readonly CAMediaTimingFunction[] | null {
    return this.$timingFunctions;
  }
  set timingFunctions(value: readonly CAMediaTimingFunctionLike[] | null) {
    this.$timingFunctions = revised(checkFunctions(value));
  }

  /** The paced modes keep a steady speed, and ignore `keyTimes` and `timingFunctions`. */
  get calculationMode(): CAAnimationCalculationMode {
    return this.$calculationMode;
  }
  set calculationMode(value: CAAnimationCalculationMode) {
    this.$calculationMode = revised(CALCULATION_MODES[checkChoice(value, CALCULATION_MODES, 'calculationMode')]);
  }

  /** Turns a layer whose position is animated, so that its x axis follows the way. */
  get rotationMode(): CAAnimationRotationMode | null {
    return this.$rotationMode;
  }
  set rotationMode(value: CAAnimationRotationMode | null) {
    this.$rotationMode = revised(
      value === null ? null : ROTATION_MODES[checkChoice(value, ROTATION_MODES, 'rotationMode')],
    );
  }

  /** @internal */
  override $plan(plan: Plan, layer: AnimatedLayer): void {
    const target = this.$resolve(plan, layer);
    const mode = this.$keyPath === 'contents' ? 'discrete' : this.$calculationMode;
    const pacing: Pacing = {
      calculation: mode === 'discrete' ? Calculation.discrete : Calculation.linear,
      // Colours and transforms are not blended number by number, so they take no spline.
      cubic: mode.startsWith('cubic') && kindOfPath(target) === ValueKind.numbers,
      paced: mode === 'paced' || mode === 'cubicPaced',
      keyTimes: this.$keyTimes,
      curves: this.$timingFunctions?.map(({ $points }) => $points) ?? [],
    };
    if (this.$path && target.type !== 'point') throw mismatch('with a path, keyPath', 'a point', this.$keyPath);
    const keyframes = this.$path
      ? keyframesAlong(this.$path.$flatten(PATH_TOLERANCE), pacing)
      : keyframesThrough(this.$values?.map((value, i) => encode(target, value, `values[${i}]`)) ?? [], pacing);
    if (!keyframes) return;
    plan.strands.push(this.$strand(target, null, null, keyframes));
    if (!this.$rotationMode || target.prop !== Prop.position || target.type !== 'point') return;
    const turns = headings(keyframes, this.$rotationMode === 'auto' ? 0 : Math.PI);
    const form = { ...PLAIN_FORM, offset: Part.rotation + 2, parts: true, additive: true, keyframes: turns };
    if (turns) plan.strands.push({ prop: Prop.transform, kind: ValueKind.numbers, from: null, to: null, form });
  }
}
