import { blob } from './pen.js';

const SPRINKLES = ['#fffaf0', '#ffd43b', '#4fc3d9', '#7a4fd1'];

export function softServe(pen) {
  pen.shadow(188, 30);
  const cone = 'M66 104 L134 104 L105 184 Q100 192 95 184 Z';
  pen.fill(cone, pen.across(66, 134, '#f7c06a', '#e59b3c'));
  pen.at({ clip: cone }, () => {
    for (let x = -20; x < 150; x += 15)
      pen.stroke(`M${x} 100 L${x + 80} 190 M${x + 80} 100 L${x} 190`, '#b86a1c88', 1.8);
    pen.slab(60, 104, 80, 12, 0, '#0002');
  });
  const cream = (y) => pen.down(y - 14, y + 14, 'white', '#fffaf0', '#edd5b0');
  for (const [y, reach] of [
    [96, 45],
    [75, 37],
    [55, 27],
  ]) {
    pen.at({ x: 100, y, angle: -0.1 }, () => pen.slab(-reach, -14, reach * 2, 28, 14, cream(0)));
  }
  pen.fill('M82 46 C78 30 102 30 102 12 C120 22 126 42 112 46 Q96 50 82 46 Z', cream(36));
  pen.stroke('M80 58 Q100 62 120 50 M70 80 Q100 84 130 69 M63 101 Q100 106 138 90', '#d98a2b', 3.5);
}

export function doughnut(pen) {
  pen.shadow(168, 78);
  const ring = (y, radius) => blob(100, y, radius, 0.8);
  const hole = 'M76 94 C76 74 124 74 124 94 C124 112 76 112 76 94 Z';
  pen.fill(
    ring(106, () => 77),
    pen.down(100, 168, '#f7bd62', '#d9822b'),
  );
  const icing = (angle) => 70 + 3 * Math.sin(angle * 9) + 1.5 * Math.sin(angle * 4);
  pen.fill(ring(99, icing), '#d94a7c');
  pen.fill(ring(95, icing), pen.down(40, 150, '#ff9bbb', '#fa6f9d'));
  pen.fill(hole, '#e59b3c');
  pen.at({ clip: hole }, () => pen.oval(100, 108, 22, 15, '#9c5216'));
  pen.stroke(hole, '#e85a8b', 3);
  pen.stroke('M46 82 Q54 60 78 52', '#fff8', 4.5);
  for (let i = 0; i < 26; i++) {
    const [angle, reach] = [i * 2.4, 37 + ((i * 7) % 23)];
    pen.at({ x: 100 + reach * Math.cos(angle), y: 95 + reach * 0.78 * Math.sin(angle), angle: i * 1.7 }, () =>
      pen.stroke('M-3 0 L3 0', SPRINKLES[i % 4], 3.2),
    );
  }
}

export function cookies(pen) {
  pen.shadow(172, 76);
  for (const [x, y, size] of [
    [126, 84, 50],
    [82, 114, 57],
  ]) {
    const edge = (angle) => size + 1.2 * Math.sin(angle * 7 + x) + 0.8 * Math.sin(angle * 12);
    pen.fill(blob(x, y + 3, edge), '#b5722c');
    pen.fill(blob(x, y - 1, edge, 0.97), pen.down(y - size, y + size, '#f2c27a', '#dda050'));
    pen.scatter(24, [x - 32, y - 34, 64, 68], (left, top) => pen.disc(left, top, 1, '#a8641e77'));
    for (let i = 0; i < 9; i++) {
      const reach = Math.sqrt((i + 0.3) / 9) * (size - 12);
      pen.at({ x: x + reach * Math.cos(i * 2.4), y: y + reach * Math.sin(i * 2.4), angle: i }, () => {
        pen.slab(-6.5, -5, 13, 10 + (i % 3), 4, '#47200f');
        pen.stroke('M-3 -2 L1 -2', '#8a5232', 1.6);
      });
    }
  }
}

export function cheesecake(pen) {
  pen.shadow(168, 90);
  pen.oval(100, 152, 88, 19, '#dfe3ee');
  pen.oval(100, 149, 88, 18, 'white');
  const side = 'M30 104 L168 92 L168 146 Q168 151 162 151 L35 157 Q30 157 30 152 Z';
  pen.fill(side, pen.down(96, 150, '#fff6dc', '#fbdf9f'));
  pen.at({ clip: side }, () => {
    pen.fill('M28 143 L170 135 L170 160 L28 160 Z', '#b5722c');
    pen.scatter(40, [30, 143, 138, 12], (x, y) => pen.disc(x, y, 1, '#e3ac62'));
    pen.fill(
      'M28 100 L170 88 L170 102 Q152 102 150 114 Q145 124 140 114 Q138 104 124 106 L98 108 Q90 109 89 122 Q84 132 79 122 Q78 110 68 111 L28 114 Z',
      '#a3173f',
    );
  });
  pen.fill('M30 104 L126 62 Q160 68 168 92 Z', pen.across(30, 168, '#e0356a', '#c41f4f'));
  pen.stroke('M60 96 L96 80', '#fff6', 3);
  pen.fill('M130 58 C128 40 142 32 154 34 C154 48 146 58 130 58 Z', '#58b238');
  for (const [x, y] of [
    [126, 64],
    [112, 78],
    [140, 77],
  ]) {
    pen.disc(x, y, 11, pen.down(y - 11, y + 11, '#6466c9', '#312f7d'));
    pen.oval(x - 3.5, y - 5, 3, 1.8, '#fff8', -0.6);
  }
}
