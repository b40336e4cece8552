// The parent of a popover's content. It brings the views into line with what was last asked for.
import { DURATIONS, relayout } from '../../controls/theme/motion.js';
import type { CGSize } from '../../geometry/types.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import type { UIWindow } from '../../views/window.js';
import { addChild, tell } from '../family.js';
import { goBackWithin, release, warn } from '../navigation/children.js';
import { outsideBlock } from '../outside-block.js';
import { announceChange, focusBack, focusInto } from '../presentation/keys.js';
import { discardPresentations } from '../presentation/presentation.js';
import { Transition } from '../presentation/transition.js';
import type { UIViewControllerAnimatedTransitioning } from '../presentation/types.js';
import { UIViewController } from '../view-controller.js';
import { Anchor } from './anchor.js';
import { popoversOf } from './open.js';
import type { Side } from './placement.js';
import { PopoverView, type PopoverOwner } from './popover-view.js';

/** Fades the whole popover in or out, or one content into another. */
function fader(cover: UIView): UIViewControllerAnimatedTransitioning {
  return {
    transitionDuration: () => DURATIONS.change,
    animateTransition(context) {
      const [from, to] = [context.viewForKey('from'), context.viewForKey('to')];
      const subject = from && to ? to : cover;
      const alpha = to ? subject.alpha : 0;
      outsideBlock(() => {
        if (!to) return;
        context.containerView().addSubview(to);
        to.layoutIfNeeded();
        subject.alpha = 0;
      });
      const completion = (): void => context.completeTransition(true);
      void UIView.animate({ duration: DURATIONS.change, options: ['allowUserInteraction'], completion }, () => {
        subject.alpha = alpha;
        if (from && to) from.alpha = 0;
      });
    },
  };
}

export class Popover extends UIViewController {
  anchor = new Anchor();
  side: Side | null = null;
  /** What is to show, and where. */
  wanted: { readonly content: UIViewController; readonly window: UIWindow } | null = null;
  /** The content whose view is in the body, or is coming. */
  shown: UIViewController | null = null;
  readonly #cover: PopoverView;
  #window: UIWindow | null = null;
  #running: Transition | null = null;
  #focused: WeakRef<UIView> | null = null;

  constructor(private readonly owner: PopoverOwner & { size(): CGSize }) {
    super();
    this.view = this.#cover = new PopoverView(owner);
  }

  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.shown ? [this.shown] : [];
  }

  /** A content that has a parent already, as a split view's has, keeps it. A fade that is running ends at once. */
  request(action: string, wanted: Popover['wanted'], animated: boolean, then?: () => void): void {
    this.$queue.checkRoom(action);
    this.wanted = wanted;
    if (wanted && !wanted.content.$parent) addChild(this, wanted.content);
    this.#running?.completeTransition(true);
    this.$queue.add(action, (done) => {
      const end = (): void => {
        then?.();
        done();
      };
      if (this.#window && this.wanted && this.wanted.window !== this.#window) {
        this.#show(null, false, () => this.#show(this.wanted, animated, end));
      } else this.#show(this.wanted, animated, end);
    });
  }

  resize(animated: boolean, change: () => void = () => undefined): void {
    relayout(this.#cover, animated, change);
  }

  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu') super.pressesBegan(presses, event);
    else if (!goBackWithin(this.shown)) this.owner.userDidLeave();
  }

  override $showsChild(child: UIViewController): boolean {
    return child === this.shown;
  }

  override $arrange(): void {
    const { chrome, body } = this.#cover;
    if (!this.wanted) return;
    const placement = this.anchor.place(this.#cover, this.owner.size());
    this.side = placement.side;
    chrome.put(placement, this.wanted.content);
    body.frame = placement.frame;
    const view = this.shown?.viewIfLoaded;
    if (view?.superview === body) view.frame = body.bounds;
  }

  #show(wanted: Popover['wanted'], animated: boolean, done: () => void): void {
    const cover = this.#cover;
    const { shown: from } = this;
    const to = wanted?.content ?? null;
    if (from === to) {
      this.#releaseOthers();
      this.resize(animated);
      return done();
    }
    if (!wanted) this.#leave();
    else if (!from) this.#enter(wanted.window);
    if (from?.$parent === this) warn(from);
    if (from) from.$sizeDidChange = null;
    if (to) to.$sizeDidChange = () => this.resize(true);
    this.shown = to;
    const transition = new Transition({
      owner: this,
      from,
      to,
      container: cover.body,
      animator: animated && UIView.areAnimationsEnabled() ? fader(cover) : null,
      frame: () => {
        // The content's callbacks may have given it a size.
        if (!from) this.$arrange();
        return cover.body.bounds;
      },
      settle: () => {
        this.#running = null;
        cover.layer.removeAllAnimations();
        cover.alpha = 1;
        cover.setNeedsLayout();
      },
      completion: () => {
        if (!to) this.#close();
        if (to?.$parent === this) tell(to, 'didMoveToParentViewController', this);
        this.#releaseOthers();
        done();
      },
    });
    transition.run();
    if (!transition.over) this.#running = transition;
    if (!to || this.shown !== to) return;
    if (from) this.resize(animated);
    if (this.#isLetThrough(this.#window?.$firstResponder)) return;
    focusInto(to);
    announceChange(this.#window);
  }

  #enter(window: UIWindow): void {
    const cover = this.#cover;
    this.#window = window;
    this.#focused = window.$focusedView ? new WeakRef(window.$focusedView) : null;
    if (!this.#isLetThrough(window.$firstResponder)) window.endEditing(true);
    popoversOf(window).add(this);
    outsideBlock(() => {
      cover.frame = window.bounds;
      cover.userInteractionEnabled = true;
      cover.accessibilityElementsHidden = false;
      window.addSubview(cover);
      window.layoutIfNeeded();
    });
    this.$appearance.settle();
  }

  /** Keys and touches are the window's again as soon as the popover starts to go. */
  #leave(): void {
    const cover = this.#cover;
    const window = this.#window as UIWindow;
    const focused = window.$focusedView;
    discardPresentations(this);
    popoversOf(window).delete(this);
    cover.endEditing(true);
    cover.userInteractionEnabled = false;
    cover.accessibilityElementsHidden = true;
    const root = window.rootViewController;
    if (!focused?.window || focused.isDescendantOfView(cover)) {
      focusBack(window, this.#focused?.deref() ?? null, root ?? this);
    }
    announceChange(this.#window);
  }

  #close(): void {
    this.#window = this.#focused = this.side = null;
    this.#cover.removeFromSuperview();
  }

  #releaseOthers(): void {
    for (const child of [...this.$children]) if (child !== this.shown && child !== this.wanted?.content) release(child);
  }

  #isLetThrough(responder: UIResponder | null | undefined): boolean {
    return responder instanceof UIView && this.owner.passthroughViews().some((v) => responder.isDescendantOfView(v));
  }
}
