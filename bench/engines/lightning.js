import { RendererMain } from '@lightningjs/renderer';
import { CanvasTextRenderer } from '@lightningjs/renderer/canvas';
import { WebPlatform } from '@lightningjs/renderer/platforms';
import { WebGlRenderer } from '@lightningjs/renderer/webgl';
import { cardBaker, FONT_FAMILY, rgbOf } from './shared.js';

const rgbaOf = (color) => rgbOf(color) * 256 + 255;
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function createStage({ canvas, container, width, height, background }) {
  let time = 1;
  /** Lightning on our clock, with no loop of its own. */
  class SteppedPlatform extends WebPlatform {
    startLoop() {}
    getTimeStamp() {
      return time;
    }
  }
  const renderer = new RendererMain(
    {
      canvas,
      appWidth: width,
      appHeight: height,
      devicePhysicalPixelRatio: 1,
      clearColor: rgbaOf(background),
      platform: SteppedPlatform,
      renderEngine: WebGlRenderer,
      fontEngines: [CanvasTextRenderer],
      forceWebGL2: true,
      numImageWorkers: 0,
      maxTextureUploadsDuringAnimation: 0,
      // Text is made ready a little before it scrolls into view.
      boundsMargin: 120,
    },
    container,
  );
  const { stage } = renderer;
  const textureOf = (src) => renderer.createTexture('ImageTexture', { src, premultiplyAlpha: true });
  const bake = cardBaker((picture) => ({
    texture: textureOf(picture.getContext('2d').getImageData(0, 0, picture.width, picture.height)),
    w: picture.width,
    h: picture.height,
  }));
  stage.updateFrameTime();
  // Lightning draws every node that has a size, even a clear one, so those that only hold others have none.
  Object.assign(renderer.root, { w: 0, h: 0 });

  return {
    gl: canvas.getContext('webgl2'),
    root: renderer.root,
    image: ({ width, height, data }) => ({
      texture: textureOf(new ImageData(new Uint8ClampedArray(data), width, height)),
      w: width,
      h: height,
    }),
    group: (parent, { x, y }) => renderer.createNode({ parent, x, y }),
    sprite: (parent, { image, x, y }) => renderer.createNode({ parent, ...image, x, y, mount: 0.5, color: 0xffffffff }),
    card(parent, spec) {
      const { texture: image, margin } = bake(spec);
      const card = renderer.createNode({ parent, ...image, x: spec.x - margin, y: spec.y - margin, color: 0xffffffff });
      return renderer.createNode({ parent: card, x: margin, y: margin });
    },
    label(parent, { x, y, height, text, size, color }) {
      const style = { fontFamily: FONT_FAMILY, fontSize: size, color: rgbaOf(color) };
      // `mountY` would not centre text that scrolls into view: Lightning places it before it knows its height.
      return renderer.createTextNode({ parent, x, y: y + Math.round((height - size) / 2), text, ...style });
    },
    move(node, x, y) {
      node.x = x;
      node.y = y;
    },
    turn(node, angle) {
      node.rotation = angle;
    },
    glide(node, { x, y, dx, dy, duration }) {
      node.animate({ x: x + dx, y: y + dy }, { duration: duration * 1000, loop: true, stopMethod: 'reverse' }).start();
    },
    spin(node, { duration }) {
      node.animate({ rotation: 2 * Math.PI }, { duration: duration * 1000, loop: true }).start();
    },
    empty(parent) {
      while (parent.children.length > 0) parent.children.at(-1).destroy();
    },
    /** Textures load in later tasks, once a node that shows them has been updated. */
    async ready() {
      for (let i = 0; i < 2; i++) {
        stage.root.update(0, stage.root.clippingRect);
        await nextTask();
        await stage.txManager.processSome(Infinity, Infinity);
      }
    },
    draw(seconds) {
      time += seconds * 1000;
      stage.updateFrameTime();
      stage.updateAnimations();
      stage.drawFrame();
      stage.flushFrameEvents();
      // Lets the texture uploads that the frame began go on.
      return stage.txManager.hasUpdates() ? stage.txManager.processSome(Infinity, Infinity) : Promise.resolve();
    },
  };
}
