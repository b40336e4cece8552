import { noiseOfRatio } from '../core/statistics.js';
import { LAYOUT_GOAL, layoutGrowth, RENDER_TEST_GOAL, renderTestRatio } from '../core/targets.js';
import { drewWrongly } from '../core/picture.js';

export const NONE = '–';

const known = (format) => (value) => (value === null || value === undefined ? NONE : format(value));

export const formatCount = known((value) => Math.round(value).toLocaleString('en'));

/** Three significant digits or so, with no exponent. */
export const formatNumber = known((value) => (value >= 100 ? formatCount(value) : value.toFixed(value >= 10 ? 1 : 2)));

export const formatBytes = known((value) => {
  if (value < 1000) return `${Math.round(value)} B`;
  return value < 1e6 ? `${formatNumber(value / 1e3)} kB` : `${formatNumber(value / 1e6)} MB`;
});

export const formatPercent = known((share) => `${Math.round(share * 100)}%`);

const formatMs = known((value) => `${formatNumber(value)} ms`);

function formatPicture(entry) {
  const { status = 'unchecked', difference } = entry.picture ?? {};
  if (status === 'different') return `DIFFERENT by ${difference}`;
  return drewWrongly(entry) ? 'BLANK' : String(status);
}

/** The columns of a scene's table. */
const COLUMNS = [
  ['Frame ms', (entry) => formatNumber(entry.frameMs.median)],
  ['p99', (entry) => formatNumber(entry.frameMs.p99)],
  ['Spread', (entry) => formatPercent(entry.frameMs.spread)],
  ['Main ms', (entry) => formatNumber(entry.mainMs?.median)],
  ['GPU ms', (entry) => formatNumber(entry.gpuMs?.median)],
  ['Draws', (entry) => formatCount(entry.drawCalls)],
  ['Uploaded', (entry) => formatBytes(entry.bytesUploaded)],
  ['Heap', (entry) => formatBytes(entry.heapBytes)],
  ['Textures', (entry) => formatBytes(entry.textureBytes)],
  ['Removal ms', (entry) => formatNumber(entry.removeMs)],
  ['Allocated', (entry) => formatBytes(entry.allocatedBytes)],
  ['Picture', formatPicture],
];

/** The columns that any of the cases has a figure for. */
export function columnsFor(cases) {
  return COLUMNS.filter(([, cell]) => cases.some((entry) => entry.status === 'ok' && cell(entry) !== NONE));
}

/** A run's cases by scene, each with a line that says what the scene is. */
export function scenesOf(results, run) {
  return [...new Set(run.cases.map((entry) => entry.scene))].map((name) => {
    const cases = run.cases.filter((entry) => entry.scene === name);
    const title = results.scenes.find((scene) => scene.name === name)?.title ?? 'views';
    return { name, description: `${formatCount(cases[0].count)} ${title}`, cases };
  });
}

export const explainAbsence = (entry) => `${entry.status === 'failed' ? 'FAILED' : 'not run'}: ${entry.reason}`;

export function formatCapacity({ views, atLimit, reason }) {
  if (views === null || views === undefined) return `FAILED: ${reason}`;
  return `${formatCount(views)}${atLimit ? ' or more' : ''}`;
}

/** The render test as a title, a table and a verdict. */
function describeRenderTest(test) {
  const ratio = renderTestRatio(test);
  const row = (name, { median, p99, noise }) => [name, formatNumber(median), formatNumber(p99), formatPercent(noise)];
  return {
    title: `A render test: ${formatCount(test.count)} views on ${test.width}×${test.height} pixels`,
    headings: ['Test', 'Median ms', 'p99 ms', 'Noise'],
    rows: [
      row('quadkit: new screen, compare', test.quadkitMs),
      row('playwright: new page, screenshot', test.playwrightMs),
    ],
    verdict: Number.isNaN(ratio)
      ? 'The two pictures DIFFER, so the times do not count.'
      : `Quadkit is ${formatNumber(ratio)}× as fast; the goal is ${RENDER_TEST_GOAL}×.`,
  };
}

function describeLayout({ few, many, cases }) {
  return {
    title: 'Auto Layout: the first layout',
    headings: ['Cells', `${formatCount(few)}, ms`, `${formatCount(many)}, ms`, 'Growth', 'Noise'],
    rows: cases.map((entry) => [
      entry.arrangement,
      formatNumber(entry.fewMs.median),
      formatNumber(entry.manyMs.median),
      `${formatNumber(layoutGrowth(entry))}×`,
      formatPercent(noiseOfRatio(entry.fewMs, entry.manyMs)),
    ]),
    verdict: `The goal is a growth of at most ${LAYOUT_GOAL}×.`,
  };
}

/** What a run has measured besides its scenes. */
export const describeExtras = ({ renderTest, layout }) =>
  [renderTest && describeRenderTest(renderTest), layout && describeLayout(layout)].filter(Boolean);

export const TARGET_HEADINGS = ['Goal', 'Measured', 'Target', 'Verdict', ''];

export function targetRow({ goal, measured, target, bound, unit, met, detail }) {
  const format = unit === 'bytes' ? formatBytes : known((value) => `${formatNumber(value)}×`);
  const limit = `${bound === 'least' ? '≥' : '≤'} ${unit === 'bytes' ? formatBytes(target) : `${target}×`}`;
  return [goal, format(measured), limit, met === null ? 'not measured' : met ? 'met' : 'MISSED', detail];
}

const METRICS = {
  frameMs: ['frame', formatMs],
  mainMs: ['main thread', formatMs],
  drawCalls: ['draw calls', formatCount],
  bytesUploaded: ['uploaded', formatBytes],
  heapBytes: ['heap', formatBytes],
  textureBytes: ['textures', formatBytes],
};

export const CHANGE_HEADINGS = ['Case', 'Figure', 'Before', 'Now', 'Change', 'Allowed', 'Verdict'];

export function changeRow({ renderer, scene, engine, metric, before, after, allowed, verdict, reason }) {
  const name = `${renderer} ${scene} ${engine}`;
  if (metric === 'status') return [name, reason, 'ran', 'fails', NONE, NONE, 'WORSE'];
  const [label, format] = METRICS[metric];
  const change = before > 0 ? `${after >= before ? '+' : ''}${formatPercent(after / before - 1)}` : NONE;
  return [
    name,
    label,
    format(before),
    format(after),
    change,
    formatPercent(allowed),
    verdict === 'worse' ? 'WORSE' : verdict,
  ];
}

/** Frame times always show; other figures show where they changed. */
export const notableChanges = ({ changes }) =>
  changes.filter((each) => each.metric === 'frameMs' || each.verdict !== 'same');

export function concludeComparison({ changes }) {
  const count = (verdict) => changes.filter((change) => change.verdict === verdict).length;
  return `Of ${changes.length} figures: ${count('worse')} worse, ${count('better')} better, ${count('same')} within the noise.`;
}
