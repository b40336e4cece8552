import {
  UIApplicationDidReceiveMemoryWarningNotification,
  UIImage,
  UIImageView,
  UINotificationCenter,
  UIView,
} from 'quadkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { rect, stage } from '../compositor/stage.js';

const MIB = 1 << 20;

function grey(side, level) {
  const data = new Uint8Array(side * side * 4);
  new Uint32Array(data.buffer).fill(0xff000000 + level * 0x010101);
  return UIImage.fromPixels({ width: side, height: side, data });
}

const picture = (side, level, x, y = 0) => new UIImageView({ image: grey(side, level), frame: rect(x, y, side, side) });

/** `stage`, with a count of memory warnings and the GL context. */
async function watchedStage(...options) {
  const seen = { warnings: 0 };
  const name = UIApplicationDidReceiveMemoryWarningNotification;
  onTestFinished(UINotificationCenter.default.addObserver(name, () => seen.warnings++));
  const parts = await stage(...options);
  return { ...parts, seen, gl: parts.screen.$context.sink.options.gl };
}

/** Makes the GPU refuse, as the specification says it does, the textures for which `refuses(width, height)` holds. */
function limitMemory(gl, refuses) {
  const { texStorage2D, getError } = gl;
  // The context goes on to the next test's screen.
  onTestFinished(() => void Object.assign(gl, { texStorage2D, getError }));
  const calls = { getError: 0 };
  let failed = false;
  gl.texStorage2D = (target, levels, format, width, height) => {
    if (refuses(width, height)) failed = true;
    else texStorage2D.call(gl, target, levels, format, width, height);
  };
  gl.getError = () => {
    calls.getError++;
    if (!failed) return getError.call(gl);
    failed = false;
    return gl.OUT_OF_MEMORY;
  };
  return calls;
}

describe('the texture budget', () => {
  test('a scene that outgrows it is drawn, and warns once each time that it does', async () => {
    const { screen, add, cost, seen } = await watchedStage(400, 40, { textureBudget: 3.5 * MIB });
    const caret = add({ frame: rect(0, 0, 1, 1), backgroundColor: 'red' });
    for (const episode of [1, 2]) {
      const views = [];
      // Each shows only a corner, so no frame's damage takes in all of them.
      for (let i = 0; i < 6; i++) {
        const port = add({ frame: rect(20 + i * 20, 0, 10, 10), clipsToBounds: true });
        views.push(add(picture(512, i * 30, 0), port));
        await screen.advance(0);
        expect(seen.warnings).toBe(i < 3 ? episode - 1 : episode);
      }
      for (let i = 0; i < 4; i++) {
        const { bytesUploaded } = await cost(() => (caret.hidden = !caret.hidden), 60);
        expect(bytesUploaded).toBeLessThan(MIB);
      }
      const shot = await screen.snapshot();
      expect(views.map((_, i) => shot.pixel(25 + i * 20, 5)[0])).toEqual([0, 30, 60, 90, 120, 150]);
      expect(seen.warnings).toBe(episode);
      for (const view of views) view.superview.removeFromSuperview();
      await screen.advance(0);
      expect(screen.stats.textureBytes).toBeLessThanOrEqual(3.5 * MIB);
    }
  });

  test('what is out of view goes first, the least recently drawn before the rest', async () => {
    const { screen, add, cost, seen } = await watchedStage(16, 16, { textureBudget: 3 * MIB });
    const views = [0, 1, 2, 3].map((i) => Object.assign(add(picture(512, i * 30, 0)), { hidden: true }));
    const uploads = async (shown) =>
      Math.floor((await cost(() => views.forEach((view, i) => (view.hidden = i !== shown)))).bytesUploaded / MIB);
    const counts = [];
    for (const shown of [0, 1, 2, 0, 3, 0, 2, 1]) counts.push(await uploads(shown));
    expect(counts).toEqual([1, 1, 1, 0, 1, 0, 0, 1]);
    expect([screen.stats.textureBytes, seen.warnings]).toEqual([3 * MIB, 0]);
  });

  test('atlases that each hold one image in view are packed together', async () => {
    const { screen, add, seen } = await watchedStage(400, 16, { textureBudget: MIB });
    for (let i = 0; i < 20; i++) {
      add(picture(8, i * 10, i * 10));
      const passing = Array.from({ length: 12 }, () => add(picture(60, 255, 300)));
      await screen.advance(0);
      expect(screen.stats.textureBytes).toBeLessThanOrEqual(MIB);
      for (const view of passing) view.hidden = true;
    }
    screen.windows[0].backgroundColor = 'red';
    const shot = await screen.snapshot();
    for (let i = 0; i < 20; i++) expect(shot.pixel(i * 10 + 4, 4)).toEqual([i * 10, i * 10, i * 10, 255]);
    expect(seen.warnings).toBe(0);
  });

  test('backing stores, offscreen pictures and blurs count, and come back the same', async () => {
    class Drawn extends UIView {
      drawRect(_, context) {
        context.fillStyle = `rgb(${this.tag * 12} 0 0)`;
        context.fillRect(10, 10, 100, 100);
      }
    }
    const { screen, add, seen } = await watchedStage(64, 64, { textureBudget: 3 * MIB });
    const scroll = add({ frame: rect(0, 0, 64, 64) });
    for (let i = 0; i < 12; i++) {
      const { layer } = add(new Drawn({ tag: i, frame: rect(0, i * 500, 400, 400) }), scroll);
      if (i % 3 === 0) layer.shouldRasterize = true;
      else if (i % 3 === 1) layer.shadowOpacity = 0.8;
    }
    const shots = [];
    for (let step = 0; step < 24; step++) {
      scroll.bounds = rect(0, (step % 12) * 500, 64, 64);
      shots.push(Buffer.from((await screen.snapshot()).data));
      expect(screen.stats.textureBytes).toBeLessThanOrEqual(3 * MIB);
      expect(shots[step][(32 * 64 + 32) * 4]).toBe((step % 12) * 12);
      expect(shots[step].equals(shots[step % 12])).toBe(true);
    }
    expect(seen.warnings).toBe(0);
  });
});

