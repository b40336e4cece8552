import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';

/** Where a point of an interface shows on a panel of 320×240, for each way of turning it. */
const SHOWN = {
  portrait: (x, y) => [y, 240 - x],
  portraitUpsideDown: (x, y) => [320 - y, x],
  landscapeLeft: (x, y) => [320 - x, 240 - y],
  landscapeRight: (x, y) => [x, y],
};

/** The most by which a pixel of the page differs from the pixel of the upright picture that should show there. */
function worstDifference(shot, upright, orientation) {
  const scale = shot.width / 320;
  let worst = 0;
  for (let y = 0; y < upright.height; y++) {
    for (let x = 0; x < upright.width; x++) {
      const [u, v] = SHOWN[orientation]((x + 0.5) / scale, (y + 0.5) / scale).map((at) => Math.floor(at * scale));
      for (let channel = 0; channel < 3; channel++) {
        const shown = shot.data[(v * shot.width + u) * 4 + channel];
        worst = Math.max(worst, Math.abs(shown - upright.data[(y * upright.width + x) * 4 + channel]));
      }
    }
  }
  return worst;
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('a turned screen shows the upright pixels, and its input and elements turn with it', async () => {
    const scale = compositor === 'main' ? 1.25 : 2;
    const canvas = 'position:absolute;left:50%;top:50%;width:320px;height:240px;transform:translate(-50%,-50%)';
    const page = await openPage({
      compositor,
      width: 320,
      height: 240,
      scale,
      body: `<canvas style="${canvas}"></canvas>`,
    });
    const { mouse } = page.playwright;
    const bounds = await page.run(async ({ quadkit: q, createScreen, state }) => {
      const screen = (state.screen = await createScreen({ clock: 'manual', interfaceOrientation: 'portrait' }));
      class Window extends q.UIWindow {
        touchesBegan([touch]) {
          state.touched = touch.locationInView(null);
        }
      }
      const window = new Window({ screen, backgroundColor: 'white' });
      window.addSubview(new q.UILabel({ text: 'Sharp text', frame: { x: 10, y: 20, width: 100, height: 30 } }));
      state.scroller = new q.UIScrollView({
        frame: { x: 150, y: 10, width: 80, height: 60 },
        contentSize: { width: 80, height: 900 },
        showsVerticalScrollIndicator: false,
      });
      state.field = new q.UITextField({ frame: { x: 20, y: 100, width: 100, height: 30 }, inputView: new q.UIView() });
      window.addSubview(state.scroller);
      window.addSubview(state.field);
      window.addGestureRecognizer(
        new q.UIHoverGestureRecognizer({ action: (hover) => (state.hovered = hover.locationInView(null)) }),
      );
      window.makeKeyAndVisible();
      return screen.bounds;
    });
    expect(bounds).toEqual({ x: 0, y: 0, width: 240, height: 320 });

    for (const [orientation, shown] of Object.entries(SHOWN)) {
      const upright = await page.run(async ({ state }, orientation) => {
        state.screen.interfaceOrientation = orientation;
        state.scroller.contentOffset = { x: 0, y: 0 };
        await state.screen.advance(1);
        const { width, height, data } = await state.screen.snapshot();
        return { width, height, data: new Uint8Array(data) };
      }, orientation);
      await expect
        .poll(async () => worstDifference(await page.screenshot(), upright, orientation), { timeout: 20_000 })
        .toBeLessThanOrEqual(1);

      await mouse.click(...shown(30, 200));
      await mouse.move(...shown(60, 180));
      const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
      expect(await page.run(({ state }) => [state.touched, state.hovered])).toEqual([near(30, 200), near(60, 180)]);

      await mouse.move(...shown(225, 15));
      await mouse.wheel(0, 50);
      const offset = () =>
        page.run(async ({ state }) => (await state.screen.advance(1), state.scroller.contentOffset.y));
      await expect.poll(offset, { timeout: 20_000 }).toBeGreaterThan(0);

      const box = await page.playwright.getByText('Sharp text').boundingBox();
      const [x, y] = shown(60, 35);
      expect({ x: box.x + box.width / 2, y: box.y + box.height / 2 }).toEqual(near(x, y));
      expect(box.width).toBeCloseTo(orientation.startsWith('portrait') ? 30 : 100, 1);
    }

    await page.run(async ({ state }) => {
      state.screen.interfaceOrientation = 'portrait';
      state.field.becomeFirstResponder();
      await state.screen.advance(1);
    });
    // The field shows from (100, 120) to (130, 220), and its text starts at the bottom.
    const element = page.playwright.locator('[data-quadkit-text]');
    const box = await element.boundingBox();
    expect(box).toEqual({ x: 100, y: 120, width: expect.closeTo(30, 0), height: expect.closeTo(100, 0) });
    const padding = await element.evaluate(({ style }) => [style.paddingLeft, style.paddingTop].map(parseFloat));
    const typing = { x: box.x + padding[0], y: box.y + padding[1] };
    expect(Math.abs(typing.x - 110)).toBeLessThan(11);
    expect(Math.abs(typing.y - 220)).toBeLessThan(3);
    expect(await page.run(({ state, canvas }) => (state.screen.dispose(), canvas.style.transform))).toBe(
      'translate(-50%, -50%)',
    );
    expect(page.errors).toEqual([]);
  });

  test('a window takes its image and its animation to a second canvas', async () => {
    const page = await openPage({ compositor, body: '<canvas style="width:100px;height:20px"></canvas>'.repeat(2) });
    const result = await page.run(async ({ quadkit: q, createScreen }) => {
      const first = await createScreen({ clock: 'manual' });
      const second = await createScreen({ clock: 'manual', canvas: document.querySelectorAll('canvas')[1], scale: 2 });
      await second.advance(500);
      const window = new q.UIWindow({ screen: first, hidden: false });
      const image = q.UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) });
      const view = new q.UIImageView({ image, frame: { x: 0, y: 0, width: 4, height: 20 } });
      window.addSubview(view);
      const done = q.UIView.animate({ duration: 1, curve: 'linear' }, () => (view.center = { x: 82, y: 10 }));
      await first.advance(0.25);
      window.screen = second;
      await second.advance(0.25);
      const [left, arrived] = [await first.snapshot(), await second.snapshot()];
      await second.advance(0.5);
      return [second.compositor, left.pixel(22, 10), [79, 80, 87, 88].map((x) => arrived.pixel(x, 10)[0]), await done];
    });
    expect(result).toEqual([compositor, [0, 0, 0, 0], [0, 255, 255, 0], true]);
    expect(page.errors).toEqual([]);
  });
});

