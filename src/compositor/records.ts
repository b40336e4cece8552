import { Detail, Feature, Look, NodeRecord, Place, Turn } from '../commit/records.js';
import { grown, SlotPool } from './arrays.js';
import type { Blur, Texture, TextureStore } from './plan.js';
import { RecordTable } from './table.js';

/** What batching needs to know of a quad, beside its `Feature` bits. */
export const enum Key {
  /** It replaces every pixel of its rect. */
  opaque = 1 << 22,
  /** It is big enough to be worth testing for what it hides, or what hides it. */
  large = 1 << 23,
  /** It may draw outside its rect. */
  overflows = 1 << 24,
  /** It is drawn after the layer's sublayers. */
  above = 1 << 25,
  /** It needs a draw call of its own, and has an entry in `extras`. */
  alone = 1 << 26,
  /** Three bits: a `Blend`. */
  blendShift = 27,
  blendMask = 7 << 27,
}

/** What a quad that is drawn alone needs besides its records. */
export interface QuadExtra {
  readonly blur: Blur | null;
  readonly secondTexture: Texture | null;
}

/** One quad's records while they are being put together. */
export class Draft {
  readonly place = new Float32Array(Place.size);
  readonly turn = new Float32Array(Turn.size);
  readonly look = new Float32Array(Look.size);
  readonly detail = new Float32Array(Detail.size);
  /** `Feature` and `QuadFlag` bits. */
  flags = 0;
  key = 0;
  texture: Texture | null = null;
}

/** The tables that the shaders read, and the slots in them. */
export class Records {
  readonly places = new RecordTable(Place.size);
  readonly turns = new RecordTable(Turn.size);
  readonly looks = new RecordTable(Look.size);
  readonly details = new RecordTable(Detail.size);
  readonly nodes = new RecordTable(NodeRecord.size);
  readonly nodeSlots = new SlotPool();
  /** By quad: `Feature` and `Key` bits. */
  keys = new Int32Array(256);
  /** By quad: the next one of the same layer, or 0. */
  following = new Int32Array(256);
  /** By quad: its node's slot. */
  quadNodes = new Int32Array(256);
  readonly quadTextures: (Texture | null)[] = [null];
  readonly extras = new Map<number, QuadExtra>();
  readonly #quadSlots = new SlotPool();
  #epoch = 0;

  constructor(readonly textures: TextureStore) {}

  /** A positive number that no node in use has. */
  nextEpoch(): number {
    return (this.#epoch = (this.#epoch % 0x3fffffff) + 1);
  }

  takeQuad(): number {
    const quad = this.#quadSlots.take();
    if (quad >= this.keys.length) {
      this.keys = grown(this.keys, quad + 1);
      this.following = grown(this.following, quad + 1);
      this.quadNodes = grown(this.quadNodes, quad + 1);
    }
    this.keys[quad] = this.following[quad] = 0;
    this.quadTextures[quad] = null;
    return quad;
  }

  /** Frees a quad and those that follow it. */
  freeQuads(first: number): void {
    for (let quad = first; quad; quad = this.following[quad]) {
      if (this.keys[quad] & Key.alone) this.extras.delete(quad);
      this.quadTextures[quad] = null;
      this.#quadSlots.give(quad);
    }
  }

  store(quad: number, draft: Draft): void {
    draft.place[Place.origin + 3] = draft.flags;
    this.places.store(quad, draft.place);
    this.turns.store(quad, draft.turn);
    this.looks.store(quad, draft.look);
    if (draft.flags & Feature.detailed) this.details.store(quad, draft.detail);
    this.keys[quad] = draft.key;
    this.quadNodes[quad] = draft.place[Place.origin + 2];
    this.quadTextures[quad] = draft.texture;
  }

  /** Makes a quad like `model`, at the x and y of `place`, whose other numbers it overwrites. */
  copy(model: number, quad: number, place: Float32Array): void {
    const { places, turns, looks, details } = this;
    place[Place.origin + 2] = places.data[model * Place.size + Place.origin + 2];
    const flags = (place[Place.origin + 3] = places.data[model * Place.size + Place.origin + 3]);
    places.store(quad, place);
    turns.copy(quad, model);
    looks.copy(quad, model);
    if (flags & Feature.detailed) details.copy(quad, model);
    this.keys[quad] = this.keys[model];
    this.quadNodes[quad] = this.quadNodes[model];
    this.quadTextures[quad] = this.quadTextures[model];
  }
}
