// Media timing: from a time to an animation's progress.
import { ease } from './curves.js';
import { springProgress } from './spring.js';
import { TimingFlag, type Clock, type Timing } from './track.js';

/** A time this close to a boundary has reached it. It is above the rounding of a clock that is years old. */
export const TIME_SLACK = 1e-7;

/** The numbers that `sampleTiming` gives. */
export const enum Sample {
  /** Eased, and usually from 0 to 1. */
  progress,
  stage,
  /** How many cycles are complete. */
  cycle,
  /** Progress per second where that is steady, and otherwise 0. */
  slope,
  /** The time at which `stage` next changes. */
  until,
  size,
}

/** In order: a track has an effect from `filling` up, and is within its active time from `paused` up. */
export const enum Stage {
  /** It will never have an effect again. */
  over,
  absent,
  filling,
  paused,
  running,
}

/** The one maker of timings. Fields that start out undefined keep small integers unboxed, which halves the size. */
export class TimingRecord implements Timing {
  readonly begin: number;
  readonly duration: number;
  readonly passes: number;
  readonly speed: number;
  readonly offset: number;
  readonly flags: number;
  readonly curve: Timing['curve'];
  readonly spring: Timing['spring'];
  readonly clock: Clock | null;

  constructor(source: Partial<Timing>, begin = source.begin ?? 0, clock: Clock | null = null) {
    this.begin = begin;
    this.duration = source.duration ?? 0;
    this.passes = source.passes ?? 1;
    this.speed = source.speed ?? 1;
    this.offset = source.offset ?? 0;
    this.flags = source.flags ?? 0;
    this.curve = source.curve ?? null;
    this.spring = source.spring ?? null;
    this.clock = clock;
  }
}

export function sameClock(a: Clock | null, b: Clock | null): boolean {
  return a === b || (a?.rate === b?.rate && a?.shift === b?.shift);
}

export function sameTiming(a: Timing, b: Timing): boolean {
  return (
    a === b ||
    (a.begin === b.begin &&
      a.duration === b.duration &&
      a.passes === b.passes &&
      a.speed === b.speed &&
      a.offset === b.offset &&
      a.flags === b.flags &&
      a.curve === b.curve &&
      a.spring === b.spring &&
      sameClock(a.clock, b.clock))
  );
}

/** How long a timing is active, on its clock. */
export function activeDuration({ duration, passes, speed }: Timing): number {
  return duration > 0 ? (duration * passes) / Math.abs(speed) : 0;
}

/** The screen time at which a clock reaches `time`. One that stands still or runs backwards never does. */
export function screenTime(clock: Clock | null, time: number): number {
  if (!clock) return time;
  return clock.rate > 0 ? (time - clock.shift) / clock.rate : Infinity;
}

/** Takes the time at `io[at]`, and leaves a `Sample` there. */
export function sampleTiming(timing: Timing, io: Float64Array, at: number): void {
  const { clock, flags } = timing;
  const duration = +timing.duration;
  const speed = +timing.speed;
  const rate = clock === null ? 1 : +clock.rate;
  const now = io[at];
  const elapsed = (clock === null ? now : now * rate + clock.shift) - timing.begin;
  const total = duration > 0 ? duration * timing.passes : 0;
  const span = total > 0 ? total / Math.abs(speed) : 0;

  let stage: Stage;
  let until = Infinity;
  let local = 0;
  let ended = false;
  if (elapsed < -TIME_SLACK) {
    stage = flags & TimingFlag.fillsBackwards ? Stage.filling : Stage.absent;
    if (rate > 0) until = now - elapsed / rate;
  } else if (elapsed >= span - TIME_SLACK) {
    stage = flags & TimingFlag.fillsForwards ? Stage.filling : rate > 0 ? Stage.over : Stage.absent;
    if (rate < 0) until = now + (span - elapsed) / rate;
    local = total;
    ended = true;
  } else {
    stage = rate * speed === 0 ? Stage.paused : Stage.running;
    if (rate !== 0) until = now + (rate > 0 ? span - elapsed : -elapsed) / rate;
    local = Math.max(0, elapsed) * Math.abs(speed);
  }
  io[at + Sample.stage] = stage;
  io[at + Sample.until] = until;

  const reverses = (flags & TimingFlag.autoreverses) !== 0;
  let slope = stage === Stage.running ? (rate * speed) / duration : 0;
  if (speed < 0) local = (total < Infinity ? total : reverses ? 2 * duration : duration) - local;
  const position = duration > 0 ? (local + timing.offset) / duration : ended ? 1 : 0;
  // A boundary between passes belongs to the one that follows, unless nothing follows.
  const closing = speed < 0 ? !ended : ended || (speed === 0 && position === timing.passes);
  const slack = duration > 0 ? Math.min(TIME_SLACK / duration, 1e-3) : 0;
  const pass = closing ? Math.ceil(position - slack) - 1 : Math.floor(position + slack);
  let fraction = Math.min(1, Math.max(0, position - pass));
  if (reverses && pass - 2 * Math.floor(pass / 2) === 1) {
    fraction = 1 - fraction;
    slope = -slope;
  }
  io[at + Sample.cycle] = Math.max(0, reverses ? Math.floor(pass / 2) : pass);
  io[at + Sample.slope] = timing.curve === null && timing.spring === null ? slope : 0;
  io[at] = fraction;
  if (timing.curve !== null) ease(timing.curve, io, at);
  if (timing.spring !== null) {
    io[at] *= duration;
    springProgress(timing.spring, io, at);
  }
}
