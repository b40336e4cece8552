import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A source file as text with plain line ends. It is UTF-8, unless a byte-order mark says UTF-16. */
export function readSource(url: URL): string {
  const bytes = readFileSync(url);
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    // UTF-16 with no mark passes for UTF-8 that is full of zeros.
    if (encoding === 'utf-8' && bytes.subarray(0, 2).includes(0)) throw new Error('a zero byte');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw new Error(`${fileURLToPath(url)} is not UTF-8 text. Save it as UTF-8`, { cause });
  }
}
