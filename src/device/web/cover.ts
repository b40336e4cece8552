// Which touches belong to a page, and which to the views over it. The browser must know before a touch comes.
import { mapUp } from '../../layers/conversion.js';
import { blocksInteraction } from '../../views/animation/index.js';
import { UIApplication } from '../../views/application.js';
import { chainOf, viewAt } from '../../views/input/hit.js';
import type { UIScreen } from '../../views/screen.js';
import { UIView } from '../../views/view.js';
import { areaOf, intersection } from './polygon.js';

type Outline = readonly number[];

const takesTouches = (view: UIView): boolean => view.userInteractionEnabled && !view.hidden && view.alpha >= 0.01;

/** The middle of an outline, and a point near each corner. */
function samplesOf(outline: Outline): { x: number; y: number }[] {
  const corners = outline.flatMap((x, i) => (i % 2 ? [] : { x, y: outline[i + 1] }));
  const mean = (axis: 'x' | 'y'): number => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  const middle = { x: mean('x'), y: mean('y') };
  return [middle, ...corners.map(({ x, y }) => ({ x: 0.9 * x + 0.1 * middle.x, y: 0.9 * y + 0.1 * middle.y }))];
}

/** The parts of a view's outline that other views take, in the screen's points; or null if it gets no touches at all. */
export function coversOf(view: UIView, screen: UIScreen, outline: Outline): Outline[] | null {
  const chain = chainOf(view);
  if (UIApplication.sharedApplication.isIgnoringInteractionEvents()) return null;
  if (!chain.every(takesTouches) || chain.some(blocksInteraction)) return null;
  const covers: Outline[] = [];
  const visit = (other: UIView): void => {
    if (!takesTouches(other)) return;
    const { x, y, width, height } = other.bounds;
    const corners = [x, y, x + width, y, x + width, y + height, x, y + height];
    for (let layer = other.layer; layer.$parent; layer = layer.$parent) mapUp(layer, corners);
    const overlap = intersection(outline, corners);
    if (Math.abs(areaOf(overlap)) < 0.5) return;
    // A view with a test of its own may be a container that lets touches through between its subviews.
    const isPlain = other.hitTest === UIView.prototype.hitTest && other.pointInside === UIView.prototype.pointInside;
    if (isPlain || !samplesOf(overlap).some((point) => viewAt(screen, point, null) === view)) covers.push(overlap);
    else other.subviews.forEach(visit);
  };
  view.subviews.forEach(visit);
  for (const link of chain) {
    const siblings: readonly UIView[] = link.superview?.subviews ?? screen.windows;
    siblings.slice(siblings.indexOf(link) + 1).forEach(visit);
  }
  const whole = Math.abs(areaOf(outline));
  return covers.some((cover) => Math.abs(areaOf(cover)) > whole - 0.5) ? null : covers;
}
