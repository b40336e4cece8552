/** Works out, from a scene's geometry alone, how closely each pixel must match. */
import { mat3 } from 'gl-matrix';
import { capWidths, contentsRect, maskRect, project, toLast, toParent } from './geometry.js';
import { SCENE_SIZE, walk } from './scenes.js';

export const NOT_COMPARED = 255;
const SHARP_TOLERANCE = 2;
const BLURRED_TOLERANCE = 8;

/** The distance between the points that trace an edge, in device pixels before any transform. */
const STEP = 0.2;

/** Traces edges in one node's plane. */
function createPen(plot, step) {
  const line = (x0, y0, x1, y1) => {
    const count = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / step) || 1;
    for (let i = 0; i <= count; i++) plot(x0 + ((x1 - x0) * i) / count, y0 + ((y1 - y0) * i) / count);
  };
  const rect = (x, y, width, height, r = 0) => {
    for (const edge of [y, y + height]) line(x + r, edge, x + width - r, edge);
    for (const edge of [x, x + width]) line(edge, y + r, edge, y + height - r);
    for (let angle = 0; r > 0 && angle < 2 * Math.PI; angle += step / r) {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      plot(x + (cos > 0 ? width - r : r) + r * cos, y + (sin > 0 ? height - r : r) + r * sin);
    }
  };
  return { line, rect, step };
}

/** An image's edges are its outline, the lines between its slices, and those between its blocks of colour. */
function traceImage(pen, { image, part = [0, 0, image.width, image.height], stretch }, rect) {
  pen.rect(...rect);
  for (const axis of [0, 1]) {
    const [start, size, pixels] = [rect[axis], rect[axis + 2], part[axis + 2]];
    const across = (at) =>
      axis ? pen.line(rect[0], at, rect[0] + rect[2], at) : pen.line(at, rect[1], at, rect[1] + rect[3]);
    let [from, to] = [
      [0, pixels],
      [start, start + size],
    ];
    if (stretch) {
      const [before, after] = capWidths(pixels, stretch[axis], stretch[axis + 2], image.scale, size);
      from = [0, stretch[axis], stretch[axis] + stretch[axis + 2], pixels];
      to = [start, start + before, start + size - after, start + size];
      to.forEach(across);
    }
    const cut = image.cut?.[axis] - part[axis];
    const slice = from.findIndex((low, i) => low < cut && cut < from[i + 1]);
    if (slice < 0) continue;
    // The step between two blocks is one pixel of the image wide, however far that is enlarged.
    const k = (to[slice + 1] - to[slice]) / (from[slice + 1] - from[slice]);
    const middle = to[slice] + (cut - from[slice]) * k;
    for (let at = middle - k / 2; at <= middle + k / 2; at += pen.step) across(at);
  }
}

function traceNode(pen, node) {
  const {
    size: [width, height],
    cornerRadius = 0,
    border,
    gradient,
    contents,
    mask,
  } = node;
  if (node.color || node.clips || node.backdropBlur || border || gradient) pen.rect(0, 0, width, height, cornerRadius);
  if (border) {
    const inset = border.width;
    pen.rect(inset, inset, width - 2 * inset, height - 2 * inset, Math.max(0, cornerRadius - inset));
  }
  if (gradient?.type === 'conic') {
    const [[x, y], [endX, endY]] = [gradient.start, gradient.end];
    const reach = Math.min((1 - x) / (endX - x), (endY > y ? 1 - y : y) / Math.abs(endY - y));
    pen.line(x * width, y * height, (x + (endX - x) * reach) * width, (y + (endY - y) * reach) * height);
  }
  if (contents) traceImage(pen, contents, contentsRect(node));
  if (mask?.image) traceImage(pen, mask, maskRect(node));
  else if (mask) pen.rect(...maskRect(node), mask.cornerRadius);
}

/** The least and greatest x and y of all that a node shows, shadows included, in its own plane. */
function extent(node) {
  const points = [[0, 0], node.size];
  if (!node.clips) {
    const [x, y, width, height] = node.contents ? contentsRect(node) : [0, 0, 0, 0];
    points.push([x, y], [x + width, y + height]);
    for (const child of node.children ?? []) {
      const m = toParent(child, node);
      for (const [x0, y0, x1, y1] of child.shadow ? [extent(child), shadowExtent(child)] : [extent(child)]) {
        points.push(project(m, x0, y0), project(m, x1, y0), project(m, x0, y1), project(m, x1, y1));
      }
    }
  }
  return [Math.min, Math.max].flatMap((pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis]))));
}

function shadowExtent(node) {
  const { offset, radius } = node.shadow;
  return extent(node).map((value, i) => value + offset[i % 2] + (i < 2 ? -3 : 3) * radius);
}

/** For each device pixel, the levels by which it may differ, or `NOT_COMPARED` within a pixel of an edge. */
export function tolerances(scene, scale) {
  const side = SCENE_SIZE * scale;
  const result = new Uint8Array(side * side).fill(SHARP_TOLERANCE);
  const crossed = new Set();

  for (const [node, ancestors] of walk(scene)) {
    if (node === scene) continue;
    const chain = [node, ...ancestors];
    const toScene = toLast(chain);

    const blurred = node.backdropBlur ? [0, 0, ...node.size] : node.shadow && !node.clips && shadowExtent(node);
    const fromScene = blurred && mat3.invert([], toScene);
    for (let i = 0; fromScene && i < result.length; i++) {
      const [x, y] = project(fromScene, ((i % side) + 0.5) / scale, (Math.floor(i / side) + 0.5) / scale);
      if (x >= blurred[0] && y >= blurred[1] && x <= blurred[2] && y <= blurred[3]) result[i] = BLURRED_TOLERANCE;
    }

    const clips = chain.flatMap(({ clips, size }, i) => (clips ? [{ size, m: toLast(chain.slice(0, i + 1)) }] : []));
    const isClipped = (x, y) =>
      clips.some(({ size, m }) => project(m, x, y).some((at, axis) => at < -1 || at > size[axis] + 1));
    const plot = (x, y) => {
      const [column, row] = project(toScene, x, y).map((at) => Math.floor(at * scale));
      if (column < -1 || row < -1 || column > side || row > side || isClipped(x, y)) return;
      crossed.add((row + 1) * (side + 2) + column + 1);
    };
    traceNode(createPen(plot, STEP / scale), node);
  }

  // Leave out each pixel that an edge passes through, and its eight neighbours.
  for (const key of crossed) {
    const [column, row] = [(key % (side + 2)) - 1, Math.floor(key / (side + 2)) - 1];
    for (let y = Math.max(0, row - 1); y <= Math.min(side - 1, row + 1); y++) {
      result.fill(NOT_COMPARED, y * side + Math.max(0, column - 1), y * side + Math.min(side, column + 2));
    }
  }
  return result;
}
