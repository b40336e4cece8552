import { UIImageView, UIView } from 'quadkit';
import { disc, paint } from '../shared/art.js';
import { add, around, box, gradient, rect, seeded, swing } from '../shared/theme.js';
import { WIDTH } from './rules.js';

const SKIES = [
  ['#4a2c8f', '#e8638a', '#ffc98a'],
  ['#1b164d', '#5340c4', '#d07fd0'],
  ['#071433', '#124a78', '#2fa6a0'],
  ['#07071a', '#1b164d', '#4a2c8f'],
];
/** Points of climb from one sky to the next. */
const SKY_HEIGHT = 2500;
/** The scenery is this wide, for wide screens. */
export const PANORAMA = 2400;

function ridge(color, seed) {
  const random = seeded(seed);
  const draw = (context) => {
    context.fillStyle = color;
    context.beginPath();
    context.moveTo(0, 260);
    for (let i = 0; i <= 30; i++) context.lineTo(i * 80 + (i % 30 ? random() * 50 : 0), (i % 2) * 45 + random() * 45);
    context.lineTo(PANORAMA, 260);
    context.fill();
  };
  return paint(PANORAMA, 260, draw, 1.5);
}

/** What lies far behind the game. Its origin is at the bottom left of the field, and it moves less than the camera. */
export class Sky extends UIView {
  /** It fills the screen, so it belongs in the window. */
  backdrop = gradient(this, rect(0, 0, 0, 0), { colors: SKIES[0] });
  #shown = 0;
  #planes = [];

  constructor() {
    super({ userInteractionEnabled: false });
    const random = seeded(8);
    const stars = this.#plane(0.01);
    for (let i = 0; i < 260; i++) {
      const frame = around(WIDTH / 2 + (random() - 0.5) * PANORAMA, -330 - random() * 900, 1.5 + random() * 1.5);
      swing(box(stars, frame, 'white', 1).layer, 'opacity', 0.15, 0.9, 1 + random() * 2, { timeOffset: random() * 4 });
    }
    const sun = paint(260, 260, (context) => {
      for (const radius of [130, 96]) disc(context, 130, 130, radius, '#fff3d61c');
      disc(context, 130, 130, 62, '#fff3d6');
    });
    add(this.#plane(0.13), new UIImageView({ image: sun, center: { x: 270, y: -290 } }));
    ['#d9587f', '#9c3f84', '#5c2a73'].forEach((color, i) => {
      const center = { x: WIDTH / 2, y: -190 + i * 52 };
      add(this.#plane(0.08 + i * 0.04), new UIImageView({ image: ridge(color, i + 3), center }));
    });
  }

  #plane(depth) {
    const view = add(this, new UIView());
    this.#planes.push({ view, depth });
    return view;
  }

  show(climbed) {
    for (const { view, depth } of this.#planes) view.center = { x: 0, y: climbed * depth };
    const level = Math.floor(climbed / SKY_HEIGHT);
    const index = level && 1 + ((level - 1) % (SKIES.length - 1));
    if (index === this.#shown) return;
    const { layer } = this.backdrop;
    swing(layer, 'colors', SKIES[this.#shown], SKIES[index], index ? 3 : 0.4, { autoreverses: false, repeatCount: 1 });
    layer.colors = SKIES[(this.#shown = index)];
  }
}
