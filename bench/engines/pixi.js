import {
  BitmapFont,
  BitmapText,
  Container,
  Culler,
  NineSliceSprite,
  Particle,
  ParticleContainer,
  Rectangle,
  RenderTexture,
  Sprite,
  Text,
  Texture,
  Ticker,
  WebGLRenderer,
} from 'pixi.js';
import { canvasFromPixels, cardBaker, FONT_FAMILY, isOpaque, PRINTABLE, Tweens } from './shared.js';

const fontName = ({ size, color }) => `${size} ${color}`;

/** What most PixiJS programs are made of: `Sprite`, `NineSliceSprite`, `Text`, and `BitmapText` where text changes. */
function usualForm() {
  const bake = cardBaker((canvas) => Texture.from(canvas));
  const fonts = new Set();
  const bitmapLabel = ({ x, y, height, text, size, color }) => {
    const name = fontName({ size, color });
    if (!fonts.has(name)) {
      BitmapFont.install({
        name,
        chars: PRINTABLE,
        skipKerning: true,
        style: { fontFamily: FONT_FAMILY, fontSize: size, fill: color },
      });
      fonts.add(name);
    }
    const label = new BitmapText({ x, text, style: { fontFamily: name, fontSize: size } });
    label.y = Math.round(y + (height - label.height) / 2);
    return label;
  };
  const emptyCard = (parent, { x, y, width, height }, margin) => {
    const cullArea = new Rectangle(-margin, -margin, width + 2 * margin, height + 2 * margin);
    return parent.addChild(new Container({ x, y, cullable: true, cullableChildren: false, cullArea }));
  };
  return {
    bake,
    bitmapLabel,
    emptyCard,
    group: (parent, { x, y }) => parent.addChild(new Container({ x, y })),
    sprite(parent, { image, x, y }) {
      const sprite = new Sprite(image);
      sprite.anchor.set(0.5);
      sprite.position.set(x, y);
      return parent.addChild(sprite);
    },
    panel(parent, { image, inset, x, y, width, height }) {
      const insets = { leftWidth: inset, rightWidth: inset, topHeight: inset, bottomHeight: inset };
      return parent.addChild(new NineSliceSprite({ texture: image, ...insets, x, y, width, height }));
    },
    card(parent, spec) {
      const { texture, margin } = bake(spec);
      const card = emptyCard(parent, spec, margin);
      card.addChild(new Sprite({ texture, x: -margin, y: -margin }));
      return card;
    },
    label(parent, spec) {
      if (spec.changes === 'text') return parent.addChild(bitmapLabel(spec));
      const { x, y, height, text, size, color } = spec;
      const label = new Text({ x, text, style: { fontFamily: FONT_FAMILY, fontSize: size, fill: color } });
      label.y = Math.round(y + (height - label.height) / 2);
      return parent.addChild(label);
    },
    move: (node, x, y) => node.position.set(x, y),
  };
}

/**
 * What an expert does for speed: sprites and card backgrounds in a `ParticleContainer`, with only the attributes that
 * change; no blending for opaque images; render groups for containers that scroll; bitmap text throughout; runs of
 * things that never change cached as one texture; and a batch shader that chooses among no more textures than there are.
 */
