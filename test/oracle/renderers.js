/** Three ways to draw scenes. Each is `{draw(scenes) → pictures, close()}`. */
import { readFileSync } from 'node:fs';
import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { openPage } from '../support/browser.js';
import { makePicture } from '../support/pictures.js';
import { SCENE_SIZE } from './scenes.js';
import { sceneSVG } from './to-css.js';
import { drawScenes } from './to-quadkit.js';

export async function nodeRenderer(scale) {
  const screen = await createHeadlessScreen({ width: SCENE_SIZE, height: SCENE_SIZE, scale });
  const window = new quadkit.UIWindow({ screen });
  window.makeKeyAndVisible();
  return { draw: (scenes) => drawScenes(quadkit, window, scenes), close: () => screen.dispose() };
}

export async function browserRenderer(scale, compositor) {
  const read = (name) => [name, readFileSync(new URL(name, import.meta.url))];
  const files = Object.fromEntries(['to-quadkit.js', 'images.js'].map(read));
  const page = await openPage({ width: SCENE_SIZE, height: SCENE_SIZE, scale, compositor, files });
  await page.run(async ({ quadkit, createScreen, state }) => {
    state.window = new quadkit.UIWindow({ screen: await createScreen({ clock: 'manual' }) });
    state.window.makeKeyAndVisible();
  });
  async function draw(scenes) {
    const pictures = await page.run(
      async ({ quadkit, state }, scenes) => (await import('/to-quadkit.js')).drawScenes(quadkit, state.window, scenes),
      scenes,
    );
    if (page.errors.length > 0) throw new Error(page.errors.join('\n'));
    return pictures;
  }
  return { draw, close: page.close };
}

/**
 * Chromium lays out and paints the HTML inside an SVG image, onto a half-float canvas. A screenshot would be less exact:
 * its 8-bit blitters round down at every blend, and its compositor resamples whatever has a 3D transform.
 */
export async function cssRenderer(scale) {
  const page = await openPage({ body: '', withLibrary: false, flags: ['--disable-gpu'] });
  const side = SCENE_SIZE * scale;
  const paint = async ({ svg, side }) => {
    const image = new Image();
    image.src = `data:image/svg+xml;base64,${btoa(svg)}`;
    await image.decode();
    const context = new OffscreenCanvas(side, side).getContext('2d', { colorType: 'float16' });
    if (context.getContextAttributes().colorType !== 'float16')
      throw new Error('This test needs Chromium 140 or later');
    context.drawImage(image, 0, 0);
    return new Uint8Array(context.getImageData(0, 0, side, side).data).toBase64();
  };
  async function drawOne(scene) {
    const pixels = await page.playwright.evaluate(paint, { svg: sceneSVG(scene, scale), side });
    return makePicture(side, side, Buffer.from(pixels, 'base64'));
  }
  return { draw: (scenes) => Promise.all(scenes.map(drawOne)), close: page.close };
}
