import {
  CABasicAnimation,
  CATextLayer,
  UIColor,
  UIFont,
  UIGraphicsGetCurrentContext,
  UIImage,
  UILabel,
  UIView,
  UIWindow,
  setErrorHandler,
} from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { FONT_FILES, canvasWidth, inkOf } from '../../graphics/text/fixtures.js';
import { isCollected } from '../../support/garbage.js';

// In Inter at 20 points a line is 24.2 high, with its baseline 19.38 down; H is 14.55 high and 14.9 wide.
const font = UIFont.systemFontOfSize(20);
const frame = { x: 0, y: 0, width: 200, height: 100 };
/** A solid bar, 20 points long, that covers (10, 51) when it starts a label of that frame. */
const BAR = '—';
let screen;
let window;

beforeEach(async () => {
  screen = await createHeadlessScreen({ width: 240, height: 120, scale: 1 });
  window = new UIWindow({ screen });
  window.makeKeyAndVisible();
});

afterEach(() => {
  setErrorHandler(null);
  screen.dispose();
});

function add(options, Label = UILabel) {
  const label = new Label({ frame, font, ...options });
  window.addSubview(label);
  return label;
}

const ink = async () => inkOf(await screen.snapshot());
/** A pixel in the middle of the stem of an I at 100 points. */
const stem = async (dx = 0) => (await screen.snapshot()).pixel(14 + dx, 50);
const BIG = { text: 'I', font: UIFont.boldSystemFontOfSize(100) };

function expectNear(actual, expected, tolerance = 1) {
  for (const key of Object.keys(expected)) {
    expect(Math.abs(actual[key] - expected[key]), `${key} is ${actual[key]}`).toBeLessThanOrEqual(tolerance);
  }
}

