import { mismatch } from '../../geometry/validate.js';
import { guard } from '../../platform/errors.js';
import { UIApplication } from '../../views/application.js';
import {
  setDeviceServices,
  type DeviceServices,
  type UILocalNotificationContent,
} from '../../views/device-services.js';
import { UIEvent } from '../../views/input/event.js';
import { hasPage, part, Service, setSource, type UIDeviceSource } from '../source.js';
import { checkBadge, type UILocalNotification } from './local-notification.js';
import { Schedule } from './schedule.js';
import { askToNotify, webOpenURL, webRemoteControl, webSetBadge, webShowNotification } from './web.js';

/** Schemes that cannot run script in the page's name, or reach the machine's files. */
const OPENABLE = /^(https?|mailto|tel|sms|geo|web\+[a-z]+):$/;

/** The whole URL, if it is of a kind that may be opened. */
function openable(url: string | URL): string | null {
  if (typeof url !== 'string' && !(url instanceof URL)) throw mismatch('url', 'a string or a URL', url);
  try {
    const { protocol, href } = new URL(url, hasPage() ? document.baseURI : undefined);
    return OPENABLE.test(protocol) && String(url).trim() ? href : null;
  } catch {
    return null;
  }
}

class Services implements DeviceServices {
  #badge = 0;
  readonly #schedule = new Schedule((notification) => this.#deliver(notification));
  readonly #remote = new Service((isLive) =>
    part('remoteControl', webRemoteControl)?.(
      (subtype) => {
        const event = new UIEvent({ type: 'remoteControl', subtype });
        if (isLive()) guard('sendEvent', () => UIApplication.sharedApplication.sendEvent(event));
      },
      () => {},
    ),
  );

  get badge(): number {
    return this.#badge;
  }
  set badge(value: number) {
    this.#badge = checkBadge(value);
    part('setBadge', webSetBadge)?.(value);
  }

  canOpen(url: string | URL): boolean {
    return openable(url) !== null && part('openURL', webOpenURL) !== null;
  }

  open(url: string | URL): boolean {
    const href = openable(url);
    return href !== null && !!part('openURL', webOpenURL)?.(href);
  }

  remote(on: boolean): void {
    this.#remote.on = on;
  }

  schedule(notification: UILocalNotificationContent, now = false): void {
    this.#schedule.add(notification, now);
    if (!now && notification.alertBody !== null) part('showNotification', askToNotify);
  }

  cancel(notification: UILocalNotificationContent): void {
    this.#schedule.remove(notification);
  }

  cancelAll(): void {
    this.#schedule.clear();
  }

  scheduled(): readonly UILocalNotification[] {
    return this.#schedule.all;
  }

  #deliver(notification: UILocalNotification): void {
    const { alertBody, applicationIconBadgeNumber } = notification;
    const tell = (): void => {
      const application = UIApplication.sharedApplication;
      guard('didReceiveLocalNotification', () =>
        application.delegate?.didReceiveLocalNotification?.(application, notification),
      );
    };
    if (applicationIconBadgeNumber > 0) this.badge = applicationIconBadgeNumber;
    const unseen = UIApplication.sharedApplication.applicationState === 'background';
    if (!(unseen && alertBody !== null && part('showNotification', webShowNotification)?.(alertBody, tell))) tell();
  }
}

let services: Services | undefined;

/**
 * Turns on the members of `UIApplication` that need a device. The parts of `source` stand in for the browser's own
 * throughout `quadkit/device`, until the next call.
 */
export function connectDevice(source: UIDeviceSource = {}): void {
  setSource(source);
  setDeviceServices((services ??= new Services()));
}
