import { CATransition, UILabel, UIView } from 'quadkit';
import { expect, test } from 'vitest';
import { errorAt, rect, sequence, stage } from './stage.js';

/** The left and top of all that is dark. */
function inkCorner({ width, data }) {
  const corner = [Infinity, Infinity];
  for (let i = 0; i < data.length / 4; i++) {
    if (data[i * 4] > 128) continue;
    corner[0] = Math.min(corner[0], i % width);
    corner[1] = Math.min(corner[1], Math.floor(i / width));
  }
  return corner;
}

test.each([
  ['left', 0],
  ['center', 0.5],
  ['right', 1],
])("text aligned %s follows a label's bounds while they animate", async (textAlignment, share) => {
  const { screen, add } = await stage(120, 100);
  const label = add(new UILabel({ text: 'HH', textAlignment, frame: rect(0, 0, 40, 20) }));
  const [x, y] = inkCorner(await screen.snapshot());
  UIView.animate({ duration: 1, curve: 'linear' }, () => (label.frame = rect(0, 0, 120, 100)));
  for (const grown of [0, 40, 80]) {
    expect(inkCorner(await screen.snapshot())).toEqual([x + grown * share, y + grown / 2]);
    await screen.advance(0.5);
  }
});

test('a transition starts from what is on screen, even if a subview is halfway through its own', async () => {
  const { screen, add } = await stage(40, 40);
  const outer = add({ frame: rect(0, 0, 40, 40) });
  const inner = add({ frame: rect(0, 0, 20, 20), backgroundColor: 'red' }, outer);
  const dissolve = (view, changes) =>
    UIView.transition({ with: view, type: 'crossDissolve', duration: 1, curve: 'linear' }, changes);
  await screen.advance(0);
  dissolve(inner, () => (inner.backgroundColor = 'blue'));
  await screen.advance(0.5);
  dissolve(outer, () => {});
  expect(errorAt(await screen.snapshot(), 5, 5, [128, 0, 128, 255])).toBeLessThanOrEqual(1);
  await screen.advance(0.5);
  expect(errorAt(await screen.snapshot(), 5, 5, [64, 0, 191, 255])).toBeLessThanOrEqual(1);
  await screen.advance(1);
  expect(errorAt(await screen.snapshot(), 5, 5, [0, 0, 255, 255])).toBe(0);
});

test('a small part of many subviews stays in order through insertions, removals and changes of depth', async () => {
  const { screen, add } = await stage(50, 50);
  const next = sequence(7);
  const below = (limit) => Math.floor(next() * limit);
  const parent = add({ frame: rect(0, 0, 50, 50) });
  const make = (reach) =>
    new UIView({ frame: rect(below(reach), below(reach), 20, 20), backgroundColor: `rgb(${below(256)},0,0)` });
  for (let i = 0; i < 800; i++) add(make(400), parent);
  const changes = [
    (view) => view.removeFromSuperview(),
    (view) => parent.insertSubview(make(50), { above: view }),
    (view) => parent.insertSubview(make(50), { below: view }),
    (view) => parent.sendSubviewToBack(view),
    (view) => (view.frame = rect(below(50), below(50), 20, 20)),
  ];
  for (let frame = 0; frame < 80; frame++) {
    const seen = () => parent.subviews.filter(({ frame }) => frame.x < 50 && frame.y < 50);
    const chosen = seen()[below(seen().length)];
    if (frame >= 50 && frame % 10 === 0) chosen.layer.zPosition = below(2) * 2 - 1;
    else changes[below(changes.length)](chosen);
    const expected = new Uint8Array(50 * 50).fill(255);
    for (const view of seen().sort((a, b) => a.layer.zPosition - b.layer.zPosition)) {
      const { x, y } = view.frame;
      const red = Math.round(view.backgroundColor.red * 255);
      for (let row = y; row < y + 20; row++) expected.fill(red, row * 50 + x, row * 50 + Math.min(50, x + 20));
    }
    const { data } = await screen.snapshot();
    expect(expected.findIndex((red, i) => red !== data[i * 4])).toBe(-1);
  }
});

test("a rasterised layer's transition follows a change outside its bounds, which moves the bitmap's texels", async () => {
  const { screen, add } = await stage(60, 30);
  const { layer } = add({ frame: rect(0, 0, 25, 23), backgroundColor: 'blue' });
  const outlier = add({ frame: rect(0, 70, 40, 10), backgroundColor: 'red' }, layer.delegate);
  Object.assign(layer, { shouldRasterize: true, rasterizationScale: 0.25 });
  await screen.advance(0);
  layer.addAnimation(new CATransition({ type: 'push', duration: 1 }));
  await screen.advance(0.5);
  outlier.frame = rect(0, 70, 10, 10);
  const byDamage = await screen.snapshot();
  screen.$context.resize(60, 30, 1);
  expect(byDamage.data).toEqual((await screen.snapshot()).data);
});
