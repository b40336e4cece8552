// What assistive technology does to an element.
import { convertRect } from '../layers/conversion.js';
import { guard } from '../platform/errors.js';
import { UIApplication } from '../views/application.js';
import { isScroller } from '../views/focus/scroller.js';
import { chainOf } from '../views/input/hit.js';
import { inputOf } from '../views/input/screen-input.js';
import { UIView } from '../views/view.js';
import type { DescribedView } from './element.js';
import type { ElementNode } from './tree.js';

/** No pointer has this id. */
const TOUCH_ID = -7001;

/** What a finger could not reach is not reached this way either. Labels ignore touches, so only ancestors count. */
export function acceptsInput({ source, view, description }: ElementNode): boolean {
  if (description.disabled || !view.window || UIApplication.sharedApplication.isIgnoringInteractionEvents())
    return false;
  const isControl = (source as DescribedView).$accessibilityPerform !== undefined;
  // The parts of a control, such as its segments, leave touches to the control.
  const isPart = (view.superview as DescribedView | null)?.$accessibilityPerform !== undefined;
  return chainOf(isControl && !isPart ? view : view.superview).every((each) => each.userInteractionEnabled);
}

export function activate(node: ElementNode): void {
  if (!acceptsInput(node)) return;
  const { source, view, rect, inSight } = node;
  guard('accessibilityActivate', () => {
    if (source.accessibilityActivate()) return;
    const built = source as DescribedView;
    if (built.$accessibilityPerform?.('activate') || node.description.range || node.description.container) return;
    const screen = view.window?.screen;
    if (!screen || !inSight) return;
    const touch = { id: TOUCH_ID, point: { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 } };
    inputOf(screen).send('began', [touch]);
    inputOf(screen).send('ended', [touch]);
  });
}

export function adjust(node: ElementNode, direction: number): void {
  const method = direction > 0 ? 'accessibilityIncrement' : 'accessibilityDecrement';
  if (acceptsInput(node)) guard(method, () => node.source[method]());
}

/** Offers the escape to the element, and then to each view around it. */
export function escape({ source, view }: ElementNode): boolean {
  const chain = source instanceof UIView ? chainOf(view) : [source, ...chainOf(view)];
  return chain.some((each) => guard('accessibilityPerformEscape', () => each.accessibilityPerformEscape()));
}

/** Has each scroll view around an element bring it into sight. */
export function reveal({ source, view }: ElementNode): void {
  guard('accessibilityFrame', () => {
    let rect = source.accessibilityFrame;
    for (const scroller of chainOf(source === view ? view.superview : view).filter(isScroller)) {
      const local = convertRect(rect, null, scroller.layer);
      const { x, y } = scroller.$reveal(local);
      rect = convertRect({ ...local, x: local.x - x, y: local.y - y }, scroller.layer, null);
    }
  });
}
