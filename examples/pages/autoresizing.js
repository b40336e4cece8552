import { picture } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { around, box, colors, pulse, rect } from '../shared/theme.js';

const ACROSS = ['flexibleLeftMargin', 'flexibleRightMargin'];
const DOWN = ['flexibleTopMargin', 'flexibleBottomMargin'];

/** Only the outer view is resized. Its subviews follow by their masks, inside the same animation. */
const resizing = (fill) => (stage) => {
  const outer = box(stage, around(120, 90, 110, 90), colors.raised, 12, { borderWidth: 1, borderColor: colors.line });
  const part = (frame, color, autoresizingMask, radius = 6) =>
    Object.assign(box(outer, frame, color, radius), { autoresizingMask });
  fill(part, outer);
  pulse(1.8, () => (outer.bounds = rect(0, 0, 204, 146)));
};

export default function autoresizing(screen) {
  tiles(screen, {
    flexibleWidth: resizing((part) => part(rect(10, 10, 90, 24), colors.coral, ['flexibleWidth'])),
    flexibleHeight: resizing((part) => part(rect(10, 10, 28, 70), colors.amber, ['flexibleHeight'])),
    'both sizes': resizing((part) => part(rect(10, 10, 90, 70), colors.mint, ['flexibleWidth', 'flexibleHeight'])),
    'all four margins': resizing((part) => part(around(55, 45, 36), colors.sky, [...ACROSS, ...DOWN], 18)),
    'two margins each': resizing((part) => {
      for (const x of [0, 1]) {
        for (const y of [0, 1])
          part(rect(10 + x * 68, 10 + y * 48, 22, 22), colors.violet, [ACROSS[1 - x], DOWN[1 - y]]);
      }
    }),
    'a whole screen': resizing((part, outer) => {
      part(rect(8, 8, 10, 10), colors.amber, [], 5);
      part(rect(23, 10, 50, 6), colors.muted, ['flexibleWidth'], 3);
      part(rect(86, 8, 16, 10), colors.mint, ['flexibleLeftMargin'], 5);
      const photo = picture(outer, rect(8, 24, 170, 110), 0, 6);
      photo.frame = rect(8, 24, 94, 42);
      photo.contentMode = 'scaleAspectFill';
      photo.autoresizingMask = ['flexibleWidth', 'flexibleHeight'];
      for (let i = 0; i < 4; i++) {
        part(around(19 + i * 24, 78, 10), i ? colors.line : colors.sky, [...ACROSS, 'flexibleTopMargin'], 3);
      }
    }),
  });
}
