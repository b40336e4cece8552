import { flame } from './icons.js';
import { blob } from './pen.js';

export const fries = (light, dark, carton, cartonShade) => (pen) => {
  pen.shadow(182, 58);
  pen.fill('M50 88 Q100 66 150 88 L140 140 L60 140 Z', cartonShade);
  const rows = [
    [-26, 108, -0.17],
    [-8, 124, -0.06],
    [10, 116, 0.04],
    [26, 110, 0.17],
    [-29, 86, -0.24],
    [-17, 100, -0.1],
    [1, 104, 0.01],
    [18, 98, 0.11],
    [30, 84, 0.23],
    [-20, 70, -0.14],
    [-6, 80, -0.05],
    [9, 76, 0.08],
    [21, 64, 0.15],
  ];
  for (const [x, length, angle] of rows) {
    pen.at({ x: 100 + x, y: 142, angle }, () => {
      pen.slab(-6.5, -length, 13, length, 2.5, dark);
      pen.slab(-6.5, -length, 9, length, 2.5, pen.down(-length, -10, light, light, dark));
    });
  }
  const front =
    'M46 90 Q45 85 51 87 C68 118 132 118 149 87 Q155 85 154 90 L140 175 Q139 182 131 182 L69 182 Q61 182 60 175 Z';
  pen.fill(front, carton);
  pen.at({ clip: front }, () => pen.fill('M136 90 L126 184 L160 184 L160 80 Z', '#0002'));
  pen.stroke('M58 110 L66 162', '#fff4', 3.5);
  flame(pen, 100, 146, 42, '#fff6e6', '#ffbf3c');
};

function crumbs(pen, outline, area) {
  pen.at({ clip: outline }, () =>
    pen.scatter(70, area, (x, y, chance) => pen.disc(x, y, 0.7 + chance, chance > 0.5 ? '#ffe09a' : '#a8561466')),
  );
}

function tray(pen, color) {
  const front =
    'M22 122 Q20 117 27 118 Q100 132 173 118 Q180 117 178 122 L162 166 Q160 172 152 172 L48 172 Q40 172 38 166 Z';
  pen.fill(front, '#fffaf0');
  pen.at({ clip: front }, () => {
    for (let i = -3; i <= 3; i++)
      pen.fill(`M${94 + i * 24} 110 L${106 + i * 24} 110 L${104.5 + i * 18} 174 L${95.5 + i * 18} 174 Z`, color);
    pen.slab(20, 110, 160, 64, 0, pen.down(125, 174, '#3b140000', '#3b140024'));
  });
}

export function onionRings(pen) {
  pen.shadow(172, 80);
  pen.fill('M24 120 Q100 96 176 120 L160 150 L40 150 Z', '#d9bd94');
  for (const [x, y, size] of [
    [102, 68, 30],
    [62, 98, 27],
    [140, 98, 27],
    [100, 116, 28],
  ]) {
    const ring = (grow) => blob(x, y, (angle) => size + grow + 0.6 * Math.sin(angle * 11 + x), 0.94);
    pen.stroke(ring(0), '#bd681a', 18);
    pen.at({ x: -0.8, y: -1.4 }, () => pen.stroke(ring(0), pen.down(y - size, y + size, '#fbc55c', '#e3932f'), 14));
    pen.scatter(46, [0, -5, 7, 9], (angle, out, chance) =>
      pen.disc(
        x + (size + out) * Math.cos(angle),
        y - 1 + (size + out) * 0.94 * Math.sin(angle),
        0.7 + chance * 0.7,
        chance > 0.5 ? '#ffe9b0' : '#a8561466',
      ),
    );
  }
  tray(pen, '#2f8f6b');
}

export function bites(pen) {
  pen.shadow(172, 80);
  pen.fill('M24 120 Q100 96 176 120 L160 150 L40 150 Z', '#d9bd94');
  for (const [x, y] of [
    [100, 62],
    [74, 84],
    [126, 86],
    [52, 112],
    [148, 113],
    [100, 108],
  ]) {
    const piece = blob(x, y, (angle) => 26 + 2.6 * Math.sin(angle * 3 + x) + 0.7 * Math.sin(angle * 14), 0.86);
    pen.stroke(piece, '#b35f16', 2.5);
    pen.fill(piece, pen.down(y - 22, y + 24, '#f9bd52', '#d67f22'));
    crumbs(pen, piece, [x - 28, y - 24, 56, 48]);
  }
  pen.stroke('M128 70 L146 30', '#b98a52', 2.5);
  pen.fill('M146 30 L170 47 L139 46 Z', '#d93a16');
  tray(pen, '#d93a16');
}

