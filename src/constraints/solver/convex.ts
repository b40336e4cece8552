// Convex functions of one variable that are made of straight pieces. A slope has a part for each priority, highest
// first, and slopes are ordered as words are, so that no sum of weak pulls outweighs a strong one.

export type Slope = readonly number[];

/** `slopes[i]` holds to the left of `points[i]`, and the last slope to the right of them all. */
export interface Curve {
  readonly points: readonly number[];
  readonly slopes: readonly Slope[];
}

/** Parts that are absent count as zero. */
function compare(a: Slope, b: Slope): number {
  for (let i = 0; i < a.length; i++) {
    const difference = a[i] - (b[i] ?? 0);
    if (Math.abs(difference) > 1e-9) return difference;
  }
  return 0;
}

/** `base`, changed by as much as `from` differs from `to`. */
function bend(base: Slope, from: Slope, to: Slope): Slope {
  const result = base.slice();
  for (let i = 0; i < result.length; i++) result[i] += to[i] - from[i];
  return result;
}

/** A sum of curves. */
export class Cost {
  readonly #kinks: { at: number; from: Slope; to: Slope }[] = [];
  readonly #first: number[];

  constructor(parts: number) {
    this.#first = new Array<number>(parts).fill(0);
  }

  add({ points, slopes }: Curve): void {
    for (let i = 0; i < this.#first.length; i++) this.#first[i] += slopes[0][i];
    for (let i = 0; i < points.length; i++) this.#kinks.push({ at: points[i], from: slopes[i], to: slopes[i + 1] });
  }

  toCurve(): Curve {
    const points: number[] = [];
    const slopes: Slope[] = [this.#first.slice()];
    for (const { at, from, to } of this.#kinks.sort((a, b) => a.at - b.at)) {
      const slope = bend(slopes[points.length], from, to);
      if (at !== points.at(-1)) points.push(at);
      slopes[points.length] = slope;
    }
    return { points, slopes };
  }
}

/** The same cost, as a function of `factor` times the variable. */
export function stretch(curve: Curve, factor: number): Curve {
  if (factor === 1) return curve;
  const points = curve.points.map((point) => point * factor);
  const slopes = curve.slopes.map((slope) => slope.map((part) => part / factor));
  return factor > 0 ? { points, slopes } : { points: points.reverse(), slopes: slopes.reverse() };
}

/** The index of the point at which a curve grows steeper than `slope`. */
function crossing({ points, slopes }: Curve, slope: Slope): number {
  let index = 0;
  while (index < points.length - 1 && compare(slopes[index + 1], slope) <= 0) index++;
  return index;
}

export const lowestOf = (curve: Curve): number => curve.points[crossing(curve, [])];

/** The cheapest way to share a total among several variables: each further point goes where the slope is least. */
export class Sharing {
  /** What each total costs. */
  readonly curve: Curve;
  readonly #starts: number[];
  readonly #pieces: { owner: number; length: number; slope: Slope }[] = [];
  /** Who takes what lies below the first point, and above the last. */
  #lowest = 0;
  #highest = 0;

  constructor(curves: readonly Curve[]) {
    const firstOf = (owner: number): Slope => curves[owner].slopes[0];
    const lastOf = (owner: number): Slope => curves[owner].slopes[curves[owner].points.length];
    for (const owner of curves.keys()) {
      if (compare(firstOf(owner), firstOf(this.#lowest)) > 0) this.#lowest = owner;
      if (compare(lastOf(owner), lastOf(this.#highest)) < 0) this.#highest = owner;
    }
    const [low, high] = [firstOf(this.#lowest), lastOf(this.#highest)];
    this.#starts = curves.map((curve, owner) => {
      const { points, slopes } = curve;
      const start = crossing(curve, low);
      for (let i = start + 1; i < points.length && compare(slopes[i], high) < 0; i++) {
        this.#pieces.push({ owner, length: points[i] - points[i - 1], slope: slopes[i] });
      }
      return points[start];
    });
    this.#pieces.sort((a, b) => compare(a.slope, b.slope));
    const points = [this.#starts.reduce((sum, start) => sum + start)];
    for (const { length } of this.#pieces) points.push(points[points.length - 1] + length);
    this.curve = { points, slopes: [low, ...this.#pieces.map(({ slope }) => slope), high] };
  }

  split(total: number): number[] {
    const shares = this.#starts.slice();
    let rest = total - this.curve.points[0];
    for (const { owner, length } of this.#pieces) {
      if (rest <= 0) break;
      shares[owner] += Math.min(rest, length);
      rest -= Math.min(rest, length);
    }
    shares[rest < 0 ? this.#lowest : this.#highest] += rest;
    return shares;
  }
}
