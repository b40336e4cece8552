import { checkBoolean, checkFields, checkPositive, describe, mismatch } from '../../geometry/validate.js';
import { trackPending } from '../../platform/pending.js';
import { getPlatform } from '../../platform/platform.js';
import { faceOf, type Face } from './face.js';
import {
  SYSTEM_FAMILY,
  addLoadedFace,
  familyNames,
  fontEpoch,
  fontNames,
  formatFontName,
  parseFontName,
  type Typeface,
} from './families.js';

export const MAX_FONT_SIZE = 4096;

type FontSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** What makes a `UIFont`. */
export interface UIFontOptions {
  /** A family such as `Georgia`, or one of its faces such as `Georgia-BoldItalic`. The default is the system font. */
  name?: string;
  /** In points. The default is 17. */
  size?: number;
  /** From 1 to 1000, where 400 is regular and 700 bold. It overrides the name's. */
  weight?: number;
  /** Overrides the name's slant. */
  italic?: boolean;
}

/** What `UIFont.load` is told about a file. */
export interface UIFontLoadOptions {
  /** The family that the file joins. By default it comes from the file's name, as do the weight and the slant. */
  family?: string;
  /** The file's weight, or the least and the most of a variable font. */
  weight?: number | readonly [number, number];
  /** Whether the file is an italic face. */
  italic?: boolean;
  /** Makes the family the system font. */
  system?: boolean;
}

export function checkFontSize(size: unknown, name: string): number {
  if (checkPositive(size, name) > MAX_FONT_SIZE) throw mismatch(name, `at most ${MAX_FONT_SIZE}`, size);
  return size as number;
}

export function checkFont(font: unknown, name: string): UIFont {
  if (font instanceof UIFont) return font;
  throw mismatch(name, 'a UIFont', font);
}

function checkWeight(weight: unknown): number {
  if (typeof weight === 'number' && weight >= 1 && weight <= 1000) return Math.round(weight);
  throw mismatch('weight', 'a number from 1 to 1000', weight);
}

