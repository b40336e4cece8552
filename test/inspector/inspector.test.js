import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { createHeadlessScreen } from 'quadkit/headless';
import { showInspector } from 'quadkit/inspector';
import { describe, expect, test } from 'vitest';
import { BROWSER_BUNDLE } from '../../scripts/source-bundle.js';
import { COMPOSITOR_MODES, openPage } from '../support/browser.js';

const files = { 'scene.js': readFileSync(new URL('scene.js', import.meta.url)) };

/** A page with the inspector open on a canvas of 480 by 620, which `state.views` fill unless it is to be `empty`. */
async function inspect(compositor, { clock = 'manual', empty = false, ...options } = {}) {
  const viewport = { width: 900, height: 760 };
  const page = await openPage({ compositor, width: 480, height: 620, viewport, files, ...options });
  await page.run(
    async ({ createScreen, state }, { clock, empty }) => {
      Object.assign(state, await import('/scene.js'));
      state.screen = await createScreen({ clock });
      if (!empty) state.views = state.build(state.screen);
      await state.screen.snapshot();
      state.inspector = state.showInspector(state.screen);
      state.find = (selector) => document.querySelector('quadkit-inspector').shadowRoot.querySelector(selector);
      state.painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      state.overlay = () => {
        const canvas = state.find('.overlay');
        return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      };
    },
    { clock, empty },
  );
  const { playwright } = page;
  return Object.assign(page, {
    press: (name) => playwright.getByRole('button', { name, exact: true }).click(),
    selected: () => playwright.locator('[aria-selected=true]').textContent(),
    async type(name, text) {
      await playwright.getByLabel(name, { exact: true }).fill(text);
      await playwright.keyboard.press('Enter');
    },
    overlayAt: (...points) =>
      page.run(async ({ state }, points) => {
        await state.painted();
        const { data, width } = state.overlay();
        const names = ['red', 'green', 'blue'];
        return points.map(([x, y]) => {
          const [red, green, blue, alpha] = data.subarray((y * width + x) * 4);
          if (alpha === 0) return 'clear';
          return red > 200 && green > 150 ? 'yellow' : names[[red, green, blue].indexOf(Math.max(red, green, blue))];
        });
      }, points),
  });
}

test('it is in no bundle that does not import it', async () => {
  const { metafile } = await build({ ...BROWSER_BUNDLE, entryPoints: ['src/index.ts'], outdir: 'out', metafile: true });
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('src/inspector'))).toEqual([]);
});

test('it refuses what it cannot show', async () => {
  expect(() => showInspector({})).toThrow('showInspector: the screen must be a UIScreen');
  const screen = await createHeadlessScreen({ width: 8, height: 8 });
  expect(() => showInspector(screen)).toThrow('it needs a page');
  screen.dispose();
  expect(() => showInspector(screen)).toThrow('the screen has been disposed');
});

