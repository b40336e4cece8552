// The stored format. Every version that was ever written must stay readable; docs/restoration.md describes it.
import { describe } from '../../geometry/validate.js';
import { fromJson, isFields, timeOf, type Fields } from './values.js';

const FORMAT = 'quadkit-state';
const VERSION = 1;

/** The longest archive, in UTF-16 code units. Browsers give `localStorage` about 5 million. */
export const MAX_LENGTH = 16_000_000;

/** The most controllers in one path. */
export const MAX_PATH = 256;

export interface SavedObject {
  readonly kind: 'controller' | 'view' | 'object';
  readonly identifier: string;
  /** The number of an earlier controller: a view's own, or a controller's parent or presenter. */
  readonly parent: number | null;
  /** The name of a controller's restoration class. */
  class: string | null;
  /** What the object encoded. */
  state: Fields;
  /** What Quadkit saves for an object of its kind. */
  standard: Fields;
}

export interface SavedRoot {
  /** The window's restoration identifier, or null for the main window. */
  readonly window: string | null;
  readonly controller: number;
}

export interface SavedState {
  readonly programVersion: string | null;
  readonly application: Fields;
  readonly roots: readonly SavedRoot[];
  readonly objects: readonly SavedObject[];
}

export interface Archive extends SavedState {
  readonly savedAt: string;
}

/** The state as text, which is the same for the same state. */
export function contentOf({ programVersion, application, roots, objects }: SavedState): string {
  return JSON.stringify({ programVersion, application, roots, objects });
}

export function writeArchive(content: string, savedAt: Date): string {
  const text = `{"format":"${FORMAT}","version":${VERSION},"savedAt":"${savedAt.toISOString()}",${content.slice(1)}`;
  if (text.length > MAX_LENGTH) throw new RangeError(`it is longer than the limit of ${MAX_LENGTH} characters`);
  return text;
}

function need(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Error(`${what} is missing or malformed`);
}

const isName = (value: unknown): boolean => value === null || typeof value === 'string';

function checkContent({ savedAt, programVersion, application, roots, objects }: Fields): void {
  need(timeOf(savedAt), '"savedAt", a time in ISO 8601 with its zone,');
  need(isName(programVersion), '"programVersion"');
  need(Array.isArray(objects), '"objects"');
  need(Array.isArray(roots), '"roots"');
  const isBelow = (index: unknown, end: number): index is number =>
    Number.isInteger(index) && (index as number) >= 0 && (index as number) < end;
  const isController = (index: unknown, end: number): boolean =>
    isBelow(index, end) && objects[index].kind === 'controller';
  const find = (index: number): null => (need(isBelow(index, objects.length), `the object numbered ${index}`), null);
  const checkFields = (fields: unknown, what: string): void => {
    need(isFields(fields), what);
    for (const value of Object.values(fields)) fromJson(value, find);
  };
  checkFields(application, '"application"');
  const depths: number[] = [];
  objects.forEach((object: unknown, index) => {
    const what = (name: string): string => `"${name}" of object ${index}`;
    need(isFields(object), `object ${index}`);
    const { kind, parent } = object;
    need(kind === 'controller' || kind === 'view' || kind === 'object', what('kind'));
    need(typeof object.identifier === 'string', what('identifier'));
    need(parent === null ? kind !== 'view' : isController(parent, index), what('parent'));
    need(isName(object.class), what('class'));
    depths.push(parent === null ? 1 : depths[parent as number] + Number(kind === 'controller'));
    need(depths[index] <= MAX_PATH, what('parent'));
    checkFields(object.state, what('state'));
    checkFields(object.standard, what('standard'));
  });
  for (const root of roots)
    need(isFields(root) && isName(root.window) && isController(root.controller, objects.length), 'a root');
}

/** Checks the whole of an archive before any of it is used. An error's message follows "The saved state". */
export function readArchive(text: string): Archive {
  let json: unknown;
  try {
    if (text.length > MAX_LENGTH) throw new Error(`it is longer than the limit of ${MAX_LENGTH} characters`);
    if (text.slice(0, 16).includes('\0')) throw new Error('it has zero bytes, as UTF-16 has when it is read as UTF-8');
    // That takes off a byte-order mark too.
    json = JSON.parse(text.trim());
    need(isFields(json) && json.format === FORMAT, '"format"');
    need(Number.isInteger(json.version) && (json.version as number) >= 1, '"version"');
    if (json.version === VERSION) {
      checkContent(json);
      return json as unknown as Archive;
    }
  } catch (cause) {
    throw new Error(`is damaged (${(cause as Error).message})`, { cause });
  }
  throw new Error(`has version ${describe(json.version)}, and this Quadkit reads up to version ${VERSION}`);
}
