import { accessibilitySettings } from '../../accessibility/element.js';
import type { CGPoint, CGRect } from '../../geometry/types.js';
import { mismatch } from '../../geometry/validate.js';
import { UIPinchGestureRecognizer } from '../../gestures/pinch.js';
import { convertPoint, convertRect } from '../../layers/conversion.js';
import { reportError } from '../../platform/errors.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import { UIView } from '../../views/view.js';
import { ANIMATION_DURATION, clamp, stretch, unstretch, type Range } from './physics.js';
import { pairOf, perAxis, pointOf, type Pair, type ScrollState } from './state.js';

/** A pinch past a limit shows at most this much more, as the logarithm of a factor. */
const OVERZOOM = 0.7;

class ScrollPinch extends UIPinchGestureRecognizer {
  constructor(private readonly owner: ScrollState) {
    super();
    this.delaysTouchesEnded = false;
  }

  override canPreventGestureRecognizer(other: UIGestureRecognizer): boolean {
    return other !== this.owner.drag.pan;
  }
}

/** A point of the zoomed view, and the place in the viewport at which it is held. */
interface Pivot {
  readonly anchor: CGPoint;
  readonly place: Pair;
}

const scaleOf = ({ transform: { a, b } }: UIView): number => Math.hypot(a, b) || 1;

/** Scales the delegate's view, and keeps the content's size and offset in step. */
export class Zoom {
  readonly pinch: UIPinchGestureRecognizer;
  bouncing = false;
  /** The view of which the delegate has heard `scrollViewWillBeginZooming`, and not yet the end. */
  #announced: UIView | null = null;
  #gesture: (Pivot & { readonly view: UIView; readonly scale: number }) | null = null;
  #fingers = 0;
  #applying = false;
  /** Counts zooms, so that an animation that was overtaken does not report the end. */
  #serial = 0;

  constructor(private readonly state: ScrollState) {
    this.pinch = new ScrollPinch(state);
    this.pinch.addTarget(() => this.#handle());
  }

  get view(): UIView | null {
    const view = this.state.tell('viewForZoomingInScrollView') ?? null;
    if (view === null || (view instanceof UIView && view.superview && view !== this.state.view)) return view;
    if (!(view instanceof UIView)) {
      reportError(mismatch('its result', 'a UIView or null', view), 'viewForZoomingInScrollView');
    }
    return null;
  }

  get scale(): number {
    const { view } = this;
    return view ? scaleOf(view) : 1;
  }

  get enabled(): boolean {
    return this.state.maximumZoom > this.state.minimumZoom;
  }

  get pinching(): boolean {
    return this.#gesture !== null;
  }

  /** While this is true, the offset is the zoom's to keep in range. */
  get busy(): boolean {
    return this.#applying || this.pinching;
  }

  get #limits(): Range {
    const { minimumZoom: min, maximumZoom } = this.state;
    return { min, max: Math.max(min, maximumZoom) };
  }

  /** A scroll view has its pinch recogniser only while it can zoom. */
  limitsDidChange(): void {
    this.pinch.$attach(this.enabled ? this.state.view : null);
  }

  /** Zooms about the middle of what is visible. */
  setScale(scale: number, animated: boolean): void {
    const { view } = this;
    if (!view) return;
    const wanted = clamp(scale, this.#limits);
    if (!animated || wanted !== scaleOf(view)) this.#go(view, wanted, this.#pivotAt(view, this.#middle()), animated);
  }

  /** `rect` is in the zoomed view's coordinates. */
  toRect({ x, y, width, height }: CGRect, animated: boolean): void {
    const { view, state } = this;
    if (!view) return;
    const [across, down] = perAxis((axis) => state.size(axis) - state.margins(axis)[0] - state.margins(axis)[1]);
    const scale = clamp(Math.min(across / Math.abs(width), down / Math.abs(height)) || 0, this.#limits);
    this.#go(view, scale, { anchor: { x: x + width / 2, y: y + height / 2 }, place: this.#middle() }, animated);
  }

  /** One step of a trackpad's pinch, about a point in the scroll view. Says whether it can zoom. */
  step(factor: number, point: CGPoint): boolean {
    const view = this.enabled && this.pinch.enabled && !this.pinching ? this.view : null;
    if (!view) return false;
    this.#announce(view);
    this.#apply(view, clamp(scaleOf(view) * factor, this.#limits), this.#pivotAt(view, this.#placeOf(point)));
    return true;
  }

  /** Tells the delegate of the end, if it has heard of a beginning. */
  conclude(): void {
    const view = this.#announced;
    this.#announced = null;
    this.bouncing = false;
    if (view) this.state.tell('scrollViewDidEndZooming', view, scaleOf(view));
  }

  #announce(view: UIView): void {
    this.#serial++;
    this.bouncing = false;
    this.state.glide.halt();
    if (this.#announced) return;
    this.#announced = view;
    this.state.tell('scrollViewWillBeginZooming', view);
  }

  #middle(): Pair {
    const { state } = this;
    return perAxis((axis) => (state.size(axis) + state.margins(axis)[0] - state.margins(axis)[1]) / 2);
  }

  #placeOf({ x, y }: CGPoint): Pair {
    const { offset } = this.state;
    return [x - offset[0], y - offset[1]];
  }

