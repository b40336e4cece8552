import { flame } from './icons.js';

const GLASS = 'M58 56 L142 56 L132 174 Q131 183 121 183 L79 183 Q69 183 68 174 Z';

function straw(pen, color) {
  const bend = 'M104 100 L116 26 L142 16';
  pen.stroke(bend, color, 7);
  pen.stroke('M111 43 L116 41 M113 32 L118 30 M126 20 L129 23 M135 16.5 L138 19.5', '#fffc', 2.5);
}

function citrus(pen, x, y, rind, flesh) {
  pen.disc(x, y, 23, rind);
  pen.disc(x, y, 19.5, '#fffbe6');
  for (let i = 0; i < 8; i++) {
    pen.at({ x, y, angle: (i * Math.PI) / 4 }, () => pen.fill('M3 0 L16 -5.5 Q18.5 0 16 5.5 Z', flesh));
  }
}

/** A cold drink, with ice and a slice of `fruit`, which is its two colours. */
export const soda = (light, dark, fruit) => (pen) => {
  pen.shadow(183, 50);
  if (fruit) citrus(pen, 60, 56, ...fruit);
  pen.fill(GLASS, '#ffffffb0');
  straw(pen, fruit ? '#2f8f6b' : '#d93a16');
  pen.at({ clip: 'M63 72 L137 72 L128 169 Q127 175 120 175 L80 175 Q73 175 72 169 Z' }, () => {
    pen.slab(56, 72, 90, 110, 0, pen.down(72, 176, light, dark));
    pen.slab(56, 72, 90, 5, 0, '#fff5');
    for (const [x, y, angle] of [
      [86, 92, -0.3],
      [115, 98, 0.35],
      [97, 123, 0.7],
    ]) {
      pen.at({ x, y, angle }, () => {
        pen.slab(-12, -12, 24, 24, 6, '#ffffff55');
        pen.stroke('M-7 2 L-7 -7 L2 -7', '#fffa', 2);
      });
    }
    pen.scatter(20, [74, 112, 52, 58], (x, y, chance) => pen.disc(x, y, 0.9 + chance * 1.6, '#fff8'));
  });
  pen.stroke('M69 84 L76 160', '#fff7', 4);
  pen.slab(55, 53, 90, 6, 3, 'white');
};

export const shake = (light, dark, sauce) => (pen) => {
  pen.shadow(184, 46);
  pen.stroke('M116 70 L138 16', '#fffaf0', 8);
  pen.stroke('M123 45 L129 44 M127 35 L133 34 M131 25 L137 24', sauce, 3);
  pen.fill('M94 160 L106 160 Q106 174 126 178 Q131 184 122 185 L78 185 Q69 184 74 178 Q94 174 94 160 Z', '#fffffff0');
  for (const [y, reach] of [
    [66, 41],
    [53, 31],
    [42, 19],
  ]) {
    pen.slab(100 - reach, y - 10, reach * 2, 22, 11, pen.down(y - 10, y + 12, 'white', '#fffaf0', '#ecd9bd'));
  }
  pen.stroke('M100 20 Q101 10 110 7', '#4a7d24', 2);
  pen.disc(99, 26, 9.5, '#d41f2e');
  pen.oval(96, 23, 2.8, 1.8, '#fffa', -0.6);
  const glass = 'M58 74 L142 74 C138 112 128 134 120 156 Q116 166 100 166 Q84 166 80 156 C72 134 62 112 58 74 Z';
  pen.fill(glass, pen.across(58, 142, light, light, dark));
  pen.at({ clip: glass }, () => {
    pen.fill(
      'M50 70 L150 70 L150 86 Q130 84 128 98 Q123 108 118 98 Q116 86 106 88 Q100 90 100 106 Q95 118 90 106 Q90 88 80 88 Q70 98 50 86 Z',
      sauce,
    );
    pen.stroke('M114 112 L108 156', '#0001', 4);
  });
  pen.stroke(glass, '#fffd', 3);
  pen.stroke('M72 100 Q77 124 87 148', '#fff8', 4);
  pen.slab(53, 70, 94, 7, 3.5, 'white');
};

export function coffee(pen) {
  pen.shadow(183, 50);
  for (const x of [84, 102, 120]) pen.stroke(`M${x} 40 C${x - 10} 30 ${x + 8} 24 ${x - 1} 13`, '#fffc', 4);
  const cup = 'M58 68 L142 68 L131 176 Q130 183 122 183 L78 183 Q70 183 69 176 Z';
  pen.fill(cup, pen.across(58, 142, 'white', '#fffaf0', '#ecd9bd'));
  pen.fill('M59 98 L141 98 L135 156 L65 156 Z', pen.across(58, 142, '#e8502a', '#d93a16', '#b02a0c'));
  pen.at({ clip: cup }, () => pen.slab(50, 68, 100, 10, 0, '#0002'));
  flame(pen, 100, 127, 36, '#fff6e6', '#ffbf3c');
  pen.fill('M62 62 L66 50 Q67 47 72 47 L128 47 Q133 47 134 50 L138 62 Z', '#5a3524');
  pen.slab(52, 60, 96, 13, 5, '#3d2015');
}
