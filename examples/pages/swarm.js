import { drawInRect, UIColor, UIFont, UIView } from 'quadkit';
import { paint } from '../shared/art.js';
import { every } from '../shared/clock.js';
import { Page } from '../shared/layout.js';
import { add, rect, seeded } from '../shared/theme.js';

const COUNT = 20_000;
const WAVES = 50;
const random = seeded(1);
const scatter = () => random() + random() + random() - 1.5;
const polar = (radius, angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) });

// A formation gives the place of the view that is `t` of the way through the swarm, within a circle of radius 1.
function galaxy(t, i) {
  const { x, y } = polar(0.03 + t * 1.1, t * 6.5 + ((i % 3) * 2 * Math.PI) / 3 + scatter() * 0.35);
  return { x: x * 1.15 + scatter() * 0.06, y: y * 0.72 - x * 0.2 + scatter() * 0.06 };
}

const sunflower = (t, i) => polar(Math.sqrt(t) * 0.92, i * Math.PI * (3 - Math.sqrt(5)));

function knot(t, i) {
  const angle = t * 2 * Math.PI;
  const { x, y } = polar(0.56 + 0.26 * Math.cos(5 * angle), 2 * angle);
  const tube = polar(0.09, i * 2.4);
  return { x: x + tube.x, y: y + tube.y };
}

function word(text) {
  const ink = [];
  const draw = (context) => {
    drawInRect(text, rect(0, 0, 480, 160), UIFont.boldSystemFontOfSize(124), { alignment: 'center' });
    const { data } = context.getImageData(0, 0, 480, 160);
    for (let x = 0; x < 480; x++)
      for (let y = 0; y < 160; y++) if (data[(y * 480 + x) * 4 + 3] > 128) ink.push({ x, y });
  };
  paint(480, 160, draw, 1);
  return (t) => {
    const { x, y } = ink[Math.floor(t * ink.length)];
    return { x: (x + random() - 240) / 190, y: (y + random() - 76) / 190 };
  };
}

export default function swarm(screen) {
  const page = new Page(screen);
  const field = add(page, new UIView());
  page.layout = ({ width, height }) => (field.center = { x: width / 2, y: height / 2 });

  const views = Array.from({ length: COUNT }, (_, i) => {
    const hue = (1.12 - (i / COUNT) * 0.66) % 1;
    const backgroundColor = new UIColor({ hue, saturation: 0.66, brightness: 1, alpha: 0.5 + random() / 2 });
    const side = screen.bounds.width < 600 ? 1.25 : 2;
    return add(field, new UIView({ frame: rect(0, 0, side, side), backgroundColor }));
  });

  function place(formation, from, to) {
    const radius = Math.min(page.bounds.width / 2.7, page.bounds.height / 2.05);
    for (let i = from; i < to; i++) {
      const { x, y } = formation(i / COUNT, i);
      views[i].center = { x: x * radius, y: y * radius };
    }
  }

  // Script only says where the views are going. The compositor moves them.
  const formations = [galaxy, word('20,000'), knot, sunflower];
  function regroup(count) {
    const size = COUNT / WAVES;
    for (let wave = 0; wave < WAVES; wave++) {
      UIView.animate({ duration: 1.8, delay: wave * 0.025, curve: [0.6, 0, 0.2, 1] }, () =>
        place(formations[count % formations.length], wave * size, (wave + 1) * size),
      );
    }
  }
  place(galaxy, 0, COUNT);
  every(screen, 4, regroup, 1.5);
}
