// What each kind of segue does to the screen.
import { UINavigationController } from '../controllers/navigation/navigation-controller.js';
import type { UIPopoverArrowDirections } from '../controllers/popover/anchor.js';
import { UISplitViewController } from '../controllers/split/public.js';
import { UITabBarController } from '../controllers/tabs/tab-bar-controller.js';
import type { UIViewController } from '../controllers/view-controller.js';
import { UIBarButtonItem } from '../controls/bars/bar-button-item.js';
import { UIView } from '../views/view.js';
import { assign } from './fields.js';
import type { Run } from './run.js';
import type { Segue } from './segues.js';

export const TRANSITIONS =
  /* @__PURE__ */ 'relationship embed show push showDetail replace presentation modal popover popoverPresentation custom unwind'.split(
    ' ',
  );

function enclosing<T>(start: UIViewController, type: abstract new (...options: never[]) => T): T | null {
  let controller: UIViewController | null = start;
  while (controller && !(controller instanceof type)) controller = controller.parentViewController;
  return controller;
}

function embed(parent: UIViewController, child: UIViewController, container: UIView): void {
  parent.addChildViewController(child);
  const { view } = child;
  view.frame = container.bounds;
  view.autoresizingMask = ['flexibleWidth', 'flexibleHeight'];
  container.addSubview(view);
  child.didMoveToParentViewController(parent);
}

function aimPopover({ anchor, arrows }: Segue, destination: UIViewController, run: Run, sender: unknown): void {
  destination.modalPresentationStyle = 'popover';
  const popover = destination.popoverPresentationController;
  const target = (anchor === undefined ? undefined : (run.find(anchor) ?? run.viewRun?.find(anchor))) ?? sender;
  if (!popover) return;
  if (target instanceof UIBarButtonItem) popover.barButtonItem = target;
  else if (target instanceof UIView) popover.sourceView = target;
  if (arrows) popover.permittedArrowDirections = arrows as UIPopoverArrowDirections;
}

/** Stacks do not nest, so a destination that is one gives up its controller. */
function push(navigation: UINavigationController, destination: UIViewController, animated: boolean): void {
  const inner = destination instanceof UINavigationController ? destination : null;
  const shown = inner?.topViewController ?? destination;
  if (inner) inner.viewControllers = [];
  void navigation.pushViewController(shown, animated);
}

function replace(split: UISplitViewController, segue: Segue, destination: UIViewController): void {
  const [master, detail] = split.viewControllers;
  if (!master) throw segue.element.error('the split view controller has no master and detail to replace');
  if (segue.replacesMaster) split.viewControllers = [destination, detail];
  else if (!split.$collapsed) split.viewControllers = [master, destination];
  else if (master instanceof UINavigationController) push(master, destination, segue.animates);
  else void split.presentViewController(destination, segue.animates);
}

/** Gives the destination the segue's styles, which `prepareForSegue` may yet change, and returns the transition. */
export function transition(
  segue: Segue,
  source: UIViewController,
  destination: UIViewController,
  run: Run,
  sender: unknown,
): () => void {
  const { kind, animates, element } = segue;
  for (const style of segue.styles) run.attempt(style.element, style.property, () => assign(destination, style));
  if (kind.startsWith('popover'))
    run.attempt(element, 'the popover', () => aimPopover(segue, destination, run, sender));
  return () => {
    const replaces = kind === 'showDetail' || kind === 'replace';
    const presents = replaces || /^(popover|popoverPresentation|modal|presentation|custom)$/.test(kind);
    const split = replaces ? enclosing(source, UISplitViewController) : null;
    const navigation = presents ? null : enclosing(source, UINavigationController);
    if (kind === 'embed') embed(source, destination, sender as UIView);
    else if (split) replace(split, segue, destination);
    else if (navigation && !(destination instanceof UINavigationController)) push(navigation, destination, animates);
    else if (kind === 'push')
      throw element.error('a push segue needs a source in a navigation controller, and a destination that is not one');
    else void source.presentViewController(destination, animates);
  };
}

/** Dismisses what covers the destination, and has each container around it show it. */
export function unwind(source: UIViewController, destination: UIViewController, animated: boolean): void {
  const topOf = (controller: UIViewController): UIViewController =>
    controller.parentViewController ? topOf(controller.parentViewController) : controller;
  const covered = topOf(source) !== topOf(destination);
  for (let child = destination, parent; (parent = child.parentViewController); child = parent) {
    if (parent instanceof UITabBarController) parent.selectedViewController = child;
    else if (parent instanceof UINavigationController && parent.topViewController !== child)
      void parent.popToViewController(child, animated && !covered);
  }
  if (covered) void destination.dismissViewControllerAnimated(animated);
}
