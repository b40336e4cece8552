// One controller shown over another: the views between them, and the two transitions.
import { allowsMotion } from '../../controls/theme/motion.js';
import { equalRects } from '../../geometry/rect.js';
import type { CGRect } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { familyOf, isBuried } from '../family.js';
import { outsideBlock } from '../outside-block.js';
import { PopoverHost } from '../popover/host.js';
import { FLEXIBLE } from '../root-view.js';
import type { UIViewController } from '../view-controller.js';
import { builtInAnimator, COVER_CURVE } from './animators.js';
import { CurledPage } from './curl.js';
import { PresentationView } from './host.js';
import { announceChange, focusBack, focusInto } from './keys.js';
import { Transition, type TransitionPlan } from './transition.js';
import type { UIModalPresentationStyle, UIModalTransitionStyle } from './types.js';

/** Where the presenter's view was, and is to be again. */
interface Home {
  readonly superview: UIView;
  readonly index: number;
  readonly frame: CGRect;
  /** Whether it fills the window, and so joins the container and then leaves. Otherwise it is hidden where it is. */
  readonly leaves: boolean;
}

export const isContextStyle = (style: UIModalPresentationStyle): boolean =>
  style === 'currentContext' || style === 'overCurrentContext';

export class Presentation {
  readonly style: UIModalPresentationStyle;
  readonly isSheet: boolean;
  readonly isModal: boolean;
  readonly inContext: boolean;
  readonly host: PresentationView;
  curl: CurledPage | null = null;
  phase: 'presenting' | 'presented' | 'dismissing' = 'presenting';
  transition: Transition | null = null;
  /** Null unless the presenter's view goes out of sight. */
  #home: Home | null = null;
  #focused: WeakRef<UIView> | null = null;
  #undress: (() => void) | null = null;
  #unmute: (() => void) | null = null;

  constructor(
    public presenter: UIViewController,
    readonly presented: UIViewController,
    readonly transitionStyle: UIModalTransitionStyle,
  ) {
    const style = (this.style = presented.modalPresentationStyle);
    this.isSheet = style === 'pageSheet' || style === 'formSheet';
    this.isModal = style !== 'none';
    this.inContext = isContextStyle(style);
    const popover = presented.popoverPresentationController;
    this.host = popover ? new PopoverHost(this, popover) : new PresentationView(this);
  }

  present(window: UIWindow, source: UIViewController, animated: boolean, done: (completed: boolean) => void): void {
    const { presenter, presented, host, style } = this;
    const back = presenter.view;
    const { superview } = back;
    const covers = superview && (style === 'fullScreen' || style === 'currentContext');
    if (covers) {
      const leaves = !this.inContext && equalRects(back.convertRect(back.bounds, { to: null }), window.bounds);
      this.#home = { superview, index: superview.subviews.indexOf(back), frame: back.frame, leaves };
    }
    presenter.$presentation = presented.$presentedIn = this;
    presented.$sizeDidChange = () => host.setNeedsLayout();
    const focused = window.$focusedView;
    const takesKeys = this.isModal && (!this.inContext || !!focused?.isDescendantOfView(back));
    if (focused && takesKeys) this.#focused = new WeakRef(focused);
    if (this.isModal) guard('endEditing', () => (this.inContext ? back : window).endEditing(true));
    outsideBlock(() => {
      if (this.inContext) return this.follow();
      host.frame = window.bounds;
      host.autoresizingMask = FLEXIBLE;
      window.addSubview(host);
    });
    const curls = this.transitionStyle === 'partialCurl' && !presented.transitioningDelegate && allowsMotion();
    if (curls && this.#home?.leaves && host.layer.$context) {
      host.addSubview((this.curl = new CurledPage(() => this.escape())));
    }
    const motion = this.#motion(true, animated, source);
    this.#run(
      {
        ...motion,
        from: presenter,
        to: presented,
        toFirst: 'did',
        frame: () => host.frameIn(host.bounds),
        start: () => {
          if (this.#home?.leaves) this.#take(back);
          if (style === 'custom') presented.view.autoresizingMask = FLEXIBLE;
          this.#undress = host.dress(presented.view);
          if (!this.curl) return;
          host.insertSubview(presented.view, { below: this.curl });
          this.curl.arrange();
          if (!motion.animator) this.curl.lift(back, 0);
        },
      },
      done,
    );
    if (takesKeys && presented.$presentedIn === this) focusInto(presented);
  }

