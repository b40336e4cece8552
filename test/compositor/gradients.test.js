import { CAGradientLayer } from 'quadkit';
import { expect, test } from 'vitest';
import { rect, stage } from './stage.js';

/** On a GPU this small, a ramp is too wide for an atlas and has a texture of its own. */
const SMALL_GPU = { maxTextureSize: 256 };

const colorsOf = (i) => [0, 1].map(() => `rgb(${i & 255}, ${i >> 8}, 0)`);

function addGradient(window, frame, colors) {
  const layer = new CAGradientLayer({ frame, colors });
  window.layer.addSublayer(layer);
  return layer;
}

test('hundreds of different gradients show at once', async () => {
  const { screen, window } = await stage(300, 4, SMALL_GPU);
  for (let i = 0; i < 300; i++) addGradient(window, rect(i, 0, 1, 4), colorsOf(i));
  const shot = await screen.snapshot();
  for (let i = 0; i < 300; i++) expect(shot.pixel(i, 2)).toEqual([i & 255, i >> 8, 0, 255]);
});

test('a still gradient keeps its colours while others come and go, and theirs are let go', async () => {
  const { screen, window } = await stage(120, 4, SMALL_GPU);
  addGradient(window, rect(110, 0, 10, 4), ['blue', 'blue']);
  for (let round = 0; round < 10; round++) {
    const others = Array.from({ length: 100 }, (_, i) =>
      addGradient(window, rect(i, 0, 1, 4), colorsOf(round * 100 + i)),
    );
    await screen.advance(0);
    for (const layer of others) layer.removeFromSuperlayer();
  }
  window.backgroundColor = 'black';
  expect((await screen.snapshot()).pixel(115, 2)).toEqual([0, 0, 255, 255]);
  expect(screen.stats.textures).toBeLessThan(500);
});
