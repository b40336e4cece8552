// Which wheels a date picker has in a locale, what their rows say, and what time each row stands for.
import type { UITextAlignment } from '../../graphics/text/placement.js';
import { clamp } from '../theme/parts.js';
import { Calendar, DAY, HOUR, MINUTE } from './calendar.js';

/** The wheel of days holds four stretches of this many, around the date. */
const DAY_STRETCH = 20_000;

type Field = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'dayPeriod';

/** One wheel, as it is at one wall time. */
export interface Column {
  readonly field: Field;
  readonly count: number;
  readonly row: number;
  readonly loops: boolean;
  readonly alignment?: UITextAlignment;
  title(row: number): string;
  /** The wall time with this wheel turned to a row, and the others as they are. */
  wall(row: number): number;
  /** The first wall time within a row, and the first after it. */
  span(row: number): readonly [number, number];
}

/** A wheel whose rows are equal steps of time from `start`. */
function steps(field: Field, wall: number, start: number, step: number, count: number, title: Column['title']): Column {
  const row = Math.floor((wall - start) / step);
  return {
    field,
    count,
    row,
    loops: true,
    title,
    wall: (to) => wall + (to - row) * step,
    span: (to) => [start + to * step, start + (to + 1) * step],
  };
}

export const floorTo = (value: number, step: number): number => Math.floor(value / step) * step;

export class Columns {
  readonly calendar: Calendar;
  readonly #locale: string;
  readonly #calendarName: string;
  readonly #rightToLeft: boolean;
  readonly #names: Intl.DisplayNames;
  readonly #formats = new Map<string, Intl.DateTimeFormat>();

