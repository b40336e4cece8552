import { Prop } from '../commit/properties.js';
import { ImageResource } from './images.js';
import type { TextureStore } from './plan.js';
import type { Scene } from './scene.js';

/** How many ramps are made between two searches for unused ones, at the least. */
const SPARE_RAMPS = 256;
const SMOOTH_TEXELS = 254;
/** For stops so close that they make a line. */
const SHARP_TEXELS = 1020;

/** Gradients as images of one row, shared among layers with the same stops. */
export class GradientRamps {
  readonly #ramps = new Map<string, ImageResource>();
  #limit = SPARE_RAMPS;

  constructor(
    private readonly scene: Scene,
    private readonly textures: TextureStore,
  ) {}

  get(layer: number): ImageResource {
    const { scene } = this;
    const key = this.#keyOf(layer);
    let ramp = this.#ramps.get(key);
    if (ramp) return ramp;
    if (this.#ramps.size >= this.#limit) this.#forgetUnused();
    ramp = makeRamp(scene.get(layer, Prop.gradientColors), scene.get(layer, Prop.gradientLocations));
    this.#ramps.set(key, ramp);
    return ramp;
  }

  #keyOf(layer: number): string {
    const { scene } = this;
    return `${scene.get(layer, Prop.gradientColors).join()}/${scene.get(layer, Prop.gradientLocations).join()}`;
  }

  /** A ramp that any layer has must stay, since that layer's quad holds its texture. */
  #forgetUnused(): void {
    const used = new Set<string>();
    this.scene.values.forEach((values, layer) => values?.[Prop.gradientColors] && used.add(this.#keyOf(layer)));
    for (const [key, ramp] of this.#ramps) {
      if (used.has(key)) continue;
      this.textures.forget(ramp);
      this.#ramps.delete(key);
    }
    this.#limit = 2 * used.size + SPARE_RAMPS;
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
