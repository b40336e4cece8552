/** A position, in points, with y pointing down. */
export interface CGPoint {
  readonly x: number;
  readonly y: number;
}

/** A width and a height, in points. */
export interface CGSize {
  readonly width: number;
  readonly height: number;
}

/** A rectangle: its top-left corner and its size. */
export interface CGRect extends CGPoint, CGSize {}

/** Distances inward from each edge of a rectangle. */
export interface UIEdgeInsets {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}
