import { applyOptions } from '../../geometry/options.js';
import type { CGPoint } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkFunction, mismatch } from '../../geometry/validate.js';
import type { Timer } from '../../layers/timers.js';
import { guard } from '../../platform/errors.js';
import { windowOf } from '../hierarchy.js';
import type { UIView } from '../view.js';
import type { UIWindow } from '../window.js';
import { Arbiter } from './arbiter.js';
import { recognizerLists } from './attachments.js';
import type { UIEvent } from './event.js';
import type {
  UIGestureRecognizerDelegate,
  UIGestureRecognizerOptions,
  UIGestureRecognizerState as State,
} from './recognizer-types.js';
import { inputOf } from './screen-input.js';
import { centroid, pointInView } from './space.js';
import type { UITouch } from './touch.js';

const STATES: readonly State[] = ['possible', 'began', 'changed', 'ended', 'cancelled', 'failed', 'recognized'];

/** Watches the touches of a view and its subviews for a gesture. Subclass it for a gesture of your own. */
export class UIGestureRecognizer {
  /** @internal */
  $state: State = 'possible';
  /** @internal The states that it has asked for, while it waits for another to fail. */
  $wanted: State[] = [];
  /** @internal Whether its actions have heard of this attempt. */
  $announced = false;
  /** @internal The touches of this attempt, in the order in which they began. */
  $touches: readonly UITouch[] = [];
  /** @internal */
  $required: WeakSet<UIGestureRecognizer> | null = null;
  /** @internal The window of this attempt. */
  $window: UIWindow | null = null;
  /** @internal */
  $timer: Timer | null = null;

  readonly #actions = new Set<(recognizer: never) => void>();
  #arbiter: Arbiter | null = null;
  #view: UIView | null = null;
  #delegate: UIGestureRecognizerDelegate | null = null;
  #unannounced: State[] = [];
  #announcing: State | null = null;
  #lastPoints: readonly CGPoint[] = [];
  #enabled = true;
  #cancelsTouches = true;
  #delaysBegan = false;
  #delaysEnded = true;

  constructor(options?: UIGestureRecognizerOptions<never>) {
    applyOptions(this, UIGestureRecognizer, options);
    if (options?.action !== undefined) this.#actions.add(checkFunction(options.action, 'action'));
  }

