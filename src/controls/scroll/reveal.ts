import { standardize } from '../../geometry/rect.js';
import type { CGRect } from '../../geometry/types.js';
import { clamp } from './physics.js';
import { perAxis, type Pair, type ScrollState } from './state.js';

/** The offset nearest to `from` at which a rect shows within the insets, or fills them if it is too large for that. */
export function offsetShowing(state: ScrollState, rect: CGRect, from: Pair, margin = 0): Pair {
  const { x, y, width, height } = standardize(rect);
  return perAxis((axis) => {
    const [before, after] = state.margins(axis);
    const atStart = (axis ? y : x) - margin - before;
    const atEnd = (axis ? y + height : x + width) + margin + after - state.size(axis);
    const offset = clamp(from[axis], { min: Math.min(atStart, atEnd), max: Math.max(atStart, atEnd) });
    return offset === from[axis] ? offset : clamp(offset, state.range(axis));
  });
}

/** The page that holds the middle of a rect. */
export function pageShowing(state: ScrollState, { x, y, width, height }: CGRect): Pair {
  return perAxis((axis) => state.page(axis, (axis ? y + height / 2 : x + width / 2) - state.size(axis) / 2, 0));
}
