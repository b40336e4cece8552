// What controllers hear when their screen turns or changes size, and how they have it turn.
import type { CGSize } from '../geometry/types.js';
import { checkChoice, checkMask } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';
import { ORIENTATIONS, type UIInterfaceOrientation } from '../views/orientation.js';
import type { UIScreen } from '../views/screen.js';
import type { UIWindow } from '../views/window.js';
import { familyOf, nameOf, tell } from './family.js';
import { Coordinator } from './presentation/coordinator.js';
import type { UIViewControllerTransitionCoordinator } from './presentation/types.js';
import type { UIViewController } from './view-controller.js';

const MASKS = [...ORIENTATIONS, 'landscape', 'all', 'allButUpsideDown'] as const;

/** A set of orientations. */
export type UIInterfaceOrientationMask = readonly (typeof MASKS)[number][];

/** How a controller has turned a screen. */
interface Turn {
  /** The orientation that the program had set, and the one that the screen then had. */
  readonly set: UIInterfaceOrientation | null;
  readonly had: UIInterfaceOrientation;
  readonly to: UIInterfaceOrientation;
  /** The presented controller that prefers it so, though it may support `had` too. */
  readonly preferredBy: WeakRef<UIViewController> | null;
}

const turned = /* @__PURE__ */ new WeakMap<UIScreen, Turn>();

/** The controllers that are in sight and are to hear of a rotation, holders first. */
function audienceOf(root: UIViewController): UIViewController[] {
  const family = [root];
  for (const each of family) {
    const forwards = each.$children.size > 0 && tell(each, 'shouldAutomaticallyForwardRotationMethods') !== false;
    if (forwards) for (const child of each.$children) family.push(child);
    if (each.$presentation) family.push(each.$presentation.presented);
  }
  return family.filter((each) => each.$appearance.shows);
}

export function willRotate(root: UIViewController, to: UIInterfaceOrientation): void {
  for (const each of audienceOf(root)) tell(each, 'willRotateToInterfaceOrientation', to, 0);
}

export function didRotate(root: UIViewController, from: UIInterfaceOrientation): void {
  const to = root.interfaceOrientation;
  root.$window?.layoutIfNeeded();
  for (const each of audienceOf(root)) tell(each, 'willAnimateRotationToInterfaceOrientation', to, 0);
  for (const each of audienceOf(root)) tell(each, 'didRotateFromInterfaceOrientation', from);
  reviewOrientation(root);
}

export function followScreen(root: UIViewController, { width, height }: CGSize, resize: () => void): void {
  const window = root.$window as UIWindow;
  // What waits for a time must wait on the clock of the screen that the window is on now.
  for (const each of familyOf(root)) {
    if (each.$appearance.state === 'appearing') each.$appearance.viewDidMoveToWindow();
    for (const transition of [...each.$transitions]) transition.screenDidChange?.();
  }
  if (!root.isViewLoaded() || (width === window.bounds.width && height === window.bounds.height)) return resize();
  const coordinator = new Coordinator(window);
  tell(root, 'viewWillTransitionToSize', { width, height }, coordinator);
  resize();
  window.layoutIfNeeded();
  coordinator.runAnimations();
  coordinator.runCompletions();
}

export function forwardSize(
  controller: UIViewController,
  size: CGSize,
  coordinator: UIViewControllerTransitionCoordinator,
): void {
  for (const child of [...controller.$children]) {
    const own = tell(controller, 'sizeForChildContentContainer', child, size) ?? size;
    tell(child, 'viewWillTransitionToSize', own, coordinator);
  }
  const presentation = controller.$presentation;
  if (!presentation) return;
  const screen = presentation.inContext ? null : presentation.host.window?.screen;
  const { width, height } = presentation.host.frameIn(screen?.bounds ?? size);
  tell(presentation.presented, 'viewWillTransitionToSize', { width, height }, coordinator);
}

function supportedBy(controller: UIViewController): UIInterfaceOrientation[] {
  const mask = controller.supportedInterfaceOrientations();
  const name = `the supportedInterfaceOrientations of ${nameOf(controller)}`;
  if (checkMask(mask, MASKS, name) === 0) throw new Error(`${name} must not be empty`);
  return ORIENTATIONS.filter(
    (each) =>
      mask.includes(each) ||
      mask.includes('all') ||
      (mask.includes('landscape') && each.startsWith('landscape')) ||
      (mask.includes('allButUpsideDown') && each !== 'portraitUpsideDown'),
  );
}

function preferredBy(controller: UIViewController): UIInterfaceOrientation {
  const preferred = controller.preferredInterfaceOrientationForPresentation();
  checkChoice(preferred, ORIENTATIONS, 'the result of preferredInterfaceOrientationForPresentation');
  return preferred;
}

/**
 * Turns the screen of the key window to an orientation that its frontmost full-screen controller supports, or back.
 * One that has just been `presented` gets the orientation that it prefers.
 */
export function reviewOrientation(root: UIViewController, presented?: UIViewController): void {
  const screen = root.$window?.screen;
  if (!screen || root.$window?.hidden || (screen.$keyWindow ?? root.$window) !== root.$window) return;
  let front = root;
  for (let above = root.$presentation; above; above = above.presented.$presentation) {
    if (above.style === 'fullScreen') front = above.presented;
  }
  guard('supportedInterfaceOrientations', () => {
    if (!front.shouldAutorotate()) return;
    const supported = supportedBy(front);
    const now = screen.interfaceOrientation;
    // If the program has turned the screen since, that is the orientation to go back to.
    const former = turned.get(screen)?.to === now ? turned.get(screen) : undefined;
    const turn = (to: UIInterfaceOrientation, by: Turn['preferredBy']): void => {
      turned.set(screen, { set: screen.$lockedOrientation ?? null, had: now, ...former, to, preferredBy: by });
      screen.interfaceOrientation = to;
    };
    const preferred = front === presented || !supported.includes(now) ? preferredBy(front) : now;
    if (front === presented && preferred !== now && supported.includes(preferred)) turn(preferred, new WeakRef(front));
    else if (former?.preferredBy?.deref() === front && supported.includes(now)) return;
    else if (former && supported.includes(former.had)) {
      turned.delete(screen);
      screen.interfaceOrientation = former.set;
    } else if (!supported.includes(now)) turn(supported.includes(preferred) ? preferred : supported[0], null);
  });
}
