import { UIImageView } from 'quadkit';
import { expect, test } from 'vitest';
import { Mirror } from '../../src/inspector/mirror.ts';
import { paint, rect, stage } from '../compositor/stage.js';

test('an image that the screen kept from before the mirror began can come back, and go again at once', async () => {
  const { screen, add } = await stage(20, 10, { background: null });
  const images = [0, 255].map((red) => paint(2, 2, () => [red, 0, 0, 128]));
  const show = (i) => add(new UIImageView({ image: images[i], frame: rect(i * 10, 0, 10, 10) }));
  const first = [show(0), show(1)];
  await screen.advance(0);
  for (const view of first) view.removeFromSuperview();
  await screen.advance(0);

  const mirror = new Mirror(screen.$root, screen.$context, 0);
  show(0);
  show(1).image = null;
  mirror.commit(screen.$context.writer);
  await screen.advance(0);
  expect(mirror.frame(0).listLength).toBe(1);
});
