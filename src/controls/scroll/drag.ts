import { checkPoint } from '../../geometry/validate.js';
import { PAN_THRESHOLD, UIPanGestureRecognizer } from '../../gestures/pan.js';
import { guard } from '../../platform/errors.js';
import type { UIEvent } from '../../views/input/event.js';
import { chainOf } from '../../views/input/hit.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import { clamp, stretch, unstretch } from './physics.js';
import type { UIScrollView } from './scroll-view.js';
import { AXES, pairOf, perAxis, pointOf, type Axis, type Pair, type ScrollState } from './state.js';

/** A finger that lifts more slowly than this, in points per second, throws nothing and turns no page. */
const MIN_FLING = 250;
/** The fastest throw. Events that arrive in a burst can claim any speed. */
const MAX_FLING = 12_000;
/** Content that is slower than this, and this near its end in points, looks still. A touch on it is an ordinary touch. */
const CREEP_SPEED = 30;
const CREEP_DISTANCE = 10;
/** A drag is along one axis, and not diagonal, if it has moved this many times as far that way. */
const LOCK_RATIO = 2;

class ScrollPan extends UIPanGestureRecognizer {
  #caught = false;

  constructor(readonly owner: ScrollState) {
    super();
    this.delaysTouchesEnded = false;
  }

  override touchesBegan(touches: readonly UITouch[], event: UIEvent): void {
    super.touchesBegan(touches, event);
    if (this.state !== 'possible') return;
    this.#caught = this.owner.drag.catchesContent();
    if (this.#caught) this.state = 'began';
  }

  /** A pan that caught moving content began with no direction, so one further out may yet take the finger from it. */
  yieldsTo(other: UIGestureRecognizer): boolean {
    if (!this.#caught || !(other instanceof ScrollPan) || other === this) return false;
    if ([this, other].some((pan) => pan.delegate?.shouldRecognizeSimultaneouslyWithGestureRecognizer)) return false;
    return this.owner.view.isDescendantOfView(other.owner.view);
  }

  override canPreventGestureRecognizer(other: UIGestureRecognizer): boolean {
    return !isScrollPinch(other) && !this.yieldsTo(other);
  }

  override canBePreventedByGestureRecognizer(other: UIGestureRecognizer): boolean {
    return other !== this.owner.zoom.pinch;
  }
}

const stateOf = (view: object | null): ScrollState | undefined => (view as Partial<UIScrollView> | null)?.$scroll;

/** A second finger may zoom a page of a pager, or the scroll view itself, after the first has begun to drag. */
const isScrollPinch = (other: UIGestureRecognizer): boolean => stateOf(other.view)?.zoom.pinch === other;

/** A pan or a swipe that may yet want a finger that goes across the way in which the content moves. */
const awaitsStroke = (other: UIGestureRecognizer): boolean =>
  other.state === 'possible' &&
  !(other instanceof ScrollPan) &&
  other !== stateOf(other.view)?.drag.rowPan &&
  (other instanceof UIPanGestureRecognizer || 'direction' in other);

/** Moves the content under a finger, and throws it. */
export class Drag {
  readonly pan: UIPanGestureRecognizer;
  /** A table's swipe on a row, which comes before `pan` by the table's own rules. */
  rowPan: UIGestureRecognizer | null = null;
  active = false;
  /** A pinch has taken part, so the end throws nothing. */
  pinched = false;
  /** The finger's translation so far. */
  #travel: Pair = [0, 0];
  /** The offset that the finger asks for, before the rubber band, and what was last made of it. */
  #pulled: Pair = [0, 0];
  #written: Pair = [NaN, NaN];
  /** The axes that the direction lock leaves free. Null until the direction is known. */
  #free: Pair<boolean> | null = null;

  constructor(private readonly state: ScrollState) {
    this.pan = new ScrollPan(state);
    this.pan.addTarget(() => this.#handle());
    this.pan.$attach(state.view);
  }

  /** A finger has come down. Says whether it holds content that was moving, which starts a drag at once. */
  catchesContent(): boolean {
    const { state } = this;
    const { glide, offset } = state;
    state.wheel.end();
    if (glide.kind !== 'deceleration') {
      // A page that is being turned, or content that is past an edge, goes on until the finger moves.
      const within = state.clamped(offset).every((value, axis) => value === offset[axis]);
      if (!state.paging && within) glide.halt();
      return false;
    }
    const { target } = glide;
    const distance = Math.hypot(target[0] - offset[0], target[1] - offset[1]);
    if (distance > CREEP_DISTANCE || Math.hypot(...glide.velocity()) > CREEP_SPEED) return true;
    glide.finish(state.paging ? target : state.clamped(perAxis((axis) => state.snap(offset[axis]))));
    return false;
  }

  /** Whether the pan may begin, or should leave the touch to the content or to a scroll view further out. */
  shouldBegin(): boolean {
    const { state, pan } = this;
    const { view } = state;
    for (const touch of pan.$touches) {
      if (touch.view === view || !touch.$told || touch.$revoked) continue;
      if (!state.cancelsTouches || !view.touchesShouldCancelInContentView(touch.view)) return false;
    }
    const holder = this.#holder()?.owner;
    if (holder) {
      const [axis, change] = this.#heading(state);
      return change !== 0 && state.follows(axis) && !holder.follows(this.#heading(holder)[0]);
    }
    if (state.glide.kind === 'deceleration' || state.zoom.pinching) return true;
    if (!AXES.some((axis) => state.follows(axis))) return false;
    const [axis, change] = this.#heading(state);
    if (state.hasRoom(axis, change)) return true;
    if (!state.follows(axis) && pan.$touches.some((touch) => touch.$recognizers.some(awaitsStroke))) return false;
    return !chainOf(view.superview).some((ancestor) => {
      const outer = stateOf(ancestor);
      if (!outer?.drag.pan.enabled || outer.drag.pan.state !== 'possible') return false;
      const [outerAxis, outerChange] = this.#heading(outer);
      return outer.hasRoom(outerAxis, outerChange) || (!state.follows(axis) && outer.follows(outerAxis));
    });
  }

  /** The range has changed, so the pull is worked out anew from the offset. */
  rebase(): void {
    this.#written = [NaN, NaN];
  }

  /** The pan further in that holds the same finger only because its content was moving. */
  #holder(): ScrollPan | undefined {
    return this.pan.$touches
      .flatMap((touch) => touch.$recognizers)
      .find((each): each is ScrollPan => each instanceof ScrollPan && each.$isActive && each.yieldsTo(this.pan));
  }

  /** The main axis of the finger's movement in a scroll view, and the change of offset that it asks for. */
  #heading({ view }: ScrollState): [Axis, number] {
    const { x, y } = this.pan.translationInView(view);
    return Math.abs(x) > Math.abs(y) ? [0, -x] : [1, -y];
  }

  #handle(): void {
    const phase = this.pan.state;
    if (phase === 'began') this.#begin();
    if (!this.active) return;
    if (phase === 'began' || phase === 'changed') this.#move();
    else this.#end(phase === 'ended');
  }

  #begin(): void {
    const { state, pan } = this;
    this.#holder()?.$abort();
    state.glide.halt();
    this.active = true;
    this.pinched = state.zoom.pinching;
    this.#free = null;
    this.rebase();
    // The distance that it took to recognise the drag moves nothing.
    const { x, y } = pan.translationInView(null);
    const slack = Math.min(1, PAN_THRESHOLD / Math.hypot(x, y));
    const travel = pairOf(pan.translationInView(state.view));
    this.#travel = perAxis((axis) => travel[axis] * slack);
    state.tell('scrollViewWillBeginDragging');
    state.indicators.show();
  }