  #pivotAt(view: UIView, place: Pair, offset = this.state.offset): Pivot {
    const point = pointOf(perAxis((axis) => offset[axis] + place[axis]));
    return { anchor: convertPoint(point, this.state.layer, view.layer), place };
  }

  #go(view: UIView, scale: number, pivot: Pivot, animated: boolean): void {
    if (!animated || !this.state.layer.$context || accessibilitySettings.reduceMotion) {
      if (animated) this.#announce(view);
      this.state.glide.stop();
      this.#apply(view, scale, pivot);
      if (animated) this.conclude();
      return;
    }
    const { bouncing } = this;
    this.#announce(view);
    this.bouncing = bouncing;
    const serial = this.#serial;
    void UIView.animate(
      {
        duration: ANIMATION_DURATION,
        curve: bouncing ? 'easeOut' : 'easeInOut',
        options: ['allowUserInteraction', 'beginFromCurrentState'],
        completion: () => serial === this.#serial && this.conclude(),
      },
      () => this.#apply(view, scale, pivot),
    );
  }

  /** The view keeps its top-left corner, so that a delegate that centres it has the last word. */
  #apply(view: UIView, scale: number, { anchor, place }: Pivot, elastic = false): void {
    const { state } = this;
    const wasApplying = this.#applying;
    this.#applying = true;
    try {
      const before = view.frame;
      const factor = scale / scaleOf(view);
      if (factor !== 1) {
        const { a, b, c, d, tx, ty } = view.transform;
        const unit = (value: number): number => (value / scaleOf(view)) * scale;
        view.transform = { a: unit(a), b: unit(b), c: unit(c), d: unit(d), tx, ty };
        const { frame, center } = view;
        view.center = { x: center.x + before.x - frame.x, y: center.y + before.y - frame.y };
      }
      const { width, height } = convertRect(view.bounds, view.layer, state.layer);
      // Rounding errors must not make content that just fits scrollable.
      state.view.contentSize = { width: +width.toFixed(6), height: +height.toFixed(6) };
      if (factor !== 1) state.tell('scrollViewDidZoom');
      const point = pairOf(convertPoint(anchor, view.layer, state.layer));
      state.moveTo(
        perAxis((axis) => {
          const offset = point[axis] - place[axis];
          const range = state.range(axis);
          return elastic ? stretch(offset, range, state.size(axis)) : clamp(offset, range);
        }),
      );
    } finally {
      this.#applying = wasApplying;
    }
  }

  #handle(): void {
    const { pinch, state } = this;
    const phase = pinch.state;
    if (phase === 'began') this.#begin();
    let gesture = this.#gesture;
    if (!gesture) return;
    const { view } = gesture;
    if (phase !== 'began' && phase !== 'changed') return this.#end(view, gesture.place);
    const place = this.#placeOf(pinch.locationInView(state.view));
    // A finger that has been replaced moves the middle, and must not move the content.
    const fingers = this.#fingers;
    this.#fingers = pinch.$down.reduce((sum, touch) => sum + touch.$start.time, 0);
    gesture = this.#gesture = { ...gesture, ...(fingers === this.#fingers ? { place } : this.#grip(view, place)) };
    const { min, max } = this.#limits;
    const wanted = gesture.scale * pinch.scale;
    const limited = clamp(wanted, { min, max });
    const excess = state.bouncesZoom ? stretch(Math.log(wanted / limited), { min: 0, max: 0 }, OVERZOOM) : 0;
    this.#apply(view, limited * Math.exp(excess || 0), gesture, state.bounces);
  }

  #grip(view: UIView, place: Pair): Pivot {
    const { state } = this;
    const pulled = perAxis((axis) => unstretch(state.offset[axis], state.range(axis), state.size(axis)));
    return this.#pivotAt(view, place, pulled);
  }

  #begin(): void {
    const { view, state } = this;
    if (!view) return;
    this.#announce(view);
    this.#fingers = NaN;
    this.#gesture = { view, scale: scaleOf(view), ...this.#pivotAt(view, this.#middle()) };
    state.drag.pinched = true;
    state.indicators.show();
  }

  #end(view: UIView, place: Pair): void {
    const { state } = this;
    this.#gesture = null;
    const scale = clamp(scaleOf(view), this.#limits);
    const { offset } = state;
    this.bouncing = Math.abs(scale - scaleOf(view)) > 1e-9;
    const stray = state.clamped(offset).some((value, axis) => value !== offset[axis]);
    if (this.bouncing || stray) this.#go(view, scale, this.#pivotAt(view, place), true);
    else this.conclude();
    state.indicators.hideWhenStill();
  }
}
