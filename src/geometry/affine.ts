import { mat2d } from 'gl-matrix';
import { checkFields, checkNumber, isUsable } from './validate.js';

/** A 2D transform: `(x, y)` goes to `(a·x + c·y + tx, b·x + d·y + ty)`. */
export interface CGAffineTransform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

type Six = [number, number, number, number, number, number];

export function checkAffine(t: CGAffineTransform, name: string): CGAffineTransform {
  if (!(t && isUsable(t.a) && isUsable(t.b) && isUsable(t.c) && isUsable(t.d) && isUsable(t.tx) && isUsable(t.ty))) {
    checkFields(t, ['a', 'b', 'c', 'd', 'tx', 'ty'], name);
  }
  return t;
}

function toArray(t: CGAffineTransform, name: string): Six {
  checkAffine(t, name);
  return [t.a, t.b, t.c, t.d, t.tx, t.ty];
}

// Adding zero turns −0 into 0, so that equal transforms compare equal.
function fromArray(m: ArrayLike<number>): CGAffineTransform {
  return { a: m[0] + 0, b: m[1] + 0, c: m[2] + 0, d: m[3] + 0, tx: m[4] + 0, ty: m[5] + 0 };
}

const identity: CGAffineTransform = /* @__PURE__ */ Object.freeze({ a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 });

/** Makes and combines 2D transforms. */
export const CGAffineTransform = {
  /** The transform that changes nothing. */
  identity,

  /** A move by `x` and `y` points. */
  translation(x: number, y: number): CGAffineTransform {
    return { a: 1, b: 0, c: 0, d: 1, tx: checkNumber(x, 'translation x'), ty: checkNumber(y, 'translation y') };
  },

  /** A scale along each axis. */
  scale(x: number, y: number): CGAffineTransform {
    return { a: checkNumber(x, 'scale x'), b: 0, c: 0, d: checkNumber(y, 'scale y'), tx: 0, ty: 0 };
  },

  /** A turn, clockwise on screen for a positive angle. */
  rotation(radians: number): CGAffineTransform {
    const sin = Math.sin(checkNumber(radians, 'rotation angle'));
    const cos = Math.cos(radians);
    return { a: cos, b: sin, c: 0 - sin, d: cos, tx: 0, ty: 0 };
  },

  /** The transform that applies `first`, then `second`. */
  concat(first: CGAffineTransform, second: CGAffineTransform): CGAffineTransform {
    const m = toArray(first, 'first transform');
    return fromArray(mat2d.multiply(m, toArray(second, 'second transform'), m));
  },

  /** The inverse. A singular transform has none, and comes back unchanged. */
  invert(transform: CGAffineTransform): CGAffineTransform {
    const m = toArray(transform, 'transform');
    return fromArray(mat2d.invert(m, m) ?? m);
  },
};
