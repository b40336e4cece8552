// What each kind of segue does to the screen.
import { UINavigationController } from '../controllers/navigation/navigation-controller.js';
import { UITabBarController } from '../controllers/tabs/tab-bar-controller.js';
import type { UIViewController } from '../controllers/view-controller.js';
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

/** Gives the destination the segue's styles, which `prepareForSegue` may yet change, and returns the transition. */
export function transition(
  segue: Segue,
  source: UIViewController,
  destination: UIViewController,
  run: Run,
  sender: unknown,
): () => void {
  const { kind, animates } = segue;
  for (const style of segue.styles) run.attempt(style.element, style.property, () => assign(destination, style));
  const present = (): void => void source.presentViewController(destination, animates);
  return () => {
    const navigation = enclosing(source, UINavigationController);
    if (kind === 'embed') embed(source, destination, sender as UIView);
    else if (kind === 'popover' || kind === 'popoverPresentation') present();
    else if (kind === 'modal' || kind === 'presentation' || kind === 'custom') present();
    else if (navigation && kind !== 'showDetail' && !(destination instanceof UINavigationController))
      void navigation.pushViewController(destination, animates);
    else if (kind === 'push')
      throw segue.element.error(
        'a push segue needs a source in a navigation controller, and a destination that is not one',
      );
    else present();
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
