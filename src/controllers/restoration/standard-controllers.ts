// What is saved for the built-in containers and for presentation. No container is imported, so none is shipped unused.
import type { UIStateCoder } from '../../views/state-coder.js';
import type { UIView } from '../../views/view.js';
import { UIViewController } from '../view-controller.js';

interface Container extends UIViewController {
  viewControllers: readonly UIViewController[] | null;
}

interface Tabs extends Container {
  selectedIndex: number;
  selectedViewController: UIViewController | null;
  readonly $hasMore: boolean;
}

const isStack = (controller: UIViewController): controller is Container => controller.$kind === 'navigation';
const isTabs = (controller: UIViewController): controller is Tabs => controller.$kind === 'tabs';
const isContainer = (controller: UIViewController): controller is Container => !!controller.$kind;

const asController = (value: unknown): UIViewController | null => (value instanceof UIViewController ? value : null);

/** A popover is left out, as it would come back with nothing to point at. */
function presentedBy(controller: UIViewController): UIViewController | null {
  const presented = controller.presentedViewController;
  if (presented?.modalPresentationStyle === 'popover') return null;
  return presented?.presentingViewController === controller && !presented.isBeingDismissed() ? presented : null;
}

/** The controllers that are saved with a controller, without its asking. */
export function standardChildren(controller: UIViewController): UIViewController[] {
  const presented = presentedBy(controller);
  return [...((isContainer(controller) && controller.viewControllers) || []), ...(presented ? [presented] : [])];
}

/** Calls `visit` for a controller's views, parents first, and leaves out those of other controllers. */
export function forEachOwnView(controller: UIViewController, visit: (view: UIView) => void): void {
  const walk = (view: UIView): void => {
    visit(view);
    for (const subview of view.subviews) if (!(subview.nextResponder() instanceof UIViewController)) walk(subview);
  };
  walk(controller.view);
}

export function encodeStandardController(controller: UIViewController, coder: UIStateCoder): void {
  if (isContainer(controller)) coder.encodeObject(controller.viewControllers, 'viewControllers');
  if (isTabs(controller)) {
    coder.encodeObject(controller.selectedViewController, 'selected');
    if (controller.selectedViewController) coder.encodeInteger(controller.selectedIndex, 'selectedIndex');
  }
  const presented = presentedBy(controller);
  if (!presented) return;
  coder.encodeObject(presented, 'presented');
  coder.encodeObject(presented.modalPresentationStyle, 'presentationStyle');
  coder.encodeObject(presented.modalTransitionStyle, 'transitionStyle');
}

/** Today's tabs, each replaced by its restored namesake. If they are all restored, their saved order holds. */
function merge(
  present: readonly UIViewController[],
  restored: readonly UIViewController[],
): readonly UIViewController[] {
  const made = restored.filter((each) => !present.includes(each));
  const merged = present.map((each) => {
    const at = made.findIndex((other) => other.restorationIdentifier === each.restorationIdentifier);
    return at < 0 ? each : made.splice(at, 1)[0];
  });
  merged.push(...made);
  return merged.length === restored.length ? restored : merged;
}

export function decodeContainer(controller: UIViewController, coder: UIStateCoder): void {
  const list = coder.decodeObjectForKey('viewControllers');
  if (!isContainer(controller) || !Array.isArray(list)) return;
  const present = controller.viewControllers ?? [];
  const saved = list.map(asController);
  // A stack never loses its root, nor a split view a pane.
  const kept = isTabs(controller) ? 0 : isStack(controller) ? 1 : present.length;
  for (let index = 0; index < kept; index++) saved[index] ??= present[index];
  const restored = [...new Set(saved)].filter((each) => !!each);
  const next = isTabs(controller) ? merge(present, restored) : restored;
  if (next.length !== present.length || next.some((each, index) => each !== present[index]))
    controller.viewControllers = next;
  if (!isTabs(controller)) return;
  const selected = asController(coder.decodeObjectForKey('selected'));
  const index = coder.decodeIntegerForKey('selectedIndex');
  if (selected && next.includes(selected)) controller.selectedViewController = selected;
  else if (index === -1 && controller.$hasMore) controller.selectedIndex = index;
  else if (next[index]?.restorationIdentifier === null && coder.containsValueForKey('selectedIndex'))
    controller.selectedIndex = index;
}

export function decodePresentation(controller: UIViewController, coder: UIStateCoder): void {
  const presented = asController(coder.decodeObjectForKey('presented'));
  if (!presented || presented.presentingViewController) return;
  // The setters check these.
  presented.modalPresentationStyle = coder.decodeObjectForKey(
    'presentationStyle',
  ) as UIViewController['modalPresentationStyle'];
  presented.modalTransitionStyle = coder.decodeObjectForKey(
    'transitionStyle',
  ) as UIViewController['modalTransitionStyle'];
  void controller.presentViewController(presented, false);
}
