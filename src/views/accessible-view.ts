import type { CGRect } from '../geometry/types.js';
import { checkBoolean, checkRect } from '../geometry/validate.js';
import { convertRect } from '../layers/conversion.js';
import type { CALayer } from '../layers/layer.js';
import {
  checkElements,
  checkTraits,
  checkWords,
  defaultsOf,
  tell,
  toldOf,
  traitsFor,
  type UIAccessibility,
  type UIAccessibilityTrait,
} from './accessible.js';
import { AnimatingView } from './animating-view.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';

interface Performer {
  $accessibilityPerform?(action: string): boolean;
}

/** The part of `UIView` that assistive technology meets. */
export abstract class AccessibleView extends AnimatingView {
  abstract readonly layer: CALayer;
  /** @internal */
  abstract $flags: number;

  /** Whether assistive technology meets the view as one element. Labels and controls are elements by default. */
  get isAccessibilityElement(): boolean {
    const { role, container } = defaultsOf(this as unknown as UIView);
    return toldOf(this as unknown as UIView).element ?? (!!role && !container);
  }
  set isAccessibilityElement(value: boolean) {
    tell(this as unknown as UIView, 'element', checkBoolean(value, 'isAccessibilityElement'));
  }

  /** The element's name. With null, it is a label's text or a control's title. */
  get accessibilityLabel(): string | null {
    return toldOf(this as unknown as UIView).label ?? defaultsOf(this as unknown as UIView).label ?? null;
  }
  set accessibilityLabel(value: string | null) {
    tell(this as unknown as UIView, 'label', checkWords(value, 'accessibilityLabel'));
  }

  /** What comes of acting on the element. */
  get accessibilityHint(): string | null {
    return toldOf(this as unknown as UIView).hint ?? defaultsOf(this as unknown as UIView).hint ?? null;
  }
  set accessibilityHint(value: string | null) {
    tell(this as unknown as UIView, 'hint', checkWords(value, 'accessibilityHint'));
  }

  /** The element's value in words. With null, it is the control's own. */
  get accessibilityValue(): string | null {
    return toldOf(this as unknown as UIView).value ?? defaultsOf(this as unknown as UIView).value ?? null;
  }
  set accessibilityValue(value: string | null) {
    tell(this as unknown as UIView, 'value', checkWords(value, 'accessibilityValue'));
  }

  /** The language in which the element is spoken, as a BCP 47 tag. */
  get accessibilityLanguage(): string | null {
    return toldOf(this as unknown as UIView).language ?? null;
  }
  set accessibilityLanguage(value: string | null) {
    tell(this as unknown as UIView, 'language', checkWords(value, 'accessibilityLanguage'));
  }

  /** A name for tests, which users never meet. */
  get accessibilityIdentifier(): string | null {
    return toldOf(this as unknown as UIView).identifier ?? null;
  }
  set accessibilityIdentifier(value: string | null) {
    tell(this as unknown as UIView, 'identifier', checkWords(value, 'accessibilityIdentifier'));
  }

  /** What the element is and does, such as `['button', 'selected']`. */
  get accessibilityTraits(): readonly UIAccessibilityTrait[] {
    return toldOf(this as unknown as UIView).traits ?? traitsFor(defaultsOf(this as unknown as UIView));
  }
  set accessibilityTraits(value: readonly UIAccessibilityTrait[]) {
    tell(this as unknown as UIView, 'traits', checkTraits(value));
  }

  /** The element's rect on the screen. With null, the default, it follows the view. */
  get accessibilityFrame(): CGRect {
    return {
      ...(toldOf(this as unknown as UIView).frame ?? convertRect((this as unknown as UIView).bounds, this.layer, null)),
    };
  }
  set accessibilityFrame(rect: CGRect | null) {
    tell(this as unknown as UIView, 'frame', rect === null ? null : { ...checkRect(rect, 'accessibilityFrame') });
  }

  /** Whether the view and all in it are kept from assistive technology. */
  get accessibilityElementsHidden(): boolean {
    return !!toldOf(this as unknown as UIView).hides;
  }
  set accessibilityElementsHidden(value: boolean) {
    tell(this as unknown as UIView, 'hides', checkBoolean(value, 'accessibilityElementsHidden'));
  }

  /** Whether the view, while it shows, keeps its siblings from assistive technology. */
  get accessibilityViewIsModal(): boolean {
    return !!toldOf(this as unknown as UIView).modal;
  }
  set accessibilityViewIsModal(value: boolean) {
    tell(this as unknown as UIView, 'modal', checkBoolean(value, 'accessibilityViewIsModal'));
  }

  /** The views and elements that stand for the view's content, in reading order. With null, the subviews do. */
  get accessibilityElements(): readonly UIAccessibility[] | null {
    return toldOf(this as unknown as UIView).elements ?? null;
  }
  set accessibilityElements(value: readonly UIAccessibility[] | null) {
    tell(this as unknown as UIView, 'elements', checkElements(value));
  }

  /** The length of `accessibilityElements`. A container may override this and the next two instead. */
  accessibilityElementCount(): number {
    return this.accessibilityElements?.length ?? 0;
  }

  /** One of the container's elements, or null. */
  accessibilityElementAtIndex(index: number): UIAccessibility | null {
    return this.accessibilityElements?.[index] ?? null;
  }

  /** Where an element is among the container's, or -1. */
  indexOfAccessibilityElement(element: UIAccessibility): number {
    return this.accessibilityElements?.indexOf(element) ?? -1;
  }

  /** Override this to act when the element is activated, and return true. With false it acts as if tapped. */
  accessibilityActivate(): boolean {
    return false;
  }

  /** Steps an adjustable element up. Override this in a view of your own. */
  accessibilityIncrement(): void {
    (this as Performer).$accessibilityPerform?.('increment');
  }

  /** Steps an adjustable element down. Override this in a view of your own. */
  accessibilityDecrement(): void {
    (this as Performer).$accessibilityPerform?.('decrement');
  }

  /** Override this to close the view when the user escapes from an element in it, and return true. */
  accessibilityPerformEscape(): boolean {
    return !!(this as Performer).$accessibilityPerform?.('escape');
  }

  /** Override this to hear that the page's focus has come to the element. */
  accessibilityElementDidBecomeFocused(): void {}

  /** Override this to hear that the page's focus has left the element. */
  accessibilityElementDidLoseFocus(): void {}

  /** Whether the page's focus is on the element. */
  accessibilityElementIsFocused(): boolean {
    return (this.$flags & ViewFlag.accessibilityFocus) !== 0;
  }
}
