import { checkNumber, mismatch } from '../geometry/validate.js';
import { patternOf } from './canvas.js';
import { currentContext } from './context-stack.js';
import { clampUnit, fromHue, parseCSSColor, type RGBA } from './css-color.js';
import { checkImage, type UIImage } from './image.js';

/** What every colour setter takes: a `UIColor`, or a CSS colour string. */
export type ColorLike = UIColor | string;

/** One way to describe a colour. Components run from 0 to 1, and are clamped to that. */
export interface UIColorOptions {
  /** With `green` and `blue`. Each is 0 by default. */
  red?: number;
  green?: number;
  blue?: number;
  /** With `saturation` and `brightness`, which are 1 by default. */
  hue?: number;
  saturation?: number;
  brightness?: number;
  /** A level of grey. */
  white?: number;
  /** Another colour, or a CSS colour string. */
  cgColor?: ColorLike;
  /** An image to tile. */
  patternImage?: UIImage;
  /** The opacity: 1 by default, or that of `cgColor`. */
  alpha?: number;
}

/** How many parsed strings are remembered. */
const CACHE_SIZE = 1024;
const parsed = /* @__PURE__ */ new Map<string, UIColor>();
const presets = /* @__PURE__ */ new Map<string, UIColor>();

function preset(red: number, green: number, blue: number, alpha = 1): UIColor {
  const key = `${red} ${green} ${blue} ${alpha}`;
  if (!presets.has(key)) presets.set(key, new UIColor({ red, green, blue, alpha }));
  return presets.get(key) as UIColor;
}

function unit(value: number | undefined, name: string, fallback: number): number {
  return value === undefined ? fallback : clampUnit(checkNumber(value, name));
}

function channels({ red, green, blue, hue, saturation, brightness, white }: UIColorOptions): RGBA {
  if ((hue ?? saturation ?? brightness) !== undefined) {
    const high = unit(brightness, 'brightness', 1);
    return fromHue(unit(hue, 'hue', 0), high * (1 - unit(saturation, 'saturation', 1)), high, 1);
  }
  const grey = unit(white, 'white', 0);
  return [unit(red, 'red', grey), unit(green, 'green', grey), unit(blue, 'blue', grey), 1];
}

/** An sRGB colour with an opacity, or a tiled image. It never changes. */
export class UIColor {
  /** From 0 to 1. For a pattern, `red`, `green` and `blue` are 0. */
  readonly red: number;
  /** From 0 to 1. */
  readonly green: number;
  /** From 0 to 1. */
  readonly blue: number;
  /** The opacity, from 0 to 1. */
  readonly alpha: number;
  readonly #pattern: UIImage | null;

  /** Makes a colour from components, from another colour, from a pattern image, or from a CSS string. */
  constructor(options: UIColorOptions | string = {}) {
    if (typeof options === 'string') options = { cgColor: options };
    if (typeof options !== 'object' || options === null) throw mismatch('a colour', 'an object or a string', options);
    const { cgColor, patternImage } = options;
    const base = cgColor === undefined ? null : toColor(cgColor, 'a colour');
    const rgba = base ? [base.red, base.green, base.blue, base.alpha] : channels(options);
    this.red = rgba[0];
    this.green = rgba[1];
    this.blue = rgba[2];
    this.alpha = unit(options.alpha, 'alpha', rgba[3]);
    this.#pattern = patternImage === undefined ? base && base.#pattern : checkImage(patternImage, 'patternImage');
    if (new.target === UIColor) Object.freeze(this);
  }

  /** Black. */
  static get blackColor(): UIColor {
    return preset(0, 0, 0);
  }

  /** One third white. */
  static get darkGrayColor(): UIColor {
    return preset(1 / 3, 1 / 3, 1 / 3);
  }

  /** Half white. */
  static get grayColor(): UIColor {
    return preset(0.5, 0.5, 0.5);
  }

  /** Two thirds white. */
  static get lightGrayColor(): UIColor {
    return preset(2 / 3, 2 / 3, 2 / 3);
  }

  /** White. */
  static get whiteColor(): UIColor {
    return preset(1, 1, 1);
  }

  /** RGB 1, 0, 0. */
  static get redColor(): UIColor {
    return preset(1, 0, 0);
  }

  /** RGB 0, 1, 0. The CSS name `'green'` is half as bright. */
  static get greenColor(): UIColor {
    return preset(0, 1, 0);
  }

  /** RGB 0, 0, 1. */
  static get blueColor(): UIColor {
    return preset(0, 0, 1);
  }

  /** RGB 0, 1, 1. */
  static get cyanColor(): UIColor {
    return preset(0, 1, 1);
  }

  /** RGB 1, 1, 0. */
  static get yellowColor(): UIColor {
    return preset(1, 1, 0);
  }

