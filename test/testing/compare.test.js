import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CGAffineTransform, UIImage, UIImageView, UILabel, UIScreen, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { assertRender } from 'quadkit/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { openPage } from '../support/browser.js';
import { decodePNG, encodePNG } from '../support/pictures.js';
import { scratchFolder } from './support.js';

const rect = (x, y, width, height) => ({ x, y, width, height });
const [RED, WHITE, CLEAR] = [
  [255, 0, 0, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
];
class Badge extends UIView {}

let directory;
beforeEach(() => {
  directory = scratchFolder();
});
afterEach(() => {
  for (const screen of UIScreen.screens) screen.dispose();
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

async function scene({ width = 40, scale = 1 } = {}) {
  const screen = await createHeadlessScreen({ width, height: 30, scale });
  const window = new UIWindow({ screen, backgroundColor: 'white', hidden: false });
  const badge = new Badge({ frame: rect(10, 5, 10, 8), backgroundColor: 'red', tag: 7 });
  window.addSubview(badge);
  return { screen, window, badge };
}

const check = (subject, options) => assertRender(subject, 'a', { directory, update: 'new', ...options });
const failure = (subject, options) =>
  check(subject, options).then(
    () => 'passed',
    (error) => error.message,
  );
const image = (name = 'a.png') => decodePNG(readFileSync(join(directory, name)));

describe('a failure', () => {
  test('says what differs, where and under which views, and leaves files until the test passes', async () => {
    const { screen, window, badge } = await scene();
    const cover = new UIView({ frame: window.bounds });
    cover.addSubview(new UIView({ frame: window.bounds, backgroundColor: 'blue', hidden: true }));
    window.addSubview(cover);
    await check(screen);
    badge.frame = rect(11, 5, 10, 8);
    const message = await failure(screen);
    expect(message).toContain('Render "a" does not match: 16 pixels differ, by up to 255 levels.');
    expect(message).toContain(
      '16 pixels within 11×8 at (10, 5). The views there:\n' +
        '   50%  Badge (11 5 10 8) tag=7  in UIWindow\n   50%  UIWindow (0 0 40 30)\n',
    );
    expect(message).toContain(join(directory, '__failures__/a.html'));
    expect(image('__failures__/a.expected.png').pixel(10, 5)).toEqual(RED);
    expect(image('__failures__/a.actual.png').pixel(10, 5)).toEqual(WHITE);
    const diff = image('__failures__/a.diff.png');
    expect([9, 10, 11, 19, 20, 21].filter((x) => diff.pixel(x, 6)[1] === 0)).toEqual([10, 20]);
    expect(image().pixel(10, 5)).toEqual(RED);

    badge.frame = rect(10, 5, 10, 8);
    await check(screen);
    expect(readdirSync(join(directory, '__failures__'))).toEqual(['.gitignore']);
  });

  test('names a turned view that takes no touches, and not one that is clipped away', async () => {
    const { screen, window, badge } = await scene({ scale: 2 });
    const clip = new UIView({ frame: rect(0, 0, 2, 2), clipsToBounds: true });
    clip.addSubview(new UIView({ frame: window.bounds, backgroundColor: 'blue', tag: 99 }));
    window.addSubview(clip);
    Object.assign(badge, { transform: CGAffineTransform.rotation(Math.PI / 2), userInteractionEnabled: false });
    await check(screen);
    badge.backgroundColor = 'lime';
    const message = await failure(screen);
    expect(message).toMatch(/320 pixels differ.*100% {2}Badge/s);
    expect(message).not.toContain('tag=99');
  });

  test('gives both sizes when they differ, whatever is allowed', async () => {
    await check((await scene()).screen);
    expect(await failure((await scene({ width: 41 })).screen, { maxDifferingPixels: 9999 })).toContain(
      'the picture is 41×30 pixels, and the golden image is 40×30',
    );
    expect(image('__failures__/a.diff.png').pixel(40, 0)).toEqual([255, 0, 64, 255]);
  });

  test('has a page that works, and in which names and text stay text', async () => {
    const { screen, window } = await scene();
    const text = '<b id=x>&amp;</b>"\'';
    const name = `</title><i id=y>${text}`;
    const label = new UILabel({ frame: rect(0, 15, 40, 15), text });
    window.addSubview(label);
    await assertRender(screen, name, { directory, update: 'new' });
    label.backgroundColor = 'yellow';
    const message = await assertRender(screen, name, { directory, update: 'new' }).catch((error) => error.message);
    const files = { 'report.html': readFileSync(/report: +(.*)/.exec(message)[1]) };
    const { playwright: page, url, errors } = await openPage({ files, withLibrary: false, width: 900, height: 700 });
    await page.goto(`${url}report.html`);
    expect(await page.locator('h1').textContent()).toBe(name);
    expect(await page.locator('table').textContent()).toContain('<b id=x>&amp;</b>');
    expect(await page.locator('#x, #y').count()).toBe(0);
    await page.locator('input').fill('20');
    expect(await page.locator('.swipe').getAttribute('style')).toContain('20%');
    expect(errors.filter((error) => !error.includes('404'))).toEqual([]);
  });
});

describe('options', () => {
  test('tolerance is in levels, and maxDifferingPixels counts those past it', async () => {
    const { screen, badge } = await scene();
    await check(screen);
    badge.backgroundColor = 'rgb(252, 0, 1)';
    expect(await failure(screen, { tolerance: 2 })).toContain('80 pixels differ, by up to 3 levels (tolerance 2');
    expect(await failure(screen, { tolerance: 3 })).toBe('passed');
    expect(await failure(screen, { maxDifferingPixels: 79 })).toContain('80 pixels differ');
    expect(await failure(screen, { maxDifferingPixels: 80 })).toBe('passed');
  });

  test('a mask is a view or a rect in points, and hides nothing beyond itself', async () => {
    const { screen, window, badge } = await scene({ scale: 2 });
    await check(screen);
    badge.backgroundColor = 'blue';
    expect(await failure(screen, { mask: [badge] })).toBe('passed');
    expect(await failure(screen, { mask: [rect(-5, -5, 25, 1000)] })).toBe('passed');
    expect(await failure(screen, { mask: [rect(10, 5, 9, 8)] })).toContain('32 pixels differ');
    window.backgroundColor = 'black';
    expect(await failure(screen, { mask: [badge] })).toContain('4,480 pixels differ');
  });

  test.each([
    [{ threshold: 1 }, "each option must be one of 'tolerance'"],
    [{ tolerance: 0.1 }, 'tolerance must be a whole number of levels'],
    [{ maxDifferingPixels: NaN }, 'maxDifferingPixels must be'],
    [{ mask: rect(0, 0, 1, 1) }, 'mask must be an array'],
    [{ mask: [{ x: 0 }] }, 'mask[0].y must be'],
    [{ times: [] }, 'from 1 to 1000 times'],
    [{ times: [0.2, 0.1] }, 'times[1] must be later than 0.2'],
    [{ times: [-1] }, 'times[0] must be zero or more'],
    [{ scale: 2 }, 'this screen has a scale of 1'],
    [{ update: true }, 'update must be one of'],
  ])('%j is refused, and nothing is written', async (options, message) => {
    expect(await failure((await scene()).screen, options)).toContain(message);
    expect(readdirSync(directory)).toEqual([]);
  });

  test('the environment says when to write', async () => {
    const { screen, badge } = await scene();
    vi.stubEnv('UPDATE_RENDERS', '');
    vi.stubEnv('CI', 'true');
    expect(await failure(screen, { update: undefined })).toContain('There is no golden image');
    expect(existsSync(join(directory, 'a.png'))).toBe(false);
    vi.stubEnv('CI', 'false');
    await check(screen, { update: undefined });
    badge.hidden = true;
    expect(await failure(screen, { update: undefined })).toContain('UPDATE_RENDERS=1');
    vi.stubEnv('UPDATE_RENDERS', '1');
    await check(screen, { update: undefined });
    expect(image().pixel(10, 5)).toEqual(WHITE);
  });
});

describe('a view', () => {
  test('in a window gives its part of the screen, with masks from its own corner', async () => {
    const { badge } = await scene({ scale: 2 });
    const dot = new UIView({ frame: rect(1, 1, 2, 2), backgroundColor: 'white' });
    badge.addSubview(dot);
    await check(badge);
    const { width, height, pixel } = image();
    expect([width, height, pixel(1, 1), pixel(2, 2), pixel(19, 15)]).toEqual([20, 16, RED, WHITE, RED]);
    dot.backgroundColor = 'blue';
    expect(await failure(badge, { mask: [rect(1, 1, 2, 2)] })).toBe('passed');
    expect(await failure(badge, { mask: [dot] })).toBe('passed');
  });

  test('in no window is laid out and drawn on a screen that is lent, and is left as it was', async () => {
    const dot = new Badge({ backgroundColor: 'red' });
    const card = new (class Card extends UIView {
      layoutSubviews() {
        dot.frame = rect(0, 0, 2, this.bounds.height);
      }
    })({ frame: rect(-50, 700, 6, 4) });
    card.addSubview(dot);
    await check(card, { scale: 3 });
    const { width, height, pixel } = image();
    expect([width, height, pixel(0, 0), pixel(5, 11), pixel(6, 0)]).toEqual([18, 12, RED, RED, CLEAR]);
    expect([card.superview, card.frame, UIScreen.screens]).toEqual([null, rect(-50, 700, 6, 4), []]);
    dot.backgroundColor = 'blue';
    expect(await failure(card, { scale: 3 })).toContain('100%  Badge (0 0 2 4)  in Card\n');

    await check(dot, { update: 'all' });
    expect([image().width, image().pixel(1, 3), dot.superview]).toEqual([2, [0, 0, 255, 255], card]);
  });

  test('that is a window on no screen is drawn too', async () => {
    const window = new UIWindow({ screen: null, frame: rect(2, 2, 5, 4), backgroundColor: 'red', hidden: false });
    await check(window);
    expect([image().width, image().pixel(0, 0), window.screen]).toEqual([5, RED, null]);
  });

  test('of which nothing could show is refused', async () => {
    const { screen, window, badge } = await scene();
    expect(await failure(new UIView())).toContain('the UIView has no area');
    badge.frame = rect(40, 0, 5, 5);
    expect(await failure(badge)).toContain('outside its screen');
    window.hidden = true;
    expect(await failure(badge)).toContain('makeKeyAndVisible');
    expect(await failure(Promise.resolve(screen))).toContain('must be a UIScreen or a UIView, not a Promise');
    screen.dispose();
    expect(await failure(screen)).toContain('disposed');
  });
});

test('loads that the test did not await are awaited, also those that layout starts', async () => {
  const { screen, window } = await scene();
  const bytes = encodePNG({ width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) });
  class Lazy extends UIImageView {
    layoutSubviews() {
      this.loading ??= UIImage.load(bytes).then((loaded) => (this.image = loaded));
    }
  }
  void UIImage.load(bytes).then(() => window.addSubview(new Lazy({ frame: rect(0, 0, 4, 4) })));
  await check(screen);
  expect(image().pixel(2, 2)).toEqual([0, 255, 0, 255]);
});

describe('a filmstrip', () => {
  async function sliding(duration, options) {
    const { screen, badge } = await scene(options);
    await screen.advance(5);
    void UIView.animate({ duration, curve: 'linear' }, () => (badge.frame = rect(30, 5, 10, 8)));
    return { screen, badge };
  }
  const times = [0, 0.5, 1];

  test('has a frame for each time from now, 4 pixels apart, even under fake timers', async () => {
    vi.useFakeTimers();
    await check((await sliding(1)).screen, { times });
    const { width, height, pixel } = image();
    const firstRed = (left) => [...Array(40).keys()].find((x) => pixel(left + x, 6)[1] === 0);
    expect([width, height, pixel(40, 0)]).toEqual([128, 30, CLEAR]);
    expect([0, 44, 88].map(firstRed)).toEqual([10, 20, 30]);
  });

  test('wraps into rows', async () => {
    await check((await sliding(1, { width: 1000 })).screen, { times });
    expect([image().width, image().height, image().pixel(30, 34 + 6)]).toEqual([2004, 64, RED]);
  });

  test('names the frame that differs, and the view as it was shown then', async () => {
    await check((await sliding(1)).screen, { times });
    const message = await failure((await sliding(2 / 3)).screen, { times });
    expect(message).toContain('80 pixels differ in 1 of 3 frames');
    expect(message).toContain('At 0.5 s, 80 pixels within 15×8 at (20, 5). The views there:\n   50%  Badge');
  });

  test('masks a view wherever it is in each frame', async () => {
    await check((await sliding(1)).screen, { times });
    const { screen, badge } = await sliding(1);
    badge.backgroundColor = 'blue';
    expect(await failure(screen, { times, mask: [badge] })).toBe('passed');
  });
});

test('in a browser the entry imports, and comparing says that it needs Node', async () => {
  const page = await openPage();
  const message = await page.run(async (_, entry) => {
    const { assertRender } = await import(entry);
    return assertRender(null, 'a').catch((error) => error.message);
  }, 'quadkit/testing');
  expect(message).toContain('only in Node');
});
