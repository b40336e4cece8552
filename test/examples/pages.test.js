import { readdirSync } from 'node:fs';
import { setErrorHandler } from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { pages } from '../../examples/catalog.js';
import { countColors } from './support.js';

let screen, errors;

beforeEach(() => {
  errors = [];
  setErrorHandler((error) => errors.push(error));
});

afterEach(() => {
  screen?.dispose();
  setErrorHandler(null);
});

test('the catalog lists every page', () => {
  const files = readdirSync(new URL('../../examples/pages', import.meta.url)).map((file) => `pages/${file}`);
  expect(pages.map(({ source }) => source)).toEqual(expect.arrayContaining(files));
});

describe.each([
  ['desktop', 900, 560],
  ['phone', 360, 560],
])('on a %s', (_, width, height) => {
  test.each(pages)('$id draws, and reports no error', async ({ load }) => {
    screen = await createHeadlessScreen({ width, height, scale: 0.5 });
    await (await load()).default(screen);
    await screen.advance(1);
    expect(countColors(await screen.snapshot())).toBeGreaterThan(50);
    expect(errors).toEqual([]);
  });
});

test('the swarm is 20,000 views', async () => {
  screen = await createHeadlessScreen({ width: 400, height: 300 });
  (await import('../../examples/pages/swarm.js')).default(screen);
  await screen.advance(0);
  expect(screen.windows[0].subviews[0].subviews).toHaveLength(20_000);
  expect(screen.stats.quads).toBeGreaterThanOrEqual(20_000);
});
