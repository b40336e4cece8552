import { expect, test } from 'vitest';
import { UILongPressGestureRecognizer, UITapGestureRecognizer, UIView } from 'quadkit';
import { keyboard, touch } from 'quadkit/testing';
import { modelScreen, point, useScreens } from '../views/support.js';

useScreens();

const [A, B] = [point(10, 10), point(90, 90)];

test('options that the drivers do not know are refused', async () => {
  const { screen } = modelScreen();
  const fingers = touch(screen);
  await expect(fingers.drag(A, B, 0.5)).rejects.toThrow('drag: the options must be an object, not 0.5');
  await expect(fingers.drag(A, B, { seconds: 2 })).rejects.toThrow(/drag: each option .*'duration'.*"seconds"/);
  await expect(fingers.tap(A, 2)).rejects.toThrow('tap: the options must be an object');
  await expect(fingers.pinch(A, 2, null)).rejects.toThrow('pinch: the options must be an object');
  await expect(keyboard(screen).press('a', { shift: true })).rejects.toThrow('press: each option');
});

test.each([UITapGestureRecognizer, UILongPressGestureRecognizer])('an action may dispose the screen', async (Class) => {
  const { screen, window } = modelScreen();
  window.addGestureRecognizer(new Class({ action: () => screen.dispose() }));
  const fingers = touch(screen);
  await fingers.tap(A, { duration: 1 });
  await expect(fingers.tap(A)).rejects.toThrow('the screen has been disposed');
});

test.each([
  ['removes its view', ({ view }) => view.removeFromSuperview()],
  ['disposes the screen', ({ screen }) => screen.dispose()],
])('a press is cancelled if its handler %s', async (_, handler) => {
  const { screen, window } = modelScreen();
  const heard = [];
  const view = Object.assign(new UIView({ frame: window.bounds, canBecomeFocused: true }), {
    pressesBegan: () => handler({ screen, view }),
    pressesEnded: () => heard.push('ended'),
    pressesCancelled: () => heard.push('cancelled'),
  });
  window.addSubview(view);
  window.makeKeyAndVisible();
  const keys = keyboard(screen);
  await keys.press('Tab');
  await keys.press('Enter');
  expect(heard).toEqual(['cancelled']);
});
