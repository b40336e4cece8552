import { mismatch } from '../../geometry/validate.js';

export interface CSSFont {
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  readonly families: readonly string[];
}

/** Reads the `font` of a Canvas 2D context. */
export function parseFont(css: string): CSSFont {
  const match = /(?:^|\s)(\d+(?:\.\d+)?|\.\d+)(px|pt)(?:\/\S+)?\s+(?=\S)/.exec(css);
  if (!match) throw mismatch('font', "a CSS font with a size in px or pt, such as 'bold 12px serif'", css);
  const style = css.slice(0, match.index);
  return {
    size: Number(match[1]) * (match[2] === 'pt' ? 4 / 3 : 1),
    weight: Number(/\d+/.exec(style)?.[0] ?? (style.includes('bold') ? 700 : 400)),
    italic: /italic|oblique/.test(style),
    families: css
      .slice(match.index + match[0].length)
      .split(',')
      .map((family) => family.trim().replace(/^["']|["']$/g, '')),
  };
}
