/** Shelves' heights are multiples of this. */
const HEIGHT_STEP = 4;

interface Shelf {
  readonly y: number;
  x: number;
}

/** Packs rects into a square, on shelves of like height. Space comes back only when the whole square is given up. */
export class Shelves {
  /** The shelf that is being filled, for each height. */
  readonly #open = new Map<number, Shelf>();
  #bottom = 0;

  constructor(private readonly side: number) {}

  /** The top left corner for a rect, or null if there is no room. */
  allocate(width: number, height: number): { x: number; y: number } | null {
    // Taller rects round up further, so that few shelves stand open.
    const step = height > 64 ? 4 * HEIGHT_STEP : HEIGHT_STEP;
    const shelfHeight = Math.ceil(height / step) * step;
    let shelf = this.#open.get(shelfHeight);
    if (!shelf || shelf.x + width > this.side) {
      if (this.#bottom + shelfHeight > this.side || width > this.side) return null;
      this.#open.set(shelfHeight, (shelf = { x: 0, y: this.#bottom }));
      this.#bottom += shelfHeight;
    }
    shelf.x += width;
    return { x: shelf.x - width, y: shelf.y };
  }
}
