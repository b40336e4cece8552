// An .xcassets folder. It is listed first, and a name from a file is only looked up in that list, never made a path.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { UIColor } from '../graphics/color.js';
import { UIImage } from '../graphics/image.js';
import { colorIn } from '../nib/colors.js';
import { templates } from '../nib/images.js';
import { messageOf, quoted } from '../nib/problems.js';
import { Failure } from './errors.js';

const MAX_DEPTH = 32;
const MAX_ENTRIES = 200_000;

interface Variant {
  readonly filename?: string;
  readonly scale?: string;
  readonly idiom?: string;
  readonly appearances?: readonly unknown[];
  readonly color?: { readonly 'color-space'?: string; readonly components?: Record<string, string | number> };
  readonly resizing?: { readonly 'cap-insets'?: Record<string, number>; readonly capInsets?: Record<string, number> };
}

interface Contents {
  readonly images?: readonly Variant[];
  readonly colors?: readonly Variant[];
  readonly properties?: Record<string, unknown>;
}

/** Links are neither files nor folders here, so none leads out of the catalog. */
const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? [entry.name] : []));

/** Blanks the comments and trailing commas that edits and merges leave. */
const strictJSON = (text: string): string =>
  text
    .replace(/("(?:[^"\\\n]|\\.)*"?)|\/\/.*/g, (_, string?: string) => string ?? '')
    .replace(/("(?:[^"\\\n]|\\.)*"?)|,(?=\s*[}\]])/g, (_, string?: string) => string ?? ' ');

function contentsOf(folder: string): Contents {
  if (!filesIn(folder).includes('Contents.json')) return {};
  const path = join(folder, 'Contents.json');
  try {
    // The decoder drops a byte-order mark.
    return (JSON.parse(strictJSON(new TextDecoder().decode(readFileSync(path)))) ?? {}) as Contents;
  } catch (cause) {
    throw new Error(`${path} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

/** The light style's come first, and of those the ones for any device. */
const unfitness = ({ appearances, idiom = 'universal' }: Variant): number =>
  (appearances?.length ? 4 : 0) + (idiom === 'universal' ? 0 : idiom === 'iphone' ? 1 : 2);

/** Xcode writes a component as a fraction ("0.5"), as a byte ("128") or in hexadecimal ("0x80"). */
function componentOf(value: string | number | undefined): number {
  const number = Number(value ?? NaN);
  if (!Number.isFinite(number)) throw new Error(`${quoted(String(value))} is not a colour's component`);
  return typeof value === 'string' && !value.includes('.') ? number / 255 : number;
}

function colorOf(folder: string): UIColor | undefined {
  const color = contentsOf(folder)
    .colors?.filter((each) => each.color)
    .sort((a, b) => unfitness(a) - unfitness(b))[0]?.color;
  // A reference to a system colour has no components. The file's own copy serves.
  if (!color?.components) return undefined;
  const { white, red = white, green = white, blue = white, alpha = 1 } = color.components;
  const space = color['color-space'] ?? '';
  const components = [red, green, blue].map(componentOf);
  return colorIn(
    space === 'display-p3' ? 'displayP3' : space.includes('linear') ? 'linear' : 'sRGB',
    components,
    Number(alpha),
  );
}

export class Assets {
  readonly colors = new Map<string, UIColor>();
  readonly #sets = new Map<string, string>();
  /** Images that lie loose, by their names without scale or ending. */
  readonly #loose = new Map<string, (readonly [path: string, scale: number])[]>();
  #entries = 0;

  constructor(
    folders: readonly string[],
    private readonly scale: number,
    private readonly warn: (message: string) => void,
  ) {
    for (const folder of folders) {
      try {
        this.#list(folder, '', 0);
      } catch (cause) {
        throw new Failure(`cannot read the assets in ${folder}: ${messageOf(cause)}`, { cause });
      }
    }
  }

  #list(folder: string, prefix: string, depth: number): void {
    if (depth > MAX_DEPTH) throw new Error(`its folders nest deeper than the limit of ${MAX_DEPTH}`);
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (++this.#entries > MAX_ENTRIES) throw new Error(`it has more files than the limit of ${MAX_ENTRIES}`);
      const path = join(folder, entry.name);
      const { name, ext } = parse(entry.name.normalize());
      if (entry.isFile() && /^\.(png|jpe?g|gif|webp|svg)$/i.test(ext)) {
        const [, stem, scale = 1] = /^(.*?)(?:@(\d)x)?$/s.exec(name) as string[];
        this.#loose.set(stem, [...(this.#loose.get(stem) ?? []), [path, Number(scale)]]);
      } else if (!entry.isDirectory()) continue;
      else if (ext === '.imageset' || ext === '.symbolset') this.#sets.set(prefix + name, path);
      else if (ext === '.colorset') {
        try {
          const color = colorOf(path);
          if (color) this.colors.set(prefix + name, color);
        } catch (error) {
          this.warn(`the colour ${quoted(prefix + name)} of the assets is left out: ${messageOf(error)}`);
        }
      } else if (!/^\.\w*(set|image|stack)$/.test(ext)) {
        const names = contentsOf(path).properties?.['provides-namespace'] === true;
        this.#list(path, names ? `${prefix}${entry.name.normalize()}/` : prefix, depth + 1);
      }
    }
  }

  /** The screen's own scale is best, then the next above it. */
  #distance(scale: number): number {
    return scale >= this.scale ? scale - this.scale : 100 - scale;
  }

  readonly image = async (written: string): Promise<UIImage | null> => {
    const name = written.normalize();
    const stem = name.replace(/\.(png|jpe?g|gif|webp|svg)$/i, '');
    const folder = this.#sets.get(name) ?? this.#sets.get(stem);
    if (!folder) {
      const file = this.#loose
        .get(stem.replace(/@\dx$/, ''))
        ?.toSorted((a, b) => this.#distance(a[1]) - this.#distance(b[1]))[0];
      return file ? UIImage.load(file[0], { scale: file[1] }) : null;
    }
    const { images = [], properties } = contentsOf(folder);
    const scaleOf = (variant: Variant): number => parseFloat(variant.scale ?? '') || 1;
    const [best] = images
      .filter(({ filename }) => filename)
      .sort((a, b) => unfitness(a) - unfitness(b) || this.#distance(scaleOf(a)) - this.#distance(scaleOf(b)));
    if (!best) return null;
    const file = filesIn(folder).find((each) => each.normalize() === String(best.filename).normalize());
    if (!file) throw new Error(`its set has no file ${quoted(String(best.filename))}`);
    if (/\.pdf$/i.test(file)) throw new Error('it is a PDF. Export it as SVG or PNG');
    const scale = /\.svg$/i.test(file) ? this.scale : scaleOf(best);
    let image = await UIImage.load(join(folder, file), { scale });
    const caps = best.resizing?.['cap-insets'] ?? best.resizing?.capInsets;
    if (caps) {
      const [top, left, bottom, right] = ['top', 'left', 'bottom', 'right'].map(
        (edge) => (caps[edge] ?? 0) / scaleOf(best),
      );
      image = image.resizableImageWithCapInsets({ top, left, bottom, right });
    }
    const intent = properties?.['template-rendering-intent'];
    if (intent === 'template' || (intent === undefined && name.endsWith('Template'))) templates.add(image);
    return image;
  };
}
