/** UIView.animate against Chromium's Web Animations. */
import { UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { createRandom } from './random.js';

const DISTANCE = 1000;
const EASINGS = { linear: 'linear', easeIn: 'ease-in', easeOut: 'ease-out', easeInOut: 'ease-in-out' };

const random = createRandom(7);
const randomCurve = () => [random.real(0, 1), random.real(-0.6, 1.6), random.real(0, 1), random.real(-0.6, 1.6)];

const TIMINGS = [
  ...Object.keys(EASINGS).map((curve) => ({ duration: 1, curve })),
  ...Array.from({ length: 12 }, () => ({ duration: random.real(0.2, 3), curve: randomCurve() })),
  { duration: 0.7, curve: [0, 1, 0, 1] },
  { duration: 0.7, curve: [1, 0, 1, 0] },
  { duration: 0.5, delay: 0.3, curve: 'easeOut' },
  { duration: 0.4, repeatCount: 2.5, curve: 'easeIn', options: ['repeat'] },
  { duration: 0.4, delay: 0.1, repeatCount: 2, curve: 'easeIn', options: ['repeat', 'autoreverse'] },
  { duration: 0.3, repeatCount: 1.5, curve: randomCurve(), options: ['repeat', 'autoreverse'] },
];

let page;
beforeAll(async () => {
  page = await openPage({ withLibrary: false, body: '<div style="position: absolute"></div>' });
});

test.each(TIMINGS)('%j moves a view as Web Animations moves an element', async (timing) => {
  const { duration, delay = 0, curve, repeatCount = 1, options = [] } = timing;
  const reverses = options.includes('autoreverse');
  const iterations = repeatCount * (reverses ? 2 : 1);
  const times = Array.from({ length: 41 }, (_, i) => ((i + 0.37) / 41) * (delay + duration * iterations));

  const expected = await page.playwright.evaluate(
    ({ effect, times, distance }) => {
      const element = document.querySelector('div');
      const animation = element.animate({ transform: ['translateX(0)', `translateX(${distance}px)`] }, effect);
      animation.pause();
      const positions = times.map((time) => {
        animation.currentTime = time * 1000;
        return new DOMMatrix(getComputedStyle(element).transform).e;
      });
      animation.cancel();
      return positions;
    },
    {
      times,
      distance: DISTANCE,
      effect: {
        duration: duration * 1000,
        delay: delay * 1000,
        iterations,
        direction: reverses ? 'alternate' : 'normal',
        easing: EASINGS[curve] ?? `cubic-bezier(${curve})`,
        fill: 'backwards',
      },
    },
  );

  const screen = await createHeadlessScreen({ width: DISTANCE, height: 1, scale: 1 });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen, backgroundColor: 'black' });
  const view = new UIView({
    frame: { x: -2 * DISTANCE, y: 0, width: 2 * DISTANCE, height: 1 },
    backgroundColor: 'white',
  });
  window.addSubview(view);
  window.makeKeyAndVisible();
  await screen.advance(0);
  UIView.animate(timing, () => (view.center = { x: 0, y: 0.5 }));

  for (const [i, time] of times.entries()) {
    await screen.advance(time - (times[i - 1] ?? 0));
    const edge = view.layer.presentationLayer.position.x + DISTANCE;
    expect(Math.abs(edge - expected[i]), `the presentation layer at ${time} s`).toBeLessThan(0.05);

    // The compositor runs its own timeline, so the picture is checked too: the view's right edge ends the white.
    const white = (await screen.snapshot()).data.filter((value, at) => at % 4 === 0 && value > 127).length;
    expect(Math.abs(white - Math.min(DISTANCE, Math.max(0, expected[i]))), `the picture at ${time} s`).toBeLessThan(
      0.55,
    );
  }
});
