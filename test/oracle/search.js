// What the random searches share.
import { makePicture } from '../support/pictures.js';

/** Null where the pictures agree within `levels`. Colours count as much as their alpha lets them show. */
export function difference(actual, expected, levels) {
  if (Buffer.compare(actual.data, expected.data) === 0) return null;
  const map = makePicture(actual.width, actual.height);
  const shown = ({ data }, i) => (levels > 0 && i % 4 < 3 ? Math.round((data[i] * data[i | 3]) / 255) : data[i]);
  let [count, worst, where] = [0, 0, 0];
  for (let i = 0; i < actual.data.length; i++) {
    const gap = Math.abs(shown(actual, i) - shown(expected, i));
    if (gap <= levels) continue;
    if (map.data[i | 3] === 0) count++;
    map.data.set([255, 0, 0, 255], i & ~3);
    if (gap > worst) [worst, where] = [gap, i >> 2];
  }
  const text = `${count} pixels differ, by up to ${worst} at (${where % actual.width}, ${Math.floor(where / actual.width)})`;
  return count === 0 ? null : { text, pictures: [actual, expected, map] };
}

/** Drops runs of steps, ever shorter, for as long as a failure remains. */
export async function reduce(allSteps, play, first) {
  let [steps, result] = [allSteps.slice(0, first.failure.length), first];
  for (let run = steps.length >> 1; run >= 1; run >>= 1) {
    for (let start = steps.length - run; start > -run; start -= run) {
      const fewer = steps.filter((_, i) => i < start || i >= start + run);
      if (fewer.length === steps.length) continue;
      const attempt = await play(fewer);
      if (attempt.failure) [steps, result] = [fewer.slice(0, attempt.failure.length), attempt];
    }
  }
  return result;
}
