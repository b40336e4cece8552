// Takes out what plain substitution can solve, which is most of a layout, and parts the rest into independent groups.
// The simplex method costs the square of a group's size, so a long column of cells must not reach it in one piece.
import { addTerm, removeTerm, REQUIRED, type Row } from './row.js';

export interface Reduction<Source> {
  /** Each variable follows from its row, once the groups and the later entries are known. */
  readonly derived: [variable: number, row: Row][];
  /** No two share a variable. A row that has no variables left is a group of its own. */
  readonly groups: Row<Source>[][];
}

const isEquation = (row: Row): boolean => row.sign === 0 && row.priority === REQUIRED;

/** It uses the rows up. */
export function reduce<Source>(rows: readonly Row<Source>[], count: number): Reduction<Source> {
  const derived: [number, Row][] = [];
  substitute(rows, columnsOf(rows, count), derived);
  peel(columnsOf(rows, count), derived);
  fuse(columnsOf(rows, count), derived);
  return { derived, groups: part(rows, columnsOf(rows, count)) };
}

/** For each variable, the rows that hold it. Most are short or empty, so the empty ones are shared, and none has slack. */
function columnsOf<Source>(rows: readonly Row<Source>[], count: number): Row<Source>[][] {
  const columns = new Array<Row<Source>[]>(count).fill([]);
  const left = new Uint32Array(count);
  // Iterators here would make a sixth of a large layout's garbage.
  for (let r = 0; r < rows.length; r++) {
    const { gone, variables } = rows[r];
    for (let i = 0; !gone && i < variables.length; i++) left[variables[i]]++;
  }
  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    for (let i = 0; !row.gone && i < row.variables.length; i++) {
      const variable = row.variables[i];
      if (columns[variable].length === 0) columns[variable] = new Array<Row<Source>>(left[variable]);
      columns[variable][columns[variable].length - left[variable]--] = row;
    }
  }
  return columns;
}

/** An equation of one or two variables removes one from every other row, and makes none longer. */
function substitute<Source>(rows: readonly Row<Source>[], columns: Row<Source>[][], derived: [number, Row][]): void {
  const queue = rows.filter((row) => isEquation(row) && row.variables.length <= 2);
  for (const row of queue) {
    const { variables, factors } = row;
    if (row.gone || variables.length === 0) continue;
    // The variable that is in fewer rows goes, so that no row is rewritten often.
    const out = variables.length === 2 && columns[variables[1]].length < columns[variables[0]].length ? 1 : 0;
    row.gone = true;
    derived.push([variables[out], row]);
    for (const other of columns[variables[out]]) {
      const at = other.gone ? -1 : other.variables.indexOf(variables[out]);
      if (at < 0) continue;
      const ratio = -other.factors[at] / factors[out];
      removeTerm(other, at);
      other.constant += ratio * row.constant;
      if (variables.length === 2 && addTerm(other, variables[1 - out], ratio * factors[1 - out])) {
        columns[variables[1 - out]].push(other);
      }
      if (isEquation(other) && other.variables.length <= 2) queue.push(other);
    }
  }
}

/** A variable that only one equation holds can always satisfy it. This unzips a chain from its free end. */
function peel<Source>(columns: readonly Row<Source>[][], derived: [number, Row][]): void {
  const degrees = columns.map((column) => column.length);
  const stack = [...columns.keys()].reverse();
  for (let variable; (variable = stack.pop()) !== undefined;) {
    const row = degrees[variable] === 1 && columns[variable].find(({ gone }) => !gone);
    if (!row || !isEquation(row)) continue;
    row.gone = true;
    derived.push([variable, row]);
    for (const other of row.variables) if (--degrees[other] === 1) stack.push(other);
  }
}

/** A variable that only two equations hold makes one of them. A chain that is fixed at both ends becomes a sum. */
function fuse<Source>(columns: readonly Row<Source>[][], derived: [number, Row][]): void {
  columns.forEach((column, variable) => {
    if (column.length < 2 || !column.every(isEquation)) return;
    const rows = [...new Set(column)].filter((row) => !row.gone && row.variables.includes(variable));
    if (rows.length !== 2) return;
    const [short, long] = rows.sort((a, b) => a.variables.length - b.variables.length);
    const factorIn = (row: Row): number => row.factors[row.variables.indexOf(variable)];
    const ratio = -factorIn(long) / factorIn(short);
    short.gone = true;
    derived.push([variable, short]);
    long.constant += ratio * short.constant;
    short.variables.forEach((other, i) => {
      if (addTerm(long, other, other === variable ? -factorIn(long) : ratio * short.factors[i]))
        columns[other].push(long);
    });
  });
}

function part<Source>(rows: readonly Row<Source>[], columns: Row<Source>[][]): Row<Source>[][] {
  const groups = [];
  for (const first of rows) {
    if (first.gone) continue;
    first.gone = true;
    const group = [first];
    for (const { variables } of group) {
      for (const variable of variables) {
        for (const row of columns[variable]) {
          if (!row.gone) group.push(row);
          row.gone = true;
        }
        columns[variable].length = 0;
      }
    }
    groups.push(group);
  }
  return groups;
}
