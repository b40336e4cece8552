import { applyOptions } from '../geometry/options.js';
import type { CGRect } from '../geometry/types.js';
import { checkBoolean, checkRect, mismatch } from '../geometry/validate.js';
import { convertRect } from '../layers/conversion.js';
import {
  accessibilityDidChange,
  checkTraits,
  checkWords,
  type Told,
  type UIAccessibility,
  type UIAccessibilityTrait,
} from '../views/accessible.js';
import { ViewFlag } from '../views/view-options.js';
import { UIView } from '../views/view.js';

/** Any of an element's writable properties. */
export interface UIAccessibilityElementOptions extends Partial<UIAccessibility> {
  accessibilityContainer?: UIView | null;
  accessibilityFrameInContainerSpace?: CGRect | null;
}

/** Stands for something that is no view, such as a part of a drawing. Its container lists it among its elements. */
export class UIAccessibilityElement implements UIAccessibility {
  /** @internal A mask of `ViewFlag`. */
  $flags = 0;
  readonly #told: Told = {};
  #container: UIView | null = null;
  #localFrame: CGRect | null = null;

  constructor(options?: UIAccessibilityElementOptions) {
    applyOptions(this, UIAccessibilityElement, options);
  }

  /** The view that holds the element. */
  get accessibilityContainer(): UIView | null {
    return this.#container;
  }
  set accessibilityContainer(view: UIView | null) {
    if (view !== null && !(view instanceof UIView)) throw mismatch('accessibilityContainer', 'a UIView or null', view);
    this.#container = view;
    this.#tell({});
  }

  /** Whether assistive technology meets the element. The default is true. */
  get isAccessibilityElement(): boolean {
    return this.#told.element ?? true;
  }
  set isAccessibilityElement(value: boolean) {
    this.#tell({ element: checkBoolean(value, 'isAccessibilityElement') });
  }

  /** The element's name. */
  get accessibilityLabel(): string | null {
    return this.#told.label ?? null;
  }
  set accessibilityLabel(value: string | null) {
    this.#tell({ label: checkWords(value, 'accessibilityLabel') });
  }

  /** What comes of acting on the element. */
  get accessibilityHint(): string | null {
    return this.#told.hint ?? null;
  }
  set accessibilityHint(value: string | null) {
    this.#tell({ hint: checkWords(value, 'accessibilityHint') });
  }

  /** The element's value in words. */
  get accessibilityValue(): string | null {
    return this.#told.value ?? null;
  }
  set accessibilityValue(value: string | null) {
    this.#tell({ value: checkWords(value, 'accessibilityValue') });
  }

  /** The language in which the element is spoken, as a BCP 47 tag. */
  get accessibilityLanguage(): string | null {
    return this.#told.language ?? null;
  }
  set accessibilityLanguage(value: string | null) {
    this.#tell({ language: checkWords(value, 'accessibilityLanguage') });
  }

  /** A name for tests, which users never meet. */
  get accessibilityIdentifier(): string | null {
    return this.#told.identifier ?? null;
  }
  set accessibilityIdentifier(value: string | null) {
    this.#tell({ identifier: checkWords(value, 'accessibilityIdentifier') });
  }

  /** What the element is and does, such as `['button', 'selected']`. */
  get accessibilityTraits(): readonly UIAccessibilityTrait[] {
    return this.#told.traits ?? [];
  }
  set accessibilityTraits(value: readonly UIAccessibilityTrait[]) {
    this.#tell({ traits: checkTraits(value) });
  }

  /** The element's rect on the screen. Setting it clears `accessibilityFrameInContainerSpace`. */
  get accessibilityFrame(): CGRect {
    if (this.#localFrame) return convertRect(this.#localFrame, this.#container?.layer ?? null, null);
    return { x: 0, y: 0, width: 0, height: 0, ...this.#told.frame };
  }
  set accessibilityFrame(rect: CGRect | null) {
    this.#tell({ frame: rect === null ? null : { ...checkRect(rect, 'accessibilityFrame') } });
    this.#localFrame = null;
  }

  /** The element's rect in its container, with which it then moves. The default is null. */
  get accessibilityFrameInContainerSpace(): CGRect | null {
    return this.#localFrame && { ...this.#localFrame };
  }
  set accessibilityFrameInContainerSpace(rect: CGRect | null) {
    this.#localFrame = rect === null ? null : { ...checkRect(rect, 'accessibilityFrameInContainerSpace') };
    this.#tell({});
  }

  /** Override this to act when the element is activated, and return true. With false, its middle is tapped. */
  accessibilityActivate(): boolean {
    return false;
  }

  /** Override this to step an adjustable element up. */
  accessibilityIncrement(): void {}

  /** Override this to step an adjustable element down. */
  accessibilityDecrement(): void {}

  /** Override this to act when the user escapes from the element, and return true. */
  accessibilityPerformEscape(): boolean {
    return false;
  }

  /** Override this to hear that the page's focus has come to the element. */
  accessibilityElementDidBecomeFocused(): void {}

  /** Override this to hear that the page's focus has left the element. */
  accessibilityElementDidLoseFocus(): void {}

  /** Whether the page's focus is on the element. */
  accessibilityElementIsFocused(): boolean {
    return (this.$flags & ViewFlag.accessibilityFocus) !== 0;
  }

  #tell(change: Told): void {
    Object.assign(this.#told, change);
    if (this.#container) accessibilityDidChange(this.#container);
  }
}

/** The view that an element is, or that holds it. */
export function viewOf(element: UIAccessibility): UIView | null {
  return element instanceof UIView ? element : ((element as UIAccessibilityElement).accessibilityContainer ?? null);
}
