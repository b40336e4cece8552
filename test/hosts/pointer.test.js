import { describe, expect, test } from 'vitest';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';

const PATIENTLY = { timeout: 120_000 };

/** A 400-point screen whose red pad, at its left, logs its touches. */
async function openPad(compositor, style = '') {
  const page = await openPage({
    compositor,
    viewport: { width: 600, height: 600 },
    body: `<canvas style="width: 400px; height: 400px; ${style}"></canvas><div style="height: 2000px"></div>`,
    context: { hasTouch: true },
  });
  await page.run(async ({ quadkit, createScreen, state }) => {
    const screen = await createScreen();
    const window = new quadkit.UIWindow({ screen, backgroundColor: 'white', hidden: false });
    const frame = { x: 0, y: 0, width: 250, height: 400 };
    const pad = new quadkit.UIView({ frame, backgroundColor: 'red', multipleTouchEnabled: true });
    const log = [];
    for (const phase of ['Began', 'Moved', 'Ended', 'Cancelled']) {
      pad[`touches${phase}`] = (touches) => {
        for (const touch of touches) {
          const { x, y } = touch.locationInView(null);
          log.push(`${touch.type} ${touch.phase} ${Math.round(x)} ${Math.round(y)}`);
          state.touch = touch;
        }
      };
    }
    window.addSubview(pad);
    Object.assign(state, { screen, window, pad, log });
  });
  const cdp = await page.playwright.context().newCDPSession(page.playwright);
  const log = () => page.run(({ state }) => state.log);
  return {
    page,
    cdp,
    mouse: page.playwright.mouse,
    fingers: (type, ...points) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) }),
    async expectLog(...lines) {
      await expect.poll(log, PATIENTLY).toEqual(lines);
      await page.run(({ state }) => (state.log.length = 0));
      expect(page.errors).toEqual([]);
    },
  };
}

describe.each(COMPOSITOR_MODES)('real pointers, compositor: %s', (compositor) => {
  test('fingers touch, pinch and cancel, and the page stands still', async () => {
    const { page, fingers, expectLog } = await openPad(compositor);
    await fingers('touchStart', [100, 300]);
    await fingers('touchMove', [500, 50]);
    await fingers('touchEnd');
    await expectLog('direct began 100 300', 'direct moved 500 50', 'direct ended 500 50');
    await fingers('touchStart', [20, 30]);
    await fingers('touchCancel');
    await expectLog('direct began 20 30', 'direct cancelled 20 30');

    await page.run(({ quadkit, state }) => {
      const action = (pinch) => {
        if (pinch.state !== 'ended') return;
        state.log.push(`scale ${pinch.scale.toFixed(2)}`);
        state.pad.backgroundColor = 'blue';
      };
      state.pad.addGestureRecognizer(new quadkit.UIPinchGestureRecognizer({ action, delaysTouchesBegan: true }));
    });
    await fingers('touchStart', [100, 100], [100, 200]);
    await fingers('touchMove', [100, 75], [100, 225]);
    await fingers('touchMove', [100, 50], [100, 300]);
    await fingers('touchEnd');
    await expectLog('scale 2.50');
    await expect.poll(async () => (await page.screenshot()).pixel(50, 50), PATIENTLY).toEqual([0, 0, 255, 255]);
    expect(await page.run(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
  });

  test('a mouse touches with its main button, also beyond the canvas, and a pen has force', async () => {
    const { page, cdp, mouse, expectLog } = await openPad(compositor);
    await mouse.click(50, 50, { button: 'middle' });
    await mouse.move(60, 70);
    await mouse.down();
    await mouse.move(550, 500);
    await mouse.up();
    await mouse.move(80, 80);
    await expectLog(...['began 60 70', 'moved 550 500', 'ended 550 500'].map((line) => `indirectPointer ${line}`));

    await mouse.down();
    await mouse.down({ button: 'middle' });
    await mouse.up();
    await expectLog('indirectPointer began 80 80', 'indirectPointer ended 80 80');
    await mouse.up({ button: 'middle' });

    const pen = { pointerType: 'pen', button: 'left', x: 30, y: 40, clickCount: 1 };
    await cdp.send('Input.dispatchMouseEvent', { ...pen, type: 'mousePressed', buttons: 1, force: 0.75 });
    await cdp.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseReleased', buttons: 0 });
    await expectLog('pencil began 30 40', 'pencil ended 30 40');
    expect(await page.run(({ state }) => state.touch.force)).toBeCloseTo(0.75);
  });

  test('hovering reaches its recogniser and sets the cursor, and disposing undoes the styles', async () => {
    const { page, mouse, expectLog } = await openPad(compositor, 'cursor: crosshair');
    const styles = () => page.run(({ canvas }) => `${canvas.style.cursor} ${getComputedStyle(canvas).touchAction}`);
    await page.run(({ quadkit, state }) => {
      state.pad.cursor = 'grab';
      const action = (hover) => state.log.push(`${hover.state} ${hover.locationInView(null).x}`);
      state.pad.addGestureRecognizer(new quadkit.UIHoverGestureRecognizer({ action }));
    });
    await mouse.move(10, 10);
    await mouse.move(20, 10);
    await expectLog('began 10', 'changed 20');
    expect(await styles()).toBe('grab none');
    await mouse.move(300, 10);
    await expectLog('ended 300');
    expect(await styles()).toBe('crosshair none');
    await mouse.move(30, 390);
    await mouse.move(30, 500);
    await mouse.move(40, 10);
    await expectLog('began 30', 'ended 30', 'began 40');
    await page.run(({ state }) => state.screen.dispose());
    expect(await styles()).toBe('crosshair auto');
  });

  test('a canvas that CSS scales, turns or pads maps right', async () => {
    const { page, fingers, expectLog } = await openPad(compositor, 'transform-origin: 0 0');
    for (const [style, client, scene] of [
      [{ transform: 'scale(0.5)' }, [100, 100], '200 200'],
      [{ transform: 'translateX(400px) rotate(90deg)' }, [370, 120], '120 30'],
      [{ transform: 'scale(0.5)', border: '10px solid', padding: '20px 30px' }, [70, 65], '100 100'],
      [{ transform: 'none', zoom: '0.5' }, [70, 75], '100 120'],
    ]) {
      await page.run(({ canvas }, style) => void Object.assign(canvas.style, style), style);
      await page.screenshot();
      await fingers('touchStart', client);
      await fingers('touchEnd');
      await expectLog(`direct began ${scene}`, `direct ended ${scene}`);
    }
  });

  test('a touch is cancelled when the page loses the pointer, or the canvas leaves the page', async () => {
    const { page, mouse, expectLog } = await openPad(compositor);
    for (const lose of [() => void dispatchEvent(new Event('blur')), ({ canvas }) => canvas.remove()]) {
      await mouse.move(50, 50);
      await mouse.down();
      await page.run(lose);
      await mouse.move(60, 60);
      await mouse.up();
      await expectLog('indirectPointer began 50 50', 'indirectPointer cancelled 50 50');
    }
  });

  test('the test driver works on the clock of a display', async () => {
    const { page, expectLog } = await openPad(compositor);
    await page.run(async ({ state }, entry) => {
      const { touch } = await import(entry);
      await touch(state.screen).tap(state.pad);
    }, 'quadkit/testing');
    await expectLog('direct began 125 200', 'direct ended 125 200');
  });
});