  /** RGB 1, 0, 1. */
  static get magentaColor(): UIColor {
    return preset(1, 0, 1);
  }

  /** RGB 1, 0.5, 0. */
  static get orangeColor(): UIColor {
    return preset(1, 0.5, 0);
  }

  /** RGB 0.5, 0, 0.5. */
  static get purpleColor(): UIColor {
    return preset(0.5, 0, 0.5);
  }

  /** RGB 0.6, 0.4, 0.2. */
  static get brownColor(): UIColor {
    return preset(0.6, 0.4, 0.2);
  }

  /** Black with no opacity. */
  static get clearColor(): UIColor {
    return preset(0, 0, 0, 0);
  }

  /** For text on a dark background. */
  static get lightTextColor(): UIColor {
    return preset(1, 1, 1, 0.6);
  }

  /** For text on a light background. */
  static get darkTextColor(): UIColor {
    return preset(0, 0, 0);
  }

  /** The background of a grouped table. */
  static get groupTableViewBackgroundColor(): UIColor {
    return preset(239 / 255, 239 / 255, 244 / 255);
  }

  /** The back of a view that is being flipped. */
  static get viewFlipsideBackgroundColor(): UIColor {
    return preset(31 / 255, 33 / 255, 36 / 255);
  }

  /** The area behind scrollable content. */
  static get scrollViewTexturedBackgroundColor(): UIColor {
    return preset(111 / 255, 113 / 255, 121 / 255);
  }

  /** @internal The image that a pattern colour tiles. */
  get $pattern(): UIImage | null {
    return this.#pattern;
  }

  /** The colour itself: layers take a `UIColor`. */
  get CGColor(): UIColor {
    return this;
  }

  /** The hue, from 0 for red up to 1. It is 0 for a grey. */
  get hue(): number {
    const { red, green, blue, brightness } = this;
    const range = brightness - Math.min(red, green, blue);
    if (range === 0) return 0;
    if (red === brightness) return (((green - blue) / range + 6) % 6) / 6;
    return (green === brightness ? (blue - red) / range + 2 : (red - green) / range + 4) / 6;
  }

  /** The saturation in the HSB model, from 0 to 1. */
  get saturation(): number {
    return this.brightness && 1 - Math.min(this.red, this.green, this.blue) / this.brightness;
  }

  /** The brightness in the HSB model, from 0 to 1. */
  get brightness(): number {
    return Math.max(this.red, this.green, this.blue);
  }

  /** The same colour or pattern with another opacity. */
  colorWithAlphaComponent(alpha: number): UIColor {
    return new UIColor({ cgColor: this, alpha: checkNumber(alpha, 'alpha') });
  }

  /** Whether the other is a colour with the same components and the same pattern. */
  isEqual(other: unknown): boolean {
    return (
      other instanceof UIColor &&
      other.red === this.red &&
      other.green === this.green &&
      other.blue === this.blue &&
      other.alpha === this.alpha &&
      other.#pattern === this.#pattern
    );
  }

  /** Makes this the fill and the stroke colour of the current context. */
  set(): void {
    this.setFill();
    this.setStroke();
  }

  /** Makes this the fill colour of the current context. */
  setFill(): void {
    const context = currentContext();
    if (context) context.fillStyle = this.$style(context);
  }

  /** Makes this the stroke colour of the current context. */
  setStroke(): void {
    const context = currentContext();
    if (context) context.strokeStyle = this.$style(context);
  }

  /** The colour in CSS syntax, with 8 bits for each of red, green and blue. */
  toString(): string {
    const [red, green, blue] = [this.red, this.green, this.blue].map((value) => Math.round(value * 255));
    return `rgba(${red}, ${green}, ${blue}, ${+this.alpha.toFixed(4)})`;
  }

  /** @internal The colour as a fill or stroke style. */
  $style(context: CanvasRenderingContext2D): string | CanvasPattern {
    return this.#pattern ? patternOf(context, this.#pattern.$bitmap, this.alpha) : this.toString();
  }
}

/** Checks a colour that came from the program. Equal strings give the same object while they are in the cache. */
export function toColor(value: ColorLike, name: string): UIColor {
  if (value instanceof UIColor) return value;
  let color = parsed.get(value);
  if (color) return color;
  const rgba = typeof value === 'string' && parseCSSColor(value);
  if (!rgba) throw mismatch(name, "a UIColor or a CSS colour in sRGB, such as 'teal' or '#0af'", value);
  if (parsed.size >= CACHE_SIZE) parsed.clear();
  parsed.set(value, (color = colorFromComponents(rgba)));
  return color;
}

/** The colour of four numbers from 0 to 1. */
export function colorFromComponents(rgba: ArrayLike<number>): UIColor {
  return new UIColor({ red: rgba[0], green: rgba[1], blue: rgba[2], alpha: rgba[3] });
}
