import { UIButton, type UIButtonType } from '../../controls/control/button.js';
import type { UIControlState } from '../../controls/control/states.js';
import type { UIColor } from '../../graphics/color.js';
import type { UIImage } from '../../graphics/image.js';
import { UIFont } from '../../graphics/text/font.js';
import { readColor, tintAt } from '../colors.js';
import { each, flag, image, readField, value, word } from '../fields.js';
import type { NibFile } from '../file.js';
import { readFont } from '../fonts.js';
import { quoted } from '../problems.js';
import { extend, type Kind, type Reader } from '../recipe.js';
import { readAttributed, readText, readValue } from '../values.js';
import type { Element } from '../xml.js';
import { controlKind } from './controls.js';
import { LINE_BREAKS } from './text.js';
import { giveIntrinsicSize } from './view.js';

const GLYPH_TYPES = ['detailDisclosure', 'infoLight', 'infoDark', 'contactAdd'];
/** What iOS gives those buttons. Quadkit's own are larger, and would push their neighbours away. */
const GLYPH_SIZE = { width: 25, height: 24 };
/** Above and below, and at each side, by a configuration's `buttonSize`. */
const PADDING = /* @__PURE__ */ new Map([
  ['mini', [5, 10]],
  ['small', [5, 10]],
  ['large', [15, 20]],
]);
const RADII = /* @__PURE__ */ new Map([
  ['small', 4],
  ['medium', 6],
  ['large', 9],
]);

function typeOf(element: Element, file: NibFile): UIButtonType {
  const type = element.string('buttonType') ?? 'custom';
  const configuration = element.keyed('configuration');
  if (configuration) return configuration.string('style') === 'filled' ? 'roundedRect' : 'system';
  if (['custom', 'system', ...GLYPH_TYPES].includes(type)) return type as UIButtonType;
  // Since iOS 7, this is the file's name for the plain system button.
  if (type !== 'roundedRect')
    file.warn(element, `the button type ${quoted(type)} is not supported, so a system button stands in`);
  return 'system';
}

function colorAt(element: Element | undefined, key: string, file: NibFile): UIColor | undefined {
  const child = element?.keyed(key);
  return child?.name === 'color' ? readColor(child, file) : undefined;
}

/** The title and images of a state or a configuration. */
function readContent(element: Element, state: UIControlState, reader: Reader<UIButton>): void {
  const { file } = reader;
  const rich = element.keyed('attributedTitle');
  const plain = rich && readAttributed(rich, file);
  const title = readText(element, 'title');
  const color = plain?.textColor ?? colorAt(element, 'titleColor', file);
  const shadow = colorAt(element, 'titleShadowColor', file);
  const [picture, background] = ['image', 'backgroundImage'].map(
    (name) => readField(element, name, image(), file) as UIImage | undefined,
  );
  reader.step(
    'its title and images',
    (button) => {
      button.setTitle(plain?.text ?? title ?? null, state);
      if (plain?.font && state[0] === 'normal') button.titleLabel.font = plain.font;
      if (color) button.setTitleColor(color, state);
      if (shadow) button.setTitleShadowColor(shadow, state);
      if (picture) button.setImage(picture, state);
      if (background) button.setBackgroundImage(background, state);
    },
    element,
  );
}

/** Gives a button the nearest look that its own properties allow. */
function readConfiguration(element: Element, reader: Reader<UIButton>): void {
  const { file } = reader;
  const [style, corners, size] = ['style', 'cornerStyle', 'buttonSize'].map((name) => element.string(name));
  const backdrop = element.keyed('background');
  const base = colorAt(element, 'baseBackgroundColor', file);
  const foreground = colorAt(element, 'baseForegroundColor', file);
  const fill = colorAt(backdrop, 'backgroundColor', file);
  const stroke = colorAt(backdrop, 'strokeColor', file);
  const strokeWidth = backdrop?.number('strokeWidth') ?? 1;
  const tint = base ?? tintAt(element, file);
  const fontElement = element.keyed('titleFontDescription');
  const font =
    (fontElement && readFont(fontElement, file)) ??
    UIFont.systemFontOfSize(size === 'small' || size === 'mini' ? 15 : 17);
  const [y, x] = PADDING.get(size ?? '') ?? [7, 12];
  const insets = element.keyed('contentInsets');
  const given = insets?.name === 'directionalEdgeInsets' ? (readValue(insets, file) as Record<string, number>) : null;
  const { top = y, leading = x, bottom = y, trailing = x } = given ?? {};
  const radius = backdrop?.number('cornerRadius') ?? RADII.get(corners ?? '') ?? 6;
  const height = reader.element.keyed('frame')?.number('height') ?? 34;
  reader.step(
    'its configuration',
    (button) => {
      button.titleLabel.font = font;
      button.contentEdgeInsets = { top, left: leading, bottom, right: trailing };
      button.layer.cornerRadius = corners === 'capsule' ? height / 2 : radius;
      if (stroke) Object.assign(button.layer, { borderColor: stroke, borderWidth: strokeWidth });
      if (foreground) button.setTitleColor(foreground, ['normal']);
      if (style === 'filled') button.tintColor = fill ?? tint;
      else {
        if (foreground) button.tintColor = foreground;
        if (fill) button.backgroundColor = fill;
        else if (style === 'tinted') button.backgroundColor = tint.colorWithAlphaComponent(0.18);
        else if (style === 'gray') button.backgroundColor = base ?? '#78788029';
      }
    },
    element,
  );
  readContent(element, ['normal'], reader);
}

export const buttonKind = (): Kind<UIButton> =>
  extend(controlKind(), {
    type: UIButton,
    options: (element, file) => ({ buttonType: typeOf(element, file) }),
    fields: {
      ...each(value(), 'contentEdgeInsets titleEdgeInsets imageEdgeInsets'),
      ...each(
        flag(),
        'showsTouchWhenHighlighted adjustsImageWhenHighlighted adjustsImageWhenDisabled reversesTitleShadowWhenHighlighted',
      ),
      fontDescription: value('titleLabel.font'),
      titleShadowOffset: value('titleLabel.shadowOffset'),
      lineBreakMode: word(LINE_BREAKS, 'titleLabel.lineBreakMode'),
    },
    read(reader) {
      const { element } = reader;
      const isSystem = /^(system|roundedRect)$/.test(element.string('buttonType') ?? '');
      if (!element.keyed('fontDescription'))
        reader.step('its font', (button) => (button.titleLabel.font = UIFont.systemFontOfSize(isSystem ? 15 : 18)));
      // iOS's system button is as wide as its title, and 6 points higher on each side. It has square corners.
      if (isSystem)
        reader.step('its insets', (button) => {
          button.layer.cornerRadius = 0;
          if (!element.keyed('contentEdgeInsets')) button.contentEdgeInsets = { top: 6, left: 0, bottom: 6, right: 0 };
        });
      const hasTitle = element.all('state').some((state) => readText(state, 'title'));
      if (GLYPH_TYPES.includes(element.string('buttonType') ?? '') && !hasTitle)
        reader.step('its size', (button) => giveIntrinsicSize(button, GLYPH_SIZE));
      for (const state of element.all('state')) readContent(state, [state.required('key')] as UIControlState, reader);
      const configuration = element.keyed('configuration');
      if (configuration) readConfiguration(configuration, reader);
    },
  });
