// The fonts that every PDF reader has. They stand in for those whose files are out of reach, such as a browser's own.
import * as pdfkit from 'pdfkit';
import Courier from 'pdfkit/standard-fonts/Courier';
import CourierBold from 'pdfkit/standard-fonts/CourierBold';
import CourierBoldOblique from 'pdfkit/standard-fonts/CourierBoldOblique';
import CourierOblique from 'pdfkit/standard-fonts/CourierOblique';
import Helvetica from 'pdfkit/standard-fonts/Helvetica';
import HelveticaBold from 'pdfkit/standard-fonts/HelveticaBold';
import HelveticaBoldOblique from 'pdfkit/standard-fonts/HelveticaBoldOblique';
import HelveticaOblique from 'pdfkit/standard-fonts/HelveticaOblique';
import TimesBold from 'pdfkit/standard-fonts/TimesBold';
import TimesBoldItalic from 'pdfkit/standard-fonts/TimesBoldItalic';
import TimesItalic from 'pdfkit/standard-fonts/TimesItalic';
import TimesRoman from 'pdfkit/standard-fonts/TimesRoman';
import type { CSSFont } from './css-font.js';

/** Each is regular, bold, italic, and both. */
const MONO = [Courier, CourierBold, CourierOblique, CourierBoldOblique];
const SANS = [Helvetica, HelveticaBold, HelveticaOblique, HelveticaBoldOblique];
const SERIF = [TimesRoman, TimesBold, TimesItalic, TimesBoldItalic];

/** The characters that they have: those of Windows-1252. */
export const STANDARD_CHARACTERS = /^[ -~\xa0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;

/** Makes ready the one that is most like a family, and gives its name. */
export function standardFont(family: string, { weight, italic }: CSSFont): string {
  const isSerif = /serif|times|georgia|garamond|palatino/i.test(family) && !/sans/i.test(family);
  const faces = /mono|courier|consol|menlo/i.test(family) ? MONO : isSerif ? SERIF : SANS;
  const face = faces[Number(weight >= 600) + 2 * Number(italic)];
  (pdfkit as unknown as { registerStdFonts(metrics: object): void }).registerStdFonts(face);
  return face.name;
}
