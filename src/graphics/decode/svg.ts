// Hosts differ over an SVG file's size, so it is worked out here, and written into the root element in pixels.
import { getPlatform, mainScale, type Pixels } from '../../platform/platform.js';
import { pixelLength } from '../limits.js';
import type { SizeCheck } from './headers.js';

const POINTS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
};
/** What CSS gives a picture that has no size of its own. */
const DEFAULT_SIZE = [300, 150];

/** A length in points, or NaN where there is none or it is relative. */
function length(text = ''): number {
  const [, number, unit] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  return Number(number) * POINTS_PER_UNIT[unit];
}

function naturalSize(attributes: Map<string, string>): number[] {
  const [width, height] = [length(attributes.get('width')), length(attributes.get('height'))];
  const box = (attributes.get('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number)
    .slice(2);
  const hasBox = box[0] > 0 && box[1] > 0;
  const fallback = hasBox ? box : DEFAULT_SIZE;
  const zoom = hasBox ? width / box[0] || height / box[1] || 1 : 1;
  return [width, height].map((side, i) => (Number.isNaN(side) ? fallback[i] * zoom : side));
}

/** Draws the file at `scale` pixels per point; by default, enough for the main screen. */
export async function decodeSVG(
  source: string,
  scale: number | undefined,
  sized: SizeCheck,
): Promise<{ pixels: Pixels; scale: number }> {
  scale ??= Math.ceil(mainScale());
  // The declaration would name an encoding that the text no longer has.
  const text = source.replace(/^<\?xml\s[^>]*>/, '');
  const start = text.replace(/<!--.*?(-->|$)/gs, (comment) => ' '.repeat(comment.length)).search(/<svg[\s/>]/);
  const root = /^<svg((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/.exec(text.slice(start));
  const close = text.lastIndexOf('</svg');
  const end = close < 0 ? 0 : text.indexOf('>', close) + 1;
  if (!root || !(root[2] || end)) throw new Error('the SVG file is truncated or malformed');

  const attributes = new Map(
    Array.from(root[1].matchAll(/([\w:.-]+)\s*=\s*(["'])(.*?)\2/gs), ([, name, , value]) => [name, value]),
  );
  const size = naturalSize(attributes);
  const [columns, rows] = size.map((side) => (side > 0 ? pixelLength(side, scale) : side));
  const { width, height } = sized(columns, rows);
  if (!attributes.has('viewBox')) attributes.set('viewBox', `0 0 ${size.join(' ')}`);
  if (!attributes.has('xmlns')) attributes.set('xmlns', 'http://www.w3.org/2000/svg');
  attributes.set('width', String(width)).set('height', String(height));
  const tag = Array.from(attributes, ([name, value]) => ` ${name}="${value.replaceAll('"', '&quot;')}"`).join('');
  const file = `${text.slice(0, start).trimStart()}<svg${tag}>${root[2] ? '</svg>' : text.slice(start + root[0].length, end)}`;
  return { pixels: await getPlatform().decode(new TextEncoder().encode(file), 'image/svg+xml', width, height), scale };
}
