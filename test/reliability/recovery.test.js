import { describe, expect, test } from 'vitest';
import { BLUE, PATIENTLY, RED, WHITE } from '../hosts/browser-tools.js';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { openScenePage } from './scene.js';

const reports = (page) => page.run(({ state }) => state.reports);
const standIns = (page) => page.run(() => document.querySelectorAll('[data-quadkit-stand-in]').length);

describe.each(COMPOSITOR_MODES)('a lost context, compositor: %s', (compositor) => {
  test('100 in a row each give back the same pixels, and leave no more textures', async () => {
    const page = await openScenePage({ compositor });
    const { first, digests, textures } = await page.run(async ({ quadkit, state }) => {
      const { screen, window } = await state.open({ clock: 'manual' });
      // One program draws it all, since building those is most of a restoration's cost. The next test has the effects.
      window.addSubview(new quadkit.UILabel({ text: 'Kept', frame: { x: 0, y: 30, width: 90, height: 30 } }));
      window.addSubview(new quadkit.UIImageView({ image: state.plain(8, [0, 90, 0, 200]) }));
      const first = await state.digest(state);
      const [digests, textures] = [[], new Set([screen.stats.textures])];
      for (let i = 0; i < 100; i++) {
        await state.setContextLost(screen, true);
        await state.setContextLost(screen, false);
        digests.push(await state.digest(state));
        textures.add(screen.stats.textures);
      }
      return { first, digests, textures: textures.size };
    });
    expect(digests).toEqual(Array(100).fill(first));
    expect([textures, await reports(page), page.errors]).toEqual([1, [], []]);
  });

  test('amid animations, transitions, changes and uploads, it comes back as a screen that lost nothing', async () => {
    const page = await openScenePage({ compositor });
    await page.run(async ({ state }) => void (state.scenes = [await state.build(), await state.buildTwin()]));
    const pairs = await page.run(async ({ quadkit: { UIView }, state }) => {
      const { scenes } = state;
      const [{ screen }] = scenes;
      const pairs = [];
      const both = async (seconds, change = () => {}) => {
        for (const scene of scenes) {
          change(scene);
          await scene.screen.advance(seconds);
        }
      };
      const compare = async () => pairs.push([await state.digest(scenes[0]), await state.digest(scenes[1])]);
      const flip = (card, color) =>
        UIView.transition({ with: card, type: 'flipFromLeft', duration: 1 }, () => (card.backgroundColor = color));
      await both(0.2, ({ box, card }) => {
        UIView.animate({ duration: 4 }, () => (box.center = { x: 90, y: 8 }));
        flip(card, 'orange');
      });
      await state.setContextLost(screen, true);
      await both(0.1);
      await state.setContextLost(screen, false);
      await compare();

      await state.setContextLost(screen, true);
      await both(1);
      await both(0.3, ({ label, picture, drawn, card }) => {
        label.text = 'New';
        picture.image = state.plain(3, [200, 0, 0, 255]);
        drawn.color = 'purple';
        drawn.setNeedsDisplay();
        flip(card, 'navy');
      });
      await state.setContextLost(screen, false);
      await compare();
      return pairs;
    });

    // The context goes in the middle of a frame, between one upload and the next call.
    const thread = compositor === 'worker' ? page.worker() : page.playwright;
    await thread.evaluate(() => {
      const { texSubImage2D } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.texSubImage2D = function (...values) {
        WebGL2RenderingContext.prototype.texSubImage2D = texSubImage2D;
        const extension = this.getExtension('WEBGL_lose_context');
        this.canvas.addEventListener('webglcontextlost', () => setTimeout(() => extension.restoreContext()));
        extension.loseContext();
        texSubImage2D.apply(this, values);
      };
    });
    pairs.push(
      await page.run(async ({ state }) => {
        for (const { picture, screen } of state.scenes) {
          picture.image = state.plain(5, [0, 200, 200, 255]);
          await screen.advance(0.1);
        }
        await state.until(() => state.digest(state.scenes[0]).then(Boolean, () => false));
        return Promise.all(state.scenes.map(state.digest));
      }),
    );
    expect(pairs.map(([own]) => own)).toEqual(pairs.map(([, twin]) => twin));
    expect(new Set(pairs.flat()).size).toBe(3);
    expect([await reports(page), page.errors]).toEqual([[], []]);
  });

  test("one that is never restored is replaced, and the program's canvas keeps its place and its input", async () => {
    const page = await openScenePage({ compositor });
    await page.run(async ({ state }) => {
      const { screen, window, box } = await state.open();
      box.touchesEnded = () => (box.backgroundColor = 'blue');
      window.backgroundColor = 'lime';
      state.hurry(10);
      await state.setContextLost(screen, true);
      await state.until(() => state.reports.length > 0);
      state.hurry(1000);
      window.backgroundColor = 'white';
    });
    await expect.poll(() => standIns(page), PATIENTLY).toBe(1);
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(RED);
    await page.run(({ canvas }) => Object.assign(canvas.style, { margin: '50px', width: '200px' }) && undefined);
    await page.playwright.mouse.click(60, 60);
    await page.run(() => void (document.body.style.background = 'black'));
    await expect.poll(() => page.shownPixel(69, 69), PATIENTLY).toEqual(BLUE);
    await expect.poll(() => page.shownPixel(70, 70), PATIENTLY).toEqual(WHITE);
    const shot = await page.screenshot();
    expect([shot.pixel(249, 149), shot.pixel(250, 149)[0], shot.pixel(49, 49)[0]]).toEqual([WHITE, 0, 0]);
    expect(await reports(page)).toEqual(['the WebGL context was lost, and was not restored in 10 s']);
    const style = await page.run(({ state, canvas }) => (state.screen.dispose(), canvas.style.cssText));
    expect(style).not.toMatch(/opacity|anchor/);
    expect([await standIns(page), page.errors]).toEqual([0, []]);
  });

  test('the replacement of a turned canvas is turned too, and turns with it', async () => {
    const page = await openScenePage({ compositor });
    await page.run(({ state }) => state.open({ interfaceOrientation: 'landscapeLeft' }).then(() => {}));
    // The screen's top is now the square canvas's left, and its left is the canvas's bottom.
    await expect.poll(() => page.shownPixel(10, 90), PATIENTLY).toEqual(RED);
    await page.run(async ({ state }) => {
      state.hurry(10);
      await state.setContextLost(state.screen, true);
      await state.until(() => state.reports.length > 0);
      state.hurry(1000);
    });
    await expect.poll(() => standIns(page), PATIENTLY).toBe(1);
    await expect.poll(() => page.shownPixel(10, 90), PATIENTLY).toEqual(RED);
    await page.run(({ state }) => void (state.screen.interfaceOrientation = null));
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(RED);
  });

  test('where it cannot be replaced the program is told, and a late restoration still counts', async () => {
    const page = await openScenePage({ compositor });
    const told = await page.run(async ({ state, canvas }) => {
      canvas.style.transform = 'scaleX(1)';
      const { screen } = await state.open();
      // Firefox never shows a canvas whose context was lost before it had been shown once.
      await state.paints(10);
      state.hurry(10);
      await state.setContextLost(screen, true);
      await state.until(() => state.reports.length === 2);
      state.hurry(1000);
      await state.setContextLost(screen, false);
      return state.reports[1];
    });
    expect(told).toBe('the picture cannot be brought back: the canvas has a CSS transform');
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(RED);
    expect([await standIns(page), (await reports(page)).length, page.errors]).toEqual([0, 2, []]);
  });
});

