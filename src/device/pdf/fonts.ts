// Finds the fonts in which a PDF file can set a text that Canvas 2D has measured.
import { create, type Font } from 'fontkit';
import { loaded } from '../../graphics/text/families.js';
import { bytesOf } from '../../graphics/text/font.js';
import { hasRightToLeft } from '../../graphics/text/unicode.js';
import { getPlatform } from '../../platform/platform.js';
import type { CSSFont } from './css-font.js';
import { STANDARD_CHARACTERS, standardFont } from './standard.js';
import { mendSubsets } from './subset.js';

type Source = Parameters<typeof bytesOf>[0];

export interface Typeface {
  /** A file to embed, or the name of a standard font. */
  readonly font: Font | string;
  /** The family has no such face, so this one is to be slanted, or thickened. */
  readonly slant?: boolean;
  readonly thicken?: boolean;
}

export interface Segment {
  text: string;
  readonly face: Typeface;
}

const COLOR_TABLES = ['COLR', 'CBDT', 'sbix', 'SVG '];
const JOINERS = /[\u200c\u200d]/g;

export const withoutOverrides = (text: string): string => text.replace(/[\u202c-\u202e]/g, '');

function covers({ font }: Typeface, text: string): boolean {
  if (typeof font === 'string') return STANDARD_CHARACTERS.test(text);
  return [...text.replace(JOINERS, '')].every((each) => font.hasGlyphForCodePoint(each.codePointAt(0) as number));
}

/** The fonts of one file. */
export class Fonts {
  readonly #files = new Map<Source, Map<number, Font | null>>();
  readonly #faces = new Map<string, Typeface | null>();

  /** The text as pieces of one font each, or null if only a picture can show it. */
  async segments(source: string, font: CSSFont): Promise<Segment[] | null> {
    const text = withoutOverrides(source).normalize();
    const segments: Segment[] = [];
    for (const cluster of text.match(/[^][\p{M}\u200c\u200d]*/gu) ?? []) {
      const face = await this.#faceFor(cluster, font);
      if (!face) return null;
      const last = segments.at(-1);
      if (last?.face === face) last.text += cluster;
      else segments.push({ text: cluster, face });
    }
    // A font reverses one word of its own script. It knows nothing of the order of words, or of mirrored brackets.
    if (!hasRightToLeft(text)) return source.includes('\u202e') ? null : segments;
    return segments.length === 1 && !/[ -~\p{N}]/u.test(text) ? segments : null;
  }

  async #faceFor(cluster: string, font: CSSFont): Promise<Typeface | null> {
    for (const family of font.families) {
      const key = `${font.weight} ${font.italic} ${family}`;
      if (!this.#faces.has(key)) this.#faces.set(key, await this.#find(family, font));
      const face = this.#faces.get(key);
      if (!face || !covers(face, cluster)) continue;
      return typeof face.font !== 'string' && COLOR_TABLES.some((tag) => tag in (face.font as Font)) ? null : face;
    }
    return null;
  }

  async #find(family: string, font: CSSFont): Promise<Typeface | null> {
    const { fonts: host } = getPlatform();
    const { weight, italic } = font;
    const [nearest] = (loaded.get(family) ?? [])
      .map((face) => {
        const [least, most = least] = String(face.weight).split(' ').map(Number);
        const has = Math.min(most, Math.max(least, weight));
        const slanted = face.style === 'italic';
        // As in CSS, the slant counts first, and then whether the weight errs on the side that was asked for.
        const miss = (slanted === italic ? 0 : 4000) + (has === weight || has > weight === weight > 500 ? 0 : 2000);
        return { source: face.source, has, slanted, miss: miss + Math.abs(has - weight) };
      })
      .sort((a, b) => a.miss - b.miss);
    const source = nearest?.source ?? host.fileOf?.(family, weight, italic);
    const file = source && (await this.#open(source, nearest?.has ?? weight));
    if (file)
      return { font: file, slant: italic && nearest?.slanted === false, thicken: weight >= 600 && nearest?.has < 600 };
    // A host that lists its fonts passes over a family that it lacks.
    const installed = host.installed();
    if (!source && installed.size > 0 && !installed.has(family) && font.families.length > 1) return null;
    return { font: standardFont(family, font) };
  }

  /** Null for a file that can no longer be read, as at a URL that was revoked. */
  async #open(source: Source, weight: number): Promise<Font | null> {
    const instances = this.#files.get(source) ?? new Map<number, Font | null>();
    this.#files.set(source, instances);
    const known = instances.has(0) ? instances.get(0) : instances.get(weight);
    if (known !== undefined) return known;
    let font: Font | null;
    let varies = false;
    try {
      const opened = create(await bytesOf(source));
      font = 'fonts' in opened ? opened.fonts[0] : opened;
      varies = 'wght' in font.variationAxes;
      if (varies) {
        // PDFKit takes two fonts of one name for the same.
        const value = `${font.postscriptName}-${weight}`;
        font = Object.defineProperty(font.getVariation({ wght: weight }), 'postscriptName', { value });
      }
      font = mendSubsets(font);
    } catch {
      font = null;
    }
    instances.set(varies ? weight : 0, font);
    return font;
  }
}
