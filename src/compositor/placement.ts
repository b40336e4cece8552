import { Flag, Prop } from '../commit/properties.js';
import { flattenToPlane, planeDeterminant } from '../geometry/plane.js';
import { copyMap, isProjective, newMap, shiftInput } from './box.js';
import { Row, Trait, type Branch, type Scene } from './scene.js';
import { INITIAL } from './values.js';

const IDENTITY = INITIAL[Prop.transform];
const plane = /* @__PURE__ */ newMap();
const ownMatrix = /* @__PURE__ */ new Float64Array(16);
const outerMatrix = /* @__PURE__ */ new Float64Array(16);

/** The same as `isAffineMatrix`, kept apart so that it sees one kind of list. */
const isAffine = (m: readonly number[]): boolean =>
  m[10] === 1 && m[15] === 1 && !(m[2] || m[3] || m[6] || m[7] || m[8] || m[9] || m[11] || m[14]);

function copyMatrix(out: Float64Array, matrix: readonly number[]): Float64Array {
  for (let i = 0; i < 16; i++) out[i] = matrix[i];
  return out;
}

/** Works out a layer's map to its superlayer, and gives the `Trait`s that describe it. */
export function place(scene: Scene, layer: number): number {
  const { rows } = scene;
  const at = layer * Row.size;
  const transform = scene.get(layer, Prop.transform);
  const anchor = scene.get(layer, Prop.anchorPoint);
  const anchorX = anchor[0] * rows[at + Row.width];
  const anchorY = anchor[1] * rows[at + Row.height];
  const parent = scene.parent[layer];
  const isSublayer = parent !== 0 && (scene.branches[parent] as Branch).mask !== layer;
  const outer = isSublayer ? scene.get(parent, Prop.sublayerTransform) : IDENTITY;

  if (outer === IDENTITY && (transform === IDENTITY || isAffine(transform))) {
    rows[at + Row.x] = rows[at + Row.newX];
    rows[at + Row.y] = rows[at + Row.newY];
    rows[at + Row.a] = transform[0];
    rows[at + Row.b] = transform[1];
    rows[at + Row.c] = transform[4];
    rows[at + Row.d] = transform[5];
    rows[at + Row.offsetX] = transform[12] - transform[0] * anchorX - transform[4] * anchorY;
    rows[at + Row.offsetY] = transform[13] - transform[1] * anchorX - transform[5] * anchorY;
    scene.setDepth(layer, scene.get(layer, Prop.zPosition)[0] - anchor[2]);
    return 0;
  }

  const parentAt = parent * Row.size;
  const pivot = scene.get(parent, Prop.anchorPoint);
  const pivotX = rows[parentAt + Row.originX] + pivot[0] * rows[parentAt + Row.width];
  const pivotY = rows[parentAt + Row.originY] + pivot[1] * rows[parentAt + Row.height];
  const z = scene.get(layer, Prop.zPosition)[0];
  const depth = flattenToPlane(
    plane,
    copyMatrix(ownMatrix, transform),
    anchor[2],
    rows[at + Row.newX],
    rows[at + Row.newY],
    z,
    copyMatrix(outerMatrix, outer),
    pivotX,
    pivotY,
  );
  scene.setDepth(layer, depth);
  shiftInput(plane, -anchorX, -anchorY);
  rows[at + Row.x] = rows[at + Row.y] = 0;
  rows[at + Row.a] = plane[0];
  rows[at + Row.b] = plane[1];
  rows[at + Row.c] = plane[3];
  rows[at + Row.d] = plane[4];
  rows[at + Row.offsetX] = plane[6];
  rows[at + Row.offsetY] = plane[7];
  if (!isProjective(plane)) return Trait.indirect;
  scene.planes.set(layer, copyMap(scene.planes.get(layer) ?? newMap(), plane));
  return Trait.indirect | Trait.projective;
}

/** Whether a placed layer shows nothing: it is seen edge on, or from behind when it has no back. */
export function facesAway(scene: Scene, layer: number): boolean {
  scene.localMap(layer, plane);
  const determinant = isProjective(plane) ? planeDeterminant(plane) : plane[0] * plane[4] - plane[1] * plane[3];
  if (!(Math.abs(determinant) > 1e-12)) return true;
  if (!(scene.flags[layer] & Flag.singleSided)) return false;
  // A mirror image within the plane still shows the front.
  const t = scene.get(layer, Prop.transform);
  const volume =
    t[0] * (t[5] * t[10] - t[6] * t[9]) - t[4] * (t[1] * t[10] - t[2] * t[9]) + t[8] * (t[1] * t[6] - t[2] * t[5]);
  return determinant < 0 !== volume < 0;
}