  constructor(locale: string | undefined, calendar: string | undefined) {
    const name = new Intl.DateTimeFormat(locale, { calendar }).resolvedOptions().calendar;
    // Some versions of Intl have no names for the months of the ISO calendar.
    this.#calendarName = name === 'iso8601' ? 'gregory' : name;
    this.#locale = locale ?? new Intl.DateTimeFormat().resolvedOptions().locale;
    this.calendar = new Calendar(this.#calendarName);
    this.#names = new Intl.DisplayNames(this.#locale, { type: 'dateTimeField' });
    this.#rightToLeft = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}\p{sc=Syriac}]/u.test(this.nameOf('year'));
  }

  nameOf(field: Field): string {
    return this.#names.of(field) ?? field;
  }

  date(wall: number): Column[] {
    const { calendar } = this;
    const today = Math.floor(wall / DAY);
    const year = calendar.yearOf(today);
    const months = calendar.monthsOf(year);
    const month = months.findLastIndex((start) => start <= today);
    const firstYear = calendar.yearOf(calendar.firstDay);
    /** The same day of another month, or else its last. */
    const within = (starts: readonly number[], index: number): number =>
      wall + (Math.min(starts[index] + today - months[month], starts[index + 1] - 1) - today) * DAY;
    const [years, names, days] = [{ year: 'numeric' }, { month: 'long' }, { day: 'numeric' }].map((options) =>
      this.#format(options as Intl.DateTimeFormatOptions),
    );
    const nameOf = (starts: readonly number[], index: number): string => names.format(starts[index] * DAY);
    const columns: Column[] = [
      {
        field: 'year',
        count: calendar.yearOf(calendar.lastDay) - firstYear + 1,
        row: year - firstYear,
        loops: false,
        title: (row) => years.format(calendar.dayIn(firstYear + row) * DAY),
        wall: (row) => {
          // A leap month moves those after it, so a month is followed by its name.
          const starts = calendar.monthsOf(firstYear + row);
          const same = starts.slice(1).findIndex((_, index) => nameOf(starts, index) === nameOf(months, month));
          return within(starts, same < 0 ? Math.min(month, starts.length - 2) : same);
        },
        span: (row) => {
          const starts = calendar.monthsOf(firstYear + row);
          return [starts[0] * DAY, starts[starts.length - 1] * DAY];
        },
      },
      {
        field: 'month',
        count: months.length - 1,
        row: month,
        loops: true,
        title: (row) => nameOf(months, row),
        wall: (row) => within(months, row),
        span: (row) => [months[row] * DAY, months[row + 1] * DAY],
      },
      steps('day', wall, months[month] * DAY, DAY, months[month + 1] - months[month], (row) =>
        days.format((months[month] + row) * DAY),
      ),
    ];
    return this.#inOrder(columns, { year: 'numeric', month: 'long', day: 'numeric' });
  }

  time(wall: number, interval: number): Column[] {
    return this.#inOrder(this.#clock(wall, interval), { hour: 'numeric', minute: '2-digit' });
  }

  dateAndTime(wall: number, interval: number): Column[] {
    const { firstDay, lastDay } = this.calendar;
    const first = clamp((Math.round(wall / DAY / DAY_STRETCH) - 2) * DAY_STRETCH, firstDay, lastDay);
    const count = Math.min(4 * DAY_STRETCH, lastDay - first + 1);
    const options = { weekday: 'short', month: 'short', day: 'numeric' } as const;
    const format = this.#format(options);
    const days = steps('day', wall, first * DAY, DAY, count, (row) => format.format((first + row) * DAY));
    const columns = [{ ...days, loops: false }, ...this.#clock(wall, interval)];
    return this.#inOrder(columns, { ...options, hour: 'numeric', minute: '2-digit' });
  }

  /** Here the wall time is the duration. */
  countDownTimer(wall: number, interval: number): Column[] {
    const [hours, minutes] = ['hour', 'minute'].map(
      (unit) => new Intl.NumberFormat(this.#locale, { style: 'unit', unit, unitDisplay: 'short' }),
    );
    return [
      { ...steps('hour', wall, 0, HOUR, 24, (row) => hours.format(row)), loops: false },
      steps('minute', wall, floorTo(wall, HOUR), interval * MINUTE, 60 / interval, (row) =>
        minutes.format(row * interval),
      ),
    ];
  }

  /** The wheel of hours has all 24 even on a 12-hour clock, so turning it past noon turns the period too. */
  #clock(wall: number, interval: number): Column[] {
    const format = this.#format({ hour: 'numeric', minute: '2-digit' });
    const part = (field: Field, time: number): string =>
      format.formatToParts(time).find(({ type }) => type === field)?.value ?? '';
    const midnight = floorTo(wall, DAY);
    const step = interval * MINUTE;
    const columns: Column[] = [
      { ...steps('hour', wall, midnight, HOUR, 24, (row) => part('hour', row * HOUR)), alignment: 'right' },
      steps('minute', wall, floorTo(wall, HOUR), step, 60 / interval, (row) => part('minute', row * step)),
    ];
    if (!format.resolvedOptions().hour12) return columns;
    // Some locales have more than two periods of the day. Nine and three o'clock are in the morning and the afternoon.
    const periods = steps('dayPeriod', wall, midnight, DAY / 2, 2, (row) => part('dayPeriod', (row ? 15 : 9) * HOUR));
    return [...columns, { ...periods, loops: false }];
  }

  /** From left to right, as the locale writes them. Hours are left of minutes in every script. */
  #inOrder(columns: Column[], options: Intl.DateTimeFormatOptions): Column[] {
    const types = this.#format(options)
      .formatToParts(0)
      .map(({ type }) => ((type as string) === 'relatedYear' ? 'year' : type));
    const rank = ({ field }: Column): number =>
      (this.#rightToLeft ? -1 : 1) * types.indexOf(field === 'minute' ? 'hour' : field);
    return columns.sort((a, b) => rank(a) - rank(b));
  }

  #format(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = Object.keys(options).join();
    let format = this.#formats.get(key);
    if (!format) {
      format = new Intl.DateTimeFormat(this.#locale, { ...options, calendar: this.#calendarName, timeZone: 'UTC' });
      this.#formats.set(key, format);
    }
    return format;
  }
}
