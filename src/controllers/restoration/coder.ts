import type { CGPoint, CGRect, CGSize } from '../../geometry/types.js';
import { checkBoolean, checkPoint, checkRect, checkSize, mismatch } from '../../geometry/validate.js';
import type { UIStateCoder } from '../../views/state-coder.js';
import { fromJson, isFields, toJson, type Fields, type Finder, type Json, type Namer } from './values.js';

/** One object's state. Keys live in a map, so no key means anything to JavaScript. */
export class Coder implements UIStateCoder {
  readonly #values: Map<string, Json>;
  readonly #name: Namer | null;
  readonly #find: Finder;

  private constructor(fields: Fields, name: Namer | null, find: Finder) {
    this.#values = new Map(Object.entries(fields));
    this.#name = name;
    this.#find = find;
  }

  static forWriting(name: Namer): Coder {
    return new Coder({}, name, () => null);
  }

  static forReading(fields: Fields, find: Finder): Coder {
    return new Coder(fields, null, find);
  }

  get fields(): Fields {
    return Object.fromEntries(this.#values);
  }

  encodeObject(value: unknown, key: string): void {
    if (typeof key !== 'string') throw mismatch('the key, which follows the value,', 'a string', key);
    if (!this.#name) throw new Error(`"${key}" cannot be encoded: this coder is for decoding`);
    this.#values.set(key, toJson(value, this.#name, `the value for "${key}"`));
  }

  encodeBool(value: boolean, key: string): void {
    this.encodeObject(checkBoolean(value, `the value for "${key}"`), key);
  }

  encodeInteger(value: number, key: string): void {
    if (!Number.isInteger(value)) throw mismatch(`the value for "${key}"`, 'a whole number', value);
    this.encodeObject(value, key);
  }

  encodeDouble(value: number, key: string): void {
    if (!Number.isFinite(value)) throw mismatch(`the value for "${key}"`, 'a finite number', value);
    this.encodeObject(value, key);
  }

  encodeCGPoint(value: CGPoint, key: string): void {
    const { x, y } = checkPoint(value, `the value for "${key}"`);
    this.encodeObject({ x, y }, key);
  }

  encodeCGSize(value: CGSize, key: string): void {
    const { width, height } = checkSize(value, `the value for "${key}"`);
    this.encodeObject({ width, height }, key);
  }

  encodeCGRect(value: CGRect, key: string): void {
    const { x, y, width, height } = checkRect(value, `the value for "${key}"`);
    this.encodeObject({ x, y, width, height }, key);
  }

  containsValueForKey(key: string): boolean {
    return this.#values.has(key);
  }

  decodeObjectForKey(key: string): unknown {
    return fromJson(this.#values.get(key) ?? null, this.#find);
  }

  decodeBoolForKey(key: string): boolean {
    return this.#values.get(key) === true;
  }

  decodeIntegerForKey(key: string): number {
    return Math.trunc(this.decodeDoubleForKey(key));
  }

  decodeDoubleForKey(key: string): number {
    const value = this.#values.get(key);
    return typeof value === 'number' ? value : 0;
  }

  decodeCGPointForKey(key: string): CGPoint {
    return { x: this.#part(key, 'x'), y: this.#part(key, 'y') };
  }

  decodeCGSizeForKey(key: string): CGSize {
    return { width: this.#part(key, 'width'), height: this.#part(key, 'height') };
  }

  decodeCGRectForKey(key: string): CGRect {
    return { ...this.decodeCGPointForKey(key), ...this.decodeCGSizeForKey(key) };
  }

  #part(key: string, name: string): number {
    const value = this.#values.get(key);
    return isFields(value) && typeof value[name] === 'number' ? value[name] : 0;
  }
}