  /** Where it is in its attempt. Only a subclass sets this. A step that the state machine lacks is ignored. */
  get state(): State {
    return this.#announcing ?? this.$state;
  }
  set state(value: State) {
    checkChoice(value, STATES, 'state');
    const state = value === 'recognized' ? 'ended' : value;
    if (state === 'possible' || this.$isOver || !this.#enabled) return;
    if (state === 'failed' || state === 'cancelled') this.$abort();
    else if (this.$isActive) {
      if (state === 'ended' || !this.#announcing) this.#enter(state === 'ended' ? state : 'changed');
    } else if (this.#enlist()) {
      if (state !== 'ended') this.$wanted[0] ??= 'began';
      else if (!this.$wanted.includes(state)) this.$wanted.push(state);
      this.#arbiter?.input.within(() => this.#arbiter?.decide(this));
    }
    this.#arbiter?.input.settle();
  }

  /** The view to which it has been added. */
  get view(): UIView | null {
    return this.#view;
  }

  /** The object that is asked about touches, beginning, and other recognisers. */
  get delegate(): UIGestureRecognizerDelegate | null {
    return this.#delegate;
  }
  set delegate(value: UIGestureRecognizerDelegate | null) {
    if (typeof value !== 'object') throw mismatch('delegate', 'an object or null', value);
    this.#delegate = value;
  }

  /** Whether it takes touches. Turning this off cancels a gesture that is running. The default is true. */
  get enabled(): boolean {
    return this.#enabled;
  }
  set enabled(value: boolean) {
    this.#enabled = checkBoolean(value, 'enabled');
    if (!value) this.#stop();
  }

  /** Whether the views lose the gesture's touches when it is recognised. The default is true. */
  get cancelsTouchesInView(): boolean {
    return this.#cancelsTouches;
  }
  set cancelsTouchesInView(value: boolean) {
    this.#cancelsTouches = checkBoolean(value, 'cancelsTouchesInView');
  }

  /** Whether views hear nothing of a touch while the recogniser is undecided. The default is false. */
  get delaysTouchesBegan(): boolean {
    return this.#delaysBegan;
  }
  set delaysTouchesBegan(value: boolean) {
    this.#delaysBegan = checkBoolean(value, 'delaysTouchesBegan');
  }

  /** Whether `touchesEnded` waits while the recogniser is undecided. The default is true. */
  get delaysTouchesEnded(): boolean {
    return this.#delaysEnded;
  }
  set delaysTouchesEnded(value: boolean) {
    this.#delaysEnded = checkBoolean(value, 'delaysTouchesEnded');
  }

  /** Adds a function to call when the gesture is recognised, and at each later change of state. */
  addTarget(action: (recognizer: this) => void): void {
    this.#actions.add(checkFunction(action, 'addTarget: the action'));
  }

  /** Removes an action, or with null all of them. */
  removeTarget(action: ((recognizer: this) => void) | null = null): void {
    if (action === null) this.#actions.clear();
    else this.#actions.delete(checkFunction(action, 'removeTarget: the action'));
  }

  /** Makes this recogniser wait until the other has failed, and fail if the other succeeds. */
  requireGestureRecognizerToFail(other: UIGestureRecognizer): void {
    if (!(other instanceof UIGestureRecognizer) || other === this) {
      throw mismatch('requireGestureRecognizerToFail: the argument', 'another UIGestureRecognizer', other);
    }
    (this.$required ??= new WeakSet()).add(other);
  }

  /** How many touches the gesture has. */
  numberOfTouches(): number {
    return this.$points().length;
  }

  /** The middle of the gesture's touches in a view, or with null in the window. When all have lifted, where they were. */
  locationInView(view: UIView | null = null): CGPoint {
    return this.$convert(this.$location(), view, 'locationInView');
  }

  /** Where one of the gesture's touches is in a view, or with null in the window. */
  locationOfTouch(index: number, view: UIView | null = null): CGPoint {
    const points = this.$points();
    if (!Number.isInteger(index) || !points[index]) {
      throw mismatch('locationOfTouch: index', `below the number of touches, ${points.length}`, index);
    }
    return this.$convert(points[index], view, 'locationOfTouch');
  }

  /** Override this to hear that fingers have come down. */
  touchesBegan(_touches: readonly UITouch[], _event: UIEvent): void {}

  /** Override this to hear that fingers have moved. */
  touchesMoved(_touches: readonly UITouch[], _event: UIEvent): void {}

  /** Override this to hear that fingers have lifted. */
  touchesEnded(_touches: readonly UITouch[], _event: UIEvent): void {}

  /** Hears that touches were cancelled. By default the gesture is then cancelled, or fails if it had not begun. */
  touchesCancelled(_touches: readonly UITouch[], _event: UIEvent): void {
    this.state = 'cancelled';
  }

  /** Override this to forget an attempt that is over. The state is then `'possible'` again. */
  reset(): void {}

  /** For a subclass: stops following a touch, and leaves it to its view. */
  ignoreTouch(touch: UITouch, _event?: UIEvent): void {
    if (!this.$touches.includes(touch)) return;
    this.#forget([touch]);
    if (this.$touches.length === 0) this.$abort();
    this.#arbiter?.input.settle();
  }

  /** Override this to say which recognisers fail when this one succeeds. By default all do. */
  canPreventGestureRecognizer(_other: UIGestureRecognizer): boolean {
    return true;
  }

  /** Override this to say whose success makes this one fail. By default anyone's does. */
  canBePreventedByGestureRecognizer(_other: UIGestureRecognizer): boolean {
    return true;
  }

  /** @internal Only a hover recogniser has this. */
  $hover?(point: CGPoint | null, inside: boolean): void;

  /** @internal */
  get $isActive(): boolean {
    return this.$state === 'began' || this.$state === 'changed';
  }

  /** @internal */
  get $isOver(): boolean {
    return this.$state !== 'possible' && !this.$isActive;
  }

  /** @internal Its touches that are down. */
  get $down(): readonly UITouch[] {
    return this.$touches.filter((touch) => touch.$isDown);
  }

  /** @internal Where the gesture's touches are on the screen. */
  $points(): readonly CGPoint[] {
    return this.$down.map((touch) => touch.$state.point);
  }

  /** @internal */
  $location(): CGPoint {
    const points = this.$points();
    return centroid(points.length > 0 ? points : this.#lastPoints);
  }

  /** @internal */
  $convert(point: CGPoint, view: UIView | null, action: string): CGPoint {
    return pointInView(point, view, this.$window ?? windowOf(this.#view), action);
  }

  /** @internal Sets the attempt's one timer. */
  $wait(seconds: number, task: () => void): void {
    this.$stopWaiting();
    const timer = this.#arbiter?.input.after(seconds, () => {
      if (this.$timer !== timer) return;
      this.$timer = null;
      task();
    });
    this.$timer = timer ?? null;
  }

  /** @internal */
  $stopWaiting(): void {
    this.#arbiter?.input.screen.$context.timers.cancel(this.$timer);
    this.$timer = null;
  }

  /** @internal Moves it to a view, or to none. */
  $attach(view: UIView | null): void {
    const former = this.#view;
    if (view === former) return;
    if (former) {
      const others = former.gestureRecognizers.filter((each) => each !== this);
      recognizerLists.set(former, Object.freeze(others));
    }
    if (view) recognizerLists.set(view, Object.freeze([...view.gestureRecognizers, this]));
    this.#view = view;
    this.#stop();
  }

  /** @internal A touch has begun in its view. */
  $offer(touch: UITouch): void {
    if (!this.#enabled || this.$hover || this.$touches.includes(touch)) return;
    if (this.$wanted.includes('ended')) return void this.#arbiter?.late.push([this, touch]);
    if (guard('shouldReceiveTouch', () => this.#delegate?.shouldReceiveTouch?.(this, touch) !== false) !== true) return;
    if (!this.#enabled || windowOf(this.#view) !== touch.window || !this.#enlist()) return;
    // Under a finger that stays, others may come and go without end.
    if (this.$state !== 'possible') this.#forget(this.$touches.filter((each) => !each.$isDown));
    this.$touches = [...this.$touches, touch];
    touch.$recognizers = [...touch.$recognizers, this];
  }

  /** @internal It is about to hear of these touches. */
  $notice(touches: readonly UITouch[]): void {
    this.#lastPoints = touches.map((touch) => touch.$state.point);
  }

  /** @internal It may have the states that it wanted. */
  $grant(): void {
    for (const state of this.$wanted.splice(0)) this.#enter(state);
  }

  /** @internal Ends the attempt: it is cancelled if its actions know that it began, and otherwise fails. */
  $abort(): void {
    if (!this.#arbiter || (this.$isOver && (this.$announced || this.$state === 'failed'))) return;
    this.$wanted = [];
    this.#unannounced = [];
    this.$stopWaiting();
    if (this.$announced) this.#enter('cancelled');
    else this.$state = 'failed';
  }

  /** @internal Ends the attempt, and lets go of its touches. */
  $withdraw(): void {
    this.$abort();
    if (this.$state === 'failed') this.#forget(this.$touches);
  }

  /** @internal Tells the actions of the next change of state, and says whether there was one. */
  $announce(): boolean {
    const state = this.#unannounced.shift();
    if (!state) return false;
    this.$announced = true;
    this.#announcing = state;
    for (const action of [...this.#actions]) {
      if (this.#actions.has(action)) guard(`an action of a ${this.constructor.name}`, () => action(this as never));
    }
    this.#announcing = null;
    return true;
  }

  /** @internal Returns to `'possible'`. */
  $rest(): void {
    guard(`${this.constructor.name}.reset`, () => this.reset());
    this.$stopWaiting();
    this.#forget(this.$touches);
    this.#arbiter?.members.delete(this);
    this.#arbiter = this.$window = null;
    this.$state = 'possible';
    this.$announced = false;
  }

  #enter(state: State): void {
    this.$state = state;
    if (this.#unannounced.at(-1) !== state) this.#unannounced.push(state);
  }

  #enlist(): boolean {
    if (this.#arbiter) return true;
    const window = windowOf(this.#view);
    if (!window?.screen) return false;
    const input = inputOf(window.screen);
    this.$window = window;
    this.#arbiter = input.arbiter ??= new Arbiter(input);
    this.#arbiter.members.add(this);
    return true;
  }

  #stop(): void {
    this.$withdraw();
    this.#arbiter?.input.settle();
  }

  #forget(touches: readonly UITouch[]): void {
    for (const touch of touches) touch.$recognizers = touch.$recognizers.filter((each) => each !== this);
    this.$touches = this.$touches.filter((touch) => !touches.includes(touch));
  }
}
