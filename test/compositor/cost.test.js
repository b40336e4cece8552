import { CGAffineTransform, UIImageView, UILabel, UIView } from 'quadkit';
import { describe, expect, test } from 'vitest';
import { paint, rect, sequence, stage } from './stage.js';

const swatch = (i, size = 16) => paint(size, size, (x, y) => [i * 30, x * 8, y * 8, x + y > 2 ? 255 : 0]);

async function swarm() {
  const scene = await stage(1280, 720);
  const images = Array.from({ length: 8 }, (_, i) => swatch(i));
  const parent = scene.add({ frame: rect(0, 0, 1280, 720) });
  const random = sequence(1);
  const views = Array.from({ length: 10_000 }, (_, i) =>
    scene.add(new UIImageView({ image: images[i % 8], frame: rect(random() * 1264, random() * 704, 16, 16) }), parent),
  );
  return { ...scene, parent, views };
}

describe('10,000 views over 8 images', () => {
  test('take few draw calls, and cost little to change', async () => {
    const { cost, parent, views } = await swarm();
    const first = await cost();
    expect(first.drawCalls).toBeLessThanOrEqual(4);
    expect(first.quads).toBeGreaterThanOrEqual(10_000);

    for (let i = 0; i < 10; i++) {
      const one = await cost(() => (views[5000].center = { x: 100 + 110 * i, y: 300 }));
      expect(one.frames).toBe(1);
      expect(one.bytesUploaded).toBeLessThan(1000);
      expect(one.pixelsRedrawn).toBeLessThan(1280 * 720 * 0.01);
      expect(one.quads).toBeLessThan(100);
    }
    for (const x of [650, 700, 840]) {
      const all = await cost(() => (parent.center = { x, y: 380 }));
      expect(all.frames).toBe(1);
      expect(all.bytesUploaded).toBeLessThan(1000);
    }
    expect((await cost(() => (parent.transform = CGAffineTransform.rotation(0.1)))).bytesUploaded).toBeLessThan(1000);
    expect(await cost(undefined, 10)).toMatchObject({ frames: 0, drawCalls: 0, pixelsRedrawn: 0, bytesUploaded: 0 });
  });
});

test('a change off the screen, or to the same value, draws nothing', async () => {
  const { add, cost } = await stage(100, 100);
  const shown = add({ frame: rect(10, 10, 20, 20), backgroundColor: 'red' });
  const away = add({ frame: rect(500, 10, 20, 20), backgroundColor: 'red' });
  await cost();
  const { frames } = await cost(() => {
    away.center = { x: 600, y: 0 };
    shown.frame = rect(10, 10, 20, 20);
    shown.backgroundColor = 'red';
  });
  expect(frames).toBe(0);
});

test('scrolling 10,000 subviews draws those in view and uploads little', async () => {
  const { add, cost } = await stage(400, 800);
  const scroll = add({ frame: rect(0, 0, 400, 800), clipsToBounds: true });
  for (let i = 0; i < 10_000; i++) {
    add({ frame: rect((i % 5) * 80, Math.floor(i / 5) * 44, 78, 42), backgroundColor: 'teal' }, scroll);
  }
  await cost();
  for (let step = 1; step <= 40; step++) {
    const frame = await cost(() => (scroll.bounds = rect(0, (step <= 30 ? step : 60 - step) * 17, 400, 800)));
    expect(frame.bytesUploaded).toBeLessThan(1000);
    expect(frame.quads).toBeLessThanOrEqual(5 * 20);
  }
});

test('what opaque views hide is not drawn', async () => {
  const { add, cost } = await stage(256, 256);
  for (let i = 0; i < 200; i++) add(new UIImageView({ image: swatch(i), frame: rect(i, i, 16, 16) }));
  add({ frame: rect(0, 0, 128, 256), backgroundColor: 'red' });
  add({ frame: rect(120, 0, 136, 256), backgroundColor: 'blue' });
  expect((await cost()).quads).toBeLessThanOrEqual(2);
});

