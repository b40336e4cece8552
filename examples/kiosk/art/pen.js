// Short ways to draw with Canvas 2D. Outlines are SVG path data, with the absolute commands M, L, Q, C and Z.
import {
  UIGraphicsBeginImageContextWithOptions,
  UIGraphicsEndImageContext,
  UIGraphicsGetCurrentContext,
  UIGraphicsGetImageFromCurrentImageContext,
  UIScreen,
} from 'quadkit';

const COMMANDS = { M: 'moveTo', L: 'lineTo', Q: 'quadraticCurveTo', C: 'bezierCurveTo', Z: 'closePath' };

class Pen {
  #context;
  #seed = 1;

  constructor(context) {
    this.#context = Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  }

  fill(outline, style) {
    this.#trace(outline);
    this.#paint(style);
  }

  stroke(outline, strokeStyle, lineWidth) {
    this.#trace(outline);
    Object.assign(this.#context, { strokeStyle, lineWidth }).stroke();
  }

  oval(x, y, across, down, style, angle = 0) {
    this.#context.beginPath();
    this.#context.ellipse(x, y, across, down, angle, 0, 2 * Math.PI);
    this.#paint(style);
  }

  disc(x, y, radius, style) {
    this.oval(x, y, radius, radius, style);
  }

  slab(x, y, width, height, radius, style) {
    this.#context.beginPath();
    this.#context.roundRect(x, y, width, height, radius);
    this.#paint(style);
  }

  /** The soft shadow of something that stands at `y`. */
  shadow(y, reach) {
    this.at({ x: 100, y, scale: [reach, reach / 8] }, () =>
      this.disc(
        0,
        0,
        1,
        this.#spread(this.#context.createRadialGradient(0, 0, 0.4, 0, 0, 1), ['#3b140040', '#3b140000']),
      ),
    );
  }

  /** A gradient from top to bottom. */
  down(from, to, ...colors) {
    return this.#spread(this.#context.createLinearGradient(0, from, 0, to), colors);
  }

  /** A gradient from left to right. */
  across(from, to, ...colors) {
    return this.#spread(this.#context.createLinearGradient(from, 0, to, 0), colors);
  }

  /** Draws about another origin, and only within the outline `clip` if there is one. */
  at({ x = 0, y = 0, angle = 0, scale = 1, clip }, draw) {
    const context = this.#context;
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.scale(...(Array.isArray(scale) ? scale : [scale, scale]));
    if (clip) {
      this.#trace(clip);
      context.clip();
    }
    draw();
    context.restore();
  }

  /** Calls `draw(x, y, chance)` at places in a rect that are the same every time. */
  scatter(count, [x, y, width, height], draw) {
    const random = () => (this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
    for (let i = 0; i < count; i++) draw(x + random() * width, y + random() * height, random());
  }

  #trace(outline) {
    this.#context.beginPath();
    for (const [, command, numbers] of outline.matchAll(/([MLQCZ])([^MLQCZ]*)/g)) {
      this.#context[COMMANDS[command]](...(numbers.match(/\S+/g) ?? []).map(Number));
    }
  }

  #paint(fillStyle) {
    Object.assign(this.#context, { fillStyle }).fill();
  }

  #spread(gradient, colors) {
    colors.forEach((color, i) => gradient.addColorStop(i / (colors.length - 1), color));
    return gradient;
  }
}

/** A closed outline whose distance from the centre is `radius(angle)`. */
export function blob(x, y, radius, squash = 1) {
  const points = Array.from({ length: 120 }, (_, i) => {
    const angle = (i * Math.PI) / 60;
    return `${x + radius(angle) * Math.cos(angle)} ${y + radius(angle) * Math.sin(angle) * squash}`;
  });
  return `M${points.join(' L')} Z`;
}

/** An open outline that ripples from left to right. */
export function ripple(left, right, y, count, height) {
  const step = (right - left) / count;
  const waves = Array.from({ length: count }, (_, i) => {
    return `Q${left + (i + 0.5) * step} ${y + (i % 2 ? -height : height)} ${left + (i + 1) * step} ${y}`;
  });
  return `M${left} ${y} ${waves.join(' ')}`;
}

/** A square image of `side` points, at the main screen's scale, of what `draw(pen)` draws on a sheet of `units`. */
export function paint(side, units, draw) {
  UIGraphicsBeginImageContextWithOptions({ width: side, height: side }, false, 0);
  try {
    const pen = new Pen(UIGraphicsGetCurrentContext());
    pen.at({ scale: side / units }, () => draw(pen));
    return UIGraphicsGetImageFromCurrentImageContext();
  } finally {
    UIGraphicsEndImageContext();
  }
}

const images = new Map();
let imagesScale = 0;

/** Makes an image once for each key and scale. The keys come from the menu and the code, so they are few. */
export function remember(key, make) {
  if (imagesScale !== UIScreen.mainScreen.scale) images.clear();
  imagesScale = UIScreen.mainScreen.scale;
  if (!images.has(key)) images.set(key, make());
  return images.get(key);
}
