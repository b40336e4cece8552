import { disc, tile } from './images.js';

/**
 * Gives each sprite a straight path that it travels back and forth. Speeds are even numbers of pixels a second, so that
 * all sprites are on whole pixels when pictures are compared, and between pixels in most other frames.
 */
function makePaths({ count, random, width, height }, size) {
  const paths = new Float64Array(count * 5);
  for (let i = 0; i < count; i++) {
    const duration = 1 + 2 * random();
    [width, height].forEach((extent, axis) => {
      const start = size / 2 + Math.floor(random() * (extent - size));
      const goal = Math.min(extent - size / 2, Math.max(size / 2, start + (random() - 0.5) * 320));
      paths[i * 5 + axis] = start;
      paths[i * 5 + 2 + axis] = (2 * Math.trunc((goal - start) / duration / 2) || 2) * duration;
    });
    paths[i * 5 + 4] = duration;
  }
  return paths;
}

/** @param motion - 'script' and 'declared' move every sprite along the same paths; 'one' moves the middle one. */
function swarm({ name, title, count, size, motion, pixels = disc }) {
  return {
    name,
    title,
    count,
    needs: motion === 'declared' ? ['sprite', 'glide'] : ['sprite', 'move'],
    async setup(stage, context) {
      const image = await stage.image(pixels(size));
      const paths = makePaths(context, size);
      const first = motion === 'one' ? context.count >> 1 : 0;
      const end = motion === 'one' ? first + 1 : context.count;
      const sprites = [];
      for (let i = 0; i < context.count; i++) {
        const [x, y, dx, dy, duration] = paths.subarray(i * 5, i * 5 + 5);
        const moves = i >= first && i < end;
        const changes = moves ? (motion === 'declared' ? 'glide' : 'move') : 'never';
        sprites.push(stage.sprite(stage.root, { image, x, y, changes }));
        if (motion === 'declared') stage.glide(sprites[i], { x, y, dx, dy, duration });
      }
      if (motion === 'declared') return undefined;
      return (time) => {
        for (let i = first; i < end; i++) {
          const at = i * 5;
          const cycles = time / paths[at + 4] / 2;
          const progress = 1 - Math.abs(2 * (cycles - Math.floor(cycles)) - 1);
          stage.move(sprites[i], paths[at] + paths[at + 2] * progress, paths[at + 1] + paths[at + 3] * progress);
        }
      };
    },
  };
}

const TEN_THOUSAND = { count: 10_000, size: 16 };
const HUNDRED_THOUSAND = { count: 100_000, size: 4 };
const LARGE = { count: 200, size: 256, motion: 'script' };

export const spriteScenes = [
  swarm({ name: 'sprites-10k', title: 'sprites of 16 px moved by script', ...TEN_THOUSAND, motion: 'script' }),
  swarm({ name: 'sprites-100k', title: 'sprites of 4 px moved by script', ...HUNDRED_THOUSAND, motion: 'script' }),
  swarm({
    name: 'animated-10k',
    title: 'sprites of 16 px under declared animations',
    ...TEN_THOUSAND,
    motion: 'declared',
  }),
  swarm({
    name: 'animated-100k',
    title: 'sprites of 4 px under declared animations',
    ...HUNDRED_THOUSAND,
    motion: 'declared',
  }),
  swarm({ name: 'one-of-10k', title: 'sprites of 16 px, with one moving', ...TEN_THOUSAND, motion: 'one' }),
  swarm({ name: 'one-of-100k', title: 'sprites of 4 px, with one moving', ...HUNDRED_THOUSAND, motion: 'one' }),
  swarm({ name: 'large-blended', title: 'translucent quads of 256 px, overlapping', ...LARGE }),
  swarm({ name: 'large-opaque', title: 'opaque quads of 256 px, overlapping', ...LARGE, pixels: tile }),
];
