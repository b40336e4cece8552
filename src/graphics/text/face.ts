// A font at one size, with what has been measured and drawn in it. All faces share one bounded cache of runs.
import { getPlatform } from '../../platform/platform.js';
import { cssFamilies, fontEpoch, type Typeface } from './families.js';
import type { Sprite } from './raster.js';

export const MAX_CACHED_RUNS = 20_000;
export const MAX_CACHED_BYTES = 32 << 20;
const MAX_FACES = 256;
const MAX_PAIRS = 8192;
/** Canvas 2D rounds vertical metrics to whole pixels, so they are read at this size. */
const METRICS_SIZE = 1000;

/** A string that is shaped and drawn whole: a word, a digit, an emoji. */
export class Run {
  /** When the run was last used, by `tick`. */
  used = 0;
  listed = false;
  bytes = 0;
  /** The pixels for each scale and phase. */
  sprites: Sprite[] | null = null;

  /** @param blank - Whether it only takes up room. */
  constructor(
    readonly face: Face,
    readonly text: string,
    readonly width: number,
    readonly blank: boolean,
  ) {}
}

/** Heights as fractions of the point size. */
interface Metrics {
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly xHeight: number;
}

const faces = new Map<string, Face>();
const metricsByFont = new Map<string, Metrics>();
let facesEpoch = 0;
let runs: Run[] = [];
let cachedBytes = 0;
let tick = 0;
let ruler: CanvasRenderingContext2D | null = null;
let rulerFont = '';

/** Sets a context to draw text as it was measured: unhinted, so that widths are the same at every scale. */
export function useFont(context: CanvasRenderingContext2D, css: string): void {
  context.font = css;
  context.textRendering = 'geometricPrecision';
  context.textAlign = 'left';
  context.textBaseline = 'alphabetic';
  context.direction = 'ltr';
}

export function measure(css: string, text: string): TextMetrics {
  ruler ??= getPlatform().createContext2D(1, 1);
  if (css !== rulerFont) useFont(ruler, (rulerFont = css));
  return ruler.measureText(text);
}

function metricsOf(css: string): Metrics {
  let metrics = metricsByFont.get(css);
  if (!metrics) {
    const capital = measure(css, 'H');
    metrics = {
      ascent: capital.fontBoundingBoxAscent / METRICS_SIZE,
      descent: capital.fontBoundingBoxDescent / METRICS_SIZE,
      capHeight: capital.actualBoundingBoxAscent / METRICS_SIZE,
      xHeight: measure(css, 'x').actualBoundingBoxAscent / METRICS_SIZE,
    };
    if (metricsByFont.size >= MAX_FACES) metricsByFont.clear();
    metricsByFont.set(css, metrics);
  }
  return metrics;
}

/** Marks a run as just used. */
export function touch(run: Run): void {
  run.used = ++tick;
}

/** Counts a run, and `bytes` more of its pixels, against the cache's bounds. */
export function charge(run: Run, bytes: number): void {
  if (!run.listed) runs.push(run);
  run.listed = true;
  run.bytes += bytes;
  cachedBytes += bytes;
  touch(run);
  if (runs.length > MAX_CACHED_RUNS || cachedBytes > MAX_CACHED_BYTES) {
    trim(MAX_CACHED_RUNS * 0.75, MAX_CACHED_BYTES * 0.75);
  }
}

/** Drops the least recently used runs. Layers keep the bitmaps that they show. */
function trim(count: number, bytes: number): void {
  runs.sort((a, b) => b.used - a.used);
  while (runs.length > count || cachedBytes > bytes) {
    const run = runs.pop() as Run;
    cachedBytes -= run.bytes;
    run.bytes = 0;
    run.sprites = null;
    run.listed = false;
    run.face.forget(run);
  }
}

export function cacheSize(): { runs: number; bytes: number } {
  return { runs: runs.length, bytes: cachedBytes };
}

/** Controls, and the marks that steer breaking and direction: they have neither ink nor width. */
export function isInvisible(code: number): boolean {
  if (code < 0x2000) return code < 0x20 || (code >= 0x7f && code < 0xa0) || code === 0xad || code === 0x61c;
  if (code < 0x2028) return code === 0x200b || code === 0x200e || code === 0x200f;
  return code <= 0x202e || (code >= 0x2060 && code <= 0x2069) || code === 0xfeff;
}

export class Face {
  readonly epoch = fontEpoch;
  readonly css: string;
  readonly metrics: Metrics;
  readonly ascent: number;
  readonly lineHeight: number;
  readonly #runs = new Map<string, Run>();
  readonly #ascii = new Array<Run | undefined>(128);
  readonly #pairs = new Map<number, number>();

  constructor(
    readonly typeface: Typeface,
    readonly size: number,
  ) {
    const style = `${typeface.italic ? 'italic ' : ''}${typeface.weight}`;
    const families = cssFamilies(typeface.family);
    this.css = `${style} ${Math.max(0.01, Number(size.toFixed(3)))}px ${families}`;
    this.metrics = metricsOf(`${style} ${METRICS_SIZE}px ${families}`);
    this.ascent = this.metrics.ascent * size;
    this.lineHeight = (this.metrics.ascent + this.metrics.descent) * size;
  }

  run(text: string): Run {
    const run = this.#runs.get(text) ?? this.#add(text);
    run.used = ++tick;
    return run;
  }

  /** The run of one UTF-16 unit. */
  unit(code: number): Run {
    if (code >= 128) return this.run(String.fromCharCode(code));
    const run = (this.#ascii[code] ??= this.run(String.fromCharCode(code)));
    run.used = ++tick;
    return run;
  }

  /** What the font adds between two characters below U+4000 that end up in different runs. */
  kerning(left: number, right: number): number {
    const key = (left << 14) | right;
    let amount = this.#pairs.get(key);
    if (amount === undefined) {
      const apart = this.unit(left).width + this.unit(right).width;
      amount = measure(this.css, String.fromCharCode(left, right)).width - apart;
      // So much is a ligature, which separate runs do not form.
      if (Math.abs(amount) > this.size / 4) amount = 0;
      if (this.#pairs.size >= MAX_PAIRS) this.#pairs.clear();
      this.#pairs.set(key, amount);
    }
    return amount;
  }

  forget(run: Run): void {
    if (this.#runs.get(run.text) !== run) return;
    this.#runs.delete(run.text);
    if (run.text.length === 1 && run.text < '\x80') this.#ascii[run.text.charCodeAt(0)] = undefined;
  }

  #add(source: string): Run {
    // A slice would keep the whole of a long text alive.
    const text = source.length > 12 ? source.split('').join('') : source;
    const invisible = text.length === 1 && isInvisible(text.charCodeAt(0));
    const width = text === '\t' ? 4 * this.unit(32).width : invisible ? 0 : measure(this.css, text).width;
    const run = new Run(this, text, width, invisible || text.trim() === '');
    this.#runs.set(text, run);
    charge(run, 0);
    return run;
  }
}

export function faceOf(typeface: Typeface, size: number): Face {
  if (facesEpoch !== fontEpoch) {
    facesEpoch = fontEpoch;
    faces.clear();
    metricsByFont.clear();
    trim(0, 0);
    runs = [];
    // A context remembers which files its font came to.
    ruler = null;
    rulerFont = '';
  }
  const key = `${size} ${typeface.weight} ${typeface.italic} ${typeface.family}`;
  const face = faces.get(key) ?? new Face(typeface, size);
  faces.delete(key);
  faces.set(key, face);
  if (faces.size > MAX_FACES) faces.delete(faces.keys().next().value as string);
  return face;
}
