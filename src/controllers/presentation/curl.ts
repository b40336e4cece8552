// The partial curl: a picture of the presenter's view, turned up from the bottom and held there.
import { Direction, Prop, TransitionKind } from '../../commit/properties.js';
import type { CGPoint } from '../../geometry/types.js';
import { UITapGestureRecognizer } from '../../gestures/tap.js';
import type { Plan } from '../../layers/animation/plan.js';
import { CAMediaTimingFunction } from '../../layers/animation/timing-function.js';
import { CATransition } from '../../layers/animation/transition.js';
import { ValueKind } from '../../timeline/track.js';
import { UIView } from '../../views/view.js';

/** How far the page is turned. */
const TURN = 0.65;

/** Whether the turned page lies over a point, measured from its middle. It follows `curl` in transition.glsl. */
function covers(x: number, y: number, halfWidth: number, halfHeight: number): boolean {
  const progress = 0.5 - Math.sin(Math.asin(1 - 2 * TURN) / 3);
  const slope = 0.55 * (1 - 0.75 * progress);
  const along = (across: number, down: number): number => (across * slope + down) / Math.hypot(slope, 1);
  const radius = Math.min(halfWidth, halfHeight) * (0.1 + 0.32 * progress);
  return along(x, y) < along(halfWidth, halfHeight) * (1 - 2 * progress) + radius * (1 - progress);
}

class CurlAnimation extends CATransition {
  override $plan(plan: Plan): void {
    const effect = [this.subtype === 'fromTop' ? TransitionKind.curlDown : TransitionKind.curlUp, Direction.bottom];
    const [from, to] = [this.startProgress, this.endProgress].map((progress) => [...effect, progress]);
    plan.strands.push({ prop: Prop.transition, kind: ValueKind.numbers, from, to, form: null });
  }
}

export class CurledPage extends UIView {
  constructor(onTap: () => void) {
    super();
    this.addGestureRecognizer(new UITapGestureRecognizer({ action: onTap }));
  }

  arrange(): void {
    if (this.superview) this.frame = this.superview.bounds;
  }

  override pointInside({ x, y }: CGPoint): boolean {
    const { width, height } = this.bounds;
    return covers(x - width / 2, y - height / 2, width / 2, height / 2);
  }

  /** Takes a picture of a view, hides the view, and turns the picture up. */
  lift(view: UIView, duration: number, done?: () => void): void {
    this.addSubview(view);
    this.layer.$context?.commit();
    view.hidden = true;
    this.#turn('fromBottom', 0, TURN, duration, done);
  }

  /** Lays a view down from where the picture was. */
  lower(view: UIView, duration: number, done: () => void): void {
    this.layer.removeAllAnimations();
    view.hidden = true;
    this.addSubview(view);
    this.layer.$context?.commit();
    view.hidden = false;
    this.#turn('fromTop', 1 - TURN, 1, duration, done);
  }

  #turn(
    subtype: 'fromTop' | 'fromBottom',
    startProgress: number,
    endProgress: number,
    duration: number,
    done?: () => void,
  ): void {
    const animation = new CurlAnimation({
      subtype,
      startProgress: duration > 0 ? startProgress : endProgress,
      endProgress,
      duration,
      timingFunction: new CAMediaTimingFunction({ name: 'easeInEaseOut' }),
      fillMode: 'both',
      removedOnCompletion: false,
      delegate: { animationDidStop: done },
    });
    this.layer.addAnimation(animation);
  }
}
