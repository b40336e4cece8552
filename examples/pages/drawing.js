import { UIBezierPath, UIColor, UIView } from 'quadkit';
import { disc, paint, starPoints, stops } from '../shared/art.js';
import { every } from '../shared/clock.js';
import { polygon, tiles } from '../shared/layout.js';
import { accents, add, around, box, colors, rect, spin } from '../shared/theme.js';

/** Adds a view whose `drawRect` is `draw(context)`. */
function drawn(stage, draw, frame = stage.bounds) {
  class Drawn extends UIView {
    drawRect(dirty, context) {
      draw(context);
    }
  }
  return add(stage, new Drawn({ frame }));
}

function chart(context) {
  const values = [118, 96, 108, 66, 84, 44, 58, 32];
  context.fillStyle = colors.raised;
  for (let y = 30; y <= 150; y += 30) context.fillRect(22, y, 196, 1);
  context.beginPath();
  context.moveTo(22, values[0]);
  values.slice(1).forEach((y, i) => context.bezierCurveTo(36 + i * 28, values[i], 36 + i * 28, y, 50 + i * 28, y));
  Object.assign(context, { strokeStyle: colors.mint, lineWidth: 2.5, lineCap: 'round' });
  context.stroke();
  context.lineTo(218, 150);
  context.lineTo(22, 150);
  context.fillStyle = stops(context.createLinearGradient(0, 30, 0, 150), `${colors.mint}77`, `${colors.mint}00`);
  context.fill();
  disc(context, 218, 32, 4, 'white');
}

function paths() {
  const star = polygon(starPoints(120, 93, 42, 20));
  Object.assign(star, { lineWidth: 8, lineJoinStyle: 'round' });
  new UIColor(colors.amber).set();
  star.fill();
  star.stroke();
  const ring = new UIBezierPath({ ovalInRect: around(120, 90, 136), lineWidth: 4, lineCapStyle: 'round' });
  ring.setLineDash([0.01, (136 * Math.PI) / 40]);
  new UIColor(colors.coral).setStroke();
  ring.stroke();
}

function blends() {
  ['#ff4060', '#30d890', '#4070ff'].forEach((color, i) => {
    const angle = (i * 2 * Math.PI) / 3;
    new UIColor(color).setFill();
    const circle = new UIBezierPath({ ovalInRect: around(120 + 28 * Math.sin(angle), 97 - 28 * Math.cos(angle), 92) });
    circle.fillWithBlendMode('screen', 1);
  });
}

function rosette(context) {
  context.translate(75, 75);
  context.lineWidth = 0.8;
  for (let i = 0; i < 36; i++) {
    context.rotate(Math.PI / 18);
    context.strokeStyle = `hsl(${260 + 70 * Math.sin((i * Math.PI) / 18)} 100% 74%)`;
    context.beginPath();
    context.ellipse(40, 0, 32, 20, 0.5, 0, 2 * Math.PI);
    context.stroke();
  }
}

export default function drawing(screen) {
  tiles(screen, {
    'drawRect, with Canvas 2D': (stage) => drawn(stage, chart),
    UIBezierPath: (stage) => drawn(stage, paths),
    fillWithBlendMode: (stage) => drawn(stage, blends),
    'drawn once, turned by the GPU': (stage) => spin(drawn(stage, rosette, around(120, 90, 150)).layer, 30),
    'a pattern colour': (stage) => {
      const patternImage = paint(32, 32, (context) => {
        for (const [x, y] of [
          [0, 0],
          [32, 0],
          [16, 16],
          [0, 32],
          [32, 32],
        ]) {
          for (let ring = 0; ring < 4; ring++) disc(context, x, y, 16 - ring * 4, ring % 2 ? '#17306e' : colors.sky);
        }
      });
      box(stage, around(120, 90, 192, 128), new UIColor({ patternImage }), 12);
    },
    setNeedsDisplayInRect: (stage) => {
      const cell = (i) => rect(25 + (i % 8) * 24, 31 + Math.floor(i / 8) * 24, 22, 22);
      const fills = Array.from({ length: 40 }, (_, i) => ((i * 7) % 11 < 4 ? accents[i % 5] : colors.raised));
      const view = drawn(stage, () =>
        fills.forEach((fill, i) => {
          new UIColor(fill).setFill();
          new UIBezierPath({ roundedRect: cell(i), cornerRadius: 5 }).fill();
        }),
      );
      every(screen, 0.2, (count) => {
        const i = (count * 17) % 40;
        fills[i] = fills[i] === colors.raised ? accents[count % 5] : colors.raised;
        view.setNeedsDisplayInRect(cell(i));
      });
    },
  });
}
