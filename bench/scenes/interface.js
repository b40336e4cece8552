import { disc, spinner } from './images.js';

const PAPER = '#eef1f6';
const INK = '#111827';
const CARD = {
  color: '#ffffff',
  radius: 12,
  border: { width: 1, color: '#c5ccd8' },
  shadow: { y: 3, blur: 10, opacity: 0.3 },
};
/** Engines place and smooth glyphs a little differently. Text that is missing differs by twice as much. */
const TEXT_TOLERANCE = 44;

export const cards = {
  name: 'cards',
  title: 'rounded, shadowed cards with text, scrolling',
  count: 1000,
  needs: ['group', 'card', 'label', 'move'],
  background: PAPER,
  tolerance: TEXT_TOLERANCE,
  setup(stage, { count, height }) {
    const list = stage.group(stage.root, { x: 0, y: 0, changes: 'move' });
    for (let i = 0; i < count; i++) {
      const [x, y] = [20 + (i % 5) * 252, 20 + Math.floor(i / 5) * 120];
      const card = stage.card(list, { ...CARD, x, y, width: 232, height: 100 });
      const line = { x: 16, width: 200, height: 24, color: INK };
      stage.label(card, { ...line, y: 16, size: 18, text: `Order ${1000 + i}` });
      stage.label(card, { ...line, y: 52, size: 14, text: `${2 + (i % 17)} items, gate ${1 + (i % 43)}` });
    }
    const range = Math.max(60, Math.ceil(count / 5) * 120 + 20 - height);
    return (time) => stage.move(list, 0, -Math.round(range - Math.abs(((time * 1140) % (2 * range)) - range)));
  },
};

export const labels = {
  name: 'labels',
  title: 'labels whose text changes in every frame',
  count: 500,
  needs: ['label', 'setText'],
  background: PAPER,
  tolerance: TEXT_TOLERANCE,
  setup(stage, { count }) {
    const views = Array.from({ length: count }, (_, i) => {
      const [x, y] = [4 + (i % 20) * 64, 10 + (Math.floor(i / 20) % 25) * 28];
      return stage.label(stage.root, { x, y, width: 60, height: 24, size: 14, color: INK, text: '0', changes: 'text' });
    });
    return (time) => {
      const tick = Math.round(time * 60);
      for (let i = 0; i < count; i++)
        stage.setText(views[i], String(100_000 + ((i * 7919 + tick * 104_729) % 900_000)));
    };
  },
};

export const dashboard = {
  name: 'dashboard',
  title: 'still tiles with text and charts, under one spinner',
  count: 24,
  needs: ['card', 'label', 'sprite', 'spin'],
  background: PAPER,
  tolerance: TEXT_TOLERANCE,
  async setup(stage, { count, random, width }) {
    const [dot, ring] = await Promise.all([stage.image(disc(8)), stage.image(spinner(48))]);
    for (let i = 0; i < count; i++) {
      const [x, y] = [16 + (i % 6) * 210, 72 + (Math.floor(i / 6) % 4) * 160];
      const card = stage.card(stage.root, { ...CARD, x, y, width: 196, height: 144 });
      const line = { x: 14, width: 168, color: INK };
      stage.label(card, { ...line, y: 8, height: 24, size: 14, text: `Line ${i + 1}` });
      stage.label(card, { ...line, y: 32, height: 32, size: 22, text: `${Math.round(random() * 9000)} rpm` });
      for (let j = 0; j < 20; j++) stage.sprite(card, { image: dot, x: 22 + j * 8, y: 84 + Math.round(random() * 44) });
    }
    stage.spin(stage.sprite(stage.root, { image: ring, x: width - 44, y: 36, changes: 'turn' }), { duration: 2 });
  },
};

export const startup = {
  name: 'startup',
  title: 'sprites, from loading the engine to its first frame',
  count: 100,
  needs: ['sprite'],
  measures: 'startup',
  async setup(stage, { count, random, width, height }) {
    const image = await stage.image(disc(32));
    for (let i = 0; i < count; i++) {
      const [x, y] = [Math.floor(random() * width), Math.floor(random() * height)];
      stage.sprite(stage.root, { image, x, y, changes: 'move' });
    }
  },
};