function fastForm({ renderer, root, opaqueImages, background }) {
  const usual = usualForm();
  const backgrounds = new WeakMap();
  /** The images and fonts that go through the batch shader. */
  const batched = new Set();
  /** That shader is built once, for the first frame. */
  let isLimited = false;

  const place = (parent, changes = 'never') => {
    if (parent !== root || changes !== 'never') return parent;
    return root.children.at(-1)?.label === 'still'
      ? root.children.at(-1)
      : root.addChild(new Container({ label: 'still' }));
  };

  const particles = (texture, label) =>
    new ParticleContainer({
      texture,
      label,
      blendMode: opaqueImages.has(texture) ? 'none' : 'normal',
      boundsArea: root.boundsArea,
      dynamicProperties: { position: label === 'move' || label === 'glide', rotation: label === 'turn' },
    });

  return {
    /** As `cacheAsTexture` does, but shown through the particles' shader, which is far cheaper than the sprites'. */
    ready() {
      const { limits } = renderer;
      if (!isLimited) limits.maxBatchableTextures = Math.min(limits.maxBatchableTextures, Math.max(1, batched.size));
      isLimited = true;
      for (const still of root.children.filter((child) => child.label === 'still')) {
        const index = root.getChildIndex(still);
        const target = RenderTexture.create({ width: renderer.width, height: renderer.height });
        if (index === 0) opaqueImages.add(target);
        renderer.render({
          container: root.removeChild(still),
          target,
          clearColor: index === 0 ? background : [0, 0, 0, 0],
        });
        root.addChildAt(particles(target, 'never'), index).addParticle(new Particle(target));
      }
    },
    group(parent, { x, y, changes }) {
      return parent.addChild(new Container({ x, y, isRenderGroup: changes === 'move' }));
    },
    sprite(parent, { image, x, y, changes = 'never' }) {
      const holder = place(parent, changes);
      let batch = holder.children[holder.children.length - 1];
      if (!(batch instanceof ParticleContainer && batch.texture === image && batch.label === changes)) {
        batch = holder.addChild(particles(image, changes));
      }
      return batch.addParticle(new Particle({ texture: image, x, y, anchorX: 0.5, anchorY: 0.5 }));
    },
    panel(parent, spec) {
      batched.add(spec.image);
      return usual.panel(place(parent, spec.changes), spec);
    },
    card(parent, spec) {
      const { texture, margin } = usual.bake(spec);
      if (parent === root || spec.changes) {
        batched.add(texture);
        return usual.card(place(parent, spec.changes), spec);
      }
      if (backgrounds.get(parent)?.texture !== texture)
        backgrounds.set(parent, parent.addChild(particles(texture, 'never')));
      backgrounds.get(parent).addParticle(new Particle({ texture, x: spec.x - margin, y: spec.y - margin }));
      return usual.emptyCard(parent, spec, margin);
    },
    label(parent, spec) {
      batched.add(fontName(spec));
      return place(parent, spec.changes).addChild(usual.bitmapLabel(spec));
    },
    move(node, x, y) {
      node.x = x;
      node.y = y;
    },
  };
}

export async function createStage({ canvas, width, height, background, form, needs }) {
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, width, height, background, antialias: false, resolution: 1 });
  // Its chores would otherwise keep running while other engines are timed.
  Ticker.system.stop();
  const root = new Container({
    isRenderGroup: true,
    eventMode: 'none',
    boundsArea: new Rectangle(0, 0, width, height),
  });
  const opaqueImages = new Set();
  const culls = needs.includes('card') && needs.includes('move');
  const stage = {
    ...(form === 'fast' ? fastForm({ renderer, root, opaqueImages, background }) : usualForm()),
    gl: renderer.gl,
    root,
    image(pixels) {
      const texture = Texture.from(canvasFromPixels(pixels));
      if (isOpaque(pixels)) opaqueImages.add(texture);
      return texture;
    },
    turn(node, angle) {
      node.rotation = angle;
    },
    resize: (node, width, height) => node.setSize(width, height),
    setText(node, text) {
      node.text = text;
    },
    glide: (node, path) => tweens.glide(node, path),
    spin: (node, options) => tweens.spin(node, options),
    empty(parent) {
      tweens.clearBelow(parent, (node) => node.particleChildren ?? node.children);
      const [only] = parent.children;
      if (parent.children.length === 1 && only instanceof ParticleContainer) only.removeParticles();
      else for (const child of parent.removeChildren()) child.destroy({ children: true });
    },
    draw(seconds) {
      tweens.advance(seconds);
      if (culls) Culler.shared.cull(root, renderer.screen, false);
      renderer.render(root);
    },
  };
  const tweens = new Tweens(stage);
  return stage;
}
