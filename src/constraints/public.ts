export { NSLayoutAnchor } from '../views/layout/anchor.js';
export type {
  NSDirectionalEdgeInsets,
  NSLayoutAnchorTerms,
  NSLayoutAttribute,
  NSLayoutConstraintOptions,
  NSLayoutRelation,
  UILayoutConstraintAxis,
  UISemanticContentAttribute,
  UIUserInterfaceLayoutDirection,
} from '../views/layout/types.js';
export { NSLayoutConstraint } from './layout-constraint.js';
export { UILayoutGuide, type UILayoutGuideOptions } from './layout-guide.js';
export {
  UILayoutFittingCompressedSize,
  UILayoutFittingExpandedSize,
  UILayoutPriority,
  UIViewNoIntrinsicMetric,
} from './priority.js';
export type { NSLayoutFormatOption } from './visual-format.js';
