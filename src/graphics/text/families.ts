// Which families the program has loaded, and how a font's name becomes a CSS list of families.
import type { FontFaceStyle } from '../../platform/fonts.js';
import { getPlatform } from '../../platform/platform.js';

export const SYSTEM_FAMILY = 'system-ui';

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|ui-(serif|sans-serif|monospace|rounded))$/;
const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', '', 'Medium', 'Semibold', 'Bold', 'ExtraBold', 'Black'];
const STYLE_SUFFIX =
  /^(.+)-(?=.)(?:(thin|extralight|light|medium|semibold|bold|extrabold|black)|regular|roman|(\d{1,4}))?(italic|oblique)?(?:MT)?$/i;

/** A font apart from its size. */
export interface Typeface {
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
}

/** Shows text, and must lay it out again when the fonts change. */
export interface FontObserver {
  $fontsDidChange(): void;
}

/** A face, and where its file came from: a PDF context reads it again. */
interface LoadedFace extends FontFaceStyle {
  readonly source: string | URL | Blob | ArrayBuffer | ArrayBufferView;
}

export const loaded = new Map<string, LoadedFace[]>();
let loadedSystemFamily: string | null = null;
let observers: WeakRef<FontObserver>[] = [];
let pruneAt = 1024;

/** Rises whenever a font is loaded. Whatever was measured in an earlier epoch is stale. */
export let fontEpoch = 0;

/** Holds `observer` weakly. Call it once for each. */
export function observeFonts(observer: FontObserver): void {
  if (observers.push(new WeakRef(observer)) < pruneAt) return;
  observers = observers.filter((reference) => reference.deref());
  pruneAt = 2 * observers.length + 1024;
}

export function addLoadedFace(family: string, face: LoadedFace, asSystemFont: boolean): void {
  const others = loaded.get(family)?.filter(({ weight, style }) => weight !== face.weight || style !== face.style);
  loaded.set(family, [...(others ?? []), face]);
  if (asSystemFont) loadedSystemFamily = family;
  fontEpoch++;
  for (const reference of observers) reference.deref()?.$fontsDidChange();
}

/** Splits a name such as `Avenir-BoldItalic`. */
export function parseFontName(name: string): Typeface {
  const match = loaded.has(name) ? null : STYLE_SUFFIX.exec(name);
  // A number is a weight only where a font of ours was named so; "Code-128" is a family.
  if (!match || (match[3] && !loaded.has(match[1]) && match[1] !== SYSTEM_FAMILY)) {
    return { family: name, weight: 400, italic: false };
  }
  const named = WEIGHT_NAMES.findIndex((each) => each.toLowerCase() === (match[2] ?? '').toLowerCase());
  const weight = match[3] ? Math.min(Math.max(Number(match[3]), 1), 1000) : 100 * (named + 1);
  return { family: match[1], weight, italic: match[4] !== undefined };
}

export function formatFontName({ family, weight, italic }: Typeface): string {
  const suffix = (WEIGHT_NAMES[weight / 100 - 1] ?? weight) + (italic ? 'Italic' : '');
  return suffix ? `${family}-${suffix}` : family;
}

const quote = (family: string): string => `"${family}"`;

/** The families to try for each character, in order. The machine's own fallback comes after them. */
export function cssFamilies(family: string): string {
  const host = getPlatform().fonts;
  const list: string[] = [];
  if (loaded.has(family)) list.push(quote(family));
  else if (GENERIC.test(family)) list.push(host.genericFamilies(family));
  // PostScript names leave out the spaces of the family's name.
  else if (family !== SYSTEM_FAMILY) list.push(quote(family), quote(family.replace(/([a-z])([A-Z])/g, '$1 $2')));
  const others = [...loaded.keys()].map(quote);
  if (loadedSystemFamily === null) list.push(host.systemFamilies(), ...others);
  else list.push(quote(loadedSystemFamily), ...others, host.systemFamilies());
  return [...new Set(list)].join();
}

export function familyNames(): string[] {
  return [...new Set([SYSTEM_FAMILY, ...loaded.keys(), ...getPlatform().fonts.installed().keys()])].sort();
}

export function fontNames(family: string): string[] {
  const faces =
    family === SYSTEM_FAMILY
      ? (['normal', 'italic'] as const).map((style) => ({ weight: '400 700', style }))
      : (loaded.get(family) ?? getPlatform().fonts.installed().get(family) ?? []);
  const names = new Set<string>();
  for (const face of faces) {
    const [least, most = least] = String(face.weight).split(' ').map(Number);
    for (let weight = least; weight <= most; weight = 100 * Math.floor(weight / 100 + 1)) {
      names.add(formatFontName({ family, weight, italic: face.style === 'italic' }));
    }
  }
  return [...names];
}
