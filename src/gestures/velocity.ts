/** A velocity is the mean over this many seconds. A value that has stood still for as long has none. */
const WINDOW = 0.1;

/** Measures how fast a number changes. */
export class VelocityTracker {
  #samples: { time: number; value: number }[] = [];
  /** Whether it reads as zero, until the fingers next do something. The samples stay, so that a fling keeps its speed. */
  muted = false;

  /** Notes that the number has changed by `change`. The first call only sets the time from which it is measured. */
  add(time: number, change: number): void {
    this.muted = false;
    const samples = this.#samples;
    const last = samples.at(-1);
    // Fingers that move together come in events of their own.
    if (last && time - last.time < 0.001) last.value += change;
    else samples.push({ time, value: (last?.value ?? 0) + change });
    while (samples.length > 2 && time - samples[0].time > WINDOW) samples.shift();
  }

  /** The change per second, as it is at `time`. */
  at(time: number): number {
    const [first] = this.#samples;
    const last = this.#samples.at(-1);
    if (this.muted || !last || last === first || time - last.time >= WINDOW - 1e-8) return 0;
    return (last.value - first.value) / (last.time - first.time);
  }

  clear(): void {
    this.#samples = [];
  }
}
