// The Canvas 2D context of a PDF file. It draws nothing: it notes each shape, with the state that applied to it.
import { CGAffineTransform } from '../../geometry/affine.js';
import { boundingRect, cornersOf } from '../../geometry/rect.js';
import type { CGRect } from '../../geometry/types.js';
import { checkChoice, checkNonNegative, mismatch } from '../../geometry/validate.js';
import { clampUnit, parseCSSColor, type RGBA } from '../../graphics/css-color.js';
import { checkPixelLimit } from '../../graphics/limits.js';
import { LINE_CAPS, LINE_JOINS, type StrokeStyle } from '../../graphics/path/stroke-style.js';
import { measure } from '../../graphics/text/face.js';
import { checkText } from '../../graphics/text/shaped-text.js';
import { getPlatform, type Pixels } from '../../platform/platform.js';
import { parseFont } from './css-font.js';
import { finite, isSingular, PathRecorder, rectPath, transformed } from './path.js';
import type { Area, Gradient, PageRecord, Shape } from './record.js';

const unsupported = (what: string, instead = 'Draw into an image context, and draw that image'): Error =>
  new Error(`A PDF context has no ${what}. ${instead}`);

function checkColor(value: unknown, name: string): RGBA {
  const color = typeof value === 'string' && parseCSSColor(value);
  if (color) return color;
  throw mismatch(name, "an sRGB colour, or one of the PDF context's own gradients", value);
}

function checkRule(rule: CanvasFillRule): CanvasFillRule {
  if (typeof rule === 'object') throw unsupported('Path2D', 'Use a UIBezierPath, or the current path');
  checkChoice(rule, ['nonzero', 'evenodd'], 'the fill rule');
  return rule;
}

class PDFGradient implements Gradient {
  stops: Gradient['stops'] = [];

  constructor(readonly geometry: readonly number[]) {
    if (!finite(...geometry)) throw new TypeError('A gradient takes only finite numbers');
  }

  addColorStop(offset: number, color: string): void {
    if (!(offset >= 0 && offset <= 1)) throw mismatch('addColorStop: offset', 'from 0 to 1', offset);
    const stop = { offset, color: checkColor(color, 'addColorStop: color') };
    this.stops = [...this.stops, stop].sort((a, b) => a.offset - b.offset);
  }
}

function sizeOf(source: CanvasImageSource): [number, number] {
  const sizes = (source ?? {}) as unknown as Partial<Record<string, number>>;
  const width = sizes.naturalWidth ?? sizes.videoWidth ?? sizes.displayWidth ?? sizes.width;
  const height = sizes.naturalHeight ?? sizes.videoHeight ?? sizes.displayHeight ?? sizes.height;
  if (typeof width === 'number' && typeof height === 'number') return [width, height];
  throw mismatch('drawImage: the source', 'a canvas, an image element, a bitmap or a video', source);
}

/** Its own enumerable properties are the state that `save` keeps. */
export class PDFContext extends PathRecorder {
  fillStyle: unknown = '#000000';
  strokeStyle: unknown = '#000000';
  globalAlpha = 1;
  globalCompositeOperation: GlobalCompositeOperation = 'source-over';
  imageSmoothingEnabled = true;
  lineWidth = 1;
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'miter';
  miterLimit = 10;
  lineDashOffset = 0;
  font = '10px sans-serif';
  textAlign: CanvasTextAlign = 'start';
  textBaseline: CanvasTextBaseline = 'alphabetic';
  direction: CanvasDirection = 'ltr';
  private dashes: readonly number[] = [];
  private clips: readonly Area[] = [];
  readonly #initial = { ...this };
  #saved: object[] = [];
  #page: PageRecord | null = null;
  /** The pictures so far, so that one which is drawn again is stored once. */
  readonly #pictures = new WeakMap<object, Pixels[]>();

  get canvas(): never {
    throw unsupported('pixels');
  }

