import fc from 'fast-check';
import { UIFont } from 'quadkit';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { MAX_CACHED_RUNS, cacheSize } from '../../../src/graphics/text/face.js';
import { LINE_BREAK_MODES, layOutText } from '../../../src/graphics/text/layout.js';
import { ShapedText } from '../../../src/graphics/text/shaped-text.js';
import { FAMILY, FONT_FILES, canvasWidth } from './fixtures.js';

const font = UIFont.systemFontOfSize(20);
const layOut = (text, width, maxLines = Infinity, mode = 'wordWrap') =>
  layOutText(new ShapedText(text), font.$face, width, maxLines, mode);
const widthOf = (text) => canvasWidth(font, text);
/** The source of each line. */
const ranges = (text, ...rest) => layOut(text, ...rest).lines.map(({ start, end }) => text.slice(start, end));
/** What each line shows, run by run from the left. */
const shown = (text, ...rest) =>
  layOut(text, ...rest).lines.map(({ runs }) =>
    runs.map(({ run, start, end }) => (start === end ? run.text : text.slice(start, end))).join(''),
  );

beforeAll(async () => {
  for (const [family, path] of Object.entries(FONT_FILES)) await UIFont.load(path, { family });
});

describe('breaking lines', () => {
  test('fills each line with whole words, and lets spaces hang', () => {
    const width = widthOf('one two') + 0.1;
    expect(ranges('one two   six ten', width)).toEqual(['one two   ', 'six ten']);
    expect(layOut('one two   six ten', width).width).toBeCloseTo(widthOf('one two'), 1);
    expect(ranges('one two', width - 0.5)).toEqual(['one ', 'two']);
  });

  test('breaks at every kind of newline, once for CR LF', () => {
    expect(shown('a\nb\r\nc\u2028d\n\ne\n', 100)).toEqual(['a', 'b', 'c', 'd', '', 'e', '']);
  });

  test('breaks after a hyphen, but not at a no-break space or inside a number', () => {
    expect(ranges('well-known', widthOf('well-kno'))).toEqual(['well-', 'known']);
    expect(ranges('at 10\u00a0km', widthOf('at 10 km') - 1)).toEqual(['at ', '10\u00a0km']);
    expect(ranges('a 1,000.50', widthOf('a 1,000.5'))).toEqual(['a ', '1,000.50']);
  });

  test('shows a soft hyphen only where the line breaks at it', () => {
    expect(layOut('hyphen\u00adation', 500).width).toBeCloseTo(widthOf('hyphenation'), 0);
    expect(shown('hyphen\u00adation', widthOf('hyphena'))).toEqual(['hyphen\u00ad-', 'ation']);
  });

  test('cuts a word that no line holds, and any word under characterWrap', () => {
    expect(ranges('mmmmmmm', widthOf('mmm') + 1)).toEqual(['mmm', 'mmm', 'm']);
    expect(ranges('m mmm', widthOf('m mm') + 1, Infinity, 'characterWrap')).toEqual(['m mm', 'm']);
  });

  test('starts no line of Japanese with a full stop', () => {
    expect(ranges('日本語。です', 61)).toEqual(['日本', '語。で', 'す']);
  });

  test('breaks Thai between words', () => {
    expect(ranges('สวัสดีครับ', widthOf('สวัสดีครั'))).toEqual(['สวัสดี', 'ครับ']);
  });

  test.each([FAMILY, '🇯🇵', '👍🏽', 'e\u0301\u0323', '\u1112\u1161\u11ab'])(
    'never splits %s, however many',
    (grapheme) => {
      expect(ranges(grapheme.repeat(150), 1)).toEqual(Array(150).fill(grapheme));
    },
  );
});

