import type { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { objectOrNull } from '../../controls/theme/parts.js';
import { standardize } from '../../geometry/rect.js';
import type { CGRect } from '../../geometry/types.js';
import { checkRect } from '../../geometry/validate.js';
import { checkView, type UIView } from '../../views/view.js';
import {
  Anchor,
  checkDirections,
  checkItem,
  checkPassthrough,
  type UIPopoverArrowDirection,
  type UIPopoverArrowDirections,
} from './anchor.js';
import type { PopoverHost } from './host.js';

/** Decides on, and hears of, the user's dismissal of a presented popover. The program's own is not reported. */
export interface UIPopoverPresentationControllerDelegate {
  /** Return false to keep it open. */
  popoverPresentationControllerShouldDismissPopover?(popover: UIPopoverPresentationController): boolean;
  /** Called when it has gone. */
  popoverPresentationControllerDidDismissPopover?(popover: UIPopoverPresentationController): void;
}

/** Says what a controller of the style `'popover'` points at. Set it up before presenting, or straight after. */
export class UIPopoverPresentationController {
  /** @internal */
  readonly $anchor = new Anchor();
  /** @internal The container, while it is in a window. */
  $host: PopoverHost | null = null;
  #passthrough: readonly UIView[] = Object.freeze([]);
  #delegate: UIPopoverPresentationControllerDelegate | null = null;

  /** The view that it points at. With neither this nor an item, it is in the middle of the window. */
  get sourceView(): UIView | null {
    return this.$anchor.view;
  }
  set sourceView(view: UIView | null) {
    this.$anchor.view = view === null ? null : checkView(view, 'sourceView');
    this.$host?.anchorDidChange();
  }

  /** The part of `sourceView` that it points at. The default, null, is all of it. */
  get sourceRect(): CGRect | null {
    return this.$anchor.rect && { ...this.$anchor.rect };
  }
  set sourceRect(rect: CGRect | null) {
    this.$anchor.rect = rect === null ? null : { ...standardize(checkRect(rect, 'sourceRect')) };
    this.$host?.anchorDidChange();
  }

  /** The button that it points at. It wins over `sourceView`. */
  get barButtonItem(): UIBarButtonItem | null {
    return this.$anchor.item;
  }
  set barButtonItem(item: UIBarButtonItem | null) {
    this.$anchor.item = item === null ? null : checkItem(item, 'barButtonItem');
    this.$host?.anchorDidChange();
  }

  /** The default is `['any']`. With none it has no arrow, and covers what it would point at. */
  get permittedArrowDirections(): UIPopoverArrowDirections {
    return this.$anchor.directions;
  }
  set permittedArrowDirections(directions: UIPopoverArrowDirections) {
    this.$anchor.directions = checkDirections(directions, 'permittedArrowDirections');
    this.$host?.anchorDidChange();
  }

  /** The views outside it that still take touches; at most 1,000. */
  get passthroughViews(): readonly UIView[] {
    return this.#passthrough;
  }
  set passthroughViews(views: readonly UIView[] | null) {
    this.#passthrough = checkPassthrough(views);
  }

  /** Decides on, and hears of, the user's dismissal. */
  get delegate(): UIPopoverPresentationControllerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIPopoverPresentationControllerDelegate | null) {
    this.#delegate = objectOrNull(value, 'delegate');
  }

  /** Where its arrow points. */
  get arrowDirection(): UIPopoverArrowDirection {
    return this.$host?.placement().side ?? 'unknown';
  }
}
