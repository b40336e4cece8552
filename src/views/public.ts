export { UIApplication } from './application.js';
export type { UIApplicationDelegate, UIApplicationLaunchOptions, UIApplicationState } from './application-delegate.js';
export type { UILocalNotificationContent } from './device-services.js';
export { UIImageView, type UIImageViewOptions } from './image-view.js';
export { UIEvent, type UIEventOptions, type UIEventSubtype, type UIEventType } from './input/event.js';
export { UITouch, type UITouchPhase, type UITouchType } from './input/touch.js';
export { UINotificationCenter, type UINotification } from './notification-center.js';
export {
  UIInterfaceOrientationIsLandscape,
  UIInterfaceOrientationIsPortrait,
  type UIInterfaceOrientation,
} from './orientation.js';
export { UIResponder, type UIResponderStandardEditActions } from './responder.js';
export { UIScreenMode } from './screen-mode.js';
export {
  UIApplicationDidChangeStatusBarOrientationNotification,
  UIApplicationDidReceiveMemoryWarningNotification,
  UIApplicationStatusBarOrientationUserInfoKey,
  UIApplicationWillChangeStatusBarOrientationNotification,
  UIScreen,
  UIScreenDidConnectNotification,
  UIScreenDidDisconnectNotification,
  UIScreenModeDidChangeNotification,
} from './screen.js';
export type { UIStateCoder, UIStateRestoring } from './state-coder.js';
export type { UITraitCollection, UIUserInterfaceStyle } from './traits.js';
export type { UIViewAutoresizing, UIViewContentMode, UIViewOptions } from './view-options.js';
export { UIView } from './view.js';
export {
  UIWindow,
  UIWindowDidBecomeHiddenNotification,
  UIWindowDidBecomeKeyNotification,
  UIWindowDidBecomeVisibleNotification,
  UIWindowDidResignKeyNotification,
  UIWindowLevelAlert,
  UIWindowLevelNormal,
  UIWindowLevelStatusBar,
  type UIWindowOptions,
} from './window.js';
