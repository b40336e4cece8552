import { setErrorHandler, UILabel } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import { afterEach, expect, test } from 'vitest';
import contentModes from '../../examples/pages/content-modes.js';
import focus from '../../examples/pages/focus.js';
import gestures from '../../examples/pages/gestures.js';
import scrolling from '../../examples/pages/scrolling.js';

let screen, errors, fingers;

async function open(page, width = 768, height = 472) {
  errors = [];
  setErrorHandler((error) => errors.push(error));
  screen = await createHeadlessScreen({ width, height, scale: 0.5 });
  fingers = touch(screen);
  page(screen);
  await screen.advance(0);
}

afterEach(() => {
  screen.dispose();
  setErrorHandler(null);
  expect(errors).toEqual([]);
});

const all = (view) => [view, ...view.subviews.flatMap(all)];
const everyView = () => all(screen.windows[0]);
const stageOf = (caption) =>
  everyView().find((view) => view instanceof UILabel && view.text.startsWith(caption)).superview.subviews[0];
const on = (stage, x, y) => stage.convertPoint({ x, y }, { to: null });

test.each([768, 360])('each tile of the gestures page answers its gesture, at a width of %i', async (width) => {
  await open(gestures, width);
  const during = async (caption, moves) => {
    const stage = stageOf(caption);
    moves.forEach(([from], id) => fingers.down(id, on(stage, from, 90)));
    for (const share of [0.5, 1])
      moves.forEach(([from, to], id) => fingers.move(id, on(stage, from + (to - from) * share, 90)));
    await screen.advance(0.5);
    const { transform } = stage.subviews[0];
    moves.forEach((_, id) => fingers.up(id));
    expect(stage.subviews[0].transform).toMatchObject({ a: 1, tx: 0 });
    return transform;
  };
  expect((await during('drag', [[120, 170]])).tx).toBeCloseTo(50);
  expect(
    (
      await during('pinch', [
        [100, 80],
        [140, 160],
      ])
    ).a,
  ).toBeGreaterThan(1.3);
  expect((await during('press', [[120, 120]])).a).toBe(1.5);

  const [tile] = stageOf('tap').subviews;
  await fingers.tap(tile, { count: 2 });
  expect(tile.transform.a).toBeCloseTo(Math.SQRT1_2);

  const deck = stageOf('swipe');
  const front = deck.subviews.at(-1);
  await fingers.drag(on(deck, 150, 90), on(deck, 60, 90), { duration: 0.15 });
  await screen.advance(1);
  expect(deck.subviews.indexOf(front)).toBe(0);

  const [slate] = stageOf('hover').subviews;
  await fingers.drag(on(slate, 20, 20), on(slate, 150, 100), { duration: 0.1 });
  expect(slate.subviews.length).toBeGreaterThan(5);
  await screen.advance(2);
  expect(slate.subviews).toHaveLength(1);
});

test('the scrolling page pages and zooms', async () => {
  await open(scrolling);
  const stage = stageOf('pagingEnabled');
  await fingers.drag(on(stage, 200, 90), on(stage, 60, 90), { duration: 0.2 });
  await screen.advance(2);
  expect(stage.subviews[0].contentOffset.x).toBe(216);
  expect(stage.subviews.slice(1).map(({ alpha }) => alpha === 1)).toEqual([false, true, false, false, false]);

  const [zoomer] = stageOf('pinch').subviews;
  await fingers.pinch(zoomer, 2, { distance: 60, duration: 0.2 });
  expect(zoomer.zoomScale).toBeGreaterThan(1.5);
});

test('arrows carry the focus along a shelf, which keeps it in sight', async () => {
  await open(focus, 400, 400);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter'])
    await keyboard(screen).press(key, { duration: 0.6 });
  const poster = everyView().find(({ focused }) => focused);
  expect(poster.superview.subviews.indexOf(poster)).toBe(2);
  const { x, y, width, height } = poster.convertRect(poster.bounds, { to: null });
  expect(Math.min(x, y, 400 - x - width, 400 - y - height)).toBeGreaterThanOrEqual(0);
});

test('on a phone, a drag that starts on an animating tile scrolls the page', async () => {
  await open(contentModes, 360, 500);
  await fingers.drag(stageOf('scaleAspectFill'), { x: 90, y: 20 }, { duration: 0.2, hold: 0.2 });
  expect(screen.windows[0].subviews[0].contentOffset.y).toBeGreaterThan(100);
});
