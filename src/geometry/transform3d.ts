import { mat4 } from 'gl-matrix';
import { IDENTITY_MATRIX, isAffineMatrix } from './matrix.js';
import { checkFields, checkNumber } from './validate.js';

/** A 3D transform of row vectors: `m41`, `m42` and `m43` translate, and `m34` gives perspective. */
export interface CATransform3D {
  readonly m11: number;
  readonly m12: number;
  readonly m13: number;
  readonly m14: number;
  readonly m21: number;
  readonly m22: number;
  readonly m23: number;
  readonly m24: number;
  readonly m31: number;
  readonly m32: number;
  readonly m33: number;
  readonly m34: number;
  readonly m41: number;
  readonly m42: number;
  readonly m43: number;
  readonly m44: number;
}

const KEYS = /* @__PURE__ */ IDENTITY_MATRIX.map((_, i) => `m${(i >> 2) + 1}${(i & 3) + 1}` as keyof CATransform3D);

/** Checks a transform, and gives its 16 numbers. */
export function toMatrix(transform: CATransform3D, name: string): number[] {
  checkFields(transform, KEYS, name);
  return KEYS.map((key) => transform[key]);
}

export function fromMatrix(m: ArrayLike<number>): CATransform3D {
  const transform = {} as Record<keyof CATransform3D, number>;
  KEYS.forEach((key, i) => (transform[key] = m[i] + 0));
  return transform;
}

function vector(x: number, y: number, z: number, name: string): [number, number, number] {
  return [checkNumber(x, `${name} x`), checkNumber(y, `${name} y`), checkNumber(z, `${name} z`)];
}

const identity: CATransform3D = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ fromMatrix(IDENTITY_MATRIX));

/** Makes and combines 3D transforms. */
export const CATransform3D = {
  /** The transform that changes nothing. */
  identity,

  /** A move along each axis. Positive z is towards the viewer. */
  translation(x: number, y: number, z: number): CATransform3D {
    return fromMatrix(mat4.fromTranslation([], vector(x, y, z, 'translation')));
  },

  /** A scale along each axis. */
  scale(x: number, y: number, z: number): CATransform3D {
    return fromMatrix(mat4.fromScaling([], vector(x, y, z, 'scale')));
  },

  /** A turn about the axis `(x, y, z)`. An axis of no length gives the identity. */
  rotation(radians: number, x: number, y: number, z: number): CATransform3D {
    const m = mat4.fromRotation([], checkNumber(radians, 'rotation angle'), vector(x, y, z, 'rotation axis'));
    if (!m) return identity;
    // Rounding must not make a turn in the plane look like a 3D transform.
    if (x === 0 && y === 0) m[10] = 1;
    return fromMatrix(m);
  },

  /** The transform that applies `first`, then `second`. */
  concat(first: CATransform3D, second: CATransform3D): CATransform3D {
    return fromMatrix(mat4.multiply([], toMatrix(second, 'second transform'), toMatrix(first, 'first transform')));
  },

  /** The inverse. A singular transform has none, and comes back unchanged. */
  invert(transform: CATransform3D): CATransform3D {
    const m = toMatrix(transform, 'transform');
    return fromMatrix(mat4.invert([], m) ?? m);
  },

  /** Whether a `CGAffineTransform` can express the transform exactly. */
  isAffine(transform: CATransform3D): boolean {
    return isAffineMatrix(toMatrix(transform, 'transform'));
  },
};
