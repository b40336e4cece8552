// What the tests of the controls and the pickers share.
import { setErrorHandler, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { keyboard, touch } from 'quadkit/testing';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';

export const rect = (x, y, width, height) => ({ x, y, width, height });
export const at = (x, y) => ({ x, y });
/** A view and all that it holds. */
export const descendants = (view) => [view, ...view.subviews.flatMap(descendants)];

/** Rasterisers differ a little along curves and glyphs. */
export const CLOSE = { tolerance: 6, maxDifferingPixels: 40 };
/** The background of each style. */
export const STYLES = { light: '#ffffff', dark: '#111214' };

export let screen, window, finger, keys, errors;

/** Gives the file one screen and each test a window. A test fails if it leaves anything in `errors`. */
export function useWindow() {
  beforeAll(async () => {
    screen = await createHeadlessScreen({ width: 320, height: 480 });
    finger = touch(screen);
    keys = keyboard(screen);
    setErrorHandler((error) => errors.push(error));
  });
  afterAll(() => screen.dispose());
  beforeEach(() => {
    errors = [];
    window = new UIWindow({ screen });
    window.makeKeyAndVisible();
  });
  afterEach(async () => {
    window.endEditing(true);
    await screen.advance(0);
    for (const each of screen.windows) each.screen = null;
    await screen.advance(1);
    expect(errors).toEqual([]);
  });
}

export function add(view, parent = window) {
  parent.addSubview(view);
  window.layoutIfNeeded();
  return view;
}

/** A screen that lasts for one test. */
export async function makeScreen(width, height, scale) {
  const made = await createHeadlessScreen({ width, height, scale });
  onTestFinished(() => made.dispose());
  return made;
}

/** A screen with a light half and a dark half, each `width` wide and filled by `fill(half)`. */
export async function lightAndDark(width, height, scale, fill) {
  const made = await makeScreen(2 * width, height, scale);
  const both = new UIWindow({ screen: made });
  Object.entries(STYLES).forEach(([overrideUserInterfaceStyle, backgroundColor], side) => {
    const frame = rect(side * width, 0, width, height);
    const half = new UIView({ frame, backgroundColor, overrideUserInterfaceStyle });
    both.addSubview(half);
    fill(half);
  });
  both.makeKeyAndVisible();
  return made;
}
