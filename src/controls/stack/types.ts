import type { UILayoutConstraintAxis } from '../../views/layout/types.js';
import type { UIView, UIViewOptions } from '../../views/view.js';

export const DISTRIBUTIONS = ['fill', 'fillEqually', 'fillProportionally', 'equalSpacing', 'equalCentering'] as const;
export const ALIGNMENTS = [
  'fill',
  'leading',
  'top',
  'firstBaseline',
  'center',
  'trailing',
  'bottom',
  'lastBaseline',
] as const;

/** How a stack view shares its length among its views. */
export type UIStackViewDistribution = (typeof DISTRIBUTIONS)[number];

/** Where a stack view puts its views across its axis. `'top'` is the same as `'leading'`, and `'bottom'` as `'trailing'`. */
export type UIStackViewAlignment = (typeof ALIGNMENTS)[number];

/** Any of a stack view's writable properties, and the views to arrange. */
export interface UIStackViewOptions extends UIViewOptions {
  arrangedSubviews?: readonly UIView[];
  axis?: UILayoutConstraintAxis;
  distribution?: UIStackViewDistribution;
  alignment?: UIStackViewAlignment;
  spacing?: number;
  layoutMarginsRelativeArrangement?: boolean;
  baselineRelativeArrangement?: boolean;
}
