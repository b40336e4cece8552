// A burger is drawn from its recipe, so the picture follows what the customer adds.
import { blob, ripple } from './pen.js';

function patty(pen, [light, dark, crumb]) {
  const lumps = (angle) => 1 + 0.012 * Math.sin(angle * 23) + 0.01 * Math.sin(angle * 37);
  const squarish = (angle) => (Math.cos(angle) ** 8 + Math.sin(angle) ** 8) ** (-1 / 8);
  pen.fill(
    blob(0, -10, (angle) => 64 * squarish(angle) * lumps(angle), 0.18),
    pen.down(-22, 2, light, dark),
  );
  for (const x of [-61, 61]) pen.oval(x, -10, 11, 11, pen.down(-22, 2, light, dark));
  pen.scatter(46, [-66, -16, 132, 14], (x, y, chance) =>
    pen.oval(x, y, 1.2 + chance * 1.8, 1, chance > 0.45 ? crumb : '#0002', chance - 0.5),
  );
}

/** Each part's height, and how it is drawn above the origin. */
const PARTS = {
  heel: [
    21,
    (pen) => {
      pen.slab(-67, -24, 134, 24, [7, 7, 19, 19], pen.down(-24, 0, '#f7b955', '#d9822b'));
      pen.slab(-67, -24, 134, 7, [7, 7, 2, 2], '#ffdf9e');
      pen.stroke('M-56 -11 Q-52 -6 -42 -6', '#fff5', 2.5);
    },
  ],
  beef: [19, (pen) => patty(pen, ['#7d4022', '#47200f', '#a15c34'])],
  chicken: [20, (pen) => patty(pen, ['#eda23b', '#bd681a', '#ffd47d'])],
  falafel: [19, (pen) => patty(pen, ['#8f8a33', '#5c5a1e', '#c4c25c'])],
  cheese: [
    4,
    (pen) => {
      const melt =
        'M-68 -6 L68 -6 Q74 -2 70 5 Q67 9 62 4 Q58 1 50 2 Q36 4 22 14 Q16 18 10 14 Q-8 2 -28 2 Q-36 2 -38 8 Q-42 14 -46 8 Q-48 2 -56 2 Q-66 8 -71 4 Q-74 -2 -68 -6 Z';
      pen.at({ y: 1.5 }, () => pen.fill(melt, '#0003'));
      pen.fill(melt, pen.down(-6, 16, '#ffd43b', '#ffab12'));
    },
  ],
  tomato: [
    9,
    (pen) => {
      for (const x of [-68, -3]) {
        pen.slab(x, -11, 71, 12, 6, pen.down(-11, 1, '#ff5a3c', '#d42a1a'));
        pen.stroke(`M${x + 9} -4.5 L${x + 28} -4.5`, '#ff9a80', 2);
      }
    },
  ],
  lettuce: [
    8,
    (pen) => {
      pen.stroke(ripple(-71, 71, 0, 13, 6), '#3f9a32', 9);
      pen.slab(-68, -11, 136, 10, 5, '#74c53f');
      pen.stroke(ripple(-72, 72, -3.5, 11, 6), '#74c53f', 8);
      pen.stroke(ripple(-70, 70, -4.5, 11, 5), '#b0e56a', 1.8);
    },
  ],
  onion: [
    7,
    (pen) => {
      for (const x of [-62, -22, 18]) {
        pen.slab(x, -8, 45, 9, 4.5, '#a3418f');
        pen.stroke(`M${x + 6} -3.5 L${x + 39} -3.5`, '#f3d3ee', 2);
      }
    },
  ],
  bacon: [
    9,
    (pen) => {
      pen.slab(-60, -11, 120, 12, 4, '#7e2015');
      pen.stroke(ripple(-74, 74, -4, 7, 6), '#ad3220', 10);
      pen.stroke(ripple(-74, 74, -4, 7, 6), '#f5a98a', 2.4);
    },
  ],
  avocado: [
    9,
    (pen) => {
      pen.slab(-58, -10, 116, 11, 4, '#4a7d24');
      for (const x of [48, 16, -16, -48]) {
        pen.oval(x, -3, 23, 7, '#4a7d24', -0.16);
        pen.oval(x, -4.5, 22, 6, pen.down(-10, 2, '#eef29a', '#a6cf4c'), -0.16);
      }
    },
  ],
  jalapenos: [
    7,
    (pen) => {
      pen.slab(-58, -9, 116, 10, 4, '#b52a12');
      for (const x of [-54, 54, -27, 27, 0]) {
        pen.oval(x, -2, 14, 6.5, '#1f7a34', x / 400);
        pen.oval(x, -2.5, 10, 3.8, '#a9d46a', x / 400);
        for (const seed of [-4, 3]) pen.oval(x + seed, -2.5, 1.8, 1.1, '#fbf5cf');
      }
    },
  ],
  crown: [
    56,
    (pen) => {
      const dome = 'M-62 0 Q-71 0 -70 -10 C-67 -42 -38 -56 0 -56 C38 -56 67 -42 70 -10 Q71 0 62 0 Z';
      pen.slab(-64, -4, 128, 6, 3, '#0002');
      pen.fill(dome, pen.down(-56, 0, '#e58a2b', '#f0a43e', '#fac56a'));
      pen.at({ clip: dome }, () => pen.fill('M20 -60 Q66 -34 50 2 L80 2 L80 -60 Z', '#b4500f26'));
      pen.stroke('M-56 -24 Q-49 -39 -33 -45', '#fff7', 4.5);
      const seeds = [
        -18, -44, 2, -48, 22, -44, -32, -32, -9, -35, 13, -34, 38, -35, -44, -17, -21, -22, 3, -21, 28, -23, 50, -20,
      ];
      for (let i = 0; i < seeds.length; i += 2) {
        pen.oval(seeds[i], seeds[i + 1] + 0.9, 3.6, 1.9, '#a8501444', Math.sin(i * 1.3) * 0.8);
        pen.oval(seeds[i], seeds[i + 1], 3.6, 1.9, '#fff3d1', Math.sin(i * 1.3) * 0.8);
      }
    },
  ],
};

/** `fillings` go from the bottom up. Extras lie on the last patty. */
export const burger =
  (...fillings) =>
  (pen, extras) => {
    const stack = ['heel', ...fillings, 'crown'];
    stack.splice(stack.findLastIndex((part) => /beef|chicken|falafel/.test(part)) + 1, 0, ...extras);
    const height = stack.reduce((sum, part) => sum + PARTS[part][0], 0);
    const scale = Math.min(1.1, 166 / height);
    const floor = Math.min(182, 104 + (height * scale) / 2);
    pen.shadow(floor, 84 * scale);
    pen.at({ x: 100, y: floor, scale }, () => {
      let y = 0;
      for (const part of stack) {
        pen.at({ y }, () => PARTS[part][1](pen));
        y -= PARTS[part][0];
      }
    });
  };
