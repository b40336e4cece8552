import type { CGSize, UIEdgeInsets } from '../geometry/types.js';
import type { UIInterfaceOrientation } from './orientation.js';
import type { UIResponder } from './responder.js';
import type { UIView } from './view.js';
import type { UIWindow } from './window.js';

/** What a view asks of the controller whose root view it is. None of these may throw. */
export interface Controlling extends UIResponder {
  /** @internal */
  $viewWillMoveToWindow(window: UIWindow | null): void;
  /** @internal */
  $viewDidMoveToWindow(): void;
  /** @internal */
  $viewWillLayOut(): void;
  /** @internal */
  $viewDidLayOut(): void;
  /** @internal */
  $viewSafeAreaDidChange(): void;
  /** The program's own, which may throw. */
  updateViewConstraints(): void;
  /** @internal How far bars cover the view, given how far they cover the part of its superview in which it lies. */
  $safeAreaInsets(inherited: UIEdgeInsets): UIEdgeInsets;
}

/** A view controller, as a window knows it. */
export interface UIWindowRootViewController extends UIResponder {
  /** The view that fills the window. */
  readonly view: UIView;
}

/** What a window asks of its root view controller. */
export interface RootControlling extends UIWindowRootViewController {
  $window: UIWindow | null;
  /** Throws if it has another place already. */
  $checkRoot(): void;
  $showInWindow(): void;
  $leaveWindow(): void;
  /** The screen has changed. `resize` gives the window its new size. */
  $followScreen(size: CGSize, resize: () => void): void;
  $willRotate(to: UIInterfaceOrientation): void;
  $didRotate(from: UIInterfaceOrientation): void;
  /** Who is to hear of keys when no view has the focus. */
  $frontmost(): UIResponder;
  /** Nobody has handled the Escape key. It says whether a presentation has. */
  $escape(): boolean;
}

/** The controllers' module names the class here, which views may not import. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ControllerTypes {}

/** The type of a window's root view controller: `UIViewController`. */
export type RootViewController = ControllerTypes extends { root: infer T } ? T : UIWindowRootViewController;
