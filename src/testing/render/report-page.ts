// The page that shows a failure. It is one file that loads nothing, so it can be opened from a CI artifact.
import { createHash } from 'node:crypto';
import type { Box } from '../png.js';
import type { Frame } from './capture.js';
import type { Comparison, Difference } from './compare.js';
import { STYLE } from './report-style.js';
import { percent, whereabouts } from './report-text.js';

const KINDS = { expected: 'Expected', actual: 'Actual', diff: 'Difference' };
type Kind = keyof typeof KINDS;

const CLOSE_UP = { width: 42, height: 22 };
const SCRIPT = `document.querySelector('input').oninput = ({ target }) =>
  document.querySelector('.swipe').style.setProperty('--at', target.value + '%');`;

export interface Failure {
  readonly name: string;
  readonly golden: string;
  readonly summary: string;
  readonly advice: string;
  readonly frames: readonly Frame[];
  readonly comparison: Comparison;
  readonly images: Readonly<Record<Kind, Buffer>>;
}

/** Markup that is safe as it stands. Whatever else goes into `markup` is escaped. */
class Markup {
  constructor(readonly text: string) {}
}

type Part = string | number | Markup | readonly Part[];

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === 'object') return part.map(textOf).join('');
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.reduce((text, string, i) => text + textOf(parts[i - 1]) + string));
}

function picture(kind: Kind, { x, y, width, height }: Box, rings: readonly Box[] = []): Markup {
  const outlines = rings.map(
    (box) =>
      markup`<rect class="ring" x="${box.x - 3}" y="${box.y - 3}" width="${box.width + 6}" height="${box.height + 6}"/>`,
  );
  return markup`<svg class="picture" role="img" aria-label="${KINDS[kind]}" viewBox="${x} ${y} ${width} ${height}"><use href="#${kind}"/>${outlines}</svg>`;
}

function three(box: Box, rings: readonly Box[] = []): Markup {
  const figures = (Object.keys(KINDS) as Kind[]).map(
    (kind) =>
      markup`<figure><figcaption>${KINDS[kind]}</figcaption>${picture(kind, box, kind === 'diff' ? rings : [])}</figure>`,
  );
  return markup`<div class="three${box.width > box.height * 3 ? ' stacked' : ''}">${figures}</div>`;
}

function frameSection(frame: Frame, difference: Difference): Markup {
  const { cell } = frame;
  const { worstAt } = difference;
  const width = Math.min(CLOSE_UP.width, cell.width);
  const height = Math.min(CLOSE_UP.height, cell.height);
  const x = Math.max(cell.x, Math.min(worstAt.x - (width >> 1), cell.x + cell.width - width));
  const y = Math.max(cell.y, Math.min(worstAt.y - (height >> 1), cell.y + cell.height - height));
  const rows = frame.suspects.map(
    ({ share, description, path }) =>
      markup`<tr><td>${percent(share)}</td><td><code>${description}</code></td><td class="soft"><code>${path}</code></td></tr>`,
  );
  return markup`<section><h2>${whereabouts(frame, difference)}</h2>
<table><tr><th>Share</th><th>View under the pixels</th><th>Inside</th></tr>${rows}</table>
<h2>Close up, around (${worstAt.x - cell.x}, ${worstAt.y - cell.y})</h2><div class="close">${three({ x, y, width, height })}</div></section>`;
}

export function reportPage({ name, golden, summary, advice, frames, comparison, images }: Failure): string {
  const { expected, actual } = comparison;
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const whole = { x: 0, y: 0, width, height };
  const sizes = { expected, actual, diff: whole };
  const definitions = (Object.keys(KINDS) as Kind[]).map(
    (kind) =>
      markup`<image id="${kind}" width="${sizes[kind].width}" height="${sizes[kind].height}" href="data:image/png;base64,${images[kind].toString('base64')}"/>`,
  );
  const rings = frames.flatMap(({ difference }) => difference?.box ?? []);
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  const swipeWidth = width * Math.max(1, Math.floor(Math.min(1000 / width, 480 / height)));
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${name}: the render does not match</title>
<style>${new Markup(STYLE)}</style>
<svg width="0" height="0" style="position: absolute" aria-hidden="true"><defs>${definitions}</defs></svg>
<header><p class="status">The render does not match</p><h1>${name}</h1>
<p>${summary[0].toUpperCase() + summary.slice(1)} ${advice}</p><p class="soft"><code>${golden}</code></p></header>
<main>
<section>${three(whole, rings)}</section>
${frames.map((frame) => (frame.difference ? frameSection(frame, frame.difference) : ''))}
<section><h2>One over the other</h2><figure style="max-width: ${swipeWidth}px">
<figcaption class="ends"><span>Expected</span><span>Actual</span></figcaption>
<div class="swipe">${picture('expected', whole)}${picture('actual', whole)}</div>
<input type="range" step="0.1" value="50" autocomplete="off" aria-label="Where the actual picture starts"></figure></section>
</main>
<script>${new Markup(SCRIPT)}</script>
</html>
`.text;
}
