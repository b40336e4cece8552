// Sets text in a PDF file.
import type { CGRect } from '../../geometry/types.js';
import type { RGBA } from '../../graphics/css-color.js';
import { measure, useFont } from '../../graphics/text/face.js';
import { getPlatform, type Pixels } from '../../platform/platform.js';
import { parseFont } from './css-font.js';
import { withoutOverrides, type Segment } from './fonts.js';
import type { TextMark } from './record.js';

/** Pixels per point of a picture of text: 432 to the inch. */
const RESOLUTION = 6;
const MAX_PICTURE_SIDE = 4096;
const COURIER_WIDTH = 0.6;

/** Sets the segments one after another, stretched to the mark's width. */
export function setText(document: PDFKit.PDFDocument, mark: TextMark, segments: readonly Segment[]): void {
  const { size } = parseFont(mark.font);
  const use = ({ face }: Segment): PDFKit.PDFDocument => document.font(face.font as string).fontSize(size);
  const widths = segments.map((segment) => use(segment).widthOfString(segment.text));
  const total = widths.reduce((sum, width) => sum + width, 0);
  if (!(total > 0)) return;
  document.transform(mark.width / total, 0, 0, 1, mark.x, mark.y);
  let x = 0;
  segments.forEach((segment, i) => {
    const { slant = false, thicken = false } = segment.face;
    const fill = !mark.outline;
    if (fill && thicken) document.lineWidth(size / 30);
    const options = {
      lineBreak: false,
      baseline: 'alphabetic',
      oblique: slant,
      fill,
      stroke: !fill || thicken,
    } as const;
    use(segment).text(segment.text, x, 0, options);
    x += widths[i];
  });
}

/** Lays unseen text over a picture of it, for readers to search and to copy. */
export function setUnseenText(document: PDFKit.PDFDocument, mark: TextMark): void {
  const { size } = parseFont(mark.font);
  const fonts = document.page.fonts as { Unseen?: PDFKit.PDFKitReference };
  if (!fonts.Unseen)
    (fonts.Unseen = document.ref({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Courier' })).end(undefined);
  // One glyph as wide as the text, which stands for the whole of it. Readers take its place from the state at the span's end.
  document.transform(mark.width / COURIER_WIDTH, 0, 0, -size, mark.x, mark.y);
  document.markContent('Span', { actual: withoutOverrides(mark.text) });
  document.addContent('BT 3 Tr /Unseen 1 Tf (x) Tj ET').endMarkedContent();
}

/** The text as Canvas 2D draws it. `zoom` is how much the page enlarges it. */
export function pictureOf(mark: TextMark, color: RGBA, zoom: number): { pixels: Pixels; rect: CGRect } {
  const { size } = parseFont(mark.font);
  const margin = size / 2 + (mark.outline?.width ?? 0);
  const rect = {
    x: mark.x - margin,
    y: mark.y - size - margin,
    width: mark.width + 2 * margin,
    height: 1.25 * size + 2 * margin,
  };
  const scale = Math.min(RESOLUTION * zoom, MAX_PICTURE_SIDE / Math.max(rect.width, rect.height));
  const [width, height] = [Math.ceil(rect.width * scale), Math.ceil(rect.height * scale)];
  const context = getPlatform().createContext2D(width, height);
  context.scale(width / rect.width, height / rect.height);
  context.transform(mark.width / measure(mark.font, mark.text).width, 0, 0, 1, margin, size + margin);
  useFont(context, mark.font);
  context.fillStyle = context.strokeStyle = `rgb(${color.slice(0, 3).map((part) => Math.round(part * 255))})`;
  context.lineWidth = mark.outline?.width ?? 1;
  context[mark.outline ? 'strokeText' : 'fillText'](mark.text, 0, 0);
  return { pixels: { width, height, data: context.getImageData(0, 0, width, height).data }, rect };
}
