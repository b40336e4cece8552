import { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import type { UINavigationItem } from '../../controls/bars/navigation-item.js';
import { addPart, objectOrNull, rect } from '../../controls/theme/parts.js';
import { hairlineOf, themeOf } from '../../controls/theme/theme.js';
import { localized } from '../../controls/theme/words.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { checkPositive, mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import type { UIResponder } from '../../views/responder.js';
import { UIView } from '../../views/view.js';
import { addChild, tell } from '../family.js';
import { checkChildren, goBackWithin, release, warn } from '../navigation/children.js';
import { ContainerView } from '../navigation/container-view.js';
import type { UINavigationController } from '../navigation/navigation-controller.js';
import { UIPopoverController } from '../popover/popover-controller.js';
import { UIViewController } from '../view-controller.js';
import type { UISplitViewControllerDelegate, UISplitViewControllerOptions } from './types.js';

const rootOfStack = (controller: UIViewController | null): UIViewController | undefined =>
  controller?.$kind === 'navigation' ? (controller as UINavigationController).viewControllers[0] : undefined;

const titleOf = (controller: UIViewController): string =>
  controller.title ?? rootOfStack(controller)?.navigationItem.title ?? localized('More');

/** Shows a list beside its detail. While it is taller than it is wide, the list is in a popover instead. */
export class UISplitViewController extends UIViewController {
  /** @internal Set by a storyboard that adapts to its screen. While it holds, the list shows alone, at full size. */
  $collapses: ((size: CGSize) => boolean) | null = null;
  readonly #panes = [0, 1].map(() => new UIView({ clipsToBounds: true }));
  readonly #divider = new UIView();
  readonly #item = new UIBarButtonItem({ action: () => this.#toggle() });
  #controllers: readonly UIViewController[] = Object.freeze([]);
  /** The controllers whose views are in the two panes. */
  readonly #shown: (UIViewController | null)[] = [null, null];
  /** The first controller, while the delegate knows it to be hidden. */
  #hidden: UIViewController | null = null;
  #popover: UIPopoverController | null = null;
  #taker: UINavigationItem | null = null;
  #column = 320;
  #delegate: UISplitViewControllerDelegate | null = null;

  constructor(options?: UISplitViewControllerOptions) {
    super(options);
    this.$kind = 'split';
    applyOptions(this, UISplitViewController, options);
  }

  /** The list and the detail. It is empty until it is set, and must be set to exactly two. */
  get viewControllers(): readonly UIViewController[] {
    return this.#controllers;
  }
  set viewControllers(value: readonly UIViewController[]) {
    const action = 'viewControllers';
    if (Array.isArray(value) && value.length !== 2) throw mismatch(`the length of ${action}`, '2', value.length);
    const controllers = checkChildren(this, value, action, 2);
    this.$queue.checkRoom(action);
    const added = controllers.filter((each) => each.$parent !== this);
    this.#controllers = controllers;
    for (const each of added) addChild(this, each);
    this.$queue.add(action, (done) => {
      const gone = [...this.$children].filter((each) => !this.#controllers.includes(each));
      gone.forEach(warn);
      this.#update(this.$appearance.shows);
      for (const each of gone) if (!this.#controllers.includes(each)) release(each);
      for (const each of added) if (each.$parent === this) tell(each, 'didMoveToParentViewController', this);
      this.viewIfLoaded?.setNeedsLayout();
      done();
    });
  }

  /** The width of the list, which never takes more than half. The default is 320. */
  get maximumPrimaryColumnWidth(): number {
    return this.#column;
  }
  set maximumPrimaryColumnWidth(value: number) {
    this.#column = checkPositive(value, 'maximumPrimaryColumnWidth');
    this.viewIfLoaded?.setNeedsLayout();
  }

  /** Is given the button that opens the hidden list. */
  get delegate(): UISplitViewControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UISplitViewControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
    this.viewIfLoaded?.setNeedsLayout();
  }

  /** The controllers that show, from the left. */
  override get preferredFocusEnvironments(): readonly UIResponder[] {
    return this.#shown.filter((each) => each !== null);
  }

  /** Makes the view that holds the two panes. An override must call `super`. */
  override loadView(): void {
    const view = new ContainerView(() => this.$goBack());
    for (const pane of this.#panes) view.addSubview(pane);
    addPart(view, this.#divider);
    this.view = view;
  }

  /** Decides which controllers appear with it. An override must call `super`. */
  override viewWillAppear(_animated: boolean): void {
    this.$arrange();
  }

  /** Closes the popover. An override must call `super`. */
  override viewWillDisappear(_animated: boolean): void {
    this.#popover?.dismissPopoverAnimated(false);
  }

  /** Escape goes back in the detail, or else in the list. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (presses[0].type !== 'menu' || !this.$goBack()) super.pressesBegan(presses, event);
  }

  /** The size of the child's pane. */
  override sizeForChildContentContainer(child: UIViewController, parentSize: CGSize): CGSize {
    const { width, height } = this.#frames(parentSize, this.#hides(parentSize))[+(child !== this.#controllers[0])];
    return { width, height };
  }

  /** @internal */
  get $collapsed(): boolean {
    return !!this.$collapses?.(this.view.bounds);
  }

  /** @internal */
  $goBack(): boolean {
    return this.#shown.toReversed().some(goBackWithin);
  }

  /** @internal */
  override $showsChild(child: UIViewController): boolean {
    return this.#shown.includes(child) || child === this.#popover?.$popover.shown;
  }

  /** @internal */
  override $arrange(): void {
    if (this.$queue.busy) return;
    this.$queue.add('the layout of a split view', (done) => {
      this.#update(this.$appearance.shows);
      done();
    });
  }

  #hides({ width, height }: CGSize): boolean {
    const [master] = this.#controllers;
    if (!master || this.$collapses?.({ width, height })) return false;
    const tall = height > width;
    const turned = this.interfaceOrientation;
    const orientation = turned.startsWith('portrait') === tall ? turned : tall ? 'portrait' : 'landscapeLeft';
    const ask = (): boolean | undefined => this.#delegate?.shouldHideViewController?.(this, master, orientation);
    return guard('shouldHideViewController', ask) ?? tall;
  }

  #frames({ width, height }: CGSize, hides: boolean): CGRect[] {
    if (this.$collapses?.({ width, height })) return [rect(0, 0, width, height), rect(width, 0, width, height)];
    const column = Math.min(this.#column, Math.floor(width / 2));
    const start = hides ? 0 : column;
    return [rect(0, 0, column, height), rect(start, 0, width - start, height)];
  }

  /** Out of sight it only takes views away: which of them are to show is decided at the size at which it appears. */
  #update(inSight: boolean): void {
    const view = this.viewIfLoaded;
    if (!view) return;
    const [master = null, detail = null] = this.#controllers;
    const hides = inSight ? this.#hides(view.bounds) : this.#hidden !== null && this.#hidden === master;
    this.#hide(hides ? master : null);
    this.#offerItem(hides && !this.#delegate?.willHideViewController ? detail : null);
    const wanted = [hides ? null : master, this.$collapsed ? null : detail];
    const frames = this.#frames(view.bounds, hides);
    this.#divider.frame = rect(frames[1].x, 0, hairlineOf(view), view.bounds.height);
    this.#divider.backgroundColor = themeOf(view).separator;
    this.#divider.hidden = this.#panes[0].hidden = hides;
    this.#shown.forEach((former, index) => {
      if (!former || former === wanted[index]) return;
      this.#shown[index] = null;
      former.view.removeFromSuperview();
      former.$appearance.begin(false, false);
      former.$appearance.end();
    });
    this.#panes.forEach((pane, index) => {
      const child = wanted[index];
      pane.frame = frames[index];
      if (!child || !inSight) return;
      this.#shown[index] = child;
      child.view.frame = pane.bounds;
      if (child.view.superview !== pane && !child.$appearance.covered) pane.addSubview(child.view);
    });
  }

  /** Tells the delegate when the first controller goes, or comes back. */
  #hide(master: UIViewController | null): void {
    const former = this.#hidden;
    const item = this.#item;
    if (master === former) return;
    this.#hidden = master;
    this.#popover?.dismissPopoverAnimated(false);
    this.#popover = null;
    if (former) guard('willShowViewController', () => this.#delegate?.willShowViewController?.(this, former, item));
    if (!master) return;
    const popover = (this.#popover = new UIPopoverController({ contentViewController: master }));
    popover.$lender = this;
    popover.$willPresent = () =>
      guard('willPresentViewController', () => this.#delegate?.willPresentViewController?.(this, popover, master));
    item.title = titleOf(master);
    guard('willHideViewController', () => this.#delegate?.willHideViewController?.(this, master, item, popover));
  }

  /** With no delegate to place the button, it goes in the bar of the detail's first screen, if that has room. */
  #offerItem(detail: UIViewController | null): void {
    const taker = rootOfStack(detail)?.navigationItem ?? null;
    const former = this.#taker;
    this.#taker = taker;
    if (former !== taker && former?.leftBarButtonItem === this.#item) former.leftBarButtonItem = null;
    if (taker && !taker.leftBarButtonItem) taker.leftBarButtonItem = this.#item;
  }

  #toggle(): void {
    const popover = this.#popover;
    if (popover?.popoverVisible) popover.dismissPopoverAnimated(true);
    else popover?.presentPopoverFromBarButtonItem(this.#item, ['up', 'down'], true);
  }
}
