import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { FontFaceStyle, FontHost } from '../../platform/fonts.js';
import { loadCanvas } from './canvas-module.js';

/** Inter comes in a file for each group of letters, and each is registered as a family of its own. */
const SUBSETS = ['latin', 'latin-ext', 'vietnamese', 'greek', 'greek-ext', 'cyrillic', 'cyrillic-ext'];
const WEIGHTS = [400, 500, 600, 700];
const STYLES = ['normal', 'italic'] as const;
const GENERICS = ['system-ui', 'sans-serif', 'serif', 'monospace'];

let bundled: string | null = null;
let installed: Map<string, FontFaceStyle[]> | null = null;

/** Notes the machine's own fonts, before any others join them. */
function listInstalled(): Map<string, FontFaceStyle[]> {
  return (installed ??= new Map(
    loadCanvas().GlobalFonts.families.map(({ family, styles }) => [
      family,
      styles.map(({ weight, style }) => ({ weight, style: style === 'normal' ? 'normal' : 'italic' })),
    ]),
  ));
}

const bundledFolder = (): string =>
  join(dirname(createRequire(import.meta.url).resolve('@fontsource/inter/LICENSE')), 'files');

/** Registers the bundled font on first use. It stands in for the generic families too, also in plain Canvas 2D. */
function bundledFamilies(): string {
  if (bundled !== null) return bundled;
  listInstalled();
  const { GlobalFonts } = loadCanvas();
  const folder = bundledFolder();
  for (const subset of SUBSETS) {
    for (const weight of WEIGHTS) {
      for (const style of STYLES) {
        const path = join(folder, `inter-${subset}-${weight}-${style}.woff2`);
        for (const family of [`Quadkit ${subset}`, ...(subset === 'latin' ? GENERICS : [])]) {
          if (!GlobalFonts.registerFromPath(path, family, { weight, style })) {
            throw new Error(`cannot read the system font ${path}; reinstall @fontsource/inter`);
          }
        }
      }
    }
  }
  return (bundled = SUBSETS.map((subset) => `"Quadkit ${subset}"`).join());
}

export const nodeFonts: FontHost = {
  systemFamilies: bundledFamilies,
  genericFamilies: bundledFamilies,
  installed: listInstalled,
  fileOf(family, weight, italic) {
    const subset = GENERICS.includes(family) ? 'latin' : SUBSETS.find((each) => family === `Quadkit ${each}`);
    const nearest = Math.min(700, Math.max(400, 100 * (weight > 500 ? Math.ceil : Math.floor)(weight / 100)));
    return subset && join(bundledFolder(), `inter-${subset}-${nearest}-${STYLES[+italic]}.woff2`);
  },
  async load(bytes, family, face) {
    listInstalled();
    if (bytes.length === 0 || !loadCanvas().GlobalFonts.register(Buffer.from(bytes), family, face)) {
      throw new Error('it is not a whole TrueType, OpenType, WOFF or WOFF2 font');
    }
  },
};
