import type { LayoutItem } from './state.js';

/** A part of a view or a guide that a constraint relates. `'baseline'` is the same as `'lastBaseline'`. */
export type NSLayoutAttribute =
  | 'left'
  | 'right'
  | 'top'
  | 'bottom'
  | 'leading'
  | 'trailing'
  | 'width'
  | 'height'
  | 'centerX'
  | 'centerY'
  | 'baseline'
  | 'firstBaseline'
  | 'lastBaseline'
  | 'leftMargin'
  | 'rightMargin'
  | 'topMargin'
  | 'bottomMargin'
  | 'leadingMargin'
  | 'trailingMargin'
  | 'centerXWithinMargins'
  | 'centerYWithinMargins'
  | 'notAnAttribute';

/** How the first attribute of a constraint compares with the second. */
export type NSLayoutRelation = 'lessThanOrEqual' | 'equal' | 'greaterThanOrEqual';

/** Across or down. */
export type UILayoutConstraintAxis = 'horizontal' | 'vertical';

/** Whether a view's content is mirrored for languages that read from the right. */
export type UISemanticContentAttribute =
  'unspecified' | 'playback' | 'spatial' | 'forceLeftToRight' | 'forceRightToLeft';

/** The side from which a layout starts. */
export type UIUserInterfaceLayoutDirection = 'leftToRight' | 'rightToLeft';

/** Insets whose sides follow the layout direction. */
export interface NSDirectionalEdgeInsets {
  readonly top: number;
  readonly leading: number;
  readonly bottom: number;
  readonly trailing: number;
}

/** The parts of `firstItem.firstAttribute relation multiplier × secondItem.secondAttribute + constant`. */
export interface NSLayoutConstraintOptions {
  firstItem: LayoutItem;
  firstAttribute: NSLayoutAttribute;
  relation?: NSLayoutRelation;
  secondItem?: LayoutItem | null;
  secondAttribute?: NSLayoutAttribute;
  multiplier?: number;
  constant?: number;
  priority?: number;
  identifier?: string | null;
  active?: boolean;
}

/** A constant, or for widths and heights a multiplier and a constant. */
export type NSLayoutAnchorTerms = number | { multiplier?: number; constant?: number };