describe.each(COMPOSITOR_MODES)('compositor: %s', (compositor) => {
  test('the damage shown is the damage that the screen redrew', async () => {
    const page = await inspect(compositor);
    // An animation that is already running, a mask, and two images that only the compositor still has.
    await page.run(async ({ quadkit, state }) => {
      const { screen, views } = state;
      state.spare = views.photo.image;
      views.photo.image = state.image(2, 2, 90);
      await screen.advance(0);
      views.photo.image = state.image(4, 8, 255);
      views.cards[2].badge.layer.mask = new quadkit.CALayer({
        frame: state.rect(0, 0, 30, 48),
        backgroundColor: 'black',
      });
      void quadkit.UIView.animate({ duration: 0.35 }, () => (views.tile.center = { x: 380, y: 520 }));
      await screen.advance(0.05);
    });
    await page.press('Damage');
    const frames = await page.run(async ({ quadkit, state }) => {
      const { screen, views, rect } = state;
      class Drawn extends quadkit.UIView {
        drawRect(dirty) {
          quadkit.UIColor.redColor.setFill();
          quadkit.UIRectFill(dirty);
        }
      }
      let drawn;
      const changes = [
        () => {},
        () => (views.photo.image = state.spare),
        () => (views.cards[0].label.text = 'Porto'),
        () => (views.member.center = { x: 90, y: 50 }),
        () => views.cards[1].card.removeFromSuperview(),
        () => (drawn = state.add(views.window, { frame: rect(300, 20, 90, 60) }, Drawn)),
        () => drawn.setNeedsDisplayInRect(rect(10, 10, 20, 20)),
        () => views.window.addSubview(views.cards[1].card),
        () => (views.cards[2].badge.layer.mask.position = { x: 30, y: 24 }),
        () => views.cards[0].card.layer.addAnimation(new quadkit.CATransition({ duration: 0.15 })),
        () => {},
        () => state.add(views.window, { frame: rect(0, 0, 200, 60), layer: { backdropBlur: 4 } }),
        // Putting this one aside makes the screen release the image that it had put aside before.
        () => (views.photo.image = state.image(2100, 2100, 255)),
        () => (views.photo.image = state.spare),
        () => (views.window.backgroundColor = 'white'),
      ];
      const frames = [];
      for (const change of changes) {
        const before = screen.stats.pixelsRedrawn;
        change();
        await screen.advance(0.1);
        await state.painted();
        const stated = parseInt(state.find('output').textContent.replaceAll(',', ''));
        // The last frame's rects are filled at a quarter, and the outlines of those before fade to nothing.
        await new Promise((resolve) => setTimeout(resolve, frames.length === 3 ? 450 : 0));
        await state.painted();
        const tinted =
          frames.length === 3 ? state.overlay().data.filter((value, i) => i % 4 === 3 && value).length : stated;
        frames.push({ redrawn: screen.stats.pixelsRedrawn - before, stated, tinted });
      }
      return frames;
    });
    for (const { redrawn, stated, tinted } of frames) expect([stated, tinted]).toEqual([redrawn, redrawn]);
    expect(new Set(frames.map(({ redrawn }) => redrawn)).size).toBeGreaterThan(6);
    expect(frames.at(-1).redrawn).toBe(480 * 620);

    await page.press('Offscreen');
    expect(await page.overlayAt([100, 530], [100, 100], [100, 30])).toEqual(['yellow', 'clear', 'red']);
    await page.run(({ state }) => {
      state.views.member.backgroundColor = 'black';
      return state.screen.advance(0);
    });
    expect(await page.overlayAt([100, 530])).toEqual(['red']);
    await page.press('Blending');
    expect(await page.overlayAt([4, 470], [100, 530])).toEqual(['green', 'red']);
    expect(page.errors).toEqual([]);
  });

  test('views are selected, edited and pulled apart, and their text stays text', async () => {
    const page = await inspect(compositor);
    const { playwright } = page;
    const odd = '<img src=x onerror="alert(1)">';
    await page.run(({ state }) => {
      state.views.window.touchesBegan = () => (state.touched = true);
    });
    await page.press('Select');
    await playwright.mouse.click(120, 310);
    expect(await page.selected()).toContain('Reykjavík');

    await page.type('text', odd);
    await page.type('backgroundColor', 'lime');
    await page.type('frame.x', '100');
    await page.type('alpha', 'much');
    await playwright.getByText('alpha must be a number, not "much"').waitFor();
    await page.type('cornerRadius', '-1');
    await playwright.getByText(/cornerRadius must be/).waitFor();
    await playwright.locator('.caption', { hasText: odd }).waitFor();
    expect(await playwright.locator('img').count()).toBe(0);
    expect((await page.screenshot({ x: 358, y: 302, width: 1, height: 1 })).pixel(0, 0)).toEqual([0, 255, 0, 255]);
    const label = await page.run(({ state: { views, touched = false } }) => {
      const { text, frame, alpha } = views.cards[1].label;
      return { text, x: frame.x, alpha, touched };
    });
    expect(label).toEqual({ text: odd, x: 100, alpha: 1, touched: false });

    await playwright.getByRole('tree').press('ArrowLeft');
    expect(await page.selected()).toContain('432 × 80');
    await page.run(({ state }) => state.views.cards[1].card.removeFromSuperview());
    await playwright.getByText('Choose a view').waitFor();

    await page.press('3D');
    await page.run(({ state }) => state.painted());
    await playwright.mouse.click(276, 380);
    expect(await page.selected()).toMatch(/^UI/);
    expect(page.errors).toEqual([]);
  });

  test('it follows an animation, lets the screen rest, and leaves nothing behind', async () => {
    const page = await inspect(compositor, { clock: 'display' });
    await page.press('Damage');
    await page.run(({ quadkit, state }) => {
      const { tile } = state.views;
      state.inspector.select(tile);
      void quadkit.UIView.animate({ duration: 1, options: ['repeat'] }, () => (tile.center = { x: 60, y: 60 }));
    });
    await page.playwright.getByText(/^\d+ fps$/).waitFor();
    const summary = page.playwright.locator('output');
    const seen = new Set();
    await expect.poll(async () => seen.add(await summary.textContent()).size, { timeout: 60_000 }).toBeGreaterThan(2);

    const result = await page.run(async ({ state }) => {
      const { screen, inspector } = state;
      const rest = (time) => new Promise((resolve) => setTimeout(resolve, time));
      state.views.tile.layer.removeAllAnimations();
      await screen.snapshot();
      let requests = 0;
      const request = requestAnimationFrame;
      globalThis.requestAnimationFrame = (callback) => (requests++, request(callback));
      for (let last = -1; last !== requests; await rest(600)) last = requests;
      await screen.snapshot();
      const { frames } = screen.stats;
      await rest(600);
      const drawn = screen.stats.frames - frames;

      const same = state.showInspector(screen) === inspector;
      const cleared = [];
      const clear = clearInterval;
      globalThis.clearInterval = (id) => (cleared.push(id), clear(id));
      inspector.close();
      inspector.close();
      const { $context } = screen;
      const hooks = [$context, $context.sink].flatMap(Object.keys).filter((name) => /^(commit|draw)$/.test(name));
      const reopened = state.showInspector(screen) !== inspector;
      screen.dispose();
      return {
        drawn,
        same,
        hooks,
        reopened,
        timers: cleared.length,
        left: document.querySelector('quadkit-inspector'),
      };
    });
    expect(result).toEqual({ drawn: 0, same: true, hooks: [], reopened: true, timers: 2, left: null });
    expect(page.errors).toEqual([]);
  });
});

