// Where a popover goes: arithmetic only.
import type { CGRect, CGSize } from '../../geometry/types.js';
import { clamp, rect } from '../../controls/theme/parts.js';

export const SIDES = ['up', 'down', 'left', 'right'] as const;
/** Where the arrow points. */
export type Side = (typeof SIDES)[number];

/** From the arrow's base to its tip. */
export const ARROW_LENGTH = 12;
export const ARROW_BASE = 28;
export const RADIUS = 13;

export interface Placement {
  /** The body, without the arrow. */
  readonly frame: CGRect;
  readonly side: Side | null;
  /** The middle of the arrow's base, from the start of its edge. */
  readonly offset: number;
}

const transposed = ({ x, y, width, height }: CGRect): CGRect => ({ x: y, y: x, width: height, height: width });

/** Places a body below or above an anchor. */
function stack(anchor: CGRect, size: CGSize, area: CGRect, below: boolean): Omit<Placement, 'side'> {
  const end = area.y + area.height;
  const edge = Math.round(
    clamp(below ? anchor.y + anchor.height + ARROW_LENGTH : anchor.y - ARROW_LENGTH, area.y, end),
  );
  const height = Math.min(size.height, below ? end - edge : edge - area.y);
  const width = Math.min(size.width, area.width);
  const middle = anchor.x + anchor.width / 2;
  const x = Math.round(clamp(middle - width / 2, area.x, area.x + area.width - width));
  const margin = Math.min(width / 2, RADIUS + ARROW_BASE / 2);
  return {
    frame: rect(x, below ? edge : edge - height, width, height),
    offset: Math.round(clamp(middle - x, margin, width - margin)),
  };
}

function placeOn(side: Side, anchor: CGRect, size: CGSize, area: CGRect): Placement {
  if (side === 'up' || side === 'down') return { ...stack(anchor, size, area, side === 'up'), side };
  const turned = { width: size.height, height: size.width };
  const { frame, offset } = stack(transposed(anchor), turned, transposed(area), side === 'left');
  return { frame: transposed(frame), offset, side };
}

/** Takes the side that leaves the largest body, and of equals the first. With no side, or no room, it covers the anchor. */
export function place(anchor: CGRect, size: CGSize, area: CGRect, sides: readonly Side[]): Placement {
  const areaOf = ({ frame }: Placement): number => frame.width * frame.height;
  let best: Placement | null = null;
  for (const side of sides) {
    const placement = placeOn(side, anchor, size, area);
    if (areaOf(placement) > (best ? areaOf(best) : 0)) best = placement;
  }
  if (best) return best;
  const width = Math.min(size.width, area.width);
  const height = Math.min(size.height, area.height);
  const x = clamp(anchor.x + (anchor.width - width) / 2, area.x, area.x + area.width - width);
  const y = clamp(anchor.y + (anchor.height - height) / 2, area.y, area.y + area.height - height);
  return { frame: rect(Math.round(x), Math.round(y), width, height), side: null, offset: 0 };
}
