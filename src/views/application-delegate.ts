import type { UIApplication } from './application.js';
import type { UILocalNotificationContent } from './device-services.js';
import type { UIInterfaceOrientation } from './orientation.js';
import type { UIResponder } from './responder.js';
import type { UIStateCoder } from './state-coder.js';
import type { UIWindow } from './window.js';

/** `'active'` in a visible page with the focus, `'inactive'` in one without, and `'background'` in a hidden page. */
export type UIApplicationState = 'active' | 'inactive' | 'background';

/** What an application is launched with. */
export interface UIApplicationLaunchOptions {
  /** The page's address, or null where there is no page. */
  readonly url: string | null;
}

/** Hears of the application's life, and takes part in state restoration. Give one to `UIApplicationMain`. */
export interface UIApplicationDelegate {
  /** The main window, into which a restored root controller goes. */
  window?: UIWindow | null;
  /** Called first, before state is restored: make the window here. The launch waits for a promise that it returns. */
  willFinishLaunchingWithOptions?(application: UIApplication, options: UIApplicationLaunchOptions): unknown;
  /** Called after state is restored. The launch waits for a promise that it returns. */
  didFinishLaunchingWithOptions?(application: UIApplication, options: UIApplicationLaunchOptions): unknown;
  /** Called in place of `didFinishLaunchingWithOptions`, if there is none. */
  applicationDidFinishLaunching?(application: UIApplication): unknown;
  /** The page is visible and has the focus. */
  applicationDidBecomeActive?(application: UIApplication): void;
  /** The page is losing the focus, or is about to be hidden. */
  applicationWillResignActive?(application: UIApplication): void;
  /** The page is hidden, and may be ended with no further word. */
  applicationDidEnterBackground?(application: UIApplication): void;
  /** The page is visible again. */
  applicationWillEnterForeground?(application: UIApplication): void;
  /** The page is being closed, reloaded or left for good. */
  applicationWillTerminate?(application: UIApplication): void;
  /** What a screen shows needs more than its `textureBudget`. */
  applicationDidReceiveMemoryWarning?(application: UIApplication): void;
  /** A new day has begun, or the system's clock or time zone has changed. */
  applicationSignificantTimeChange?(application: UIApplication): void;
  /** The main screen's `interfaceOrientation` is about to change. It turns at once, so `duration` is 0. */
  willChangeStatusBarOrientation?(application: UIApplication, next: UIInterfaceOrientation, duration: number): void;
  /** The main screen's `interfaceOrientation` has changed. */
  didChangeStatusBarOrientation?(application: UIApplication, former: UIInterfaceOrientation): void;
  /** A local notification has come due, or the user has chosen its system alert. */
  didReceiveLocalNotification?(application: UIApplication, notification: UILocalNotificationContent): void;
  /** Return true to have state saved. With false, what was saved before is removed. */
  shouldSaveApplicationState?(application: UIApplication, coder: UIStateCoder): boolean;
  /** Return true to have the saved state restored. References in the coder are still null. */
  shouldRestoreApplicationState?(application: UIApplication, coder: UIStateCoder): boolean;
  /** Makes or finds the `UIViewController` for a path of restoration identifiers. With null, Quadkit looks for one. */
  viewControllerWithRestorationIdentifierPath?(
    application: UIApplication,
    path: readonly string[],
    coder: UIStateCoder,
  ): UIResponder | null | undefined;
  /** Saves the application's own state, before any object's. */
  willEncodeRestorableStateWithCoder?(application: UIApplication, coder: UIStateCoder): void;
  /** Takes back the application's own state, after every object's. */
  didDecodeRestorableStateWithCoder?(application: UIApplication, coder: UIStateCoder): void;
}