describe('a worker that dies', () => {
  const kill = (page, ending) => page.worker().evaluate(`setTimeout(() => { ${ending} }); 0`);

  test('is followed by one that draws the same, time after time', async () => {
    const page = await openScenePage({ compositor: 'worker' });
    await page.run(async ({ quadkit: { UIView }, state }) => {
      state.scenes = [await state.build(), await state.buildTwin()];
      for (const { box, screen } of state.scenes) {
        state.done ??= [];
        state.done.push(UIView.animate({ duration: 4 }, () => (box.center = { x: 90, y: 8 })));
        await screen.advance(0.5);
      }
    });
    const endings = [
      ['throw new Error("out of luck")', 'out of luck'],
      ['close()', 'it was ended'],
      ['onmessage = null', 'no answer in 30 s'],
    ];
    for (const [round, [ending, cause]] of endings.entries()) {
      await expect.poll(() => page.playwright.workers().length, PATIENTLY).toBe(1);
      const before = await page.run(({ state }) => state.scenes[0].screen.stats.frames);
      await kill(page, ending);
      const seen = await page.run(async ({ state }, round) => {
        const { scenes } = state;
        // Only a worker that hangs has to be asked something. The others are missed while the screen is idle.
        if (round === 2) {
          await state.sleep(0.1);
          state.hurry(10);
          scenes[0].screen.snapshot().catch(() => {});
        }
        await state.until(() => state.reports.length > round);
        state.hurry(1000);
        for (const { label, drawn, picture } of scenes) {
          label.text = `No. ${round}`;
          picture.image = state.plain(2, [round * 90, 0, 0, 255]);
          drawn.color = ['red', 'blue', 'black'][round];
          drawn.setNeedsDisplay();
        }
        await state.until(() => state.digest(scenes[0]).then(Boolean, () => false));
        await state.digest(scenes[1]);
        for (const { screen } of scenes) await screen.advance(0.5);
        const digests = await Promise.all(scenes.map(state.digest));
        return { digests, frames: scenes[0].screen.stats.frames, reports: state.reports.slice(round) };
      }, round);
      expect(seen.reports).toEqual([expect.stringMatching(new RegExp(`^the compositor's worker stopped: .*${cause}`))]);
      expect(seen.digests[0]).toBe(seen.digests[1]);
      expect(seen.frames).toBeGreaterThan(before);
    }
    const finished = await page.run(async ({ state }) => {
      await state.scenes[0].screen.advance(2);
      return state.done[0];
    });
    expect([finished, await page.shownPixel(90, 8), await standIns(page), page.errors]).toEqual([true, RED, 1, []]);
  });

  test('in a transition shows its end, and answers the snapshot that was waiting', async () => {
    const page = await openScenePage({ compositor: 'worker' });
    await page.run(async ({ quadkit: { UIView }, state }) => {
      const { box, screen } = await state.open();
      UIView.transition({ with: box, type: 'crossDissolve', duration: 1e6 }, () => (box.backgroundColor = 'blue'));
      await screen.snapshot();
    });
    await page.worker().evaluate('onmessage = () => { throw new Error("out of luck"); }; 0');
    expect(await page.run(async ({ state }) => (await state.screen.snapshot()).pixel(10, 10))).toEqual(BLUE);
    await expect.poll(() => page.shownPixel(10, 10), PATIENTLY).toEqual(BLUE);
  });

  test('and cannot be restarted is reported, and nothing waits for it', async () => {
    const page = await openScenePage({ compositor: 'worker' });
    await page.run(async ({ state }) => {
      await state.open();
      globalThis.Worker = function () {
        throw new Error('no more threads');
      };
    });
    await kill(page, 'close()');
    const seen = await page.run(async ({ quadkit, state }) => {
      const { box, screen, reports } = state;
      await state.until(() => reports.length === 2);
      const finished = await quadkit.UIView.animate({ duration: 0.05 }, () => (box.alpha = 0.5));
      const failure = await screen.snapshot().catch((error) => error.message);
      screen.dispose();
      return { reports, finished, failure };
    });
    const failure = "the compositor's worker stopped: it was ended";
    expect(seen).toEqual({
      reports: [failure, 'the picture cannot be brought back: no more threads'],
      finished: true,
      failure,
    });
  });
});
