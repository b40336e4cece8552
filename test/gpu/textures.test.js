import { UIImage, UIImageView } from 'quadkit';
import { expect, test } from 'vitest';
import { rect, stage } from '../compositor/stage.js';

const MIB = 1 << 20;

function grey(side, level) {
  const data = new Uint8Array(side * side * 4);
  new Uint32Array(data.buffer).fill(0xff000000 + level * 0x010101);
  return UIImage.fromPixels({ width: side, height: side, data });
}

test('images that come and go stay within the budget, though the program keeps them', async () => {
  const { screen, add } = await stage(16, 16, { textureBudget: 64 * MIB });
  const kept = [];
  for (let i = 0; i < 500; i++) {
    const view = add(new UIImageView({ image: grey(1024, i % 256) }));
    if (i % 10 === 0) kept.push(view);
    expect((await screen.snapshot()).pixel(8, 8)[0]).toBe(i % 256);
    expect(screen.stats.textureBytes).toBeLessThanOrEqual(64 * MIB);
    view.removeFromSuperview();
  }
  expect(screen.stats.bytesUploaded).toBeGreaterThan(500 * 4 * MIB);
});

test('an evicted image comes back when it is drawn again', async () => {
  const { screen, add } = await stage(64, 64, { textureBudget: 4 * MIB });
  const scroll = add({ frame: rect(0, 0, 64, 64) });
  for (let i = 0; i < 12; i++) {
    const side = i % 2 ? 512 : 200;
    add(new UIImageView({ image: grey(side, i * 20), frame: rect(0, i * 600, side, side) }), scroll);
  }
  for (let step = 0; step < 36; step++) {
    scroll.bounds = rect(0, (step % 12) * 600, 64, 64);
    expect((await screen.snapshot()).pixel(8, 8)[0]).toBe((step % 12) * 20);
    expect(screen.stats.textureBytes).toBeLessThanOrEqual(4 * MIB);
  }
});

test('a scene larger than the budget is still drawn', async () => {
  const { screen, add } = await stage(80, 10, { textureBudget: MIB });
  for (let i = 0; i < 8; i++)
    add(new UIImageView({ image: grey(512, i * 30), frame: rect(i * 10, 0, 512, 512), alpha: 0.999 }));
  const shot = await screen.snapshot();
  for (let i = 0; i < 8; i++) expect(Math.abs(shot.pixel(i * 10 + 5, 5)[0] - i * 30)).toBeLessThanOrEqual(1);
});

test('atlases are given up and packed again as small images come and go', async () => {
  const { screen, add } = await stage(200, 100);
  add(new UIImageView({ image: grey(20, 77), frame: rect(150, 0, 20, 20) }));
  const view = add(new UIImageView({ frame: rect(0, 0, 128, 128) }));
  for (let i = 0; i < 1500; i++) {
    view.image = grey(128, i % 256);
    await screen.advance(0);
    expect(screen.stats.textureBytes).toBeLessThanOrEqual(64 * MIB);
  }
  screen.windows[0].backgroundColor = 'red';
  const shot = await screen.snapshot();
  expect([shot.pixel(160, 10)[0], shot.pixel(10, 10)[0]]).toEqual([77, 1499 % 256]);
});

test('a photo shown as a thumbnail uploads only a thumbnail', async () => {
  const { screen, add } = await stage(64, 64);
  add(new UIImageView({ image: grey(2048, 99), frame: rect(0, 0, 64, 64) }));
  expect((await screen.snapshot()).pixel(63, 63)).toEqual([99, 99, 99, 255]);
  expect(screen.stats.bytesUploaded).toBeLessThan(256 * 1024);
});
