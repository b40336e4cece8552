import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import {
  drawAtPoint,
  drawInRect,
  UIBezierPath,
  UIColor,
  UIFont,
  UIGraphicsBeginImageContext,
  UIGraphicsEndImageContext,
  UIGraphicsGetCurrentContext,
  UIImage,
  UIRectFill,
} from 'quadkit';
import {
  connectDevice,
  UIGraphicsAddPDFContextDestinationAtPoint,
  UIGraphicsBeginPDFContextToData,
  UIGraphicsBeginPDFContextToFile,
  UIGraphicsBeginPDFPage,
  UIGraphicsBeginPDFPageWithInfo,
  UIGraphicsEndPDFContext,
  UIGraphicsGetPDFContextBounds,
  UIGraphicsSetPDFContextDestinationForRect,
  UIGraphicsSetPDFContextURLForRect,
} from 'quadkit/device';
import { linesOf, pictureOf, poppler } from './poppler.js';

const { resolve } = createRequire(import.meta.url);
const rect = (x, y, width, height) => ({ x, y, width, height });
const font = UIFont.systemFontOfSize(12);

function write(draw, bounds = rect(0, 0, 240, 200), info = null) {
  UIGraphicsBeginPDFContextToData(bounds, info);
  UIGraphicsBeginPDFPage();
  draw(UIGraphicsGetCurrentContext());
  return UIGraphicsEndPDFContext();
}

afterEach(() => {
  connectDevice();
  expect(UIGraphicsGetCurrentContext()).toBe(null);
});

test("a receipt's text is read back, and lies where it was aligned", async () => {
  const rows = [
    ['2 × Caffè latte', '7,00 €'],
    ['Żurek, Борщ', '12.50'],
    ['office (a\\b) Tj ET', '−1.25'],
  ];
  const bytes = await write(() => {
    drawInRect('Corner Café', rect(0, 10, 240, 30), UIFont.boldSystemFontOfSize(20), { alignment: 'center' });
    rows.forEach(([name, price], i) => {
      drawAtPoint(name, { x: 20, y: 50 + 20 * i }, font);
      drawInRect(price, rect(20, 50 + 20 * i, 200, 20), font, { alignment: 'right' });
    });
  });
  expect(linesOf(bytes)).toEqual(['Corner Café', ...rows.map((row) => row.join(' '))]);
  const boxes = poppler('pdftotext', bytes, '-bbox');
  const edge = (name, word) => Number(new RegExp(`${name}="([\\d.]+)"[^>]*>${word}<`).exec(boxes)[1]);
  expect([edge('xMin', 'office'), edge('xMax', '12.50')]).toEqual([expect.closeTo(20, 1), expect.closeTo(220, 1)]);
  expect(edge('xMin', 'Corner') + edge('xMax', 'Café')).toBeCloseTo(240, 1);
  expect(poppler('pdffonts', bytes)).toMatch(/Inter-Bold +CID TrueType +Identity-H +yes yes yes/);
  expect(poppler('pdfimages', bytes, '-list').trim().split('\n')).toHaveLength(2);
});

test('loaded fonts are embedded, and what no file can show is a picture that still reads as text', async () => {
  const load = (path, family) => UIFont.load(resolve(path), { family });
  await load('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2', 'Hebrew');
  await load('twemoji-colr-font/twemoji.woff2', 'Emoji');
  const bytes = await write(() => {
    drawAtPoint('תודה רבה', { x: 10, y: 40 }, font);
    drawAtPoint('🍎', { x: 10, y: 70 }, new UIFont({ name: 'Emoji', size: 40 }));
  });
  expect(linesOf(bytes).map((line) => line.replace(/\p{Cf}/gu, ''))).toEqual(['תודה רבה', '🍎']);
  expect(poppler('pdffonts', bytes)).toMatch(/NotoSansHebrew\S+ +CID TrueType/);
  const [red, green] = pictureOf(bytes).pixel(30, 95);
  expect(red - green).toBeGreaterThan(100);
});

