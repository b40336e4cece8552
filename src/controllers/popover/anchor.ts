// What a popover points at, and so where it is.
import { UIBarButtonItem } from '../../controls/bars/bar-button-item.js';
import { checkList, rect } from '../../controls/theme/parts.js';
import type { CGRect, CGSize } from '../../geometry/types.js';
import { checkMask, mismatch } from '../../geometry/validate.js';
import { checkView, type UIView } from '../../views/view.js';
import type { UINavigationController } from '../navigation/navigation-controller.js';
import { keyboardOverlap } from '../table/keyboard.js';
import type { UIViewController } from '../view-controller.js';
import { place, SIDES, type Placement } from './placement.js';

const DIRECTIONS = [...SIDES, 'any'] as const;
const DEFAULT_SIZE: CGSize = { width: 320, height: 1100 };
/** The least room between a popover and the window's edge, or the keyboard. */
const MARGIN = 10;
const MAX_PASSTHROUGH = 1000;

/** The ways in which a popover's arrow may point. `'up'` puts the popover below its anchor. */
export type UIPopoverArrowDirections = readonly (typeof DIRECTIONS)[number][];

/** The way in which a popover's arrow points. It is `'unknown'` while there is no arrow. */
export type UIPopoverArrowDirection = (typeof SIDES)[number] | 'unknown';

export function checkDirections(value: UIPopoverArrowDirections, name: string): UIPopoverArrowDirections {
  checkMask(value, DIRECTIONS, name);
  return Object.freeze([...value]);
}

export function checkItem(item: UIBarButtonItem, name: string): UIBarButtonItem {
  if (!(item instanceof UIBarButtonItem)) throw mismatch(name, 'a UIBarButtonItem', item);
  return item;
}

export const checkPassthrough = (views: readonly UIView[] | null): readonly UIView[] =>
  checkList(views ?? [], 'passthroughViews', MAX_PASSTHROUGH, checkView);

/** A navigation controller that prefers no size has its top controller's, with room for the bar. */
export function sizeInPopover(controller: UIViewController): CGSize {
  let { width, height } = controller.preferredContentSize;
  const navigation = controller.$kind === 'navigation' ? (controller as UINavigationController) : null;
  const top = navigation?.$stack.current.at(-1)?.preferredContentSize;
  if (navigation && top) {
    const bar = navigation.navigationBarHidden ? 0 : navigation.navigationBar.sizeThatFits(top).height;
    width ||= top.width;
    height ||= top.height && top.height + bar;
  }
  return { width: width || DEFAULT_SIZE.width, height: height || DEFAULT_SIZE.height };
}

export class Anchor {
  item: UIBarButtonItem | null = null;
  view: UIView | null = null;
  /** In `view`. Null stands for its bounds. */
  rect: CGRect | null = null;
  directions: UIPopoverArrowDirections = Object.freeze(['any'] as const);
  /** Where it last was in the window. A popover stays there when its anchor goes. */
  #last: CGRect | null = null;

  get source(): UIView | null {
    return this.item ? this.item.$view : this.view;
  }

  /** Places a body in a view that covers the window. With nothing to point at, it is in the middle. */
  place(container: UIView, size: CGSize, { width, height }: CGSize = container.bounds): Placement {
    // After a change of size, the anchor's turn to be laid out may not have come yet.
    for (const view of container.superview?.subviews ?? []) if (view !== container) view.layoutIfNeeded();
    const { source, directions } = this;
    if (source?.window && source.window === container.window) {
      this.#last = source.convertRect((this.item ? null : this.rect) ?? source.bounds, { to: container });
    }
    const area = rect(MARGIN, MARGIN, width - 2 * MARGIN, height - keyboardOverlap(container) - 2 * MARGIN);
    if (!this.#last) return place(area, size, area, []);
    const sides = SIDES.filter((side) => directions.includes(side) || directions.includes('any'));
    return place(this.#last, size, area, sides);
  }
}
