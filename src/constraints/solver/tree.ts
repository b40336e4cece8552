// Solves a group whose rows form no loop, such as a column of cells that share one width or divide one height. Costs
// are passed from the leaves to the root and values back, so the work grows in step with the number of leaves.
import { Cost, lowestOf, Sharing, stretch, type Curve } from './convex.js';
import { EPSILON, errorOf, REQUIRED, type Row } from './row.js';

/** The rows that speak of multiples of one sum of variables. */
interface Link {
  readonly variables: number[];
  readonly factors: number[];
  /** Each row is that multiple of the sum, plus its constant. */
  readonly rows: [Row, number][];
}

function linksOf(rows: readonly Row[]): Link[] {
  const links = new Map<string, Link>();
  for (const row of rows) {
    if (row.variables.length === 1) continue;
    const order = [...row.variables.keys()].sort((a, b) => row.variables[a] - row.variables[b]);
    const multiple = row.factors[order[0]];
    const variables = order.map((i) => row.variables[i]);
    const factors = order.map((i) => row.factors[i] / multiple);
    const key = `${variables.join()} ${factors.join()}`;
    if (!links.has(key)) links.set(key, { variables, factors, rows: [] });
    links.get(key)?.rows.push([row, multiple]);
  }
  return [...links.values()];
}

/** Each link with the variable by which it is reached from variable 0, nearest first. */
function spread(links: readonly Link[], count: number): Map<Link, number> {
  const linksAt = Array.from({ length: count }, (): Link[] => []);
  for (const link of links) for (const variable of link.variables) linksAt[variable].push(link);
  const parents = new Map<Link, number>();
  const reached = new Set([0]);
  for (const variable of reached) {
    for (const link of linksAt[variable]) {
      if (parents.has(link)) continue;
      parents.set(link, variable);
      for (const other of link.variables) reached.add(other);
    }
  }
  return parents;
}

/** The rows connect variables numbered from zero. Null if the required ones cannot hold, and undefined for a loop. */
export function solveTree(rows: readonly Row[], count: number): number[] | null | undefined {
  const links = linksOf(rows);
  if (links.reduce((sum, { variables }) => sum + variables.length - 1, 0) !== count - 1) return undefined;

  // After the priorities come the weights that settle ties, and last a pull towards zero.
  const priorities = [...new Set(rows.map(({ priority }) => priority))].sort((a, b) => b - a);
  const parts = priorities.length + 2;
  const flat = new Array<number>(parts).fill(0);
  const errorCurve = ({ constant, sign, priority, weight }: Row, factor: number): Curve => {
    const slopes = [-1, 1].map((side) => {
      if (side * sign * factor > 0) return flat;
      const slope = flat.with(priorities.indexOf(priority), side * Math.abs(factor));
      slope[parts - 2] = side * Math.abs(factor) * weight;
      return slope;
    });
    return { points: [-constant / factor], slopes };
  };
  const pull = { points: [0], slopes: [flat.with(-1, -1), flat.with(-1, 1)] };
  const costs = Array.from({ length: count }, () => new Cost(parts));
  for (const cost of costs) cost.add(pull);
  for (const row of rows) if (row.variables.length === 1) costs[row.variables[0]].add(errorCurve(row, row.factors[0]));

  // A link's terms, less their sum, come to nothing. The sum takes the parent's place among those who share.
  const steps = [...spread(links, count)].reverse().map(([link, parent]) => {
    const sum = new Cost(parts);
    for (const [row, multiple] of link.rows) sum.add(errorCurve(row, -multiple));
    const sharing = new Sharing(
      link.variables.map((each, i) =>
        each === parent ? sum.toCurve() : stretch(costs[each].toCurve(), link.factors[i]),
      ),
    );
    const factor = link.factors[link.variables.indexOf(parent)];
    costs[parent].add(stretch(sharing.curve, -1 / factor));
    return { link, parent, factor, sharing };
  });

  const values = new Array<number>(count).fill(0);
  values[0] = lowestOf(costs[0].toCurve());
  for (const { link, parent, factor, sharing } of steps.reverse()) {
    sharing.split(-factor * values[parent]).forEach((share, i) => {
      if (link.variables[i] !== parent) values[link.variables[i]] = share / link.factors[i];
    });
  }
  return rows.every((row) => row.priority < REQUIRED || errorOf(row, values) < EPSILON) ? values : null;
}
