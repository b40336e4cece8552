import { checkInsets } from '../../geometry/insets.js';
import type { CGSize, UIEdgeInsets } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkFields, mismatch } from '../../geometry/validate.js';
import { InteractiveView } from '../interactive-view.js';
import { ViewFlag } from '../view-options.js';
import type { UIView } from '../view.js';
import { NSLayoutAnchor } from './anchor.js';
import { checkPriority, LayoutConstraint } from './constraint.js';
import { GuideKind, LayoutGuide, ownGuide } from './guide.js';
import { isRightToLeft, marginsOf, noteSafeArea, perSide, safeAreaOf } from './insets.js';
import { marginsDidChange, setNeedsUpdateConstraints, updateConstraints } from './pass.js';
import { autoLayout, invalidate, needEngine, stateOf, type LayoutState } from './state.js';
import type {
  NSDirectionalEdgeInsets,
  UILayoutConstraintAxis,
  UISemanticContentAttribute,
  UIUserInterfaceLayoutDirection,
} from './types.js';

const SEMANTICS = ['unspecified', 'playback', 'spatial', 'forceLeftToRight', 'forceRightToLeft'] as const;

const indexOf = (axis: UILayoutConstraintAxis): number => checkChoice(axis, ['horizontal', 'vertical'], 'axis');

function checkGuide(guide: LayoutGuide): LayoutGuide {
  if (!(guide instanceof LayoutGuide)) throw mismatch('guide', 'a UILayoutGuide', guide);
  return guide;
}

/** Changes all of the constraints, or if one is at fault, none. */
export function setActive(constraints: readonly LayoutConstraint[], active: boolean): void {
  if (!Array.isArray(constraints)) throw mismatch('constraints', 'an array', constraints);
  for (const each of constraints) {
    if (!(each instanceof LayoutConstraint)) throw mismatch('constraint', 'an NSLayoutConstraint', each);
    if (active) each.$findPath();
  }
  for (const each of constraints as readonly LayoutConstraint[]) each.active = active;
}

/** The part of `UIView` that takes part in Auto Layout. A view that uses none of it stores nothing. */
export abstract class ConstrainedView extends InteractiveView {
  /** @internal */
  declare $layout?: LayoutState;

  /** With true, the default, the view keeps the frame that it is given. With false, constraints place it. */
  get translatesAutoresizingMaskIntoConstraints(): boolean {
    return !(this.$flags & ViewFlag.constrained);
  }
  set translatesAutoresizingMaskIntoConstraints(value: boolean) {
    this.$setFlag(ViewFlag.constrained, !checkBoolean(value, 'translatesAutoresizingMaskIntoConstraints'));
    if (!value) stateOf(this as unknown as UIView);
    this.$invalidateLayout();
  }

  /** The active constraints of whose items this view is the nearest common ancestor. */
  get constraints(): readonly LayoutConstraint[] {
    return [...(this.$layout?.related ?? [])].filter(
      (each) => each.$path?.at(-1) === (this as unknown as UIView) && !each.$builtIn,
    );
  }

  /** Activates a constraint. */
  addConstraint(constraint: LayoutConstraint): void {
    setActive([constraint], true);
  }

  /** Activates constraints. */
  addConstraints(constraints: readonly LayoutConstraint[]): void {
    setActive(constraints, true);
  }

  /** Deactivates a constraint. */
  removeConstraint(constraint: LayoutConstraint): void {
    setActive([constraint], false);
  }

  /** Deactivates constraints. */
  removeConstraints(constraints: readonly LayoutConstraint[]): void {
    setActive(constraints, false);
  }

