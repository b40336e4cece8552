// A custom container's change from one child's view to another's.
import { checkFunction } from '../geometry/validate.js';
import { guard } from '../platform/errors.js';
import { checkParameters, type UIViewAnimationOptions } from '../views/animation/options.js';
import { UIView } from '../views/view.js';
import { checkController, nameOf } from './family.js';
import type { UIViewController } from './view-controller.js';

const ACTION = 'transitionFromViewController';

export function swapChildren(
  parent: UIViewController,
  from: UIViewController,
  to: UIViewController,
  duration: number,
  options: UIViewAnimationOptions,
  animations: (() => void) | null,
  completion: ((finished: boolean) => void) | null,
): Promise<boolean> {
  checkParameters({ duration, options, completion });
  if (animations !== null) checkFunction(animations, `${ACTION}: animations`);
  const checkChildren = (): void => {
    for (const each of [from, to]) {
      if (checkController(each, `${ACTION}: each controller`).$parent === parent) continue;
      throw new Error(`${ACTION}: ${nameOf(each)} is not a child of ${nameOf(parent)}`);
    }
    if (from === to) throw new Error(`${ACTION}: ${nameOf(from)} is at both ends`);
  };
  checkChildren();
  let resolve: (finished: boolean) => void;
  const promise = new Promise<boolean>((settle) => (resolve = settle));
  parent.$queue.add(ACTION, (done) => {
    const container = from.viewIfLoaded?.superview;
    try {
      checkChildren();
      if (!container) throw new Error(`${ACTION}: the view of ${nameOf(from)} has no superview`);
    } catch (error) {
      resolve(false);
      throw error;
    }
    const animated = duration > 0;
    const hides = options.includes('showHideTransitionViews');
    // An effect leads from one picture to the next, so the old view must not be in the new picture.
    const hasEffect = options.some((flag) => flag.startsWith('transition') && flag !== 'transitionNone');
    const leave = (): unknown => (hides ? (from.view.hidden = true) : from.view.removeFromSuperview());
    const end = (finished: boolean): void => {
      if (!hasEffect) leave();
      for (const { $appearance: appearance } of [from, to]) {
        appearance.end();
        appearance.holds--;
      }
      if (completion) guard(`the completion of ${ACTION}`, () => completion(finished));
      resolve(finished);
      done();
    };
    to.loadViewIfNeeded();
    for (const each of [from, to]) each.$appearance.holds++;
    from.$appearance.begin(false, animated);
    to.$appearance.begin(true, animated);
    void UIView.transition({ with: container, duration, options, completion: end }, () =>
      guard(ACTION, () => {
        if (hides) to.view.hidden = false;
        if (to.view.superview !== container) container.insertSubview(to.view, { above: from.view });
        if (hasEffect) leave();
        animations?.();
      }),
    );
  });
  return promise;
}
