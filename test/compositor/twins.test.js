import { CATransform3D, UIView } from 'quadkit';
import { expect, test } from 'vitest';
import { paint, rect, sequence, stage } from './stage.js';

const IMAGES = [0, 1].map((i) => paint(8, 8, (x, y) => [i * 200, x * 30, y * 30, x + y > 2 ? 255 : 0]));

/** Two or more values for each property of a layer. */
const CHOICES = {
  contents: [...IMAGES, null],
  bounds: [rect(0, 0, 12, 12), rect(0, 0, 16, 12), rect(0, 0, 12, 16), rect(3, 0, 12, 12), rect(0, 3, 12, 12)],
  contentsGravity: ['resize', 'center'],
  backgroundColor: [null, 'gold', 'teal'],
  opacity: [1, 0.5],
  cornerRadius: [0, 4],
  borderWidth: [0, 1],
  anchorPoint: [
    { x: 0.5, y: 0.5 },
    { x: 0.25, y: 0.25 },
  ],
  transform: [CATransform3D.identity, CATransform3D.scale(-1, 0.5, 1)],
  shadowOpacity: [0, 0, 0, 1],
  hidden: [false, false, false, true],
};

/** Each look is the one before it, at most with one property changed. */
function looks(seed, count) {
  const random = sequence(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let look = Object.fromEntries(Object.entries(CHOICES).map(([key, values]) => [key, values[0]]));
  return Array.from({ length: count }, () => {
    const key = pick(Object.keys(CHOICES));
    return (look = { ...look, [key]: pick(CHOICES[key]) });
  });
}

test.each([
  ['a few', 200],
  ['a crowd', 900],
])('%s of nearly equal siblings are each drawn as they are alone', async (_, count) => {
  const scenes = [await stage(720, 720), await stage(720, 720)];
  const views = scenes.map(({ add }, alone) =>
    Array.from({ length: count }, () => add({}, alone ? add({ frame: rect(0, 0, 720, 720) }) : undefined)),
  );
  for (const seed of [1, 2, 3]) {
    looks(seed, count).forEach((look, i) => {
      const position = { x: 12 + (i % 30) * 24, y: 10 + Math.floor(i / 30) * 24 + seed };
      for (const list of views) Object.assign(list[i].layer, look, { position, shadowRadius: 0 });
    });
    const [together, apart] = [await scenes[0].screen.snapshot(), await scenes[1].screen.snapshot()];
    expect(together.data.some((value) => value < 255)).toBe(true);
    expect(Buffer.compare(together.data, apart.data)).toBe(0);
  }
});

test('equal siblings go by their zPosition', async () => {
  const { screen, add } = await stage(40, 10);
  for (const x of [0, 20]) add({ frame: rect(x, 0, 10, 10), backgroundColor: 'red', layer: { zPosition: 1 } });
  add({ frame: rect(0, 0, 40, 10), backgroundColor: 'blue' });
  const shot = await screen.snapshot();
  expect([5, 15, 25].map((x) => shot.pixel(x, 5)[0])).toEqual([255, 0, 255]);
});

test('views that replace equal ones upload their places alone', async () => {
  const { window, add, cost } = await stage(200, 200);
  const rebuild = (shift) => () => {
    for (const view of window.subviews) view.removeFromSuperview();
    for (let i = 0; i < 2000; i++) {
      add(new UIView({ frame: rect((i + shift) % 190, i / 11, 8, 8), layer: { contents: IMAGES[0] } }));
    }
  };
  await cost(rebuild(0));
  for (const shift of [1, 2, 3]) {
    const { bytesUploaded, quads } = await cost(rebuild(shift));
    expect(quads).toBe(2000);
    // A place is four floats, and whole rows of 512 are sent.
    expect(bytesUploaded).toBeLessThanOrEqual(2048 * 16);
  }
});
