// A transform taken apart: scale and shear first, then rotation, translation and perspective.
// Singular transforms come apart too, and the parts of a 2D transform go back together as exactly a 2D one.
import { isAffineMatrix } from '../geometry/matrix.js';

/** Where each part starts. Translation, scale and rotation are x, y, z. */
export const enum Part {
  translation = 0,
  scale = 3,
  /** Angles, applied about x, then y, then z. */
  rotation = 6,
  /** xy, xz, yz. */
  shear = 9,
  /** The last row of the matrix that applies after all else. */
  perspective = 12,
  /** The perspective of a singular transform, which cannot be factored out. */
  remainder = 16,
  size = 19,
}

/** The parts of a 2D transform, for the fast path. */
export const enum Planar {
  x,
  y,
  scaleX,
  scaleY,
  shear,
  /** NaN where the transform collapses to a point, and so has no direction. */
  angle,
  size,
}

const TINY = 1e-12;
const axes = /* @__PURE__ */ new Float64Array(9);
const planar = /* @__PURE__ */ new Float64Array(2 * Planar.size);
const partsA = /* @__PURE__ */ new Float64Array(Part.size);
const partsB = /* @__PURE__ */ new Float64Array(Part.size);
const turns = /* @__PURE__ */ new Float64Array(8);

export function decomposePlanar(m: Float64Array, out: Float64Array, at: number): void {
  const a = m[0];
  const b = m[1];
  const c = m[4];
  const d = m[5];
  // A mirror image flips the axis that needs the lesser turn.
  const scaleX = Math.sqrt(a * a + b * b) * (a * d - b * c <= 0 && a < d ? -1 : 1);
  out[at + Planar.x] = m[12];
  out[at + Planar.y] = m[13];
  out[at + Planar.scaleX] = scaleX;
  if (scaleX !== 0) {
    out[at + Planar.scaleY] = (a * d - b * c) / scaleX;
    out[at + Planar.shear] = (a * c + b * d) / scaleX;
    out[at + Planar.angle] = Math.atan2(b / scaleX, a / scaleX);
  } else {
    const scaleY = Math.sqrt(c * c + d * d) * (d < 0 ? -1 : 1);
    out[at + Planar.scaleY] = scaleY;
    out[at + Planar.shear] = 0;
    out[at + Planar.angle] = Math.atan2(-c / scaleY, d / scaleY);
  }
}

/** Adjusts the angles of two sets of planar parts that lie side by side, so that the turn takes the shorter way. */
export function alignPlanar(parts: Float64Array, at: number): void {
  const from = at + Planar.angle;
  const to = from + Planar.size;
  if (Number.isNaN(parts[from])) parts[from] = Number.isNaN(parts[to]) ? 0 : parts[to];
  if (Number.isNaN(parts[to])) parts[to] = parts[from];
  const turn = parts[to] - parts[from];
  if (Math.abs(turn) > Math.PI + TINY) parts[to] -= turn > 0 ? 2 * Math.PI : -2 * Math.PI;
}

/** Writes the matrix that lies `amounts[index]` of the way between two aligned sets of planar parts. */
export function mixPlanar(out: Float64Array, p: Float64Array, at: number, amounts: Float64Array, index: number): void {
  const t = amounts[index];
  for (let i = 0; i < 16; i++) out[i] = 0;
  for (let i = 0; i < Planar.size; i++) turns[i] = p[at + i] + (p[at + Planar.size + i] - p[at + i]) * t;
  const cos = Math.cos(turns[Planar.angle]);
  const sin = Math.sin(turns[Planar.angle]);
  out[0] = cos * turns[Planar.scaleX];
  out[1] = sin * turns[Planar.scaleX];
  out[4] = cos * turns[Planar.shear] - sin * turns[Planar.scaleY];
  out[5] = sin * turns[Planar.shear] + cos * turns[Planar.scaleY];
  out[12] = turns[Planar.x];
  out[13] = turns[Planar.y];
  out[10] = out[15] = 1;
}

