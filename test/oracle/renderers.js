/** Three ways to draw scenes. Each is `{draw(scenes) → pictures, close()}`. */
import { readFileSync } from 'node:fs';
import * as quadkit from 'quadkit';
import { createHeadlessScreen } from 'quadkit/headless';
import { openPage } from '../support/browser.js';
import { crop } from '../support/pictures.js';
import { SCENE_SIZE } from './scenes.js';
import { sceneHTML } from './to-css.js';
import { drawScenes } from './to-quadkit.js';

const COLUMNS = 5;
const ROWS = 4;
const PITCH = SCENE_SIZE + 8;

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

/** Chromium's own rendering, many scenes to a screenshot. */
export async function cssRenderer(scale) {
  const viewport = { width: COLUMNS * PITCH, height: ROWS * PITCH };
  // Skia on the CPU is four times as fast as on SwiftShader.
  const page = await openPage({ viewport, scale, body: '', flags: ['--disable-gpu'] });
  const corner = (i) => [(i % COLUMNS) * PITCH, Math.floor(i / COLUMNS) * PITCH];

  async function drawSheet(scenes) {
    await page.playwright.evaluate(
      async (html) => {
        const urls = html.match(/data:[^ )]+/g) ?? [];
        globalThis.loaded = urls.map((src) => Object.assign(new Image(), { src }));
        document.body.innerHTML = html;
        await Promise.all([...globalThis.loaded, ...document.images].map((image) => image.decode()));
      },
      scenes.map((scene, i) => sceneHTML(scene, ...corner(i))).join(''),
    );
    const sheet = await page.screenshot();
    return scenes.map((_, i) => crop(sheet, ...[...corner(i), SCENE_SIZE, SCENE_SIZE].map((value) => value * scale)));
  }

  async function draw(scenes) {
    const pictures = [];
    for (let i = 0; i < scenes.length; i += COLUMNS * ROWS)
      pictures.push(...(await drawSheet(scenes.slice(i, i + COLUMNS * ROWS))));
    return pictures;
  }
  return { draw, close: page.close };
}
