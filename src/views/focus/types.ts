import type { UIView } from '../view.js';

/** The way in which the focus moves. `'next'` and `'previous'` are Tab and Shift+Tab. */
export type UIFocusHeading = 'up' | 'down' | 'left' | 'right' | 'next' | 'previous';

/** A move of the focus. */
export interface UIFocusUpdateContext {
  /** The view that loses the focus. */
  readonly previouslyFocusedView: UIView | null;
  /** The view that gets it. It is null when the focus leaves the window. */
  readonly nextFocusedView: UIView | null;
  /** Empty unless the user moved it. */
  readonly focusHeading: readonly UIFocusHeading[];
}

/** Lets changes be animated in step with a move of the focus. */
export interface UIFocusAnimationCoordinator {
  /** Makes the changes in an animation block of 0.2 seconds. */
  addCoordinatedAnimations(animations: (() => void) | null, completion?: (() => void) | null): void;
}
