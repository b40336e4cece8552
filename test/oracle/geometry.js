/** Where the parts of a scene lie, worked out without Quadkit. */
import { mat3, mat4 } from 'gl-matrix';

const STEPS = {
  translate: (m, x, y) => mat4.translate(m, m, [x, y, 0]),
  scale: (m, x, y) => mat4.scale(m, m, [x, y, 1]),
  skew: (m, k) => mat4.multiply(m, m, [1, 0, 0, 0, k, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]),
  rotate: (m, angle) => mat4.rotateZ(m, m, angle),
  rotateX: (m, angle) => mat4.rotateX(m, m, angle),
  rotateY: (m, angle) => mat4.rotateY(m, m, angle),
};

const anchorOf = ({ anchor = [0.5, 0.5], size }) => [anchor[0] * size[0], anchor[1] * size[1]];

function matrixOf(node, parent = {}) {
  const m = mat4.identity([]);
  if (parent.perspective) {
    const [x, y] = anchorOf(parent);
    STEPS.translate(m, x, y);
    mat4.multiply(m, m, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -1 / parent.perspective, 0, 0, 0, 1]);
    STEPS.translate(m, -x, -y);
  }
  const [originX, originY] = parent.origin ?? [0, 0];
  mat4.translate(m, m, [node.position[0] - originX, node.position[1] - originY, node.zPosition ?? 0]);
  for (const [kind, ...values] of node.transform ?? []) STEPS[kind](m, ...values);
  STEPS.translate(m, ...anchorOf(node).map((value) => -value));
  return m;
}

/** How far towards the viewer the anchor point lies. Siblings are drawn in this order. */
export const depthOf = (node) => matrixOf({ ...node, anchor: [0, 0] })[14];

/** CSS's rule for the back of an element. */
export const facesAway = (node, parent) => mat4.invert([], matrixOf(node, parent))[10] < 0;

/** Maps a node's plane to its parent's, both measured from the top left. */
export function toParent(node, parent) {
  const m = matrixOf(node, parent);
  return [m[0], m[1], m[3], m[4], m[5], m[7], m[12], m[13], m[15]];
}

export function project(m, x, y) {
  const w = m[2] * x + m[5] * y + m[8];
  return [(m[0] * x + m[3] * y + m[6]) / w, (m[1] * x + m[4] * y + m[7]) / w];
}

/** Maps the plane of `chain[0]` to that of its last ancestor in `chain`. */
export function toLast(chain) {
  return chain.slice(1).reduce((m, parent, i) => mat3.multiply([], toParent(chain[i], parent), m), mat3.identity([]));
}

/** The rect in which the contents are shown. */
export function contentsRect({
  contents: { image, mode, part = [0, 0, image.width, image.height] },
  size: [width, height],
}) {
  if (mode === 'scaleToFill' || mode === 'redraw') return [0, 0, width, height];
  const fits = [width / part[2], height / part[3]];
  const k = { scaleAspectFit: Math.min(...fits), scaleAspectFill: Math.max(...fits) }[mode] ?? 1 / image.scale;
  const align = (low, high) => (low.test(mode) ? 0 : high.test(mode) ? 1 : 0.5);
  const [w, h] = [part[2] * k, part[3] * k];
  return [(width - w) * align(/left/i, /right/i), (height - h) * align(/top/i, /bottom/i), w, h];
}

/** The widths of the two caps along one axis. They keep their size in points, and shrink together where they do not fit. */
export function capWidths(imageSize, start, length, scale, size) {
  const caps = [start / scale, (imageSize - start - length) / scale];
  return caps.map((cap) => cap * Math.min(1, size / (caps[0] + caps[1])));
}

/** A mask is placed as a sublayer is, so it moves with the origin of the bounds. */
export const maskRect = ({ mask, origin = [0, 0] }) => mask.frame.map((value, i) => value - (origin[i] ?? 0));
