// Draws the game's sprite sheet, and loads it as one from TexturePacker would be.
import { UIImage, UIImagePNGRepresentation } from 'quadkit';
import { disc, paint, starPoints, stops } from '../shared/art.js';
import { colors } from '../shared/theme.js';

const SCALE = 3;
const INK = '#241645';

function oval(context, x, y, width, height, fill, turn = 0) {
  context.fillStyle = fill;
  context.beginPath();
  context.ellipse(x, y, width, height, turn, 0, 2 * Math.PI);
  context.fill();
}

/** A polygon with soft corners, from x, y, x, y… */
function blob(context, fill, softness, ...numbers) {
  Object.assign(context, { fillStyle: fill, strokeStyle: fill, lineWidth: softness, lineJoin: 'round' });
  context.beginPath();
  for (let i = 0; i < numbers.length; i += 2) context.lineTo(numbers[i], numbers[i + 1]);
  context.closePath();
  context.fill();
  context.stroke();
}

function bird(context, lift, look) {
  for (const side of [-1, 1]) {
    const turn = -side * lift;
    oval(context, side * (15 + 8 * Math.cos(lift)), 3 - 9 * Math.sin(lift), 10, 5.5, '#f2913d', turn);
    oval(context, side * 7, 21, 4.5, 2.5, '#e8604c');
    oval(context, side * 3 + 1, -18, 2.6, 6.5, colors.coral, side * 0.45);
  }
  oval(context, 0, 2, 19, 19, stops(context.createLinearGradient(0, -17, 0, 21), '#ffe38a', '#ffb347'));
  oval(context, 1.5, 11, 11.5, 8.5, '#fff3d0');
  for (const x of [-5, 9]) {
    oval(context, x, -3, 5, 5.6, 'white');
    disc(context, x + 0.8, -3 + look, 3.1, INK);
    disc(context, x + 1.8, -4.2 + look, 1.1, 'white');
  }
  for (const x of [-11, 14]) oval(context, x, 5, 3, 2, '#ff6b7a88');
  blob(context, '#e8604c', 2, -0.5, 3, 5.5, 3, 2.5, 6.5);
}

function bat(context, phase) {
  const tip = 11 * Math.sin(phase);
  for (const s of [-1, 1]) {
    blob(
      context,
      '#b44bd6',
      2,
      s * 8,
      -3,
      s * 18,
      -8 + tip / 2,
      s * 29,
      tip,
      s * 21,
      2 + tip / 2,
      s * 18,
      7 + tip / 2,
      s * 13,
      4,
      s * 8,
      8,
    );
    blob(context, '#e0509a', 2, s * 3, -9, s * 9, -17, s * 10, -5);
  }
  disc(context, 0, 0, 12.5, '#e0509a');
  for (const s of [-1, 1]) {
    blob(context, 'white', 1.5, s * 2.5, -1.5, s * 8, -4.5, s * 7, 0.5, s * 3.5, 0.5);
    disc(context, s * 4.6, -0.6, 1.5, INK);
    blob(context, 'white', 0.6, s * 1.5, 5, s * 4.5, 5, s * 3, 8.5);
  }
}

function star(context, phase) {
  disc(context, 0, 0, 22, stops(context.createRadialGradient(0, 0, 4, 0, 0, 22), '#ffe38a77', '#ffe38a00'));
  context.scale(0.3 + 0.7 * Math.abs(Math.cos(phase / 2)), 1);
  blob(context, '#ffd257', 4, ...starPoints(0, 0, 12, 6).flatMap(({ x, y }) => [x, y]));
  blob(context, '#fff8dc', 2, ...starPoints(0, 0, 6, 3).flatMap(({ x, y }) => [x, y]));
}

/** Footholds have their tops at the middle of the frame. */
function island(context, turf, edge) {
  blob(context, '#3a2c6e', 6, -36, 8, 36, 8, 24, 20, 10, 22, 0, 29, -14, 21, -26, 19);
  blob(context, '#52408f', 4, -35, 8, 4, 8, -2, 22, -14, 18, -26, 17);
  context.fillStyle = edge;
  context.beginPath();
  context.roundRect(-43, 0, 86, 12, 6);
  context.fill();
  for (const x of [-27, -15, 12, 26]) disc(context, x, 10, 5, edge);
  context.fillStyle = turf;
  context.beginPath();
  context.roundRect(-43, 0, 86, 8, [6, 6, 3, 3]);
  context.fill();
}

function spring(context) {
  island(context, colors.coral, '#c4436b');
  for (const y of [-7, -17]) blob(context, y < -10 ? '#fff8' : 'white', 2, -9, y, 0, y - 7, 9, y, 0, y - 4);
}

function cloud(context) {
  for (const [drop, fill] of [
    [4, '#cbc2f5'],
    [0, 'white'],
  ]) {
    for (const [x, y, radius] of [
      [-31, 10, 11],
      [-14, 7, 15],
      [8, 6, 16],
      [28, 9, 13],
    ])
      disc(context, x, y + drop, radius, fill);
  }
}

function heart(context) {
  for (const side of [-1, 1]) disc(context, side * 4.6, -3, 5.8, colors.coral);
  blob(context, colors.coral, 2, -8.2, 0, 8.2, 0, 0, 8.5);
  oval(context, -5.5, -4.5, 2.2, 1.4, '#fffa', -0.7);
}

/** Each row of the sheet: the size of a frame, how many there are, and how to draw one about the origin. */
const ROWS = {
  flap: [72, 56, 6, (context, phase) => bird(context, 0.75 * Math.sin(phase) - 0.1, -1)],
  glide: [72, 56, 4, (context, phase) => bird(context, 0.75 + 0.14 * Math.sin(phase), 1.6)],
  bat: [64, 40, 6, bat],
  star: [44, 44, 10, star],
  ledge: [92, 68, 1, (context) => island(context, colors.mint, '#22a58f')],
  spring: [92, 68, 1, spring],
  cloud: [92, 68, 1, cloud],
  heart: [24, 24, 1, heart],
};

/** Gives a `Map` from each row's name to its frames. */
export async function loadSprites() {
  const json = { frames: {}, animations: {} };
  const rows = Object.entries(ROWS);
  const sheetWidth = Math.max(...rows.map(([, [width, , count]]) => width * count));
  const sheetHeight = rows.reduce((sum, [, [, height]]) => sum + height, 0);

  function draw(context) {
    let y = 0;
    for (const [row, [width, height, count, drawFrame]] of rows) {
      json.animations[row] = Array.from({ length: count }, (_, i) => {
        context.save();
        context.translate((i + 0.5) * width, y + height / 2);
        drawFrame(context, (i / count) * 2 * Math.PI);
        context.restore();
        json.frames[row + i] = { frame: { x: i * width * SCALE, y: y * SCALE, w: width * SCALE, h: height * SCALE } };
        return row + i;
      });
      y += height;
    }
  }

  const image = await UIImagePNGRepresentation(paint(sheetWidth, sheetHeight, draw, SCALE));
  return (await UIImage.loadSheet(new Blob([JSON.stringify(json)]), { image, scale: SCALE })).animations;
}