describe('UILabel', () => {
  test('has the documented defaults', () => {
    const label = new UILabel();
    const defaults = {
      text: null,
      textAlignment: 'left',
      lineBreakMode: 'tailTruncation',
      enabled: true,
      adjustsFontSizeToFitWidth: false,
      baselineAdjustment: 'alignBaselines',
      minimumFontSize: 0,
      numberOfLines: 1,
      highlighted: false,
      highlightedTextColor: null,
      shadowColor: null,
      shadowOffset: { width: 0, height: -1 },
      userInteractionEnabled: false,
      contentMode: 'redraw',
      textColor: UIColor.blackColor,
    };
    for (const [key, value] of Object.entries(defaults)) expect(label[key], key).toEqual(value);
    expect([label.font.familyName, label.font.pointSize]).toEqual(['system-ui', 17]);
    expect(label.textRectForBounds(frame, 1)).toEqual(frame);
    expect(new UILabel({ userInteractionEnabled: true }).userInteractionEnabled).toBe(true);
  });

  test.each([
    ['text', 7],
    ['text', 'a'.repeat(100_001)],
    ['font', null],
    ['textColor', null],
    ['shadowColor', 'nocolour'],
    ['shadowOffset', { width: NaN, height: 0 }],
    ['textAlignment', 'middle'],
    ['lineBreakMode', 'wrap'],
    ['baselineAdjustment', 'top'],
    ['numberOfLines', -1],
    ['numberOfLines', 1.5],
    ['minimumFontSize', NaN],
    ['enabled', 1],
  ])('a bad %s is refused by name, and changes nothing', (key, value) => {
    const label = new UILabel({ text: 'kept' });
    const former = label[key];
    expect(() => (label[key] = value)).toThrow(key);
    expect(label[key]).toEqual(former);
  });

  test.each([
    ['left', 0],
    ['center', 90],
    ['right', 180],
  ])('aligns %s', async (textAlignment, left) => {
    add({ text: BAR, textAlignment });
    expectNear(await ink(), { left, right: left + 20 });
  });

  test('centres its lines, and shows only those that fit whole', async () => {
    const label = add({ text: 'H\nH\nH\nH\nH', numberOfLines: 2, lineBreakMode: 'wordWrap' });
    expectNear(await ink(), { top: 25.8 + 19.38 - 14.55, bottom: 25.8 + 24.2 + 19.38 });
    label.numberOfLines = 0;
    expectNear(await ink(), { top: 1.6 + 19.38 - 14.55, bottom: 1.6 + 3 * 24.2 + 19.38 });
    label.text = null;
    expect((await ink()).amount).toBe(0);
  });

  test('clips in the middle of a glyph, and follows its size whatever the content mode', async () => {
    const label = add({ text: BAR.repeat(20), lineBreakMode: 'clip', contentMode: 'left' });
    expect((await ink()).right).toBe(200);
    label.frame = { ...frame, width: 55 };
    expect((await ink()).right).toBe(55);
  });

  test.each([
    ['alignBaselines', 37.9 + 19.38],
    ['alignCenters', 43.95 + 9.69],
    ['none', 37.9 + 9.69],
  ])('shrinks to half with %s', async (baselineAdjustment, bottom) => {
    const width = canvasWidth(font, 'HHHHHHHH') / 2 + 0.5;
    add({ text: 'HHHHHHHH', frame: { ...frame, width }, adjustsFontSizeToFitWidth: true, baselineAdjustment });
    expectNear(await ink(), { bottom, top: bottom - 7.3, right: width - 1 });
  });

  test('stops shrinking at the minimum, and shrinks several lines until all show', async () => {
    const label = add({ text: 'H'.repeat(100), adjustsFontSizeToFitWidth: true, minimumFontSize: 15 });
    const { top, bottom, right } = await ink();
    expectNear({ height: bottom - top }, { height: 10.9 });
    expect(right).toBeLessThanOrEqual(200);
    Object.assign(label, { text: 'H\n'.repeat(7) + 'H', numberOfLines: 0, minimumFontSize: 0 });
    expectNear(await ink(), { top: 1.6 + 9.69 - 7.3, bottom: 1.6 + 7 * 12.1 + 9.69 });
  });

  test('highlights only with a colour for it, and dims when disabled', async () => {
    const label = add({ ...BIG, textColor: 'red', highlighted: true });
    expect(await stem()).toEqual([255, 0, 0, 255]);
    label.highlightedTextColor = 'blue';
    expect(await stem()).toEqual([0, 0, 255, 255]);
    Object.assign(label, { highlighted: false, enabled: false });
    expectNear(await stem(), [255, 0, 0, 128]);
  });

  test('casts a sharp shadow beneath the text', async () => {
    const label = add({ ...BIG, textColor: 'red', shadowColor: 'blue', shadowOffset: { width: 40, height: 0 } });
    expect(await stem(40)).toEqual([0, 0, 255, 255]);
    label.shadowOffset = { width: 1, height: 0 };
    expect(await stem()).toEqual([255, 0, 0, 255]);
    Object.assign(label, { shadowColor: null, shadowOffset: { width: 40, height: 0 } });
    expect((await stem(40))[3]).toBe(0);
  });

  test('takes a pattern for its colour, and a plain colour again', async () => {
    const patternImage = UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array([0, 255, 0, 255]) });
    const label = add({ ...BIG, textColor: new UIColor({ patternImage }) });
    expect(await stem()).toEqual([0, 255, 0, 255]);
    label.textColor = '#ff000080';
    expectNear(await stem(), [255, 0, 0, 128]);
  });

  test('sizeThatFits gives one line, or wraps at the width on offer', () => {
    const label = new UILabel({ font, text: 'one one one' });
    const [whole, word] = ['one one one', 'one'].map((text) => Math.ceil(canvasWidth(font, text)));
    expect(label.sizeThatFits({ width: 50, height: 0 })).toEqual({ width: whole, height: 25 });
    label.numberOfLines = 0;
    expect(label.sizeThatFits({ width: 50, height: Infinity })).toEqual({ width: word, height: 73 });
    expect(label.sizeThatFits({ width: 0, height: 0 })).toEqual({ width: whole, height: 25 });
    Object.assign(label, { numberOfLines: 2, lineBreakMode: 'wordWrap', frame: { x: 5, y: 6, width: 50, height: 1 } });
    label.sizeToFit();
    expect(label.frame).toEqual({ x: 5, y: 6, width: word, height: 49 });
    expect(new UILabel().sizeThatFits(frame)).toEqual({ width: 0, height: 0 });
    expect(() => label.sizeThatFits({ width: NaN, height: 0 })).toThrow(/size.width/);
  });

  test('is padded by an override of textRectForBounds', async () => {
    class Padded extends UILabel {
      textRectForBounds({ x, y, width, height }) {
        return { x: x + 30, y: y + 5, width: width - 40, height: height - 10 };
      }
    }
    const label = add({ text: BAR }, Padded);
    label.sizeToFit();
    expect(label.frame).toEqual({ x: 0, y: 0, width: 60, height: 35 });
    expectNear(await ink(), { left: 30, right: 50 });
  });

  test('calls an override of drawTextInRect for the shadow, then for the text', async () => {
    class Shifted extends UILabel {
      fills = [];
      drawTextInRect(rect) {
        this.fills.push(UIGraphicsGetCurrentContext().fillStyle);
        super.drawTextInRect({ ...rect, x: 100 });
      }
    }
    const label = add(
      { ...BIG, textColor: 'red', shadowColor: 'blue', shadowOffset: { width: 40, height: 0 } },
      Shifted,
    );
    expect([(await stem())[3], await stem(100), await stem(140)]).toEqual([0, [255, 0, 0, 255], [0, 0, 255, 255]]);
    expect(label.fills).toEqual(['#0000ff', '#ff0000']);
    label.textColor = 'lime';
    expect(await stem(100)).toEqual([0, 255, 0, 255]);
  });

  test('an override that throws is reported, and the other labels are drawn', async () => {
    const handler = vi.fn();
    setErrorHandler(handler);
    add({ text: 'a' }).drawTextInRect = () => JSON.parse('{');
    add({ text: 'a' }).textRectForBounds = () => null;
    add(BIG);
    expect(await stem()).toEqual([0, 0, 0, 255]);
    expect(handler).toHaveBeenCalledTimes(2);
  });

  test('is laid out again when its font arrives, also if it was off screen then', async () => {
    const label = add({ text: 'iiiiiiii', font: new UIFont({ name: 'Late', size: 20 }) });
    expectNear(await ink(), { right: 38 });
    label.removeFromSuperview();
    await UIFont.load(FONT_FILES.Japanese, { family: 'Late' });
    window.addSubview(label);
    expect((await ink()).right).toBeGreaterThan(72);
  });

  test('is collected once it is dropped', async () => {
    const reference = new WeakRef(add({ text: 'gone' }));
    await screen.advance(0);
    reference.deref().removeFromSuperview();
    await screen.advance(0);
    expect(await isCollected(reference)).toBe(true);
  });
});

