// The safe area, the margins, and the direction that says which margin leads.
import { INSET_KEYS, UIEdgeInsetsZero } from '../../geometry/insets.js';
import type { UIEdgeInsets } from '../../geometry/types.js';
import { plainFrameOf } from '../../layers/frame.js';
import { guard, watch } from '../../platform/errors.js';
import { ViewFlag } from '../view-options.js';
import type { UIView } from '../view.js';

const noted = /* @__PURE__ */ new WeakMap<UIView, UIEdgeInsets>();

export const perSide = (length: (side: keyof UIEdgeInsets) => number): UIEdgeInsets => ({
  top: length('top'),
  left: length('left'),
  bottom: length('bottom'),
  right: length('right'),
});

/** How far insets of its superview reach into a view. What scrolls is not covered. */
function inherit(view: UIView, key: 'safeAreaInsets' | 'layoutMargins'): UIEdgeInsets {
  const { superview } = view;
  if (!superview || '$scroll' in superview) return UIEdgeInsetsZero;
  const insets = superview[key];
  const { x, y, width, height } = plainFrameOf(view.layer);
  const { $width, $height } = superview.layer;
  const gaps = { top: y, left: x, bottom: $height - y - height, right: $width - x - width };
  return perSide((side) => Math.max(0, insets[side] - Math.max(0, gaps[side])));
}

export function safeAreaOf(view: UIView): UIEdgeInsets {
  const inherited = inherit(view, 'safeAreaInsets');
  return view.$controller?.$safeAreaInsets(inherited) ?? inherited;
}

/** Tells a view if its safe area is not what it was last told of. Its layout then does the same for its subviews. */
export function noteSafeArea(view: UIView): void {
  const former = noted.get(view) ?? UIEdgeInsetsZero;
  const insets = view.safeAreaInsets;
  if (INSET_KEYS.every((side) => insets[side] === former[side])) return;
  noted.set(view, insets);
  view.$flags |= ViewFlag.covered;
  view.layer.setNeedsLayout();
  guard('safeAreaInsetsDidChange', () => {
    watch('safeAreaInsetsDidChange', view.safeAreaInsetsDidChange());
    if (view.insetsLayoutMarginsFromSafeArea) watch('layoutMarginsDidChange', view.layoutMarginsDidChange());
  });
  (view.$controller as { $viewSafeAreaDidChange?(): void } | null | undefined)?.$viewSafeAreaDidChange?.();
}

export function isRightToLeft(view: UIView | null): boolean {
  while (view && (view.$layout?.semantic ?? 'unspecified') === 'unspecified') view = view.superview;
  return view?.$layout?.semantic === 'forceRightToLeft';
}

export function marginsOf(view: UIView): UIEdgeInsets {
  const { $layout, $controller, $flags } = view;
  const side = $controller ? (view.layer.$width < 414 ? 16 : 20) : 8;
  const end = $controller ? 0 : 8;
  let own = $layout?.margins ?? { top: end, left: side, bottom: end, right: side };
  if ($layout?.directional && isRightToLeft(view)) own = { ...own, left: own.right, right: own.left };
  const safe = $flags & ViewFlag.marginsIgnoreSafeArea ? UIEdgeInsetsZero : view.safeAreaInsets;
  const kept = $flags & ViewFlag.preservesMargins ? inherit(view, 'layoutMargins') : null;
  return perSide((key) => Math.max(own[key] + safe[key], kept?.[key] ?? -Infinity));
}
