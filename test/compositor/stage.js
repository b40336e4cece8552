import { UIImage, UIView, UIWindow } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { onTestFinished } from 'vitest';

export const rect = (x, y, width, height) => ({ x, y, width, height });

/** A screen with one window, disposed when the test ends. */
export async function stage(width, height, { background = 'white', ...options } = {}) {
  const screen = await createHeadlessScreen({ width, height, ...options });
  onTestFinished(() => screen.dispose());
  const window = new UIWindow({ screen, backgroundColor: background });
  window.makeKeyAndVisible();
  /** Adds a view, or one made from options. */
  const add = (viewOrOptions, parent = window) => {
    const view = viewOrOptions instanceof UIView ? viewOrOptions : new UIView(viewOrOptions);
    parent.addSubview(view);
    return view;
  };
  /** Makes changes, draws a frame, and gives what that added to each counter. */
  const cost = async (changes = () => {}, seconds = 0) => {
    const before = screen.stats;
    changes();
    await screen.advance(seconds);
    return Object.fromEntries(Object.entries(screen.stats).map(([key, value]) => [key, value - before[key]]));
  };
  return { screen, window, add, cost };
}

/** An image whose pixel at (x, y) is `color(x, y)`. */
export function paint(width, height, color, options) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set(color(i % width, Math.floor(i / width)), i * 4);
  return UIImage.fromPixels({ width, height, data }, options);
}

/** The largest difference in any channel between `color` and the pixels of a rect. */
export function worstError(shot, area, color) {
  let worst = 0;
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      color.forEach((value, i) => {
        if (value !== null) worst = Math.max(worst, Math.abs(shot.data[(y * shot.width + x) * 4 + i] - value));
      });
    }
  }
  return worst;
}

export const errorAt = (shot, x, y, color) => worstError(shot, rect(x, y, 1, 1), color);

/** A repeatable sequence of numbers from 0 up to 1. */
export function sequence(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
