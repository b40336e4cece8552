import type { ElementDescription } from '../../accessibility/element.js';
import { applyOptions } from '../../geometry/options.js';
import type { CGSize } from '../../geometry/types.js';
import { checkBoolean, checkChoice, checkNumber, mismatch } from '../../geometry/validate.js';
import { sizeWithFont } from '../../graphics/text/draw.js';
import { ViewFlag } from '../../views/view-options.js';
import { UIControl, type UIControlAction, type UIControlOptions } from '../control/control.js';
import { clamp, sizeByDefault } from '../theme/parts.js';
import { fontOf } from '../theme/theme.js';
import { DAY, EARLIEST, LATEST, MINUTE, Zone } from './calendar.js';
import { Columns, floorTo, type Column } from './columns.js';
import { TITLE_INSET } from './rows.js';
import { PICKER_SIZE, WheelSet } from './wheel-set.js';
import { ROW_HEIGHT, type WheelModel } from './wheel.js';

const MODES = ['time', 'date', 'dateAndTime', 'countDownTimer'] as const;
const MAX_DURATION = 86_399;
/** How many of a wheel's titles are measured. */
const SAMPLES = 24;
/** The room that is added for wider titles, and for fingers. */
const SLACK = { time: 24, date: 20, dateAndTime: 10, countDownTimer: 24 } as const;

/** Which wheels a date picker has. */
export type UIDatePickerMode = (typeof MODES)[number];

/** Any of a date picker's writable properties. */
export interface UIDatePickerOptions extends UIControlOptions {
  datePickerMode?: UIDatePickerMode;
  date?: Date;
  minimumDate?: Date | null;
  maximumDate?: Date | null;
  minuteInterval?: number;
  countDownDuration?: number;
  locale?: string | null;
  calendar?: string | null;
  timeZone?: string | null;
  action?: UIControlAction<UIDatePicker>;
}

function timeOf(date: Date, name: string): number {
  if (!(date instanceof Date)) throw mismatch(name, 'a Date', date);
  if (Number.isNaN(date.getTime())) throw new RangeError(`${name} must be a valid Date, not an invalid one`);
  return clamp(date.getTime(), EARLIEST, LATEST);
}

function checkName(value: string | null, name: string, expected: string, test: (text: string) => unknown): void {
  try {
    if (value === null || (typeof value === 'string' && test(value))) return;
  } catch {
    // Intl's own error does not name the property.
  }
  throw mismatch(name, `${expected} or null`, value);
}

/** Wheels for a date, a time, both, or a duration. It sends `'valueChanged'` when the user has changed the value. */
export class UIDatePicker extends UIControl {
  readonly #set = new WheelSet(this);
  /** By field. They are kept, so that the wheels stay in place as the date changes. */
  readonly #widths = new Map<string, number>();
  #mode: UIDatePickerMode = 'dateAndTime';
  #time = Date.now();
  #minimum: number | null = null;
  #maximum: number | null = null;
  #interval = 1;
  #duration = 0;
  #locale: string | null = null;
  #calendar: string | null = null;
  #timeZone: string | null = null;
  #columns: Columns | null = null;
  #zone: Zone | null = null;
  #stale = true;

  constructor(options?: UIDatePickerOptions) {
    super(options);
    // The wheels take the focus.
    this.$setFlag(ViewFlag.focusable, false);
    const { date, ...rest } = options ?? {};
    applyOptions(this, UIDatePicker, rest);
    applyOptions(this, UIDatePicker, { date });
    sizeByDefault(this, options, PICKER_SIZE);
    this.$changed();
  }

  /** The default is `'dateAndTime'`. */
  get datePickerMode(): UIDatePickerMode {
    return this.#mode;
  }
  set datePickerMode(value: UIDatePickerMode) {
    this.#mode = MODES[checkChoice(value, MODES, 'datePickerMode')];
    this.#restyle();
  }

