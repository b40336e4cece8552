// A controller as the root of a window.
import { checkFree, familyOf } from './family.js';
import { outsideBlock } from './outside-block.js';
import { closePopovers } from './popover/open.js';
import { discardPresentations } from './presentation/presentation.js';
import { FLEXIBLE } from './root-view.js';
import { reviewOrientation } from './rotation.js';
import type { UIViewController } from './view-controller.js';

const leaving = /* @__PURE__ */ new WeakSet<UIViewController>();

/** Whether a former root is being taken out of its window. What it presented now would be left there. */
export const isLeavingWindow = (root: UIViewController): boolean => leaving.has(root);

export function checkRoot(controller: UIViewController): void {
  checkFree(controller, 'rootViewController', 'the root of this window');
}

/** Puts the view at the back of the window, unless a presented controller stands in for it. */
export function showInWindow(controller: UIViewController): void {
  const window = controller.$window;
  if (!window || controller.$presentation) return;
  const { view } = controller;
  if (controller.$window !== window || controller.$presentation || view.superview === window) return;
  outsideBlock(() => {
    view.frame = window.bounds;
    view.autoresizingMask = FLEXIBLE;
    window.insertSubview(view, { at: 0 });
    // Its `viewWillAppear` may have presented another controller in its place, or set another root.
    const replaced = controller.$window !== window || (controller.$appearance.covered && !view.hidden);
    if (replaced && view.superview === window) view.removeFromSuperview();
  });
  reviewOrientation(controller);
}

export function leaveWindow(controller: UIViewController): void {
  const window = controller.$window;
  controller.$window = null;
  for (const each of familyOf(controller))
    for (const running of [...each.$transitions]) running.completeTransition(true);
  leaving.add(controller);
  if (window) closePopovers(window);
  discardPresentations(controller);
  if (!controller.$window) controller.viewIfLoaded?.removeFromSuperview();
  leaving.delete(controller);
}
