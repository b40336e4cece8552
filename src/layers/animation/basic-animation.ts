import { mat4 } from 'gl-matrix';
import { IDENTITY_MATRIX } from '../../geometry/matrix.js';
import { applyOptions } from '../../geometry/options.js';
import { Calculation, ValueKind } from '../../timeline/track.js';
import type { AnimatedLayer } from './animated-layer.js';
import { revised } from './animation.js';
import { encode, kindOfPath } from './key-paths.js';
import type { Plan } from './plan.js';
import { CAPropertyAnimation, copyOf, type CAPropertyAnimationOptions } from './property-animation.js';

/** What `new CABasicAnimation` takes. */
export interface CABasicAnimationOptions extends CAPropertyAnimationOptions {
  fromValue?: unknown;
  toValue?: unknown;
  byValue?: unknown;
}

/** Moves a value by another, forwards or back. */
function shift(value: number[], by: number[], sign: 1 | -1, kind: ValueKind): number[] {
  if (kind !== ValueKind.matrix) return value.map((component, i) => component + sign * (by[i] ?? 0));
  return mat4.multiply([], value, sign > 0 ? by : (mat4.invert([], by) ?? by)) as number[];
}

/** Animates a property between two values. An end that is not given is the layer's own value. */
export class CABasicAnimation extends CAPropertyAnimation {
  /** @internal */
  $fromValue: unknown = null;
  /** @internal */
  $toValue: unknown = null;
  /** @internal */
  $byValue: unknown = null;

  constructor(options?: CABasicAnimationOptions) {
    super(options);
    applyOptions(this, CABasicAnimation, options);
  }

  /** The value at the start, of the key path's type. */
  get fromValue(): unknown {
    return this.$fromValue;
  }
  set fromValue(value: unknown) {
    this.$fromValue = revised(copyOf(value ?? null));
  }

  /** The value at the end. */
  get toValue(): unknown {
    return this.$toValue;
  }
  set toValue(value: unknown) {
    this.$toValue = revised(copyOf(value ?? null));
  }

  /** The change from start to end. It is ignored when both of those are given. */
  get byValue(): unknown {
    return this.$byValue;
  }
  set byValue(value: unknown) {
    this.$byValue = revised(copyOf(value ?? null));
  }

  /** @internal */
  override $plan(plan: Plan, layer: AnimatedLayer): void {
    const path = this.$resolve(plan, layer);
    const kind = kindOfPath(path);
    const given = (value: unknown, name: string): number[] | null =>
      value === null ? null : encode(path, value, name);
    let from = given(this.$fromValue, 'fromValue');
    let to = given(this.$toValue, 'toValue');
    if (this.$keyPath === 'contents') {
      const values = [from ?? [-1], to ?? [-1]];
      const keyframes = { values, times: [0, 0.5, 1], curves: [], stops: null, calculation: Calculation.discrete };
      plan.strands.push(this.$strand(path, null, null, keyframes));
      return;
    }
    const by = given(this.$byValue, 'byValue');
    if (by && from) to ??= shift(from, by, 1, kind);
    else if (by && to) from = shift(to, by, -1, kind);
    if (from || to) plan.strands.push(this.$strand(path, from, to));
    else if (by) {
      plan.strands.push(
        this.$strand(path, kind === ValueKind.matrix ? IDENTITY_MATRIX : by.map(() => 0), by, null, true),
      );
    } else plan.strands.push({ prop: path.prop, kind: path.parts ? ValueKind.matrix : kind, from, to, form: null });
  }
}
