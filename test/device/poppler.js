// Reads PDF files with Poppler's tools, which know nothing of how Quadkit writes them.
import { spawnSync } from 'node:child_process';
import { decodePNG } from '../support/pictures.js';

/** What a tool prints for a file. A complaint about the file is an error. */
export function poppler(tool, bytes, ...options) {
  const output = tool === 'pdftotext' ? ['-'] : [];
  const { error, stdout, stderr } = spawnSync(tool, [...options, '-', ...output], { input: bytes, maxBuffer: 1 << 26 });
  if (error || stderr.length > 0) throw new Error(`${tool}: ${error?.message ?? stderr}`);
  return tool === 'pdftoppm' ? decodePNG(stdout) : String(stdout);
}

/** The lines of text, with single spaces. */
export const linesOf = (bytes, ...options) =>
  poppler('pdftotext', bytes, '-layout', ...options)
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean);

/** A page, at one pixel a point. */
export const pictureOf = (bytes, page = 1) =>
  poppler('pdftoppm', bytes, '-png', '-r', '72', '-singlefile', '-f', String(page));
