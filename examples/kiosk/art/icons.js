// White symbols on a sheet of 24 units, to be tinted where they are shown.
import { paint, remember } from './pen.js';

const STROKES = {
  back: 'M15 5 L8 12 L15 19',
  close: 'M6 6 L18 18 M18 6 L6 18',
  plus: 'M12 5 L12 19 M5 12 L19 12',
  minus: 'M5 12 L19 12',
  check: 'M5 13 L10 18 L19 7',
  search:
    'M10.5 4 C14.1 4 17 6.9 17 10.5 C17 14.1 14.1 17 10.5 17 C6.9 17 4 14.1 4 10.5 C4 6.9 6.9 4 10.5 4 M15.5 15.5 L20.5 20.5',
  bin: 'M4 7 L20 7 M9.5 6.5 L10 3.5 L14 3.5 L14.5 6.5 M6 7 L7 20.5 L17 20.5 L18 7',
  bag: 'M5 8 L19 8 L20 21 L4 21 Z M8.5 11 L8.5 7 C8.5 2 15.5 2 15.5 7 L15.5 11',
};

const FLAME =
  'M12.5 1 C13.5 6 20 8.5 20 15 C20 19.8 16.4 23 12 23 C7.6 23 4 19.8 4 15 C4 12 5.5 9.6 7.4 8 C7.5 9.6 8.1 10.7 9 11.2 C8.6 7 10 3.4 12.5 1 Z';
const CORE = 'M12 13 C12.5 15 15.5 16 15.5 18.5 C15.5 22.3 8.5 22.3 8.5 18.5 C8.5 16.3 11 15.3 12 13 Z';

/** The restaurant's mark, `size` units high, about a centre. */
export function flame(pen, x, y, size, color, coreColor) {
  pen.at({ x: x - size / 2, y: y - size / 2, scale: size / 24 }, () => {
    pen.fill(FLAME, color);
    pen.fill(CORE, coreColor);
  });
}

export function mark(side, color, coreColor) {
  return remember(`mark ${side} ${color}`, () => paint(side, 24, (pen) => flame(pen, 12, 12, 24, color, coreColor)));
}

export const popular = () =>
  remember('popular', () => paint(96, 24, (pen) => flame(pen, 12, 12, 19, '#ff6a33', '#ffc24b')));

export function icon(name, side = 22) {
  return remember(`${name} ${side}`, () => paint(side, 24, (pen) => pen.stroke(STROKES[name], 'white', 2.4)));
}
