import type { CGSize } from '../geometry/types.js';

/** The priorities that have names. */
export const UILayoutPriority = /* @__PURE__ */ Object.freeze({
  required: 1000,
  defaultHigh: 750,
  defaultLow: 250,
  fittingSizeLevel: 50,
} as const);

/** Stands in an intrinsic size for a side that has none. */
export const UIViewNoIntrinsicMetric = -1;

/** Asks `systemLayoutSizeFittingSize` for the smallest size. */
export const UILayoutFittingCompressedSize: CGSize = /* @__PURE__ */ Object.freeze({ width: 0, height: 0 });

/** Asks it for the largest. */
export const UILayoutFittingExpandedSize: CGSize = /* @__PURE__ */ Object.freeze({ width: 10000, height: 10000 });
