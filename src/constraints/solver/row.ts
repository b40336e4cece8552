/** The priority of a row that must hold. */
export const REQUIRED = 1000;

/** Differences below this, in points, are rounding errors. */
export const EPSILON = 1e-6;

/** −1 for ≤, 0 for =, and 1 for ≥. */
export type Sign = -1 | 0 | 1;

/** `Σ factors[i] × variables[i] + constant`, compared with zero. A variable is a number, and appears once. */
export interface Row<Source = unknown> {
  variables: number[];
  factors: number[];
  constant: number;
  readonly sign: Sign;
  priority: number;
  /** Settles ties between equal priorities: the lighter row gives way. */
  readonly weight: number;
  readonly source: Source;
  /** Whether `reduce` has dealt with it. */
  gone: boolean;
}

export function newRow<Source>(sign: Sign, priority: number, source: Source, weight = 1): Row<Source> {
  return { variables: [], factors: [], constant: 0, sign, priority, weight, source, gone: false };
}

/** Gives whether the variable is new to the row. One whose factor comes to nothing leaves it. */
export function addTerm(row: Row, variable: number, factor: number): boolean {
  const { variables, factors } = row;
  const at = variables.indexOf(variable);
  if (at < 0) {
    if (Math.abs(factor) < 1e-12) return false;
    variables.push(variable);
    factors.push(factor);
  } else if (Math.abs((factors[at] += factor)) < 1e-12) removeTerm(row, at);
  return at < 0;
}

/** The last term takes its place. */
export function removeTerm({ variables, factors }: Row, at: number): void {
  variables[at] = variables[variables.length - 1];
  factors[at] = factors[factors.length - 1];
  variables.pop();
  factors.pop();
}

/** An array that was pushed to keeps room for 17, which in a large layout is most of the collector's work. */
export function trim<Source>(row: Row<Source>): Row<Source> {
  row.variables = row.variables.slice();
  row.factors = row.factors.slice();
  return row;
}

/** A copy to work on. Its source is the original. */
export function copyOf<Source>(source: Row<Source>): Row<Row<Source>> {
  const { variables, factors, constant, sign, priority, weight } = source;
  return {
    variables: variables.slice(),
    factors: factors.slice(),
    constant,
    sign,
    priority,
    weight,
    source,
    gone: false,
  };
}

export function valueOf({ variables, factors, constant }: Row, values: ArrayLike<number>): number {
  for (let i = 0; i < variables.length; i++) constant += factors[i] * values[variables[i]];
  return constant;
}

/** How far a row is from holding. */
export function errorOf(row: Row, values: ArrayLike<number>): number {
  const value = valueOf(row, values);
  return row.sign === 0 ? Math.abs(value) : Math.max(0, -row.sign * value);
}

/** Copies rows with their variables numbered from zero, and gives the former number of each. */
export function renumber<Source>(rows: readonly Row<Source>[]): { rows: Row<Source>[]; variables: number[] } {
  const numbers = new Map<number, number>();
  const numberOf = (variable: number): number => {
    if (!numbers.has(variable)) numbers.set(variable, numbers.size);
    return numbers.get(variable) as number;
  };
  return {
    rows: rows.map(({ variables, factors, constant, sign, priority, weight, source }) => {
      return { variables: variables.map(numberOf), factors, constant, sign, priority, weight, source, gone: false };
    }),
    variables: [...numbers.keys()],
  };
}

/** The optional rows, in sets of one priority, highest first. */
export function levelsOf(rows: readonly Row[]): Row[][] {
  const levels: Row[][] = [];
  for (const row of rows.filter(({ priority }) => priority < REQUIRED).sort((a, b) => b.priority - a.priority)) {
    if (levels.at(-1)?.[0].priority === row.priority) levels[levels.length - 1].push(row);
    else levels.push([row]);
  }
  return levels;
}
