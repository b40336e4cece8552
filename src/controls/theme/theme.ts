// The one look that all controls share.
import { toColor, UIColor } from '../../graphics/color.js';
import { UIFont } from '../../graphics/text/font.js';
import type { UIUserInterfaceStyle } from '../../views/traits.js';
import type { UIView } from '../../views/view.js';

/** Each is [light, dark]. Text colours have a contrast of at least 4.5 against the surfaces. */
const COLORS = {
  background: ['#ffffff', '#111214'],
  groupedBackground: ['#f2f3f6', '#000000'],
  /** Cells and cards on a grouped background. */
  surface: ['#ffffff', '#1c1d21'],
  /** Alerts, sheets and menus. */
  elevated: ['#ffffff', '#2a2c31'],
  bar: ['#f8f9fb', '#1c1d21'],
  label: ['#14161a', '#f5f6f8'],
  secondaryLabel: ['#626772', '#a4a9b4'],
  /** For ornaments and what is disabled, not for text that must be read. */
  tertiaryLabel: ['#a9aeb8', '#686d78'],
  separator: ['#14161a24', '#ffffff26'],
  /** Behind fields and segments, and over whatever is pressed. */
  fill: ['#6b748a1f', '#8f98ad33'],
  /** The empty part of a slider, a switch or a progress view. */
  track: ['#6b748a47', '#8f98ad59'],
  thumb: ['#ffffff', '#ffffff'],
  /** The selected segment. */
  raised: ['#ffffff', '#5b5f69'],
  destructive: ['#d9252b', '#ff7370'],
  badge: ['#d9252b', '#dc3136'],
  /** Over what lies behind a modal view. */
  scrim: ['#0a0c1059', '#00000099'],
} as const;

export type Palette = { readonly [name in keyof typeof COLORS]: UIColor };

export interface Theme extends Palette {
  readonly dark: boolean;
  readonly tint: UIColor;
  /** For text and icons on a fill of the tint. */
  readonly onTint: UIColor;
}

export const METRICS = {
  rowHeight: 44,
  barHeight: 44,
  tabBarHeight: 49,
  margin: 16,
  cornerRadius: 10,
  panelRadius: 16,
  iconSize: 24,
  disabledAlpha: 0.4,
} as const;

/** Size and weight. */
const FONTS = {
  wheel: [20, 400],
  body: [17, 400],
  headline: [17, 600],
  button: [17, 500],
  subheadline: [15, 400],
  footnote: [13, 400],
  segment: [13, 500],
  badge: [12, 600],
  caption: [11, 500],
} as const;

const palettes: Palette[] = [];
const fonts: Partial<Record<keyof typeof FONTS, UIFont>> = {};

export function fontOf(style: keyof typeof FONTS): UIFont {
  return (fonts[style] ??= UIFont.systemFontOfSize(FONTS[style][0], FONTS[style][1]));
}

export function paletteOf(dark: boolean): Palette {
  return (palettes[+dark] ??= Object.fromEntries(
    Object.entries(COLORS).map(([name, pair]) => [name, toColor(pair[+dark], name)]),
  ) as Palette);
}

/** Above this luminance, white has a contrast of less than 3.5. */
const TOO_LIGHT_FOR_WHITE = 0.25;
/** Below this one, near black has a contrast of less than 4, and white has more than 4.5. */
const TOO_DARK_FOR_BLACK = 0.18;

/** A colour's luminance where it lies over a grey, from 0 to 1. */
function luminanceOver({ red, green, blue }: UIColor, alpha: number, grey: number): number {
  const linear = (part: number): number => (alpha * part + (1 - alpha) * grey) ** 2.2;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** White where that has a contrast of 3.5 or more against the colour, and otherwise near black. */
export function inkOn(color: UIColor): UIColor {
  return luminanceOver(color, 1, 0) > TOO_LIGHT_FOR_WHITE ? paletteOf(false).label : UIColor.whiteColor;
}

/** The one style whose text can be read on a colour. It is unspecified if both can, or if what lies behind decides. */
export function styleOn(color: UIColor): UIUserInterfaceStyle {
  if (luminanceOver(color, color.alpha, 1) < TOO_DARK_FOR_BLACK) return 'dark';
  return luminanceOver(color, color.alpha, 0) > TOO_LIGHT_FOR_WHITE ? 'light' : 'unspecified';
}

/** The colours for a view where it is now. Read them in `layoutSubviews`. */
export function themeOf(view: UIView): Theme {
  const dark = view.traitCollection.userInterfaceStyle === 'dark';
  const tint = view.tintColor;
  return { ...paletteOf(dark), dark, tint, onTint: inkOn(tint) };
}

/** A colour at a fraction of its opacity. */
export const faded = (color: UIColor, fraction: number): UIColor =>
  color.colorWithAlphaComponent(color.alpha * fraction);

/** The thickness of a separator: one device pixel. */
export const hairlineOf = (view: UIView): number => 1 / view.layer.$scale;