/** Makes axis `i` a unit vector at right angles to the axes in `known`, and says whether anything was left of it. */
function orthonormalize(i: number, known: number): boolean {
  const x = 3 * i;
  for (let k = 0; k < 9; k += 3) {
    if (!(known & (1 << (k / 3)))) continue;
    const along = axes[x] * axes[k] + axes[x + 1] * axes[k + 1] + axes[x + 2] * axes[k + 2];
    for (let j = 0; j < 3; j++) axes[x + j] -= along * axes[k + j];
  }
  const length = Math.sqrt(axes[x] * axes[x] + axes[x + 1] * axes[x + 1] + axes[x + 2] * axes[x + 2]);
  if (length < 1e-9) return false;
  for (let j = 0; j < 3; j++) axes[x + j] /= length;
  return true;
}

/** Fills `axes` with the rotation in a matrix. */
function findAxes(m: Float64Array): void {
  let known = 0;
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) axes[3 * i + j] = m[4 * i + j];
    if (orthonormalize(i, known)) known |= 1 << i;
  }
  // An axis that has collapsed takes any direction that is left, its own by preference.
  for (let i = 0; i < 3; i++) {
    for (let k = 0; k < 3 && !(known & (1 << i)); k++) {
      for (let j = 0; j < 3; j++) axes[3 * i + j] = j === (i + k) % 3 ? 1 : 0;
      if (orthonormalize(i, known)) known |= 1 << i;
    }
  }
  const r = axes;
  const handedness =
    r[0] * (r[4] * r[8] - r[5] * r[7]) - r[3] * (r[1] * r[8] - r[2] * r[7]) + r[6] * (r[1] * r[5] - r[2] * r[4]);
  if (handedness > 0) return;
  const flipped = r[0] < r[4] && r[0] < r[8] ? 0 : r[4] <= r[8] ? 3 : 6;
  for (let j = 0; j < 3; j++) r[flipped + j] = -r[flipped + j];
}

export function decompose(m: Float64Array, parts: Float64Array): void {
  for (let i = 0; i < Part.size; i++) parts[i] = i < 3 ? m[12 + i] : 0;
  parts[Part.perspective + 3] = m[15];
  if (isAffineMatrix(m)) {
    decomposePlanar(m, planar, 0);
    parts[Part.scale] = planar[Planar.scaleX];
    parts[Part.scale + 1] = planar[Planar.scaleY];
    parts[Part.scale + 2] = 1;
    parts[Part.shear] = planar[Planar.shear];
    if (!Number.isNaN(planar[Planar.angle])) parts[Part.rotation + 2] = planar[Planar.angle];
    return;
  }
  findAxes(m);
  const r = axes;
  for (let column = 0; column < 3; column++) {
    for (let axis = 0; axis <= column; axis++) {
      parts[axis === column ? Part.scale + axis : Part.shear + axis + column - 1] =
        r[3 * axis] * m[4 * column] + r[3 * axis + 1] * m[4 * column + 1] + r[3 * axis + 2] * m[4 * column + 2];
    }
  }
  // Two sets of angles give each rotation. This takes the one that keeps a plain turn about y in y.
  const side = r[0] < 0 && r[8] < 0 ? -1 : 1;
  const cosY = Math.sqrt(r[0] * r[0] + r[1] * r[1]);
  parts[Part.rotation + 1] = Math.atan2(-r[2], side * cosY);
  parts[Part.rotation] = cosY > 1e-9 ? Math.atan2(side * r[5], side * r[8]) : Math.atan2(-r[7], r[4]);
  if (cosY > 1e-9) parts[Part.rotation + 2] = Math.atan2(side * r[1], side * r[0]);

  if (Math.min(Math.abs(parts[3]), Math.abs(parts[4]), Math.abs(parts[5])) < 1e-6) {
    for (let i = 0; i < 3; i++) parts[Part.remainder + i] = m[4 * i + 3];
    return;
  }
  const u = m[3] / parts[Part.scale];
  const v = (m[7] - u * parts[Part.shear]) / parts[Part.scale + 1];
  const w = (m[11] - u * parts[Part.shear + 1] - v * parts[Part.shear + 2]) / parts[Part.scale + 2];
  for (let i = 0; i < 3; i++) {
    parts[Part.perspective + i] = u * r[i] + v * r[3 + i] + w * r[6 + i];
    parts[Part.perspective + 3] -= parts[Part.perspective + i] * m[12 + i];
  }
}

