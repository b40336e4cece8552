/** Finds the code samples of the manual, and makes the files that they may load. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { ROOT } from '../../scripts/source-bundle.js';

const LANGUAGES = new Set(['js', 'javascript', 'mjs', 'ts', 'typescript']);

/** Each JavaScript or TypeScript block, with its line, and the comment on the last line of text before it. */
export function parseSamples(markdown) {
  const samples = [];
  for (const match of markdown.matchAll(/^[ \t]*(`{3,})[ \t]*(\w*).*\n([\s\S]*?)^[ \t]*\1[ \t]*$/gm)) {
    if (!LANGUAGES.has(match[2])) continue;
    const before = markdown.slice(0, match.index);
    const marker = /<!--\s*([^\n]*?)\s*-->\s*$/.exec(before)?.[1] ?? '';
    const runBy = /^run by:\s*(\S+)$/.exec(marker)?.[1] ?? null;
    const loader = match[2].startsWith('t') ? 'ts' : 'js';
    samples.push({ line: before.split('\n').length, code: match[3], loader, inBrowser: marker === 'browser', runBy });
  }
  return samples;
}

/** The samples of one page, by its path from the project's root. */
export const samplesOf = (doc) =>
  parseSamples(readFileSync(join(ROOT, doc), 'utf8')).map((sample) => ({ doc, ...sample }));

export function manualPages() {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
  return ['README.md', ...docs.sort().map((file) => `docs/${file}`)].filter((doc) => existsSync(join(ROOT, doc)));
}

export function sampleFiles() {
  const paint = (width, height, type) => {
    const canvas = createCanvas(width, height);
    const context = canvas.getContext('2d');
    context.fillStyle = '#4a7bd0';
    context.roundRect(0, 0, width, height, 8);
    context.fill();
    return canvas.toBuffer(type);
  };
  return { 'card.png': paint(64, 64, 'image/png'), 'photo.jpg': paint(320, 240, 'image/jpeg') };
}
