// One element's description: a built-in view's defaults, with the program's properties over them.
import { toldOf, traitsFor, type UIAccessibilityTrait } from '../views/accessible.js';
import { UIImageView } from '../views/image-view.js';
import { UIView } from '../views/view.js';
import type { UIAccessibilityElement } from './accessibility-element.js';
import type { DescribedView, ElementDescription, ElementRole } from './element.js';

export type Source = UIView | UIAccessibilityElement;

export interface Description extends ElementDescription {
  readonly identifier: string | null;
  readonly language: string | null;
  readonly secure: boolean;
}

/** The first that applies wins. */
const ROLES: readonly (readonly [UIAccessibilityTrait, ElementRole])[] = [
  ['adjustable', 'slider'],
  ['link', 'link'],
  ['button', 'button'],
  ['keyboardKey', 'button'],
  ['searchField', 'searchbox'],
  ['header', 'heading'],
  ['image', 'img'],
  ['staticText', 'text'],
];

export const isSecure = (source: Source): boolean => (source as { secureTextEntry?: boolean }).secureTextEntry === true;

/** Null for what is neither an element nor a named group. It runs the program's overrides. */
export function describeElement(source: Source): Description | null {
  const isView = source instanceof UIView;
  const label = source.accessibilityLabel;
  const container = !source.isAccessibilityElement;
  const described = source as DescribedView;
  const built = described.$accessibility?.() ?? (container ? null : described.$accessibilityAsElement?.());
  if (container && !built?.container && !(isView && !built && toldOf(source).label)) return null;

  const traits = source.accessibilityTraits;
  const usual = traitsFor(built ?? {});
  const added = ROLES.find(([trait]) => traits.includes(trait) && !usual.includes(trait))?.[1];
  const plain = source instanceof UIImageView ? 'img' : 'text';
  const role = container ? (built?.role ?? 'group') : (added ?? (built && !built.container ? built.role : plain));
  const secure = isSecure(source);
  const value = secure ? null : source.accessibilityValue;
  if (role === 'text' && !label && !value) return null;
  const selected = traits.includes('selected');
  return {
    ...built,
    role,
    container,
    label,
    value,
    secure,
    hint: source.accessibilityHint,
    identifier: source.accessibilityIdentifier,
    language: source.accessibilityLanguage,
    selected: built?.checked === undefined && selected ? true : built?.selected,
    disabled: built?.disabled || traits.includes('notEnabled'),
  };
}
