// Looks built-in words up in the program's language, and tells the views that show them when that changes.
import { accessibilityDidChange } from '../../accessibility/element.js';
import { mismatch } from '../../geometry/validate.js';
import type { UIView } from '../../views/view.js';
import { LANGUAGES, TRANSLATIONS } from './translations.js';

const MAX_LENGTH = 1000;

/** A view that keeps a word, and does not look it up in each layout, replaces it in this method. */
type Reader = UIView & { $wordsDidChange?(): void };

let current = 'en';
const added = /* @__PURE__ */ new Map<string, Map<string, string>>();
const known = /* @__PURE__ */ new WeakSet<Reader>();
const readers = /* @__PURE__ */ new Set<WeakRef<Reader>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Reader>>((reader) => readers.delete(reader));

/** Tries `de-CH`, then `de`, then the program's own English. */
export function translate(english: string, language: string): string {
  for (let tag = language; tag; tag = tag.slice(0, Math.max(0, tag.lastIndexOf('-')))) {
    const builtIn = Object.hasOwn(TRANSLATIONS, english) ? TRANSLATIONS[english][LANGUAGES.indexOf(tag)] : undefined;
    const word = added.get(tag)?.get(english) ?? builtIn;
    if (word !== undefined) return word;
  }
  return added.get('en')?.get(english) ?? english;
}

/** A word in the present language. When that changes, the view is laid out and described again. */
export function localized(english: string, view: Reader | null = null, ...values: (string | number)[]): string {
  if (view && !known.has(view)) {
    const reader = new WeakRef(view);
    known.add(view);
    readers.add(reader);
    collected.register(view, reader);
  }
  const word = translate(english, current);
  return values.length > 0 ? word.replace(/\{(\d)\}/g, (mark, index: string) => `${values[+index] ?? mark}`) : word;
}

function tellReaders(): void {
  for (const reader of [...readers]) {
    const view = reader.deref();
    if (!view) continue;
    view.$wordsDidChange?.();
    view.layer.setNeedsLayout();
    accessibilityDidChange(view);
  }
}

function checkLanguage(value: string, name: string): string {
  try {
    if (typeof value === 'string') return Intl.getCanonicalLocales(value)[0];
  } catch {
    // Intl's own error names no property.
  }
  throw mismatch(name, "a language tag such as 'de' or 'fr-CA'", value);
}

/** The words that Quadkit shows and speaks of its own accord, on every screen. English, German and French are built in. */
export class UILocalization {
  private constructor() {}

  /** A language tag. The default is `'en'`. Views that are showing follow a change. */
  static get language(): string {
    return current;
  }
  static set language(value: string) {
    const language = checkLanguage(value, 'UILocalization.language');
    if (language === current) return;
    current = language;
    tellReaders();
  }

  /** The English of every built-in word, for a translator. `{0}` and `{1}` stand for values. */
  static get builtInWords(): string[] {
    return Object.keys(TRANSLATIONS);
  }

  /** Adds or replaces words of a language, each under its English. They may be the program's own, too. */
  static addWords(language: string, words: Readonly<Record<string, string>>): void {
    const tag = checkLanguage(language, 'addWords: language');
    if (typeof words !== 'object' || !words || Symbol.iterator in words) {
      throw mismatch('addWords: words', 'a plain object of strings', words);
    }
    const entries = Object.entries(words);
    for (const [english, word] of entries) {
      if (typeof word === 'string' && word.length > 0 && word.length <= MAX_LENGTH) continue;
      throw mismatch(`addWords: the word for "${english}"`, `a string of 1 to ${MAX_LENGTH} characters`, word);
    }
    const table = added.get(tag) ?? new Map<string, string>();
    for (const [english, word] of entries) table.set(english, word);
    added.set(tag, table);
    tellReaders();
  }

  /** A word in the present language, or else the English, with the values in place of `{0}` to `{9}`. */
  static localizedString(english: string, ...values: (string | number)[]): string {
    if (typeof english !== 'string') throw mismatch('localizedString: the English', 'a string', english);
    return localized(english, null, ...values);
  }
}
