// Keeps local notifications until they are due, on the main screen's clock.
import { mismatch } from '../../geometry/validate.js';
import type { Timer } from '../../layers/timers.js';
import type { UILocalNotificationContent } from '../../views/device-services.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { UIScreen, UIScreenDidConnectNotification, UIScreenDidDisconnectNotification } from '../../views/screen.js';
import { UILocalNotification } from './local-notification.js';

const MAX_SCHEDULED = 1024;
/** A screen's clock stands still while the machine sleeps, so the date is looked at this often, in seconds. */
const LONGEST_WAIT = 30;
const DAY = 86_400_000;
/** In milliseconds. For those that vary, the longest. */
const LENGTHS = {
  minute: 60_000,
  hour: 3_600_000,
  day: DAY * (25 / 24),
  week: 7.05 * DAY,
  month: 31.05 * DAY,
  year: 366.05 * DAY,
};

type Interval = keyof typeof LENGTHS;

interface Entry {
  readonly original: UILocalNotificationContent;
  readonly copy: UILocalNotification;
  readonly first: number;
  readonly interval: Interval | null;
  due: number;
  /** On a manual clock, the date at that clock's zero. */
  epoch: number;
  timer: Timer | null;
}

/** The same time of day, so many intervals on. The 31st becomes the last day of a shorter month. */
function occurrence(first: number, interval: Interval, count: number): number {
  if (interval === 'minute' || interval === 'hour') return first + count * LENGTHS[interval];
  const date = new Date(first);
  const day = date.getDate();
  if (interval === 'day' || interval === 'week') return date.setDate(day + count * (interval === 'day' ? 1 : 7));
  const month = date.getMonth() + count * (interval === 'month' ? 1 : 12);
  return date.setMonth(month, Math.min(day, new Date(date.getFullYear(), month + 1, 0).getDate()));
}

/** The first occurrence after `now`. Those that were slept through are passed over. */
function nextAfter(first: number, interval: Interval, now: number): number {
  let count = 0;
  let next = first;
  while (next <= now)
    next = occurrence(first, interval, (count += Math.max(1, Math.floor((now - next) / LENGTHS[interval]))));
  return next;
}

function check(notification: UILocalNotificationContent): void {
  if (!(notification instanceof UILocalNotification))
    throw mismatch('notification', 'a UILocalNotification', notification);
}

export class Schedule {
  readonly #entries = new Set<Entry>();
  #screen: WeakRef<UIScreen> | null = null;

  constructor(private readonly deliver: (notification: UILocalNotification) => void) {
    for (const name of [UIScreenDidConnectNotification, UIScreenDidDisconnectNotification]) {
      UINotificationCenter.default.addObserver(name, () => this.#followMainScreen());
    }
    this.#followMainScreen();
  }

  get all(): UILocalNotification[] {
    return [...this.#entries].sort((a, b) => a.due - b.due).map(({ copy }) => copy);
  }

  add(original: UILocalNotificationContent, atOnce: boolean): void {
    check(original);
    if (this.#entries.size === MAX_SCHEDULED) {
      throw new RangeError(`There are ${MAX_SCHEDULED} local notifications waiting already`);
    }
    const { fireDate, repeatInterval, alertBody, applicationIconBadgeNumber, userInfo } = original;
    const content = { fireDate, repeatInterval, alertBody, applicationIconBadgeNumber };
    const copy = new UILocalNotification({ ...content, userInfo: userInfo && { ...userInfo } });
    const first = atOnce || !fireDate ? Date.now() : fireDate.getTime();
    const entry = {
      original,
      copy,
      first,
      interval: atOnce ? null : repeatInterval,
      due: first,
      epoch: 0,
      timer: null,
    };
    this.#entries.add(entry);
    this.#begin(entry);
  }

  remove(notification: UILocalNotificationContent): void {
    check(notification);
    for (const entry of this.#entries)
      if (entry.original === notification || entry.copy === notification) this.#drop(entry);
  }

  clear(): void {
    for (const entry of this.#entries) this.#drop(entry);
  }

  #drop(entry: Entry): void {
    this.#entries.delete(entry);
    this.#screen?.deref()?.$context.timers.cancel(entry.timer);
  }

  #followMainScreen(): void {
    const screen = UIScreen.mainScreen;
    if (screen === this.#screen?.deref()) return;
    this.#screen = screen && new WeakRef(screen);
    for (const entry of this.#entries) this.#begin(entry);
  }

  #begin(entry: Entry): void {
    const screen = this.#screen?.deref();
    if (!screen) return;
    entry.epoch = Date.now() - screen.$context.now * 1000;
    this.#wait(entry, screen);
  }

  #date(entry: Entry, screen: UIScreen): number {
    return screen.$loop.frames ? Date.now() : Math.round(entry.epoch + screen.$context.now * 1000);
  }

  #wait(entry: Entry, screen: UIScreen): void {
    const { timers, now } = screen.$context;
    const wait = Math.max(0, (entry.due - this.#date(entry, screen)) / 1000);
    entry.timer = timers.at(now + (screen.$loop.frames ? Math.min(wait, LONGEST_WAIT) : wait), () => {
      const date = this.#date(entry, screen);
      if (date < entry.due) return this.#wait(entry, screen);
      if (entry.interval) {
        entry.due = nextAfter(entry.first, entry.interval, date);
        this.#wait(entry, screen);
      } else this.#entries.delete(entry);
      this.deliver(entry.copy);
    });
  }
}
