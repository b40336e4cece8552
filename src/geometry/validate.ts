// Checks for values that come from the program. Each takes the name to blame, and runs before anything is changed.
import type { CGPoint, CGRect, CGSize } from './types.js';

/** The largest magnitude of a coordinate. Below it, doubles still resolve a thousandth of a point. */
export const MAX_MAGNITUDE = 1e12;

/** A short form of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object' || value === null) return String(value);
  const type = (value as { constructor?: { name?: string } }).constructor?.name;
  return type && type !== 'Object' ? `a ${type}` : 'an object';
}

/** The error for a value of the wrong kind: "`name` must be `expected`, not `value`". */
export function mismatch(name: string, expected: string, value: unknown): Error {
  const message = `${name} must be ${expected}, not ${describe(value)}`;
  return typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export function isUsable(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_MAGNITUDE;
}

export function checkNumber(value: unknown, name: string): number {
  if (isUsable(value)) return value;
  throw mismatch(name, Number.isFinite(value) ? `within ±${MAX_MAGNITUDE.toExponential()}` : 'a finite number', value);
}

export function checkNonNegative(value: unknown, name: string): number {
  if (checkNumber(value, name) < 0) throw mismatch(name, 'zero or more', value);
  return value as number;
}

export function checkPositive(value: unknown, name: string): number {
  if (checkNumber(value, name) <= 0) throw mismatch(name, 'more than zero', value);
  return value as number;
}

export function checkInteger(value: unknown, name: string): number {
  if (!Number.isSafeInteger(value)) throw mismatch(name, 'an integer', value);
  return value as number;
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw mismatch(name, 'true or false', value);
  return value;
}

export function checkFunction<T>(value: T, name: string): T {
  if (typeof value !== 'function') throw mismatch(name, 'a function', value);
  return value;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Checks that each of `keys` is a usable number in `value`. */
export function checkFields(value: unknown, keys: readonly string[], name: string): void {
  if (!isObject(value)) throw mismatch(name, `an object {${keys.join(', ')}}`, value);
  for (const key of keys) {
    const field = (value as Record<string, unknown>)[key];
    if (!isUsable(field)) checkNumber(field, `${name}.${key}`);
  }
}

// These three are on the path of every move, so the good case is tested first and builds no strings. The bad case hands
// on a copy: V8 never allocates a caller's literal that no other function could see.

export function checkPoint(value: CGPoint, name: string): CGPoint {
  if (!(value && isUsable(value.x) && isUsable(value.y))) {
    checkFields(isObject(value) ? { x: value.x, y: value.y } : value, ['x', 'y'], name);
  }
  return value;
}

export function checkSize(value: CGSize, name: string): CGSize {
  if (!(value && isUsable(value.width) && isUsable(value.height))) {
    checkFields(isObject(value) ? { width: value.width, height: value.height } : value, ['width', 'height'], name);
  }
  return value;
}

export function checkRect(value: CGRect, name: string): CGRect {
  if (!(value && isUsable(value.x) && isUsable(value.y) && isUsable(value.width) && isUsable(value.height))) {
    const copy = isObject(value) ? { x: value.x, y: value.y, width: value.width, height: value.height } : value;
    checkFields(copy, ['x', 'y', 'width', 'height'], name);
  }
  return value;
}

/** Checks that `value` is one of `choices`, and gives its index. */
export function checkChoice<T extends string>(value: T, choices: readonly T[], name: string): number {
  const index = choices.indexOf(value);
  if (index < 0) throw mismatch(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, value);
  return index;
}

/** Checks an array of flags, and gives a mask in which bit `i` stands for `choices[i]`. */
export function checkMask<T extends string>(value: readonly T[], choices: readonly T[], name: string): number {
  if (!Array.isArray(value)) throw mismatch(name, 'an array of strings', value);
  let mask = 0;
  for (const flag of value as readonly T[]) mask |= 1 << checkChoice(flag, choices, `each of ${name}`);
  return mask;
}