/** Writes the quaternion of the parts' rotation at `turns[at]`. */
function toQuaternion(parts: Float64Array, at: number): void {
  const sx = Math.sin(parts[Part.rotation] / 2);
  const cx = Math.cos(parts[Part.rotation] / 2);
  const sy = Math.sin(parts[Part.rotation + 1] / 2);
  const cy = Math.cos(parts[Part.rotation + 1] / 2);
  const sz = Math.sin(parts[Part.rotation + 2] / 2);
  const cz = Math.cos(parts[Part.rotation + 2] / 2);
  turns[at] = sx * cy * cz - cx * sy * sz;
  turns[at + 1] = cx * sy * cz + sx * cy * sz;
  turns[at + 2] = cx * cy * sz - sx * sy * cz;
  turns[at + 3] = cx * cy * cz + sx * sy * sz;
}

/** Puts parts together, with the quaternion at `turns[0]` for their rotation. */
function assemble(parts: Float64Array, m: Float64Array): void {
  const x = turns[0];
  const y = turns[1];
  const z = turns[2];
  const w = turns[3];
  const r = axes;
  r[0] = 1 - 2 * (y * y + z * z);
  r[1] = 2 * (x * y + w * z);
  r[2] = 2 * (x * z - w * y);
  r[3] = 2 * (x * y - w * z);
  r[4] = 1 - 2 * (x * x + z * z);
  r[5] = 2 * (y * z + w * x);
  r[6] = 2 * (x * z + w * y);
  r[7] = 2 * (y * z - w * x);
  r[8] = 1 - 2 * (x * x + y * y);
  for (let i = 0; i < 3; i++) {
    m[i] = r[i] * parts[Part.scale];
    m[4 + i] = r[i] * parts[Part.shear] + r[3 + i] * parts[Part.scale + 1];
    m[8 + i] = r[i] * parts[Part.shear + 1] + r[3 + i] * parts[Part.shear + 2] + r[6 + i] * parts[Part.scale + 2];
    m[12 + i] = parts[i];
  }
  for (let i = 0; i < 4; i++) {
    let sum = parts[i < 3 ? Part.remainder + i : Part.perspective + 3];
    for (let j = 0; j < 3; j++) sum += parts[Part.perspective + j] * m[4 * i + j];
    m[4 * i + 3] = sum;
  }
}

export function compose(parts: Float64Array, m: Float64Array): void {
  toQuaternion(parts, 0);
  assemble(parts, m);
}

/** Moves the matrix `a` by `amounts[index]` of the way to `b`, part by part. */
export function mixMatrices(a: Float64Array, b: Float64Array, amounts: Float64Array, index: number): void {
  if (isAffineMatrix(a) && isAffineMatrix(b)) {
    decomposePlanar(a, planar, 0);
    decomposePlanar(b, planar, Planar.size);
    alignPlanar(planar, 0);
    return mixPlanar(a, planar, 0, amounts, index);
  }
  const t = amounts[index];
  decompose(a, partsA);
  decompose(b, partsB);
  toQuaternion(partsA, 0);
  toQuaternion(partsB, 4);
  const cos = turns[0] * turns[4] + turns[1] * turns[5] + turns[2] * turns[6] + turns[3] * turns[7];
  const sign = cos < -TINY ? -1 : 1;
  const angle = Math.acos(Math.min(1, cos * sign));
  const weightA = angle > 1e-6 ? Math.sin((1 - t) * angle) / Math.sin(angle) : 1 - t;
  const weightB = angle > 1e-6 ? Math.sin(t * angle) / Math.sin(angle) : t;
  for (let i = 0; i < 4; i++) turns[i] = weightA * turns[i] + sign * weightB * turns[4 + i];
  for (let i = 0; i < Part.size; i++) partsA[i] += (partsB[i] - partsA[i]) * t;
  assemble(partsA, a);
}
