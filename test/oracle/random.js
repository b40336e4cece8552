/** A seeded source of choices (mulberry32). */
export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    int,
    /** A number with three decimals, so that a printed scene is exact. */
    real: (min, max) => Math.round((min + next() * (max - min)) * 1000) / 1000,
    /** A whole number half of the time, and otherwise a multiple of a quarter. */
    length: (min, max) =>
      next() < 0.5 ? int(Math.ceil(min), Math.floor(max)) : int(Math.ceil(min * 4), Math.floor(max * 4)) / 4,
    chance: (probability) => next() < probability,
    pick: (choices) => choices[int(0, choices.length - 1)],
    /** RGBA bytes. */
    color: (translucency = 0) => [int(0, 255), int(0, 255), int(0, 255), next() < translucency ? int(40, 230) : 255],
  };
}
