import type { UIViewControllerOptions } from '../options.js';
import type {
  UIViewControllerAnimatedTransitioning,
  UIViewControllerInteractiveTransitioning,
} from '../presentation/types.js';
import type { UIViewController } from '../view-controller.js';
import type { UITabBarController } from './tab-bar-controller.js';

/** Decides on, and hears of, what the user does with the tabs. The program's own changes are not reported. */
export interface UITabBarControllerDelegate {
  /** Return false to refuse. */
  shouldSelectViewController?(tabs: UITabBarController, controller: UIViewController): boolean;
  /** The user has chosen a tab, even the one that was selected, or a row of the More list. */
  didSelectViewController?(tabs: UITabBarController, controller: UIViewController): void;
  /** The panel for arranging the tabs is about to appear. */
  willBeginCustomizingViewControllers?(tabs: UITabBarController, controllers: readonly UIViewController[]): void;
  /** The panel is about to go. The controllers are in their new order. */
  willEndCustomizingViewControllers?(
    tabs: UITabBarController,
    controllers: readonly UIViewController[],
    changed: boolean,
  ): void;
  /** The panel has gone. */
  didEndCustomizingViewControllers?(
    tabs: UITabBarController,
    controllers: readonly UIViewController[],
    changed: boolean,
  ): void;
  /** An animator for a change of tab, which is otherwise instant. */
  animationControllerForTransitionFromViewController?(
    tabs: UITabBarController,
    from: UIViewController,
    to: UIViewController,
  ): UIViewControllerAnimatedTransitioning | null;
  /** What is to drive that animator, or null to let it run. */
  interactionControllerForAnimationController?(
    tabs: UITabBarController,
    animator: UIViewControllerAnimatedTransitioning,
  ): UIViewControllerInteractiveTransitioning | null;
}

/** Any of a tab bar controller's writable properties. */
export interface UITabBarControllerOptions extends UIViewControllerOptions {
  viewControllers?: readonly UIViewController[] | null;
  customizableViewControllers?: readonly UIViewController[] | null;
  selectedIndex?: number;
  selectedViewController?: UIViewController;
  delegate?: UITabBarControllerDelegate | null;
}
