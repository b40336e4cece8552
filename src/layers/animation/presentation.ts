// Read-only copies of layers, with the values that are on screen.
import { Prop } from '../../commit/properties.js';
import type { CALayer } from '../layer.js';
import { LayerState } from '../state.js';
import { Branch, sublayersOf } from '../tree.js';
import type { AnimatedLayer } from './animated-layer.js';
import { presentedValue } from './motion.js';

/** The methods that change a layer. */
const MUTATOR = /^(add|insert|remove|replace|set|layout|display|\$willChange)/;

/** Fields that tie a layer to a tree, a screen or its animations. */
const LINK = /^\$(context|id|dirty|motion|parent|branch|next|previous)$/;

const WORK = LayerState.needsLayout | LayerState.listed | LayerState.inLayout | LayerState.needsDisplay;

interface Kind {
  /** The nearest class that Quadkit itself defines. The program's subclasses may need arguments, or have effects. */
  readonly type: new () => CALayer;
  /** The writable properties that subclasses of `CALayer` add. */
  readonly extras: readonly string[];
  readonly readOnly: object;
}

const kinds = new WeakMap<object, Kind>();
const models = new WeakMap<AnimatedLayer, AnimatedLayer>();

function kindOf(layer: AnimatedLayer, base: object): Kind {
  let kind = kinds.get(layer.constructor);
  if (kind) return kind;
  const chain: object[] = [];
  for (let level: object = layer; level !== base;) chain.push((level = Object.getPrototypeOf(level) as object));
  const plain = chain.findLastIndex((level) => Object.hasOwn(level, 'addSublayer'));
  const first = chain.findIndex((level, i) => i === plain || Object.hasOwn(level, '$keyPath'));
  const own = chain[first];
  const readOnly = Object.create(own) as object;
  const extras: string[] = [];
  for (let i = first; i < chain.length; i++) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(chain[i]))) {
      if (Object.hasOwn(readOnly, name) || !(set ?? (!get && MUTATOR.test(name)))) continue;
      const refuse = (): never => {
        throw new TypeError(`${name}: a presentation layer is read-only; change its modelLayer`);
      };
      Object.defineProperty(readOnly, name, set ? { get, set: refuse } : { value: refuse });
      if (set && i < plain) extras.push(name);
    }
  }
  kinds.set(layer.constructor, (kind = { type: own.constructor as Kind['type'], extras, readOnly }));
  return kind;
}

function defineLazy(target: object, name: string, make: () => unknown): void {
  let value: unknown;
  Object.defineProperty(target, name, { get: () => (value ??= make()) });
}

function copyBranch(layer: CALayer, copy: CALayer, base: object): Branch | null {
  if (!layer.$branch) return null;
  const branch = new Branch();
  branch.mask = layer.$branch.mask && presentationOf(layer.$branch.mask, base, copy);
  for (const sublayer of sublayersOf(layer)) {
    const child = presentationOf(sublayer, base, copy);
    child.$previous = branch.last;
    if (branch.last) branch.last.$next = child;
    else branch.first = child;
    branch.last = child;
    branch.count++;
  }
  return branch;
}

export function modelOf(layer: AnimatedLayer): AnimatedLayer {
  return models.get(layer) ?? layer;
}

/** Its relatives are presentation copies too, made when first asked for. `base` is `AnimatedLayer.prototype`. */
export function presentationOf(layer: CALayer, base: object, parent?: CALayer): CALayer {
  const { type, extras, readOnly } = kindOf(layer, base);
  const copy = new type();
  const source = layer as unknown as Record<string, unknown>;
  const target = copy as unknown as Record<string, unknown>;
  copy.delegate = layer.delegate;
  for (const name of extras) target[name] = source[name];
  for (const name of Object.keys(copy)) if (name[0] === '$' && !LINK.test(name)) target[name] = source[name];
  // The copy waits for no layout or display.
  copy.$state &= ~WORK;
  copy.$values = layer.$values?.map((value) => value?.slice()) ?? null;
  const now = layer.$context?.now ?? 0;
  for (let entry = layer.$motion?.first; entry; entry = entry.next) {
    const { prop } = entry;
    if (prop === null) continue;
    const value = presentedValue(layer, prop, now);
    if (prop === Prop.opacity) value[0] = Math.min(1, Math.max(0, value[0]));
    if (prop === Prop.bounds) for (const i of [2, 3]) value[i] = Math.max(0, value[i]);
    copy.$put(prop, value);
  }
  defineLazy(copy, '$parent', () => parent ?? (layer.$parent && presentationOf(layer.$parent, base)));
  defineLazy(copy, '$branch', () => copyBranch(layer, copy, base));
  models.set(copy, layer);
  return Object.setPrototypeOf(copy, readOnly) as CALayer;
}