describe('cost', () => {
  async function uploadedBy(change) {
    const before = screen.stats.bytesUploaded;
    change();
    await screen.advance(0);
    return screen.stats.bytesUploaded - before;
  }

  test('a new colour or position does no layout and uploads no pixels', async () => {
    const label = add({ ...BIG, shadowColor: 'gray' });
    await screen.advance(0);
    const display = vi.spyOn(label, 'displayLayer');
    // The glyph alone is over 4 kB.
    expect(await uploadedBy(() => Object.assign(label, { textColor: 'red', shadowColor: 'blue' }))).toBeLessThan(1024);
    expect(await uploadedBy(() => (label.center = { x: 110.3, y: 55.7 }))).toBeLessThan(1024);
    expect(display).not.toHaveBeenCalled();
  });

  test('a changing score makes no new bitmap after warm-up', async () => {
    const label = add({});
    const seen = new Set();
    const play = async (from) => {
      for (let i = from; i < from + 150; i++) {
        label.text = `Score: ${((i * 7_919_311) % 1e8).toLocaleString('en')}`;
        await screen.advance(0);
        for (const bitmap of label.layer.$images.flat()) seen.add(bitmap);
      }
      return seen.size;
    };
    // The word, then ten digits and the comma at each of four phases.
    expect(await play(0)).toBe(1 + 11 * 4);
    expect(await play(150)).toBe(1 + 11 * 4);
  });

  test('many labels share a draw call', async () => {
    for (let i = 0; i < 100; i++)
      add({ text: `Row ${i}`, frame: { ...frame, x: i, y: i - 50 }, textColor: `rgb(${i},0,0)` });
    const before = screen.stats.drawCalls;
    await screen.advance(0);
    expect(screen.stats.drawCalls - before).toBeLessThanOrEqual(2);
  });
});

