import { accessibilityDidChange, type ElementAction, type ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, checkFunction } from '../../geometry/validate.js';
import { guard, watch } from '../../platform/errors.js';
import type { UIFocusAnimationCoordinator, UIFocusUpdateContext } from '../../views/focus/types.js';
import type { UIEvent } from '../../views/input/event.js';
import type { UIGestureRecognizer } from '../../views/input/recognizer.js';
import type { UITouch } from '../../views/input/touch.js';
import type { UIPress, UIPressesEvent } from '../../views/focus/press.js';
import { ViewFlag } from '../../views/view-options.js';
import { UIView, type UIViewOptions } from '../../views/view.js';
import { eventMask, EVENTS, type UIControlEvent, type UIControlEvents } from './events.js';
import { State, STATES, type UIControlState } from './states.js';

/** How far outside its bounds a control's touch still counts as inside. */
const TOUCH_SLACK = 70;

/** A held arrow steps again after the first of these times, and then at the second. */
const REPEAT_DELAY = 0.4;
const REPEAT_INTERVAL = 0.08;

const HORIZONTAL = ['center', 'left', 'right', 'fill'] as const;
const VERTICAL = ['center', 'top', 'bottom', 'fill'] as const;

/** Where a control's content lies between its sides. */
export type UIControlContentHorizontalAlignment = (typeof HORIZONTAL)[number];

/** Where a control's content lies between its top and its bottom. */
export type UIControlContentVerticalAlignment = (typeof VERTICAL)[number];

/** Hears of a control's event. `event` is null when no touch or key caused it. */
export type UIControlAction<Sender = UIControl> = { action(sender: Sender, event: UIEvent | null): void }['action'];

/** Any of a control's writable properties. */
export interface UIControlOptions extends UIViewOptions {
  enabled?: boolean;
  selected?: boolean;
  highlighted?: boolean;
  contentHorizontalAlignment?: UIControlContentHorizontalAlignment;
  contentVerticalAlignment?: UIControlContentVerticalAlignment;
  /** A target for `'primaryActionTriggered'`: a button's tap, or a change of value by the user. */
  action?: UIControlAction;
}

/** A view that follows a touch or a key, and reports events to its targets. Subclass it to make a control. */
export class UIControl extends UIView {
  /** @internal */
  $horizontal: UIControlContentHorizontalAlignment = 'left';
  /** @internal */
  $vertical: UIControlContentVerticalAlignment = 'top';
  #state = 0;
  #targets: Map<UIControlAction, number> | null = null;
  #touch: UITouch | null = null;
  #inside = false;
  /** The select key that is down. */
  #press: UIPress | null = null;
  #takenPress: UIPress | null = null;

  constructor(options?: UIControlOptions) {
    super(options);
    this.$flags |= ViewFlag.focusable;
    applyOptions(this, UIControl, options);
    if (options?.action !== undefined)
      this.#addTarget(checkFunction(options.action, 'action'), ['primaryActionTriggered']);
  }