describe('a GPU that refuses memory', () => {
  test('is given back what is out of view, and asked again in the same frame', async () => {
    const { screen, add, seen, gl } = await watchedStage(16, 16);
    limitMemory(gl, (width) => width === 512 && screen.stats.textureBytes >= 4 * MIB);
    let view;
    for (let i = 0; i < 12; i++) {
      if (view) view.hidden = true;
      view = add(picture(512, i * 20, 0));
      expect((await screen.snapshot()).pixel(8, 8)).toEqual([i * 20, i * 20, i * 20, 255]);
    }
    expect(seen.warnings).toBe(1);
  });

  test('gets smaller textures while it must, and sharp ones a minute later', async () => {
    const { screen, add, seen, gl } = await watchedStage(16, 16);
    let short = true;
    limitMemory(gl, (width, height) => short && width * height > 300 * 300);
    add(picture(1024, 99, 0));
    await screen.advance(0);
    expect([screen.stats.textureBytes, seen.warnings]).toEqual([256 * 256 * 4, 1]);
    await screen.advance(61);
    expect((await screen.snapshot()).pixel(8, 8)).toEqual([99, 99, 99, 255]);
    short = false;
    await screen.advance(61);
    expect([screen.stats.textureBytes, seen.warnings]).toEqual([4 * MIB, 1]);
  });

  test('altogether stops nothing, and the picture returns with the memory', async () => {
    const { screen, add, gl } = await watchedStage(16, 16);
    let short = true;
    limitMemory(gl, () => short);
    const view = add(picture(400, 99, 0));
    const done = UIView.animate({ duration: 1 }, () => (view.center = { x: 100, y: 100 }));
    await screen.advance(2);
    expect(await done).toBe(true);
    short = false;
    await screen.advance(61);
    expect((await screen.snapshot()).pixel(8, 8)).toEqual([99, 99, 99, 255]);
  });

  test('is asked about it only after an allocation, and at most once a second', async () => {
    const { screen, add, gl } = await watchedStage(16, 16);
    const view = add(picture(400, 0, 0));
    await screen.advance(0);
    const calls = limitMemory(gl, () => false);
    for (let i = 0; i < 60; i++) {
      view.center = { x: i, y: 0 };
      await screen.advance(1 / 60);
    }
    expect(calls.getError).toBe(0);
    for (let i = 0; i < 120; i++) {
      view.image = grey(400, i);
      await screen.advance(1 / 60);
    }
    expect(calls.getError).toBeGreaterThan(0);
    expect(calls.getError).toBeLessThanOrEqual(9 + 2);
  });
});

test('an image that is no longer shown keeps its texture for a minute', async () => {
  const { screen, add } = await stage(16, 16);
  const [first, second] = [grey(512, 10), grey(512, 20)];
  const view = add(new UIImageView({ image: first }));
  const show = async (image, seconds) => {
    view.image = image;
    await screen.advance(seconds);
    return screen.stats.bytesUploaded;
  };
  await show(first, 3600);
  const uploaded = await show(second, 59);
  expect((await show(first, 61)) - uploaded).toBeLessThan(MIB);
  const { textureBytes } = screen.stats;
  view.alpha = 0.5;
  await screen.advance(0);
  expect(textureBytes - screen.stats.textureBytes).toBe(MIB);
  await show(second, 0);
  view.alpha = 1;
  expect((await screen.snapshot()).pixel(8, 8)[0]).toBe(20);
});
