import { reduce } from './reduce.js';
import { copyOf, EPSILON, errorOf, renumber, REQUIRED, valueOf, type Row } from './row.js';
import { solveSimplex } from './simplex.js';
import { solveSingle } from './single.js';
import { solveTree } from './tree.js';

/** What the simplex method has found for groups, by their rows. A group that is as it was at the last solve is not solved again. */
export class Memory {
  #former = new Map<string, number[] | null>();
  #present = new Map<string, number[] | null>();

  /** Forgets what the last solve did not use. */
  turn(): void {
    this.#former = this.#present;
    this.#present = new Map();
  }

  solve(rows: readonly Row[], count: number): number[] | null {
    let key = '';
    for (const row of rows) {
      key += `${row.variables.join()} ${row.factors.join()} ${row.constant} ${row.sign} ${row.priority} ${row.weight};`;
    }
    const values = this.#present.get(key) ?? this.#former.get(key) ?? solveSimplex(rows, count);
    this.#present.set(key, values);
    return values;
  }
}

export interface Solution<Source> {
  readonly values: Float64Array;
  /** For each group whose required rows cannot all hold, the sources of those rows. The conflict may take in others. */
  readonly failures: Source[][];
}

/** The result depends only on the rows and their order. A variable that nothing decides is zero. */
export function solve<Source>(
  rows: readonly Row<Source>[],
  count: number,
  memory = new Memory(),
): Solution<Row<Source>> {
  return consume(rows.map(copyOf), count, memory);
}

/** Solves in half the memory, and leaves the rows unfit for anything else. */
export function consume<Source>(rows: readonly Row<Source>[], count: number, memory: Memory): Solution<Source> {
  const { derived, groups } = reduce(rows, count);
  const values = new Float64Array(count);
  const failures = [];
  for (const group of groups) {
    const [first] = group;
    let holds;
    if (first.variables.length === 0) holds = first.priority < REQUIRED || errorOf(first, values) < EPSILON;
    else if (group.every(({ variables }) => variables.length === 1)) {
      const value = solveSingle(group);
      values[first.variables[0]] = value ?? 0;
      holds = value !== null;
    } else {
      const local = renumber(group);
      let found = solveTree(local.rows, local.variables.length);
      if (found === undefined) found = memory.solve(local.rows, local.variables.length);
      found?.forEach((value, i) => (values[local.variables[i]] = value));
      holds = found !== null;
    }
    if (!holds) failures.push(group.filter(({ priority }) => priority === REQUIRED).map(({ source }) => source));
  }
  for (const [variable, row] of derived.reverse()) {
    values[variable] = -valueOf(row, values) / row.factors[row.variables.indexOf(variable)];
  }
  return { values, failures };
}
