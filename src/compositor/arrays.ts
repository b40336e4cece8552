type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

/** `array` if it has `length` elements, or else a longer copy. */
export function grown<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, Math.ceil(array.length * 1.5)));
  longer.set(array);
  return longer;
}

/**
 * Hands out small integers from 1 up, and takes them back. The lowest goes out first, so layers that are made one after
 * another lie side by side, however often their slots have been used before.
 */
export class SlotPool {
  /** One more than the highest slot so far. */
  end = 1;
  /** A bit for each free slot. */
  #free = new Int32Array(8);
  #freeCount = 0;
  /** No word before this one has a bit. */
  #firstWord = 0;

  take(): number {
    if (this.#freeCount === 0) return this.end++;
    this.#freeCount--;
    const free = this.#free;
    let word = this.#firstWord;
    while (free[word] === 0) word++;
    this.#firstWord = word;
    const bit = free[word] & -free[word];
    free[word] ^= bit;
    return word * 32 + 31 - Math.clz32(bit);
  }

  give(slot: number): void {
    const word = slot >> 5;
    if (word >= this.#free.length) this.#free = grown(this.#free, word + 1);
    this.#free[word] |= 1 << (slot & 31);
    if (this.#freeCount++ === 0 || word < this.#firstWord) this.#firstWord = word;
  }
}
