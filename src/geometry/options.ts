import { mismatch } from './validate.js';

type Setter = (this: object, value: unknown) => void;

const settersByPrototype = new WeakMap<object, Map<string, Setter>>();

function ownSetters(prototype: object, base?: object): Map<string, Setter> {
  let setters = settersByPrototype.get(prototype);
  if (!setters) {
    setters = new Map();
    const parent = Object.getPrototypeOf(prototype) as object;
    if (base && parent !== base) setters = new Map(ownSetters(parent, base));
    for (const key of Object.getOwnPropertyNames(prototype)) {
      const setter = Object.getOwnPropertyDescriptor(prototype, key)?.set;
      if (setter) setters.set(key, setter);
    }
    settersByPrototype.set(prototype, setters);
  }
  return setters;
}

/**
 * Applies a constructor's options, in the order given, through the setters that `type` itself declares.
 *
 * Each class in a chain calls this for itself, after `super`. No subclass's setter can therefore run before that
 * subclass's fields exist. Keys that `type` does not declare belong to another class of the chain, and are passed over.
 * A class whose face is split over abstract classes gives the `base` beneath them, and takes their setters as its own.
 */
export function applyOptions(
  target: object,
  type: { prototype: object },
  options: object | undefined,
  base?: { prototype: object },
): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null) throw mismatch('options', 'an object', options);
  const setters = ownSetters(type.prototype, base?.prototype);
  for (const key in options) {
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined) setters.get(key)?.call(target, value);
  }
}
