// From a key path and the program's values to a property's numbers.
import { Prop } from '../../commit/properties.js';
import { checkAffine, type CGAffineTransform } from '../../geometry/affine.js';
import { toMatrix, type CATransform3D } from '../../geometry/transform3d.js';
import { checkFields, checkNumber, describe, mismatch } from '../../geometry/validate.js';
import { toColor, type ColorLike } from '../../graphics/color.js';
import { ValueKind } from '../../timeline/track.js';
import { Part } from '../../timeline/transform-parts.js';
import type { AnimatedLayer } from './animated-layer.js';

/** Checks a value that came from the program, and gives its numbers. `name` is the name to blame. */
export type Encoder = (value: unknown, name: string) => number[];

/** What a key path drives. */
export interface KeyPath {
  readonly prop: Prop;
  /** The first component that it drives. Without it, the whole value, which may then change its length. */
  readonly offset?: number;
  readonly type: 'number' | 'point' | 'size' | 'rect' | 'color' | 'colors' | 'numbers' | 'transform' | Encoder;
  /** Whether `offset` counts in a transform's `Part`s. */
  readonly parts?: boolean;
}

const FIELDS = { point: ['x', 'y'], size: ['width', 'height'], rect: ['x', 'y', 'width', 'height'] };

const BUILT_IN: Readonly<Record<string, KeyPath>> = {
  position: { prop: Prop.position, type: 'point' },
  bounds: { prop: Prop.bounds, type: 'rect' },
  opacity: { prop: Prop.opacity, type: 'number' },
  transform: { prop: Prop.transform, type: 'transform' },
  sublayerTransform: { prop: Prop.sublayerTransform, type: 'transform' },
  backgroundColor: { prop: Prop.backgroundColor, type: 'color' },
  anchorPoint: { prop: Prop.anchorPoint, offset: 0, type: 'point' },
  anchorPointZ: { prop: Prop.anchorPoint, offset: 2, type: 'number' },
  zPosition: { prop: Prop.zPosition, type: 'number' },
  contentsRect: { prop: Prop.contentsRect, type: 'rect' },
  contentsCenter: { prop: Prop.contentsCenter, type: 'rect' },
  contentsFrame: { prop: Prop.contentsFrame, type: 'number' },
  tintColor: { prop: Prop.tintColor, type: 'color' },
  cornerRadius: { prop: Prop.cornerRadius, type: 'number' },
  borderWidth: { prop: Prop.borderWidth, type: 'number' },
  borderColor: { prop: Prop.borderColor, type: 'color' },
  shadowColor: { prop: Prop.shadowColor, type: 'color' },
  shadowOpacity: { prop: Prop.shadowOpacity, type: 'number' },
  shadowOffset: { prop: Prop.shadowOffset, type: 'size' },
  shadowRadius: { prop: Prop.shadowRadius, type: 'number' },
  backdropBlur: { prop: Prop.backdropBlur, type: 'number' },
  rasterizationScale: { prop: Prop.rasterizationScale, type: 'number' },
};

const encodeUniformScale: Encoder = (value, name) => [checkNumber(value, name), value as number];

const encodeTranslation: Encoder = (value, name) =>
  encodeFields(value, (value as { width?: number } | null)?.width === undefined ? FIELDS.point : FIELDS.size, name);

/** The path that `field` names within a transform. */
function transformField(prop: Prop, field: string): KeyPath | null {
  const match = /^(rotation|scale|translation)(?:\.([xyz]))?$/.exec(field);
  if (!match) return null;
  const [, part, axis] = match;
  const first = part === 'rotation' ? Part.rotation : part === 'scale' ? Part.scale : Part.translation;
  if (axis || part === 'rotation')
    return { prop, parts: true, offset: first + 'xyz'.indexOf(axis ?? 'z'), type: 'number' };
  return { prop, parts: true, offset: first, type: part === 'scale' ? encodeUniformScale : encodeTranslation };
}

function fieldOf({ prop, offset = 0, type }: KeyPath, field: string): KeyPath | null {
  if (type === 'transform') return transformField(prop, field);
  if (type === 'rect') {
    const [half, ...rest] = field.split('.');
    if (half !== 'origin' && half !== 'size') return null;
    const inner: KeyPath =
      half === 'origin' ? { prop, offset, type: 'point' } : { prop, offset: offset + 2, type: half };
    return rest.length > 0 ? fieldOf(inner, rest.join('.')) : inner;
  }
  const index = type === 'point' || type === 'size' ? FIELDS[type].indexOf(field) : -1;
  return index < 0 ? null : { prop, offset: offset + index, type: 'number' };
}

export function resolveKeyPath(layer: AnimatedLayer, keyPath: string): KeyPath {
  const [name, ...fields] = keyPath.split('.');
  const whole = layer.$keyPath(name) ?? (Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : null);
  const path = whole && fields.length > 0 ? fieldOf(whole, fields.join('.')) : whole;
  if (path) return path;
  const hint = name === 'frame' ? '; animate position and bounds' : '';
  throw new Error(`keyPath: a ${layer.constructor.name} has no animatable ${describe(keyPath)}${hint}`);
}

export function kindOfPath({ prop, type }: KeyPath): ValueKind {
  if (type === 'transform') return ValueKind.matrix;
  if (type === 'color' || type === 'colors') return ValueKind.colors;
  return prop === Prop.contentsFrame ? ValueKind.index : ValueKind.numbers;
}

function encodeFields(value: unknown, fields: readonly string[], name: string): number[] {
  checkFields(value, fields, name);
  return fields.map((field) => (value as Record<string, number>)[field]);
}

function encodeColor(value: unknown, name: string): number[] {
  if (value === null) return [0, 0, 0, 0];
  const { red, green, blue, alpha } = toColor(value as ColorLike, name);
  return [red, green, blue, alpha];
}

export function encode({ type }: KeyPath, value: unknown, name: string): number[] {
  if (typeof type === 'function') return type(value, name);
  if (type === 'number') return [checkNumber(value, name)];
  if (type === 'color') return encodeColor(value, name);
  if (type === 'colors' || type === 'numbers') {
    if (!Array.isArray(value)) throw mismatch(name, 'an array', value);
    const encodeOne = type === 'colors' ? encodeColor : checkNumber;
    return Array.from(value).flatMap((item: unknown, i) => encodeOne(item, `${name}[${i}]`));
  }
  if (type !== 'transform') return encodeFields(value, FIELDS[type], name);
  if ((value as Partial<CGAffineTransform> | null)?.a === undefined) return toMatrix(value as CATransform3D, name);
  const { a, b, c, d, tx, ty } = checkAffine(value as CGAffineTransform, name);
  return [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1];
}
