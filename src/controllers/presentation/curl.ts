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
const TURN = 0.4;
/** The share of the height, from the top, that it then covers. */
const COVERED = 0.4;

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

  override pointInside({ y }: CGPoint): boolean {
    return y < this.bounds.height * COVERED;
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