  /** A copy of the date, which is kept within the limits. The default is when the picker was made. */
  get date(): Date {
    return new Date(this.#time);
  }
  set date(value: Date) {
    this.#time = timeOf(value, 'date');
    this.#invalidate();
  }

  /** The earliest date, or null, the default. If it is after the latest, neither applies. */
  get minimumDate(): Date | null {
    return this.#minimum === null ? null : new Date(this.#minimum);
  }
  set minimumDate(value: Date | null) {
    this.#minimum = value === null ? null : timeOf(value, 'minimumDate');
    this.#invalidate();
  }

  /** The latest date, or null, the default. */
  get maximumDate(): Date | null {
    return this.#maximum === null ? null : new Date(this.#maximum);
  }
  set maximumDate(value: Date | null) {
    this.#maximum = value === null ? null : timeOf(value, 'maximumDate');
    this.#invalidate();
  }

  /** The step of the minutes. Anything but a divisor of 60 from 1 to 30 gives the default, 1. */
  get minuteInterval(): number {
    return this.#interval;
  }
  set minuteInterval(value: number) {
    const fits = Number.isInteger(checkNumber(value, 'minuteInterval')) && value > 0 && value <= 30 && 60 % value === 0;
    this.#interval = fits ? value : 1;
    this.#invalidate();
  }

  /** The seconds shown in the mode `'countDownTimer'`, clamped from 0, the default, to 86,399. */
  get countDownDuration(): number {
    return this.#duration;
  }
  set countDownDuration(value: number) {
    this.#duration = clamp(checkNumber(value, 'countDownDuration'), 0, MAX_DURATION);
    this.#invalidate();
  }

  /** A language tag, such as `'de-DE'` or `'en-US-u-hc-h23'`. With null, the default, it is the system's. */
  get locale(): string | null {
    return this.#locale;
  }
  set locale(value: string | null) {
    checkName(value, 'locale', 'a language tag', (tag) => Intl.getCanonicalLocales(tag));
    this.#locale = value;
    this.#restyle();
  }

  /** One of Intl's calendars, such as `'gregory'` or `'hebrew'`. With null, the default, it is the locale's. */
  get calendar(): string | null {
    return this.#calendar;
  }
  set calendar(value: string | null) {
    checkName(value, 'calendar', "the name of one of Intl's calendars", (name) =>
      Intl.supportedValuesOf('calendar').includes(name),
    );
    this.#calendar = value;
    this.#restyle();
  }

  /** A zone's name, such as `'Europe/Paris'`. With null, the default, it is the system's. */
  get timeZone(): string | null {
    return this.#timeZone;
  }
  set timeZone(value: string | null) {
    checkName(value, 'timeZone', 'the name of a time zone', (name) => new Zone(name));
    this.#timeZone = value;
    this.#zone = null;
    this.#invalidate();
  }

  /** Sets the date, and may spin the wheels to it. It sends no event. */
  setDate(date: Date, animated = false): void {
    const time = timeOf(date, 'setDate: date');
    const spins = checkBoolean(animated, 'setDate: animated') && !this.#stale;
    this.#time = time;
    this.#invalidate();
    if (spins) this.#show(true, false);
  }

  /** 320 by 216. A picker works at any size. */
  override sizeThatFits(_size: CGSize): CGSize {
    return { ...PICKER_SIZE };
  }

  /** Places the wheels. An override must call `super`. */
  override layoutSubviews(): void {
    if (this.#stale) this.#show(false, false);
    this.#set.layOut(this.enabled);
  }

  /** @internal */
  override get $isPressable(): boolean {
    return false;
  }

  /** @internal */
  override $accessibility(): ElementDescription {
    return { role: 'group', container: true };
  }

  get #wheels(): Columns {
    return (this.#columns ??= new Columns(this.#locale ?? undefined, this.#calendar ?? undefined));
  }

  get #clock(): Zone {
    return (this.#zone ??= new Zone(this.#timeZone ?? undefined));
  }

  get #limits(): readonly [number, number] {
    const [least, most] = [this.#minimum ?? -Infinity, this.#maximum ?? Infinity];
    return least > most || this.#mode === 'countDownTimer' ? [-Infinity, Infinity] : [least, most];
  }

  #restyle(): void {
    this.#columns = null;
    this.#widths.clear();
    this.#invalidate();
  }

  #invalidate(): void {
    this.#time = this.#limited(this.#time);
    this.#stale = true;
    this.$changed();
  }

