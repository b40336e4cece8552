// The scene of the render test, as data, so that Quadkit and a page can each draw it.
export const RENDER_TEST = { width: 800, height: 600, background: '#f2f3f7', count: 100 };

const COLORS = ['#0a84ff', '#30d158', '#ff9f0a', '#ff375f', '#bf5af2', '#40c8e0', '#5e5ce6'];

/** A grid of tiles: plain, rounded, bordered and translucent. */
export const tiles = Array.from({ length: RENDER_TEST.count }, (_, i) => ({
  frame: { x: 8 + (i % 10) * 80, y: 8 + Math.floor(i / 10) * 60, width: 64, height: 44 },
  color: COLORS[i % COLORS.length],
  radius: i % 2 === 0 ? 0 : 10,
  border: i % 3 === 0 ? 2 : 0,
  alpha: i % 3 === 1 ? 0.5 : 1,
}));
