// The on-screen keyboard's languages, as data, and the rows that each type of keyboard makes of them.
import { mismatch } from '../../geometry/validate.js';
import { checkList } from '../theme/parts.js';
import { translate, UILocalization } from '../theme/words.js';
import type { UIKeyboardType } from './traits.js';

const ENGLISH_WORDS = {
  default: 'return',
  go: 'Go',
  google: 'Google',
  join: 'Join',
  next: 'Next',
  route: 'Route',
  search: 'Search',
  send: 'Send',
  yahoo: 'Yahoo',
  done: 'Done',
  emergencyCall: 'SOS',
  space: 'space',
  shift: 'Shift',
  backspace: 'Backspace',
  language: 'Next language',
  hide: 'Hide keyboard',
  clear: 'Clear text',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  select: 'Select',
  selectAll: 'Select All',
};

/** The titles of the Return key by its type, the names of other keys, and the edit menu's commands. */
export type UIKeyboardWords = Readonly<Record<keyof typeof ENGLISH_WORDS, string>>;

/** A language for the on-screen keyboard. A row is a string with a space between its keys. */
export interface UIKeyboardLayout {
  /** A language tag, which also decides how letters become capitals. */
  readonly language: string;
  /** Shown on the space bar when there is more than one layout. */
  readonly name: string;
  /** The rows of small letters. */
  readonly letters: readonly string[];
  /** The rows of a further page of letters. */
  readonly accents?: readonly string[];
  /** The currency sign on the page of numbers. */
  readonly currency?: string;
  /** Keys that are left out are English, and the edit menu's commands come from `UILocalization`. */
  readonly words?: Partial<UIKeyboardWords>;
}

const LAYOUTS: Readonly<Record<string, UIKeyboardLayout>> = {
  en: {
    language: 'en',
    name: 'English',
    letters: ['q w e r t y u i o p', 'a s d f g h j k l', 'z x c v b n m'],
    accents: ['à á â ä å æ ç è é ê', 'ë í î ï ñ ó ô ö ø', 'œ ß ù ú û ü ÿ'],
    currency: '$',
  },
  de: {
    language: 'de',
    name: 'Deutsch',
    letters: ['q w e r t z u i o p ü', 'a s d f g h j k l ö ä', 'y x c v b n m ß'],
    accents: ['à á â å æ ç č è é ê', 'ë ğ í î ï ł ñ ó ô', 'ø œ ş š ú û ž'],
    currency: '€',
    words: {
      default: 'Eingabe',
      go: 'Los',
      join: 'Beitreten',
      next: 'Weiter',
      search: 'Suchen',
      send: 'Senden',
      done: 'Fertig',
      emergencyCall: 'Notruf',
      space: 'Leerzeichen',
      shift: 'Umschalttaste',
      backspace: 'Rücktaste',
      language: 'Nächste Sprache',
      hide: 'Tastatur ausblenden',
    },
  },
  fr: {
    language: 'fr',
    name: 'Français',
    letters: ['a z e r t y u i o p', 'q s d f g h j k l m', "w x c v b n '"],
    accents: ['à â æ ç é è ê ë î ï', 'ô œ ù û ü ÿ « » ’', 'á ä í ñ ó ö ú'],
    currency: '€',
    words: {
      default: 'retour',
      go: 'Accéder',
      join: 'Rejoindre',
      next: 'Suivant',
      route: 'Itinéraire',
      search: 'Rechercher',
      send: 'Envoyer',
      done: 'OK',
      emergencyCall: 'Urgence',
      space: 'espace',
      shift: 'Majuscule',
      backspace: 'Effacer',
      language: 'Langue suivante',
      hide: 'Masquer le clavier',
    },
  },
};

const MAX_ROWS = 6;
const MAX_KEYS = 20;

function checkRows(rows: readonly string[], name: string): readonly string[] {
  if (rows?.length === 0) throw mismatch(`the length of ${name}`, 'at least 1', 0);
  return checkList(rows, name, MAX_ROWS, (row, each) => {
    if (typeof row !== 'string' || !/^\S{1,16}( \S{1,16})*$/.test(row) || row.split(' ').length > MAX_KEYS) {
      throw mismatch(each, `1 to ${MAX_KEYS} keys with a space between them`, row);
    }
  });
}

/** A built-in layout by its language, or a checked copy of the program's own. */
export function toLayout(value: UIKeyboardLayout | string, name: string): UIKeyboardLayout {
  const layout = typeof value === 'string' && Object.hasOwn(LAYOUTS, value) ? LAYOUTS[value] : value;
  if (typeof layout !== 'object' || layout === null) throw mismatch(name, "'en', 'de', 'fr' or a layout", value);
  const { language, name: title, currency = '$', words = {} } = layout;
  for (const [key, text] of Object.entries({ ...words, language, name: title, currency })) {
    if (typeof text !== 'string' || !/^.{1,64}$/.test(text)) throw mismatch(`${name}: ${key}`, 'a short string', text);
  }
  try {
    Intl.getCanonicalLocales(language);
  } catch {
    throw mismatch(`${name}: language`, 'a language tag', language);
  }
  const accents = layout.accents && checkRows(layout.accents, `${name}: accents`);
  const letters = checkRows(layout.letters, `${name}: letters`);
  return Object.freeze({ language, name: title, currency, words: Object.freeze({ ...words }), letters, accents });
}

