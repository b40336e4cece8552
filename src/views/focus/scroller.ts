// What the wheel, keys and the focus ask of a view that scrolls. Views know no scroll view, only these hooks.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import type { UIView } from '../view.js';

/** Turns of the wheel that follow one another within this many seconds are one gesture. */
export const WHEEL_PAUSE = 0.15;

/** One wheel event. */
export interface WheelTurn {
  /** The change of offset that it asks for: in points, or with the unit `'page'` in pages. */
  readonly x: number;
  readonly y: number;
  /** A trackpad moves by pixels, and a mouse's wheel by notches. */
  readonly unit: 'pixel' | 'notch' | 'page';
  /** The factor of a pinch, or 1. */
  readonly zoom: number;
}

export type ScrollKey = 'upArrow' | 'downArrow' | 'leftArrow' | 'rightArrow' | 'pageUp' | 'pageDown' | 'home' | 'end';

export interface Scroller extends UIView {
  /** `point` is in the view's coordinates. Says whether it took the turn. */
  $takeWheel(turn: WheelTurn, point: CGPoint): boolean;
  /** Says whether the key scrolled it. */
  $takeKey(key: ScrollKey): boolean;
  /** Starts to bring a rect into sight, and gives the change of offset that is to come. */
  $reveal(rect: CGRect): CGPoint;
}

export const isScroller = (view: UIView): view is Scroller => '$reveal' in view;
