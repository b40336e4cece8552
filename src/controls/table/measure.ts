// Asks the data source and the delegate for counts and heights. A bad answer is reported, and a default takes its place.
import { isUsable, mismatch } from '../../geometry/validate.js';
import { closeScopes, guard, openScopes, reportError } from '../../platform/errors.js';
import { METRICS } from '../theme/theme.js';
import { Geometry } from './geometry.js';
import { titleHeight, titleOf } from './headings.js';
import { measureCell, Sizing } from './self-sizing.js';
import type { TableState } from './state.js';
import { UITableViewAutomaticDimension as AUTOMATIC, type NSIndexPath } from './types.js';

type HeightMethod = 'heightForRowAtIndexPath' | 'estimatedHeightForRowAtIndexPath';

const MAX_SECTIONS = 1_000_000;
const MAX_ROWS = 1_000_000_000;
/** Each of these takes a call and eight bytes. */
const MAX_MEASURED_ROWS = 10_000_000;
const MAX_HEIGHT = 1e11;

function checkCount(value: unknown, name: string, limit: number): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= limit) return value as number;
  throw mismatch(`the result of ${name}`, `an integer from 0 to ${limit}`, value);
}

/** After a bad count the table is empty, since no row can be trusted. */
function countRows({ dataSource, view }: TableState): Float64Array | undefined {
  if (!dataSource) return undefined;
  return guard("a table's data source", () => {
    const asked = dataSource.numberOfSectionsInTableView ? dataSource.numberOfSectionsInTableView(view) : 1;
    const sections = checkCount(asked, 'numberOfSectionsInTableView', MAX_SECTIONS);
    const firsts = new Float64Array(sections + 1);
    for (let section = 0; section < sections; section++) {
      const count = dataSource.numberOfRowsInSection(view, section);
      const name = `numberOfRowsInSection for section ${section}`;
      firsts[section + 1] = firsts[section] + checkCount(count, name, MAX_ROWS - firsts[section]);
    }
    return firsts;
  });
}

export function measure(state: TableState, isUpdate: boolean): Geometry {
  const { delegate, view, grouped } = state;
  const estimate = state.estimatedRowHeight >= 1 ? state.estimatedRowHeight : METRICS.rowHeight;
  const geometry = new Geometry(countRows(state), state.rowHeight === AUTOMATIC ? estimate : state.rowHeight);
  // One fault in a method is likely to be a million, so only the first is reported.
  let faulty = false;
  const fault = (error: unknown): void => {
    if (!faulty) reportError(error, "a table's delegate");
    faulty = true;
  };
  const checked = (value: unknown, name: string, fallback: number): number => {
    if (isUsable(value) && value >= 0) return value;
    if (!faulty) fault(mismatch(`the result of ${name}`, 'a finite number, zero or more', value));
    return fallback;
  };

  const ask = (name: HeightMethod, path: NSIndexPath, fallback: number): number => {
    if (!delegate?.[name]) return fallback;
    const scopes = openScopes.length;
    try {
      const height = delegate[name](view, path);
      return height === AUTOMATIC ? height : checked(height, name, fallback);
    } catch (error) {
      closeScopes(scopes);
      fault(error);
      return fallback;
    }
  };

  const varies = state.rowHeight === AUTOMATIC || Boolean(delegate?.heightForRowAtIndexPath);
  if (varies && geometry.rows > MAX_MEASURED_ROWS) {
    const cause = delegate?.heightForRowAtIndexPath ? 'heightForRowAtIndexPath' : 'UITableViewAutomaticDimension';
    fault(mismatch(`the number of rows, with ${cause},`, `at most ${MAX_MEASURED_ROWS}`, geometry.rows));
  } else if (varies) {
    const former = state.geometry;
    // Cells that stay are measured now, so that an update animates them to their new heights.
    const keepsCells = isUpdate && geometry.hasCountsOf(former);
    const sums = (geometry.sums = new Float64Array(geometry.rows + 1));
    for (let section = 0, index = 0; section < geometry.sections; section++) {
      for (let row = 0, count = geometry.count(section); row < count; row++, index++) {
        let height = ask('heightForRowAtIndexPath', { section, row }, state.rowHeight);
        if (height === AUTOMATIC) {
          const was = former.indexOf({ section, row });
          const known = (former.sizings?.[was] ?? Sizing.given) >= Sizing.remembered;
          const cell = keepsCells ? state.rows.cells.get(was) : undefined;
          (geometry.sizings ??= new Uint8Array(geometry.rows))[index] = known ? Sizing.remembered : Sizing.estimated;
          height =
            (cell && measureCell(state, cell)) ??
            (known ? former.heightOf(was) : ask('estimatedHeightForRowAtIndexPath', { section, row }, estimate));
          if (height < 1) height = estimate;
        }
        sums[index + 1] = sums[index] + height;
      }
    }
  }

  for (const footer of [false, true]) {
    const name = footer ? 'heightForFooterInSection' : 'heightForHeaderInSection';
    const standard = footer ? state.footerHeight : state.headerHeight;
    const hasViews = Boolean(footer ? delegate?.viewForFooterInSection : delegate?.viewForHeaderInSection);
    const heights = footer ? geometry.footers : geometry.headers;
    for (let section = 0; section < geometry.sections; section++) {
      if (delegate?.[name]) heights[section] = checked(state.tell(name, section), name, standard);
      else {
        const title = titleOf(state, section, footer);
        if (grouped) heights[section] = Math.max(standard, title ? titleHeight(state, title, footer) : 0);
        else heights[section] = title || hasViews ? standard : 0;
      }
    }
  }
  geometry.stack(state.headerView?.frame.height ?? 0);
  if (geometry.bottom <= MAX_HEIGHT) return geometry;
  reportError(mismatch("the height of a table's rows", `at most ${MAX_HEIGHT}`, geometry.bottom), "a table's layout");
  const empty = new Geometry();
  empty.stack(geometry.top);
  return empty;
}
