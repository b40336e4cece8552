import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { BLUE, openScreenPage, PATIENTLY, RED, WHITE } from './browser-tools.js';

describe.each(COMPOSITOR_MODES)('a screen in a browser, compositor: %s', (compositor) => {
  test('says where it composites, and shows its picture', async () => {
    const page = await openScreenPage({ compositor });
    expect(await page.run(async ({ state }) => (await state.open()).screen.compositor)).toBe(compositor);
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(RED);
    expect(page.errors).toEqual([]);
  });

  test('with the manual clock it draws only when told, and advance resolves once it has', async () => {
    const page = await openScreenPage({ compositor });
    const seen = await page.run(async ({ quadkit, state }) => {
      const { screen, box } = await state.open({ clock: 'manual' });
      quadkit.UIView.animate({ duration: 1, curve: 'linear' }, () => (box.center = { x: 90, y: 10 }));
      await state.sleep(0.2);
      const frames = [screen.stats.frames];
      await screen.advance(0.5);
      frames.push(screen.stats.frames);
      const shot = await screen.snapshot();
      return { frames, pixels: [39, 40, 59, 60].map((x) => shot.pixel(x, 10)) };
    });
    expect(seen).toEqual({ frames: [1, 2], pixels: [WHITE, RED, RED, WHITE] });
  });

  test('a still scene does nothing, and one change is one frame', async () => {
    const page = await openScreenPage({ compositor });
    const frames = await page.run(async ({ quadkit, state }) => {
      const { box, screen } = await state.open();
      await quadkit.UIView.animate({ duration: 0.1 }, () => (box.alpha = 0.5));
      box.alpha = 1;
      await screen.snapshot();
      await state.paints(3);
      await state.sleep(1.3);
      return screen.stats.frames;
    });
    await page.startCounting();
    await page.run(({ state }) => state.sleep(1));
    for (const counts of await page.counts()) {
      expect(counts).toEqual({ frameRequests: 0, timers: 0, glCalls: 0, messages: 0 });
    }
    const after = await page.run(async ({ state }, frames) => {
      state.box.backgroundColor = 'blue';
      await state.until(() => state.screen.stats.frames > frames);
      await state.sleep(0.3);
      return state.screen.stats.frames;
    }, frames);
    expect(after).toBe(frames + 1);
    for (const counts of await page.counts()) expect(counts.frameRequests).toBe(1);
    expect(await page.shownPixel(10, 10)).toEqual(BLUE);
  });

  test('in a hidden tab an animation completes once, misses no frames, and comes back at its end', async () => {
    const page = await openScreenPage({ compositor });
    const seen = await page.run(async ({ quadkit, state }) => {
      const { screen, box } = await state.open();
      await state.paints();
      const { requestAnimationFrame } = globalThis;
      const setHidden = (hidden) => {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        globalThis.requestAnimationFrame = hidden ? () => 1e9 : requestAnimationFrame;
        document.dispatchEvent(new Event('visibilitychange'));
      };
      // A busy machine can miss frames while the screen starts.
      await screen.snapshot();
      const { missedFrames } = screen.stats;
      const completions = [];
      const completion = (finished) => completions.push(finished);
      const done = quadkit.UIView.animate({ duration: 0.3, completion }, () => (box.center = { x: 90, y: 90 }));
      setHidden(true);
      await done;
      await state.sleep(0.5);
      setHidden(false);
      await state.paints();
      return { completions, missed: screen.stats.missedFrames - missedFrames };
    });
    expect(seen).toEqual({ completions: [true], missed: 0 });
    await expect.poll(() => page.shownPixel(99, 99), PATIENTLY).toEqual(RED);
  });

  test('a blocked page misses the frames of a display link, and a still one misses none', async () => {
    const page = await openScreenPage({ compositor });
    const missed = await page.run(async ({ quadkit, state }) => {
      const { screen, box } = await state.open();
      // A busy machine can miss frames while the screen starts.
      await state.paints(10);
      await screen.snapshot();
      const { missedFrames } = screen.stats;
      state.block(0.2);
      box.alpha = 0.5;
      await state.paints();
      await screen.snapshot();
      const still = screen.stats.missedFrames - missedFrames;
      let ticks = 0;
      const action = () => {
        box.center = { x: ticks++, y: 10 };
        if (ticks === 3) state.block(1.1);
      };
      new quadkit.CADisplayLink({ screen, action }).addToRunLoop();
      await state.until(() => ticks > 6);
      await screen.snapshot();
      return { still, blocked: screen.stats.missedFrames - missedFrames };
    });
    expect(missed.still).toBe(0);
    expect(missed.blocked).toBeGreaterThan(30);
  });

  test.each(['display', 'manual'])('a lost context comes back with the same frame, clock: %s', async (clock) => {
    const page = await openScreenPage({ compositor });
    await page.run(async ({ quadkit, state }, clock) => {
      const { screen, window } = await state.open({ clock });
      const source = Object.assign(document.createElement('canvas'), { width: 10, height: 10 });
      source.getContext('2d').fillRect(2, 2, 6, 6);
      const pixels = { width: 2, height: 1, data: new Uint8Array([0, 200, 0, 255, 0, 0, 200, 128]) };
      const group = new quadkit.UIView({ frame: { x: 0, y: 30, width: 100, height: 70 }, alpha: 0.7 });
      group.layer.shouldRasterize = true;
      group.addSubview(new quadkit.UILabel({ text: 'Kept', frame: { x: 0, y: 0, width: 90, height: 30 } }));
      [quadkit.UIImage.fromPixels(pixels), quadkit.UIImage.fromSource(source)].forEach((image, i) =>
        group.addSubview(new quadkit.UIImageView({ image, frame: { x: i * 40, y: 20, width: 40, height: 40 } })),
      );
      window.addSubview(group);
      await screen.snapshot();
    }, clock);
    await expect.poll(() => page.shownPixel(60, 70), PATIENTLY).not.toEqual(WHITE);
    const shown = async () => Buffer.from((await page.screenshot()).data).toString('base64');
    const before = await shown();
    for (let round = 0; round < 2; round++) {
      await page.run(({ state }) => state.setContextLost(state.screen, true));
      await expect(page.run(({ state }) => state.screen.snapshot())).rejects.toThrow('the WebGL context is lost');
      await page.run(({ state }) => state.setContextLost(state.screen, false));
      await expect.poll(async () => (await shown()) === before, PATIENTLY).toBe(true);
    }
    expect(page.errors).toEqual([]);
  });

  test('animations, changes and resizing go on while the context is lost', async () => {
    const page = await openScreenPage({ compositor });
    const finished = await page.run(async ({ quadkit, state, canvas }) => {
      const { screen, window } = await state.open();
      state.spin();
      const done = quadkit.UIView.animate({ duration: 0.3 }, () => (window.backgroundColor = 'blue'));
      await state.paints();
      await state.setContextLost(state.screen, true);
      const finished = await done;
      const image = quadkit.UIImage.fromPixels({ width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) });
      window.addSubview(new quadkit.UIImageView({ image, frame: { x: 150, y: 0, width: 20, height: 20 } }));
      canvas.style.width = '200px';
      await state.paints(3);
      const { frames } = screen.stats;
      await state.setContextLost(state.screen, false);
      await state.until(() => screen.stats.frames > frames + 10);
      return finished;
    });
    expect(finished).toBe(true);
    const shot = await page.screenshot();
    expect([shot.pixel(160, 10), shot.pixel(199, 99)]).toEqual([RED, BLUE]);
    expect(page.errors).toEqual([]);
  });

  test('a canvas and a video are shown live, with their alpha', async () => {
    const page = await openScreenPage({ compositor });
    const pixels = await page.run(async ({ quadkit, state }) => {
      const { screen, window } = await state.open();
      const source = Object.assign(document.createElement('canvas'), { width: 16, height: 16 });
      const context = source.getContext('2d');
      const paint = (color) => {
        context.clearRect(0, 0, 16, 16);
        context.fillStyle = color;
        context.fillRect(0, 0, 16, 8);
      };
      paint('rgb(0 0 255 / 0.2)');
      const image = quadkit.UIImage.fromSource(source);
      window.addSubview(new quadkit.UIImageView({ image, frame: { x: 30, y: 0, width: 16, height: 16 } }));
      const at = async (x, y) => (await screen.snapshot()).pixel(x, y);
      const pixels = [await at(35, 2), await at(35, 13)];
      paint('blue');
      image.setNeedsDisplay();
      pixels.push(await at(35, 2));

      const video = Object.assign(document.createElement('video'), { muted: true, srcObject: source.captureStream() });
      let color = 'blue';
      setInterval(() => paint(color), 30);
      await video.play();
      const film = quadkit.UIImage.fromSource(video);
      window.addSubview(new quadkit.UIImageView({ image: film, frame: { x: 60, y: 0, width: 16, height: 16 } }));
      await state.until(async () => (await at(65, 2))[0] < 30);
      color = 'red';
      await state.until(async () => (await at(65, 2))[2] < 30);
      return pixels;
    });
    expect(pixels).toEqual([[204, 204, 255, 255], WHITE, BLUE]);
    expect(page.errors).toEqual([]);
  });

  test('dispose leaves no listener, observer, frame, timer or worker', async () => {
    const page = await openScreenPage({ compositor });
    await page.run(async ({ state }) => {
      const { observe, disconnect } = ResizeObserver.prototype;
      const { matchMedia } = globalThis;
      Object.assign(globalThis, { observers: new Set(), queries: [] });
      ResizeObserver.prototype.observe = function (...values) {
        globalThis.observers.add(this);
        observe.apply(this, values);
      };
      ResizeObserver.prototype.disconnect = function () {
        globalThis.observers.delete(this);
        disconnect.call(this);
      };
      globalThis.matchMedia = (text) => globalThis.queries[globalThis.queries.push(matchMedia(text)) - 1];
      await state.paints();
    });
    const cdp = await page.playwright.context().newCDPSession(page.playwright);
    const listeners = async () => {
      const expression = `[window, document, document.querySelector('canvas'), ...queries]
        .flatMap((target) => Object.values(getEventListeners(target)).flat()).length + observers.size`;
      return (await cdp.send('Runtime.evaluate', { expression, includeCommandLineAPI: true })).result.value;
    };
    const before = await listeners();
    await page.run(async ({ state }) => {
      (await state.open()).spin();
      await state.paints(3);
    });
    expect(await listeners()).toBeGreaterThan(before);
    const textures = await page.run(async ({ state }) => {
      state.screen.dispose();
      state.screen.dispose();
      await state.sleep(0.1);
      return state.screen.stats.textures;
    });
    expect([textures, await listeners()]).toEqual([0, before]);
    await expect.poll(() => page.playwright.workers().length, PATIENTLY).toBe(0);
    await page.startCounting();
    await page.run(({ state, canvas }) => ((canvas.style.width = '50px'), state.sleep(0.3)));
    expect(await page.counts()).toEqual([{ frameRequests: 0, timers: 0, glCalls: 0, messages: 0 }]);
    expect(page.errors).toEqual([]);
  });

  test('an advance that dispose cuts short resolves', async () => {
    const page = await openScreenPage({ compositor });
    const outcome = await page.run(async ({ state }) => {
      const { screen } = await state.open({ clock: 'manual' });
      const advancing = screen.advance(1).then(() => 'resolved');
      await Promise.resolve();
      screen.dispose();
      return advancing;
    });
    expect(outcome).toBe('resolved');
  });

  test('bad options are named, and leave the canvas usable', async () => {
    const page = await openScreenPage({ compositor });
    const messages = await page.run(async ({ quadkit, createScreen, state }) => {
      const failure = (promise) => promise.then(String, (error) => error.message);
      const flat = document.createElement('canvas');
      flat.getContext('2d');
      const messages = [await failure(quadkit.createScreen())];
      for (const options of [
        { canvas: null },
        { canvas: document.body },
        { clock: 'fast' },
        { compositor: 'gpu' },
        { scale: 0 },
        { scale: NaN },
        { textureBudget: -1 },
        { maxTextureSize: 3 },
        { canvas: flat },
      ]) {
        messages.push(await failure(createScreen(options)));
      }
      await state.open();
      return [...messages, await failure(createScreen())];
    });
    const names = ['options', 'canvas', 'canvas', 'clock', 'compositor', 'scale', 'scale', 'textureBudget'];
    const starts = [...names, 'maxTextureSize', 'the canvas gives no WebGL 2', 'the canvas already has a screen'];
    expect(messages).toEqual(starts.map((start) => expect.stringContaining(`createScreen: ${start}`)));
    await expect.poll(() => page.playwright.workers().length, PATIENTLY).toBe(compositor === 'worker' ? 1 : 0);
  });

  test('without WebGL 2 the error says so', async () => {
    const page = await openScreenPage({
      compositor,
      flags: ['--disable-gpu', '--disable-software-rasterizer', '--use-gl=disabled'],
    });
    await expect(page.run(({ createScreen }) => createScreen())).rejects.toThrow('the canvas gives no WebGL 2');
  });
});

test('a canvas takes a second screen as soon as the first is disposed', async () => {
  const page = await openScreenPage({ compositor: 'main' });
  const pixels = await page.run(async ({ state, createScreen }) => {
    createScreen().then((screen) => screen.dispose());
    (await state.open()).screen.dispose();
    const { screen } = await state.open({ compositor: 'worker' });
    const shot = await screen.snapshot();
    return [screen.compositor, shot.pixel(10, 10), shot.pixel(50, 50)];
  });
  expect(pixels).toEqual(['main', RED, WHITE]);
});
