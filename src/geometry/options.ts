import { mismatch } from './validate.js';

type Setter = (this: object, value: unknown) => void;

/** The setters of one class. */
interface Setters {
  readonly byKey: Map<string, Setter>;
  /** The keys of the last options, and the setter of each: a program makes most of its views in loops. */
  readonly keys: string[];
  readonly found: (Setter | undefined)[];
}

const settersByPrototype = new WeakMap<object, Setters>();

function ownSetters(prototype: object, base?: object): Setters {
  let setters = settersByPrototype.get(prototype);
  if (!setters) {
    const parent = Object.getPrototypeOf(prototype) as object;
    const byKey = new Map(base && parent !== base ? ownSetters(parent, base).byKey : []);
    for (const key of Object.getOwnPropertyNames(prototype)) {
      const setter = Object.getOwnPropertyDescriptor(prototype, key)?.set;
      if (setter) byKey.set(key, setter);
    }
    settersByPrototype.set(prototype, (setters = { byKey, keys: [], found: [] }));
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
  const { byKey, keys, found } = ownSetters(type.prototype, base?.prototype);
  let i = 0;
  for (const key in options) {
    if (i === keys.length || keys[i] !== key) found[i] = byKey.get((keys[i] = key));
    const setter = found[i++];
    if (setter === undefined) continue;
    const value = (options as Record<string, unknown>)[key];
    if (value !== undefined) setter.call(target, value);
  }
}
