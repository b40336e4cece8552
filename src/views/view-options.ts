import { mismatch } from '../geometry/validate.js';
import type { CALayerOptions } from '../layers/layer-options.js';
import type { CALayer } from '../layers/layer.js';
import type { ColorLike } from '../graphics/color.js';
import type { UIView } from './view.js';

/** How a view's contents are fitted to its bounds. */
export type UIViewContentMode =
  | 'scaleToFill'
  | 'scaleAspectFit'
  | 'scaleAspectFill'
  | 'redraw'
  | 'center'
  | 'top'
  | 'bottom'
  | 'left'
  | 'right'
  | 'topLeft'
  | 'topRight'
  | 'bottomLeft'
  | 'bottomRight';

/** A part of a view's place in its superview that takes a share when the superview is resized. */
export type UIViewAutoresizing =
  | 'none'
  | 'flexibleLeftMargin'
  | 'flexibleWidth'
  | 'flexibleRightMargin'
  | 'flexibleTopMargin'
  | 'flexibleHeight'
  | 'flexibleBottomMargin';

/** Any of a view's writable properties. */
export interface UIViewOptions extends Partial<
  Pick<
    UIView,
    | 'frame'
    | 'bounds'
    | 'center'
    | 'transform'
    | 'alpha'
    | 'hidden'
    | 'opaque'
    | 'clipsToBounds'
    | 'contentMode'
    | 'contentStretch'
    | 'contentScaleFactor'
    | 'clearsContextBeforeDrawing'
    | 'autoresizingMask'
    | 'autoresizesSubviews'
    | 'userInteractionEnabled'
    | 'multipleTouchEnabled'
    | 'exclusiveTouch'
    | 'gestureRecognizers'
    | 'cursor'
    | 'canBecomeFocused'
    | 'focusEffect'
    | 'tag'
    | 'restorationIdentifier'
    | 'translatesAutoresizingMaskIntoConstraints'
    | 'layoutMargins'
    | 'directionalLayoutMargins'
    | 'preservesSuperviewLayoutMargins'
    | 'insetsLayoutMarginsFromSafeArea'
    | 'semanticContentAttribute'
    | 'isAccessibilityElement'
    | 'accessibilityLabel'
    | 'accessibilityHint'
    | 'accessibilityValue'
    | 'accessibilityLanguage'
    | 'accessibilityIdentifier'
    | 'accessibilityTraits'
    | 'accessibilityFrame'
    | 'accessibilityElementsHidden'
    | 'accessibilityViewIsModal'
    | 'accessibilityElements'
    | 'overrideUserInterfaceStyle'
  >
> {
  /** Properties of the view's layer, such as `cornerRadius`. They are set before the view's own. */
  layer?: Omit<CALayerOptions, 'delegate'>;

  backgroundColor?: ColorLike | null;
  tintColor?: ColorLike | null;
}

/** Bits of a view's `$flags`. The lowest six are the autoresizing mask. A plain new view has none set. */
export const enum ViewFlag {
  autoresizing = 63,
  keepsSubviewSizes = 1 << 6,
  ignoresInteraction = 1 << 7,
  multipleTouch = 1 << 8,
  exclusiveTouch = 1 << 9,
  window = 1 << 10,
  /** The callbacks that announce a move are running. */
  aboutToMove = 1 << 11,
  /** Autoresizing remembers sizes for the view. */
  squeezed = 1 << 12,
  highlighted = 1 << 13,
  /** The constructor is applying its options, so no override may be called. */
  constructing = 1 << 20,
  focusable = 1 << 14,
  noFocusRing = 1 << 15,
  /** One of the accessibility properties has been set. */
  accessible = 1 << 21,
  accessibilityFocus = 1 << 22,
  hasLayoutState = 1 << 16,
  /** Constraints place the view: `translatesAutoresizingMaskIntoConstraints` is false. */
  constrained = 1 << 17,
  /** The view waits for `updateConstraints`. */
  needsConstraints = 1 << 18,
  /** The view has had a safe area. */
  covered = 1 << 19,
  preservesMargins = 1 << 23,
  marginsIgnoreSafeArea = 1 << 24,
  laysOutSpecially = hasLayoutState | needsConstraints | covered,
}

/** The layer is already whole, so its own class's setters may run. */
export function applyLayerOptions(layer: CALayer, options: object): void {
  if (typeof options !== 'object' || options === null) throw mismatch('layer', 'an object', options);
  for (const [key, value] of Object.entries(options)) {
    const known = key in layer && !(key in Object.prototype);
    if (!known || (value !== undefined && !Reflect.set(layer, key, value))) {
      throw new TypeError(`layer.${key} is not a writable property of a ${layer.constructor.name}`);
    }
  }
}
