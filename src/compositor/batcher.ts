// Turns a pass's quads into draw calls. Neighbouring quads with the same needs form a run. A run joins
// the batch before it, whose program then has the features of both, unless one of them is heavy enough to deserve a
// leaner program than the other needs.
import { Feature, Look, TEXTURE_UNITS } from '../commit/records.js';
import { grown } from './arrays.js';
import { areaOf, equalBoxes, newBox } from './box.js';
import { Lanes } from './lanes.js';
import { Occlusion, pixelBox } from './occlusion.js';
import { Blend, type Batch, type FramePlan, type Pass, type Texture } from './plan.js';
import { Key, type QuadExtra, type Records } from './records.js';

/** A run of this many pixels is heavy. */
const HEAVY = 1 << 16;

/** What a quad that is not large counts as, in pixels: a run of 256 is heavy. */
const SMALL_QUAD = 256;

/** How often a pass splits a batch merely to keep a program lean. */
const MAX_SPLITS = 6;

/** The keys that tell runs apart. */
const RUN_KEY = Feature.all | Key.opaque | Key.alone | Key.blendMask;

/** Features that cost a pixel next to nothing. */
const CHEAP =
  Feature.solid |
  Feature.fit |
  Feature.perspective |
  Feature.color |
  Feature.matrix |
  Feature.scattered |
  Feature.mixed;

/** With fewer quads than this, what a vertex costs does not matter. */
const MANY_QUADS = 256;

const box = /* @__PURE__ */ newBox();

export class Batcher {
  readonly #occlusion: Occlusion;
  readonly #lanes: Lanes;
  #batch: Batch | null = null;
  #batchWeight = 0;
  #splits = 0;

  constructor(
    private readonly records: Records,
    private readonly plan: FramePlan,
  ) {
    this.#occlusion = new Occlusion(records);
    this.#lanes = new Lanes(records);
  }

  /** Gives `pass` the batches for a range of `quads`, which it may change. */
  fill(pass: Pass, quads: Int32Array, start: number, end: number): void {
    const { plan, records } = this;
    const { keys, quadTextures, quadNodes } = records;
    start = this.#occlusion.cull(quads, start, end, pass.scissor);
    pass.clears = true;
    pass.clearColor.fill(0);
    if (start < end && this.#replacesAll(pass, quads[start])) start++;
    if (areaOf(pass.scissor) > HEAVY) this.#lanes.gather(quads, start, end, pass.scissor);
    const list = (plan.list = grown(plan.list, plan.listLength + end - start));
    pass.firstBatch = plan.batchCount;
    this.#batch = null;
    this.#splits = 0;

    for (let first = start; first < end;) {
      const key = keys[quads[first]] & RUN_KEY;
      const texture = quadTextures[quads[first]];
      let weight = 0;
      let next = first;
      do {
        const quad = quads[next++];
        if (weight < HEAVY)
          weight += keys[quad] & Key.large ? areaOf(pixelBox(records, quad, pass.scissor, false, box)) | 0 : SMALL_QUAD;
      } while (
        next < end &&
        (keys[quads[next]] & RUN_KEY) === key &&
        quadTextures[quads[next]] === texture &&
        !(key & Key.alone)
      );

      const batch = this.#batchFor(key, texture, weight);
      const unit = texture ? Math.max(0, batch.textures.indexOf(texture)) : 0;
      if (key & Key.alone) this.#addExtra(batch, records.extras.get(quads[first]) as QuadExtra);
      let length = plan.listLength;
      if (batch.count === 0) batch.node = quadNodes[quads[first]];
      const { node } = batch;
      let expected = batch.count === 0 ? quads[first] : ((list[length - 1] / TEXTURE_UNITS) | 0) + 1;
      let strays = 0;
      batch.count += next - first;
      while (first < next) {
        const quad = quads[first++];
        strays |= (quad ^ expected++) | (quadNodes[quad] ^ node);
        list[length++] = quad * TEXTURE_UNITS + unit;
      }
      if (strays) batch.features |= Feature.scattered;
      plan.listLength = length;
    }
    pass.endBatch = plan.batchCount;
    for (let i = pass.firstBatch; i < pass.endBatch; i++) {
      const batch = plan.batches[i];
      if (batch.count < MANY_QUADS || batch.textureCount > 1) batch.features |= Feature.scattered | Feature.matrix;
      if (!batch.heavy) batch.features |= Feature.color;
    }
  }

  /** If the pass's first quad covers all of it, there is nothing to clear; if it is a plain colour, clearing draws it. */
  #replacesAll(pass: Pass, quad: number): boolean {
    const { records } = this;
    const key = records.keys[quad];
    if (!(key & Key.opaque) || !equalBoxes(pixelBox(records, quad, pass.scissor, true, box), pass.scissor))
      return false;
    pass.clears = (key & Feature.solid) !== 0;
    for (let i = 0; i < 4; i++) pass.clearColor[i] = records.looks.data[quad * Look.size + Look.color + i];
    return pass.clears;
  }

  #addExtra(batch: Batch, extra: QuadExtra): void {
    batch.blur = extra.blur;
    if (extra.secondTexture) batch.textures[batch.textureCount++] = extra.secondTexture;
    this.#batch = null;
  }

  #batchFor(key: number, texture: Texture | null, weight: number): Batch {
    const features = key & Feature.all;
    const blend: Blend = key & Key.opaque ? Blend.none : (key & Key.blendMask) >> Key.blendShift;
    let batch = this.#batch;
    if (!batch || key & Key.alone || !this.#joins(batch, features, blend, texture, weight)) {
      batch = this.#batch = this.plan.addBatch();
      batch.first = this.plan.listLength;
      batch.count = batch.features = batch.textureCount = this.#batchWeight = 0;
      batch.textures.fill(null);
      batch.blend = blend;
      batch.blur = null;
    }
    if (blend !== batch.blend) {
      batch.blend = Blend.normal;
      batch.features |= Feature.color;
    }
    if (batch.count > 0 && (batch.features ^ features) & Feature.recorded) batch.features |= Feature.mixed;
    batch.features |= features;
    if (texture && !batch.textures.includes(texture)) batch.textures[batch.textureCount++] = texture;
    if (batch.textureCount > 1) batch.features |= Feature.units;
    this.#batchWeight = Math.min(HEAVY, this.#batchWeight + weight);
    batch.heavy = this.#batchWeight === HEAVY;
    return batch;
  }

  #joins(batch: Batch, features: number, blend: Blend, texture: Texture | null, weight: number): boolean {
    const plain =
      (blend === Blend.none || blend === Blend.normal) && (batch.blend === Blend.none || batch.blend === Blend.normal);
    if (blend !== batch.blend && !plain) return false;
    const newTexture = texture !== null && batch.textureCount > 0 && !batch.textures.includes(texture);
    if (newTexture && batch.textureCount === TEXTURE_UNITS) return false;

    const union = (batch.features | features | (newTexture ? Feature.units : 0)) & ~CHEAP;
    const runLoses =
      weight >= HEAVY && (union !== (features & ~CHEAP) || (blend === Blend.none && blend !== batch.blend));
    const batchLoses =
      this.#batchWeight >= HEAVY &&
      (union !== (batch.features & ~CHEAP) || (batch.blend === Blend.none && blend !== batch.blend));
    if (!runLoses && !batchLoses) return true;
    // Between large plain images, changing the texture is always cheaper than choosing one for each pixel.
    const onlyImages = (union & ~(Feature.texture | Feature.edge)) === Feature.units && weight >= HEAVY;
    return !onlyImages && this.#splits++ >= MAX_SPLITS;
  }
}
