import { CATransform3D, CGAffineTransform, UIImageView, UIView } from 'quadkit';
import { describe, expect, test } from 'vitest';
import { errorAt, paint, rect, stage, worstError } from './stage.js';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

describe('edges', () => {
  test.each([
    [1, RED],
    [0.5, [128, 0, 128, 255]],
  ])('a stretched image has no seams at alpha %d', async (alpha, color) => {
    const { screen, add } = await stage(200, 120, { background: 'blue' });
    const parent = add({ layer: { anchorPoint: { x: 0, y: 0 } }, transform: CGAffineTransform.scale(1.37, 1.37) });
    const contentStretch = rect(1 / 3, 1 / 3, 1 / 3, 1 / 3);
    add(
      new UIImageView({ image: paint(30, 30, () => RED), frame: rect(10.3, 10.3, 101, 57), contentStretch, alpha }),
      parent,
    );
    expect(worstError(await screen.snapshot(), rect(15, 15, 137, 77), color)).toBeLessThanOrEqual(1);
  });

  test.each([1, 1.25, 2])('abutting views neither gape nor overlap at scale %d', async (scale) => {
    const { screen, add } = await stage(200, 8, { scale });
    for (let x = 0, i = 0; x < 200; i++) {
      const width = [0.1, 3.5, 7.3, 0.5, 2.25][i % 5];
      add({ frame: rect(x, 0, width, 8), backgroundColor: 'black', alpha: 0.5 });
      x += width;
    }
    expect(worstError(await screen.snapshot(), rect(0, 0, 200 * scale, 8), [128, 128, 128, 255])).toBeLessThanOrEqual(
      1,
    );
  });

  test('a turned edge covers as much as its area, and a hard one has no greys', async () => {
    const { screen, add } = await stage(100, 100, { background: 'black' });
    const view = add({ frame: rect(25, 30, 50, 40), backgroundColor: 'white' });
    view.transform = CGAffineTransform.rotation(0.4);
    const reds = async () => (await screen.snapshot()).data.filter((_, i) => i % 4 === 0);
    const soft = await reds();
    expect(Math.abs(soft.reduce((sum, value) => sum + value / 255, 0) - 2000)).toBeLessThan(3);
    expect(soft.filter((value) => value > 0 && value < 255).length).toBeGreaterThan(100);
    view.layer.allowsEdgeAntialiasing = false;
    expect(new Set(await reds())).toEqual(new Set([0, 255]));
  });

  test('a singular transform draws nothing', async () => {
    const { screen, add } = await stage(40, 40);
    const view = add({ frame: rect(5, 5, 30, 30), backgroundColor: 'red' });
    add({ frame: rect(0, 0, 30, 30), backgroundColor: 'blue' }, view);
    await screen.advance(0);
    view.transform = { a: 1, b: 1, c: 1, d: 1, tx: 0, ty: 0 };
    expect(worstError(await screen.snapshot(), rect(0, 0, 40, 40), WHITE)).toBe(0);
  });
});

