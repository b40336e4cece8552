// Which popovers are open in a window, so that keys go to the one in front.
import type { UIWindow } from '../../views/window.js';
import { familyOf } from '../family.js';
import type { UIViewController } from '../view-controller.js';

interface OpenPopover extends UIViewController {
  request(action: string, wanted: null, animated: boolean): void;
}

const open = /* @__PURE__ */ new WeakMap<UIWindow, Set<OpenPopover>>();

export function popoversOf(window: UIWindow): Set<OpenPopover> {
  if (!open.has(window)) open.set(window, new Set());
  return open.get(window) as Set<OpenPopover>;
}

export function closePopovers(window: UIWindow): void {
  for (const popover of [...(open.get(window) ?? [])]) popover.request('rootViewController', null, false);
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
  return [...popovers].reduce<UIViewController>((front, each) => (height(each) > height(front) ? each : front), root);
}