describe('the page', () => {
  /** Headless Chromium never hides a page, so the test says what the page's state is, and sends the events. */
  function stagePage({ state }) {
    Object.assign(state, { hidden: false, focused: true, calls: [] });
    Object.defineProperty(document, 'hidden', { get: () => state.hidden });
    document.hasFocus = () => state.focused;
    state.after = async (change, target, event) => {
      Object.assign(state, change);
      target?.dispatchEvent(typeof event === 'string' ? new Event(event) : event);
      await new Promise((resolve) => setTimeout(resolve));
      return state.calls.splice(0).join(' ');
    };
  }

  test('drives the lifecycle, and tells of a new day or a changed clock', async () => {
    const page = await openPage();
    await page.playwright.clock.install({ time: new Date(2030, 0, 1, 23, 50) });
    await page.run(stagePage);
    const steps = await page.run(async ({ quadkit, state }) => {
      const names =
        'DidBecomeActive WillResignActive DidEnterBackground WillEnterForeground WillTerminate SignificantTimeChange';
      const delegate = Object.fromEntries(
        names.split(' ').map((name) => [`application${name}`, () => state.calls.push(name)]),
      );
      await quadkit.UIApplicationMain({ delegate });
      const cached = (type) => new PageTransitionEvent(type, { persisted: true });
      return [
        await state.after(),
        await state.after({ focused: false }, window, 'blur'),
        await state.after({ hidden: true }, document, 'visibilitychange'),
        await state.after({}, document, 'freeze'),
        await state.after({}, document, 'resume'),
        await state.after({ hidden: false, focused: true }, document, 'visibilitychange'),
        await state.after({}, window, cached('pagehide')),
        await state.after({}, window, cached('pageshow')),
      ];
    });
    expect(steps).toEqual([
      'DidBecomeActive',
      'WillResignActive',
      'DidEnterBackground',
      '',
      '',
      'WillEnterForeground DidBecomeActive',
      'WillResignActive DidEnterBackground',
      'WillEnterForeground DidBecomeActive',
    ]);
    const heardIn = async (time) => (await page.playwright.clock.runFor(time), page.run(({ state }) => state.after()));
    expect([await heardIn('05:00'), await heardIn('06:00'), await heardIn('05:00')]).toEqual([
      '',
      'SignificantTimeChange',
      '',
    ]);
    await page.playwright.clock.setSystemTime(new Date(2030, 0, 2, 9, 0));
    expect(await heardIn('02:00')).toBe('SignificantTimeChange');
    expect(await page.run(({ state }) => state.after({}, window, 'pagehide'))).toBe(
      'WillResignActive DidEnterBackground WillTerminate',
    );
    expect(page.errors).toEqual([]);
  });

  test('holds a wake lock while it is visible, and takes a refusal calmly', async () => {
    const page = await openPage();
    await page.run(stagePage);
    const steps = await page.run(async ({ quadkit, state }) => {
      const application = quadkit.UIApplication.sharedApplication;
      let lock;
      const asked = Promise.withResolvers();
      navigator.wakeLock.request = async (type) => {
        asked.resolve(state.calls.push(type));
        if (state.refuses) throw new DOMException('Not now', 'NotAllowedError');
        return (lock = { released: false, release: async () => state.calls.push('release') });
      };
      state.refuses = application.idleTimerDisabled = true;
      await asked.promise;
      const steps = [
        await state.after(),
        await state.after({ refuses: false }, document, 'pointerup'),
        await state.after({}, document, 'pointerup'),
      ];
      lock.released = true;
      steps.push(
        await state.after({ hidden: true }, document, 'visibilitychange'),
        await state.after({ hidden: false }, document, 'visibilitychange'),
      );
      application.idleTimerDisabled = false;
      while (state.calls.length === 0) await new Promise((resolve) => setTimeout(resolve));
      return [...steps, await state.after({}, document, 'visibilitychange')];
    });
    expect(steps).toEqual(['screen', 'screen', '', '', 'screen', 'release']);
    expect(page.errors).toEqual([]);
  });

  test('comes back from a reload by way of localStorage, with a change made at the last moment', async () => {
    const page = await openPage();
    const launch = () =>
      page.run(async ({ quadkit, createScreen, state }) => {
        await createScreen({ clock: 'manual' });
        await quadkit.UIApplicationMain({
          delegate: {
            shouldSaveApplicationState: () => true,
            shouldRestoreApplicationState: () => true,
            willEncodeRestorableStateWithCoder: (_, coder) => coder.encodeObject(state.cart, 'cart'),
            didDecodeRestorableStateWithCoder: (_, coder) => (state.cart = coder.decodeObjectForKey('cart')),
          },
        });
        return state.cart;
      });
    expect(await launch()).toBeUndefined();
    await page.run(({ state }) => (state.cart = ['tea']));
    await page.playwright.reload();
    expect(await launch()).toEqual(['tea']);
    expect(page.errors).toEqual([]);
  });
});