describe('sampling', () => {
  test.each([0.25, 1.5, 7])('a sprite never shows its neighbour at scale %d', async (scale) => {
    const { screen, add } = await stage(128, 128, { background: 'black' });
    const contents = paint(32, 16, (x) => (x < 16 ? RED : GREEN));
    const view = add({ layer: { contents, contentsRect: rect(0, 0, 0.5, 1) } });
    for (let x = 0; x < 0.95; x += 0.1) {
      view.frame = rect(x, 0, 16 * scale, 16 * scale);
      const shot = await screen.snapshot();
      expect(worstError(shot, rect(0, 0, 128, 128), [null, 0])).toBe(0);
      expect(shot.pixel(2, 2)).toEqual(RED);
    }
  });

  test('neighbours in an atlas never show, even turned', async () => {
    const { screen, add } = await stage(120, 120, { background: 'black' });
    for (const color of [GREEN, RED, GREEN]) {
      const frame = color === RED ? rect(30, 30, 60, 60) : rect(0, 0, 3, 3);
      const view = add(new UIImageView({ image: paint(3, 3, () => color), frame }));
      if (color === RED) view.transform = CGAffineTransform.rotation(0.3);
    }
    expect(worstError(await screen.snapshot(), rect(10, 10, 110, 110), [null, 0])).toBe(0);
  });

  test.each([
    [
      'turned and shrunk',
      CATransform3D.concat(CATransform3D.scale(0.51, 0.51, 1), CATransform3D.rotation(0.3, 0, 0, 1)),
    ],
    ['skewed', { ...CATransform3D.identity, m21: 0.98, m22: 0.2 }],
    [
      'nearly edge on',
      CATransform3D.concat(CATransform3D.rotation(1.4, 0, 1, 0), { ...CATransform3D.identity, m34: -1 / 80 }),
    ],
  ])('a soft edge that is %s shows no neighbour', async (_, transform) => {
    const { screen, add } = await stage(200, 140, { background: 'black' });
    for (const color of [GREEN, RED, GREEN]) {
      const view = add(new UIImageView({ image: paint(40, 40, () => color) }));
      if (color === RED) Object.assign(view.layer, { position: { x: 120, y: 90 }, transform });
    }
    const shot = await screen.snapshot();
    expect(worstError(shot, rect(41, 41, 159, 99), [null, 0])).toBe(0);
    expect(shot.pixel(120, 90)[0]).toBeGreaterThan(200);
  });

  test('clear pixels leave no dark fringe', async () => {
    const { screen, add } = await stage(100, 50);
    add(new UIImageView({ image: paint(2, 1, (x) => (x ? [0, 0, 0, 0] : WHITE)), frame: rect(0, 0, 100, 50) }));
    expect(worstError(await screen.snapshot(), rect(0, 0, 100, 50), WHITE)).toBeLessThanOrEqual(1);
  });

  test('a snapshot has straight alpha', async () => {
    const { screen, add } = await stage(4, 4, { background: null });
    add({ frame: rect(0, 0, 2, 4), backgroundColor: 'white', alpha: 0.5 });
    const shot = await screen.snapshot();
    expect(errorAt(shot, 0, 0, [255, 255, 255, 128])).toBeLessThanOrEqual(1);
    expect(shot.pixel(3, 0)).toEqual([0, 0, 0, 0]);
  });

  test('a shrunk image is averaged, and with nearest it is not', async () => {
    const { screen, add } = await stage(16, 16);
    const contents = paint(256, 256, (x) => (x % 4 === 0 ? WHITE : [0, 0, 0, 255]));
    const view = add({ frame: rect(0, 0, 16, 16), layer: { contents } });
    expect(worstError(await screen.snapshot(), rect(0, 0, 16, 16), [64, 64, 64])).toBeLessThanOrEqual(1);
    view.layer.minificationFilter = 'nearest';
    expect([0, 255]).toContain((await screen.snapshot()).pixel(5, 5)[0]);
  });

  test('enlarged pixel art keeps its squares', async () => {
    const { screen, add } = await stage(40, 20);
    add({
      frame: rect(0, 0, 40, 20),
      layer: { contents: paint(2, 1, (x) => (x ? BLUE : RED)), magnificationFilter: 'nearest' },
    });
    const shot = await screen.snapshot();
    expect(worstError(shot, rect(0, 0, 20, 20), RED) + worstError(shot, rect(20, 0, 20, 20), BLUE)).toBe(0);
  });

  test('an image wider than the largest texture is drawn whole', async () => {
    const { screen, add } = await stage(5000, 100, { maxTextureSize: 2048 });
    const view = add(new UIImageView({ image: paint(5000, 100, (x) => (x < 2500 ? RED : BLUE)) }));
    const shot = await screen.snapshot();
    expect(view.bounds).toEqual(rect(0, 0, 5000, 100));
    expect(worstError(shot, rect(0, 0, 2490, 100), RED) + worstError(shot, rect(2510, 0, 2490, 100), BLUE)).toBe(0);
  });

  test('caps and content modes hold while bounds animate, and no pixels are uploaded', async () => {
    const { screen, add, cost } = await stage(240, 100);
    const image = paint(30, 30, (x) => (x < 10 ? RED : x < 20 ? GREEN : BLUE));
    const panel = add(new UIImageView({ image, contentStretch: rect(1 / 3, 0, 1 / 3, 1) }));
    const pinned = add(new UIImageView({ image, frame: rect(0, 50, 30, 30), contentMode: 'right' }));
    await screen.advance(0);
    UIView.animate({ duration: 1, curve: 'linear' }, () => {
      panel.frame = rect(0, 0, 230, 30);
      pinned.frame = rect(0, 50, 230, 30);
    });
    expect((await cost(undefined, 0.5)).bytesUploaded).toBeLessThan(500);
    const shot = await screen.snapshot();
    const row = (y, ...xs) => xs.map((x) => shot.pixel(x, y));
    expect(row(15, 0, 9, 10, 119, 120, 129, 130)).toEqual([RED, RED, GREEN, GREEN, BLUE, BLUE, WHITE]);
    expect(row(65, 99, 100, 115, 129, 130)).toEqual([WHITE, RED, GREEN, BLUE, WHITE]);
  });
});

