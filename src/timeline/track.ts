// An animation as plain data. The model and the compositor evaluate the same tracks with the same functions.
// Nothing here changes once it is made, so any part may be shared between tracks.

/** Control points x1, y1, x2, y2 of a cubic Bézier from (0, 0) to (1, 1). */
export type Bezier = readonly [number, number, number, number];

/** A damped spring that is let go at 0 and comes to rest at 1. */
export interface Spring {
  /** The undamped frequency, in radians per second. */
  readonly frequency: number;
  /** The damping ratio, at most 1. */
  readonly damping: number;
  /** In whole distances per second. */
  readonly velocity: number;
}

/** A layer's time is `rate × screen time + shift`. */
export interface Clock {
  readonly rate: number;
  readonly shift: number;
}

export const enum TimingFlag {
  autoreverses = 1,
  fillsBackwards = 2,
  fillsForwards = 4,
}

/** When an animation runs, and at what pace. */
export interface Timing {
  /** On `clock`, or in the time of the enclosing group. */
  readonly begin: number;
  /** Of one pass in one direction. */
  readonly duration: number;
  /** How many passes there are, those that go backwards included. It may be a fraction, or infinite. */
  readonly passes: number;
  readonly speed: number;
  readonly offset: number;
  /** A mask of `TimingFlag`. */
  readonly flags: number;
  /** Null is linear. */
  readonly curve: Bezier | null;
  readonly spring: Spring | null;
  /** Null is the screen's own. */
  readonly clock: Clock | null;
}

export const enum Calculation {
  linear,
  discrete,
}

export interface Keyframes {
  readonly values: readonly (readonly number[])[];
  /** The progress at which each segment starts, and the last one ends. A discrete value is one segment. */
  readonly times: readonly number[];
  /** One for each segment, or fewer. */
  readonly curves: readonly Bezier[];
  /** Where each value lies, counted in segments, when a segment has several. Null puts value `i` at `i`. */
  readonly stops: readonly number[] | null;
  readonly calculation: Calculation;
}

/** What only some tracks need. */
export interface TrackForm {
  /** The first of the components that the track drives, or −1 for the whole value. */
  readonly offset: number;
  /** Whether `offset` counts in a transform's `Part`s. */
  readonly parts: boolean;
  readonly additive: boolean;
  readonly cumulative: boolean;
  /** They take the place of `from` and `to`. */
  readonly keyframes: Keyframes | null;
  /** The timings below the track's own, which is then a group's: outermost first. */
  readonly nested: readonly Timing[] | null;
}

export const PLAIN_FORM: TrackForm = {
  offset: -1,
  parts: false,
  additive: false,
  cumulative: false,
  keyframes: null,
  nested: null,
};

/** One animation of one property. An end that is null is the value beneath: the model's, after any earlier tracks. */
export interface Track {
  readonly timing: Timing;
  readonly kind: ValueKind;
  readonly from: readonly number[] | null;
  readonly to: readonly number[] | null;
  readonly form: TrackForm | null;
}

/** How a track's values are blended. */
export const enum ValueKind {
  numbers,
  /** Any number of straight-alpha RGBA colours. */
  colors,
  matrix,
  /** A whole number. */
  index,
}
