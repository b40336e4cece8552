// A <color> in any of Xcode's colour spaces, as sRGB.
import { toColor, UIColor } from '../graphics/color.js';
import type { NibFile } from './file.js';
import { quoted } from './problems.js';
import type { Element } from './xml.js';

/** In the light style, and without the "Color" that ends each name. Newer files carry their own values. */
const SYSTEM = `label:000000 secondaryLabel:3c3c4399 tertiaryLabel:3c3c434d quaternaryLabel:3c3c432e
  placeholderText:3c3c434d separator:3c3c434a opaqueSeparator:c6c6c8 link:007aff tint:007aff darkText:000000
  lightText:ffffff99 text:000000 systemBackground:ffffff secondarySystemBackground:f2f2f7
  tertiarySystemBackground:ffffff systemGroupedBackground:f2f2f7 secondarySystemGroupedBackground:ffffff
  tertiarySystemGroupedBackground:f2f2f7 groupTableViewBackground:f2f2f7 tableCellGroupedBackground:ffffff
  tableBackground:ffffff scrollViewTexturedBackground:6f7179 viewFlipsideBackground:1f2124 underPageBackground:b5b7bd
  systemFill:78788033 secondarySystemFill:78788029 tertiarySystemFill:7676801f quaternarySystemFill:74748014
  systemRed:ff3b30 systemOrange:ff9500 systemYellow:ffcc00 systemGreen:34c759 systemMint:00c7be systemTeal:30b0c7
  systemCyan:32ade6 systemBlue:007aff systemIndigo:5856d6 systemPurple:af52de systemPink:ff2d55 systemBrown:a2845e
  systemGray:8e8e93 systemGray2:aeaeb2 systemGray3:c7c7cc systemGray4:d1d1d6 systemGray5:e5e5ea systemGray6:f2f2f7
  black:000000 darkGray:555555 gray:808080 lightGray:aaaaaa white:ffffff clear:00000000 red:ff0000 green:00ff00
  blue:0000ff cyan:00ffff yellow:ffff00 magenta:ff00ff orange:ff8000 purple:800080 brown:996633`;

let system: Map<string, string> | null = null;

const unit = (value: number): number => Math.max(0, Math.min(1, value));
const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const encode = (value: number): number => (value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055);

/** How each space's values become linear, and the rows of its matrix to linear sRGB. */
const SPACES = {
  sRGB: null,
  linear: [(value: number) => value, [1, 0, 0], [0, 1, 0], [0, 0, 1]],
  displayP3: [decode, [1.22494, -0.22494, 0], [-0.04206, 1.04206, 0], [-0.01964, -0.07864, 1.09828]],
  adobeRGB: [(value: number) => value ** 2.2, [1.39836, -0.39836, 0], [0, 1, 0], [0, -0.04293, 1.04293]],
  generic: [
    (value: number) => value ** 1.8,
    [1.02525, -0.02655, 0.0013],
    [0.0194, 0.94803, 0.03257],
    [-0.00177, -0.00144, 1.00321],
  ],
} as const;

/** Colours outside sRGB are clipped to it. */
export function colorIn(space: keyof typeof SPACES, components: readonly number[], alpha: number): UIColor {
  let values = components.map(unit);
  if (SPACES[space]) {
    const [toLinear, ...rows] = SPACES[space];
    const [r, g, b] = values.map(toLinear);
    values = rows.map((row) => unit(encode(row[0] * r + row[1] * g + row[2] * b)));
  }
  return new UIColor({ red: values[0], green: values[1], blue: values[2], alpha: unit(alpha) });
}

function spaceOf(element: Element, file: NibFile): keyof typeof SPACES {
  const name = element.string('customColorSpace') ?? element.string('colorSpace') ?? 'sRGB';
  if (/^displayP3$/i.test(name)) return 'displayP3';
  if (/^adobeRGB/i.test(name)) return 'adobeRGB';
  if (/linear/i.test(name)) return 'linear';
  // Before Xcode 8 matched colours, the numbers went to the device as they stood.
  if (/^(calibrated|generic)RGB/i.test(name))
    return file.root.attributes.get('colorMatched') === 'YES' ? 'generic' : 'sRGB';
  if (!/sRGB|deviceRGB/i.test(name))
    file.warn(element, `the colour space ${quoted(name)} is unknown, and is read as sRGB`);
  return 'sRGB';
}

function literal(element: Element | undefined, file: NibFile): UIColor | undefined {
  if (!element) return undefined;
  const read = (...names: string[]): number[] => names.map((name) => element.number(name) ?? 0);
  const alpha = element.number('alpha') ?? 1;
  const { attributes } = element;
  if (attributes.has('red')) return colorIn(spaceOf(element, file), read('red', 'green', 'blue'), alpha);
  if (attributes.has('white')) return colorIn('sRGB', read('white', 'white', 'white'), alpha);
  if (!attributes.has('cyan')) return undefined;
  const [black, ...inks] = read('black', 'cyan', 'magenta', 'yellow').map(unit);
  return colorIn(
    'sRGB',
    inks.map((ink) => (1 - ink) * (1 - black)),
    alpha,
  );
}

function systemColor(name: string, file: NibFile): UIColor | undefined {
  system ??= new Map(SYSTEM.split(/\s+/).map((entry) => entry.split(':') as [string, string]));
  const hex = system.get(name.replace(/Color$/, ''));
  return literal(file.resource('systemColor', name)?.children[0], file) ?? (hex ? toColor(`#${hex}`, name) : undefined);
}

/** Undefined, after a warning, for a colour that is not known. */
export function readColor(element: Element, file: NibFile): UIColor | undefined {
  element.skip();
  const name = element.string('systemColor') ?? element.string('cocoaTouchSystemColor') ?? element.string('name');
  let color = literal(element, file);
  if (name !== undefined && element.attributes.has('name') && !element.attributes.has('catalog')) {
    const copy = file.resource('namedColor', name)?.children[0];
    const alias = copy?.string('systemColor');
    color =
      file.settings.colors.get(name) ?? color ?? literal(copy, file) ?? (alias ? systemColor(alias, file) : undefined);
  } else if (name !== undefined) color ??= systemColor(name, file);
  if (!color)
    file.warn(element, `the colour ${name === undefined ? element.tag : quoted(name)} is unknown, and is left out`);
  return color;
}

/** The tint that the file gives an element or its nearest ancestor. */
export function tintAt(start: Element, file: NibFile): UIColor {
  for (let element: Element | null = start; element; element = element.parent) {
    const tint = element.keyed('tintColor');
    const color = tint?.name === 'color' && readColor(tint, file);
    if (color) return color;
  }
  return toColor('#0a64e0', 'tintColor');
}
