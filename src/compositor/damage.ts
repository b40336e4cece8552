import {
  areaOf,
  contains,
  copyBox,
  intersect,
  isEmpty,
  newBox,
  overlaps,
  roundOut,
  setBox,
  SPILL,
  unite,
  type Box,
} from './box.js';

const MAX_RECTS = 8;

/** Redrawing one more rect costs about as much as this many more pixels. */
const RECT_COST = 1024;

/** Past this share of the screen, the rest is not worth sparing. */
const FULL_SHARE = 0.7;

/** Where changes are collected. */
export interface DamageSink {
  /** Whether further damage would make no difference. */
  readonly full: boolean;
  /** May change `box`. */
  add(box: Box): void;
}

/** The part of the screen that must be redrawn: a few rects of whole pixels that do not overlap. */
export class DamageRegion implements DamageSink {
  readonly rects: Box[] = Array.from({ length: MAX_RECTS }, newBox);
  count = 0;
  full = false;
  readonly #screen = newBox();
  readonly #union = newBox();

  /** Sets the screen's size, and damages all of it. */
  reset(width: number, height: number): void {
    setBox(this.#screen, 0, 0, width, height);
    this.fill();
  }

  fill(): void {
    copyBox(this.rects[0], this.#screen);
    this.count = isEmpty(this.#screen) ? 0 : 1;
    this.full = true;
  }

  clear(): void {
    this.count = 0;
    this.full = false;
  }

  add(box: Box): void {
    if (this.full || isEmpty(intersect(roundOut(box, SPILL), this.#screen))) return;
    const { rects } = this;
    for (let i = 0; i < this.count; i++) if (contains(rects[i], box)) return;
    for (let partner = this.#partnerOf(box); partner >= 0; partner = this.#partnerOf(box)) {
      unite(box, rects[partner]);
      copyBox(rects[partner], rects[--this.count]);
    }
    copyBox(rects[this.count++], box);
    let area = 0;
    for (let i = 0; i < this.count; i++) area += areaOf(rects[i]);
    if (area > areaOf(this.#screen) * FULL_SHARE) this.fill();
  }

  /** If damage touches `box` without containing it, adds all of it, and says so. */
  spreadOver(box: Box): boolean {
    const reach = intersect(roundOut(copyBox(this.#union, box), SPILL), this.#screen);
    for (let i = 0; i < this.count; i++) {
      if (!isEmpty(reach) && overlaps(this.rects[i], reach) && !contains(this.rects[i], reach)) {
        this.add(box);
        return true;
      }
    }
    return false;
  }

  /** The rect to merge with: one that overlaps, or else the nearest if it is near enough or there is no room. */
  #partnerOf(box: Box): number {
    let best = -1;
    let leastWaste = this.count === MAX_RECTS ? Infinity : RECT_COST;
    for (let i = 0; i < this.count; i++) {
      const rect = this.rects[i];
      if (overlaps(rect, box)) return i;
      const waste = areaOf(unite(copyBox(this.#union, rect), box)) - areaOf(rect) - areaOf(box);
      if (waste < leastWaste) {
        leastWaste = waste;
        best = i;
      }
    }
    return best;
  }
}

/** Damage kept as one box. */
export class DamageBounds implements DamageSink {
  readonly full = false;
  readonly box = newBox();

  add(box: Box): void {
    unite(this.box, box);
  }
}
