export const FRAME_BUDGET_MS = 1000 / 60;
const FIRST_COUNT = 1000;
const MAX_STEPS = 9;
/** The search ends when the most that fitted and the fewest that did not are this close. */
const PRECISION = 1.1;

/**
 * Finds the most views whose frame fits in a sixtieth of a second.
 *
 * @param {(count: number) => Promise<number>} frameTime - The median milliseconds of a frame with that many views.
 * @returns A count that was seen to fit, or 0 if none did.
 */
export async function findCapacity(frameTime, limit) {
  let fits = 0;
  let fails = Infinity;
  let count = Math.min(FIRST_COUNT, limit);
  for (let step = 0; step < MAX_STEPS; step++) {
    const time = await frameTime(count);
    if (time <= FRAME_BUDGET_MS) fits = count;
    else fails = count;
    if (fits === limit || fails <= Math.max(fits * PRECISION, fits + 1)) break;
    // Until the answer is bracketed, aim a little past where proportion puts it.
    const proportion = FRAME_BUDGET_MS / time;
    if (fails === Infinity) count = Math.min(limit, Math.ceil(count * Math.min(16, proportion * 1.3)));
    else if (fits === 0) count = Math.max(1, Math.floor(count * proportion * 0.5));
    else count = Math.round(Math.sqrt(fits * fails));
  }
  return fits;
}
