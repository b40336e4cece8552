// Calendars and time zones, worked out from what Intl prints.
// A "wall" time is what the zone's clocks read, in milliseconds as if that were UTC. A "day" is a wall time over DAY.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** 1 January of the years 1, 700 and 10000. */
const FIRST_DAY = -719_162;
const FIRST_DAY_OF_ALL_CALENDARS = -463_860;
const END_DAY = 2_932_897;
export const EARLIEST = FIRST_DAY * DAY;
export const LATEST = END_DAY * DAY - 1;

/** These differ only in what they call their years. */
const GREGORIAN = ['gregory', 'buddhist', 'japanese', 'roc'];
/** Shorter than any calendar's year, and longer than any month. */
const SHORT_YEAR = 340;
const LONG_MONTH = 32;
const MAX_MONTHS = 13;
const MAX_CACHED_YEARS = 32;

export class Zone {
  readonly #format: Intl.DateTimeFormat;

  constructor(timeZone: string | undefined) {
    this.#format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  wallOf(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(this.#format.format(time)) ?? [];
    return time + (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * 1000);
  }

  /** When the clocks read `wall`. Of two such times it is the nearer to `from`; a skipped one is passed over. */
  timeOf(wall: number, from: number): number {
    const [early, late] = [wall - DAY, wall + DAY]
      .map((near) => wall - (this.wallOf(near) - near))
      .sort((a, b) => a - b);
    const real = [early, late].filter((time) => this.wallOf(time) === wall);
    if (real.length === 0) return from >= late && from - late < DAY / 2 ? early : late;
    return real.sort((a, b) => Math.abs(a - from) - Math.abs(b - from))[0];
  }
}

export class Calendar {
  readonly firstDay: number;
  readonly lastDay = END_DAY - 1;
  readonly #format: Intl.DateTimeFormat | null;
  readonly #years = new Map<number, readonly number[]>();

  constructor(calendar: string) {
    const options = { calendar, timeZone: 'UTC', year: 'numeric', month: 'numeric', day: 'numeric' } as const;
    this.#format = GREGORIAN.includes(calendar) ? null : new Intl.DateTimeFormat('en-US', options);
    this.firstDay = this.#format ? FIRST_DAY_OF_ALL_CALENDARS : FIRST_DAY;
  }

  yearOf(day: number): number {
    return this.#format ? this.#read(day, /year/i) : new Date(day * DAY).getUTCFullYear();
  }

  /** Some day of a year. */
  dayIn(year: number): number {
    if (!this.#format) return new Date(0).setUTCFullYear(year, 6, 1) / DAY;
    let day = 0;
    for (let tries = 0, gap = 1; gap !== 0 && tries < 20; tries++) day += SHORT_YEAR * (gap = year - this.yearOf(day));
    return day;
  }

  /** The first day of each of a year's months, and then of the next year. */
  monthsOf(year: number): readonly number[] {
    const known = this.#years.get(year);
    if (known) return known;
    const starts = [this.#monthStart(this.dayIn(year))];
    while (starts.length <= MAX_MONTHS && this.yearOf(starts[0] - 1) === year)
      starts.unshift(this.#monthStart(starts[0] - 1));
    for (let last = starts[starts.length - 1]; starts.length <= MAX_MONTHS && this.yearOf(last) === year;) {
      // A year's short thirteenth month must not be stepped over.
      const next = this.#monthStart(last + LONG_MONTH);
      const between = this.#monthStart(next - 1);
      starts.push((last = between > last ? between : next));
    }
    if (this.#years.size === MAX_CACHED_YEARS) this.#years.clear();
    this.#years.set(year, starts);
    return starts;
  }

  #monthStart(day: number): number {
    return day + 1 - (this.#format ? this.#read(day, /^day/) : new Date(day * DAY).getUTCDate());
  }

  #read(day: number, type: RegExp): number {
    return Number(this.#format?.formatToParts(day * DAY).find((part) => type.test(part.type))?.value);
  }
}
