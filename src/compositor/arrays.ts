type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

/** `array` if it has `length` elements, or else a longer copy. */
export function grown<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(Math.max(length, Math.ceil(array.length * 1.5)));
  longer.set(array);
  return longer;
}

/** Hands out small integers from 1 up, and takes them back. */
export class SlotPool {
  /** One more than the highest slot so far. */
  end = 1;
  readonly #free: number[] = [];

  take(): number {
    return this.#free.pop() ?? this.end++;
  }

  give(slot: number): void {
    this.#free.push(slot);
  }
}