describe('CATextLayer', () => {
  function addLayer(options) {
    const layer = new CATextLayer({ frame, fontSize: 20, ...options });
    window.layer.addSublayer(layer);
    return layer;
  }

  test("has Core Animation's defaults, and checks its input", () => {
    const layer = new CATextLayer();
    const { string, fontSize, wrapped, alignmentMode, truncationMode, foregroundColor } = layer;
    expect([string, fontSize, wrapped, alignmentMode, truncationMode]).toEqual([null, 36, false, 'natural', 'none']);
    expect(foregroundColor).toEqual(UIColor.whiteColor);
    for (const key of ['string', 'font', 'fontSize', 'wrapped', 'alignmentMode', 'truncationMode', 'foregroundColor']) {
      expect(() => (layer[key] = -1)).toThrow(key);
    }
    layer.font = 'Georgia-Bold';
    expect([layer.font.fontName, layer.font.pointSize]).toEqual(['Georgia-Bold', 36]);
  });

  test('starts at the top, and cuts off, truncates or wraps', async () => {
    const layer = addLayer({ string: 'HHHH '.repeat(5) });
    expectNear(await ink(), { top: 19.38 - 14.55, bottom: 19.38 });
    expect((await ink()).right).toBeLessThanOrEqual(200);
    Object.assign(layer, { string: BAR.repeat(20), truncationMode: 'end' });
    expectNear(await ink(), { right: 180 + canvasWidth(font, '…') - 1.5 });
    Object.assign(layer, { string: 'HHHH '.repeat(5), wrapped: true });
    expectNear(await ink(), { bottom: 24.2 + 19.38 });
  });

  test('aligns by the direction of the paragraph, and justifies', async () => {
    const layer = addLayer({ string: `\u200f${BAR}` });
    expectNear(await ink(), { left: 180, right: 200 });
    Object.assign(layer, { string: `H H ${'H'.repeat(12)}`, wrapped: true, alignmentMode: 'justified' });
    expectNear(await ink(), { right: 198.5 });
  });

  test('animates its colour', async () => {
    const layer = addLayer({ string: 'I', font: BIG.font, fontSize: 100 });
    const keyPath = 'foregroundColor';
    layer.addAnimation(new CABasicAnimation({ keyPath, fromValue: 'red', toValue: 'blue', duration: 1 }));
    await screen.advance(0.5);
    expectNear(await stem(), [128, 0, 128, 255]);
  });

  test('animates its font size', async () => {
    const layer = addLayer({ string: BAR });
    layer.addAnimation(new CABasicAnimation({ keyPath: 'fontSize', fromValue: 40, toValue: 80, duration: 1 }));
    await screen.advance(0.5);
    expectNear(await ink(), { right: 60 });
    expect(layer.presentationLayer.fontSize).toBeCloseTo(60);
    await screen.advance(1);
    expectNear(await ink(), { right: 20 });
  });

  test('can back a view', async () => {
    class TextView extends UIView {
      static layerClass = CATextLayer;
    }
    const view = new TextView({ frame });
    Object.assign(view.layer, { string: BAR, fontSize: 20 });
    window.addSubview(view);
    expectNear(await ink(), { left: 0, right: 20 });
  });
});
