import {
  CHANGE_HEADINGS,
  changeRow,
  columnsFor,
  concludeComparison,
  describeExtras,
  explainAbsence,
  formatBytes,
  formatCapacity,
  formatNumber,
  notableChanges,
  scenesOf,
  TARGET_HEADINGS,
  targetRow,
} from './format.js';

/** Names come from files and scenes, and must not be able to steer a terminal. */
const plain = (text) => String(text).replace(/\p{Cc}/gu, ' ');

/** Lines up rows. Columns in `left` are text; a row that is shorter than the first ends in a cell of any width. */
function align(rows, left = [0]) {
  const cells = rows.map((row) => row.map(plain));
  const sized = (row, column) => column < row.length - (row.length < cells[0].length ? 1 : 0);
  const widths = cells[0].map((_, column) =>
    Math.max(...cells.map((row) => (sized(row, column) ? row[column].length : 0))),
  );
  const pad = (row) => (cell, column) =>
    left.includes(column) || !sized(row, column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return cells.map((row) => `  ${row.map(pad(row)).join('  ')}`.trimEnd());
}

function siteLines(entry) {
  const section = (sites, heading, amount) =>
    sites?.length > 0
      ? [
          '',
          plain(`  ${entry.engine}: ${heading}`),
          ...align(
            sites.map((site) => [amount(site), site.name, site.source]),
            [1, 2],
          ),
        ]
      : [];
  return [
    ...section(entry.profile, 'self time per frame, waits included', (site) => `${formatNumber(site.ms)} ms`),
    ...section(entry.allocationSites, 'allocated per frame', (site) => formatBytes(site.bytes)),
  ];
}

/** One run, as tables for a terminal. */
export function formatRun(results, run) {
  const lines = [
    plain(`${run.renderer}: ${run.rendererName}`),
    plain(`${run.host}; ${results.machine.description ?? ''}`),
  ];
  lines.push(...run.notes.map((note) => plain(`Note: ${note}`)));
  const columns = columnsFor(run.cases);
  for (const { name, description, cases } of scenesOf(results, run)) {
    const row = (entry) => [
      entry.engine,
      ...(entry.status === 'ok' ? columns.map(([, cell]) => cell(entry)) : [explainAbsence(entry)]),
    ];
    const headings = columns.length > 0 ? columns.map(([heading]) => heading) : ['', ''];
    lines.push(
      '',
      plain(`${name}: ${description}`),
      ...align([['Engine', ...headings], ...cases.map(row)], [0, columns.length]),
    );
    lines.push(...cases.flatMap(siteLines));
  }
  for (const { title, headings, rows, verdict } of describeExtras(run)) {
    lines.push('', title, ...align([headings, ...rows]), `  ${verdict}`);
  }
  if (run.capacity.length > 0) {
    lines.push('', plain(`Most views held at 60 Hz (the scene of ${run.capacity[0].scene})`));
    lines.push(...align(run.capacity.map((entry) => [entry.engine, formatCapacity(entry)])));
  }
  return `${lines.join('\n')}\n`;
}

export function formatTargets(run, targets) {
  const met = targets.filter((line) => line.met).length;
  const heading = plain(`Quadkit's goals on ${run.renderer}: ${met} of ${targets.length} met`);
  return `${[heading, ...align([TARGET_HEADINGS, ...targets.map(targetRow)], [0, 3, 4])].join('\n')}\n`;
}

export function formatComparison(comparison) {
  const table = align([CHANGE_HEADINGS, ...notableChanges(comparison).map(changeRow)], [0, 1, 6]);
  const notes = comparison.notes.map((note) => plain(`Note: ${note}`));
  return `${['Compared with the earlier results', ...notes, ...table, concludeComparison(comparison)].join('\n')}\n`;
}