export function salad(pen) {
  pen.shadow(174, 64);
  const leaves = [
    [50, -1, '#3f9a32'],
    [150, 1, '#3f9a32'],
    [74, -0.45, '#58b238'],
    [126, 0.5, '#58b238'],
    [100, 0.02, '#2f8a35'],
    [66, -0.9, '#8fd24f'],
    [134, 0.95, '#8fd24f'],
  ];
  for (const [x, angle, color] of leaves) {
    pen.at({ x: 100 + (x - 100) * 0.55, y: 116, angle }, () => {
      pen.fill(
        blob(0, -40, (turn) => 23 + 1.6 * Math.sin(turn * 11), 1.55),
        color,
      );
      pen.stroke('M0 0 L0 -62 M0 -32 L-11 -45 M0 -42 L10 -54', '#e4f7b588', 2);
    });
  }
  for (const [x, y] of [
    [98, 86],
    [142, 104],
  ]) {
    pen.disc(x, y, 17, '#1f6b30');
    pen.disc(x, y, 14.5, '#dff2b4');
    for (let i = 0; i < 6; i++)
      pen.oval(x + 7 * Math.cos(i * 1.05), y + 7 * Math.sin(i * 1.05), 3, 1.5, '#a3cc6c', i * 1.05);
  }
  for (const [x, y] of [
    [62, 102],
    [120, 98],
  ]) {
    pen.disc(x, y, 13, pen.down(y - 13, y + 13, '#ff5a3c', '#d42a1a'));
    pen.oval(x - 4, y - 6, 4, 2.2, '#fff9', -0.6);
  }
  for (const [x, y, angle] of [
    [84, 106, 0.3],
    [103, 110, -0.4],
    [74, 78, 0.8],
  ])
    pen.at({ x, y, angle }, () => pen.slab(-7, -7, 14, 14, 3, '#fffaf0'));
  pen.slab(72, 164, 56, 10, 4, '#1f5f74');
  pen.fill(
    'M24 114 L176 114 C174 150 142 168 100 168 C58 168 26 150 24 114 Z',
    pen.across(24, 176, '#3aa0b8', '#2f8aa3', '#22687f'),
  );
  pen.slab(20, 110, 160, 9, 4.5, '#5bbdd1');
  pen.stroke('M40 130 Q47 147 64 154', '#fff5', 3.5);
}

export function corn(pen) {
  pen.shadow(174, 66);
  pen.at({ x: 100, y: 102, angle: 0.72 }, () => {
    pen.stroke('M0 50 L0 90', '#c99a5e', 8);
    const cob = 'M0 -88 C24 -88 30 -40 30 10 C30 50 20 62 0 62 C-20 62 -30 50 -30 10 C-30 -40 -24 -88 0 -88 Z';
    pen.at({ clip: cob }, () => {
      pen.fill(cob, '#d98a12');
      for (let y = -90; y < 62; y += 10) {
        for (let x = -30; x < 30; x += 12) {
          const charred = Math.sin(x * 7.1 + y * 1.7) > 0.82;
          pen.slab(
            x + 0.6,
            y - Math.abs(x + 6) / 8,
            10.8,
            9,
            3.5,
            charred ? '#b8651c' : x > 10 ? '#f7b924' : '#ffd43b',
          );
          pen.oval(x + 4, y + 3 - Math.abs(x + 6) / 8, 2, 1.1, '#fff7');
        }
      }
    });
    pen.fill('M-4 68 C30 72 40 30 46 -14 C22 2 4 30 -4 68 Z', '#3f9a32');
    pen.fill('M8 68 C-30 76 -42 30 -46 -22 C-22 -2 2 28 8 68 Z', '#74c53f');
    pen.stroke('M-6 58 Q-26 36 -36 0', '#b0e56a', 2);
  });
}
