// How an element's attributes and keyed children become the values of properties.
import type { NibFile } from './file.js';
import { readImage } from './images.js';
import { readValue } from './values.js';
import type { Element } from './xml.js';

export interface Field {
  /** Reads the attribute's form. A keyed child says by its tag what it holds. */
  readonly read: (element: Element, name: string, file: NibFile) => unknown;
  /** The property, where its name is not the file's. A dot leads into a part, as in `titleLabel.font`. */
  readonly property?: string;
  /** What the file means by saying nothing, where that is not the class's default. */
  readonly absent?: unknown;
}

/** By the file's names, in the order in which they are set. */
export type Fields = Readonly<Record<string, Field>>;

export interface Assignment {
  readonly element: Element;
  readonly property: string;
  readonly value: unknown;
}

export const flag = (property?: string, absent?: boolean): Field => ({
  property,
  absent,
  read: (element, name) => element.flag(name),
});

export const number = (property?: string): Field => ({ property, read: (element, name) => element.number(name) });

/** Text, or a value that only a child can hold. */
export const value = (property?: string): Field => ({ property, read: (element, name) => element.string(name) });

export const image = (property?: string): Field => ({
  property,
  read: (element, name, file) => readImage(element.required(name), element, file),
});

/** A case of an enum. `aliases` gives Quadkit's name where that is not Xcode's. */
export const word = (aliases: Readonly<Record<string, unknown>>, property?: string, absent?: string): Field => ({
  property,
  absent,
  read(element, name) {
    const text = element.required(name);
    return Object.hasOwn(aliases, text) ? aliases[text] : text;
  },
});

/** Adds to a field the cases that Quadkit lacks, each with its nearest. Those are reported. */
export const orNearest = (field: Field, nearest: Readonly<Record<string, string>>): Field => ({
  ...field,
  read(element, name, file) {
    const text = element.required(name);
    if (!Object.hasOwn(nearest, text)) return field.read(element, name, file);
    file.warn(element, `${name}="${text}" is not supported, so "${nearest[text]}" stands in`);
    return nearest[text];
  },
});

/** One kind of field for each of some names that the file and the class share. */
export const each = (field: Field, names: string): Fields =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, field]));

/** Undefined if the element says nothing of it. */
export function readField(element: Element, name: string, field: Field, file: NibFile): unknown {
  const child = element.keyed(name);
  if (child) return readValue(child, file);
  return element.attributes.has(name) ? field.read(element, name, file) : undefined;
}

export function readFields(element: Element, fields: Fields, file: NibFile): Assignment[] {
  const varies = element.name === 'variation';
  const assignments: Assignment[] = [];
  for (const [name, field] of Object.entries(fields)) {
    // <nil> asks for the default, which a new object has.
    const value = readField(element, name, field, file) ?? (varies ? undefined : field.absent);
    if (value !== undefined) assignments.push({ element, property: field.property ?? name, value });
  }
  return assignments;
}

/** The object that holds a field's property, and the property's name in it. */
export function holderOf(object: object, property: string): [Record<string, unknown>, string] {
  const [first, second] = property.split('.');
  const holder = object as Record<string, unknown>;
  return second ? [holder[first] as Record<string, unknown>, second] : [holder, first];
}

export function assign(object: object, { property, value }: Pick<Assignment, 'property' | 'value'>): void {
  const [holder, name] = holderOf(object, property);
  if (!(name in holder)) throw new Error(`${holder.constructor.name} has no such property`);
  holder[name] = value;
}
