import { describe, expect, test } from 'vitest';
import { CATransaction, UIImageView } from 'quadkit';
import { BLUE, GREEN, makeImage, modelScreen, pixelScreen, point, rect, RED, useScreens, WHITE } from './support.js';

useScreens();
const solid = (color, scale) => makeImage(20, 10, () => color, scale);

/** The box around the pixels that are not white. */
function inkOf(shot) {
  const [xs, ys] = [new Set(), new Set()];
  for (let y = 0; y < shot.height; y++) {
    for (let x = 0; x < shot.width; x++) {
      if (shot.pixel(x, y)[1] >= 128) continue;
      xs.add(x);
      ys.add(y);
    }
  }
  return [Math.min(...xs), Math.min(...ys), xs.size, ys.size];
}

describe('a still image', () => {
  test('defaults', () => {
    const view = new UIImageView();
    expect([view.image, view.highlightedImage, view.animationImages, view.highlightedAnimationImages]).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect([view.highlighted, view.userInteractionEnabled, view.isAnimating()]).toEqual([false, false, false]);
    expect([view.animationDuration, view.animationRepeatCount]).toEqual([0, 0]);
    expect(new UIImageView({ userInteractionEnabled: true }).userInteractionEnabled).toBe(true);
  });

  test('sizes the view at first, and later only on request', () => {
    expect(new UIImageView({ image: solid(RED), center: point(0, 0) }).frame).toEqual(rect(-10, -5, 20, 10));
    const view = new UIImageView({ image: solid(RED, 2) });
    view.image = solid(RED);
    expect(view.frame).toEqual(rect(0, 0, 10, 5));
    view.sizeToFit();
    expect(view.recursiveDescription).toBe('UIImageView (0 0 20 10) image=20x10');
  });

  test('gives way to the highlighted image, if there is one', () => {
    const view = new UIImageView({ image: solid(RED), highlighted: true });
    expect(view.layer.contents).toBe(view.image);
    view.highlightedImage = solid(BLUE);
    expect(view.layer.contents).toBe(view.highlightedImage);
  });

  test('bad values are refused by name', () => {
    const bad = {
      image: 'a.png',
      highlightedImage: {},
      highlighted: 1,
      animationImages: [null],
      highlightedAnimationImages: 3,
      animationDuration: -1,
      animationRepeatCount: 0.5,
    };
    for (const [key, value] of Object.entries(bad)) expect(() => new UIImageView({ [key]: value })).toThrow(key);
  });

  test('all 13 content modes place a 20 × 10 image in a 40 × 40 view', async () => {
    const { screen, window } = await pixelScreen();
    const view = new UIImageView({ image: solid(RED), frame: rect(30, 30, 40, 40) });
    window.addSubview(view);
    const boxes = {
      scaleToFill: [30, 30, 40, 40],
      redraw: [30, 30, 40, 40],
      scaleAspectFit: [30, 40, 40, 20],
      scaleAspectFill: [10, 30, 80, 40],
      topLeft: [30, 30, 20, 10],
      top: [40, 30, 20, 10],
      topRight: [50, 30, 20, 10],
      left: [30, 45, 20, 10],
      center: [40, 45, 20, 10],
      right: [50, 45, 20, 10],
      bottomLeft: [30, 60, 20, 10],
      bottom: [40, 60, 20, 10],
      bottomRight: [50, 60, 20, 10],
    };
    for (const [mode, box] of Object.entries(boxes)) {
      view.contentMode = mode;
      expect([view.contentMode, inkOf(await screen.snapshot())]).toEqual([mode, box]);
    }
  });

  test('contentStretch and cap insets keep the ends unscaled', async () => {
    const { screen, window } = await pixelScreen();
    const image = makeImage(21, 4, (x) => (x < 8 ? RED : x > 12 ? BLUE : GREEN));
    const capped = new UIImageView({
      image: image.resizableImageWithCapInsets({ top: 0, left: 10, bottom: 0, right: 10 }),
      frame: rect(0, 10, 100, 4),
    });
    window.addSubview(
      new UIImageView({ image, frame: rect(0, 0, 100, 4), contentStretch: rect(10 / 21, 0, 1 / 21, 1) }),
    );
    window.addSubview(capped);
    const shot = await screen.snapshot();
    for (const y of [2, 12]) expect([7, 8, 91, 92].map((x) => shot.pixel(x, y))).toEqual([RED, GREEN, GREEN, BLUE]);
    capped.image = image;
    expect(capped.contentStretch).toEqual(rect(0, 0, 1, 1));
  });
});

describe('animationImages', () => {
  const frames = () => [solid(RED), solid(GREEN)];

  test('play in turn, as often as asked, and then the image is back', async () => {
    const { screen, window } = await pixelScreen();
    const view = new UIImageView({
      image: solid(BLUE),
      animationImages: frames(),
      animationDuration: 1,
      animationRepeatCount: 2,
    });
    window.addSubview(view);
    view.startAnimating();
    const seen = [];
    for (const step of [0.25, 0.5, 0.5, 0.5, 0.5]) {
      await screen.advance(step);
      seen.push((await screen.snapshot()).pixel(5, 5));
    }
    expect([seen, view.isAnimating()]).toEqual([[RED, GREEN, RED, GREEN, BLUE], false]);
  });

  test('share a cycle evenly, and then complete the transaction that started them', async () => {
    const { screen, window } = await pixelScreen();
    const animationImages = [solid(RED), solid(GREEN), solid(BLUE)];
    const view = new UIImageView({ frame: rect(0, 0, 20, 10), animationImages, animationDuration: 3 });
    view.animationRepeatCount = 1;
    window.addSubview(view);
    let completed = false;
    CATransaction.begin();
    CATransaction.setCompletionBlock(() => (completed = true));
    view.startAnimating();
    CATransaction.commit();
    const seen = [];
    for (const step of [0.25, 1, 1, 1]) {
      await screen.advance(step);
      seen.push([(await screen.snapshot()).pixel(5, 5), completed]);
    }
    expect(seen).toEqual([...[RED, GREEN, BLUE].map((color) => [color, false]), [WHITE, true]]);
  });

  test('follow the highlight, and stop on request', async () => {
    const { screen, window } = await pixelScreen();
    const view = new UIImageView({
      frame: rect(0, 0, 20, 10),
      animationImages: frames(),
      highlightedAnimationImages: [solid(BLUE)],
    });
    window.addSubview(view);
    view.startAnimating();
    await screen.advance(1);
    view.highlighted = true;
    await screen.advance(1);
    expect([(await screen.snapshot()).pixel(5, 5), view.isAnimating()]).toEqual([BLUE, true]);
    view.stopAnimating();
    expect((await screen.snapshot()).pixel(5, 5)).toEqual(WHITE);
  });

  test('run at 30 a second, and outlast time off the screen', async () => {
    const { screen, window } = modelScreen();
    const view = new UIImageView({ animationImages: frames() });
    expect(view.animationDuration).toBeCloseTo(2 / 30);
    view.startAnimating();
    for (let i = 0; i < 2; i++) {
      view.removeFromSuperview();
      await screen.advance(1);
      window.addSubview(view);
      await screen.advance(1);
      expect([view.isAnimating(), view.layer.animationKeys()]).toEqual([true, ['animationImages']]);
    }
    view.animationImages = null;
    expect([view.isAnimating(), view.layer.animationKeys()]).toEqual([false, null]);
  });
});
