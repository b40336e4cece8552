// The program's values as JSON. What JSON has no form for is an object with a tag under "$".
import { describe } from '../../geometry/validate.js';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };
export type Fields = Readonly<Record<string, Json>>;

/** The deepest nesting of a value. It also ends a value that holds itself. */
const MAX_DEPTH = 64;

/** The most parts in one value. A few arrays that hold each other many times over would otherwise never end. */
const MAX_PARTS = 1_000_000;

/** Gives a restorable object's number in the archive, null for one that is not saved, and undefined for other objects. */
export type Namer = (object: object) => number | null | undefined;
export type Finder = (index: number) => object | null;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function toJson(whole: unknown, name: Namer, blame: string): Json {
  let parts = 0;
  function convert(value: unknown, depth: number): Json {
    if (depth > MAX_DEPTH) throw new RangeError(`${blame} holds itself, or is nested deeper than ${MAX_DEPTH} levels`);
    if (++parts > MAX_PARTS) throw new RangeError(`${blame} has more than ${MAX_PARTS} parts`);
    if (value === null || value === undefined) return null;
    if (typeof value === 'boolean' || typeof value === 'string' || Number.isFinite(value)) return value as Json;
    if (typeof value !== 'object') throw new TypeError(`${blame} holds ${describe(value)}, which cannot be saved`);
    const index = name(value);
    if (index !== undefined) return index === null ? null : { $: 'reference', value: index };
    const list = (items: Iterable<unknown>): Json[] => Array.from(items, (item) => convert(item, depth + 1));
    if (Array.isArray(value)) return list(value);
    if (value instanceof Set) return { $: 'set', value: list(value) };
    if (value instanceof Map) return { $: 'map', value: Array.from(value, list) };
    if (value instanceof Date && !Number.isNaN(value.getTime())) return { $: 'date', value: value.toISOString() };
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype && Object.getPrototypeOf(prototype)) {
      const kind = value instanceof Date ? 'an invalid Date' : `a ${value.constructor?.name || 'class instance'}`;
      throw new TypeError(`${blame} holds ${kind}, which cannot be saved. Save plain data, or register the object`);
    }
    if (Object.hasOwn(value, '__proto__')) throw new TypeError(`${blame} has the key "__proto__". Use a Map`);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const fields = Object.fromEntries(entries.map(([key, item]) => [key, convert(item, depth + 1)]));
    return Object.hasOwn(fields, '$') ? { $: 'object', value: fields } : fields;
  }
  return convert(whole, 0);
}

/** Throws for what `toJson` cannot have written. */
export function fromJson(json: Json, find: Finder, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw new Error(`a value is nested deeper than ${MAX_DEPTH} levels`);
  if (typeof json === 'number' && !Number.isFinite(json)) throw new Error('a number is too large');
  if (typeof json !== 'object' || json === null) return json;
  const list = (items: readonly Json[]): unknown[] => items.map((item) => fromJson(item, find, depth + 1));
  // Even as an own property, "__proto__" would reach a prototype through the program's `Object.assign`.
  const object = (fields: Fields): object =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([key, item]) =>
        key === '__proto__' ? [] : [[key, fromJson(item, find, depth + 1)]],
      ),
    );
  if (!isFields(json)) return list(json);
  if (!Object.hasOwn(json, '$')) return object(json);
  const { $: tag, value } = json;
  const isPair = (pair: Json): boolean => Array.isArray(pair) && pair.length === 2;
  if (tag === 'reference' && typeof value === 'number') return find(value);
  if (tag === 'object' && isFields(value)) return object(value);
  if (tag === 'set' && Array.isArray(value)) return new Set(list(value));
  if (tag === 'map' && Array.isArray(value) && value.every(isPair))
    return new Map(value.map(list) as [unknown, unknown][]);
  const time = tag === 'date' && timeOf(value);
  if (time) return time;
  throw new Error(`a value with the tag ${describe(tag)} is malformed`);
}

/** A time in ISO 8601 with its zone, or with a space for the "T" as databases give it. `Date` would guess at any other. */
export function timeOf(value: unknown): Date | null {
  const parts = typeof value === 'string' && /^([+-]?\d{4,6}-\d\d-\d\d)[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d)$/.exec(value);
  if (!parts) return null;
  const [, day, clock, zone] = parts;
  const time = new Date(`${day}T${clock}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`);
  // `Date` takes 30 February for a day in March.
  const exists = new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
  return exists && !Number.isNaN(time.getTime()) ? time : null;
}