  /** A disabled control is dimmed, and takes no touches, keys or focus. The default is true. */
  get enabled(): boolean {
    return !(this.#state & State.disabled);
  }
  set enabled(value: boolean) {
    this.#setState(State.disabled, !checkBoolean(value, 'enabled'));
    if (!value) this.#cancel(null);
  }

  /** Whether the control is drawn as chosen. Only the program changes it. */
  get selected(): boolean {
    return (this.#state & State.selected) !== 0;
  }
  set selected(value: boolean) {
    this.#setState(State.selected, checkBoolean(value, 'selected'));
  }

  /** Whether the control is drawn as pressed. It follows the touch or the key. */
  get highlighted(): boolean {
    return (this.#state & State.highlighted) !== 0;
  }
  set highlighted(value: boolean) {
    this.#setState(State.highlighted, checkBoolean(value, 'highlighted'));
  }

  /** An enabled control can have the focus, unless this is set to false. */
  override get canBecomeFocused(): boolean {
    return this.enabled && super.canBecomeFocused;
  }
  override set canBecomeFocused(value: boolean) {
    super.canBecomeFocused = value;
  }

  /** All that applies now. It is empty in the normal state. */
  get state(): UIControlState {
    return STATES.filter((_, bit) => this.$state & (1 << bit));
  }

  /** Whether the control is following a touch. */
  get tracking(): boolean {
    return this.#touch !== null;
  }

  /** Whether that touch is within 70 points of the bounds. */
  get touchInside(): boolean {
    return this.#inside;
  }

  /** The default is `'left'`, and for a button `'center'`. */
  get contentHorizontalAlignment(): UIControlContentHorizontalAlignment {
    return this.$horizontal;
  }
  set contentHorizontalAlignment(value: UIControlContentHorizontalAlignment) {
    this.$horizontal = HORIZONTAL[checkChoice(value, HORIZONTAL, 'contentHorizontalAlignment')];
    this.$changed();
  }

  /** The default is `'top'`, and for a button `'center'`. */
  get contentVerticalAlignment(): UIControlContentVerticalAlignment {
    return this.$vertical;
  }
  set contentVerticalAlignment(value: UIControlContentVerticalAlignment) {
    this.$vertical = VERTICAL[checkChoice(value, VERTICAL, 'contentVerticalAlignment')];
    this.$changed();
  }

  /** Has a function called for some events. Adding it again adds events, not calls. */
  addTarget(action: UIControlAction<this>, events: UIControlEvents): void {
    this.#addTarget(checkFunction(action, 'addTarget: action'), events);
  }

  /** Stops calling a function, or with null every function, for some events; by default, for all. */
  removeTarget(action: UIControlAction<this> | null, events: UIControlEvents = ['allEvents']): void {
    if (action !== null) checkFunction(action, 'removeTarget: action');
    const removed = eventMask(events, 'removeTarget: events');
    for (const [target, mask] of this.#targets ?? []) {
      if (action !== null && target !== action) continue;
      if (mask & ~removed) this.#targets?.set(target, mask & ~removed);
      else this.#targets?.delete(target);
    }
  }

  /** The functions that have been added, oldest first. */
  allTargets(): readonly UIControlAction<this>[] {
    return [...(this.#targets?.keys() ?? [])];
  }

  /** The events that have a target. */
  allControlEvents(): UIControlEvents {
    const masks = [...(this.#targets?.values() ?? [])];
    return EVENTS.filter((_, bit) => masks.some((mask) => mask & (1 << bit)));
  }

  /** The functions that an event calls: all of them, or only `target` if it is one. */
  actionsForTarget(target: UIControlAction<this> | null, event: UIControlEvent): readonly UIControlAction<this>[] {
    const wanted = eventMask([event], 'actionsForTarget: event');
    return [...(this.#targets ?? [])].flatMap(([each, mask]) =>
      mask & wanted && (target ?? each) === each ? each : [],
    );
  }

  /** Calls the targets of some events. */
  sendActionsForControlEvents(events: UIControlEvents): void {
    this.$send(events, null);
  }

  /** Calls one target. Override this to watch or hold back what the control sends. */
  sendAction(action: UIControlAction<this>, event: UIEvent | null = null): void {
    watch('an action of a control', action(this, event));
  }

  /** A touch has come down. Return false to ignore it. */
  beginTrackingWithTouch(_touch: UITouch, _event: UIEvent): boolean {
    return true;
  }

  /** The touch has moved. Return false to stop following it. */
  continueTrackingWithTouch(_touch: UITouch, _event: UIEvent): boolean {
    return true;
  }

  /** The touch has lifted. */
  endTrackingWithTouch(_touch: UITouch, _event: UIEvent): void {}

  /** The touch has been taken away, or, with a null event, the control has been disabled. */
  cancelTrackingWithEvent(_event: UIEvent | null): void {}

  /** Begins to follow a touch. Touches on a control do not go up the responder chain. */
  override touchesBegan([touch]: readonly UITouch[], event: UIEvent): void {
    if (!this.enabled || this.#touch || this.#press || !this.beginTrackingWithTouch(touch, event) || !this.enabled)
      return;
    this.#touch = touch;
    this.highlighted = this.#inside = true;
    this.$send(['touchDown'], event);
    if (touch.tapCount > 1 && this.#touch) this.$send(['touchDownRepeat'], event);
  }

  /** Reports the drag events. */
  override touchesMoved(touches: readonly UITouch[], event: UIEvent): void {
    const touch = this.#touch;
    if (!touch || !touches.includes(touch)) return;
    const wasInside = this.#inside;
    const inside = (this.#inside = this.#reaches(touch));
    if (!this.continueTrackingWithTouch(touch, event)) return this.#finish();
    if (!this.#touch) return;
    if (inside !== wasInside) {
      this.highlighted = inside;
      this.$send([inside ? 'touchDragEnter' : 'touchDragExit'], event);
    } else this.$send([inside ? 'touchDragInside' : 'touchDragOutside'], event);
  }

  /** Reports where the touch lifted. */
  override touchesEnded(touches: readonly UITouch[], event: UIEvent): void {
    const touch = this.#touch;
    if (!touch || !touches.includes(touch)) return;
    const inside = (this.#inside = this.#reaches(touch));
    this.#touch = null;
    guard('endTrackingWithTouch', () => this.endTrackingWithTouch(touch, event));
    this.#finish();
    this.$send([inside ? 'touchUpInside' : 'touchUpOutside'], event);
    if (inside) this.$tapped(event);
  }

  /** Reports `'touchCancel'`. */
  override touchesCancelled(touches: readonly UITouch[], event: UIEvent): void {
    if (this.#touch && touches.includes(this.#touch)) this.#cancel(event);
  }

  /** The select key presses the control as a finger does, and the arrows adjust one that has a value. */
  override pressesBegan(presses: readonly UIPress[], event: UIPressesEvent): void {
    const [press] = presses;
    if (!this.enabled || !this.focused) return super.pressesBegan(presses, event);
    if (press.type === 'select' && this.$isPressable) {
      if (this.#press || this.#touch) return;
      this.#takenPress = this.#press = press;
      this.highlighted = true;
      this.$send(['touchDown'], event);
    } else if (this.$key(press, event)) {
      this.#takenPress = press;
      this.#repeat(press, event, REPEAT_DELAY);
    } else super.pressesBegan(presses, event);
  }

  /** Releasing the select key reports `'touchUpInside'`. */
  override pressesEnded(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (this.#press && presses.includes(this.#press)) {
      this.#finish();
      this.#click(event);
    } else if (presses[0] !== this.#takenPress) super.pressesEnded(presses, event);
  }

  /** Reports `'touchCancel'` for the select key. */
  override pressesCancelled(presses: readonly UIPress[], event: UIPressesEvent): void {
    if (this.#press && presses.includes(this.#press)) this.#cancel(event);
    else if (presses[0] !== this.#takenPress) super.pressesCancelled(presses, event);
  }

  /** Shows the `'focused'` state, and lets go of the select key. An override must call `super`. */
  override didUpdateFocusInContext(_context: UIFocusUpdateContext, _coordinator: UIFocusAnimationCoordinator): void {
    if (this.#press && !this.focused) this.#cancel(null);
    this.layer.setNeedsLayout();
  }

  /** A single tap on a control is the control's own, not that of an ancestor's tap recogniser. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    const { numberOfTapsRequired, numberOfTouchesRequired, minimumPressDuration } = recognizer as unknown as Record<
      string,
      unknown
    >;
    const isTap = numberOfTapsRequired === 1 && numberOfTouchesRequired === 1 && minimumPressDuration === undefined;
    return !isTap || recognizer.view === this;
  }

  /** @internal A mask of `State`. */
  get $state(): number {
    return this.#state | (this.focused ? State.focused : 0);
  }

  /** @internal Whether the select key and assistive technology can press the control. */
  get $isPressable(): boolean {
    return true;
  }

  /** @internal A touch has lifted inside. */
  $tapped(_event: UIEvent | null): void {}

  /** @internal The control has been pressed with no touch. By default that is the same as a tap. */
  $activated(event: UIEvent | null): void {
    this.$tapped(event);
  }

  /** @internal Handles another key, and says whether it did. Left and right step the value, as a subclass may define. */
  $key({ type }: UIPress, event: UIEvent): boolean {
    if (type !== 'leftArrow' && type !== 'rightArrow') return false;
    const method = type === 'leftArrow' ? 'accessibilityDecrement' : 'accessibilityIncrement';
    if (this[method] === UIView.prototype[method] || !this.accessibilityTraits.includes('adjustable'))
      return this.$step(type === 'leftArrow' ? -1 : 1, event);
    guard(method, () => this[method]());
    return true;
  }

  /** @internal Moves the value one step as the user would, and says whether it could. */
  $step(_direction: 1 | -1, _event: UIEvent | null): boolean {
    return false;
  }

  /** @internal Calls each target of the events once. One that an earlier target removes is not called. */
  $send(events: UIControlEvents, event: UIEvent | null): void {
    const mask = eventMask(events, 'events');
    for (const action of [...(this.#targets?.keys() ?? [])]) {
      if (!((this.#targets?.get(action) ?? 0) & mask)) continue;
      guard(`an action of a ${this.constructor.name}`, () => this.sendAction(action, event));
    }
  }

  /** @internal The user has changed the value. */
  $sendValue(event: UIEvent | null): void {
    this.$send(['valueChanged', 'primaryActionTriggered'], event);
  }

  /** @internal What the control shows has changed. A constructor may call this. */
  $changed(): void {
    this.layer.setNeedsLayout();
    accessibilityDidChange(this);
  }

  /** @internal */
  override $themeDidChange(): void {
    this.layer.setNeedsLayout();
  }

  /** @internal */
  $accessibility(): ElementDescription | null {
    return null;
  }

  /** @internal */
  $accessibilityAsElement(): ElementDescription {
    return { role: 'button', disabled: !this.enabled, selected: this.selected || undefined };
  }

  /** @internal */
  $accessibilityPerform(action: ElementAction): boolean {
    if (!this.enabled || action === 'escape') return false;
    if (action !== 'activate') return this.$step(action === 'increment' ? 1 : -1, null);
    if (!this.$isPressable) return false;
    this.$send(['touchDown'], null);
    if (this.enabled) this.#click(null);
    return true;
  }

  #addTarget(action: UIControlAction<this>, events: UIControlEvents): void {
    const mask = eventMask(events, 'addTarget: events');
    if (mask) (this.#targets ??= new Map()).set(action, mask | (this.#targets.get(action) ?? 0));
  }

  #setState(bit: State, on: boolean): void {
    if (on === ((this.#state & bit) !== 0)) return;
    this.#state ^= bit;
    this.$changed();
  }

  #repeat(press: UIPress, event: UIEvent, delay: number): void {
    const context = this.layer.$context;
    if (!press.type.endsWith('Arrow')) return;
    context?.timers.at(context.now + delay, () => {
      const held = press.force > 0 && press === this.#takenPress && this.enabled && this.focused;
      if (held && this.$key(press, event)) this.#repeat(press, event, REPEAT_INTERVAL);
    });
  }

  #reaches(touch: UITouch): boolean {
    const { x, y } = touch.locationInView(this);
    const { $originX, $originY, $width, $height } = this.layer;
    const beyond = Math.max($originX - x, x - $originX - $width, $originY - y, y - $originY - $height);
    return beyond <= TOUCH_SLACK || this.pointInside({ x, y });
  }

  #click(event: UIEvent | null): void {
    this.$send(['touchUpInside'], event);
    this.$activated(event);
  }

  #finish(): void {
    this.#touch = this.#press = null;
    this.highlighted = this.#inside = false;
  }

  #cancel(event: UIEvent | null): void {
    const touch = this.#touch;
    if (!touch && !this.#press) return;
    this.#finish();
    if (touch) guard('cancelTrackingWithEvent', () => this.cancelTrackingWithEvent(event));
    this.$send(['touchCancel'], event);
  }
}
