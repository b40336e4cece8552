import { ImageResource } from './images.js';
import type { TextureStore } from './plan.js';

const MAX_RAMPS = 256;
const SMOOTH_TEXELS = 254;
/** For stops so close that they make a line. */
const SHARP_TEXELS = 1020;

/** Gradients as images of one row, shared among layers with the same stops. */
export class GradientRamps {
  readonly #ramps = new Map<string, ImageResource>();

  constructor(private readonly textures: TextureStore) {}

  get(colors: readonly number[], locations: readonly number[]): ImageResource {
    const key = `${colors.join()}/${locations.join()}`;
    let ramp = this.#ramps.get(key);
    if (ramp) return ramp;
    if (this.#ramps.size === MAX_RAMPS) {
      this.#ramps.forEach((image) => this.textures.forget(image));
      this.#ramps.clear();
    }
    this.#ramps.set(key, (ramp = makeRamp(colors, locations)));
    return ramp;
  }
}

/** Colours are mixed premultiplied, as in CSS, so that fading to clear passes through no grey. */
function makeRamp(colors: readonly number[], locations: readonly number[]): ImageResource {
  const count = colors.length / 4;
  const stops: number[] = [];
  let sharp = false;
  for (let i = 0; i < count; i++) {
    stops[i] = Math.max(stops[i - 1] ?? -Infinity, locations[i] ?? i / (count - 1));
    sharp ||= stops[i] - stops[i - 1] < 0.2;
  }
  const width = sharp ? SHARP_TEXELS : SMOOTH_TEXELS;
  const data = new Uint8ClampedArray(width * 4);
  for (let x = 0, stop = 0; x < width; x++) {
    const t = x / (width - 1);
    while (stop < count - 2 && t >= stops[stop + 1]) stop++;
    const share = t >= stops[stop + 1] ? 1 : Math.max(0, (t - stops[stop]) / (stops[stop + 1] - stops[stop])) || 0;
    const before = colors[stop * 4 + 3] * (1 - share);
    const after = colors[stop * 4 + 7] * share;
    for (let i = 0; i < 3; i++) {
      data[x * 4 + i] = (255 * (colors[stop * 4 + i] * before + colors[stop * 4 + 4 + i] * after)) / (before + after);
    }
    data[x * 4 + 3] = 255 * (before + after);
  }
  return new ImageResource({ width, height: 1, scale: 1, data, source: null, mutable: false });
}
