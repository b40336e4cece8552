import { checkFunction, mismatch } from '../../geometry/validate.js';
import { checkIndex } from './checks.js';

/** The name of the property that holds an object's text, or a function that gives the text. */
type Selector<T> = (keyof T & string) | ((object: T) => string);

const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const OTHER = '#';

/** By language. Alphabets of other scripts are followed by the Latin one. */
const ALPHABETS: Readonly<Record<string, string>> = {
  da: 'A-ZÆØÅ',
  el: 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩA-Z',
  es: 'ABCDEFGHIJKLMNÑOPQRSTUVWXYZ',
  fi: 'A-ZÅÄÖ',
  ja: 'あかさたなはまやらわA-Z',
  ko: 'ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎA-Z',
  nb: 'A-ZÆØÅ',
  no: 'A-ZÆØÅ',
  pl: 'AĄBCĆDEĘFGHIJKLŁMNŃOÓPQRSŚTUVWXYZŹŻ',
  ru: 'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЫЭЮЯA-Z',
  sv: 'A-ZÅÄÖ',
  tr: 'ABCÇDEFGĞHIİJKLMNOÖPQRSŞTUÜVWXYZ',
  uk: 'АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЮЯA-Z',
};

const SCRIPTS = [
  /^\p{sc=Latin}/u,
  /^\p{sc=Greek}/u,
  /^\p{sc=Cyrillic}/u,
  /^[\p{sc=Hira}\p{sc=Kana}]/u,
  /^\p{sc=Hang}/u,
];
const scriptOf = (text: string): number => SCRIPTS.findIndex((script) => script.test(text));

let current: UILocalizedIndexedCollation | undefined;

function textOf<T>(object: T, selector: Selector<T>, action: string): string {
  if (typeof selector !== 'string') checkFunction(selector, `${action}: a selector that is no property's name`);
  const text: unknown = typeof selector === 'string' ? object?.[selector] : selector(object);
  if (typeof text !== 'string') throw mismatch(`${action}: the text of an object`, 'a string', text);
  return text;
}

/** Estonian has Z after S, and Lithuanian files Y with I. */
function latinInOrder({ compare }: Intl.Collator): string[] {
  return [...LATIN].sort(compare).filter((letter, i, all) => i === 0 || compare(all[i - 1], letter) !== 0);
}

/** Sorts objects into the sections of an alphabet, for a table with an index. */
export class UILocalizedIndexedCollation {
  /** The letters of the alphabet, and then `'#'` for all that begins otherwise. */
  readonly sectionTitles: readonly string[];
  /** The titles for the index. */
  readonly sectionIndexTitles: readonly string[];
  readonly #order: Intl.Collator;
  readonly #letters: Intl.Collator;
  readonly #scripts: readonly number[];

  /** `locale` is a language tag such as `'sv'`. The default is the user's. */
  constructor({ locale }: { locale?: string } = {}) {
    try {
      this.#order = new Intl.Collator(locale, { numeric: true });
    } catch {
      throw mismatch('locale', "a language tag such as 'en-GB'", locale);
    }
    this.#letters = new Intl.Collator(locale, { sensitivity: 'base' });
    const [language] = this.#order.resolvedOptions().locale.split('-');
    const alphabet = ALPHABETS[language]?.replace('A-Z', LATIN);
    const letters = alphabet ? [...alphabet] : latinInOrder(this.#letters);
    this.#scripts = letters.map(scriptOf);
    this.sectionTitles = this.sectionIndexTitles = Object.freeze([...letters, OTHER]);
  }

  /** The collation for the user's locale. */
  static currentCollation(): UILocalizedIndexedCollation {
    return (current ??= new UILocalizedIndexedCollation());
  }

  /** The section in which an object belongs. */
  sectionForObject<T>(object: T, selector: Selector<T>): number {
    const text = textOf(object, selector, 'sectionForObject').trimStart();
    const script = scriptOf(text);
    const section = this.#scripts.findLastIndex(
      (each, i) => each === script && this.#letters.compare(this.sectionTitles[i], text) <= 0,
    );
    return section < 0 ? this.#scripts.length : section;
  }

  /** The section to which a title of the index leads. */
  sectionForSectionIndexTitleAtIndex(index: number): number {
    return Math.min(checkIndex(index, 'sectionForSectionIndexTitleAtIndex: index'), this.#scripts.length);
  }

  /** A sorted copy. Numbers within the text are compared by value. */
  sortedArrayFromArray<T>(array: readonly T[], selector: Selector<T>): T[] {
    if (!Array.isArray(array as unknown)) throw mismatch('sortedArrayFromArray: array', 'an array', array);
    return array
      .map((object) => ({ object, text: textOf(object, selector, 'sortedArrayFromArray').trimStart() }))
      .sort((a, b) => this.#order.compare(a.text, b.text))
      .map(({ object }) => object);
  }
}
