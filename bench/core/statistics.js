/** The two-sided 95% points of Student's t, for 1 to 10 degrees of freedom. */
const STUDENT_T = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/** The value below which `fraction` of the values lie, interpolating between ranks. */
export function quantile(values, fraction) {
  const sorted = Float64Array.from(values).sort();
  const rank = (sorted.length - 1) * fraction;
  const below = Math.floor(rank);
  return sorted[below] + (sorted[Math.ceil(rank)] - sorted[below]) * (rank - below);
}

export const median = (values) => quantile(values, 0.5);

/** Half the width of the 95% confidence interval of the values' mean; 0 for a single value. */
export function confidence(values) {
  const freedom = values.length - 1;
  if (freedom < 1) return 0;
  const centre = mean(values);
  const variance = values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / freedom;
  return (STUDENT_T[freedom - 1] ?? 1.96 + 2.6 / freedom) * Math.sqrt(variance / values.length);
}

const tidy = (value) => Number(value.toPrecision(5));

/**
 * Summarises samples that were taken as rounds (a fresh page each) of turns (a run of frames each).
 *
 * Frames that follow one another are not independent, so `noise` comes from how turns and rounds disagree: it is the
 * larger of the confidence of the turns' medians and half the range of the rounds' medians, as a share of the median.
 *
 * @param {number[][][]} rounds
 * @returns Null if there are no samples.
 */
export function summarize(rounds) {
  const all = rounds.flat(2);
  if (all.length === 0) return null;
  const middle = median(all);
  const medians = (groups) => groups.filter((group) => group.length > 0).map(median);
  const ofRounds = medians(rounds.map((round) => round.flat()));
  const noise = Math.max(confidence(medians(rounds.flat())), (Math.max(...ofRounds) - Math.min(...ofRounds)) / 2);
  const share = (value) => (middle > 0 ? tidy(value / middle) : 0);
  return {
    median: tidy(middle),
    mean: tidy(mean(all)),
    p99: tidy(quantile(all, 0.99)),
    spread: share(quantile(all, 0.75) - quantile(all, 0.25)),
    noise: share(noise),
    samples: all.length,
  };
}

/** The noise of the ratio of two summaries, as a share of that ratio. */
export const noiseOfRatio = (a, b) => Math.hypot(a.noise, b.noise);
