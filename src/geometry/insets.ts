import type { CGRect, UIEdgeInsets } from './types.js';
import { checkFields, checkRect } from './validate.js';

export const INSET_KEYS = ['top', 'left', 'bottom', 'right'] as const;

export function checkInsets(insets: UIEdgeInsets, name: string): UIEdgeInsets {
  checkFields(insets, INSET_KEYS, name);
  return insets;
}

/** No inset on any side. */
export const UIEdgeInsetsZero: UIEdgeInsets = /* @__PURE__ */ Object.freeze({ top: 0, left: 0, bottom: 0, right: 0 });

/** Insets from their four distances. */
export function UIEdgeInsetsMake(top: number, left: number, bottom: number, right: number): UIEdgeInsets {
  return checkInsets({ top, left, bottom, right }, 'insets');
}

/** Whether two insets are the same on every side. */
export function UIEdgeInsetsEqualToEdgeInsets(first: UIEdgeInsets, second: UIEdgeInsets): boolean {
  checkInsets(first, 'first insets');
  checkInsets(second, 'second insets');
  return INSET_KEYS.every((key) => first[key] === second[key]);
}

/** Moves each edge of a rect inward. Negative insets move it outward. */
export function UIEdgeInsetsInsetRect(rect: CGRect, insets: UIEdgeInsets): CGRect {
  const { x, y, width, height } = checkRect(rect, 'rect');
  const { top, left, bottom, right } = checkInsets(insets, 'insets');
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}
