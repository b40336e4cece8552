// Every layer flattens its sublayers into its own plane, so the way from a layer to its superlayer is a map from one
// plane to another: nine numbers [a, b, p, c, d, q, tx, ty, w], in gl-matrix's mat3 order, that take (x, y) to
// (a·x + c·y + tx, b·x + d·y + ty) / (p·x + q·y + w). It is affine when p = q = 0 and w = 1.

const column = /* @__PURE__ */ new Float64Array(4);

/**
 * Writes to `out` the map from a layer's plane, measured from its anchor point, to its superlayer's bounds coordinates.
 * `sublayerTransform` is the superlayer's, and acts about (`pivotX`, `pivotY`), the superlayer's anchor point.
 * Gives how far the layer lies towards the viewer at its anchor point, which is what orders it among its siblings.
 */
export function flattenToPlane(
  out: number[] | Float64Array,
  transform: ArrayLike<number>,
  anchorZ: number,
  x: number,
  y: number,
  z: number,
  sublayerTransform: ArrayLike<number>,
  pivotX: number,
  pivotY: number,
): number {
  let depth = 0;
  const s = sublayerTransform;
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < 4; i++) {
      column[i] = axis < 2 ? transform[axis * 4 + i] : transform[12 + i] - anchorZ * transform[8 + i];
    }
    const w = column[3];
    const px = column[0] + (x - pivotX) * w;
    const py = column[1] + (y - pivotY) * w;
    const pz = column[2] + z * w;
    const outW = s[3] * px + s[7] * py + s[11] * pz + s[15] * w;
    out[axis * 3] = s[0] * px + s[4] * py + s[8] * pz + s[12] * w + pivotX * outW;
    out[axis * 3 + 1] = s[1] * px + s[5] * py + s[9] * pz + s[13] * w + pivotY * outW;
    out[axis * 3 + 2] = outW;
    depth = s[2] * px + s[6] * py + s[10] * pz + s[14] * w;
  }
  if (out[2] === 0 && out[5] === 0 && out[8] > 0) {
    const w = out[8];
    for (let i = 0; i < 9; i++) out[i] /= w;
  }
  // Layers that turn together in one plane must keep their order, whatever the rounding.
  return Math.round(depth * 2 ** 20) / 2 ** 20;
}

/** Negative when the plane shows its back, and zero when it is seen edge on. */
export function planeDeterminant(m: ArrayLike<number>): number {
  return m[0] * (m[4] * m[8] - m[5] * m[7]) - m[3] * (m[1] * m[8] - m[2] * m[7]) + m[6] * (m[1] * m[5] - m[2] * m[4]);
}
