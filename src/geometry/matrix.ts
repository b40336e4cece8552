// 4×4 matrices as 16 numbers in the order m11, m12 … m44, which is also gl-matrix's order.

export const IDENTITY_MATRIX: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Whether the matrix at `m[at]` is a 2D transform: it leaves z alone and has no perspective. */
export function isAffineMatrix(m: ArrayLike<number>, at = 0): boolean {
  return (
    m[at + 2] === 0 &&
    m[at + 3] === 0 &&
    m[at + 6] === 0 &&
    m[at + 7] === 0 &&
    m[at + 8] === 0 &&
    m[at + 9] === 0 &&
    m[at + 10] === 1 &&
    m[at + 11] === 0 &&
    m[at + 14] === 0 &&
    m[at + 15] === 1
  );
}
