// The lists in which the scene keeps its values. V8 stores them as bare doubles, until one passes through code that has also
// read a list of another kind. It then boxes that one's numbers, and soon those of all the rest, and every animated
// value becomes garbage. So these lists never reach code that the model uses: copy them into a typed array for that.
import { DEFAULTS } from '../commit/properties.js';

export function newValue(count: number): number[] {
  const value = new Array<number>(count + 1).fill(0.5);
  value.length = count;
  return value;
}

const copies = /* @__PURE__ */ DEFAULTS.map((list) => Object.assign(newValue(list.length), list));

/** The compositor's own copy of `DEFAULTS`. Properties that share a list there share one here, so `===` can tell it. */
export const INITIAL: readonly (readonly number[])[] = /* @__PURE__ */ DEFAULTS.map(
  (list) => copies[DEFAULTS.indexOf(list)],
);
