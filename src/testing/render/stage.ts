// Finds the screen that shows what is to be compared, or lends it one.
import type { CGRect } from '../../geometry/types.js';
import { nodePlatform } from '../../hosts/node/platform.js';
import { createHeadlessScreen } from '../../hosts/node/screen.js';
import { convertRect } from '../../layers/conversion.js';
import { pendingLoads } from '../../platform/pending.js';
import { setPlatform } from '../../platform/platform.js';
import { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { UIWindow } from '../../views/window.js';
import type { Box } from '../png.js';

export interface Stage {
  readonly screen: UIScreen;
  /** The window that was lent, which reports leave out. */
  readonly host: UIWindow | null;
  /** Puts everything back. */
  close(): void;
}

/** The pixels that a rect touches. A rounding error adds none. */
export function pixelBox({ x, y, width, height }: CGRect, scale: number): Box {
  const left = Math.floor(Math.min(x, x + width) * scale + 1e-4);
  const top = Math.floor(Math.min(y, y + height) * scale + 1e-4);
  const right = Math.ceil(Math.max(x, x + width) * scale - 1e-4);
  const bottom = Math.ceil(Math.max(y, y + height) * scale - 1e-4);
  return { x: left, y: top, width: width ? right - left : 0, height: height ? bottom - top : 0 };
}

/** The pixels of a view's model frame, which stays put while it animates. */
export function viewBox(view: UIView, scale: number, action: string): Box {
  const box = pixelBox(convertRect(view.bounds, view.layer, null), scale);
  if (box.width > 0 && box.height > 0) return box;
  throw new Error(`${action}: the ${view.constructor.name} has no area. Give it a frame, or call sizeToFit()`);
}

async function lendScreen(view: UIView, scale: number, action: string): Promise<Stage> {
  let root = view;
  while (root.superview) root = root.superview;
  if (root.layer.$parent) throw new Error(`${action}: the view's layer is inside a layer that is on no screen`);
  setPlatform(nodePlatform);
  await pendingLoads();
  root.layoutIfNeeded();
  const box = viewBox(view, scale, action);
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((pixels) => pixels / scale);

  if (root instanceof UIWindow) {
    const window = root;
    const size = { width: Math.max(1, x + width), height: Math.max(1, y + height) };
    const screen = await createHeadlessScreen({ ...size, scale });
    window.screen = screen;
    const close = (): void => {
      window.screen = null;
      screen.dispose();
    };
    return { screen, host: null, close };
  }
  const screen = await createHeadlessScreen({ width, height, scale });
  const host = new UIWindow({ screen, hidden: false });
  host.bounds = { ...host.bounds, x, y };
  host.addSubview(root);
  const close = (): void => {
    if (root.superview === host) root.removeFromSuperview();
    screen.dispose();
  };
  return { screen, host, close };
}

export async function openStage(subject: UIScreen | UIView, scale: number | undefined, action: string): Promise<Stage> {
  if (subject instanceof UIView && subject.window?.hidden) {
    throw new Error(`${action}: the window is hidden, so nothing is drawn. Call makeKeyAndVisible() on it`);
  }
  if (subject instanceof UIView) subject.window?.screen?.$checkLive(action);
  const screen =
    subject instanceof UIView ? UIScreen.screens.find((each) => each.$context === subject.layer.$context) : subject;
  if (!screen) return lendScreen(subject as UIView, scale ?? 1, action);
  screen.$checkLive(action);
  if (scale !== undefined && scale !== screen.scale) {
    throw new Error(`${action}: scale is for a view on no screen, and this screen has a scale of ${screen.scale}`);
  }
  return { screen, host: null, close() {} };
}
