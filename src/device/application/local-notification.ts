import { objectOrNull, textOrNull } from '../../controls/theme/parts.js';
import { applyOptions } from '../../geometry/options.js';
import { checkChoice, checkInteger, checkNonNegative, mismatch } from '../../geometry/validate.js';
import type { UILocalNotificationContent } from '../../views/device-services.js';

const INTERVALS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const;

export const checkBadge = (value: number): number =>
  checkNonNegative(checkInteger(value, 'applicationIconBadgeNumber'), 'applicationIconBadgeNumber');

/** A message for a later time, which the application delivers while the page is open. */
export class UILocalNotification implements UILocalNotificationContent {
  #time: number | null = null;
  #interval: UILocalNotificationContent['repeatInterval'] = null;
  #body: string | null = null;
  #badge = 0;
  #userInfo: UILocalNotificationContent['userInfo'] = null;

  constructor(options?: Partial<UILocalNotificationContent>) {
    applyOptions(this, UILocalNotification, options);
  }

  /** When it is first delivered. With null, or a date that has passed, that is at once. */
  get fireDate(): Date | null {
    return this.#time === null ? null : new Date(this.#time);
  }
  set fireDate(value: Date | null) {
    if (value !== null && !(value instanceof Date && Number.isFinite(value.getTime()))) {
      throw mismatch('fireDate', 'a valid Date or null', value);
    }
    this.#time = value && value.getTime();
  }

  /** How often it comes again, by the local calendar, or null for never. */
  get repeatInterval(): UILocalNotificationContent['repeatInterval'] {
    return this.#interval;
  }
  set repeatInterval(value: UILocalNotificationContent['repeatInterval']) {
    this.#interval = value === null ? null : INTERVALS[checkChoice(value, INTERVALS, 'repeatInterval')];
  }

  /** The text that the system shows while the page is hidden. With null, it shows nothing. */
  get alertBody(): string | null {
    return this.#body;
  }
  set alertBody(value: string | null) {
    this.#body = textOrNull(value, 'alertBody');
  }

  /** What the icon's badge becomes on delivery. 0, the default, leaves it as it is. */
  get applicationIconBadgeNumber(): number {
    return this.#badge;
  }
  set applicationIconBadgeNumber(value: number) {
    this.#badge = checkBadge(value);
  }

  /** The program's own data. */
  get userInfo(): UILocalNotificationContent['userInfo'] {
    return this.#userInfo;
  }
  set userInfo(value: UILocalNotificationContent['userInfo']) {
    this.#userInfo = objectOrNull(value, 'userInfo');
  }
}
