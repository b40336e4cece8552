import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { main } from '../../bench/main.js';

export const fixturePath = (name) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));
export const FIXTURE = fixturePath('results-v1.json');

/** The version 1 results, after `change` has had its way with their first case. */
export function fixture(change = () => {}) {
  const results = JSON.parse(readFileSync(FIXTURE, 'utf8'));
  change(results.runs[0].cases[0], results.runs[0], results);
  return results;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'quadkit-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the command, and gives its exit code and what it printed. */
export async function bench(...argv) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (printed[name] += text) });
  const code = await main(argv, { stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...printed };
}
