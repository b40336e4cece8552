import Konva from 'konva';
import { canvasFromPixels, cardBaker, FONT_FAMILY, Tweens } from './shared.js';

/** One layer that does not listen for events, with cards drawn ahead of time and culled while they scroll. */
export function createStage({ container, canvas, width, height, background }) {
  Object.assign(Konva, { autoDrawEnabled: false, pixelRatio: 1, angleDeg: false });
  canvas.remove();
  const layer = new Konva.Layer({ listening: false, clearBeforeDraw: false });
  new Konva.Stage({ container: container.appendChild(document.createElement('div')), width, height }).add(layer);
  const root = new Konva.Group();
  layer.add(new Konva.Rect({ width, height, fill: background }), root);
  const context = layer.getNativeCanvasElement().getContext('2d');
  const bake = cardBaker((picture) => picture);
  let scrolling = [];
  const add = (parent, node) => {
    parent.add(node);
    return node;
  };

  const stage = {
    root,
    image: (pixels) => createImageBitmap(canvasFromPixels(pixels)),
    group: (parent, { x, y }) => add(parent, new Konva.Group({ x, y })),
    sprite(parent, { image, x, y }) {
      const offset = { offsetX: image.width / 2, offsetY: image.height / 2 };
      return add(parent, new Konva.Image({ image, x, y, ...offset, perfectDrawEnabled: false }));
    },
    card(parent, spec) {
      const { texture, margin } = bake(spec);
      const card = add(parent, new Konva.Group({ x: spec.x, y: spec.y }));
      card.add(new Konva.Image({ image: texture, x: -margin, y: -margin, perfectDrawEnabled: false }));
      if (parent !== root) scrolling.push({ card, top: spec.y - margin, bottom: spec.y + spec.height + margin });
      return card;
    },
    label(parent, { x, y, height, text, size, color }) {
      const style = { fontFamily: FONT_FAMILY, fontSize: size, fill: color, wrap: 'none', perfectDrawEnabled: false };
      return add(parent, new Konva.Text({ x, y: y + (height - size) / 2, text, ...style }));
    },
    move: (node, x, y) => node.position({ x, y }),
    turn: (node, angle) => node.rotation(angle),
    setText: (node, text) => node.text(text),
    glide: (node, path) => tweens.glide(node, path),
    spin: (node, options) => tweens.spin(node, options),
    empty(parent) {
      tweens.clearBelow(parent, (node) => node.children);
      parent.destroyChildren();
      scrolling = scrolling.filter(({ card }) => card.parent);
    },
    draw(seconds) {
      tweens.advance(seconds);
      for (const { card, top, bottom } of scrolling) {
        const scroll = card.parent.y();
        card.visible(bottom + scroll > 0 && top + scroll < height);
      }
      layer.drawScene();
    },
    finish() {
      // Reading from the canvas itself would make the browser move it off the GPU, so a new canvas is read instead.
      const reader = new OffscreenCanvas(1, 1).getContext('2d');
      reader.drawImage(context.canvas, 0, 0, 1, 1, 0, 0, 1, 1);
      reader.getImageData(0, 0, 1, 1);
    },
    pixels: () => context.getImageData(0, 0, width, height),
  };
  const tweens = new Tweens(stage);
  return stage;
}