test('overdraw counts the writes that the GPU makes', async () => {
  const page = await inspect('main', { empty: true });
  await page.press('Overdraw');
  const { differing, covered } = await page.run(async ({ quadkit, state }) => {
    const { screen, add, rect } = state;
    const window = state.windowOn(screen, 'black');
    // Each write adds 16 to a pixel, so the picture itself holds the count.
    const layer = { blendMode: 'add', allowsEdgeAntialiasing: false };
    const plain = (parent, frame) => add(parent, { frame, backgroundColor: '#101010', layer });
    plain(window, rect(10.3, 10.6, 200, 200));
    plain(window, rect(100, 100, 200, 120)).transform = quadkit.CGAffineTransform.rotation(0.5);
    plain(add(window, { frame: rect(150, 150, 100, 300), clipsToBounds: true }), rect(-50, 20, 400, 60));
    const leaning = plain(window, rect(60, 380, 300, 200));
    leaning.layer.transform = { ...leaning.layer.transform, m14: 0.002 };
    const data = new Uint8Array(8 * 4 * 4).map((_, i) => (i % 4 === 3 ? 255 : 16));
    const image = quadkit.UIImage.fromPixels({ width: 8, height: 4, data });
    add(window, { frame: rect(280, 20, 160, 200), image, contentMode: 'scaleAspectFit', layer }, quadkit.UIImageView);
    const picture = await screen.snapshot();
    await state.painted();
    const overlay = state.overlay().data;
    const writes = { 0: 0, 140: 1, 150: 2, 165: 3, 190: 4 };
    let [differing, covered] = [0, 0];
    for (let i = 0; i < overlay.length; i += 4) {
      if (picture.data[i] > 0) covered++;
      if (writes[overlay[i + 3]] !== Math.round(picture.data[i] / 16)) differing++;
    }
    return { differing, covered };
  });
  expect(covered).toBeGreaterThan(100_000);
  // The GPU rounds the corners of a slanted edge to a sixteenth of a pixel.
  expect(differing).toBeLessThan(100);

  const { stated, drawn } = await page.run(async ({ quadkit, state }) => {
    const { screen } = state;
    const [window] = screen.windows;
    for (const view of window.subviews) view.removeFromSuperview();
    const data = new Uint8Array(20 * 20 * 4).map((_, i) => (i % 4 === 3 ? 255 : 16));
    const contents = quadkit.UIImage.fromPixels({ width: 20, height: 20, data });
    const motion = { velocity: 400, emissionRange: 6, yAcceleration: 200, spin: 2, scaleSpeed: 1 };
    const emitterCells = [new quadkit.CAEmitterCell({ contents, birthRate: 30, lifetime: 1, ...motion })];
    const emitterPosition = { x: 240, y: 300 };
    window.layer.addSublayer(
      new quadkit.CAEmitterLayer({ frame: window.bounds, renderMode: 'additive', emitterPosition, emitterCells }),
    );
    await screen.advance(1.5);
    const picture = await screen.snapshot();
    await state.painted();
    const overlay = state.overlay().data;
    // What the particles added to the picture: all of it, and what lies where the overlay has them.
    const sum = (wanted) => picture.data.reduce((total, value, i) => total + (i % 4 === 0 && wanted(i) ? value : 0), 0);
    return { drawn: sum(() => true), stated: sum((i) => overlay[i + 3] > 0) };
  });
  expect(drawn).toBeGreaterThan(16 * 400 * 10);
  expect(stated / drawn).toBeGreaterThan(0.97);
});

test('100,000 views make a screenful of rows, and the last can be reached', async () => {
  const page = await inspect('main', { empty: true });
  await page.run(({ state }) => {
    const window = state.windowOn(state.screen);
    let view;
    for (let i = 0; i < 100_000; i++) {
      view = state.add(window, { frame: state.rect(i % 400, (i / 400) * 20, 4, 4), backgroundColor: 'red' });
      view.layer.name = `dot ${i}`;
    }
    state.inspector.select(view);
  });
  expect(await page.selected()).toContain('dot 99999');
  expect(await page.playwright.getByRole('treeitem').count()).toBeLessThan(30);
  await page.playwright.getByRole('tree').evaluate((tree) => (tree.scrollTop = 50_000 * 22));
  await page.playwright.getByText('dot 50000').waitFor();
  await page.press('3D');
  await page.playwright.getByText('Only the first 1,500').waitFor();
  await page.press('Overdraw');
  await page.playwright.getByText('pixels written').waitFor();
  expect(page.errors).toEqual([]);
});
