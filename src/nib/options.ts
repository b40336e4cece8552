import { checkBoolean, checkFields, checkFunction, mismatch } from '../geometry/validate.js';
import { toColor, type ColorLike, type UIColor } from '../graphics/color.js';
import type { ImageSource } from '../graphics/image-file.js';
import type { UIImage } from '../graphics/image.js';
import { NSBundle } from './bundle.js';
import type { UINibWarning } from './problems.js';

type Table<T> = Readonly<Record<string, T>> | ReadonlyMap<string, T>;
type Found = UIImage | ImageSource | null | undefined;

/** What `UINib.load` and `UIStoryboard.load` take. */
export interface UINibLoadOptions {
  /** The program's classes, by the names that the file gives them. Each is constructed with one options object. */
  classes?: Table<new (options: never) => object>;
  /** Images or their files, by name; or a function that is asked once for each name. */
  images?: Table<UIImage | ImageSource> | ((name: string) => Found | Promise<Found>);
  /** Named colours. The default for each is the copy that Xcode keeps in the file. */
  colors?: Table<ColorLike>;
  /** The name under which the bundle knows the file. The default is the file's own, without its ending. */
  name?: string;
  /** The bundle that the file joins. The default is `NSBundle.mainBundle`. */
  bundle?: NSBundle;
  /** Shows the file as Xcode's canvas does: with prototype cells as rows, and placeholder constraints and sizes. */
  preview?: boolean;
  /** Hears each warning once. By default they go to `console.warn`. */
  onWarning?: (warning: UINibWarning) => void;
}

export type Class<T = object> = new (options: never) => T;

/** The options, checked. Names from a file are looked up only in maps, which have no prototype to reach. */
export interface Settings {
  readonly classes: ReadonlyMap<string, Class>;
  readonly image: (name: string) => Found | Promise<Found>;
  readonly colors: ReadonlyMap<string, UIColor>;
  readonly name: string | undefined;
  readonly bundle: NSBundle;
  readonly preview: boolean;
  readonly onWarning: ((warning: UINibWarning) => void) | undefined;
}

export function toMap<T, U>(table: Table<T>, name: string, check: (value: T, name: string) => U): Map<string, U> {
  if (typeof table !== 'object' || table === null || Array.isArray(table))
    throw mismatch(name, 'an object or a Map, by name', table);
  const entries = (table instanceof Map ? [...table] : Object.entries(table)) as [string, T][];
  return new Map(entries.map(([key, value]) => [key, check(value, `${name}.${key}`)]));
}

export function checkOptions(options: UINibLoadOptions): Settings {
  checkFields(options, [], 'options');
  const {
    classes = {},
    images = {},
    colors = {},
    name,
    bundle = NSBundle.mainBundle,
    preview = false,
    onWarning,
  } = options;
  if (name !== undefined && typeof name !== 'string') throw mismatch('name', 'a string', name);
  if (!(bundle instanceof NSBundle)) throw mismatch('bundle', 'an NSBundle', bundle);
  const files = typeof images === 'function' ? null : toMap(images, 'images', (value) => value);
  return {
    classes: toMap(classes, 'classes', checkFunction),
    image: typeof images === 'function' ? images : (key) => files?.get(key),
    colors: toMap(colors, 'colors', toColor),
    name,
    bundle,
    preview: checkBoolean(preview, 'preview'),
    onWarning: onWarning === undefined ? undefined : checkFunction(onWarning, 'onWarning'),
  };
}
