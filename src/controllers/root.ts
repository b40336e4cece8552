// A controller as the root of a window.
import { UIView } from '../views/view.js';
import { checkFree } from './family.js';
import { FLEXIBLE } from './root-view.js';
import type { UIViewController } from './view-controller.js';

export function checkRoot(controller: UIViewController): void {
  checkFree(controller, 'rootViewController', 'the root of this window');
}

/** Puts the view at the back of the window, unless a presented controller stands in for it. */
export function showInWindow(controller: UIViewController): void {
  const window = controller.$window;
  if (!window || controller.$presentation) return;
  const { view } = controller;
  if (controller.$window !== window || controller.$presentation || view.superview === window) return;
  UIView.performWithoutAnimation(() => {
    view.frame = window.bounds;
    view.autoresizingMask = FLEXIBLE;
    window.insertSubview(view, { at: 0 });
  });
}

export function leaveWindow(controller: UIViewController): void {
  controller.viewIfLoaded?.removeFromSuperview();
  controller.$window = null;
}
