import { expect, test } from 'vitest';
import { rect, stage } from '../compositor/stage.js';

test('a failed comparison of views prints the views, and not all that they lead to', async () => {
  const { screen, add } = await stage(8, 8);
  const views = Array.from({ length: 200 }, (_, i) => add({ frame: rect(i, 0, 4, 4) }));
  await screen.advance(0);
  expect(JSON.stringify(views[1])).toMatch(/^".*UIView.*"$/);
  expect(JSON.stringify([views[1].layer, screen]).length).toBeLessThan(300);
  expect(() => expect(views[0]).toBe(views[1])).toThrow(/UIView/);
});
