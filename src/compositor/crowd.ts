import { Op } from '../commit/commit.js';
import { Place } from '../commit/records.js';
import type { Node } from './node.js';
import type { Records } from './records.js';
import { Row, Trait, type Branch, type Scene } from './scene.js';

/** The quads of a crowd. */
export interface CrowdQuads {
  readonly records: Records;
  /** By layer: its first quad, or 0. */
  first: Int32Array;
  /** Null until the crowd has been drawn. */
  node: Node | null;
}

/**
 * `Scene.move` for a run of a commit's moves within one crowd, with the arrays held in variables. It stops at the first
 * that needs more, and gives where that is. A layer that is one quad has that moved too, since a large crowd's rows do
 * not stay in the processor's cache until the frame is planned.
 *
 * @param layers - The layers by id, as `animated` holds the masks of their animated properties.
 */
export function sweepMoves(
  scene: Scene,
  parent: number,
  { records, first, node }: CrowdQuads,
  words: Float64Array,
  start: number,
  end: number,
  layers: Int32Array,
  animated: Int32Array,
): number {
  const { rows, changes, traits, stamps, parent: parents } = scene;
  const branch = scene.branches[parent] as Branch;
  const { box } = branch;
  let left = box[0];
  let top = box[1];
  let right = box[2];
  let bottom = box[3];
  const { places, following } = records;
  const { data } = places;
  const epoch = node ? node.epoch : 0;
  const baseX = node ? node.base[0] : 0;
  const baseY = node ? node.base[1] : 0;
  let runStart = 0;
  let runEnd = 0;
  let at = start;
  for (; at < end && words[at] === Op.move; at += 4) {
    const id = words[at + 1] | 0;
    const layer = layers[id];
    if (parents[layer] !== parent || changes[layer] !== 0 || traits[layer] & Trait.indirect) break;
    const row = layer * Row.size;
    if ((id < animated.length && animated[id] !== 0) || rows[row + Row.left] === Infinity) break;
    const x = (rows[row + Row.x] = rows[row + Row.newX] = words[at + 2]);
    const y = (rows[row + Row.y] = rows[row + Row.newY] = words[at + 3]);
    const stamp = stamps[layer];
    const quad = stamp > 0 && stamp === epoch ? first[layer] : 0;
    if (quad !== 0 && following[quad] === 0) {
      data[quad * Place.size] = x + rows[row + Row.offsetX] - baseX;
      data[quad * Place.size + 1] = y + rows[row + Row.offsetY] - baseY;
      if (quad !== runEnd) {
        places.touchAll(runStart, runEnd);
        runStart = quad;
      }
      runEnd = quad + 1;
    } else if (stamp > 0) stamps[layer] = -stamp;
    if (x + rows[row + Row.left] < left) left = x + rows[row + Row.left];
    if (y + rows[row + Row.top] < top) top = y + rows[row + Row.top];
    if (x + rows[row + Row.right] > right) right = x + rows[row + Row.right];
    if (y + rows[row + Row.bottom] > bottom) bottom = y + rows[row + Row.bottom];
  }
  places.touchAll(runStart, runEnd);
  box[0] = left;
  box[1] = top;
  box[2] = right;
  box[3] = bottom;
  branch.swept += (at - start) >> 2;
  return at;
}
