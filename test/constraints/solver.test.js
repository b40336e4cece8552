// The solver's shortcuts against plain kiwi, which is given each whole system with priorities as strengths far apart.
import { Constraint, Expression, Operator, Solver, Variable } from '@lume/kiwi';
import { expect, test } from 'vitest';
import { breakConflicts } from '../../src/constraints/solver/conflicts.js';
import { reduce } from '../../src/constraints/solver/reduce.js';
import { Memory, solve } from '../../src/constraints/solver/solve.js';
import { solveTree } from '../../src/constraints/solver/tree.js';
import { createRandom } from '../oracle/random.js';

const STRENGTHS = new Map([
  [750, 2 ** 10],
  [250, 1],
  [50, 2 ** -10],
]);
const OPERATORS = [Operator.Le, Operator.Eq, Operator.Ge];

/** Null if the required rows cannot hold. */
function plainKiwi(rows, count, strengthOf = (row) => STRENGTHS.get(row.priority)) {
  const solver = new Solver();
  const variables = Array.from({ length: count }, () => new Variable());
  try {
    for (const row of rows) {
      const sum = new Expression(row.constant, ...row.variables.map((each, i) => [row.factors[i], variables[each]]));
      solver.addConstraint(new Constraint(sum, OPERATORS[row.sign + 1], undefined, strengthOf(row)));
    }
  } catch (error) {
    expect(error.message).toMatch(/unsatisfiable/);
    return null;
  }
  solver.updateVariables();
  return variables.map((variable) => variable.value());
}

function miss({ variables, factors, constant, sign }, values) {
  const value = variables.reduce((sum, each, i) => sum + factors[i] * values[each], constant);
  return sign === 0 ? Math.abs(value) : Math.max(0, -sign * value);
}

/** Several answers may be equally good, so what is compared is how far each priority is from being met. */
const misses = (rows, values) =>
  values &&
  [1000, ...STRENGTHS.keys()].map((level) =>
    rows.reduce((sum, row) => sum + (row.priority === level ? miss(row, values) : 0), 0),
  );

const near = (numbers) => numbers?.map((number) => expect.closeTo(number, 4)) ?? null;

/** Each shape gives the variables of each row, and for some the row's sign and priority. */
const EQUATION = { sign: 0, priority: 1000 };
const SHAPES = {
  tangles: (all, below) =>
    all.flatMap(() => [2, 3].map((most) => [[...new Set(all.slice(0, most).map(() => below(all.length)))]])),
  trees(all, below) {
    const links = [];
    for (let next = 1; next < all.length;) {
      const link = [below(next), ...all.slice(next, (next += 1 + below(3)))];
      links.push([link]);
    }
    return links;
  },
  chains: (all, below) =>
    all.filter((i) => i % 2 === 0 && i + 2 < all.length).map((i) => [[i, i + 1, i + 2], below(5) ? EQUATION : {}]),
};

function system(shape, seed) {
  const { int, pick } = createRandom(seed);
  const below = (limit) => int(0, limit - 1);
  const all = [...Array(2 + below(8)).keys()];
  const rowOf = (variables, factors, more) => ({
    variables,
    factors,
    constant: below(81) - 40,
    sign: pick([-1, 0, 1]),
    priority: pick([1000, 1000, 750, 250, 250, 50]),
    weight: 1 + below(3),
    ...more,
  });
  const factor = () => pick([1, 1, 1, -1, -1, -1, 2, -0.5]);
  const rows = SHAPES[shape](all, below).flatMap(([variables, more]) => {
    const factors = variables.map(factor);
    const again = () => rowOf(variables.toReversed(), factors.map((each) => -2 * each).reverse());
    return [rowOf(variables, factors, more), ...(below(4) ? [] : [again()])];
  });
  for (const variable of all) {
    const bounds = shape === 'chains' && variable % 2 === 0 && below(3) ? 0 : below(4);
    for (let i = 0; i < bounds; i++) rows.push(rowOf([variable], [factor()]));
  }
  return { rows: rows.map((row, source) => ({ ...row, source })), count: all.length };
}

const CASES = Number(process.env.SOLVER_CASES ?? 300);
const systems = (shape, length = CASES) => Array.from({ length }, (_, seed) => ({ seed, ...system(shape, seed) }));

test.each(Object.keys(SHAPES))('%s are solved as well as kiwi solves them, and refused when it refuses', (shape) => {
  const memory = new Memory();
  const outcomes = new Set();
  for (const { seed, rows, count } of systems(shape)) {
    const { values, failures } = solve(rows, count, memory);
    const expected = misses(rows, plainKiwi(rows, count));
    expect(misses(rows, failures.length > 0 ? null : values), `seed ${seed}`).toEqual(near(expected));
    outcomes.add(expected !== null);
  }
  expect(outcomes.size).toBe(2);
});

test('the method for trees takes every tree whole, and leaves a loop alone', () => {
  for (const { seed, rows, count } of systems('trees')) {
    expect(misses(rows, solveTree(rows, count)), `seed ${seed}`).toEqual(near(misses(rows, plainKiwi(rows, count))));
    const loop = { ...rows[0], factors: rows[0].factors.with(0, 7) };
    expect(solveTree([...rows, loop], count)).toBeUndefined();
  }
});

test.each(Object.keys(SHAPES))('among equal priorities in %s, the lighter rows give way', (shape) => {
  for (const { seed, rows: mixed, count } of systems(shape, CASES / 4)) {
    const rows = mixed.map((row) => (row.priority < 1000 ? { ...row, priority: 250 } : row));
    const best = plainKiwi(rows, count, (row) => (row.priority < 1000 ? 2 ** 16 + row.weight : undefined));
    const weighed = (values) => rows.reduce((sum, row) => sum + row.weight * miss(row, values), 0);
    if (best) expect(weighed(solve(rows, count).values), `seed ${seed}`).toBeCloseTo(weighed(best), 3);
  }
});

test('a conflict names rows that kiwi cannot hold together, and none that could be spared', () => {
  let conflicts = 0;
  for (const { seed, rows, count } of systems('tangles', CASES / 4)) {
    for (const conflict of breakConflicts(rows, count, solve(rows, count).failures, (source) => source, 750)) {
      const holds = (set) => plainKiwi(set, count, () => undefined) !== null;
      expect(holds(conflict), `seed ${seed}`).toBe(false);
      for (const i of conflict.keys()) expect(holds(conflict.toSpliced(i, 1)), `seed ${seed}`).toBe(true);
      conflicts++;
    }
  }
  expect(conflicts).toBeGreaterThan(10);
});

test('a column that is fixed at both ends becomes one sum, which is a tree', () => {
  // Variable 2i is the top of a view, and 2i + 1 its height.
  const row = (variables, factors, constant, priority = 1000) => ({
    ...{ variables, factors, constant, priority },
    ...{ sign: 0, weight: 1 },
  });
  const rows = [row([0], [1], 0), row([100], [1], -700)];
  for (let top = 0; top < 100; top += 2) {
    rows.push(row([top, top + 1, top + 2], [1, 1, -1], 0), row([top + 1], [1], -10, 250));
  }
  const [group, ...others] = reduce(rows, 101).groups;
  expect(others).toEqual([]);
  expect(group.map(({ variables }) => variables.length).filter((length) => length > 1)).toEqual([50]);
});
