// Names the views under differing pixels. `hitTest` will not do: it passes over labels, and programs override it.
import { boundingRect } from '../../geometry/rect.js';
import type { CGPoint } from '../../geometry/types.js';
import type { CALayer } from '../../layers/layer.js';
import { sublayersOf } from '../../layers/tree.js';
import type { UIScreen } from '../../views/screen.js';
import type { UIView } from '../../views/view.js';
import { Mark, type Comparison, type Difference } from './compare.js';
import { outlineContains, outlineOf, shown, type Shown } from './outline.js';

const MAX_SAMPLES = 1000;
const MAX_PATH = 4;
const MAX_DESCRIPTION = 200;

export interface Suspect {
  /** As in `recursiveDescription`. */
  readonly description: string;
  /** The views that hold it, outermost first. */
  readonly path: string;
  /** Its part of the differing pixels, from 0 to 1. */
  readonly share: number;
}

/** The centres of differing pixels, spread evenly among them. */
export function samplesOf({ marks, actual }: Comparison, { box, count }: Difference): CGPoint[] {
  const samples = [];
  const chance = Math.min(1, MAX_SAMPLES / count);
  // Steps of the golden ratio fall in with no pattern of rows or columns.
  let phase = 0;
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      if (marks[y * actual.width + x] !== Mark.differs) continue;
      if (phase < chance) samples.push({ x: x + 0.5, y: y + 0.5 });
      phase = (phase + 0.6180339887498949) % 1;
    }
  }
  return samples;
}

/** A clear container is not to blame for what shows through it. */
function paints(layer: CALayer, isLeaf: boolean): boolean {
  if ((layer.backgroundColor?.alpha ?? 0) > 0 || layer.$contents || layer.borderWidth > 0) return true;
  const owner = layer.$owner as UIView | null;
  return isLeaf && (!owner || owner.$describe().length > 0 || owner.$draws() || layer.constructor.name !== 'CALayer');
}

const nameOf = (view: UIView): string => view.constructor.name || 'UIView';

function describeView(view: UIView, host: UIView | null): Omit<Suspect, 'share'> {
  const names = [];
  for (let at = view.superview; at && at !== host; at = at.superview) {
    names.unshift(nameOf(at) + (at.tag ? ` tag=${at.tag}` : ''));
  }
  const line = view.recursiveDescription.split('\n', 1)[0];
  return {
    description: line.length > MAX_DESCRIPTION ? `${line.slice(0, MAX_DESCRIPTION)}…` : line,
    path: (names.length > MAX_PATH ? ['…', ...names.slice(-MAX_PATH)] : names).join(' > '),
  };
}

/** The frontmost view that paints at each of some points of a screen, those with the most first. */
export function suspectsAt(screen: UIScreen, points: CGPoint[], host: UIView | null): Suspect[] {
  const owners = new Map<CGPoint, UIView>();
  const visit = (model: CALayer, parent: Shown | null, view: UIView | null, open: CGPoint[]): void => {
    const node = shown(model, parent);
    if (node.layer.hidden || node.layer.opacity === 0) return;
    const owner = (model.$owner as UIView | null) ?? view;
    const outline = outlineOf(node);
    const { x, y, width, height } = boundingRect(outline);
    const inside = open.filter(
      (p) => p.x >= x && p.x <= x + width && p.y >= y && p.y <= y + height && outlineContains(outline, p.x, p.y),
    );
    const sublayers = sublayersOf(model);
    if (owner && inside.length > 0 && paints(model, sublayers.length === 0)) {
      for (const point of inside) owners.set(point, owner);
    }
    const below = model.masksToBounds ? inside : open;
    if (below.length === 0) return;
    for (const sublayer of sublayers.toSorted((a, b) => a.zPosition - b.zPosition)) visit(sublayer, node, owner, below);
  };
  visit(screen.$root, null, null, points);

  const counts = new Map<UIView | undefined, number>();
  for (const point of points) counts.set(owners.get(point), (counts.get(owners.get(point)) ?? 0) + 1);
  const depthOf = (view?: UIView | null): number => (view ? 1 + depthOf(view.superview) : 0);
  return [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || depthOf(b) - depthOf(a))
    .slice(0, 8)
    .map(([view, count]) => ({
      ...(view ? describeView(view, host) : { description: 'no view', path: '' }),
      share: count / points.length,
    }));
}