const EDITING_WORDS = ['clear', 'cut', 'copy', 'paste', 'select', 'selectAll'] as const;

/** The words for editing are in the program's language. While that is plain English, they follow the layout. */
export function wordsOf(layout: UIKeyboardLayout): UIKeyboardWords {
  const words = { ...ENGLISH_WORDS };
  const language = UILocalization.language === 'en' ? layout.language : UILocalization.language;
  for (const key of EDITING_WORDS) words[key] = translate(words[key], language);
  return Object.assign(words, layout.words);
}

export type Page = 'letters' | 'accents' | 'numbers' | 'symbols' | 'pad';

export interface KeySpec {
  readonly kind: 'text' | 'space' | 'return' | 'shift' | 'backspace' | 'language' | 'hide' | 'page';
  /** What it types, or for a page key, says. */
  readonly text?: string;
  readonly page?: Page;
  /** In widths of a letter. With none, the key shares what is left of the row. */
  readonly width?: number;
}

const keysOf = (row: string): KeySpec[] => row.split(' ').map((text) => ({ kind: 'text', text, width: 1 }));
const pageKey = (text: string, page: Page, width?: number): KeySpec => ({ kind: 'page', text, page, width });

export function firstPage(type: UIKeyboardType): Page {
  if (type === 'numberPad' || type === 'phonePad') return 'pad';
  return type === 'numbersAndPunctuation' ? 'numbers' : 'letters';
}

function padRows(type: UIKeyboardType): KeySpec[][] {
  const [backspace, hide, enter] = (['backspace', 'hide', 'return'] as const).map((kind): KeySpec => ({
    kind,
    width: 1,
  }));
  const [low, middle, high] = ['1 2 3', '4 5 6', '7 8 9'].map(keysOf);
  if (type === 'numberPad') return [low, middle, high, [hide, ...keysOf('0'), backspace]];
  const leave = type === 'namePhonePad' ? pageKey('ABC', 'letters', 1) : hide;
  return [
    [...low, backspace],
    [...middle, ...keysOf('+')],
    [...high, leave],
    [...keysOf('* 0 #'), enter],
  ];
}

/** The keys of one page, row by row. */
export function rowsOf(
  layout: UIKeyboardLayout,
  type: UIKeyboardType,
  page: Page,
  switchesLanguage: boolean,
): KeySpec[][] {
  if (page === 'pad') return padRows(type);
  const ascii = type === 'asciiCapable' || type === 'alphabet';
  // A script with no Latin letters cannot serve where only ASCII will do.
  const letters = ascii && !/[a-z]/.test(layout.letters.join('')) ? LAYOUTS.en.letters : layout.letters;
  const pages = {
    letters,
    accents: layout.accents ?? letters,
    numbers: ['1 2 3 4 5 6 7 8 9 0', `- / : ; ( ) ${ascii ? '$' : layout.currency} & @ "`, ". , ? ! ' _ +"],
    symbols: ['[ ] { } # % ^ * + =', '_ \\ | ~ < > ` $ € £', ". , ? ! ' § °"],
  };
  const rows = pages[page].map((row) => keysOf(row).filter(({ text = '' }) => !ascii || /^[!-~]+$/.test(text)));
  const lettered = page === 'letters' || page === 'accents';
  const corner: KeySpec = lettered
    ? { kind: 'shift' }
    : page === 'numbers'
      ? pageKey('#+=', 'symbols')
      : pageKey('123', 'numbers');
  rows.push([corner, ...(rows.pop() ?? []), { kind: 'backspace' }]);

  const bottom = [
    lettered ? pageKey('123', type === 'namePhonePad' ? 'pad' : 'numbers', 1.25) : pageKey('ABC', 'letters', 1.25),
  ];
  if (switchesLanguage) bottom.push({ kind: 'language', width: 1 });
  if (lettered && layout.accents && (type === 'default' || type === 'namePhonePad')) {
    bottom.push(page === 'letters' ? pageKey('àé', 'accents', 1) : pageKey('abc', 'letters', 1));
  }
  if (type === 'url') bottom.push(...keysOf('. /'), { kind: 'text', text: '.com' });
  else bottom.push({ kind: 'space' }, ...(type === 'emailAddress' ? keysOf('@ .') : []));
  return [...rows, [...bottom, { kind: 'return', width: 2.1 }, { kind: 'hide', width: 1 }]];
}
