import { expect, test } from 'vitest';
import { decode } from 'fast-png';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';
import { badFiles, BLUE, CLEAR, corners, distance, goodFiles, png, RED } from './image-files.js';

const bytesOf = (files) => Object.fromEntries(Object.entries(files).map(([name, { bytes }]) => [name, bytes]));

test('every format and orientation decodes as it does in Node', async () => {
  const files = goodFiles();
  const page = await openPage({ files: bytesOf(files) });
  const saved = await page.run(async ({ quadkit }, names) => {
    return Promise.all(names.map(async (name) => quadkit.UIImagePNGRepresentation(await quadkit.UIImage.load(name))));
  }, Object.keys(files));
  Object.entries(files).forEach(([name, { colors, size, tolerance }], i) => {
    const pixels = decode(saved[i]);
    expect([pixels.width, pixels.height], name).toEqual(size);
    expect(distance(corners(pixels), colors), name).toBeLessThanOrEqual(tolerance);
  });
  expect(page.errors).toEqual([]);
});

test('every bad file is refused as it is in Node', async () => {
  const files = badFiles();
  const page = await openPage({ files: bytesOf(files) });
  const messages = await page.run(
    ({ quadkit }, names) =>
      Promise.all(
        names.map((name) =>
          quadkit.UIImage.load(name).then(
            () => 'loaded',
            (error) => error.message,
          ),
        ),
      ),
    Object.keys(files),
  );
  Object.entries(files).forEach(([name, { cause }], i) => {
    expect.soft(messages[i]).toContain(`"${name}"`);
    expect.soft(messages[i], name).toMatch(cause);
  });
});

test('names, sheets, copies and JPEG work over HTTP', async () => {
  const sheet = JSON.stringify({
    frames: { a: { frame: { x: 0, y: 0, w: 16, h: 8 } } },
    meta: { image: 'card@2x.png' },
  });
  const page = await openPage({
    scale: 2,
    files: { 'art/card.png': png(), 'art/card@2x.png': png(), 'art/sheet.json': sheet },
  });
  const result = await page.run(async ({ quadkit: { UIImage, UIImageJPEGRepresentation } }) => {
    const bitmap = await createImageBitmap(await (await fetch('art/card.png')).blob());
    const copy = UIImage.fromSource(bitmap);
    bitmap.close();
    return {
      named: (await UIImage.imageNamed('art/card')).scale,
      absent: await UIImage.imageNamed('art/none'),
      error: await UIImage.load('none.png').catch((error) => error.message),
      frame: (await UIImage.loadSheet('art/sheet.json?v=a/b')).images.get('a').size.width,
      jpeg: (await UIImage.load(await UIImageJPEGRepresentation(copy))).size.width,
    };
  });
  expect(result).toEqual({
    named: 2,
    absent: null,
    error: expect.stringMatching(/"none.png".*404/),
    frame: 8,
    jpeg: 32,
  });
});

test('CSS colours are read as Chromium reads them', async () => {
  const page = await openPage();
  const texts = [
    'navy',
    'LightGoldenrodYellow',
    'grey',
    '#1a2b3c',
    '#abcd',
    'rgb(300, -4, 12.4)',
    'rgba(10% 20% 30% / .4)',
    'hsl(2rad 60% 40%)',
    'hsla(700, 30%, 80%, 100%)',
    'hsl(150grad 50 50)',
    'hwb(200 70% 60%)',
    'hwb(20 10% 30%)',
    'color(srgb .2 .4 .6)',
    'color(srgb-linear .2 .001 .6)',
  ];
  const pairs = await page.run(({ quadkit }, texts) => {
    const paint = (style) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.fillStyle = style;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data];
    };
    return texts.map((text) => [paint(text), paint(String(new quadkit.UIColor(text)))]);
  }, texts);
  pairs.forEach(([theirs, ours], i) => expect(distance(theirs, ours), texts[i]).toBeLessThanOrEqual(1));
});

test.each(COMPOSITOR_MODES)('a canvas is live (%s)', async (compositor) => {
  const page = await openPage({ compositor, width: 40, height: 40 });
  const seen = await page.run(async ({ quadkit, createScreen }) => {
    const screen = await createScreen({ clock: 'manual' });
    const context = new OffscreenCanvas(8, 8).getContext('2d');
    const image = quadkit.UIImage.fromSource(context.canvas);
    const window = new quadkit.UIWindow({ screen });
    window.layer.contents = image;
    window.makeKeyAndVisible();
    const seen = [];
    const look = async () => seen.push((await screen.snapshot()).pixel(35, 5));
    await look();
    for (const [color, size] of [
      ['red', 8],
      ['blue', 3],
    ]) {
      context.canvas.width = size;
      context.fillStyle = color;
      context.fillRect(0, 0, size, 4);
      await look();
      image.setNeedsDisplay();
      await look();
    }
    return seen;
  });
  expect(seen).toEqual([CLEAR, CLEAR, RED, RED, BLUE]);
  expect(page.errors).toEqual([]);
});

test.each(COMPOSITOR_MODES)('a video is followed only while it is shown (%s)', async (compositor) => {
  const page = await openPage({ compositor, width: 40, height: 40 });
  const result = await page.run(async ({ quadkit, createScreen }) => {
    const context = Object.assign(document.createElement('canvas'), { width: 16, height: 16 }).getContext('2d');
    const film = setInterval(() => context.fillRect(0, 0, 16, 16), 30);
    const video = Object.assign(document.createElement('video'), { muted: true });
    let early;
    try {
      quadkit.UIImage.fromSource(video);
    } catch (error) {
      early = error.message;
    }
    video.srcObject = context.canvas.captureStream();
    await video.play();
    const nextFrame = () => new Promise(video.requestVideoFrameCallback.bind(video));
    const screen = await createScreen({ clock: 'manual' });
    const window = new quadkit.UIWindow({ screen });
    window.layer.contents = quadkit.UIImage.fromSource(video);
    window.makeKeyAndVisible();
    const shown = [];
    for (const [color, channel] of [
      ['red', 0],
      ['blue', 2],
    ]) {
      context.fillStyle = color;
      let pixel = [0, 0, 0];
      for (let i = 0; i < 100 && pixel[channel] < 200; i++) {
        await nextFrame();
        pixel = (await screen.snapshot()).pixel(20, 20);
      }
      shown.push(pixel);
    }
    window.layer.contents = null;
    const frames = [nextFrame(), nextFrame()];
    let requests = 0;
    video.requestVideoFrameCallback = () => ++requests;
    await Promise.all(frames);
    clearInterval(film);
    return { early, shown, requests };
  });
  expect(result.early).toContain('loadeddata');
  expect(distance(result.shown, [RED, BLUE])).toBeLessThan(30);
  expect(result.requests).toBe(0);
  expect(page.errors).toEqual([]);
});
