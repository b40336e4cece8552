// Pictures that are drawn in code, so that the gallery has no files to load.
import {
  UIGraphicsBeginImageContextWithOptions,
  UIGraphicsEndImageContext,
  UIGraphicsGetCurrentContext,
  UIGraphicsGetImageFromCurrentImageContext,
  UIImageView,
} from 'quadkit';
import { add, seeded } from './theme.js';

/** An image of what `draw(context)` draws. */
export function paint(width, height, draw, scale = 3) {
  UIGraphicsBeginImageContextWithOptions({ width, height }, false, scale);
  try {
    draw(UIGraphicsGetCurrentContext());
    return UIGraphicsGetImageFromCurrentImageContext();
  } finally {
    UIGraphicsEndImageContext();
  }
}

export function disc(context, x, y, radius, fill) {
  context.fillStyle = fill;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

/** Spreads colours evenly over a Canvas 2D gradient. */
export function stops(gradient, ...colors) {
  colors.forEach((color, i) => gradient.addColorStop(i / (colors.length - 1), color));
  return gradient;
}

const LANDSCAPES = [
  { sky: ['#4a2c8f', '#ff6b7a', '#ffc98a'], sun: '#fff3d6', hills: ['#d9587f', '#8f3a80', '#4f266b', '#241645'] },
  { sky: ['#0b2a5b', '#1b8fb0', '#9af5d0'], sun: '#f0fff9', hills: ['#35ad9f', '#1b7a86', '#12506b', '#0a2a47'] },
  { sky: ['#ff7a59', '#ffb45e', '#ffeab0'], sun: '#ffffff', hills: ['#f59356', '#dd6448', '#a53c46', '#5c2140'] },
  { sky: ['#14123f', '#5340c4', '#e2a3ff'], sun: '#fdf0ff', hills: ['#9370e6', '#6248bd', '#3a2c87', '#1b164d'] },
  { sky: ['#1668e0', '#55b8ff', '#e0f5ff'], sun: '#fffbe0', hills: ['#8cc0f5', '#5590e0', '#2f5cb3', '#17306e'] },
];

/** One of five landscapes, at any size. */
export function landscape(index, width, height, scale) {
  const { sky, sun, hills } = LANDSCAPES[index % LANDSCAPES.length];
  const random = seeded(index * 7919 + 11);
  const unit = Math.min(width, height);

  function draw(context) {
    context.fillStyle = stops(context.createLinearGradient(0, 0, 0, height * 0.66), ...sky);
    context.fillRect(0, 0, width, height);
    for (let i = 0; i < 24; i++) {
      disc(context, random() * width, random() ** 2 * height * 0.35, unit * (0.002 + random() * 0.003), '#fff9');
    }
    const x = width * (0.35 + random() * 0.3);
    for (const radius of [0.3, 0.22]) disc(context, x, height * 0.42, unit * radius, `${sun}22`);
    disc(context, x, height * 0.42, unit * 0.15, sun);

    hills.forEach((color, row) => {
      const peaks = 7 - row;
      context.fillStyle = color;
      context.beginPath();
      context.moveTo(0, height);
      for (let i = 0; i <= peaks; i++) {
        const rise = ((i + row) % 2) * 0.08 + random() * 0.06;
        const shift = i % peaks ? (random() - 0.5) * 0.6 : 0;
        context.lineTo(((i + shift) / peaks) * width, height * (0.63 + row * 0.105 - rise));
      }
      context.lineTo(width, height);
      context.fill();
    });
  }
  return paint(width, height, draw, scale);
}

/** Adds a landscape with round corners. */
export function picture(parent, frame, index, cornerRadius = 12) {
  const image = landscape(index, frame.width, frame.height);
  return add(parent, new UIImageView({ frame, image, clipsToBounds: true, layer: { cornerRadius } }));
}

/** A soft white dot, for particles and glows. */
export function glow(size) {
  const half = size / 2;
  return paint(size, size, (context) => {
    const light = context.createRadialGradient(half, half, 0, half, half, half);
    disc(context, half, half, half, stops(light, '#ffff', '#fff9', '#fff3', '#fff0'));
  });
}

/** The corners of a star. */
export function starPoints(x, y, outer, inner, count = 5) {
  return Array.from({ length: count * 2 }, (_, i) => {
    const radius = i % 2 ? inner : outer;
    return { x: x + radius * Math.sin((i * Math.PI) / count), y: y - radius * Math.cos((i * Math.PI) / count) };
  });
}
