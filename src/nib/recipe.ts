// A file is read once, into recipes. Making its objects then parses nothing.
import type { Fields } from './fields.js';
import type { NibFile } from './file.js';
import type { Class } from './options.js';
import type { Run } from './run.js';
import type { Element } from './xml.js';

export interface Step<T = object> {
  /** Whose line a failure is reported at. */
  readonly element: Element;
  /** What is left out if it fails. */
  readonly what: string;
  readonly perform: (object: T, run: Run) => void;
}

export interface Recipe<T = object> {
  readonly element: Element;
  readonly id: string | undefined;
  readonly type: Class<T>;
  /** Whether the class is the program's own. */
  readonly custom: boolean;
  /** Whether it stands in for a class that is unknown. */
  readonly standsIn: boolean;
  readonly options: object;
  readonly steps: readonly Step<T>[];
}

/** What a kind has, to read the parts of an element that are more than fields. */
export interface Reader<T> {
  readonly element: Element;
  readonly file: NibFile;
  step(what: string, perform: (object: T, run: Run) => void, element?: Element): void;
  /** The recipe for a child, or undefined after a warning if it is not of that class. */
  part<U extends object>(child: Element | undefined, type: Class<U>): Recipe<U> | undefined;
  parts<U extends object>(children: readonly Element[], type: Class<U>): Recipe<U>[];
  /** Makes the keyed child, if there is one, the value of the property of that name. */
  owns(key: string, type: Class): void;
}

/** How one tag becomes an object. */
export interface Kind<T = object> {
  readonly type: Class<T>;
  readonly fields: Fields;
  /** What only a constructor can set. */
  options?(element: Element, file: NibFile): object;
  read?(reader: Reader<T>): void;
}

/** A kind that has all that `base` has, and more. */
export function extend<B extends object, T extends B>(
  base: Kind<B>,
  more: { type: Class<T> } & NoInfer<Kind<T>>,
): Kind<T> {
  return {
    ...more,
    fields: { ...base.fields, ...more.fields },
    read(reader) {
      base.read?.(reader);
      more.read?.(reader);
    },
  };
}
