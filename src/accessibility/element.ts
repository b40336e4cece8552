// How a view says what it is to assistive technology, and that this has changed. It holds no state for any view.
import { accessibilityDidChange as tellWatcher } from '../views/accessible.js';
import type { UIView } from '../views/view.js';

/** ARIA's names. */
export type ElementRole =
  | 'alertdialog'
  | 'button'
  | 'checkbox'
  | 'dialog'
  | 'group'
  | 'heading'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'menu'
  | 'menuitem'
  | 'navigation'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'searchbox'
  | 'slider'
  | 'spinbutton'
  | 'switch'
  | 'tab'
  | 'tablist'
  | 'text'
  | 'textbox'
  | 'toolbar';

/** A view's defaults. What the program sets through the `accessibility…` properties wins over them. */
export interface ElementDescription {
  readonly role: ElementRole;
  readonly label?: string | null;
  /** The value in words. Never secure text. */
  readonly value?: string | null;
  readonly hint?: string | null;
  readonly range?: { readonly min: number; readonly max: number; readonly now: number };
  readonly checked?: boolean;
  /** For a button, this is "pressed". */
  readonly selected?: boolean;
  readonly disabled?: boolean;
  /** Nothing outside the element can be reached while it shows. */
  readonly modal?: boolean;
  /** Its subviews are elements too. Otherwise they are mere parts of its picture. */
  readonly container?: boolean;
}

export type ElementAction = 'activate' | 'increment' | 'decrement' | 'escape';

/** What a view that is accessible by default implements. */
export interface DescribedView {
  /** With null, the view is no element, and its subviews are looked at. */
  $accessibility?(): ElementDescription | null;
  /** The defaults of a view that has no description, once the program has made it an element. */
  $accessibilityAsElement?(): ElementDescription;
  /** Does what a user's touch would do, events included, and says whether the action applies. */
  $accessibilityPerform?(action: ElementAction): boolean;
  /** Replaces a text box's text as typing would. */
  $accessibilitySetValue?(text: string, caret: number): boolean;
}

/** The user's wishes, which the host keeps up to date. */
export const accessibilitySettings = { reduceMotion: false };

/** They hear of every view, on a screen or not. A screen's own mirror is among the `watchers` instead. */
export const elementObservers = /* @__PURE__ */ new Set<(view: UIView) => void>();

/** Says that `$accessibility` would now answer differently. It may be called in a constructor, so observers defer. */
export function accessibilityDidChange(view: UIView): void {
  tellWatcher(view);
  if (elementObservers.size > 0) for (const observer of elementObservers) observer(view);
}
