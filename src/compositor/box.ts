// Boxes and plane maps as bare arrays, so that a frame allocates nothing. A map is nine numbers, as in geometry/plane.

/** Left, top, right, bottom. It is empty unless left < right and top < bottom. */
export type Box = Float64Array;
export type PlaneMap = Float64Array;

/** Stands for "no bound". It is finite, so that multiplying by zero gives no NaN. */
export const FAR = 1e15;

/** Beyond this size, in points, float32 cannot place both ends of a layer, so only the part near the target is drawn. */
export const VAST = 1 << 16;

/** How far, in pixels, drawing may stray outside a box through snapping, soft edges and resampling. */
export const SPILL = 2;

export const newBox = (): Box => clearBox(new Float64Array(4));
export const newMap = (): PlaneMap => setMap(new Float64Array(9), 1, 1, 0, 0);

export function setBox(box: Box, left: number, top: number, right: number, bottom: number): Box {
  box[0] = left;
  box[1] = top;
  box[2] = right;
  box[3] = bottom;
  return box;
}

export function clearBox(box: Box): Box {
  box[0] = box[1] = Infinity;
  box[2] = box[3] = -Infinity;
  return box;
}

export function copyBox(out: Box, box: Box): Box {
  for (let i = 0; i < 4; i++) out[i] = box[i];
  return out;
}

export const isEmpty = (box: Box): boolean => !(box[0] < box[2] && box[1] < box[3]);
export const areaOf = (box: Box): number => (isEmpty(box) ? 0 : (box[2] - box[0]) * (box[3] - box[1]));
export const overlaps = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
export const contains = (a: Box, b: Box): boolean => a[0] <= b[0] && a[1] <= b[1] && a[2] >= b[2] && a[3] >= b[3];
export const equalBoxes = (a: Box, b: Box): boolean => a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3];

export function unite(out: Box, box: Box): Box {
  if (isEmpty(box)) return out;
  if (isEmpty(out)) return copyBox(out, box);
  for (let i = 0; i < 2; i++) {
    if (box[i] < out[i]) out[i] = box[i];
    if (box[i + 2] > out[i + 2]) out[i + 2] = box[i + 2];
  }
  return out;
}

export function intersect(out: Box, box: Box): Box {
  for (let i = 0; i < 2; i++) {
    if (box[i] > out[i]) out[i] = box[i];
    if (box[i + 2] < out[i + 2]) out[i + 2] = box[i + 2];
  }
  return out;
}

export function shiftBox(box: Box, x: number, y: number): Box {
  return setBox(box, box[0] + x, box[1] + y, box[2] + x, box[3] + y);
}

/** Grows a box by `margin`, and then to whole numbers. An empty one stays empty. */
export function roundOut(box: Box, margin: number): Box {
  if (isEmpty(box)) return box;
  for (let i = 0; i < 2; i++) {
    box[i] = Math.floor(box[i] - margin);
    box[i + 2] = Math.ceil(box[i + 2] + margin);
  }
  return box;
}

/** Replaces `part` by the box that is to `other` as `part` is to `whole`. */
export function share(part: Box, whole: Box, other: Box): Box {
  for (let i = 0; i < 4; i++) {
    const axis = i & 1;
    part[i] =
      other[axis] + ((part[i] - whole[axis]) * (other[axis + 2] - other[axis])) / (whole[axis + 2] - whole[axis]);
  }
  return part;
}

/** A scale, then a move. */
export function setMap(out: PlaneMap, scaleX: number, scaleY: number, x: number, y: number): PlaneMap {
  out[1] = out[2] = out[3] = out[5] = 0;
  out[0] = scaleX;
  out[4] = scaleY;
  out[6] = x;
  out[7] = y;
  out[8] = 1;
  return out;
}

export function copyMap(out: PlaneMap, map: PlaneMap): PlaneMap {
  for (let i = 0; i < 9; i++) out[i] = map[i];
  return out;
}

/** Makes `map` move its input by (x, y) first. */
export function shiftInput(map: PlaneMap, x: number, y: number): PlaneMap {
  for (let i = 0; i < 3; i++) map[6 + i] += map[i] * x + map[3 + i] * y;
  return map;
}

/** Makes `map` move its output by (x, y) afterwards. */
export function shiftOutput(map: PlaneMap, x: number, y: number): PlaneMap {
  for (let i = 0; i < 9; i += 3) {
    map[i] += map[i + 2] * x;
    map[i + 1] += map[i + 2] * y;
  }
  return map;
}

export const isProjective = (m: PlaneMap): boolean => m[2] !== 0 || m[5] !== 0 || m[8] !== 1;

/** Whether a map's linear part keeps edges level, give or take the rounding in a quarter turn. */
export function isAligned(m: PlaneMap): boolean {
  const straight = Math.abs(m[0]) + Math.abs(m[4]);
  const across = Math.abs(m[1]) + Math.abs(m[3]);
  return across <= straight * 1e-7 || straight <= across * 1e-7;
}

/** Whether the axes of a map's linear part are clearly not at right angles. */
export function isSkewed(m: PlaneMap): boolean {
  return Math.abs(m[0] * m[3] + m[1] * m[4]) > 0.1 * Math.abs(m[0] * m[4] - m[1] * m[3]);
}

/** Replaces a box by the bounds of its image. */
export function mapBox(box: Box, m: PlaneMap): Box {
  if (isEmpty(box)) return clearBox(box);
  const left = box[0];
  const top = box[1];
  const right = box[2];
  const bottom = box[3];
  if (isProjective(m)) {
    let behind = 0;
    clearBox(box);
    for (let corner = 0; corner < 4; corner++) {
      const x = corner & 1 ? right : left;
      const y = corner & 2 ? bottom : top;
      const w = m[2] * x + m[5] * y + m[8];
      if (w <= 0) behind++;
      for (let i = 0; i < 2; i++) {
        const value = (m[i] * x + m[3 + i] * y + m[6 + i]) / w;
        box[i] = Math.min(box[i], value);
        box[i + 2] = Math.max(box[i + 2], value);
      }
    }
    if (behind > 0) return behind === 4 ? clearBox(box) : setBox(box, -FAR, -FAR, FAR, FAR);
  } else {
    for (let i = 0; i < 2; i++) {
      const x = m[i];
      const y = m[3 + i];
      box[i] = m[6 + i] + (x < 0 ? x * right : x * left) + (y < 0 ? y * bottom : y * top);
      box[i + 2] = m[6 + i] + (x < 0 ? x * left : x * right) + (y < 0 ? y * top : y * bottom);
    }
  }
  for (let i = 0; i < 2; i++) {
    if (box[i] < -FAR) box[i] = -FAR;
    if (box[i + 2] > FAR) box[i + 2] = FAR;
  }
  return box;
}
