export const TRAIT_CHOICES = {
  autocapitalizationType: ['sentences', 'none', 'words', 'allCharacters'],
  autocorrectionType: ['default', 'no', 'yes'],
  keyboardAppearance: ['default', 'alert'],
  keyboardType: [
    'default',
    'asciiCapable',
    'numbersAndPunctuation',
    'url',
    'numberPad',
    'phonePad',
    'namePhonePad',
    'emailAddress',
    'alphabet',
  ],
  returnKeyType: [
    'default',
    'go',
    'google',
    'join',
    'next',
    'route',
    'search',
    'send',
    'yahoo',
    'done',
    'emergencyCall',
  ],
} as const;

/** When the keyboard presses Shift by itself. */
export type UITextAutocapitalizationType = (typeof TRAIT_CHOICES.autocapitalizationType)[number];
/** Whether the system's keyboard may correct what is typed. */
export type UITextAutocorrectionType = (typeof TRAIT_CHOICES.autocorrectionType)[number];
/** With `'alert'`, the keyboard is dark whatever the style of its text. */
export type UIKeyboardAppearance = (typeof TRAIT_CHOICES.keyboardAppearance)[number];
/** Which keys a keyboard has. */
export type UIKeyboardType = (typeof TRAIT_CHOICES.keyboardType)[number];
/** What the Return key says. */
export type UIReturnKeyType = (typeof TRAIT_CHOICES.returnKeyType)[number];

/** How a responder wants its keyboard. */
export interface UITextInputTraits {
  /** The default is `'sentences'`. It does not apply to real keys, addresses, the pads or secure text. */
  autocapitalizationType: UITextAutocapitalizationType;
  /** Whether the system's keyboard may correct what is typed. */
  autocorrectionType: UITextAutocorrectionType;
  /** Whether Return is disabled while there is no text. The default is false. */
  enablesReturnKeyAutomatically: boolean;
  /** With `'alert'`, the keyboard is dark. */
  keyboardAppearance: UIKeyboardAppearance;
  /** Which keys the keyboard has. */
  keyboardType: UIKeyboardType;
  /** What the Return key says. */
  returnKeyType: UIReturnKeyType;
  /** Whether the text shows as dots, and cannot be copied. The default is false. */
  secureTextEntry: boolean;
}

/** An object's traits, with the default for any that it lacks or has wrong. */
export function traitsOf(source: Partial<UITextInputTraits>): UITextInputTraits {
  const choose = <T>(value: T | undefined, choices: readonly T[]): T =>
    choices.find((each) => each === value) ?? choices[0];
  return {
    autocapitalizationType: choose(source.autocapitalizationType, TRAIT_CHOICES.autocapitalizationType),
    autocorrectionType: choose(source.autocorrectionType, TRAIT_CHOICES.autocorrectionType),
    enablesReturnKeyAutomatically: !!source.enablesReturnKeyAutomatically,
    keyboardAppearance: choose(source.keyboardAppearance, TRAIT_CHOICES.keyboardAppearance),
    keyboardType: choose(source.keyboardType, TRAIT_CHOICES.keyboardType),
    returnKeyType: choose(source.returnKeyType, TRAIT_CHOICES.returnKeyType),
    secureTextEntry: !!source.secureTextEntry,
  };
}

/** Whether the text is a password or an address, which no keyboard should capitalise or correct. */
export const isVerbatim = ({ secureTextEntry, keyboardType }: UITextInputTraits): boolean =>
  secureTextEntry || keyboardType === 'url' || keyboardType === 'emailAddress';

/** The pads have no capitals of their own accord, not even the one for names. */
const capitalsOf = (traits: UITextInputTraits): UITextAutocapitalizationType =>
  isVerbatim(traits) || traits.keyboardType.endsWith('Pad') ? 'none' : traits.autocapitalizationType;

/** Whether a capital is due after some text. */
export function wantsCapital(traits: UITextInputTraits, before: string): boolean {
  const type = capitalsOf(traits);
  if (type === 'words') return /(^|\s)$/.test(before);
  return type === 'sentences' ? /(^|\n|[.!?…]["'”’»)]*\s)\s*$/.test(before) : type === 'allCharacters';
}

const INPUT_MODES: Partial<Record<UIKeyboardType, string>> = {
  url: 'url',
  numberPad: 'numeric',
  phonePad: 'tel',
  emailAddress: 'email',
};
const ENTER_HINTS: Partial<Record<UIReturnKeyType, string>> = {
  go: 'go',
  join: 'go',
  route: 'go',
  emergencyCall: 'go',
  google: 'search',
  yahoo: 'search',
  search: 'search',
  next: 'next',
  send: 'send',
  done: 'done',
};

/** The same wishes in HTML's words. */
export function attributesOf(traits: UITextInputTraits, usesSystemKeyboard: boolean): Record<string, string | null> {
  const capitals = capitalsOf(traits);
  const corrects = !isVerbatim(traits) && traits.autocorrectionType !== 'no';
  return {
    inputmode: usesSystemKeyboard ? (INPUT_MODES[traits.keyboardType] ?? 'text') : 'none',
    enterkeyhint: ENTER_HINTS[traits.returnKeyType] ?? null,
    autocapitalize: capitals === 'allCharacters' ? 'characters' : capitals,
    autocorrect: corrects ? 'on' : 'off',
    spellcheck: String(corrects),
  };
}
