import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { UIFont, sizeWithFont } from 'quadkit';
import { describe, expect, test } from 'vitest';
import { FONT_FILES } from './fixtures.js';

const widthIn = (options, text = 'Hamburgefonstiv') => sizeWithFont(text, new UIFont({ size: 100, ...options })).width;

test('has the standard sizes', () => {
  const { labelFontSize, buttonFontSize, systemFontSize, smallSystemFontSize } = UIFont;
  expect([labelFontSize, buttonFontSize, systemFontSize, smallSystemFontSize]).toEqual([17, 18, 14, 12]);
});

test("the system font has Inter's metrics", () => {
  // In units of 1/2048 em, from the font's own tables.
  const font = UIFont.systemFontOfSize(20.48);
  expect(font.pointSize).toBe(20.48);
  expect(font.ascender).toBeCloseTo(19.84, 1);
  expect(font.descender).toBeCloseTo(-4.94, 1);
  expect(font.lineHeight).toBeCloseTo(24.78, 1);
  expect(font.capHeight).toBeCloseTo(14.9, 0);
  expect(font.xHeight).toBeCloseTo(11.18, 0);
});

test('each weight of the system font is a face of its own, in each alphabet', () => {
  for (const text of ['Hamburgefonstiv', 'łčřšžłčřšž', 'Ελληνικά', 'Кириллица']) {
    const widths = [400, 500, 600, 700].map((weight) => widthIn({ weight }, text));
    expect(widths).toEqual([...new Set(widths)].sort((a, b) => a - b));
  }
});

test.each(['serif', 'sans-serif', 'monospace', 'No Such Font'])('%s is the bundled font', (name) => {
  expect(widthIn({ name })).toBe(widthIn({}));
});

test('names carry the family, the weight and the slant', () => {
  const font = new UIFont({ name: 'Helvetica-BoldOblique', size: 12 }).fontWithSize(30);
  expect([font.familyName, font.fontName, font.pointSize]).toEqual(['Helvetica', 'Helvetica-BoldItalic', 30]);
  expect(UIFont.boldSystemFontOfSize(9).fontName).toBe('system-ui-Bold');
  expect(UIFont.italicSystemFontOfSize(9).fontName).toBe('system-ui-Italic');
  expect(new UIFont({ name: 'Code-128' }).familyName).toBe('Code-128');
  expect(UIFont.familyNames).toContain('system-ui');
  for (const name of UIFont.fontNamesForFamilyName('system-ui')) expect(new UIFont({ name }).fontName).toBe(name);
  expect(UIFont.fontNamesForFamilyName('No Such Font')).toEqual([]);
});

test.each([
  [{ size: 0 }, /size must be more than zero/],
  [{ size: NaN }, /size must be a finite number/],
  [{ size: 5000 }, /size must be at most 4096/],
  [{ name: '' }, /name must be the name of one font/],
  [{ name: 'a", serif' }, /name must be the name of one font/],
  [{ weight: 'bold' }, /weight must be a number from 1 to 1000/],
  ['Georgia', /options must be an object/],
])('refuses %j', (options, message) => {
  expect(() => new UIFont(options)).toThrow(message);
});

describe('UIFont.load', () => {
  const bytes = readFileSync(FONT_FILES.Japanese);

  // Kosugi's Latin letters are half an em wide.
  test.each([
    ['Path', FONT_FILES.Japanese],
    ['Address', pathToFileURL(FONT_FILES.Japanese)],
    ['Bytes', bytes],
    ['Blob', new Blob([bytes])],
  ])('takes a %s, and an earlier font object follows', async (family, source) => {
    const early = new UIFont({ name: family, size: 100 });
    expect(sizeWithFont('iiii', early).width).toBeLessThan(120);
    expect((await UIFont.load(source, { family })).familyName).toBe(family);
    expect(sizeWithFont('iiii', early).width).toBe(200);
    expect(UIFont.familyNames).toContain(family);
  });

  test('takes the family and the style from the name of a file', async () => {
    const font = await UIFont.load(new File([bytes], 'Pair-BoldItalic.woff2'));
    await UIFont.load(FONT_FILES.Latin, { family: 'Pair' });
    expect(font.fontName).toBe('Pair-BoldItalic');
    expect(UIFont.fontNamesForFamilyName('Pair')).toEqual(['Pair-BoldItalic', 'Pair']);
    expect(widthIn({ name: 'Pair-BoldItalic' }, 'iiii')).toBe(200);
    expect(widthIn({ name: 'Pair' }, 'iiii')).toBeLessThan(120);
  });

  test('rejects with the name and the cause, and adds no family', async () => {
    await expect(UIFont.load('missing.ttf')).rejects.toThrow(/font "missing.ttf": .*(ENOENT|no such)/i);
    await expect(UIFont.load(bytes.subarray(0, 500), { family: 'Cut' })).rejects.toThrow(/"Cut": it is not a whole/);
    await expect(UIFont.load(new Uint8Array(0), { family: 'Cut' })).rejects.toThrow(/"Cut": it is not a whole/);
    await expect(UIFont.load(bytes)).rejects.toThrow(/family must be/);
    await expect(UIFont.load(7)).rejects.toThrow(/source of a font must be/);
    expect(UIFont.familyNames).not.toContain('Cut');
  });

  test('can replace the system font', async () => {
    await UIFont.load(bytes, { family: 'House', system: true });
    expect(widthIn({}, 'iiii')).toBe(200);
  });
});
