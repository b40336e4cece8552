import type { Spring } from './track.js';

/** A spring counts as settled within this fraction of its distance. */
const REST = 0.001;

/** From here up, a damping ratio counts as critical. Core Animation has no overdamped springs. */
const CRITICAL = 1 - 1e-6;

/** Replaces the seconds at `io[at]` by how far the spring has come. */
export function springProgress(spring: Spring, io: Float64Array, at: number): void {
  const t = io[at];
  const decay = spring.damping * spring.frequency;
  const lead = decay - spring.velocity;
  let left = 1 + lead * t;
  if (spring.damping < CRITICAL) {
    const damped = spring.frequency * Math.sqrt(1 - spring.damping * spring.damping);
    left = Math.cos(damped * t) + (lead / damped) * Math.sin(damped * t);
  }
  io[at] = 1 - left * Math.exp(-decay * t);
}

/** The spring that UIKit picks to settle in `duration`. */
export function springForDuration(duration: number, dampingRatio: number, velocity: number): Spring {
  const damping = Math.min(dampingRatio, 1);
  const push = velocity * duration;
  const slant = Math.sqrt(1 - damping * damping) / damping;
  // x is the decay rate times the duration. The answer is the largest x that leaves exactly `REST`.
  const settles = (x: number): boolean =>
    Math.abs(damping < CRITICAL ? (x - push) / (x * slant) : 1 + x - push) * Math.exp(-x) < REST;
  let high = 40;
  while (high > 0.5 && settles(high - 0.5)) high -= 0.5;
  if (high === 0.5) high = -Math.log(REST);
  else for (let step = 0.25; step > 1e-10; step /= 2) if (settles(high - step)) high -= step;
  return { frequency: high / (damping * duration), damping, velocity };
}

/** Core Animation's estimate of when a spring is at rest. Without damping, that is never. */
export function settlingDuration({ frequency, damping, velocity }: Spring): number {
  const decay = damping * frequency;
  if (damping < CRITICAL) {
    const damped = frequency * Math.sqrt(1 - damping * damping);
    return Math.log((1 + Math.abs((decay - velocity) / damped)) / REST) / decay;
  }
  // The first whole tenth of a second at which it has settled, found by doubling and halving.
  const settled = (tenths: number): boolean =>
    (1 + (Math.abs(decay - velocity) * tenths) / 10) * Math.exp((-decay * tenths) / 10) < REST;
  let tenths = 1;
  while (tenths < 2 ** 50 && !settled(tenths)) tenths *= 2;
  for (let step = tenths / 2; step >= 1; step /= 2) if (settled(tenths - step)) tenths -= step;
  return tenths / 10;
}
