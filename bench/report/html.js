import { drewWrongly } from '../core/picture.js';
import { judgeTargets } from '../core/targets.js';
import {
  CHANGE_HEADINGS,
  changeRow,
  columnsFor,
  concludeComparison,
  describeExtras,
  explainAbsence,
  formatCapacity,
  formatNumber,
  notableChanges,
  scenesOf,
  TARGET_HEADINGS,
  targetRow,
} from './format.js';
import { STYLE } from './style.js';

/** Text that is already HTML. Everything else that enters a template is escaped. */
class Markup {
  constructor(text) {
    this.text = text;
  }
}

function render(value) {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(render).join('');
  return String(value ?? '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const markup = (strings, ...values) =>
  new Markup(strings.reduce((text, next, i) => text + render(values[i - 1]) + next));

const tone = (text) =>
  /^(MISSED|WORSE|FAILED|DIFFERENT|BLANK)/.test(text) ? 'bad' : /^(met|better)$/.test(text) ? 'good' : '';

/** Columns in `left` are text. A short row's last cell spans the rest. */
function table(headings, rows, left = [0]) {
  const side = (column) => (left.includes(column) ? 'text' : '');
  const cell = (text, column, row) =>
    column === row.length - 1 && row.length < headings.length
      ? markup`<td class="text ${tone(text)}" colspan="${headings.length - column}">${text}</td>`
      : markup`<td class="${side(column)} ${tone(text)}">${text}</td>`;
  return markup`<div class="scroll"><table>
<thead><tr>${headings.map((text, column) => markup`<th class="${side(column)}">${text}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>\n`)}</tbody></table></div>`;
}

/** Bars on one linear scale from zero. `inner` is drawn darker inside a bar, and `tail` as a line beyond it. */
function chart(bars) {
  const most = Math.max(...bars.map((bar) => bar.value), 1e-9) * 1.15;
  const width = (value) => `width:${(100 * Math.min(1, (value ?? 0) / most)).toFixed(2)}%`;
  const row = ({ engine, label, value, inner, tail, text, wrong }) => markup`
<div class="row ${engine.startsWith('quadkit') ? 'own' : ''} ${wrong ? 'wrong' : ''}"><span>${label}</span>
<span class="track" aria-hidden="true"><i class="tail" style="${width(tail)}"></i><i class="bar" style="${width(value)}"></i><i class="inner" style="${width(Math.min(inner ?? 0, value))}"></i></span>
<span class="value ${wrong ? 'bad' : ''}">${text}</span></div>`;
  return markup`<div class="chart">${bars.map(row)}</div>`;
}

function sceneSection({ name, description, cases }, titleOf) {
  const measured = cases.filter((entry) => entry.status === 'ok').sort((a, b) => a.frameMs.median - b.frameMs.median);
  const bars = measured.map((entry) => ({
    engine: entry.engine,
    label: titleOf(entry.engine),
    value: entry.frameMs.median,
    inner: entry.mainMs?.median,
    tail: entry.frameMs.p99,
    text: `${formatNumber(entry.frameMs.median)} ms`,
    wrong: drewWrongly(entry),
  }));
  const faults = cases.filter((entry) => entry.status === 'failed' || drewWrongly(entry));
  const fault = (entry) =>
    markup`<p class="bad">${titleOf(entry.engine)}: ${entry.reason ?? 'its picture is wrong, so its time does not count'}</p>`;
  const columns = columnsFor(cases);
  const row = (entry) => [
    titleOf(entry.engine),
    ...(entry.status === 'ok' ? columns.map(([, cell]) => cell(entry)) : [explainAbsence(entry)]),
  ];
  return markup`<section class="card"><h3>${name} <small>${description}</small></h3>${chart(bars)}${faults.map(fault)}
<details><summary>All figures</summary>${table(['Engine', ...columns.map(([heading]) => heading)], cases.map(row))}</details></section>`;
}

function capacitySection(capacity, titleOf) {
  const bars = capacity
    .map((entry) => ({
      engine: entry.engine,
      label: titleOf(entry.engine),
      value: entry.views ?? 0,
      text: formatCapacity(entry),
    }))
    .sort((a, b) => b.value - a.value);
  return markup`<section class="card"><h3>Most views held at 60 Hz <small>the scene of ${capacity[0].scene}; longer is better</small></h3>${chart(bars)}</section>`;
}

function extraSection({ title, headings, rows, verdict }) {
  return markup`<section class="card"><h3>${title} <small>${verdict}</small></h3>${table(headings, rows, [0])}</section>`;
}

function runSection(results, run, targets) {
  const titleOf = (name) => results.engines.find((engine) => engine.name === name)?.title ?? name;
  const goals = () => table(TARGET_HEADINGS, judgeTargets(run).map(targetRow), [0, 3, 4]);
  return markup`<h2>${run.rendererName}</h2><p class="quiet">${run.host} · ${run.renderer}</p>
${run.notes.map((note) => markup`<p class="note">${note}</p>`)}
${targets ? markup`<section class="card"><h3>Quadkit's goals</h3>${goals()}</section>` : ''}
${describeExtras(run).map(extraSection)}
${run.capacity.length > 0 ? capacitySection(run.capacity, titleOf) : ''}
<p class="legend"><b>Time per frame; shorter is better.</b> <span><i class="bar"></i>finished frame, median</span> <span><i class="inner"></i>main thread</span> <span><i class="tail"></i>99th percentile</span></p>
${scenesOf(results, run).map((scene) => sceneSection(scene, titleOf))}`;
}

function comparisonSection(comparison) {
  return markup`<section class="card"><h3>Compared with the earlier results <small>${concludeComparison(comparison)}</small></h3>
${comparison.notes.map((note) => markup`<p class="note">${note}</p>`)}${table(CHANGE_HEADINGS, notableChanges(comparison).map(changeRow), [0, 1, 6])}</section>`;
}

/** The body of a report, as HTML. */
export function reportBody(results, { comparison = null, targets = false } = {}) {
  const { width, height, rounds, turns, turnSeconds } = results.settings;
  const versions = results.engines
    .filter((engine) => engine.version)
    .map((engine) => `${engine.name} ${engine.version}`);
  return render(markup`${comparison ? comparisonSection(comparison) : ''}${results.runs.map((run) => runSection(results, run, targets))}
<p class="quiet">${width}×${height} pixels · ${rounds} × ${turns} turns of ${turnSeconds} s · ${versions.join(', ')}</p>`);
}

/** A whole page with no script, that needs no other file. */
export function reportPage(results, options) {
  const date = results.date.slice(0, 16).replace('T', ' ');
  return render(markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Quadkit benchmark, ${date}</title><style>${new Markup(STYLE)}</style></head>
<body><main><h1>Quadkit benchmark</h1><p class="quiet">${date} UTC · ${results.machine.description}</p>
${new Markup(reportBody(results, options))}</main></body></html>\n`);
}