  /**
   * A time that is past a limit, or that would show as a minute before the minimum, goes to the nearest within the limits
   * that the wheels can show. If there is none, it is only clamped.
   */
  #limited(time: number): number {
    const [least, most] = this.#limits;
    const limit = clamp(time, least, most);
    const step = this.#interval * MINUTE;
    if (this.#mode === 'date' || (limit === time && time >= least + step)) return limit;
    const wall = this.#clock.wallOf(limit);
    const earlier = limit - wall + floorTo(wall, step);
    const isEarly = time < least || earlier + MINUTE <= least;
    if (limit === time && !isEarly) return time;
    const shown = isEarly ? limit - wall - floorTo(-wall, step) : earlier;
    return shown >= least && shown <= most ? shown : limit;
  }

  #currentColumns(): Column[] {
    const { firstDay, lastDay } = this.#wheels.calendar;
    const wall =
      this.#mode === 'countDownTimer'
        ? this.#duration * 1000
        : clamp(this.#clock.wallOf(this.#time), firstDay * DAY, (lastDay + 1) * DAY - 1);
    return this.#wheels[this.#mode](
      this.#mode === 'date' ? wall : floorTo(wall, this.#interval * MINUTE),
      this.#interval,
    );
  }

  /** With `sparesTurning`, a wheel that the user is still spinning is left to come to rest. */
  #show(animated: boolean, sparesTurning: boolean): void {
    this.#stale = false;
    const { wheels } = this.#set;
    const columns = this.#currentColumns();
    const isSpared = (index: number): boolean => sparesTurning && wheels[index]?.turning;
    this.#set.show(columns.map((each, index) => (isSpared(index) ? wheels[index].model : this.#modelOf(each, index))));
    columns.forEach(({ row }, index) => isSpared(index) || wheels[index].select(row, animated));
  }

  #modelOf(column: Column, index: number): WheelModel {
    const { field, count } = column;
    const [minimum, maximum] = this.#limits;
    const [least, most] = [this.#limited(minimum), maximum].map((limit) =>
      Number.isFinite(limit) ? this.#clock.wallOf(limit) : limit,
    );
    return {
      count,
      rowHeight: ROW_HEIGHT,
      width: this.#widthOf(column),
      loops: column.loops && count > 4,
      alignment: column.alignment,
      title: (row) => column.title(row),
      label: () => this.#wheels.nameOf(field),
      isAvailable: (row) => {
        if (least === -Infinity && most === Infinity) return true;
        const [start, end] = column.span(row);
        return end > least && start <= most;
      },
      didSelect: (row) => this.#choose(index, row),
    };
  }

  #widthOf(column: Column): number {
    const { field, count, row } = column;
    let width = this.#widths.get(field) ?? 0;
    if (width > 0) return width;
    // A long wheel is sampled from the selected row on; the days, at a stride that meets every month and weekday.
    const stride = count <= SAMPLES ? 1 : field === 'year' ? 0 : count > 60 ? 15 : 2;
    for (let sample = 0; sample < Math.min(count, stride ? SAMPLES : 1); sample++)
      width = Math.max(width, sizeWithFont(column.title((row + sample * stride) % count), fontOf('wheel')).width);
    width = Math.ceil(width) + 2 * TITLE_INSET + SLACK[this.#mode];
    this.#widths.set(field, width);
    return width;
  }

  #choose(index: number, row: number): void {
    const column = this.#currentColumns().at(index);
    if (!column) return;
    if (!this.enabled) return this.#show(false, false);
    const wall = column.wall(Math.min(row, column.count - 1));
    const [time, duration] = [this.#time, this.#duration];
    if (this.#mode === 'countDownTimer') this.#duration = wall / 1000 || this.#interval * 60;
    else if (row !== column.row) this.#time = this.#limited(clamp(this.#clock.timeOf(wall, time), EARLIEST, LATEST));
    this.#show(true, true);
    if (this.#time !== time || this.#duration !== duration) this.$sendValue(null);
  }
}
