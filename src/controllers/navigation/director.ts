// Leads a navigation controller's views from one stack to the next.
import {
  UIAccessibilityPostNotification,
  UIAccessibilityScreenChangedNotification,
} from '../../accessibility/notifications.js';
import { Op } from '../../commit/commit.js';
import type { BarChange } from '../../controls/bars/navigation-bar.js';
import { allowsMotion } from '../../controls/theme/motion.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import { guard } from '../../platform/errors.js';
import { UIView } from '../../views/view.js';
import { nearest } from '../family.js';
import { runTransition, type Transition } from '../presentation/transition.js';
import type { UIViewControllerInteractiveTransitioning } from '../presentation/types.js';
import { FLEXIBLE } from '../root-view.js';
import type { UIViewController } from '../view-controller.js';
import type { NavigationBars } from './bars.js';
import { FocusTrail } from './focus.js';
import type { UINavigationController } from './navigation-controller.js';
import { Slide, SLIDE_CURVE } from './slide.js';
import type { Show } from './stack.js';

/** Has a view's pictures uploaded with the next frame, and not one by one as they slide into sight. */
function preload(view: UIView | undefined): void {
  view?.layer.$context?.writer.write(Op.preload, view.layer.$id);
}

export class Director {
  /** The superview of the screens. */
  readonly stage = new UIView({ autoresizingMask: FLEXIBLE });
  /** The controller whose view is on the stage, or is coming. */
  shown: UIViewController | null = null;
  /** While `'preparing'`, the "will" callbacks are being made, and changes of the bars wait to go with the slide. */
  phase: 'still' | 'preparing' | 'moving' = 'still';
  readonly #focus: FocusTrail;

  constructor(
    private readonly owner: UINavigationController,
    private readonly bars: NavigationBars,
  ) {
    this.#focus = new FocusTrail(owner);
  }

  /** Puts a controller's view on the stage of a view that has just been made. */
  install(controller: UIViewController | null): void {
    this.shown = controller;
    if (controller) this.stage.addSubview(controller.view);
  }

  tell(message: 'willShowViewController' | 'didShowViewController', animated: boolean): void {
    const { owner, shown } = this;
    if (shown && owner.$appearance.shows) guard(message, () => owner.delegate?.[message]?.(owner, shown, animated));
  }

  show(animated: boolean, swipe: UIViewControllerInteractiveTransitioning | null = null): Show {
    return (former, stack, settle, end) => {
      const { owner, bars, shown: from } = this;
      const to = stack.at(-1) ?? null;
      if (former[0] !== stack[0]) owner.$parent?.$childDidChange(owner, 'tabBarItem', false);
      if (!owner.isViewLoaded() || from === to) {
        bars.showItems();
        owner.viewIfLoaded?.setNeedsLayout();
        return end();
      }
      const pops = to !== null && former.includes(to);
      const moves = animated && owner.$appearance.shows && owner.view.window !== null;
      const { animator, interaction } = moves && from && to ? this.#cast(from, to, pops, swipe) : NO_CAST;
      const hadFocus = this.#focus.leave(from, from !== null && stack.includes(from));
      const leaving = from?.viewIfLoaded;
      const wasUnread = leaving?.accessibilityElementsHidden ?? false;
      let change: BarChange | null = null;
      let slideBars: (() => void) | null = null;
      this.phase = 'preparing';
      this.shown = to;
      runTransition({
        owner,
        from,
        to,
        container: this.stage,
        animator,
        interaction,
        curve: SLIDE_CURVE,
        frame: () => {
          this.tell('willShowViewController', moves);
          if (animator instanceof Slide && (allowsMotion() || interaction)) slideBars = bars.beginSlide(pops);
          if (!animator) bars.showItems();
          else if (!bars.slides(bars.top)) change = bars.top.$beginChange(bars.items(), pops);
          return to ? bars.frameFor(to) : this.stage.bounds;
        },
        start: (transition) => {
          this.phase = 'moving';
          if (!interaction) leaving?.endEditing(true);
          if (!animator) return;
          if (leaving) leaving.accessibilityElementsHidden = true;
          transition.animateAlongsideTransition(() =>
            [to?.view, bars.top, bars.bottom, bars.host?.tabBar].forEach(preload),
          );
          this.#moveBars(transition, to, () => {
            change?.show(1);
            slideBars?.();
          });
          // By then the animator has added the view, in which the focus may have a place to return to.
          if (hadFocus && to && !interaction) transition.animateAlongsideTransition(() => this.#focus.enter(to));
        },
        settle: (completed) => {
          settle(completed);
          this.phase = 'still';
          this.shown = completed ? to : from;
          if (leaving) leaving.accessibilityElementsHidden = wasUnread;
          if (animator instanceof Slide && to) to.view.transform = CGAffineTransform.identity;
          change?.end();
          bars.endSlide();
          bars.showItems();
          owner.$arrange();
          bars.host?.$placeBar();
          if (completed && to) this.#arrive(to, hadFocus);
        },
        completion: (completed) => {
          if (completed && owner.$appearance.state === 'appeared') this.tell('didShowViewController', moves);
          end();
        },
      });
    };
  }

  #cast(
    from: UIViewController,
    to: UIViewController,
    pops: boolean,
    swipe: UIViewControllerInteractiveTransitioning | null,
  ): Cast {
    const { owner } = this;
    const custom = guard('animationControllerForOperation', () =>
      owner.delegate?.animationControllerForOperation?.(owner, pops ? 'pop' : 'push', from, to),
    );
    if (!custom || swipe) return { animator: custom ?? new Slide(pops), interaction: swipe };
    const interaction = guard('interactionControllerForAnimationController', () =>
      owner.delegate?.interactionControllerForAnimationController?.(owner, custom),
    );
    return { animator: custom, interaction };
  }

  #moveBars(transition: Transition, to: UIViewController | null, move: () => void): void {
    const { bars } = this;
    const { host } = bars;
    for (const bar of [bars.top, bars.bottom, host?.tabBar]) if (bar) transition.animatedViews.push(bar);
    transition.animateAlongsideTransition(() => {
      move();
      bars.place();
      host?.$placeBar();
      if (!bars.slides(bars.bottom)) bars.bottom.setItems(to?.toolbarItems ?? null, !transition.isInteractive());
    });
  }

  /** Brings the keys' focus to a screen, or else a screen reader's. */
  #arrive(controller: UIViewController, hadFocus: boolean): void {
    const { owner, bars } = this;
    nearest(owner, (each) => each.$sizeDidChange)?.$sizeDidChange?.();
    const { window } = owner.view;
    const focused = window?.$focusedView;
    if (hadFocus && !focused?.isDescendantOfView(controller.view)) this.#focus.enter(controller);
    if (!window || focused || !bars.showsTop || owner.$appearance.state !== 'appeared') return;
    bars.top.layoutIfNeeded();
    if (bars.top.$title) UIAccessibilityPostNotification(UIAccessibilityScreenChangedNotification, bars.top.$title);
  }
}

type Cast = Pick<Parameters<typeof runTransition>[0], 'animator' | 'interaction'>;

const NO_CAST: Cast = {};
