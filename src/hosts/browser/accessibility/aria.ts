// From an element's description to a DOM element. Words only ever go into text nodes, values and attributes.
import type { Description } from '../../../accessibility/describe.js';
import type { ElementNode } from '../../../accessibility/tree.js';
import { isScroller } from '../../../views/focus/scroller.js';

/** Labels and values are cut to this many characters. */
const MAX_WORDS = 10_000;

const CHECKABLE = ['checkbox', 'radio', 'switch'];
const SELECTABLE = ['option', 'tab', 'row'];
const RANGES = ['progressbar', 'slider', 'spinbutton'];
/** These are read by their content, and take no name. */
const SPOKEN = ['text', 'heading', 'listitem'];

type Attributes = Record<string, string | number | boolean | null | undefined>;

const join = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(', ').slice(0, MAX_WORDS);

export const isField = (element: Element): element is HTMLInputElement => element.localName !== 'div';

export function tagOf({ source, view, description: { role, secure, container } }: ElementNode): string {
  if (container || !('$accessibilitySetValue' in source) || (role !== 'textbox' && role !== 'searchbox')) return 'div';
  return isScroller(view) && !secure ? 'textarea' : 'input';
}

/** ARIA wants a number of every slider, and a program's own has only words. */
function rangeOf({ role, range, value }: Description): Attributes {
  if (range) return { 'aria-valuemin': range.min, 'aria-valuemax': range.max, 'aria-valuenow': range.now };
  if (role !== 'slider') return {};
  const now = parseFloat(value ?? '');
  if (!Number.isFinite(now)) return { 'aria-valuenow': 0 };
  return { 'aria-valuemin': Math.min(0, now), 'aria-valuemax': Math.max(100, now), 'aria-valuenow': now };
}

/** The attributes and the text of an element. A field's text is its value. */
export function ariaOf(description: Description, field: boolean): { attributes: Attributes; text: string } {
  const { role, label, value, hint, checked, selected, disabled, container, secure } = description;
  const spoken = !container && SPOKEN.includes(role);
  const ranged = RANGES.includes(role);
  const selectable = SELECTABLE.includes(role);
  const attributes: Attributes = {
    role: role === 'text' || secure ? null : role,
    type: field && secure ? 'password' : null,
    autocomplete: field ? 'off' : null,
    readonly: field && disabled ? '' : null,
    lang: description.language,
    'data-testid': description.identifier,
    'aria-label': (!spoken && join(label)) || null,
    'aria-description': join(spoken || ranged || field ? null : value, hint) || null,
    'aria-level': role === 'heading' ? 2 : null,
    'aria-checked': CHECKABLE.includes(role) ? !!checked : null,
    'aria-selected': selectable ? !!selected : null,
    'aria-pressed': role === 'button' ? selected : null,
    'aria-current': (selected && !selectable && role !== 'button') || null,
    'aria-disabled': (disabled && role !== 'text') || null,
    ...(ranged && { ...rangeOf(description), 'aria-valuetext': join(value) || null }),
  };
  // A field's value is never cut, since an edit of it becomes the view's whole text.
  return { attributes, text: field ? (value ?? '') : spoken ? join(label, value) : '' };
}
