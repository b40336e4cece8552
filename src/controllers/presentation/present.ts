// Requests to present and dismiss: who is to present, whether that can be, and when.
import { checkBoolean, checkFunction } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { checkController, checkFree, familyOf, holderOf, nameOf, nearest, outermost, rootOf } from '../family.js';
import { TransitionQueue } from '../queue.js';
import { isLeavingWindow, showInWindow } from '../root.js';
import { reviewOrientation } from '../rotation.js';
import type { UIViewController } from '../view-controller.js';
import { isContextStyle, Presentation } from './presentation.js';
import type { UIModalTransitionStyle } from './types.js';

const PRESENT = 'presentViewController';
const DISMISS = 'dismissViewControllerAnimated';
/** How many controllers may be presented one on another. */
const MAX_STACK = 256;

/** The requests of one tree of controllers. */
class Requests extends TransitionQueue {
  /** The presentations that are waiting their turn: who is to present each controller. */
  readonly presenters = new Map<UIViewController, UIViewController>();
  /** How many dismissals are waiting or running. While there are any, nobody can tell who will be free. */
  dismissals = 0;
}

const requests = /* @__PURE__ */ new WeakMap<UIViewController, Requests>();

function requestsOf(root: UIViewController): Requests {
  if (!requests.has(root)) requests.set(root, new Requests());
  return requests.get(root) as Requests;
}

function presenterFor(source: UIViewController, presented: UIViewController): UIViewController {
  const inContext = isContextStyle(presented.modalPresentationStyle);
  return (inContext ? nearest(source, (each) => each.definesPresentationContext) : null) ?? outermost(source);
}

function transitionStyleFor(presenter: UIViewController, presented: UIViewController): UIModalTransitionStyle {
  if (presented.modalPresentationStyle === 'popover') return 'crossDissolve';
  const provides =
    isContextStyle(presented.modalPresentationStyle) &&
    presenter.definesPresentationContext &&
    presenter.providesPresentationContextTransitionStyle;
  return (provides ? presenter : presented).modalTransitionStyle;
}

const refusal = (source: UIViewController, presented: UIViewController, reason: string): Error =>
  new Error(`${PRESENT}: ${nameOf(source)} cannot present ${nameOf(presented)}, because ${reason}`);

const checkUnheld = (source: UIViewController, presented: UIViewController): void =>
  checkFree(presented, PRESENT, `presented by ${nameOf(source)}`);

/** Whether a controller has been popped, and will be free by the time that a presentation has its turn. */
const isPopped = (controller: UIViewController): boolean => !!controller.$parent?.$isReleasing(controller);

/** What no dismissal can mend. */
function checkRequest(source: UIViewController, presented: UIViewController): void {
  let depth = 0;
  for (let holder: UIViewController | null = source; holder; holder = holderOf(holder)) {
    if (holder === presented) throw refusal(source, presented, 'that is itself, or holds it');
    if (holder.$presentedIn && ++depth >= MAX_STACK) throw refusal(source, presented, `${depth} are presented already`);
  }
  if (!presented.$presentedIn && !isPopped(presented)) checkUnheld(source, presented);
  const curls = transitionStyleFor(presenterFor(source, presented), presented) === 'partialCurl';
  if (curls && presented.modalPresentationStyle !== 'fullScreen') {
    throw refusal(source, presented, "the transition style 'partialCurl' needs the presentation style 'fullScreen'");
  }
}

function checkState(source: UIViewController, presented: UIViewController): void {
  const presenter = presenterFor(source, presented);
  const other = presenter.$presentation?.presented;
  if (other) throw refusal(source, presented, `${nameOf(presenter)} is already presenting ${nameOf(other)}`);
  if (presenter.$presentedIn?.transitionStyle === 'partialCurl') {
    throw refusal(source, presented, `${nameOf(presenter)} is under a curled page`);
  }
  if (isLeavingWindow(rootOf(source))) throw refusal(source, presented, 'it is leaving its window');
  if (!rootOf(source).$window && !presenter.viewIfLoaded?.window)
    throw refusal(source, presented, 'it is in no window');
}

