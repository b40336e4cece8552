/** The font of every label. */
export const FONT_FAMILY = 'sans-serif';

/** The characters that bitmap fonts hold. */
export const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));

/** Declared animations for engines that have none on a clock of ours: the tightest loop that a program could write. */
export class Tweens {
  #gliders = [];
  #paths = [];
  #spinners = [];

  /** @param stage - Its `move` and `turn` apply the values. */
  constructor(stage) {
    this.stage = stage;
    this.time = 0;
  }

  glide(node, { x, y, dx, dy, duration }) {
    this.#gliders.push(node);
    this.#paths.push(x, y, dx, dy, duration, this.time);
  }

  spin(node, { duration }) {
    this.#spinners.push({ node, duration, start: this.time });
  }

  clear() {
    this.#gliders.length = this.#paths.length = this.#spinners.length = 0;
  }

  /** Ends the animations of all that hangs below `parent`. */
  clearBelow(parent, childrenOf) {
    if (parent === this.stage.root) return this.clear();
    if (this.#gliders.length + this.#spinners.length === 0) return;
    const below = new Set(childrenOf(parent));
    for (const node of below) for (const child of childrenOf(node) ?? []) below.add(child);
    const stays = (node) => !below.has(node);
    this.#paths = this.#paths.filter((_, at) => stays(this.#gliders[Math.floor(at / 6)]));
    this.#gliders = this.#gliders.filter(stays);
    this.#spinners = this.#spinners.filter(({ node }) => stays(node));
  }

  advance(seconds) {
    const time = (this.time += seconds);
    const { stage } = this;
    const gliders = this.#gliders;
    const paths = this.#paths;
    for (let i = 0; i < gliders.length; i++) {
      const at = i * 6;
      const cycles = (time - paths[at + 5]) / paths[at + 4] / 2;
      const progress = 1 - Math.abs(2 * (cycles - Math.floor(cycles)) - 1);
      stage.move(gliders[i], paths[at] + paths[at + 2] * progress, paths[at + 1] + paths[at + 3] * progress);
    }
    for (const { node, duration, start } of this.#spinners) stage.turn(node, (2 * Math.PI * (time - start)) / duration);
  }
}

export function makeCanvas(width, height) {
  return Object.assign(document.createElement('canvas'), { width, height });
}

export function canvasFromPixels({ width, height, data }) {
  const canvas = makeCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas;
}

export function isOpaque({ data }) {
  return data.every((value, i) => i % 4 !== 3 || value === 255);
}

/**
 * Gives a function that draws each distinct card once, shadow and all, as programs do whose engine has no shadows.
 * That function gives the texture, and how far it reaches beyond the card on every side.
 */
export function cardBaker(makeTexture) {
  const baked = new Map();
  return ({ width, height, color, radius, border, shadow }) => {
    const key = JSON.stringify([width, height, color, radius, border, shadow]);
    if (!baked.has(key)) {
      const margin = Math.ceil(shadow.blur + Math.abs(shadow.y));
      const canvas = makeCanvas(width + 2 * margin, height + 2 * margin);
      const context = canvas.getContext('2d');
      const fill = (inset, fillStyle) => {
        context.fillStyle = fillStyle;
        context.beginPath();
        context.roundRect(
          margin + inset,
          margin + inset,
          width - 2 * inset,
          height - 2 * inset,
          Math.max(0, radius - inset),
        );
        context.fill();
      };
      context.shadowColor = `rgba(0, 0, 0, ${shadow.opacity})`;
      context.shadowBlur = shadow.blur;
      context.shadowOffsetY = shadow.y;
      fill(0, border.color);
      context.shadowColor = 'transparent';
      fill(border.width, color);
      baked.set(key, { texture: makeTexture(canvas), margin });
    }
    return baked.get(key);
  };
}

/** How far below the top of a label its baseline lies, when the line is centred in it. */
export function baselineOf({ size, height }) {
  const context = (baselineOf.context ??= makeCanvas(1, 1).getContext('2d'));
  context.font = `${size}px ${FONT_FAMILY}`;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText('');
  return Math.round((height - ascent - descent) / 2 + ascent);
}

export const rgbOf = (color) => Number.parseInt(color.slice(1), 16);
