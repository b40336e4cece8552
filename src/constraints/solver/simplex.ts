// Solves a group with Cassowary. Its strengths are weights, so many weak rows could outvote a strong one, which UIKit's
// priorities never do. Each priority is therefore solved in turn, and its result made binding on those below.
import { Constraint, Expression, Operator, Solver, Variable } from '@lume/kiwi';
import { EPSILON, errorOf, levelsOf, REQUIRED, type Row, type Sign } from './row.js';

const operatorOf = (sign: Sign): Operator => (sign === 0 ? Operator.Eq : sign < 0 ? Operator.Le : Operator.Ge);

/** The variables are numbered from zero. Null if the required rows cannot all hold. */
export function solveSimplex(rows: readonly Row[], count: number): number[] | null {
  const solver = new Solver();
  solver.maxIterations = 1000 + 10 * rows.length;
  const variables = Array.from({ length: count }, () => new Variable());
  const expressionOf = (row: Row): Expression =>
    new Expression(row.constant, ...row.variables.map((variable, i) => [row.factors[i], variables[variable]]));
  const add = (expression: Expression, sign: Sign, strength?: number): void =>
    solver.addConstraint(new Constraint(expression, operatorOf(sign), undefined, strength));
  const read = (): number[] => {
    solver.updateVariables();
    return variables.map((variable) => variable.value());
  };
  /** Keeps the summed error of the rows at what it is. */
  const bind = (level: readonly Row[], total: number): void => {
    const errors = level.map((row) => {
      const error = new Variable();
      if (row.sign !== 0) add(new Expression(error), 1);
      if (row.sign <= 0) add(expressionOf(row).minus(error), -1);
      if (row.sign >= 0) add(expressionOf(row).plus(error), 1);
      return error;
    });
    add(new Expression(-total - 1e-8, ...errors), -1);
  };

  let values: number[] | null = null;
  try {
    for (const row of rows) if (row.priority === REQUIRED) add(expressionOf(row), row.sign);
    values = read();
    const levels = levelsOf(rows);
    const ties: Row[] = [];
    for (const level of levels) {
      for (const row of level) add(expressionOf(row), row.sign, 1);
      const reached = (values = read());
      const total = level.reduce((sum, row) => sum + errorOf(row, reached), 0);
      const met = total < EPSILON;
      if (!met && level.some(({ weight }) => weight !== level[0].weight)) for (const row of level) ties.push(row);
      if (level === levels.at(-1) && ties.length === 0) break;
      if (met) for (const row of level) add(expressionOf(row), row.sign);
      else bind(level, total);
    }
    for (const row of ties) add(expressionOf(row), row.sign, row.weight);
    return read();
  } catch {
    // After the required rows only rounding can fail, and the priorities that were solved until then stand.
    return values;
  }
}
