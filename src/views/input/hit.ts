import type { CGPoint } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import { pointFromParent } from '../../layers/conversion.js';
import { guard } from '../../platform/errors.js';
import { blocksInteraction } from '../animation/index.js';
import { UIApplication } from '../application.js';
import { superviewOf, windowOf } from '../hierarchy.js';
import type { UIScreen } from '../screen.js';
import { UIView } from '../view.js';
import type { UIEvent } from './event.js';

/** A view and its ancestors, innermost first. */
export function chainOf(view: UIView | null): UIView[] {
  const chain = [];
  for (; view; view = superviewOf(view)) chain.push(view);
  return chain;
}

/** The view that takes input at a point of the screen. An animating view takes none, and lets none through. */
export function viewAt(screen: UIScreen, point: CGPoint, event: UIEvent | null): UIView | null {
  if (UIApplication.sharedApplication.isIgnoringInteractionEvents()) return null;
  for (const window of [...screen.windows].reverse()) {
    const view = guard('hitTest', () => {
      window.layoutIfNeeded();
      const inner = pointFromParent(window.layer, point);
      const hit = inner && window.hitTest(inner, event);
      if (hit && !(hit instanceof UIView)) throw mismatch('the result of hitTest', 'a UIView or null', hit);
      return hit;
    });
    if (view) return windowOf(view)?.screen !== screen || chainOf(view).some(blocksInteraction) ? null : view;
  }
  return null;
}