  #move(): void {
    const { state } = this;
    const travel = pairOf(this.pan.translationInView(state.view));
    const former = this.#travel;
    if (state.locksDirection && !this.#free) {
      if (Math.hypot(...travel) < PAN_THRESHOLD / 2) return;
      this.#free = perAxis((axis) => Math.abs(travel[1 - axis]) < LOCK_RATIO * Math.abs(travel[axis]));
    }
    this.#travel = travel;
    if (this.#isUnderPinch()) return;
    state.glide.halt();
    const { offset } = state;
    const next = perAxis((axis) => {
      if (!this.#moves(axis)) return offset[axis];
      const range = state.range(axis);
      const size = state.size(axis);
      if (offset[axis] !== this.#written[axis]) this.#pulled[axis] = unstretch(offset[axis], range, size);
      const pulled = (this.#pulled[axis] += former[axis] - travel[axis]);
      if (state.bounces) return state.snap(stretch(pulled, range, size));
      return clamp(state.snap((this.#pulled[axis] = clamp(pulled, range))), range);
    });
    this.#written = next;
    state.moveTo(next);
  }

  /** Two fingers that zoom this view, or one inside it, place the content themselves. */
  #isUnderPinch(): boolean {
    const { $down } = this.pan;
    const pinching = $down.length > 1 && $down[0].$recognizers.some((each) => each.$isActive && isScrollPinch(each));
    this.pinched ||= pinching;
    return pinching;
  }

  #moves(axis: Axis): boolean {
    return this.state.follows(axis) && (this.#free?.[axis] ?? true);
  }

  #end(lifted: boolean): void {
    const { state } = this;
    const { glide } = state;
    const finger = pairOf(this.pan.velocityInView(state.view));
    let velocity = perAxis((axis) => (lifted && !this.pinched && this.#moves(axis) ? 0 - finger[axis] : 0));
    const speed = Math.hypot(...velocity);
    velocity = perAxis((axis) => (speed < MIN_FLING ? 0 : velocity[axis] * Math.min(1, MAX_FLING / speed)));

    const start = state.offset;
    const natural = perAxis((axis) => {
      if (!state.paging) return clamp(glide.coastsTo(start[axis], velocity[axis]), state.range(axis));
      return state.page(axis, start[axis], Math.abs(velocity[axis]) < MIN_FLING ? 0 : velocity[axis]);
    });
    const wanted = { ...pointOf(natural) };
    state.tell('scrollViewWillEndDragging', { x: velocity[0] / 1000, y: velocity[1] / 1000 }, wanted);
    const chosen =
      guard('scrollViewWillEndDragging', () => pairOf(checkPoint(wanted, 'targetContentOffset'))) ?? natural;
    this.active = false;

    // The delegate may have started an animation of its own, and a pinch settles the content when it ends.
    const { offset } = state;
    const target = state.clamped(chosen);
    const moves = AXES.some((axis) => target[axis] !== offset[axis]) || (state.bounces && Math.hypot(...velocity) > 0);
    if (moves && !glide.kind && !state.zoom.pinching) {
      if (!state.layer.$context) state.moveTo(target);
      const aim = perAxis((axis) => (state.paging || chosen[axis] !== natural[axis] ? chosen[axis] : null));
      glide.decelerate(velocity, aim);
    }
    const decelerates = (): boolean => glide.kind === 'deceleration';
    state.tell('scrollViewDidEndDragging', decelerates());
    if (decelerates()) state.tell('scrollViewWillBeginDecelerating');
    state.indicators.hideWhenStill();
  }
}
