// Which controllers are tabs and which are under More, and the changes that bring the views into line with that.
import { UITabBarItem } from '../../controls/bars/tab-bar-item.js';
import { guard } from '../../platform/errors.js';
import { UIView } from '../../views/view.js';
import { adopt, release, whenIdle } from '../navigation/children.js';
import { FocusTrail } from '../navigation/focus.js';
import { UINavigationController } from '../navigation/navigation-controller.js';
import { runTransition } from '../presentation/transition.js';
import { FLEXIBLE } from '../root-view.js';
import type { UIViewController } from '../view-controller.js';
import type { MoreList } from './more-list.js';
import type { UITabBarController } from './tab-bar-controller.js';

/** With more controllers than this, the last tab is More. */
const MAX_TABS = 5;

type Controllers = readonly UIViewController[];

export class TabSet {
  readonly stage = new UIView({ autoresizingMask: FLEXIBLE });
  readonly more: UINavigationController;
  all: Controllers = Object.freeze([]);
  /** Those that have a tab, with `more` if it is needed. */
  tabs: Controllers = [];
  overflow: Controllers = [];
  /** The one of `tabs` that is selected. */
  tab: UIViewController | null = null;
  /** The one whose view is on the stage, or is coming. */
  shown: UIViewController | null = null;
  moving = false;
  /** Every controller that has been taken in and not yet let go. */
  readonly held = new Set<UIViewController>();
  /** What `more` is yet to be told to show: a controller, or itself for the list. */
  #wanted: UIViewController | null = null;
  #pending = false;
  readonly #focus: FocusTrail;

  constructor(
    private readonly owner: UITabBarController,
    private readonly list: MoreList,
  ) {
    const tabBarItem = new UITabBarItem({ tabBarSystemItem: 'more' });
    this.more = new UINavigationController({ rootViewController: list, tabBarItem });
    this.#focus = new FocusTrail(owner);
  }

  get selected(): UIViewController | null {
    if (this.tab !== this.more) return this.tab;
    const inner = this.#wanted ?? this.more.viewControllers[1];
    return this.overflow.includes(inner) ? inner : this.more;
  }

  /** Takes another list. Call `select` next. */
  arrange(all: Controllers): void {
    const split = all.length > MAX_TABS ? MAX_TABS - 1 : all.length;
    this.all = all;
    this.overflow = all.slice(split);
    this.tabs = all.slice(0, split).concat(split < all.length ? this.more : []);
    this.list.show(this.overflow);
    for (const each of this.#members()) {
      this.held.add(each);
      if (!each.$parent) adopt(this.#homeOf(each), each);
    }
  }

  /** Selects a tab, or a controller under More. With `keepsMore`, More stays where it was left. */
  select(controller: UIViewController | null, keepsMore = false): void {
    const inMore = controller !== null && (controller === this.more || this.overflow.includes(controller));
    this.tab = inMore ? this.more : controller;
    this.#wanted = inMore && !keepsMore ? controller : null;
    this.owner.$showTabs(false);
    // Requests that wait are one: only the last selection matters.
    if (this.#pending) return;
    this.#pending = true;
    this.owner.$queue.add('a change of tab', (done) => {
      const run = (): void => {
        this.#pending = false;
        this.#update(done);
      };
      if (this.#wanted || this.#misplaced().length > 0) whenIdle(this.more, 'a change of tab', run);
      else run();
    });
  }

  #members(): Controllers {
    return this.tabs.concat(this.overflow);
  }

  #homeOf(controller: UIViewController): UIViewController {
    return this.overflow.includes(controller) ? this.more : this.owner;
  }

  #misplaced(): Controllers {
    const members = new Set(this.#members());
    return [...this.held].filter((each) => !members.has(each) || each.$parent !== this.#homeOf(each));
  }

  #update(done: () => void): void {
    const { more, list } = this;
    const misplaced = this.#misplaced();
    if (more.viewControllers.some((each) => misplaced.includes(each))) more.viewControllers = [list];
    if (this.shown && misplaced.includes(this.shown)) this.#show(null, () => undefined);
    for (const each of misplaced) {
      if (this.#members().includes(each)) adopt(this.#homeOf(each), each);
      else if (this.held.delete(each) && each.$parent) release(each);
    }
    more.$stack.kept = new Set(this.overflow);
    const wanted = this.#wanted;
    this.#wanted = null;
    if (wanted === more) more.popToRootViewControllerAnimated(false);
    else if (wanted && more.viewControllers[1] !== wanted) more.viewControllers = [list, wanted];
    this.#show(this.tab, done);
  }

  #show(to: UIViewController | null, done: () => void): void {
    const { owner, shown: from } = this;
    if (from === to || !owner.isViewLoaded()) return done();
    const animator =
      from && to && owner.$appearance.shows
        ? guard('animationControllerForTransitionFromViewController', () =>
            owner.delegate?.animationControllerForTransitionFromViewController?.(owner, from, to),
          )
        : null;
    const interaction =
      animator &&
      guard('interactionControllerForAnimationController', () =>
        owner.delegate?.interactionControllerForAnimationController?.(owner, animator),
      );
    const onBar = owner.view.window?.$focusedView?.isDescendantOfView(owner.tabBar);
    const hadFocus = !onBar && this.#focus.leave(from, true);
    this.shown = to;
    this.moving = true;
    runTransition({
      owner,
      from,
      to,
      container: this.stage,
      animator,
      interaction,
      toFirst: 'will',
      frame: () => (to ? owner.$frameFor(to) : this.stage.bounds),
      start: () => from?.viewIfLoaded?.endEditing(true),
      settle: (completed) => {
        this.moving = false;
        if (!completed) this.shown = from;
        if (!completed && !this.#pending) this.tab = from;
        if (!completed) owner.$showTabs(false);
        owner.$arrange();
        if (completed && hadFocus && to) this.#focus.enter(to);
      },
      completion: done,
    });
  }
}