describe('blending', () => {
  test('alpha applies to a group as a whole', async () => {
    const { screen, add } = await stage(40, 40);
    const group = add({ frame: rect(0, 0, 40, 40), alpha: 0.5 });
    add({ frame: rect(0, 0, 30, 30), backgroundColor: 'red' }, group);
    add({ frame: rect(10, 10, 30, 30), backgroundColor: 'blue' }, group);
    expect(errorAt(await screen.snapshot(), 20, 20, [128, 128, 255, 255])).toBeLessThanOrEqual(1);
  });

  test("a view's contents and background fade as one", async () => {
    const { screen, add } = await stage(20, 10);
    const contents = paint(20, 10, (x) => (x < 10 ? BLUE : [0, 0, 0, 0]));
    add({ frame: rect(0, 0, 20, 10), alpha: 0.5, backgroundColor: 'red', layer: { contents } });
    const shot = await screen.snapshot();
    expect(Math.max(errorAt(shot, 5, 5, [128, 128, 255]), errorAt(shot, 15, 5, [255, 128, 128]))).toBeLessThanOrEqual(
      1,
    );
    expect(screen.stats.offscreenPasses).toBe(0);
  });

  test.each([
    ['add', 'black', 'rgba(255,255,255,0.5)', [128, 128, 128, 255]],
    ['multiply', 'rgb(200,100,50)', 'rgb(128,128,255)', [100, 50, 50, 255]],
    ['screen', 'rgb(200,100,0)', 'rgb(128,128,0)', [228, 178, 0, 255]],
    ['multiply', null, 'rgb(10,20,30)', [10, 20, 30, 255]],
  ])('%s onto %s', async (blendMode, background, backgroundColor, color) => {
    const { screen, add } = await stage(8, 8, { background });
    add({ frame: rect(0, 0, 8, 8), backgroundColor, layer: { blendMode } });
    expect(errorAt(await screen.snapshot(), 4, 4, color)).toBeLessThanOrEqual(1);
  });

  test('a wrong opaque flag does not spoil the picture', async () => {
    const { screen, add } = await stage(200, 200, { background: 'blue' });
    add(new UIImageView({ image: paint(200, 200, (x) => (x < 100 ? RED : [0, 0, 0, 0])), opaque: true }));
    expect((await screen.snapshot()).pixel(150, 100)).toEqual(BLUE);
  });
});

