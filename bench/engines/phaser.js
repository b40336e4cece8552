import Phaser from 'phaser';
import { baselineOf, canvasFromPixels, cardBaker, FONT_FAMILY, makeCanvas, PRINTABLE } from './shared.js';

/** Draws the printable characters into a grid, and registers that as a bitmap font. */
function addBitmapFont(scene, key, spec) {
  const [cell, columns] = [Math.ceil(spec.size * 1.25), 16];
  const canvas = makeCanvas(cell * columns, spec.height * Math.ceil(PRINTABLE.length / columns));
  const context = Object.assign(canvas.getContext('2d'), {
    font: `${spec.size}px ${FONT_FAMILY}`,
    fillStyle: spec.color,
  });
  [...PRINTABLE].forEach((character, i) => {
    context.fillText(character, (i % columns) * cell, Math.floor(i / columns) * spec.height + baselineOf(spec));
  });
  scene.textures.addCanvas(key, canvas);
  const grid = { image: key, width: cell, height: spec.height, chars: PRINTABLE, charsPerRow: columns };
  const font = Phaser.GameObjects.RetroFont.Parse(scene, grid);
  for (const character of PRINTABLE)
    font.data.chars[character.charCodeAt(0)].xAdvance = context.measureText(character).width;
  scene.cache.bitmapFont.add(key, font);
}

/** A `Blitter` for sprites that a script moves, and a `SpriteGPULayer` for those that glide. */
function fastForm(scene, root, needs) {
  const batchFor = (image, make) => {
    if (root.last?.texture.key !== image.key) root.add(make());
    return root.last;
  };
  if (needs.includes('glide')) {
    return {
      sprite(parent, { image, x, y }) {
        const layer = batchFor(image, () => scene.add.spriteGPULayer(image.key, 1024));
        if (layer.memberCount === layer.size) layer.resize(layer.size * 2);
        layer.addMember({ x, y });
        return { layer, index: layer.memberCount - 1 };
      },
      move: ({ layer, index }, x, y) => layer.editMember(index, { x, y }),
      glide({ layer, index }, { x, y, dx, dy, duration }) {
        const along = (base, amplitude) => ({ base, amplitude, ease: 'Linear', duration: duration * 1000, yoyo: true });
        layer.editMember(index, { x: along(x, dx), y: along(y, dy) });
      },
    };
  }
  return {
    sprite: (parent, { image, x, y }) =>
      batchFor(image, () => scene.add.blitter(0, 0, image.key)).create(x - image.width / 2, y - image.height / 2),
    move(bob, x, y) {
      bob.x = x - bob.frame.halfWidth;
      bob.y = y - bob.frame.halfHeight;
    },
  };
}

export async function createStage({ canvas, width, height, background, form, needs }) {
  const scene = await new Promise((resolve) => {
    const quiet = {
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false },
    };
    const callbacks = {
      create() {
        resolve(this);
      },
    };
    const render = { antialiasGL: false };
    new Phaser.Game({
      type: Phaser.WEBGL,
      canvas,
      width,
      height,
      backgroundColor: background,
      render,
      ...quiet,
      scene: callbacks,
    });
  });
  const { game } = scene;
  // The game's loop asks for its next frame after the scene is created, so it is stopped a task later.
  await new Promise((resolve) => setTimeout(resolve));
  game.loop.stop();
  let time = 0;
  let step = 0;
  // Tweens read the wall clock unless they are told otherwise.
  scene.tweens.getDelta = () => step;

  const root = scene.add.layer();
  let scrolling = [];
  let textures = 0;
  const addTexture = (picture) => scene.textures.addCanvas(`texture ${textures++}`, picture);
  const bake = cardBaker(addTexture);
  const { BitmapText, Container, Image, NineSlice, Text } = Phaser.GameObjects;
  const add = (parent, node) => {
    parent.add(node);
    return node;
  };

  let startingSteps = 0;
  const tween = (options) => {
    scene.tweens.add({ ...options, repeat: -1 });
    startingSteps = 2;
  };

  return {
    gl: game.renderer.gl,
    root,
    image: (pixels) => addTexture(canvasFromPixels(pixels)),
    group: (parent, { x, y }) => add(parent, new Container(scene, x, y)),
    sprite: (parent, { image, x, y }) => add(parent, new Image(scene, x, y, image)),
    panel(parent, { image, inset, x, y, width, height }) {
      return add(
        parent,
        new NineSlice(scene, x, y, image, undefined, width, height, inset, inset, inset, inset).setOrigin(0),
      );
    },
    card(parent, spec) {
      const { texture, margin } = bake(spec);
      const card = add(
        parent,
        new Container(scene, spec.x, spec.y, [new Image(scene, -margin, -margin, texture).setOrigin(0)]),
      );
      if (parent !== root) scrolling.push({ card, top: spec.y - margin, bottom: spec.y + spec.height + margin });
      return card;
    },
    label(parent, spec) {
      const { x, y, height, text, size, color } = spec;
      if (spec.changes !== 'text') {
        const label = new Text(scene, x, y, text, { fontFamily: FONT_FAMILY, fontSize: size, color });
        return add(parent, label.setY(y + baselineOf(spec) - Math.round(label.getTextMetrics().ascent)));
      }
      const key = `font ${size} ${height} ${color}`;
      if (!scene.cache.bitmapFont.has(key)) addBitmapFont(scene, key, spec);
      return add(parent, new BitmapText(scene, x, y, key, text));
    },
    move: (node, x, y) => node.setPosition(x, y),
    turn: (node, angle) => node.setRotation(angle),
    resize: (node, width, height) => node.setSize(width, height),
    setText: (node, text) => node.setText(text),
    glide(node, { x, y, dx, dy, duration }) {
      tween({ targets: node, x: x + dx, y: y + dy, duration: duration * 1000, yoyo: true });
    },
    spin: (node, { duration }) => tween({ targets: node, rotation: 2 * Math.PI, duration: duration * 1000 }),
    empty(parent) {
      if (parent === root) scene.tweens.killAll();
      while (parent.list.length > 0) parent.list.at(-1).destroy();
      scrolling = scrolling.filter(({ card }) => card.scene);
    },
    draw(seconds) {
      // A tween spends its first two steps on starting.
      for (step = 1e-6; startingSteps > 0; startingSteps--) scene.tweens.update();
      for (const { card, top, bottom } of scrolling) {
        const scroll = card.parentContainer.y;
        card.visible = bottom + scroll > 0 && top + scroll < height;
      }
      step = seconds * 1000;
      game.step((time += step), step);
    },
    ...(form === 'fast' && fastForm(scene, root, needs)),
  };
}
