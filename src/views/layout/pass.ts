// What Auto Layout and the safe area add to a view's turn in the layout pass, and to its moves.
import { actFor } from '../../layers/layout.js';
import { LayerState } from '../../layers/state.js';
import { guard } from '../../platform/errors.js';
import { ViewFlag } from '../view-options.js';
import type { UIView } from '../view.js';
import { cutConstraints } from './constraint.js';
import { noteSafeArea } from './insets.js';
import { autoLayout, stateOf, type LayoutState } from './state.js';

/** Marks the view and its ancestors, as far as the first whose frame does not come from constraints. */
export function setNeedsUpdateConstraints(view: UIView): void {
  view.$flags |= ViewFlag.needsConstraints;
  let above = view.superview;
  if (!above) view.layer.setNeedsLayout();
  for (; above; above = above.$flags & ViewFlag.constrained ? above.superview : null) {
    above.$flags |= ViewFlag.needsConstraints;
    above.layer.setNeedsLayout();
  }
}

export function updateConstraints(view: UIView): void {
  if (!(view.$flags & ViewFlag.needsConstraints)) return;
  view.$flags &= ~ViewFlag.needsConstraints;
  view.subviews.forEach(updateConstraints);
  const $controller = view.$controller as { updateViewConstraints?(): void } | null | undefined;
  const former = actFor(view.layer);
  guard('updateConstraints', () =>
    $controller?.updateViewConstraints ? $controller.updateViewConstraints() : view.updateConstraints(),
  );
  actFor(former);
}

export function willLayOut(view: UIView): void {
  if (view.$controller || view.$flags & ViewFlag.covered) noteSafeArea(view);
  updateConstraints(view);
  view.$controller?.$viewWillLayOut();
  if (view.$layout) autoLayout.engine?.layOut(view);
  // The layout that these steps asked for is the one that is about to be done.
  if (!(view.$flags & ViewFlag.needsConstraints) && !view.$layout?.queue?.size)
    view.layer.$state &= ~LayerState.needsLayout;
}

export function didLayOut(view: UIView): void {
  for (const subview of view.subviews) {
    // Sprites are passed over: nothing in them depends on the safe area.
    if (subview.layer.$branch || subview.$layout || subview.$controller || subview.$hearsOfSafeArea())
      noteSafeArea(subview);
  }
}

export function didMove(view: UIView): void {
  if (view.$flags & ViewFlag.hasLayoutState) cutConstraints(view);
  if (view.$flags & ViewFlag.needsConstraints) setNeedsUpdateConstraints(view);
  autoLayout.engine?.didMove(view);
}

export function marginsDidChange(view: UIView, changes?: Partial<LayoutState>): void {
  Object.assign(stateOf(view), changes);
  view.$invalidateLayout();
  view.layer.setNeedsLayout();
  if (view.$flags & ViewFlag.constructing) return;
  guard('layoutMarginsDidChange', () => view.layoutMarginsDidChange());
  for (const subview of view.subviews) if (subview.$flags & ViewFlag.preservesMargins) marginsDidChange(subview);
}
