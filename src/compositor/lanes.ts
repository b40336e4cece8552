import { Feature } from '../commit/records.js';
import { newBox, type Box } from './box.js';
import { pixelBox } from './occlusion.js';
import { Key, type Records } from './records.js';

/** Longer lists are left alone, since each quad is compared with those before it. */
const MAX_QUADS = 1024;
const MAX_LANES = 8;

const KIND = (Feature.all & ~(Feature.color | Feature.matrix | Feature.farSide)) | Key.blendMask;

const box = /* @__PURE__ */ newBox();

/**
 * Gathers quads of a kind, so that a list of cards becomes all shadows, then all fills, then all text, and each part gets
 * a lean program. A quad passes only quads that it does not overlap, so the picture stays the same.
 */
export class Lanes {
  readonly #boxes = new Int32Array(MAX_QUADS * 4);
  readonly #quads = new Int32Array(MAX_QUADS);
  /** By quad: the one before it in its lane, or −1. */
  readonly #before = new Int32Array(MAX_QUADS);
  readonly #kinds = new Int32Array(MAX_LANES);
  readonly #last = new Int32Array(MAX_LANES);

  constructor(private readonly records: Records) {}

  /** Reorders a range of `quads`, unless they overlap so that it would take many lanes. */
  gather(quads: Int32Array, start: number, end: number, scissor: Box): void {
    const { keys } = this.records;
    const count = end - start;
    if (count > MAX_QUADS) return;
    let runs = 0;
    for (let i = start + 1; i < end; i++) if ((keys[quads[i]] ^ keys[quads[i - 1]]) & KIND) runs++;
    if (runs < MAX_LANES) return;

    let lanes = 0;
    for (let i = 0; i < count; i++) {
      const quad = (this.#quads[i] = quads[start + i]);
      if (keys[quad] & Key.alone) return;
      pixelBox(this.records, quad, scissor, false, box);
      for (let side = 0; side < 4; side++) this.#boxes[i * 4 + side] = box[side];
      const kind = keys[quad] & KIND;
      let earliest = 0;
      while (earliest < lanes && this.#kinds[earliest] !== kind) earliest++;
      let chosen = lanes;
      for (let lane = lanes - 1; lane >= earliest; lane--) {
        if (this.#kinds[lane] === kind) chosen = lane;
        if (lane > earliest && this.#touches(i, lane)) break;
      }
      if (chosen === lanes) {
        if (lanes++ === MAX_LANES) return;
        this.#kinds[chosen] = kind;
        this.#last[chosen] = -1;
      }
      this.#before[i] = this.#last[chosen];
      this.#last[chosen] = i;
    }
    while (lanes-- > 0) for (let i = this.#last[lanes]; i >= 0; i = this.#before[i]) quads[--end] = this.#quads[i];
  }

  #touches(index: number, lane: number): boolean {
    const boxes = this.#boxes;
    const a = index * 4;
    for (let other = this.#last[lane]; other >= 0; other = this.#before[other]) {
      const b = other * 4;
      if (
        boxes[a + 1] < boxes[b + 3] &&
        boxes[b + 1] < boxes[a + 3] &&
        boxes[a] < boxes[b + 2] &&
        boxes[b] < boxes[a + 2]
      )
        return true;
    }
    return false;
  }
}
