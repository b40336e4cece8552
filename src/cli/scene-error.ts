import { isAbsolute, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { readSource } from './source-text.js';

const MAX_PLACES = 8;
const MAX_LINE = 160;

/** Source maps give Quadkit's own frames as src/. */
const OWN = ['../../dist/', '../../src/'].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));

interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number | null;
}

/** The places of a stack that are in the user's own files. A failed import puts its place on the first line. */
function placesIn(stack: string): Place[] {
  const pattern = /^(?:\s+at (?:async )?(?:.*? \()??)?((?:file:\/|\/|[A-Z]:\\).*?):(\d+)(?::(\d+))?\)?$/gm;
  return [...stack.matchAll(pattern)]
    .map(([, where, line, column]) => ({
      file: where.startsWith('file:') ? fileURLToPath(where) : where,
      line: Number(line),
      column: column ? Number(column) : null,
    }))
    .filter(({ file }) => !/[/\\]node_modules[/\\]/.test(file) && !OWN.some((folder) => file.startsWith(folder)));
}

function label({ file, line, column }: Place): string {
  const short = relative(process.cwd(), file);
  return `${short.startsWith('..') || isAbsolute(short) ? file : short}:${line}${column ? `:${column}` : ''}`;
}

function excerpt({ file, line, column }: Place): string[] {
  try {
    const text = readSource(pathToFileURL(file)).split('\n')[line - 1];
    if (!text?.trim() || text.length > MAX_LINE) return [];
    const margin = ' '.repeat(String(line).length);
    const pointer = column ? [`  ${margin} | ${text.slice(0, column - 1).replace(/[^\t]/g, ' ')}^`] : [];
    return [`  ${line} | ${text}`, ...pointer];
  } catch {
    return [];
  }
}

/** What a scene threw, at its file and line. `source` names the callback that was running. */
export function describeSceneError(error: unknown, scene: string, source?: string): string {
  const isError = error instanceof Error;
  const what =
    (isError ? `${error.name}: ${error.message}` : `threw ${inspect(error)}`) + (source ? ` (in ${source})` : '');
  const [first, ...callers] = placesIn((isError && error.stack) || '');
  if (!first) return `${scene}: ${what}`;
  const trail = callers.slice(0, MAX_PLACES).map((place) => `  from ${label(place)}`);
  return [`${label(first)}: ${what}`, ...excerpt(first), ...trail].join('\n');
}
