// Writes recorded pages with PDFKit. This module, and the libraries with it, load when the first file ends.
import PDFDocument from 'pdfkit';
import { CGAffineTransform } from '../../geometry/affine.js';
import type { CGRect } from '../../geometry/types.js';
import type { RGBA } from '../../graphics/css-color.js';
import { forEachElement, Verb, type Elements } from '../../graphics/path/elements.js';
import type { StrokeStyle } from '../../graphics/path/stroke-style.js';
import type { Pixels } from '../../platform/platform.js';
import { parseFont } from './css-font.js';
import { Fonts } from './fonts.js';
import { transformed } from './path.js';
import type { Mark, PageRecord, TextMark, UIPDFDocumentInfo } from './record.js';
import { pictureOf, setText, setUnseenText } from './text.js';

/** The modes of Canvas 2D that PDF has too. Any other paints normally. */
const BLENDS =
  /^(multiply|screen|overlay|darken|lighten|color(-.+)?|.+-light|difference|exclusion|hue|saturation|luminosity)$/;

const RULES = { nonzero: 'non-zero', evenodd: 'even-odd' } as const;

const capitalized = (name: string): string => name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
const hexOf = (color: RGBA): string =>
  `#${color
    .slice(0, 3)
    .map((part) =>
      Math.round(part * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

class Writer {
  readonly #fonts = new Fonts();
  /** Smoothing belongs to the stored image, so a picture that is drawn both ways is stored twice. */
  readonly #images = {
    smooth: new Map<Pixels, PDFKit.PDFKitReference>(),
    sharp: new Map<Pixels, PDFKit.PDFKitReference>(),
  };
  readonly #blends = new Map<string, PDFKit.PDFKitReference>();

  constructor(private readonly document: PDFKit.PDFDocument) {}

  async page({ bounds, boxes, marks, links, destinations }: PageRecord): Promise<void> {
    const { document } = this;
    const { x: left, y: top } = bounds;
    document.addPage({ size: [bounds.width, bounds.height], margin: 0 });
    for (const [name, { x, y, width, height }] of Object.entries(boxes) as [string, CGRect][]) {
      const bottom = top + bounds.height - y - height;
      const corners = [x - left, bottom, x - left + width, bottom + height];
      Object.assign(document.page.dictionary.data, { [capitalized(name)]: corners });
    }
    for (const [name, { x, y }] of destinations) document.addNamedDestination(name, 'XYZ', x - left, y - top, 0);
    for (const mark of marks) {
      document.save().translate(-left, -top);
      await this.#mark(mark);
      document.restore();
    }
    for (const link of links) {
      const { x, y, width, height } = link.rect;
      if ('url' in link) document.link(x - left, y - top, width, height, link.url);
      else document.goTo(x - left, y - top, width, height, link.name);
    }
  }

  async #mark(mark: Mark): Promise<void> {
    const { document } = this;
    const { shape, paint, transform } = mark;
    if ('stops' in paint && paint.stops.length === 0) return;
    for (const { path, rule } of mark.clips) this.#trace(path).clip(RULES[rule]);
    const { a, b, c, d, tx, ty } = transform;
    document.transform(a, b, c, d, tx, ty);
    this.#blend(mark.blend);
    if (shape.kind === 'text') return this.#text(shape, mark);
    this.#paint(mark);
    if (shape.kind === 'image') this.#image(shape.pixels, shape.rect, shape.smooth);
    else if (shape.kind === 'fill')
      this.#trace(transformed(shape.path, CGAffineTransform.invert(transform))).fill(RULES[shape.rule]);
    else if (shape.style.width > 0) {
      this.#pen(shape.style);
      this.#trace(shape.path).stroke();
    }
  }

  async #text(text: TextMark, mark: Mark): Promise<void> {
    const segments = await this.#fonts.segments(text.text, parseFont(text.font));
    if (segments) {
      this.#paint(mark);
      if (text.outline) this.#pen(text.outline);
      return setText(this.document, text, segments);
    }
    const color = 'stops' in mark.paint ? mark.paint.stops[0].color : mark.paint;
    const { pixels, rect } = pictureOf(text, color, Math.hypot(mark.transform.a, mark.transform.b));
    this.#paint({ ...mark, paint: color });
    this.#image(pixels, rect, true);
    setUnseenText(this.document, text);
  }

  #trace(path: Elements): PDFKit.PDFDocument {
    const { document } = this;
    forEachElement(path, (verb, i) => {
      if (verb === Verb.move) document.moveTo(path[i], path[i + 1]);
      else if (verb === Verb.line) document.lineTo(path[i], path[i + 1]);
      else if (verb === Verb.close) document.closePath();
      else document.bezierCurveTo(path[i], path[i + 1], path[i + 2], path[i + 3], path[i + 4], path[i + 5]);
    });
    return document;
  }

  #pen({ width, cap, join, miterLimit, dashes, phase }: StrokeStyle): void {
    this.document.lineWidth(width).lineCap(cap).lineJoin(join).miterLimit(Math.max(1, miterLimit));
    const period = dashes.reduce((sum, length) => sum + length, 0);
    if (period < 1e-3) return;
    // PDFKit refuses a dash of no length, which with round caps is a dot.
    const numbers = [...dashes, ((phase % period) + period) % period].map((length) => Math.min(length, 1e9).toFixed(4));
    this.document.addContent(`[${numbers.slice(0, -1).join(' ')}] ${numbers.at(-1)} d`);
  }

  #paint({ paint, alpha }: Mark): void {
    const { document } = this;
    const opacity = alpha * ('stops' in paint ? 1 : paint[3]);
    if (opacity < 1) document.opacity(opacity);
    if (!('stops' in paint)) return void document.fillColor(hexOf(paint)).strokeColor(hexOf(paint));
    const { geometry: g, stops } = paint;
    const gradient =
      g.length === 4
        ? document.linearGradient(g[0], g[1], g[2], g[3])
        : document.radialGradient(g[0], g[1], g[2], g[3], g[4], g[5]);
    // PDFKit takes the first stop to be at 0.
    for (const { offset, color } of stops[0].offset > 0 ? [{ ...stops[0], offset: 0 }, ...stops] : stops) {
      gradient.stop(offset, hexOf(color), color[3]);
    }
    document.fillColor(gradient).strokeColor(gradient);
  }

  #blend(mode: string): void {
    if (!BLENDS.test(mode)) return;
    const name = capitalized(mode);
    if (!this.#blends.has(name)) this.#blends.set(name, this.#object({ Type: 'ExtGState', BM: name }));
    Object.assign(this.document.page.ext_gstates, { [name]: this.#blends.get(name) });
    this.document.addContent(`/${name} gs`);
  }

  #image(pixels: Pixels, { x, y, width, height }: CGRect, smooth: boolean): void {
    const { document } = this;
    const images = this.#images[smooth ? 'smooth' : 'sharp'];
    const image = images.get(pixels) ?? this.#embed(pixels, smooth);
    images.set(pixels, image);
    Object.assign(document.page.xobjects, { [`Image${image.id}`]: image });
    document.save().transform(width, 0, 0, -height, x, y + height);
    document.addContent(`/Image${image.id} Do`).restore();
  }

  #embed({ width, height, data }: Pixels, smooth: boolean): PDFKit.PDFKitReference {
    const colors = new Uint8Array(width * height * 3);
    const alphas = new Uint8Array(width * height);
    for (let i = 0; i < alphas.length; i++) {
      for (let channel = 0; channel < 3; channel++) colors[3 * i + channel] = data[4 * i + channel];
      alphas[i] = data[4 * i + 3];
    }
    const image = {
      Type: 'XObject',
      Subtype: 'Image',
      Width: width,
      Height: height,
      BitsPerComponent: 8,
      Interpolate: smooth,
    };
    const opaque = alphas.every((alpha) => alpha === 255);
    const SMask = opaque ? undefined : this.#object({ ...image, ColorSpace: 'DeviceGray' }, alphas);
    return this.#object({ ...image, ColorSpace: 'DeviceRGB', SMask }, colors);
  }

  #object(dictionary: object, stream?: Uint8Array): PDFKit.PDFKitReference {
    const reference = this.document.ref(dictionary);
    reference.end(stream);
    return reference;
  }
}

export async function writePDF(pages: readonly PageRecord[], info: UIPDFDocumentInfo): Promise<Uint8Array> {
  const { userPassword, ownerPassword, allowsPrinting = true, allowsCopying = true, ...facts } = info;
  const given = Object.entries(facts).filter(([, value]) => value !== undefined);
  const document = new PDFDocument({
    autoFirstPage: false,
    font: '',
    // The extension is encryption by AES-256.
    pdfVersion: userPassword || ownerPassword ? '1.7ext3' : '1.7',
    info: { Creator: 'Quadkit', ...Object.fromEntries(given.map(([key, value]) => [capitalized(key), value])) },
    userPassword,
    ownerPassword,
    permissions: {
      printing: allowsPrinting ? 'highResolution' : undefined,
      copying: allowsCopying,
      contentAccessibility: true,
    },
  });
  const chunks: BlobPart[] = [];
  document.on('data', (chunk: BlobPart) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => document.on('end', resolve).on('error', reject));
  const writer = new Writer(document);
  for (const [index, page] of pages.entries()) {
    await writer.page(page).catch((cause: Error) => {
      throw new Error(`Page ${index + 1} of the PDF file cannot be written: ${cause.message}`, { cause });
    });
  }
  document.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
