import { createCanvas } from '@napi-rs/canvas';
import { UIFont, UIGraphicsPopContext, UIGraphicsPushContext, drawAtPoint, drawInRect, sizeWithFont } from 'quadkit';
import { describe, expect, test } from 'vitest';
import { canvasWidth, inkOf } from './fixtures.js';

// Inter's lines are 1.21 em high.
const font = UIFont.systemFontOfSize(20);
const widthOf = (text) => Math.ceil(canvasWidth(font, text));

function draw(callback) {
  const context = createCanvas(300, 100).getContext('2d');
  UIGraphicsPushContext(context);
  try {
    const size = callback(context);
    const picture = context.getImageData(0, 0, 300, 100);
    return { size, picture, ink: inkOf(picture) };
  } finally {
    UIGraphicsPopContext();
  }
}

describe('sizeWithFont', () => {
  test('measures one line, with a space for each newline', () => {
    expect(sizeWithFont('AVATAR 7.74', font)).toEqual({ width: widthOf('AVATAR 7.74'), height: 25 });
    expect(sizeWithFont('a\nb', font)).toEqual({ width: widthOf('a b'), height: 25 });
    expect(sizeWithFont('', font)).toEqual({ width: 0, height: 25 });
  });

  test('cuts the line to a width', () => {
    const forWidth = widthOf('one t…');
    expect(sizeWithFont('one two three', font, { forWidth }).width).toBe(widthOf('one'));
    expect(sizeWithFont('one two three', font, { forWidth, lineBreakMode: 'tailTruncation' }).width).toBe(forWidth);
    expect(sizeWithFont('one two three', font, { forWidth: 50, lineBreakMode: 'clip' }).width).toBe(50);
  });

  test('wraps within a size, and gives at least one line', () => {
    const within = (height) => sizeWithFont('one one one', font, { constrainedToSize: { width: 50, height } });
    expect(within(Infinity)).toEqual({ width: widthOf('one'), height: 73 });
    expect([within(60).height, within(5).height]).toEqual([49, 25]);
  });

  test('shrinks the font no further than it must or may', () => {
    const forWidth = widthOf('Shrinking') / 2;
    const sizeWith = (minFontSize) => sizeWithFont('Shrinking', font, { forWidth, minFontSize }).actualFontSize;
    expect([sizeWith(0), sizeWith(14), sizeWith(30)]).toEqual([10, 14, 20]);
  });
});

describe('drawing', () => {
  test('drawAtPoint puts the top left at the point, in the fill style, and keeps the state', () => {
    const expected = draw((context) => {
      Object.assign(context, { font: font.$face.css, textRendering: 'geometricPrecision', fillStyle: 'red' });
      context.fillText('Hello', 10, 39);
    });
    const actual = draw((context) => {
      Object.assign(context, { fillStyle: 'red', textAlign: 'right' });
      const size = drawAtPoint('Hello', { x: 10, y: 20 }, font);
      expect(context.textAlign).toBe('right');
      return size;
    });
    expect(actual.size).toEqual({ width: widthOf('Hello'), height: 25 });
    expect(Buffer.from(actual.picture.data).equals(Buffer.from(expected.picture.data))).toBe(true);
  });

  test.each([
    ['alignBaselines', 19],
    ['alignCenters', 16],
    ['none', 10],
  ])('a smaller size with %s has its baseline at %d', (baselineAdjustment, baseline) => {
    const { ink } = draw(() => drawAtPoint('H', { x: 0, y: 0 }, font, { fontSize: 10, baselineAdjustment }));
    expect(ink.bottom).toBe(baseline);
  });

  test('drawInRect aligns, wraps and clips', () => {
    const rect = { x: 20, y: 0, width: 100, height: 50 };
    const { size, ink } = draw(() => drawInRect('HHHH HHHH HHHH', rect, font, { alignment: 'right' }));
    expect(size).toEqual({ width: widthOf('HHHH'), height: 49 });
    expect([ink.right, ink.bottom]).toEqual([119, 44]);
    const clipped = draw(() => drawInRect('—'.repeat(20), { ...rect, height: 25 }, font, { lineBreakMode: 'clip' }));
    expect(clipped.ink.right).toBe(120);
  });

  test('bad input names its cause', () => {
    expect(() => drawAtPoint('a', { x: 0, y: 0 }, font)).toThrow(/drawAtPoint needs a current graphics context/);
    expect(() => sizeWithFont(7, font)).toThrow(/text must be a string/);
    expect(() => sizeWithFont('a', '12px serif')).toThrow(/font must be a UIFont/);
    expect(() => sizeWithFont('a', font, { forWidth: NaN })).toThrow(/forWidth must be/);
    expect(() => sizeWithFont('a', font, { lineBreakMode: 'wrap' })).toThrow(/lineBreakMode must be one of/);
    expect(() => sizeWithFont('a'.repeat(100_001), font)).toThrow(/text must be at most 100000/);
  });
});
