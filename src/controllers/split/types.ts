import type { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import type { UIInterfaceOrientation } from '../../views/orientation.js';
import type { UIViewControllerOptions } from '../options.js';
import type { UIPopoverController } from '../popover/popover-controller.js';
import type { UIViewController } from '../view-controller.js';
import type { UISplitViewController } from './split-view-controller.js';

/** Hears when a split view's first controller goes into a popover, and comes back. */
export interface UISplitViewControllerDelegate {
  /** Whether the first controller is to go. By default it does while the split view is taller than it is wide. */
  shouldHideViewController?(
    split: UISplitViewController,
    controller: UIViewController,
    orientation: UIInterfaceOrientation,
  ): boolean;
  /** Put the item in a bar: it opens the popover. Its title is the controller's. */
  willHideViewController?(
    split: UISplitViewController,
    controller: UIViewController,
    item: UIBarButtonItem,
    popover: UIPopoverController,
  ): void;
  /** Take the item out of its bar. */
  willShowViewController?(split: UISplitViewController, controller: UIViewController, item: UIBarButtonItem): void;
  /** The popover is about to open. */
  willPresentViewController?(
    split: UISplitViewController,
    popover: UIPopoverController,
    controller: UIViewController,
  ): void;
}

/** Any of a split view controller's writable properties. */
export interface UISplitViewControllerOptions extends UIViewControllerOptions {
  viewControllers?: readonly UIViewController[];
  maximumPrimaryColumnWidth?: number;
  delegate?: UISplitViewControllerDelegate | null;
}
