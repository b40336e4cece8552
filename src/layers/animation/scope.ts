// What surrounds the code that is running: the open animation block and the open transaction.
import type { Prop } from '../../commit/properties.js';
import type { Bezier } from '../../timeline/track.js';
import type { Activity } from './activity.js';
import type { AnimatedLayer } from './animated-layer.js';
import type { CAMediaTimingFunction } from './timing-function.js';

/** Core Animation's duration for whatever does not name one. */
export const DEFAULT_DURATION = 0.25;

export interface Transaction {
  /** Null for the one that is open when no other is. */
  readonly outer: Transaction | null;
  duration: number;
  timingFunction: CAMediaTimingFunction | null;
  disableActions: boolean;
  /** What waits for the animations that are added from here on. */
  completion: Activity | null;
  /** What the implicit animations share, until a commit starts it or a setting changes. */
  implicit: Activity | null;
  values: ReadonlyMap<string, unknown> | null;
}

export interface BlockScope {
  /** A property of a view's layer is about to change. */
  willChange(layer: AnimatedLayer, prop: Prop, key: string): void;
}

export function rootTransaction(): Transaction {
  return {
    outer: null,
    duration: DEFAULT_DURATION,
    timingFunction: null,
    disableActions: false,
    completion: null,
    implicit: null,
    values: null,
  };
}

export const scope: { block: BlockScope | null; transaction: Transaction } = {
  block: null,
  transaction: /* @__PURE__ */ rootTransaction(),
};

/** The straight line needs no solving. */
export function curveOrNull(curve: Bezier | undefined): Bezier | null {
  return !curve || (curve[0] === curve[1] && curve[2] === curve[3]) ? null : curve;
}
