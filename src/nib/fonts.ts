import { parseFontName } from '../graphics/text/families.js';
import { UIFont } from '../graphics/text/font.js';
import type { NibFile } from './file.js';
import { messageOf, quoted } from './problems.js';
import type { Element } from './xml.js';

/** The text styles at iOS's default size. Xcode's `Title0` is the large title. */
const SIZES = /* @__PURE__ */ new Map([
  ['Title0', 34],
  ['LargeTitle', 34],
  ['Title1', 28],
  ['Title2', 22],
  ['Title3', 20],
  ['Headline', 17],
  ['Body', 17],
  ['Callout', 16],
  ['Subhead', 15],
  ['Subheadline', 15],
  ['Footnote', 13],
  ['Caption1', 12],
  ['Caption2', 11],
  ['button', 18],
  ['label', 17],
  ['system', 14],
  ['small', 12],
  ['smallSystem', 12],
]);
const WEIGHTS = ['ultraLight', 'thin', 'light', 'regular', 'medium', 'semibold', 'bold', 'heavy', 'black'];
/** Apple's own faces, for which the system font stands. */
const SYSTEM_FACES = /^(\.|Helvetica|SF(Pro|UI|Compact))/;

/** Families in a font's name are written without spaces. */
function isAvailable(family: string): boolean {
  return UIFont.familyNames.some((name) => name.replaceAll(' ', '') === family.replaceAll(' ', ''));
}

/** Reads a `<fontDescription>`, or the `<font>` of an attributed string. */
export function readFont(element: Element, file: NibFile): UIFont | undefined {
  element.skip();
  const style = element.string('style')?.replace(/^UICTFontTextStyle/, '');
  const named = style ?? element.string('size');
  if (style !== undefined && !SIZES.has(style))
    file.warn(element, `the text style ${quoted(style)} is unknown, and is shown as Body`);
  const size =
    element.number('pointSize') ??
    SIZES.get(named ?? '') ??
    (element.name === 'font' ? element.number('size') : 17) ??
    17;
  const type = element.string('type') ?? element.string('metaFont') ?? '';
  const name = element.string('name');
  try {
    if (name === undefined) {
      const usual = /bold/i.test(type) ? 700 : style === 'Headline' ? 600 : 400;
      const weight = 100 * (WEIGHTS.indexOf(element.string('weight') ?? '') + 1) || usual;
      return new UIFont({ size, weight, italic: /italic/i.test(type) });
    }
    const face = parseFontName(
      name
        .replace(/-Heavy/, '-ExtraBold')
        .replace(/-Demi(Bold)?/, '-Semibold')
        .replace(/-Book/, '-Regular'),
    );
    const family = [face.family, element.string('family')].find((each) => each && isAvailable(each));
    if (!family && !SYSTEM_FACES.test(name))
      file.warn(
        element,
        `the font ${quoted(name)} is not loaded, so the system font stands in. Load it with UIFont.load`,
      );
    return new UIFont({
      name: family ?? (SYSTEM_FACES.test(name) ? undefined : face.family),
      size,
      weight: face.weight,
      italic: face.italic,
    });
  } catch (error) {
    file.warn(element, `the font is left out: ${messageOf(error)}`);
    return undefined;
  }
}
