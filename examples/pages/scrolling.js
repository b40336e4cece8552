import { UIScrollView } from 'quadkit';
import { landscape, picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { accents, add, around, box, colors, label, rect } from '../shared/theme.js';

const [WIDTH, HEIGHT] = [216, 160];

function scroller(stage, width, height, options) {
  const frame = around(120, 92, WIDTH, HEIGHT);
  const look = { backgroundColor: colors.raised, indicatorStyle: 'white' };
  const view = add(stage, new UIScrollView({ frame, contentSize: { width, height }, ...look, ...options }));
  view.layer.cornerRadius = 12;
  return view;
}

export default function scrolling(screen) {
  tiles(screen, {
    'a fling, and a rubber band': (stage) => {
      const list = scroller(stage, WIDTH, 60 * 36);
      for (let row = 0; row < 60; row++) {
        box(list, around(22, row * 36 + 18, 20), accents[row % 5], 6);
        label(list, rect(42, row * 36, 150, 36), `Row ${row + 1}`, { size: 12 });
        box(list, rect(42, row * 36 + 35.5, WIDTH - 42, 0.5), colors.line);
      }
    },
    pagingEnabled: (stage) => {
      const mark = (page) => dots.forEach((dot, i) => (dot.alpha = i === page ? 1 : 0.35));
      const delegate = { scrollViewDidScroll: ({ contentOffset }) => mark(Math.round(contentOffset.x / WIDTH)) };
      const pager = scroller(stage, 5 * WIDTH, HEIGHT, { pagingEnabled: true, showsHorizontalScrollIndicator: false });
      const dots = accents.map((_, i) => {
        picture(pager, rect(i * WIDTH, 0, WIDTH, HEIGHT), i, 0);
        return box(stage, around(96 + i * 12, 160, 6), 'white', 3);
      });
      pager.delegate = delegate;
      mark(0);
    },
    '10,000 subviews': (stage) => {
      const board = scroller(stage, 2404, 2404);
      for (let i = 0; i < 10_000; i++) {
        const [x, y] = [i % 100, Math.floor(i / 100)];
        const hue = 260 + 70 * Math.sin(x / 4) + 60 * Math.sin(y / 3 + x / 9);
        box(board, rect(4 + x * 24, 4 + y * 24, 20, 20), `hsl(${hue} 90% 70%)`, 5);
      }
    },
    'pinch, or Ctrl and the wheel': (stage) => {
      const delegate = { viewForZoomingInScrollView: () => photo };
      const view = scroller(stage, WIDTH, HEIGHT, { maximumZoomScale: 4 });
      const photo = picture(view, rect(0, 0, WIDTH, HEIGHT), 3, 0);
      photo.image = landscape(3, WIDTH, HEIGHT, 8);
      view.delegate = delegate;
    },
    'one inside another': (stage) => {
      const outer = scroller(stage, WIDTH, 6 * 62 + 8);
      for (let row = 0; row < 6; row++) {
        const options = { contentSize: { width: 8 * 80 + 8, height: 54 }, showsHorizontalScrollIndicator: false };
        const shelf = add(outer, new UIScrollView({ frame: rect(0, 8 + row * 62, WIDTH, 54), ...options }));
        for (let i = 0; i < 8; i++) picture(shelf, rect(8 + i * 80, 0, 72, 54), row * 2 + i, 8);
      }
    },
    directionalLockEnabled: (stage) => {
      const sheet = scroller(stage, 12 * 54, 20 * 30, { directionalLockEnabled: true });
      for (let i = 0; i < 240; i++) {
        const [x, y] = [i % 12, Math.floor(i / 12)];
        const look = { size: 11, textAlignment: 'center', backgroundColor: (x + y) % 2 ? null : '#2e3352' };
        label(sheet, rect(x * 54, y * 30, 54, 30), `${'ABCDEFGHIJKL'[x]}${y + 1}`, look);
      }
    },
  });
}
