import type { CGPoint } from '../../geometry/types.js';
import type { UIView } from '../view.js';
import type { UIWindow } from '../window.js';
import type { UIGestureRecognizer } from './recognizer.js';
import type { ScreenInput } from './screen-input.js';
import { pointInView } from './space.js';

/** What a touch did in the present event. */
export type UITouchPhase = 'began' | 'moved' | 'stationary' | 'ended' | 'cancelled';

/** What is touching: a finger, a pen, or a mouse with its button down. */
export type UITouchType = 'direct' | 'pencil' | 'indirectPointer';

/** A touch at one moment. Its points are in the screen's coordinates. */
export interface TouchState {
  readonly phase: UITouchPhase;
  readonly point: CGPoint;
  readonly previous: CGPoint;
  readonly time: number;
  readonly force: number;
}

/** One finger, from when it comes down until it lifts. The same object stands for it in every event. */
export class UITouch {
  /** The view that was under the touch when it began. */
  readonly view: UIView;
  /** The window in which it began. */
  readonly window: UIWindow;
  /** A finger, a pen or a mouse. */
  readonly type: UITouchType;

  /** @internal */
  readonly $input: ScreenInput;
  /** @internal */
  readonly $start: TouchState;
  /** @internal */
  $state: TouchState;
  /** @internal What the view is shown instead, while it hears of something late. */
  $shown: TouchState | null = null;
  /** @internal The last state that came through the window's `sendEvent`. */
  $sent: TouchState | null = null;
  /** @internal The last state that the view heard of. Null until it has had `touchesBegan`. */
  $told: TouchState | null = null;
  /** @internal The view is to hear no more, but for a cancellation if it has heard of the beginning. */
  $revoked = false;
  /** @internal The view has heard the last of it. */
  $finished = false;
  /** @internal An ancestor of the view is holding it back. */
  $held = false;
  /** @internal */
  $tapCount = 1;
  /** @internal */
  $recognizers: readonly UIGestureRecognizer[] = [];

  /** @internal */
  constructor(input: ScreenInput, window: UIWindow, view: UIView, type: UITouchType, start: TouchState) {
    this.$input = input;
    this.window = window;
    this.view = view;
    this.type = type;
    this.$start = this.$state = start;
  }

  /** What the touch did in the present event. */
  get phase(): UITouchPhase {
    return (this.$shown ?? this.$state).phase;
  }

  /** When it last changed, on the screen's clock. */
  get timestamp(): number {
    return (this.$shown ?? this.$state).time;
  }

  /** How hard it presses, from 0 to 1. Hardware that cannot tell gives 0.5. */
  get force(): number {
    return (this.$shown ?? this.$state).force;
  }

  /** Its place in a run of quick taps on one spot, from 1. It is 0 once the touch has been dragged away. */
  get tapCount(): number {
    return this.$tapCount;
  }

  /** The recognisers that are following the touch. */
  get gestureRecognizers(): readonly UIGestureRecognizer[] {
    return [...this.$recognizers];
  }

  /** Where the touch is in a view, or with null in its window. */
  locationInView(view: UIView | null = null): CGPoint {
    return pointInView((this.$shown ?? this.$state).point, view, this.window, 'locationInView');
  }

  /** Where it was before its last move. */
  previousLocationInView(view: UIView | null = null): CGPoint {
    return pointInView((this.$shown ?? this.$state).previous, view, this.window, 'previousLocationInView');
  }

  /** @internal */
  get $isDown(): boolean {
    return this.$state.phase !== 'ended' && this.$state.phase !== 'cancelled';
  }

  /** @internal Ends the wait that an ancestor's `$touchDelay` asked for. */
  $release(): void {
    this.$held = false;
    this.$input.settle();
  }
}
