// Where the GPU puts a quad. This follows the geometry of shaders/quad.vert.glsl, and reads the same records.
import { Gravity } from '../commit/properties.js';
import { Detail, Feature, Look, NodeRecord, Place, QuadFlag, SNAP_BIAS, Turn } from '../commit/records.js';
import type { Records } from '../compositor/records.js';

/** What lies nearer to the viewer's plane than this is cut off. */
const NEAR = 1e-4;

/** Left, top, right, bottom of what is drawn, in box space. */
function edgesOf({ looks, details }: Records, quad: number, flags: number): number[] {
  const at = quad * Look.size + Look.rect;
  const [x, y, width, height] = [looks.data[at], looks.data[at + 1], looks.data[at + 2], looks.data[at + 3]];
  const gravity: Gravity = flags >> QuadFlag.modeShift;
  if (!(flags & Feature.fit)) return [x, y, x + width, y + height];
  if (gravity === Gravity.resize) return [0, 0, width, height];
  const naturalWidth = details.data[quad * Detail.size + Detail.shape];
  const naturalHeight = details.data[quad * Detail.size + Detail.shape + 1];
  const pinned = gravity >= Gravity.firstPinned;
  const choose = gravity === Gravity.resizeAspect ? Math.min : Math.max;
  const zoom = pinned ? 1 : choose(width / naturalWidth, height / naturalHeight);
  const left = ((width - naturalWidth * zoom) * (pinned ? gravity % 3 : 1)) / 2;
  const top = ((height - naturalHeight * zoom) * (pinned ? Math.floor(gravity / 3) - 1 : 1)) / 2;
  const edges = [left, top, left + naturalWidth * zoom, top + naturalHeight * zoom];
  return flags & QuadFlag.masked ? edges.map((edge, i) => Math.max(0, Math.min(edge, i & 1 ? height : width))) : edges;
}

/** The quad's own map as a, b, c, d, tx, ty; or null for a particle that has died. */
function ownMap(
  { places, turns, looks, details }: Records,
  quad: number,
  flags: number,
  time: number,
): number[] | null {
  const own = places.data;
  const x = own[quad * Place.size + Place.origin];
  const y = own[quad * Place.size + Place.origin + 1];
  if (!(flags & Feature.particle)) return [...turns.data.subarray(quad * Turn.size, (quad + 1) * Turn.size), x, y];
  const detail = (offset: number): number => details.data[quad * Detail.size + offset];
  const age = time - detail(Detail.parameters + 2);
  const alpha = looks.data[quad * Look.size + Look.color + 3] + detail(Detail.underlay + 3) * age;
  if (age >= detail(Detail.parameters + 3) || alpha <= 0) return null;
  const travel = (axis: number): number =>
    detail(Detail.shape + axis) +
    (detail(Detail.shape + 2 + axis) + 0.5 * detail(Detail.parameters + axis) * age) * age;
  const size = Math.max(0, detail(Detail.limits) + detail(Detail.limits + 1) * age);
  const cos = size * Math.cos(detail(Detail.limits + 2) * age);
  const sin = size * Math.sin(detail(Detail.limits + 2) * age);
  return [cos, sin, -sin, cos, x + travel(0), y + travel(1)];
}

/** A quad's outline in pixels of its target, as x, y pairs. It is convex, and not yet clipped. */
export function footprint(records: Records, quad: number): number[] {
  const flags = records.places.data[quad * Place.size + Place.origin + 3];
  const nodes = records.nodes.data;
  const node = records.quadNodes[quad] * NodeRecord.size;
  const [matrix, origin, depth] = [node + NodeRecord.matrix, node + NodeRecord.origin, node + NodeRecord.perspective];
  const own = ownMap(records, quad, flags, nodes[depth + 3]);
  if (!own) return [];
  const project = (u: number, v: number): number[] => {
    const x = own[0] * u + own[2] * v + own[4];
    const y = own[1] * u + own[3] * v + own[5];
    return [
      nodes[matrix] * x + nodes[matrix + 2] * y + nodes[origin],
      nodes[matrix + 1] * x + nodes[matrix + 3] * y + nodes[origin + 1],
      records.keys[quad] & Feature.perspective ? nodes[depth] * x + nodes[depth + 1] * y + nodes[depth + 2] : 1,
    ];
  };
  const snaps = flags & QuadFlag.snap && !(flags & QuadFlag.tilted) && !(nodes[origin + 3] & 1);
  const [dx, dy] = snaps ? project(0, 0).map((value) => Math.ceil(value - SNAP_BIAS) - value) : [0, 0];
  const [left, top, right, bottom] = edgesOf(records, quad, flags);
  const corners = [project(left, top), project(right, top), project(right, bottom), project(left, bottom)];
  const points: number[] = [];
  corners.forEach(([x, y, w], i) => {
    const next = corners[(i + 1) % 4];
    if (w >= NEAR) points.push(x / w + dx, y / w + dy);
    if (w >= NEAR === next[2] >= NEAR) return;
    const share = (NEAR - w) / (next[2] - w);
    points.push((x + (next[0] - x) * share) / NEAR, (y + (next[1] - y) * share) / NEAR);
  });
  return points;
}

/** Left, top, right, bottom of the pixels to which a quad is clipped. */
export function clipOf({ nodes, quadNodes }: Records, quad: number): ArrayLike<number> {
  const at = quadNodes[quad] * NodeRecord.size + NodeRecord.clip;
  return nodes.data.subarray(at, at + 4);
}
