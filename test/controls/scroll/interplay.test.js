import { describe, expect, test } from 'vitest';
import { UIScrollView, UIView } from 'quadkit';
import { touch } from 'quadkit/testing';
import { modelScreen, point, rect, useScreens } from '../../views/support.js';

useScreens();

function setUp() {
  const { screen, window } = modelScreen({ width: 320, height: 480 });
  const add = (parent, width, height, options) => {
    const view = new UIScrollView({ frame: screen.bounds, contentSize: { width, height }, ...options });
    view.addSubview(new UIView({ frame: rect(0, 0, width, height) }));
    parent.addSubview(view);
    return view;
  };
  const fingers = touch(screen);
  const fling = () => fingers.drag(point(100, 400), point(100, 100), { duration: 0.2 });
  return { screen, window, add, fingers, fling };
}

test('a tap does not strand content that is on its way back from past an edge', async () => {
  const { screen, window, add, fingers } = setUp();
  const list = add(window, 320, 3000, { contentOffset: point(0, -200) });
  list.setContentOffset(point(0, 0), true);
  await screen.advance(0.1);
  await fingers.tap(point(50, 50));
  await screen.advance(1);
  expect(list.contentOffset).toEqual(point(0, 0));
});

describe('a finger that catches a flung list', () => {
  async function caught(width, height, options) {
    const { screen, window, add, fingers, fling } = setUp();
    const outer = add(window, width, height, options);
    const list = add(outer, 320, 9000);
    await fling();
    await screen.advance(0.2);
    return { screen, fingers, outer, list, y: list.contentOffset.y };
  }

  test('turns the page around it by moving sideways', async () => {
    const { screen, fingers, outer, list, y } = await caught(960, 480, { pagingEnabled: true });
    await fingers.drag(point(300, 200), point(60, 220), { duration: 0.2 });
    await screen.advance(3);
    expect(outer.contentOffset).toEqual(point(320, 0));
    // The list follows the finger only until the direction is known.
    expect(Math.abs(list.contentOffset.y - y)).toBeLessThan(3);
    expect([list.tracking, list.dragging, list.decelerating]).toEqual([false, false, false]);
  });

  test.each([
    [960, 480],
    [320, 3000],
  ])('keeps the list by moving along it, inside content of %i by %i', async (width, height) => {
    const { fingers, outer, list, y } = await caught(width, height);
    await fingers.drag(point(100, 300), point(120, 200), { hold: 0.2 });
    expect(outer.contentOffset).toEqual(point(0, 0));
    expect(list.contentOffset.y).toBe(Math.round(y + 100));
  });
});

test.each([false, true])('disposing the screen ends a fling, with the view removed first: %s', async (removed) => {
  const { screen, window, add, fling } = setUp();
  const list = add(window, 320, 3000);
  await fling();
  expect(list.decelerating).toBe(true);
  if (removed) list.removeFromSuperview();
  screen.dispose();
  expect([list.decelerating, list.contentOffset]).toEqual([false, point(0, 290)]);
});
