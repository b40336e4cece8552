// Finds the few rows that cannot hold together, among the many that a failure is connected with.
import { renumber, REQUIRED, type Row } from './row.js';
import { solve } from './solve.js';

/** The most rows that are named for one conflict. */
export const MAX_NAMED = 24;

/** The most conflicts that are traced in one solve. Tracing one can cost several solves of all the rows. */
export const MAX_CONFLICTS = 32;

function canHold(rows: readonly Row[]): boolean {
  const local = renumber(rows);
  return solve(local.rows, local.variables.length).failures.length === 0;
}

/** Spreads out from the failed rows, doubling, until what it has reached cannot hold. Null if all of it can. */
function surroundings<Source>(failed: readonly Row<Source>[], columns: readonly Row<Source>[][]): Row<Source>[] | null {
  const reached = new Set(failed.filter(({ priority }) => priority === REQUIRED));
  const seen = new Set<number>();
  let next = 0;
  for (const row of reached) {
    if (reached.size >= next) {
      if (!canHold([...reached])) return [...reached];
      next = 2 * reached.size;
    }
    for (const variable of row.variables) {
      if (seen.has(variable)) continue;
      seen.add(variable);
      for (const other of columns[variable]) if (other.priority === REQUIRED) reached.add(other);
    }
  }
  return canHold([...reached]) ? null : [...reached];
}

/** A set from which no row can be spared, with the row that comes last among the candidates first. */
function narrow<Source>(candidates: Row<Source>[]): Row<Source>[] {
  const found: Row<Source>[] = [];
  while (found.length < MAX_NAMED && candidates.length > 0 && canHold(found)) {
    let low = 0;
    let high = candidates.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (canHold(found.concat(candidates.slice(0, middle + 1)))) low = middle + 1;
      else high = middle;
    }
    found.push(candidates[low]);
    candidates.length = low;
  }
  return found;
}

/** For each failure, lowers to `priority` the row of the highest rank in its conflict. That row is first in its set. */
export function breakConflicts<Source>(
  rows: readonly Row<Source>[],
  count: number,
  failures: readonly Row<Source>[][],
  rankOf: (source: Source) => number,
  priority: number,
): Row<Source>[][] {
  const columns = Array.from({ length: count }, (): Row<Source>[] => []);
  for (const row of rows) for (const variable of row.variables) columns[variable].push(row);
  const conflicts = [];
  for (const failed of failures) {
    const near = surroundings(failed, columns);
    if (!near) continue;
    const conflict = narrow(near.sort((a, b) => rankOf(a.source) - rankOf(b.source)));
    conflict[0].priority = priority;
    conflicts.push(conflict);
  }
  // Failures that cannot be found again come of rounding. They too must give way, or the solving would never end.
  if (conflicts.length === 0) for (const row of failures.flat()) row.priority = priority;
  return conflicts;
}
