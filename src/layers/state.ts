import type { CGRect } from '../geometry/types.js';
import type { BackingStore } from '../graphics/backing-store.js';
import type { UIBezierPath } from '../graphics/bezier-path.js';

/** Bits of a layer's `$state`. */
export const enum LayerState {
  needsLayout = 1 << 0,
  /** The layer is in its parent's `pendingLayout`. */
  listed = 1 << 1,
  /** The layout pass is at the layer or below it. */
  inLayout = 1 << 2,
  /** The layer's own `layoutSublayers` is running. */
  arranging = 1 << 3,
  needsDisplay = 1 << 4,
  inDisplay = 1 << 5,
  displaysOnBoundsChange = 1 << 6,
  opaque = 1 << 7,
  trilinearMagnification = 1 << 8,
  trilinearMinification = 1 << 9,
}

/** What a layer tells the view that it backs. */
export interface LayerOwner {
  /** The view's controller, for its name in an error. */
  readonly $controller?: object | null;
  /** Whether the view has anything to draw into a backing store. */
  $draws(): boolean;
  /** The size of the bounds has changed from the one given. */
  $didResize(formerWidth: number, formerHeight: number): void;
  /** The layer has come onto a screen, or has left one. */
  $screenDidChange(): void;
  $didEnterScreen(): void;
}

/** The state that few layers need. */
export class LayerExtras {
  name: string | null = null;
  /** Zero while it follows the screen. */
  contentsScale = 0;
  /** The program's own, which wins over an image's cap insets. */
  contentsCenter: number[] | null = null;
  shadowPath: UIBezierPath | null = null;
  /** The scale at which the path's shadow was made, or zero if it has yet to be. */
  shadowScale = 0;
  /** The scale at the last display, or zero before the first. */
  displayedScale = 0;
  /** The part to draw, or that is being drawn; null for all. */
  invalidRect: CGRect | null = null;
  keepsContext = false;
  store: BackingStore | null = null;
  /** The bounds for which the store was drawn. */
  storeBounds: CGRect | null = null;
}
