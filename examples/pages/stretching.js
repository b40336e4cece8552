import { UIImageView } from 'quadkit';
import { disc, paint, stops } from '../shared/art.js';
import { tiles } from '../shared/layout.js';
import { add, around, colors, pulse, rect } from '../shared/theme.js';

const bubble = () =>
  paint(52, 48, (context) => {
    context.fillStyle = colors.sky;
    context.beginPath();
    context.roundRect(8, 0, 44, 48, 18);
    context.moveTo(8, 28);
    context.lineTo(24, 40);
    context.quadraticCurveTo(12, 50, 0, 47);
    context.quadraticCurveTo(8, 43, 8, 28);
    context.fill();
  });

const plaque = () =>
  paint(56, 56, (context) => {
    context.fillStyle = '#33254f';
    context.strokeStyle = colors.amber;
    context.lineWidth = 2;
    context.beginPath();
    context.roundRect(1, 1, 54, 54, 12);
    context.fill();
    context.stroke();
    context.lineWidth = 1;
    context.strokeRect(12, 12, 32, 32);
    for (const x of [12, 44]) for (const y of [12, 44]) disc(context, x, y, 4.5, colors.amber);
  });

const pencil = () =>
  paint(72, 28, (context) => {
    context.fillStyle = colors.coral;
    context.beginPath();
    context.roundRect(0, 0, 24, 28, 7);
    context.fill();
    context.fillStyle = stops(context.createLinearGradient(0, 0, 0, 28), '#ffd98f', colors.amber, '#e8963a');
    context.fillRect(20, 0, 26, 28);
    context.fillStyle = '#c9cee6';
    context.fillRect(13, 0, 8, 28);
    for (const [fill, x, half] of [
      ['#f7e3c5', 46, 14],
      [colors.line, 62, 5.4],
    ]) {
      context.fillStyle = fill;
      context.beginPath();
      context.moveTo(x, 14 - half);
      context.lineTo(72, 14);
      context.lineTo(x, 14 + half);
      context.fill();
    }
  });

export default function stretching(screen) {
  const grow = (image, height, options) => (stage) => {
    const frame = around(120, 90, image.size.width, image.size.height);
    const view = add(stage, new UIImageView({ image, frame, ...options }));
    pulse(1.8, () => (view.bounds = rect(0, 0, 196, height)));
  };

  tiles(screen, {
    'a bubble, scaled whole': grow(bubble(), 100),
    'a frame, scaled whole': grow(plaque(), 110),
    'a pencil, scaled whole': grow(pencil(), 28),
    stretchableImageWithLeftCapWidth: grow(bubble().stretchableImageWithLeftCapWidth(29, 22), 100),
    resizableImageWithCapInsets: grow(
      plaque().resizableImageWithCapInsets({ top: 22, left: 22, bottom: 22, right: 22 }),
      110,
    ),
    contentStretch: grow(pencil(), 28, { contentStretch: rect(0.4, 0, 0.1, 1) }),
  });
}
