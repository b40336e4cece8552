// An editor for one property, chosen by the kind of its value.
import { UIColor } from '../graphics/color.js';
import { element, short } from './dom.js';
import { peek } from './layers.js';

export interface Field {
  readonly element: HTMLElement;
  /** Shows the present value, but not over what is being typed. */
  refresh(): void;
}

interface Editor {
  readonly parts: HTMLElement[];
  show(value: unknown): void;
}

/** `change` takes the present value and gives the new one. It may throw. */
type Assign = (change: (present: unknown) => unknown) => void;

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  width: 'w',
  height: 'h',
  bottom: 'b',
  left: 'l',
  right: 'r',
  top: 't',
};

function isNumberRecord(value: unknown): value is Record<string, number> {
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const members = Object.values(value);
  return members.length > 0 && members.length <= 16 && members.every((member) => typeof member === 'number');
}

function textInput(label: string, commit: (text: string) => void): HTMLInputElement {
  const input = element('input', { 'aria-label': label, spellcheck: 'false', autocomplete: 'off' });
  const finish = (): void => {
    delete input.dataset.typing;
    commit(input.value);
  };
  input.addEventListener('input', () => (input.dataset.typing = ''));
  input.addEventListener('change', finish);
  input.addEventListener('blur', () => delete input.dataset.typing);
  return input;
}

function put(input: HTMLInputElement, text: string): void {
  if (!('typing' in input.dataset) && input.value !== text) input.value = text;
}

/** The arrow keys step by 1, by 10 with Shift, and by 0.1 with Alt. */
function numberInput(label: string, commit: (make: () => number) => void): HTMLInputElement {
  const parse = (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isNaN(value)) throw new TypeError(`${label} must be a number, not ${JSON.stringify(text)}`);
    return value;
  };
  const input = textInput(label, (text) => commit(() => parse(text)));
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    delete input.dataset.typing;
    const step = (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);
    commit(() => Number(short(parse(input.value) + step)));
  });
  return input;
}

function hexOf({ red, green, blue, alpha }: UIColor): string {
  const channels = alpha === 1 ? [red, green, blue] : [red, green, blue, alpha];
  return `#${channels
    .map((channel) =>
      Math.round(channel * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

function colorEditor(name: string, assign: Assign): Editor {
  const well = element('input', { type: 'color', 'aria-label': `${name} picker` });
  const input = textInput(name, (text) => assign(() => text.trim() || null));
  input.placeholder = 'none';
  well.addEventListener('input', () =>
    assign((present) => new UIColor({ cgColor: well.value, alpha: (present as UIColor | null)?.alpha || 1 })),
  );
  return {
    parts: [well, input],
    show(value) {
      const color = value instanceof UIColor ? value : null;
      put(input, color ? (color.$pattern ? 'pattern' : hexOf(color)) : '');
      put(well, color ? hexOf(color).slice(0, 7) : '#000000');
      well.classList.toggle('empty', !color?.alpha);
    },
  };
}

function recordEditor(name: string, keys: string[], assign: Assign): Editor {
  const inputs = keys.map((key) =>
    numberInput(`${name}.${key}`, (make) => assign((present) => ({ ...(present as object), [key]: make() }))),
  );
  const prefix = (key: string): string[] => (keys.length > 6 ? [] : [ABBREVIATIONS[key] ?? key]);
  const cells = keys.map((key, i) => element('label', { title: key }, ...prefix(key), inputs[i]));
  return {
    parts: [element('div', { class: `record of-${keys.length}` }, ...cells)],
    show: (value) => keys.forEach((key, i) => put(inputs[i], isNumberRecord(value) ? short(value[key] ?? 0) : '')),
  };
}

function editorFor(name: string, value: unknown, assign: Assign): Editor | null {
  if (value instanceof UIColor || (value === null && name.endsWith('Color'))) return colorEditor(name, assign);
  if (isNumberRecord(value)) return recordEditor(name, Object.keys(value), assign);
  if (typeof value === 'boolean') {
    const box = element('input', { type: 'checkbox', 'aria-label': name });
    box.addEventListener('change', () => assign(() => box.checked));
    return { parts: [box], show: (present) => (box.checked = present === true) };
  }
  if (typeof value === 'number') {
    const input = numberInput(name, assign);
    return { parts: [input], show: (present) => put(input, typeof present === 'number' ? short(present) : '') };
  }
  if (typeof value !== 'string' && !(value === null && /^(name|text|title|placeholder)$/.test(name))) return null;
  // A field holds one line, so line breaks are written as they are in source code.
  const unescape = (text: string): string => text.replace(/\\([\\n])/g, (_, code) => (code === 'n' ? '\n' : '\\'));
  const escape = (text: string): string => text.replace(/[\\\n]/g, (code) => (code === '\n' ? '\\n' : '\\\\'));
  const input = textInput(name, (text) => assign(() => unescape(text)));
  return { parts: [input], show: (present) => put(input, typeof present === 'string' ? escape(present) : '') };
}

/** Null for a value that cannot be typed, such as an image. What the setter refuses is shown under the field. */
export function makeField(target: object, name: string, didChange: () => void): Field | null {
  const error = element('div', { class: 'error', role: 'alert' });
  const editor = editorFor(name, peek(target, name), (change) => {
    try {
      Reflect.set(target, name, change(peek(target, name)));
      error.textContent = '';
    } catch (cause) {
      error.textContent = cause instanceof Error ? cause.message : String(cause);
    }
    didChange();
  });
  if (!editor) return null;
  const label = element('span', { class: 'name', title: name }, name);
  return {
    element: element('div', { class: 'field' }, label, element('div', { class: 'value' }, ...editor.parts), error),
    refresh: () => editor.show(peek(target, name)),
  };
}