test('shapes, clips, gradients, images and text look as they do on a canvas', async () => {
  const data = Array.from({ length: 1600 }, (_, i) => (i < 800 ? [255, 0, 0, 255] : [0, 0, 255, 128])).flat();
  const image = UIImage.fromPixels({ width: 40, height: 40, data });
  const draw = (context) => {
    UIColor.whiteColor.setFill();
    UIRectFill(rect(0, 0, 240, 200));
    context.save();
    new UIBezierPath({ ovalInRect: rect(5, 5, 60, 60) }).addClip();
    const gradient = context.createLinearGradient(0, 0, 70, 0);
    gradient.addColorStop(0.9, 'blue');
    gradient.addColorStop(0.3, 'orange');
    context.fillStyle = gradient;
    context.fillRect(0, 0, 50, 70);
    context.restore();
    image.drawInRect(rect(75, 10, 40, 40));
    context.drawImage(swatch, 0, 20, 20, 20, 125, 10, 30, 30);
    context.fillStyle = 'rgba(0, 128, 0, 0.5)';
    context.roundRect(170, 10, 60, 50, [25, 0, 10]);
    context.rect(190, 25, 20, 20);
    context.fill('evenodd');
    context.globalCompositeOperation = 'multiply';
    context.fillStyle = 'yellow';
    context.fillRect(40, 20, 50, 20);
    context.globalCompositeOperation = 'source-over';
    context.save();
    context.translate(50, 110);
    context.rotate(0.4);
    context.beginPath();
    context.moveTo(-30, -20);
    context.arcTo(30, -20, 30, 20, 20);
    context.quadraticCurveTo(30, 30, -10, 20);
    context.moveTo(90, -30);
    context.ellipse(90, -30, 30, 18, 1, 0.5, 2, true);
    context.scale(2, 2);
    Object.assign(context, { lineWidth: 3, lineJoin: 'round', strokeStyle: 'purple' });
    context.stroke();
    context.restore();
    context.setLineDash([12, 6]);
    context.lineWidth = 6;
    context.strokeRect(180, 90, 50, 40);
    Object.assign(context, { fillStyle: 'black', font: 'bold 40px sans-serif', textAlign: 'right' });
    context.fillText('Total 42', 230, 190);
  };
  UIGraphicsBeginImageContext({ width: 40, height: 40 });
  image.drawAtPoint({ x: 0, y: 0 });
  const swatch = UIGraphicsGetCurrentContext().canvas;
  UIGraphicsEndImageContext();
  UIGraphicsBeginImageContext({ width: 240, height: 200 });
  draw(UIGraphicsGetCurrentContext());
  const expected = UIGraphicsGetCurrentContext().getImageData(0, 0, 240, 200).data;
  UIGraphicsEndImageContext();

  const actual = pictureOf(await write(draw));
  // Two rasterisers differ at edges, so a pixel is compared only where its neighbours are like it.
  const isEven = (at) => [-964, -956, 956, 964].every((step) => Math.abs(expected[at + step] - expected[at]) < 16);
  const compared = [...expected.keys()].filter((at) => [0, 1, 2].every((channel) => isEven((at & ~3) + channel)));
  expect(compared.filter((at) => expected[at] < 200).length).toBeGreaterThan(8000);
  expect(compared.filter((at) => Math.abs(expected[at] - actual.data[at]) > 24).slice(0, 5)).toEqual([]);
});

