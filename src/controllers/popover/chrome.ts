// What lies behind a popover's content: a light dimming, a shadow and the arrow.
import { IconView } from '../../controls/theme/icon-view.js';
import type { Icon } from '../../controls/theme/icons.js';
import { addPart, rect } from '../../controls/theme/parts.js';
import { themeOf } from '../../controls/theme/theme.js';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGPoint } from '../../geometry/types.js';
import { UIColor } from '../../graphics/color.js';
import type { UIEvent } from '../../views/input/event.js';
import { UIView } from '../../views/view.js';
import type { UINavigationController } from '../navigation/navigation-controller.js';
import type { UIViewController } from '../view-controller.js';
import { ARROW_BASE, RADIUS, type Placement, type Side } from './placement.js';

/** It points up from the middle of its square. */
const ARROW: Icon = {
  fill: 'M0.5 12.6 Q3 12.4 5 10 L10.6 3.4 Q12 2 13.4 3.4 L19 10 Q21 12.4 23.5 12.6 Z',
  weight: 0.5,
};
const TURNS = { up: 0, right: 0.5, down: 1, left: 1.5 } as const;

/** The colour of the content where an arrow meets it, if it has one. */
function colorAt(content: UIViewController, side: Side): UIColor | null {
  if (content.$kind !== 'navigation') return content.viewIfLoaded?.backgroundColor ?? null;
  const { $bars: bars, topViewController: top } = content as UINavigationController;
  if (side === 'up' && bars.showsTop) return bars.top.barTintColor ?? themeOf(bars.top.$surface).bar;
  return top && colorAt(top, side);
}

export class Chrome extends UIView {
  readonly #scrim = addPart(this);
  readonly #outline = addPart(this);
  readonly #arrowOutline = addPart(this, new IconView(ARROW));
  readonly #plate = addPart(this);
  readonly #arrow = addPart(this, new IconView(ARROW));

  constructor() {
    super({ userInteractionEnabled: false });
    this.#arrow.bounds = this.#arrowOutline.bounds = rect(0, 0, ARROW_BASE, ARROW_BASE);
    this.#plate.layer.cornerRadius = RADIUS;
    this.#scrim.alpha = 0.45;
    const { layer } = this.#outline;
    layer.cornerRadius = RADIUS + 1;
    layer.shadowColor = UIColor.blackColor;
    layer.shadowOpacity = 0.22;
    layer.shadowRadius = 16;
    layer.shadowOffset = { width: 0, height: 6 };
  }

  /** Call it in the layout of the superview, which it fills. */
  put({ frame, side, offset }: Placement, content: UIViewController | null): void {
    const theme = themeOf(this);
    const { x, y, width, height } = (this.#plate.frame = frame);
    this.#scrim.frame = this.frame = this.superview?.bounds ?? frame;
    this.#scrim.backgroundColor = theme.scrim;
    this.#plate.backgroundColor = theme.elevated;
    // A shadow does not show on black, so a dark popover has a line around it.
    const line = +theme.dark;
    this.#outline.frame = rect(x - line, y - line, width + 2 * line, height + 2 * line);
    this.#outline.backgroundColor = this.#arrowOutline.color = theme.raised;
    this.#arrow.hidden = side === null;
    this.#arrowOutline.hidden = side === null || !theme.dark;
    if (side === null) return;
    const color = content && colorAt(content, side);
    this.#arrow.color = color?.alpha === 1 ? color : theme.elevated;
    this.#arrow.transform = CGAffineTransform.rotation(TURNS[side] * Math.PI);
    this.#arrowOutline.transform = CGAffineTransform.concat(
      CGAffineTransform.translation(0, -1.5),
      this.#arrow.transform,
    );
    this.#arrow.center = this.#arrowOutline.center =
      side === 'up' || side === 'down'
        ? { x: x + offset, y: side === 'up' ? y : y + height }
        : { x: side === 'left' ? x : x + width, y: y + offset };
  }
}

/** Whether a point of the view that covers the window is on one of the views that are let through. */
export const passesThrough = (
  cover: UIView,
  views: readonly UIView[],
  point: CGPoint,
  event: UIEvent | null,
): boolean =>
  views.some(
    (view) =>
      view.window === cover.window &&
      !cover.isDescendantOfView(view) &&
      view.hitTest(cover.convertPoint(point, { to: view }), event),
  );