test.each([
  ['small', 31, 27, 40, 1],
  ['large', 240, 160, 5, 2],
])('1,000 %s cards take few draw calls and no offscreen pass', async (_, width, height, columns, scale) => {
  const { add, cost } = await stage(1280, 720, { scale });
  const images = Array.from({ length: 40 }, (_, i) => swatch(i, 64));
  for (let i = 0; i < 1000; i++) {
    const frame = rect((i % columns) * (width + 1), Math.floor(i / columns) * (height + 1), width - 3, height - 3);
    const card = add({ frame, backgroundColor: 'white', layer: { cornerRadius: 6, shadowOpacity: 0.4 } });
    const clip = add({ frame: card.bounds, clipsToBounds: true, layer: { cornerRadius: 6, borderWidth: 1 } }, card);
    add(new UIImageView({ image: images[i % 40], frame: rect(0, 0, width, height / 2) }), clip);
    add(new UILabel({ text: `${i}`, frame: rect(2, height / 3, width, height / 2) }), clip);
  }
  const frame = await cost();
  expect(frame.quads).toBeGreaterThan(100);
  expect(frame.drawCalls).toBeLessThanOrEqual(10);
  expect(frame.offscreenPasses).toBe(0);
});

test('a transition draws each of its two pictures once', async () => {
  const { screen, add } = await stage(100, 100);
  const view = add({ frame: rect(10, 10, 80, 80), backgroundColor: 'red' });
  await screen.advance(0);
  UIView.transition({ with: view, type: 'curlUp', duration: 0.5 }, () =>
    add({ frame: view.bounds, backgroundColor: 'blue' }, view),
  );
  for (let i = 0; i < 40; i++) await screen.advance(1 / 60);
  expect(screen.stats).toMatchObject({ offscreenPasses: 2, textures: 0 });
});

describe('a translucent group', () => {
  async function group(secondX) {
    const scene = await stage(300, 200);
    const view = scene.add({ frame: rect(20, 20, 100, 100), alpha: 0.9 });
    scene.add({ frame: rect(0, 0, 50, 50), backgroundColor: 'red' }, view);
    return { ...scene, view, child: scene.add({ frame: rect(secondX, 20, 50, 50), backgroundColor: 'blue' }, view) };
  }

  test('needs no offscreen pass if its contents do not overlap', async () => {
    expect((await (await group(50)).cost()).offscreenPasses).toBe(0);
  });

  test('is drawn offscreen once while it fades and moves', async () => {
    const { screen, view, cost } = await group(20);
    await cost();
    await cost(() => (view.center = { x: 75, y: 80 }));
    UIView.animate({ duration: 1 }, () => {
      view.alpha = 0.2;
      view.center = { x: 200, y: 120 };
    });
    for (let i = 0; i < 70; i++) await screen.advance(1 / 60);
    expect(screen.stats.frames).toBeGreaterThan(55);
    expect(screen.stats.offscreenPasses).toBe(1);
  });

  test('gives its texture back when it is opaque again', async () => {
    const { screen, view, cost } = await group(20);
    expect((await cost()).textures).toBe(1);
    await cost(() => (view.alpha = 1));
    expect(screen.stats).toMatchObject({ textures: 0, textureBytes: 0 });
  });
});

test.each([
  ['plain', {}],
  ['translucent', { alpha: 0.5 }],
])('a crowd that moves, leaves and comes back in a %s parent is drawn as a new screen draws it', async (_, options) => {
  const random = sequence(7);
  const frames = Array.from({ length: 2400 }, () => rect(40 + random() * 20, 40 + random() * 20, 3, 3));
  const build = async () => {
    const scene = await stage(128, 128);
    const parent = scene.add({ frame: rect(0, 0, 128, 128), ...options });
    const color = (i) => `rgb(${i % 256}, 0, ${i >> 4})`;
    return { ...scene, views: frames.map((frame, i) => scene.add({ frame, backgroundColor: color(i) }, parent)) };
  };
  const { screen, views } = await build();
  await screen.advance(0);
  // Only the last few, which come after the crowd's threshold, reach new ground.
  for (const reach of [60, -38, 500, 0, 30]) {
    frames.forEach((frame, i) => {
      const offset = i < 2350 ? 0 : reach;
      views[i].frame = Object.assign(frame, { x: 40 + offset + random() * 20, y: 40 + offset + random() * 20 });
    });
    // Some then move again and again, some leave the screen and return, and some are animated to where they are.
    for (const shift of [9, -7, 3, 0]) {
      for (let i = 1100; i < 2400; i++) views[i].frame = { ...frames[i], x: frames[i].x + shift };
    }
    const parent = views[0].superview;
    for (const view of views.slice(-5)) view.removeFromSuperview();
    for (const view of views.slice(-5)) parent.addSubview(view);
    views[2390].frame = { ...frames[2390], y: 0 };
    void UIView.animate({ duration: 0.1 }, () => (views[2390].frame = frames[2390]));
    await screen.advance(0.2);
    const fresh = await build();
    expect(Buffer.compare((await screen.snapshot()).data, (await fresh.screen.snapshot()).data)).toBe(0);
  }
});
