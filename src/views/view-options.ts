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
    | 'overrideUserInterfaceStyle'
  >
> {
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
}
