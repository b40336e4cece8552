// Each dish's picture, drawn on a sheet of 200 units.
import { burger } from './burgers.js';
import { coffee, shake, soda } from './drinks.js';
import { paint, remember } from './pen.js';
import { bites, corn, fries, onionRings, salad } from './sides.js';
import { cheesecake, cookies, doughnut, softServe } from './sweets.js';

/** The colour behind each, and its drawing. */
const ART = {
  classic: ['#ffe3b0', burger('beef', 'cheese', 'tomato', 'lettuce')],
  double: ['#ffd2bd', burger('lettuce', 'beef', 'cheese', 'beef', 'cheese', 'onion', 'tomato')],
  smoky: ['#f3d9c4', burger('beef', 'cheese', 'bacon', 'onion')],
  chicken: ['#cfe8ea', burger('lettuce', 'chicken', 'tomato', 'lettuce')],
  garden: ['#dcedc4', burger('lettuce', 'falafel', 'avocado', 'tomato', 'onion')],
  firecracker: ['#ffd0cb', burger('onion', 'chicken', 'cheese', 'jalapenos')],
  fries: ['#cfe8ea', fries('#ffd95a', '#eda524', '#d93a16', '#8f220a')],
  sweetFries: ['#ffe3b0', fries('#ff9d45', '#d9661a', '#2f8f6b', '#1a5741')],
  rings: ['#e4dcf5', onionRings],
  bites: ['#dcedc4', bites],
  salad: ['#ffd2bd', salad],
  corn: ['#d3e3f7', corn],
  cola: ['#ffd0cb', soda('#8a4420', '#33130a')],
  lemonade: ['#c5e6d8', soda('#ffe873', '#ffc21f', ['#ffc800', '#ffe35c'])],
  berryFizz: ['#e4dcf5', soda('#ff7d96', '#c41f5f', ['#4fa832', '#b5df6a'])],
  strawberryShake: ['#c5e6d8', shake('#ffb3c7', '#f58aa9', '#e0355c')],
  chocolateShake: ['#ffd9a0', shake('#c08a62', '#9c6440', '#552814')],
  coffee: ['#ecd0b8', coffee],
  softServe: ['#bfdcf5', softServe],
  doughnut: ['#ffe3b0', doughnut],
  cookies: ['#c5e6d8', cookies],
  cheesecake: ['#fbd3e0', cheesecake],
};

export const backdropOf = (dish) => ART[dish.id][0];

/** A picture that is kept. `side` is one of a few fixed sizes. */
export const pictureOf = (dish, side = 208) => remember(`${dish.id} ${side}`, () => portraitOf(dish, [], side));

/** A picture of a dish with its extras, drawn afresh. */
export const portraitOf = (dish, extras, side) => paint(side, 200, (pen) => ART[dish.id][1](pen, extras));
