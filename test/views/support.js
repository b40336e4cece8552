import { afterEach, beforeEach, expect } from 'vitest';
import { setErrorHandler, UIImage, UIScreen, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';

export const point = (x, y) => ({ x, y });
export const rect = (x, y, width, height) => ({ x, y, width, height });

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];

/** Compares the numbers of a point, a rect or a transform, in order. */
export function expectNumbers(actual, expected) {
  expect(Object.values(actual)).toEqual(expected.map((value) => expect.closeTo(value, 5)));
}

/** Compares by identity, which `toEqual` does not. */
export function expectSame(actual, expected) {
  expect(actual.map((item) => expected.indexOf(item))).toEqual(expected.map((_, index) => index));
}

export function makeImage(width, height, colorAt, scale = 1) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return UIImage.fromPixels({ width, height, data }, { scale });
}

export const metrics = (width, height, scale) => ({
  width,
  height,
  scale,
  pixelWidth: width * scale,
  pixelHeight: height * scale,
});

/** A screen whose compositor only counts, for tests of the model. */
export function modelScreen({ width = 320, height = 480, scale = 1, frames = null } = {}) {
  const sink = {
    commits: 0,
    wakeTime: Infinity,
    stats: {},
    commit: () => void sink.commits++,
    draw() {},
    settle: async () => {},
    dispose() {},
  };
  const nextTask = () => new Promise((resolve) => setImmediate(resolve));
  const screen = new UIScreen({ sink, frames, metrics: metrics(width, height, scale), nextTask, dispose() {} });
  const window = new UIWindow({ screen, hidden: false });
  return { screen, window, sink };
}

/** A screen with real GL, and a white window. */
export async function pixelScreen(options) {
  const screen = await createHeadlessScreen({ width: 100, height: 100, ...options });
  const window = new UIWindow({ screen, backgroundColor: 'white' });
  window.makeKeyAndVisible();
  return { screen, window };
}

/** Disposes screens after each test, and gives the list of reported errors. A test must take those that it expects. */
export function useScreens() {
  const errors = [];
  beforeEach(() => setErrorHandler((error, source) => errors.push(`${source}: ${error.message}`)));
  afterEach(() => {
    for (const screen of UIScreen.screens) screen.dispose();
    setErrorHandler(null);
    expect(errors.splice(0)).toEqual([]);
  });
  return errors;
}
