// What the program has told a view about its accessibility. A view that has been told nothing holds nothing.
import { checkMask, mismatch } from '../geometry/validate.js';
import type { CGRect } from '../geometry/types.js';
import type { LayerContext } from '../layers/context.js';
import { ViewFlag } from './view-options.js';
import type { UIView } from './view.js';

const TRAITS = [
  'none',
  'button',
  'link',
  'header',
  'searchField',
  'image',
  'selected',
  'playsSound',
  'keyboardKey',
  'staticText',
  'summaryElement',
  'notEnabled',
  'updatesFrequently',
  'startsMediaSession',
  'adjustable',
] as const;

/** One thing that an element is or does. */
export type UIAccessibilityTrait = (typeof TRAITS)[number];

/** All the traits of an element. */
export type UIAccessibilityTraits = readonly UIAccessibilityTrait[];

/** The properties that views and `UIAccessibilityElement` share. */
export interface UIAccessibility {
  isAccessibilityElement: boolean;
  accessibilityLabel: string | null;
  accessibilityHint: string | null;
  accessibilityValue: string | null;
  accessibilityLanguage: string | null;
  accessibilityIdentifier: string | null;
  accessibilityTraits: readonly UIAccessibilityTrait[];
  get accessibilityFrame(): CGRect;
  set accessibilityFrame(rect: CGRect | null);
}

/** What the program has set. */
export interface Told {
  element?: boolean;
  label?: string | null;
  hint?: string | null;
  value?: string | null;
  language?: string | null;
  identifier?: string | null;
  traits?: readonly UIAccessibilityTrait[];
  frame?: CGRect | null;
  hides?: boolean;
  modal?: boolean;
  elements?: readonly UIAccessibility[] | null;
}

/** The part of a built-in view's description that its properties give back. */
interface Defaults extends Pick<Told, 'label' | 'hint' | 'value'> {
  role?: string;
  container?: boolean;
  selected?: boolean;
  checked?: boolean;
  disabled?: boolean;
}

/** Hears of the elements of one screen. It is called in constructors and amid changes of the tree, so it defers. */
export interface ElementWatcher {
  note(view: UIView): void;
  post(notification: string, argument: string | UIAccessibility | null): void;
}

export const watchers = /* @__PURE__ */ new WeakMap<LayerContext, ElementWatcher>();

const told = /* @__PURE__ */ new WeakMap<UIView, Told>();
const describedClasses = /* @__PURE__ */ new WeakMap<object, boolean>();
const NOTHING = {};

const ROLE_TRAITS: Readonly<Record<string, UIAccessibilityTrait>> = {
  button: 'button',
  switch: 'button',
  radio: 'button',
  tab: 'button',
  menuitem: 'button',
  heading: 'header',
  img: 'image',
  searchbox: 'searchField',
  slider: 'adjustable',
  spinbutton: 'adjustable',
  text: 'staticText',
};

export const toldOf = (view: UIView): Readonly<Told> => told.get(view) ?? NOTHING;

export const defaultsOf = (view: UIView): Defaults =>
  (view as { $accessibility?(): Defaults | null }).$accessibility?.() ?? NOTHING;

export function traitsFor({ role = '', selected, checked, disabled }: Defaults): UIAccessibilityTrait[] {
  const traits = [ROLE_TRAITS[role], (selected || checked) && 'selected', disabled && 'notEnabled'];
  return traits.filter(Boolean) as UIAccessibilityTrait[];
}

/** Says that a view would now describe itself differently. */
export function accessibilityDidChange(view: UIView): void {
  const context = view.layer.$context;
  if (context) watchers.get(context)?.note(view);
}

export function tell<Key extends keyof Told>(view: UIView, key: Key, value: Told[Key]): void {
  if (toldOf(view)[key] === value) return;
  told.set(view, { ...toldOf(view), [key]: value });
  view.$flags |= ViewFlag.accessible;
  accessibilityDidChange(view);
}

/** Whether a class below `UIView`, which alone has `$adopt`, has its own say. */
function describes(prototype: object): boolean {
  let answer = describedClasses.get(prototype);
  if (answer === undefined) {
    const names = Object.getOwnPropertyNames(prototype);
    answer =
      !names.includes('$adopt') &&
      (names.some((name) => /^(\$a|a|isA)ccessibility/.test(name)) || describes(Object.getPrototypeOf(prototype)));
    describedClasses.set(prototype, answer);
  }
  return answer;
}

/** It calls none of the view's code. */
export const mayBeElement = (view: UIView): boolean =>
  (view.$flags & ViewFlag.accessible) !== 0 || describes(Object.getPrototypeOf(view));

export function checkWords(value: string | null, name: string): string | null {
  if (value !== null && typeof value !== 'string') throw mismatch(name, 'a string or null', value);
  return value;
}

export function checkTraits(value: readonly UIAccessibilityTrait[]): readonly UIAccessibilityTrait[] {
  checkMask(value, TRAITS, 'accessibilityTraits');
  return Object.freeze(TRAITS.filter((trait, index) => index > 0 && value.includes(trait)));
}

export const isElement = (value: unknown): value is UIAccessibility => 'isAccessibilityElement' in Object(value);

export function checkElements(value: readonly UIAccessibility[] | null): readonly UIAccessibility[] | null {
  if (value === null) return null;
  if (Array.isArray(value) && [...value].every(isElement)) return Object.freeze([...value]);
  throw mismatch('accessibilityElements', 'an array of views and elements, or null', value);
}
