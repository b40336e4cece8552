import { CACurrentMediaTime, NSTimer, UIView } from 'quadkit';
import { expect, test } from 'vitest';
import { stage } from '../compositor/stage.js';

test('timers fire at their times, draw nothing meanwhile, and stop', async () => {
  const { screen, cost } = await stage(8, 8);
  await screen.advance(1);
  const log = [];
  const note = (name) => () => log.push([name, CACurrentMediaTime(screen)]);
  const once = new NSTimer({ screen, timeInterval: 3, action: note('once') });
  const again = new NSTimer({ screen, timeInterval: 2, repeats: true, action: note('again') });
  expect((await cost(undefined, 4.5)).frames).toBe(0);
  expect([once.valid, again.valid]).toEqual([false, true]);
  again.fire();
  again.invalidate();
  await screen.advance(10);
  expect(log).toEqual([
    ['again', 3],
    ['once', 4],
    ['again', 5],
    ['again', 5.5],
  ]);
  expect(() => new NSTimer({ screen, timeInterval: NaN, action() {} })).toThrow(/timeInterval must be a finite number/);
});

test("a view's options can hold its layer's", () => {
  const view = new UIView({
    frame: { x: 10, y: 10, width: 20, height: 20 },
    layer: { cornerRadius: 4, anchorPoint: { x: 0, y: 0 } },
  });
  expect([view.layer.cornerRadius, view.center]).toEqual([4, { x: 10, y: 10 }]);
  expect(() => new UIView({ layer: { radius: 3 } })).toThrow(/layer.radius is not a writable property/);
  expect(() => new UIView({ layer: 3 })).toThrow(/layer must be an object/);
});
