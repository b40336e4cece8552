// The application's members that need a device. `quadkit/device` does their work, so other programs do not carry it.

/** What a local notification says, and when. `quadkit/device` has the class, `UILocalNotification`. */
export interface UILocalNotificationContent {
  /** When it is first delivered. With null, or a date that has passed, that is at once. */
  readonly fireDate: Date | null;
  /** How often it comes again, by the local calendar, or null for never. */
  readonly repeatInterval: 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year' | null;
  /** The text that the system shows while the page is hidden. With null, it shows nothing. */
  readonly alertBody: string | null;
  /** What the icon's badge becomes on delivery. 0 leaves it as it is. */
  readonly applicationIconBadgeNumber: number;
  /** The program's own data. */
  readonly userInfo: Readonly<Record<string, unknown>> | null;
}

/** What `quadkit/device` gives the application. */
export interface DeviceServices {
  badge: number;
  canOpen(url: string | URL): boolean;
  open(url: string | URL): boolean;
  remote(on: boolean): void;
  schedule(notification: UILocalNotificationContent, now?: boolean): void;
  cancel(notification: UILocalNotificationContent): void;
  cancelAll(): void;
  scheduled(): readonly UILocalNotificationContent[];
}

let services: DeviceServices | undefined;

export function setDeviceServices(next: DeviceServices): void {
  services = next;
}

export function device(): DeviceServices {
  if (services) return services;
  throw new Error("This member of UIApplication needs a device: call connectDevice() from 'quadkit/device' first");
}
