// Where a finger goes to tap a view.
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { convertPoint, convertRect } from '../../layers/conversion.js';
import { intersection } from '../../views/focus/search.js';
import { chainOf, viewAt } from '../../views/input/hit.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { describeQuery, findElement, type ViewQuery } from '../find.js';

/** Fainter views take no touches. */
const MIN_ALPHA = 0.01;

const rectOf = (view: UIView): CGRect => convertRect(view.bounds, view.layer, null);
const middleOf = ({ x, y, width, height }: CGRect): CGPoint => ({ x: x + width / 2, y: y + height / 2 });

function nameOf({ constructor, accessibilityLabel: label }: UIView): string {
  return label ? `${constructor.name} ${JSON.stringify(label)}` : constructor.name;
}

/** The middle of what the screen and the clipping ancestors leave of a view, or null if they leave nothing. */
function visibleMiddle(screen: UIScreen, view: UIView): CGPoint | null {
  const chain = chainOf(view);
  if (chain.some((each) => each.hidden || each.alpha < MIN_ALPHA)) return null;
  const whole = rectOf(view);
  let part = intersection(whole, screen.bounds);
  for (const each of chain.slice(1)) if (part && each.clipsToBounds) part = intersection(part, rectOf(each));
  if (!part) return null;
  // In perspective, a view's middle is not that of the box around it.
  const isWhole = whole.width - part.width < 1e-6 && whole.height - part.height < 1e-6;
  return isWhole ? convertPoint(middleOf(view.bounds), view.layer, null) : middleOf(part);
}

/** A view that takes no touches, such as a button's title, leaves them to an ancestor, and so does a disabled one. */
function reaches(hit: UIView, view: UIView): boolean {
  if (chainOf(hit).includes(view)) return true;
  const isPassive = !view.userInteractionEnabled || (view as { enabled?: boolean }).enabled === false;
  return chainOf(view).includes(hit) && (isPassive || hit.hitTest !== UIView.prototype.hitTest);
}

/** The point at which to tap a view of the screen. It throws if the tap would not get there. */
export function aimAt(screen: UIScreen, target: UIView | ViewQuery): CGPoint {
  let view: UIView;
  let point: CGPoint | null;
  if (target instanceof UIView) {
    if (target.window?.screen !== screen) throw new Error('tap: the place: the view is not on this screen');
    target.window.layoutIfNeeded();
    view = target;
    point = visibleMiddle(screen, view);
  } else {
    const element = findElement(screen, target, 'tap');
    view = element.view;
    point = element.inSight ? middleOf(element.rect) : null;
  }
  const name = target instanceof UIView ? `the ${nameOf(view)}` : `the element with ${describeQuery(target)}`;
  if (!point) throw new Error(`tap: ${name} is hidden or out of sight`);
  const hit = viewAt(screen, point, null);
  if (hit && reaches(hit, view)) return point;
  const cause = hit ? `would hit a ${nameOf(hit)}` : 'would hit nothing, as happens during an animation';
  throw new Error(`tap: a touch on ${name}, at (${point.x}, ${point.y}), ${cause}`);
}