  /** Draws on another page, with a fresh state; or on none. */
  $turnTo(page: PageRecord | null): void {
    Object.assign(this, this.#initial, { path: [] });
    this.#saved = [];
    this.#page = page;
  }

  $page(): PageRecord {
    if (this.#page) return this.#page;
    throw new Error(
      'The PDF context has no open page: draw between UIGraphicsBeginPDFPage and UIGraphicsEndPDFContext',
    );
  }

  /** The box on the page around a rect of the present coordinates. */
  $onPage(rect: CGRect): CGRect {
    const { a, b, c, d, tx, ty } = this.matrix;
    return boundingRect(
      cornersOf(rect).map((n, i, all) => (i % 2 ? b * all[i - 1] + d * n + ty : a * n + c * all[i + 1] + tx)),
    );
  }

  save(): void {
    this.#saved.push({ ...this });
  }

  restore(): void {
    Object.assign(this, this.#saved.pop(), { path: this.path });
  }

  setLineDash(lengths: readonly number[]): void {
    if (lengths.every((length) => length >= 0 && length < Infinity)) {
      this.dashes = lengths.length % 2 ? [...lengths, ...lengths] : [...lengths];
    }
  }

  getLineDash(): number[] {
    return [...this.dashes];
  }

  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient {
    return new PDFGradient([x0, y0, x1, y1]);
  }

  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient {
    checkNonNegative(Math.min(r0, r1), 'createRadialGradient: a radius');
    return new PDFGradient([x0, y0, r0, x1, y1, r1]);
  }

  createConicGradient(): never {
    throw unsupported('conic gradients');
  }

  createPattern(): never {
    throw unsupported('patterns');
  }

  getImageData(): never {
    throw unsupported('pixels');
  }

  putImageData(): never {
    throw unsupported('pixels');
  }

  clip(rule: CanvasFillRule = 'nonzero'): void {
    this.clips = [...this.clips, { path: [...this.path], rule: checkRule(rule) }];
  }

  fill(rule: CanvasFillRule = 'nonzero'): void {
    this.#mark({ kind: 'fill', path: [...this.path], rule: checkRule(rule) }, 'fillStyle');
  }

  stroke(path?: Path2D): void {
    if (path) throw unsupported('Path2D', 'Use a UIBezierPath, or the current path');
    if (!isSingular(this.matrix)) this.#stroke(transformed(this.path, CGAffineTransform.invert(this.matrix)));
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    if (!finite(x, y, width, height) || width * height === 0) return;
    this.#mark(
      { kind: 'fill', path: transformed(rectPath(x, y, width, height), this.matrix), rule: 'nonzero' },
      'fillStyle',
    );
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    if (finite(x, y, width, height)) this.#stroke(rectPath(x, y, width, height));
  }

  /** Ink cannot be taken off paper. */
  clearRect(): void {}

  measureText(text: string): TextMetrics {
    parseFont(this.font);
    return measure(this.font, String(text));
  }

  fillText(text: string, x: number, y: number, maxWidth = Infinity): void {
    this.#text(text, x, y, maxWidth, null);
  }

  strokeText(text: string, x: number, y: number, maxWidth = Infinity): void {
    this.#text(text, x, y, maxWidth, this.#strokeStyle());
  }

  drawImage(source: CanvasImageSource, ...numbers: number[]): void {
    const whole = sizeOf(source);
    if (![2, 4, 8].includes(numbers.length)) throw new TypeError('drawImage takes 3, 5 or 9 arguments');
    const [sx, sy, sw, sh] = numbers.length === 8 ? numbers : [0, 0, ...whole];
    const [x, y, width = sw, height = sh] = numbers.slice(numbers.length === 8 ? 4 : 0);
    if (!finite(...numbers) || sw * sh * width * height === 0) return;
    const [columns, rows] = [Math.ceil(Math.abs(sw)), Math.ceil(Math.abs(sh))];
    checkPixelLimit(columns, rows, 'The image');
    // Only the part that shows goes into the file.
    const copy = getPlatform().createContext2D(columns, rows);
    copy.drawImage(source, sx, sy, sw, sh, 0, 0, columns, rows);
    const { data } = copy.getImageData(0, 0, columns, rows);
    const known = this.#pictures.get(source) ?? [];
    let pixels = known.find(
      (each) => each.width === columns && each.height === rows && each.data.every((byte, i) => byte === data[i]),
    );
    if (!pixels) this.#pictures.set(source, [(pixels = { width: columns, height: rows, data }), ...known.slice(0, 15)]);
    const rect = boundingRect([x, y, x + width, y + height]);
    this.#mark({ kind: 'image', pixels, rect, smooth: this.imageSmoothingEnabled }, null);
  }

  #strokeStyle(): StrokeStyle {
    const { lineWidth: width, lineCap: cap, lineJoin: join, miterLimit, dashes, lineDashOffset: phase } = this;
    checkChoice(cap, LINE_CAPS, 'lineCap');
    checkChoice(join, LINE_JOINS, 'lineJoin');
    checkNonNegative(width, 'lineWidth');
    checkNonNegative(miterLimit, 'miterLimit');
    return { width, cap, join, miterLimit, dashes, phase: finite(phase) ? phase : 0 };
  }

  #stroke(path: number[]): void {
    this.#mark({ kind: 'stroke', path, style: this.#strokeStyle() }, 'strokeStyle');
  }

  #text(source: string, x: number, y: number, maxWidth: number, outline: StrokeStyle | null): void {
    const text = checkText(String(source), 'text').replace(/[\t-\r]/g, ' ');
    const { font, textAlign, textBaseline } = this;
    const metrics = this.measureText(text);
    const width = Math.min(metrics.width, maxWidth);
    if (!finite(x, y) || !(width > 0)) return;
    const [start, end] = this.direction === 'rtl' ? [1, 0] : [0, 1];
    x -= width * ({ left: 0, center: 0.5, right: 1, start, end }[textAlign] ?? start);
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = metrics;
    const { size } = parseFont(font);
    const top = (size * ascent) / (ascent + descent);
    const shifts = { top, hanging: 0.8 * ascent, middle: top - size / 2, alphabetic: 0, ideographic: -descent };
    y += { ...shifts, bottom: top - size }[textBaseline] || 0;
    this.#mark({ kind: 'text', text, font, x, y, width, outline }, outline ? 'strokeStyle' : 'fillStyle');
  }

  #mark(shape: Shape, styleName: 'fillStyle' | 'strokeStyle' | null): void {
    const { marks } = this.$page();
    const { matrix: transform, clips, globalCompositeOperation: blend } = this;
    const style = styleName ? this[styleName] : 'black';
    const paint = style instanceof PDFGradient ? { ...style } : checkColor(style, styleName ?? '');
    const isEmpty = [shape, ...clips].some((each) => 'path' in each && each.path.length === 0);
    // `UIRectFill` erases before it paints, and erasing leaves paper as it is.
    if (isEmpty || isSingular(transform) || blend === 'destination-out') return;
    marks.push({ shape, transform, clips, paint, alpha: clampUnit(this.globalAlpha), blend });
  }
}
