import fc from 'fast-check';
import { UIFont } from 'quadkit';
import { afterEach, expect, test, vi } from 'vitest';
import { TextGeometry } from '../../../src/controls/text-entry/geometry.js';
import { Line } from '../../../src/graphics/text/line.js';

const style = (room) => ({
  face: UIFont.systemFontOfSize(17).$face,
  room,
  alignment: 'natural',
  multiline: true,
  secure: false,
});
afterEach(() => vi.restoreAllMocks());

test.each(['word ', 'שלום '])('a keystroke in a paragraph of 4,000 times "%s" reads and wraps few of them', (word) => {
  const text = word.repeat(4000);
  const former = new TextGeometry(text, style(300));
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  const finish = vi.spyOn(Line.prototype, 'finish');
  const { rows } = new TextGeometry(`${text.slice(0, 10_000)} ${text.slice(10_000)}`, former.style, former);
  expect(rows.length).toBe(former.rows.length);
  expect(segment.mock.calls.reduce((sum, [part]) => sum + part.length, 0)).toBeLessThan(500);
  expect(finish.mock.calls.length).toBeLessThan(20);
});

test('an edited paragraph has the lines of one that is laid out afresh', () => {
  const simple = ['a', 'word', 'office', ' ', ' ', '  ', '-', '\u00ad', '(', ')', '12.5', '"', 'x'.repeat(30)];
  const complex = [...simple, 'שלום', 'مرحبا', '日本語。', 'สวัสดีครับ', '🇫🇷', '🇩', '👨‍👩‍👧', '\u0301', '\u202b', '\u202c'];
  const cases = [simple, complex].map((parts) => {
    const words = (minLength, maxLength, ...more) =>
      fc.array(fc.constantFrom(...parts, ...more), { minLength, maxLength }).map((each) => each.join(''));
    return fc.tuple(words(300, 400), fc.array(fc.tuple(fc.nat(), fc.nat(6), words(0, 2, '\n', 'א')), { maxLength: 6 }));
  });
  const describe = ({ rows }) =>
    rows.map(({ start, end, x, line }) =>
      [start, end, x, line.wrapped, line.runs.map((at) => [at.run.text, at.x, at.start, at.end, at.level])].join(),
    );
  fc.assert(
    fc.property(fc.oneof(...cases), fc.constantFrom(10, 90, 300, 1e5), ([text, edits], room) => {
      let geometry = new TextGeometry(text, style(room));
      for (const [place, removed, inserted] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + inserted + text.slice(at + removed);
        geometry = new TextGeometry(text, geometry.style, geometry);
        expect(describe(geometry)).toEqual(describe(new TextGeometry(text, geometry.style)));
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});