  /** The edge at which text starts: the left, unless the layout is right to left. */
  get leadingAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'leading');
  }

  /** The edge at which text ends. */
  get trailingAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'trailing');
  }

  /** The left edge, whatever the direction. */
  get leftAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'left');
  }

  /** The right edge, whatever the direction. */
  get rightAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'right');
  }

  /** The top edge. */
  get topAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'top');
  }

  /** The bottom edge. */
  get bottomAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'bottom');
  }

  /** The width. */
  get widthAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'width');
  }

  /** The height. */
  get heightAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'height');
  }

  /** The middle, across. */
  get centerXAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'centerX');
  }

  /** The middle, down. */
  get centerYAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'centerY');
  }

  /** The baseline of the first line of text, or with no text the top. */
  get firstBaselineAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'firstBaseline');
  }

  /** The baseline of the last line of text, or with no text the bottom. */
  get lastBaselineAnchor(): NSLayoutAnchor {
    return new NSLayoutAnchor(this as unknown as UIView, 'lastBaseline');
  }

  /** Override this to give a descendant whose first baseline stands for the view's. */
  get viewForFirstBaselineLayout(): UIView {
    return this.viewForLastBaselineLayout;
  }

  /** The same for the last baseline. */
  get viewForLastBaselineLayout(): UIView {
    return this as unknown as UIView;
  }

  /** Override this to have constraints place a rect inside the frame, leaving out a shadow or a badge. */
  get alignmentRectInsets(): UIEdgeInsets {
    return perSide(() => 0);
  }

  /** The size that suits the content, with −1 for a side that has none. By default it asks `sizeThatFits`. */
  get intrinsicContentSize(): CGSize {
    if ((this as { scrollEnabled?: boolean }).scrollEnabled) return { width: -1, height: -1 };
    return (this as unknown as UIView).sizeThatFits({ width: this.$layout?.wrapWidth ?? -1, height: -1 });
  }

  /** Call this when `intrinsicContentSize` has changed. */
  invalidateIntrinsicContentSize(): void {
    if (this.$flags & ViewFlag.constrained) invalidate(this as unknown as UIView);
  }

  /** How firmly the view refuses to be larger than its content. The default is 250 for most views. */
  contentHuggingPriorityForAxis(axis: UILayoutConstraintAxis): number {
    const index = indexOf(axis);
    return this.$layout?.priorities[index] ?? this.$defaultHugging?.(axis) ?? 250;
  }

  /** Sets that priority. */
  setContentHuggingPriority(priority: number, axis: UILayoutConstraintAxis): void {
    stateOf(this as unknown as UIView).priorities[indexOf(axis)] = checkPriority(priority, 'priority');
    this.$invalidateLayout();
  }

  /** How firmly the view refuses to be smaller than its content. The default is 750. */
  contentCompressionResistancePriorityForAxis(axis: UILayoutConstraintAxis): number {
    const index = 2 + indexOf(axis);
    return this.$layout?.priorities[index] ?? 750;
  }

  /** Sets that priority. */
  setContentCompressionResistancePriority(priority: number, axis: UILayoutConstraintAxis): void {
    stateOf(this as unknown as UIView).priorities[2 + indexOf(axis)] = checkPriority(priority, 'priority');
    this.$invalidateLayout();
  }

  /** The size nearest to `size` that the constraints inside the view allow. The priorities are 50 by default. */
  systemLayoutSizeFittingSize(size: CGSize, horizontalPriority?: number, verticalPriority?: number): CGSize {
    return needEngine('systemLayoutSizeFittingSize').fit(
      this as unknown as UIView,
      size,
      horizontalPriority,
      verticalPriority,
    );
  }

  /** Whether the constraints allow the view more than one frame. For debugging. */
  get hasAmbiguousLayout(): boolean {
    return (
      !!(this.$flags & ViewFlag.constrained) && needEngine('hasAmbiguousLayout').isAmbiguous(this as unknown as UIView)
    );
  }

  /** Asks for `updateConstraints` before the next layout. */
  setNeedsUpdateConstraints(): void {
    setNeedsUpdateConstraints(this as unknown as UIView);
  }

  /** Whether the view waits for `updateConstraints`. */
  needsUpdateConstraints(): boolean {
    return !!(this.$flags & ViewFlag.needsConstraints);
  }

  /** Runs now the `updateConstraints` that the view and its subviews are waiting for, subviews first. */
  updateConstraintsIfNeeded(): void {
    updateConstraints(this as unknown as UIView);
  }

  /** Override this to change constraints in a batch. It runs before the first layout, and then when asked for. */
  updateConstraints(): void {}

  /** The guides that have been added. */
  get layoutGuides(): readonly LayoutGuide[] {
    return [...(this.$layout?.guides ?? [])].filter((each) => !each.$builtIn);
  }

  /** Adds a guide, which leaves its former view. */
  addLayoutGuide(guide: LayoutGuide): void {
    checkGuide(guide).$moveTo(this as unknown as UIView);
  }

  /** Removes a guide, and deactivates the constraints that tie it to other items. */
  removeLayoutGuide(guide: LayoutGuide): void {
    if (checkGuide(guide).$owner === (this as unknown as UIView)) guide.$moveTo(null);
  }

  /** How far bars cover each side of the view. */
  get safeAreaInsets(): UIEdgeInsets {
    return safeAreaOf(this as unknown as UIView);
  }

  /** The bounds, less `safeAreaInsets`. */
  get safeAreaLayoutGuide(): LayoutGuide {
    return ownGuide(this as unknown as UIView, GuideKind.safeArea);
  }

  /** Override this to hear that `safeAreaInsets` has changed. */
  safeAreaInsetsDidChange(): void {}

  /** The room to leave around the content: 8 by default. Reading it gives what was set plus the safe area. */
  get layoutMargins(): UIEdgeInsets {
    return marginsOf(this as unknown as UIView);
  }
  set layoutMargins(insets: UIEdgeInsets) {
    marginsDidChange(this as unknown as UIView, {
      margins: { ...checkInsets(insets, 'layoutMargins') },
      directional: false,
    });
  }

  /** The same margins, with sides that follow the layout direction. */
  get directionalLayoutMargins(): NSDirectionalEdgeInsets {
    const { top, left, bottom, right } = this.layoutMargins;
    const mirrored = isRightToLeft(this as unknown as UIView);
    return { top, leading: mirrored ? right : left, bottom, trailing: mirrored ? left : right };
  }
  set directionalLayoutMargins(insets: NSDirectionalEdgeInsets) {
    checkFields(insets, ['top', 'leading', 'bottom', 'trailing'], 'directionalLayoutMargins');
    const { top, leading: left, bottom, trailing: right } = insets;
    marginsDidChange(this as unknown as UIView, { margins: { top, left, bottom, right }, directional: true });
  }

  /** Whether the margins grow to keep clear of the superview's. The default is false. */
  get preservesSuperviewLayoutMargins(): boolean {
    return !!(this.$flags & ViewFlag.preservesMargins);
  }
  set preservesSuperviewLayoutMargins(value: boolean) {
    this.$setFlag(ViewFlag.preservesMargins, checkBoolean(value, 'preservesSuperviewLayoutMargins'));
    marginsDidChange(this as unknown as UIView);
  }

  /** Whether the safe area is added to the margins. The default is true. */
  get insetsLayoutMarginsFromSafeArea(): boolean {
    return !(this.$flags & ViewFlag.marginsIgnoreSafeArea);
  }
  set insetsLayoutMarginsFromSafeArea(value: boolean) {
    this.$setFlag(ViewFlag.marginsIgnoreSafeArea, !checkBoolean(value, 'insetsLayoutMarginsFromSafeArea'));
    marginsDidChange(this as unknown as UIView);
  }

  /** The bounds, less `layoutMargins`. */
  get layoutMarginsGuide(): LayoutGuide {
    return ownGuide(this as unknown as UIView, GuideKind.margins);
  }

  /** The middle of `layoutMarginsGuide`, at most 672 points wide. */
  get readableContentGuide(): LayoutGuide {
    return ownGuide(this as unknown as UIView, GuideKind.readable);
  }

  /** Override this to hear that `layoutMargins` has changed. */
  layoutMarginsDidChange(): void {}

  /** `'forceRightToLeft'` puts the leading edge on the right. The default, `'unspecified'`, follows the superview. */
  get semanticContentAttribute(): UISemanticContentAttribute {
    return this.$layout?.semantic ?? 'unspecified';
  }
  set semanticContentAttribute(value: UISemanticContentAttribute) {
    stateOf(this as unknown as UIView).semantic = SEMANTICS[checkChoice(value, SEMANTICS, 'semanticContentAttribute')];
    autoLayout.hasDirections = true;
    autoLayout.engine?.directionDidChange(this as unknown as UIView);
  }

  /** The direction that applies to the view. */
  get effectiveUserInterfaceLayoutDirection(): UIUserInterfaceLayoutDirection {
    return isRightToLeft(this as unknown as UIView) ? 'rightToLeft' : 'leftToRight';
  }

  /** @internal The hugging priority of a class that holds to its size more firmly than most. */
  $defaultHugging?(axis: UILayoutConstraintAxis): number;

  /** @internal Call this when what a controller adds to the safe area has changed. */
  $safeAreaMayHaveChanged(): void {
    noteSafeArea(this as unknown as UIView);
  }

  /** @internal */
  $invalidateLayout(): void {
    if (this.$layout) invalidate(this as unknown as UIView);
  }
}
