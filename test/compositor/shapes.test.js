// Shapes that are drawn in parts, or by more than one program, against arithmetic.
import { UIBezierPath, UIImageView } from 'quadkit';
import { expect, test } from 'vitest';
import { paint, rect, sequence, stage, worstError } from './stage.js';

/** Whether a point lies in a rounded rect at the origin. */
function isInside(x, y, width, height, radius) {
  const [dx, dy] = [Math.abs(x - width / 2) - width / 2 + radius, Math.abs(y - height / 2) - height / 2 + radius];
  return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) <= radius;
}

/** That shape under a Gaussian blur, summed over squares of a quarter of a point. */
function blurredAt(x, y, width, height, radius, deviation) {
  let sum = 0;
  for (let v = 0.125; v < height; v += 0.25) {
    if (Math.abs(v - y) > 5 * deviation) continue;
    for (let u = 0.125; u < width; u += 0.25) {
      if (isInside(u, v, width, height, radius)) sum += Math.exp(-((u - x) ** 2 + (v - y) ** 2) / (2 * deviation ** 2));
    }
  }
  return sum / 16 / (2 * Math.PI * deviation ** 2);
}

function shadowOf(x, width, height, radius, shadowRadius) {
  const shadowPath = new UIBezierPath({ roundedRect: rect(0, 0, width, height), cornerRadius: radius });
  const layer = { shadowPath, shadowRadius, shadowOpacity: 1, shadowOffset: { width: 0, height: 0 } };
  return { frame: rect(x, 20, width, height), layer };
}

test.each([
  ['wide', 70, 60, 8, 4],
  ['barely wide', 70, 49, 8, 4],
  ['barely narrow', 70, 47, 8, 4],
  ['low', 60, 8, 4, 6],
  ['tall and thin', 6, 60, 1, 5],
  ['small and round', 14, 14, 7, 6],
])('a %s shadow is its shape under a Gaussian blur', async (_, ...shape) => {
  const { screen, add } = await stage(110, 100);
  add(shadowOf(20, ...shape));
  const shot = await screen.snapshot();
  let worst = 0;
  for (let y = 8; y <= 20 + shape[1] / 2; y += 4) {
    for (let x = 8; x <= 20 + shape[0] / 2; x += 4) {
      const expected = 255 * (1 - blurredAt(x + 0.5 - 20, y + 0.5 - 20, ...shape));
      worst = Math.max(worst, Math.abs(shot.pixel(x, y)[0] - expected));
    }
  }
  // The shader takes an arc for four strips, which shows most in a circle.
  expect(worst).toBeLessThan(3);
});

test('a wide shadow is the same when a narrow one shares its program', async () => {
  const shots = [];
  for (const neighbours of [[], [shadowOf(140, 10, 10, 2, 4)]]) {
    const { screen, add } = await stage(180, 100);
    for (const options of [shadowOf(20, 70, 49, 8, 4), ...neighbours]) add(options);
    const shot = await screen.snapshot();
    shots.push(Array.from({ length: 110 * 100 }, (_, i) => shot.pixel(i % 110, Math.floor(i / 110))[0]));
  }
  expect(shots[1]).toEqual(shots[0]);
});

test.each([
  [1, 200, 80],
  [1.25, 80, 200],
  [2, 201.3, 79.6],
])('a large rounded fill has no seam at scale %d', async (scale, width, height) => {
  const { screen, add } = await stage(220, 220, { scale });
  add({ frame: rect(5.4, 5.5, width, height), backgroundColor: 'black', alpha: 0.5, layer: { cornerRadius: 20 } });
  const shot = await screen.snapshot();
  const wrong = [];
  for (let y = 0; y < shot.height; y++) {
    for (let x = 0; x < shot.width; x++) {
      const [u, v] = [(x + 0.5) / scale - 5.4, (y + 0.5) / scale - 5.5];
      const within = (margin) => isInside(u - margin, v - margin, width - 2 * margin, height - 2 * margin, 20 - margin);
      if (within(1.5) === within(-1.5) && Math.abs(shot.pixel(x, y)[0] - (within(0) ? 127.5 : 255)) > 1)
        wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
});

test('a large rounded fill hides what is behind its middle, and not what is behind a corner', async () => {
  const { screen, add, cost } = await stage(256, 128);
  for (let i = 0; i < 100; i++) add({ frame: rect(50 + i, 50, 8, 8), backgroundColor: 'blue' });
  add({ frame: rect(0, 0, 8, 8), backgroundColor: 'blue' });
  add({ frame: rect(0, 0, 256, 128), backgroundColor: 'red', layer: { cornerRadius: 20 } });
  expect((await cost()).quads).toBeLessThan(10);
  expect((await screen.snapshot()).pixel(2, 2)).toEqual([0, 0, 255, 255]);
});

test.each([20, 57, 130])(
  'a pixel centred on the end of a cap is the later part’s, %d texels into an atlas',
  async (before) => {
    const colors = [
      [255, 0, 0, 255],
      [0, 255, 0, 255],
      [0, 0, 255, 255],
    ];
    const { screen, add } = await stage(60, 60);
    add(new UIImageView({ image: paint(before, 30, () => colors[0]), center: { x: 30, y: 60 } }));
    const image = paint(30, 30, (x) => colors[Math.floor(x / 10)]);
    add(new UIImageView({ image, frame: rect(2.5, 0, 47, 25), contentStretch: rect(1 / 3, 0, 1 / 3, 1) }));
    const shot = await screen.snapshot();
    // The caps end at 12.5 and begin at 39.5.
    const parts = [rect(2, 0, 10, 25), rect(12, 0, 27, 25), rect(39, 0, 10, 25)];
    expect(parts.map((part, i) => worstError(shot, part, colors[i]))).toEqual([0, 0, 0]);
  },
);

test('the caps of a very long stretch keep their last pixels', async () => {
  const colors = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ];
  const { screen, add } = await stage(30, 20, { scale: 2 });
  const image = paint(30, 30, (x) => colors[Math.floor(x / 10)]);
  const contentStretch = rect(1 / 3, 0, 1 / 3, 1);
  add(new UIImageView({ image, frame: rect(0, 0, 40_000, 10), contentStretch }));
  add(new UIImageView({ image, frame: rect(30 - 40_000, 10, 40_000, 10), contentStretch }));
  const shot = await screen.snapshot();
  const pixels = [shot.pixel(19, 10), shot.pixel(20, 10), shot.pixel(39, 30), shot.pixel(40, 30)];
  expect(pixels).toEqual([colors[0], colors[1], colors[1], colors[2]]);
});

test('a faded image is the same when a fill shares its program', async () => {
  const random = sequence(1);
  const image = paint(64, 64, () => [0, 0, 0, 0].map(() => random() * 255));
  const shots = [];
  for (const hidden of [true, false]) {
    const { screen, add } = await stage(140, 100);
    const view = add(new UIImageView({ image, frame: rect(0, 0, 128, 100), contentMode: 'scaleAspectFit' }));
    add({ frame: rect(60, 0, 8, 8), backgroundColor: 'red', hidden });
    const pixels = [];
    for (let i = 1; i < 60; i++) {
      view.alpha = i / 60;
      pixels.push((await screen.snapshot()).data.slice(140 * 4 * 10));
    }
    shots.push(Buffer.concat(pixels));
  }
  expect(shots[0].filter((value, i) => value !== shots[1][i]).length).toBe(0);
});
