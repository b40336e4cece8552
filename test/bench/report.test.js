import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compareResults } from '../../bench/core/compare.js';
import { parseResults } from '../../bench/core/results.js';
import { reportPage } from '../../bench/report/html.js';
import { formatRun } from '../../bench/report/text.js';
import { FIXTURE, fixture } from './helpers.js';

const parse = (value) => parseResults(Buffer.from(JSON.stringify(value)), 'old.json');

describe('the results format', () => {
  const text = readFileSync(FIXTURE, 'utf8');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('version 1 is read from %s', (name, bytes) => {
    expect(parseResults(bytes, 'old.json')).toEqual(fixture());
  });

  test.each([
    [(entry, run, results) => (results.version = 2), 'old.json has format version 2, and this harness reads 1; update'],
    [(entry, run, results) => delete results.format, 'old.json is not a benchmark result'],
    [(entry) => (entry.frameMs.median = '50'), 'runs[0].cases[0].frameMs.median must be a number, 0 or more, not "50"'],
    [(entry) => delete entry.frameMs, 'runs[0].cases[0].frameMs must be an object, not missing'],
    [(entry) => (entry.heapBytes = -1), 'heapBytes must be a number'],
    [(entry, run) => run.cases.push(entry), 'runs[0].cases[3] repeats quadkit on sprites-10k'],
    [(entry, run) => (run.cases = null), 'runs[0].cases must be an array'],
  ])('a damaged file is refused with the place and the cause: %#', (change, message) => {
    expect(() => parse(fixture(change))).toThrow(message);
  });

  test('what is not JSON, or not Unicode, is refused', () => {
    expect(() => parseResults(Buffer.from(text.slice(0, 90)), 'old.json')).toThrow('old.json is not JSON');
    expect(() => parseResults(Buffer.from('"café"', 'latin1'), 'old.json')).toThrow('save it as UTF-8');
    expect(() => parse(null)).toThrow('not a benchmark result');
  });

  test('fields that a later harness adds are passed over', () => {
    expect(parse(fixture((entry) => (entry.watts = 3))).runs[0].cases[0].frameMs.median).toBe(50);
  });
});

describe('reports', () => {
  test('the table has every figure, and says what failed', () => {
    const results = fixture();
    const table = formatRun(results, results.runs[0]).replace(/ +/g, ' ');
    expect(table).toContain('swiftshader: Test renderer');
    expect(table).toContain('sprites-10k: 10,000 sprites of 16 px moved by script');
    expect(table).toContain('quadkit 50.0 60.0 5% 2.00 1 160 kB 4.00 MB 1.02 kB 3.00 same');
    expect(table).toContain('konva FAILED: the page crashed');
    expect(table).toContain('quadkit 3,100');
  });

  test('bars are in proportion to the times', () => {
    const widths = [...reportPage(fixture()).matchAll(/class="bar" style="width:([\d.]+)%/g)].map((match) =>
      Number(match[1]),
    );
    const [quadkit, pixi] = widths.slice(-2);
    expect(pixi / quadkit).toBeCloseTo(4);
  });

  test('text stays text, in a page and in a terminal', () => {
    const odd = '<script>"&\x1b[2J';
    const kept = ['format', 'status'];
    const results = JSON.parse(JSON.stringify(fixture()), (key, value) =>
      typeof value === 'string' && !kept.includes(key) ? odd + value : value,
    );
    results.settings.rounds = odd;
    const page = reportPage(parse(results), { comparison: compareResults(results, results), targets: true });
    expect(page).not.toContain('<script');
    expect(page).toContain('&#60;script&#62;&#34;&#38;');
    expect(formatRun(results, results.runs[0])).not.toContain('\x1b');
  });
});
