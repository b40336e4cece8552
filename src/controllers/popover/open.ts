// Which popovers are open in a window, so that keys go to the one in front.
import type { UIWindow } from '../../views/window.js';
import { familyOf } from '../family.js';
import type { UIViewController } from '../view-controller.js';

const open = /* @__PURE__ */ new WeakMap<UIWindow, Set<UIViewController>>();

export function popoversOf(window: UIWindow): Set<UIViewController> {
  if (!open.has(window)) open.set(window, new Set());
  return open.get(window) as Set<UIViewController>;
}

/** Of a window's root and its popovers, the one whose view, or whose presentation, is in front. */
export function frontRoot(root: UIViewController): UIViewController {
  const window = root.$window;
  const popovers = window && open.get(window);
  if (!popovers?.size || !window) return root;
  const { subviews } = window;
  const height = (each: UIViewController): number => {
    const views = familyOf(each).map((member) => member.$presentedIn?.host ?? member.viewIfLoaded);
    return subviews.findLastIndex((view) => views.includes(view));
  };
  return [...popovers].reduce((front, each) => (height(each) > height(front) ? each : front), root);
}
