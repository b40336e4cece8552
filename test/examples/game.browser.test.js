import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES } from '../support/browser.js';
import { useGallery } from './support.js';

const visit = useGallery();

/** Waits until an expression about `game` and its `bird` is true. */
const until = (page, condition) =>
  page.waitForFunction(`((game, bird = game.round.bird) => ${condition})(gallery.result)`, null, {
    polling: 50,
    timeout: 240_000,
  });

/** Where a label is on the page. */
const placeOf = (page, title) =>
  page.evaluate((title) => {
    // A menu that has only just come up has not been placed yet.
    globalThis.gallery.result.layoutIfNeeded();
    const all = (view) => [view, ...view.subviews.flatMap(all)];
    const label = all(globalThis.gallery.result).find(({ text }) => text === title);
    const { x, y } = label.superview.convertPoint(label.center, { to: null });
    const box = document.querySelector('canvas').getBoundingClientRect();
    return [box.x + x, box.y + y];
  }, title);

async function openGame(compositor) {
  const { page, errors } = await visit(`?compositor=${compositor}#game`, {
    viewport: { width: 320, height: 340 },
    hasTouch: true,
  });
  await page.waitForSelector('canvas[data-page="game"]');
  expect(
    await page.evaluate(async () => (await globalThis.gallery.screen.snapshot(), globalThis.gallery.screen.compositor)),
  ).toBe(compositor);
  return { page, errors };
}

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('a round is played through with touch, the mouse and keys', { timeout: 400_000 }, async () => {
    const { page, errors } = await openGame(compositor);
    await page.touchscreen.tap(...(await placeOf(page, 'Play')));
    await until(page, 'game.state === "playing"');

    await page.keyboard.press('Escape');
    await until(page, 'game.state === "paused"');
    await page.mouse.click(...(await placeOf(page, 'Resume')));
    await until(page, 'game.state === "playing"');

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 300, y: 300 }] });
    await until(page, 'bird.x > 300');
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });

    await page.keyboard.down('ArrowLeft');
    await until(page, 'bird.x < 30');
    await until(page, 'game.state === "over"');
    await page.keyboard.up('ArrowLeft');
    const [score, saved] = await page.evaluate(() => [
      globalThis.gallery.result.round.score,
      localStorage.getItem('updraft.best'),
    ]);
    expect(score).toBeGreaterThan(0);
    expect(saved).toBe(String(score));

    await page.keyboard.press('Enter');
    await until(page, 'game.state === "playing" && game.round.lives === 3');
    expect(errors).toEqual([]);
  });

  // Chromium cannot be sent a gamepad's input, so the page is given a stand-in.
  test('a gamepad starts, steers and pauses', async () => {
    const { page, errors } = await openGame(compositor);
    await page.evaluate(() => {
      const buttons = Array.from({ length: 16 }, () => ({ pressed: false }));
      const pad = (globalThis.pad = { index: 0, connected: true, axes: [0, 0], buttons, polls: 0 });
      navigator.getGamepads = () => (pad.polls++, [pad]);
      dispatchEvent(new Event('gamepadconnected'));
    });
    const change = async (statement) => {
      await page.evaluate(`${statement}; pad.polls = 0`);
      await until(page, 'pad.polls > 0');
    };
    await change('pad.buttons[0].pressed = true');
    await change('pad.buttons[0].pressed = false');
    await change('pad.axes[0] = 1');
    await until(page, 'bird.x > 240');
    await change('pad.buttons[9].pressed = true');
    expect(await page.evaluate('gallery.result.state')).toBe('paused');
    expect(errors).toEqual([]);
  });
});
