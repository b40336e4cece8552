import { CGAffineTransform, UIView } from 'quadkit';
import { describe, expect, test, vi } from 'vitest';
import { blocksInteraction } from '../../../src/views/animation/index.js';
import { moveTo, RED, shown, stage, WHITE } from './stage.js';

const linear = { duration: 1, curve: 'linear' };
const x = (view) => shown(view).position.x;

describe('timing', () => {
  test.each([
    [{}, [0.25, 0.75, 1], [75, 125, 150]],
    [{ delay: 1 }, [0.5, 1.5], [50, 100]],
    [{ repeatCount: 1.5 }, [1, 1.25, 1.5], [50, 75, 150]],
    [{ repeatCount: 1.5, options: ['autoreverse'] }, [1.25, 2.5, 3], [125, 100, 150]],
    [{ options: ['repeat'] }, [1000.25], [75]],
    [{ curve: undefined }, [0.25, 0.5], [62.916, 100]],
    [{ curve: undefined, options: ['curveEaseIn'] }, [0.5], [81.536]],
    [{ curve: [0, 0, 0.58, 1] }, [0.5], [118.464]],
    [{ duration: 0, delay: 1 }, [0.5, 1], [50, 150]],
  ])('%j', async (parameters, times, xs) => {
    const { screen, view, pixel } = await stage();
    UIView.animate({ ...linear, ...parameters }, moveTo(view, 150));
    expect([view.center.x, x(view)]).toEqual([150, 50]);
    for (const [i, time] of times.entries()) {
      await screen.advance(time - (times[i - 1] ?? 0));
      expect(x(view)).toBeCloseTo(xs[i], 2);
      expect(await pixel(Math.round(xs[i]), 50)).toEqual(RED);
    }
  });

  test('a spring moves as it does in UIKit', async () => {
    const { screen, view } = await stage();
    UIView.animate({ duration: 0.8, spring: { damping: 0.6 } }, moveTo(view, 150));
    expect(view.layer.animationForKey('position').stiffness).toBeCloseTo(190.214275, 2);
    for (const [step, expected] of [
      [0.15, 130.98],
      [0.15, 159.39],
      [0.15, 151.06],
      [0.15, 149.06],
      [0.2, 150],
    ]) {
      await screen.advance(step);
      expect(Math.abs(x(view) - expected)).toBeLessThan(0.5);
    }
  });

  test('a turning view keeps its size', async () => {
    const { screen, view } = await stage();
    UIView.animate(linear, () => (view.transform = CGAffineTransform.rotation(Math.PI / 2)));
    await screen.advance(0.5);
    const { a, b, c, d } = shown(view).affineTransform;
    for (const value of [a, b, -c, d]) expect(value).toBeCloseTo(Math.SQRT1_2, 9);
  });

  test('a colour that fades in from clear has no dark fringe', async () => {
    const { screen, view, pixel } = await stage();
    view.backgroundColor = null;
    UIView.animate(linear, () => (view.backgroundColor = 'white'));
    await screen.advance(0.5);
    expect(shown(view).backgroundColor).toMatchObject({ red: 1, alpha: 0.5 });
    expect(await pixel(50, 50)).toEqual(WHITE);
  });

  test('a clock that is a year old is as exact, and the screen goes idle afterwards', async () => {
    const { screen, view } = await stage();
    await screen.advance(365 * 86400);
    const completion = vi.fn();
    UIView.animate({ ...linear, duration: 0.3, completion }, moveTo(view, 150));
    await screen.advance(0.1);
    expect(x(view)).toBeCloseTo(83.333, 2);
    await screen.advance(0.2);
    expect(completion.mock.calls).toEqual([[true]]);
    const { frames } = screen.stats;
    await screen.advance(1);
    expect(screen.stats.frames).toBe(frames);
  });

  test('a start date is a time on the clock', async () => {
    const { screen, view } = await stage();
    UIView.animate(linear, () => {
      UIView.setAnimationStartDate(2);
      moveTo(view, 150)();
    });
    await screen.advance(2.5);
    expect(x(view)).toBeCloseTo(100);
  });
});

describe('a change in flight', () => {
  test.each([
    [[], 150],
    [['beginFromCurrentState'], 100],
  ])('a new block with %j replaces the old one', async (options, start) => {
    const { screen, view } = await stage();
    const first = UIView.animate(linear, moveTo(view, 150));
    await screen.advance(0.5);
    const second = UIView.animate({ ...linear, options }, moveTo(view, 0));
    await screen.advance(0.5);
    expect(await first).toBe(false);
    expect(x(view)).toBeCloseTo(start / 2);
    await screen.advance(0.5);
    expect(await second).toBe(true);
  });

  test('outside a block, the animation goes on to the new value', async () => {
    const { screen, view, pixel } = await stage();
    const done = UIView.animate(linear, moveTo(view, 150));
    await screen.advance(0.25);
    moveTo(view, 190)();
    await screen.advance(0.25);
    expect(await pixel(120, 50)).toEqual(RED);
    await screen.advance(0.5);
    expect(await done).toBe(true);
  });

  test('a block of no duration stops it', async () => {
    const { screen, view, pixel } = await stage();
    UIView.animate(linear, moveTo(view, 150));
    await screen.advance(0.25);
    UIView.animate({ duration: 0 }, moveTo(view, 20));
    expect(await pixel(20, 50)).toEqual(RED);
  });
});

