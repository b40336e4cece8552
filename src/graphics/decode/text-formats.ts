import type { Pixels } from '../../platform/platform.js';
import type { SizeCheck } from './headers.js';
import { decodeSVG } from './svg.js';
import { decodeText } from './text.js';

/** An X bitmap, which is C source. Set bits are black and the others white; the leftmost pixel is the lowest bit. */
function decodeXBM(source: string, sized: SizeCheck): Pixels {
  const text = source.replace(/\/\*.*?(\*\/|$)|\/\/[^\r\n]*/gs, ' ');
  const defined = (name: string): number => {
    const value = new RegExp(`#\\s*define\\s+\\S*${name}\\s+(\\d+)\\s`).exec(text)?.[1];
    if (!value) throw new Error(`the XBM file defines no ${name}`);
    return Number(value);
  };
  const { width, height } = sized(defined('width'), defined('height'));
  const [open, close] = [text.indexOf('{'), text.indexOf('}')];
  const wordBits = /\bshort\b/.test(text.slice(0, open)) ? 16 : 8;
  const stride = Math.ceil(width / wordBits);
  const words = text
    .slice(open + 1, close)
    .split(/[\s,]+/)
    .filter(Boolean);
  if (open < 0 || close < open || words.length < stride * height) throw new Error('the XBM file is truncated');
  const values = words.map((word) => {
    const value = /^0[0-7]+$/.test(word) ? parseInt(word, 8) : Number(word);
    if (!Number.isInteger(value)) throw new Error(`the XBM file holds "${word.slice(0, 20)}" where a number belongs`);
    return value;
  });
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if ((values[y * stride + Math.floor(x / wordBits)] >> (x % wordBits)) & 1) data.fill(0, at, at + 3);
    }
  }
  return { width, height, data };
}

/** Decodes SVG or XBM, which have no signature, or says what else the file seems to be. */
export async function decodeTextFormat(
  bytes: Uint8Array,
  scale: number | undefined,
  sized: SizeCheck,
): Promise<{ pixels: Pixels; scale?: number }> {
  const text = decodeText(bytes, true).trimStart();
  if (/^<(!doctype )?html/i.test(text)) throw new Error('it is a web page, not an image');
  if (text.startsWith('<') && text.includes('<svg')) return decodeSVG(text, scale, sized);
  if (/#\s*define\s+\S*(width|height)\s/.test(text.slice(0, 65536))) return { pixels: decodeXBM(text, sized) };
  throw new Error('its format is unknown. Use PNG, JPEG, GIF, WebP, SVG, TIFF, BMP, ICO, CUR or XBM');
}
