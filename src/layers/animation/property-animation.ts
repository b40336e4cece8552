import { Prop } from '../../commit/properties.js';
import { IDENTITY_MATRIX } from '../../geometry/matrix.js';
import { applyOptions } from '../../geometry/options.js';
import { checkBoolean, checkChoice, mismatch } from '../../geometry/validate.js';
import { checkImage, type UIImage } from '../../graphics/image.js';
import { PLAIN_FORM, ValueKind, type Keyframes } from '../../timeline/track.js';
import type { CALayer } from '../layer.js';
import type { AnimatedLayer } from './animated-layer.js';
import { CAAnimation, revised, type CAAnimationOptions } from './animation.js';
import { kindOfPath, resolveKeyPath, type KeyPath } from './key-paths.js';
import type { Plan, Strand } from './plan.js';

const VALUE_FUNCTIONS = {
  rotateX: 'rotation.x',
  rotateY: 'rotation.y',
  rotateZ: 'rotation.z',
  scale: 'scale',
  scaleX: 'scale.x',
  scaleY: 'scale.y',
  scaleZ: 'scale.z',
  translate: 'translation',
  translateX: 'translation.x',
  translateY: 'translation.y',
  translateZ: 'translation.z',
};

/** The name of a function that makes a whole transform from an animation's values. */
export type CAValueFunction = keyof typeof VALUE_FUNCTIONS;

/** What the constructor of an animation of one property takes. */
export interface CAPropertyAnimationOptions extends CAAnimationOptions {
  keyPath?: string | null;
  additive?: boolean;
  cumulative?: boolean;
  valueFunction?: CAValueFunction | null;
}

/** A copy of a value that the program could go on to change: a path, an array or a plain object. */
export function copyOf<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Object.freeze(Array.from(value, copyShallow)) as T;
  return copyShallow(value);
}

function copyShallow<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return [...value] as T;
  if ('$flatten' in value) return (value as unknown as { copy(): T }).copy();
  return Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
}

function checkKeyPath(value: string | null): string | null {
  if (value !== null && typeof value !== 'string') throw mismatch('keyPath', 'a string or null', value);
  return value;
}

function checkValueFunction(value: CAValueFunction | null): CAValueFunction | null {
  if (value !== null) checkChoice(value, Object.keys(VALUE_FUNCTIONS), 'valueFunction');
  return value;
}

/** An animation of one property of a layer. */
export abstract class CAPropertyAnimation extends CAAnimation {
  /** @internal */
  $keyPath: string | null = null;
  /** @internal */
  $additive = false;
  /** @internal */
  $cumulative = false;
  /** @internal */
  $valueFunction: CAValueFunction | null = null;

  constructor(options?: CAPropertyAnimationOptions) {
    super(options);
    applyOptions(this, CAPropertyAnimation, options);
  }

  /** The property, or a part of one: `'opacity'`, `'position.x'`, `'transform.rotation.z'`. */
  get keyPath(): string | null {
    return this.$keyPath;
  }
  set keyPath(value: string | null) {
    this.$keyPath = revised(checkKeyPath(value));
  }

  /** Whether its value is added to what the layer would show without it. */
  get additive(): boolean {
    return this.$additive;
  }
  set additive(value: boolean) {
    this.$additive = revised(checkBoolean(value, 'additive'));
  }

  /** Whether each cycle goes on from where the one before ended. */
  get cumulative(): boolean {
    return this.$cumulative;
  }
  set cumulative(value: boolean) {
    this.$cumulative = revised(checkBoolean(value, 'cumulative'));
  }

  /** With a transform for `keyPath`, makes the whole transform from the values: `'rotateZ'` takes angles. */
  get valueFunction(): CAValueFunction | null {
    return this.$valueFunction;
  }
  set valueFunction(value: CAValueFunction | null) {
    this.$valueFunction = revised(checkValueFunction(value));
  }

  /** As an action, an animation with no key path drives the property that has changed. */
  override runActionForKey(key: string, layer: CALayer): void {
    layer.addAnimation(this.$keyPath === null ? Object.assign(this.copy(), { keyPath: key }) : this, key);
  }

  /** @internal Finds what the animation drives. Images become indices into the plan's frames. */
  $resolve(plan: Plan, layer: AnimatedLayer): KeyPath {
    const keyPath = this.$keyPath;
    if (keyPath === null) throw mismatch('keyPath', 'the name of a property', keyPath);
    if (keyPath === 'contents') {
      const type = (image: unknown, name: string): number[] => [
        image === null ? -1 : plan.frames.push(checkImage(image as UIImage, name).$bitmap) - 1,
      ];
      return { prop: Prop.contentsFrame, type };
    }
    const path = resolveKeyPath(layer, keyPath);
    if (this.$valueFunction === null) return path;
    if (path.type !== 'transform') throw mismatch('with a valueFunction, keyPath', 'a whole transform', keyPath);
    if (!this.$additive) {
      const from = IDENTITY_MATRIX;
      plan.strands.push({ prop: path.prop, kind: ValueKind.matrix, from, to: from, form: null });
    }
    return resolveKeyPath(layer, `${keyPath}.${VALUE_FUNCTIONS[this.$valueFunction]}`);
  }

  /** @internal */
  $strand(
    path: KeyPath,
    from: readonly number[] | null,
    to: readonly number[] | null,
    keyframes: Keyframes | null = null,
    additive = this.$additive,
  ): Strand {
    const { prop, offset = -1, parts = false } = path;
    const cumulative = this.$cumulative;
    const plain = offset < 0 && !additive && !cumulative && !keyframes;
    const form = plain ? null : { ...PLAIN_FORM, offset, parts, additive, cumulative, keyframes };
    return { prop, kind: kindOfPath(path), from, to, form };
  }
}