describe('a completion fires once, and later', () => {
  test.each([
    ['after a hidden tab', true, ({ view }, go) => go(0.3, moveTo(view, 150))],
    ['with no duration', true, ({ view }, go) => go(0, moveTo(view, 150))],
    ['with no change', true, (_, go) => go(1, () => {})],
    ['for a view on no screen', false, ({ add }, go) => go(1, moveTo(add(null), 150))],
    [
      'when the changes throw',
      true,
      ({ view }, go) => {
        expect(() =>
          go(1, () => {
            moveTo(view, 150)();
            throw new Error('mine');
          }),
        ).toThrow('mine');
        moveTo(view, 10)();
      },
    ],
    [
      'for a view removed in flight',
      false,
      async ({ screen, view }, go, completion) => {
        go(1, moveTo(view, 150));
        await screen.advance(0.5);
        view.removeFromSuperview();
        expect(completion).not.toHaveBeenCalled();
      },
    ],
  ])('%s', async (_, finished, act) => {
    const scene = await stage();
    const completion = vi.fn();
    await act(scene, (duration, changes) => void UIView.animate({ duration, completion }, changes), completion);
    expect(completion).not.toHaveBeenCalled();
    await scene.screen.advance(5);
    expect(completion.mock.calls).toEqual([[finished]]);
    expect(scene.view.layer.animationKeys()).toBeNull();
  });

  test('with no screen at all', async () => {
    expect(await UIView.animate(linear, moveTo(new UIView(), 150))).toBe(false);
    expect(await UIView.animate(linear, () => {})).toBe(true);
  });

  test.each([true, false])('on a disposed screen (started: %s)', async (started) => {
    const { screen, view } = await stage();
    const done = UIView.animate({ ...linear, options: ['repeat'] }, moveTo(view, 150));
    if (started) await screen.advance(0.5);
    screen.dispose();
    expect(await done).toBe(false);
  });

  test('for a view that joins a window before the commit', async () => {
    const { screen, window, add } = await stage();
    const view = add(null);
    const done = UIView.animate(linear, moveTo(view, 150));
    window.addSubview(view);
    await screen.advance(0.5);
    expect(x(view)).toBeCloseTo(100);
    await screen.advance(0.5);
    expect(await done).toBe(true);
  });

  test('after the last of several screens', async () => {
    const [a, b] = [await stage(), await stage()];
    const completion = vi.fn();
    UIView.animate({ ...linear, completion }, () => (a.view.alpha = b.view.alpha = 0));
    await a.screen.advance(2);
    expect(completion).not.toHaveBeenCalled();
    await b.screen.advance(1);
    expect(completion.mock.calls).toEqual([[true]]);
  });

  test('and one that throws is reported', async () => {
    const { screen, view, errors } = await stage();
    const done = UIView.animate({ ...linear, completion: () => JSON.parse('') }, moveTo(view, 150));
    await screen.advance(1);
    expect([await done, errors.splice(0).length]).toEqual([true, 1]);
  });
});

describe('options', () => {
  test('a nested block inherits duration and curve, and an empty one waits for it', async () => {
    const { screen, view } = await stage();
    const completion = vi.fn();
    UIView.animate({ ...linear, completion }, () => UIView.animate({ duration: 9 }, moveTo(view, 150)));
    await screen.advance(0.25);
    expect([x(view), completion.mock.calls]).toEqual([75, []]);
    await screen.advance(0.75);
    expect(completion.mock.calls).toEqual([[true]]);
  });

  test("'layoutSubviews' animates the layout", async () => {
    const { screen, view, add } = await stage();
    const child = add(view);
    view.layoutSubviews = () => moveTo(child, view.bounds.width)();
    await screen.advance(0);
    const grow = () => (view.bounds = { x: 0, y: 0, width: 110, height: 10 });
    UIView.animate({ ...linear, options: ['layoutSubviews'] }, grow);
    await screen.advance(0.5);
    expect(x(child)).toBeCloseTo(60);
  });

  test("a view takes no touches unless 'allowUserInteraction' is given", async () => {
    const { screen, view, add } = await stage();
    const other = add();
    UIView.animate(linear, moveTo(view, 150));
    UIView.animate({ ...linear, options: ['allowUserInteraction'] }, moveTo(other, 150));
    expect([view, other].map(blocksInteraction)).toEqual([true, false]);
    await screen.advance(1);
    expect(blocksInteraction(view)).toBe(false);
  });

  test('performWithoutAnimation', async () => {
    const { view } = await stage();
    UIView.animate(linear, () => UIView.performWithoutAnimation(moveTo(view, 150)));
    expect([x(view), UIView.areAnimationsEnabled()]).toEqual([150, true]);
  });

  test.each([
    [{}, /duration/],
    [{ duration: 1, delay: NaN }, /delay/],
    [{ duration: 1, curve: 'bouncy' }, /curve/],
    [{ duration: 1, curve: [2, 0, 1, 1] }, /curve\[0\]/],
    [{ duration: 1, options: ['loop'] }, /options/],
    [{ duration: 1, spring: { damping: 0 } }, /spring.damping/],
  ])('%j is refused before any change', (parameters, message) => {
    const changes = vi.fn();
    expect(() => UIView.animate(parameters, changes)).toThrow(message);
    expect(changes).not.toHaveBeenCalled();
  });

  test('a cross dissolve starts from the picture just before it', async () => {
    const { screen, view, pixel } = await stage();
    view.backgroundColor = 'blue';
    UIView.transition({ with: view, type: 'crossDissolve', ...linear }, () => (view.backgroundColor = 'red'));
    await screen.advance(0.5);
    (await pixel(50, 50)).forEach((value, i) => expect(Math.abs(value - [128, 0, 128, 255][i])).toBeLessThan(2));
    await screen.advance(0.5);
    expect(await pixel(50, 50)).toEqual(RED);
  });
});
