// Which views can have the focus, and in what order a key prefers them.
import type { CGRect } from '../../geometry/types.js';
import { convertRect } from '../../layers/conversion.js';
import { guard, openScopes, reportError } from '../../platform/errors.js';
import { subviewsOf, superviewOf, windowOf } from '../hierarchy.js';
import { chainOf } from '../input/hit.js';
import type { UIView } from '../view.js';
import { isScroller, type Scroller } from './scroller.js';
import type { UIFocusHeading } from './types.js';

/** A view to the side counts as this many times as far away as one straight ahead. */
const SIDEWAYS_COST = 3;

/** Where a view is tried for being covered, as fractions of what shows of it. */
const PROBES = [
  [0.5, 0.5],
  [0.1, 0.1],
  [0.9, 0.1],
  [0.1, 0.9],
  [0.9, 0.9],
];

const isOpen = (view: UIView): boolean => !view.hidden && view.alpha >= 0.01 && view.userInteractionEnabled;

function isWilling(view: UIView): boolean {
  const scopes = openScopes.length;
  try {
    // A subclass may have written a method, as it would for `canBecomeFirstResponder`.
    const answer = view.canBecomeFocused as boolean | (() => boolean);
    return (typeof answer === 'function' ? answer.call(view) : answer) && view.layer.$width * view.layer.$height > 0;
  } catch (error) {
    reportError(error, `${view.constructor.name}.canBecomeFocused`, scopes);
    return false;
  }
}

export const isFocusable = (view: UIView): boolean => isWilling(view) && chainOf(view).every(isOpen);

export const rectIn = (view: UIView, other: UIView | null): CGRect =>
  convertRect(view.bounds, view.layer, other?.layer ?? null);

export function intersection(a: CGRect, b: CGRect): CGRect | null {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 1e-6 && height > 1e-6 ? { x, y, width, height } : null;
}

function collect(view: UIView, test: (view: UIView) => boolean, found: UIView[] = []): UIView[] {
  if (!isOpen(view)) return found;
  if (test(view)) found.push(view);
  for (const subview of subviewsOf(view)) collect(subview, test, found);
  return found;
}

export const scrollersIn = (root: UIView): Scroller[] => collect(root, isScroller) as Scroller[];

/** The part of a view that its ancestors do not clip, in its window. */
export function visibleRect(view: UIView): CGRect | null {
  const chain = chainOf(view);
  const window = chain[chain.length - 1];
  let rect: CGRect | null = rectIn(view, window);
  for (const ancestor of chain.slice(1)) {
    if (rect && (ancestor.clipsToBounds || ancestor === window)) rect = intersection(rect, rectIn(ancestor, window));
  }
  return rect;
}

function isExposed(view: UIView): boolean {
  const window = windowOf(view);
  const rect = visibleRect(view);
  if (!window || !rect) return false;
  return PROBES.some(([across, down]) => {
    const point = { x: rect.x + across * rect.width, y: rect.y + down * rect.height };
    const hit = guard('hitTest', () => window.hitTest(point));
    return !hit || chainOf(hit).includes(view) || chainOf(view).includes(hit);
  });
}

/** Makes the test of whether a view can be seen, or scrolled into sight, and is not wholly under another. */
export function reachability(): (view: UIView) => boolean {
  const known = new Map<UIView, boolean>();
  return (view) => {
    const subject = chainOf(view).findLast(isScroller) ?? view;
    if (!known.has(subject)) known.set(subject, isExposed(subject));
    return known.get(subject) as boolean;
  };
}

/** The focusable views from `root` down, in Tab's order: depth first, and siblings as they are read. */
export function tabOrder(root: UIView): UIView[] {
  if (!isOpen(root)) return [];
  const groups = [];
  for (const subview of subviewsOf(root)) {
    const views = tabOrder(subview);
    if (views.length > 0) groups.push({ views, frame: subview.frame, row: 0 });
  }
  groups.sort((a, b) => a.frame.y - b.frame.y);
  let row = 0;
  let middle = -Infinity;
  for (const group of groups) {
    // A view that starts below the middle of the row's first one starts the next row.
    if (group.frame.y >= middle) {
      row++;
      middle = group.frame.y + group.frame.height / 2;
    }
    group.row = row;
  }
  groups.sort((a, b) => a.row - b.row || a.frame.x - b.frame.x);
  return (isWilling(root) ? [root] : []).concat(groups.flatMap((group) => group.views));
}

/** The start and end of a rect along a heading, and then across it. */
function project({ x, y, width, height }: CGRect, heading: UIFocusHeading): number[] {
  const horizontal = heading === 'left' || heading === 'right';
  const [start, end] = horizontal ? [x, x + width] : [y, y + height];
  const across = horizontal ? [y, y + height] : [x, x + width];
  return heading === 'left' || heading === 'up' ? [-end, -start, ...across] : [start, end, ...across];
}

function movedInto(rect: CGRect, box: CGRect): CGRect {
  const width = Math.min(rect.width, box.width);
  const height = Math.min(rect.height, box.height);
  const x = Math.max(box.x, Math.min(rect.x, box.x + box.width - width));
  return { x, y: Math.max(box.y, Math.min(rect.y, box.y + box.height - height)), width, height };
}

/** The focusable views that lie in the direction of an arrow, best first. */
export function viewsToward(root: UIView, from: UIView, heading: UIFocusHeading): UIView[] {
  const own = chainOf(superviewOf(from)).filter(isScroller);
  // Seen from outside a scroll view, the focused view is within it, though the scroll may not have arrived.
  const origins = [rectIn(from, root)];
  for (const scroller of own) origins.push(movedInto(origins[origins.length - 1], rectIn(scroller, root)));
  const ranked = [];
  for (const view of collect(root, isWilling)) {
    const scrollers = chainOf(superviewOf(view)).filter(isScroller);
    const left = own.filter((scroller) => !scrollers.includes(scroller)).length;
    const [start, end, low, high] = project(origins[left], heading);
    const [otherStart, otherEnd, otherLow, otherHigh] = project(rectIn(view, root), heading);
    if (otherStart <= start + 1e-6 || otherEnd <= end + 1e-6) continue;
    const aside = Math.max(otherLow - high, low - otherHigh);
    const inLine = aside < -1e-6;
    if (!inLine && otherStart < (start + end) / 2) continue;
    // What another scroll view has scrolled away is not where it seems to be.
    if (scrollers[0] && !own.includes(scrollers[0]) && !intersection(rectIn(view, scrollers[0]), scrollers[0].bounds)) {
      continue;
    }
    const offCenter = Math.abs(otherLow + otherHigh - low - high) / 2;
    const distance = Math.max(0, otherStart - end) + SIDEWAYS_COST * Math.max(0, aside) + offCenter / 100;
    // The rest of a list comes before whatever lies beyond the list's edge.
    ranked.push({ view, tier: 2 * left + (inLine ? 0 : 1), distance });
  }
  return ranked.sort((a, b) => a.tier - b.tier || a.distance - b.distance).map(({ view }) => view);
}

/** The focusable views, nearest first to a rect of `root`. */
export function viewsNear(root: UIView, { x, y, width, height }: CGRect): UIView[] {
  return collect(root, isWilling)
    .map((view) => {
      const rect = rectIn(view, root);
      const distance = Math.hypot(rect.x - x + (rect.width - width) / 2, rect.y - y + (rect.height - height) / 2);
      return { view, distance };
    })
    .sort((a, b) => a.distance - b.distance)
    .map(({ view }) => view);
}