function checkName(value: unknown, name: string): string {
  if (typeof value === 'string' && /^[^"\\,\p{Cc}]{1,200}$/u.test(value) && value.trim()) return value;
  throw mismatch(name, 'the name of one font, without double quotes, commas or backslashes', value);
}

function addressOf(source: FontSource): string | null {
  if (typeof source === 'string' || source instanceof URL) return String(source);
  if (source instanceof Blob) return (source as Partial<File>).name ?? null;
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return null;
  throw mismatch('the source of a font', 'a URL, a path, a Blob or bytes', source);
}

export async function bytesOf(source: FontSource): Promise<Uint8Array> {
  if (typeof source === 'string' || source instanceof URL) return getPlatform().read(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return new Uint8Array(source instanceof Blob ? await source.arrayBuffer() : source);
}

async function loadFont(source: FontSource, options: UIFontLoadOptions): Promise<UIFont> {
  checkFields(options, [], 'options');
  const address = addressOf(source);
  const file = address && !/^(data|blob):/.test(address) ? address.split(/[?#]/)[0].split(/[/\\]/).pop() : undefined;
  const named = parseFontName(file?.replace(/\.\w+$/, '') ?? '');
  const family = checkName(options.family ?? (named.family || undefined), 'family');
  const { weight = named.weight, italic = named.italic, system = false } = options;
  const weights = (Array.isArray(weight) && weight.length === 2 ? weight : [weight]).map(checkWeight);
  weights.sort((a, b) => a - b);
  const face = { weight: weights.join(' '), style: checkBoolean(italic, 'italic') ? 'italic' : 'normal' } as const;
  checkBoolean(system, 'system');
  try {
    await getPlatform().fonts.load(await bytesOf(source), family, face);
  } catch (cause) {
    const name = file ? `"${address}"` : describe(family);
    throw new Error(`cannot load the font ${name}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
  addLoadedFace(family, { ...face, source }, system);
  const nearestRegular = Math.min(Math.max(400, weights[0]), weights[weights.length - 1]);
  return new UIFont({ name: family, weight: nearestRegular, italic });
}

/** A typeface at a size. It never changes, but its metrics follow the files that are loaded for its family. */
export class UIFont {
  readonly #options: UIFontOptions & { name: string; size: number };
  #face: Face | null = null;

  constructor(options: UIFontOptions = {}) {
    checkFields(options, [], 'options');
    const { name = SYSTEM_FAMILY, size = UIFont.labelFontSize, weight, italic } = options;
    this.#options = {
      name: checkName(name, 'name'),
      size: checkFontSize(size, 'size'),
      weight: weight === undefined ? weight : checkWeight(weight),
      italic: italic === undefined ? italic : checkBoolean(italic, 'italic'),
    };
  }

  /**
   * Loads a TrueType, OpenType, WOFF or WOFF2 file, and gives its face at 17 points. Labels and text layers are then
   * laid out again. The file also supplies characters that other fonts lack.
   */
  static load(
    source: string | URL | Blob | ArrayBuffer | ArrayBufferView,
    options: UIFontLoadOptions = {},
  ): Promise<UIFont> {
    return trackPending(loadFont(source, options));
  }

  /** The font of standard interface items, at a weight from 1 to 1000. */
  static systemFontOfSize(size: number, weight = 400): UIFont {
    return new UIFont({ size, weight });
  }

  /** The system font in bold. */
  static boldSystemFontOfSize(size: number): UIFont {
    return new UIFont({ size, weight: 700 });
  }

  /** The system font in italic. */
  static italicSystemFontOfSize(size: number): UIFont {
    return new UIFont({ size, italic: true });
  }

  /** The standard size of a label's font: 17. */
  static get labelFontSize(): number {
    return 17;
  }

  /** The standard size of a button's font: 18. */
  static get buttonFontSize(): number {
    return 18;
  }

  /** The size of the standard system font: 14. */
  static get systemFontSize(): number {
    return 14;
  }

  /** The size of the small system font: 12. */
  static get smallSystemFontSize(): number {
    return 12;
  }

  /** The system font's family, those that were loaded, and in Node the machine's. */
  static get familyNames(): readonly string[] {
    return familyNames();
  }

  /** The names of a family's faces, each of which the constructor takes. */
  static fontNamesForFamilyName(familyName: string): readonly string[] {
    if (typeof familyName !== 'string') throw mismatch('familyName', 'a string', familyName);
    return fontNames(familyName);
  }

  /** The same face at another size. */
  fontWithSize(size: number): UIFont {
    return checkFontSize(size, 'size') === this.pointSize ? this : new UIFont({ ...this.#options, size });
  }

  /** The family, which is `system-ui` for the system font. */
  get familyName(): string {
    return this.#typeface().family;
  }

  /** The family with the weight and the slant, such as `Georgia-BoldItalic`. */
  get fontName(): string {
    return formatFontName(this.#typeface());
  }

  /** The size, in points. */
  get pointSize(): number {
    return this.#options.size;
  }

  /** How far the top of a line is above the baseline. */
  get ascender(): number {
    return this.$face.ascent;
  }

  /** Where the bottom of a line is from the baseline: negative below it. */
  get descender(): number {
    return -this.$face.metrics.descent * this.pointSize;
  }

  /** The height of a capital letter. */
  get capHeight(): number {
    return this.$face.metrics.capHeight * this.pointSize;
  }

  /** The height of the letter x. */
  get xHeight(): number {
    return this.$face.metrics.xHeight * this.pointSize;
  }

  /** The distance from one baseline to the next. */
  get lineHeight(): number {
    return this.$face.lineHeight;
  }

  /** @internal */
  get $face(): Face {
    const face = this.#face;
    return face?.epoch === fontEpoch ? face : (this.#face = faceOf(this.#typeface(), this.pointSize));
  }

  #typeface(): Typeface {
    const named = parseFontName(this.#options.name);
    const { weight = named.weight, italic = named.italic } = this.#options;
    return { family: named.family, weight, italic };
  }
}
