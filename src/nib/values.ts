// The elements that hold one value, such as <color>, <rect> or <string>.
import type { CGRect } from '../geometry/types.js';
import type { UIColor } from '../graphics/color.js';
import type { UIFont } from '../graphics/text/font.js';
import { readColor } from './colors.js';
import type { NibFile } from './file.js';
import { readFont } from './fonts.js';
import { readImage } from './images.js';
import type { Element } from './xml.js';

/** Cocoa counts seconds from 2001. */
const EPOCH = 978_307_200;

function numbers<K extends string>(element: Element, names: Record<K, string>): Record<K, number> {
  const entries = Object.entries<string>(names).map(([key, name]) => [key, element.number(name) ?? 0]);
  return Object.fromEntries(entries) as Record<K, number>;
}

export const readRect = (element: Element): CGRect =>
  numbers(element, { x: 'x', y: 'y', width: 'width', height: 'height' });

/** The names of the attributes that are YES. */
export const readFlags = (element: Element): string[] =>
  [...element.attributes.keys()].filter((name) => name !== 'key' && element.flag(name));

/** Xcode writes text that has control characters in Base64, unpadded. */
function readString(element: Element): string {
  if (!element.flag('base64-UTF8')) return element.text;
  try {
    const letters = element.text.replace(/[\s=]/g, '');
    const bytes = atob(letters.length % 4 === 1 ? letters.slice(0, -1) : letters);
    return new TextDecoder().decode(Uint8Array.from(bytes, (letter) => letter.charCodeAt(0)));
  } catch (cause) {
    throw element.error(`${element.tag} is not valid Base64`, { cause });
  }
}

/** Text that is an attribute or, if it is long or has several lines, a child. */
export function readText(element: Element, name: string): string | undefined {
  const child = element.keyed(name);
  return child && child.name !== 'nil' ? readString(child) : element.string(name);
}

export interface PlainText {
  text: string;
  font?: UIFont;
  textColor?: UIColor;
  textAlignment?: string;
}

/** An attributed string's text, in the style of its first run. */
export function readAttributed(element: Element, file: NibFile): PlainText {
  const fragments = element.all('fragment');
  const style = fragments[0]?.all('attributes')[0];
  const [font, color] = [style?.keyed('NSFont'), style?.keyed('NSColor')];
  element.skip();
  file.warn(element, 'an attributed string is shown as plain text, in the font and colour of its first run');
  return {
    text: fragments.map((fragment) => readText(fragment, 'content') ?? '').join(''),
    font: font && readFont(font, file),
    textColor: color && readColor(color, file),
    textAlignment: style?.keyed('NSParagraphStyle')?.string('alignment'),
  };
}

/** Undefined, after a warning, for what cannot be read. */
export function readValue(element: Element, file: NibFile): unknown {
  switch (element.name) {
    case 'nil':
      return null;
    case 'color':
      return readColor(element, file);
    case 'fontDescription':
      return readFont(element, file);
    case 'string':
    case 'mutableString':
      return readString(element);
    case 'real':
    case 'integer':
      return element.toNumber(element.required('value'), 'value');
    case 'bool':
    case 'boolean':
      return element.flag('value');
    case 'rect':
      return readRect(element);
    case 'point':
      return numbers(element, { x: 'x', y: 'y' });
    case 'size':
      return numbers(element, { width: 'width', height: 'height' });
    case 'range':
      return numbers(element, { location: 'location', length: 'length' });
    case 'inset':
      return numbers(element, { top: 'minY', left: 'minX', bottom: 'maxY', right: 'maxX' });
    case 'edgeInsets':
      return numbers(element, { top: 'top', left: 'left', bottom: 'bottom', right: 'right' });
    case 'directionalEdgeInsets':
      return numbers(element, { top: 'top', leading: 'leading', bottom: 'bottom', trailing: 'trailing' });
    case 'date':
      return new Date(1000 * (EPOCH + Number(element.required('timeIntervalSinceReferenceDate'))));
    case 'locale':
      return element.required('localeIdentifier').split('@')[0].replaceAll('_', '-');
    case 'timeZone':
      element.skip();
      return element.required('name');
    case 'extendedEdge':
      return readFlags(element);
    case 'imageReference':
      return readImage(element.required('image'), element, file);
    case 'array':
    case 'mutableArray':
    case 'scopeButtonTitles':
      return element.all('string').map(readString);
    default:
      element.skip();
      file.warn(element, `${element.tag} is not supported, and is left out`);
      return undefined;
  }
}
