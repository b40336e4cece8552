import { disc, frame } from './images.js';

const ARMS = 10;
const DEPTH = 20;

export const tree = {
  name: 'tree',
  title: `sprites of 8 px on ${ARMS * DEPTH} turning parents, ${DEPTH} deep`,
  count: 10_000,
  needs: ['sprite', 'group', 'turn'],
  tolerance: 32,
  async setup(stage, { count, random, width, height }) {
    const image = await stage.image(disc(8));
    const joints = [];
    let made = 0;
    for (let i = 0; i < ARMS * DEPTH; i++) {
      const joint =
        i % DEPTH === 0
          ? stage.group(stage.root, { x: width * (0.3 + (0.4 * i) / DEPTH / ARMS), y: height / 2, changes: 'turn' })
          : stage.group(joints[i - 1], { x: 16, y: 0, changes: 'turn' });
      joints.push(joint);
      for (; made < Math.round((count * (i + 1)) / (ARMS * DEPTH)); made++) {
        stage.sprite(joint, { image, x: Math.round(random() * 32 - 16), y: Math.round(random() * 96 - 48) });
      }
    }
    return (time) => {
      for (let i = 0; i < joints.length; i++) {
        const root = i % DEPTH === 0;
        stage.turn(joints[i], root ? (i / DEPTH) * 2.4 + time * 0.5 : 0.12 * Math.sin(time * 2 + i * 0.2));
      }
    };
  },
};

export const panels = {
  name: 'panels',
  title: 'nine-part stretched panels, resizing',
  count: 2000,
  needs: ['panel', 'resize'],
  tolerance: 16,
  async setup(stage, { count, random, width, height }) {
    const image = await stage.image(frame(24, 7));
    const views = Array.from({ length: count }, () => {
      const [x, y] = [Math.floor(random() * (width - 72)), Math.floor(random() * (height - 48))];
      return stage.panel(stage.root, { image, inset: 8, x, y, width: 48, height: 36, changes: 'resize' });
    });
    return (time) => {
      for (let i = 0; i < count; i++) {
        const across = Math.sin(time * 6 + i);
        const down = Math.cos(time * 6 + i);
        stage.resize(views[i], Math.round(48 + 24 * across), Math.round(36 + 12 * down));
      }
    };
  },
};

export const churn = {
  name: 'churn',
  title: 'sprites of 4 px built and destroyed in every frame',
  count: 10_000,
  needs: ['sprite', 'empty'],
  async setup(stage, { count, random, width, height }) {
    const image = await stage.image(disc(4));
    const xs = Int32Array.from({ length: count }, () => random() * (width - 4));
    const ys = Int32Array.from({ length: count }, () => 2 + random() * (height - 4));
    return (time) => {
      const shift = Math.round(time * 60);
      stage.empty(stage.root);
      for (let i = 0; i < count; i++) {
        stage.sprite(stage.root, { image, x: 2 + ((xs[i] + shift) % (width - 4)), y: ys[i], changes: 'move' });
      }
    };
  },
};
