import type { UIEdgeInsets } from '../geometry/types.js';
import type { UIResponder } from './responder.js';
import type { UIWindow } from './window.js';

/** What a view asks of the controller whose root view it is. None of these may throw. */
export interface Controlling extends UIResponder {
  $viewWillMoveToWindow(window: UIWindow | null): void;
  $viewDidMoveToWindow(): void;
  $viewWillLayOut(): void;
  $viewDidLayOut(): void;
  /** How far bars cover the view, given how far they cover the part of its superview in which it lies. */
  $safeAreaInsets(inherited: UIEdgeInsets): UIEdgeInsets;
}
