import type { UITabBar } from '../../controls/bars/tab-bar.js';
import type { UIViewControllerOptions } from '../options.js';
import type {
  UIViewControllerAnimatedTransitioning,
  UIViewControllerInteractiveTransitioning,
} from '../presentation/types.js';
import type { UIViewController } from '../view-controller.js';
import type { UINavigationController } from './navigation-controller.js';

/** The seconds that a bar takes to come or go. */
export const UINavigationControllerHideShowBarDuration = 0.2;

/** Which way a navigation controller is going. */
export type UINavigationControllerOperation = 'none' | 'push' | 'pop';

/** Hears which controller a navigation controller shows, and may supply the animations. */
export interface UINavigationControllerDelegate {
  /** Called after the controller's `viewWillAppear`. */
  willShowViewController?(navigation: UINavigationController, controller: UIViewController, animated: boolean): void;
  /** Called after the controller's `viewDidAppear`, and not for a transition that was cancelled. */
  didShowViewController?(navigation: UINavigationController, controller: UIViewController, animated: boolean): void;
  /** An animator in place of the slide, or null. */
  animationControllerForOperation?(
    navigation: UINavigationController,
    operation: UINavigationControllerOperation,
    from: UIViewController,
    to: UIViewController,
  ): UIViewControllerAnimatedTransitioning | null;
  /** What is to drive that animator, or null to let it run. */
  interactionControllerForAnimationController?(
    navigation: UINavigationController,
    animator: UIViewControllerAnimatedTransitioning,
  ): UIViewControllerInteractiveTransitioning | null;
}

/** Any of a navigation controller's writable properties, or its first controller. */
export interface UINavigationControllerOptions extends UIViewControllerOptions {
  rootViewController?: UIViewController;
  viewControllers?: readonly UIViewController[];
  delegate?: UINavigationControllerDelegate | null;
  navigationBarHidden?: boolean;
  toolbarHidden?: boolean;
}

/** A tab bar controller, as the navigation controllers among its tabs see it. */
export interface TabHost {
  readonly tabBar: UITabBar;
  /** How far the tab bar reaches up, where it shows. */
  $barHeight(): number;
  $placeBar(): void;
}
