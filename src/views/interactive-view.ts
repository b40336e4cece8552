import { checkBoolean, mismatch } from '../geometry/validate.js';
import { AccessibleView } from './accessible-view.js';
import { windowOf } from './hierarchy.js';
import { cursors, hovering, recognizerLists } from './input/attachments.js';
import type { UIEvent } from './input/event.js';
import type { UIGestureRecognizer } from './input/recognizer.js';
import type { UITouch } from './input/touch.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';
import type { UIWindow } from './window.js';

function checkRecognizer(recognizer: UIGestureRecognizer, name: string): UIGestureRecognizer {
  if (!recognizer?.$attach) throw mismatch(name, 'a UIGestureRecognizer', recognizer);
  return recognizer;
}

/** The part of `UIView` that takes touches, gestures and the focus. */
export abstract class InteractiveView extends AccessibleView {
  /** Whether the view and its subviews can be hit. The default is true. */
  get userInteractionEnabled(): boolean {
    return !(this.$flags & ViewFlag.ignoresInteraction);
  }
  set userInteractionEnabled(value: boolean) {
    this.$setFlag(ViewFlag.ignoresInteraction, !checkBoolean(value, 'userInteractionEnabled'));
  }

  /** Whether the view takes more than one touch at a time. */
  get multipleTouchEnabled(): boolean {
    return (this.$flags & ViewFlag.multipleTouch) !== 0;
  }
  set multipleTouchEnabled(value: boolean) {
    this.$setFlag(ViewFlag.multipleTouch, checkBoolean(value, 'multipleTouchEnabled'));
  }

  /** Whether the view, while it is touched, keeps touches from the other views of its window. */
  get exclusiveTouch(): boolean {
    return (this.$flags & ViewFlag.exclusiveTouch) !== 0;
  }
  set exclusiveTouch(value: boolean) {
    this.$setFlag(ViewFlag.exclusiveTouch, checkBoolean(value, 'exclusiveTouch'));
  }

  /** The recognisers that watch the touches of the view and its subviews, in the order in which they were added. */
  get gestureRecognizers(): readonly UIGestureRecognizer[] {
    return recognizerLists.get(this as unknown as UIView) ?? [];
  }
  set gestureRecognizers(value: readonly UIGestureRecognizer[]) {
    if (!Array.isArray(value)) throw mismatch('gestureRecognizers', 'an array', value);
    const list = new Set(value.map((each: UIGestureRecognizer) => checkRecognizer(each, 'each of gestureRecognizers')));
    for (const each of recognizerLists.get(this as unknown as UIView) ?? []) if (!list.has(each)) each.$attach(null);
    for (const each of list) each.$attach(this as unknown as UIView);
  }

  /** The CSS cursor to show over the view, such as `'pointer'`. With null, the default, it is the superview's. */
  get cursor(): string | null {
    return cursors.get(this as unknown as UIView) ?? null;
  }
  set cursor(value: string | null) {
    if (value !== null && typeof value !== 'string') throw mismatch('cursor', 'a CSS cursor or null', value);
    cursors.set(this as unknown as UIView, value);
    hovering.wanted = true;
    windowOf(this as unknown as UIView)?.screen?.$input?.hover.recheck();
  }

  /** Whether keys can move the focus to the view. The default is false. */
  get canBecomeFocused(): boolean {
    return (this.$flags & ViewFlag.focusable) !== 0;
  }
  set canBecomeFocused(value: boolean) {
    this.$setFlag(ViewFlag.focusable, checkBoolean(value, 'canBecomeFocused'));
    this.layer.$context?.setNeedsCommit();
  }

  /** Whether the view has its window's focus. */
  get focused(): boolean {
    return windowOf(this as unknown as UIView)?.$focusedView === (this as unknown as UIView);
  }

  /** The ring that marks the view while it is focused. Set null for a view that shows its focus itself. */
  get focusEffect(): 'halo' | null {
    return this.$flags & ViewFlag.noFocusRing ? null : 'halo';
  }
  set focusEffect(value: 'halo' | null) {
    if (value !== null && value !== 'halo') throw mismatch('focusEffect', "'halo' or null", value);
    this.$setFlag(ViewFlag.noFocusRing, !value);
    this.layer.$context?.setNeedsCommit();
  }

  /** Lets a recogniser watch the touches of the view and its subviews. It leaves its former view. */
  addGestureRecognizer(recognizer: UIGestureRecognizer): void {
    checkRecognizer(recognizer, 'addGestureRecognizer: the recognizer').$attach(this as unknown as UIView);
  }

  /** Takes a recogniser off the view, and cancels its gesture. */
  removeGestureRecognizer(recognizer: UIGestureRecognizer): void {
    if (checkRecognizer(recognizer, 'removeGestureRecognizer: the recognizer').view === (this as unknown as UIView))
      recognizer.$attach(null);
  }

  /** Override this to refuse a gesture that is about to begin on this view, or with a touch that began in it. */
  gestureRecognizerShouldBegin(_recognizer: UIGestureRecognizer): boolean {
    return true;
  }

  /** Makes the first responder resign, if it is the view or inside it. With `force` it cannot refuse. */
  endEditing(force = false): boolean {
    const window = windowOf(this as unknown as UIView);
    let responder = window?.$firstResponder;
    while (responder && responder !== (this as unknown as UIView)) responder = responder.nextResponder();
    return !responder || (window as UIWindow).$resignFirstResponder(force);
  }

  /** @internal For how many seconds a touch that has begun in a descendant is kept from it. Lifting ends the wait. */
  $touchDelay?(touch: UITouch): number;

  /** @internal Asked just before a descendant gets `touchesBegan`. With false, it never hears of those touches. */
  $admitsTouches?(touches: readonly UITouch[], event: UIEvent, view: UIView): boolean;

  /** @internal */
  $setFlag(flag: ViewFlag, on: boolean): void {
    this.$flags = on ? this.$flags | flag : this.$flags & ~flag;
  }
}