/** Calls `work` once no container in a tree is changing its children. What it throws after a wait is reported. */
function whenStill(root: UIViewController, action: string, work: () => void, failed: () => void): void {
  // One that is sending its "did" callbacks counts too: it still has charge of its controllers' appearance.
  const [running] = familyOf(root).flatMap((each) => each.$transitions);
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      failed();
      throw error;
    }
  };
  if (!running) return attempt(work);
  running.followers.push(() => guard(action, () => whenStill(root, action, work, failed)));
}

/** Queues work. It calls `end` with whether it has been done, and the promise resolves either way. */
function enqueue(
  root: UIViewController,
  action: string,
  completion: (() => void) | null,
  work: (end: (completed: boolean) => void) => void,
  presented?: UIViewController,
): Promise<void> {
  let resolve: () => void;
  const promise = new Promise<void>((settle) => (resolve = settle));
  requestsOf(root).add(action, (done) => {
    const end = (completed: boolean): void => {
      if (completed) reviewOrientation(root, presented);
      if (completed && completion) guard(`the completion of ${action}`, completion);
      resolve();
      done();
    };
    whenStill(
      root,
      action,
      () => work(end),
      () => end(false),
    );
  });
  return promise;
}

export function present(
  source: UIViewController,
  presented: UIViewController,
  animated: boolean,
  completion: (() => void) | null,
): Promise<void> {
  checkController(presented, `${PRESENT}: the controller`);
  checkBoolean(animated, `${PRESENT}: animated`);
  if (completion !== null) checkFunction(completion, `${PRESENT}: completion`);
  checkRequest(source, presented);
  const root = rootOf(source);
  const { presenters, dismissals } = requestsOf(root);
  const presenter = presenterFor(source, presented);
  if (dismissals === 0) {
    if (!isPopped(presented)) checkUnheld(source, presented);
    checkState(source, presented);
    for (const [other, by] of presenters) {
      if (other !== presented && by !== presenter) continue;
      throw refusal(source, presented, `${nameOf(by)} is already about to present ${nameOf(other)}`);
    }
  }
  let waits = true;
  const work = (end: (completed: boolean) => void): void => {
    waits = false;
    presenters.delete(presented);
    if (root.$window && !root.viewIfLoaded?.window) showInWindow(root);
    presented.loadViewIfNeeded();
    checkRequest(source, presented);
    checkUnheld(source, presented);
    checkState(source, presented);
    const by = presenterFor(source, presented);
    const window = by.view.window ?? rootOf(by).$window;
    if (!window) throw refusal(source, presented, 'it is in no window');
    new Presentation(by, presented, transitionStyleFor(by, presented)).present(window, source, animated, end);
  };
  const promise = enqueue(root, PRESENT, completion, work, presented);
  if (waits) presenters.set(presented, presenter);
  return promise;
}

/** What a controller presents, or else what it or an ancestor is presented in or presents. */
function presentationFor(controller: UIViewController): Presentation | null {
  const holder = nearest(controller, (each) => each.$presentation ?? each.$presentedIn);
  return holder?.$presentation ?? holder?.$presentedIn ?? null;
}

export function dismiss(source: UIViewController, animated: boolean, completion: (() => void) | null): Promise<void> {
  checkBoolean(animated, `${DISMISS}: animated`);
  if (completion !== null) checkFunction(completion, `${DISMISS}: completion`);
  const root = rootOf(source);
  const pending = requestsOf(root);
  // A second request to dismiss the same controller must not take the one below it as well.
  const meant = pending.presenters.size === 0 ? presentationFor(source) : undefined;
  pending.checkRoom(DISMISS);
  pending.dismissals++;
  return enqueue(root, DISMISS, completion, (end) => {
    const lowest = meant === undefined ? presentationFor(source) : meant;
    const over = (completed: boolean): void => {
      pending.dismissals--;
      end(completed);
    };
    if (!lowest || lowest.presented.$presentedIn !== lowest || isLeavingWindow(root)) return over(true);
    let top = lowest;
    while (top.presented.$presentation && !top.presented.$presentation.inContext) top = top.presented.$presentation;
    if (top !== lowest && !lowest.inContext) top.replace(lowest);
    else top = lowest;
    top.dismiss(animated, over);
  });
}
