import { clamp } from '../../controls/theme/parts.js';
import { checkBoolean, isUsable } from '../../geometry/validate.js';
import { UINotificationCenter } from '../../views/notification-center.js';
import { part, Service, type Part } from '../source.js';
import { idiom, model, system, type UIUserInterfaceIdiom } from './identity.js';
import { setListening, type MotionListener } from './motion.js';
import { orientationOf, type UIDeviceOrientation } from './orientation.js';
import { ShakeDetector } from './shake.js';

/** Posted with the device when its `orientation` has changed. */
export const UIDeviceOrientationDidChangeNotification = 'UIDeviceOrientationDidChangeNotification';
/** Posted with the device when its `batteryLevel` has changed. */
export const UIDeviceBatteryLevelDidChangeNotification = 'UIDeviceBatteryLevelDidChangeNotification';
/** Posted with the device when its `batteryState` has changed. */
export const UIDeviceBatteryStateDidChangeNotification = 'UIDeviceBatteryStateDidChangeNotification';

/** Whether the device is plugged in, and if so whether it is still charging. */
export type UIDeviceBatteryState = 'unknown' | 'unplugged' | 'charging' | 'full';

type Battery = EventTarget & { readonly level: number; readonly charging: boolean };

function webBattery(): Part<'battery'> {
  const { getBattery } = navigator as { getBattery?: () => Promise<Battery> };
  if (!getBattery) return null;
  return (report, fail) => {
    const stop = new AbortController();
    getBattery.call(navigator).then((battery) => {
      for (const name of ['levelchange', 'chargingchange']) {
        battery.addEventListener(name, () => report(battery), { signal: stop.signal });
      }
      report(battery);
    }, fail);
    return () => stop.abort();
  };
}

let current: UIDevice | undefined;

/** The machine on which the program runs. */
export class UIDevice {
  #orientation: UIDeviceOrientation = 'unknown';
  #orientationRequests = 0;
  #level = -1;
  #state: UIDeviceBatteryState = 'unknown';
  #monitorsShakes = false;
  readonly #shakes = new ShakeDetector();
  readonly #tilt: MotionListener = {
    move: (x, y, z) => this.#turn(orientationOf(x, y, z) ?? this.#orientation),
    fail: () => this.#turn('unknown'),
  };
  readonly #battery = new Service((isLive) => {
    const stop = part('battery', webBattery)?.(
      ({ level, charging }) => {
        if (!isLive() || !isUsable(level)) return;
        this.#charge(clamp(level, 0, 1), !charging ? 'unplugged' : level < 1 ? 'charging' : 'full');
      },
      () => isLive() && this.#charge(-1, 'unknown'),
    );
    return () => {
      this.#level = -1;
      this.#state = 'unknown';
      stop?.();
    };
  });

  private constructor() {}

  /** The one device. */
  static get currentDevice(): UIDevice {
    return (current ??= new UIDevice());
  }

  /** `'iPhone'`, `'iPad'`, `'iPod'`, `'Phone'`, `'Tablet'`, `'TV'`, `'Computer'` or `'Unknown'`. */
  get model(): string {
    return model();
  }

  /** The operating system, such as `'Android'`, or `'Unknown'`. */
  get systemName(): string {
    return system().name;
  }

  /** The version that the browser admits to, which is often an old one. It is empty if there is none. */
  get systemVersion(): string {
    return system().version;
  }

  /** Whether to lay out for a phone or for something larger. */
  get userInterfaceIdiom(): UIUserInterfaceIdiom {
    return idiom();
  }

  /** How the device is held. It is `'unknown'` unless notifications are being generated and there is a sensor. */
  get orientation(): UIDeviceOrientation {
    return this.#orientation;
  }

  /** Whether `orientation` is being followed. */
  get generatesDeviceOrientationNotifications(): boolean {
    return this.#orientationRequests > 0;
  }

  /** Whether the battery is being followed. The default is false. */
  get batteryMonitoringEnabled(): boolean {
    return this.#battery.on;
  }
  set batteryMonitoringEnabled(value: boolean) {
    this.#battery.on = checkBoolean(value, 'batteryMonitoringEnabled');
  }

  /** The charge, from 0 to 1, or −1 while it is not known. */
  get batteryLevel(): number {
    return this.#level;
  }

  /** It is `'unknown'` until monitoring has had its first answer, and in a browser that gives none. */
  get batteryState(): UIDeviceBatteryState {
    return this.#state;
  }

  /** Whether shakes go to the first responder as motion events. The default is false, since the sensor costs power. */
  get shakeMonitoringEnabled(): boolean {
    return this.#monitorsShakes;
  }
  set shakeMonitoringEnabled(value: boolean) {
    this.#monitorsShakes = checkBoolean(value, 'shakeMonitoringEnabled');
    setListening(this.#shakes, value);
    if (!value) this.#shakes.cancel();
  }

  /** Turns the accelerometer on to follow `orientation`. Calls nest. */
  beginGeneratingDeviceOrientationNotifications(): void {
    this.#orientationRequests++;
    setListening(this.#tilt, true);
  }

  /** Balances one `beginGeneratingDeviceOrientationNotifications`. */
  endGeneratingDeviceOrientationNotifications(): void {
    if (this.#orientationRequests === 0 || --this.#orientationRequests > 0) return;
    setListening(this.#tilt, false);
    this.#orientation = 'unknown';
  }

  #turn(orientation: UIDeviceOrientation): void {
    if (orientation === this.#orientation) return;
    this.#orientation = orientation;
    UINotificationCenter.default.postNotificationName(UIDeviceOrientationDidChangeNotification, this);
  }

  #charge(level: number, state: UIDeviceBatteryState): void {
    const changes = [
      level !== this.#level && UIDeviceBatteryLevelDidChangeNotification,
      state !== this.#state && UIDeviceBatteryStateDidChangeNotification,
    ];
    this.#level = level;
    this.#state = state;
    for (const name of changes) if (name) UINotificationCenter.default.postNotificationName(name, this);
  }
}

/** The current device's `userInterfaceIdiom`. */
export function UI_USER_INTERFACE_IDIOM(): UIUserInterfaceIdiom {
  return idiom();
}
