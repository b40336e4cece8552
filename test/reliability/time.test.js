import { describe, expect, test } from 'vitest';
import { PATIENTLY, RED, WHITE } from '../hosts/browser-tools.js';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { openScenePage } from './scene.js';

const DAY = 86_400;
const YEAR = 365 * DAY;

/** Runs in the page and in the worker. It moves the steady clock on, as a sleep does where that clock runs through it. */
function oversleep(seconds) {
  const { requestAnimationFrame } = globalThis;
  const now = performance.now.bind(performance);
  performance.now = () => now() + seconds * 1000;
  globalThis.requestAnimationFrame = (callback) => requestAnimationFrame((time) => callback(time + seconds * 1000));
}

/** Likewise, for the system clock. */
function resetDate(seconds) {
  const { now } = Date;
  const shifted = () => now() + seconds * 1000;
  globalThis.Date = new Proxy(Date, {
    get: (target, key) => (key === 'now' ? shifted : target[key]),
    construct: (Target, values) => new Target(...(values.length > 0 ? values : [shifted()])),
  });
  Object.defineProperty(performance, 'timeOrigin', {
    value: performance.timeOrigin + seconds * 1000,
    configurable: true,
  });
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('after a year, each frame of every kind of animation is what it was in the first second', async () => {
    const page = await openScenePage({ compositor });
    const [young, old] = await page.run(async ({ quadkit, state }, year) => {
      const { CAKeyframeAnimation, CASpringAnimation, UIView } = quadkit;
      const { screen, window, box } = await state.open({ clock: 'manual' });
      // This one runs through the whole year, at a pixel a frame.
      UIView.animate({ duration: 1, curve: 'linear', options: ['repeat'] }, () => (box.center = { x: 70, y: 10 }));

      async function film() {
        const stage = new UIView({ frame: { x: 0, y: 20, width: 100, height: 80 } });
        window.addSubview(stage);
        const add = (x, y, Class = UIView) => {
          const view = new Class({ frame: { x, y, width: 24, height: 24 }, backgroundColor: 'teal' });
          return (stage.addSubview(view), view);
        };
        const [eased, sprung, turned, flipped] = [add(0, 0), add(0, 26), add(10, 52), add(50, 52)];
        const scroll = Object.assign(add(76, 52, quadkit.UIScrollView), { contentSize: { width: 24, height: 99 } });
        scroll.addSubview(new UIView({ frame: { x: 0, y: 16, width: 24, height: 8 }, backgroundColor: 'black' }));
        await screen.advance(0);
        UIView.animate({ duration: 0.3 }, () => (eased.center = { x: 80, y: 12 }));
        sprung.layer.addAnimation(new CASpringAnimation({ keyPath: 'position.x', toValue: 60, duration: 1 }));
        turned.layer.addAnimation(new CAKeyframeAnimation({ keyPath: 'transform.rotation.z', values: [0, 2, 1] }));
        UIView.transition({ with: flipped, type: 'flipFromLeft', duration: 0.3 }, () => (flipped.alpha = 0.5));
        scroll.setContentOffset({ x: 0, y: 15 }, true);
        const frames = [];
        for (let frame = 0; frame < 12; frame++) {
          await screen.advance(1 / 60);
          frames.push((await screen.snapshot()).data);
        }
        stage.removeFromSuperview();
        return frames;
      }

      const young = await film();
      await screen.advance(year - quadkit.CACurrentMediaTime(screen));
      return [young, await film()];
    }, YEAR);

    const pixel = (data, x, y) => [...data.subarray((y * 100 + x) * 4, (y * 100 + x + 1) * 4)];
    old.forEach((data, frame) => {
      expect([pixel(data, frame, 10), pixel(data, frame + 1, 10)]).toEqual([WHITE, RED]);
      expect(Math.max(...data.map((level, i) => Math.abs(level - young[frame][i])))).toBeLessThanOrEqual(1);
    });
    expect([await page.run(({ state }) => state.reports), page.errors]).toEqual([[], []]);
  });

  test('a change of the system clock changes nothing, and a sleep loses no completion and replays nothing', async () => {
    const page = await openScenePage({ compositor });
    await page.run(async ({ quadkit, state }, day) => {
      const { screen, box } = await state.open();
      const log = (state.log = []);
      // A pixel takes 1,000 s, so the time that the test itself takes does not show.
      const completion = (finished) => log.push(`moved: ${finished}`);
      quadkit.UIView.animate({ duration: 80_000, curve: 'linear', completion }, () => (box.center = { x: 90, y: 10 }));
      new quadkit.NSTimer({ screen, timeInterval: 15_000, repeats: true, action: () => log.push('repeating timer') });
      new quadkit.NSTimer({ screen, timeInterval: day / 2, action: () => log.push('timer') });
      let last = quadkit.CACurrentMediaTime(screen);
      const action = ({ timestamp }) => {
        if (Math.abs(timestamp - last) > 1000) log.push('display link: a gap');
        last = timestamp;
      };
      new quadkit.CADisplayLink({ screen, action }).addToRunLoop();
    }, DAY);

    async function after(change, seconds) {
      for (const thread of [...page.playwright.workers(), page.playwright]) await thread.evaluate(change, seconds);
      return page.run(async ({ quadkit, state }) => {
        await quadkit.UIView.animate({ duration: 0.05 }, () => (state.window.alpha = 1));
        await state.paints(3);
        return state.log.splice(0);
      });
    }
    async function expectBoxAt(x) {
      const row = (shot) =>
        [x - 2, x + 1, x + 18, x + 21].filter((at) => at >= 0 && at < 100).map((at) => shot.pixel(at, 10));
      const expected = [...(x > 0 ? [WHITE] : []), RED, RED, ...(x < 80 ? [WHITE] : [])];
      await expect.poll(async () => row(await page.screenshot()), PATIENTLY).toEqual(expected);
    }

    expect(await after(resetDate, DAY)).toEqual([]);
    expect(await after(resetDate, -YEAR)).toEqual([]);
    await expectBoxAt(0);
    expect(await after(oversleep, 40_000)).toEqual(['repeating timer', 'display link: a gap']);
    await expectBoxAt(40);
    // It ends 1,000 s after a firing of the repeating timer.
    expect(await after(oversleep, 30_966_000)).toEqual([
      'timer',
      'repeating timer',
      'moved: true',
      'display link: a gap',
    ]);
    await expectBoxAt(80);
    expect(await page.run(({ state }) => state.screen.stats.missedFrames)).toBeLessThan(60 * 1000);
    expect([await page.run(({ state }) => state.reports), page.errors]).toEqual([[], []]);
  });
});