describe('clips', () => {
  test('a turned clip', async () => {
    const { screen, add } = await stage(200, 200);
    const clip = add({ frame: rect(50, 50, 100, 100), clipsToBounds: true });
    clip.transform = CGAffineTransform.rotation(Math.PI / 4);
    add({ frame: rect(-150, -150, 400, 400), backgroundColor: 'red' }, clip);
    const shot = await screen.snapshot();
    expect([shot.pixel(100, 35), shot.pixel(55, 55)]).toEqual([RED, WHITE]);
  });

  test('a rounded clip has a smooth arc', async () => {
    const { screen, add } = await stage(100, 100);
    const clip = add({ frame: rect(0, 0, 100, 100), clipsToBounds: true, layer: { cornerRadius: 20 } });
    add({ frame: rect(0, 0, 100, 100), backgroundColor: 'red' }, clip);
    const shot = await screen.snapshot();
    expect([shot.pixel(2, 2), shot.pixel(50, 2), shot.pixel(50, 0)]).toEqual([WHITE, RED, RED]);
    for (let y = 0; y < 20; y++) {
      for (let x = 0; x < 20; x++) {
        const outside = Math.min(1, Math.max(0, Math.hypot(19.5 - x, 19.5 - y) - 19.5));
        expect(Math.abs(shot.pixel(x, y)[1] - outside * 255)).toBeLessThanOrEqual(2);
      }
    }
  });

  test('twelve turned clips within one another leave their intersection, with no offscreen pass', async () => {
    const { screen, add, window } = await stage(160, 160);
    let parent = window;
    for (let i = 0; i < 12; i++) {
      parent = add({ frame: i ? rect(0, 0, 100, 100) : rect(30, 30, 100, 100), clipsToBounds: true }, parent);
      parent.transform = CGAffineTransform.rotation(Math.PI / 24);
    }
    add({ frame: rect(-100, -100, 300, 300), backgroundColor: 'red' }, parent);
    const shot = await screen.snapshot();
    for (let angle = 0; angle < 6.28; angle += 0.1) {
      const at = (radius) =>
        shot.pixel(Math.floor(80 + radius * Math.cos(angle)), Math.floor(80 + radius * Math.sin(angle)));
      expect([at(48), at(52)]).toEqual([RED, WHITE]);
    }
    expect(screen.stats.offscreenPasses).toBe(0);
  });
});

test('siblings are drawn and hit in the order of their depth after 3D transforms', async () => {
  const { screen, add } = await stage(40, 40);
  const carousel = add({ frame: rect(0, 0, 40, 40) });
  const card = (backgroundColor, z) =>
    add(
      { frame: carousel.bounds, backgroundColor, layer: { transform: CATransform3D.translation(0, 0, z) } },
      carousel,
    );
  const [near, far] = [card('red', 50), card('blue', -50)];
  expect((await screen.snapshot()).pixel(20, 20)).toEqual(RED);
  expect(carousel.layer.hitTest({ x: 20, y: 20 })).toBe(near.layer);
  carousel.layer.sublayerTransform = CATransform3D.rotation(Math.PI, 0, 1, 0);
  expect((await screen.snapshot()).pixel(20, 20)).toEqual(BLUE);
  expect(carousel.layer.hitTest({ x: 20, y: 20 })).toBe(far.layer);
});

describe('extremes', () => {
  test('a row 44 million points down a scrolled view lands on its pixel', async () => {
    const { screen, add } = await stage(40, 100);
    const scroll = add({ frame: rect(0, 0, 40, 100), clipsToBounds: true });
    const content = add({ frame: rect(0, 0, 40, 44_000_001), backgroundColor: 'blue' }, scroll);
    add({ frame: rect(0, 43_999_957, 20, 43), backgroundColor: 'red' }, content);
    await screen.advance(0);
    scroll.bounds = rect(0, 43_999_950, 40, 100);
    const shot = await screen.snapshot();
    expect([6, 7, 49, 50, 51].map((y) => shot.pixel(5, y))).toEqual([BLUE, RED, RED, BLUE, WHITE]);
  });

  test.each([1, 0.9999])('a tree 1,000 deep draws and moves at alpha %d', async (alpha) => {
    const { screen, add, window } = await stage(120, 8);
    let view = window;
    for (let i = 0; i < 1000; i++) view = add({ frame: rect(0.1, 0, 4, 8), backgroundColor: 'blue', alpha }, view);
    view.backgroundColor = 'red';
    expect((await screen.snapshot()).pixel(103, 4)[0]).toBeGreaterThan(250);
    expect((await screen.snapshot()).pixel(103, 4)[1]).toBeLessThan(40);
    view.center = { x: 12, y: 4 };
    expect((await screen.snapshot()).pixel(112, 4)[2]).toBeLessThan(40);
  });
});
