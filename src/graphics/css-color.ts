import names from 'color-name';

export type RGBA = [red: number, green: number, blue: number, alpha: number];

const COMPONENT = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;
const UNITS_PER_TURN: Record<string, number> = { '': 360, deg: 360, grad: 400, rad: 6.283185307179586, turn: 1 };

export const clampUnit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

/** The colour of a hue, given in turns, whose channels range from `low` to `high`. */
export function fromHue(turns: number, low: number, high: number, alpha: number): RGBA {
  const channel = (offset: number): number => {
    const sextant = ((turns - Math.floor(turns)) * 6 + offset) % 6;
    return high - (high - low) * clampUnit(Math.min(sextant, 4 - sextant));
  };
  return [channel(5), channel(3), channel(1), alpha];
}

/** A component as a fraction of `whole`, or a hue in turns when `whole` is 0. NaN if it is malformed. */
function component(text: string, whole: number): number {
  if (text === 'none') return 0;
  const [, digits, unit = ''] = COMPONENT.exec(text) ?? [];
  const value = Number(digits) / (whole === 0 ? UNITS_PER_TURN[unit] : unit === '%' ? 100 : unit ? NaN : whole);
  return whole === 0 || Number.isNaN(value) ? value : clampUnit(value);
}

function parseFunction(name: string, body: string): RGBA | null {
  const [main, opacity, extra] = body.split('/');
  const parts = body.includes(',') ? body.split(',') : main.trim().split(/\s+/);
  if (!body.includes(',')) {
    const space = name === 'color' ? parts.shift() : null;
    if (space === 'srgb' || space === 'srgb-linear') name = space;
    if (parts.length !== 3 || extra !== undefined) return null;
    if (opacity !== undefined) parts.push(opacity);
  }
  if (parts.length < 3 || parts.length > 4) return null;
  const wholes = name.startsWith('rgb') ? [255, 255, 255] : name.startsWith('srgb') ? [1, 1, 1] : [0, 100, 100];
  const [a, b, c, alpha = 1] = parts.map((part, i) => component(part.trim(), wholes[i] ?? 1));
  if (name === 'color' || !Number.isFinite(a + b + c + alpha)) return null;
  if (name === 'hwb') {
    const total = Math.max(1, b + c);
    return fromHue(a, b / total, 1 - c / total, alpha);
  }
  if (name.startsWith('hsl')) {
    const spread = b * Math.min(c, 1 - c);
    return fromHue(a, c - spread, c + spread, alpha);
  }
  if (name !== 'srgb-linear') return [a, b, c, alpha];
  const encode = (light: number): number => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
  return [encode(a), encode(b), encode(c), alpha];
}

/** Reads a CSS colour in the sRGB space: a name, hex digits, `rgb()`, `hsl()`, `hwb()` or `color(srgb …)`. */
export function parseCSSColor(source: string): RGBA | null {
  const text = source.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (Object.hasOwn(names, text)) {
    const [red, green, blue] = names[text];
    return [red / 255, green / 255, blue / 255, 1];
  }
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
    return [0, 2, 4, 6].map((at) => parseInt(digits.slice(at, at + 2) || 'ff', 16) / 255) as RGBA;
  }
  const call = /^(rgba?|hsla?|hwb|color)\((.*)\)$/s.exec(text);
  return call && parseFunction(call[1], call[2]);
}