test('pages have their own bounds, boxes and state, and links lead to URLs and places', async () => {
  expect(UIGraphicsGetPDFContextBounds()).toEqual(rect(0, 0, 0, 0));
  UIGraphicsBeginPDFContextToData(rect(0, 0, 0, 0), { title: 'Bill (№ 7)', author: 'Till' });
  const context = UIGraphicsGetCurrentContext();
  expect(UIGraphicsGetPDFContextBounds()).toEqual(rect(0, 0, 612, 792));
  UIGraphicsBeginPDFPage();
  context.translate(100, 0);
  context.fillStyle = 'red';
  UIGraphicsSetPDFContextURLForRect('https://example.com/a b', rect(0, 10, 50, 20));
  UIGraphicsSetPDFContextDestinationForRect('terms', rect(0, 40, 50, 20));
  UIGraphicsBeginPDFPageWithInfo(rect(10, 20, 100, 50), { trimBox: rect(15, 20, 90, 40) });
  expect(UIGraphicsGetPDFContextBounds()).toEqual(rect(10, 20, 100, 50));
  UIGraphicsAddPDFContextDestinationAtPoint('terms', { x: 30, y: 30 });
  context.fillRect(10, 20, 10, 10);
  const bytes = await UIGraphicsEndPDFContext();

  const info = poppler('pdfinfo', bytes, '-box', '-l', '2').replace(/ +/g, ' ');
  for (const line of ['Title: Bill (№ 7)', 'Author: Till', '1 size: 612 x 792', '2 TrimBox: 5.00 10.00 95.00 50.00']) {
    expect(info).toContain(line);
  }
  expect(poppler('pdfinfo', bytes, '-url')).toContain('https://example.com/a%20b');
  expect(poppler('pdfinfo', bytes, '-dests')).toMatch(/2 \[ XYZ +20 +40 .*"terms"/);
  expect(Buffer.from(bytes).toString('latin1')).toMatch(/\/D \(terms\)[^]*\/Rect \[100 732 150 752\]/);
  const page = pictureOf(bytes, 2);
  expect([page.pixel(5, 5)[0], page.pixel(15, 5)[0]]).toEqual([0, 255]);
});

test('an image that is drawn again is stored once', async () => {
  const image = UIImage.fromPixels({ width: 1, height: 1, data: [1, 2, 3, 255] });
  const bytes = await write(() => [0, 10, 20].forEach((x) => image.drawAtPoint({ x, y: 0 })));
  expect(
    Buffer.from(bytes)
      .toString('latin1')
      .match(/\/Subtype \/Image/g),
  ).toHaveLength(1);
});

test('an image is smoothed or not as the context says each time', async () => {
  const image = UIImage.fromPixels({ width: 2, height: 1, data: [0, 0, 0, 255, 255, 255, 255, 255] });
  const bytes = await write((context) => {
    image.drawInRect(rect(0, 0, 100, 10));
    context.imageSmoothingEnabled = false;
    image.drawInRect(rect(0, 20, 100, 10));
  });
  expect(poppler('pdfimages', bytes, '-list').match(/\b(yes|no)\b/g)).toEqual(['yes', 'no']);
});

test('drawing that is refused leaves the state as it was', async () => {
  const image = UIImage.fromPixels({ width: 1, height: 1, data: [0, 0, 0, 255] });
  const bytes = await write((context) => {
    expect(() => image.drawAsPatternInRect(rect(100, 100, 20, 20))).toThrow(/pattern/i);
    context.fillStyle = {};
    expect(() => drawInRect('much too long', rect(50, 50, 20, 20), font, { lineBreakMode: 'clip' })).toThrow(
      'fillStyle',
    );
    context.fillStyle = 'black';
    UIRectFill(rect(0, 0, 10, 10));
  });
  expect(pictureOf(bytes).pixel(5, 5)).toEqual([0, 0, 0, 255]);
});

test('a password locks the file', async () => {
  const info = { userPassword: 'open', ownerPassword: 'own', allowsCopying: false };
  const bytes = await write(() => drawAtPoint('Secret', { x: 0, y: 0 }, font), null, info);
  expect(() => linesOf(bytes)).toThrow('password');
  expect(poppler('pdfinfo', bytes, '-upw', 'open')).toMatch(/print:yes copy:no.*AES-256/);
  expect(linesOf(bytes, '-opw', 'own')).toEqual(['Secret']);
});

test('a file goes to its path or to the source, and a failure rejects', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'quadkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(UIGraphicsBeginPDFContextToFile(join(folder, 'blank.pdf'))).toBe(true);
  const bytes = await UIGraphicsEndPDFContext();
  expect(readFileSync(join(folder, 'blank.pdf')).equals(bytes)).toBe(true);
  expect(poppler('pdfinfo', bytes)).toMatch(/Pages: +1/);
  UIGraphicsBeginPDFContextToFile(join(folder, 'missing', 'a.pdf'));
  await expect(UIGraphicsEndPDFContext()).rejects.toThrow('ENOENT');

  const saved = [];
  connectDevice({ saveFile: (file) => void saved.push([file.name, file.type]) });
  UIGraphicsBeginPDFContextToFile(join(folder, 'Receipt.pdf'));
  await UIGraphicsEndPDFContext();
  expect(saved).toEqual([['Receipt.pdf', 'application/pdf']]);
  connectDevice({ saveFile: null });
  expect(UIGraphicsBeginPDFContextToFile(join(folder, 'Receipt.pdf'))).toBe(false);
});

test('bad input is refused by name, and outside a PDF context the functions do nothing', async () => {
  UIGraphicsBeginPDFPage();
  UIGraphicsAddPDFContextDestinationAtPoint('a', { x: 0, y: 0 });
  expect(await UIGraphicsEndPDFContext()).toBe(null);
  expect(() => UIGraphicsBeginPDFContextToData(rect(0, 0, 10, 14_401))).toThrow('limit of 14400');
  expect(() => UIGraphicsBeginPDFContextToData(new Uint8Array(0), rect(0, 0, 9, 9))).toThrow('bounds.x');
  expect(() => UIGraphicsBeginPDFContextToData(null, { titel: 'a' })).toThrow('"titel"');
  expect(() => UIGraphicsBeginPDFContextToData(null, { allowsPrinting: false })).toThrow('ownerPassword');
  expect(() => UIGraphicsBeginPDFContextToData(null, { userPassword: '🔑' })).toThrow('userPassword may have no emoji');
  await expect(write((context) => context.fillRect(0, 0, 1e30, 1))).rejects.toThrow(/Page 1 .*number: 1e\+30/);
  UIGraphicsBeginPDFContextToData();
  const context = UIGraphicsGetCurrentContext();
  expect(() => context.fillRect(0, 0, 1, 1)).toThrow('UIGraphicsBeginPDFPage');
  UIGraphicsBeginPDFPage();
  expect(() => UIGraphicsSetPDFContextURLForRect('javascript:void 0', rect(0, 0, 1, 1))).toThrow('url must be');
  expect(() => context.getImageData(0, 0, 1, 1)).toThrow('no pixels');
  context.fillRect(NaN, 0, 1, 1);
  context.fillStyle = 'bleu';
  expect(() => context.fillRect(0, 0, 1, 1)).toThrow('fillStyle must be');
  expect(linesOf(await UIGraphicsEndPDFContext())).toEqual([]);
  expect(() => context.fillRect(0, 0, 1, 1)).toThrow('no open page');
});
