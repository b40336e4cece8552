// An animation as plain data. The model and the compositor evaluate the same tracks with the same functions.

/** Control points x1, y1, x2, y2 of a cubic Bézier from (0, 0) to (1, 1). */
export type Bezier = readonly [number, number, number, number];

/** One animation of one property. */
export interface Track {
  readonly duration: number;
}