  dismiss(animated: boolean, done: (completed: boolean) => void): void {
    const { presenter, presented, host } = this;
    this.phase = 'dismissing';
    presenter.$appearance.covered = false;
    const motion = this.#motion(false, animated, presenter);
    if (!motion.interaction) guard('endEditing', () => presented.view.endEditing(true));
    const start = (): void => {
      if (this.#home?.leaves) this.#take(presenter.view);
      else if (this.#home) presenter.view.hidden = false;
      this.#tellThoseWithin();
    };
    this.#run({ ...motion, from: presented, to: presenter, toFirst: 'did', frame: () => host.bounds, start }, done);
  }

  /** Ends it at once, and whatever is presented from within it. The presenter's view is left as it is. */
  discard(): void {
    const { presented, presenter } = this;
    discardPresentations(presented);
    this.phase = 'dismissing';
    presented.$appearance.begin(false, false);
    presented.viewIfLoaded?.removeFromSuperview();
    presented.$appearance.end();
    presenter.$appearance.covered = false;
    if (this.#home && !this.#home.leaves) presenter.view.hidden = false;
    this.#close();
  }

  /** Takes the place of a presentation below it, whose controller goes at once. */
  replace(lower: Presentation): void {
    const { presenter } = lower;
    if (this.#home && !this.#home.leaves) this.presenter.view.hidden = false;
    this.presenter.$appearance.covered = false;
    this.presenter.$presentation = null;
    this.curl?.removeFromSuperview();
    this.curl = null;
    this.#home = lower.#home;
    this.#focused = lower.#focused;
    lower.discard();
    this.presenter = presenter;
    presenter.$presentation = this;
    if (this.#home) this.#cover();
  }

  /** Keeps a presentation in a context over that context's view. */
  follow(): void {
    const { host, presenter } = this;
    const { view } = presenter;
    const { superview } = view;
    if (!this.inContext || view.isDescendantOfView(host) || (this.transition && host.superview)) return;
    if (!superview) return host.removeFromSuperview();
    host.frame = view.frame;
    if (host.superview !== superview) superview.insertSubview(host, { above: view });
  }

  /** Dismisses a sheet, a popover or a curled page, if the user may. It says whether the request was meant for this. */
  escape(): boolean {
    if (this.host instanceof PopoverHost) return this.host.userDidLeave();
    if (!this.isSheet && this.transitionStyle !== 'partialCurl') return false;
    const held = familyOf(this.presented).some((each) => each.modalInPresentation && each.$appearance.shows);
    if (!held && this.phase !== 'dismissing') void this.presented.dismissViewControllerAnimated(true);
    return true;
  }

  #motion(
    presenting: boolean,
    animated: boolean,
    source: UIViewController,
  ): Pick<TransitionPlan, 'animator' | 'interaction' | 'curve'> {
    if (!animated || !UIView.areAnimationsEnabled()) return {};
    const { presented, presenter } = this;
    const delegate = presented.transitioningDelegate;
    const custom = guard('the transitioning delegate', () => {
      const animator = presenting
        ? delegate?.animationControllerForPresentedController?.(presented, presenter, source)
        : delegate?.animationControllerForDismissedController?.(presented);
      if (!animator) return null;
      if (typeof animator.animateTransition !== 'function' || typeof animator.transitionDuration !== 'function') {
        throw mismatch('an animation controller', 'an object with transitionDuration and animateTransition', animator);
      }
      const interaction = presenting
        ? delegate?.interactionControllerForPresentation?.(animator)
        : delegate?.interactionControllerForDismissal?.(animator);
      return { animator, interaction };
    });
    const curve = this.transitionStyle === 'coverVertical' ? COVER_CURVE : 'easeInOut';
    return custom ?? { animator: builtInAnimator(this, presenting), curve };
  }

  #run(plan: Omit<TransitionPlan, 'container'>, done: (completed: boolean) => void): void {
    const { host, presenter, presented } = this;
    const { scrim, window } = host;
    const presenting = this.phase === 'presenting';
    const back = presenting ? 'from' : 'to';
    // A context that is out of sight, as when another has been pushed over it, does not come back into sight.
    const unseen = !presenting && this.inContext && !window;
    const transition = new Transition({
      ...plan,
      container: host,
      style: this.style,
      stays: this.#home && !unseen ? undefined : back,
      placed: this.#home?.leaves ? undefined : back,
      start: (started) => {
        plan.start?.(started);
        if (!scrim) return;
        if (presenting) scrim.alpha = 0;
        started.animateAlongsideTransition(() => (scrim.alpha = presenting ? 1 : 0));
      },
      settle: (completed) => {
        if (completed === presenting) return this.#cover();
        discardPresentations(presented);
        this.#goHome();
        host.removeFromSuperview();
      },
      completion: (completed) => {
        this.transition = null;
        if (completed === presenting) {
          this.phase = 'presented';
          if (scrim) scrim.alpha = 1;
          host.setNeedsLayout();
          this.follow();
        } else {
          this.#close();
          if (window && this.isModal) focusBack(window, this.#focused?.deref() ?? null, presenter);
        }
        if (completed && this.isModal) announceChange(window);
        done(completed);
      },
    });
    this.transition = transition;
    transition.run();
  }

  /** Moves the presenter's view to the back of the container. */
  #take(view: UIView): void {
    this.host.insertSubview(view, { at: 0 });
    view.frame = this.host.bounds;
  }

  /** Leaves the presenter as it is to be while the presentation lasts. */
  #cover(): void {
    const { view, $appearance: appearance } = this.presenter;
    if (this.#home) {
      if (this.#home.leaves) view.removeFromSuperview();
      else this.#goHome();
      view.hidden = !this.#home.leaves;
      appearance.covered = true;
      this.#tellThoseWithin();
    } else if (this.inContext && !this.#unmute) {
      const { accessibilityElementsHidden } = view;
      view.accessibilityElementsHidden = true;
      this.#unmute = () => (view.accessibilityElementsHidden = accessibilityElementsHidden);
    }
  }

  /** A view that is hidden where it is stays in its window, so what is presented within it must be told by hand. */
  #tellThoseWithin(): void {
    if (!this.#home || this.#home.leaves) return;
    for (const each of [...this.presenter.$children].flatMap(familyOf)) {
      if (!each.$presentedIn?.inContext || each.$appearance.holds > 0) continue;
      each.$appearance.begin(!isBuried(each) && !!each.viewIfLoaded?.window, false);
      each.$appearance.end();
    }
  }

  #goHome(): void {
    const home = this.#home;
    const { view } = this.presenter;
    if (!home) return;
    view.hidden = false;
    if (view.superview && !view.isDescendantOfView(this.host)) return;
    const superview = this.inContext ? this.host.superview : home.superview;
    superview?.insertSubview(view, { at: Math.min(home.index, superview.subviews.length) });
    view.frame = home.leaves ? home.superview.bounds : home.frame;
  }

  #close(): void {
    const { presenter, presented } = this;
    this.host.removeFromSuperview();
    this.#undress?.();
    this.#unmute?.();
    if (presenter.$presentation === this) presenter.$presentation = null;
    presented.$presentedIn = presented.$sizeDidChange = null;
  }
}

/** Ends at once all that a controller and its descendants present, frontmost first. */
export function discardPresentations(controller: UIViewController): void {
  for (const each of familyOf(controller).reverse()) {
    each.$presentation?.transition?.completeTransition(true);
    each.$presentation?.discard();
  }
}