describe('truncation', () => {
  const text = 'mmmm nnnn oooo';
  test.each([
    ['tailTruncation', 'mmmm nn…'],
    ['headTruncation', '…nn oooo'],
    ['middleTruncation', 'mm…ooo'],
    ['wordWrap', 'mmmm nnnn'],
    ['characterWrap', 'mmmm nnnn oo'],
  ])('%s gives %s', (mode, expected) => {
    expect(shown(text, widthOf(expected) + 2, 1, mode)).toEqual([expected]);
  });

  test('takes the tail from the last line, and the head from the first', () => {
    const width = widthOf('nnnn…') + 1;
    expect(shown('hhhh nnnn uuuu', width, 2, 'tailTruncation')).toEqual(['hhhh', 'nnnn…']);
    expect(shown('hhhh nnnn uuuu', width, 2, 'headTruncation')).toEqual(['…nnnn', 'uuuu']);
  });

  test('marks paragraphs that are left out, but not a last newline', () => {
    expect(shown('a\nb', 100, 1, 'tailTruncation')).toEqual(['a…']);
    expect(shown('a\nb', 100, 1, 'headTruncation')).toEqual(['…b']);
    expect(shown('a\nb\nc', 100, 1, 'middleTruncation')).toEqual(['a…c']);
    expect(shown('a\n', 100, 1, 'tailTruncation')).toEqual(['a']);
  });

  test('puts the ellipsis of right-to-left text on the left', () => {
    expect(shown('אבג דהו זחט', widthOf('אבג דהו…') + 1, 1, 'tailTruncation')).toEqual(['…דהו אבג']);
  });
});

describe('direction', () => {
  test('orders runs by the bidirectional algorithm', () => {
    expect(shown('one אב גד two', 500)).toEqual(['one גד אב two']);
    expect(shown('אב one two 12 גד', 500)).toEqual(['גד one two 12 אב']);
  });

  test('takes an emoji for neutral, and each paragraph by itself', () => {
    expect(layOut('😀 אב\nab אב', 500).lines.map((line) => line.rightToLeft)).toEqual([true, false]);
  });

  test('keeps Arabic letters joined across a cut', () => {
    const [first, second] = layOut('بب', 1).lines.map(({ runs }) => runs[0].run.text);
    expect(first).toContain('ب\u200d');
    expect(second).toContain('\u200dب');
  });
});

test('any text keeps to its room and to whole graphemes, and loses nothing when it wraps', () => {
  const parts = ['a', 'Word', 'fi', ' ', '  ', '\n', '\r\n', '\t', '12', ',', '-', '(', ')', 'שלום', 'مرحبا', 'สวัสดี'];
  parts.push('日本', '。', FAMILY, '🇯🇵', 'e\u0301', '\u0301', '\u00ad', '\u200b', '\u202e', '\ud83d', 'x'.repeat(30));
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 16 }).map((list) => list.join(''));
  const segmenter = new Intl.Segmenter('en');
  const property = (text, width, maxLines, mode) => {
    const boundaries = new Set([text.length, ...[...segmenter.segment(text)].map(({ index }) => index)]);
    const { lines, truncated } = layOut(text, width, maxLines, mode);
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.length).toBeLessThanOrEqual(maxLines);
    for (const line of lines) {
      if (!line.clipped) expect(line.width).toBeLessThanOrEqual(width + 0.01);
      for (const { start, end } of [line, ...line.runs])
        expect(boundaries.has(start) && boundaries.has(end)).toBe(true);
    }
    if (maxLines !== Infinity) return;
    expect(truncated).toBe(false);
    expect(lines.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text);
  };
  const inputs = [texts, fc.integer({ min: 50, max: 300 }), fc.constantFrom(1, 2, 3, Infinity)];
  fc.assert(fc.property(...inputs, fc.constantFrom(...LINE_BREAK_MODES), property), { seed: 7, numRuns: 1500 });
});

describe('cost', () => {
  test.each(['a', 'lorem ipsum ', 'ب', 'สวัสดี', '\u0301', 'א\u2068'])('grows in step with a text of %j', (unit) => {
    const work = (length) => {
      const source = new ShapedText(unit.repeat(length / unit.length));
      let steps = 0;
      source.runEnd = (...range) => (steps++, ShapedText.prototype.runEnd.apply(source, range));
      layOutText(source, font.$face, 200, 3, 'headTruncation');
      return steps;
    };
    expect(work(24_000)).toBeLessThan(11 * work(2400));
  });

  test('Latin text needs no segmenter', () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    layOut('Żółć — “déjà vu” for 12 €, and then some…', 60);
    expect(segment).not.toHaveBeenCalled();
    segment.mockRestore();
  });

  test('the cache is bounded, and keeps what is in use', () => {
    const first = () => layOut('kept', 500).lines[0].runs[0].run;
    const kept = first();
    for (let i = 0; i < MAX_CACHED_RUNS + 100; i++) {
      layOut(
        `${i}`.replace(/\d/g, (digit) => 'abcdefghij'[digit]),
        500,
      );
      if (i % 1000 === 0) first();
    }
    expect(cacheSize().runs).toBeLessThanOrEqual(MAX_CACHED_RUNS);
    expect(first()).toBe(kept);
  });
});
