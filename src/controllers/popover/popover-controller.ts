import type { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { UIToolbar } from '../../controls/bars/toolbar.js';
import { objectOrNull } from '../../controls/theme/parts.js';
import { applyOptions } from '../../geometry/options.js';
import { standardize } from '../../geometry/rect.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { checkBoolean, checkPositive, checkRect, checkSize } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { accessibilityDidChange } from '../../views/accessible.js';
import { UIApplication } from '../../views/application.js';
import { chainOf } from '../../views/input/hit.js';
import { checkView, type UIView } from '../../views/view.js';
import { checkAdoption, checkController, familyOf, nameOf } from '../family.js';
import type { UIViewController } from '../view-controller.js';
import {
  Anchor,
  checkDirections,
  checkItem,
  checkPassthrough,
  sizeInPopover,
  type UIPopoverArrowDirection,
  type UIPopoverArrowDirections,
} from './anchor.js';
import { Popover } from './popover.js';

/** Decides on, and hears of, the user's dismissal of a popover. The program's own is not reported. */
export interface UIPopoverControllerDelegate {
  /** Return false to keep it open. */
  popoverControllerShouldDismissPopover?(popover: UIPopoverController): boolean;
  /** Called when it has gone. */
  popoverControllerDidDismissPopover?(popover: UIPopoverController): void;
}

/** A popover's content, and any of its other writable properties. */
export interface UIPopoverControllerOptions {
  contentViewController: UIViewController;
  popoverContentSize?: CGSize;
  passthroughViews?: readonly UIView[] | null;
  delegate?: UIPopoverControllerDelegate | null;
}

/** Shows a controller in a panel that points at something, until the user taps elsewhere or presses Escape. */
export class UIPopoverController {
  /** @internal A container whose child may be the content, and stays its child. */
  $lender: UIViewController | null = null;
  /** @internal */
  $willPresent: (() => void) | null = null;
  /** @internal */
  readonly $popover: Popover = new Popover({
    label: () => this.#content.title ?? 'Dialog',
    size: () => this.popoverContentSize,
    passthroughViews: () => this.passthroughViews,
    userDidLeave: () => this.#userDidLeave(),
  });
  #content: UIViewController;
  #size: CGSize | null = null;
  #passthrough: readonly UIView[] = Object.freeze([]);
  #toolbar: UIView | null = null;
  #delegate: UIPopoverControllerDelegate | null = null;

  constructor(options: UIPopoverControllerOptions) {
    this.#content = checkController(options?.contentViewController, 'contentViewController');
    applyOptions(this, UIPopoverController, options);
  }

  /** What it shows. Setting it forgets `popoverContentSize`. */
  get contentViewController(): UIViewController {
    return this.#content;
  }
  set contentViewController(controller: UIViewController) {
    this.#setContent(controller, false, 'contentViewController');
  }

  /** The size that it has if there is room. The default is the content's `preferredContentSize`, or 320 by 1,100. */
  get popoverContentSize(): CGSize {
    return { ...(this.#size ?? sizeInPopover(this.#content)) };
  }
  set popoverContentSize(size: CGSize) {
    this.#setSize(size, true, 'popoverContentSize');
  }

  /** The views outside it that still take touches; at most 1,000. A toolbar that it points into is among them. */
  get passthroughViews(): readonly UIView[] {
    const toolbar = this.popoverVisible ? this.#toolbar : null;
    const views = this.#passthrough;
    return toolbar && !views.includes(toolbar) ? Object.freeze([...views, toolbar]) : views;
  }
  set passthroughViews(views: readonly UIView[] | null) {
    this.#passthrough = checkPassthrough(views);
    this.#toolbar = null;
    for (const view of this.$popover.view.subviews) accessibilityDidChange(view);
  }

  /** Decides on, and hears of, the user's dismissal. */
  get delegate(): UIPopoverControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIPopoverControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Whether it has been presented, and not dismissed since. */
  get popoverVisible(): boolean {
    return this.$popover.wanted !== null;
  }

  /** Where its arrow points. */
  get popoverArrowDirection(): UIPopoverArrowDirection {
    if (!this.popoverVisible) return 'unknown';
    this.$popover.view.layoutIfNeeded();
    return this.$popover.side ?? 'unknown';
  }

  /** Sets `contentViewController`, with a fade if `animated`. */
  setContentViewController(controller: UIViewController, animated = false): void {
    const action = 'setContentViewController';
    this.#setContent(controller, checkBoolean(animated, `${action}: animated`), action);
  }

  /** Sets `popoverContentSize`. */
  setPopoverContentSize(size: CGSize, animated = false): void {
    const action = 'setPopoverContentSize';
    this.#setSize(size, checkBoolean(animated, `${action}: animated`), action);
  }

  /** Shows it beside a rect of a view, or moves it there. With no directions it has no arrow, and covers the rect. */
  presentPopoverFromRect(
    rect: CGRect,
    view: UIView,
    arrowDirections: UIPopoverArrowDirections = ['any'],
    animated = false,
  ): void {
    const action = 'presentPopoverFromRect';
    const anchor = new Anchor();
    anchor.rect = { ...standardize(checkRect(rect, `${action}: rect`)) };
    anchor.view = checkView(view, `${action}: view`);
    this.#present(anchor, arrowDirections, animated, action);
  }

  /** Shows it beside the button of a bar, or moves it there. */
  presentPopoverFromBarButtonItem(
    item: UIBarButtonItem,
    arrowDirections: UIPopoverArrowDirections = ['any'],
    animated = false,
  ): void {
    const action = 'presentPopoverFromBarButtonItem';
    const anchor = new Anchor();
    anchor.item = checkItem(item, `${action}: item`);
    // A bar makes its items' views when it is laid out.
    if (!item.$view) for (const window of UIApplication.sharedApplication.windows) window.layoutIfNeeded();
    this.#present(anchor, arrowDirections, animated, action);
  }

  /** Takes it away, with whatever its content presents. The delegate is not told. */
  dismissPopoverAnimated(animated = false): void {
    checkBoolean(animated, 'dismissPopoverAnimated: animated');
    this.$popover.request('dismissPopoverAnimated', null, animated);
  }

  #checkContent(content: UIViewController, action: string): void {
    if (!this.$lender || content.$parent !== this.$lender) checkAdoption(this.$popover, content, action);
  }

  #present(anchor: Anchor, directions: UIPopoverArrowDirections, animated: boolean, action: string): void {
    anchor.directions = checkDirections(directions, `${action}: arrowDirections`);
    checkBoolean(animated, `${action}: animated`);
    const { source, item } = anchor;
    const window = source?.window;
    const content = this.#content;
    if (!source || !window) throw new Error(`${action}: the ${item ? 'item' : 'view'} is in no window`);
    if (
      source.isDescendantOfView(this.$popover.view) ||
      (content.isViewLoaded() && source.isDescendantOfView(content.view))
    ) {
      throw new Error(`${action}: a popover cannot point into its own content, ${nameOf(content)}`);
    }
    this.#checkContent(content, action);
    if (!this.popoverVisible) this.$willPresent?.();
    this.#toolbar = (item && chainOf(source).find((view) => view instanceof UIToolbar)) ?? null;
    this.$popover.anchor = anchor;
    this.$popover.request(action, { content: this.#content, window }, animated);
  }

  #setContent(content: UIViewController, animated: boolean, action: string): void {
    if (checkController(content, action) === this.#content) return;
    const { wanted } = this.$popover;
    if (wanted) this.#checkContent(content, action);
    this.#content = content;
    this.#size = null;
    if (wanted) this.$popover.request(action, { ...wanted, content }, animated);
  }

  #setSize(size: CGSize, animated: boolean, action: string): void {
    const { width, height } = checkSize(size, action);
    checkPositive(Math.min(width, height), `each side of ${action}`);
    this.$popover.resize(animated, () => (this.#size = { width, height }));
  }

  #userDidLeave(): void {
    const held = familyOf(this.#content).some((each) => each.modalInPopover && each.$appearance.shows);
    const allowed = (): boolean | undefined => this.#delegate?.popoverControllerShouldDismissPopover?.(this);
    if (!this.popoverVisible || held || guard('popoverControllerShouldDismissPopover', allowed) === false) return;
    this.$popover.request('the dismissal of a popover', null, true, () =>
      guard('popoverControllerDidDismissPopover', () => this.#delegate?.popoverControllerDidDismissPopover?.(this)),
    );
  }
}
